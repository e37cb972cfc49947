#include "kinds/segment/segment.h"

#include "kinds/cone/cone.h"
#include "scene/fields.h"
#include "scene/reframing.h"
#include "text/problem.h"

namespace steradian::app {
namespace {

class SegmentKind final : public Kind {
public:
    SegmentKind()
        : Kind({.type = "segment",
                .name = Text::tr("Segment"),
                .noun = Text::tr("segment"),
                .idLetters = "S",
                .fields = {angleField({.key = "gamma",
                                       .label = Text::tr("Tilt γ"),
                                       .limits = {{-quarterTurn, quarterTurn}},
                                       .noun = Text::tr("tilt")},
                                      &SegmentShape::gamma),
                           angleField({"roll", Text::tr("Roll"), {}, Number::Role::Position}, &SegmentShape::roll,
                                      Presence::Optional)},
                .operands = {1, 1, Text::tr("a segment is of one cone"), &ConeShape::kind()},
                .colours = {3, 4, 2, 5, 1, 0}}) {}

    [[nodiscard]] Geometry blank() const override { return SegmentShape{}; }

    [[nodiscard]] Measurement measure(const MeasuredScene& measured, const Shape& shape,
                                      const MeasuredScene& /*earlier*/) const override {
        const auto& cut = shape.geometry.get<SegmentShape>();
        const Segment segment{coneOf(measured.scene(), shape.operands[0]), cut.gamma, cut.roll};
        return withPromisedValue(std::make_shared<MeasuredSegment>(segment),
                                 Region(segment, shape.id.toStdString()));
    }

    [[nodiscard]] bool isQuickToMeasure(const Shape& /*shape*/) const override { return true; }

    void moveAside(Shape& shape, const Rotation& /*rotation*/, AngleUnit /*unit*/) const override {
        Angle& roll = shape.geometry.get<SegmentShape>().roll;
        roll = wrapped(roll + halfTurn);
    }

    [[nodiscard]] bool convert(Shape& shape, const Scene& before, FrameChange change,
                               AngleUnit unit) const override {
        Angle& roll = shape.geometry.get<SegmentShape>().roll;
        roll = convertedRoll(before.get<ConeShape>(shape.operands[0]).axis, roll, change, unit);
        return true;
    }

    [[nodiscard]] QList<FormRow> operandRows(const Scene& /*scene*/, const Shape& shape) const override {
        return {{halfAngleOf(shape.operands[0]), Text::tr("Half-angle θ"), "halfAngle"}};
    }
};

} // namespace

const Kind& SegmentShape::kind() {
    static const SegmentKind kind;
    return kind;
}

std::optional<Angle> MeasuredSegment::derivedAngle(const QString& key) const {
    if (key != "beta" && key != "phi") {
        return std::nullopt;
    }
    if (!cut) {
        throw Problem(ProblemCode::BadShape, Text::tr("the plane does not cut the rim"));
    }
    return Angle::radians((key == "beta" ? cut->values.beta : cut->values.phi).value);
}

} // namespace steradian::app
