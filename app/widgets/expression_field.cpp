#include "widgets/expression_field.h"

#include "widgets/style.h"

#include <QKeyEvent>
#include <QPointer>
#include <QStyle>

namespace steradian::app {
namespace {

/// It has no size, and Tab passes over it.
class FocusRest : public QWidget {
public:
    explicit FocusRest(QWidget* parent) : QWidget(parent) {
        setFocusPolicy(Qt::ClickFocus);
        setGeometry({});
        show();
    }

    QPointer<QWidget> control;
};

} // namespace

ExpressionField::ExpressionField(Reader reader, Writer writer, QWidget* parent)
    : FittedLineEdit(parent), m_reader(std::move(reader)), m_writer(std::move(writer)) {
    connect(this, &QLineEdit::editingFinished, this, &ExpressionField::commit);
    showValue();
}

void ExpressionField::refresh() {
    const bool isRefused = !accessibleDescription().isEmpty();
    if (!isModified() || (!hasFocus() && !(isRefused && m_reader() == m_value))) {
        showValue();
    }
}

void ExpressionField::showValue() {
    m_value = m_reader();
    if (m_value != text()) {
        const bool isToBeTypedOver = hasFocus() && selectedText() == text();
        setText(m_value);
        isToBeTypedOver ? selectAll() : setCursorPosition(0);
    }
    setModified(false);
    setRefusal({});
}

void ExpressionField::commit() {
    // The text is rounded, so committing it untouched would change the scene.
    if (!isModified()) {
        return;
    }
    const Refusal refusal = m_writer(text());
    if (signalsBlocked()) {
        return; // The edit has done away with what this shows.
    }
    if (refusal) {
        setRefusal(*refusal);
        return;
    }
    showValue();
    // Of two limits that are typed in turn, the first may fit only once the second is in.
    for (ExpressionField* other : parentWidget()->findChildren<ExpressionField*>(Qt::FindDirectChildrenOnly)) {
        if (!other->accessibleDescription().isEmpty() && !other->signalsBlocked()) {
            other->commit();
        }
    }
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
        event->setAccepted(isModified()); // With no typing to take back, it is the window's.
        showValue();
        return;
    }
    FittedLineEdit::keyPressEvent(event);
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && accessibleDescription().isEmpty() &&
        hasFocus()) {
        restFocusAfter(*this);
    }
}

void restFocusAfter(QWidget& control) {
    QWidget* parent = control.parentWidget();
    FocusRest* rest = nullptr;
    for (QObject* sibling : parent->children()) {
        rest = rest != nullptr ? rest : dynamic_cast<FocusRest*>(sibling);
    }
    rest = rest != nullptr ? rest : new FocusRest(parent);
    rest->control = &control;
    rest->setAccessibleName(control.accessibleName());
    QWidget::setTabOrder(&control, rest);
    rest->setFocus();
}

FocusPlace discardPage(QScrollArea& area) {
    if (area.widget() == nullptr) {
        return {};
    }
    QWidget* focus = area.window()->focusWidget();
    const auto* rest = dynamic_cast<FocusRest*>(focus);
    focus = rest != nullptr ? rest->control.data() : focus;
    const FocusPlace place{focus != nullptr ? focus->objectName() : QString(),
                           controlsIn(*area.widget()).indexOf(focus), rest != nullptr};
    // None may commit as it loses the focus, nor read what the scene no longer has.
    for (QWidget* control : area.widget()->findChildren<QWidget*>()) {
        control->blockSignals(true);
    }
    area.takeWidget()->deleteLater();
    return place;
}

void showPage(QScrollArea& area, QWidget* page, QWidget* before, const FocusPlace& focus) {
    area.setWidget(page);
    const QList<QWidget*> controls = controlsIn(*page);
    QWidget* focused = controls.value(focus.index);
    for (QWidget* control : controls) {
        QWidget::setTabOrder(std::exchange(before, control), control);
        focused = !focus.name.isEmpty() && control->objectName() == focus.name ? control : focused;
    }
    if (focus.index >= 0 && focused != nullptr) {
        focus.isResting ? restFocusAfter(*focused) : focused->setFocus(Qt::TabFocusReason);
    }
}

} // namespace steradian::app
