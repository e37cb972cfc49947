// Cylinders with a well. The expected values are those of discs and of whole cylinders, from the oracle and from
// textbooks. Random scenes with wells are in the tests of sights, faces, means and the matrix.

#include "support/near.h"
#include "support/solid_oracle.h"
#include "support/solid_scenes.h"
#include "support/textbook_factors.h"

#include <steradian/steradian.h>

#include <boost/math/quadrature/gauss_kronrod.hpp>

#include <QTest>

using namespace steradian;
using namespace steradian::test;

namespace {

/// Its mouth is at z = −2, and the bottom of its well at z = 1.
constexpr Cylinder crystal{.radius = 2, .length = 4, .wellRadius = 1, .wellDepth = 3};

double discFrom(const Vec3& eye, double radius, double level) {
    return static_cast<double>(solid_oracle::cylinder(radius, 0, {eye.x, eye.y, eye.z - level}));
}

/// Calls `check(sight, slack)` for the scene as it is, turned, and turned and moved into map coordinates.
template <typename Check>
void inEachFrame(const std::vector<Solid>& solids, const Vec3& eye, const Check& check) {
    check(Sight(Space(solids), {eye}), 1e-14);
    Dice dice(5);
    for (const auto& [shift, slack] : {std::pair(Vec3{}, 1e-13), {Vec3{4e5, 5.4e6, 30}, 1e-7}}) {
        const Rotation turn(dice.pose(), dice.pose());
        std::vector<Solid> turned = solids;
        for (Solid& solid : turned) {
            solid = moved(solid, turn, shift);
        }
        check(Sight(Space(turned), {turn(eye) + shift, turn(northPole())}), slack);
    }
}

/// A sight and a query both give each solid its solid angle.
void verifySolidAngles(const std::vector<Solid>& solids, const Vec3& eye, const std::vector<double>& expected) {
    inEachFrame(solids, eye, [&](const Sight& sight, double slack) {
        for (std::size_t solid = 0; solid < expected.size(); ++solid) {
            SightQuery query(sight.space(), SeenMeasure::SolidAngle, {solid});
            for (const Estimate& found :
                 {sight.seen(solid).solidAngle, query.valuesFrom(std::array{sight.observer()}).front()}) {
                QVERIFY2(
                    std::abs(found.value - expected[solid]) <= found.error + slack &&
                        found.error < 1e3 * slack + 1e-9,
                    qPrintable(QString::asprintf("solid %zu from (%g, %g, %g) is %.17g ± %.2g, not %.17g", solid,
                                                 eye.x, eye.y, eye.z, found.value, found.error, expected[solid])));
            }
        }
    });
}

} // namespace

class WellTest : public QObject {
    Q_OBJECT

private slots:
    void theReleasedMembersCanStillBeBound() {
        Solid solid{Cylinder{2, 4, 0.5}, {1, 2, 3}};
        auto& [form, centre, axis, roll, isOpaque] = solid;
        const auto [radius, length, innerRadius] = std::get<Cylinder>(form);
        QCOMPARE((std::array{radius, length, innerRadius}), (std::array{2.0, 4.0, 0.5}));
        QCOMPARE(centre.y, 2.0);
        QVERIFY(&axis == &solid.axis && &roll == &solid.roll);
        isOpaque = false;
        QVERIFY(!solid.isOpaque);
    }

    void fromTheWellOnlyItsMouthIsOpen() {
        for (const double radius : {2.0, 1.0}) {
            for (const Vec3& eye : std::vector<Vec3>{{}, {0.2, 0.1, 0}, {0.95, 0, -1.95}, {0, 0, 1}, {0.5, 0, 1}}) {
                verifySolidAngles({{Cylinder{radius, 4, 0, 1, 3}}}, eye, {wholeSphere - discFrom(eye, 1, -2)});
            }
        }
        // So close to the rim, the rounding of a move to map coordinates would change the value itself.
        const Vec3 nearRim{0.999, 0, -1.999};
        const Estimate found = Sight(Space({{crystal}}), {nearRim}).seen(0).solidAngle;
        VERIFY_NEAR(found.value, wholeSphere - discFrom(nearRim, 1, -2), std::min(found.error, 1e-10));
        // On the wall, the observer sees past it into the crystal.
        for (const Vec3& eye : std::vector<Vec3>{{1, 0, 0}, {0, -1, 1}}) {
            verifySolidAngles({{crystal}}, eye, {wholeSphere - discFrom(eye, 1, -2)});
        }
        for (const double aside : {0.0, 0.7, 1.0, 1.5}) {
            verifySolidAngles({{crystal}}, {aside, 0, -2}, {2 * pi});
        }
    }

    void theObserverIsInsideOnlyInTheMaterial() {
        using enum Whereabouts;
        for (const auto& each : std::vector<std::pair<Vec3, Whereabouts>>{{{0.5, 0, 0}, Outside},
                                                                          {{0, 0, -2}, Outside},
                                                                          {{1, 0, 0}, OnSurface},
                                                                          {{0.5, 0, 1}, OnSurface},
                                                                          {{1.5, 0, 1}, Inside},
                                                                          {{1, 0, 1.5}, Inside},
                                                                          {{1.5, 0, -1}, Inside}}) {
            inEachFrame({{crystal}}, each.first, [&](const Sight& sight, double /*slack*/) {
                QVERIFY(sight.whereaboutsIn(0) == each.second);
            });
        }
    }

    void fromOutsideItHasTheValueOfTheWholeCylinder() {
        Dice dice(1);
        for (int trial = 0; trial < 30; ++trial) {
            const Vec3 eye = dice.uniform(3, 6) * dice.direction().vector();
            const auto whole = static_cast<double>(solid_oracle::cylinder(2, 4, {eye.x, eye.y, eye.z}));
            verifySolidAngles({{Cylinder{2, 4, 0, trial % 3 == 0 ? 2.0 : 1, 3}}}, eye, {whole});
            VERIFY_NEAR(farFieldOf({crystal}, eye).value_or(FarField()).frontalArea.value,
                        (4 * pi * std::abs(eye.z) + 16 * std::hypot(eye.x, eye.y)) / norm(eye), 1e-13);
        }
    }

    void aBoreGoesOnFromTheBottom() {
        const Solid stepped{Cylinder{2, 4, 0.5, 1, 3}};
        for (const Vec3& eye : std::vector<Vec3>{{}, {0.3, 0, 0.5}}) {
            verifySolidAngles({stepped}, eye, {wholeSphere - discFrom(eye, 1, -2) - discFrom(eye, 0.5, 2)});
        }
        const Vec3 below{0, 0.1, -5};
        verifySolidAngles({stepped}, below, {discFrom(below, 2, -2) - discFrom(below, 0.5, 2)});
        // Through a wide bore, the mouth of a cup is what limits the view.
        const Vec3 above{0.1, 0, 2.5};
        verifySolidAngles({{Cylinder{2, 4, 1.5, 2, 3}}}, above, {discFrom(above, 2, 2) - discFrom(above, 2, -2)});
        const Estimate ring = farFieldOf(stepped, {0, 0, -9}).value_or(FarField()).frontalArea;
        VERIFY_NEAR(ring.value, 3.75 * pi, ring.error);
    }

    void sizesThatLeaveNoWellMakeACylinderOrATube() {
        for (const auto& [given, same] : {std::pair(Cylinder{2, 4, 0, 0, 3}, Cylinder{2, 4}),
                                          {Cylinder{2, 4, 0, 1, 0}, Cylinder{2, 4}},
                                          {Cylinder{2, 4, 1, 1, 3}, Cylinder{2, 4, 1}},
                                          {Cylinder{2, 4, 0.5, 1, 4}, Cylinder{2, 4, 1}},
                                          {Cylinder{2, 4, 0, 1, std::nextafter(4, 0)}, Cylinder{2, 4, 1}}}) {
            QVERIFY(simplified(given) == same);
            QCOMPARE(faceCountOf(given), faceCountOf(same));
            verifySolidAngles({{given}}, {0.2, 0, 0},
                              {Sight(Space({{same}}), {{0.2, 0, 0}}).seen(0).solidAngle.value});
        }
        for (const Cylinder& bad :
             {Cylinder{2, 4, 0, 2.1, 3}, Cylinder{2, 4, 0, 1, 4.1}, Cylinder{2, 4, 0, -1, 3}}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Space({{bad}}));
        }
    }

    void theFormulaHoldsOnlyOnTheAxisOfABlindWell() {
        for (const double z : {-2.0, -0.5, 1.0}) {
            VERIFY_NEAR(closedFormSolidAngle({crystal}, {0, 0, z}).value_or(Estimate()).value,
                        z == -2 ? 2 * pi : wholeSphere - discFrom({0, 0, z}, 1, -2), 1e-14);
        }
        for (const Vec3& eye : std::vector<Vec3>{{0.1, 0, 0}, {0, 0, 1.5}, {0, 0, -3}}) {
            QVERIFY(!closedFormSolidAngle({crystal}, eye));
        }
        QVERIFY(!closedFormSolidAngle({Cylinder{2, 4, 0.5, 1, 3}}, {}));
    }

    void ofSolidsThatFitTheWellTheLaterIsSeen() {
        const Vec3 eye{0.3, 0.2, -1};
        const double mouth = discFrom(eye, 1, -2);
        const Solid lining{Disc{1}, {0, 0, 1}};
        const double bottom = discFrom(eye, 1, 1);
        verifySolidAngles({{crystal}, lining}, eye, {wholeSphere - mouth - bottom, bottom});
        verifySolidAngles({lining, {crystal}}, eye, {0, wholeSphere - mouth});
        // A vial reaches from the bottom to z = 0, and a longer one holds the observer and stands out.
        const double end = discFrom(eye, 1, 0);
        verifySolidAngles({{crystal}, {Cylinder{1, 1}, {0, 0, 0.5}}}, eye, {wholeSphere - mouth - end, end});
        const Solid vial{Cylinder{1, 4}, {0, 0, -1}};
        verifySolidAngles({{crystal}, vial}, eye, {0, wholeSphere});
        verifySolidAngles({vial, {crystal}}, eye, {mouth, wholeSphere - mouth});
    }

    void solidsCutTheWallAndTheBottomOfTheWell() {
        // A ball of radius 1.25 comes out of the wall 0.75 below its centre.
        const Vec3 eye{0, 0, -1.9};
        const double cap = discFrom(eye, 1, 0.05);
        verifySolidAngles({{crystal}, {Ball{1.25}, {0, 0, 0.8}}}, eye,
                          {wholeSphere - discFrom(eye, 1, -2) - cap, cap});
        // A plate goes right through, and a rod comes out of the bottom.
        const double across = discFrom(eye, 1, -1);
        verifySolidAngles({{crystal}, {Rectangle{9, 9}, {0, 0, -1}}}, eye,
                          {wholeSphere - discFrom(eye, 1, -2) - across, across});
        const Vec3 beside{0.6, 0, -1};
        const auto rod = static_cast<double>(solid_oracle::cylinder(0.25, 1, {0.6, 0, -1.5}));
        verifySolidAngles({{crystal}, {Cylinder{0.25, 3}, {0, 0, 1.5}}}, beside,
                          {wholeSphere - discFrom(beside, 1, -2) - rod, rod});
    }

    void itHasItsAreaAndVolume() {
        for (const auto& [cylinder, area, volume] : {std::tuple(crystal, 30 * pi, 13 * pi),
                                                     {Cylinder{2, 4, 0.5, 1, 3}, 30.5 * pi, 12.75 * pi},
                                                     {Cylinder{2, 4, 0, 2, 3}, 36 * pi, 4 * pi}}) {
            const Space space({{cylinder, {1, 2, 3}, Direction::along({1, -2, 0.5})}});
            VERIFY_NEAR(Source::surfaceOf(space, {0}).size().counted.value, area, 3e-7 * area);
            VERIFY_NEAR(Source::volumeOf(space, {0}).size().counted.value, volume, 3e-7 * volume);
        }
        VERIFY_NEAR(Source::volumeOf(Space({{crystal}}), {0}).size().centroid.z, 1.5 / 13, 1e-6);
        // Of a block of source, only what is in the well or outside the crystal is left.
        const SourceSize size = Source::volumeOf(Space({{crystal}, {Cylinder{1.5, 4}, {0, 0, -1}}}), {1}).size();
        VERIFY_NEAR(size.counted.value, 5.25 * pi, 1e-5);
    }

    void aSampleInTheWellMissesOnlyItsMouth() {
        using Rule = boost::math::quadrature::gauss_kronrod<double, 15>;
        const auto overLevel = [](double z) {
            return Rule::integrate([z](double r) { return 2 * r * discFrom({r, 0, z}, 1, -2); }, 0, 1, 0);
        };
        const Source sample = Source::volumeOf(Space({{crystal}, {Cylinder{1, 1}, {0, 0, 0.5}}}), {1});
        const Estimate mean = meansOver(sample, {0}).values[0].solidAngle.value_or(Estimate());
        VERIFY_NEAR(mean.value, wholeSphere - Rule::integrate(overLevel, 0, 1, 0), mean.error);
        QVERIFY(mean.error <= volumeTolerance * wholeSphere);
    }

    void itsCavityHasTheViewFactorsOfCoaxialDiscs() {
        for (const double radius : {2.0, 1.0}) {
            const Solid solid{Cylinder{radius, 4, 0, 1, 3}, {1, 2, 3}, Direction::along({1, -2, 0.5})};
            const ViewFactors matrix = viewFactorsOf(Space({solid}), {}, FaceGrouping::Apart);
            QCOMPARE(matrix.rows.size(), 5U);
            QVERIFY(matrix.isWithinTolerance);
            const ViewFactorRow& wall = matrix.rows[3];
            const ViewFactorRow& bottom = matrix.rows[4];
            const double across = betweenCoaxialDiscs(1, 1, 3);
            VERIFY_NEAR(wall.area, 6 * pi, 1e-9);
            VERIFY_NEAR(bottom.area, pi, 1e-9);
            VERIFY_NEAR(bottom.sky, across, bottom.error);
            VERIFY_NEAR(bottom.factors[3], 1 - across, bottom.error);
            VERIFY_NEAR(wall.factors[4], (1 - across) / 6, wall.error);
            VERIFY_NEAR(wall.factors[3], 1 - (1 - across) / 3, wall.error);
            VERIFY_NEAR(matrix.rows[2].sky, 1, matrix.rows[2].error);
        }
    }

    void aBallInTheWellKeepsReciprocity() {
        const ViewFactors matrix = viewFactorsOf(Space({{crystal}, {Ball{0.4}, {0.2, 0, 0}}}), {},
                                                 FaceGrouping::Apart, {.tolerance = 1e-3});
        const ViewFactorRow& ball = matrix.rows[5];
        for (const std::size_t face : {3U, 4U}) {
            const ViewFactorRow& row = matrix.rows[face];
            QVERIFY(ball.factors[face] > 0.1);
            VERIFY_NEAR(row.area * row.factors[5], ball.area * ball.factors[face],
                        row.area * row.error + ball.area * ball.error);
        }
    }
};

QTEST_APPLESS_MAIN(WellTest)
#include "well_test.moc"
