#include "background/background.h"
#include "io/safe_write.h"
#include "io/scene/scene_file.h"
#include "plot/axis_ticks.h"
#include "plot/plot_export.h"
#include "plot/plot_panel.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/printed.h"
#include "support/scenes.h"
#include "text/files.h"
#include "ui/commands/plot_commands.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QGraphicsView>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSvgRenderer>
#include <QThreadPool>

using namespace steradian;
using namespace steradian::test;

namespace {

QByteArray exported(Driver& user, const QString& action, const QString& name) {
    user.expectFileDialog(user.path(name));
    user.trigger(action);
    return app::readBytes(user.path(name));
}

QByteArray exportedPicture(Driver& user, const QString& name) {
    user.expectDialog([](QDialog& dialog) { dialog.accept(); });
    return exported(user, "plotPicture", name);
}

void setAxes(Driver& user, const app::PlotAxis& x, const app::PlotAxis& y) {
    user.expectDialog([=](QDialog& dialog) {
        for (const auto& [name, axis] : {std::pair(QString("x"), x), std::pair(QString("y"), y)}) {
            dialog.findChild<QLineEdit*>(name + "Title")->setText(axis.title);
            dialog.findChild<QCheckBox*>(name + "Logarithmic")->setChecked(axis.isLogarithmic);
        }
        dialog.accept();
    });
    user.find<QPushButton>("plotAxes").click();
}

/// The first and the last pixel of the longest level line in some rows of a picture.
std::pair<int, int> longestLineIn(const QImage& picture, int top, int bottom) {
    std::pair<int, int> longest;
    for (int y = top; y < bottom; ++y) {
        for (int x = 0, start = 0; x < picture.width(); ++x) {
            if (qGray(picture.pixel(x, y)) > 250) {
                start = x + 1;
            } else if (x - start > longest.second - longest.first) {
                longest = {start, x};
            }
        }
    }
    return longest;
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

    void stackedPlotsAreExportedWithTheirAxesInLine() {
        const app::PlotData data = computePlot(app::MeasuredScene(app::figureThree()),
                                               app::figureThreePlot(AngleUnit::Degrees), app::PlotQuality::Draft);
        const QImage picture = renderPlot(data, SolidAngleUnit::Steradians, {.size = {500, 900}});
        const auto [upperLeft, upperRight] = longestLineIn(picture, 0, 450);
        const auto [lowerLeft, lowerRight] = longestLineIn(picture, 450, 900);
        QVERIFY(upperRight - upperLeft > 300);
        VERIFY_NEAR(upperLeft, lowerLeft, 1);
        VERIFY_NEAR(upperRight, lowerRight, 1);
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
        const QByteArray svg = exportedPicture(user, "plot.svg");
        QVERIFY(QSvgRenderer(svg).isValid());
        VERIFY_CONTAINS(QString(svg), "&lt;b&gt;&amp;");
        const QImage image = QImage::fromData(exportedPicture(user, "plot.png"));
        int blue = 0;
        for (int y = 0; y < image.height(); ++y) {
            blue += image.pixelColor(image.width() / 3, y) == QColor(0x0072B2) ? 1 : 0;
        }
        QVERIFY(blue > 3);
    }

    void anExportedPlotIsALightColumnWhateverTheTheme() {
        Driver user(disc);
        user.trigger("darkTheme");
        user.trigger("plot");
        user.choose("plotQuantity", 1);
        exportedPicture(user, "plot.pdf");
        VERIFY_NEAR(pdfMillimetres(user.path("plot.pdf")).width(), 86, 0.001);
        const QByteArray svg = exportedPicture(user, "plot.svg");
        VERIFY_NEAR(svgFontPoints(svg, "3"), 8, 0.001);
        VERIFY_CONTAINS(QString(svg), ">Parameter h<");
        VERIFY_CONTAINS(QString(svg), ">Solid angle of K (sr)<");
        const QImage image = QImage::fromData(exportedPicture(user, "plot.png"));
        VERIFY_NEAR(1000.0 * image.width() / image.dotsPerMeterX(), 86, 0.05);
        QCOMPARE(image.pixelColor(image.width() - 9, 9), QColor(Qt::white));
        QVERIFY(user.find<QWidget>("valuesChart").grab().toImage().pixelColor(3, 3).lightness() < 60);
    }

    void aVariablesTitleHasTheUnitOfItsField() {
        Driver user;
        app::writeSafely(user.path("a.steradian"),
                         sceneFile("{'id': 'D', 'type': 'disc', 'centre': [0, 0, 'd'], 'radius': 1}",
                                   "'lengthUnit': 'cm', 'variables': {'d': 3},"));
        user.window().open(user.path("a.steradian"));
        user.trigger("plot");
        QCOMPARE(user.find<app::PlotPanel>("plotPanel").data().quantityTitle, "d (cm)");
    }

    void theSelectedShapesArePlottedTogether() {
        Driver user(cone("A", 0, 0, 30) + "," + cone("B", 90, 0, 60));
        app::Document& document = user.window().workspace().document();
        document.select({{"A"}});
        user.trigger("plot");
        document.select({{"A", "B"}});
        const QList<QByteArray> rows = exported(user, "plotCsv", "plot.csv").trimmed().split('\n');
        QVERIFY(rows[0].endsWith(",A (sr),B (sr)"));
        const QList<QByteArray> cells = rows[46].split(',');
        VERIFY_NEAR(cells[1].toDouble(), capOf(cells[0].toDouble()), 1e-13);
        VERIFY_NEAR(cells[2].toDouble(), capOf(60), 1e-13);
        const QString svg = exportedPicture(user, "plot.svg");
        VERIFY_CONTAINS(svg, ">B<");
        VERIFY_CONTAINS(svg, "stroke-dasharray=\"8,4\"");

        user.trigger("plot");
        user.trigger("delete");
        user.undo();
        document.select({{"B"}});
        user.trigger("plot");
        QCOMPARE(user.find<QComboBox>("plotShape").currentText(), "B");
    }

    void logarithmicAxesTakeOnlyPositiveValues() {
        Driver user(pair(cone("A", 0, 0, 20), cone("B", 30, 0, 20)));
        user.trigger("plot");
        setAxes(user, {true}, {true});
        QCOMPARE(user.field("plotFrom"), "1°");
        QTRY_VERIFY(user.label("plotMessage").contains("Values of 0 are left out"));
        user.type("plotFrom", "0");
        VERIFY_CONTAINS(user.label("plotMessage"), "must be positive");
    }

    void aLogarithmicAxisHasEqualRatios() {
        Driver user(disc);
        user.trigger("plot");
        user.choose("plotQuantity", 1);
        user.type("plotTo", "10000");
        setAxes(user, {true}, {true});
        const auto& panel = user.find<app::PlotPanel>("plotPanel");
        QTRY_VERIFY(!panel.isComputing() && panel.data().spec.xAxis.isLogarithmic);
        QCOMPARE(panel.data().points.size(), 181);
        QCOMPARE(panel.data().points[90].x, 100);
        VERIFY_CONTAINS(QString(exportedPicture(user, "plot.svg")), "10⁻⁶");
        auto& chart = user.find<QGraphicsView>("valuesChart");
        user.click(user.pixelIn(chart, chart.rect().center()));
        VERIFY_NEAR(std::log10(user.number("parameters.h")), 2, 0.5);
    }

    void aPlotIsComputingUntilItHasItsData() {
        Driver user(disc);
        user.trigger("plot");
        const auto& panel = user.find<app::PlotPanel>("plotPanel");
        QTRY_VERIFY(!panel.isComputing());
        user.window().workspace().display().setMeasure(app::Measure::ViewFactor);
        // As on a busy machine: the worker has ended, and the window has yet to hear of it.
        app::Background::pool().waitForDone();
        QVERIFY(panel.isComputing() && panel.data().spec.measure == app::Measure::SolidAngle);
        QTRY_VERIFY(!panel.isComputing());
        QCOMPARE(panel.data().spec.measure, app::Measure::ViewFactor);
    }

    void playingKeepsAnEvenPaceAlongALogarithmicAxis() {
        const app::PlotSpec spec{.sweep = {{}, 1, 1000}, .xAxis = {true}};
        VERIFY_NEAR(spec.shareOfAxis(10), 1 / 3.0, 1e-15);
        QCOMPARE(spec.shareOfAxis(-4), 0);
        VERIFY_NEAR(spec.valueOnAxis(2, 4), 100, 1e-12);
    }

    void logarithmicTicksAreRound_data() {
        QTest::addColumn<double>("low");
        QTest::addColumn<double>("high");
        QTest::addColumn<QString>("labels");
        QTest::newRow("under a decade") << 2.0 << 6.0 << "2 3 4 5 6";
        QTest::newRow("two decades") << 0.1 << 10.0 << "0.1 0.2 0.5 1 2 5 10";
        QTest::newRow("four decades") << 1.0 << 1e4 << "1 10 100 1000 10000";
        QTest::newRow("many") << 1e-12 << 10.0 << "10⁻¹² 10⁻¹⁰ 10⁻⁸ 10⁻⁶ 10⁻⁴ 10⁻² 10⁰";
    }

    void logarithmicTicksAreRound() {
        QFETCH(const double, low);
        QFETCH(const double, high);
        QStringList labels;
        for (const app::Tick& tick : app::logarithmicTicks(std::log10(low), std::log10(high), 7)) {
            labels << tick.label;
        }
        QTEST(labels.join(u' '), "labels");
    }

    void smallTicksAreWrittenAsPowersOfTen() {
        QStringList labels;
        for (const app::Tick& tick : app::linearTicks(-1e-5, 1e-5, 4.5)) {
            labels << tick.label;
        }
        QCOMPARE(labels.join(u' '), "−1×10⁻⁵ −5×10⁻⁶ 0 5×10⁻⁶ 1×10⁻⁵");
    }

    void shapesScalesAndTitlesAreSavedWithTheScene() {
        Driver user(cone("A", 0, 0, 30) + "," + cone("B", 90, 0, 60));
        user.window().workspace().document().select({{"A", "B"}});
        user.trigger("plot");
        const app::PlotAxis x{true, "<i>θ</i> & \"more\""};
        const app::PlotAxis y{true, "Acceptance"};
        setAxes(user, x, y);
        VERIFY_CONTAINS(QString(exportedPicture(user, "plot.svg")), "&lt;i&gt;");
        user.trigger("save");

        Driver reader;
        reader.window().open(user.path("given.steradian"));
        const app::PlotSpec spec = reader.find<app::PlotPanel>("plotPanel").spec().value_or(app::PlotSpec());
        QCOMPARE(spec.shapes(), QStringList({"A", "B"}));
        QVERIFY(spec.xAxis == x && spec.yAxis == y);
        reader.choose("plotQuantity", 1);
        QVERIFY(reader.window().workspace().view().plot.value_or(spec).xAxis.title.isEmpty());
    }

    void aPlotsKeysAreChecked_data() {
        QTest::addColumn<QByteArray>("keys");
        QTest::addColumn<QString>("message");
        QTest::newRow("log from 0") << QByteArray("'logX': true") << "positive";
        QTest::newRow("no such shape") << QByteArray("'otherShapes': ['Z']") << "otherShapes";
        QTest::newRow("title") << QByteArray("'yTitle': 3") << "yTitle";
    }

    void aPlotsKeysAreChecked() {
        QFETCH(const QByteArray, keys);
        QFETCH(const QString, message);
        const QByteArray view = "'view': {'plot': {'shape': 'A', 'against': 'A.halfAngle', " + keys + "}},";
        VERIFY_CONTAINS(sentencesOf(app::parseFile(sceneFile(cone("A", 0, 0, 30), view), "a").warnings).join(u' '),
                        message);
    }

    void aFamilyHasACurveForEachValueAndIsSaved() {
        Driver user("{'id': 'D', 'type': 'disc', 'centre': [0, 0, 2], 'radius': 1}");
        user.trigger("plot");
        user.choose("plotQuantity", user.find<QComboBox>("plotQuantity").findText("Distance", Qt::MatchStartsWith));
        user.choose("plotFamily", user.find<QComboBox>("plotFamily").findText("Radius", Qt::MatchStartsWith));
        user.type("plotFamilyValues", "50, 50 cm");
        VERIFY_CONTAINS(user.label("plotMessage"), "must all differ");
        user.type("plotFamilyValues", "50, 150 cm");
        const QList<QByteArray> rows = exported(user, "plotCsv", "plot.csv").trimmed().split('\n');
        VERIFY_CONTAINS(QString(rows[0]), "D with Radius = 0.5 m (sr),D with Radius = 1.5 m (sr)");
        const QList<QByteArray> last = rows.last().split(',');
        VERIFY_NEAR(last[2].toDouble(), capOf(std::atan(1.5 / last[0].toDouble()) * 180 / pi), 1e-13);
        VERIFY_CONTAINS(QString(exportedPicture(user, "plot.svg")), "Radius = 1.5 m");
        user.trigger("save");
        const app::PlotSpec saved =
            app::parseFile(app::readBytes(user.path("given.steradian")), "a").view.plot.value_or(app::PlotSpec());
        QCOMPARE(saved.family.value_or(app::PlotFamily()).values, QList({0.5, 1.5}));
    }

    void aWantedValueIsSolvedForAndMarked() {
        Driver user("{'id': 'D', 'type': 'disc', 'centre': [0, 0, 2], 'radius': 1}");
        QVERIFY(user.find<QWidget>("solveView").isHidden());
        user.click(user.pixelIn(user.find<QWidget>("headline"), {20, 20}));
        user.typeKeys("five\n");
        VERIFY_CONTAINS(user.label("solveMessage"), "five");
        user.type("solveWanted", "0.01%");
        user.choose("solveQuantity", user.find<QComboBox>("solveQuantity").findText("z of D", Qt::MatchEndsWith));
        QTRY_VERIFY(user.label("solveMessage").contains("2 solutions")); // Both are far outside the first range.
        user.trigger("plot");
        const app::Sweep sweep = user.find<app::PlotPanel>("plotPanel").spec().value_or(app::PlotSpec()).sweep;
        QVERIFY(sweep.quantity.key == "z" && sweep.from < -50 && sweep.to > 50);

        const double before = user.headline();
        user.click(user.pixelIn(user.find<QWidget>("solution1"), {20, 10}));
        VERIFY_NEAR(user.headline(), 4e-4 * pi, 1e-9);
        VERIFY_NEAR(app::valueOf(user.scene(), sweep.quantity, {}).value, -0.9998 / (2 * std::sqrt(0.9999e-4)),
                    1e-11);
        QCOMPARE(user.window().workspace().document().undoStack().count(), 1);
        user.undo();
        QCOMPARE(user.headline(), before);
        user.type("solveTo", "3");
        user.type("solveFrom", "1");
        QTRY_VERIFY(user.label("solveMessage").contains("no solution from 1 m to 3 m"));
        user.trigger("new");
        QVERIFY(user.find<QWidget>("solveView").isHidden());
    }

    void theGapForFivePercentIsFoundWithItsUncertainty() {
        Driver user;
        user.trigger("new");
        user.trigger("cylinder");
        user.type("diameter", "3 in ± 1 mm");
        user.type("length", "3 in");
        user.click(user.pixelIn(user.find<QWidget>("headline"), {20, 20}));
        user.typeKeys("5%\n");
        QTRY_VERIFY(user.label("solveMessage").contains("Click it"));
        // The face subtends a cone whose cosine is 0.9, so the gap and its uncertainty are in proportion to the
        // radius.
        const double gap = 0.0381 * 0.9 / std::sqrt(0.19);
        auto& solution = user.find<QPushButton>("solution1");
        QCOMPARE(solution.text(), QString::asprintf("%.4f ± %.4f m", gap, gap * 0.5 / 38.1));
        user.click(user.pixelIn(solution, {20, 10}));
        const app::Quantity quantity = app::quantityNamed(user.scene(), user.scene().shapes.first().id + ".gap");
        VERIFY_NEAR(app::valueOf(user.scene(), quantity, {}).value, gap, 1e-14);
        QTRY_COMPARE(user.label("headline"), "0.628 ± 0.014 sr"); // 2π × 0.9 × 0.19 × 0.5 / 38.1
        QCOMPARE(user.termText("±"), "0.014 sr");
    }

    void theWindowPlotsAgainstACountThatIsNoVariable() {
        Driver user;
        const QByteArray file =
            sceneFile("{'id': 'B', 'type': 'ball', 'centre': [5, 0, 0], 'radius': 1},"
                      "{'id': 'R', 'type': 'array', 'of': ['B'], 'count': 3, 'turn': 90}",
                      "'view': {'plot': {'shape': 'R', 'against': 'R.count', 'from': 1, 'to': 4}},")
                .replace("\"version\": 1", "\"version\": 3");
        const app::SceneFile opened = app::parseScene(file);
        app::ViewState view = opened.view;
        view.showsPlot = true;
        user.window().workspace().open(opened.measured, view);
        const app::Quantity count = quantityNamed(user.scene(), "R.count");
        QVERIFY(!user.window().workspace().document().edit("Count", [&](app::Scene& scene, app::Selection&) {
            setValueAndResolve(scene, count, 2, AngleUnit::Degrees);
        }));
        QVERIFY(user.window().findChild<QGraphicsView*>()->isVisible());
        QVERIFY(user.window().workspace().view().plot.value_or(app::PlotSpec()).sweep.quantity == count);
        VERIFY_NEAR(user.headline(), 2 * ballAt(1, 5), 1e-6);
    }

    void aCountIsPlottedOnlyAtWholeNumbers() {
        const QByteArray file = sceneFile("{'id': 'B', 'type': 'ball', 'centre': [5, 0, 0], 'radius': 3},"
                                          "{'id': 'R', 'type': 'array', 'of': ['B'], 'count': 'n', 'turn': 90}",
                                          "'variables': {'n': 2},")
                                    .replace("\"version\": 1", "\"version\": 3");
        const app::MeasuredScene measured = app::parseScene(file).measured;
        for (const char* name : {"n", "R.count"}) {
            const app::PlotData data = computePlot(measured, {"R", {quantityNamed(measured.scene(), name), 1, 4}});
            QCOMPARE(data.points.size(), 4);
            VERIFY_NEAR(data.points[2].exact.value_or(0), 3 * 2 * pi * (1 - 0.8), 1e-9);
            const QByteArray svg = plotFile(data, SolidAngleUnit::SquareDegrees,
                                            {.size = {700, 500}, .format = app::PictureFormat::Svg});
            QVERIFY(svg.contains(">3<") && !svg.contains(">1.5<"));
            QCOMPARE(svg.count("<circle"), 4);
        }
        QVERIFY(!blankPlot(measured.scene(), {"R", {quantityNamed(measured.scene(), "R.turn")}}).isOfCount);
    }

    void aMagnifiedPlotHasNoControls() {
        Driver user;
        auto* commands = user.window().findChild<app::PlotCommands*>();
        commands->setMagnification(1.5);
        user.trigger("plot");
        QVERIFY(user.find<QWidget>("valuesChart").isVisible() && !user.find<QWidget>("plotShape").isVisible());
        commands->setMagnification(1);
        QVERIFY(user.find<QWidget>("plotShape").isVisible());
    }
};

QTEST_MAIN(PlotTest)
#include "plot_test.moc"
