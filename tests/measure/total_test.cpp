#include "kinds/assembly/assembly.h"
#include "kinds/observer_survey.h"
#include "kinds/sky/sky.h"
#include "kinds/solid/solid.h"
#include "measure/horizon_report.h"
#include "measure/sampling.h"
#include "measure/total.h"
#include "scene/observer.h"
#include "support/near.h"
#include "support/scenes.h"
#include "support/textbook_factors.h"

using namespace steradian;
using namespace steradian::app;

namespace {

Shape solid(const ShapeId& id, const SolidShape& geometry) {
    return {id, id, {}, geometry};
}

Shape disc(const ShapeId& id, double radius, double height, bool isOpaque = true) {
    return solid(id, {.type = SolidType::Disc, .centre = {0, 0, height}, .isOpaque = isOpaque, .radius = radius});
}

Shape array(const ShapeId& id, const ShapeId& operand, const ArrayShape& geometry) {
    return {id, id, {}, geometry, {operand}};
}

/// Twelve balls of radius 1 that are 13 from the origin, and 5 above it.
Scene ringOfBalls() {
    return {.shapes = {solid("B", {.centre = {12, 0, 5}, .radius = 1}),
                       array("R", "B", {.count = 12, .turn = Angle::degrees(30)})}};
}

const double oneBall = 2 * pi * (1 - std::sqrt(168.0) / 13);

double totalOf(const MeasuredScene& measured, const QList<ShapeId>& ids, Measure measure = Measure::SolidAngle) {
    const std::optional<Total> total = Total::of(measured, ids);
    return total ? total->value(measure).value_or(Estimate{-1}).value : -1;
}

double meanOf(const MeasuredScene& measured, const ShapeId& id) {
    return measured.valueOf(id, Measure::ViewFactor).value_or(Estimate{-1}).value;
}

QString horizonSentenceOf(Scene scene, const Vec3& normal, Measure measure) {
    aimObserver(scene, normal);
    return belowHorizonSentence(MeasuredScene(scene), scene.shapes.last(), measure).replace(QChar::Nbsp, u' ');
}

} // namespace

class TotalTest : public QObject {
    Q_OBJECT

private slots:
    void aSharedPartCountsOnce() {
        Scene scene = ringOfBalls();
        scene.append(array("Q", "B", {.count = 2, .step = {0, 0, -10}}));
        scene.append({"sky", "sky", {}, SkyShape()});
        const MeasuredScene measured(scene);
        VERIFY_NEAR(totalOf(measured, {"B", "R"}), 12 * oneBall, 1e-12);
        VERIFY_NEAR(totalOf(measured, {"Q", "R"}), 13 * oneBall, 1e-12);
        VERIFY_NEAR(totalOf(measured, {"Q", "R"}, Measure::ViewFactor), 12 * 5 / std::pow(13, 3), 1e-12);
        QVERIFY(!Total::of(measured, {"R"}) && !Total::of(measured, {"R", "sky"}));
    }

    void glassBeforeAnotherSolidCountsOnce() {
        Scene scene{.shapes = {disc("S", 1, 0), disc("G", 1, 1, false), disc("D", 8, 2)}};
        scene.observer.position = {0, 0, 0.5};
        VERIFY_NEAR(totalOf(MeasuredScene(scene), {"G", "D"}), 2 * pi * (1 - 1.5 / std::hypot(8, 1.5)), 1e-12);
        scene.observer.source = SceneSource{.shapes = {"S"}};
        VERIFY_NEAR(totalOf(MeasuredScene(scene), {"G", "D"}, Measure::ViewFactor),
                    test::betweenCoaxialDiscs(1, 8, 2), 2e-6);
    }

    void anArrayOfGlassHasAMeanThatRaysCheck() {
        Scene scene{
            .shapes = {disc("S", 1, 0), disc("G", 2, 1, false), array("R", "G", {.count = 3, .step = {0, 0, 1}})}};
        scene.observer.source = SceneSource{.shapes = {"S"}};
        const MeasuredScene measured(scene);
        const double expected = test::betweenCoaxialDiscs(1, 2, 1);
        VERIFY_NEAR(meanOf(measured, "R"), expected, 2e-6);
        const std::optional<Sampling> sampling = Sampling::of(measured, "R", Measure::ViewFactor);
        const SampleTally tally = sampling ? sampling->tallyOf(Seed{1}, 0, 20'000) : SampleTally();
        QVERIFY(tally.samples > 0 && tally.standardError() < 0.02);
        VERIFY_NEAR(tally.estimate(), expected, 4 * tally.standardError());
    }

    void anArrayIsASourceAsItsSolidsAre() {
        const auto square = [](const ShapeId& id, double x, double z, double width) {
            return solid(id, {.type = SolidType::Rectangle, .centre = {x, 0, z}, .size = {width, 1, 0}});
        };
        Scene tiled{.shapes = {square("T", 0, 1, 3), square("S", -1, 0, 1),
                               array("R", "S", {.count = 3, .step = {1, 0, 0}})}};
        tiled.observer.source = SceneSource{.shapes = {"R"}};
        const MeasuredScene measured(tiled);
        Scene whole{.shapes = {square("T", 0, 1, 3), square("S", 0, 0, 3)}};
        whole.observer.source = SceneSource{.shapes = {"S"}};
        VERIFY_NEAR(meanOf(measured, "T"), meanOf(MeasuredScene(whole), "T"), 2e-6);
        QVERIFY(measured.isInSource("S") && measured.isInSource(3) && !measured.isInSource("T"));

        tiled.observer.source = SceneSource{.shapes = {"S"}};
        const MeasuredScene ofOriginal(tiled, measured);
        QVERIFY(ofOriginal.isInSource(1) && !ofOriginal.isInSource(2) && !ofOriginal.isInSource("R"));
    }

    void aSourceOfHundredsOfCopiesKnowsWhatCoversIt() {
        // Of 400 unit squares, the box covers half of one. The three that are wholly inside it count, as in a room.
        Scene scene{.shapes = {solid("S", {.type = SolidType::Rectangle, .size = {1, 1, 0}}),
                               array("R", "S", {.count = 20, .step = {2, 0, 0}}),
                               array("G", "R", {.count = 20, .step = {0, 2, 0}}),
                               solid("H", {.type = SolidType::Box, .centre = {2.5, 0, 0}, .size = {7, 2, 1}})}};
        scene.observer.source = SceneSource{.shapes = {"G"}};
        const SourceSize size = MeasuredScene(scene).source()->size();
        VERIFY_NEAR(size.whole.value, 400, 1e-9);
        VERIFY_NEAR(size.counted.value, 399.5, 1e-6);
        VERIFY_NEAR(norm(size.centroid - Vec3{19, 19, 0}), 0, 1e-9);
        QVERIFY(size.leftOutBy.size() == 1 && size.leftOutBy.front().solid == 400);
        VERIFY_NEAR(size.leftOutBy.front().share, 0.5 / 400, 1e-8);
    }

    void aSourceGrowsWithItsGroup() {
        Scene scene{.shapes = {disc("A", 1, 0), disc("B", 2, -1), {"G", "G", {}, GroupShape(), {"A"}}}};
        scene.observer.source = SceneSource{.shapes = {"G"}};
        const MeasuredScene before(scene);
        scene.shape("G").operands << "B";
        VERIFY_NEAR(MeasuredScene(scene, before).source()->size().whole.value, 5 * pi, 1e-9);
    }

    void aSurveyAddsUpAnArray() {
        std::optional<ObserverSurvey> survey = ObserverSurvey::of(
            MeasuredScene(ringOfBalls()), {"R"}, Measure::SolidAngle, ObserverSurvey::Normals::OfTheScene);
        const std::optional<Estimate> value = survey ? survey->valuesFrom({{0, 0, 10}}).front() : std::nullopt;
        VERIFY_NEAR(value.value_or(Estimate()).value, 12 * oneBall, 1e-12);
    }

    void aCopyHasANameAndIsHiddenWithWhatItBelongsTo() {
        Scene scene = ringOfBalls();
        scene.shape("R").name = "Ring";
        scene.append(array("a.b", "R", {.count = 2, .step = {0, 0, 3}}));
        scene.append({"G", "G", {}, GroupShape(), {"a.b"}});
        const MeasuredScene measured(scene);
        QCOMPARE(measured.nameOfSolid(0), "B");
        QCOMPARE(measured.nameOfSolid(3), "Ring #3");
        QCOMPARE(measured.nameOfSolid(12), "a.b #1, B");
        QCOMPARE(measured.nameOfSolid(15), "a.b #1, Ring #3");
        VERIFY_NEAR(measurementOfSolid(measured, 3).solidAngle.value_or(Estimate()).value, oneBall, 1e-12);
        QVERIFY(measurementOfSolid(measured, 3).contains(Direction::along({0, 12, 5})));

        scene.shape("a.b").visible = false;
        QVERIFY(MeasuredScene(scene).isShown(3) && !MeasuredScene(scene).isShown(15));
        scene.shape("G").visible = false;
        QVERIFY(!MeasuredScene(scene).isShown(0) && !MeasuredScene(scene).isShown("R"));
    }

    void theSkySaysHowMuchOfItIsBelowTheHorizon() {
        const Shape sky{"sky", "sky", {}, SkyShape()};
        // The ground hides a cone of 60°, which is half of all that is below.
        const Scene open{.shapes = {disc("D", std::numbers::sqrt3, -1), sky}};
        VERIFY_CONTAINS(horizonSentenceOf(open, {0, 0, 1}, Measure::SolidAngle), "33.3 %");
        QCOMPARE(horizonSentenceOf(open, {0, 0, 1}, Measure::ViewFactor), "");
        VERIFY_CONTAINS(horizonSentenceOf(open, {0, 0, -1}, Measure::ViewFactor), "All of this");
        // With nothing at all, a normal that is tilted by β has (1 − cos β) / 2 below.
        VERIFY_CONTAINS(horizonSentenceOf({.shapes = {sky}}, {4, 0, 3}, Measure::ViewFactor), "20");
        QCOMPARE(horizonSentenceOf({.shapes = {disc("D", 100, -1), sky}}, {1, 0, 0}, Measure::SolidAngle), "");
    }

    void aSolidSaysHowMuchOfItIsBehindTheNormal() {
        VERIFY_CONTAINS(horizonSentenceOf(ringOfBalls(), {1, 0, 0}, Measure::ViewFactor), "50");
        VERIFY_CONTAINS(horizonSentenceOf(ringOfBalls(), {0, 0, -1}, Measure::ViewFactor), "All of");
        QCOMPARE(horizonSentenceOf(ringOfBalls(), {0, 0, 1}, Measure::ViewFactor), "");
        QCOMPARE(horizonSentenceOf(ringOfBalls(), {0, 0, -1}, Measure::SolidAngle), "");
    }
};

QTEST_GUILESS_MAIN(TotalTest)
#include "total_test.moc"
