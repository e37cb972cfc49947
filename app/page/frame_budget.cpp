#include "page/frame_budget.h"

#include "page/frame_drafter.h"
#include "study/in_parallel.h"

#include <QSet>

namespace steradian::app {
namespace {

/// For the compressed frames of a whole page, which take a third more as text.
constexpr double budgetBytes = 1.8e6;
constexpr qsizetype mostFramesOfAStep = 2500;
/// A frame of a plot is slower to make, and adds about so many bytes.
constexpr qsizetype mostFramesWithPlot = 600;
constexpr double bytesOfAPlot = 700;
/// A step keeps so many, however large its page becomes.
constexpr qsizetype fewestFramesOfAStep = 25;

struct Demand {
    QList<Task::Setting> solution;
    double frames = 0;
    double bytesAFrame = 0;

    [[nodiscard]] double bytes() const { return frames * bytesAFrame; }
};

QByteArray newElementsOf(const PageFrame& frame, QSet<QString>& known) {
    QByteArray bytes;
    for (const QStringList& region : frame.regions) {
        for (const QString& element : region) {
            bytes += known.contains(element) ? QByteArray() : element.toUtf8();
            known << element;
        }
    }
    return bytes;
}

/// It draws the start and two other frames, and sees how much each of those adds.
Demand demandOf(const PageContent& content, qsizetype index) {
    const LessonStep& step = content.lesson.steps[index];
    Demand demand{solutionWithControls(step)};
    const bool hasPlot = step.scene.view.showsPlot;
    const StopGrid grid(step, demand.solution, hasPlot ? mostFramesWithPlot : mostFramesOfAStep);
    demand.frames = static_cast<double>(grid.size());
    if (grid.size() > fewestFramesOfAStep) {
        const FrameDrafter drafter(content, index, grid);
        QSet<QString> known;
        QByteArray bytes = newElementsOf(drafter.frameWith(grid.valuesOf(grid.start())), known);
        const qsizetype ofStart = qCompress(bytes).size();
        for (const qsizetype frame : {grid.size() / 5, 4 * grid.size() / 5}) {
            bytes += newElementsOf(drafter.frameWith(grid.valuesOf(frame)), known);
        }
        demand.bytesAFrame =
            static_cast<double>(qCompress(bytes).size() - ofStart) / 2 + (hasPlot ? bytesOfAPlot : 0);
    }
    return demand;
}

/// The most that one step may take. What the modest steps leave of an equal share goes to the others.
double largestShare(std::vector<Demand> demands) {
    std::ranges::sort(demands, {}, &Demand::bytes);
    double left = budgetBytes;
    for (auto waiting = static_cast<double>(demands.size()); const Demand& demand : demands) {
        if (demand.bytes() > left / waiting) {
            return left / waiting;
        }
        left -= demand.bytes();
        --waiting;
    }
    return budgetBytes;
}

} // namespace

QList<StopGrid> gridsWithinBudget(const PageContent& content) {
    std::vector<Demand> demands(static_cast<std::size_t>(content.lesson.steps.size()));
    inParallel(std::ssize(demands),
               [&](qsizetype index) { demands[static_cast<std::size_t>(index)] = demandOf(content, index); });
    const double share = largestShare(demands);
    QList<StopGrid> grids;
    for (const Demand& demand : demands) {
        const double frames = std::min(demand.frames, share / std::max(1.0, demand.bytesAFrame));
        grids << StopGrid(content.lesson.steps[grids.size()], demand.solution,
                          std::max(fewestFramesOfAStep, static_cast<qsizetype>(frames)));
    }
    return grids;
}

} // namespace steradian::app
