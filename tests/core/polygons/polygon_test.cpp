#include "support/dice.h"
#include "support/near.h"
#include "support/oracle.h"

#include <steradian/corners.h>
#include <steradian/crossings.h>

using namespace steradian;

namespace {

std::vector<Direction> places(std::initializer_list<std::array<double, 2>> degrees) {
    std::vector<Direction> directions;
    for (const auto& [lon, lat] : degrees) {
        directions.emplace_back(LonLat{Angle::degrees(lon), Angle::degrees(lat)});
    }
    return directions;
}

/// A counter-clockwise loop that every ray from `centre` meets once, so it is simple.
std::vector<Direction> star(test::Dice& dice, const Pose& centre, double radius, int count) {
    std::vector<Direction> vertices;
    for (int index = 0; index < count; ++index) {
        const Angle bearing = Angle::radians(2 * pi * (index + dice.uniform(0, 0.4)) / count);
        vertices.push_back(centre.turned(bearing).ahead(dice.angle(0.3 * radius, radius)));
    }
    return vertices;
}

std::vector<Direction> anyStar(test::Dice& dice, const Pose& centre) {
    return star(dice, centre, dice.below(2) == 0 ? dice.logUniform(1e-8, 1) : dice.uniform(1, 3),
                5 + dice.below(30));
}

std::vector<Vec3> vectorsOf(const std::vector<Direction>& directions) {
    std::vector<Vec3> vectors(directions.size());
    std::transform(directions.begin(), directions.end(), vectors.begin(), [](const auto& d) { return d.vector(); });
    return vectors;
}

std::optional<InvalidPolygon::Fault> faultOf(const std::vector<Direction>& vertices) {
    try {
        const Polygon polygon(vertices, Side::Smaller);
        return std::nullopt;
    } catch (const InvalidPolygon& invalid) {
        return invalid.fault();
    }
}

} // namespace

class PolygonTest : public QObject {
    Q_OBJECT

private slots:
    void manyVerticesKeepThePromiseWhateverTheirTrianglesAre() {
        // A jagged star is a fan of triangles about its centre, each known from two sides and the angle between.
        test::Dice dice(77);
        for (int trial = 0; trial < 300; ++trial) {
            const int count = 30 + static_cast<int>(dice.logUniform(1, 5000));
            const double size = trial % 2 == 0 ? dice.uniform(0.2, 3) : dice.logUniform(1e-6, 1);
            const Pose centre = dice.pose();
            const long double step = 2 * std::numbers::pi_v<long double> / count;
            std::vector<double> radii;
            std::vector<Vec3> vertices;
            for (int vertex = 0; vertex < count; ++vertex) {
                radii.push_back(size * dice.uniform(0.3, 1));
                vertices.push_back(centre.turned(Angle::degrees(360.0 * vertex / count))
                                       .ahead(Angle::radians(radii.back()))
                                       .vector());
            }
            long double expected = 0;
            double perimeter = 0;
            for (std::size_t vertex = 0; vertex < radii.size(); ++vertex) {
                const std::size_t next = (vertex + 1) % radii.size();
                const long double product = std::tan(radii[vertex] / 2.0L) * std::tan(radii[next] / 2.0L);
                expected += 2 * std::atan2(product * std::sin(step), 1 + product * std::cos(step));
                perimeter += norm(vertices[vertex] - vertices[next]);
            }
            const Estimate promised = withPromisedError(static_cast<double>(expected), perimeter);
            VERIFY_NEAR(polygonSolidAngle(vertices), promised.value, promised.error);
        }
    }
    void keepsThePromiseAgainstAHundredDigits() {
        test::Dice dice(21);
        for (int round = 0; round < 600; ++round) {
            const auto vertices = anyStar(dice, dice.pose());
            const auto expected = static_cast<double>(oracle::polygon(vectorsOf(vertices)));
            const double perimeter = length(boundary(Polygon(vertices, Side::Left)));
            VERIFY_NEAR(polygonSolidAngle(vectorsOf(vertices)), expected,
                        1e-13 * expected + 2e-15 * perimeter + 1e-22);
        }
    }

    void aMillionVerticesKeepThePromise() {
        constexpr int count = 1'000'000;
        constexpr double radius = 2;
        std::vector<Vec3> vertices;
        for (int index = 0; index < count; ++index) {
            const double turn = 2 * pi * index / count;
            vertices.push_back(
                {std::sin(radius) * std::cos(turn), std::sin(radius) * std::sin(turn), std::cos(radius)});
        }
        // Each of a regular polygon's turns is 2 atan(cos r tan(π/n)).
        const double expected = 2 * pi - 2 * count * std::atan(std::cos(radius) * std::tan(pi / count));
        VERIFY_NEAR(polygonSolidAngle(vertices), expected, 1e-13 * expected);
    }

    void sidesOrderAndRotationAgree() {
        test::Dice dice(22);
        for (int round = 0; round < 3000; ++round) {
            auto vertices = anyStar(dice, dice.pose());
            const Estimate left = estimateSolidAngle(Polygon(vertices, Side::Left));
            const Estimate smaller = estimateSolidAngle(Polygon(vertices, Side::Smaller));
            VERIFY_NEAR(left.value + solidAngle(Polygon(vertices, Side::Right)), 4 * pi, 1e-14);
            QVERIFY(smaller.value <= 2 * pi);

            std::reverse(vertices.begin(), vertices.end());
            std::rotate(vertices.begin(), vertices.begin() + dice.below(5), vertices.end());
            std::transform(vertices.begin(), vertices.end(), vertices.begin(),
                           Rotation(dice.direction(), dice.direction()));
            VERIFY_NEAR(solidAngle(Polygon(vertices, Side::Right)), left.value, 2 * left.error);
            VERIFY_NEAR(solidAngle(Polygon(vertices, Side::Smaller)), smaller.value, 2 * smaller.error);
        }
    }

    void thePapersRoutesAgreeWithTheFan() {
        test::Dice dice(23);
        for (int round = 0; round < 1000; ++round) {
            const Polygon polygon(anyStar(dice, dice.pose()), round % 2 == 0 ? Side::Left : Side::Right);
            VERIFY_NEAR(solidAngleByTurns(polygon), solidAngle(polygon), totalTurn(polygon).error);
            VERIFY_NEAR(solidAngleByProduct(polygon), solidAngle(polygon), 1e-12);
        }
        const Polygon underflowing(star(dice, dice.pose(), 0.01, 500), Side::Left);
        VERIFY_NEAR(solidAngleByProduct(underflowing), solidAngle(underflowing), 1e-12);
    }

    void theCubeFaceHasTheNumbersOfEq29() {
        const std::array face{Direction::along({1, -1, 1}), Direction::along({1, 1, 1}),
                              Direction::along({-1, 1, 1}), Direction::along({-1, -1, 1})};
        const Polygon polygon(face, Side::Smaller);
        const Corner corner = cornerAt(polygon, 1);
        VERIFY_NEAR(corner.a, -1.0 / 3, 1e-15);
        VERIFY_NEAR(corner.b, 1.0 / 3, 1e-15);
        VERIFY_NEAR(corner.c, 1.0 / 3, 1e-15);
        VERIFY_NEAR(corner.d, 4 / (3 * std::sqrt(3.0)), 1e-15);
        VERIFY_NEAR(corner.turn.value, pi / 3, 1e-15);
        QCOMPARE(cornerProduct(polygon).windings, 1);
        VERIFY_NEAR(solidAngleByProduct(polygon), 2 * pi / 3, 1e-14);
        VERIFY_NEAR(triangleSolidAngle({1, 0, 0}, {0, 1, 0}, {0, 0, 1}), pi / 2, 1e-15);
    }

    void theCentreOfAStarIsInsideAndItsAntipodeOutside() {
        test::Dice dice(24);
        for (int round = 0; round < 3000; ++round) {
            const Pose centre = dice.pose();
            const auto vertices = anyStar(dice, centre);
            QVERIFY(contains(Polygon(vertices, Side::Left), centre.position()));
            QVERIFY(!contains(Polygon(vertices, Side::Left), -centre.position()));
            QVERIFY(!contains(Polygon(vertices, Side::Right), centre.position()));
            QVERIFY(selfCrossings(Polygon(vertices, Side::Left), 1).empty());
        }
    }

    void refusesWhatIsNoPolygon() {
        using enum InvalidPolygon::Fault;
        QCOMPARE(faultOf(places({{0, 0}, {10, 0}})), TooFewVertices);
        QCOMPARE(faultOf(places({{0, 0}, {10, 0}, {10, 0}, {360, 0}})), TooFewVertices);
        QCOMPARE(faultOf(places({{0, 90}, {50, 90}, {10, 0}})), TooFewVertices);
        QCOMPARE(faultOf(places({{10, 20}, {190, -20}, {50, 50}})), OppositeNeighbours);
        QCOMPARE(faultOf(places({{10, 20}, {50, 50}, {190, -20}})), OppositeNeighbours);
    }

    void findsWhereABowTieCrossesAtAnySize() {
        for (const double size : {20.0, 1e-3, 1e-8}) {
            const Polygon bowTie(places({{-size, -size}, {size, size}, {size, -size}, {-size, size}}),
                                 Side::Smaller);
            const auto crossings = selfCrossings(bowTie, 10);
            QCOMPARE(crossings.size(), 1U);
            QCOMPARE(crossings[0].secondEdge, 2U);
            VERIFY_NEAR(angleBetween(crossings[0].point, Direction()).inRadians(), 0, 1e-15);
        }
    }

    void findsEachCrossingOfAStarOnce() {
        // The regular star {n/k} has n(k − 1) crossings.
        for (const auto& [points, stride] : {std::pair(5U, 2U), {9U, 4U}, {16U, 3U}, {17U, 8U}, {101U, 7U}}) {
            std::vector<Direction> vertices;
            vertices.reserve(points);
            for (unsigned point = 0; point < points; ++point) {
                vertices.emplace_back(LonLat{Angle::degrees(360.0 * point * stride / points), Angle::degrees(50)});
            }
            const Polygon star(vertices, Side::Smaller);
            QCOMPARE(selfCrossings(star, 1000).size(), points * (stride - 1));
            QCOMPARE(selfCrossings(star, 3).size(), 3U);
        }
    }

    void findsACrossingThroughAVertex() {
        const auto crosses = [](const std::vector<Direction>& vertices) {
            return !selfCrossings(Polygon(vertices, Side::Smaller), 1).empty();
        };
        QVERIFY(crosses(places({{-10, 0}, {10, 0}, {10, 10}, {0, 0}, {-10, -10}})));
        QVERIFY(crosses(places({{-9, -9}, {0, 0}, {9, 9}, {9, -9}, {0, 0}, {-9, 9}})));
        QVERIFY(!crosses(places({{0, 0}, {60, 0}, {120, 0}, {180, 0}, {240, 0}, {300, 0}})));
        QVERIFY(!crosses(places({{0, 0}, {0, 90}, {90, 0}, {0, -90}})));
    }
};

QTEST_APPLESS_MAIN(PolygonTest)
#include "polygon_test.moc"
