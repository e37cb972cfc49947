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

/// Takes a page of fields out of its area. One of them may be what is calling, so it is deleted later.
void discardPage(QScrollArea& area);

/// Its controls follow `before` in the window's Tab order.
void showPage(QScrollArea& area, QWidget* page, QWidget* before);

} // namespace steradian::app
