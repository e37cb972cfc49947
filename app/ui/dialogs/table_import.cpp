#include "ui/dialogs/table_import.h"

#include "background/background.h"
#include "text/text.h"
#include "ui/dialogs/catalogue_dialog.h"
#include "ui/dialogs/outline_import.h"
#include "widgets/messages.h"
#include "widgets/style.h"

#include <QComboBox>

namespace steradian::app {
namespace {

struct GuessedTable {
    /// Null if the file is no table.
    std::shared_ptr<const TableLayout> layout;
    bool looksLikePoints = false;
};

GuessedTable guessTable(const ImportRequest& request) {
    const OutlineSource source = outlineSourceOf(request.bytes, request.source);
    const auto* layout = std::get_if<TableLayout>(&source);
    return layout != nullptr
               ? GuessedTable{std::make_shared<const TableLayout>(*layout), looksLikeCatalogue(*layout)}
               : GuessedTable();
}

/// Another choice is put into `rows`, and closes the dialog, so that the other preview can take its place.
QWidget* makeRowsChoice(TableRowsAre& rows) {
    QComboBox* box = makeComboBox("tableRows");
    box->setAccessibleName(Text::tr("What the rows are"));
    box->addItems(
        {Text::tr("The rows are outlines of a region"), Text::tr("The rows are separate points, such as stars")});
    box->setCurrentIndex(static_cast<int>(rows));
    QObject::connect(box, &QComboBox::activated, box, [box, &rows](int index) {
        if (const auto chosen = static_cast<TableRowsAre>(index); std::exchange(rows, chosen) != chosen) {
            qobject_cast<QDialog*>(box->window())->reject();
        }
    });
    return box;
}

} // namespace

std::optional<SceneFile> importOutlinesOrPoints(const ImportRequest& request, const Scene& pointsTarget,
                                                const ImportTarget& outlinesTarget, const Notation& notation,
                                                QWidget* parent) {
    const auto refuse = [parent](const QString& reason) {
        showMessage(parent, QMessageBox::Warning, Text::tr("This cannot be read."), reason);
        return std::nullopt;
    };
    GuessedTable table;
    try {
        if (request.rows == TableRowsAre::Points ||
            kindOfFile(request.bytes, request.source) != FileKind::Regions) {
            table = Background::await([request] { return guessTable(request); });
        }
    } catch (const Problem& problem) {
        return refuse(problem.within(request.source).finding());
    }
    if (request.rows == TableRowsAre::Points && !table.layout) {
        return refuse(Text::tr("Points are read from a table, and this has regions. Import it as outlines."));
    }
    const TableRowsAre guess = table.looksLikePoints ? TableRowsAre::Points : TableRowsAre::Outlines;
    TableRowsAre rows = request.rows == TableRowsAre::Guessed ? guess : request.rows;
    for (ImportPreview preview = request.preview;; preview = ImportPreview::Always) {
        const TableRowsAre shown = rows;
        std::optional<SceneFile> file =
            shown == TableRowsAre::Points
                ? CatalogueDialog(table.layout, request.source, pointsTarget, makeRowsChoice(rows), parent).ask()
                : importOutlines(request.bytes, request.source, preview, notation, parent, outlinesTarget,
                                 [&rows] { return makeRowsChoice(rows); });
        if (rows == shown) {
            return file;
        }
    }
}

} // namespace steradian::app
