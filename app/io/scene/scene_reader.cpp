#include "io/scene/scene_file.h"

#include "io/scene/plot_json.h"
#include "model/edits.h"
#include "model/palette.h"
#include "model/validation.h"
#include "text/json_node.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/text.h"

#include <algorithm>

namespace steradian::app {
namespace {

Side readSide(const JsonNode& node) {
    return node.exists() ? static_cast<Side>(node.choice(sideKeys)) : Side::Smaller;
}

Range readRange(const JsonNode& node) {
    const qsizetype count = node.list().size();
    if (count != 2 && count != 3) {
        throw node.mismatch(Text::tr("[low, high] or [low, high, step]"));
    }
    constexpr double huge = 1e300;
    const double low = node.item(0).numberWithin(-huge, huge);
    return {low, node.item(1).numberWithin(low, huge), count == 3 ? node.item(2).numberWithin(0, huge) : 0};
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
    explicit SceneReader(const QStringList& warnings) { m_file.warnings = warnings; }

    SceneFile read(const JsonNode& root) {
        if (const JsonNode unit = root["angleUnit"]; unit.exists()) {
            m_file.angleUnit = static_cast<AngleUnit>(unit.choice(angleUnitKeys));
        }
        Scene scene;
        scene.unknownKeys = root.unknownMembers(
            {"format", "version", "angleUnit", "title", "description", "view", "shapes"}, m_file.warnings);
        scene.title = root["title"].textOr({});
        scene.description = root["description"].textOr({});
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
        if (root["view"].exists() && root["view"]["plot"].exists()) {
            readPlotOfView(root["view"]["plot"]);
        }
        return m_file;
    }

private:
    static void fillInDefaults(Scene& scene) {
        // Operands come first, since the names of the others are made from theirs.
        for (const qsizetype index : scene.operandsFirst()) {
            Shape& shape = scene.shapes[index];
            shape.name = shape.name.isEmpty() ? defaultName(scene, shape) : shape.name;
            shape.colour = shape.colour.isValid() ? shape.colour : colourForNew(scene, shape.geometry);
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
        view.unknownKeys =
            node.unknownMembers({"lookFrom", "zoom", "centre", "overlays", "selected", "plot"}, m_file.warnings);
        for (qsizetype index = 0;
             node["selected"].exists() && index < std::min(node["selected"].list().size(), limits::shapes);
             ++index) {
            view.selected.append(node["selected"].item(index).text());
        }
        view.selected.removeDuplicates();
        if (const JsonNode lookFrom = node["lookFrom"]; lookFrom.exists()) {
            view.viewpoint.lookFrom = readCoordinates(lookFrom);
            validate(view.viewpoint.lookFrom, lookFrom.place());
        }
        if (const JsonNode zoom = node["zoom"]; zoom.exists()) {
            view.viewpoint.zoom = zoom.numberWithin(Viewpoint::leastZoom, Viewpoint::greatestZoom);
        }
        if (const JsonNode centre = node["centre"]; centre.exists()) {
            if (centre.list().size() != 2) {
                throw centre.mismatch(Text::tr("[right, up]"));
            }
            view.viewpoint.centre = {centre.item(0).numberWithin(-1, 1), centre.item(1).numberWithin(-1, 1)};
        }
        if (node["overlays"].exists()) {
            view.overlays = readOverlays(node["overlays"], m_file.warnings);
        }
    }

    /// A plot that no longer fits its scene is no reason to refuse the scene.
    void readPlotOfView(const JsonNode& node) {
        try {
            const bool isShown = !node["shown"].exists() || node["shown"].boolean();
            m_file.view.plot = readPlot(node, m_file.measured.scene(), m_file.angleUnit, m_file.warnings);
            m_file.view.showsPlot = isShown;
        } catch (const Problem& problem) {
            m_file.warnings << Text::tr("%1; the plot is not shown").arg(problem.message());
            m_file.view.unknownKeys["plot"] = node.value();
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
        polygon.side = readSide(node["side"]);
        return polygon;
    }

    PieceText readPiece(const JsonNode& node) {
        PieceText piece;
        std::transform(pieceKeys.begin(), pieceKeys.end(), piece.begin(), [&](const char* key) {
            const JsonNode expression = node[key];
            if (!expression.value().isDouble() && !expression.value().isString()) {
                throw expression.mismatch(Text::tr("a number, or an expression in quotes"));
            }
            return expression.value().isDouble() ? exactText(expression.number()) : expression.text();
        });
        node.unknownMembers({pieceKeys.begin(), pieceKeys.end()}, m_file.warnings);
        return piece;
    }

    CurveShape readCurve(const JsonNode& node) {
        CurveShape curve;
        const JsonNode pieces = node["pieces"];
        for (qsizetype index = 0; index < std::min(pieces.list().size(), limits::piecesACurve + 1); ++index) {
            curve.formula.pieces.append(readPiece(pieces.item(index)));
        }
        if (const JsonNode parameters = node["parameters"]; parameters.exists()) {
            if (parameters.object().size() > limits::parametersACurve) {
                throw parameters.problem(
                    Text::tr("a curve has no more than the limit of %1 parameters").arg(limits::parametersACurve));
            }
            for (const QString& name : parameters.object().keys()) {
                curve.formula.parameters[name] = parameters[name].number();
                if (node["ranges"].exists() && node["ranges"][name].exists()) {
                    curve.ranges[name] = readRange(node["ranges"][name]);
                }
            }
        }
        if (node["ranges"].exists()) {
            node["ranges"].unknownMembers(curve.formula.parameters.keys(), m_file.warnings);
        }
        curve.formula.side = readSide(node["side"]);
        curve.axis = node["axis"].exists() ? readCoordinates(node["axis"]) : curve.axis;
        curve.roll = node["roll"].exists() ? readAngle(node["roll"]) : curve.roll;
        curve.marker = node["marker"].exists() ? node["marker"].numberWithin(0, 1) : curve.marker;
        return curve;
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
        if (type == "curve") {
            known << "pieces" << "parameters" << "ranges" << "side" << "axis" << "roll" << "marker";
            return readCurve(node);
        }
        if (operationKeys.contains(type)) {
            known << "of";
            return CombinedShape{static_cast<Operation>(operationKeys.indexOf(type))};
        }
        throw node["type"].problem(
            Text::tr("the type %1 is unknown; the types are cone, segment, polygon, curve, %2")
                .arg(inQuotes(type), operationKeys.join(", ")));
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
        shape.name = node["name"].textOr({});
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
    QStringList warnings;
    const JsonNode root = JsonNode::parse(bytes, warnings);
    root.requireFormat(sceneFormat, sceneVersion);
    return SceneReader(warnings).read(root);
}

SceneFile readScene(const JsonNode& node) {
    return SceneReader({}).read(node);
}

} // namespace steradian::app
