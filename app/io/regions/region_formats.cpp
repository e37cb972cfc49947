#include "io/regions/region_formats.h"

#include "io/regions/file_head.h"
#include "io/regions/loose_json.h"
#include "io/regions/region_builder.h"
#include "text/files.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace steradian::app {
namespace {

struct RegionFormatTraits {
    const char* name;
    QStringList suffixes;
    bool (*startsAs)(const QString&);
    void (*read)(const QString&, RegionBuilder&);
    /// Or else it is of the sky, with great circles for edges.
    bool isOfMaps;
};

/// In the order of `RegionFormat`, in which they are tried too.
const QList<RegionFormatTraits>& regionFormats() {
    static const QList<RegionFormatTraits> formats{{"GeoJSON", {"geojson"}, startsAsGeoJson, readGeoJson, true},
                                                   {"KML", {"kml"}, startsAsKml, readKml, true},
                                                   {"ADQL", {"adql"}, startsAsAdql, readAdql, false},
                                                   {"WKT", {"wkt", "ewkt"}, startsAsWkt, readWkt, true},
                                                   {"DS9", {"reg"}, startsAsDs9, readDs9, false},
                                                   {"STC-S", {"stcs"}, startsAsStcs, readStcs, false}};
    return formats;
}

const RegionFormatTraits& traitsOfFormat(RegionFormat format) {
    return regionFormats()[static_cast<qsizetype>(format)];
}

std::optional<RegionFormat> firstRegionFormat(const std::function<bool(const RegionFormatTraits&)>& test) {
    const QList<RegionFormatTraits>& formats = regionFormats();
    const auto found = std::find_if(formats.begin(), formats.end(), test);
    return found == formats.end() ? std::nullopt
                                  : std::optional(static_cast<RegionFormat>(found - formats.begin()));
}

/// Whether WKT or STC-S is followed on its line by another cell, as in a table with no header.
bool startsAsRowOfCells(const QString& head) {
    static const QRegularExpression row(
        R"(^\s*+(?:SRID=\d++;)?(?:[^\n(),;|\t]++(\((?:[^()\n]++|(?1))*+\))|[^\n(),;|\t]++(?<=\d))\h*?[,;|\t]\h*+(\S.*))");
    const QString rest = row.match(head).captured(2);
    static const QRegularExpression onlyNumbers(R"(^[-+.,\deE\s]*+$)");
    return !rest.contains(onlyNumbers) && !rest.startsWith(u'#') && !formatOfCell(rest);
}

void readRegionText(const QString& text, RegionFormat format, RegionReading& reading) {
    const RegionFormatTraits& traits = traitsOfFormat(format);
    reading.isAmbiguous = false;
    reading.differencesAreHoles = traits.isOfMaps;
    reading.edges = traits.isOfMaps ? EdgeRule::Map : EdgeRule::GreatCircle;
    if (reading.frames.isEmpty()) {
        reading.graticule = traits.isOfMaps ? Graticule::LonLat : Graticule::Equatorial;
    }
    RegionBuilder builder(reading);
    if (traits.isOfMaps) {
        builder.useFrame(NamedFrame::earth());
    }
    traits.read(withLineFeeds(text), builder);
}

} // namespace

QString formatName(RegionFormat format) {
    return traitsOfFormat(format).name;
}

std::optional<RegionFormat> regionFormatOf(const QByteArray& bytes, const QString& path) {
    static const QRegularExpression scene(R"re(^\s*+\{[\s\S]*?"format"\s*+:\s*+"steradian-)re");
    static const QRegularExpression ds9Header(R"(^\s*+#\s*+Region file format)");
    static const QRegularExpression comment(R"(^\h*+#.*+)", QRegularExpression::MultilineOption);
    // A header, and then WKT or STC-S somewhere.
    static const QRegularExpression table(R"(^\s*+[^\n({<]++\n[\s\S]*?\b(?:polygon|circle)\b)",
                                          QRegularExpression::CaseInsensitiveOption);
    const QString suffix = QFileInfo(path).suffix().toLower();
    QString head = withOnlyNamesInProperties(headOf(bytes));
    if (suffix == "steradian" || head.contains(scene)) {
        return std::nullopt;
    }
    if (head.contains(ds9Header)) {
        return RegionFormat::Ds9;
    }
    head.remove(comment);
    const auto byContent = firstRegionFormat([&](const RegionFormatTraits& each) { return each.startsAs(head); });
    const auto byName =
        firstRegionFormat([&](const RegionFormatTraits& each) { return each.suffixes.contains(suffix); });
    if ((byContent == RegionFormat::Wkt || byContent == RegionFormat::Stcs) && startsAsRowOfCells(head)) {
        return std::nullopt;
    }
    if (byName == RegionFormat::Ds9) {
        // Without a frame, "circle 1 2 3" could be either, and in DS9 it is in pixels.
        static const QRegularExpression frameless(R"(^\s*+\w++\h++[-+.\d])");
        const bool mayBeDs9 = (byContent == RegionFormat::Stcs && head.contains(frameless)) ||
                              (byContent == RegionFormat::Adql && startsAsDs9(head));
        return mayBeDs9 ? byName : byContent.value_or(*byName);
    }
    return byContent || head.contains(table) ? byContent : byName;
}

RegionReading readRegions(const QByteArray& bytes, RegionFormat format) {
    RegionReading reading;
    Warnings guesses;
    const QString text = decodedText(bytes, guesses);
    if (QStringView(text).trimmed().isEmpty()) {
        throw Problem(ProblemCode::NoContent, Text::tr("the file is empty"));
    }
    for (const Warning& guess : std::as_const(guesses)) {
        reading.assumptions.append({guess});
    }
    readRegionText(text, format, reading);
    return reading;
}

std::optional<RegionFormat> formatOfCell(QStringView cell) {
    const QString start = cell.left(1000).toString();
    for (const RegionFormat format :
         {RegionFormat::Adql, RegionFormat::Wkt, RegionFormat::Stcs, RegionFormat::GeoJson}) {
        if (traitsOfFormat(format).startsAs(start)) {
            return format;
        }
    }
    return std::nullopt;
}

void readRegionCell(QStringView cell, RegionFormat format, const QString& name, const QString& place,
                    RegionReading& reading) {
    std::vector<RegionPart>& parts = reading.parts;
    const auto before = std::ssize(parts);
    try {
        readRegionText(cell.toString(), format, reading);
        if (std::ssize(parts) > before) {
            std::vector<MaybePart> added(std::move_iterator(parts.begin() + before),
                                         std::move_iterator(parts.end()));
            parts.erase(parts.begin() + before, parts.end());
            RegionBuilder builder(reading);
            builder.add(builder.combined(Operation::Union, std::move(added)), name, place);
        }
    } catch (const Problem& problem) {
        throw problem.within(place);
    }
}

} // namespace steradian::app
