#include "figure/space/colour_scale.h"
#include "io/safe_write.h"
#include "kinds/solid/solid.h"
#include "plot/plot_panel.h"
#include "scene/observer.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "support/textbook_factors.h"
#include "text/files.h"

#include <QAction>
#include <QClipboard>
#include <QDialog>
#include <QGuiApplication>
#include <QImageReader>
#include <QJsonDocument>
#include <QSpinBox>
#include <QTabWidget>

using namespace steradian;
using namespace steradian::test;

namespace {

const QByteArray facingDiscs = "{'id': 'D', 'type': 'disc', 'radius': 2, 'centre': [0, 0, 2]}, "
                               "{'id': 'S', 'type': 'disc', 'radius': 1, 'centre': [0, 0, 1]}";

void observeFromTheSmallDisc(Driver& user) {
    user.window().workspace().display().setMeasure(app::Measure::ViewFactor);
    user.trigger("observeSurface");
}

/// Counts the steps of a task: each is one command of a menu or one typed field.
class Newcomer : public Driver {
public:
    void command(const QString& action) {
        QVERIFY(find<QAction>(action).isVisible() && find<QAction>(action).isEnabled());
        trigger(action);
        ++steps;
    }

    void enter(const QString& name, const QString& text) {
        QVERIFY(find<QWidget>(name).isVisible());
        type(name, text);
        ++steps;
    }

    [[nodiscard]] bool hasFullMean() { return label("summary").startsWith("The mean over"); }

    int steps = 0;
};

/// From the floor of a room, which is `depth` across, to a strip along a whole wall between two heights.
double toStripOfWall(double depth, double edge, double bottom, double top) {
    return betweenPerpendicularRectangles(depth, top, edge) - betweenPerpendicularRectangles(depth, bottom, edge);
}

/// How many of the colours of a map's scale cover more of a picture than its colour bar alone would.
qsizetype mapColoursIn(const QImage& picture) {
    return std::ranges::count_if(app::scaleColours, [&](QRgb wanted) {
        int pixels = 0;
        for (int y = 0; y < picture.height(); y += 4) {
            for (int x = 0; x < picture.width(); x += 4) {
                const QRgb found = picture.pixel(x, y);
                const int distance = std::abs(qRed(found) - qRed(wanted)) +
                                     std::abs(qGreen(found) - qGreen(wanted)) +
                                     std::abs(qBlue(found) - qBlue(wanted));
                pixels += distance < 20 ? 16 : 0;
            }
        }
        return pixels > picture.width() * picture.height() / 1000;
    });
}

/// The large disc is the source, and the small one is a `gap` above it.
const QByteArray discsWithGap =
    "'variables': {'gap': {'value': 1, 'range': [0.5, 2]}}, 'observer': {'surface': ['S']}, "
    "'view': {'selected': ['D'], 'measure': 'view-factor', 'projection': 'space'}, "
    "'shapes': [{'id': 'S', 'type': 'disc', 'radius': 2}, "
    "{'id': 'D', 'type': 'disc', 'radius': 1, 'centre': [0, 0, 'gap']}]";

void openWritten(Driver& user, QByteArray json) {
    app::writeSafely(user.path("opened.steradian"), json.replace('\'', '"'));
    user.window().open(user.path("opened.steradian"));
}

void openDiscsWithGap(Driver& user) {
    openWritten(user, "{'format': 'steradian-scene', 'version': 3, " + discsWithGap + "}");
}

} // namespace

class MeansTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void aSceneWithoutSolidsOffersNoSource() {
        Driver user;
        for (const char* name : {"observeSurface", "observeVolume", "observePoint"}) {
            QVERIFY(!user.find<QAction>(name).isVisible());
        }
    }

    void severalSolidsShowTheirTotal() {
        Driver user;
        openWritten(user, "{'format': 'steradian-scene', 'version': 3, 'view': {'measure': 'view-factor'}, "
                          "'shapes': [{'id': 'S', 'type': 'disc', 'radius': 1, 'centre': [0, 0, -1]}, "
                          "{'id': 'G', 'type': 'disc', 'radius': 1, 'centre': [0, 0, 1], 'opaque': false}, "
                          "{'id': 'D', 'type': 'disc', 'radius': 4, 'centre': [0, 0, 2]}]}");
        QVERIFY(user.find<QWidget>("total").isHidden());
        app::Document& document = user.window().workspace().document();
        document.select({{"S"}});
        VERIFY_CONTAINS(user.label("belowHorizon"), "All of it lies below");
        document.select({{"G", "D"}});
        QVERIFY(user.find<QWidget>("belowHorizon").isHidden());
        VERIFY_CONTAINS(user.label("total"), "Total of 2 solids: 0.8");
        user.trigger("copyValues");
        VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "Total of 2 solids (selected)  0.8");

        document.select({{"S"}});
        user.trigger("observeSurface");
        document.select({{"G", "D"}});
        const auto shown = [&] { return user.label("total").section(u' ', -1).toDouble(); };
        QTRY_VERIFY_WITH_TIMEOUT(shown() > 0, 60'000);
        VERIFY_NEAR(shown(), betweenCoaxialDiscs(1, 4, 3), 2e-5);
    }

    void aSolidBecomesTheSourceInOneStep() {
        Driver user(facingDiscs);
        QVERIFY(!user.find<QAction>("observeVolume").isEnabled());
        observeFromTheSmallDisc(user);
        QTRY_COMPARE(user.label("summary").section(u'\n', 0, 0), "The mean over the surface of S.");
        QCOMPARE(user.label("title"), "D");
        const double lastDigit = std::pow(10, 2 - user.label("headline").size());
        QVERIFY(lastDigit < 2e-5);
        VERIFY_NEAR(user.headline(), betweenCoaxialDiscs(1, 2, 1), lastDigit / 2);
        VERIFY_NEAR(user.readout("F₂₁"), betweenCoaxialDiscs(2, 1, 1), 1e-5);
        VERIFY_CONTAINS(user.panelText(), "Discs on one axis");

        user.find<QTabWidget>("valuesTabs").setCurrentIndex(1);
        QTRY_VERIFY_WITH_TIMEOUT(user.termText("n").endsWith("of 1,000,000"), 60'000);
        VERIFY_NEAR(user.readout("≈"), betweenCoaxialDiscs(1, 2, 1), 0.002);

        user.choose("source", 0);
        QVERIFY(!user.scene().observer.source);
    }

    void aFilterPaperOnACrystalTakesSevenSteps() {
        Newcomer user;
        user.command("disc");
        user.enter("diameter", "47 mm");
        user.command("observeSurface");
        user.command("cylinder");
        user.enter("diameter", "3 in");
        user.enter("length", "3 in");
        user.enter("gap", "5 mm");
        QCOMPARE(user.steps, 7);
        QTRY_VERIFY(user.hasFullMean());
        VERIFY_NEAR(user.label("share").section(u' ', 0, 0).toDouble(), 42.3, 0.05);
        VERIFY_CONTAINS(user.label("share"), "% of the source's rays");
    }

    void aRoomsFloorToItsWindowTakesTenSteps() {
        Newcomer user;
        user.command("room");
        user.enter("sizeX", "4");
        user.enter("sizeY", "4");
        user.enter("sizeZ", "2.5");
        user.enter("z", "1.25");
        user.command("observeFloor");
        user.command("rectangle");
        user.enter("sizeX", "4");
        user.enter("sizeY", "1");
        user.enter("z", "1.5");
        QCOMPARE(user.steps, 10);
        QTRY_VERIFY(user.hasFullMean());
        VERIFY_NEAR(user.headline(), toStripOfWall(4, 4, 1, 2), 1e-5);
    }

    void aMapOfTheSkyOverACourtyardTakesFiveSteps() {
        Newcomer user;
        user.command("courtyard");
        user.enter("variable.length", "20");
        user.enter("variable.width", "12");
        user.enter("variable.height", "9");
        user.command("observeSurface");
        QCOMPARE(user.steps, 5);
        QTRY_VERIFY_WITH_TIMEOUT(user.hasFullMean(), 30'000);
        QCOMPARE(user.label("title"), "Sky");
        VERIFY_NEAR(user.headline(), betweenParallelRectangles({20, 12}, {20, 12}, 9), 1e-5);
        QTRY_VERIFY(mapColoursIn(user.grabView("spaceView")) >= 4);
    }

    void sheetsStartOnTheFacesOfATurnedRoomAndFaceIn() {
        Driver user;
        openWritten(user, "{'format': 'steradian-scene', 'version': 3, 'shapes': [{'id': 'H', 'type': 'box', "
                          "'size': [4, 4, 3], 'centre': [500000, 4000000, 70], 'axis': [1, 2, 9], 'roll': 25, "
                          "'side': 'back'}]}");
        user.trigger("observeFloor");
        user.trigger("observeFloor");
        QCOMPARE(user.scene().shapes.size(), 2);
        user.trigger("rectangle");
        user.type("sizeX", "4");
        user.type("sizeY", "1");
        QTRY_VERIFY(user.label("summary").startsWith("The mean over"));
        VERIFY_NEAR(user.headline(), toStripOfWall(4, 4, 1, 2), 1e-5);
        user.trigger("disc");
        const Vec3 middle = user.scene().shape("H").geometry.get<app::SolidShape>().centre;
        for (const char* id : {"R2", "D"}) {
            const Solid sheet = user.scene().shape(id).geometry.get<app::SolidShape>().solid();
            VERIFY_NEAR(dot(middle - sheet.centre, sheet.axis.vector()), 2, 1e-8);
        }
    }

    void aPlotEndsWithFullMeans() {
        Driver user;
        openDiscsWithGap(user);
        user.trigger("plot");
        const auto& panel = user.find<app::PlotPanel>("plotPanel");
        QTRY_VERIFY_WITH_TIMEOUT(!panel.isComputing(), 30'000);
        QCOMPARE(panel.data().quantityName, "gap");
        QCOMPARE(panel.data().points.size(), 49);
        const app::PlotData draft =
            computePlot(user.window().workspace().measured(), panel.data().spec, app::PlotQuality::Draft);
        for (qsizetype index = 0; index < 49; ++index) {
            const app::PlotPoint& point = panel.data().points[index];
            VERIFY_NEAR(point.exact.value_or(0), betweenCoaxialDiscs(2, 1, point.x), 1e-6);
            VERIFY_NEAR(draft.points[index].exact.value_or(0), betweenCoaxialDiscs(2, 1, point.x), 1e-2);
        }
    }

    void aLessonShowsAMeanAndSetsATaskOnIt() {
        Driver user;
        const QByteArray wanted = QByteArray::number(betweenCoaxialDiscs(2, 1, 2), 'g', 9);
        openWritten(user,
                    "{'format': 'steradian-lesson', 'version': 1, 'title': 'Discs', 'steps': [{'title': 'One', "
                    "'scene': {" +
                        discsWithGap +
                        "}, 'text': 'F is {{D.viewFactor}}.', 'task': {'text': 'Lower it.', "
                        "'checks': [{'value': 'D.viewFactor', 'equals': '" +
                        wanted +
                        "', 'within': 1e-5}], "
                        "'solution': {'gap': 2}}}]}");
        QCOMPARE(user.messages(), QStringList());
        VERIFY_CONTAINS(user.label("stepText"), QString::number(betweenCoaxialDiscs(2, 1, 1), 'g', 4));
        VERIFY_CONTAINS(user.label("taskText"), "Try it");
        user.type("variable.gap", "2");
        QTRY_VERIFY(user.label("taskText").contains("Done"));
        VERIFY_CONTAINS(user.label("stepText"), QString::number(betweenCoaxialDiscs(2, 1, 2), 'g', 4));
    }

    void eachFrameOfAnAnimationHasTheMap() {
        Driver user;
        openDiscsWithGap(user);
        user.answerOtherDialogs([](QDialog&) {});
        user.expectDialog([](QDialog& dialog) {
            dialog.findChild<QSpinBox*>("frames")->setValue(2);
            dialog.accept();
        });
        user.expectFileDialog(user.path("gap.gif"));
        user.trigger("exportAnimation");
        QImageReader gif(user.path("gap.gif"));
        QCOMPARE(gif.imageCount(), 2);
        for (QImage frame; gif.read(&frame);) {
            QVERIFY(mapColoursIn(frame) >= 4);
        }
    }

    void everyCopyAndExportOfValuesHasTheMean() {
        Driver user;
        openDiscsWithGap(user);
        const QString digits = QString::number(betweenCoaxialDiscs(2, 1, 1), 'f', 9).left(7);
        for (const char* action : {"copyValues", "copyCsv", "copyLatex", "copyWorking"}) {
            user.trigger(action);
            VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), digits);
        }
        for (const auto& [action, name] : {std::pair("exportCsv", "values.csv"), {"exportJson", "values.json"}}) {
            user.expectFileDialog(user.path(name));
            user.trigger(action);
            VERIFY_CONTAINS(QString(app::readBytes(user.path(name))), digits);
        }
    }

    void movingTheProbeKeepsTheMeans() {
        Driver user(facingDiscs);
        observeFromTheSmallDisc(user);
        app::Document& document = user.window().workspace().document();
        const app::MeasuredScene before = document.measured();
        VERIFY_CONTAINS(user.label("summary"), "From the probe: 0.8000000");
        document.edit("Move", [](app::Scene& scene, app::Selection&) { app::placeObserver(scene, {0.5, 0, 1}); });
        QCOMPARE(document.measured().means(), before.means());
        VERIFY_CONTAINS(user.label("summary"), "From the probe: 0.");
        QVERIFY(!user.label("summary").contains("0.8000000"));
    }

    void aCopyHasTheFullMeanAtOnce() {
        Driver user(facingDiscs);
        observeFromTheSmallDisc(user);
        user.trigger("copyJson");
        const QJsonValue disc = QJsonDocument::fromJson(QGuiApplication::clipboard()->text().toUtf8())["shapes"][0];
        VERIFY_NEAR(disc["viewFactor"].toDouble(), betweenCoaxialDiscs(1, 2, 1), 1e-6);
        QVERIFY(disc["projectedErrorBound"].toDouble() <= 1e-6 * pi);
    }

    void deletingTheSourceLeavesAPoint() {
        Driver user(facingDiscs);
        observeFromTheSmallDisc(user);
        user.window().workspace().document().select({{"S"}});
        user.trigger("delete");
        QCOMPARE(user.scene().shapes.size(), 1);
        QVERIFY(!user.scene().observer.source);
        user.trigger("undo");
        QVERIFY(user.scene().observer.hasInSource("S"));
    }
};

QTEST_MAIN(MeansTest)
#include "means_test.moc"
