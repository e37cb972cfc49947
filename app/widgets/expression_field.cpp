#include "widgets/expression_field.h"

#include <QKeyEvent>
#include <QStyle>

namespace steradian::app {

ExpressionField::ExpressionField(Reader reader, Writer writer, QWidget* parent)
    : FittedLineEdit(parent), m_reader(std::move(reader)), m_writer(std::move(writer)) {
    connect(this, &QLineEdit::editingFinished, this, &ExpressionField::commit);
    showValue();
}

void ExpressionField::refresh() {
    if (!hasFocus() || !isModified()) {
        showValue();
    }
}

void ExpressionField::showValue() {
    if (const QString value = m_reader(); value != text()) {
        setText(value);
        setCursorPosition(0);
    }
    setModified(false);
    setRefusal({});
}

void ExpressionField::commit() {
    // The text is rounded, so committing it untouched would change the scene.
    if (!isModified()) {
        return;
    }
    if (const Refusal refusal = m_writer(text())) {
        setRefusal(*refusal);
        return;
    }
    showValue();
}

void ExpressionField::setRefusal(const QString& reason) {
    if (reason != accessibleDescription()) {
        setAccessibleDescription(reason);
        setProperty("refused", !reason.isEmpty());
        style()->polish(this);
        emit refusalChanged(reason);
    }
}

bool ExpressionField::event(QEvent* event) {
    // With nothing typed to take back, Undo and Redo are the scene's.
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        event->type() == QEvent::ShortcutOverride && key != nullptr && !isModified() &&
        (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
        return false;
    }
    return FittedLineEdit::event(event);
}

void ExpressionField::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        showValue();
        return;
    }
    FittedLineEdit::keyPressEvent(event);
    // Once the value is in, letters are the window's shortcuts again.
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && accessibleDescription().isEmpty() &&
        hasFocus()) {
        parentWidget()->setFocus();
    }
}

} // namespace steradian::app
