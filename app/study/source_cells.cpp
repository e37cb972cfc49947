#include "study/source_cells.h"

#include "measure/point_values.h"
#include "study/in_parallel.h"
#include "text/progress.h"

#include <QThread>

namespace steradian::app {

CellValues valuesOfCells(const MeasuredScene& measured, std::size_t count, Measure measure) {
    if (measured.source() == nullptr) {
        throw Problem(
            ProblemCode::Conflict,
            Text::tr("the observer is a point, and has no cells; use --observer-surface or --observer-volume"));
    }
    CellValues found{measured.source()->cells(count)};
    std::erase_if(found.cells, [&](const SourceCell& cell) {
        return isProjected(measure) && cell.coverage != Coverage::Counted;
    });
    const QList<ShapeId> ids = idsOfShapes(measured.scene());
    const qsizetype total = std::ssize(found.cells);
    found.rows.count = total;
    found.rows.values.resize(static_cast<std::size_t>(total * ids.size()));

    const qsizetype threads = QThread::idealThreadCount();
    const qsizetype batchSize = 256 * threads;
    Progress progress(measuringStage, total);
    for (qsizetype first = 0; first < total; first += batchSize) {
        const qsizetype end = std::min(total, first + batchSize);
        progress.step(end - first);
        inParallel(threads, [&](qsizetype thread) {
            PointFinder finder(measured, ids, measure);
            for (qsizetype cell = first + thread; cell < end; cell += threads) {
                std::ranges::copy(finder.valuesFrom(found.cells[static_cast<std::size_t>(cell)].observer),
                                  found.rows.values.begin() + cell * ids.size());
            }
        });
    }
    return found;
}

} // namespace steradian::app
