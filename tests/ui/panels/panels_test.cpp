#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTableView>
#include <QToolBar>
#include <QTreeView>

using namespace steradian;
using namespace steradian::test;

namespace {

const QByteArray twoCones = pair(cone("A", -20, 0, 30), cone("B", 20, 0, 30));

} // namespace

class PanelsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void typedExpressionsSetACone() {
        Driver user(cone("A", 0, 0, 30));
        user.type("halfAngle", "pi/3 rad");
        QCOMPARE(user.label("headline"), "3.141593 sr");
        QCOMPARE(user.field("halfAngle"), "pi/3 rad");
        QCOMPARE(user.label("halfAngleValue"), "= 60°");
        user.type("halfAngle", "acos(0.6) rad");
        VERIFY_NEAR(user.headline(), 0.8 * pi, 1e-6);
        user.type("solidAngle", "2*pi");
        QCOMPARE(user.field("halfAngle"), "90°");
        user.type("lat", "12,5");
        QCOMPARE(user.field("lat"), "12.5°");
        user.undo();
        user.undo();
        VERIFY_NEAR(user.headline(), 0.8 * pi, 1e-6);
    }

    void aBadValueIsRefusedInPlace() {
        Driver user(cone("A", 0, 0, 60));
        user.type("halfAngle", "200");
        VERIFY_CONTAINS(user.label("halfAngleRefusal"), "from 0° to 180°");
        QVERIFY(user.find<QLabel>("halfAngleRefusal").isVisible());
        QCOMPARE(user.label("headline"), "3.141593 sr");
        user.key(Qt::Key_Escape);
        QCOMPARE(user.field("halfAngle"), "60°");
        QVERIFY(!user.find<QLabel>("halfAngleRefusal").isVisible());
        QVERIFY(!user.window().isWindowModified());
    }

    void refusalsThatComeAndGoLeaveEveryRowInPlace() {
        Driver user(cone("A", 0, 0, 60));
        const QStringList fields{"halfAngle", "lon", "solidAngle", "lat"};
        for (const QString& typedIn : fields + fields) {
            for (const char* text : {"abc", "5"}) {
                user.type(typedIn, text);
                for (const QString& field : fields) {
                    QVERIFY2(user.find<QLineEdit>(field).isVisible(), qPrintable(field));
                    QCOMPARE(user.find<QLabel>(field + "Refusal").isVisible(), field == typedIn && text[0] == 'a');
                }
            }
        }
    }

    void tabAfterEnterGoesOnToTheNextField_data() {
        QTest::addColumn<QString>("keys");
        QTest::newRow("Enter and Tab") << "10 cm\n\t3 cm\n\t0\n";
        QTest::newRow("Tab alone") << "10 cm\t3 cm\t0\n";
    }

    void tabAfterEnterGoesOnToTheNextField() {
        QFETCH(const QString, keys);
        Driver user;
        user.trigger("new");
        user.trigger("disc");
        user.type("diameter", "2 in");
        user.find<QLineEdit>("x").setFocus(Qt::TabFocusReason);
        user.typeKeys(keys);
        QCOMPARE(user.label("headline"), "0.1720141 sr");
        QCOMPARE(user.scene().shapes.size(), 1);
        user.key(Qt::Key_Backtab, Qt::ShiftModifier);
        QVERIFY(user.find<QLineEdit>("z").hasFocus());
        user.typeKeys("\nc"); // A shortcut again.
        QCOMPARE(user.scene().shapes.size(), 2);
    }

    void tabGoesOnAfterANewVariableAndInTheVertexTable() {
        Driver user(cone("A", 0, 0, 30));
        user.type("lon", "a");
        user.find<QPushButton>("lonCreate").click();
        user.typeKeys("\t12\n");
        QCOMPARE(user.field("lat"), "12°");

        Driver other(octant);
        auto& table = other.find<QTableView>("vertexTable");
        table.setFocus();
        table.setCurrentIndex(table.model()->index(1, 0));
        other.typeKeys("80\n\t13\n");
        QCOMPARE(table.model()->index(1, 0).data().toString() + table.model()->index(1, 1).data().toString(),
                 "80°13°");
    }

    void theFocusKeepsItsPlaceInAPageThatIsMadeAgain() {
        Driver user(cone("A", 0, 0, 30));
        user.type("lon", "a");
        user.find<QPushButton>("lonCreate").click();
        user.find<QLineEdit>("variable.aName").setFocus(Qt::TabFocusReason);
        user.typeKeys("b\t\t20\n"); // Past its slider.
        QCOMPARE(user.field("lon") + user.label("lonValue"), "b= 20°");
    }

    void noEditMovesTheForm() {
        Driver user;
        user.trigger("new");
        user.trigger("ball");
        const auto places = [&] {
            QList<int> tops;
            for (const char* name : {"name", "radius", "distance", "lat", "x", "z"}) {
                tops << user.find<QLineEdit>(name).mapTo(&user.window(), QPoint()).y();
            }
            return tops;
        };
        const QList<int> before = places();
        for (const char* field : {"radius", "x"}) {
            user.type(field, "1/3");
            QVERIFY(user.label(field + QString("Value")).startsWith("= 0.333"));
            QCOMPARE(places(), before);
        }
        user.type("radius", "r/9");
        user.find<QPushButton>("radiusCreate").click();
        QCOMPARE(places(), before);
        for (int count = 0; count < 21; ++count) { // Until the list has its filter.
            user.trigger("ball");
            QCOMPARE(places(), before);
        }
    }

    void theStartingConesMakeWayForASolidUnlessTheyWereChanged() {
        Driver user;
        user.trigger("ball");
        QCOMPARE(user.scene().shapes.size(), 1);
        VERIFY_CONTAINS(user.label("statusLine"), "Undo brings them back");
        user.undo();
        QVERIFY(user.scene() == app::figureOne());
        user.type("alpha", "40");
        user.trigger("ball");
        QCOMPARE(user.scene().shapes.size(), 4);
    }

    void aCourtyardLeavesTheListItsRoomAndNoFormNoScrollBar() {
        Driver user;
        user.window().resize(1280, 800);
        user.trigger("courtyard");
        const auto& list = user.find<QTreeView>("shapeList");
        QTRY_VERIFY(list.viewport()->height() >= 5 * list.sizeHintForRow(0));
        QWidget* around = &user.find<QLineEdit>("name");
        while (qobject_cast<QScrollArea*>(around) == nullptr) {
            around = around->parentWidget();
        }
        const QScrollBar* bar = qobject_cast<QScrollArea*>(around)->verticalScrollBar();
        QTRY_VERIFY(bar->isVisible());
        user.window().workspace().document().select({});
        QTRY_VERIFY(!bar->isVisible());
    }

    void beingInsideIsNoFaultInARoom() {
        Driver user;
        user.trigger("room");
        const auto isNote = [&] { return user.window().workspace().measured().of("H").warnings.at(0).isNote(); };
        QVERIFY(isNote());
        user.choose("side", 0);
        QVERIFY(!isNote());
    }

    void glassOnAWallPointsToOpenings() {
        Driver user;
        user.trigger("window");
        const auto pointsToOpenings = [&] {
            return user.panelText().contains("It lies on Wall, which still hides");
        };
        QVERIFY(!pointsToOpenings());
        user.choose("opaque", 1);
        QTRY_VERIFY(pointsToOpenings());
        user.type("x", "1.99");
        QTRY_VERIFY(!pointsToOpenings());
    }

    void aSolutionThatIsInUseIsNotOfferedAgain() {
        Driver user(cone("A", 0, 0, 30));
        user.click(user.pixelIn(user.find<QWidget>("headline"), {20, 20}));
        user.typeKeys("25%\n");
        QTRY_COMPARE(user.label("solveMessage"), "Click it to use it.");
        user.find<QPushButton>("solution1").click();
        QCOMPARE(user.label("solveMessage"), "The scene has this solution.");
        user.undo();
        QTRY_COMPARE(user.label("solveMessage"), "Click it to use it.");
    }

    void aSolidsMenuFollowsTheEditMenu() {
        Driver user;
        user.trigger("disc");
        QStringList names;
        QTimer::singleShot(0, &user.window(), [&] {
            QWidget* menu = QApplication::activePopupWidget();
            for (const QAction* action : menu->actions()) {
                names << (action->isSeparator() ? "|" : action->objectName());
            }
            menu->close();
        });
        emit user.window().findChild<QTreeView*>("shapeList")->customContextMenuRequested({20, 10});
        QCOMPARE(names.first(), "duplicate");
        VERIFY_CONTAINS(names.join(u' '), "hide delete | repeat group | observeSurface");
    }

    void alphaSetsAnIntersection() {
        Driver user(pair(cone("A", 13, 27, 90), cone("B", 50, -8, 90)));
        user.type("alpha", "90");
        QCOMPARE(user.label("headline"), "3.141593 sr");
        VERIFY_CONTAINS(user.panelText(), "Eq 56");
        user.type("alpha", "0");
        user.type("alpha", "120");
        QCOMPARE(user.label("headline"), "2.094395 sr");
    }

    void valuesComeInEveryUnit() {
        Driver user(cone("A", 0, 0, 60));
        user.choose("solidAngleUnit", 1);
        QCOMPARE(user.label("headline"), "1.000000 π sr");
        user.choose("solidAngleUnit", 2);
        QCOMPARE(user.label("headline"), "10313.24 deg²");
        user.choose("solidAngleUnit", 3);
        QCOMPARE(user.label("headline"), "25.00000 %");
        user.choose("angleUnit", 1);
        QCOMPARE(user.field("halfAngle"), "1.047197551 rad");
        user.type("halfAngle", "0.004518");
        const auto& headline = user.find<QLabel>("headline");
        QVERIFY(headline.fontMetrics().horizontalAdvance(headline.text()) <= headline.width());
    }

    void theVertexTableAndTheSideEditAPolygon() {
        Driver user(octant);
        auto& table = user.find<QTableView>("vertexTable");
        const auto typeLongitude = [&](const QString& text) {
            table.setCurrentIndex(table.model()->index(1, 0));
            table.edit(table.currentIndex());
            Driver::typeInFocus(text);
        };
        typeLongitude("45");
        VERIFY_NEAR(user.headline(), pi / 4, 1e-6);
        typeLongitude("180");
        VERIFY_NEAR(user.headline(), pi / 4, 1e-6);
        user.choose("side", 2);
        VERIFY_NEAR(user.headline(), 4 * pi - pi / 4, 1e-5);
    }

    void aCoordinateIsRoundedToItsColumnAndEditedInFull() {
        Driver user(polygon("{'lon': -123.4567891, 'lat': -1.234567891e-7}, [0, 1, 0], [0, 0, 1]"));
        const auto& table = user.find<QTableView>("vertexTable");
        const QModelIndex latitude = table.model()->index(0, 1);
        const QString shown = latitude.data().toString();
        QVERIFY2(shown.startsWith("-1.2") && shown.endsWith("e-07°"), qPrintable(shown));
        QVERIFY(table.fontMetrics().horizontalAdvance(shown) < table.columnWidth(1));
        QCOMPARE(latitude.data(Qt::EditRole), "-1.234567891e-07°");
    }

    void aSecondConeBringsTheIntersection() {
        Driver user;
        user.key(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(user.scene().shapes.isEmpty());
        user.key(Qt::Key_C);
        user.key(Qt::Key_C);
        QVERIFY(user.readout("∩") > 0);
        QVERIFY(user.sphereLabels().contains("α"));
        user.undo();
        QCOMPARE(user.scene().shapes.size(), 1);
    }

    void twoSelectedConesAreIntersected() {
        Driver user(cone("A", -40, 0, 20) + "," + cone("B", 0, 40, 10) + "," + cone("C", 40, 0, 20));
        user.click(user.at(40, 10));
        user.click(user.at(-40, 10), Qt::ControlModifier);
        user.key(Qt::Key_I);
        QCOMPARE(user.label("title"), "C ∩ A");
        user.choose("operand2", 1);
        QCOMPARE(user.label("title"), "C ∩ B");
    }

    void deletingSaysWhatGoesWithIt() {
        Driver user(twoCones);
        user.click(user.at(-40, 0));
        user.expectMessage(QMessageBox::Cancel);
        user.key(Qt::Key_Delete);
        VERIFY_CONTAINS(user.messages().value(0), "Intersection A ∩ B");
        QCOMPARE(user.scene().shapes.size(), 3);
        user.expectMessage(QMessageBox::Yes);
        user.key(Qt::Key_Delete);
        QCOMPARE(user.scene().shapes.size(), 1);
        user.undo();
        QCOMPARE(user.scene().shapes.size(), 3);
    }

    void shapesAreDuplicatedRecolouredAndHidden() {
        Driver user(octant);
        const app::Scene start = user.scene();
        user.key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(user.label("title"), "Q");
        QCOMPARE(user.label("headline"), "1.570796 sr");
        user.find<QMenu>("colourMenu").actions().first()->trigger();
        QCOMPARE(user.scene().shape("Q").colour.name(), "#0072b2");
        QVERIFY(user.sphereLabels().contains("Q"));
        user.key(Qt::Key_H);
        QVERIFY(!user.sphereLabels().contains("Q"));
        for (int step = 0; step < 3; ++step) {
            user.undo();
        }
        QVERIFY(user.scene() == start);
    }

    void aNameWithMarkupStaysText() {
        Driver user(twoCones);
        user.click(user.at(-40, 0));
        user.key(Qt::Key_F2);
        Driver::typeInFocus("<b>%2&x</b>");
        QCOMPARE(user.label("title"), "<b>%2&x</b>");
        QCOMPARE(user.scene().shape("I").name, "<b>%2&x</b> ∩ B");
        QVERIFY(user.sphereLabels().contains("<b>%2&x</b>"));
        QCOMPARE(user.find<QAction>("undo").text(), "&Undo Rename A");
        for (const QLabel* label : user.window().findChildren<QLabel*>()) {
            QVERIFY(!label->text().contains("<b>") || label->textFormat() == Qt::PlainText);
        }
    }

    void eachOverlayHasASwitch() {
        Driver user(twoCones);
        const auto marks = [&] {
            const app::Figure& figure = user.window().controller().frame().figure;
            return figure.patches.size() + figure.strokes.size() + figure.rays.size() + figure.markers.size();
        };
        for (const auto& [overlay, key] : app::overlayKeys) {
            const std::size_t before = marks();
            user.trigger(key);
            QVERIFY2(overlay >= app::Overlay::Delta || marks() != before, key);
        }
        Driver polygonUser(octant);
        QVERIFY(polygonUser.sphereLabels().contains("δ₁"));
        polygonUser.trigger("delta");
        QVERIFY(!polygonUser.sphereLabels().contains("δ₁"));
    }

    void theSelectedRowStaysInSightWhenSlidersTakeRoom() {
        Driver user;
        user.window().resize(1280, 700);
        user.window().open(":/examples/street.steradian");
        const auto& list = user.find<QTreeView>("shapeList");
        QTest::qWait(50);
        QVERIFY(list.viewport()->rect().contains(list.visualRect(list.currentIndex())));
    }

    void theToolBarDropsItsCaptionsRatherThanCutThem() {
        Driver user;
        const auto& bar = user.find<QToolBar>("toolBar");
        const auto showsAllWhole = [&] {
            const QList<QAction*> actions = bar.actions();
            return std::all_of(actions.begin(), actions.end(), [&](QAction* action) {
                const QWidget* button = bar.widgetForAction(action);
                return !action->isVisible() ||
                       (button->isVisible() && button->width() >= button->sizeHint().width());
            });
        };
        for (const auto& [width, style] :
             {std::pair(800, Qt::ToolButtonIconOnly), std::pair(1280, Qt::ToolButtonTextUnderIcon)}) {
            user.window().resize(width, 700);
            QTRY_COMPARE(bar.toolButtonStyle(), style);
            QTRY_VERIFY(showsAllWhole());
        }
    }

    void everythingFitsASmallScreen() {
        Driver user(octant);
        const QSize least = user.window().minimumSizeHint();
        QVERIFY(least.width() <= 1280 && least.height() <= 680);
    }
};

QTEST_MAIN(PanelsTest)
#include "panels_test.moc"
