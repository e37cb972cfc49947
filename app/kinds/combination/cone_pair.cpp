#include "kinds/combination/cone_pair.h"

#include "kinds/combination/combination.h"
#include "kinds/cone/cone.h"
#include "text/json_text.h"
#include "text/number_text.h"
#include "text/problem.h"

namespace steradian::app {
namespace {

using json::member;

QString overlapKey(Overlap overlap) {
    static const QStringList keys{"crossing", "apart", "firstInside", "secondInside", "identical", "ring"};
    return keys[static_cast<qsizetype>(overlap)];
}

QString constructionJson(const MeasuredPair& pair, const Construction& construction) {
    const auto both = [&](Estimate CutValues::* value) {
        return json::list({json::of((construction.cuts[0].values.*value).value),
                           json::of((construction.cuts[1].values.*value).value)});
    };
    const Cut& cut = construction.cuts[0];
    return json::tallObject(
        {member("alpha", json::of(pair.angles.alpha.inRadians())), member("gamma", both(&CutValues::gamma)),
         member("beta", both(&CutValues::beta)), member("phi", both(&CutValues::phi)),
         member("segments", both(&CutValues::solidAngle)),
         member("points", json::list({json::of(cut.points[0].vector()), json::of(cut.points[1].vector())})),
         member("middleLine", json::of(cut.middle.vector())), member("planeNormal", json::of(cut.normal.vector())),
         member("inverted", json::list({json::of(construction.inverted[0]), json::of(construction.inverted[1])}))});
}

void setAlpha(Scene& scene, const QList<ShapeId>& cones, Angle alpha) {
    if (alpha < Angle() || alpha > halfTurn) {
        throw Problem(ProblemCode::OutOfRange,
                      Text::tr("the angle between the axes must be from 0 to %1, not %2")
                          .arg(exactAngleText(halfTurn.convertedTo(alpha.unit())), exactAngleText(alpha)));
    }
    if (cones[0] == cones[1]) {
        throw Problem(ProblemCode::BadShape, Text::tr("a cone cannot be moved away from itself"));
    }
    const Direction fixed = coneOf(scene, cones[0]).axis;
    const Direction moving = coneOf(scene, cones[1]).axis;
    const bool aligned = coincide(fixed, moving) || coincide(fixed, -moving);
    const Pose path = aligned ? Pose::facingNorth(fixed).turned(-quarterTurn) : Pose::facing(fixed, moving);
    scene.get<ConeShape>(cones[1]).axis = coordinatesFor(path.ahead(alpha), alpha.unit());
}

} // namespace

MeasuredPair::MeasuredPair(const ConePair& pair)
    : shape(pair), angles(anglesOf(pair)), unionSolidAngle(steradian::unionSolidAngle(pair)),
      construction(construct(pair)) {}

QStringList MeasuredPair::jsonMembers() const {
    QStringList members{member("union", json::of(unionSolidAngle.value)),
                        member("case", json::of(overlapKey(overlapOf(angles))))};
    if (construction) {
        members << member("construction", constructionJson(*this, *construction));
    }
    return members;
}

bool isConePair(const Scene& scene, const Shape& shape) {
    return shape.operands.size() == 2 && &shape.kind() == &CombinedShape{Operation::Intersection}.kind() &&
           scene.shape(shape.operands[0]).geometry.is<ConeShape>() &&
           scene.shape(shape.operands[1]).geometry.is<ConeShape>();
}

Measurement measureConePair(const Scene& scene, const Shape& shape, const Region& region) {
    const auto pair = std::make_shared<MeasuredPair>(
        ConePair{coneOf(scene, shape.operands[0]), coneOf(scene, shape.operands[1])});
    Measurement measurement = withPromisedValue(pair, region);
    measurement.unionSolidAngle = pair->unionSolidAngle;
    return measurement;
}

Number alphaNumber(const Scene& scene, const Shape& pair) {
    const auto get = [](const Scene& now, const FieldOwner& owner, AngleUnit unit) {
        const QList<ShapeId>& cones = as<Shape>(owner).operands;
        const Angle alpha = angleBetween(coneOf(now, cones[0]).axis, coneOf(now, cones[1]).axis);
        return Estimate{tidied(alpha, unit).in(unit), Angle::radians(resolution).in(unit)};
    };
    const auto set = [](Scene& now, FieldOwner& owner, double value, AngleUnit unit) {
        setAlpha(now, as<Shape>(owner).operands, {value, unit});
    };
    const auto title = [first = scene.shape(pair.operands[0]).name,
                        second = scene.shape(pair.operands[1]).name](const QString&) {
        return Text::tr("α between %1 and %2").arg(labelText(first), labelText(second));
    };
    return {"alpha", Text::tr("Axes apart α"), Dimension::Angle, Number::Role::Size, {0, 180}, get, set, title};
}

Quantity alphaOf(const ShapeId& pair) {
    return {pair, "alpha", Dimension::Angle};
}

} // namespace steradian::app
