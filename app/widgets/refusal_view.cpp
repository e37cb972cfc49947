#include "widgets/refusal_view.h"

#include "scene/typing.h"
#include "scene/variables.h"
#include "text/text.h"
#include "widgets/expression_field.h"
#include "widgets/style.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace steradian::app {

RefusalView::RefusalView(Workspace& workspace, const QString& name)
    : m_workspace(workspace), m_name(name), m_reason(makeLabel(LabelRole::Error)), m_create(new QPushButton) {
    m_reason->setObjectName(name + "Refusal");
    m_create->setObjectName(name + "Create");
    m_create->setAutoDefault(true); // So that Enter presses it.
    connect(m_create, &QPushButton::clicked, this, &RefusalView::create);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(m_reason);
    layout->addWidget(m_create, 0, Qt::AlignLeft);
    hide();
}

Refusal RefusalView::type(const Quantity& quantity, const QString& text) {
    m_quantity = quantity;
    m_text = text;
    const Expression before{expressionOf(m_workspace.scene(), quantity, {}), quantity.dimension};
    const NamedValues values = valuesOfVariables(m_workspace.scene());
    Refusal refusal = m_workspace.document().edit(
        description(), [&](Scene& scene, Selection&) { typeText(scene, quantity, text, m_workspace.notation()); });
    showRefusal(refusal);
    if (const std::optional<QString> name = onlyVariableOf(m_workspace.scene(), before);
        name && variableNamed(m_workspace.scene(), *name).value != values.value(*name)) {
        emit m_workspace.document().remarked(
            tr("That changed the variable %1. To replace it with a number, type = before the number.").arg(*name));
    }
    const QStringList names = refusal ? missingVariables(m_workspace.scene(), quantity, text) : QStringList();
    m_create->setText((names.size() == 1 ? tr("Create the variable %1") : tr("Create the variables %1"))
                          .arg(labelText(names.join(", "), 14)));
    m_create->setVisible(!names.isEmpty());
    return refusal;
}

void RefusalView::showRefusal(const Refusal& refusal) {
    m_reason->setText(refusal.value_or(QString()));
    m_create->hide();
    setVisible(refusal.has_value());
}

void RefusalView::create() {
    // Or it would pass to the next field as the button goes.
    auto* field = parentWidget()->findChild<ExpressionField*>(m_name);
    field != nullptr ? restFocusAfter(*field) : parentWidget()->setFocus();
    showRefusal(m_workspace.document().edit(description(), [this](Scene& scene, Selection&) {
        setTextWithNewVariables(scene, m_quantity, m_text, m_workspace.notation());
    }));
}

QString RefusalView::description() const {
    return tr("Set %1").arg(quantityName(m_workspace.scene(), m_quantity));
}

} // namespace steradian::app
