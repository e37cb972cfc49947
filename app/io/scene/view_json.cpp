#include "io/scene/view_json.h"

#include "io/scene/labels_json.h"
#include "io/scene/plot_json.h"
#include "scene/field_json.h"
#include "text/json_text.h"
#include "text/limits.h"
#include "text/text.h"

#include <steradian/triangle_mesh.h>

namespace steradian::app {
namespace {

Overlays readOverlays(const JsonNode& node, Warnings& warnings) {
    Overlays overlays = defaultOverlays;
    QStringList known;
    for (const auto& [overlay, key] : overlayKeys) {
        known.append(key);
        if (node[key].exists()) {
            overlays.setFlag(overlay, node[key].boolean());
        }
    }
    node.unknownMembers(known, warnings);
    return overlays;
}

Coordinates readLookFrom(const JsonNode& node, const FieldReader& reader) {
    const Coordinates lookFrom = reader.coordinates(node);
    node.locating([&] { validate(lookFrom, QString()); });
    return lookFrom;
}

Viewpoint readViewpoint(const JsonNode& node, const FieldReader& reader) {
    Viewpoint viewpoint;
    if (node["lookFrom"].exists()) {
        viewpoint.lookFrom = readLookFrom(node["lookFrom"], reader);
    }
    if (const JsonNode zoom = node["zoom"]; zoom.exists()) {
        viewpoint.zoom = zoom.numberWithin(Viewpoint::leastZoom, Viewpoint::greatestZoom);
    }
    if (const JsonNode centre = node["centre"]; centre.exists()) {
        if (centre.list().size() != 2) {
            throw centre.mismatch(Text::tr("[right, up]"));
        }
        viewpoint.centre = {centre.item(0).numberWithin(-1, 1), centre.item(1).numberWithin(-1, 1)};
    }
    return viewpoint;
}

QMap<Projection, Viewpoint> readMapViewpoints(const JsonNode& node, const FieldReader& reader) {
    QMap<Projection, Viewpoint> viewpoints;
    QStringList known;
    for (qsizetype index = 0; index < projectionKeys.size(); ++index) {
        const auto projection = static_cast<Projection>(index);
        if (const JsonNode map = node[projectionKeys[index]]; isMap(projection) && map.exists()) {
            viewpoints[projection] = readViewpoint(map, reader);
            known << projectionKeys[index];
        }
    }
    if (!node.unknownMembers(known, reader.warnings()).isEmpty()) {
        throw node.mismatch(Text::tr("viewpoints of sky, mollweide, fisheye or nusselt"));
    }
    return viewpoints;
}

SpaceViewpoint readCamera(const JsonNode& node, const FieldReader& reader) {
    const LonLat lookFrom = lonLatOf(readLookFrom(node["lookFrom"], reader));
    const bool isParallel = node["perspective"].exists() && !node["perspective"].boolean();
    const JsonNode target = node["target"];
    if (!target.exists() && !node["reach"].exists()) {
        return {.lookFrom = lookFrom, .chosen = SpaceViewpoint::Chosen::Direction, .isParallel = isParallel};
    }
    if (target.list().size() != 3) {
        throw target.mismatch("[x, y, z]");
    }
    const auto coordinate = [&](qsizetype index) {
        return target.item(index).numberWithin(-SpaceViewpoint::greatestReach, SpaceViewpoint::greatestReach);
    };
    return {lookFrom,
            {coordinate(0), coordinate(1), coordinate(2)},
            node["reach"].numberWithin(SpaceViewpoint::leastReach, SpaceViewpoint::greatestReach),
            SpaceViewpoint::Chosen::All,
            isParallel};
}

Slice readSlice(const JsonNode& node, const FieldReader& reader) {
    return {readLookFrom(node["normal"], reader), node["offset"].exists() ? node["offset"].numberWithin(-1, 1) : 0};
}

/// A released file may have any of these keys for a note of its own, so one that makes no sense is only a warning.
QStringList readLaterKeys(const JsonNode& node, const FieldReader& reader, ViewState& view) {
    QStringList known;
    const auto attempt = [&](const char* key, const std::function<void(const JsonNode&)>& read) {
        try {
            if (node[key].exists()) {
                read(node[key]);
                known << key;
            }
        } catch (const Problem& problem) {
            reader.warnings() << ignoredValueWarning(problem, problem.message());
        }
    };
    attempt("measure",
            [&](const JsonNode& measure) { view.measure = static_cast<Measure>(measure.choice(measureKeys)); });
    attempt("camera", [&](const JsonNode& camera) { view.spaceViewpoint = readCamera(camera, reader); });
    for (const char* key : {"projection", "beside"}) {
        attempt(key, [&](const JsonNode& name) {
            const auto projection = static_cast<Projection>(name.choice(projectionKeys));
            view.projections += view.projections.contains(projection) ? QList<Projection>() : QList{projection};
        });
    }
    attempt("graticule",
            [&](const JsonNode& name) { view.graticule = static_cast<Graticule>(name.choice(graticuleKeys)); });
    attempt("hidden", [&](const JsonNode& hidden) { view.hiddenScenery = readHiddenScenery(hidden); });
    attempt("gridAtZero", [&](const JsonNode& flag) { view.hasGridAtZero = flag.boolean(); });
    attempt("labels", [&](const JsonNode& labels) { view.labels = readLabels(labels); });
    attempt("slice", [&](const JsonNode& slice) { view.slice = readSlice(slice, reader); });
    attempt("maps", [&](const JsonNode& maps) { view.mapViewpoints = readMapViewpoints(maps, reader); });
    // Someone who writes a projection and a viewpoint means the one for the other.
    if (const Projection first = view.projections.value(0);
        isMap(first) && !node["maps"].exists() && (node["lookFrom"].exists() || node["zoom"].exists())) {
        view.mapViewpoints[first] = view.viewpoint;
    }
    return known;
}

QStringList viewpointMembers(const Viewpoint& viewpoint, AngleUnit unit) {
    using json::member;
    QStringList members{member("lookFrom", FieldWriter(unit).coordinates(viewpoint.lookFrom))};
    if (viewpoint.zoom != 1) {
        members << member("zoom", json::of(viewpoint.zoom));
    }
    if (viewpoint.centre.x() != 0 || viewpoint.centre.y() != 0) {
        members << member("centre", json::list({json::of(viewpoint.centre.x()), json::of(viewpoint.centre.y())}));
    }
    return members;
}

QString mapsJson(const ViewState& view, AngleUnit unit) {
    QStringList maps;
    for (const auto& [projection, viewpoint] : view.mapViewpoints.asKeyValueRange()) {
        maps << json::member(projectionKeys[static_cast<qsizetype>(projection)],
                             json::object(viewpointMembers(viewpoint, unit)));
    }
    return json::object(maps);
}

QString cameraJson(const SpaceViewpoint& camera, AngleUnit unit) {
    using json::member;
    QStringList members{member("lookFrom", FieldWriter(unit).coordinates(camera.lookFrom))};
    if (camera.chosen == SpaceViewpoint::Chosen::All) {
        members << member("target", json::of(camera.target)) << member("reach", json::of(camera.reach));
    }
    if (camera.isParallel) {
        members << member("perspective", json::of(false));
    }
    return json::object(members);
}

QJsonObject laterKeysOf(const ViewState& view) {
    QJsonObject keys;
    if (view.measure != Measure::SolidAngle) {
        keys["measure"] = measureKeys[static_cast<qsizetype>(view.measure)];
    }
    for (qsizetype pane = 0; pane < view.projections.size(); ++pane) {
        keys[pane == 0 ? "projection" : "beside"] = projectionKeys[static_cast<qsizetype>(view.projections[pane])];
    }
    if (view.graticule != Graticule::Plain) {
        keys["graticule"] = graticuleKeys[static_cast<qsizetype>(view.graticule)];
    }
    if (view.hiddenScenery != QFlags<Scenery>()) {
        keys["hidden"] = hiddenSceneryJson(view.hiddenScenery);
    }
    if (view.hasGridAtZero) {
        keys["gridAtZero"] = true;
    }
    if (!view.labels.isEmpty()) {
        keys["labels"] = labelsJson(view.labels);
    }
    return keys;
}

} // namespace

ViewState readView(const JsonNode& node, AngleUnit unit, Warnings& warnings) {
    const FieldReader reader(unit, warnings);
    ViewState view{readViewpoint(node, reader)};
    const QStringList known = QStringList{"lookFrom", "zoom", "centre", "overlays", "selected", "plot"} +
                              readLaterKeys(node, reader, view);
    view.unknownKeys = node.unknownMembers(known, warnings);
    const JsonNode selected = node["selected"];
    for (qsizetype index = 0; selected.exists() && index < std::min(selected.list().size(), limits::shapes);
         ++index) {
        view.selected.append(selected.item(index).text());
    }
    view.selected.removeDuplicates();
    if (node["overlays"].exists()) {
        view.overlays = readOverlays(node["overlays"], warnings);
    }
    return view;
}

QString viewJson(const Scene& scene, const ViewState& view, AngleUnit unit) {
    using json::member;
    QStringList members = viewpointMembers(view.viewpoint, unit);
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
    QJsonObject others = view.unknownKeys;
    const QJsonObject later = laterKeysOf(view);
    for (const QString& key : later.keys()) {
        others[key] = later[key];
    }
    if (const std::optional<SpaceViewpoint>& camera = view.spaceViewpoint;
        camera && camera->chosen != SpaceViewpoint::Chosen::Nothing && !view.projections.isEmpty()) {
        members << member("camera", cameraJson(*camera, unit));
        others.remove("camera");
    }
    if (!view.mapViewpoints.isEmpty() || isMap(view.projections.value(0))) {
        members << member("maps", mapsJson(view, unit));
        others.remove("maps");
    }
    if (view.slice) {
        members << member("slice",
                          json::object({member("normal", FieldWriter(unit).coordinates(view.slice->normal)),
                                        member("offset", json::of(view.slice->offset))}));
        others.remove("slice");
    }
    if (view.plot && view.plot->fits(scene)) {
        members << member("plot", plotJson(*view.plot, view.showsPlot, unit));
        others.remove("plot");
    }
    return json::object(members + json::members(others));
}

} // namespace steradian::app
