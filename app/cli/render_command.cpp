#include "cli/console.h"

#include "io/safe_write.h"
#include "paint/picture.h"
#include "text/limits.h"
#include "text/text.h"

#include <QFileInfo>
#include <QGuiApplication>

namespace steradian::app {
namespace {

PictureOptions pictureOptionsOf(const QCommandLineParser& call) {
    const qsizetype format = pictureSuffixes.indexOf(QFileInfo(call.value("output")).suffix().toLower());
    if (format < 0) {
        throw WrongCall(Text::tr("render needs -o OUT, whose name ends in .png, .svg or .pdf"));
    }
    PictureOptions options{
        {1200, 1200}, call.isSet("transparent"), call.isSet("legend"), static_cast<PictureFormat>(format)};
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
    } else if (options.legend) {
        options.size.setWidth(1800);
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
    const PictureOptions options = pictureOptionsOf(call);
    const SceneFile file = loadArgument(call);

    // Fonts need an application, which must not look for a display. Its remarks on the desktop are of no interest.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* name : {"DISPLAY", "QT_QPA_PLATFORMTHEME", "XDG_CURRENT_DESKTOP", "QT_SCALE_FACTOR"}) {
        qunsetenv(name);
    }
    qInstallMessageHandler(keepQuiet);
    QByteArray programName = "steradian";
    char* argument = programName.data();
    int argumentCount = 1;
    const QGuiApplication application(argumentCount, &argument);

    writeSafely(call.value("output"),
                pictureFile(Snapshot::of(file.measured, file.view, {.angleUnit = file.angleUnit}), options));
}

} // namespace steradian::app
