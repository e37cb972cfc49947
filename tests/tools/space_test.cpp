#include "io/safe_write.h"
#include "kinds/solid/solid.h"
#include "paint/picture.h"
#include "plot/plot_panel.h"
#include "scene/observer.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QComboBox>
#include <QDialog>
#include <QMessageBox>
#include <QPainter>
#include <QPushButton>
#include <QSvgRenderer>
#include <QTabWidget>
#include <QToolBar>

using namespace steradian;
using namespace steradian::test;
using app::Grip;

namespace {

const QByteArray ball = "{'id': 'B', 'type': 'ball', 'centre': [4, 0, 0], 'radius': 1}";
const QByteArray wall = "{'id': 'W', 'type': 'rectangle', 'centre': [4, 0, 0], 'axis': [1, 0, 0], 'size': [2, 3]}";
const QByteArray block = "{'id': 'K', 'type': 'box', 'centre': [2, 0, -1], 'size': [1, 2, 1]}";

const app::SolidShape& solidIn(Driver& user, const app::ShapeId& id) {
    return user.scene().get<app::SolidShape>(id);
}

Vec3 observerIn(Driver& user) {
    return app::observerOf(user.scene()).position;
}

double pixelsBetween(QPointF one, QPointF other) {
    return QLineF(one, other).length();
}

/// The share of pixels that differ by much.
double differenceOf(const QImage& one, const QImage& other) {
    int count = 0;
    for (int y = 0; y < one.height(); ++y) {
        for (int x = 0; x < one.width(); ++x) {
            const QColor a = one.pixelColor(x, y);
            const QColor b = other.pixelColor(x, y);
            count +=
                std::abs(a.red() - b.red()) + std::abs(a.green() - b.green()) + std::abs(a.blue() - b.blue()) > 45
                    ? 1
                    : 0;
        }
    }
    return static_cast<double>(count) / (one.width() * one.height());
}

} // namespace

class SpaceTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void aQuietStepKeepsItsCameraAndHomeGoesBackToIt() {
        Driver user;
        app::writeSafely(user.path("far.steradian-lesson"),
                         R"({"format": "steradian-lesson", "version": 2, "title": "T",
            "steps": [{"title": "T", "text": "T", "controls": [{"name": "r", "range": [2, 90], "step": 1}], "scene": {
                "variables": {"r": 3}, "shapes": [{"id": "B", "type": "ball", "centre": ["r", 0, 0], "radius": 1}],
                "view": {"projection": "space",
                         "camera": {"lookFrom": {"lon": -90, "lat": 10}, "target": [2, 0, 0], "reach": 3}}}}]})");
        user.window().open(user.path("far.steradian-lesson"));
        const auto viewpoint = [&] { return user.window().spaceController().camera().viewpoint(); };
        const app::SpaceViewpoint first = viewpoint();
        QCOMPARE(first.reach, 3);
        user.type("control1", "90");
        QCOMPARE(viewpoint(), first);
        user.find<QWidget>("control1Slider").setFocus();
        user.key(Qt::Key_Home);
        QCOMPARE(user.field("control1"), "2");
        user.trigger("zoomIn");
        QVERIFY(viewpoint().reach < 3);
        user.trigger("reset");
        QCOMPARE(viewpoint(), first);
    }

    void twoConesShowNothingOfIt() {
        Driver user;
        QVERIFY(user.window().findChild<QWidget*>("spaceView") == nullptr);
        for (const char* name : {"measure", "observer", "lengthUnit", "summary"}) {
            QVERIFY2(!user.find<QWidget>(name).isVisible(), name);
        }
        user.window().resize(1280, 720);
        QVERIFY(user.find<QToolBar>("toolBar").sizeHint().width() <= 1280);
        user.trigger("ball");
        QVERIFY(user.find<QWidget>("spaceView").isVisible() && user.find<QWidget>("measure").isVisible());
        user.undo();
        QVERIFY(!user.find<QWidget>("spaceView").isVisible() && user.find<QWidget>("sphereView").isVisible());
    }

    void aDetectorOffItsAxisTakesFiveSteps() {
        Driver user;
        user.trigger("disc"); // Solid, and then Disc.
        user.type("diameter", "2 in");
        user.type("x", "10 cm");
        user.type("y", "3 cm");
        QCOMPARE(user.label("headline"), "0.1720141 sr");
        const QRectF view(user.viewOrigin("spaceView"), user.find<QWidget>("spaceView").size());
        QVERIFY(view.contains(user.inSpace({})) && view.contains(user.inSpace({0.1, 0.03, 0})));
        QVERIFY(pixelsBetween(user.inSpace({}), user.inSpace({0.1, 0.03, 0})) > 100);
    }

    void aWindowPlottedAsOneWalksAwayTakesSixSteps() {
        Driver user;
        user.trigger("rectangle");
        user.type("sizeX", "3");
        user.type("sizeY", "2");
        user.type("distance", "4");
        user.trigger("plot");
        QCOMPARE(user.label("headline"), "0.3410529 sr");
        auto& plot = user.find<app::PlotPanel>("plotPanel");
        QTRY_VERIFY(!plot.isComputing() && plot.data().points.size() > 100);
        QVERIFY(plot.data().points.first().x < 4 && plot.data().points.last().x > 8);
        for (const app::PlotPoint& point : plot.data().points) {
            VERIFY_NEAR(point.exact.value_or(0), rectangleAt(3, 2, point.x), 1e-12);
        }
        const double last = plot.data().points.last().x;
        user.choose("lengthUnit", static_cast<int>(app::LengthUnit::Centimetres));
        QCOMPARE(user.field("distance"), "400 cm");
        QTRY_VERIFY(!plot.isComputing() && std::abs(plot.data().points.last().x - 100 * last) < 1e-9);
    }

    void aSolidStraightOverheadHasThatDirection() {
        Driver user("{'id': 'B', 'type': 'ball', 'centre': [0, 0, 30], 'radius': 1}");
        QCOMPARE(user.field("lat"), "90°");
    }

    void aWallThatFacesSkyBelowItSaysSo() {
        Driver user(wall + ", {'id': 'S', 'type': 'sky'}");
        QVERIFY(!user.panelText().contains("If there is ground"));
        user.find<QPushButton>("observer").click();
        user.type("normalLat", "0");
        VERIFY_CONTAINS(user.panelText(), "If there is ground");
    }

    void eachNewSolidIsInPlainSight() {
        Driver user;
        for (const char* kind : {"box", "ball", "disc", "rectangle", "cylinder", "ball", "box"}) {
            user.trigger(kind);
            QCOMPARE(user.label("summary"), "Nothing is in the way.");
            QVERIFY(user.headline() > 0.05);
        }
    }

    void thePanelSaysWhatHidesItAndThePlotCountsThat() {
        // The small square hides the middle of the large one.
        Driver user("{'id': 'N', 'type': 'rectangle', 'name': '<b>Near', 'centre': [0, 0, 1], 'size': [1, 1]}, "
                    "{'id': 'F', 'type': 'rectangle', 'centre': [0, 0, 2], 'size': [4, 4]}");
        VERIFY_NEAR(user.headline(), rectangleAt(4, 4, 2) - rectangleAt(1, 1, 1), 1e-6);
        VERIFY_CONTAINS(user.label("summary"), "would be 2.094395");
        VERIFY_CONTAINS(user.label("summary"), "<b>Near");
        user.trigger("plot");
        auto& plot = user.find<app::PlotPanel>("plotPanel");
        QTRY_VERIFY(!plot.isComputing() && !plot.data().points.isEmpty());
        for (const app::PlotPoint& point : plot.data().points) {
            const double hidden = point.x > 1 ? rectangleAt(1, 1, 1) : 0;
            VERIFY_NEAR(point.exact.value_or(-1), std::max(0.0, rectangleAt(4, 4, point.x) - hidden), 1e-12);
        }
    }

    void whatIsInTheWayIsGivenInTheChosenMeasure() {
        // A disc overhead has the view factor R² / (R² + h²). The ball is below the horizon, and counts for
        // nothing.
        Driver user("{'id': 'N', 'type': 'disc', 'centre': [0, 0, 2], 'radius': 1}, "
                    "{'id': 'U', 'type': 'ball', 'centre': [0, 0, -4], 'radius': 1}, {'id': 'S', 'type': 'sky'}, "
                    "{'id': 'F', 'type': 'disc', 'centre': [0, 0, 3], 'radius': 3}");
        user.trigger("viewFactorMeasure");
        QCOMPARE(user.label("summary").simplified(),
                 "Unobstructed, F would be 0.5000000. 40.0 % of that is hidden by N.");
        QCOMPARE(user.termText("F₀") + u' ' + user.termText("−"), "0.5000000 0.2000000");
        user.trigger("projectedMeasure");
        QCOMPARE(user.termText("Ωₚ₀") + u' ' + user.termText("−"), "1.570796 sr 0.6283185 sr");
        user.trigger("viewFactorMeasure");
        user.window().workspace().document().select({{"S"}});
        QCOMPARE(user.termText("−"), "0.5000000");
    }

    void theMeasureReachesTheValuesMonteCarloAndThePlot() {
        Driver user(cone("A", 0, 90, 30));
        user.trigger("viewFactorMeasure");
        QCOMPARE(user.label("headline"), "0.2500000");
        QVERIFY(user.find<QWidget>("observer").isVisible());
        user.find<QTabWidget>("valuesTabs").setCurrentIndex(1);
        QTRY_VERIFY(user.termText("n").endsWith("of 1,000,000"));
        VERIFY_NEAR(user.readout("≈"), 0.25, 0.002);
        user.trigger("plot");
        auto& plot = user.find<app::PlotPanel>("plotPanel");
        QTRY_VERIFY(!plot.isComputing() && !plot.data().points.isEmpty());
        for (const app::PlotPoint& point : plot.data().points) {
            VERIFY_NEAR(point.exact.value_or(-1), std::pow(std::sin(std::min(point.x, 90.0) * pi / 180), 2), 1e-12);
        }
    }

    void aSolidFollowsThePointerAndOneUndoTakesItBack() {
        Driver user(wall);
        const QPointF start = user.inSpace({4, 0.9, -0.6});
        user.drag(start, start + QPointF(-20, -50));
        const Vec3 shift = solidIn(user, "W").centre - Vec3{4, 0, 0};
        VERIFY_NEAR(pixelsBetween(user.inSpace(Vec3{4, 0.9, -0.6} + shift), start + QPointF(-20, -50)), 0, 1);
        user.undo();
        QVERIFY(solidIn(user, "W").centre == (Vec3{4, 0, 0}));
        user.press(start);
        user.hover(start + QPointF(30, 0));
        user.key(Qt::Key_Escape);
        user.release();
        QVERIFY(solidIn(user, "W").centre == (Vec3{4, 0, 0}));
    }

    void anArrowMovesItAlongOneAxisAndCtrlSnaps() {
        Driver user(ball);
        const QPointF tip = user.handleInSpace({"B", Grip::Part::Arrow, 2});
        user.drag(tip, tip + user.inSpace({4, 0, 0.98}) - user.inSpace({4, 0, 0}) + QPointF(5, 0),
                  Qt::ControlModifier);
        QVERIFY(solidIn(user, "B").centre == (Vec3{4, 0, 1}));
        VERIFY_NEAR(user.headline(), ballAt(1, std::hypot(4, 1)), 1e-7);
    }

    void handlesResizeTurnAndRoll() {
        Driver user(wall);
        const QPointF middle = user.inSpace({4, 0, 0});
        const QPointF edge = user.handleInSpace({"W", Grip::Part::Size, 0});
        user.drag(edge, (edge + middle) / 2, Qt::ControlModifier);
        QVERIFY(solidIn(user, "W").size == (Vec3{1, 3, 0}));
        user.undo();
        for (const Grip::Part part : {Grip::Part::Tilt, Grip::Part::Roll}) {
            const QPointF handle = user.handleInSpace({"W", part});
            user.drag(handle, handle + QPointF(0, -25));
            const app::SolidShape turned = solidIn(user, "W");
            QVERIFY(turned.centre == (Vec3{4, 0, 0}));
            QCOMPARE(std::abs(app::directionOf(turned.axis).vector().z) > 0.1, part == Grip::Part::Tilt);
            QVERIFY(user.handleInSpace({"W", part}).y() < handle.y() - 5);
            user.undo();
        }
    }

    void theObserverDragsAndWithCtrlSitsOnASurface() {
        Driver user(block + ',' + wall);
        const QPointF start = user.inSpace({});
        user.drag(start, start + QPointF(10, -40));
        VERIFY_NEAR(pixelsBetween(user.inSpace(observerIn(user)), start + QPointF(10, -40)), 0, 1);
        QVERIFY(user.find<QPushButton>("observer").isChecked());
        QCOMPARE(user.label("title"), "W");
        user.type("rounding", "1e-6");
        user.drag(user.inSpace(observerIn(user)), user.inSpace({1.5, -0.5, -1}), Qt::ControlModifier);
        QCOMPARE(user.number("rounding"), 1e-6);
        QCOMPARE(observerIn(user).x, 1.5);
        QVERIFY(app::observerOf(user.scene()).normal.vector() == (Vec3{-1, 0, 0}));
        VERIFY_NEAR(user.window().workspace().measured().sight().seen(0).solidAngle.value, 2 * pi, 1e-12);
    }

    void aPatchOnTheSphereSwingsItsSolidRoundTheObserver() {
        Driver user(ball);
        user.drag(user.at(0, 0), user.at(30, 20));
        const Vec3 centre = solidIn(user, "B").centre;
        VERIFY_NEAR(norm(centre), 4, 0.01);
        VERIFY_NEAR(
            angleBetween(Direction::along(centre), Direction({Angle::degrees(30), Angle::degrees(20)})).inDegrees(),
            0, 0.5);
    }

    void theViewTurnsZoomsAndTakesTheWholeWidth() {
        Driver user(ball);
        const auto viewpoint = [&] { return user.window().spaceController().camera().viewpoint(); };
        const QPointF empty = user.viewOrigin("spaceView") + QPointF(20, 20);
        const app::SpaceViewpoint before = viewpoint();
        user.drag(empty, empty + QPointF(60, 0));
        QVERIFY(viewpoint().lookFrom.lon != before.lookFrom.lon);
        user.wheel(user.inSpace({4, 0, 0}), 3);
        QVERIFY(viewpoint().reach < 0.6 * before.reach && !user.window().isWindowModified());
        user.key(Qt::Key_Home);
        QVERIFY(viewpoint() == before);
        user.key(Qt::Key_1);
        QVERIFY(!user.find<QWidget>("sphereView").isVisible());
        user.key(Qt::Key_P);
        QVERIFY(user.find<QWidget>("sphereView").hasFocus());
    }

    void twoViewsFitInANarrowWindow() {
        Driver user(ball);
        const auto areaOf = [&](const char* name) {
            return QRectF(user.viewOrigin(name), user.find<QWidget>(name).size());
        };
        for (const QSize size : {QSize(800, 480), QSize(900, 760)}) {
            user.window().resize(size);
            QTRY_COMPARE(user.window().size(), size);
            QTRY_VERIFY(!areaOf("spaceView").intersects(areaOf("sphereView")));
            QVERIFY(areaOf("viewArea").contains(areaOf("spaceView") | areaOf("sphereView")));
        }
        QVERIFY(areaOf("spaceView").bottom() <= areaOf("sphereView").top());
    }

    void theKeyboardReachesTheObserverAndTheHandles() {
        Driver user(ball);
        user.find<QWidget>("spaceView").setFocus(Qt::TabFocusReason);
        const auto tabTo = [&](const QString& words) {
            for (int stop = 0; stop < 12 && !user.label("statusLine").contains(words); ++stop) {
                user.key(Qt::Key_Tab);
            }
        };
        tabTo("Move the observer");
        user.key(Qt::Key_Up);
        QVERIFY(observerIn(user).z > 0);
        tabTo("Move B along z");
        user.key(Qt::Key_Down);
        QVERIFY(solidIn(user, "B").centre.z < 0 && solidIn(user, "B").centre.x == 4);
        tabTo("Resize B");
        user.key(Qt::Key_Right);
        user.key(Qt::Key_Up);
        QVERIFY(solidIn(user, "B").radius != 1);
    }

    void everyScaleIsFramed_data() {
        QTest::addColumn<QByteArray>("shapes");
        QTest::newRow("millimetres") << QByteArray(
            "{'id': 'A', 'type': 'disc', 'centre': [0, 0, '2 mm'], 'radius': '0.5 mm'}");
        QTest::newRow("street") << QByteArray(
            "{'id': 'A', 'type': 'box', 'centre': [0, 15, 10], 'size': [80, 10, 20]}, {'id': 'B', 'type': 'box', "
            "'centre': [0, -15, 10], 'size': [80, 10, 20]}");
        QTest::newRow("the Moon and a coin")
            << QByteArray("{'id': 'A', 'type': 'ball', 'centre': ['384400 km', 0, 0], 'radius': '1737 km'}, {'id': "
                          "'B', 'type': 'disc', 'centre': [2.6, 0, 0], 'axis': [1, 0, 0], 'radius': '11 mm'}");
    }

    void everyScaleIsFramed() {
        QFETCH(const QByteArray, shapes);
        Driver user(shapes);
        const QRectF view(user.viewOrigin("spaceView"), user.find<QWidget>("spaceView").size());
        QVERIFY(view.contains(user.inSpace({})));
        for (const app::Shape& shape : user.scene().shapes) {
            const QPointF middle = user.inSpace(solidIn(user, shape.id).centre);
            QVERIFY(view.contains(middle) && pixelsBetween(middle, user.inSpace({})) > 40);
        }
    }

    void openGlThePainterAndSvgDrawTheSamePicture_data() {
        QTest::addColumn<QString>("command");
        QTest::newRow("in perspective") << "reset";
        QTest::newRow("parallel") << "perspective";
    }

    void openGlThePainterAndSvgDrawTheSamePicture() {
        QFETCH(const QString, command);
        const QByteArray shapes = block +
                                  ", {'id': 'T', 'type': 'cylinder', 'centre': [3, 1, 0], 'radius': 0.6, "
                                  "'innerRadius': 0.3, 'length': 2}, " +
                                  ball;
        QImage painted;
        {
            Driver plain(shapes, "none");
            plain.trigger(command);
            painted = plain.find<QWidget>("spaceView").grab().toImage();
        }
        Driver user(shapes);
        user.trigger(command);
        QImage blank = painted;
        blank.fill(Qt::white);
        QVERIFY(differenceOf(painted, blank) > 0.08);
        // The banner has taken some height, and both are centred.
        const auto drawn = [&] {
            const QImage whole = user.grabView("spaceView");
            return whole.copy(0, (whole.height() - painted.height()) / 2, painted.width(), painted.height());
        };
        QTRY_VERIFY2(differenceOf(drawn(), painted) < 0.02,
                     qPrintable(QString::number(differenceOf(drawn(), painted))));

        app::PictureOptions options{.size = {600, 450}, .legend = false, .projections = {app::Projection::Space}};
        const QImage picture = app::renderPicture(user.window().workspace().snapshot(), options);
        options.format = app::PictureFormat::Svg;
        QImage vector(options.size, QImage::Format_RGB32);
        QPainter painter(&vector);
        QSvgRenderer(app::pictureFile(user.window().workspace().snapshot(), options)).render(&painter);
        painter.end();
        VERIFY_NEAR(differenceOf(picture, vector), 0, 0.01);
    }

    void aTownOnAMapOpensWithTheObserverOnItsGround() {
        Driver user(ball);
        user.expectDialog([](QDialog& dialog) { dialog.accept(); });
        user.window().open(QFINDTESTDATA("data/meshes/town-in-utm.obj"));
        user.find<QPushButton>("observer").click();
        VERIFY_NEAR(user.number("x"), 391'210, 20);
        VERIFY_NEAR(user.number("y"), 5'819'400, 15);
        VERIFY_NEAR(user.number("z"), 35.5, 0);
        // Its numbers are whole, and it is 102 m across.
        QCOMPARE(user.field("rounding"), "0.0005 m");
        VERIFY_CONTAINS(user.label("summary"), "The sky view factor is");
        user.type("normalLat", "80");
        VERIFY_CONTAINS(user.label("summary"), "10° from upright");

        // The view is centred on the observer, so the ground beside them is in its middle.
        const app::SpaceCamera camera = user.window().spaceController().camera();
        const Vec3 ground{user.number("x") + 1, user.number("y") - 0.5, 34};
        app::SpaceController controller(user.window().workspace());
        controller.setViewSize(user.window().spaceController().viewSize());
        controller.setMenuPixel(camera.pixelOf(ground));
        QVERIFY(
            !user.window().workspace().document().edit("Stand", controller.standingAtMenu().value_or(app::Edit())));
        VERIFY_NEAR(user.number("x"), ground.x, 0.06);
        VERIFY_NEAR(user.number("z"), 35.5, 0);
        VERIFY_NEAR(user.number("normalLat"), 90, 0);

        user.type("rounding", "1 cm");
        user.type("z", "34.005");
        QVERIFY(user.window().workspace().measured().sight().whereaboutsIn(0) == Whereabouts::OnSurface);
    }

    void aMeshOpensOrIsImportedInTheUnitThatIsChosen() {
        Driver user(ball);
        app::writeSafely(user.path("square.obj"), squareObj);
        user.expectFileDialog(user.path("square.obj"));
        user.expectDialog([](QDialog& dialog) {
            dialog.findChild<QComboBox*>("meshUnit")->setCurrentText("cm");
            dialog.findChild<QComboBox*>("meshPlace")->setCurrentIndex(1);
            dialog.accept();
        });
        user.trigger("importMesh");
        QCOMPARE(user.label("title"), "square");
        QCOMPARE(user.label("headline"), "2.094395 sr");
        QCOMPARE(user.field("distance"), "0.005 m");
        user.undo();

        app::writeSafely(user.path("bad.obj"), squareObj + "f 1 2 9\n");
        user.expectMessage(QMessageBox::Ok);
        user.window().open(user.path("bad.obj"));
        VERIFY_CONTAINS(user.messages().join(u' '), "line 6");
        QVERIFY(user.scene().has("B"));

        user.expectDialog([](QDialog& dialog) { dialog.accept(); });
        user.window().open(user.path("square.obj"));
        QVERIFY(!user.scene().has("B") && user.scene().has("Sky"));
        VERIFY_NEAR(user.headline(), rectangleAt(1, 1, user.number("distance")), 1e-6);
    }
};

QTEST_MAIN(SpaceTest)
#include "space_test.moc"
