#include "io/safe_write.h"
#include "plot/plot_panel.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QTableView>

using namespace steradian;
using namespace steradian::test;

namespace {

double valueOf(Driver& user, const QString& id) {
    return user.window().workspace().measured().of(id).solidAngle.value().value;
}

void bind(Driver& user, const QString& field, const QString& text) {
    user.type(field, text);
    user.find<QPushButton>(field + "Create").click();
}

} // namespace

class VariablesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void oneSliderMovesTwoShapesAndIsUndoneSavedAndReopened() {
        Driver user(pair(cone("A", -40, 0, 30), cone("B", 40, 0, 10)));
        QVERIFY(!user.find<QWidget>("variablesSection").isVisible());
        user.type("halfAngle1", "a");
        VERIFY_CONTAINS(user.label("halfAngle1Refusal"), "no variable \"a\"");
        user.find<QPushButton>("halfAngle1Create").click();
        QCOMPARE(user.field("variable.a"), "30°");
        user.type("halfAngle2", "a/2");
        QCOMPARE(user.field("halfAngle2") + u' ' + user.label("halfAngle2Value"), "a/2 = 15°");

        auto& slider = user.find<QSlider>("variable.aSlider");
        const QPointF handle = user.pixelIn(slider, {7 + (slider.width() - 14) / 6.0, slider.height() / 2.0});
        user.press(handle);
        user.hover(handle + QPointF(10, 0));
        user.hover(handle + QPointF(30, 0));
        const double a = user.number("variable.a");
        QVERIFY(a > 45);
        VERIFY_NEAR(valueOf(user, "A"), capOf(a), 1e-14);
        VERIFY_NEAR(valueOf(user, "B"), capOf(a / 2), 1e-14);
        user.release();

        user.undo();
        VERIFY_NEAR(valueOf(user, "B"), capOf(15), 1e-14);
        user.trigger("redo");
        user.trigger("save");
        Driver reader;
        reader.window().open(user.path("given.steradian"));
        QVERIFY(reader.scene() == user.scene());
        reader.type("variable.a", "120");
        VERIFY_NEAR(valueOf(reader, "B"), pi, 1e-14);
    }

    void aNameTypedOnAVertexIsNoShortcut() {
        Driver user(R"({"id": "P", "type": "polygon", "vertices": [[1, 0, 0], [1, 1, 0], [1, 0, 1]]})");
        auto& table = user.find<QTableView>("vertexTable");
        user.click(user.pixelIn(*table.viewport(), table.visualRect(table.model()->index(2, 1)).center()));
        table.setFocus();
        for (const char letter : {'h', 'i', 's'}) {
            QTest::keyClick(user.window().windowHandle(), letter);
        }
        QCOMPARE(table.findChild<QLineEdit*>()->text(), "his");
        QCOMPARE(user.window().workspace().document().undoStack().count(), 0);
    }

    void thePlotFollowsItsVariablesNameAndRange() {
        Driver user(cone("A", 0, 0, 30));
        bind(user, "halfAngle", "a+b");
        user.trigger("plot");
        user.choose("plotQuantity", 1);
        user.type("variable.bName", "width");
        user.trigger("variable.widthRange");
        user.type("variable.widthFrom", "50");
        user.type("variable.widthTo", "70");
        QCOMPARE(user.find<QComboBox>("plotQuantity").currentText(), "width");
        QCOMPARE(user.field("plotFrom") + " to " + user.field("plotTo"), "50° to 70°");
    }

    void aDragChangesAVariableOrHoldsStillAndSaysWhy() {
        Driver user(cone("A", 0, 0, 30));
        bind(user, "halfAngle", "a");
        user.drag(user.at(30, 0), user.at(45, 0));
        QCOMPARE(user.field("variable.a"), "45°");

        user.type("lon", "a-45");
        user.drag(user.at(0, 0), user.at(20, 20));
        VERIFY_CONTAINS(user.label("statusLine"), "Longitude of A holds still, because it is a-45");
        QCOMPARE(user.field("lon") + user.label("lonValue") + user.field("lat"), "a-45= 0°20°");
    }

    void whatIsRefusedLeavesTheLastValidScene() {
        Driver user(cone("A", 0, 0, 30));
        bind(user, "halfAngle", "a");
        const app::Scene valid = user.scene();
        user.type("variable.a", "200");
        VERIFY_CONTAINS(user.label("variable.aRefusal"), "not 200° (A uses a = 200°)");
        user.type("variable.a", "a+1");
        VERIFY_CONTAINS(user.label("variable.aRefusal"), "a → a");
        user.key(Qt::Key_Escape);
        user.trigger("variable.aDelete");
        VERIFY_CONTAINS(user.label("variable.aRefusal"), "used in: Half-angle θ of A");
        QVERIFY(user.scene() == valid);

        user.type("variable.aName", "opening");
        QCOMPARE(user.field("halfAngle"), "opening");
        user.type("halfAngle", "25");
        QCOMPARE(user.field("variable.opening"), "25°");
        VERIFY_CONTAINS(user.label("statusLine"), "type = before the number");
        user.type("halfAngle", "=20");
        user.trigger("variable.openingDelete");
        QVERIFY(!user.find<QWidget>("variablesSection").isVisible());
    }

    void aVariableIsPlottedOverItsRange() {
        Driver user(cone("A", 0, 0, 30));
        bind(user, "halfAngle", "atan(1/d) rad");
        user.trigger("variable.dRange");
        user.type("variable.dTo", "8");
        user.trigger("plot");
        const auto& panel = user.find<app::PlotPanel>("plotPanel");
        QCOMPARE(user.find<QComboBox>("plotQuantity").currentText(), "d");
        QTRY_VERIFY(!panel.isComputing() && !panel.data().points.isEmpty());
        VERIFY_NEAR(panel.data().points.last().exact.value(), discAt(8), 1e-14);
    }

    void aCrystalIsPlacedByItsGap() {
        Driver user;
        user.trigger("new");
        user.trigger("cylinder");
        user.type("gap", "10 cm");
        user.type("diameter", "3 in");
        user.type("length", "3 in");
        QCOMPARE(user.field("gap") + ", " + user.field("diameter"), "10 cm, 3 in");
        VERIFY_NEAR(user.headline(), discAt(10 / 3.81), 1e-6);

        bind(user, "gap", "d cm");
        QCOMPARE(user.field("variable.d"), "10 cm");
        user.trigger("variable.dUnits");
        user.type("variable.dUncertainty", "2 mm");
        user.choose("variable.dUnit", 1 + static_cast<int>(app::LengthUnit::Millimetres));
        QCOMPARE(user.field("variable.d") + u' ' + user.label("variable.dValue"), "100 mm ± 2");
        VERIFY_NEAR(valueOf(user, user.scene().shapes.first().id), discAt(10 / 3.81), 1e-12);

        user.find<QPushButton>("observer").click();
        user.type("name", "Source");
        QCOMPARE(user.scene().observer.displayName(), "Source");
    }

    void aNewDiscOrShortCylinderHasTheGapThatIsTyped() {
        for (const QString kind : {"disc", "cylinder"}) {
            Driver user;
            user.trigger("new");
            user.trigger(kind);
            user.type("radius", "1 cm");
            if (kind == u"cylinder") {
                user.type("length", "1 cm");
            }
            user.type("gap", "3 cm");
            VERIFY_NEAR(user.headline(), discAt(3), 1e-6);
        }
    }

    void anUprightRectangleHasAWidthAndAHeight() {
        Driver user("{'id': 'R', 'type': 'rectangle', 'centre': [4, 0, 0], 'axis': [1, 0, 0], 'size': [2, 3]}");
        const auto nameOfX = [&] { return user.find<QLineEdit>("sizeX").accessibleName(); };
        QCOMPARE(nameOfX(), "Height of R");
        user.type("roll", "90");
        QCOMPARE(nameOfX(), "Width of R");
        user.type("axisLat", "90");
        QCOMPARE(nameOfX(), "Size x of R");
    }

    void aVertexTakesAVariable() {
        Driver user(octant);
        auto& table = user.find<QTableView>("vertexTable");
        table.setCurrentIndex(table.model()->index(1, 0));
        table.edit(table.currentIndex());
        Driver::typeInFocus("w");
        user.find<QPushButton>("vertexCreate").click();
        user.type("variable.w", "45");
        VERIFY_NEAR(user.headline(), pi / 4, 1e-6);
        QCOMPARE(table.model()->index(1, 0).data(), "w = 45°");
    }

    void aCurvesFormulaTakesAVariable() {
        Driver user(disc);
        user.expectDialog([](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QLineEdit*>("z1"), "k*");
            dialog.findChild<QPushButton*>("defineVariable")->click();
            dialog.accept();
        });
        user.find<QPushButton>("editFormula").click();
        user.type("variable.k", "1.5");
        VERIFY_NEAR(user.headline(), discAt(3), 1e-7);
    }

    void aLessonShowsChecksAndSetsAVariable() {
        Driver user;
        app::writeSafely(
            user.path("a.steradian-lesson"),
            QByteArray("{'format': 'steradian-lesson', 'version': 1, 'title': 'T', 'steps': [{'title': 'S', "
                       "'text': 'It is {{2*a}}.', "
                       "'scene': {'variables': {'a': 10}, 'shapes': [{'id': 'A', 'type': 'cone', 'axis': [1, 0, "
                       "0], 'halfAngle': '2*a'}]}, 'plot': {'shape': 'A', 'against': 'a'}, "
                       "'task': {'text': 'Go', 'checks': [{'value': 'A', 'equals': 'pi', 'within': 0.01}], "
                       "'solution': {'a': 30}}}]}")
                .replace('\'', '"'));
        user.window().open(user.path("a.steradian-lesson"));
        QVERIFY(user.find<QSlider>("variable.aSlider").isVisible());
        user.trigger("solveStep");
        VERIFY_CONTAINS(user.label("stepText"), "It is 60.");
        VERIFY_CONTAINS(user.label("taskText"), "Done");
    }
};

QTEST_MAIN(VariablesTest)
#include "variables_test.moc"
