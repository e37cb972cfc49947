#include "cli/picture_flags.h"

#include "cli/console.h"
#include "text/limits.h"
#include "text/problem.h"
#include "text/text.h"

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

void keepQuiet(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        complain(message);
    }
}

} // namespace

PictureOptions pictureOptionsOf(const QCommandLineParser& call, PictureFormat format, QSize usualSize) {
    PictureOptions options{usualSize, call.isSet("transparent"), call.isSet("legend"), format};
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
    options.theme = themeOf(call);
    return options;
}

ThemeName themeOf(const QCommandLineParser& call) {
    return call.isSet("theme")
               ? static_cast<ThemeName>(choiceOf("theme", call.value("theme"), {"light", "dark", "contrast"}))
               : ThemeName::Light;
}

QList<Projection> projectionsOf(const QCommandLineParser& call) {
    QList<Projection> projections;
    for (const QString& name : call.isSet("projection") ? call.value("projection").split(u',') : QStringList()) {
        projections << static_cast<Projection>(choiceOf("projection", name.trimmed(), projectionKeys));
    }
    if (projections.size() > 2) {
        throw WrongCall(Text::tr("--projection names one view, or two to stand side by side"));
    }
    return projections;
}

OffscreenArguments::OffscreenArguments() {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* name : {"DISPLAY", "QT_QPA_PLATFORMTHEME", "XDG_CURRENT_DESKTOP", "QT_SCALE_FACTOR"}) {
        qunsetenv(name);
    }
    qInstallMessageHandler(keepQuiet);
}

} // namespace steradian::app
