#include "support/dice.h"
#include "support/near.h"

#include <steradian/lon_lat_box.h>
#include <steradian/lon_lat_polygon.h>
#include <steradian/region_measure.h>

#include <boost/math/quadrature/gauss.hpp>

using namespace steradian;

namespace {

using Places = std::vector<std::array<double, 2>>;

std::vector<LonLat> verticesOf(const Places& degrees) {
    std::vector<LonLat> vertices;
    for (const auto& [lon, lat] : degrees) {
        vertices.push_back({Angle::degrees(lon), Angle::degrees(lat)});
    }
    return vertices;
}

LonLatPolygon polygonOf(const Places& degrees, Side side = Side::Smaller) {
    return {verticesOf(degrees), side};
}

LonLatPolygon onMap(const Places& degrees) {
    const LonLatOutline outline = insideOnMap(verticesOf(degrees));
    return {outline.vertices, outline.side};
}

Places boxCorners(double west, double east, double south, double north) {
    return {{west, south}, {east, south}, {east, north}, {west, north}};
}

double boxArea(double width, double south, double north) {
    return width * pi / 180 * (std::sin(north * pi / 180) - std::sin(south * pi / 180));
}

/// ∮ λ cos φ dφ, which is not the integral that the library takes. The outline must not go round a pole.
double areaByQuadrature(const Places& degrees) {
    double area = 0;
    for (std::size_t index = 0; index < degrees.size(); ++index) {
        const std::array<double, 2>& from = degrees[index];
        const std::array<double, 2>& to = degrees[(index + 1) % degrees.size()];
        const auto rate = [&](double t) {
            return (from[0] - degrees[0][0] + t * (to[0] - from[0])) *
                   std::cos(std::lerp(from[1], to[1], t) * pi / 180) * (to[1] - from[1]);
        };
        area += boost::math::quadrature::gauss<double, 20>::integrate(rate, 0.0, 1.0);
    }
    return std::abs(area) * std::pow(pi / 180, 2);
}

/// Convex on the map, and counter-clockwise.
Places anyConvex(test::Dice& dice, double lon, double lat, double radius) {
    Places places;
    const int count = 3 + dice.below(4);
    for (int index = 0; index < count; ++index) {
        const double angle = 2 * pi * (index + dice.uniform(0, 0.4)) / count;
        places.push_back({lon + radius * std::cos(angle), lat + radius * std::sin(angle)});
    }
    return places;
}

/// Sutherland and Hodgman's clipping, on the map.
Places sharedPart(Places subject, const Places& convex) {
    for (std::size_t edge = 0; edge < convex.size(); ++edge) {
        const std::array<double, 2>& a = convex[edge];
        const std::array<double, 2>& b = convex[(edge + 1) % convex.size()];
        const auto depth = [&](const std::array<double, 2>& p) {
            return (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
        };
        const Places before = std::exchange(subject, {});
        for (std::size_t index = 0; index < before.size(); ++index) {
            const std::array<double, 2>& p = before[index];
            const std::array<double, 2>& q = before[(index + 1) % before.size()];
            if (depth(p) >= 0) {
                subject.push_back(p);
            }
            if ((depth(p) >= 0) != (depth(q) >= 0)) {
                const double t = depth(p) / (depth(p) - depth(q));
                subject.push_back({std::lerp(p[0], q[0], t), std::lerp(p[1], q[1], t)});
            }
        }
    }
    return subject;
}

} // namespace

class LonLatPolygonTest : public QObject {
    Q_OBJECT

private slots:
    void itAgreesWithQuadratureAtAnySize() {
        test::Dice dice(1);
        for (int trial = 0; trial < 300; ++trial) {
            const double radius = dice.logUniform(1e-4, 40);
            Places places =
                anyConvex(dice, dice.uniform(-200, 400), dice.uniform(radius - 90, 90 - radius), radius);
            if (trial % 2 == 0) {
                std::reverse(places.begin(), places.end());
            }
            const double expected = areaByQuadrature(places);
            const LonLatPolygon polygon = polygonOf(places);
            QVERIFY(polygon.selfCrossings().empty());
            VERIFY_NEAR(solidAngle(polygon), expected, estimateSolidAngle(polygon).error);
            VERIFY_NEAR(solidAngle(regionOf(polygon)), expected, 1e-7 * expected);
            VERIFY_NEAR(solidAngle(regionOf(polygon)), expected, 1e-13);
            VERIFY_NEAR(solidAngle(polygonOf(places, Side::Larger)), 4 * pi - expected, 1e-14);
        }
    }

    void aTinyCapRoundEitherPoleKeepsItsDigits() {
        const double radius = std::ldexp(1, -14);
        const double expected = 4 * pi * std::pow(std::sin(radius * pi / 360), 2);
        for (const double lat : {90 - radius, radius - 90}) {
            const LonLatPolygon cap = polygonOf({{0, lat}, {120, lat}, {240, lat}});
            VERIFY_NEAR(solidAngle(cap), expected, 1e-13 * expected);
            VERIFY_NEAR(solidAngle(regionOf(cap)), expected, 1e-7 * expected);
        }
    }

    void anOutlineOnAMapMeansItsInsideThere_data() {
        QTest::addColumn<Places>("places");
        QTest::addColumn<double>("expected");
        QTest::addColumn<int>("loops");
        QTest::newRow("wider than 180°") << boxCorners(40, 260, -10, 10) << boxArea(220, -10, 10) << 1;
        QTest::newRow("just 180°") << boxCorners(0, 180, 10, 20) << boxArea(180, 10, 20) << 1;
        QTest::newRow("most of the sphere") << boxCorners(-179, 179, -89, 89) << boxArea(358, -89, 89) << 1;
        QTest::newRow("a band") << boxCorners(-180, 180, -20, 50) << boxArea(360, -20, 50) << 2;
        QTest::newRow("a cap") << boxCorners(-180, 180, -90, -60) << boxArea(360, -90, -60) << 1;
        QTest::newRow("a lune") << boxCorners(10, 50, -90, 90) << boxArea(40, -90, 90) << 1;
        QTest::newRow("the world") << boxCorners(-180, 180, -90, 90) << 4 * pi << 0;
        QTest::newRow("a seam of uneven banks")
            << Places{{-180, -20}, {0, -20}, {0, 0}, {180, 0}, {180, 25}, {180, 40}, {-180, 40}}
            << boxArea(360, 0, 40) + boxArea(180, -20, 0) << 2;
        QTest::newRow("two boxes on a thread") << Places{{0, 0},   {20, 0}, {20, 10}, {10, 10}, {10, 30}, {20, 30},
                                                         {20, 40}, {0, 40}, {0, 30},  {10, 30}, {10, 10}, {0, 10}}
                                               << boxArea(20, 0, 10) + boxArea(20, 30, 40) << 2;
    }

    void anOutlineOnAMapMeansItsInsideThere() {
        QFETCH(Places, places);
        QFETCH(double, expected);
        QFETCH(int, loops);
        for (int way = 0; way < 2; ++way) {
            const LonLatPolygon polygon = onMap(places);
            QVERIFY(polygon.selfCrossings().empty());
            VERIFY_NEAR(solidAngle(polygon), expected, 1e-13);
            VERIFY_NEAR(solidAngle(regionOf(polygon)), expected, 1e-12);
            QCOMPARE(std::ssize(boundary(polygon)), loops);
            std::reverse(places.begin(), places.end());
        }
    }

    void itsInsideAndProjectedValueAreThoseOfABox() {
        const LonLatPolygon polygon = polygonOf({{-30, 20}, {-30, 70}, {100, 70}, {100, 20}});
        const LonLatBox box{Angle::degrees(-30), Angle::degrees(100), Angle::degrees(20), Angle::degrees(70)};
        test::Dice dice(2);
        for (int trial = 0; trial < 2000; ++trial) {
            const Direction point = dice.direction();
            QCOMPARE(contains(polygon, point), contains(box, point));
        }
        const double expected =
            130 * pi / 180 * (std::pow(std::sin(7 * pi / 18), 2) - std::pow(std::sin(pi / 9), 2)) / 2;
        const auto holds = [&](const Direction& point) { return contains(polygon, point); };
        VERIFY_NEAR(projectedSolidAngle(boundary(polygon), sliversOf(polygon), estimateSolidAngle(polygon), holds,
                                        northPole())
                        .value,
                    expected, 1e-13);
    }

    void intersectionsAreThoseOnTheMap() {
        test::Dice dice(3);
        for (int trial = 0; trial < 150; ++trial) {
            const double radius = dice.logUniform(0.01, 28);
            const double lat = dice.uniform(-1, 1) * (89 - 2 * radius);
            const Places one = anyConvex(dice, 170, lat, radius);
            const Places other =
                anyConvex(dice, 170 + dice.uniform(0, radius / 2), lat + dice.uniform(0, radius / 2), radius);
            const RegionMeasure shared =
                measure(intersectionOf({regionOf(polygonOf(one)), regionOf(polygonOf(other))}));
            const Estimate found = shared.solidAngle;
            VERIFY_NEAR(found.value, areaByQuadrature(sharedPart(one, other)), found.error);
            VERIFY_NEAR(found.error, 0, 1e-10);
            VERIFY_NEAR(2 * pi - shared.totalTurn.value - shared.totalBending.value, found.value, 1e-9);
        }
    }

    void bricksOfAnyKindJoinWithoutAGap() {
        std::vector<Region> bricks;
        for (int row = 0; row < 6; ++row) {
            std::vector<double> joints{-20};
            while (joints.back() < 40) {
                joints.push_back(std::min(40.0, joints.back() + 7.3 + row));
            }
            const double south = 21.5 + 9 * row;
            for (std::size_t joint = 1; joint < joints.size(); ++joint) {
                const Places corners = boxCorners(joints[joint - 1], joints[joint], south, south + 9);
                const std::vector<LonLat> at = verticesOf(corners);
                bricks.push_back(row % 3 == 1 ? regionOf(LonLatBox{at[0].lon, at[2].lon, at[0].lat, at[2].lat})
                                              : regionOf(polygonOf(corners)));
            }
        }
        const RegionMeasure wall = measure(unionOf(bricks));
        VERIFY_NEAR(wall.solidAngle.value, boxArea(60, 21.5, 75.5), 1e-13);
        QVERIFY(wall.solidAngle.error < 1e-10);
        QCOMPARE(wall.boundary.size(), 1U);
    }

    void trianglesThatShareSlopingEdgesJoinWithoutAGap() {
        const Places rim{{150, -10}, {200, 5}, {215, 50}, {170, 80}, {140, 40}};
        std::vector<Region> triangles;
        triangles.reserve(rim.size());
        for (std::size_t index = 0; index < rim.size(); ++index) {
            triangles.push_back(regionOf(
                polygonOf({{index % 2 == 0 ? 181 : -179.0, 33}, rim[index], rim[(index + 1) % rim.size()]})));
        }
        const RegionMeasure whole = measure(unionOf(triangles));
        VERIFY_NEAR(whole.solidAngle.value, areaByQuadrature(rim), 1e-13);
        QVERIFY(whole.solidAngle.error < 1e-12);
        QCOMPARE(whole.boundary.size(), 1U);
    }

    void aRegionHasTheCornersAndCurvatureOfTheTrueEdges() {
        const RegionMeasure frame = measure(differenceOf(regionOf(polygonOf(boxCorners(10, 30, 40, 52))),
                                                         {regionOf(polygonOf(boxCorners(16, 22, 44, 48)))}));
        // Four right angles each way, and a parallel's curvature adds up to Δλ sin φ.
        VERIFY_NEAR(frame.totalTurn.value, 0, frame.totalTurn.error);
        VERIFY_NEAR(frame.totalBending.value, boxArea(6, 44, 48) - boxArea(20, 40, 52), 1e-11);
        QVERIFY(frame.totalTurn.error + frame.totalBending.error < 1e-8);
        for (const std::vector<Stretch>& loop : frame.stretches) {
            QCOMPARE(loop.size(), 4U);
            VERIFY_NEAR(std::abs(loop.front().turn.value), pi / 2, 1e-11);
        }
    }

    void aPartOfASlopingEdgeCanBeShared() {
        const Places large{{0, 0}, {40, 40}, {0, 40}};
        const Places small{{11, 11}, {29, 11}, {29, 29}};
        const Estimate found =
            measure(unionOf({regionOf(polygonOf(large)), regionOf(polygonOf(small))})).solidAngle;
        VERIFY_NEAR(found.value, areaByQuadrature(large) + areaByQuadrature(small), found.error);
        VERIFY_NEAR(found.error, 0, 1e-10);
    }

    void loopsThinnerThanTheirChordsStrayKeepTheirInside() {
        const Region far(Cone{Direction({Angle(), Angle()}), Angle::degrees(1e-4)});
        for (const Places& thin :
             {Places{{0.01, 90}, {-0.02, 89.96}, {-0.03, 89.94}}, Places{{0, -90}, {0.02, -90}, {0.01, -89.9}},
              Places{{0, 50}, {0.01, 50}, {0.005, 50.00000005}}}) {
            const Region region = regionOf(polygonOf(thin));
            QVERIFY(!contains(region, Direction({Angle::degrees(100), Angle()})));
            const Estimate found = measure(unionOf({region, far})).solidAngle;
            VERIFY_NEAR(found.value, areaByQuadrature(thin) + pi * std::pow(1e-4 * pi / 180, 2), found.error);
            VERIFY_NEAR(found.error, 0, 1e-15);
        }
    }

    void specksAtAPoleUniteWithinTheirBound() {
        test::Dice dice(20);
        const auto anyTriangle = [&](double step, double pole) {
            for (;;) {
                Places corners;
                for (int corner = 0; corner < 3; ++corner) {
                    corners.push_back({step * (dice.below(7) - 3), pole * (90 - step * dice.below(7))});
                }
                const double turn = (corners[1][0] - corners[0][0]) * (corners[2][1] - corners[0][1]) -
                                    (corners[1][1] - corners[0][1]) * (corners[2][0] - corners[0][0]);
                if (turn > step * step / 2) {
                    return corners;
                }
            }
        };
        for (int round = 0; round < (qEnvironmentVariableIsSet("STERADIAN_LONG_RUN") ? 10'000 : 200); ++round) {
            const double step = std::pow(10, -dice.below(4));
            const double pole = dice.sign();
            const Places one = anyTriangle(step, pole);
            const Places other = anyTriangle(step, pole);
            const double sum = areaByQuadrature(one) + areaByQuadrature(other);
            const Estimate found =
                measure(unionOf({regionOf(polygonOf(one)), regionOf(polygonOf(other))})).solidAngle;
            // The quadrature's cosine of a latitude so near 90° has about eleven digits.
            VERIFY_NEAR(found.value, sum - areaByQuadrature(sharedPart(one, other)), found.error + 1e-10 * sum);
        }
    }

    void aBowTieIsBothOfItsHalves() {
        const LonLatPolygon bow = polygonOf({{0, 10}, {40, 50}, {40, 10}, {0, 50}});
        QCOMPARE(bow.selfCrossings().size(), 1U);
        QCOMPARE(bow.selfCrossings().front().secondEdge, 2U);
        VERIFY_NEAR(solidAngle(bow), 2 * areaByQuadrature({{0, 10}, {20, 30}, {0, 50}}), 1e-12);
    }

    void aThinSpikeIsNoCrossing() {
        const Places spike{{0, 50}, {40, 50}, {1.3, 50.0001}};
        QVERIFY(polygonOf(spike).selfCrossings().empty());
        VERIFY_NEAR(solidAngle(polygonOf(spike)), areaByQuadrature(spike), 1e-14);
    }

    void tooFewVerticesAreRefused() {
        QVERIFY_THROWS_EXCEPTION(InvalidPolygon, polygonOf({{0, 0}, {10, 10}, {0, 0}}));
    }
};

QTEST_APPLESS_MAIN(LonLatPolygonTest)
#include "lon_lat_polygon_test.moc"
