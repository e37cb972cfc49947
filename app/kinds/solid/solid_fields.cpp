#include "kinds/solid/solid_fields.h"

#include "kinds/solid/hiding_fields.h"
#include "kinds/solid/mesh_field.h"
#include "kinds/solid/well_fields.h"
#include "scene/grouping.h"
#include "scene/length_fields.h"
#include "scene/observer.h"
#include "scene/scene_source.h"
#include "scene/validation.h"
#include "text/json_text.h"

namespace steradian::app {
namespace {

class SolidSideField : public ChoiceField {
public:
    [[nodiscard]] QStringList keys() const override { return {"side"}; }

    void read(const JsonNode& object, const FieldReader& /*reader*/, FieldOwner& owner) const override {
        if (const JsonNode side = object["side"]; side.exists()) {
            choose(owner, static_cast<int>(side.choice(m_names)));
        }
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& /*writer*/) const override {
        return chosen(owner) == 0 ? QStringList()
                                  : QStringList{json::member("side", json::of(m_names[chosen(owner)]))};
    }

    [[nodiscard]] int firstFileVersion() const override { return 3; }
    [[nodiscard]] int fileVersionFor(const FieldOwner& owner) const override { return chosen(owner) == 0 ? 1 : 3; }

    [[nodiscard]] Words words() const override {
        return {"side",
                Text::tr("Side"),
                {Text::tr("Front, or outside"), Text::tr("Back, or inside"), Text::tr("Both")},
                Text::tr("The side that counts in a source and in the matrix of view factors. The front of a disc "
                         "or a rectangle is where its axis points."),
                Text::tr("Choose the Side")};
    }
    [[nodiscard]] int chosen(const FieldOwner& owner) const override {
        return static_cast<int>(as<SolidShape>(owner).side);
    }
    void choose(FieldOwner& owner, int option) const override {
        as<SolidShape>(owner).side = static_cast<SolidSide>(option);
    }

private:
    QStringList m_names{"front", "back", "both"};
};

bool hasRadius(SolidType type) {
    return type == SolidType::Ball || type == SolidType::Disc || type == SolidType::Cylinder;
}

Fields sizeFieldsOf(SolidType type) {
    const auto radius =
        sizeField({"radius", Text::tr("Radius"), &SolidShape::radius, Presence::Required, {}, Text::tr("radius")});
    const auto inner = sizeField({"innerRadius",
                                  Text::tr("Inner radius"),
                                  &SolidShape::innerRadius,
                                  Presence::Optional,
                                  {},
                                  Text::tr("inner radius")});
    const Member<Vec3> size(&SolidShape::size);
    std::vector<SizeSpec> sides{
        {"sizeX", Text::tr("Size x"), {size, &Vec3::x}, Presence::Required, "x", Text::tr("size x")},
        {"sizeY", Text::tr("Size y"), {size, &Vec3::y}, Presence::Required, "y", Text::tr("size y")}};
    switch (type) {
    case SolidType::Ball:
        return {radius};
    case SolidType::Disc:
        return {radius, inner};
    case SolidType::Cylinder:
        return {
            radius, inner,
            sizeField(
                {"length", Text::tr("Length"), &SolidShape::length, Presence::Required, {}, Text::tr("length")})};
    case SolidType::Mesh:
        return {
            sizeField({"scale", Text::tr("Scale"), &SolidShape::scale, Presence::Optional, {}, Text::tr("scale")})};
    case SolidType::Box:
        sides.push_back(
            {"sizeZ", Text::tr("Size z"), {size, &Vec3::z}, Presence::Required, "z", Text::tr("size z")});
        break;
    case SolidType::Rectangle:
        break;
    }
    return {sizesField("size", Text::tr("Size"), sides)};
}

RigidMotion frameAround(const Scene& scene, const FieldOwner& owner) {
    return Grouping(scene).frameOf(std::get<ShapeId>(owner.ownerId()));
}

/// From the observer to its middle. It may be asked before the fields have been checked.
Vec3 offsetOf(const Scene& scene, const FieldOwner& owner) {
    const auto& solid = as<SolidShape>(owner);
    if (solid.type == SolidType::Mesh) {
        owner.validate();
    }
    return frameAround(scene,
                       owner)(solid.type == SolidType::Mesh ? boundsOf(solid.solid()).middle : solid.centre) -
           originOf(scene);
}

Direction bearingOf(const Scene& scene, const FieldOwner& owner) {
    const auto* axis = std::get_if<Vec3>(&as<SolidShape>(owner).axis);
    const Vec3 along = axis != nullptr ? *axis : directionOf(as<SolidShape>(owner).axis).vector();
    return Direction::of(offsetOf(scene, owner))
        .value_or(frameAround(scene, owner)(Direction::of(along).value_or(Direction())));
}

double roundingOfPlace(const Scene& scene, const FieldOwner& owner) {
    return resolution * (norm(offsetOf(scene, owner)) + norm(originOf(scene)) + norm(as<SolidShape>(owner).centre));
}

void placeAt(const Scene& scene, FieldOwner& owner, const Vec3& offset) {
    const RigidMotion toGroup = frameAround(scene, owner).inverse();
    const Vec3 middle = toGroup(originOf(scene) + offset);
    auto& solid = as<SolidShape>(owner);
    solid.centre = solid.type == SolidType::Mesh
                       ? solid.centre + toGroup.axes.toWorld(offset - offsetOf(scene, owner))
                       : middle;
}

/// It only sets the range of a plot, and can be asked before the fields have been checked.
double roughDistanceOf(const Scene& scene, const FieldOwner& owner) {
    try {
        return as<SolidShape>(owner).type == SolidType::Mesh ? 0 : norm(offsetOf(scene, owner));
    } catch (const Problem&) {
        return 0;
    }
}

Number distanceNumber(const Scene& scene, const FieldOwner& owner) {
    const auto get = [](const Scene& now, const FieldOwner& each, AngleUnit) {
        return Estimate{norm(offsetOf(now, each)), roundingOfPlace(now, each)};
    };
    const auto set = [](Scene& now, FieldOwner& each, double distance, AngleUnit) {
        if (distance < 0) {
            throw Problem(ProblemCode::OutOfRange, Text::tr("a distance cannot be negative"));
        }
        placeAt(now, each, distance * bearingOf(now, each).vector());
    };
    const auto& solid = as<SolidShape>(owner);
    const double distance = roughDistanceOf(scene, owner);
    // A plot that began inside it would be all 4π, and no curve.
    const double depth = solid.type == SolidType::Ball ? solid.radius : std::max(solid.length, solid.size.z) / 2;
    const double least = std::min(distance, std::max(distance / 4, 2 * depth));
    return {"distance",
            Text::tr("Distance"),
            Dimension::Length,
            Number::Role::Size,
            {roundedLength(least, least, 1), roundedLength(3 * distance, distance, 1)},
            get,
            set};
}

Number bearingNumber(Component component) {
    Number number = coordinateNumber(component, Text::tr("Direction"), {}, {});
    number.group = Text::tr("Direction");
    number.get = [component](const Scene& scene, const FieldOwner& owner, AngleUnit unit) {
        const LonLat place = bearingOf(scene, owner).lonLat();
        // A longitude is the less certain the nearer it is to a pole. At the pole it is 0.
        const double arm =
            component == Component::Longitude && magnitude(place.lat) < quarterTurn ? sinCos(place.lat).cos : 1;
        const double distance = norm(offsetOf(scene, owner));
        const double doubt = distance > 0 ? std::min(1e-3, roundingOfPlace(scene, owner) / (arm * distance)) : 0;
        return Estimate{componentOf(coordinatesFor(Direction(place), unit), component, unit).value,
                        Angle::radians(doubt).in(unit)};
    };
    number.set = [component](Scene& scene, FieldOwner& owner, double value, AngleUnit unit) {
        const Coordinates place =
            withComponent(coordinatesFor(bearingOf(scene, owner), unit), component, value, unit);
        validate(place, QString());
        placeAt(scene, owner, norm(offsetOf(scene, owner)) * directionOf(place).vector());
    };
    return number;
}

} // namespace

Fields solidFields(SolidType type) {
    // What makes no difference to a round solid is still read, and kept.
    const bool isRound = hasRadius(type);
    Fields fields = sizeFieldsOf(type);
    if (type == SolidType::Cylinder) {
        std::ranges::copy(wellFields(), std::back_inserter(fields));
    }
    fields.insert(
        fields.end(),
        {pointField("centre", type == SolidType::Mesh ? Text::tr("Origin") : Text::tr("Centre"),
                    &SolidShape::centre),
         directionField("axis", Text::tr("Axis"), &SolidShape::axis,
                        type == SolidType::Ball ? Presence::Unlisted : Presence::Optional, {"axis"}),
         angleField({"roll", Text::tr("Roll"), {}, isRound ? Number::Role::Unlisted : Number::Role::Position},
                    &SolidShape::roll, Presence::Optional),
         hidingField(type), openingField(), std::make_shared<SolidSideField>()});
    if (type == SolidType::Mesh) {
        fields.push_back(meshField());
    }
    return fields;
}

QList<Number> derivedNumbersOfSolid(const Scene& scene, const Shape& shape) {
    QList<Number> numbers;
    if (!movesSource(scene, shape.id)) { // It would take the centroid with it.
        numbers = {distanceNumber(scene, shape), bearingNumber(Component::Longitude),
                   bearingNumber(Component::Latitude)};
    }
    if (hasRadius(shape.geometry.get<SolidShape>().type)) {
        numbers.prepend({"diameter",
                         Text::tr("Diameter"),
                         Dimension::Length,
                         Number::Role::Alternative,
                         {0, 4 * shape.geometry.get<SolidShape>().radius},
                         [](const Scene&, const FieldOwner& each, AngleUnit) {
                             return Estimate{2 * as<SolidShape>(each).radius};
                         },
                         [](Scene&, FieldOwner& each, double diameter, AngleUnit) {
                             as<SolidShape>(each).radius = diameter / 2;
                         }});
    }
    return numbers;
}

} // namespace steradian::app
