#include "io/scene/scene_file.h"

#include "io/scene/plot_json.h"
#include "scene/kind.h"
#include "text/json_text.h"
#include "text/limits.h"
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
    for (const Shape& shape : scene.shapes) {
        for (const auto& field : shape.kind().traits().fields) {
            field->forEachAngle(shape, count);
        }
    }
    const AngleUnit other = preferred == AngleUnit::Degrees ? AngleUnit::Radians : AngleUnit::Degrees;
    return lead >= 0 ? preferred : other;
}

QString shapeJson(const Shape& shape, AngleUnit unit) {
    QStringList members{member("id", json::of(shape.id)), member("type", json::of(shape.kind().traits().type))};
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
    for (const auto& field : shape.kind().traits().fields) {
        members << field->write(shape, FieldWriter(unit));
    }
    return json::object(members + json::members(shape.unknownKeys));
}

QString viewJson(const Scene& scene, const ViewState& view, AngleUnit unit) {
    const Viewpoint& viewpoint = view.viewpoint;
    QStringList members{member("lookFrom", FieldWriter(unit).coordinates(viewpoint.lookFrom))};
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
