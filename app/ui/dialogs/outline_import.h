#pragma once

#include "io/scene/scene_file.h"

// A file of outlines between being parsed and being imported, while the user tries its options.

namespace steradian::app {

/// What the options do not change.
using OutlineSource = std::variant<TableLayout, RegionReading>;

/// Takes the bytes of a table, a file in a region format, or a scene. Throws a Problem.
[[nodiscard]] OutlineSource outlineSourceOf(const QByteArray& bytes, const QString& path);

/// The result of an import, which holds whatever was read before any problem.
struct OutlineImport {
    /// What each column of a table was taken for. It is empty for one with WKT or STC-S.
    QList<Column> columns;
    /// If the file is no table, only the regions of the reading are set.
    std::optional<TableReading> reading;
    std::optional<SceneFile> file;
    QList<Assumption> assumptions;
    /// Why there is no file.
    std::optional<Problem> problem;
};

[[nodiscard]] OutlineImport importOf(const OutlineSource& source, const FileOptions& options);

} // namespace steradian::app
