#include "kinds/polygon/vertices_field.h"

#include "kinds/polygon/polygon.h"
#include "scene/fields.h"
#include "text/json_text.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/progress.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

class VerticesField : public Field {
public:
    [[nodiscard]] QStringList keys() const override { return {"vertices"}; }
    [[nodiscard]] Editor editor() const override { return Editor::VertexTable; }

    void read(const JsonNode& object, const FieldReader& reader, FieldOwner& owner) const override {
        const JsonNode list = object["vertices"];
        const qsizetype count = list.list().size();
        if (count > limits::vertices) {
            throw list.mismatch(Text::tr("no more than the limit of %1 vertices").arg(countText(limits::vertices)));
        }
        QList<Coordinates>& vertices = as<PolygonShape>(owner).vertices;
        Progress progress(readingStage, count);
        vertices.reserve(count);
        for (qsizetype index = 0; index < count; ++index) {
            progress.step();
            vertices.append(reader.coordinates(list.item(index), index + 1));
        }
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& writer) const override {
        Progress progress(writingStage, verticesOf(owner).size());
        QStringList items;
        for (const Coordinates& vertex : verticesOf(owner)) {
            progress.step();
            items.append(writer.coordinates(vertex, items.size() + 1));
        }
        return {json::member("vertices", json::tallList(items))};
    }

    void validate(const FieldOwner& owner) const override {
        const QString key = "vertices";
        qsizetype item = 0;
        for (const Coordinates& vertex : verticesOf(owner)) {
            validateDirection(owner, key, vertex, ++item);
        }
    }

    void restoreForm(FieldOwner& owner, const FieldOwner& before) const override {
        const QList<Coordinates> now = verticesOf(owner);
        for (qsizetype index = 0; now.size() == verticesOf(before).size() && index < now.size(); ++index) {
            if (const auto* vector = std::get_if<Vec3>(&verticesOf(before)[index]);
                vector != nullptr && std::holds_alternative<LonLat>(now[index]) &&
                isBoundAsVector(owner, index + 1)) {
                as<PolygonShape>(owner).vertices[index] = vectorLike(*vector, directionOf(now[index]));
            }
        }
    }

    [[nodiscard]] QList<Number> numbers(const FieldOwner& /*owner*/) const override { return {}; }

    [[nodiscard]] std::optional<Number> unlistedNumber(const FieldOwner& owner, const QString& key) const override {
        const auto named = vertexOfKey(key);
        if (!named || named->second >= verticesOf(owner).size()) {
            return std::nullopt;
        }
        const qsizetype index = named->second;
        Number number = coordinateNumber(
            named->first, Text::tr("Vertex %1").arg(index + 1),
            [index](const FieldOwner& each) { return verticesOf(each)[index]; },
            [index](FieldOwner& each, const Coordinates& vertex, AngleUnit) {
                as<PolygonShape>(each).vertices[index] = vertex;
            });
        number.key = key;
        number.role = Number::Role::Unlisted;
        number.title = {};
        return number;
    }

    void forEachAngle(const FieldOwner& owner, const std::function<void(Angle)>& visit) const override {
        for (const Coordinates& vertex : verticesOf(owner)) {
            forEachAngleOf(vertex, visit);
        }
    }

private:
    static const QList<Coordinates>& verticesOf(const FieldOwner& owner) {
        return as<PolygonShape>(owner).vertices;
    }
};

} // namespace

std::optional<std::pair<Component, qsizetype>> vertexOfKey(const QString& key) {
    static const QRegularExpression form(R"(^(lon|lat|x|y|z)([1-9]\d{0,6})$)");
    const QRegularExpressionMatch match = form.match(key);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const auto component =
        std::find(componentKeys.begin(), componentKeys.end(), match.captured(1)) - componentKeys.begin();
    return std::pair(static_cast<Component>(component), match.captured(2).toInt() - 1);
}

std::shared_ptr<const Field> verticesField() {
    return std::make_shared<VerticesField>();
}

} // namespace steradian::app
