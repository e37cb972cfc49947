#include "cli/console.h"

#include "cli/picture_flags.h"
#include "io/safe_write.h"
#include "paint/animation.h"
#include "paint/picture.h"
#include "text/progress.h"
#include "text/text.h"

#include <QFileInfo>
#include <QGuiApplication>

namespace steradian::app {
namespace {

PictureOptions figureOptionsOf(const QCommandLineParser& call) {
    const QString suffix = QFileInfo(call.value("output")).suffix().toLower();
    if (call.isSet("vary") && suffix != "gif" && suffix != "png") {
        throw WrongCall(Text::tr("with --vary, render needs -o OUT whose name ends in .gif or .png"));
    }
    const qsizetype format = pictureSuffixes.indexOf(call.isSet("vary") ? "png" : suffix);
    if (format < 0) {
        throw WrongCall(Text::tr("render needs -o OUT, whose name ends in .png, .svg, .pdf or .html"));
    }
    PictureOptions options = pictureOptionsOf(call, static_cast<PictureFormat>(format), {1200, 1200});
    options.projections = projectionsOf(call);
    return options;
}

} // namespace

void runRender(const QCommandLineParser& call) {
    if (QStringList{"html", "htm"}.contains(QFileInfo(call.value("output")).suffix(), Qt::CaseInsensitive)) {
        runPage(call);
        return;
    }
    PictureOptions options = figureOptionsOf(call);
    const std::optional<VaryOption> vary = call.isSet("vary") ? std::optional(VaryOption(call)) : std::nullopt;
    const std::optional<Measure> measure = measureOf(call);
    SceneFile file = loadArgument(call);
    file.view.measure = measure.value_or(file.view.measure);
    options.projections = options.projections.isEmpty() ? file.view.projections : options.projections;
    if (!call.isSet("size")) {
        const bool isWide = options.projections.size() > 1 || call.value("projection") == "mollweide";
        options.size.rwidth() += (options.legend ? 600 : 0) + (isWide ? 1200 : 0);
    }

    OffscreenArguments arguments;
    const QGuiApplication application(arguments.count, &arguments.first);

    const Snapshot snapshot = Snapshot::of(file.measured, file.view, {.angleUnit = file.angleUnit});
    const QString path = call.value("output");
    if (!vary) {
        writeSafely(path, pictureFile(snapshot, options));
        return;
    }
    const Animation animation{snapshot, naming(call.positionalArguments()[1], [&] { return vary->sweepOf(file); }),
                              options};
    Progress progress(drawingStage, animation.sweep.count);
    (path.endsWith(".gif", Qt::CaseInsensitive) ? writeGif : writeNumberedPngs)(animation, path,
                                                                                [&](qsizetype done) {
                                                                                    progress.step(done > 0 ? 1 : 0);
                                                                                    return true;
                                                                                });
}

} // namespace steradian::app
