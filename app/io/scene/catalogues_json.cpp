#include "io/scene/catalogues_json.h"

#include "io/scene/inflate.h"
#include "io/tables/point_reader.h"
#include "scene/point_table.h"
#include "scene/scene.h"
#include "scene/sky_frames.h"
#include "text/json_text.h"
#include "text/limits.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// A longer table is packed.
constexpr qsizetype longestPlainTable = 50'000;

/// In the order of `WrittenUnit`.
const QStringList tableUnitKeys = writtenUnitKeys + QStringList{"arcmin", "arcsec", "mas", "mrad", "urad"};

QByteArray readTableText(const JsonNode& node) {
    const JsonNode packed = node["packedTable"];
    if (!packed.exists()) {
        const JsonNode lines = node["table"];
        const qsizetype count = lines.list().size();
        QByteArray text;
        for (qsizetype index = 0; index < count; ++index) {
            text += lines.item(index).text().toUtf8() + '\n';
        }
        return text;
    }
    if (node["table"].exists()) {
        throw packed.problem(ProblemCode::Conflict, Text::tr(R"(a catalogue has this or "table", but not both)"));
    }
    return packed.locating([&] {
        return inflated(QByteArray::fromBase64(packed.text().toLatin1()), limits::catalogueBytes,
                        Text::tr("the table"));
    });
}

TableOptions readTableOptions(const JsonNode& node) {
    TableOptions options;
    const JsonNode columns = node["columns"];
    const qsizetype count = columns.exists() ? columns.list().size() : 0;
    for (qsizetype index = 0; index < count; ++index) {
        options.columns << static_cast<Column>(columns.item(index).choice(columnKeys));
    }
    if (node["angleUnit"].exists()) {
        options.angleUnit = static_cast<WrittenUnit>(node["angleUnit"].choice(tableUnitKeys));
    }
    return options;
}

Catalogue readSavedCatalogue(const JsonNode& node, Warnings& warnings) {
    const TableOptions options = readTableOptions(node);
    const QByteArray text = readTableText(node);
    const JsonNode table = node[node["packedTable"].exists() ? "packedTable" : "table"];
    const CatalogueReading reading = table.locating([&] { return readCatalogue(text, options); });
    // A table whose columns are named was imported, and its doubts were told then.
    for (const Assumption& each : options.columns.isEmpty() ? reading.assumptions : QList<Assumption>()) {
        warnings << each.warning.at(table.place());
    }
    Catalogue catalogue = reading.catalogue;
    catalogue.name = node["name"].textOr({});
    catalogue.visible = !node["visible"].exists() || node["visible"].boolean();
    if (const JsonNode colour = node["colour"]; colour.exists()) {
        catalogue.colour = Colour::fromText(colour.text());
        if (!catalogue.colour.isValid()) {
            throw colour.mismatch(Text::tr("an opaque colour such as \"#0072b2\""));
        }
    }
    if (node["frame"].exists()) {
        catalogue.frame = static_cast<SkyFrame>(node["frame"].choice(skyFrameKeys));
    }
    catalogue.unknownKeys = node.unknownMembers(
        {"name", "colour", "visible", "frame", "columns", "angleUnit", "table", "packedTable"}, warnings);
    return catalogue;
}

QString tableMember(const PointTable& table) {
    const QByteArray& text = table.source().text;
    if (text.size() > longestPlainTable) {
        return json::member("packedTable", u'"' + QString::fromLatin1(table.packedText()) + u'"');
    }
    QStringList lines = QString::fromUtf8(text.endsWith('\n') ? text.chopped(1) : text).split(u'\n');
    for (QString& line : lines) {
        line = json::of(line);
    }
    return json::member("table", json::tallList(lines));
}

QString catalogueJson(const Catalogue& catalogue) {
    const PointTable::Source& source = catalogue.table->source();
    QStringList members{json::member("name", json::of(catalogue.name))};
    if (catalogue.colour.isValid()) {
        members << json::member("colour", json::of(catalogue.colour.name()));
    }
    if (!catalogue.visible) {
        members << json::member("visible", json::of(false));
    }
    if (catalogue.frame) {
        members << json::member("frame", json::of(skyFrameKeys[static_cast<qsizetype>(*catalogue.frame)]));
    }
    members << json::member("columns", json::of(QJsonArray::fromStringList(source.columns)));
    if (source.angleUnit) {
        members << json::member("angleUnit", json::of(tableUnitKeys[static_cast<qsizetype>(*source.angleUnit)]));
    }
    return json::object(members << json::members(catalogue.unknownKeys) << tableMember(*catalogue.table));
}

} // namespace

QList<Catalogue> readCatalogues(const JsonNode& node, const Scene& scene, Warnings& warnings) {
    const qsizetype count = node.list().size();
    QList<Catalogue> catalogues;
    for (qsizetype index = 0; index < count; ++index) {
        catalogues << readSavedCatalogue(node.item(index), warnings);
        node.locating([&] { requireCataloguesWithinLimits(catalogues); });
        const bool isFramed = scene.frame || !scene.otherFrame.isEmpty();
        for (const Warning& warning : isFramed ? Warnings() : frameWarningsOf(catalogues.last(), scene)) {
            warnings << warning.at(node.item(index).place());
        }
    }
    return catalogues;
}

QString cataloguesJson(const QList<Catalogue>& catalogues) {
    QStringList items;
    std::transform(catalogues.begin(), catalogues.end(), std::back_inserter(items), catalogueJson);
    return json::tallList(items);
}

} // namespace steradian::app
