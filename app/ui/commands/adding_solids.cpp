#include "ui/commands/adding_solids.h"

#include "kinds/paper_figures.h"
#include "text/text.h"

namespace steradian::app {

Refusal addSolids(Document& document, const QString& description, const Edit& add) {
    if (document.scene() != figureOne()) {
        return document.edit(description, add);
    }
    Refusal refusal = document.edit(description, [&](Scene& scene, Selection& selection) {
        scene = {};
        selection = {};
        add(scene, selection);
    });
    if (!refusal) {
        emit document.remarked(Text::tr("The two starting cones have made way. Undo brings them back."));
    }
    return refusal;
}

} // namespace steradian::app
