#include "figure/drawing.h"
#include "figure/graticule_numbers.h"
#include "figure/shape_marks.h"
#include "figure/space/hidden_lines.h"
#include "figure/space/pierced_surface.h"
#include "figure/tracing.h"
#include "kinds/cone/cone.h"
#include "kinds/paper_figures.h"
#include "kinds/solid/solid.h"
#include "presenters/figure_builder.h"
#include "support/dice.h"
#include "support/near.h"
#include "support/random_shapes.h"
#include "support/solid_scenes.h"
#include "view3d/triangulation.h"

#include <steradian/lon_lat_box.h>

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

/// In units of the camera's radius squared.
double shadedArea(const Cone& cone, const Camera& camera) {
    const Patch patch = patchOf(cone);
    const std::vector<Run> runs = traceLoop(patch.boundary.front(), camera);
    const std::vector<QPointF> corners = triangulate(contoursOn(Face::Near, runs, patch.contains, camera));
    double area = 0;
    for (std::size_t index = 0; index < corners.size(); index += 3) {
        const QPointF one = corners[index + 1] - corners[index];
        const QPointF other = corners[index + 2] - corners[index];
        area += std::abs(one.x() * other.y() - one.y() * other.x()) / 2;
    }
    return area / (camera.radius() * camera.radius());
}

double areaOfMesh(const SurfaceMesh& mesh) {
    double area = 0;
    for (const auto& [a, b, c] : mesh.triangles) {
        area += norm(cross(mesh.points[b] - mesh.points[a], mesh.points[c] - mesh.points[a])) / 2;
    }
    return area;
}

Solid holeAt(const SolidForm& form, const Vec3& centre) {
    return {.form = form, .centre = centre, .isOpening = true};
}

/// A level wall with a window, over a small ball, and a door in the wall's edge.
MeasuredScene wallOverBall() {
    const auto plate = [](const Vec3& centre, double size, bool isOpening) {
        return SolidShape{
            .type = SolidType::Rectangle, .centre = centre, .isOpening = isOpening, .size = {size, size, 0}};
    };
    Scene scene;
    scene.shapes = {{"W", "W", {}, plate({0, 0, 3}, 6, false)},
                    {"O", "O", {}, plate({0, 0, 3}, 2, true)},
                    {"D", "D", {}, plate({3, 0, 3}, 1, true)},
                    {"B", "B", {}, SolidShape{.centre = {0, 0, 2}, .radius = 0.3}}};
    return MeasuredScene(scene);
}

SpaceView viewFromAbove(const MeasuredScene& measured) {
    return {SpaceCamera({{Angle(), quarterTurn}, {0, 0, 3}, 4}, {600, 600}), cutAwayOf(measured), nullptr};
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

    void onEveryMapWhatIsShadedIsWhatIsMeasured() {
        test::Dice dice(32);
        for (int round = 0; round < 6000; ++round) {
            const bool onGrid = round % 2 == 0;
            const Projection projection =
                std::array{Projection::Sky, Projection::Mollweide, Projection::Fisheye}.at(round % 3);
            const Camera camera({anyDirection(dice, onGrid).vector(), round % 5 == 0 ? 3.0 : 1.0}, viewSize,
                                projection, dice.below(2) == 0 ? EastIs::Left : EastIs::Right);
            const auto lon = [&] { return Angle::degrees(45 * dice.below(9)); };
            const LonLatBox box{lon(), lon(), Angle::degrees(-45 * dice.below(3)),
                                Angle::degrees(45 * dice.below(3))};
            const Patch curved = round % 4 == 1 ? patchOf(anyStar(dice))
                                                : patchOf(ConePair{anyCone(dice, onGrid), anyCone(dice, onGrid)});
            QVERIFY2(wronglyShaded(dice, round % 4 == 2 ? patchOf(box) : curved, camera, Face::Near) == 0,
                     qPrintable(QString::number(round)));
        }
    }

    void equalConesCoverEqualAreasOnTheEqualAreaMaps() {
        test::Dice dice(33);
        for (int round = 0; round < 1000; ++round) {
            const bool onGrid = round % 4 < 2;
            const Camera camera({anyDirection(dice, onGrid).vector()}, {40'000, 40'000},
                                round % 2 == 0 ? Projection::Mollweide : Projection::Fisheye);
            const Cone cone{anyDirection(dice, onGrid), Angle::degrees(round % 3 == 0 ? 45 : 12)};
            const double expected = 2 * pi * (1 - std::cos(cone.halfAngle.inRadians()));
            VERIFY_NEAR(shadedArea(cone, camera), expected, 2e-3 * expected);
        }
    }

    void inNusseltsPictureAreaIsProjectedSolidAngle() {
        const Camera camera({northPole().vector()}, {40'000, 40'000}, Projection::Nusselt);
        for (const double tilt : {0, 25, 50, 70}) {
            const double expected = pi * std::pow(std::sin(pi / 9), 2) * std::cos(tilt * pi / 180);
            const Cone cone{Direction({Angle::degrees(40), Angle::degrees(90 - tilt)}), Angle::degrees(20)};
            VERIFY_NEAR(shadedArea(cone, camera), expected, 2e-3 * expected);
        }
    }

    void mollweidesMapSolvesItsEquation() {
        for (const double lat : {0.0, 1e-7, 10.0, 30.0, 60.0, 89.0, 89.99}) {
            const double sine = std::sin(lat * pi / 180);
            const double cosine = std::cos(lat * pi / 180);
            const MapPoint point = toMollweide({cosine, sine, 0});
            const double theta = std::atan2(point.y, point.x);
            VERIFY_NEAR(2 * theta + std::sin(2 * theta), pi * sine, 1e-14);
            VERIFY_NEAR(std::hypot(point.x, point.y), std::numbers::sqrt2, 1e-15);
            VERIFY_NEAR(norm(fromMollweide(point) - Vec3{cosine, sine, 0}), 0, 1e-13);
        }
    }

    void theGraticuleIsNumberedInItsOwnTerms() {
        const auto text = [](double degrees, double step, Graticule graticule) {
            return longitudeText(Angle::degrees(degrees), Angle::degrees(step), graticule);
        };
        QCOMPARE(text(300, 30, Graticule::LonLat), "−60°");
        QCOMPARE(text(-0.5, 0.25, Graticule::LonLat), "−0°30′");
        QCOMPARE(text(-60, 30, Graticule::Equatorial), "20h");
        QCOMPARE(text(202.46875, 0.5 / 240, Graticule::Equatorial), "13h29m52.5s");
        QCOMPARE(text(-90, 30, Graticule::Horizontal), "W");
        QCOMPARE(text(-30, 30, Graticule::Horizontal), "330°");
        QCOMPARE(text(0, 30, Graticule::Compass), "E");
        QCOMPARE(text(60, 30, Graticule::Compass), "30°");
        QCOMPARE(latitudeText(Angle::degrees(47.2), Angle::degrees(1.0 / 120), Graticule::Equatorial),
                 "+47°12′00″");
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

    void aFigureOutlivesItsSnapshot() {
        Snapshot snapshot = Snapshot::of(MeasuredScene(figureOne()), {});
        const Camera camera(snapshot.view.viewpoint, viewSize);
        const Figure figure = buildFigure(snapshot, camera, Feedback());
        const auto places = [&] {
            QList<QPointF> positions;
            for (const Sprite& sprite : project(figure, camera).sprites) {
                positions << sprite.position;
            }
            return positions;
        };
        const QList<QPointF> before = places();
        QVERIFY(!before.isEmpty());
        snapshot = Snapshot::of(MeasuredScene(), {});
        QCOMPARE(places(), before);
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

    void theTrianglesLoseTheAreaOfTheHoles() {
        std::vector<Solid> solids{{Cuboid{{6, 6, 2}}},
                                  holeAt(Rectangle{2, 1}, {0, 0, 1}),
                                  holeAt(Rectangle{1, 2}, {0, 0, 1}),
                                  holeAt(Rectangle{2, 1}, {3, 2, 1}),
                                  holeAt(Disc{1, 0.5}, {-1.8, -1.8, 1})};
        for (int column = 0; column < 7; ++column) {
            solids.push_back(holeAt(Rectangle{0.5, 0.5}, {0.8 * column - 2.5, 1, -1}));
        }
        for (Solid& solid : solids) {
            solid = test::moved(solid, Rotation(northPole(), Direction::along({1, 2, 3})), {5e5, 5.7e6, 40});
        }
        const Space space(solids);
        // The ring is a polygon.
        VERIFY_NEAR(areaOfMesh(drawnSurfaceOf(space, 0, 48)), 120 - 3 - 1 - 0.75 * pi - 7 * 0.25, 0.005);
        QVERIFY(drawnSurfaceOf(space, 1, 48).triangles.empty());

        solids[1].form = Rectangle{2, 2};
        QVERIFY(!hasSameHoles(Space(solids), space, 0));
        QVERIFY(hasSameHoles(Space(solids), space, 2));
    }

    void anOpeningIsPickedByItsRim() {
        const MeasuredScene measured = wallOverBall();
        const SpaceView view = viewFromAbove(measured);
        const auto solidAt = [&](double x) {
            return SolidsInView(measured, view)
                .solidAt(view.camera.pixelOf({x, 0, 3}).value_or(QPointF()))
                .value_or(9);
        };
        QCOMPARE(solidAt(0), 3U);
        QCOMPARE(solidAt(0.6), 1U);
        QCOMPARE(solidAt(1.02), 1U);
        QCOMPARE(solidAt(1.3), 0U);
    }

    void aDoorTakesSomeOfTheWallsEdge() {
        const MeasuredScene measured = wallOverBall();
        const SpaceView view = viewFromAbove(measured);
        const std::vector<SolidsInView::Parts> edges = SolidsInView(measured, view).edges();
        double pixels = 0;
        for (const QPolygonF& line : edges[0].visible) {
            for (qsizetype end = 1; end < line.size(); ++end) {
                pixels += QLineF(line[end - 1], line[end]).length();
            }
        }
        VERIFY_NEAR(pixels * view.camera.pixelSizeAt({0, 0, 3}), 23, 0.03);
        QVERIFY(edges[3].hidden.empty() && !edges[3].visible.empty());
    }
};

QTEST_MAIN(DrawingTest)
#include "drawing_test.moc"
