#include "ui/application.h"

#include "background/background.h"
#include "figure/theme.h"
#include "text/text.h"
#include "ui/main_window.h"
#include "view3d/drawing_window.h"
#include "widgets/style.h"

#include <QApplication>
#include <QSettings>
#include <QThreadPool>
#include <QTimer>

#include <cstdlib>
#include <iostream>

namespace steradian::app {
namespace {

void say(const QString& message) {
    std::cerr << "steradian: " << message.toStdString() << '\n';
}

/// Qt aborts where it finds no display or a broken OpenGL. This ends the program with advice instead.
void exitWithAdvice(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type != QtFatalMsg) {
        std::cerr << message.toStdString() << '\n';
        return;
    }
    say(QGuiApplication::screens().isEmpty()
            ? Text::tr("the window cannot be opened, because there is no usable display. Start it from a desktop "
                       "session, or check WAYLAND_DISPLAY and DISPLAY. \"steradian values FILE\" needs no display.")
            : Text::tr("OpenGL cannot be started. Update the graphics driver or install libgl1-mesa-dri. To draw "
                       "without OpenGL, start with QT_XCB_GL_INTEGRATION=none."));
    std::_Exit(EXIT_FAILURE);
}

int showUntilClosed(const std::optional<QString>& openGlFault, const QString& file) {
    MainWindow window(openGlFault);
    window.show();
    QTimer::singleShot(0, &window, [&] {
        if (!file.isEmpty()) {
            window.open(file);
        }
        window.offerRecovery();
    });
    return QApplication::exec();
}

} // namespace

int runWindow(char* programName, const QString& file) {
    int argumentCount = 1;
    const QtMessageHandler usualHandler = qInstallMessageHandler(exitWithAdvice);
    const QApplication application(argumentCount, &programName);
    QApplication::setOrganizationName("Steradian");
    QApplication::setApplicationName("Steradian");

    const std::optional<QString> fault = openGlFault();
    qInstallMessageHandler(usualHandler);
    if (fault) {
        say(openGlAdvice(*fault));
    }

    setTheme(static_cast<ThemeName>(std::clamp(QSettings().value(themeSetting).toInt(), 0, 2)));
    applyStyle();
    const int status = showUntilClosed(fault, file);
    // Work that was stopped may be in a long call of a library. It writes nothing, and nobody should wait for it.
    if (!Background::pool().waitForDone(100)) {
        std::_Exit(status);
    }
    return status;
}

} // namespace steradian::app
