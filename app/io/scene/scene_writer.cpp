#include "io/scene/scene_writer.h"

#include "io/scene/annotations_json.h"
#include "io/scene/catalogues_json.h"
#include "io/scene/scene_file.h"
#include "io/scene/variables_json.h"
#include "io/scene/view_json.h"
#include "scene/expression_units.h"
#include "scene/kind.h"
#include "scene/observer.h"
#include "scene/sky_frames.h"
#include "scene/variables.h"
#include "text/json_text.h"
#include "text/limits.h"
#include "text/problem.h"
#include "text/progress.h"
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

bool hasRounding(const Scene& scene) {
    return scene.rounding != SceneRounding();
}

int versionFor(const Scene& scene) {
    int version = hasRounding(scene) || !scene.annotations.isEmpty() || !scene.catalogues.isEmpty() ? 3 : 1;
    scene.forEachOwner([&](const FieldOwner& owner) {
        for (const auto& field : owner.fields()) {
            version = std::max(version, field->fileVersionFor(owner));
        }
    });
    for (const Variable& variable : scene.variables) {
        version = std::max(version, variable.unit || variable.uncertainty > 0 ? 3 : 1);
    }
    for (const Shape& shape : scene.shapes) {
        const bool hasExpressions = !shape.expressions.isEmpty() || !variablesOf(scene, shape).isEmpty();
        version = std::max({version, shape.kind().traits().fileVersion, hasExpressions ? 2 : 1});
        for (const Number& number : hasExpressions ? shape.derivedNumbers(scene) : QList<Number>()) {
            version = std::max(version, shape.expressions.contains(number.key) ? number.firstFileVersion : 1);
        }
    }
    return scene.frame || !scene.otherFrame.isEmpty() ? std::max(version, 3) : version;
}

/// A key that an older version did not know is kept under another name once it would mean something.
void setAside(QJsonObject& unknownKeys, const QString& key, int olderVersion = 1) {
    if (unknownKeys.contains(key)) {
        unknownKeys[key + QString(" (version %1)").arg(olderVersion)] = unknownKeys.take(key);
    }
}

QJsonObject unknownKeysIn(int version, const FieldOwner& owner) {
    QJsonObject unknownKeys = owner.unknownKeys;
    for (const auto& field : owner.fields()) {
        const int first = field->firstFileVersion();
        for (const QString& key : first > 1 && first <= version ? field->keys() : QStringList()) {
            setAside(unknownKeys, key, first - 1);
        }
    }
    return unknownKeys;
}

QStringList fieldMembers(const Scene& scene, const FieldOwner& owner, AngleUnit unit) {
    QMap<QString, Expression> expressions = owner.expressions;
    for (Expression& expression : expressions) {
        expression = inAngleUnit(expression, unit, scene);
    }
    QStringList members;
    for (const auto& field : owner.fields()) {
        members << field->write(owner, FieldWriter(unit, expressions));
    }
    return members;
}

QString shapeJson(const Scene& scene, const Shape& shape, int version, AngleUnit unit) {
    QStringList members{member("id", json::of(shape.id)), member("type", json::of(shape.kind().traits().type))};
    // An array's default name has its count, and would go stale if that were edited in the file.
    if (shape.name != shape.kind().defaultName(scene, shape) ||
        (shape.name != shape.id && !shape.kind().traits().isAssembly)) {
        members << member("name", json::of(shape.name));
    }
    members << member("colour", json::of(shape.colour.name()));
    if (!shape.visible) {
        members << member("visible", json::of(false));
    }
    if (!shape.operands.isEmpty()) {
        members << member("of", json::of(QJsonArray::fromStringList(shape.operands)));
    }
    members << fieldMembers(scene, shape, unit);
    QJsonObject unknownKeys = unknownKeysIn(version, shape);
    for (const Number& number : version > 1 ? shape.kind().derivedNumbers(scene, shape) : QList<Number>()) {
        if (number.firstFileVersion <= version) {
            setAside(unknownKeys, number.key, number.firstFileVersion - 1);
        }
        if (shape.expressions.contains(number.key)) {
            members << member(number.key, json::of(inAngleUnit(shape.expressions[number.key], unit, scene).text));
        }
    }
    return json::object(members + json::members(unknownKeys));
}

QString observerJson(const Scene& scene, int version, AngleUnit unit) {
    return json::object(fieldMembers(scene, scene.observer, unit) +
                        json::members(unknownKeysIn(version, scene.observer)));
}

} // namespace

QByteArray serializeScene(const Scene& scene, const ViewState& view, AngleUnit preferredUnit) {
    return serializeSceneInUnit(scene, view, prevailingUnit(scene, preferredUnit));
}

QByteArray serializeSceneInUnit(const Scene& scene, const ViewState& view, AngleUnit unit) {
    const int version = versionFor(scene);
    Progress progress(writingStage, scene.shapes.size());
    QStringList shapes;
    for (const Shape& shape : scene.shapes) {
        progress.step();
        shapes.append(shapeJson(scene, shape, version, unit));
    }
    QStringList members{member("format", json::of(sceneFormat)), member("version", json::of(version))};
    for (const auto& [key, text] : {std::pair("title", scene.title), std::pair("description", scene.description)}) {
        if (!text.isEmpty()) {
            members << member(key, json::of(text));
        }
    }
    members << member("angleUnit", json::of(angleUnitKeys[static_cast<qsizetype>(unit)]))
            << member("view", viewJson(scene, view, unit));
    QJsonObject unknownKeys = scene.unknownKeys;
    const auto addLaterKey = [&](const char* key, bool isNeeded, const QString& json) {
        if (version > 1 || isNeeded) {
            setAside(unknownKeys, key);
        }
        if (isNeeded) {
            members << member(key, json);
        }
    };
    if (version > 2) {
        setAside(unknownKeys, "frame", 2);
        setAside(unknownKeys, "otherFrame", 2);
    }
    if (scene.frame) {
        members << member("frame", json::of(skyFrameKeys[static_cast<qsizetype>(*scene.frame)]));
    } else if (!scene.otherFrame.isEmpty()) {
        members << member("otherFrame", json::of(scene.otherFrame));
    }
    const bool isInSpace = hasSeenShapes(scene);
    addLaterKey("lengthUnit", isInSpace || scene.lengthUnit != LengthUnit::Metres,
                json::of(lengthUnitKeys[static_cast<qsizetype>(scene.lengthUnit)]));
    addLaterKey("variables", !scene.variables.isEmpty(), variablesJson(scene.variables));
    addLaterKey("observer", isInSpace || hasRounding(scene) || scene.observer != SceneObserver(),
                observerJson(scene, version, unit));
    if (version > 2) {
        setAside(unknownKeys, SceneRounding::key, 2);
        setAside(unknownKeys, annotationsKey, 2);
        setAside(unknownKeys, cataloguesKey, 2);
        members << fieldMembers(scene, scene.rounding, unit);
    }
    members << member("shapes", json::tallList(shapes));
    if (!scene.annotations.isEmpty()) {
        members << member(annotationsKey, annotationsJson(scene.annotations));
    }
    if (!scene.catalogues.isEmpty()) {
        members << member(cataloguesKey, cataloguesJson(scene.catalogues));
    }
    QByteArray bytes = (json::tallObject(members + json::members(unknownKeys)) + u'\n').toUtf8();
    if (bytes.size() > limits::fileBytes) {
        bytes = QJsonDocument::fromJson(bytes).toJson(QJsonDocument::Compact);
    }
    if (bytes.size() > limits::fileBytes) {
        throw Problem(
            ProblemCode::OverLimit,
            Text::tr("the scene would be larger than the limit of %1 MB a file").arg(limits::fileBytes >> 20));
    }
    return bytes;
}

} // namespace steradian::app
