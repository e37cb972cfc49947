#include "kinds/polygon/vertices_field.h"

#include "kinds/polygon/polygon.h"
#include "scene/fields.h"
#include "text/json_text.h"
#include "text/limits.h"
#include "text/number_text.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

class VerticesField : public Field {
public:
    [[nodiscard]] QStringList keys() const override { return {"vertices"}; }
    [[nodiscard]] Editor editor() const override { return Editor::VertexTable; }

    void read(const JsonNode& object, const FieldReader& reader, Shape& shape) const override {
        const JsonNode list = object["vertices"];
        const qsizetype count = list.list().size();
        if (count > limits::vertices) {
            throw list.mismatch(Text::tr("no more than the limit of %1 vertices").arg(countText(limits::vertices)));
        }
        QList<Coordinates>& vertices = shape.geometry.get<PolygonShape>().vertices;
        vertices.reserve(count);
        for (qsizetype index = 0; index < count; ++index) {
            vertices.append(reader.coordinates(list.item(index)));
        }
    }

    [[nodiscard]] QStringList write(const Shape& shape, const FieldWriter& writer) const override {
        QStringList items;
        for (const Coordinates& vertex : verticesOf(shape)) {
            items.append(writer.coordinates(vertex));
        }
        return {json::member("vertices", json::tallList(items))};
    }

    void validate(const Shape& shape) const override {
        const QList<Coordinates>& vertices = verticesOf(shape);
        for (qsizetype index = 0; index < vertices.size(); ++index) {
            if (const auto fault = faultOf(vertices[index])) {
                throw Problem(placeOf(shape.id, Text::tr("vertices, item %1").arg(index + 1)), *fault);
            }
        }
    }

    [[nodiscard]] QList<Number> numbers(const Shape& /*shape*/) const override { return {}; }

    [[nodiscard]] std::optional<Number> unlistedNumber(const Shape& shape, const QString& key) const override {
        static const QRegularExpression form(R"(^(lon|lat|x|y|z)([1-9]\d{0,6})$)");
        const QRegularExpressionMatch match = form.match(key);
        const qsizetype index = match.captured(2).toInt() - 1;
        if (index < 0 || index >= verticesOf(shape).size()) {
            return std::nullopt;
        }
        const auto component =
            std::find(componentKeys.begin(), componentKeys.end(), match.captured(1)) - componentKeys.begin();
        Number number = coordinateNumber(
            static_cast<Component>(component), Text::tr("Vertex %1").arg(index + 1),
            [index](const Shape& each) { return verticesOf(each)[index]; },
            [index](Shape& each, const Coordinates& vertex, AngleUnit) {
                each.geometry.get<PolygonShape>().vertices[index] = vertex;
            });
        number.key = key;
        number.role = Number::Role::Unlisted;
        number.title = {};
        return number;
    }

    void forEachAngle(const Shape& shape, const std::function<void(Angle)>& visit) const override {
        for (const Coordinates& vertex : verticesOf(shape)) {
            forEachAngleOf(vertex, visit);
        }
    }

private:
    static const QList<Coordinates>& verticesOf(const Shape& shape) {
        return shape.geometry.get<PolygonShape>().vertices;
    }
};

} // namespace

std::shared_ptr<const Field> verticesField() {
    return std::make_shared<VerticesField>();
}

} // namespace steradian::app
