#include "support/near.h"
#include "support/random_shapes.h"

#include <steradian/monte_carlo.h>

using namespace steradian;
using test::ShapeDice;

namespace {

constexpr double promised = 1e-10;

Direction at(double lon, double lat) {
    return Direction({Angle::degrees(lon), Angle::degrees(lat)});
}

Region cap(double lon, double lat, double degrees) {
    return Region(Cone{at(lon, lat), Angle::degrees(degrees)});
}

double capArea(double degrees) {
    return 2 * pi * (1 - std::cos(degrees * pi / 180));
}

Region through(const std::vector<Direction>& vertices) {
    return Region(Polygon(vertices, Side::Smaller));
}

Curve circleAsCurve(double theta) {
    const std::array<CurvePiece, 1> pieces{{{[=](double t) {
                                                 return Vec3{std::cos(theta), std::sin(theta) * std::cos(t),
                                                             std::sin(theta) * std::sin(t)};
                                             },
                                             0, 2 * pi}}};
    return {pieces, Side::Left};
}

int cornersOf(const RegionMeasure& measured) {
    int corners = 0;
    for (const std::vector<Stretch>& loop : measured.stretches) {
        for (const Stretch& stretch : loop) {
            corners += stretch.startsAtCorner() ? 1 : 0;
        }
    }
    return corners;
}

void addPlacings() {
    QTest::addColumn<bool>("onGrid");
    QTest::newRow("anywhere") << false;
    QTest::newRow("on the grid") << true;
}

ShapeDice diceFor(unsigned seed) {
    QFETCH(const bool, onGrid);
    return {seed, onGrid ? ShapeDice::Placing::OnGrid : ShapeDice::Placing::Anywhere};
}

} // namespace

class RegionTest : public QObject {
    Q_OBJECT

private slots:
    void aHemisphereTakesWhatAnIntersectionWould_data() { addPlacings(); }
    void aHemisphereTakesWhatAnIntersectionWould() {
        const Rotation none(northPole(), northPole());
        for (unsigned seed = 0; seed < 400; ++seed) {
            ShapeDice dice = diceFor(seed);
            const Region first = dice.shape(none);
            const Region both = unionOf({first, dice.shape(none)});
            const Region region = seed % 2 == 0 ? both : complement(both);
            const Direction pole = seed % 3 == 0 ? -dice.place() : dice.place();
            const Direction normal = dice.place();
            const RegionMeasure whole = measure(region);
            const HemisphereValues found = valuesInHemisphere(
                whole.boundary, whole.solidAngle, [&](const Direction& each) { return contains(region, each); },
                pole, normal);
            const Region inside = intersectionOf({region, Region(Cone{pole, quarterTurn})});
            VERIFY_NEAR(found.solidAngle.value, solidAngle(inside), promised);
            VERIFY_NEAR(found.projectedSolidAngle.value, projectedSolidAngle(inside, normal).value, promised);
        }
    }

    void configurationsMadeOnPurpose() {
        struct Case {
            const char* name;
            Region region;
            double expected;
            std::size_t loops;
            int corners;
            int euler;
        };
        const Region octant = through({at(0, 0), at(90, 0), at(0, 90)});
        const Region a = cap(0, 0, 30);
        const std::vector<Case> cases{
            {"twins", intersectionOf({a, cap(0, 0, 30)}), capArea(30), 1, 0, 1},
            {"less its twin", differenceOf(a, {cap(360, 0, 30)}), 0, 0, 0, 0},
            {"with its complement", unionOf({a, cap(180, 0, 150)}), 4 * pi, 0, 0, 2},
            {"ring", differenceOf(a, {cap(5, 0, 10)}), capArea(30) - capArea(10), 2, 0, 0},
            {"two parts", unionOf({a, cap(90, 0, 10)}), capArea(30) + capArea(10), 2, 0, 2},
            {"a band", complement(unionOf({cap(0, 90, 80), cap(0, -90, 80)})), 4 * pi - 2 * capArea(80), 2, 0, 0},
            {"three holes", complement(unionOf({a, cap(90, 0, 10), cap(180, 0, 10)})),
             4 * pi - capArea(30) - 2 * capArea(10), 3, 0, -1},
            {"an island in a hole", unionOf({complement(a), cap(0, 0, 10)}), 4 * pi - capArea(30) + capArea(10), 2,
             0, 2},
            {"touching outside", intersectionOf({a, cap(50, 0, 20)}), 0, 0, 0, 0},
            {"touching inside", differenceOf(a, {cap(10, 0, 20)}), capArea(30) - capArea(20), 1, 2, 1},
            {"octant of hemispheres", intersectionOf({cap(0, 0, 90), cap(90, 0, 90), cap(0, 90, 90)}), pi / 2, 1, 3,
             1},
            {"three rims through a point", unionOf({cap(0, 0, 90), cap(120, 0, 90), cap(240, 0, 90)}), 4 * pi, 0, 0,
             2},
            {"shared edge", unionOf({octant, through({at(0, 0), at(90, 0), at(0, -90)})}), pi, 1, 2, 1},
            {"partly shared edge", unionOf({octant, through({at(45, 0), at(135, 0), at(0, -90)})}), pi, 1, 6, 1},
            {"rim through two vertices", intersectionOf({octant, cap(0, 90, 90)}), pi / 2, 1, 3, 1},
            {"axis at a vertex", intersectionOf({octant, a}), capArea(30) / 4, 1, 3, 1},
            {"nothing and all", differenceOf(cap(0, 0, 180), {cap(0, 0, 0)}), 4 * pi, 0, 0, 2}};
        for (const Case& each : cases) {
            const RegionMeasure measured = measure(each.region);
            const QString found = QString("%1: %2 loops, %3 corners, χ %4")
                                      .arg(each.name)
                                      .arg(measured.boundary.size())
                                      .arg(cornersOf(measured))
                                      .arg(measured.eulerCharacteristic);
            VERIFY_NEAR(measured.solidAngle.value, each.expected, 1e-14);
            QCOMPARE(found, QString("%1: %2 loops, %3 corners, χ %4")
                                .arg(each.name)
                                .arg(each.loops)
                                .arg(each.corners)
                                .arg(each.euler));
            VERIFY_NEAR(2 * pi * each.euler - measured.totalTurn.value - measured.totalBending.value, each.expected,
                        1e-13);
        }
    }

    void theLawsOfSetsHold_data() { addPlacings(); }
    void theLawsOfSetsHold() {
        test::Dice dice(1);
        const unsigned scenes = qEnvironmentVariableIsSet("STERADIAN_LONG_RUN") ? 200'000 : 4000;
        for (unsigned seed = 0; seed < scenes; ++seed) {
            const auto three = [&](const Rotation& rotation) {
                ShapeDice shapes = diceFor(seed);
                return std::array{shapes.shape(rotation), shapes.shape(rotation), shapes.shape(rotation)};
            };
            const auto [a, b, c] = three(Rotation::none());
            const auto [turnedA, turnedB, turnedC] = three(Rotation::ofAxesTo(dice.pose()));
            const auto sides = [](const Region& left, const Region& right) {
                return solidAngle(left) - solidAngle(right);
            };
            const Region nested = differenceOf(unionOf({a, b}), {c});
            const std::array<double, 6> residuals{
                sides(a, intersectionOf({a, b})) - sides(unionOf({a, b}), b),
                sides(complement(unionOf({a, b, c})),
                      intersectionOf({complement(a), complement(b), complement(c)})),
                solidAngle(complement(intersectionOf({a, b, c}))) + solidAngle(intersectionOf({c, a, b})) - 4 * pi,
                sides(unionOf({a, b}), nested) - solidAngle(intersectionOf({c, unionOf({b, a})})),
                sides(nested, differenceOf(unionOf({turnedB, turnedA}), {turnedC})),
                measure(nested).solidAngle.error};
            for (std::size_t law = 0; law < residuals.size(); ++law) {
                QVERIFY2(std::abs(residuals.at(law)) <= promised,
                         qPrintable(QString("seed %1, law %2: %3").arg(seed).arg(law).arg(residuals.at(law))));
            }
        }
    }

    void eq3HoldsWithTheCountedLoops_data() { addPlacings(); }

    void eq3HoldsWithTheCountedLoops() {
        for (unsigned seed = 0; seed < 4000; ++seed) {
            ShapeDice shapes = diceFor(seed);
            const auto next = [&] { return shapes.shape(Rotation::none()); };
            const RegionMeasure measured =
                measure(differenceOf(unionOf({next(), next(), next()}), {next(), next()}));
            const double byEq3 =
                2 * pi * measured.eulerCharacteristic - measured.totalTurn.value - measured.totalBending.value;
            QVERIFY2(std::abs(byEq3 - measured.solidAngle.value) < 1e-6,
                     qPrintable(QString("seed %1: %2 for %3").arg(seed).arg(byEq3).arg(measured.solidAngle.value)));
        }
    }

    void whatIsMeasuredIsWhatIsInside_data() { addPlacings(); }
    void whatIsMeasuredIsWhatIsInside() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            ShapeDice shapes = diceFor(seed);
            const auto next = [&] { return shapes.shape(Rotation::none()); };
            const Region region = unionOf({intersectionOf({next(), next()}), differenceOf(next(), {next()})});
            const Tally tally{countHits(region, Seed{seed}, 0, 40'000), 40'000};
            VERIFY_NEAR(solidAngle(region), tally.estimate(), 6 * tally.standardError());
        }
    }

    void twoConesAgreeWithEq45_data() { addPlacings(); }
    void twoConesAgreeWithEq45() {
        ShapeDice shapes = diceFor(9);
        for (int trial = 0; trial < 5000; ++trial) {
            const ConePair pair{shapes.cone(), shapes.cone()};
            VERIFY_NEAR(solidAngle(intersectionOf({Region(pair.first), Region(pair.second)})), solidAngle(pair),
                        1e-13);
        }
    }

    void almostTangentAndAlmostEqualRimsAgreeWithEq45() {
        test::Dice dice(4);
        for (int trial = 0; trial < 20'000; ++trial) {
            const double scale = trial % 2 == 0 ? 1 : dice.logUniform(1e-6, 1);
            const Pose pose = dice.pose();
            const Angle nudge = Angle::radians(dice.sign() * dice.logUniform(1e-17, 1e-6 * scale));
            const Angle first = scale * dice.angle(0.5, 1.5);
            const Angle second =
                trial % 3 == 0 ? first + dice.uniform(-1, 1) * nudge : scale * dice.angle(0.5, 1.5);
            const ConePair pair{
                {pose.position(), first},
                {pose.ahead(tangentAngles(first, second).at(static_cast<std::size_t>(dice.below(2))) + nudge),
                 second}};
            const Region third(Cone{pose.turned(dice.angle(0, 6)).ahead(first), scale * dice.angle(0.5, 1.5)});
            const Region both = intersectionOf({Region(pair.first), Region(pair.second)});
            const double sum = solidAngle(intersectionOf({both, third})) + solidAngle(differenceOf(both, {third}));
            VERIFY_NEAR(sum, solidAngle(pair), std::min(promised, 1e-7 * solidAngle(pair.first)));
        }
    }

    void boundariesThatAlmostCoincideStayConsistent() {
        // Grid scenes, with each shape moved by anything from one rounding to a million.
        test::Dice dice(6);
        const unsigned scenes = qEnvironmentVariableIsSet("STERADIAN_LONG_RUN") ? 200'000 : 4000;
        for (unsigned seed = 0; seed < scenes; ++seed) {
            const double nudge = dice.logUniform(1e-16, 1e-10);
            const auto moved = [&](unsigned shape) {
                const Pose pose = dice.pose();
                return ShapeDice(shape, ShapeDice::Placing::OnGrid)
                    .shape({pose, pose.advanced(Angle::radians(nudge))});
            };
            const Region a = moved(seed);
            const Region b = unionOf({moved(seed), moved(seed + 1)});
            const Region c = moved(seed + 2);
            const Region both = intersectionOf({a, b});
            const double residual = solidAngle(intersectionOf({both, c})) + solidAngle(differenceOf(both, {c})) +
                                    solidAngle(differenceOf(a, {b})) - solidAngle(a);
            QVERIFY2(std::abs(residual) <= promised,
                     qPrintable(QString("seed %1, nudge %2: %3").arg(seed).arg(nudge).arg(residual)));
        }
    }

    void almostEqualCapsActAsOne() {
        // About a tolerance apart, A can coincide with B and B with C, but not A with C.
        test::Dice dice(7);
        for (int scene = 0; scene < 3000; ++scene) {
            const double degrees = 15.0 * (1 + dice.below(11));
            const Pose centre = dice.pose();
            const double spread = dice.logUniform(5e-15, 3e-12);
            std::vector<Region> caps;
            for (int copy = 3 + dice.below(8); copy > 0; --copy) {
                const Angle aside = Angle::radians(dice.logUniform(2e-15, spread));
                caps.emplace_back(Cone{centre.turned(dice.angle(0, 2 * pi)).ahead(aside), Angle::degrees(degrees)});
            }
            VERIFY_NEAR(solidAngle(unionOf(caps)), capArea(degrees), promised);
            VERIFY_NEAR(solidAngle(intersectionOf(caps)), capArea(degrees), promised);
            VERIFY_NEAR(solidAngle(differenceOf(caps[0], {caps[1], caps[2]})), 0, promised);
        }
    }

    void aCurveCountsAsTheConeThatItTraces() {
        test::Dice dice(2);
        for (int trial = 0; trial < 30; ++trial) {
            const double theta = dice.uniform(0.1, 2.5);
            const Cone traced{Direction(), Angle::radians(theta)};
            Cone other{dice.direction(), dice.angle(0.2, 2.5)};
            if (trial < 6) { // The same rim, or one inside the reach of the chords.
                other = {Direction(), Angle::radians(theta - trial * 1e-6)};
            } else if (trial < 12) { // Tangent.
                other = {Pose::facingNorth(Direction()).turned(dice.angle(0, 6)).ahead(Angle::radians(theta + 0.3)),
                         Angle::radians(0.3)};
            }
            const Estimate value =
                measure(intersectionOf({Region(circleAsCurve(theta)), Region(other)})).solidAngle;
            VERIFY_NEAR(value.value, solidAngle(ConePair{traced, other}), std::min(1e-7, value.error));
        }
        const Curve turned = circleAsCurve(1).rotated({northPole(), at(90, 50)});
        VERIFY_NEAR(solidAngle(differenceOf(Region(circleAsCurve(1)), {Region(turned)})), 0, 1e-7);
    }

    void aLoopThatCrossesItselfHasItsEvenOddValue() {
        // Two octants that meet at a vertex, and the same with a doubled edge, which bounds nothing.
        VERIFY_NEAR(
            solidAngle(evenOddRegion(Polygon(
                std::array{at(0, 0), at(90, 0), at(0, 90), at(-90, 0), at(180, 0), at(0, 90)}, Side::Left))),
            pi, 1e-14);
        VERIFY_NEAR(
            solidAngle(evenOddRegion(Polygon(std::array{at(0, 0), at(120, 0), at(90, 0), at(0, 90)}, Side::Right))),
            pi / 2, 1e-14);

        // Viviani's curve: each lobe is π − 2.
        const std::array<CurvePiece, 1> viviani{
            {{[](double t) { return Vec3{1 + std::cos(t), std::sin(t), 2 * std::sin(t / 2)}; }, 1, 1 + 4 * pi}}};
        VERIFY_NEAR(solidAngle(evenOddRegion(Curve(viviani, Side::Smaller))), 2 * (pi - 2), 1e-7);
    }

    void aPolygonInSpaceIsCheckedForCrossings() {
        // A window of 3 by 2 from a distance of 4, and the same corners in the order of a bow tie.
        std::array<Vec3, 4> corners{{{5, 0.5, 2}, {5, 3.5, 2}, {5, 3.5, 4}, {5, 0.5, 4}}};
        const Vec3 observer{1, 2, 3};
        const CheckedSolidAngle window = checkedSolidAngle(polygonThrough(corners, observer));
        VERIFY_NEAR(window.solidAngle.value, 4 * std::asin(1.5 / std::hypot(1.5, 4) / std::hypot(1, 4)), 1e-14);
        QVERIFY(!window.crossing);

        corners = {{{3, -1, -1}, {3, 1, 1}, {3, 1, -1}, {3, -1, 1}}};
        const CheckedSolidAngle bowTie = checkedSolidAngle(polygonThrough(corners));
        VERIFY_NEAR(bowTie.solidAngle.value, 2 * std::asin(0.1), 1e-14);
        VERIFY_NEAR(bowTie.crossing.value().point.vector().x, 1, 1e-15);
        QVERIFY_THROWS_EXCEPTION(InvalidPolygon, std::ignore = polygonThrough(corners, corners[2]));
    }

    void aRingsBoundaryIsItsTwoRims() {
        VERIFY_NEAR(length(boundary(differenceOf(cap(0, 0, 90), {cap(0, 0, 30)}))), 3 * pi, 1e-14);
    }

    void sharedOperandsAreLookedAtOnce() {
        Region region = unionOf({cap(0, 0, 30), cap(90, 0, 20)});
        for (int depth = 0; depth < 64; ++depth) {
            region = unionOf({region, intersectionOf({region, region})});
        }
        VERIFY_NEAR(solidAngle(region), capArea(30) + capArea(20), 1e-14);
        QVERIFY(contains(region, Direction()));
    }
};

QTEST_APPLESS_MAIN(RegionTest)
#include "region_test.moc"
