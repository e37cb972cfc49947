#include "cli/console.h"

#include "io/safe_write.h"
#include "paint/animation.h"
#include "paint/picture.h"
#include "text/limits.h"
#include "text/problem.h"
#include "text/progress.h"
#include "text/text.h"

#include <QFileInfo>
#include <QGuiApplication>

namespace steradian::app {
namespace {

double pointsOf(const QCommandLineParser& call, const QString& option, const QString& example) {
    if (const std::optional<double> points = parsePaperLength(call.value(option))) {
        return *points;
    }
    throw WrongCall(Text::tr("--%1 is a positive length in mm, cm, in or pt, such as %2, not %3")
                        .arg(option, example, inQuotes(call.value(option))));
}

/// `pixels` are those of --size, if that is given.
std::optional<Paper> paperOf(const QCommandLineParser& call, QSize pixels) {
    if (!call.isSet("width")) {
        if (call.isSet("font-size") || call.isSet("dpi")) {
            throw WrongCall(Text::tr("--font-size and --dpi need a --width on paper, such as 86mm"));
        }
        return std::nullopt;
    }
    Paper paper{pointsOf(call, "width", "86mm")};
    if (call.isSet("font-size")) {
        paper.fontSize = pointsOf(call, "font-size", "8pt");
    }
    if (call.isSet("size") && call.isSet("dpi")) {
        throw WrongCall(Text::tr("--size and --dpi both set the number of pixels; give one of them"));
    }
    if (call.isSet("size")) {
        paper.height = paper.width * pixels.height() / pixels.width();
        paper.dotsPerInch = pixels.width() * pointsPerInch / paper.width;
    } else if (call.isSet("dpi")) {
        paper.dotsPerInch =
            static_cast<double>(wholeNumber(call.value("dpi"), "--dpi", 1, Paper::greatestDotsPerInch));
    }
    try {
        paper.requireFit();
    } catch (const Problem& problem) {
        throw WrongCall(problem.message());
    }
    return paper;
}

PictureOptions pictureOptionsOf(const QCommandLineParser& call) {
    const QString suffix = QFileInfo(call.value("output")).suffix().toLower();
    if (call.isSet("vary") && suffix != "gif" && suffix != "png") {
        throw WrongCall(Text::tr("with --vary, render needs -o OUT whose name ends in .gif or .png"));
    }
    const qsizetype format = pictureSuffixes.indexOf(call.isSet("vary") ? "png" : suffix);
    if (format < 0) {
        throw WrongCall(Text::tr("render needs -o OUT, whose name ends in .png, .svg or .pdf"));
    }
    PictureOptions options{
        {1200, 1200}, call.isSet("transparent"), call.isSet("legend"), static_cast<PictureFormat>(format)};
    for (const QString& name : call.isSet("projection") ? call.value("projection").split(u',') : QStringList()) {
        options.projections << static_cast<Projection>(choiceOf("projection", name.trimmed(), projectionKeys));
    }
    if (options.projections.size() > 2) {
        throw WrongCall(Text::tr("--projection names one view, or two to stand side by side"));
    }
    if (call.isSet("size")) {
        const QStringList sides = call.value("size").toLower().split(u'x');
        if (sides.size() != 2) {
            throw WrongCall(Text::tr("--size is WxH, such as 1600x1200, not %1").arg(inQuotes(call.value("size"))));
        }
        const auto side = [&](qsizetype index) {
            return static_cast<int>(
                wholeNumber(sides[index], Text::tr("each side of --size"), 1, limits::pixelsASide));
        };
        options.size = {side(0), side(1)};
    }
    options.paper = paperOf(call, options.size);
    if (call.isSet("theme")) {
        options.theme =
            static_cast<ThemeName>(choiceOf("theme", call.value("theme"), {"light", "dark", "contrast"}));
    }
    return options;
}

void keepQuiet(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        complain(message);
    }
}

} // namespace

void runRender(const QCommandLineParser& call) {
    PictureOptions options = pictureOptionsOf(call);
    const std::optional<VaryOption> vary = call.isSet("vary") ? std::optional(VaryOption(call)) : std::nullopt;
    const std::optional<Measure> measure = measureOf(call);
    SceneFile file = loadArgument(call);
    file.view.measure = measure.value_or(file.view.measure);
    options.projections = options.projections.isEmpty() ? file.view.projections : options.projections;
    if (!call.isSet("size")) {
        const bool isWide = options.projections.size() > 1 || call.value("projection") == "mollweide";
        options.size.rwidth() += (options.legend ? 600 : 0) + (isWide ? 1200 : 0);
    }

    // Fonts need an application, which must not look for a display. Its warnings about the desktop are dropped.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* name : {"DISPLAY", "QT_QPA_PLATFORMTHEME", "XDG_CURRENT_DESKTOP", "QT_SCALE_FACTOR"}) {
        qunsetenv(name);
    }
    qInstallMessageHandler(keepQuiet);
    QByteArray programName = "steradian";
    char* argument = programName.data();
    int argumentCount = 1;
    const QGuiApplication application(argumentCount, &argument);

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
