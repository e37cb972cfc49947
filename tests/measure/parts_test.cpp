#include "kinds/sky/sky.h"
#include "kinds/solid/solid.h"
#include "support/near.h"

using namespace steradian;
using namespace steradian::app;

namespace {

/// The operand's parts, and copies of them that are each one step further on.
struct RowShape {
    int count = 1;
    Vec3 step{};

    [[nodiscard]] static const Kind& kind();
    friend bool operator==(const RowShape&, const RowShape&) = default;
};

class RowKind final : public Kind {
public:
    RowKind() : Kind({.type = "row", .operands = {1, 1}, .isSeen = true}) {}

    [[nodiscard]] Geometry blank() const override { return RowShape(); }
    [[nodiscard]] bool isQuickToMeasure(const Shape& /*shape*/) const override { return true; }
    void moveAside(Shape& /*shape*/, const Rotation& /*rotation*/, AngleUnit /*unit*/) const override {}

    [[nodiscard]] std::vector<Part> partsOf(const Scene& scene, const Shape& shape) const override {
        const auto& row = shape.geometry.get<RowShape>();
        const Shape& operand = scene.shape(shape.operands.first());
        std::vector<Part> parts;
        for (int copy = 0; copy < row.count; ++copy) {
            for (Part part : operand.kind().partsOf(scene, operand)) {
                part.key.name += copy > 0 ? u'/' + shape.id + QString::number(copy) : QString();
                part.solid.centre = part.solid.centre + copy * row.step;
                parts.push_back(part);
            }
        }
        return parts;
    }

    [[nodiscard]] Measurement measure(const MeasuredScene& measured, const Shape& shape,
                                      const MeasuredScene& /*earlier*/) const override {
        return measurementOfParts(std::make_shared<Detail>(), measured, shape);
    }
};

const Kind& RowShape::kind() {
    static const RowKind kind;
    return kind;
}

Shape ball(const ShapeId& id, const Vec3& centre, double radius, bool isOpaque = true) {
    return {id, id, {}, SolidShape{.centre = centre, .isOpaque = isOpaque, .radius = radius}};
}

Shape row(const ShapeId& id, const ShapeId& operand, int count, const Vec3& step) {
    return {id, id, {}, RowShape{count, step}, {operand}};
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

    void aShapeWithNoPartsCoversNothing() {
        Scene scene = threeBalls();
        scene.get<RowShape>("R").count = 0;
        QCOMPARE(measuredValue(MeasuredScene(scene), "R"), 0.0);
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
        const PartKey last{"B", "/R2"};
        const MeasuredScene before(threeBalls());
        QCOMPARE(before.parts().indexOf(last), 2U);

        Scene scene = before.scene();
        scene.shapes.prepend(ball("A", {0, 0, -5}, 1));
        const MeasuredScene after(scene, before);
        QCOMPARE(after.parts().indexOf(last), 3U);
        QVERIFY(after.parts().keyOf(3) == last);
        QVERIFY(after.space().solids()[3].centre == (Vec3{8, 0, 5}));
        QCOMPARE(after.shapeOfSolid(3).id, "B");
        QVERIFY(!after.parts().indexOf({"B", "/R3"}));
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
