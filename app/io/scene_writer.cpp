#include "io/scene_file.h"

#include "io/json_text.h"
#include "model/limits.h"
#include "model/overloaded.h"
#include "model/problem.h"
#include "model/text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace steradian::app {
namespace {

using json::member;

AngleUnit prevailingUnit(const Scene& scene, AngleUnit preferred) {
    qsizetype lead = 0;
    const auto count = [&](Angle angle) {
        // Multiples of a right angle are exact in both units, and have no say.
        const SinCos turn = sinCos(angle);
        if (turn.sin != 0 && turn.cos != 0) {
            lead += angle.unit() == preferred ? 1 : -1;
        }
    };
    const auto countCoordinates = [&](const Coordinates& coordinates) {
        if (const auto* place = std::get_if<LonLat>(&coordinates)) {
            count(place->lon);
            count(place->lat);
        }
    };
    for (const Shape& shape : scene.shapes) {
        std::visit(Overloaded{[&](const ConeShape& cone) {
                                  countCoordinates(cone.axis);
                                  count(cone.halfAngle);
                              },
                              [&](const SegmentShape& segment) {
                                  count(segment.gamma);
                                  count(segment.roll);
                              },
                              [&](const PolygonShape& polygon) {
                                  std::for_each(polygon.vertices.begin(), polygon.vertices.end(), countCoordinates);
                              },
                              [](const IntersectionShape&) {}},
                   shape.geometry);
    }
    const AngleUnit other = preferred == AngleUnit::Degrees ? AngleUnit::Radians : AngleUnit::Degrees;
    return lead >= 0 ? preferred : other;
}

QString angleJson(Angle angle, AngleUnit unit) {
    return json::of(tidied(angle, unit).in(unit));
}

QString coordinatesJson(const Coordinates& coordinates, AngleUnit unit) {
    if (const auto* place = std::get_if<LonLat>(&coordinates)) {
        return R"({"lon": )" + angleJson(place->lon, unit) + R"(, "lat": )" + angleJson(place->lat, unit) + u'}';
    }
    return json::of(std::get<Vec3>(coordinates));
}

QStringList polygonMembers(const PolygonShape& polygon, AngleUnit unit) {
    QStringList vertices;
    for (const Coordinates& vertex : polygon.vertices) {
        vertices.append(coordinatesJson(vertex, unit));
    }
    return {member("side", json::of(sideKeys[static_cast<qsizetype>(polygon.side)])),
            member("vertices", json::tallList(vertices))};
}

QString shapeJson(const Shape& shape, AngleUnit unit) {
    QStringList members{member("id", json::of(shape.id)), member("type", json::of(typeKey(shape)))};
    if (shape.name != shape.id) {
        members << member("name", json::of(shape.name));
    }
    members << member("colour", json::of(shape.colour.name()));
    if (!shape.visible) {
        members << member("visible", json::of(false));
    }
    if (!shape.operands.isEmpty()) {
        members << member("of", json::of(QJsonArray::fromStringList(shape.operands)));
    }
    members << std::visit(Overloaded{[&](const ConeShape& cone) {
                                         return QStringList{member("axis", coordinatesJson(cone.axis, unit)),
                                                            member("halfAngle", angleJson(cone.halfAngle, unit))};
                                     },
                                     [&](const SegmentShape& segment) {
                                         return QStringList{member("gamma", angleJson(segment.gamma, unit)),
                                                            member("roll", angleJson(segment.roll, unit))};
                                     },
                                     [&](const PolygonShape& polygon) { return polygonMembers(polygon, unit); },
                                     [](const IntersectionShape&) { return QStringList(); }},
                          shape.geometry);
    return json::object(members + json::members(shape.unknownKeys));
}

QString viewJson(const ViewState& view, AngleUnit unit) {
    const Viewpoint& viewpoint = view.viewpoint;
    QStringList members{member("lookFrom", coordinatesJson(viewpoint.lookFrom, unit))};
    if (viewpoint.zoom != 1) {
        members << member("zoom", json::of(viewpoint.zoom));
    }
    if (viewpoint.centre.x() != 0 || viewpoint.centre.y() != 0) {
        members << member("centre", json::list({json::of(viewpoint.centre.x()), json::of(viewpoint.centre.y())}));
    }
    QStringList switched;
    for (const auto& [overlay, key] : overlayKeys) {
        if (view.overlays.testFlag(overlay) != defaultOverlays.testFlag(overlay)) {
            switched << member(key, json::of(view.overlays.testFlag(overlay)));
        }
    }
    if (!switched.isEmpty()) {
        members << member("overlays", json::object(switched));
    }
    return json::object(members + json::members(view.unknownKeys));
}

} // namespace

QByteArray serializeScene(const Scene& scene, const ViewState& view, AngleUnit preferredUnit) {
    const AngleUnit unit = prevailingUnit(scene, preferredUnit);
    QStringList shapes;
    for (const Shape& shape : scene.shapes) {
        shapes.append(shapeJson(shape, unit));
    }
    const QStringList members{member("format", json::of(sceneFormat)), member("version", json::of(sceneVersion)),
                              member("angleUnit", json::of(angleUnitKeys[static_cast<qsizetype>(unit)])),
                              member("view", viewJson(view, unit)), member("shapes", json::tallList(shapes))};
    QByteArray bytes = (json::tallObject(members + json::members(scene.unknownKeys)) + u'\n').toUtf8();
    if (bytes.size() > limits::fileBytes) {
        bytes = QJsonDocument::fromJson(bytes).toJson(QJsonDocument::Compact);
    }
    if (bytes.size() > limits::fileBytes) {
        throw Problem(
            Text::tr("the scene would be larger than the limit of %1 MB a file").arg(limits::fileBytes >> 20));
    }
    return bytes;
}

} // namespace steradian::app
