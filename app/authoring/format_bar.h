#pragma once

#include "authoring/lesson_editor.h"

#include <QPointer>
#include <QWidget>

class QAbstractButton;

namespace steradian::app {

class DraftText;
struct OfferedNumber;

/// The buttons that put marks, links, equations, pictures and live values into the text that was last typed in.
class FormatBar : public QWidget {
    Q_OBJECT

public:
    explicit FormatBar(LessonEditor& editor);

    /// In this field, the buttons have keys too.
    void serve(DraftText& field);
    /// Turns to the page's first text, unless it is at one of the page's texts already.
    void turnTo(const QWidget& page);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addButton(QAbstractButton* button, const QString& tip, Qt::Key key);
    void addTool(const char* name, const QString& tip, Qt::Key key, const std::function<void()>& command);
    void insertLink();
    void insertEquation();
    void choosePicture();
    void insertPicture(const QImage& image, const QString& description);
    void insertValue(const OfferedNumber& number);

    LessonEditor& m_editor;
    QPointer<DraftText> m_field;
    /// Each key is pressed with Ctrl.
    QHash<int, QAbstractButton*> m_buttonOfKey;
};

} // namespace steradian::app
