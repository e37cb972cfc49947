#include "io/scene/scene_file.h"
#include "kinds/assembly/assembly_edits.h"
#include "kinds/sky/sky.h"
#include "kinds/solid/solid.h"
#include "measure/solid_cuts.h"
#include "scene/edits.h"
#include "scene/grouping.h"
#include "scene/regrouping.h"
#include "support/dice.h"
#include "support/near.h"
#include "support/scenes.h"

using namespace steradian;
using namespace steradian::app;

namespace {

Shape ball(const ShapeId& id, const Vec3& centre, double radius, bool isOpaque = true) {
    return {id, id, {}, SolidShape{.centre = centre, .isOpaque = isOpaque, .radius = radius}};
}

Shape row(const ShapeId& id, const ShapeId& operand, int count, const Vec3& step) {
    return {id, id, {}, ArrayShape{.count = count, .step = step}, {operand}};
}

Shape group(const ShapeId& id, const QList<ShapeId>& members, const GroupShape& frame = {}) {
    return {id, id, {}, frame, members};
}

QString refusalOf(const Scene& scene) {
    try {
        std::ignore = MeasuredScene(scene);
    } catch (const Problem& problem) {
        return problem.message();
    }
    return {};
}

double missOf(const MeasuredScene& measured, std::size_t solid, const Vec3& centre) {
    return norm(measured.space().solids().at(solid).centre - centre);
}

/// The textbook's solid angle of a ball whose centre is √`distanceSquared` away.
double ballValue(double radius, double distanceSquared) {
    return 2 * pi * (1 - std::sqrt(1 - radius * radius / distanceSquared));
}

/// The textbook's view factor of a ball that is wholly above the horizon: (r/d)² cos θ.
double ballViewFactor(double radius, const Vec3& centre) {
    return radius * radius * centre.z / std::pow(norm(centre), 3);
}

double measuredValue(const MeasuredScene& measured, const ShapeId& id, Measure measure = Measure::SolidAngle) {
    return measured.valueOf(id, measure).value_or(Estimate{-1}).value;
}

/// Three balls of radius 1, at x = 0, 4 and 8 and a height of 5.
Scene threeBalls() {
    return {.shapes = {ball("B", {0, 0, 5}, 1), row("R", "B", 3, {4, 0, 0})}};
}

Scene sceneOf(const QByteArray& shapes, const QByteArray& members = {}) {
    return parseScene(test::sceneFile(shapes, members).replace(R"("version": 1)", R"("version": 3)"))
        .measured.scene();
}

/// A top on a row of legs in a turned group, which lies in a turned room with a lamp, beside a loose box.
Scene furnishedRoom(const QByteArray& members = {}) {
    return sceneOf(
        "{'id': 'T', 'type': 'box', 'name': 'Top', 'centre': [0, 0, 0.75], 'size': [2, 1, 0.1]},"
        "{'id': 'L', 'type': 'box', 'name': 'Leg', 'centre': [-0.8, 0.3, 0.3], 'size': [0.1, 0.2, 0.7]},"
        "{'id': 'N', 'type': 'array', 'of': ['L'], 'count': 3, 'step': [0.8, 0, 0], 'turn': 5, 'centre': [0, 1, "
        "0]},"
        "{'id': 'G', 'type': 'group', 'name': 'Table', 'of': ['T', 'N'], 'centre': [10, 1, -2], 'axis': [0.2, "
        "-0.1, 1],"
        " 'roll': 60},"
        "{'id': 'M', 'type': 'box', 'centre': [10, 1, 2], 'size': [0.3, 0.2, 0.1], 'roll': 20},"
        "{'id': 'R', 'type': 'group', 'of': ['G', 'M'], 'centre': [500000.123456, 4100000.654321, 3], 'roll': -35},"
        "{'id': 'X', 'type': 'box', 'centre': [500003, 4100020, 0], 'size': [1, 2, 3], 'axis': [1, 1, 0]}",
        "'observer': {'position': [500000, 4100000, 1]" + members + "},");
}

/// How far the solids of the first scene are from those of the second, which may have more, when `shift` is added.
double greatestMove(const Scene& before, const Scene& after, const Vec3& shift = {}, std::size_t firstAfter = 0) {
    const SceneParts one(MeasuredScene(before).scene());
    const SceneParts other(MeasuredScene(after).scene());
    double most = 0;
    for (std::size_t index = 0; index < one.solids().size(); ++index) {
        const Solid& was = one.solids()[index];
        const Solid& now = other.solids().at(firstAfter + index);
        most = std::max({most, norm(was.centre + shift - now.centre), norm(axesOf(was).x - axesOf(now).x),
                         norm(axesOf(was).z - axesOf(now).z)});
    }
    return most;
}

QString expressionIn(const Scene& scene, const ShapeId& id, const QString& key) {
    return scene.shape(id).expressions.value(key).text;
}

/// Coordinates of four million have steps of 5e-10.
constexpr double mapTolerance = 1e-8;
constexpr double tolerance = 1e-12;

} // namespace

class PartsTest : public QObject {
    Q_OBJECT

private slots:
    void aShapeHasTheValueOfAllItsParts() {
        Scene scene = threeBalls();
        scene.append({"sky", "sky", {}, SkyShape()});
        const MeasuredScene measured(scene);
        const double all = ballValue(1, 25) + ballValue(1, 41) + ballValue(1, 89);
        VERIFY_NEAR(measuredValue(measured, "R"), all, tolerance);
        VERIFY_NEAR(measuredValue(measured, "B"), ballValue(1, 25), tolerance);
        VERIFY_NEAR(measuredValue(measured, "sky"), 4 * pi - all, tolerance);
        VERIFY_NEAR(measuredValue(measured, "R", Measure::ViewFactor),
                    ballViewFactor(1, {0, 0, 5}) + ballViewFactor(1, {4, 0, 5}) + ballViewFactor(1, {8, 0, 5}),
                    tolerance);
        QVERIFY(measured.of("R").contains(Direction::along({8, 0, 5})));
        QVERIFY(!measured.of("B").contains(Direction::along({8, 0, 5})));
        QVERIFY(measured.of("B").isExclusive && measured.of("sky").isExclusive && !measured.of("R").isExclusive);
    }

    void anotherSolidHidesSomeOfOnePart() {
        Scene scene = threeBalls();
        scene.append(ball("H", {2, 0, 2.5}, 0.25));
        VERIFY_NEAR(measuredValue(MeasuredScene(scene), "R"),
                    ballValue(1, 25) + ballValue(1, 41) - ballValue(0.25, 10.25) + ballValue(1, 89), tolerance);
    }

    void clearPartsBehindEachOtherCountOnce() {
        const MeasuredScene measured(
            Scene{.shapes = {ball("B", {0, 0, 5}, 1, false), row("R", "B", 3, {0, 0, 4})}});
        VERIFY_NEAR(measuredValue(measured, "R"), ballValue(1, 25), tolerance);
    }

    void anArrayInAGroupTakesItsOperandAndItsStepAlong() {
        Scene scene = threeBalls();
        scene.append(group("G", {"R"}, {.centre = {1, 2, 3}, .roll = Angle::degrees(90)}));
        const MeasuredScene measured(scene);
        VERIFY_NEAR(missOf(measured, 0, {1, 2, 8}), 0, tolerance);
        VERIFY_NEAR(missOf(measured, 2, {1, 10, 8}), 0, tolerance);
        VERIFY_NEAR(valueOf(scene, {"B", "distance", Dimension::Length}, {}).value, std::sqrt(69), tolerance);
        setValue(scene, {"B", "distance", Dimension::Length}, 2 * std::sqrt(69), {});
        VERIFY_NEAR(missOf(MeasuredScene(scene), 0, {2, 4, 16}), 0, tolerance);
    }

    void shapesInDifferentFramesMoveAsOne() {
        Scene scene = threeBalls();
        scene.append(ball("C", {1, 0, 0}, 0.1));
        scene.append(group("G", {"C"}, {.centre = {0, 0, -3}, .roll = Angle::degrees(90)}));
        const RigidMotion turn = RigidMotion::turnAbout({0, 0, 1}, Direction::along({0, 1, 0}), Angle::degrees(90));
        for (const QList<ShapeId>& chosen : {QList<ShapeId>{"R", "C"}, {"R", "B", "G", "C"}}) {
            Scene turned = scene;
            moveShapes(turned, chosen, turn, AngleUnit::Degrees);
            const MeasuredScene measured(turned);
            VERIFY_NEAR(missOf(measured, 0, {4, 0, 1}), 0, tolerance);
            VERIFY_NEAR(missOf(measured, 2, {4, 0, -7}), 0, tolerance);
            VERIFY_NEAR(missOf(measured, 3, {-4, 1, 1}), 0, tolerance);
        }
    }

    void badAssembliesAreRefusedWithThePlaceAndTheCause() {
        const auto with = [](const QList<Shape>& more) {
            Scene scene = threeBalls();
            scene.shapes += more;
            return refusalOf(scene);
        };
        QCOMPARE(with({group("G", {"G"})}), R"(shape "G", of: it is made from itself, in the cycle "G → G")");
        QCOMPARE(with({group("G", {"B"}), group("H", {"B"})}),
                 R"(shape "H", of: "B" is in the group "G" already, and can be in only one)");
        QVERIFY(
            with({group("G", {"B"}), group("H", {"R"})}).startsWith(R"(shape "R", of: the array would take "B")"));
        QCOMPARE(with({group("G", {"B"}), group("H", {"G", "R"})}), "");
        QVERIFY(with({{"S", "S", {}, SkyShape()}, group("G", {"S"})}).endsWith(R"("S" is none of those)"));
        QVERIFY(with({row("N", "R", 50'000, {0, 4, 0})}).startsWith(R"(shape "N", count: with these copies)"));
        QVERIFY(with({row("N", "B", 3, {0, greatestLength, 0})})
                    .startsWith(R"(shape "N", step: a solid would lie past)"));
    }

    void partsFollowTheShapeThatPlacesThem() {
        const MeasuredScene before(threeBalls());
        Scene scene = before.scene();
        scene.get<SolidShape>("B").centre = {-4, 0, 6};
        VERIFY_NEAR(measuredValue(MeasuredScene(scene, before), "R"), ballValue(1, 36) + 2 * ballValue(1, 52),
                    tolerance);
    }

    void aPartThatSeveralShapesGiveIsOneSolid() {
        Scene scene = threeBalls();
        scene.shapes.prepend(row("G", "R", 2, {0, 4, 0}));
        const MeasuredScene measured(scene);
        QCOMPARE(measured.space().solids().size(), 6U);
        QCOMPARE(measured.parts().indicesOf("R").size(), 3U);
        QCOMPARE(measured.solidIndexOf("B"), 0U);
        QVERIFY(!measured.solidIndexOf("R"));
        VERIFY_NEAR(measuredValue(measured, "G") - measuredValue(measured, "R"),
                    ballValue(1, 41) + ballValue(1, 57) + ballValue(1, 105), tolerance);
    }

    void copiesRankWhereTheirSourceDoes() {
        Scene scene = threeBalls();
        scene.shapes.insert(1, ball("L", {4, 0, 5}, 1));
        const MeasuredScene measured(scene);
        VERIFY_NEAR(measuredValue(measured, "L"), ballValue(1, 41), tolerance);
        VERIFY_NEAR(measuredValue(measured, "R"), ballValue(1, 25) + ballValue(1, 89), tolerance);
    }

    void aKeyFindsItsPartAfterOtherShapesChange() {
        const PartKey last{"B", "R.2"};
        const MeasuredScene before(threeBalls());
        QCOMPARE(before.parts().indexOf(last), 2U);

        Scene scene = before.scene();
        scene.shapes.prepend(ball("A", {0, 0, -5}, 1));
        const MeasuredScene after(scene, before);
        QCOMPARE(after.parts().indexOf(last), 3U);
        QVERIFY(after.parts().keyOf(3) == last);
        QVERIFY(after.space().solids()[3].centre == (Vec3{8, 0, 5}));
        QCOMPARE(after.shapeOfSolid(3).id, "B");
        QVERIFY(!after.parts().indexOf({"B", "R.3"}));
    }

    void smallMeshesAreSlowTogether() {
        std::vector<Vec3> vertices{{0, 0, 1}, {0, 1, 1}};
        FaceList faces;
        for (std::uint32_t corner = 2; corner < 152; ++corner) {
            vertices.push_back({static_cast<double>(corner), 1, 1});
            faces.add(std::array{0U, corner - 1, corner});
        }
        const SolidShape fan{.type = SolidType::Mesh, .mesh = {vertices, faces}};
        Scene scene;
        scene.append({"F", "F", {}, fan});
        QVERIFY(!mayBeSlow(scene));
        scene.append({"G", "G", {}, fan});
        QVERIFY(mayBeSlow(scene));
    }

    void randomRegroupingMovesNothing() {
        const Scene start = furnishedRoom();
        test::Dice dice(1);
        int made = 0;
        for (int round = 0; round < 10; ++round) {
            Scene scene = start;
            for (int step = 0; step < 8; ++step) {
                const auto any = [&] { return scene.shapes[dice.below(static_cast<int>(scene.shapes.size()))].id; };
                QList<ShapeId> ids{any(), any()};
                ids.removeDuplicates();
                Scene next = scene;
                const auto change = dice.below(2) == 0 ? groupShapes : ungroupShapes;
                if (test::problemOf([&] { change(next, ids, AngleUnit::Degrees); }).isEmpty()) {
                    VERIFY_NEAR(greatestMove(start, next), 0, 4 * mapTolerance);
                    made += next != scene ? 1 : 0;
                    scene = next;
                }
            }
        }
        QVERIFY2(made > 40, qPrintable(QString::number(made)));
    }

    void aNewGroupIsCentredInTheInnermostGroupOfItsMembers() {
        Scene scene{.shapes = {ball("A", {1, 0, 0}, 1), ball("B", {5, 2, 0}, 1), ball("C", {0, 0, 9}, 1),
                               group("G", {"A", "B", "C"}, {.centre = {0, 0, 3}})}};
        const ShapeId id = groupShapes(scene, {"A", "B"}, {}).shapes.first();
        QVERIFY(scene.get<GroupShape>(id).centre == (Vec3{3, 1, 0}));
        QVERIFY(scene.get<SolidShape>("A").centre == (Vec3{-2, -1, 0}));
        QCOMPARE(scene.shape("G").operands, (QList<ShapeId>{"C", id}));
    }

    void membersGoOnFollowingTheirVariables() {
        Scene scene =
            sceneOf("{'id': 'A', 'type': 'box', 'centre': ['d', 0, '-d'], 'size': ['d', 1, 1], 'roll': 'a'},"
                    "{'id': 'B', 'type': 'box', 'centre': [7, 2, -2], 'size': [2, 1, 1]}",
                    "'variables': {'d': 2, 'a': 0, 'h': 1},");
        const Scene loose = scene;
        const auto varied = [](Scene each) {
            setValue(each, Quantity::ofVariable("d"), 3.5, {});
            setValue(each, Quantity::ofVariable("h"), -4, {});
            return each;
        };
        QCOMPARE(groupShapes(scene, {"A", "B"}, {}).remark, "");
        QCOMPARE(expressionIn(scene, "A", "x"), "d - 4.5");
        VERIFY_NEAR(greatestMove(varied(loose), varied(scene)), 0, tolerance);

        Scene again = scene;
        QCOMPARE(ungroupShapes(again, {"G"}, {}).remark, "");
        QVERIFY(MeasuredScene(again).scene() == loose);

        setText(scene, {"G", "y", Dimension::Length}, "2*h - 3 cm", {});
        setText(scene, {"G", "roll", Dimension::Angle}, "30", {});
        const Scene turned = scene;
        VERIFY_CONTAINS(ungroupShapes(scene, {"G"}, {}).remark, "Roll of A no longer follows its variable");
        VERIFY_NEAR(greatestMove(varied(turned), varied(scene)), 0, tolerance);
    }

    void regroupingKeepsTheSource() {
        const Scene start = furnishedRoom(", 'surface': ['G']");
        const auto solidsOfSource = [](const Scene& scene) {
            return MeasuredScene(scene).solidsOf(scene.observer.source.value_or(SceneSource()).shapes);
        };
        Scene scene = start;
        ungroupShapes(scene, {"G"}, {});
        QVERIFY(solidsOfSource(scene) == solidsOfSource(start));
        scene = start;
        groupShapes(scene, {"T", "X"}, {});
        QVERIFY(solidsOfSource(scene) == solidsOfSource(start));
    }

    void aRepeatedGroupStaysWhole() {
        Scene scene = furnishedRoom();
        repeatShapes(scene, {"G"}, Pattern::Row, {});
        const QString cause = R"(the group "Table" must stay whole, because "3 × Table" is made from it)";
        QCOMPARE(test::problemOf([&] { ungroupShapes(scene, {"G"}, {}); }), cause);
        QCOMPARE(test::problemOf([&] { groupShapes(scene, {"T", "X"}, {}); }), cause);
    }

    void aDuplicatedTableStaysATable() {
        Scene table = furnishedRoom();
        removeShapes(table, {"M", "X"});
        Scene scene = table;
        const ShapeId copy = duplicateShapes(scene, {"G"}, {}).first();
        const SceneParts parts(scene);
        QCOMPARE(parts.solids().size(), 8U);
        const Vec3 shift = parts.solids()[4].centre - parts.solids()[0].centre;
        QVERIFY(norm(shift) > 1);
        VERIFY_NEAR(greatestMove(table, scene), 0, 0);
        VERIFY_NEAR(greatestMove(table, scene, shift, 4), 0, mapTolerance);
        QCOMPARE(scene.shape(copy).name, "Table 2");
        QCOMPARE(scene.shape(scene.shape(copy).operands.last()).name, "3 × Leg 2");
        QCOMPARE(Grouping(scene).groupOf(copy), "R");
        QCOMPARE(scene.shape(duplicateShapes(scene, {copy}, {}).first()).name, "Table 3");
        QCOMPARE(scene.shape(duplicateShapes(scene, {"T"}, {}).first()).name, "Top 4");
    }

    void deletingMovesNothingThatStays() {
        const auto without = [](const QList<ShapeId>& ids) {
            Scene scene = furnishedRoom();
            removeShapes(scene, ids);
            const MeasuredScene measured(scene);
            const SceneParts before(furnishedRoom());
            QStringList left;
            for (std::size_t solid = 0; solid < measured.space().solids().size(); ++solid) {
                const PartKey& key = measured.parts().keyOf(solid);
                const bool stays =
                    missOf(measured, solid, before.solids().at(before.indexOf(key).value_or(99)).centre) == 0;
                left << (stays ? key.id() : "moved");
            }
            return left.join(u' ');
        };
        QCOMPARE(without({"G"}), "M X");
        QCOMPARE(without({"N"}), "T L M X");
        QCOMPARE(without({"T", "N"}), "L M X");
        QCOMPARE(without({"L"}), "T M X");
        QCOMPARE(without({"T", "L", "M"}), "X");
    }

    void changingOperandsMovesNothing() {
        const Scene start = furnishedRoom();
        for (const QList<ShapeId>& members : {QList<ShapeId>{"T"}, {"T", "N", "X"}, {"M", "N"}}) {
            Scene scene = start;
            setOperands(scene, "G", members);
            VERIFY_NEAR(greatestMove(start, scene), 0, mapTolerance);
            QVERIFY(Grouping(scene).groupsAround("T").contains("R"));
        }
        Scene scene = start;
        VERIFY_CONTAINS(test::problemOf([&] { setOperands(scene, "G", {"T", "R"}); }), "made from itself");
    }

    void aRingGoesRoundTheObserverInATurnedGroup() {
        Scene scene{
            .shapes = {ball("B", {5, 0, 1}, 1), group("G", {"B"}, {{1, 2, 3}, Vec3{0, 1, 1}, Angle::degrees(20)})}};
        scene.observer.position = {0.3, 0.2, 0.1};
        const double one = measuredValue(MeasuredScene(scene), "B");
        const ShapeId ring = repeatShapes(scene, {"B"}, Pattern::Ring, {}).shapes.first();
        VERIFY_NEAR(measuredValue(MeasuredScene(scene), ring), 6 * one, tolerance);
        QCOMPARE(scene.shape("G").operands, QList{ring});
    }

    void anArrayWarnsOfItsCopies() {
        const MeasuredScene measured(Scene{.shapes = {ball("B", {-8, 0, 0}, 1), row("R", "B", 3, {4, 0, 0})}});
        QCOMPARE(sentencesOf(measured.of("B").warnings), {});
        QCOMPARE(sentencesOf(measured.of("R").warnings),
                 {"Copy #2: The observer is inside it, and sees its inner side."});
    }

    void anArrayWarnsOfItsLaterCopiesToo() {
        const auto warningOf = [](const QByteArray& shapes, const QByteArray& members = {}) {
            const QByteArray array = ", {'id': 'R', 'type': 'array', 'of': ['B'], 'count': 300, 'step': [1, 0, 0]}";
            return sentencesOf(MeasuredScene(sceneOf(shapes + array, members)).of("R").warnings).join(u'|');
        };
        VERIFY_CONTAINS(warningOf("{'id': 'B', 'type': 'ball', 'centre': [-250, 0, 0], 'radius': 0.3}"),
                        "Copy #250: The observer is inside it");
        // The wall ends between copy 200 and the next.
        VERIFY_CONTAINS(warningOf("{'id': 'W', 'type': 'rectangle', 'centre': [0, 0, 5], 'axis': [0, 0, 1], "
                                  "'size': [201, 201]}, {'id': 'B', 'type': 'disc', 'centre': [-100, 0, 5], "
                                  "'axis': [0, 0, 1], 'radius': 0.2, 'opening': true}"),
                        "Copy #201: This opening makes no hole");
        // Only copy 250 passes behind the tile.
        const QByteArray tile = "{'id': 'W', 'type': 'rectangle', 'centre': [0, 0, 5], 'axis': [0, 0, 1], "
                                "'size': [1, 1]}, {'id': 'B', 'type': 'rectangle', 'centre': [-250, 0, 5.0001], "
                                "'axis': [0, 0, 1], 'size': [0.5, 0.5]}";
        VERIFY_CONTAINS(warningOf(tile), "Copy #250: It lies just behind");
        VERIFY_CONTAINS(warningOf(tile, "'rounding': 0.001,"), "Copy #250: It coincides");
    }

    void theCopiesOfAGridHaveTheirOwnOutline() {
        // The rows are seen apart, overlap, or lie in the same place.
        for (const double step : {4.0, 1.5, 0.0}) {
            for (const bool isOpaque : {true, false}) {
                const MeasuredScene measured(
                    Scene{.shapes = {ball("B", {0, 0, 20}, 1, isOpaque), row("R", "B", 3, {4, 0, 0}),
                                     row("G", "R", 3, {0, step, 0})}});
                const MeasuredAssembly::Copies& copies = measured.detail<MeasuredAssembly>("G").copies.at(0);
                const Boundary traced =
                    boundaryOf(measured.sight().partOf(copies.region).value_or(SeenPart()).outline);
                QCOMPARE(copies.boundary.size(), traced.size());
                VERIFY_NEAR(length(copies.boundary), length(traced), 1e-9);
                QVERIFY(step < 4 || traced.size() == 6);
            }
        }
    }

    void aCutIsFoundAtAnyCopy() {
        const MeasuredScene measured(Scene{
            .shapes = {ball("B", {0, 0, 5}, 0.3), row("R", "B", 300, {1, 0, 0}), ball("C", {250, 0.4, 5}, 0.3)}});
        QCOMPARE(cutReportOf(measured, {"R"}).sentence, "A copy of B cuts into C");
    }

    void assembliesAreSavedAndReadAgain() {
        Scene scene = furnishedRoom();
        spaceEvenly(scene, repeatShapes(scene, {"X"}, Pattern::Ring, {}).shapes.first());
        scene = MeasuredScene(scene).scene();
        const QByteArray saved = serializeScene(scene, {}, AngleUnit::Degrees);
        QVERIFY(saved.contains(R"("version": 3)"));
        const SceneFile file = parseScene(saved);
        QCOMPARE(sentencesOf(file.warnings), {});
        QVERIFY(file.measured.scene() == scene);
    }

    void anArraysNumbersCanBeVaried() {
        const MeasuredScene measured(threeBalls());
        const auto valueAt = [&](const char* path, double value) {
            return measuredValue(measuredAt(measured, quantityNamed(measured.scene(), path), value, {}), "R");
        };
        VERIFY_NEAR(valueAt("R.count", 2), ballValue(1, 25) + ballValue(1, 41), tolerance);
        VERIFY_NEAR(valueAt("R.stepX", 5), ballValue(1, 25) + ballValue(1, 50) + ballValue(1, 125), tolerance);
        VERIFY_NEAR(valueAt("R.turn", 40), ballValue(1, 25) + ballValue(1, 41) + ballValue(1, 89), tolerance);
        VERIFY_CONTAINS(test::problemOf([&] { valueAt("R.count", 2.5); }), "with R.count = 2.5");
    }

    void boundsHoldEveryPart() {
        const SolidBounds all = boundsOfSolids(threeBalls()).value_or(SolidBounds());
        QVERIFY(all.middle == (Vec3{4, 0, 5}) && all.halfSize == (Vec3{5, 1, 1}));
        const SolidBounds first = boundsOfSolids(threeBalls(), {"B"}).value_or(SolidBounds());
        QVERIFY(first.middle == (Vec3{0, 0, 5}) && first.halfSize == (Vec3{1, 1, 1}));
    }
};

QTEST_GUILESS_MAIN(PartsTest)
#include "parts_test.moc"
