#pragma once

#include "document/workspace.h"
#include "widgets/combo_box.h"

namespace steradian::app {

/// Chooses what the observer is. In a solid's form it offers that solid, and in the observer's form any.
class SourceBox : public ComboBox {
    Q_OBJECT

public:
    SourceBox(Workspace& workspace, OwnerId owner);

    void refresh();

private:
    void addChoicesOf(const Shape& shape, QStringList& texts);

    Workspace& m_workspace;
    OwnerId m_owner;
    /// One for each item.
    QList<std::optional<SceneSource>> m_choices;
};

} // namespace steradian::app
