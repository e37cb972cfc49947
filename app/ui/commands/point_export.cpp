#include "ui/commands/point_export.h"

#include "background/background.h"
#include "io/tables/inside_rows.h"
#include "text/text.h"
#include "ui/commands/export_commands.h"
#include "widgets/messages.h"

namespace steradian::app {

void exportPoints(const Workspace& workspace, const Catalogue& catalogue, ExportCommands& exports,
                  QWidget* window) {
    const Shape* reported = workspace.reportedShape();
    if (reported == nullptr) {
        showMessage(window, QMessageBox::Information, Text::tr("Select a shape first."),
                    Text::tr("The rows are exported with a column that says which of them lie in it."));
        return;
    }
    const QList<ShapeId> ids =
        workspace.selection().shapes.isEmpty() ? QList{reported->id} : workspace.selection().shapes;
    Warnings warnings;
    exports.exportFile(
        Text::tr("Export Points of %1").arg(labelText(catalogue.name)), "csv", [&](const Snapshot& snapshot) {
            const InsideRows rows = Background::await([measured = snapshot.measured, catalogue, ids] {
                return insideRowsOf(measured, catalogue, ids, InsideHeading::Name);
            });
            warnings = rows.warnings;
            return rows.csv; // With a byte-order mark, Astropy would misread the first heading.
        });
    warnings.removeIf([](const Warning& warning) { return warning.code == WarningCode::FrameConverted; });
    if (!warnings.isEmpty()) {
        showMessage(window, QMessageBox::Information, Text::tr("There are warnings about these rows."),
                    firstLines(sentencesOf(warnings)));
    }
}

} // namespace steradian::app
