#include "presenters/working_builder.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "ui/working/symbol_view.h"
#include "working/equations.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QProgressBar>
#include <QPushButton>
#include <QTabWidget>
#include <QToolButton>

using namespace steradian;
using namespace steradian::test;

namespace {

QByteArray cones(double first, double second, double alpha) {
    return pair(cone("A", 0, 0, first), cone("B", alpha, 0, second));
}

QStringList litLabels(Driver& user) {
    QStringList texts;
    for (const app::Sprite& sprite : user.window().controller().frame().drawing.sprites) {
        if (sprite.glyph.isText() && sprite.glyph.emphasised) {
            texts << sprite.glyph.text;
        }
    }
    return texts;
}

} // namespace

class WorkingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void eachPictureIsOfItsEquation() {
        const QJsonObject& entries = app::equationEntries();
        QVERIFY(entries.size() > 20);
        for (const QString& key : entries.keys()) {
            VERIFY_CONTAINS(app::equationNamed(key).svg,
                            "<desc>" + entries[key]["tex"].toString().toHtmlEscaped() + "</desc>");
        }
    }

    void eachCaseShowsItsEquations_data() {
        QTest::addColumn<QByteArray>("shapes");
        QTest::addColumn<QString>("numbers");
        QTest::addColumn<QString>("note");
        const auto row = [](const char* name, const QByteArray& shapes, const QString& numbers,
                            const QString& note = {}) { QTest::newRow(name) << shapes << numbers << note; };
        row("cone", cone("A", 0, 0, 30), "9");
        row("pinhole", cone("A", 0, 0, 1e-7), "9", "Eq 9 gives 0 sr");
        row("segment", cone("A", 0, 0, 40) + ", {'id': 'S', 'type': 'segment', 'of': ['A'], 'gamma': 10}",
            "35 39 41");
        row("general", cones(40, 30, 35), "45 44");
        row("arcseconds", cones(1 / 3600.0, 1 / 3600.0, 1 / 3600.0), "45 44", "Eq 45 gives");
        row("apart", cones(10, 10, 50), "51 54");
        row("inside", cones(40, 10, 5), "51 53");
        row("inverted", cones(120, 30, 110), "52 45 44");
        row("both inverted", cones(120, 130, 60), "52 45 44");
        row("co-directed", cones(40, 30, 0), "53");
        row("counter-directed", cones(140, 130, 180), "54");
        row("narrow", cones(0.1, 40, 39.95), "55 45 44", "wrong sign");
        row("hemispheres", cones(90, 90, 60), "56");
        row("one hemisphere", cones(30, 90, 80), "57 45");
        row("octant", octant, "21 18 25 27", "Eq 25 gives 7.853982 sr");
        row("cube face", polygon("[1, -1, 1], [1, 1, 1], [-1, 1, 1], [-1, -1, 1]"), "21 18 25",
            "Eq 25 gives 8.377580 sr");
        row("disc", disc, "3 15 1");
    }

    void eachCaseShowsItsEquations() {
        QFETCH(const QByteArray, shapes);
        QFETCH(const QString, note);
        Driver user(shapes);
        const app::Workspace& workspace = user.window().workspace();
        QStringList numbers;
        for (const app::WorkingLine& line : app::workingOf(workspace.snapshot(), *workspace.currentShape())) {
            if (const auto* use = std::get_if<app::EquationUse>(&line)) {
                numbers << app::equationNamed(use->key).number;
                VERIFY_CONTAINS(user.panelText(), "Equation " + numbers.last());
            }
        }
        numbers.removeDuplicates();
        QTEST(numbers.join(u' '), "numbers");
        QCOMPARE(user.panelText().contains("As printed"), !note.isEmpty());
        VERIFY_CONTAINS(user.panelText(), note);
        if (!note.isEmpty()) {
            QVERIFY(!user.find<QWidget>("noteText").isVisible());
            user.find<QToolButton>("noteButton").click();
            QVERIFY(user.find<QWidget>("noteText").isVisible());
        }
    }

    void eq25IsSaidToUnderflowOnlyWhereItDoes() {
        // Each factor's size is the product of the sines of two edges, and these edges are almost right angles.
        const auto zigzag = [](double latitude) {
            QByteArrayList vertices;
            for (int vertex = 0; vertex < 2400; ++vertex) {
                vertices << "{'lon': " + QByteArray::number(0.15 * vertex) +
                                ", 'lat': " + QByteArray::number(vertex % 2 == 0 ? latitude : -latitude) + "}";
            }
            return polygon(vertices.join(','));
        };
        QVERIFY(!Driver(zigzag(45)).panelText().contains("underflows"));
        VERIFY_CONTAINS(Driver(zigzag(1)).panelText(), "underflows");
    }

    void theCubeFaceHasTheTermsOfEq29() {
        Driver user(polygon("[1, -1, 1], [1, 1, 1], [-1, 1, 1], [-1, -1, 1]"));
        const QStringList expected{"2", "−0.3333", "0.3333", "0.3333", "0.7698", "60.00°"};
        for (int column = 0; column < expected.size(); ++column) {
            QCOMPARE(user.cell(1, column), expected[column]);
        }
        VERIFY_NEAR(user.readout("arg"), 4 * pi / 3, 1e-6);
    }

    void hoveringASymbolLightsItsMarkEvenIfItIsSwitchedOff() {
        Driver user(cones(40, 30, 35));
        user.trigger("gamma");
        QVERIFY(!user.sphereLabels().contains("γ₁"));
        for (auto* equation : user.window().findChildren<app::EquationView*>()) {
            for (const app::SymbolView::Spot& spot : equation->spots()) {
                if (spot.symbol == app::Symbol{"gamma", "A"}) {
                    user.hover(user.pixelIn(*equation, spot.area.center()));
                }
            }
        }
        QCOMPARE(litLabels(user), {"γ₁"});
        user.hover(user.emptySpace());
        QCOMPARE(litLabels(user), {});
    }

    void hoveringAMarkLightsItsSymbols() {
        Driver user(cones(40, 30, 35));
        const std::vector<app::Sprite> sprites = user.window().controller().frame().drawing.sprites;
        const auto label =
            std::find_if(sprites.begin(), sprites.end(), [](const auto& each) { return each.glyph.text == "θ₂"; });
        const QImage before = user.find<QWidget>("workingView").grab().toImage();
        user.hover(user.viewOrigin() + label->position);
        QVERIFY(user.window().workspace().display().highlight() == (app::Symbol{"theta", "B"}));
        QVERIFY(user.find<QWidget>("workingView").grab().toImage() != before);
    }

    void theWorkingAndTheValuesCopyAsLatexWithNamesEscaped() {
        Driver user(cones(90, 90, 60));
        user.type("name", "50% \\input{x}_$");
        for (const char* action : {"copyLatex", "copyWorking"}) {
            user.trigger(action);
            VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "50\\% \\textbackslash{}input\\{x\\}\\_\\$");
            VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "4.188790 sr");
        }
        VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "{\\Omega} = 2\\,(\\pi - {\\alpha}) \\tag{56}");
    }

    void monteCarloConvergesAndFollowsTheScene() {
        Driver user(cone("A", 0, 0, 60));
        user.find<QTabWidget>("valuesTabs").setCurrentIndex(1);
        QTRY_VERIFY_WITH_TIMEOUT(user.termText("n").endsWith("of 1,000,000"), 30'000);
        VERIFY_NEAR(user.readout("≈"), pi, 4 * 0.0054);
        VERIFY_CONTAINS(user.termText("≈"), "± 0.0054 sr");
        const QList<app::Sample> samples = user.window().workspace().display().samples();
        QCOMPARE(user.window().controller().frame().figure.specks.size(), 3000U);
        QVERIFY(std::all_of(samples.begin(), samples.end(),
                            [](const auto& each) { return each.isHit == (each.place.vector().x > 0.5); }));

        user.type("halfAngle", "1e-6");
        QTRY_COMPARE(user.termText("≈"), "below 0.000038 sr (95% sure)");
        user.find<QTabWidget>("valuesTabs").setCurrentIndex(0);
        QVERIFY(user.window().workspace().display().samples().empty());
    }

    void aLongRunCanBeStopped() {
        Driver user(octant);
        user.find<QTabWidget>("valuesTabs").setCurrentIndex(1);
        user.choose("monteCarloPoints", 8);
        QTRY_VERIFY(user.readout("n") > 0);
        user.find<QPushButton>("monteCarloButton").click();
        const QString stoppedAt = user.termText("n");
        QTest::qWait(200);
        QCOMPARE(user.termText("n"), stoppedAt);
        QCOMPARE(user.find<QPushButton>("monteCarloButton").text(), "Run");
    }
    void aScrollBarThatComesAndGoesCannotTrapTheLayout() {
        Driver user(cone("A", -125, -22, 140) + "," + cone("B", 12, 18, 30) +
                    ", {'id': 'I', 'type': 'intersection', 'of': ['A', 'B']}");
        const QList<app::EquationView*> equations = user.window().findChildren<app::EquationView*>();
        QVERIFY(equations.size() > 2);
        for (app::EquationView* equation : equations) {
            const int height = equation->height();
            equation->resize(120, height);
            QCOMPARE(equation->height(), height);
        }
    }
};

QTEST_MAIN(WorkingTest)
#include "working_test.moc"
