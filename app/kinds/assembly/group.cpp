#include "kinds/assembly/assembly.h"

#include "kinds/solid/solid.h"
#include "scene/length_fields.h"
#include "text/limits.h"

namespace steradian::app {
namespace {

class GroupKind final : public AssemblyKind {
public:
    GroupKind()
        : AssemblyKind(
              {.type = "group",
               .name = Text::tr("Group"),
               .noun = Text::tr("group"),
               .idLetters = "G",
               .fields = {pointField("centre", Text::tr("Centre"), &GroupShape::centre),
                          directionField("axis", Text::tr("Axis"), &GroupShape::axis, Presence::Optional, {"axis"}),
                          angleField({"roll", Text::tr("Roll"), {}, Number::Role::Position}, &GroupShape::roll,
                                     Presence::Optional)},
               .operands = {1, limits::shapes, Text::tr("a group takes one or more solids, groups or arrays")}}) {}

    [[nodiscard]] Geometry blank() const override { return GroupShape(); }
    [[nodiscard]] bool isQuickToMeasure(const Shape& /*shape*/) const override { return true; }

    [[nodiscard]] QString defaultName(const Scene& scene, const Shape& shape) const override {
        constexpr qsizetype longest = 20;
        QStringList names;
        for (const ShapeId& member : shape.operands.mid(0, longest)) {
            names << scene.shape(member).name;
        }
        const QString joined = names.join(" + ");
        return names.size() > 1 && joined.size() <= longest ? joined : Text::tr("Group %1").arg(shape.id);
    }

    [[nodiscard]] bool carriesOperands() const override { return true; }
    [[nodiscard]] RigidMotion frameOfOperands(const Shape& shape) const override {
        const auto& group = shape.geometry.get<GroupShape>();
        return RigidMotion::frameAt(group.centre, group.pose());
    }

    void move(Shape& shape, const RigidMotion& motion, AngleUnit unit) const override {
        auto& group = shape.geometry.get<GroupShape>();
        group.centre = movedPoint(group.centre, motion);
        if (motion.turns()) {
            const Pose pose = motion(group.pose());
            group.axis = coordinatesFor(pose.position(), unit);
            group.roll = rollOf(pose, group.axis, unit);
        }
    }
};

} // namespace

const Kind& GroupShape::kind() {
    static const GroupKind kind;
    return kind;
}

} // namespace steradian::app
