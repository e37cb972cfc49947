#include "python/bindings.h"

#include "io/safe_write.h"
#include "measure/point_counts.h"
#include "measure/source_report.h"
#include "python/long_call.h"
#include "scene/sky_frames.h"
#include "study/export_outline.h"
#include "study/many_cases.h"
#include "study/open_file.h"
#include "study/view_factor_matrix.h"

#include <numeric>

// Whatever is not an array goes back to Python as the JSON that the command line prints.

namespace steradian::app {
namespace {

using GivenFlags = std::map<std::string, std::vector<std::string>>;

Flags flagsFrom(const GivenFlags& given) {
    Flags flags;
    for (const auto& [name, values] : given) {
        QStringList& texts = flags.given[QString::fromStdString(name)];
        std::ranges::transform(values, std::back_inserter(texts), QString::fromStdString);
    }
    return flags;
}

Measure measureNamed(const std::string& key) {
    return choiceAmong<Measure>("measure", key, measureKeys);
}

/// Returns the scene, the warnings of the file, and those that hold only for the values from its own observer.
std::tuple<SceneFile, std::string, std::string>
loadWithFlags(const std::string& name, const std::optional<std::string>& content, const GivenFlags& given) {
    const Flags flags = flagsFrom(given);
    const OpenOptions options{fileOptionsOf(flags), sceneChangesOf(flags), false};
    const std::optional<Measure> measure =
        flags.isSet("measure") ? std::optional(measureNamed(flags.value("measure").toStdString())) : std::nullopt;
    const QString path = QString::fromStdString(name);
    return resultOfLongCall([&] {
        SceneFile file =
            content ? openBytes(QByteArray::fromStdString(*content), path, options) : openFile(path, options);
        file.view.measure = measure.value_or(file.view.measure);
        return std::tuple(file, warningsJson(file.warnings),
                          warningsJson(farObserverWarnings(file, path, options.changes)));
    });
}

std::pair<SceneFile, std::string> sceneOfJson(const std::string& text,
                                              const std::optional<std::string>& angleUnit) {
    SceneFile file = resultOfLongCall([&] { return parseScene(QByteArray::fromStdString(text)); });
    if (angleUnit) {
        file.angleUnit = choiceAmong<AngleUnit>("angle-unit", *angleUnit, angleUnitKeys);
    }
    return {file, warningsJson(file.warnings)};
}

std::pair<SceneFile, std::string> sceneWithFlags(SceneFile file, const GivenFlags& given) {
    const SceneChanges changes = sceneChangesOf(flagsFrom(given));
    const ChangedScene changed = resultOfLongCall(
        [&] { return changeScene(file.measured.scene(), changes, file.angleUnit, file.measured); });
    file.measured = changed.measured;
    return {file, warningsJson(changed.warnings)};
}

QByteArray bytesOf(const SceneFile& file) {
    return serializeScene(file.measured.scene(), file.view, file.angleUnit);
}

std::string sceneAsJson(const SceneFile& file) {
    return resultOfLongCall([&] { return bytesOf(file).toStdString(); });
}

void saveAs(const SceneFile& file, const std::string& path) {
    longCall([&] { writeSafely(QString::fromStdString(path), bytesOf(file)); });
}

std::vector<std::string> shapeIds(const SceneFile& file) {
    std::vector<std::string> ids;
    for (const Shape& shape : file.measured.scene().shapes) {
        ids.push_back(shape.id.toStdString());
    }
    return ids;
}

std::vector<std::pair<std::string, double>> variableValues(const SceneFile& file) {
    std::vector<std::pair<std::string, double>> values;
    for (const Variable& variable : file.measured.scene().variables) {
        values.emplace_back(variable.name.toStdString(), variable.value);
    }
    return values;
}

std::optional<std::string> frameKey(const SceneFile& file) {
    const std::optional<SkyFrame> frame = file.measured.scene().frame;
    return frame ? std::optional(skyFrameKeys[static_cast<qsizetype>(*frame)].toStdString()) : std::nullopt;
}

/// Returns the JSON, and a sentence on what is left out of the source.
std::pair<std::string, std::string> allValues(const SceneFile& file) {
    return resultOfLongCall([&] {
        return std::pair(valuesAsJson(file.measured, {}, warningsOfSource(file.measured)).toStdString(),
                         leftOutSentence(file.measured, Measure::Projected).toStdString());
    });
}

/// Names a row by its place in an array of some shape, as in positions[2, 0].
QString nameOfRow(const std::string& name, const std::vector<qsizetype>& shape, qsizetype row) {
    QStringList indices;
    for (auto length = shape.rbegin(); length != shape.rend(); row /= *length++) {
        indices.prepend(QString::number(row % *length));
    }
    return QString::fromStdString(name) + (shape.empty() ? QString() : u'[' + indices.join(", ") + u']');
}

/// The values of the cases come as one quantity after another.
ManyCases casesOf(const SceneFile& file, const std::vector<std::string>& names, std::span<const double> values,
                  std::size_t count) {
    ManyCases cases{.angleUnit = file.angleUnit, .isSceneWarnedOf = false};
    for (const std::string& name : names) {
        cases.quantities << quantityNamed(file.measured.scene(), QString::fromStdString(name));
    }
    cases.rows.resize(static_cast<qsizetype>(count));
    for (std::size_t index = 0; index < values.size(); ++index) {
        cases.rows[static_cast<qsizetype>(index % count)] << values[index];
    }
    return cases;
}

/// Fills `out` with one shape's values after another's.
std::string evaluateRows(const SceneFile& file, const py::buffer& positions, const py::buffer& normals,
                         const std::vector<std::string>& caseNames, const py::buffer& caseValues,
                         const std::vector<qsizetype>& shape, const std::string& measureKey, bool isRoundingGiven,
                         const py::buffer& out) {
    const Measure measure = measureNamed(measureKey);
    const std::size_t count = std::accumulate(shape.begin(), shape.end(), std::size_t{1}, std::multiplies());
    const auto width = static_cast<std::size_t>(file.measured.scene().shapes.size());
    const FlatArray<double> results(out);
    const FlatArray<const double> numbers(caseValues);
    const std::span<double> columns = results.items(count * width);
    const std::span<const double> values = numbers.items(count * caseNames.size());
    ManyObservers observers{vectorsIn(FlatArray<const double>(positions).items()),
                            vectorsIn(FlatArray<const double>(normals).items()), isRoundingGiven};
    const bool areCases = !caseNames.empty() || observers.positions.size() != count;
    observers.nameOf = [&](qsizetype row) { return nameOfRow(areCases ? "cases" : "positions", shape, row); };

    Warnings warnings;
    const auto store = [&](const ValueRows& rows) {
        warnings << rows.warnings;
        auto value = rows.values.begin();
        for (qsizetype row = rows.first; row < rows.first + rows.count; ++row) {
            for (std::size_t column = 0; column < width; ++column) {
                columns[column * count + static_cast<std::size_t>(row)] =
                    (value++)->value_or(Estimate{std::numeric_limits<double>::quiet_NaN()}).value;
            }
        }
    };
    longCall([&] {
        if (!areCases) {
            measureFromObservers(file.measured, observers, measure, store);
            return;
        }
        ManyCases cases = casesOf(file, caseNames, values, count);
        cases.nameOf = observers.nameOf;
        cases.observers = std::move(observers);
        store(valuesOfCases(file.measured, cases, measure));
    });
    return warningsJson(warnings);
}

FrameChange changeFromFrame(const std::optional<std::string>& key, const Scene& scene) {
    if (!key) {
        return {};
    }
    const qsizetype index = skyFrameKeys.indexOf(QString::fromStdString(*key));
    if (index < 0) {
        throw Problem(ProblemCode::UnknownName, "frame",
                      Text::tr("expected one of %1, but found %2")
                          .arg(skyFrameKeys.join(", "), inQuotes(QString::fromStdString(*key))));
    }
    if (!scene.frame) {
        throw Problem(ProblemCode::Conflict, "frame",
                      Text::tr("the scene names no frame, so directions cannot be converted to it"));
    }
    return {static_cast<SkyFrame>(index), *scene.frame};
}

/// Each direction is a vector, or a longitude and a latitude in degrees.
std::string findInside(const SceneFile& file, const std::string& shapeId, const py::buffer& coordinates,
                       bool areVectors, const std::optional<std::string>& frame, const py::buffer& out) {
    const FrameChange toScene = changeFromFrame(frame, file.measured.scene());
    const FlatArray<std::uint8_t> results(out);
    const FlatArray<const double> given(coordinates);
    const std::size_t width = areVectors ? 3 : 2;
    const std::span<const double> numbers = given.items(width * results.items().size());
    const ShapeId id = QString::fromStdString(shapeId);
    return resultOfLongCall([&] {
        std::vector<Direction> points;
        points.reserve(results.items().size());
        for (std::size_t index = 0; index < numbers.size(); index += width) {
            throwIfStopped();
            const std::span<const double> row = numbers.subspan(index, width);
            points.push_back(toScene(areVectors
                                         ? Direction::along({row[0], row[1], row[2]})
                                         : Direction(LonLat{Angle::degrees(row[0]), Angle::degrees(row[1])})));
        }
        std::ranges::copy(pointsInShape(file.measured, id, points), results.items().begin());
        return warningsJson(probeWarningsOf(file.measured, {id}));
    });
}

std::pair<std::string, std::string> outlineAs(const SceneFile& file, const std::string& shapeId,
                                              const std::string& formatKey, const GivenFlags& given) {
    const auto format = choiceAmong<OutlineFormat>("format", formatKey, outlineFormatKeys);
    const double tolerance = toleranceOf(flagsFrom(given));
    const OutlineText outline = resultOfLongCall([&] {
        return exportOutline(file.measured, QString::fromStdString(shapeId), format,
                             tolerance > 0 ? tolerance : outlineTolerance);
    });
    return {outline.text.toStdString(), warningsJson(outline.warnings)};
}

/// The headings and the cells of the matrix's first rows and columns, as people are shown them.
std::vector<std::vector<std::string>> cornerOf(const ViewFactorTable& table, qsizetype mostShown) {
    const qsizetype shown = std::min(table.surfaces.size(), mostShown);
    std::vector<std::vector<std::string>> cells;
    for (qsizetype row = -1; row < shown; ++row) {
        cells.push_back({row < 0 ? std::string() : table.surfaces[row].label.toStdString()});
        for (qsizetype column = 0; column < table.columnCount(); ++column) {
            if (column <= shown || column > table.surfaces.size()) {
                cells.back().push_back(
                    (row < 0 ? table.headingOf(column) : table.textAt(row, column)).toStdString());
            }
        }
    }
    return cells;
}

auto matrixOf(const SceneFile& file, bool hasFaces, const GivenFlags& given, qsizetype mostShown) {
    const double tolerance = toleranceOf(flagsFrom(given));
    const MatrixOptions options{hasFaces ? FaceGrouping::Apart : FaceGrouping::Together,
                                tolerance > 0 ? tolerance : surfaceTolerance};
    return resultOfLongCall([&] {
        const ViewFactorTable table = viewFactorTableOf(file.measured, options);
        return std::pair(viewFactorsAsJson(table).toStdString(), cornerOf(table, mostShown));
    });
}

} // namespace

void bindScenes(py::module_& extension) {
    py::class_<SceneFile>(extension, "SceneFile")
        .def("ids", shapeIds)
        .def("variables", variableValues)
        .def("frame", frameKey)
        .def("angle_unit",
             [](const SceneFile& file) {
                 return angleUnitKeys[static_cast<qsizetype>(file.angleUnit)].toStdString();
             })
        .def("changed", sceneWithFlags)
        .def("as_json", sceneAsJson)
        .def("save", saveAs)
        .def("values", allValues)
        .def("evaluate", evaluateRows)
        .def("contains", findInside)
        .def("outline", outlineAs)
        .def("view_factors", matrixOf);
    extension.def("load", loadWithFlags);
    extension.def("parse", sceneOfJson);
    extension.attr("scene_format") = sceneFormat;
    extension.attr("scene_version") = sceneVersion;
}

} // namespace steradian::app
