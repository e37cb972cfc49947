#include "scene/scene_observer.h"

#include "scene/length_fields.h"
#include "text/json_text.h"
#include "text/text.h"

#include <QJsonArray>

namespace steradian::app {
namespace {

class ObserverNameField final : public Field {
public:
    [[nodiscard]] QStringList keys() const override { return {"name"}; }

    void read(const JsonNode& object, const FieldReader& /*reader*/, FieldOwner& owner) const override {
        as<SceneObserver>(owner).name = object["name"].textOr({}).trimmed();
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& /*writer*/) const override {
        const QString& name = as<SceneObserver>(owner).name;
        return name.isEmpty() ? QStringList() : QStringList{json::member("name", json::of(name))};
    }

    void validate(const FieldOwner& /*owner*/) const override {}
    [[nodiscard]] QList<Number> numbers(const FieldOwner& /*owner*/) const override { return {}; }
    void forEachAngle(const FieldOwner& /*owner*/, const std::function<void(Angle)>& /*visit*/) const override {}

    [[nodiscard]] int firstFileVersion() const override { return 3; }
    [[nodiscard]] int fileVersionFor(const FieldOwner& owner) const override {
        return as<SceneObserver>(owner).name.isEmpty() ? 1 : 3;
    }
};

/// Whether its shapes make a source is checked when they are measured.
class SourceField final : public Field {
public:
    [[nodiscard]] QStringList keys() const override { return {"surface", "volume"}; }

    void read(const JsonNode& object, const FieldReader& /*reader*/, FieldOwner& owner) const override {
        std::optional<SceneSource>& given = as<SceneObserver>(owner).source;
        for (const SourceKind kind : {SourceKind::Surface, SourceKind::Volume}) {
            SceneSource source{kind};
            const JsonNode ids = object[source.key()];
            if (!ids.exists()) {
                continue;
            }
            if (given) {
                throw ids.problem(ProblemCode::Conflict,
                                  Text::tr("the observer is a surface or a volume, not both"));
            }
            const qsizetype count = ids.list().size();
            if (count == 0) {
                throw ids.mismatch(Text::tr("the id of at least one solid"));
            }
            for (qsizetype index = 0; index < count; ++index) {
                source.shapes << ids.item(index).text();
            }
            given = source;
        }
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& /*writer*/) const override {
        const std::optional<SceneSource>& source = as<SceneObserver>(owner).source;
        if (!source) {
            return {};
        }
        return {json::member(source->key(), json::of(QJsonArray::fromStringList(source->shapes)))};
    }

    void validate(const FieldOwner& /*owner*/) const override {}
    [[nodiscard]] QList<Number> numbers(const FieldOwner& /*owner*/) const override { return {}; }
    void forEachAngle(const FieldOwner& /*owner*/, const std::function<void(Angle)>& /*visit*/) const override {}

    [[nodiscard]] int firstFileVersion() const override { return 3; }
    [[nodiscard]] int fileVersionFor(const FieldOwner& owner) const override {
        return as<SceneObserver>(owner).source ? 3 : 1;
    }
};

} // namespace

QString SceneObserver::displayName() const {
    return nameOr(Text::tr("the observer"));
}

QString SceneObserver::nameOr(const QString& usual) const {
    return name.isEmpty() ? usual : labelText(name);
}

QString SceneObserver::subject() const {
    return name.isEmpty() ? Text::tr("The observer") : Text::tr("The observer (%1)").arg(labelText(name));
}

const Fields& SceneObserver::fields() const {
    static const Fields all{std::make_shared<ObserverNameField>(),
                            pointField("position", Text::tr("Position"), &SceneObserver::position),
                            directionField("normal", Text::tr("Normal"), &SceneObserver::normal, Presence::Optional,
                                           {"normal"}, Text::tr("normal")),
                            std::make_shared<SourceField>()};
    return all;
}

QString SceneRounding::displayName() const {
    return Text::tr("the observer");
}

const Fields& SceneRounding::fields() const {
    static const Fields all{settingField({key, Text::tr("Rounding"), &SceneRounding::step, Presence::Optional})};
    return all;
}

} // namespace steradian::app
