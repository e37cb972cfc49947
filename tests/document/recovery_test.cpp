#include "document/recovery.h"
#include "io/safe_write.h"
#include "io/scene/scene_file.h"
#include "kinds/cone/presenter/cone_presenter.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"

#include <QApplication>
#include <QDir>
#include <QMessageBox>
#include <QProcess>
#include <QSignalSpy>

#include <csignal>
#include <sys/resource.h>

using namespace steradian;
using namespace steradian::test;

namespace {

QFileInfoList recoveryFiles() {
    return QDir(app::Recovery::folder()).entryInfoList({"*.steradian"});
}

/// Another copy of this test, which edits a scene and then waits to be killed.
void startEditor(QProcess& process) {
    process.start(QCoreApplication::applicationFilePath(), {"editAndWait"});
}

} // namespace

class RecoveryTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        Driver::startAfresh();
        QDir(app::Recovery::folder()).removeRecursively();
    }

    void unsavedWorkIsKeptUntilItIsSaved() {
        Driver user(cone("A", 0, 0, 30));
        user.type("halfAngle", "60");
        user.trigger("lesson1");
        QTRY_COMPARE(recoveryFiles().size(), 1);
        VERIFY_NEAR(app::loadScene(recoveryFiles().first().filePath()).measured.of("A").solidAngle.value().value,
                    pi, 1e-14);
        user.trigger("endLesson");
        user.trigger("save");
        QCOMPARE(recoveryFiles().size(), 0);
    }

    void theWorkOfAKilledCopyIsOfferedButNotThatOfARunningOne() {
        QProcess other;
        startEditor(other);
        QTRY_COMPARE_WITH_TIMEOUT(recoveryFiles().size(), 1, 20'000);
        Driver user;
        user.window().offerRecovery();
        QCOMPARE(user.messages(), {});

        other.kill();
        other.waitForFinished();
        user.expectMessage(QMessageBox::Cancel);
        user.window().offerRecovery();
        user.expectMessage(QMessageBox::Open);
        user.window().offerRecovery();
        QCOMPARE(user.label("headline"), "6.283185 sr");
        QVERIFY(user.window().isWindowModified());
        QCOMPARE(recoveryFiles().size(), 1);
    }

    void workIsOfferedWhateverItsLockSays_data() {
        QTest::addColumn<QByteArray>("lock");
        QTest::addColumn<QString>("said");
        QTest::newRow("empty") << QByteArray() << "stopped before";
        QTest::newRow("garbled") << QByteArray("\1\2") << "stopped before";
        QTest::newRow("another host") << QByteArray("1\nsteradian\nlab-7\n0123\n4567\n") << "made on lab-7";
    }

    void workIsOfferedWhateverItsLockSays() {
        QFETCH(const QByteArray, lock);
        QFETCH(const QString, said);
        QDir().mkpath(app::Recovery::folder());
        app::writeSafely(app::Recovery::folder() + "/left.steradian", sceneFile(octant));
        app::writeSafely(app::Recovery::folder() + "/left.steradian.lock", lock);
        Driver user;
        for (const auto answer : {QMessageBox::Cancel, QMessageBox::Open}) {
            user.expectMessage(answer);
            user.window().offerRecovery();
        }
        VERIFY_CONTAINS(user.messages().value(1), said);
        QCOMPARE(user.label("headline"), "1.570796 sr");
        QCOMPARE(QDir(app::Recovery::folder()).entryList(QDir::Files).size(), 2); // Its own file, and its own lock.
    }

    void aFullDiskGivesAMessageAndLeavesTheOldFileWhole() {
        Driver user(cone("A", 0, 0, 30));
        const QByteArray before = app::readBytes(user.path("given.steradian"));
        user.type("halfAngle", "60");
        // A limit on the size of files makes a write fail part of the way, as a full disk does.
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{100, usual.rlim_max};
        std::ignore = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        user.expectMessage(QMessageBox::Ok);
        user.trigger("save");
        const bool warned =
            QTest::qWaitFor([&] { return user.label("statusLine").contains("cannot be kept for recovery"); });
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY(warned);
        VERIFY_CONTAINS(user.messages().value(0), "given.steradian: cannot be written");
        QCOMPARE(app::readBytes(user.path("given.steradian")), before);
        QVERIFY(user.window().isWindowModified());
    }

    void slowWorkLeavesTheThreadLooksStaleAndDropsWhatIsOvertaken() {
        app::Scene scene;
        QList<app::Coordinates> vertices;
        for (int vertex = 0; vertex < 500'000; ++vertex) {
            vertices.append(Vec3{2, std::cos(vertex * pi / 250'000), std::sin(vertex * pi / 250'000)});
        }
        addPolygon(scene, vertices);
        Driver user;
        app::Workspace& workspace = user.window().workspace();
        workspace.open(app::MeasuredScene(scene), {});
        const auto pullOut = [](double to) {
            return [to](app::Scene& edited, app::Selection&) {
                edited.get<app::PolygonShape>("P").vertices[0] = Vec3{2, to, 0};
            };
        };
        workspace.document().previewSoon({}, pullOut(2));
        const QSignalSpy changes(&workspace, &app::Workspace::changed);
        for (int step = 3; step <= 50; ++step) {
            workspace.document().previewSoon({}, pullOut(step));
        }
        QVERIFY(workspace.document().isStale());
        QCOMPARE(user.window().findChild<QWidget*>("headline")->accessibleDescription(), "Out of date");
        QTRY_VERIFY(user.window().findChild<QWidget*>("busyBar")->isVisible());
        QTRY_VERIFY_WITH_TIMEOUT(!workspace.document().isStale(), 60'000);
        QVERIFY(changes.size() <= 2); // The first arrives only if it is quick.
        QVERIFY(user.scene().get<app::PolygonShape>("P").vertices[0] == app::Coordinates(Vec3{2, 50, 0}));
        workspace.document().previewSoon({}, pullOut(51));
        workspace.document().commitPreview();
        QVERIFY(user.scene().get<app::PolygonShape>("P").vertices[0] == app::Coordinates(Vec3{2, 51, 0}));
        QCOMPARE(workspace.document().undoStack().count(), 1);
    }
};

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    if (QApplication::arguments().contains("editAndWait")) {
        QApplication::setOrganizationName("Steradian tests");
        app::Workspace workspace;
        const app::Recovery recovery(workspace);
        workspace.document().edit({}, [](app::Scene& scene, app::Selection&) {
            scene.get<app::ConeShape>(addCone(scene, {})).halfAngle = quarterTurn;
        });
        return QApplication::exec();
    }
    RecoveryTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "recovery_test.moc"
