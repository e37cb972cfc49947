#include "ui/dialogs/outline_import.h"

#include "io/regions/foreign_formats.h"
#include "io/regions/region_formats.h"
#include "io/regions/region_scene.h"
#include "io/regions/scene_regions.h"

namespace steradian::app {

OutlineSource outlineSourceOf(const QByteArray& bytes, const QString& path) {
    if (const std::optional<QString> fault = foreignFormatFault(bytes, path)) {
        throw Problem(ProblemCode::OverLimit, *fault);
    }
    if (const std::optional<RegionFormat> format = regionFormatOf(bytes, path)) {
        return readRegions(bytes, *format);
    }
    // A table of vectors in braces begins as a scene does.
    if (kindOfFile(bytes, path) == FileKind::Scene && bytes.contains(sceneFormat)) {
        const SceneFile file = parseScene(bytes);
        return regionsOfScene(file.measured, file.view.graticule);
    }
    return layoutOf(bytes);
}

OutlineImport importOf(const OutlineSource& source, const FileOptions& options) {
    OutlineImport result;
    try {
        TableReading reading;
        if (const auto* layout = std::get_if<TableLayout>(&source)) {
            result.columns = options.table.columns;
            if (result.columns.isEmpty() && !layout->regionColumn) {
                std::transform(layout->headings.begin(), layout->headings.end(), std::back_inserter(result.columns),
                               [](const ColumnHeading& heading) { return heading.column; });
                QList<Assumption> saidAgainLater;
                result.columns = chooseColumns(*layout, options.table, saidAgainLater).columns();
            }
            reading = readTable(*layout, options.table);
        } else {
            reading.regions = std::get<RegionReading>(source);
        }
        result.reading = reading;
        result.file = sceneOfRegions(reading.regions, options.outlines, result.assumptions);
    } catch (const Problem& problem) {
        result.problem = problem;
    }
    return result;
}

} // namespace steradian::app
