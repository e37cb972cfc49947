#include "io/scene_file.h"

#include "io/files.h"
#include "io/json_node.h"
#include "model/edits.h"
#include "model/limits.h"
#include "model/number_text.h"
#include "model/palette.h"
#include "model/text.h"
#include "model/validation.h"

#include <algorithm>

namespace steradian::app {
namespace {

void checkFormat(const JsonNode& root) {
    if (root["format"].value().toString() != sceneFormat) {
        throw root["format"].mismatch(inQuotes(sceneFormat));
    }
    const JsonNode version = root["version"];
    if (version.number() > sceneVersion) {
        throw version.problem(
            Text::tr("the file is of version %1, from a newer Steradian; this one reads version %2")
                .arg(exactText(version.number()))
                .arg(sceneVersion));
    }
    if (version.number() != sceneVersion) {
        throw version.mismatch(QString::number(sceneVersion));
    }
}

double numberWithin(const JsonNode& node, double low, double high) {
    if (node.number() < low || node.number() > high) {
        throw node.mismatch(Text::tr("a number from %1 to %2").arg(exactText(low), exactText(high)));
    }
    return node.number();
}

Overlays readOverlays(const JsonNode& node, QStringList& warnings) {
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

class SceneReader {
public:
    SceneFile read(const QByteArray& bytes) {
        const JsonNode root = JsonNode::parse(bytes, m_file.warnings);
        checkFormat(root);
        if (const JsonNode unit = root["angleUnit"]; unit.exists()) {
            m_file.angleUnit = static_cast<AngleUnit>(unit.choice(angleUnitKeys));
        }
        Scene scene;
        scene.unknownKeys =
            root.unknownMembers({"format", "version", "angleUnit", "view", "shapes"}, m_file.warnings);
        if (root["view"].exists()) {
            readView(root["view"]);
        }
        const JsonNode shapes = root["shapes"];
        const qsizetype count = shapes.list().size();
        if (count > limits::shapes) {
            throw shapes.mismatch(Text::tr("no more than the limit of %1 shapes").arg(countText(limits::shapes)));
        }
        for (qsizetype index = 0; index < count; ++index) {
            scene.shapes.append(readShape(shapes.item(index)));
        }
        validate(scene);
        fillInDefaults(scene);
        m_file.measured = MeasuredScene(scene);
        return m_file;
    }

private:
    static void fillInDefaults(Scene& scene) {
        // Operands come first, since the names of the others are made from theirs.
        for (const bool derived : {false, true}) {
            for (Shape& shape : scene.shapes) {
                if (shape.operands.isEmpty() == derived) {
                    continue;
                }
                shape.name = shape.name.isEmpty() ? defaultName(scene, shape) : shape.name;
                shape.colour = shape.colour.isValid() ? shape.colour : colourForNew(scene, shape.geometry);
            }
        }
    }

    [[nodiscard]] Angle readAngle(const JsonNode& node) const {
        const Angle angle(node.number(), m_file.angleUnit);
        if (!std::isfinite(angle.inDegrees())) {
            throw node.problem(Text::tr("this is too large for an angle"));
        }
        return angle;
    }

    Coordinates readCoordinates(const JsonNode& node) {
        if (node.value().isObject()) {
            if (node.object().size() > 2) {
                node.unknownMembers({"lon", "lat"}, m_file.warnings);
            }
            return LonLat{readAngle(node["lon"]), readAngle(node["lat"])};
        }
        const QJsonArray vector = node.value().toArray();
        if (vector.size() != 3) {
            throw node.mismatch(Text::tr(R"([x, y, z] or {"lon": …, "lat": …})"));
        }
        // Naming a place costs more than reading a number, so it is left until there is something to say.
        const auto component = [&](qsizetype index) {
            return vector[index].isDouble() ? vector[index].toDouble() : node.item(index).number();
        };
        return Vec3{component(0), component(1), component(2)};
    }

    void readView(const JsonNode& node) {
        ViewState& view = m_file.view;
        view.unknownKeys = node.unknownMembers({"lookFrom", "zoom", "centre", "overlays"}, m_file.warnings);
        if (const JsonNode lookFrom = node["lookFrom"]; lookFrom.exists()) {
            view.viewpoint.lookFrom = readCoordinates(lookFrom);
            validate(view.viewpoint.lookFrom, lookFrom.place());
        }
        if (const JsonNode zoom = node["zoom"]; zoom.exists()) {
            view.viewpoint.zoom = numberWithin(zoom, Viewpoint::leastZoom, Viewpoint::greatestZoom);
        }
        if (const JsonNode centre = node["centre"]; centre.exists()) {
            if (centre.list().size() != 2) {
                throw centre.mismatch(Text::tr("[right, up]"));
            }
            view.viewpoint.centre = {numberWithin(centre.item(0), -1, 1), numberWithin(centre.item(1), -1, 1)};
        }
        if (node["overlays"].exists()) {
            view.overlays = readOverlays(node["overlays"], m_file.warnings);
        }
    }

    PolygonShape readPolygon(const JsonNode& node) {
        PolygonShape polygon;
        const JsonNode vertices = node["vertices"];
        const qsizetype count = vertices.list().size();
        if (count > limits::vertices) {
            throw vertices.mismatch(
                Text::tr("no more than the limit of %1 vertices").arg(countText(limits::vertices)));
        }
        polygon.vertices.reserve(count);
        for (qsizetype index = 0; index < count; ++index) {
            polygon.vertices.append(readCoordinates(vertices.item(index)));
        }
        if (node["side"].exists()) {
            polygon.side = static_cast<Side>(node["side"].choice(sideKeys));
        }
        return polygon;
    }

    /// Also adds the keys of the shape's type to `known`.
    Geometry readGeometry(const JsonNode& node, QStringList& known) {
        const QString type = node["type"].text();
        if (type == "cone") {
            known << "axis" << "halfAngle";
            return ConeShape{readCoordinates(node["axis"]), readAngle(node["halfAngle"])};
        }
        if (type == "segment") {
            known << "of" << "gamma" << "roll";
            return SegmentShape{readAngle(node["gamma"]),
                                node["roll"].exists() ? readAngle(node["roll"]) : Angle()};
        }
        if (type == "polygon") {
            known << "vertices" << "side";
            return readPolygon(node);
        }
        if (type == "intersection") {
            known << "of";
            return IntersectionShape{};
        }
        throw node["type"].problem(
            Text::tr("the type %1 is unknown to this version, which has cone, segment, polygon and intersection")
                .arg(inQuotes(type)));
    }

    Shape readShape(const JsonNode& item) {
        Shape shape;
        shape.id = item["id"].text();
        if (shape.id.isEmpty()) {
            throw item["id"].problem(Text::tr("an id cannot be empty"));
        }
        const JsonNode node(item.value(), Text::tr("shape %1").arg(inQuotes(shape.id)));
        QStringList known{"id", "type", "name", "colour", "visible"};
        shape.geometry = readGeometry(node, known);
        const qsizetype operands = known.contains("of") ? node["of"].list().size() : 0;
        if (operands > limits::shapes) {
            throw node["of"].mismatch(
                Text::tr("no more than the limit of %1 shapes").arg(countText(limits::shapes)));
        }
        for (qsizetype index = 0; index < operands; ++index) {
            shape.operands.append(node["of"].item(index).text());
        }
        shape.name = node["name"].exists() ? node["name"].text() : QString();
        shape.visible = !node["visible"].exists() || node["visible"].boolean();
        if (const JsonNode colour = node["colour"]; colour.exists()) {
            shape.colour = QColor(colour.text());
            if (!shape.colour.isValid() || shape.colour.alpha() != 255) {
                throw colour.mismatch(Text::tr("an opaque colour such as \"#0072b2\""));
            }
        }
        shape.unknownKeys = node.unknownMembers(known, m_file.warnings);
        return shape;
    }

    SceneFile m_file;
};

} // namespace

SceneFile parseScene(const QByteArray& bytes) {
    return SceneReader().read(bytes);
}

QString sourceName(const QString& path) {
    return path == u'-' ? Text::tr("standard input") : path;
}

SceneFile loadScene(const QString& path) {
    try {
        SceneFile file = parseScene(readBytes(path));
        for (QString& warning : file.warnings) {
            warning.prepend(sourceName(path) + ": ");
        }
        return file;
    } catch (const Problem& problem) {
        throw problem.within(sourceName(path));
    }
}

} // namespace steradian::app
