#include "cli/console.h"

#include "cli/picture_flags.h"
#include "io/safe_write.h"
#include "plot/plot_export.h"
#include "text/text.h"

#include <QApplication>
#include <QFileInfo>

namespace steradian::app {
namespace {

/// A scene that has no plot gets one of its selected shape, if --vary says against what.
PlotSpec plotSpecOf(const SceneFile& file, const std::optional<VaryOption>& vary) {
    const Scene& scene = file.measured.scene();
    if (scene.shapes.isEmpty() || (!file.view.plot && !vary)) {
        throw Problem(ProblemCode::NoContent,
                      Text::tr("the scene has no plot; press G in the window and save it, or "
                               "give --vary NAME=FROM:TO"));
    }
    PlotSpec spec = file.view.plot.value_or(PlotSpec{initialSelection(scene, file.view.selected).current()});
    if (vary) {
        const Sweep sweep = vary->sweepOf(file);
        spec.xAxis.title = sweep.quantity == spec.sweep.quantity ? spec.xAxis.title : QString();
        spec.xAxis.isLogarithmic = spec.xAxis.isLogarithmic && std::min(sweep.from, sweep.to) > 0;
        spec.sweep = sweep;
        if (spec.family && spec.family->quantity == sweep.quantity) {
            spec.family.reset();
        }
    }
    return spec;
}

} // namespace

void runPlot(const QCommandLineParser& call) {
    const QString path = call.value("output");
    const QString suffix = QFileInfo(path).suffix().toLower();
    const qsizetype format = pictureSuffixes.indexOf(suffix == "csv" ? "png" : suffix);
    if (format < 0) {
        throw WrongCall(Text::tr("plot needs -o OUT, whose name ends in .png, .svg, .pdf or .csv"));
    }
    const PictureOptions options = pictureOptionsOf(call, static_cast<PictureFormat>(format), {1560, 1080});
    const std::optional<VaryOption> vary =
        call.isSet("vary") ? std::optional(VaryOption(call, VaryOption::Form::Range)) : std::nullopt;
    const std::optional<Measure> measure = measureOf(call);
    const SceneFile file = loadArgument(call);
    if (call.isSet("projection")) {
        warn({Warning{WarningCode::IdleOption, Text::tr("--projection has no effect on a plot")}});
    }
    const PlotData data = naming(call.positionalArguments()[1], [&] {
        PlotSpec spec = plotSpecOf(file, vary);
        spec.yAxis.title = measure.value_or(file.view.measure) == file.view.measure ? spec.yAxis.title : QString();
        spec.measure = measure.value_or(file.view.measure);
        return computePlot(file.measured, spec);
    });
    noteWhatIsLeftOut(file.measured, data.spec.measure);
    if (const QString omitted = data.omissions(); !omitted.isEmpty()) {
        complain(Text::tr("note: %1").arg(omitted));
    }
    if (suffix == "csv") {
        writeSafely(path, plotAsCsv(data).toUtf8());
        return;
    }
    OffscreenArguments arguments;
    const QApplication application(arguments.count, &arguments.first);
    writeSafely(path, plotFile(data, SolidAngleUnit::Steradians, options));
}

} // namespace steradian::app
