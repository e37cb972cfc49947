#include "authoring/number_button.h"

#include "figure/theme.h"
#include "lessons/lesson_widgets.h"
#include "text/text.h"
#include "widgets/style.h"

#include <QInputDialog>
#include <QMenu>

namespace steradian::app {
namespace {

/// On Wayland a program is not told where the screen ends, so the menu keeps within the button's window.
class InwardMenu : public QMenu {
public:
    using QMenu::QMenu;

protected:
    void showEvent(QShowEvent* event) override {
        QMenu::showEvent(event);
        const QWidget* owner = parentWidget();
        while (qobject_cast<const QMenu*>(owner) != nullptr) {
            owner = owner->parentWidget();
        }
        const QRect room(owner->window()->mapToGlobal(QPoint()), owner->window()->size());
        // A submenu opens to the left of its menu, and not over it.
        const int left = owner == parentWidget() ? room.right() - width() : parentWidget()->x() - width();
        move(geometry().right() > room.right() ? left : x(),
             std::max(room.top(), std::min(y(), room.bottom() - height())));
    }
};

} // namespace

NumberButton::NumberButton(LessonEditor& editor, NumberUse use, const QString& name, const QString& text)
    : m_editor(editor), m_use(use) {
    setObjectName(name);
    showWords(text);
    styleLessonButton(*this, ButtonRole::Plain);
    setProperty("role", "number");
    setMenu(new InwardMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &NumberButton::fillMenu);
}

void NumberButton::showWords(const QString& words) {
    setText(u' ' + words); // Qt takes the left padding from a button that has a menu.
}

void NumberButton::showNumber(const QString& expression) {
    const SceneFile& file = m_editor.step().scene->file;
    m_expression = expression;
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    showWords(expression.isEmpty() ? tr("Choose a value")
                                   : withoutMnemonics(nameOfNumber(expression, file.measured, file.angleUnit)));
}

void NumberButton::fillMenu() {
    constexpr qsizetype mostListed = 15;
    QMenu& list = *menu();
    qDeleteAll(list.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    list.clear();
    const MeasuredScene& measured = m_editor.workspace().measured();
    const AngleUnit unit = m_editor.step().scene->file.angleUnit;
    const auto addSubmenu = [&](const QIcon& mark, const QString& title, const QList<OfferedNumber>& numbers) {
        if (!numbers.isEmpty()) {
            auto* submenu = new InwardMenu(withoutMnemonics(labelText(title)), &list);
            submenu->setIcon(mark);
            addNumbers(*submenu, numbers);
            list.addMenu(submenu);
        }
    };
    const Shape* selected = m_editor.workspace().reportedShape();
    if (selected != nullptr) {
        QIcon mark = swatch(toQColor(selected->colour));
        mark.addPixmap(mark.pixmap(48), QIcon::Disabled);
        list.addAction(mark, withoutMnemonics(labelText(selected->displayName())))->setEnabled(false);
        addNumbers(list, offeredNumbers(measured, *selected, m_use, unit));
        list.addSeparator();
    }
    for (const Shape& shape : measured.scene().shapes.mid(0, mostListed)) {
        if (selected == nullptr || shape.id != selected->id) {
            addSubmenu(swatch(toQColor(shape.colour)), shape.displayName(),
                       offeredNumbers(measured, shape, m_use, unit));
        }
    }
    if (measured.hasSight() || isProjected(m_editor.workspace().view().measure)) {
        addSubmenu({}, measured.scene().observer.nameOr(tr("Observer")),
                   offeredNumbers(measured, measured.scene().observer, m_use, unit));
    }
    addSubmenu({}, tr("Variables"), offeredVariables(measured.scene(), m_use, unit));
    list.addSeparator();
    if (m_use == NumberUse::Value) {
        list.addAction(tr("A Formula…"), this, &NumberButton::askForFormula);
    }
    if (measured.scene().shapes.size() > mostListed) {
        list.addAction(tr("For any other shape, click it first"))->setEnabled(false);
    }
}

void NumberButton::addNumbers(QMenu& list, const QList<OfferedNumber>& numbers) {
    for (const OfferedNumber& number : numbers) {
        const QString text = withoutMnemonics(number.label);
        QAction* action = list.addAction(text, this, [this, number] { emit chosen(number); });
        if (!number.hint.isEmpty()) {
            action->setText(text + u'\t' + number.hint);
            action->setToolTip(tr("%1, measured %2").arg(number.label, number.hint));
            list.setToolTipsVisible(true);
        }
    }
}

void NumberButton::askForFormula() {
    const Scene& scene = m_editor.workspace().scene();
    QStringList lines{tr("Type a formula, such as 100*A/(4*pi). These names stand for solid angles:")};
    for (const Shape& shape : scene.shapes.mid(0, 10)) {
        lines << tr("%1 for %2").arg(labelText(shape.id), labelText(shape.displayName())).toHtmlEscaped();
    }
    const QString formula = QInputDialog::getText(this, tr("A Formula"), "<qt>" + lines.join("<br>") + "</qt>",
                                                  QLineEdit::Normal, m_expression)
                                .trimmed();
    if (!formula.isEmpty()) {
        emit chosen({formula, formula, {}});
    }
}

} // namespace steradian::app
