#include "scene/catalogue.h"

#include "scene/point_table.h"
#include "scene/scene.h"
#include "scene/sky_frames.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/text.h"

namespace steradian::app {
namespace {

QString keyOfFrame(SkyFrame frame) {
    return skyFrameKeys[static_cast<qsizetype>(frame)];
}

} // namespace

std::span<const Direction> Catalogue::pointsIn(const Scene& scene) const {
    return frame && scene.frame ? table->convertedPoints(*frame, *scene.frame) : table->points();
}

Warnings frameWarningsOf(const Catalogue& catalogue, const Scene& scene) {
    const QString own = catalogue.frame ? nameOf(*catalogue.frame) : catalogue.otherFrame;
    const QString ofScene = scene.frame ? nameOf(*scene.frame) : scene.otherFrame;
    if (!own.isEmpty() && !ofScene.isEmpty() && own != ofScene && (!catalogue.frame || !scene.frame)) {
        throw Problem(ProblemCode::UnsupportedFormat,
                      Text::tr("the points' frame is %1 and the scene's is %2, and one cannot be converted to the "
                               "other; save both in ICRS, galactic or ecliptic coordinates")
                          .arg(own, ofScene));
    }
    if (own.isEmpty() && !scene.otherFrame.isEmpty()) {
        return {{WarningCode::FrameAssumed,
                 Text::tr("the points were taken to be in the scene's %1").arg(scene.otherFrame)}};
    }
    if (catalogue.frame && scene.frame && catalogue.frame != scene.frame) {
        return {{WarningCode::FrameConverted,
                 Text::tr("the points were converted from the %1 frame to the scene's %2 frame")
                     .arg(nameOf(*catalogue.frame), nameOf(*scene.frame)),
                 {{"from", keyOfFrame(*catalogue.frame)}, {"to", keyOfFrame(*scene.frame)}}}};
    }
    if (catalogue.frame && !scene.frame && (!scene.shapes.isEmpty() || !scene.catalogues.isEmpty())) {
        return {{WarningCode::FrameAssumed,
                 Text::tr("the scene names no frame, so it was taken to be in the %1 frame of the points")
                     .arg(nameOf(*catalogue.frame)),
                 {{"frame", keyOfFrame(*catalogue.frame)}}}};
    }
    if (!catalogue.frame && scene.frame) {
        return {{WarningCode::FrameAssumed,
                 Text::tr("the points were taken to be in the scene's %1 frame; headings such as RAJ2000, GLON or "
                          "ELON name their own")
                     .arg(nameOf(*scene.frame)),
                 {{"frame", keyOfFrame(*scene.frame)}}}};
    }
    return {};
}

Warnings addCatalogue(Scene& scene, Catalogue catalogue) {
    requireCataloguesWithinLimits(scene.catalogues + QList{catalogue});
    Warnings warnings = frameWarningsOf(catalogue, scene);
    if (!scene.frame && scene.otherFrame.isEmpty()) {
        scene.frame = catalogue.frame;
        scene.otherFrame = catalogue.frame ? QString() : catalogue.otherFrame;
    }
    scene.catalogues << std::move(catalogue);
    return warnings;
}

void requireCataloguesWithinLimits(const QList<Catalogue>& catalogues) {
    if (catalogues.size() > limits::catalogues) {
        throw Problem(ProblemCode::OverLimit,
                      Text::tr("a scene holds no more than the limit of %1 catalogues").arg(limits::catalogues));
    }
    qsizetype rows = 0;
    qint64 bytes = 0;
    for (const Catalogue& catalogue : catalogues) {
        rows += catalogue.table->rowCount();
        bytes += catalogue.table->source().text.size();
    }
    if (rows > limits::catalogueRows) {
        throw Problem(ProblemCode::OverLimit, Text::tr("a scene holds no more than the limit of %1 rows of points")
                                                  .arg(countText(limits::catalogueRows)));
    }
    // At worst, packing makes a text a little over a third longer.
    if (3 * bytes <= 2 * limits::packedCatalogueBytes) {
        return;
    }
    qint64 packedBytes = 0;
    for (const Catalogue& catalogue : catalogues) {
        packedBytes += catalogue.table->packedText().size();
    }
    if (bytes > limits::catalogueBytes || packedBytes > limits::packedCatalogueBytes) {
        throw Problem(ProblemCode::OverLimit,
                      Text::tr("the scene could not be saved with these points, since its tables may take %1 MB "
                               "as text and %2 MB compressed; leave out some columns or rows")
                          .arg(limits::catalogueBytes >> 20)
                          .arg(limits::packedCatalogueBytes >> 20));
    }
}

} // namespace steradian::app
