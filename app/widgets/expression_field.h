#pragma once

#include "document/workspace.h"
#include "widgets/fitted_line_edit.h"

class QScrollArea;

namespace steradian::app {

/// A line of text that follows the scene until someone types in it. Enter or leaving commits it; Escape takes it
/// back.
class ExpressionField : public FittedLineEdit {
    Q_OBJECT

public:
    using Reader = std::function<QString()>;
    using Writer = std::function<Refusal(const QString&)>;

    ExpressionField(Reader reader, Writer writer, QWidget* parent = nullptr);

    /// Shows the scene's value, unless the user is typing. A refused text stays until that value changes.
    void refresh();

signals:
    /// Empty when there is no refusal any more.
    void refusalChanged(const QString& reason);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void commit();
    void showValue();
    void setRefusal(const QString& reason);

    Reader m_reader;
    Writer m_writer;
    /// As last shown.
    QString m_value;
};

/// Takes the focus from a control, so that letters are the window's shortcuts again, but keeps its place: Tab goes
/// on to the next control, and Shift+Tab back to this one.
void restFocusAfter(QWidget& control);

/// Where the focus was in a page of fields.
struct FocusPlace {
    /// The control's name, and its index for a page that has none of that name. Negative if the focus was
    /// elsewhere.
    QString name;
    qsizetype index = -1;
    bool isResting = false;
};

/// Takes a page of fields out of its area. One of them may be what is calling, so it is deleted later.
FocusPlace discardPage(QScrollArea& area);

/// Its controls follow `before` in the window's Tab order. The focus goes to its place in the page before.
void showPage(QScrollArea& area, QWidget* page, QWidget* before, const FocusPlace& focus);

} // namespace steradian::app
