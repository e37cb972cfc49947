#include "ui/panels/scene_description.h"

#include "text/text.h"
#include "widgets/style.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace steradian::app {

SceneDescription::SceneDescription(Workspace& workspace)
    : m_workspace(workspace), m_text(makeLabel(LabelRole::Note)) {
    m_text->setObjectName("description");
    auto* closeButton = new QToolButton;
    closeButton->setObjectName("closeDescription");
    closeButton->setProperty("role", "fold");
    closeButton->setText("×");
    closeButton->setFixedWidth(20);
    closeButton->setFocusPolicy(Qt::TabFocus);
    closeButton->setAccessibleName(tr("Close the description"));
    closeButton->setToolTip(closeButton->accessibleName());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 8);
    layout->setSpacing(0);
    layout->addWidget(m_text, 1);
    layout->addWidget(closeButton, 0, Qt::AlignTop);
    hide();
    connect(closeButton, &QToolButton::clicked, this, [this] {
        m_closed = m_workspace.scene().description;
        refresh();
    });
    connect(&workspace, &Workspace::opened, this, &SceneDescription::refresh);
    connect(&workspace, &Workspace::lentChanged, this, &SceneDescription::refresh);
}

void SceneDescription::refresh() {
    constexpr int mostCharacters = 200; // More would push the values out of a small window.
    const QString description = m_workspace.ownWork().scene().description;
    if (description != m_closed) {
        m_closed.clear();
    }
    m_text->setText(labelText(description, mostCharacters));
    m_text->setToolTip(m_text->text() != description ? asPlainToolTip(description) : QString());
    setVisible(description != m_closed && !m_workspace.isLent());
}

} // namespace steradian::app
