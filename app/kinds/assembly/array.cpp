#include "kinds/assembly/assembly.h"

#include "kinds/solid/solid.h"
#include "scene/edits.h"
#include "scene/length_fields.h"
#include "text/json_text.h"
#include "text/limits.h"

namespace steradian::app {
namespace {

qsizetype checkedCount(double count) {
    // An expression such as 360/turn may miss a whole number by its rounding.
    constexpr double mostMiss = 1e-9;
    const double whole = std::round(count);
    if (whole > static_cast<double>(limits::shapes)) {
        throw Problem(
            ProblemCode::OverLimit,
            Text::tr("%1 is past the limit of %2 copies").arg(exactText(count), countText(limits::shapes)));
    }
    if (whole < 1 || std::abs(count - whole) > mostMiss) {
        throw Problem(ProblemCode::OutOfRange,
                      Text::tr("a count must be a whole number of at least 1, not %1").arg(exactText(count)));
    }
    return static_cast<qsizetype>(whole);
}

void setCount(Scene& scene, FieldOwner& owner, double count, AngleUnit /*unit*/) {
    if (const qsizetype whole = checkedCount(count); whole != as<ArrayShape>(owner).count) {
        keepingDefaultNames(scene, [&] { as<ArrayShape>(owner).count = whole; });
    }
}

class CountField final : public Field {
public:
    [[nodiscard]] QStringList keys() const override { return {key}; }

    void read(const JsonNode& object, const FieldReader& reader, FieldOwner& owner) const override {
        const double count = reader.number(object[key], key);
        try {
            as<ArrayShape>(owner).count = object[key].value().isString() ? 1 : checkedCount(count);
        } catch (const Problem& problem) {
            throw problem.within(placeOf(owner.ownerId(), key));
        }
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& writer) const override {
        return {json::member(key, writer.number(static_cast<double>(as<ArrayShape>(owner).count), key))};
    }

    void validate(const FieldOwner& /*owner*/) const override {}

    [[nodiscard]] QList<Number> numbers(const FieldOwner& owner) const override {
        return {{.key = key,
                 .label = Text::tr("Count"),
                 .range = {1,
                           static_cast<double>(
                               std::clamp<qsizetype>(2 * as<ArrayShape>(owner).count, 12, limits::shapes)),
                           1},
                 .get = [](const Scene&, const FieldOwner& each,
                           AngleUnit) { return Estimate{static_cast<double>(as<ArrayShape>(each).count)}; },
                 .set = setCount}};
    }

    void forEachAngle(const FieldOwner& /*owner*/, const std::function<void(Angle)>& /*visit*/) const override {}

private:
    static constexpr const char* key = "count";
};

class ArrayKind final : public AssemblyKind {
public:
    ArrayKind()
        : AssemblyKind(
              {.type = "array",
               .name = Text::tr("Array"),
               .noun = Text::tr("array"),
               .idLetters = "N",
               .fields = {std::make_shared<CountField>(),
                          angleField({"turn", Text::tr("Turn")}, &ArrayShape::turn, Presence::Optional),
                          pointField("step", Text::tr("Step"), &ArrayShape::step, {"step"}),
                          directionField("axis", Text::tr("Axis"), &ArrayShape::axis, Presence::Optional, {"axis"}),
                          pointField("centre", Text::tr("Centre"), &ArrayShape::centre)},
               .operands = {1, 1, Text::tr("an array takes one solid, group or array")}}) {}

    [[nodiscard]] Geometry blank() const override { return ArrayShape(); }
    [[nodiscard]] QString defaultName(const Scene& scene, const Shape& shape) const override {
        const QString& name = scene.shape(shape.operands.first()).name;
        return countText(shape.geometry.get<ArrayShape>().count) + " × " +
               (name.contains(" + ") && !name.endsWith(u')') ? u'(' + name + u')' : name);
    }
    [[nodiscard]] qsizetype copyCount(const Shape& shape) const override {
        return shape.geometry.get<ArrayShape>().count - 1;
    }
    [[nodiscard]] bool isQuickToMeasure(const Shape& /*shape*/) const override { return false; }

    [[nodiscard]] std::vector<Part> partsOf(const Shape& shape, const RigidMotion& frame,
                                            std::span<const Part* const> ofOperands) const override {
        const auto& array = shape.geometry.get<ArrayShape>();
        const Vec3 centre = frame(array.centre);
        const Direction axis = frame(directionOf(array.axis));
        const Vec3 step = frame.axes.toWorld(array.step);
        std::vector<Part> copies;
        copies.reserve(static_cast<std::size_t>(copyCount(shape)) * ofOperands.size());
        for (qsizetype copy = 1; copy < array.count; ++copy) {
            const auto times = static_cast<double>(copy);
            const RigidMotion motion =
                RigidMotion::turnAbout(centre, axis, times * array.turn).then(RigidMotion::shiftBy(times * step));
            const QString name = shape.id + u'.' + QString::number(copy);
            for (const Part* part : ofOperands) {
                copies.push_back({{part->key.source, ofOperands.size() > 1 ? name + u'.' + part->key.id() : name},
                                  motion(part->solid),
                                  part->side,
                                  shape.id});
            }
        }
        return copies;
    }

    void move(Shape& shape, const RigidMotion& motion, AngleUnit unit) const override {
        auto& array = shape.geometry.get<ArrayShape>();
        array.centre = movedPoint(array.centre, motion);
        if (motion.turns()) {
            array.step = movedPoint(array.step, {motion.axes});
            array.axis = coordinatesFor(motion(directionOf(array.axis)), unit);
        }
    }
};

} // namespace

const Kind& ArrayShape::kind() {
    static const ArrayKind kind;
    return kind;
}

} // namespace steradian::app
