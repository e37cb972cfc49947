#pragma once

#include "ui/dialogs/import_dialog.h"

namespace steradian::app {

/// What the rows of a table are first taken for. The preview lets the user say otherwise.
enum class TableRowsAre { Outlines, Points, Guessed };

struct ImportRequest {
    QByteArray bytes;
    /// The file's name.
    QString source;
    /// Points always get a preview.
    ImportPreview preview = ImportPreview::IfInDoubt;
    TableRowsAre rows = TableRowsAre::Guessed;
};

/// Reads a table or a file of regions, for the target that it will join. The result has either shapes or one
/// catalogue. Nothing if the user cancels, or has been told why it cannot be read. Throws Stopped.
[[nodiscard]] std::optional<SceneFile> importOutlinesOrPoints(const ImportRequest& request,
                                                              const Scene& pointsTarget,
                                                              const ImportTarget& outlinesTarget,
                                                              const Notation& notation, QWidget* parent);

} // namespace steradian::app
