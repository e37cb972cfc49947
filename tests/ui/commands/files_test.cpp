#include "io/safe_write.h"
#include "paint/drawing_painter.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"

#include <QCheckBox>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPainter>
#include <QPushButton>
#include <QSpinBox>

using namespace steradian;
using namespace steradian::test;

namespace {

int countPixels(const QImage& image, const QRect& area, const std::function<bool(QColor)>& matches) {
    int count = 0;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            count += matches(image.pixelColor(x, y)) ? 1 : 0;
        }
    }
    return count;
}

void dropOn(Driver& user, const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter(user.at(30, 0).toPoint(), Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop(user.at(30, 0), Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(user.window().windowHandle(), &enter);
    QCoreApplication::sendEvent(user.window().windowHandle(), &drop);
}

bool isBlue(QColor colour) {
    return colour.alpha() > 0 && colour.blue() > colour.red() + 30;
}

/// The share of the view in which the screen plainly differs from the same drawing made with QPainter.
double mismatch(Driver& user) {
    const QImage screen = user.grabView();
    QImage painted(screen.size(), QImage::Format_RGB32);
    painted.setDevicePixelRatio(screen.devicePixelRatio());
    painted.fill(Qt::white);
    QPainter painter(&painted);
    app::paintDrawing(painter, user.window().controller().frame().drawing);
    painter.setCompositionMode(QPainter::CompositionMode_Difference);
    painter.drawImage(0, 0, screen);
    painter.end();
    const int differing =
        countPixels(painted, painted.rect(), [](QColor difference) { return difference.value() > 40; });
    return static_cast<double>(differing) / (screen.width() * screen.height());
}

QImage exportedPicture(Driver& user, QSize size, bool transparent, bool legend) {
    user.expectDialog([=](QDialog& dialog) {
        dialog.findChild<QSpinBox*>("width")->setValue(size.width());
        dialog.findChild<QSpinBox*>("height")->setValue(size.height());
        dialog.findChild<QCheckBox*>("transparent")->setChecked(transparent);
        dialog.findChild<QCheckBox*>("legend")->setChecked(legend);
        dialog.accept();
    });
    QFile::remove(user.path("picture.png"));
    user.expectFileDialog(user.path("picture"));
    user.key(Qt::Key_E, Qt::ControlModifier);
    return QImage(user.path("picture.png"));
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void aSavedSceneComesBackFromTheRecentFiles() {
        Driver user;
        user.find<QLineEdit>("alpha").setFocus();
        user.key(Qt::Key_A, Qt::ControlModifier);
        user.key(Qt::Key_9); // Still being typed when the save comes.
        user.expectFileDialog(user.path("lesson"));
        user.key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!user.window().isWindowModified());
        VERIFY_CONTAINS(user.window().windowTitle(), "lesson.steradian");

        user.key(Qt::Key_N, Qt::ControlModifier);
        user.key(Qt::Key_F, Qt::AltModifier);
        QApplication::activePopupWidget()->close();
        user.find<QMenu>("recentMenu").actions().first()->trigger();
        QCOMPARE(user.field("alpha"), "9°");
    }

    void aBadFileLeavesTheSceneUntouched() {
        Driver user(octant);
        app::writeSafely(user.path("bad.steradian"), sceneFile(cone("<i>A", 0, 0, 200)));
        user.expectFileDialog(user.path("bad.steradian"));
        user.expectMessage(QMessageBox::Ok);
        user.key(Qt::Key_O, Qt::ControlModifier);
        VERIFY_CONTAINS(user.messages().value(0), "bad.steradian: shape \"<i>A\", halfAngle");
        QCOMPARE(user.label("headline"), "1.570796 sr");
        VERIFY_CONTAINS(user.window().windowTitle(), "given.steradian");
    }

    void aFileDroppedOnTheSphereOpens() {
        Driver user;
        app::writeSafely(user.path("octant.steradian"), sceneFile(octant));
        dropOn(user, user.path("octant.steradian"));
        QTRY_COMPARE(user.label("headline"), "1.570796 sr");
    }

    void aFileDroppedOnAQuietStepEndsTheLessonOnlyIfItOpens() {
        Driver user(cone("A", 0, 0, 30));
        user.type("halfAngle", "40");
        user.window().open("data/quiet.steradian-lesson");
        app::writeSafely(user.path("bad.steradian"), "{");
        user.expectMessage(QMessageBox::Ok);
        dropOn(user, user.path("bad.steradian"));
        QTRY_COMPARE(user.messages().size(), 1);
        QVERIFY(user.window().lessonPlayer().isQuiet());

        app::writeSafely(user.path("octant.steradian"), sceneFile(octant));
        user.expectMessage(QMessageBox::Discard); // It asks about the user's own scene, which was waiting.
        dropOn(user, user.path("octant.steradian"));
        QTRY_COMPARE(user.label("headline"), "1.570796 sr");
        QCOMPARE(user.messages().size(), 2);
        QVERIFY(!user.window().workspace().document().confinement());
        QVERIFY(user.find<QWidget>("toolBar").isVisible() && !user.find<QWidget>("quietControls").isVisible());
    }

    void closingAsksAboutUnsavedWork() {
        Driver user(cone("A", 0, 0, 30));
        user.type("halfAngle", "40");
        user.expectMessage(QMessageBox::Cancel);
        QVERIFY(!user.window().close());
        user.expectMessage(QMessageBox::Save);
        QVERIFY(user.window().close());
        VERIFY_CONTAINS(app::readBytes(user.path("given.steradian")), "\"halfAngle\": 40}");
    }

    void aFailedSaveKeepsTheWindowOpen() {
        Driver user(cone("A", 0, 0, 30));
        user.type("halfAngle", "40");
        QVERIFY(QDir(user.path("")).removeRecursively());
        user.expectMessage(QMessageBox::Save);
        user.expectMessage(QMessageBox::Ok);
        QVERIFY(!user.window().close());
        VERIFY_CONTAINS(user.messages().value(1), "cannot be written");
        QVERIFY(user.window().isWindowModified());
    }

    void theLayoutIsRemembered() {
        {
            Driver user;
            user.window().showNormal();
            user.window().resize(1000, 620);
            user.find<QDockWidget>("shapesDock").close();
            user.choose("solidAngleUnit", 2);
            QVERIFY(user.window().close());
        }
        Driver user;
        QTRY_COMPARE(user.window().size(), QSize(1000, 620));
        QVERIFY(!user.find<QDockWidget>("shapesDock").isVisible());
        VERIFY_CONTAINS(user.label("headline"), "deg²");
    }

    void aPictureHasItsSizeShapesBackgroundAndLegend() {
        Driver user(cone("A", 0, 0, 30));
        const QImage plain = exportedPicture(user, {2400, 1500}, false, false);
        QCOMPARE(plain.size(), QSize(2400, 1500));
        QCOMPARE(plain.pixelColor(5, 5), QColor(Qt::white));
        // Seen along its axis, a cap of 30° covers sin² 30° of the sphere's disc.
        const QImage clear = exportedPicture(user, {2400, 1500}, true, false);
        QCOMPARE(clear.pixelColor(5, 5).alpha(), 0);
        const double sphere = countPixels(clear, clear.rect(), [](QColor colour) { return colour.alpha() > 128; });
        VERIFY_NEAR(countPixels(plain, plain.rect(), isBlue) / sphere, 0.25, 0.01);

        const QRect margin(2000, 0, 400, 1500);
        const auto isInk = [](QColor colour) { return colour.value() < 80; };
        QCOMPARE(countPixels(plain, margin, isInk), 0);
        QVERIFY(countPixels(exportedPicture(user, {2400, 1500}, false, true), margin, isInk) > 500);
    }

    void picturesAndValuesAreCopiedAndExported() {
        Driver user(cone("=A", 0, 0, 60));
        user.key(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        const QImage copied = QApplication::clipboard()->image();
        QVERIFY(countPixels(copied, copied.rect(), isBlue) > 100'000);
        user.key(Qt::Key_C, Qt::ControlModifier);
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "3.141593 sr");
        user.expectFileDialog(user.path("values"));
        user.trigger("exportCsv");
        VERIFY_CONTAINS(app::readBytes(user.path("values.csv")), "'=A,'=A,cone,3.14159265358979");
        user.expectFileDialog(user.path("values"));
        user.trigger("exportJson");
        VERIFY_CONTAINS(app::readBytes(user.path("values.json")), "\"solidAngle\": 3.14159265358979");
    }

    void outlinesAreCopiedAndExported() {
        Driver user(cone("A", 10, 20, 30));
        user.click(user.at(10, 35));
        user.expectMessage(QMessageBox::Ok);
        user.trigger("copyStcs");
        QCOMPARE(QApplication::clipboard()->text(), "Circle ICRS 10 20 30\n");
        VERIFY_CONTAINS(user.messages().join(u'\n'), "The scene has no frame");
        user.expectFileDialog(user.path("outline"));
        user.trigger("exportOutline");
        VERIFY_CONTAINS(app::readBytes(user.path("outline.geojson")), "\"type\": \"Polygon\"");
        user.expectFileDialog(user.path("outline.reg"));
        user.expectMessage(QMessageBox::Ok);
        user.trigger("exportOutline");
        VERIFY_CONTAINS(app::readBytes(user.path("outline.reg")), "circle(10,20,30) # text={A}");
    }

    void theScreenShowsWhatIsExported() {
        Driver user;
        QTRY_VERIFY2(mismatch(user) < 0.002, qPrintable(QString::number(mismatch(user))));
        user.type("halfAngle1", "120");
        QTRY_VERIFY2(mismatch(user) < 0.002, qPrintable(QString::number(mismatch(user))));
    }

    void withoutOpenGlTheWindowSaysSoAndStillDraws() {
        Driver user(cone("A", 0, 0, 30), "no driver");
        VERIFY_CONTAINS(user.label("openGlBanner"), "libgl1-mesa-dri");
        user.drag(user.at(30, 0), user.at(60, 0));
        QCOMPARE(user.label("headline"), "3.141593 sr");
        QTRY_VERIFY(mismatch(user) < 0.002);
    }
    void aPicturesNameDecidesItsFormat() {
        Driver user;
        user.expectDialog([](QDialog& dialog) { dialog.accept(); });
        user.expectFileDialog(user.path("figure.pdf"));
        user.trigger("export");
        QVERIFY(app::readBytes(user.path("figure.pdf")).startsWith("%PDF"));
    }

    void aSceneGoesOutAsAPageAndComesBack() {
        Driver user;
        const app::Scene before = user.scene();
        user.expectDialog([](QDialog& dialog) {
            const auto exportWith = [&](const char* from, const char* to) {
                dialog.findChild<QLineEdit*>("pageFrom1")->setText(from);
                dialog.findChild<QLineEdit*>("pageTo1")->setText(to);
                dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->click();
            };
            exportWith("40", "wide");
            QVERIFY(dialog.isVisible());
            VERIFY_CONTAINS(dialog.findChild<QLabel*>("pageRefusal")->text(), "wide");
            exportWith("60°", "20");
        });
        user.expectFileDialog(user.path("cones"));
        user.trigger("exportWebPage");
        const QString page = QString::fromUtf8(app::readBytes(user.path("cones.html")));
        QCOMPARE(page.count("<input type=\"range\""), 1);
        VERIFY_CONTAINS(page, "α between A and B</label>");
        VERIFY_CONTAINS(page, QString::number(user.headline(), 'g', 7) + " sr</b>");

        user.trigger("new");
        dropOn(user, user.path("cones.html"));
        QTRY_COMPARE(user.scene().shapes.size(), before.shapes.size());
        QVERIFY(user.scene() == before);
        QVERIFY(user.messages().isEmpty());
    }

    void aLessonGoesOutAsAPageAndComesBack() {
        Driver user;
        app::writeSafely(user.path("own.steradian-lesson"), R"({"format": "steradian-lesson", "version": 2,
            "title": "Mine", "steps": [{"title": "One cone", "text": "Open it.",
            "scene": {"shapes": [{"id": "A", "type": "cone", "axis": [1, 0, 0], "halfAngle": 20}]},
            "controls": [{"name": "A.halfAngle", "range": [10, 30], "step": 10}],
            "plot": {"shape": "A", "against": "A.halfAngle"}}]})");
        user.window().open(user.path("own.steradian-lesson"));
        user.expectFileDialog(user.path("own.html"));
        user.trigger("exportWebPage");
        VERIFY_CONTAINS(QString::fromUtf8(app::readBytes(user.path("own.html"))), R"(data-region="plot")");
        user.trigger("endLesson");

        user.window().open(user.path("own.html"));
        QVERIFY(user.find<QWidget>("quietPanel").isVisible());
        QCOMPARE(user.label("quietTitle"), "One cone");
    }
};

QTEST_MAIN(FilesTest)
#include "files_test.moc"
