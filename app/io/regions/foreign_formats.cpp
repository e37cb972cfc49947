#include "io/regions/foreign_formats.h"

#include "io/meshes/mesh_file.h"
#include "io/regions/file_head.h"
#include "io/regions/foreign_models.h"
#include "io/regions/loose_json.h"
#include "text/text.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace steradian::app {
namespace {

struct ForeignFormat {
    /// What marks it. Each list below says how that is looked for.
    QByteArray mark;
    QString name;
    QString advice;
};

QString geoJsonAdvice() {
    return Text::tr("convert it to GeoJSON, as ogr2ogr or QGIS does");
}

QString csvAdvice() {
    return Text::tr("save its table as CSV");
}

QString mocAdvice() {
    return Text::tr("write its outline as DS9 regions or STC-S");
}

QString spiceAdvice() {
    return Text::tr("list the corners of the field of view, as getfov gives them, in a table of x, y and z");
}

/// By the name of a file inside.
QList<ForeignFormat> zippedFormats() {
    return {{"xl/workbook", Text::tr("an Excel workbook"), csvAdvice()},
            {"opendocument.spreadsheet", Text::tr("an OpenDocument workbook"), csvAdvice()},
            {".kml", Text::tr("a KMZ file"), Text::tr("unzip it, and open the KML file inside")},
            {".shp", Text::tr("a zipped shapefile"), geoJsonAdvice()},
            {"PK", Text::tr("a ZIP archive"), Text::tr("unzip it first")}};
}

/// By their first bytes.
QList<ForeignFormat> binaryFormats() {
    return {{QByteArray::fromHex("0000270a"), Text::tr("a shapefile"), geoJsonAdvice()},
            {"SIMPLE  =", Text::tr("a FITS file (an image, a table or a MOC)"),
             Text::tr("save its table as CSV or ECSV, or its outline as DS9 regions or STC-S")},
            {QByteArray::fromHex("d0cf11e0"), Text::tr("an Excel workbook or another Office file"), csvAdvice()},
            {"SQLite format 3", Text::tr("a GeoPackage or another SQLite database"), geoJsonAdvice()},
            {"fgb\x03", Text::tr("a FlatGeobuf file"), geoJsonAdvice()},
            {"PAR1\x15", Text::tr("a Parquet file"), csvAdvice()},
            {"\x89HDF", Text::tr("an HDF5 or netCDF file"), csvAdvice()},
            {"DAF/", Text::tr("a SPICE kernel"), spiceAdvice()},
            {"DAS/", Text::tr("a SPICE kernel"), spiceAdvice()},
            {QByteArray::fromHex("1f8b08"), Text::tr("a gzip archive"), Text::tr("unpack it first")}};
}

/// By their first element.
QList<ForeignFormat> xmlFormats() {
    return {{"VOTABLE", Text::tr("a VOTable"), Text::tr("save it as CSV or ECSV, as TOPCAT or Astropy does")},
            {"gpx", Text::tr("a GPX file"), Text::tr("save the points of its track as CSV")},
            {"FeatureCollection", Text::tr("a GML file"), geoJsonAdvice()},
            {"osm", Text::tr("an OpenStreetMap file"), geoJsonAdvice()},
            {"Workbook", Text::tr("an Excel workbook"), csvAdvice()}};
}

/// By a regular expression.
QList<ForeignFormat> textFormats() {
    return {
        {R"(\A\s*#CRTF|^\h*[-+]?(?:poly|box|centerbox|rotbox|circle|annulus|ellipse)\h*\[\h*\[)",
         Text::tr("a CASA region file"), Text::tr("save it as DS9 regions, as CARTA or Astropy's regions does")},
        {R"(\A\s*KPL/[A-Z]|^\h*\\begindata\h*$)", Text::tr("a SPICE kernel"), spiceAdvice()},
        {R"(^polygon\h+\d+\h*\(\h*\d+\h+caps?\b|\A\s*\d+\h+polygons\s+(?:pixelization|snapped|balkanized|real)\b)",
         Text::tr("a file of mangle polygons"), Text::tr("write each as an Intersection of Circles in STC-S")},
        {R"(\A\s*(?:#MOC|s?\d\d?/[-\d\s,]*+(?:\d?/(?<=[\s,]\d/|[\s,]\d\d/)[-\d\s,]*+)*+\z))", Text::tr("a MOC"),
         mocAdvice()},
        {R"(\A\s*\{\s*"\d\d?"\s*:\s*\[[\d\s,]*+\])", Text::tr("a MOC"), mocAdvice()},
        {R"re(\A\s*\{[\s\S]*?"(?:type"\s*:\s*"Topology"|arcs"\s*:\s*\[\s*\[))re", Text::tr("a TopoJSON file"),
         Text::tr("convert it to GeoJSON, as topo2geo or ogr2ogr does")},
        {R"re(\A\s*\{[\s\S]*?"(?:geometryType"\s*:\s*"esri|rings"\s*:\s*\[\s*\[\s*\[))re", Text::tr("Esri JSON"),
         geoJsonAdvice()},
        {R"(\A\s*(?:\\x)?(?:010[1-7]0000|00[02]000000[1-7])[[:xdigit:]]{32})", Text::tr("well-known binary (WKB)"),
         Text::tr("write it as WKT, as ST_AsText does")},
        {R"(\A[^\s,;]+\h*\n\d+\h*\n\h+[-+\d.eE]+\h+[-+\d.eE]+\h*$|^END\h*\n!)", Text::tr("an Osmosis polygon file"),
         Text::tr("convert it to GeoJSON, as JOSM does")},
        {R"(\A\s*(?:PROJ|GEOG|GEOD)CR?S\[)", Text::tr("the WKT of a coordinate system"),
         Text::tr("open the shapes that it belongs to, as GeoJSON")}};
}

QString refusalOfFormat(const QString& name, const QString& advice) {
    return Text::tr("this is %1, which Steradian does not read; %2").arg(name, advice);
}

template <typename Format, typename Test>
std::optional<QString> faultAmong(const QList<Format>& formats, const Test& fits) {
    const auto found = std::find_if(formats.begin(), formats.end(), fits);
    return found == formats.end() ? std::nullopt : std::optional(refusalOfFormat(found->name, found->advice));
}

bool hasPattern(const QString& text, const QByteArray& pattern) {
    return text.contains(QRegularExpression(pattern, QRegularExpression::MultilineOption));
}

std::optional<QString> faultOfContent(const QByteArray& bytes, const QString& head) {
    const QByteArray root = xmlRootOf(head).toUtf8();
    const bool isZip = bytes.startsWith("PK\x03\x04");
    const QString start = QString::fromLatin1(bytes.left(100));
    if (auto fault = faultAmong(foreignModels(), [&](const ForeignModel& model) {
            return (!model.start.isEmpty() && hasPattern(start, "\\A(?:" + model.start + ')')) ||
                   (!model.text.isEmpty() && root.isEmpty() && hasPattern(head, model.text)) ||
                   (!root.isEmpty() && root == model.xmlRoot) ||
                   (isZip && !model.zippedFile.isEmpty() && bytes.contains(model.zippedFile));
        })) {
        return fault;
    }
    if (isZip) {
        return faultAmong(zippedFormats(), [&](const ForeignFormat& each) { return bytes.contains(each.mark); });
    }
    if (auto fault =
            faultAmong(binaryFormats(), [&](const ForeignFormat& each) { return bytes.startsWith(each.mark); })) {
        return fault;
    }
    return root.isEmpty()
               ? faultAmong(textFormats(), [&](const ForeignFormat& each) { return hasPattern(head, each.mark); })
               : faultAmong(xmlFormats(), [&](const ForeignFormat& each) { return each.mark == root; });
}

} // namespace

std::optional<QString> foreignFormatFault(const QByteArray& bytes, const QString& path) {
    const QByteArray suffix = QFileInfo(path).suffix().toLower().toUtf8();
    auto bySuffix = faultAmong(foreignModels(), [&](const ForeignModel& model) {
        return !suffix.isEmpty() && model.suffixes.split(' ').contains(suffix);
    });
    // Many formats are archives, whose suffix says more than that.
    if (bySuffix && bytes.startsWith("PK\x03\x04")) {
        return bySuffix;
    }
    const auto byContent = faultOfContent(bytes, withOnlyNamesInProperties(headOf(bytes)));
    return byContent || meshFormatOf(bytes, QString()) ? byContent : bySuffix;
}

} // namespace steradian::app
