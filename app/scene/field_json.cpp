#include "scene/field_json.h"

#include "text/json_text.h"
#include "text/text.h"

namespace steradian::app {

Angle FieldReader::angle(const JsonNode& node) const {
    const Angle read(node.number(), m_unit);
    if (!std::isfinite(read.inDegrees())) {
        throw node.problem(Text::tr("this is too large for an angle"));
    }
    return read;
}

Coordinates FieldReader::coordinates(const JsonNode& node) const {
    if (node.value().isObject()) {
        if (node.object().size() > 2) {
            node.unknownMembers({"lon", "lat"}, m_warnings);
        }
        return LonLat{angle(node["lon"]), angle(node["lat"])};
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

Range FieldReader::range(const JsonNode& node) {
    const qsizetype count = node.list().size();
    if (count != 2 && count != 3) {
        throw node.mismatch(Text::tr("[low, high] or [low, high, step]"));
    }
    constexpr double huge = 1e300;
    const double low = node.item(0).numberWithin(-huge, huge);
    return {low, node.item(1).numberWithin(low, huge), count == 3 ? node.item(2).numberWithin(0, huge) : 0};
}

QString FieldWriter::angle(Angle angle) const {
    return json::of(tidied(angle, m_unit).in(m_unit));
}

QString FieldWriter::coordinates(const Coordinates& coordinates) const {
    if (const auto* place = std::get_if<LonLat>(&coordinates)) {
        return R"({"lon": )" + angle(place->lon) + R"(, "lat": )" + angle(place->lat) + u'}';
    }
    return json::of(std::get<Vec3>(coordinates));
}

QString FieldWriter::range(const Range& range) {
    const QStringList numbers{json::of(range.low), json::of(range.high), json::of(range.step)};
    return json::list(numbers.first(range.step > 0 ? 3 : 2));
}

} // namespace steradian::app
