#pragma once

#include "authoring/lesson_editor.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace steradian::app {

class DraftLine;
class DraftText;

/// A form for some keys of the present step. It makes fields that are bound to those keys, and shows a fault beside
/// the field that it is about.
class StepPage : public QWidget {
    Q_OBJECT

public:
    /// Shows the present step.
    void refresh();
    /// Shows the live values of the window's picture.
    virtual void refreshNumbers();

    [[nodiscard]] bool hasFieldFor(const KeyPath& path) const { return faultLabelFor(path) != nullptr; }
    /// Returns the fault's field, or else its label.
    [[nodiscard]] QWidget* placeOf(const KeyPath& path) const;

signals:
    /// The part of the page that is being typed in has changed.
    void typedAt(const QRect& place);

protected:
    StepPage(LessonEditor& editor, const char* name);

    [[nodiscard]] LessonEditor& editor() const { return m_editor; }
    [[nodiscard]] QBoxLayout& column() const;
    void onRefresh(const std::function<void()>& show) { m_refreshers << show; }

    /// Adds a part that is shown only while the step has this key. Returns its column.
    QBoxLayout& addPart(QBoxLayout& into, const KeyPath& path);
    /// Adds a row of widgets. The text fields share its width.
    static void addRow(QBoxLayout& into, const QList<QWidget*>& widgets);
    /// Faults within the path are shown here, unless another label is nearer to them.
    void addFaultLabel(QBoxLayout& into, const KeyPath& path);

    enum class Preview { Always, IfMarked };
    /// Adds a text with its heading, its fault and its preview.
    DraftText* addText(QBoxLayout& into, const KeyPath& path, const QString& heading,
                       Preview preview = Preview::IfMarked);

    /// Adds the sentence that says which numbers meet this goal.
    void addAccepted(QBoxLayout& into, const KeyPath& goal);

    /// An Amount belongs to the control that the path leads into, and the last two to a goal. All three may be
    /// typed with a unit.
    enum class Content { Words, Amount, RightValue, Tolerance };
    /// Its object name is "draft/" and the path.
    [[nodiscard]] DraftLine* makeLine(const KeyPath& path, const QString& name, Content content, int longest = 200);
    [[nodiscard]] QPushButton* makeLink(const char* name, const QString& text,
                                        const std::function<void()>& command);
    [[nodiscard]] QWidget* makeRemoveButton(const QString& name, const QString& tip,
                                            const std::function<void()>& command);

private:
    [[nodiscard]] QLabel* faultLabelFor(const KeyPath& path) const;
    void showFault();

    LessonEditor& m_editor;
    QList<std::function<void()>> m_refreshers;
    QList<std::function<void()>> m_previews;
    QMap<KeyPath, QLabel*> m_faultLabels;
    QMap<KeyPath, QWidget*> m_fields;
};

} // namespace steradian::app
