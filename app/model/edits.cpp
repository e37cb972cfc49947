#include "model/edits.h"

#include "model/measurement.h"
#include "model/palette.h"
#include "model/quantity.h"
#include "text/overloaded.h"
#include "text/problem.h"
#include "text/text.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace steradian::app {
namespace {

ShapeId freeId(const Scene& scene, const Geometry& geometry) {
    const QString letters = std::visit(
        Overloaded{[](const ConeShape&) { return "ABCDEFGH"; }, [](const SegmentShape&) { return "S"; },
                   [](const PolygonShape&) { return "PQR"; }, [](const CurveShape&) { return "KLM"; },
                   [](const CombinedShape& combined) {
                       return std::array{"I", "U", "X", "N"}.at(static_cast<std::size_t>(combined.operation));
                   }},
        geometry);
    for (qsizetype attempt = 0;; ++attempt) {
        const qsizetype round = attempt / letters.size();
        ShapeId id = letters[attempt % letters.size()] + (round == 0 ? QString() : QString::number(round + 1));
        if (!scene.has(id)) {
            return id;
        }
    }
}

ShapeId add(Scene& scene, const Geometry& geometry, const QList<ShapeId>& operands = {}) {
    Shape shape{freeId(scene, geometry), QString(), colourForNew(scene, geometry), geometry, operands};
    shape.name = defaultName(scene, shape);
    scene.shapes.append(shape);
    return shape.id;
}

/// To two significant digits of `scale`, so that a new shape starts with numbers worth reading.
Angle roundedAt(Angle angle, Angle scale, AngleUnit unit) {
    const double perUnit = std::pow(10, 1 - std::floor(std::log10(scale.in(unit))));
    return {std::round(angle.in(unit)*perUnit) / perUnit, unit};
}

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

QList<ShapeId> conesAmong(const Scene& scene, QList<ShapeId> ids) {
    ids.removeIf([&](const ShapeId& id) { return !scene.shape(id).is<ConeShape>(); });
    return ids;
}

bool hasIntersection(const Scene& scene, const ShapeId& first, const ShapeId& second) {
    return std::any_of(scene.shapes.begin(), scene.shapes.end(), [&](const Shape& shape) {
        return scene.isConePair(shape) && shape.operands.contains(first) && shape.operands.contains(second);
    });
}

void keepingDefaultNames(Scene& scene, const std::function<void()>& change) {
    QList<ShapeId> unnamed;
    for (const qsizetype index : scene.operandsFirst()) {
        const Shape& shape = scene.shapes.at(index);
        if (!shape.operands.isEmpty() && shape.name == defaultName(scene, shape)) {
            unnamed.append(shape.id);
        }
    }
    change();
    for (const ShapeId& id : unnamed) {
        Shape& shape = scene.shape(id);
        shape.name = defaultName(scene, shape);
    }
}

} // namespace

Scene figureOne() {
    Scene scene;
    const auto cone = [&](double lon, double lat, double halfAngle) {
        return add(scene, ConeShape{LonLat{Angle::degrees(lon), Angle::degrees(lat)}, Angle::degrees(halfAngle)});
    };
    const ShapeId first = cone(14, 64, 36);
    const ShapeId second = cone(78, 36, 32);
    add(scene, CombinedShape{}, {first, second});
    return scene;
}

Scene figureThree() {
    Scene scene;
    const auto cone = [&](double lon, double share) {
        return add(scene, ConeShape{LonLat{Angle::degrees(lon), Angle()},
                                    halfAngleFor(share * wholeSphere).convertedTo(AngleUnit::Degrees)});
    };
    const ShapeId first = cone(-60, 0.6);
    const ShapeId second = cone(45, 0.2);
    add(scene, CombinedShape{}, {first, second});
    return scene;
}

ShapeId addCone(Scene& scene, const VisibleArea& area) {
    const QList<ShapeId> cones = scene.idsOf<ConeShape>();
    if (cones.size() == 1) {
        ShapeId id = add(scene, coneAcrossRim(coneOf(scene, cones[0]), area));
        add(scene, CombinedShape{}, {cones[0], id});
        return id;
    }
    // Off the line of sight, so that its wall shows, and each in a place of its own.
    const Angle bearing = Angle::degrees(55 + 137.5 * static_cast<double>(cones.size()));
    const Direction axis = Pose::facingNorth(area.centre).turned(bearing).ahead(0.36 * area.reach);
    return add(scene, roundCone(axis, area.reach / 3, area.unit));
}

ShapeId addSegment(Scene& scene, const QList<ShapeId>& selected, const VisibleArea& area) {
    const QList<ShapeId> cones = scene.idsOf<ConeShape>() + conesAmong(scene, selected);
    const ShapeId cone = cones.isEmpty() ? addCone(scene, area) : cones.last();
    const Angle theta = scene.get<ConeShape>(cone).halfAngle;
    const Angle third = std::min(theta, halfTurn - theta) / 3;
    const Angle gamma = third.inRadians() > 1e-12 ? roundedAt(third, third, area.unit) : Angle();
    // A cone that reaches round the back is cut on the side that is in sight.
    const Pose north = Pose::facingNorth(coneOf(scene, cone).axis);
    const bool northIsInSight = angleBetween(north.ahead(theta), area.centre) < 0.8 * area.reach;
    const Angle roll =
        Angle::degrees(northIsInSight ? 0 : 15 * std::round(north.bearingOf(area.centre).inDegrees() / 15));
    return add(scene, SegmentShape{gamma, roll}, {cone});
}

ShapeId addCombination(Scene& scene, Operation operation, const QList<ShapeId>& selected) {
    if (operation == Operation::Complement) {
        if (selected.size() != 1) {
            throw Problem(Text::tr("select one shape to take its complement"));
        }
        return add(scene, CombinedShape{operation}, selected);
    }
    if (selected.size() >= 2) {
        return add(scene, CombinedShape{operation}, selected);
    }
    if (operation == Operation::Intersection) {
        const QList<ShapeId> cones = conesAmong(scene, selected) + scene.idsOf<ConeShape>();
        for (const ShapeId& first : cones) {
            for (const ShapeId& second : cones) {
                if (first != second && !hasIntersection(scene, first, second)) {
                    return add(scene, CombinedShape{}, {first, second});
                }
            }
        }
    }
    const QList<ShapeId> basic = scene.idsOf<ConeShape>() + scene.idsOf<PolygonShape>() + scene.idsOf<CurveShape>();
    if (basic.size() == 2 &&
        (operation != Operation::Intersection || !hasIntersection(scene, basic[0], basic[1]))) {
        return add(scene, CombinedShape{operation},
                   selected.contains(basic[1]) ? QList{basic[1], basic[0]} : basic);
    }
    throw Problem(Text::tr("select two or more shapes first: click one, and Ctrl-click the others"));
}

ShapeId addCurve(Scene& scene, const CurveShape& curve) {
    return add(scene, curve);
}

ShapeId addPolygon(Scene& scene, const QList<Coordinates>& vertices) {
    return add(scene, PolygonShape{vertices});
}

ShapeId inscribePolygon(Scene& scene, const ShapeId& id, const Curve& curve, qsizetype vertices, AngleUnit unit) {
    PolygonShape polygon{{}, scene.get<CurveShape>(id).formula.side};
    for (const Direction& vertex : inscribedVertices(curve, static_cast<std::size_t>(vertices))) {
        polygon.vertices.append(coordinatesFor(vertex, unit));
    }
    scene.shape(id).visible = false;
    return add(scene, polygon);
}

ShapeId duplicateShape(Scene& scene, const ShapeId& id, const VisibleArea& area) {
    Shape copy = scene.shape(id);
    const Rotation aside(area.centre,
                         Pose::facingNorth(area.centre).turned(Angle::degrees(-120)).ahead(area.reach / 6));
    std::visit(
        Overloaded{[&](ConeShape& cone) { cone.axis = coordinatesFor(aside(directionOf(cone.axis)), area.unit); },
                   [&](SegmentShape& segment) { segment.roll = wrapped(segment.roll + halfTurn); },
                   [&](PolygonShape& polygon) { rotate(polygon, aside, area.unit); },
                   [&](CurveShape& curve) { aim(curve, aside(curve.pose()), area.unit); }, [](CombinedShape&) {}},
        copy.geometry);
    ShapeId added = add(scene, copy.geometry, copy.operands);
    if (copy.name != copy.id) {
        scene.shape(added).name = Text::tr("%1 copy").arg(copy.name);
    }
    return added;
}

QList<ShapeId> dependantsOf(const Scene& scene, const QList<ShapeId>& ids) {
    QSet<ShapeId> reached(ids.begin(), ids.end());
    QList<ShapeId> dependants;
    for (const qsizetype index : scene.operandsFirst()) {
        const Shape& shape = scene.shapes[index];
        if (!reached.contains(shape.id) && std::any_of(shape.operands.begin(), shape.operands.end(),
                                                       [&](const ShapeId& id) { return reached.contains(id); })) {
            reached.insert(shape.id);
            dependants.append(shape.id);
        }
    }
    return dependants;
}

void removeShapes(Scene& scene, const QList<ShapeId>& ids) {
    const QList<ShapeId> doomed = ids + dependantsOf(scene, ids);
    scene.shapes.removeIf([&](const Shape& shape) { return doomed.contains(shape.id); });
}

qsizetype splitEdge(PolygonShape& polygon, qsizetype vertex, AngleUnit unit) {
    const Direction from = directionOf(polygon.vertices[vertex]);
    const Direction to = directionOf(polygon.vertices[(vertex + 1) % polygon.vertices.size()]);
    polygon.vertices.insert(vertex + 1, coordinatesFor(midpoint(from, to), unit));
    return vertex + 1;
}

QString defaultName(const Scene& scene, const Shape& shape) {
    constexpr qsizetype longest = 120;
    const auto* combined = std::get_if<CombinedShape>(&shape.geometry);
    if (combined == nullptr || shape.operands.size() > 8) {
        return shape.id;
    }
    static const QRegularExpression compound(" [∩∪−] ");
    QStringList names;
    for (const ShapeId& operand : shape.operands) {
        const QString& name = scene.shape(operand).name;
        names.append(name.contains(compound) ? u'(' + name + u')' : name);
    }
    const QStringList signs{" ∩ ", " ∪ ", " − "};
    const QString name = combined->operation == Operation::Complement
                             ? Text::tr("not %1").arg(names[0])
                             : names.join(signs[static_cast<qsizetype>(combined->operation)]);
    return name.size() > longest ? shape.id : name;
}

void renameShape(Scene& scene, const ShapeId& id, const QString& name) {
    const auto rename = [&] {
        Shape& shape = scene.shape(id);
        shape.name = name.trimmed().isEmpty() ? defaultName(scene, shape) : name.trimmed();
    };
    keepingDefaultNames(scene, rename);
    rename(); // Its own name may have been a default one.
}

void setOperand(Scene& scene, const ShapeId& id, qsizetype position, const ShapeId& operand) {
    keepingDefaultNames(scene, [&] {
        QList<ShapeId>& operands = scene.shape(id).operands;
        // Choosing another of its operands swaps the two.
        operands.swapItemsAt(position, operands.contains(operand) ? operands.indexOf(operand) : position);
        operands[position] = operand;
    });
}

void setOperation(Scene& scene, const ShapeId& id, Operation operation) {
    keepingDefaultNames(scene, [&] { scene.get<CombinedShape>(id).operation = operation; });
}

QList<ShapeId> possibleOperands(const Scene& scene, const Shape& shape) {
    if (shape.is<SegmentShape>()) {
        return scene.idsOf<ConeShape>();
    }
    const QList<ShapeId> barred = dependantsOf(scene, {shape.id}) << shape.id;
    QList<ShapeId> ids;
    for (const Shape& other : scene.shapes) {
        if (!barred.contains(other.id)) {
            ids.append(other.id);
        }
    }
    return ids;
}

} // namespace steradian::app
