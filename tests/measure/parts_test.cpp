#include "kinds/assembly/assembly.h"
#include "kinds/sky/sky.h"
#include "kinds/solid/solid.h"
#include "scene/grouping.h"
#include "support/near.h"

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

    void boundsHoldEveryPart() {
        const SolidBounds all = boundsOfSolids(threeBalls()).value_or(SolidBounds());
        QVERIFY(all.middle == (Vec3{4, 0, 5}) && all.halfSize == (Vec3{5, 1, 1}));
        const SolidBounds first = boundsOfSolids(threeBalls(), {"B"}).value_or(SolidBounds());
        QVERIFY(first.middle == (Vec3{0, 0, 5}) && first.halfSize == (Vec3{1, 1, 1}));
    }
};

QTEST_GUILESS_MAIN(PartsTest)
#include "parts_test.moc"
