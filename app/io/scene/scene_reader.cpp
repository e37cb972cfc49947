#include "io/scene/scene_file.h"

#include "io/scene/annotations_json.h"
#include "io/scene/catalogues_json.h"
#include "io/scene/plot_json.h"
#include "io/scene/variables_json.h"
#include "io/scene/view_json.h"
#include "kinds/all_kinds.h"
#include "measure/first_view.h"
#include "scene/observer.h"
#include "scene/palette.h"
#include "scene/resolve.h"
#include "scene/sky_frames.h"
#include "scene/validation.h"
#include "scene/variables.h"
#include "text/json_node.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/progress.h"
#include "text/text.h"

#include <algorithm>

namespace steradian::app {
namespace {

const Kind& readKind(const JsonNode& type) {
    QStringList types;
    for (const Kind* kind : allKinds()) {
        if (kind->traits().type == type.text()) {
            return *kind;
        }
        types << kind->traits().type;
    }
    throw type.problem(
        ProblemCode::UnknownName,
        Text::tr("the type %1 is unknown; the types are %2").arg(inQuotes(type.text()), types.join(", ")));
}

class SceneReader {
public:
    explicit SceneReader(const Warnings& warnings) { m_file.warnings = warnings; }

    SceneFile read(const JsonNode& root) {
        if (const JsonNode unit = root["angleUnit"]; unit.exists()) {
            m_file.angleUnit = static_cast<AngleUnit>(unit.choice(angleUnitKeys));
        }
        Scene scene;
        m_version = root["version"].value().toInt(sceneVersion);
        QStringList known{"format", "version", "angleUnit", "title", "description", "view", "shapes"};
        if (m_version > 2 && root["frame"].exists()) {
            scene.frame = static_cast<SkyFrame>(root["frame"].choice(skyFrameKeys));
            known << "frame";
        } else if (m_version > 2 && root["otherFrame"].exists()) {
            scene.otherFrame = labelText(root["otherFrame"].text(), 80);
            known << "otherFrame";
        }
        readLaterKey(root, "lengthUnit", known, scene, [](const JsonNode& node, Scene& read) {
            read.lengthUnit = static_cast<LengthUnit>(node.choice(lengthUnitKeys));
        });
        readLaterKey(root, "variables", known, scene, [this](const JsonNode& node, Scene& read) {
            read.variables = readVariables(node, m_version, m_file.warnings);
            evaluateVariables(read);
        });
        readLaterKey(root, "observer", known, scene,
                     [this](const JsonNode& node, Scene& read) { readObserver(node, read); });
        if (m_version > 2) {
            known << readFields(root, scene.rounding) << annotationsKey << cataloguesKey;
        }
        scene.unknownKeys = root.unknownMembers(known, m_file.warnings);
        scene.title = root["title"].textOr({});
        scene.description = root["description"].textOr({});
        if (root["view"].exists()) {
            m_file.view = readView(root["view"], m_file.angleUnit, m_file.warnings);
        }
        const JsonNode shapes = root["shapes"];
        const qsizetype count = shapes.list().size();
        if (count > limits::shapes) {
            throw shapes.mismatch(Text::tr("no more than the limit of %1 shapes").arg(countText(limits::shapes)));
        }
        readShapesInto(scene, shapes, count);
        fillInDefaults(scene);
        if (m_version > 2 && root[annotationsKey].exists()) {
            scene.annotations = readAnnotations(root[annotationsKey], scene, m_file.warnings);
        }
        if (m_version > 2 && root[cataloguesKey].exists()) {
            scene.catalogues = readCatalogues(root[cataloguesKey], scene, m_file.warnings);
        }
        m_file.measured = MeasuredScene(scene);
        if (root["view"].exists() && root["view"]["plot"].exists()) {
            readPlotOfView(root["view"]["plot"]);
        }
        return m_file;
    }

private:
    void readShapesInto(Scene& scene, const JsonNode& shapes, qsizetype count) {
        Progress progress(readingStage, 4 * count);
        for (qsizetype index = 0; index < count; ++index) {
            progress.step(3);
            scene.append(readShape(shapes.item(index)));
        }
        validateStructure(scene);
        for (qsizetype index = 0; index < count; ++index) {
            progress.step();
            readOtherKeys(shapes.item(index), scene, scene.shapes[index]);
        }
    }

    static void fillInDefaults(Scene& scene) {
        ColourChooser colours(scene);
        // Operands come first, since the names of the others are made from theirs.
        for (const qsizetype index : scene.operandsFirst()) {
            Shape& shape = scene.shapes[index];
            shape.name = shape.name.isEmpty() ? shape.kind().defaultName(scene, shape) : shape.name;
            shape.colour =
                shape.colour.isValid() ? shape.colour : colours.next(shape.kind(), scene, shape.operands);
        }
    }

    /// Version 1 is saved with variables and an observer that change none of its values. But anything else under
    /// such a key is someone's own note.
    void readLaterKey(const JsonNode& root, const QString& key, QStringList& known, Scene& scene,
                      const std::function<void(const JsonNode&, Scene&)>& read) {
        try {
            if (root[key].exists()) {
                Scene with = scene;
                read(root[key], with);
                scene = with;
                known << key;
            }
        } catch (const Problem& problem) {
            if (m_version > 1) {
                throw;
            }
            m_file.warnings << ignoredValueWarning(problem, problem.message());
        }
    }

    /// Reads the fields that the file's version has, and returns their keys.
    QStringList readFields(const JsonNode& node, FieldOwner& owner) {
        QStringList keys;
        for (const auto& field : owner.fields()) {
            if (field->firstFileVersion() <= m_version) {
                field->read(node, {m_file.angleUnit, m_file.warnings, &owner.expressions}, owner);
                keys << field->keys();
            }
        }
        return keys;
    }

    void readObserver(const JsonNode& node, Scene& scene) {
        const QStringList known = readFields(node, scene.observer);
        scene.observer.unknownKeys = node.unknownMembers(known, m_file.warnings);
        resolve(scene);
    }

    [[nodiscard]] static JsonNode namedAfter(const JsonNode& item, const ShapeId& id) {
        return item.namedAs(Text::tr("shape %1").arg(inQuotes(id)));
    }

    /// The expressions of derived numbers, which a shape has only among its operands, and the keys that are
    /// unknown.
    void readOtherKeys(const JsonNode& item, const Scene& scene, Shape& shape) {
        const JsonNode node = namedAfter(item, shape.id);
        const KindTraits& traits = shape.kind().traits();
        QStringList known{"id", "type", "name", "colour", "visible"};
        for (const auto& field : traits.fields) {
            known << (field->firstFileVersion() <= m_version ? field->keys() : QStringList());
        }
        if (traits.operands.most > 0) {
            known << "of";
        }
        for (const Number& number : m_version > 1 ? shape.kind().derivedNumbers(scene, shape) : QList<Number>()) {
            if (const QJsonValue given = node[number.key].value();
                number.firstFileVersion <= m_version && (given.isString() || (given.isDouble() && traits.isSeen))) {
                shape.expressions[number.key] = {given.toString(exactText(given.toDouble())), number.dimension,
                                                 m_file.angleUnit};
                known << number.key;
            }
        }
        shape.unknownKeys = node.unknownMembers(known, m_file.warnings);
    }

    /// A plot that no longer fits its scene is no reason to refuse the scene.
    void readPlotOfView(const JsonNode& node) {
        try {
            const bool isShown = !node["shown"].exists() || node["shown"].boolean();
            m_file.view.plot =
                readPlot(node, m_file.measured.scene(), m_file.angleUnit, m_file.view.measure, m_file.warnings);
            m_file.view.showsPlot = isShown;
        } catch (const Problem& problem) {
            m_file.warnings << ignoredValueWarning(problem,
                                                   Text::tr("%1; the plot is not shown").arg(problem.message()));
            m_file.view.unknownKeys["plot"] = node.value();
        }
    }

    Shape readShape(const JsonNode& item) {
        const ShapeId id = item["id"].text();
        if (id.isEmpty()) {
            throw item["id"].problem(ProblemCode::BadName, Text::tr("an id cannot be empty"));
        }
        const JsonNode node = namedAfter(item, id);
        const Kind& kind = readKind(node["type"]);
        Shape shape(id, {}, {}, kind.blank());
        readFields(node, shape);
        const qsizetype operands = kind.traits().operands.most > 0 ? node["of"].list().size() : 0;
        if (operands > limits::shapes) {
            throw node["of"].mismatch(
                Text::tr("no more than the limit of %1 shapes").arg(countText(limits::shapes)));
        }
        const JsonNode of = operands > 0 ? node["of"] : node;
        for (qsizetype index = 0; index < operands; ++index) {
            shape.operands.append(of.item(index).text());
        }
        shape.name = node["name"].textOr({});
        shape.visible = !node["visible"].exists() || node["visible"].boolean();
        if (const JsonNode colour = node["colour"]; colour.exists()) {
            shape.colour = Colour::fromText(colour.text());
            if (!shape.colour.isValid()) {
                throw colour.mismatch(Text::tr("an opaque colour such as \"#0072b2\""));
            }
        }
        return shape;
    }

    SceneFile m_file;
    int m_version = sceneVersion;
};

} // namespace

SceneFile parseScene(const QByteArray& bytes) {
    Warnings warnings;
    const JsonNode root = JsonNode::parse(bytes, warnings);
    root.requireFormat(sceneFormat, sceneVersion);
    SceneFile file = SceneReader(warnings).read(root);
    if (!root["view"].exists()) {
        file.view = viewShowing(file.measured, Graticule::Plain);
    }
    return file;
}

SceneFile readScene(const JsonNode& node) {
    return SceneReader({}).read(node);
}

} // namespace steradian::app
