#include "io/regions/loose_json.h"
#include "io/regions/region_builder.h"
#include "text/json_node.h"
#include "text/number_text.h"
#include "text/progress.h"

#include <QRegularExpression>

// RFC 7946, with the `crs` of its forerunner.

namespace steradian::app {
namespace {

QString propertyText(const QJsonValue& value) {
    return value.isDouble() ? exactText(value.toDouble()) : value.toString().trimmed();
}

QString nameOfFeature(const QJsonObject& feature) {
    const QJsonObject properties = feature["properties"].toObject();
    QString name = propertyText(feature["id"]);
    std::optional<qsizetype> best;
    for (auto property = properties.begin(); property != properties.end(); ++property) {
        const std::optional<qsizetype> rank = rankAsName(property.key());
        if (rank && (!best || *rank < *best) && !propertyText(property.value()).isEmpty()) {
            best = rank;
            name = propertyText(property.value());
        }
    }
    return name;
}

class GeoJsonReader {
public:
    explicit GeoJsonReader(RegionBuilder& builder) : m_builder(builder) {}

    void read(const JsonNode& node, int depth) {
        node.locating([&] { requireNestingWithinLimit(depth); });
        if (node.value().isArray()) {
            const qsizetype count = node.list().size();
            Progress progress(readingStage, count);
            for (qsizetype index = 0; index < count; ++index) {
                progress.step();
                read(node.item(index), depth + 1);
            }
            return;
        }
        readReferenceSystem(node["crs"]);
        const QString type = node["type"].text();
        if (type == "FeatureCollection") {
            read(node["features"], depth + 1);
        } else {
            m_builder.add(geometry(type == "Feature" ? node["geometry"] : node, 0), nameOfFeature(node.object()),
                          node.place());
        }
    }

private:
    void readReferenceSystem(const JsonNode& crs) {
        static const QRegularExpression epsg(R"((?:^|EPSG.*?\D)(\d{4,9})$)",
                                             QRegularExpression::CaseInsensitiveOption);
        if (!crs.value().isObject()) {
            return;
        }
        const QJsonValue properties = crs.value()["properties"];
        const QString name = properties["code"].isDouble() ? QString::number(properties["code"].toInt())
                                                           : properties["name"].toString().left(200);
        if (const QRegularExpressionMatch code = epsg.match(name); code.hasMatch()) {
            crs.locating([&] { m_builder.useReferenceSystem(code.captured(1).toInt()); });
        } else if (!name.contains("CRS8")) {
            m_builder.assume(
                {RegionFinding::Topic::NamedReferenceSystem, name},
                Warning{WarningCode::FrameAssumed,
                        Text::tr("the reference system %1 was taken for longitude and latitude in degrees")
                            .arg(inQuotes(name))});
        }
    }

    MaybePart geometry(const JsonNode& node, int depth) {
        static const QStringList types{"Polygon",    "MultiPolygon", "GeometryCollection", "Point",
                                       "MultiPoint", "LineString",   "MultiLineString"};
        node.locating([&] { requireNestingWithinLimit(depth); });
        if (node.value().isNull()) {
            return m_builder.skip(Skipped::EmptyShape);
        }
        readReferenceSystem(node["crs"]);
        const QString& type = types[node["type"].choice(types)];
        if (type == "Polygon") {
            return polygon(node["coordinates"]);
        }
        if (type == "MultiPolygon") {
            return list(Operation::Union, node["coordinates"], [&](const JsonNode& item) { return polygon(item); });
        }
        if (type == "GeometryCollection") {
            return list(Operation::Union, node["geometries"],
                        [&](const JsonNode& item) { return geometry(item, depth + 1); });
        }
        return m_builder.skip(type.endsWith("Point") ? Skipped::Point : Skipped::Line);
    }

    MaybePart list(Operation operation, const JsonNode& node,
                   const std::function<MaybePart(const JsonNode&)>& readItem) {
        std::vector<MaybePart> items;
        for (qsizetype index = 0, count = node.list().size(); index < count; ++index) {
            items.push_back(readItem(node.item(index)));
        }
        return node.locating([&] { return m_builder.combined(operation, std::move(items)); });
    }

    MaybePart polygon(const JsonNode& node) {
        return list(Operation::Difference, node, [&](const JsonNode& item) { return ring(item); });
    }

    MaybePart ring(const JsonNode& node) {
        // A JsonNode for each position would take longer than all the rest.
        const QJsonArray positions = node.list();
        QList<Coordinates> vertices;
        for (const auto& value : positions) {
            const QJsonArray position = value.toArray();
            if (!position.at(0).isDouble() || !position.at(1).isDouble() || position.size() > 4) {
                throw node.item(vertices.size()).mismatch(Text::tr("a position such as [12.5, 41.9]"));
            }
            try {
                m_builder.addVertex(vertices, placeOnMap(position.at(0).toDouble(), position.at(1).toDouble()));
            } catch (const Problem& problem) {
                throw problem.within(node.item(vertices.size()).place());
            }
        }
        return node.locating([&] { return m_builder.outline(std::move(vertices)); });
    }

    RegionBuilder& m_builder;
};

} // namespace

bool startsAsGeoJson(const QString& text) {
    // A comment or a code fence is no JSON, and is best refused as that.
    static const QRegularExpression object(R"(^(?:\s*+(?://|```).*+)*+[\s\x1E]*+(?:\[\s*+)?\{)");
    static const QRegularExpression member(
        R"re("(?:coordinates|features|geometries)"\s*+:\s*+\[|"geometry"\s*+:|"type"\s*+:\s*+"Feature)re");
    return text.contains(object) && text.contains(member);
}

void readGeoJson(const QString& text, RegionBuilder& builder) {
    Warnings none; // The text has been decoded.
    GeoJsonReader(builder).read(JsonNode::parse(asOneJsonValue(withOnlyNamesInProperties(text)).toUtf8(), none), 0);
}

} // namespace steradian::app
