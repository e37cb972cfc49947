// The reference values are in tests/data/reference/solids.json, which the program's test goes through.

#include "support/near.h"
#include "support/solid_scenes.h"

#include <steradian/steradian.h>

#include <QTest>

using namespace steradian;
using namespace steradian::test;

namespace {

int scenesToTry(int usual) {
    return qEnvironmentVariableIsSet("STERADIAN_LONG_RUN") ? 40 * usual : usual;
}

struct RandomScene {
    RandomScene(int seed, Layout layout, Forms forms) {
        Dice dice(static_cast<unsigned>(seed));
        for (int count = 2 + dice.below(6); count > 0; --count) {
            solids.push_back(randomSolid(dice, layout, forms));
        }
        const auto place = [&] { return layout == Layout::Grid ? dice.below(9) - 4.0 : dice.uniform(-4, 4); };
        observer = {{place(), place(), place()}, layout == Layout::Grid ? northPole() : dice.direction()};
    }

    /// The same scene, turned, scaled and moved as a whole.
    [[nodiscard]] RandomScene displaced(int seed) const {
        Dice dice(static_cast<unsigned>(seed));
        const Rotation turn(dice.pose(), dice.pose());
        const std::array scales{dice.logUniform(1e-6, 1e6), dice.uniform(4, 8) * leastSize, greatestLength / 300};
        const double scale = scales.at(seed % 8 < 6 ? 0 : 1 + seed % 2);
        const Vec3 shift = dice.uniform(0, 3) * dice.direction().vector();
        RandomScene copy = *this;
        for (Solid& solid : copy.solids) {
            solid = moved(solid, turn, shift);
            solid.centre = scale * solid.centre;
            std::visit([&](auto& form) { grow(form, scale); }, solid.form);
        }
        copy.observer = {scale * (turn(observer.position) + shift), turn(observer.normal)};
        return copy;
    }

    static void grow(Ball& form, double by) { form.radius *= by; }
    static void grow(Disc& form, double by) { form = {by * form.radius, by * form.innerRadius}; }
    static void grow(Rectangle& form, double by) { form = {by * form.sizeX, by * form.sizeY}; }
    static void grow(Cuboid& form, double by) { form.size = by * form.size; }
    static void grow(Cylinder& form, double by) {
        form = {by * form.radius, by * form.length, by * form.innerRadius, by * form.wellRadius,
                by * form.wellDepth};
    }
    static void grow(ScaledMesh& form, double by) { form.scale *= by; }

    [[nodiscard]] Sight sight() const { return {Space(solids), observer}; }

    std::vector<Solid> solids;
    Observer observer;
};

void verifySame(const Estimate& one, const Estimate& other, double promise, const QString& what) {
    QVERIFY2(std::abs(one.value - other.value) <= std::min(promise, one.error + other.error + 1e-13),
             qPrintable(what + QString::asprintf(": %.17g ± %.2g and %.17g ± %.2g", one.value, one.error,
                                                 other.value, other.error)));
}

void verifyRaysAgree(const Region& region, const SeenValues& values, const Direction& normal, const QString& what) {
    constexpr std::uint64_t rays = 2048;
    for (const auto& [tally, exact] :
         {std::pair(Tally{countHits(region, Seed{1}, 0, rays), rays}, values.solidAngle.value),
          std::pair(Tally{countHits(region, Seed{2}, 0, rays, normal), rays, pi},
                    values.projectedSolidAngle.value)}) {
        const double share = exact / tally.whole;
        QVERIFY2(std::abs(tally.estimate() - exact) <=
                     tally.whole * (5 * std::sqrt(share * (1 - share) / rays) + 4.0 / rays),
                 qPrintable(what + QString::asprintf(": rays give %g, not %g", tally.estimate(), exact)));
    }
}

void verifyQueryAgrees(const Space& space, SeenMeasure measure, const std::vector<std::size_t>& targets,
                       std::span<const Observer> observers, double promise, const QString& what) {
    SightQuery query(space, measure, targets);
    const std::span<const Estimate> values = query.valuesFrom(observers);
    QCOMPARE(values.size(), observers.size() * targets.size());
    for (std::size_t row = 0; row < observers.size(); ++row) {
        const Sight sight(space, observers[row]);
        Surroundings expected;
        for (std::size_t solid = 0; solid < space.solids().size(); ++solid) {
            const Whereabouts whereabouts = sight.whereaboutsIn(solid);
            if (whereabouts != Whereabouts::Outside) {
                (whereabouts == Whereabouts::Inside ? expected.inside : expected.on).push_back(solid);
            }
            if (sight.depthBehind(solid)) {
                expected.justAhead.push_back(solid);
            }
            if (sight.depthUnderEarlierSolid(solid)) {
                expected.justHidden.push_back(solid);
            }
        }
        QVERIFY2(query.surroundingsOf(observers[row]) == expected, qPrintable(what));
        for (std::size_t column = 0; column < targets.size(); ++column) {
            const SeenValues& seen = targets[column] == SightQuery::sky ? sight.sky() : sight.seen(targets[column]);
            const Estimate& found = values[row * targets.size() + column];
            const QString place = what + QString(", observer %1, target %2").arg(row).arg(column);
            verifySame(found, measure == SeenMeasure::SolidAngle ? seen.solidAngle : seen.projectedSolidAngle,
                       promise, place);
            QVERIFY2(found.error <= promise, qPrintable(place + QString(" has the bound %1").arg(found.error)));
        }
    }
}

Sight sightOf(std::vector<Solid> solids, const Vec3& position = {}) {
    return {Space(std::move(solids)), {position}};
}

} // namespace

class SightTest : public QObject {
    Q_OBJECT

    static void addSceneRows() {
        QTest::addColumn<Layout>("layout");
        QTest::addColumn<Forms>("forms");
        QTest::addColumn<double>("promise");
        QTest::newRow("flat") << Layout::Free << Forms::Flat << 1e-10;
        QTest::newRow("flat on a grid") << Layout::Grid << Forms::Flat << 1e-10;
        QTest::newRow("round") << Layout::Free << Forms::All << 1e-6;
        QTest::newRow("round on a grid") << Layout::Grid << Forms::All << 1e-6;
    }

private slots:
    void theOpaqueSolidsAndTheSkyAreTheWholeSphere_data() { addSceneRows(); }
    void theOpaqueSolidsAndTheSkyAreTheWholeSphere() {
        QFETCH(const Layout, layout);
        QFETCH(const Forms, forms);
        for (int seed = 0; seed < scenesToTry(150); ++seed) {
            const RandomScene scene(seed, layout, forms);
            const Sight sight = scene.sight();
            double solidAngle = sight.sky().solidAngle.value;
            double viewFactor = sight.sky().projectedSolidAngle.value / pi;
            for (std::size_t solid = 0; solid < scene.solids.size(); ++solid) {
                solidAngle += scene.solids[solid].isOpaque ? sight.seen(solid).solidAngle.value : 0;
                viewFactor += scene.solids[solid].isOpaque ? sight.seen(solid).projectedSolidAngle.value / pi : 0;
            }
            VERIFY_NEAR(solidAngle, 4 * pi, forms == Forms::Flat ? 1e-11 : 1e-7);
            VERIFY_NEAR(viewFactor, 1, 1e-12);
        }
    }

    void movingTurningAndScalingEverythingChangesNothing_data() { addSceneRows(); }
    void movingTurningAndScalingEverythingChangesNothing() {
        QFETCH(const Layout, layout);
        QFETCH(const Forms, forms);
        QFETCH(const double, promise);
        for (int seed = 0; seed < scenesToTry(250); ++seed) {
            const RandomScene scene(seed, layout, forms);
            const Sight one = scene.sight();
            const Sight other = scene.displaced(seed).sight();
            verifySame(one.sky().solidAngle, other.sky().solidAngle, std::min(promise, 1e-9),
                       QString("seed %1, sky").arg(seed));
            for (std::size_t solid = 0; solid < scene.solids.size(); ++solid) {
                const QString what = QString("seed %1, solid %2").arg(seed).arg(solid);
                verifySame(one.seen(solid).solidAngle, other.seen(solid).solidAngle, promise, what);
                verifySame(one.seen(solid).projectedSolidAngle, other.seen(solid).projectedSolidAngle, promise,
                           what + " projected");
                verifySame(one.unobstructedSolidAngle(solid), other.unobstructedSolidAngle(solid), 1e-10,
                           what + " alone");
                QVERIFY2(one.whereaboutsIn(solid) == other.whereaboutsIn(solid), qPrintable(what));
                QVERIFY2(one.seen(solid).solidAngle.error <= promise,
                         qPrintable(what + QString(" has the bound %1").arg(one.seen(solid).solidAngle.error)));
            }
        }
    }

    void raysAgree_data() { addSceneRows(); }
    void raysAgree() {
        QFETCH(const Layout, layout);
        QFETCH(const Forms, forms);
        for (int seed = 0; seed < scenesToTry(40); ++seed) {
            const RandomScene scene(seed, layout, forms);
            const Sight sight = scene.sight();
            verifyRaysAgree(sight.skyRegion(), sight.sky(), scene.observer.normal,
                            QString("seed %1, sky").arg(seed));
            for (std::size_t solid = 0; solid < scene.solids.size(); ++solid) {
                verifyRaysAgree(sight.regionOf(solid), sight.seen(solid), scene.observer.normal,
                                QString("seed %1, solid %2").arg(seed).arg(solid));
            }
        }
    }

    void outlinesEncloseTheValuesAndHidersMakeUpTheRest_data() { addSceneRows(); }
    void outlinesEncloseTheValuesAndHidersMakeUpTheRest() {
        QFETCH(const Layout, layout);
        QFETCH(const Forms, forms);
        for (int seed = 0; seed < scenesToTry(30); ++seed) {
            const RandomScene scene(seed, layout, forms);
            const Sight sight = scene.sight();
            const Region cone(Cone{Dice(static_cast<unsigned>(seed)).direction(), Angle::degrees(70)});
            const double promise = forms == Forms::Flat ? 1e-10 : 1e-6;
            for (std::size_t solid = 0; solid < scene.solids.size(); ++solid) {
                const QString what = QString("seed %1, solid %2").arg(seed).arg(solid);
                const Region region = sight.regionOf(solid);
                const Estimate in = measure(intersectionOf({region, cone})).solidAngle;
                const Estimate out = measure(differenceOf(region, {cone})).solidAngle;
                verifySame({in.value + out.value, in.error + out.error}, sight.seen(solid).solidAngle, promise,
                           what + " in two parts");
                verifySame(projectedSolidAngle(region, scene.observer.normal),
                           sight.seen(solid).projectedSolidAngle, promise, what + " projected");
                Estimate all = sight.seen(solid).solidAngle;
                Estimate projected = sight.seen(solid).projectedSolidAngle;
                for (const ProjectedHider& hider : sight.projectedHidersOf(solid)) {
                    projected = {projected.value + hider.projectedSolidAngle.value,
                                 projected.error + hider.projectedSolidAngle.error};
                    all = {all.value + hider.solidAngle.value, all.error + hider.solidAngle.error};
                }
                verifySame(all, sight.unobstructedSolidAngle(solid), promise, what + " with its hiders");
                verifySame(projected,
                           Sight(Space({scene.solids[solid]}), scene.observer).seen(0).projectedSolidAngle, promise,
                           what + " projected, with its hiders");
            }
        }
    }

    void aQueryGivesWhatASightDoes_data() { addSceneRows(); }
    void aQueryGivesWhatASightDoes() {
        QFETCH(const Layout, layout);
        QFETCH(const Forms, forms);
        QFETCH(const double, promise);
        for (int seed = 0; seed < scenesToTry(60); ++seed) {
            // A lone solid, and solids that are far apart, need no sweep.
            RandomScene scene(seed, layout, forms);
            scene.solids.resize(seed % 3 == 0 ? 1 : scene.solids.size());
            for (Solid& solid : scene.solids) {
                solid.centre = (seed % 3 == 1 ? 8 : 1) * solid.centre;
            }
            const Space space(scene.solids);
            std::vector<std::size_t> targets(scene.solids.size());
            std::iota(targets.rbegin(), targets.rend(), 0U);
            targets.push_back(seed % 2 == 0 ? SightQuery::sky : 0);
            std::array<Observer, 6> observers{};
            int other = 100 * seed;
            for (Observer& observer : observers) {
                observer = RandomScene(other++, layout, forms).observer;
            }
            for (const SeenMeasure measure : {SeenMeasure::SolidAngle, SeenMeasure::ProjectedSolidAngle}) {
                verifyQueryAgrees(space, measure, targets, observers, promise, QString("seed %1").arg(seed));
            }
        }
    }

    /// A long edge that is near takes up almost half a turn.
    void aQueryBesideThinSolidsGivesWhatASightDoes() {
        for (int seed = 0; seed < scenesToTry(300); ++seed) {
            Dice dice(static_cast<unsigned>(seed));
            const auto size = [&] { return dice.logUniform(0.01, 10); };
            const std::array<SolidForm, 4> forms{Rectangle{size(), size()}, Cuboid{{size(), size(), size()}},
                                                 Cylinder{size(), size()}, Disc{size()}};
            const Solid solid{forms.at(static_cast<std::size_t>(seed) % forms.size()), {}, dice.direction()};
            const Vec3 half = boundsOf(solid).halfSize;
            const auto near = [&](double side) {
                return dice.below(2) == 0 ? dice.uniform(-side, side)
                                          : dice.sign() * (side + dice.logUniform(3e-3, 1));
            };
            std::array<Observer, 8> observers{};
            for (Observer& observer : observers) {
                observer = {
                    axesOf(solid).toWorld({near(half.x), near(half.y), half.z > 0 ? near(half.z) : size() / 3}),
                    dice.direction()};
            }
            for (const SeenMeasure measure : {SeenMeasure::SolidAngle, SeenMeasure::ProjectedSolidAngle}) {
                verifyQueryAgrees(Space({solid}), measure, {0}, observers, 1e-8, QString("seed %1").arg(seed));
            }
        }
    }

    void aQueryOfAStreetGivesWhatASightDoes() {
        const std::array observers{Observer{{1, 20, 1.6}}, Observer{{7, 12, 3}, Direction::along({-1, 0, 0})},
                                   Observer{{0, 0, 12}}};
        for (const SeenMeasure measure : {SeenMeasure::SolidAngle, SeenMeasure::ProjectedSolidAngle}) {
            verifyQueryAgrees(Space(town(4)), measure, {SightQuery::sky, 60, 100, 105}, observers, 1e-10,
                              "the town");
        }
    }

    void aQueryRefusesWhatIsNotThere() {
        const Space space({{Ball{1}}});
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, SightQuery(space, SeenMeasure::SolidAngle, {1}));
        SightQuery query(space, SeenMeasure::SolidAngle, {0});
        QVERIFY(query.valuesFrom({}).empty());
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                 static_cast<void>(query.valuesFrom(std::array{Observer{{1e31, 0, 0}}})));
    }

    void setOperationsAmongSolidsAddUpCells() {
        const Sight sight = sightOf({{Ball{3}, {0, 0, 5}}, {Disc{0.5}, {0.6, 0, 1}}});
        const std::optional<SeenPart> both = sight.partOf(unionOf({sight.regionOf(0), sight.regionOf(1)}));
        const std::optional<SeenPart> none = sight.partOf(intersectionOf({sight.regionOf(0), sight.regionOf(1)}));
        QVERIFY(both && none && both->outline.size() == 1 && none->outline.empty());
        VERIFY_NEAR(both.value_or(SeenPart()).values.solidAngle.value + sight.sky().solidAngle.value, 4 * pi,
                    1e-13);
        QVERIFY(!sight.partOf(unionOf({sight.regionOf(0), Region(Cone{Direction(), quarterTurn})})));
    }

    void aBreakInAContourLetsNoLabelThrough() {
        // This scene has cuts of round surfaces, which are followed only so closely and so have breaks.
        Dice dice(1368);
        std::vector<Solid> solids;
        for (int count = 1 + dice.below(7); count > 0; --count) {
            solids.push_back(randomSolid(dice, Layout::Free, Forms::All));
            static_cast<void>(dice.below(12));
            if (auto* cylinder = std::get_if<Cylinder>(&solids.back().form)) {
                cylinder->wellDepth = 0;
            }
        }
        const Vec3 eye{dice.uniform(-4, 4), dice.uniform(-4, 4), dice.uniform(-4, 4)};
        const Estimate expected = sightOf(solids, eye).seen(2).solidAngle;
        for (int trial = 0; trial < 8; ++trial) {
            const Rotation turn(dice.pose(), dice.pose());
            std::vector<Solid> turned = solids;
            for (Solid& solid : turned) {
                solid = moved(solid, turn, {});
            }
            verifySame(sightOf(turned, turn(eye)).seen(2).solidAngle, expected, 1e-7, "turned");
        }
    }

    void aBallOnTheAxisOfACylinderCutsItInACircle() {
        // The wall comes out of the ball at a height of 4, where the eye at the centre sees it at a cosine of 0.8.
        const Sight sight = sightOf({{Ball{5}}, {Cylinder{3, 20}}});
        const Estimate& wall = sight.seen(1).solidAngle;
        VERIFY_NEAR(wall.value, 0.8 * wholeSphere, wall.error);
        QVERIFY(wall.error < 1e-12);
    }

    void aMicroradianKeepsSevenDigits() {
        Dice dice(1);
        for (int trial = 0; trial < 50; ++trial) {
            // So far away, a disc that is half hidden has half of A / r².
            const Pose pose = dice.pose();
            const Vec3 ahead = pose.position().vector();
            const Sight sight(
                Space({{Disc{1}, 1e6 * ahead, pose.position()},
                       {Rectangle{4, 4}, 5e5 * ahead + 2 * Pose::facingNorth(pose.position()).forward(),
                        pose.position()}}),
                {{}, pose.position()});
            VERIFY_NEAR(sight.seen(0).solidAngle.value, pi / 2 * 1e-12, 1e-7 * pi / 2 * 1e-12);
            VERIFY_NEAR(sight.seen(0).projectedSolidAngle.value, pi / 2 * 1e-12, 1e-7 * pi / 2 * 1e-12);
            QVERIFY(sight.seen(0).solidAngle.error < 1e-7 * pi / 2 * 1e-12);
        }
    }

    void theLaterOfTwoCoincidentSurfacesIsSeen() {
        for (const SolidForm& form : {SolidForm(Ball{1}), SolidForm(Cuboid{}), SolidForm(Cylinder{1, 2, 0.5})}) {
            const Sight sight = sightOf({{form, {3, 1, 2}}, {form, {3, 1, 2}}});
            QCOMPARE(sight.seen(0).solidAngle.value, 0);
            QCOMPARE(sight.seen(1).solidAngle.value, sight.unobstructedSolidAngle(1).value);
        }
    }

    void aMeshInMapCoordinatesKeepsItsDigits() {
        FaceList faces;
        faces.add(std::array<std::uint32_t, 4>{0, 1, 2, 3});
        const TriangleMesh roof({{499'999, 5'399'999, 301},
                                 {500'001, 5'399'999, 301},
                                 {500'001, 5'400'001, 301},
                                 {499'999, 5'400'001, 301}},
                                faces);
        const Estimate seen = sightOf({{ScaledMesh{roof}}}, {500'000, 5'400'000, 300}).seen(0).solidAngle;
        VERIFY_NEAR(seen.value, 2 * pi / 3, 1e-14);
        QVERIFY(seen.error < 1e-12);
    }

    void aFaceWithDentsIsCoveredOnce() {
        // A comb of 20 teeth, against its back and its teeth as rectangles.
        std::vector<Vec3> corners{{0, -1, 0}, {39, -1, 0}};
        std::vector<Solid> parts{{Rectangle{39, 1}, {19.5, -0.5, 0}}};
        for (int tooth = 19; tooth >= 0; --tooth) {
            const double left = 2.0 * tooth;
            corners.insert(corners.end(), {{left + 1, 0, 0}, {left + 1, 5, 0}, {left, 5, 0}, {left, 0, 0}});
            parts.push_back({Rectangle{1, 5}, {left + 0.5, 2.5, 0}});
        }
        std::vector<std::uint32_t> face(corners.size());
        std::iota(face.begin(), face.end(), 0U);
        FaceList faces;
        faces.add(face);
        const TriangleMesh comb(corners, faces);
        double expected = 0;
        for (const Solid& part : parts) {
            expected += closedFormSolidAngle(part, {11, 1, 4}).value_or(Estimate()).value;
        }
        QCOMPARE(comb.irregularFaces(), 0U);
        VERIFY_NEAR(sightOf({{ScaledMesh{comb}}}, {11, 1, 4}).seen(0).solidAngle.value, expected, 1e-13);
    }

    void largeScenesAgreeWithRaysAndWithThemselvesTurned() {
        for (const auto& [solids, position] : {std::pair(tenMeshes(20'000, 0.3), Vec3{}),
                                               {town(4), {0, 20, 0}},
                                               {town(4), {0, 0, 12}},
                                               {town(4), {30, 7, 60}}}) {
            RandomScene scene(0, Layout::Free, Forms::Flat);
            scene.solids = solids;
            scene.observer = {position};
            const Sight sight = scene.sight();
            const Sight turned = scene.displaced(1).sight();
            verifyRaysAgree(sight.skyRegion(), sight.sky(), northPole(), "sky");
            for (std::size_t solid = 0; solid < solids.size(); ++solid) {
                VERIFY_NEAR(sight.seen(solid).solidAngle.value, turned.seen(solid).solidAngle.value, 1e-11);
            }
            verifySame(measure(sight.skyRegion()).solidAngle, sight.sky().solidAngle, 1e-10, "the sky's outline");
        }
    }

    void anEarlierSpaceChangesNoValue() {
        for (int seed = 0; seed < 30; ++seed) {
            RandomScene scene(seed, Layout::Free, Forms::All);
            const Space earlier(scene.solids);
            if (seed % 3 == 0) {
                scene.solids[1].centre.x += 0.25;
            } else if (seed % 3 == 1) {
                scene.solids.erase(scene.solids.begin());
            } else {
                scene.solids.insert(scene.solids.begin() + 1, {Cuboid{{3, 2, 1}}, {0.5, 0, 1}});
            }
            const Sight reused(Space(scene.solids, earlier), scene.observer);
            const Sight fresh = scene.sight();
            for (std::size_t solid = 0; solid < scene.solids.size(); ++solid) {
                QVERIFY(reused.seen(solid).solidAngle.value == fresh.seen(solid).solidAngle.value);
            }
        }
    }

    void theFarFieldOfATubeHasItsBoreTakenOut() {
        const FarField terms = farFieldOf({Cylinder{2, 1, 1}}, {0, 0, 10}).value_or(FarField());
        VERIFY_NEAR(terms.frontalArea.value, 3 * pi, terms.frontalArea.error);
        VERIFY_NEAR(terms.solidAngle().value, 0.03 * pi, 1e-6);
    }

    void projectedSolidAnglesOfOldShapesFollowTheirClosedForms() {
        const auto projected = [](const Region& region) { return projectedSolidAngle(region, northPole()).value; };
        VERIFY_NEAR(projected(Region(Cone{northPole(), quarterTurn})), pi, 1e-14);
        VERIFY_NEAR(projected(Region(Cone{-northPole(), quarterTurn})), 0, 1e-14);
        VERIFY_NEAR(projected(Region(Cone{northPole(), Angle::degrees(150)})), pi, 1e-14);
        VERIFY_NEAR(projected(Region(Cone{Direction({Angle(), Angle::degrees(30)}), quarterTurn})), 0.75 * pi,
                    1e-14);
        VERIFY_NEAR(projected(Region(Cone{Direction({Angle(), Angle::degrees(30)}), Angle::radians(1e-6)})),
                    pi / 2 * 1e-12, 1e-21);
        VERIFY_NEAR(projected(regionOf(LonLatBox{Angle(), Angle::degrees(270), -quarterTurn, Angle::degrees(30)})),
                    3 * pi / 16, 1e-14);
        // A disc of radius 1, 1 above the observer and 1 aside: π (1 − 1 / √5) / 2.
        const std::array rim{CurvePiece{[](double t) { return Vec3{1 + std::cos(t), std::sin(t), 1}; }, 0, 2 * pi}};
        const Estimate disc = projectedSolidAngle(Region(Curve(rim, Side::Smaller)), northPole());
        VERIFY_NEAR(disc.value, pi / 2 * (1 - 1 / std::sqrt(5)), std::min(disc.error, 1e-9));
    }

    void lengthsOutOfRangeAreRefused() {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Space({{Ball{-1}}}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Space({{Disc{1, 2}}}));
        for (const SolidForm& speck :
             {SolidForm(Ball{1e-200}), SolidForm(Cuboid{{1e-70, 1e-200, 0}}), SolidForm(Cylinder{1e-200, 1e-200}),
              SolidForm(ScaledMesh{brokenOctahedron(), 1e-200})}) {
            QVERIFY(isTooSmall(speck));
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Space({{speck}}));
        }
        QVERIFY(!isTooSmall(Ball{0}) && !isTooSmall(Cuboid{{1, 1, 1e-200}}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Sight(Space(), {{1e31, 0, 0}}));
    }
};

QTEST_APPLESS_MAIN(SightTest)
#include "sight_test.moc"
