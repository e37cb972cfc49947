// Openings, against closed forms, against walls that are built of four rectangles, and against rays.

#include "support/near.h"
#include "support/solid_scenes.h"
#include "support/textbook_factors.h"

#include <steradian/steradian.h>

#include <QTest>

using namespace steradian;
using namespace steradian::test;

namespace {

Solid opening(Solid solid) {
    solid.isOpening = true;
    return solid;
}

/// A level rectangle from x[0] to x[1] and from y[0] to y[1].
struct LevelPlate {
    std::array<double, 2> x;
    std::array<double, 2> y;
    double z;

    [[nodiscard]] Solid solid() const {
        return {Rectangle{x[1] - x[0], y[1] - y[0]}, {(x[0] + x[1]) / 2, (y[0] + y[1]) / 2, z}};
    }
    [[nodiscard]] double solidAngleFrom(const Vec3& eye) const {
        const auto corner = [&](std::size_t i, std::size_t j) {
            const Vec3 way = Vec3{x.at(i), y.at(j), z} - eye;
            return std::atan(way.x * way.y / (std::abs(way.z) * norm(way)));
        };
        return corner(0, 0) + corner(1, 1) - corner(0, 1) - corner(1, 0);
    }
    /// What is left of it round a hole.
    [[nodiscard]] std::vector<Solid> round(const LevelPlate& hole) const {
        return {LevelPlate{{x[0], hole.x[0]}, y, z}.solid(), LevelPlate{{hole.x[1], x[1]}, y, z}.solid(),
                LevelPlate{hole.x, {y[0], hole.y[0]}, z}.solid(), LevelPlate{hole.x, {hole.y[1], y[1]}, z}.solid()};
    }
};

const LevelPlate wall{{-3, 3}, {-3, 3}, 3};
const LevelPlate window{{0, 1}, {-1, 1.5}, 3};
const Vec3 usualEye{0.3, 0.2, 0.1};

/// With this effort, only the sum over edges can bring a matrix within the tolerance.
const Effort withoutMeans{.mostPoints = 1};

const Rotation& someTurn() {
    static const Rotation turn =
        Rotation::ofAxesTo(Pose::facingNorth(Direction::along({1, 2, 3})).turned(Angle::degrees(37)));
    return turn;
}

std::vector<Solid> allMoved(std::vector<Solid> solids, const Vec3& shift) {
    for (Solid& solid : solids) {
        solid = moved(solid, someTurn(), shift);
    }
    return solids;
}

double discFromAxis(double radius, double height) {
    return 2 * pi * (1 - height / std::hypot(radius, height));
}

/// The first solid has that value, seen and unobstructed, in a Sight and in a query, in any frame.
void verifyFirstSolid(const std::vector<Solid>& solids, const Vec3& eye, double expected) {
    const Vec3 map{5e5, 5.7e6, 40};
    for (const auto& [placed, position, tolerance] :
         {std::tuple(solids, eye, 1e-12), std::tuple(allMoved(solids, {}), someTurn()(eye), 1e-12),
          std::tuple(allMoved(solids, map), someTurn()(eye) + map, 1e-7)}) {
        const Space space(placed);
        const Observer observer{position};
        const Sight sight(space, observer);
        VERIFY_NEAR(sight.seen(0).solidAngle.value, expected, tolerance);
        VERIFY_NEAR(sight.unobstructedSolidAngle(0).value, expected, tolerance);
        SightQuery query(space, SeenMeasure::SolidAngle, {0});
        VERIFY_NEAR(query.valuesFrom({&observer, 1})[0].value, expected, tolerance);
    }
}

/// On a grid, so that the openings lie on faces, straddle edges and overlap.
std::vector<Solid> randomPiercedSolids(Dice& dice, Forms forms) {
    std::vector<Solid> solids;
    for (int count = 0; count < 3; ++count) {
        const Solid host = solids.emplace_back(randomSolid(dice, Layout::Grid, forms));
        for (const double side : {1.0, -1.0, 1.0}) {
            const SolidForm form = forms == Forms::Flat || dice.below(2) == 0
                                       ? SolidForm(Rectangle{1.0 + dice.below(2), 1})
                                       : SolidForm(Disc{0.75, 0.25 * dice.below(2)});
            const Vec3 place{0.5 * dice.below(4), 0.5 * dice.below(3), side * boundsOf(host).halfSize.z};
            solids.push_back(opening({form, host.centre + axesOf(host).toWorld(place), host.axis, host.roll}));
        }
    }
    return solids;
}

int piercedScenesToTry(int usual) {
    return qEnvironmentVariableIsSet("STERADIAN_LONG_RUN") ? 20 * usual : usual;
}

} // namespace

class OpeningsTest : public QObject {
    Q_OBJECT

private slots:
    void aWallLosesItsHoles() {
        const double whole = wall.solidAngleFrom(usualEye);
        const auto angleOf = [](const LevelPlate& plate) { return plate.solidAngleFrom(usualEye); };
        verifyFirstSolid({wall.solid(), opening(window.solid())}, usualEye, whole - angleOf(window));

        const LevelPlate overlapping{{0.5, 2}, {1, 2}, 3};
        verifyFirstSolid({wall.solid(), opening(window.solid()), opening(overlapping.solid())}, usualEye,
                         whole - angleOf(window) - angleOf(overlapping) + angleOf({{0.5, 1}, {1, 1.5}, 3}));

        const LevelPlate straddling{{2, 5}, {0, 1}, 3};
        verifyFirstSolid({wall.solid(), opening(straddling.solid())}, usualEye,
                         whole - angleOf({{2, 3}, {0, 1}, 3}));

        verifyFirstSolid({wall.solid(), opening({Disc{1, 0.4}, {0.3, 0.2, 3}})}, usualEye,
                         whole - discFromAxis(1, 2.9) + discFromAxis(0.4, 2.9));
        verifyFirstSolid({wall.solid(), opening(wall.solid())}, usualEye, 0);
    }

    void onlyEarlierSurfacesArePierced() {
        const LevelPlate left{{-3, 0.5}, {-3, 3}, 3};
        const LevelPlate right{{0.5, 3}, {-3, 3}, 3};
        const LevelPlate pane{{0, 1}, {1, 1.5}, 3};
        const Space space({left.solid(), right.solid(), opening(window.solid()), pane.solid()});
        QCOMPARE(solidsPiercedBy(space, 2), (std::vector<std::size_t>{0, 1}));
        const Sight sight(space, {usualEye});
        const double open = window.solidAngleFrom(usualEye) - pane.solidAngleFrom(usualEye);
        VERIFY_NEAR(sight.seen(3).solidAngle.value, pane.solidAngleFrom(usualEye), 1e-12);
        VERIFY_NEAR(sight.seen(2).solidAngle.value, open, 1e-12);
        VERIFY_NEAR(sight.sky().solidAngle.value, wholeSphere - wall.solidAngleFrom(usualEye) + open, 1e-12);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Space({opening({Ball{1}})}));
    }

    void aClosedSolidIsSeenThroughTwoHoles() {
        const Solid thick{Cuboid{{6, 6, 1}}, {0, 0, 3.5}};
        const LevelPlate far{window.x, window.y, 4};
        const double whole = wall.solidAngleFrom(usualEye);
        verifyFirstSolid({thick, opening(window.solid())}, usualEye, whole);
        verifyFirstSolid({thick, opening(window.solid()), opening(far.solid())}, usualEye,
                         whole - far.solidAngleFrom(usualEye));
        verifyFirstSolid(
            {{Cylinder{2, 1}, {0, 0, 3.5}}, opening({Disc{1}, {0, 0, 3}}), opening({Disc{1}, {0, 0, 4}})}, {},
            discFromAxis(2, 3) - discFromAxis(1, 4));

        QVERIFY(isDeadEnd(Space({thick, opening(window.solid())}), 1, 0));
        QVERIFY(!isDeadEnd(Space({thick, opening(window.solid()), opening(far.solid())}), 1, 0));
        QVERIFY(!isDeadEnd(Space({wall.solid(), opening(window.solid())}), 1, 0));
    }

    void aRoomWithASkylightStaysClosed() {
        const std::vector<Solid> solids{{Cuboid{{6, 6, 6}}}, opening(window.solid())};
        verifyFirstSolid(solids, usualEye, wholeSphere - window.solidAngleFrom(usualEye));
        const Space space(solids);
        QCOMPARE(Sight(space, {usualEye}).whereaboutsIn(0), Whereabouts::Inside);
        QCOMPARE(SightQuery(space, SeenMeasure::SolidAngle, {}).surroundingsOf({usualEye}).inside,
                 std::vector<std::size_t>{0});
        QVERIFY(holdsPoint(space, 0, usualEye) && !holdsPoint(space, 0, {0.5, 0, 4}));
        const std::optional<RayHit> hit = space.firstHit({0.5, 0, 5}, Direction::along({0, 0, -1}),
                                                         [](const RayHit& each) { return each.solid == 0; });
        QCOMPARE(hit.value_or(RayHit()).distance, 8.0);

        // From in the hole, and from beside it on the roof.
        verifyFirstSolid(solids, {0.5, 0, 3}, 2 * pi);
        verifyFirstSolid(solids, {2, 0, 3}, 2 * pi);
        QCOMPARE(Sight(space, {{0.5, 0, 3}}).whereaboutsIn(0), Whereabouts::Outside);
        QCOMPARE(Sight(space, {{2, 0, 3}}).whereaboutsIn(0), Whereabouts::OnSurface);
    }

    void aWallHidesOnlyWhatIsBesideItsHole() {
        const LevelPlate screen{{-2, 4}, {-4, 4}, 6};
        const Sight sight(Space({wall.solid(), opening(window.solid()), screen.solid()}), {usualEye});
        VERIFY_NEAR(sight.seen(2).solidAngle.value, window.solidAngleFrom(usualEye), 1e-12);
        const std::vector<Hider> hiders = sight.hidersOf(2);
        QCOMPARE(hiders.size(), 1U);
        VERIFY_NEAR(hiders[0].solidAngle.value, screen.solidAngleFrom(usualEye) - window.solidAngleFrom(usualEye),
                    1e-12);
    }

    void sixDecimalsStillPierce() {
        const auto rounded = [](const Vec3& p) {
            return Vec3{std::round(1e6 * p.x), std::round(1e6 * p.y), std::round(1e6 * p.z)} / 1e6;
        };
        std::vector<Vec3> corners;
        for (const Vec3& corner : {Vec3{-3, -3, 3}, {3, -3, 3}, {3, 3, 3}, {-3, 3, 3}}) {
            corners.push_back(rounded(someTurn()(corner)));
        }
        FaceList faces;
        faces.add(std::array{0U, 1U, 2U, 3U});
        Solid hole = moved(opening(window.solid()), someTurn(), {});
        hole.centre = rounded(hole.centre);
        const std::vector<Solid> solids{{ScaledMesh{{corners, faces}}}, hole};

        const Space exact(solids);
        QVERIFY(!isPierced(exact, 0));
        const MissedSolid missed = solidMissedBy(exact, 1).value_or(MissedSolid{9, 0});
        QVERIFY(missed.solid == 0 && missed.gap > 0 && missed.gap < 2e-6);

        const Space space(solids, Rounding{1e-6});
        const Observer observer{someTurn()(usualEye)};
        const double expected = wall.solidAngleFrom(usualEye) - window.solidAngleFrom(usualEye);
        VERIFY_NEAR(Sight(space, observer).seen(0).solidAngle.value, expected, 2e-6);
        const RayTally rays = AimedRays(space, observer, {0}, SeenMeasure::SolidAngle).tallyOf({}, 0, 100'000);
        VERIFY_NEAR(rays.estimate(), expected, 4 * rays.standardError());
        VERIFY_NEAR(Source::surfaceOf(space, {0}).size().whole.value, 33.5, 2e-5);
        VERIFY_NEAR(viewFactorsOf(space).rows.at(0).area, 33.5, 2e-5);
    }

    /// The faces and sides that are seen must add up to the solids, and rays must agree with those.
    void randomScenesAgreeWithRays() {
        for (int seed = 0; seed < piercedScenesToTry(40); ++seed) {
            Dice dice(seed);
            const Space space(allMoved(randomPiercedSolids(dice, Forms::All), {}));
            const Observer observer{
                someTurn()(Vec3{dice.uniform(-4, 4), dice.uniform(-4, 4), dice.uniform(-4, 4)})};
            const Sight sight(space, observer);
            // A cell that a missing contour has mislabelled would change with the frame in which it is found.
            const Sight again(Space(allMoved(space.solids(), {})), {someTurn()(observer.position)});
            FaceQuery faces(SpaceFaces(space, FaceGrouping::Apart), SeenMeasure::SolidAngle);
            FaceQuery facesAgain(SpaceFaces(again.space(), FaceGrouping::Apart), SeenMeasure::SolidAngle);
            std::vector<double> sums(space.solids().size());
            std::map<std::tuple<std::size_t, std::size_t, SolidSide>, double> changes;
            for (const SeenFace& face : faces.facesFrom(observer).faces) {
                sums[face.solid] += face.value.value;
                changes[{face.solid, face.face, face.side}] += face.value.value;
            }
            for (const SeenFace& face : facesAgain.facesFrom(again.observer()).faces) {
                changes[{face.solid, face.face, face.side}] -= face.value.value;
            }
            for (const auto& [face, change] : changes) {
                QVERIFY2(std::abs(change) < 1e-6,
                         qPrintable(QString("seed %1, solid %2").arg(seed).arg(get<0>(face))));
            }
            for (std::size_t solid = 0; solid < sums.size(); ++solid) {
                const double seen = sight.seen(solid).solidAngle.value;
                VERIFY_NEAR(sums[solid], seen, 1e-6);
                VERIFY_NEAR(again.seen(solid).solidAngle.value, seen, 1e-6);
                const RayTally rays =
                    AimedRays(space, observer, {solid}, SeenMeasure::SolidAngle).tallyOf({}, 0, 2000);
                VERIFY_NEAR(rays.estimate(), seen, 5 * rays.standardError());
                double hidden = 0;
                for (const Hider& hider : sight.hidersOf(solid)) {
                    hidden += hider.solidAngle.value;
                }
                VERIFY_NEAR(seen + hidden, sight.unobstructedSolidAngle(solid).value, 1e-6);
            }
        }
    }

    void aHoleIsNoPartOfASource() {
        const Solid target{Rectangle{2, 2}, {1, 0, 5}};
        std::vector<Solid> built = wall.round(window);
        built.push_back(target);
        const Source source =
            Source::surfaceOf(Space(allMoved({wall.solid(), opening(window.solid()), target}, {})), {0});
        VERIFY_NEAR(source.size().whole.value, 33.5, 1e-9);
        VERIFY_NEAR(source.size().counted.value, 33.5, 1e-9);
        QVERIFY(source.size().leftOutBy.empty());
        const MeanValues mean = meansOver(source, {2}).values[0];
        const MeanValues peer = meansOver(Source::surfaceOf(Space(built), {0, 1, 2, 3}), {4}).values[0];
        VERIFY_NEAR(mean.solidAngle.value_or(Estimate()).value, peer.solidAngle.value_or(Estimate{9}).value, 2e-5);
        QVERIFY(!textbookMeanOf(
            Source::surfaceOf(Space({{Disc{2}}, opening({Disc{1}}), {Disc{1}, {0, 0, 1}}}), {0}), 2));
    }

    void aMeanLooksThroughAHole() {
        // All that passes the hole meets the wide disc behind it.
        const std::vector<Solid> solids{
            {Disc{1}}, {Rectangle{40, 40}, {0, 0, 2}}, opening({Disc{0.5}, {0, 0, 2}}), {Disc{5}, {0, 0, 3}}};
        const MeanValues mean =
            meansOver(Source::surfaceOf(Space(solids), {0}), {3}, SeenMeasure::ProjectedSolidAngle).values[0];
        VERIFY_NEAR(mean.projectedSolidAngle.value_or(Estimate()).value / pi, betweenCoaxialDiscs(1, 0.5, 2), 1e-6);
    }

    void theMatrixOfAWallIsThatOfFourRectangles() {
        const std::vector<Solid> others{{Rectangle{4, 5}}, {Cuboid{{1, 1, 1}}, {1, 0, 5}}};
        std::vector<Solid> pierced = others;
        pierced.insert(pierced.end(), {wall.solid(), opening(window.solid())});
        std::vector<Solid> built = others;
        std::ranges::copy(wall.round(window), std::back_inserter(built));
        const ViewFactors matrix = viewFactorsOf(Space(allMoved(pierced, {})), std::vector(4, SolidSide::Both),
                                                 FaceGrouping::Together, withoutMeans);
        const ViewFactors peer = viewFactorsOf(Space(built), std::vector(6, SolidSide::Both));
        QVERIFY(matrix.isWithinTolerance);
        QCOMPARE(matrix.rows.size(), 3U);
        VERIFY_NEAR(matrix.rows[2].area, 67, 1e-6);
        for (std::size_t row = 0; row < 2; ++row) {
            const std::vector<double>& factors = peer.rows[row].factors;
            VERIFY_NEAR(matrix.rows[row].factors[1 - row], factors[1 - row], 1e-7);
            VERIFY_NEAR(matrix.rows[row].factors[2], std::accumulate(factors.begin() + 2, factors.end(), 0.0),
                        1e-7);
            VERIFY_NEAR(matrix.rows[row].sky, peer.rows[row].sky, 1e-7);
        }
    }

    void whatLeavesARoomByItsSkylightMeetsTheSky() {
        // All that comes in through a skylight meets the room, so by reciprocity as much goes out.
        for (const auto& [form, area] : {std::pair<SolidForm, double>(Rectangle{1, 2}, 2),
                                         std::pair<SolidForm, double>(Disc{1, 0.5}, 0.75 * pi)}) {
            const Space space(allMoved({{Cuboid{{4, 5, 3}}}, opening({form, {0.5, 0.3, 1.5}})}, {}));
            const ViewFactors matrix = viewFactorsOf(space, {SolidSide::Back, SolidSide::Front});
            QVERIFY(matrix.isWithinTolerance);
            VERIFY_NEAR(matrix.rows.at(0).area, 94 - area, 1e-4);
            VERIFY_NEAR(matrix.rows.at(0).sky, area / (94 - area), 1e-6);
        }
    }

    void theSumOverEdgesAgreesWithMeans() {
        for (int seed = 0; seed < piercedScenesToTry(3); ++seed) {
            Dice dice(seed);
            std::vector<Solid> solids = randomPiercedSolids(dice, Forms::Flat);
            const ViewFactors summed = viewFactorsOf(Space(solids));
            solids.push_back({Ball{1e-9}, {9, 9, 9}}); // It makes each row a mean.
            const ViewFactors means = viewFactorsOf(Space(solids), {}, FaceGrouping::Together, {.tolerance = 1e-3});
            for (std::size_t row = 0; row < summed.rows.size(); ++row) {
                const double error = summed.rows[row].error + means.rows[row].error;
                VERIFY_NEAR(summed.rows[row].area, means.rows[row].area, 1e-4 * means.rows[row].area + 1e-9);
                VERIFY_NEAR(summed.rows[row].sky, means.rows[row].sky, error);
                VERIFY_NEAR(summed.rows[row].backs, means.rows[row].backs, error);
            }
        }
    }
};

QTEST_APPLESS_MAIN(OpeningsTest)
#include "openings_test.moc"
