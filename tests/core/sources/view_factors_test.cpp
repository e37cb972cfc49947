#include "support/near.h"
#include "support/solid_scenes.h"
#include "support/textbook_factors.h"

#include <steradian/steradian.h>

#include <QTest>

using namespace steradian;
using namespace steradian::test;

namespace {

struct SidedScene {
    std::vector<Solid> solids;
    std::vector<SolidSide> sides;

    /// One ball, however small, makes each row a mean of point values.
    void addSpeck() {
        solids.push_back({Ball{1e-9}, {9, 9, 9}});
        sides.push_back(SolidSide::Front);
    }

    [[nodiscard]] ViewFactors matrix(FaceGrouping grouping, const Effort& effort = {}) const {
        return viewFactorsOf(Space(solids), sides, grouping, effort);
    }
};

SidedScene randomSidedScene(Dice& dice, Layout layout, Forms forms, int count) {
    SidedScene scene;
    for (int solid = 0; solid < count; ++solid) {
        scene.solids.push_back(randomSolid(dice, layout, forms));
        scene.sides.push_back(static_cast<SolidSide>(dice.below(4) % 3));
    }
    return scene;
}

/// It has only the rows of the first, and may have more.
void verifySameRows(const ViewFactors& one, const ViewFactors& other, double slack, int seed) {
    for (std::size_t row = 0; row < one.rows.size(); ++row) {
        const ViewFactorRow& a = one.rows[row];
        const ViewFactorRow& b = other.rows[row];
        double worst = std::max(std::abs(a.sky - b.sky), std::abs(a.backs - b.backs));
        for (std::size_t column = 0; column < one.rows.size(); ++column) {
            worst = std::max(worst, std::abs(a.factors[column] - b.factors[column]));
        }
        QVERIFY2(
            worst <= a.error + b.error && std::abs(a.area - b.area) <= slack * (a.area + 1e-3),
            qPrintable(QString::asprintf("seed %d, row %zu: off by %g with errors %g and %g, areas %.9g and %.9g",
                                         seed, row, worst, a.error, b.error, a.area, b.area)));
    }
}

int matricesToTry(int usual) {
    return qEnvironmentVariableIsSet("STERADIAN_LONG_RUN") ? 10 * usual : usual;
}

TriangleMesh withSixDecimals(const std::vector<Vec3>& corners, const Rotation& turn) {
    std::vector<Vec3> vertices;
    for (const Vec3& corner : corners) {
        const Vec3 place = 1e6 * turn(corner);
        vertices.push_back(Vec3{std::round(place.x), std::round(place.y), std::round(place.z)} / 1e6);
    }
    FaceList faces;
    faces.add(std::array{0U, 1U, 2U, 3U});
    return {vertices, faces};
}

} // namespace

class ViewFactorsTest : public QObject {
    Q_OBJECT

private slots:
    void oneBoxIsARoom() {
        const ViewFactors room = SidedScene{
            {{Cuboid{{5, 4, 3}}, {4e5, 5.4e6, 0}, Direction::along({1, 2, 3})}},
            {SolidSide::Back}}.matrix(FaceGrouping::Apart);
        QCOMPARE(room.rows.size(), 6U);
        QVERIFY(room.isWithinTolerance);
        const ViewFactorRow& floor = room.rows[4];
        VERIFY_NEAR(floor.area, 20, 1e-9);
        VERIFY_NEAR(floor.factors[5], betweenParallelRectangles({5, 4}, {5, 4}, 3), floor.error);
        VERIFY_NEAR(floor.factors[0], betweenPerpendicularRectangles(5, 3, 4), floor.error);
        VERIFY_NEAR(floor.factors[3], betweenPerpendicularRectangles(4, 3, 5), floor.error);
        QVERIFY(floor.factors[4] == 0 && floor.sky == 0 && floor.backs == 0);
    }

    void aCanHasTheValuesOfCoaxialDiscs() {
        const ViewFactors can = SidedScene{{{Cylinder{2, 3}}}, {SolidSide::Back}}.matrix(FaceGrouping::Apart);
        const double across = betweenCoaxialDiscs(2, 2, 3);
        QVERIFY(can.isWithinTolerance);
        VERIFY_NEAR(can.rows[2].area, 12 * pi, 1e-9);
        VERIFY_NEAR(can.rows[0].factors[1], across, can.rows[0].error);
        VERIFY_NEAR(can.rows[2].factors[0], (1 - across) / 3, can.rows[2].error);
        VERIFY_NEAR(can.rows[2].factors[2], 1 - 2 * (1 - across) / 3, can.rows[2].error);
    }

    /// Shapiro (1983) gives 0.11562061 for two unit squares with a smaller one between them.
    void aSquareShadesTwoOthers() {
        const ViewFactors found = SidedScene{
            {{Rectangle{1, 1}}, {Rectangle{1, 1}, {0, 0, 1}}, {Rectangle{0.5, 0.5}, {0, 0, 0.75}}},
            {SolidSide::Front, SolidSide::Back,
             SolidSide::Front}}.matrix(FaceGrouping::Together);
        VERIFY_NEAR(found.rows[0].factors[1], 0.11562061, 2e-8);
        // The first meets only the back of the small one.
        QCOMPARE(found.rows[0].factors[2], 0.0);
        VERIFY_NEAR(found.rows[0].backs, betweenParallelRectangles({1, 1}, {0.5, 0.5}, 0.75), found.rows[0].error);
        QCOMPARE(found.rows[0].mostBacksOn, 2U);
    }

    void aSpeckOnAWideGroundKeepsItsDigits() {
        const ViewFactors found = viewFactorsOf(
            Space({{Rectangle{0.01, 0.01}, {0, 0, 1}, Direction::along({0, 0, -1})}, {Rectangle{100, 100}}}));
        QVERIFY(found.isWithinTolerance);
        VERIFY_NEAR(found.rows[0].factors[1], betweenParallelRectangles({0.01, 0.01}, {100, 100}, 1),
                    found.rows[0].error + 1e-11);
    }

    void aWindowWithSixDecimalsLiesInItsWall() {
        Dice dice(1);
        for (int scene = 0; scene < 20; ++scene) {
            const Rotation turn = Rotation::ofAxesTo(dice.pose());
            const std::vector<Solid> solids{
                {ScaledMesh{withSixDecimals({{0, 0, 0}, {5, 0, 0}, {5, 4, 0}, {0, 4, 0}}, turn)}},
                {ScaledMesh{withSixDecimals({{0, 0, 0}, {0, 4, 0}, {0, 4, 3}, {0, 0, 3}}, turn)}},
                {ScaledMesh{withSixDecimals({{0, 0, 0}, {0, 4, 0}, {0, 4, 1}, {0, 0, 1}}, turn)}}};
            const ViewFactorRow floor = viewFactorsOf(Space(solids, Rounding{1e-6})).rows[0];
            QVERIFY(floor.error <= surfaceTolerance);
            VERIFY_NEAR(floor.factors[2], betweenPerpendicularRectangles(5, 1, 4), 1e-6);
            VERIFY_NEAR(floor.factors[1],
                        betweenPerpendicularRectangles(5, 3, 4) - betweenPerpendicularRectangles(5, 1, 4), 1e-6);
        }
    }

    void aRoundTableTopAndARingAgreeWithTheMeans() {
        SidedScene scene{{{Cuboid{{5, 4, 3}}}, {Disc{0.6}, {1, 0.5, -0.7}}, {Disc{0.5, 0.3}, {-1, 0, -1.5}}},
                         {SolidSide::Back, SolidSide::Both, SolidSide::Front}};
        const ViewFactors found = scene.matrix(FaceGrouping::Apart, {.tolerance = 3e-4});
        QVERIFY(found.isWithinTolerance);
        VERIFY_NEAR(found.rows[4].area, 20 - pi * 0.16, 20 * found.rows[4].error);
        scene.addSpeck();
        verifySameRows(found, scene.matrix(FaceGrouping::Apart, {.tolerance = 5e-4}), 1e-4, 0);
    }

    /// One is in the floor and one in the ceiling of a turned room at map coordinates.
    void roundWindowsHaveTheValueOfCoaxialDiscs() {
        SidedScene scene{{{Cuboid{{5, 4, 3}}}, {Disc{0.5}, {1, 0.3, -1.5}}, {Disc{0.8}, {1, 0.3, 1.5}}},
                         {SolidSide::Back, SolidSide::Front, SolidSide::Back}};
        Dice dice(3);
        const Rotation turn = Rotation::ofAxesTo(dice.pose());
        for (Solid& solid : scene.solids) {
            solid = moved(solid, turn, {4e5, 5.4e6, 30});
        }
        const ViewFactors found = scene.matrix(FaceGrouping::Apart, {.tolerance = 5e-6});
        QVERIFY(found.isWithinTolerance);
        const ViewFactorRow& floor = found.rows[4];
        const ViewFactorRow& lower = found.rows[6];
        VERIFY_NEAR(lower.factors[7], betweenCoaxialDiscs(0.5, 0.8, 3), lower.error);
        VERIFY_NEAR(floor.area, 20 - pi / 4, 20 * floor.error);
        // Each window and what is left round it make up a whole rectangle.
        VERIFY_NEAR(floor.area * (floor.factors[5] + floor.factors[7]) +
                        lower.area * (lower.factors[5] + lower.factors[7]),
                    20 * betweenParallelRectangles({5, 4}, {5, 4}, 3), 40 * floor.error + 2 * lower.error);
    }

    /// No corner of a polygon would reach into the box.
    void aDiscThatDipsIntoABoxLosesThatSegment() {
        constexpr double depth = 5e-4;
        const Space space({{Disc{1}}, {Cuboid{}, {1.5 - depth, 0.1, 0}}});
        const double half = std::acos(1 - depth);
        VERIFY_NEAR(viewFactorsOf(space, {}, FaceGrouping::Together, {.tolerance = 1e-4}).rows[0].area,
                    pi - (half - std::sin(2 * half) / 2), 2e-6);
    }

    /// The means share no code with the sum over edges but for the rules of what is left out.
    void theSumOverEdgesAgreesWithTheMeans() {
        for (int seed = 0; seed < matricesToTry(20); ++seed) {
            Dice dice(static_cast<unsigned>(seed));
            SidedScene scene = randomSidedScene(dice, seed % 2 == 0 ? Layout::Grid : Layout::Free, Forms::Flat, 3);
            const ViewFactors byEdges = scene.matrix(FaceGrouping::Together);
            QVERIFY(byEdges.isWithinTolerance);
            scene.addSpeck();
            verifySameRows(byEdges, scene.matrix(FaceGrouping::Together, {.tolerance = 2e-4}), 1e-4, seed);
        }
    }

    void aRigidMoveChangesNothing() {
        for (int seed = 0; seed < matricesToTry(60); ++seed) {
            Dice dice(static_cast<unsigned>(seed));
            SidedScene scene = randomSidedScene(dice, seed % 4 != 0 ? Layout::Grid : Layout::Free, Forms::Flat, 5);
            const ViewFactors before = scene.matrix(FaceGrouping::Apart);
            const Rotation turn = Rotation::ofAxesTo(dice.pose());
            for (Solid& solid : scene.solids) {
                solid = moved(solid, turn, seed % 3 == 0 ? Vec3{4e5, 5.4e6, 30} : Vec3{1, 2, 3});
            }
            verifySameRows(before, scene.matrix(FaceGrouping::Apart), 1e-5, seed);
        }
    }

    /// As means, the two entries of a pair come from integrals over different surfaces.
    void entriesThatAreFoundApartAreReciprocal() {
        for (int seed = 0; seed < matricesToTry(16); ++seed) {
            Dice dice(static_cast<unsigned>(seed));
            SidedScene scene = randomSidedScene(dice, seed % 2 == 0 ? Layout::Grid : Layout::Free, Forms::All, 3);
            // No solid is then a body, whose inside would be met by rays but send none.
            scene.sides.assign(3, SolidSide::Both);
            scene.addSpeck();
            const std::vector<ViewFactorRow> rows =
                scene.matrix(FaceGrouping::Together, {.tolerance = 1e-3, .mostPoints = 2500}).rows;
            for (std::size_t one = 0; one < 3; ++one) {
                QVERIFY(rows[one].error <= 0.1);
                for (std::size_t other = 0; other < one; ++other) {
                    VERIFY_NEAR(rows[one].area * rows[one].factors[other],
                                rows[other].area * rows[other].factors[one],
                                1.1 * (rows[one].area * rows[one].error + rows[other].area * rows[other].error));
                }
            }
        }
    }

    void anyNumberOfThreadsGivesTheSameDigits() {
        Dice dice(7);
        const SidedScene scene = randomSidedScene(dice, Layout::Free, Forms::Flat, 6);
        const ViewFactors one = scene.matrix(FaceGrouping::Apart, {.threads = 1});
        const ViewFactors four = scene.matrix(FaceGrouping::Apart, {.threads = 4});
        for (std::size_t row = 0; row < one.rows.size(); ++row) {
            QVERIFY(one.rows[row].factors == four.rows[row].factors);
        }
    }

    void tooManyRowsAreRefused() {
        QVERIFY_THROWS_EXCEPTION(std::length_error, (void)viewFactorsOf(Space({{ScaledMesh{wavyTorus(5000)}}}), {},
                                                                        FaceGrouping::Apart));
        QVERIFY(viewFactorsOf(Space()).rows.empty());
    }
};

QTEST_APPLESS_MAIN(ViewFactorsTest)
#include "view_factors_test.moc"
