#include "figure/drawing.h"
#include "figure/figure_builder.h"
#include "figure/shape_marks.h"
#include "kinds/cone/cone.h"
#include "kinds/paper_figures.h"
#include "support/dice.h"
#include "support/near.h"
#include "support/random_shapes.h"
#include "view3d/triangulation.h"

#include <QLineF>

using namespace steradian;
using namespace steradian::app;

namespace {

constexpr QSizeF viewSize(700, 600);

bool encloses(const std::vector<QPolygonF>& contours, QPointF point) {
    const auto holds = [&](const QPolygonF& contour) { return contour.containsPoint(point, Qt::OddEvenFill); };
    return std::count_if(contours.begin(), contours.end(), holds) % 2 == 1;
}

/// Half of the scenes lie on a 45° grid, where rims touch the horizon or run along it.
Direction anyDirection(test::Dice& dice, bool onGrid) {
    return onGrid ? Direction({Angle::degrees(45 * dice.below(8)), Angle::degrees(45 * dice.below(5) - 90)})
                  : dice.direction();
}

Cone anyCone(test::Dice& dice, bool onGrid) {
    return {anyDirection(dice, onGrid), onGrid ? Angle::degrees(45 * dice.below(5)) : dice.angle(0, pi)};
}

Polygon anyStar(test::Dice& dice) {
    const Pose centre = dice.pose();
    const double radius = dice.uniform(0.3, 3);
    std::vector<Direction> vertices(9);
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        vertices[index] = centre.turned(Angle::degrees(40.0 * static_cast<double>(index)))
                              .ahead(dice.angle(0.3 * radius, radius));
    }
    return {vertices, dice.below(2) == 0 ? Side::Left : Side::Right};
}

/// How many of some random pixels, away from the edge, are shaded differently from what is measured:
/// in the contours, or in the triangles made of them.
int wronglyShaded(test::Dice& dice, Patch patch, const Camera& camera, Face face) {
    patch.tint = Qt::red;
    const std::vector<Fill> fills =
        project({.patches = {patch}}, camera).layers.at(face == Face::Near ? 1 : 0).fills;
    const bool hasFill = !fills.empty() && !fills.back().glow;
    const std::vector<QPolygonF> contours = hasFill ? fills.back().contours : std::vector<QPolygonF>();
    const std::vector<QPointF> corners = triangulate(contours);
    std::vector<QPolygonF> triangles;
    for (std::size_t index = 0; index < corners.size(); index += 3) {
        triangles.push_back({{corners[index], corners[index + 1], corners[index + 2]}});
    }
    const auto measured = [&](QPointF pixel) {
        return camera.isOnSphere(pixel) && patch.contains(camera.toSphere(pixel, face));
    };
    int wrong = 0;
    for (int sample = 0; sample < 40; ++sample) {
        const QPointF pixel(dice.uniform(0, viewSize.width()), dice.uniform(0, viewSize.height()));
        const bool expected = measured(pixel);
        const std::array steps{QPointF(0.5, 0), QPointF(-0.5, 0), QPointF(0, 0.5), QPointF(0, -0.5)};
        const bool onEdge = std::any_of(steps.begin(), steps.end(),
                                        [&](QPointF step) { return measured(pixel + step) != expected; });
        wrong +=
            !onEdge && (encloses(contours, pixel) != expected || encloses(triangles, pixel) != expected) ? 1 : 0;
    }
    return wrong;
}

} // namespace

class DrawingTest : public QObject {
    Q_OBJECT

private slots:
    void whatIsShadedIsWhatIsMeasured() {
        test::Dice dice(31);
        for (int round = 0; round < 3000; ++round) {
            const bool onGrid = round % 2 == 0;
            const Camera camera({anyDirection(dice, onGrid).vector(), round % 5 == 0 ? 2.0 : 1.0}, viewSize);
            const Patch patch = round % 4 == 1 ? patchOf(anyStar(dice))
                                               : patchOf(ConePair{anyCone(dice, onGrid), anyCone(dice, onGrid)});
            QVERIFY2(wronglyShaded(dice, patch, camera, Face::Near) == 0, qPrintable(QString::number(round)));
            QVERIFY2(wronglyShaded(dice, patch, camera, Face::Far) == 0, qPrintable(QString::number(round)));
        }
    }

    void aRegionIsShadedAsItIsMeasured() {
        test::Dice dice(34);
        for (unsigned round = 0; round < 3000; ++round) {
            const bool onGrid = round % 2 == 0;
            test::ShapeDice shapes(round,
                                   onGrid ? test::ShapeDice::Placing::OnGrid : test::ShapeDice::Placing::Anywhere);
            const auto next = [&] { return shapes.shape(Rotation::none()); };
            const Region region = differenceOf(unionOf({next(), next()}), {intersectionOf({next(), next()})});
            const Patch patch{measure(region).boundary,
                              [&](const Direction& direction) { return contains(region, direction); }};
            const Camera camera({anyDirection(dice, onGrid).vector()}, viewSize);
            for (const Face face : {Face::Near, Face::Far}) {
                QVERIFY2(wronglyShaded(dice, patch, camera, face) == 0, qPrintable(QString::number(round)));
            }
        }
    }

    void aCloseUpIsExactAtAnyScale() {
        test::Dice dice(32);
        for (int round = 0; round < 500; ++round) {
            const Pose pose = dice.pose();
            const Cone tiny{pose.position(), Angle::radians(dice.logUniform(1e-9, 1e-2))};
            const Angle other = round % 2 == 0 ? tiny.halfAngle : dice.angle(0.1, 3);
            const Camera camera(framing(tiny), viewSize);
            QCOMPARE(wronglyShaded(dice, patchOf(ConePair{tiny, {pose.ahead(other), other}}), camera, Face::Near),
                     0);
        }
    }

    void labelsStayInViewAndCoverNothingElse() {
        test::Dice dice(33);

        for (int round = 0; round < 200; ++round) {
            Scene scene = figureOne();
            scene.get<ConeShape>("A").halfAngle = dice.angle(0, pi);
            const Snapshot snapshot =
                Snapshot::of(MeasuredScene(scene), {{dice.direction().vector(), dice.uniform(0.5, 3)}});
            const Camera camera(snapshot.view.viewpoint, viewSize);
            const std::vector<Sprite> sprites = project(buildFigure(snapshot, camera, Feedback()), camera).sprites;
            for (const Sprite& label : sprites) {
                const QRectF area = label.glyph.bounds().translated(label.position);
                const auto covers = [&](const Sprite& other) {
                    return other.glyph.bounds().translated(other.position).intersects(area);
                };
                QVERIFY(!label.glyph.isText() || camera.viewport().contains(area));
                QVERIFY(!label.glyph.isText() || std::count_if(sprites.begin(), sprites.end(), covers) == 1);
            }
        }
    }

    void zoomingKeepsThePointUnderThePointer() {
        Camera camera({}, viewSize);
        const QPointF pointer(430, 210);
        const Direction under = camera.toSphere(pointer);
        for (int notch = 0; notch < 80; ++notch) {
            camera = Camera(camera.zoomedAt(pointer, 1.25), viewSize);
        }
        VERIFY_NEAR(QLineF(camera.toScreen(under.vector()), pointer).length(), 0, 0.01);
    }
};

QTEST_MAIN(DrawingTest)
#include "drawing_test.moc"
