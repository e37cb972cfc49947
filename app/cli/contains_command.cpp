#include "cli/contains_command.h"

#include "cli/console.h"
#include "io/tables/inside_rows.h"
#include "io/tables/point_reader.h"
#include "text/files.h"
#include "text/text.h"

namespace steradian::app {

void runContains(const QCommandLineParser& call) {
    const QString path = call.value("points");
    if (call.values("points").size() != 1) {
        throw WrongCall(Text::tr("contains needs one --points TABLE, with a direction in each row"));
    }
    if (path == u'-' && call.positionalArguments().value(1) == u'-') {
        throw WrongCall(Text::tr("only one of FILE and --points can be standard input"));
    }
    const TableOptions options = tableOptionsOf(call);
    const MeasuredScene measured = loadArgument(call, {.parts = options.parts}).measured;
    const QList<ShapeId> ids = call.isSet("shape") ? call.values("shape") : measured.scene().index.ids();
    for (const ShapeId& id : ids) {
        std::ignore = measured.scene().shape(id); // An unknown id is refused before a long table is read.
    }
    const CatalogueReading reading = naming(path, [&] { return readCatalogue(readBytes(path), options); });
    for (const Warning& warning : reading.warnings() + frameWarningsOf(reading.catalogue, measured.scene())) {
        warn({warning.within(sourceName(path))});
    }
    const InsideRows rows = insideRowsOf(measured, reading.catalogue, ids);
    warn(rows.warnings);
    print(QString::fromUtf8(rows.csv));
}

} // namespace steradian::app
