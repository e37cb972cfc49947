#include "scene/field_json.h"

#include "text/json_text.h"
#include "text/text.h"

namespace steradian::app {

double FieldReader::number(const JsonNode& node, const QString& key, Dimension dimension) const {
    if (m_expressions == nullptr || !node.value().isString()) {
        return node.number();
    }
    m_expressions->insert(key, {node.text(), dimension, m_unit});
    return 0;
}

Angle FieldReader::angle(const JsonNode& node, const QString& key, Dimension dimension) const {
    const Angle read(number(node, key, dimension), m_unit);
    if (!std::isfinite(read.inDegrees())) {
        throw node.problem(ProblemCode::OutOfRange, Text::tr("this is too large for an angle"));
    }
    return read;
}

Coordinates FieldReader::coordinates(const JsonNode& node, const Whose& whose) const {
    if (node.value().isObject()) {
        if (node.object().size() > 2) {
            node.unknownMembers({"lon", "lat"}, m_warnings);
        }
        return LonLat{angle(node["lon"], keyOf(Component::Longitude, whose), Dimension::Longitude),
                      angle(node["lat"], keyOf(Component::Latitude, whose), Dimension::Angle)};
    }
    const QJsonArray vector = node.value().toArray();
    if (vector.size() != 3) {
        throw node.mismatch(Text::tr(R"([x, y, z] or {"lon": …, "lat": …})"));
    }
    // Naming a place costs more than reading a number, so it is left until there is something to say.
    const auto component = [&](qsizetype index, Component which) {
        return vector[index].isDouble() ? vector[index].toDouble() : number(node.item(index), keyOf(which, whose));
    };
    return Vec3{component(0, Component::X), component(1, Component::Y), component(2, Component::Z)};
}

Range FieldReader::range(const JsonNode& node) {
    const qsizetype count = node.list().size();
    if (count != 2 && count != 3) {
        throw node.mismatch(Text::tr("[low, high] or [low, high, step]"));
    }
    constexpr double huge = 1e300;
    const double low = node.item(0).numberWithin(-huge, huge);
    return {low, node.item(1).numberWithin(low, huge), count == 3 ? node.item(2).numberWithin(0, huge) : 0};
}

QString FieldWriter::number(double number, const QString& key) const {
    const auto expression = m_expressions.find(key);
    return expression != m_expressions.end() ? json::of(expression->textIn(m_unit)) : json::of(number);
}

QString FieldWriter::angle(Angle angle, const QString& key) const {
    return number(tidied(angle, m_unit).in(m_unit), key);
}

QString FieldWriter::coordinates(const Coordinates& coordinates, const Whose& whose) const {
    const auto key = [&](Component component) {
        return m_expressions.isEmpty() ? QString() : keyOf(component, whose);
    };
    if (const auto* place = std::get_if<LonLat>(&coordinates)) {
        return R"({"lon": )" + angle(place->lon, key(Component::Longitude)) + R"(, "lat": )" +
               angle(place->lat, key(Component::Latitude)) + u'}';
    }
    const auto& [x, y, z] = std::get<Vec3>(coordinates);
    return json::list({number(x, key(Component::X)), number(y, key(Component::Y)), number(z, key(Component::Z))});
}

QString FieldWriter::range(const Range& range) {
    const QStringList numbers{json::of(range.low), json::of(range.high), json::of(range.step)};
    return json::list(numbers.first(range.step > 0 ? 3 : 2));
}

} // namespace steradian::app
