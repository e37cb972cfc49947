// The window as a client of Weston, with no X display, under a real pointer and keyboard. Weston runs in an X
// server of the test's own, where xdotool works it.

#include "io/safe_write.h"
#include "scene/observer.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QApplication>
#include <QDrag>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QProcess>
#include <QStatusBar>
#include <QThread>

using namespace steradian;
using namespace steradian::test;

namespace {

class Desktop {
public:
    Desktop() {
        m_server.start("Xvfb", {"-displayfd", "1", "-screen", "0", "1280x800x24", "-noreset"});
        m_server.waitForReadyRead();
        qputenv("XDG_RUNTIME_DIR", m_runtime.path().toUtf8());
        qunsetenv("WAYLAND_DISPLAY");
        m_environment = QProcessEnvironment::systemEnvironment();
        m_environment.insert("DISPLAY", ':' + m_server.readLine().trimmed());
        m_weston.setProcessEnvironment(m_environment);
        m_weston.start("weston", {"--backend=x11-backend.so", "--use-pixman", "--shell=kiosk-shell.so",
                                  "--width=1280", "--height=800", "--no-config", "--socket=weston"});
        for (int wait = 0; wait < 600 && !QFile::exists(m_runtime.filePath("weston")); ++wait) {
            QThread::msleep(50);
        }
        qunsetenv("DISPLAY");
        qputenv("WAYLAND_DISPLAY", "weston");
        qputenv("QT_QPA_PLATFORM", "wayland");
        xdotool("search --class weston windowmove 0 0 windowfocus mousemove 5 795");
    }

    ~Desktop() {
        for (QProcess* process : {&m_weston, &m_server}) {
            process->terminate();
            process->waitForFinished();
        }
    }

    Q_DISABLE_COPY_MOVE(Desktop)

    /// The window handles events meanwhile.
    void xdotool(const QString& commands) const {
        QProcess process;
        process.setProcessEnvironment(m_environment);
        process.start("xdotool", commands.split(u' '));
        while (!process.waitForFinished(5) && process.state() != QProcess::NotRunning) {
            QCoreApplication::processEvents();
        }
    }

private:
    QTemporaryDir m_runtime;
    QProcessEnvironment m_environment;
    QProcess m_server;
    QProcess m_weston;
};

QString moveTo(QPointF pixel) {
    return QString("mousemove %1 %2 sleep 0.15").arg(qRound(pixel.x())).arg(qRound(pixel.y()));
}

QString drag(QPointF from, QPointF to, int button = 1) {
    return QString("%1 mousedown %4 sleep 0.1 %2 %3 mouseup %4")
        .arg(moveTo(from), moveTo((from + to) / 2) + u' ' + moveTo((from + 3 * to) / 4), moveTo(to))
        .arg(button);
}

/// Stands for a file manager.
class FileSource : public QLabel {
public:
    explicit FileSource(const QString& path) : QLabel(path) {}

protected:
    void mouseMoveEvent(QMouseEvent* /*event*/) override {
        auto* files = new QMimeData;
        files->setUrls({QUrl::fromLocalFile(text())});
        auto* dragged = new QDrag(this);
        dragged->setMimeData(files);
        dragged->exec(Qt::CopyAction);
    }
};

/// A pixel is about a quarter of a degree.
constexpr double pixelDegrees = 0.6;

} // namespace

class WaylandTest : public QObject {
    Q_OBJECT

public:
    explicit WaylandTest(const Desktop& desktop) : m_desktop(desktop) {}

private slots:
    void init() {
        QCOMPARE(QGuiApplication::platformName(), "wayland");
        Driver::startAfresh();
        m_user.emplace(cone("A", 0, 0, 30));
        QTRY_COMPARE(m_user->window().size(), QSize(1280, 800));
        QTest::qWait(700); // Until the sphere has its own surface, events go past it whatever it does.
    }

    void cleanup() { m_user.reset(); }

    void aRimIsHoveredAndDraggedAndTheKeysFollow() {
        m_desktop.xdotool(moveTo(m_user->at(30, 0)));
        QTRY_VERIFY(m_user->label("statusLine").contains("open or close A"));
        m_desktop.xdotool(drag(m_user->at(30, 0), m_user->at(45, 0)));
        QTRY_VERIFY(m_user->window().isWindowModified());
        VERIFY_NEAR(m_user->number("halfAngle"), 45, pixelDegrees);
        m_desktop.xdotool("keydown ctrl " + drag(m_user->at(45, 0), m_user->at(21, 0)) + " keyup ctrl");
        QTRY_COMPARE(m_user->field("halfAngle"), "20°");
        m_desktop.xdotool("key ctrl+z ctrl+z");
        QTRY_COMPARE(m_user->field("halfAngle"), "30°");
    }

    void theSphereTurnsAndZooms() {
        const QPointF before = m_user->at(0, 0);
        m_desktop.xdotool(drag(m_user->emptySpace(), m_user->emptySpace() + QPointF(60, 0)));
        QTRY_VERIFY(m_user->at(0, 0).x() > before.x() + 55);
        m_desktop.xdotool("click 4");
        QTRY_VERIFY(m_user->window().workspace().view().viewpoint.zoom > 1.1);
    }

    void theObserverIsDraggedInASpaceViewThatComesLater() {
        m_user->trigger("ball");
        QTest::qWait(1000);
        const QPointF start = m_user->inSpace({});
        m_desktop.xdotool(drag(start, start + QPointF(0, -60)));
        QTRY_VERIFY(std::abs(m_user->inSpace(app::observerOf(m_user->scene()).position).y() - (start.y() - 60)) <
                    2);
        m_desktop.xdotool("key 1 sleep 0.3 key 3 sleep 0.3 key 2 sleep 0.3 key ctrl+z");
        QTRY_VERIFY(app::observerOf(m_user->scene()).position == Vec3{});
    }

    void aDiscIsDroppedOnABoxInATopViewAndAlignedByKeys() {
        m_user->trigger("box");
        m_user->trigger("disc");
        const auto centreOf = [this](std::size_t solid) {
            return m_user->window().workspace().measured().space().solids()[solid].centre;
        };
        QTest::qWait(700);
        m_desktop.xdotool(moveTo(m_user->viewOrigin("spaceView") + QPointF(20, 20)) +
                          " click 1 key 1 sleep 0.3 key z sleep 0.5");
        QTRY_VERIFY(m_user->window().spaceController().camera().viewpoint().isParallel);
        QTRY_VERIFY(m_user->window().spaceController().viewSize().width() > 600);
        m_desktop.xdotool(drag(m_user->inSpace(centreOf(1)), m_user->inSpace(centreOf(0))));
        QTRY_VERIFY(std::abs(centreOf(1).x - centreOf(0).x) + std::abs(centreOf(1).y - centreOf(0).y) < 1e-12);
        m_user->window().workspace().document().select({{"H", "D"}});
        m_desktop.xdotool("key shift+x l");
        QTRY_VERIFY(std::abs(centreOf(1).x - centreOf(0).x) > 1e-3);
    }

    void aConeIsDraggedOverTheSeamOfAMapBesideTheGlobe() {
        m_desktop.xdotool(moveTo(m_user->emptySpace()) + " key 9 sleep 1");
        const auto onMap = [this](double lon) {
            const Vec3 place = Direction({Angle::degrees(lon), Angle()}).vector();
            return m_user->viewOrigin("mapView") + m_user->window().secondController().camera().toScreen(place);
        };
        m_desktop.xdotool(drag(onMap(0), 2 * onMap(97) - onMap(0)));
        QTRY_VERIFY(m_user->window().isWindowModified());
        VERIFY_NEAR(m_user->number("lon"), -166, 3 * pixelDegrees);
    }

    void clicksDrawAPolygonAndADoubleClickEndsIt() {
        m_desktop.xdotool(
            QString("key p %1 click 1 %2 click 1 %3 click --repeat 2 --delay 30 1")
                .arg(moveTo(m_user->at(-40, 0)), moveTo(m_user->at(40, 0)), moveTo(m_user->at(0, 50))));
        QTRY_VERIFY(m_user->scene().has("P"));
    }

    void theRightButtonOpensAMenuThatWorks() {
        m_desktop.xdotool(moveTo(m_user->at(10, 10)) + " click 3 sleep 0.7 key Down Return");
        QTRY_VERIFY(m_user->scene().has("B")); // Duplicate
    }

    void noPanelPushesAPresentationPastTheScreen() {
        m_user->trigger("lesson1");
        m_desktop.xdotool("key Next F11 sleep 0.5");
        QTRY_VERIFY(m_user->window().isFullScreen());
        m_user->find<QWidget>("shapesDock").show();
        QTest::qWait(500);
        QCOMPARE(m_user->window().size(), QSize(1280, 800));
    }

    void aFileDroppedOnTheSphereOpens() {
        app::writeSafely(m_user->path("octant.steradian"), sceneFile(octant));
        auto* source = new FileSource(m_user->path("octant.steradian"));
        m_user->window().statusBar()->addPermanentWidget(source);
        QTest::qWait(200);
        const QPointF start = m_user->pixelIn(*source, source->rect().center());
        m_desktop.xdotool(QString("%1 mousedown 1 %2 sleep 0.3 %3 %4 sleep 0.3 mouseup 1")
                              .arg(moveTo(start), moveTo(start + QPointF(12, 0)), moveTo(m_user->at(0, -20)),
                                   moveTo(m_user->at(0, 0))));
        QTRY_COMPARE(m_user->label("headline"), "1.570796 sr");
    }

private:
    const Desktop& m_desktop;
    std::optional<Driver> m_user;
};

int main(int argc, char** argv) {
    const Desktop desktop;
    const QApplication application(argc, argv);
    WaylandTest test(desktop);
    return QTest::qExec(&test, argc, argv);
}

#include "wayland_test.moc"
