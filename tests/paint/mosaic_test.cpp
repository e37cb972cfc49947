#include "figure/drawing.h"
#include "paint/mosaic_raster.h"
#include "support/near.h"
#include "support/surveys.h"

#include <steradian/region_measure.h>

using namespace steradian;
using namespace steradian::app;
using namespace steradian::test;

namespace {

/// Wherever all round a pixel is on one side of the boundary, it is tinted if that is the inside.
void verifyTints(const Region& region, const Viewpoint& viewpoint) {
    const Camera camera(viewpoint, {500, 400});
    Mosaic mosaic;
    const auto inside = [&](const Direction& place) { return contains(region, place); };
    MosaicBuilder(mosaic, camera, camera.viewport().adjusted(-8, -8, 8, 8))
        .add(Patch{boundary(region), inside, Qt::red});
    const QImage image = MosaicRaster().render(mosaic, 1, {0, 0, 500, 400});
    for (int step = 0; step < 2000; ++step) {
        const QPoint pixel(step % 50 * 10 + 3, step / 50 * 10 + 3);
        int votes = 0;
        for (int near = 0; near < 25; ++near) {
            const QPointF point = pixel + QPoint(near % 5 - 2, near / 5 - 2);
            votes += camera.isOnSphere(point) && inside(camera.toSphere(point)) ? 1 : 0;
        }
        QVERIFY2(votes % 25 != 0 || (qAlpha(image.pixel(pixel)) > 60) == (votes == 25),
                 qPrintable(QString("at %1, %2").arg(pixel.x()).arg(pixel.y())));
    }
}

} // namespace

class MosaicTest : public QObject {
    Q_OBJECT

private slots:
    void itsTintIsWhereTheRegionIsFromAnyView() {
        Dice dice(1);
        for (int trial = 0; trial < 60 && !QTest::currentTestFailed(); ++trial) {
            std::vector<Region> parts{Region(Polygon(coast(0, 3000), Side::Smaller))};
            while (parts.size() < 12) {
                parts.emplace_back(Cone{dice.direction(), dice.angle(0.1, 0.7)});
            }
            const Region region = differenceOf(unionOf(parts), {Region(Cone{fromPlane(0, 0), Angle::degrees(9)})});
            verifyTints(
                trial % 2 == 0 ? region : complement(region),
                {.lookFrom = dice.direction().vector(), .zoom = trial % 3 == 0 ? 1 : dice.logUniform(1, 30)});
        }
    }

    void overlapsDeepenAndAHairlineIsAsDarkAtAnyOffset() {
        Mosaic mosaic;
        for (const double left : {10.0, 20.0}) {
            mosaic.points.insert(mosaic.points.end(),
                                 {{left, 10}, {left, 30}, {left + 20, 30}, {left + 20, 10}, {left, 10}});
            mosaic.paths.push_back({mosaic.points.size(), qRgba(0, 0, 255, 100), 0});
        }
        mosaic.points.insert(mosaic.points.end(), {{0, 40}, {50, 41}});
        mosaic.paths.push_back({mosaic.points.size(), 0, qRgb(0, 0, 0)});
        const QImage image = MosaicRaster().render(mosaic, 1, {0, 0, 50, 50});
        const auto alphaAt = [&](int x, int y) { return qAlpha(image.pixel(x, y)); };
        QCOMPARE(alphaAt(15, 20), alphaAt(35, 20));
        QVERIFY(alphaAt(25, 20) > alphaAt(15, 20) && alphaAt(15, 20) > 0 && alphaAt(45, 20) == 0);
        for (int x = 0; x < 50; ++x) {
            VERIFY_NEAR(alphaAt(x, 39) + alphaAt(x, 40) + alphaAt(x, 41), 255, 2);
        }
    }

    void aStarCostsNoMoreForSpikesThatCannotBeSeen() {
        const Camera camera({}, {700, 700});
        const auto pointsOf = [&](int vertices) {
            const Polygon polygon(star(vertices), Side::Smaller);
            const auto inside = [&](const Direction& place) { return contains(polygon, place); };
            return project({.patches = {{boundary(polygon), inside, Qt::red}}}, camera).mosaic.points.size();
        };
        QVERIFY(pointsOf(20'000) > 0);
        QVERIFY(pointsOf(200'000) < 2 * pointsOf(20'000));
    }
};

QTEST_GUILESS_MAIN(MosaicTest)
#include "mosaic_test.moc"
