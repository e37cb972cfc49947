#include "support/near.h"
#include "support/surveys.h"

#include <steradian/lon_lat_box.h>
#include <steradian/lon_lat_polygon.h>
#include <steradian/points_inside.h>
#include <steradian/stop.h>

using namespace steradian;

namespace {

using Flags = std::vector<std::uint8_t>;

LonLat placeAt(double lon, double lat) {
    return {Angle::degrees(lon), Angle::degrees(lat)};
}

Direction at(double lon, double lat) {
    return Direction(placeAt(lon, lat));
}

Region boxOf(double west, double east, double south, double north) {
    return regionOf(
        LonLatBox{Angle::degrees(west), Angle::degrees(east), Angle::degrees(south), Angle::degrees(north)});
}

/// Whether exactly one of the tiles holds each point.
bool divideAmong(const std::vector<Region>& tiles, const std::vector<Direction>& points) {
    Flags claims(points.size());
    for (const Region& tile : tiles) {
        const Flags inside = pointsInside(tile, points);
        std::transform(claims.begin(), claims.end(), inside.begin(), claims.begin(), std::plus());
    }
    return claims == Flags(points.size(), 1);
}

} // namespace

class PointsInsideTest : public QObject {
    Q_OBJECT

private slots:
    void aBoxOverTheDateLineHoldsItsSouthAndWestEdges() {
        const std::vector points{at(180, 0), at(-180, 5), at(170, 0),  at(175, -10), at(170, -10),
                                 at(190, 0), at(175, 20), at(170, 20), at(0, 0),     at(169.999999, 0)};
        QCOMPARE(pointsInside(boxOf(170, -170, -10, 20), points), (Flags{1, 1, 1, 1, 1, 0, 0, 0, 0, 0}));
    }

    void tilesShareNoPointAndLoseNone() {
        std::vector<Direction> points;
        for (int lon = -180; lon <= 360; lon += 5) {
            for (int lat = -90; lat <= 90; lat += 5) {
                points.push_back(at(lon, lat));
            }
        }
        std::vector<Region> boxes;
        std::vector<Region> lonLatTriangles;
        for (int west = 0; west < 360; west += 30) {
            for (int south = -90; south < 90; south += 30) {
                boxes.push_back(boxOf(west, west + 30, south, south + 30));
                for (const LonLat& corner : {placeAt(west + 30, south), placeAt(west, south + 30)}) {
                    const std::array corners{placeAt(west, south), corner, placeAt(west + 30, south + 30)};
                    lonLatTriangles.push_back(regionOf(LonLatPolygon(corners, Side::Smaller)));
                }
            }
        }
        std::vector<Region> octants;
        for (int west = 0; west < 360; west += 90) {
            for (const int pole : {-90, 90}) {
                octants.emplace_back(
                    Polygon(std::array{at(west, 0), at(west + 90, 0), at(0, pole)}, Side::Smaller));
            }
        }
        const Cone cone{at(0, 0), Angle::degrees(30)};
        QVERIFY(divideAmong(boxes, points));
        QVERIFY(divideAmong(lonLatTriangles, points));
        QVERIFY(divideAmong(octants, points));
        QVERIFY(divideAmong({Region(cone), Region(complement(cone))}, points));
    }

    void aRingRoundThePoleHasItsHole() {
        const Region ring = differenceOf(Region(Cone{northPole(), Angle::degrees(30)}),
                                         {Region(Cone{northPole(), Angle::degrees(10)})});
        test::Dice dice(1);
        std::vector points{northPole(), -northPole()};
        Flags expected{0, 0};
        while (points.size() < 20'000) {
            const double lat = dice.uniform(50, 90);
            points.push_back(at(dice.uniform(0, 360), lat));
            expected.push_back(lat > 60 && lat < 80 ? 1 : 0);
        }
        QCOMPARE(pointsInside(ring, points), expected);
    }

    void lonLatEdgesAreFollowedBetweenTheirChords() {
        // The edges are lon = 0, lat = 60 and lat = 20 + lon / 2.
        const std::array corners{placeAt(0, 20), placeAt(80, 60), placeAt(0, 60)};
        test::Dice dice(2);
        std::vector<Direction> points;
        Flags expected;
        while (points.size() < 2000) {
            const double lon = dice.uniform(1, 79);
            const double beside = std::pow(10, dice.uniform(-10, -3));
            for (const double lat : {20 + lon / 2 + beside, 60 - beside, 20 + lon / 2 - beside, 60 + beside}) {
                points.push_back(at(lon, lat));
            }
            expected.insert(expected.end(), {1, 1, 0, 0});
        }
        QCOMPARE(pointsInside(regionOf(LonLatPolygon(corners, Side::Smaller)), points), expected);
    }

    void aCurveIsFollowedBetweenItsChords() {
        const auto ellipse = [](double t, double scale) {
            return Vec3{2 * scale * std::cos(t), scale * std::sin(t), 3};
        };
        const std::array pieces{CurvePiece{[&](double t) { return ellipse(t, 1); }, 0, 2 * pi}};
        const Rotation turn(northPole(), at(100, -40));
        test::Dice dice(3);
        std::vector<Direction> points;
        Flags expected;
        while (points.size() < 2000) {
            const double t = dice.uniform(0, 2 * pi);
            const double beside = std::pow(10, dice.uniform(-10, -4));
            for (const double scale : {1 - beside, 1 + beside}) {
                points.push_back(turn(Direction::along(ellipse(t, scale))));
            }
            expected.insert(expected.end(), {1, 0});
        }
        QCOMPARE(pointsInside(Region(Curve(pieces, Side::Smaller).rotated(turn)), points), expected);
    }

    void aUnionOfManyFieldsHoldsWhatTheirOutlineDoes() {
        std::vector<Region> fields;
        for (const test::Outline& square : test::gridOfSquares(30)) {
            fields.emplace_back(Polygon(square, Side::Smaller));
        }
        // Every third of these lies on an edge between two fields.
        std::vector<Direction> points;
        Flags expected;
        for (int column = -50; column <= 50; ++column) {
            for (int row = -50; row <= 50; ++row) {
                if (std::abs(column) != 45 && std::abs(row) != 45) {
                    points.push_back(test::fromPlane(column / 90.0, row / 90.0));
                    expected.push_back(std::abs(column) < 45 && std::abs(row) < 45 ? 1 : 0);
                }
            }
        }
        QCOMPARE(pointsInside(unionOf(fields), points), expected);
    }

    void theWorkCanBeStopped() {
        const std::stop_source source;
        source.request_stop();
        const StopScope scope(source.get_token());
        const std::vector<Direction> points(10'000);
        QVERIFY_THROWS_EXCEPTION(Stopped, std::ignore = pointsInside(boxOf(0, 10, 0, 10), points));
    }
};

QTEST_APPLESS_MAIN(PointsInsideTest)
#include "points_inside_test.moc"
