#include "cli/console.h"

#include "io/value_table.h"
#include "study/source_cells.h"

namespace steradian::app {

void runCells(const QCommandLineParser& call) {
    if (call.isSet("monte-carlo") || call.isSet("seed") || call.isSet("observer") || call.isSet("observers") ||
        (call.isSet("format") && call.value("format") != "csv")) {
        throw WrongCall(
            Text::tr("--cells prints CSV, and does not go with --observer, --observers, --monte-carlo or "
                     "another --format"));
    }
    constexpr qint64 mostCells = 1'000'000;
    const auto count = static_cast<std::size_t>(wholeNumber(call.value("cells"), "--cells", 1, mostCells));
    const Measure measure = measureOf(call).value_or(Measure::SolidAngle);
    const MeasuredScene measured = loadArgument(call).measured;
    const CellValues found =
        naming(call.positionalArguments()[1], [&] { return valuesOfCells(measured, count, measure); });
    noteWhatIsLeftOut(measured, measure);
    QString csv = csvHeader("x,y,z,nx,ny,nz,size", measured.scene());
    for (qsizetype index = 0; index < found.rows.count; ++index) {
        const SourceCell& cell = found.cells[static_cast<std::size_t>(index)];
        const Vec3 place = cell.observer.position;
        const Vec3 normal = cell.observer.normal.vector();
        QStringList numbers;
        for (const double number : {place.x, place.y, place.z, normal.x, normal.y, normal.z, cell.size}) {
            numbers << exactText(number);
        }
        appendCsvRow(csv, numbers.join(u','), found.rows.row(index));
    }
    print(csv);
}

} // namespace steradian::app
