// libFuzzer's entry to the file readers. STERADIAN_READER chooses one of those that tests/fuzz/run names.
// Any input must give either a Problem, or a scene with true values that survives saving.

#include "io/meshes/vs3_file.h"
#include "io/regions/region_formats.h"
#include "io/regions/region_scene.h"
#include "io/scene/embedded_scene.h"
#include "io/tables/inside_rows.h"
#include "io/tables/point_reader.h"
#include "lessons/lesson_text.h"
#include "scene/point_table.h"

#include <QGuiApplication>
#include <QRegularExpression>

#include <cstdlib>

using namespace steradian;
using namespace steradian::app;

namespace {

void require(bool holds) {
    if (!holds) {
        std::abort();
    }
}

void checkValues(const MeasuredScene& measured) {
    for (const Shape& shape : measured.scene().shapes) {
        const std::optional<Estimate>& value = measured.of(shape.id).solidAngle;
        require(!value || (value->value >= 0 && value->value <= wholeSphere && std::isfinite(value->error)));
    }
}

void checkText(const LessonStep& step) {
    static const QRegularExpression allowed(
        R"(</?(b|i|sub|sup)>|</a>|<a href="(https?://|mailto:)[^"<>]*" rel="noopener noreferrer" target="_blank">)");
    static const QRegularExpression markup(R"([<>"'])");
    for (TextParagraph paragraph : paragraphsOf(step.text, step.scene.measured, step)) {
        require(!paragraph.content.remove(allowed).contains(markup));
        require(paragraph.kind != TextParagraph::Kind::Picture || paragraph.content.startsWith("data:image/"));
    }
}

SceneFile sceneOfPoints(const QByteArray& bytes) {
    static_cast<void>(looksLikeCatalogue(layoutOf(bytes)));
    Scene scene = sceneOfTable(readTable("lon,lat\n0,0\n90,0\n0,90\n")).measured.scene();
    addCatalogue(scene, readCatalogue(bytes).catalogue);
    const MeasuredScene measured(scene);
    require(!insideRowsOf(measured, scene.catalogues.first(), {tablePolygonId}).csv.isEmpty());
    return {measured};
}

bool haveSamePoints(const Catalogue& one, const Catalogue& other) {
    return one.frame == other.frame && std::ranges::equal(one.table->points(), other.table->points());
}

std::optional<SceneFile> read(const QString& reader, const QByteArray& bytes) {
    try {
        if (reader == "lesson") {
            const Lesson lesson = parseLesson(bytes);
            for (const LessonStep& step : lesson.steps) {
                checkValues(step.scene.measured);
                checkText(step);
            }
            return lesson.steps.last().scene;
        }
        if (const qsizetype format = QStringList{"stl", "obj", "ply"}.indexOf(reader); format >= 0) {
            return fileOfMeshScene(sceneOfMesh(readMesh(bytes, static_cast<MeshFormat>(format)), {}), {});
        }
        if (const qsizetype format = QStringList{"geojson", "kml", "adql", "wkt", "ds9", "stcs"}.indexOf(reader);
            format >= 0) {
            static_cast<void>(kindOfFile(bytes, "-"));
            QList<Assumption> assumptions;
            return sceneOfRegions(readRegions(bytes, static_cast<RegionFormat>(format)), {}, assumptions);
        }
        if (reader == "vs3") {
            static_cast<void>(kindOfFile(bytes, "-"));
            return SceneFile{MeasuredScene(sceneOfVs3(readVs3(bytes)).scene)};
        }
        if (reader == "points") {
            return sceneOfPoints(bytes);
        }
        if (reader == "table") {
            return sceneOfTable(readTable(bytes));
        }
        return parseScene(reader == "picture" ? sceneInPicture(bytes) : bytes);
    } catch (const Problem& problem) {
        require(!problem.message().isEmpty());
        return std::nullopt;
    }
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    // A lesson's text is set in a document, which needs fonts.
    static std::array<std::string, 3> words{"fuzzer", "-platform", "offscreen"};
    static std::array arguments{words[0].data(), words[1].data(), words[2].data()};
    static int count = arguments.size();
    static const auto* const application = new QGuiApplication(count, arguments.data());
    require(application != nullptr);
    static const QString reader = qEnvironmentVariable("STERADIAN_READER", "scene");
    if (const std::optional<SceneFile> file = read(reader, QByteArray(data, static_cast<qsizetype>(size)))) {
        checkValues(file->measured);
        const SceneFile again = parseScene(serializeScene(file->measured.scene(), file->view, file->angleUnit));
        require(again.measured.scene().shapes.size() == file->measured.scene().shapes.size());
        require(std::ranges::equal(again.measured.scene().catalogues, file->measured.scene().catalogues,
                                   haveSamePoints));
    }
    return 0;
}
