#include "kinds/cone/presenter/cone_presenter.h"

#include "kinds/combination/combination.h"
#include "scene/edits.h"

#include <algorithm>

namespace steradian::app {
namespace {

ConeShape roundCone(const Direction& axis, Angle halfAngle, AngleUnit unit) {
    const LonLat place = axis.lonLat();
    const Angle latitude = std::clamp(roundedAt(place.lat, halfAngle, unit), -quarterTurn, quarterTurn);
    return {LonLat{roundedAt(place.lon, halfAngle, unit), latitude}, roundedAt(halfAngle, halfAngle, unit)};
}

ConeShape coneAcrossRim(const Cone& first, const VisibleArea& area) {
    const Angle rimRadius = std::min(first.halfAngle, halfTurn - first.halfAngle);
    const Angle size =
        rimRadius.inRadians() > 1e-12 ? 0.8 * std::min(rimRadius, Angle::degrees(45)) : area.reach / 3;
    const bool inFront = angleBetween(first.axis, area.centre) < size / 2;
    const Pose outwards =
        inFront ? Pose::facingNorth(first.axis).turned(-quarterTurn) : Pose::facing(first.axis, area.centre);
    return roundCone(outwards.ahead(first.halfAngle + size / 4), size, area.unit);
}

std::vector<Cone> otherVisibleCones(const Scene& scene, const ShapeId& id) {
    std::vector<Cone> cones;
    for (const Shape& shape : scene.shapes) {
        if (shape.geometry.is<ConeShape>() && shape.visible && shape.id != id) {
            cones.push_back(coneOf(scene, shape.id));
        }
    }
    return cones;
}

/// With Ctrl, the rim stops where it touches another cone's.
Angle draggedHalfAngle(const Drag& drag, const Scene& scene) {
    const Direction axis = coneOf(scene, drag.grip.shape).axis;
    std::vector<Angle> tangent;
    for (const Cone& other : otherVisibleCones(scene, drag.grip.shape)) {
        const auto pair = tangentAngles(other.halfAngle, angleBetween(other.axis, axis));
        tangent.insert(tangent.end(), pair.begin(), pair.end());
    }
    return std::clamp(drag.snapper.arc(angleBetween(axis, drag.to), tangent), Angle(),
                      halfTurn.convertedTo(drag.unit));
}

LonLat draggedAxis(const Drag& drag, const Scene& scene) {
    const Cone cone = coneOf(scene, drag.grip.shape);
    const Direction direction = Rotation(drag.from, drag.to)(cone.axis);
    LonLat best = drag.snapper.place(direction);
    Angle leastMove = drag.snapper.attraction();
    for (const Cone& other : otherVisibleCones(scene, drag.grip.shape)) {
        for (const Angle alpha : tangentAngles(other.halfAngle, cone.halfAngle)) {
            if (const Angle move = magnitude(alpha - angleBetween(other.axis, direction)); move < leastMove) {
                leastMove = move;
                best = coordinatesFor(Pose::facing(other.axis, direction).ahead(alpha), drag.unit);
            }
        }
    }
    return best;
}

class ConePresenter final : public DetailPresenter<MeasuredCone> {
public:
    [[nodiscard]] AddCommand addCommand() const override {
        return {"cone", Text::tr("&Cone"), Qt::Key_C, Text::tr("Add a cone"),
                [](Scene& scene, const QList<ShapeId>&, const VisibleArea& area) { return addCone(scene, area); }};
    }

    void drag(const Drag& drag, Scene& scene, Selection& /*selection*/) const override {
        ConeShape cone = std::as_const(scene).get<ConeShape>(drag.grip.shape);
        if (drag.grip.part == Grip::Part::Outline) {
            cone.halfAngle = draggedHalfAngle(drag, scene);
        } else {
            cone.axis = draggedAxis(drag, scene);
        }
        scene.shape(drag.grip.shape).geometry = cone;
    }

    [[nodiscard]] GripWords wordsFor(const Grip& grip, const QString& name) const override {
        return grip.part == Grip::Part::Outline
                   ? GripWords{Text::tr("Resize %1").arg(name), Text::tr("Drag to open or close %1").arg(name)}
                   : wordsForMoving(name);
    }
};

} // namespace

const Presenter& presenterFor(const ConeShape& /*blank*/) {
    static const ConePresenter presenter;
    return presenter;
}

ShapeId addCone(Scene& scene, const VisibleArea& area) {
    const QList<ShapeId> cones = scene.idsOf<ConeShape>();
    if (cones.size() == 1) {
        ShapeId id = addShape(scene, coneAcrossRim(coneOf(scene, cones[0]), area));
        addShape(scene, CombinedShape{}, {cones[0], id});
        return id;
    }
    // Off the line of sight, so that its wall shows, and each in a place of its own.
    const Angle bearing = Angle::degrees(55 + 137.5 * static_cast<double>(cones.size()));
    const Direction axis = Pose::facingNorth(area.centre).turned(bearing).ahead(0.36 * area.reach);
    return addShape(scene, roundCone(axis, area.reach / 3, area.unit));
}

} // namespace steradian::app
