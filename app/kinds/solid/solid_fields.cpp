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
#include "text/number_text.h"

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

RigidMotion frameAround(const Scene& scene, const FieldOwner& owner) {
    return Grouping(scene).frameOf(std::get<ShapeId>(owner.ownerId()));
}

/// The solid's axis in the frame of its group. It may be asked before the fields have been checked.
Direction ownAxisOf(const SolidShape& solid) {
    const auto* axis = std::get_if<Vec3>(&solid.axis);
    return Direction::of(axis != nullptr ? *axis : directionOf(solid.axis).vector()).value_or(Direction());
}

/// One side of an upright rectangle is vertical. That is its height, and the other is its width.
std::optional<Number::Wording> uprightWording(const Scene& scene, const FieldOwner& owner, bool isX) {
    const auto& solid = as<SolidShape>(owner);
    const Pose pose = frameAround(scene, owner)(Pose::facingNorth(ownAxisOf(solid)).turned(solid.roll));
    const auto isVertical = [](const Vec3& side) { return std::hypot(side.x, side.y) < 1e-9; };
    if (isVertical(isX ? pose.forward() : pose.left())) {
        return Number::Wording{Text::tr("Height"), Text::tr("height")};
    }
    if (isVertical(isX ? pose.left() : pose.forward())) {
        return Number::Wording{Text::tr("Width"), Text::tr("width"), true};
    }
    return std::nullopt;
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
        for (SizeSpec& side : sides) {
            side.wording = [isX = &side == &sides.front()](const Scene& scene, const FieldOwner& owner) {
                return uprightWording(scene, owner, isX);
            };
        }
        break;
    }
    return {sizesField("size", Text::tr("Size"), sides)};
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
    return Direction::of(offsetOf(scene, owner))
        .value_or(frameAround(scene, owner)(ownAxisOf(as<SolidShape>(owner))));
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

/// Along its axis, for any solid but a mesh. The sizes that its type does not use need not be 0.
double halfLengthOf(const SolidShape& solid) {
    switch (solid.type) {
    case SolidType::Ball:
        return solid.radius;
    case SolidType::Box:
        return solid.size.z / 2;
    case SolidType::Cylinder:
        return solid.length / 2;
    default:
        return 0;
    }
}

/// Where a solid's middle lies from the observer, along its axis and across it, in the frame of its group.
struct AxialPlace {
    AxialPlace() = default;
    AxialPlace(const Scene& scene, const FieldOwner& owner) {
        const auto& solid = as<SolidShape>(owner);
        middle = solid.centre;
        if (solid.type == SolidType::Mesh) {
            owner.validate();
            const SolidBounds bounds = boundsOf(solid.solid());
            middle = bounds.middle;
            halfLength = bounds.halfSize.z;
        } else {
            halfLength = halfLengthOf(solid);
        }
        const Vec3 origin = originOf(scene);
        eye = frameAround(scene, owner).inverse()(origin);
        axis = ownAxisOf(solid).vector();
        along = dot(middle - eye, axis);
        across = middle - eye - along * axis;
        rounding = resolution * (norm(middle) + norm(eye) + norm(origin) + halfLength);
    }

    /// A length that is no more than the rounding of the coordinates is 0.
    [[nodiscard]] Estimate estimateOf(double length) const {
        return {std::abs(length) <= rounding ? 0 : length, rounding};
    }
    [[nodiscard]] Estimate gap() const { return estimateOf(std::abs(along) - halfLength); }
    [[nodiscard]] Estimate offset() const { return estimateOf(norm(across)); }

    /// A solid on the observer's line goes along the first of x, y and z that lies furthest from its axis.
    [[nodiscard]] Vec3 wayAcross() const {
        Vec3 way = across;
        if (norm(way) <= 4 * rounding) {
            const std::array<Vec3, 3> ways{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
            way = *std::min_element(ways.begin(), ways.end(), [this](const Vec3& one, const Vec3& other) {
                return std::abs(dot(one, axis)) < std::abs(dot(other, axis));
            });
        }
        return Direction::of(way - dot(way, axis) * axis).value_or(Direction()).vector();
    }

    /// Takes the middle to `eye + place`, which lies along `way` from it. The other coordinates keep every digit.
    void move(SolidShape& solid, const Vec3& place, const Vec3& way) const {
        const Vec3 centre = eye + place + (solid.centre - middle);
        for (const auto coordinate : {&Vec3::x, &Vec3::y, &Vec3::z}) {
            if (way.*coordinate != 0) {
                solid.centre.*coordinate = centre.*coordinate;
            }
        }
    }

    Vec3 middle{};
    Vec3 eye{};
    Vec3 axis{};
    double along = 0;
    Vec3 across{};
    double halfLength = 0;
    double rounding = 0;
};

/// It only sets the ranges of plots, and can be asked before the fields have been checked.
AxialPlace roughPlaceOf(const Scene& scene, const FieldOwner& owner) {
    try {
        return as<SolidShape>(owner).type == SolidType::Mesh ? AxialPlace() : AxialPlace(scene, owner);
    } catch (const Problem&) {
        return {};
    }
}

Number gapNumber(const SolidShape& solid, const AxialPlace& rough) {
    const auto set = [](Scene& scene, FieldOwner& owner, double gap, AngleUnit) {
        const AxialPlace place(scene, owner);
        if (gap < -place.halfLength) {
            throw Problem(ProblemCode::OutOfRange,
                          Text::tr("the gap cannot be less than %1, where the observer is level with the middle")
                              .arg(lengthText(-place.halfLength, scene.lengthUnit, fieldDigits)));
        }
        const double side = place.along < -place.rounding ? -1 : 1;
        place.move(as<SolidShape>(owner), place.across + side * (gap + place.halfLength) * place.axis, place.axis);
    };
    // A plot stops short of the face, where the value can jump.
    const double gap = rough.gap().value;
    const double reach = std::max(3 * gap, 4 * solid.radius);
    const double least = (solid.radius > 0 ? std::min(gap, solid.radius) : gap) / 10;
    return {.key = "gap",
            .label = Text::tr("Gap"),
            .dimension = Dimension::Length,
            .range = {gap > 0 ? roundedLength(least, least, 1) : gap, roundedLength(reach, reach, 2)},
            .get = [](const Scene& scene, const FieldOwner& owner,
                      AngleUnit) { return AxialPlace(scene, owner).gap(); },
            .set = set,
            .title = [](const QString& name) { return Text::tr("Gap to %1").arg(name); },
            .hint = Text::tr("to its face"),
            .firstFileVersion = 3};
}

Number offsetNumber(const SolidShape& solid, const AxialPlace& rough) {
    const auto set = [](Scene& scene, FieldOwner& owner, double offset, AngleUnit) {
        if (offset < 0) {
            throw Problem(ProblemCode::OutOfRange, Text::tr("an offset cannot be negative"));
        }
        const AxialPlace place(scene, owner);
        const Vec3 way = place.wayAcross();
        place.move(as<SolidShape>(owner), place.along * place.axis + offset * way, way);
    };
    const double reach = 3 * std::max(rough.offset().value, solid.radius);
    return {.key = "offset",
            .label = Text::tr("Offset"),
            .dimension = Dimension::Length,
            .range = {0, roundedLength(reach, reach, 1)},
            .get = [](const Scene& scene, const FieldOwner& owner,
                      AngleUnit) { return AxialPlace(scene, owner).offset(); },
            .set = set,
            .hint = Text::tr("from its axis"),
            .firstFileVersion = 3};
}

Number distanceNumber(const AxialPlace& rough) {
    const auto get = [](const Scene& now, const FieldOwner& each, AngleUnit) {
        return Estimate{norm(offsetOf(now, each)), roundingOfPlace(now, each)};
    };
    const auto set = [](Scene& now, FieldOwner& each, double distance, AngleUnit) {
        if (distance < 0) {
            throw Problem(ProblemCode::OutOfRange, Text::tr("a distance cannot be negative"));
        }
        placeAt(now, each, distance * bearingOf(now, each).vector());
    };
    const double distance = norm(rough.middle - rough.eye);
    // A plot that began inside it would be all 4π, and no curve.
    const double least = std::min(distance, std::max(distance / 4, 2 * rough.halfLength));
    return {.key = "distance",
            .label = Text::tr("Distance"),
            .dimension = Dimension::Length,
            .range = {roundedLength(least, least, 1), roundedLength(3 * distance, distance, 1)},
            .get = get,
            .set = set,
            .hint = Text::tr("to its middle")};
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

/// A disc or a cylinder is placed by its gap and offset, and any other solid by its distance and direction. The
/// other pair is shown too while it has an expression.
QList<Number> placeNumbers(const Scene& scene, const Shape& shape) {
    const auto& solid = shape.geometry.get<SolidShape>();
    const AxialPlace rough = roughPlaceOf(scene, shape);
    QList<Number> axial{gapNumber(solid, rough), offsetNumber(solid, rough)};
    QList<Number> polar{distanceNumber(rough), bearingNumber(Component::Longitude),
                        bearingNumber(Component::Latitude)};
    const bool isAxial = solid.type == SolidType::Disc || solid.type == SolidType::Cylinder;
    QList<Number>& others = isAxial ? polar : axial;
    if (std::none_of(others.begin(), others.end(),
                     [&](const Number& number) { return shape.expressions.contains(number.key); })) {
        for (Number& number : others) {
            number.isInForm = false;
            number.role = isAxial ? number.role : Number::Role::Unlisted;
        }
    }
    return isAxial ? axial + polar : polar + axial;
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
        numbers = placeNumbers(scene, shape);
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
