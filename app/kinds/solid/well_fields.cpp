#include "kinds/solid/well_fields.h"

#include "scene/length_fields.h"
#include "scene/observer.h"
#include "text/json_text.h"
#include "text/number_text.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// One size is enough, so that the two stay in the form while the other is 0.
bool usesWell(const FieldOwner& owner) {
    const auto& solid = as<SolidShape>(owner);
    return solid.wellRadius != 0 || solid.wellDepth != 0 || owner.expressions.contains("wellRadius") ||
           owner.expressions.contains("wellDepth");
}

class WellSizeField : public Field {
public:
    /// The size can be at most `limit`.
    WellSizeField(const SizeSpec& spec, double SolidShape::* limit) : m_size(sizeField(spec)), m_limit(limit) {}

    [[nodiscard]] QStringList keys() const override { return m_size->keys(); }
    void read(const JsonNode& object, const FieldReader& reader, FieldOwner& owner) const override {
        m_size->read(object, reader, owner);
    }
    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& writer) const override {
        return usesWell(owner) ? m_size->write(owner, writer) : QStringList();
    }
    void validate(const FieldOwner& owner) const override { m_size->validate(owner); }
    void forEachAngle(const FieldOwner& /*owner*/, const std::function<void(Angle)>& /*visit*/) const override {}

    [[nodiscard]] QList<Number> numbers(const FieldOwner& owner) const override {
        QList<Number> numbers = m_size->numbers(owner);
        numbers.first().role = usesWell(owner) ? Number::Role::Size : Number::Role::Unlisted;
        numbers.first().range = {0, as<SolidShape>(owner).*m_limit};
        return numbers;
    }

    [[nodiscard]] int firstFileVersion() const override { return 3; }
    [[nodiscard]] int fileVersionFor(const FieldOwner& owner) const override { return usesWell(owner) ? 3 : 1; }

private:
    std::shared_ptr<const Field> m_size;
    double SolidShape::* m_limit;
};

/// In a file, the sizes say whether there is a well.
class WellChoiceField : public KeylessChoiceField {
public:
    [[nodiscard]] Words words() const override {
        return {"well",
                Text::tr("Well"),
                {Text::tr("None"), Text::tr("A blind hole")},
                Text::tr("A well runs along the axis, and is open at the end from which the axis points away."),
                Text::tr("Add or Remove the Well")};
    }
    [[nodiscard]] int chosen(const FieldOwner& owner) const override { return usesWell(owner) ? 1 : 0; }

    void choose(FieldOwner& owner, int option) const override {
        if (option == chosen(owner)) {
            return;
        }
        owner.expressions.remove("wellRadius");
        owner.expressions.remove("wellDepth");
        auto& solid = as<SolidShape>(owner);
        const double radius = solid.innerRadius + 0.4 * (solid.radius - solid.innerRadius);
        const double depth = 0.6 * solid.length;
        solid.wellRadius = option == 0 ? 0 : std::min(solid.radius, roundedLength(radius, radius, 2));
        solid.wellDepth = option == 0 ? 0 : roundedLength(depth, depth, 2);
    }
};

} // namespace

Fields wellFields() {
    const auto size = [](const char* key, const QString& label, const QString& noun, double SolidShape::* member,
                         double SolidShape::* limit) {
        return std::make_shared<WellSizeField>(SizeSpec{key, label, member, Presence::Optional, {}, noun}, limit);
    };
    return {size("wellRadius", Text::tr("Well radius"), Text::tr("well radius"), &SolidShape::wellRadius,
                 &SolidShape::radius),
            size("wellDepth", Text::tr("Well depth"), Text::tr("well depth"), &SolidShape::wellDepth,
                 &SolidShape::length),
            std::make_shared<WellChoiceField>()};
}

void validateWell(const Shape& shape) {
    const auto& solid = shape.geometry.get<SolidShape>();
    if (solid.wellRadius > solid.radius) {
        throw Problem(
            ProblemCode::OutOfRange, placeOf(shape.id, "wellRadius"),
            Text::tr("the well cannot be wider than the cylinder: its radius is %1, and the cylinder's is %2")
                .arg(exactText(solid.wellRadius), exactText(solid.radius)));
    }
    if (solid.wellDepth > solid.length) {
        throw Problem(ProblemCode::OutOfRange, placeOf(shape.id, "wellDepth"),
                      Text::tr("the well cannot be deeper than the cylinder: its depth is %1, and the length is %2")
                          .arg(exactText(solid.wellDepth), exactText(solid.length)));
    }
}

} // namespace steradian::app
