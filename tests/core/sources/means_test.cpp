#include "support/near.h"
#include "support/solid_scenes.h"
#include "support/textbook_factors.h"

#include <steradian/steradian.h>

#include <QTest>

using namespace steradian;
using namespace steradian::test;

namespace {

Estimate viewFactorTo(const Source& source, std::size_t target, const Effort& effort = {}) {
    const Estimate mean = meansOver(source, {target}, SeenMeasure::ProjectedSolidAngle, effort)
                              .values[0]
                              .projectedSolidAngle.value_or(Estimate{-1});
    return {mean.value / pi, mean.error / pi};
}

Estimate solidAngleOf(const Source& source, std::size_t target) {
    return meansOver(source, {target}, SeenMeasure::SolidAngle).values[0].solidAngle.value_or(Estimate{-1});
}

/// The true value is within the error, and the error within the promise.
void verifyMean(const Estimate& found, double expected, double tolerance) {
    VERIFY_NEAR(found.value, expected, found.error);
    VERIFY_NEAR(found.error, 0, 1.001 * std::min(tolerance, 1e-4 * expected) + 2e-14);
}

Space movedAtRandom(Dice& dice, std::vector<Solid> solids) {
    const Rotation turn = Rotation::ofAxesTo(dice.pose());
    const Vec3 shift = dice.logUniform(1, 1000) * dice.direction().vector();
    for (Solid& solid : solids) {
        solid = moved(solid, turn, shift);
    }
    return Space(std::move(solids));
}

/// A square plate of side 40 with a slit in its middle.
TriangleMesh plateWithSlit(double width, double length) {
    std::vector<Vec3> vertices;
    FaceList faces;
    for (std::uint32_t corner = 0; corner < 4; ++corner) {
        const Vec3 signs{corner == 0 || corner == 3 ? -1.0 : 1, corner < 2 ? -1.0 : 1, 0};
        vertices.insert(vertices.end(), {20 * signs, {signs.x * width / 2, signs.y * length / 2, 0}});
        faces.add(std::array{2 * corner, (2 * corner + 2) % 8, (2 * corner + 3) % 8, 2 * corner + 1});
    }
    return {vertices, faces};
}

Source clutteredFloor() {
    return Source::surfaceOf(
        Space({{Rectangle{5, 4}}, {Cuboid{{1, 1, 1}}, {1, 0, 0.5}}, {Ball{0.7}, {-1, 1, 1}}, {Disc{2}, {0, 0, 3}}}),
        {0});
}

} // namespace

class MeansTest : public QObject {
    Q_OBJECT

private slots:
    void rectanglesHaveTheTextbooksValues() {
        Dice dice(1);
        for (int scene = 0; scene < 12; ++scene) {
            const std::array sizes{dice.logUniform(0.1, 10), dice.logUniform(0.1, 10), dice.logUniform(0.01, 30)};
            const auto [width, edge, height] = sizes;
            const Solid floor{Rectangle{width, edge}};
            const Solid wall{Cuboid{{1, edge, height}}, {width / 2 + 0.5, 0, height / 2}};
            verifyMean(
                viewFactorTo(Source::surfaceOf(movedAtRandom(dice, {floor, {floor.form, {0, 0, height}}}), {0}), 1),
                betweenParallelRectangles({width, edge}, {width, edge}, height), surfaceTolerance);
            verifyMean(viewFactorTo(Source::surfaceOf(movedAtRandom(dice, {floor, wall}), {0}), 1),
                       betweenPerpendicularRectangles(width, height, edge), surfaceTolerance);
        }
    }

    void roundSurfacesHaveTheTextbooksValues() {
        Dice dice(2);
        // A speck of glass off the axis changes no value, but takes away the symmetry.
        for (const double offAxis : {0.0, 0.3}) {
            const Solid speck{Ball{1e-3}, {offAxis, 0, 9}, northPole(), {}, false};
            const auto factor = [&](const Solid& from, const Solid& to, SolidSide side) {
                return viewFactorTo(Source::surfaceOf(movedAtRandom(dice, {from, to, speck}), {0},
                                                      {side, SolidSide::Front, SolidSide::Front}),
                                    1);
            };
            const Solid lid{Disc{5}, {0, 0, 3}};
            const double toLid = betweenCoaxialDiscs(2.54, 5, 3);
            verifyMean(factor({Disc{2.54}}, lid, SolidSide::Front), toLid, surfaceTolerance);
            verifyMean(factor({Disc{2.54}}, lid, SolidSide::Both), toLid / 2, surfaceTolerance);
            verifyMean(factor({Ball{1}}, lid, SolidSide::Front), (1 - 3 / std::hypot(3, 5)) / 2, surfaceTolerance);
            verifyMean(factor({Ball{5}}, {Ball{1}}, SolidSide::Back), 0.04, surfaceTolerance);
            // By reciprocity, since the lid of a can sees nothing else.
            verifyMean(
                factor({Cylinder{2, 3}}, {Disc{2}, {0, 0, 1.5}, Direction::along({0, 0, -1})}, SolidSide::Back),
                0.25, surfaceTolerance);
        }
    }

    /// A solid angle is harmonic, so its mean over a ball or a glass sphere is its centre's value.
    void aBallOfSourceHasTheValueOfItsCentre() {
        Dice dice(3);
        const Solid detector{Rectangle{4, 6}, {2, 3, 3}};
        const double fromCentre = std::atan(4.0 * 6 / (3 * std::sqrt(9 + 16 + 36)));
        verifyMean(solidAngleOf(Source::volumeOf(movedAtRandom(dice, {{Ball{2.9}}, detector}), {0}), 1), fromCentre,
                   volumeTolerance * wholeSphere);
        verifyMean(solidAngleOf(Source::surfaceOf(
                                    movedAtRandom(dice, {{Ball{2.9}, {}, northPole(), {}, false}, detector}), {0}),
                                1),
                   fromCentre, surfaceTolerance * wholeSphere);
    }

    void aLineOnTheAxisHasTheIntegralOfTheDiscsFormula() {
        Dice dice(4);
        const Space space =
            movedAtRandom(dice, {{Cylinder{0, 5}, {0, 0, -3.5}}, {Cylinder{2.54, 5.08}, {0, 0, 2.54}}});
        verifyMean(solidAngleOf(Source::volumeOf(space, {0}), 1),
                   2 * pi * (1 - (std::hypot(6, 2.54) - std::hypot(1, 2.54)) / 5), volumeTolerance * wholeSphere);
    }

    /// All that the detector sees through the opening is source, so reciprocity gives the value.
    void lightThroughAPinholeIsFound() {
        Dice dice(5);
        for (int scene = 0; scene < 4; ++scene) {
            const double hole = dice.logUniform(1e-4, 1e-2);
            const double detector = hole * dice.logUniform(0.3, 3);
            const Solid source{Rectangle{5, 4}, {dice.uniform(-1, 1), dice.uniform(-1, 1), 0}};
            const Space space =
                movedAtRandom(dice, {source, {Disc{20, hole}, {0, 0, 2}}, {Disc{detector}, {0, 0, 4}}});
            const double expected = pi * detector * detector * betweenCoaxialDiscs(detector, hole, 2) / 20;
            const Estimate found = viewFactorTo(Source::surfaceOf(space, {0}), 2);
            VERIFY_NEAR(found.value, expected, found.error);
            VERIFY_NEAR(found.value, expected, 1e-2 * expected + 1e-15);
        }
    }

    void aBeamThroughTwoPinholesIsFound() {
        Dice dice(6);
        const Space space = movedAtRandom(dice, {{Rectangle{5, 4}, {0.7, 0.3, 0}},
                                                 {Disc{20, 0.02}, {0, 0, 2}},
                                                 {Disc{20, 0.01}, {0, 0, 4}},
                                                 {Rectangle{3, 3}, {0.4, 0, 5}}});
        verifyMean(viewFactorTo(Source::surfaceOf(space, {0}), 3),
                   pi * 4e-4 * betweenCoaxialDiscs(0.02, 0.01, 2) / 20, surfaceTolerance);
    }

    void lightThroughASlantingSlitIsFollowed() {
        const Solid source{Rectangle{5, 4}, {0.2, 0.1, 0}, northPole(), Angle::degrees(30)};
        const Space space(
            {source, {ScaledMesh{plateWithSlit(0.01, 1)}, {0, 0, 2}}, {Rectangle{0.01, 0.01}, {0, 0, 4}}});
        const Estimate found = viewFactorTo(Source::surfaceOf(space, {0}), 2, {.tolerance = 1e-4});
        const double expected = 1e-4 * betweenParallelRectangles({0.01, 0.01}, {0.01, 1}, 2) / 20;
        VERIFY_NEAR(found.value, expected, found.error);
        VERIFY_NEAR(found.error, 0, 0.011 * expected);
    }

    void aPaperOnACrystalCountsOnlyInTheSolidAngle() {
        const Source paper = Source::surfaceOf(
            Space({{Rectangle{1, 1}}, {Cylinder{2, 4}, {0, 0, 2}}, {Cuboid{{9, 9, 1}}, {0, 0, 20}}}), {0});
        VERIFY_NEAR(solidAngleOf(paper, 1).value, 2 * pi, 1e-9);
        const Source foot = Source::surfaceOf(
            Space({{Rectangle{2, 1}}, {Cuboid{{1, 1, 1}}, {-0.5, 0, 0.5}}, {Cuboid{{1, 1, 1}}, {0.5, 0, 0.5}}}),
            {0});
        QVERIFY(!meansOver(foot, {1}).values[0].projectedSolidAngle);
        VERIFY_NEAR(solidAngleOf(foot, 1).value + solidAngleOf(foot, 2).value, 2 * pi,
                    2 * surfaceTolerance * wholeSphere);
    }

    /// Over all normals, the mean projected solid angle of any set of directions is a quarter of its solid angle.
    void theCallersOwnValuesAreAveraged() {
        const Region cone(Cone{Direction::along({1, 2, 3}), Angle::degrees(50)});
        const auto makeFinder = [&]() -> PointValues {
            return [&](const Observer& observer, std::span<SeenValues> values) {
                values[0].projectedSolidAngle = projectedSolidAngle(cone, observer.normal);
            };
        };
        const Means means =
            meansOver(Source::surfaceOf(Space({{Ball{1}}}), {0}), 1, makeFinder, SeenMeasure::ProjectedSolidAngle);
        verifyMean(means.values[0].projectedSolidAngle.value_or(Estimate()), pi / 2 * (1 - std::cos(50 * pi / 180)),
                   pi * surfaceTolerance);
    }

    void theTextbooksCasesAreRecognised() {
        using Case = TextbookMean::Case;
        const Solid floor{Rectangle{5, 4}};
        const std::vector<std::tuple<Solid, Solid, std::optional<Case>>> pairs{
            {floor, {Rectangle{4, 5}, {0, 0, 3}, northPole(), quarterTurn}, Case::ParallelRectangles},
            {floor, {Rectangle{3, 4}, {2.5, 0, 1.5}, Direction::along({1, 0, 0})}, Case::PerpendicularRectangles},
            {floor, {Rectangle{3, 5}, {0, -2, 1.5}, Direction::along({0, 1, 0})}, Case::PerpendicularRectangles},
            {{Disc{2}}, {Cylinder{3, 2}, {0, 0, 2}}, Case::CoaxialDiscs},
            {{Ball{1}}, {Disc{5}, {0, 0, 3}}, Case::BallToDisc},
            {{Disc{5}}, {Ball{1}, {0, 0, 3}}, Case::DiscToBall},
            {floor, {Rectangle{5, 4}, {0.1, 0, 3}}, std::nullopt},
            {floor, {Rectangle{5, 4}, {0, 0, -3}}, std::nullopt},
            {floor, {Rectangle{3, 4}, {2, 0, 1.5}, Direction::along({1, 0, 0})}, std::nullopt},
            {{Disc{3}}, {Cylinder{2, 2}, {0, 0, 2}}, std::nullopt}};
        Dice dice(7);
        for (const auto& [from, to, expected] : pairs) {
            const Source source = Source::surfaceOf(movedAtRandom(dice, {from, to}), {0});
            const std::optional<TextbookMean> found = textbookMeanOf(source, 1);
            QVERIFY((found ? std::optional(found->which) : std::nullopt) == expected);
            if (found) {
                verifyMean(viewFactorTo(source, 1), found->value.value, surfaceTolerance);
            }
        }
    }

    /// Each scene has solids of any form that cut, cover and hold each other.
    void randomPointsAndRaysAgreeWithTheMeans() {
        const int scenes = qEnvironmentVariableIsSet("STERADIAN_LONG_RUN") ? 600 : 60;
        for (int seed = 0; seed < scenes; ++seed) {
            Dice dice(static_cast<unsigned>(seed));
            std::vector<Solid> solids;
            std::vector<SolidSide> sides;
            for (int solid = 0; solid < 3; ++solid) {
                solids.push_back(randomSolid(dice, seed % 2 == 0 ? Layout::Grid : Layout::Free, Forms::All));
                sides.push_back(static_cast<SolidSide>(dice.below(4) % 3));
            }
            const Source source = seed % 3 == 0 && enclosesVolume(solids[0].form)
                                      ? Source::volumeOf(Space(solids), {0}, dice.direction(), sides)
                                      : Source::surfaceOf(Space(solids), {0}, sides);
            const SeenMeasure measure = seed % 4 < 2 ? SeenMeasure::SolidAngle : SeenMeasure::ProjectedSolidAngle;
            const std::size_t target = seed % 5 == 0 ? SightQuery::sky : 1;
            const MeanValues means =
                meansOver(source, {target}, measure, {.tolerance = 1e-3, .mostPoints = 2000}).values[0];
            const Estimate mean = means.solidAngle.value_or(means.projectedSolidAngle.value_or(Estimate()));
            const RayTally tally = AimedRays(source, {target}, measure).tallyOf(Seed{1}, 0, 40'000);
            QVERIFY2(std::abs(tally.estimate() - mean.value) <= 4.5 * tally.standardError() + mean.error,
                     qPrintable(QString::asprintf("seed %d: %g ± %g, against %g ± %g", seed, mean.value, mean.error,
                                                  tally.estimate(), tally.standardError())));
        }
    }

    void aimedRaysCheckASmallDetector() {
        const AimedRays rays(Space({{Disc{0.01}, {0, 0, 10}}}), {}, {0}, SeenMeasure::SolidAngle);
        RayTally tally = rays.tallyOf(Seed{1}, 0, 30'000);
        tally += rays.tallyOf(Seed{1}, 30'000, 70'000);
        QCOMPARE(tally.hits, rays.tallyOf(Seed{1}, 0, 100'000).hits);
        VERIFY_NEAR(tally.estimate(), 2 * pi * (1 - 10 / std::hypot(10, 0.01)), 4 * tally.standardError());
        QVERIFY(tally.standardError() < 2e-3 * tally.estimate());
    }

    void tooFewPointsGiveAWiderErrorThatStillHolds() {
        // The lid of the box sees the plate, and its other faces do not.
        const Source box = Source::surfaceOf(Space({{Cuboid{{2, 3, 1}}}, {Rectangle{2, 3}, {0, 0, 0.6}}}), {0});
        for (const std::size_t points : {256U, 600U}) {
            const Means means = meansOver(box, {1}, SeenMeasure::ProjectedSolidAngle, {.mostPoints = points});
            const Estimate found = means.values[0].projectedSolidAngle.value_or(Estimate());
            QVERIFY(!means.values[0].isWithinTolerance);
            VERIFY_NEAR(found.value, pi * betweenParallelRectangles({2, 3}, {2, 3}, 0.1) * 6 / 22, found.error);
            QVERIFY(found.error < found.value);
        }
    }

    void anyNumberOfThreadsGivesTheSameDigits() {
        for (const std::size_t points : {300U, 5000U}) {
            const Estimate one = viewFactorTo(clutteredFloor(), 3, {.mostPoints = points, .threads = 1});
            const Estimate five = viewFactorTo(clutteredFloor(), 3, {.mostPoints = points, .threads = 5});
            QVERIFY(one.value == five.value && one.error == five.error);
        }
    }

    void progressRisesAndTheWorkCanBeStopped() {
        std::stop_source stop;
        const StopScope scope(stop.get_token());
        std::vector<double> shares;
        const auto onProgress = [&](double share) {
            shares.push_back(share);
            if (shares.size() == 4) {
                stop.request_stop();
            }
        };
        QVERIFY_THROWS_EXCEPTION(Stopped,
                                 viewFactorTo(clutteredFloor(), 3, {.threads = 3, .onProgress = onProgress}));
        QCOMPARE(shares.size(), 4U);
        QVERIFY(std::is_sorted(shares.begin(), shares.end()) && shares.front() > 0 && shares.back() < 1);
    }
};

QTEST_APPLESS_MAIN(MeansTest)
#include "means_test.moc"
