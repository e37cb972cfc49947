#include "io/safe_write.h"
#include "measure/background.h"
#include "plot/plot_panel.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGraphicsView>
#include <QLabel>
#include <QMessageBox>
#include <QSvgRenderer>

using namespace steradian;
using namespace steradian::test;

namespace {

QByteArray exported(Driver& user, const QString& action, const QString& name) {
    user.expectFileDialog(user.path(name));
    user.trigger(action);
    return app::readBytes(user.path(name));
}

} // namespace

class PlotTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void oneMenuChoiceGivesFigureThree() {
        Driver user;
        user.trigger("figureThree");
        VERIFY_NEAR(user.readout("Ω₁"), 0.6 * 4 * pi, 1e-6);
        VERIFY_NEAR(user.readout("Ω₂"), 0.2 * 4 * pi, 1e-6);
        QTRY_VERIFY(user.find<QWidget>("differencesChart").isVisible());

        const QList<QByteArray> rows = exported(user, "plotCsv", "plot.csv").trimmed().split('\n');
        QCOMPARE(rows[0], "\xEF\xBB\xBF"
                          "α between A and B (deg),A ∩ B (sr),linear (sr),estimate (sr),standardError (sr)");
        const double inner = (std::acos(-0.2) - std::acos(0.6)) * 180 / pi;
        const double outer = (std::acos(-0.2) + std::acos(0.6)) * 180 / pi;
        int checks = 0;
        for (const QByteArray& row : rows.mid(1)) {
            const QList<QByteArray> cells = row.split(',');
            VERIFY_NEAR(cells[2].toDouble(),
                        0.8 * pi * std::clamp((outer - cells[0].toDouble()) / (outer - inner), 0.0, 1.0), 1e-13);
            if (!cells[3].isEmpty()) {
                VERIFY_NEAR(cells[3].toDouble(), cells[1].toDouble(), 4 * cells[4].toDouble());
                ++checks;
            }
        }
        QCOMPARE(checks, 31);
    }

    void theMarkerAndTheSceneMoveEachOther() {
        Driver user(pair(cone("A", 0, 0, 90), cone("B", 60, 0, 90)));
        user.trigger("plot");
        auto& chart = user.find<QGraphicsView>("valuesChart");
        QTRY_VERIFY(!user.find<app::PlotPanel>("plotPanel").isComputing());
        const QPointF middle = user.pixelIn(chart, chart.rect().center());
        user.drag(middle, middle + QPointF(60, 0));
        QVERIFY(user.number("alpha") > 90);
        VERIFY_NEAR(user.headline(), 2 * (pi - user.number("alpha") * pi / 180), 1e-6);
        const QImage before = chart.grab().toImage();
        user.undo();
        QCOMPARE(user.number("alpha"), 60);
        QVERIFY(chart.grab().toImage() != before);
    }

    void aCurvesParameterCanBePlottedAndAGapIsExplained() {
        Driver user(disc);
        user.trigger("plot");
        user.choose("plotQuantity", 1);
        const auto& panel = user.find<app::PlotPanel>("plotPanel");
        QTRY_VERIFY(!panel.isComputing() && panel.data().spec.sweep.quantity.keyText() == "h");
        QCOMPARE(panel.data().points.size(), 181);
        for (const app::PlotPoint& point : panel.data().points) {
            VERIFY_NEAR(point.exact.value(), discAt(point.x), 1e-12);
        }
        user.type("parameters.d", "1");
        user.type("plotFrom", "0");
        QTRY_VERIFY(user.label("plotMessage").contains("with K.h = 0"));
    }

    void anExportIsMeasuredWhileTheWindowPaintsAndOfTheSceneAsItWas() {
        Driver user(disc);
        user.trigger("plot");
        user.choose("plotQuantity", 1);
        user.choose("plotPoints", 5);
        app::Workspace& workspace = user.window().workspace();
        const QObject scope;
        connect(&app::Background::instance(), &app::Background::waitingChanged, &scope,
                [&] { workspace.open({}, {}); });
        const QByteArray lastRow = exported(user, "plotCsv", "plot.csv").trimmed().split('\n').last();
        QVERIFY(workspace.scene().shapes.isEmpty());
        VERIFY_NEAR(lastRow.split(',')[1].toDouble(), discAt(5), 1e-12);
    }

    void aCommandLetsGoOfTheMarker() {
        Driver user(cone("A", 0, 0, 30));
        user.trigger("plot");
        auto& chart = user.find<QGraphicsView>("valuesChart");
        QTRY_VERIFY(!user.find<app::PlotPanel>("plotPanel").isComputing());
        const QPointF middle = user.pixelIn(chart, chart.rect().center());
        user.press(middle);
        user.trigger("save");
        user.hover(middle + QPointF(60, 0));
        user.release();
        QVERIFY(user.number("halfAngle") > 60 && !user.window().isWindowModified());
    }

    void aShapesPlotComesBackWhenItIsSelectedAgain() {
        Driver user(disc);
        user.trigger("plot");
        user.choose("plotQuantity", 1);
        user.type("plotTo", "800000");
        user.trigger("cone");
        QCOMPARE(user.field("plotTo"), "180°");
        user.window().workspace().document().select({{"K"}});
        QCOMPARE(user.field("plotTo"), "800000");
    }

    void thePlotIsSavedWithTheScene() {
        Driver user(pair(cone("A", 0, 0, 40), cone("B", 30, 0, 20)));
        user.trigger("plot");
        user.choose("plotShape", 1);
        user.type("plotFrom", "12.5");
        user.choose("plotPoints", 2);
        user.find<QCheckBox>("plotNormalised").click();
        user.trigger("save");
        user.trigger("new");
        QVERIFY(!user.find<QWidget>("plotPanel").isVisible());

        for (const bool isShown : {true, false}) {
            Driver reader;
            reader.window().open(user.path("given.steradian"));
            QCOMPARE(reader.find<QWidget>("plotPanel").isVisible(), isShown);
            reader.trigger("plot");
            QCOMPARE(reader.find<QComboBox>("plotQuantity").currentText(), "Half-angle θ of B");
            QCOMPARE(reader.field("plotFrom"), "12.5°");
            QCOMPARE(reader.find<QComboBox>("plotPoints").currentText(), "1,000 points each");
            QVERIFY(reader.find<QCheckBox>("plotNormalised").isChecked());
            reader.trigger("save");
        }
    }

    void aPlotThatDoesNotFitLeavesItsSceneOpen() {
        Driver user;
        app::writeSafely(user.path("a.steradian"),
                         sceneFile(octant, "'view': {'plot': {'shape': 'Q', 'against': 'Q.lon'}},"));
        user.expectMessage(QMessageBox::Ok);
        user.window().open(user.path("a.steradian"));
        VERIFY_CONTAINS(user.messages().value(0), "view, plot, against");
        QCOMPARE(user.label("headline"), "1.570796 sr");
    }

    void thePlotExportsAsPictures() {
        Driver user(cone("A", 0, 0, 30));
        user.type("name", "<b>&");
        user.trigger("plot");
        const QByteArray svg = exported(user, "plotSvg", "plot.svg");
        QVERIFY(QSvgRenderer(svg).isValid());
        VERIFY_CONTAINS(QString(svg), "&lt;b&gt;&amp;");
        const QImage image = QImage::fromData(exported(user, "plotPng", "plot.png"));
        int blue = 0;
        for (int y = 0; y < image.height(); ++y) {
            blue += image.pixelColor(image.width() / 3, y) == QColor(0x0072B2) ? 1 : 0;
        }
        QVERIFY(blue > 3);
    }
};

QTEST_MAIN(PlotTest)
#include "plot_test.moc"
