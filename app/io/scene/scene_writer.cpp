#include "io/scene/scene_file.h"

#include "io/scene/plot_json.h"
#include "text/json_text.h"
#include "text/limits.h"
#include "text/overloaded.h"
#include "text/problem.h"
#include "text/text.h"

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
                              [&](const CurveShape& curve) {
                                  countCoordinates(curve.axis);
                                  count(curve.roll);
                              },
                              [](const CombinedShape&) {}},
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

QString sideMember(Side side) {
    return member("side", json::of(sideKeys[static_cast<qsizetype>(side)]));
}

QStringList polygonMembers(const PolygonShape& polygon, AngleUnit unit) {
    QStringList vertices;
    for (const Coordinates& vertex : polygon.vertices) {
        vertices.append(coordinatesJson(vertex, unit));
    }
    return {sideMember(polygon.side), member("vertices", json::tallList(vertices))};
}

QStringList curveMembers(const CurveShape& curve, AngleUnit unit) {
    QStringList pieces;
    for (const PieceText& piece : curve.formula.pieces) {
        QStringList expressions;
        for (std::size_t key = 0; key < piece.size(); ++key) {
            expressions << member(pieceKeys.at(key), json::of(piece.at(key)));
        }
        pieces << json::object(expressions);
    }
    QStringList parameters;
    QStringList ranges;
    for (const QString& name : curve.formula.parameters.keys()) {
        parameters << member(name, json::of(curve.formula.parameters[name]));
        if (curve.ranges.contains(name)) {
            const Range range = curve.ranges[name];
            const QStringList numbers{json::of(range.low), json::of(range.high), json::of(range.step)};
            ranges << member(name, json::list(numbers.first(range.step > 0 ? 3 : 2)));
        }
    }
    return {sideMember(curve.formula.side),
            member("axis", coordinatesJson(curve.axis, unit)),
            member("roll", angleJson(curve.roll, unit)),
            member("marker", json::of(curve.marker)),
            member("parameters", json::object(parameters)),
            member("ranges", json::object(ranges)),
            member("pieces", json::tallList(pieces))};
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
                                     [&](const CurveShape& curve) { return curveMembers(curve, unit); },
                                     [](const CombinedShape&) { return QStringList(); }},
                          shape.geometry);
    return json::object(members + json::members(shape.unknownKeys));
}

QString viewJson(const Scene& scene, const ViewState& view, AngleUnit unit) {
    const Viewpoint& viewpoint = view.viewpoint;
    QStringList members{member("lookFrom", coordinatesJson(viewpoint.lookFrom, unit))};
    if (viewpoint.zoom != 1) {
        members << member("zoom", json::of(viewpoint.zoom));
    }
    if (viewpoint.centre.x() != 0 || viewpoint.centre.y() != 0) {
        members << member("centre", json::list({json::of(viewpoint.centre.x()), json::of(viewpoint.centre.y())}));
    }
    if (!view.selected.isEmpty()) {
        members << member("selected", json::of(QJsonArray::fromStringList(view.selected)));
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
    QJsonObject unknownKeys = view.unknownKeys;
    if (view.plot && view.plot->fits(scene)) {
        members << member("plot", plotJson(*view.plot, view.showsPlot, unit));
        unknownKeys.remove("plot");
    }
    return json::object(members + json::members(unknownKeys));
}

} // namespace

QByteArray serializeScene(const Scene& scene, const ViewState& view, AngleUnit preferredUnit) {
    const AngleUnit unit = prevailingUnit(scene, preferredUnit);
    QStringList shapes;
    for (const Shape& shape : scene.shapes) {
        shapes.append(shapeJson(shape, unit));
    }
    QStringList members{member("format", json::of(sceneFormat)), member("version", json::of(sceneVersion))};
    for (const auto& [key, text] : {std::pair("title", scene.title), std::pair("description", scene.description)}) {
        if (!text.isEmpty()) {
            members << member(key, json::of(text));
        }
    }
    members << member("angleUnit", json::of(angleUnitKeys[static_cast<qsizetype>(unit)]))
            << member("view", viewJson(scene, view, unit)) << member("shapes", json::tallList(shapes));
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
