#include "io/scene/scene_file.h"
#include "kinds/segment/presenter/segment_presenter.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QDialog>
#include <QLineF>

using namespace steradian;
using namespace steradian::test;
using Part = app::Grip::Part;

namespace {

/// A drag's angles are cut to hundredths of a degree, and the window shows seven digits.
constexpr double dragged = 0.02;
constexpr double shown = 1e-6;

/// Two caps of 60° whose axes are 60° apart.
const double equalLens = 2 * pi - 4 * std::acos(1.0 / 3);

const QByteArray halvedCone = cone("A", 0, 0, 40) + ", {'id': 'S', 'type': 'segment', 'of': ['A'], 'gamma': 0}";
const QByteArray cubeFace = polygon("[1, -1, -1], [1, 1, -1], [1, 1, 1], [1, -1, 1]");
const double cornerLatitude = std::atan(1 / std::numbers::sqrt2) * 180 / pi;

} // namespace

class GesturesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void theFirstStartShowsFigureOneWithItsConstruction() {
        Driver user;
        QCOMPARE(user.label("title"), "A ∩ B");
        VERIFY_NEAR(user.readout("S₁") + user.readout("S₂"), user.headline(), shown);
        QStringList labels = user.sphereLabels();
        labels.removeAll({});
        labels.sort();
        QCOMPARE(labels, QStringList({"A", "B", "x", "y", "z", "α", "θ₁", "θ₂"}));
        for (const char* overlay : {"gamma", "beta", "phi"}) {
            user.trigger(overlay);
        }
        for (const char* symbol : {"γ₁", "γ₂", "β₁", "β₂", "φ₁", "φ₂"}) {
            QVERIFY2(user.sphereLabels().contains(symbol), symbol);
        }
    }

    void draggingTheRimOpensTheConeLiveInOneUndoStep() {
        Driver user(cone("A", 0, 0, 30));
        user.press(user.at(30, 0));
        user.hover(user.at(45, 0));
        VERIFY_NEAR(user.headline(), capOf(45), shown);
        user.hover(user.at(0, 60));
        user.release();
        QCOMPARE(user.label("headline"), "3.141593 sr");
        user.undo();
        VERIFY_NEAR(user.headline(), capOf(30), shown);
        user.key(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(user.field("halfAngle"), "60°");
    }

    void aConeMovesByItsAxisOrItsCap() {
        Driver user(cone("A", 0, 0, 30));
        user.drag(user.at(0, 0), user.at(25, 35));
        VERIFY_NEAR(user.number("lon"), 25, dragged);
        VERIFY_NEAR(user.number("lat"), 35, dragged);
        user.undo();
        user.drag(user.at(15, 0), user.at(-25, 0));
        VERIFY_NEAR(user.number("lon"), -40, dragged);
        VERIFY_NEAR(user.headline(), capOf(30), shown);
        user.undo();
        QCOMPARE(user.field("lon"), "0°");
    }

    void theIntersectionAndUnionFollowADraggedCone() {
        Driver user(pair(cone("A", -30, 0, 60), cone("B", 70, 0, 60)));
        const double before = user.headline();
        user.press(user.at(70, 0));
        user.hover(user.at(30, 0));
        VERIFY_NEAR(user.headline(), equalLens, shown);
        VERIFY_NEAR(user.readout("∪"), 2 * pi - equalLens, shown);
        VERIFY_NEAR(user.readout("S₂"), equalLens / 2, shown);
        user.release();
        user.undo();
        QCOMPARE(user.headline(), before);
    }

    void whenTheRimsPartTheOverlayGoesAndTheCaseIsNamed() {
        Driver user(pair(cone("A", -20, 0, 30), cone("B", 20, 0, 20)));
        QVERIFY(user.sphereLabels().contains("γ₁"));
        user.drag(user.at(20, 0), user.at(60, 0));
        QCOMPARE(user.label("headline"), "0 sr");
        VERIFY_CONTAINS(user.panelText(), "The cones are apart.");
        QVERIFY(!user.sphereLabels().contains("γ₁"));
    }

    void aDragCarriesOnPastTheHorizon() {
        Driver user(cone("A", 0, 0, 30));
        user.drag(user.at(30, 0), user.at(90, 0) + QPointF(60, 0));
        QVERIFY(user.number("halfAngle") > 100);
        VERIFY_NEAR(user.headline(), capOf(user.number("halfAngle")), shown);
    }

    void aHandleBehindTheSphereStaysBehind() {
        Driver user(cone("A", 180, 0, 30));
        user.drag(user.at(180, 0), user.at(150, 20));
        VERIFY_NEAR(user.number("lon"), 150, dragged);
    }

    void controlSnapsToRoundAnglesAndToTangency() {
        Driver user(pair(cone("A", -20, 3, 27), cone("B", 20, 7, 21)));
        user.drag(user.at(20, 7), user.at(11.2, 9), Qt::ControlModifier);
        QCOMPARE(app::lonLatOf(user.scene().get<app::ConeShape>("B").axis),
                 (LonLat{Angle::degrees(10), Angle::degrees(10)}));
        user.drag(user.at(10, 10), user.at(27.5, 8), Qt::ControlModifier);
        QCOMPARE(user.field("alpha"), "48°");
        QCOMPARE(user.label("headline"), "0 sr");
        VERIFY_CONTAINS(user.panelText(), "Their rims touch.");
    }

    void controlSnapsARimToTangency() {
        Driver user(pair(cone("A", -20, 0, 27), cone("B", 20, 0, 21)));
        user.drag(user.at(41, 0), user.at(33.6, 0), Qt::ControlModifier);
        QCOMPARE(user.field("halfAngle2"), "13°");
        VERIFY_CONTAINS(user.panelText(), "Their rims touch.");
    }

    void shiftMovesATenthAsFar() {
        Driver user(cone("A", 0, 0, 30));
        user.drag(user.at(0, 0), user.at(30, 0), Qt::ShiftModifier);
        VERIFY_NEAR(user.number("lon"), std::asin(0.05) * 180 / pi, dragged);
    }

    void escapeCancelsADrag() {
        Driver user(cone("A", 0, 0, 30));
        user.press(user.at(30, 0));
        user.hover(user.at(50, 0));
        user.key(Qt::Key_Escape);
        user.hover(user.at(60, 0));
        user.release();
        QCOMPARE(user.field("halfAngle"), "30°");
        QVERIFY(!user.window().isWindowModified());
    }

    void undoInTheMiddleOfADragTakesBackOnlyTheDrag() {
        Driver user(cone("A", 50, 0, 10));
        user.key(Qt::Key_C);
        const app::Scene before = user.scene();
        user.press(user.handle(Part::Handle));
        user.hover(user.at(-20, 0));
        user.undo();
        user.hover(user.at(-30, 0));
        user.release();
        QVERIFY(user.scene() == before);
    }

    void savingInTheMiddleOfADragLeavesTheWindowAndTheFileAlike() {
        Driver user(cone("A", 0, 0, 30));
        user.press(user.at(30, 0));
        user.hover(user.at(60, 0));
        user.key(Qt::Key_S, Qt::ControlModifier);
        user.key(Qt::Key_Escape);
        user.hover(user.at(70, 0));
        user.release();
        QVERIFY(!user.window().isWindowModified());
        QVERIFY(app::loadScene(user.path("given.steradian")).measured.scene() == user.scene());
        VERIFY_NEAR(user.window().workspace().measured().of("A").solidAngle.value().value, pi, 1e-15);
        user.undo();
        QVERIFY(user.window().isWindowModified());
    }

    void everyCommandEndsADragWhereItIs() {
        Driver user(cone("A", 0, 0, 30));
        user.answerOtherDialogs([](QDialog& dialog) { dialog.reject(); });
        app::Workspace& workspace = user.window().workspace();
        const app::MeasuredScene start = workspace.measured();
        int commands = 0;
        for (QAction* action : user.window().findChildren<QAction*>()) {
            const QString name = action->objectName();
            if (name.isEmpty() || name.startsWith("_q_") || // Qt's own, such as the button that clears a field.
                QStringList{"manual", "gestures", "present", "polygon", "play", "rename"}.contains(name)) {
                continue; // These would take the pointer from the next round.
            }
            workspace.takeBack();
            workspace.open(start, {{Vec3{1, 0, 0}}});
            QTest::qWait(10); // The plot may have gone, and the sphere grown.
            user.press(user.at(30, 0));
            user.hover(user.at(60, 0));
            if (action->isEnabled()) {
                action->trigger();
                ++commands;
                workspace.takeBack();
                QVERIFY2(!workspace.document().isPreviewing() && !user.window().controller().isPressed(),
                         qPrintable(name));
                QVERIFY2(workspace.document().undoStack().text(0) == "Resize A", qPrintable(name));
            }
            user.release();
        }
        QVERIFY(commands > 45);
    }

    void anAnimationPlaysOnThroughAViewCommandAndStopsForASave() {
        Driver user(cone("A", 0, 0, 30));
        user.key(Qt::Key_A);
        QTRY_VERIFY(user.number("halfAngle") > 31);
        user.key(Qt::Key_Home);
        QVERIFY(user.find<QAction>("play").isChecked());
        user.key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!user.find<QAction>("play").isChecked());
        QVERIFY(app::loadScene(user.path("given.steradian")).measured.scene() == user.scene());
    }

    void hoveringSaysWhatADragWouldTake() {
        Driver user(cone("A", 0, 0, 30));
        user.hover(user.at(30, 0));
        VERIFY_CONTAINS(user.label("statusLine"), "open or close A");
        user.hover(user.at(15, 0));
        VERIFY_CONTAINS(user.label("statusLine"), "move A");
        user.hover(user.emptySpace());
        VERIFY_CONTAINS(user.label("statusLine"), "turn the sphere");
    }

    void aSegmentTiltsAndRolls() {
        Driver user(halvedCone);
        VERIFY_NEAR(user.headline(), capOf(40) / 2, shown);
        user.drag(user.handle(Part::Handle, app::tiltHandle), user.at(0, 20));
        const double theta = 40 * pi / 180;
        const double eq41 = 2 * (std::acos(std::sin(theta / 2) / std::sin(theta)) -
                                 std::cos(theta) * std::acos(std::tan(theta / 2) / std::tan(theta)));
        VERIFY_NEAR(user.headline(), eq41, shown);
        user.drag(user.handle(Part::Handle, app::rollHandle), user.at(-50, 0));
        VERIFY_NEAR(user.number("roll"), 90, dragged);
        VERIFY_NEAR(user.headline(), eq41, shown);
        user.undo();
        user.undo();
        VERIFY_NEAR(user.headline(), capOf(40) / 2, shown);
    }

    void clickingDrawsAPolygon() {
        Driver user(cone("A", 180, 0, 5));
        user.key(Qt::Key_P);
        for (const QPointF vertex : {user.at(-45, 0), user.at(45, 0), user.at(20, 20)}) {
            user.click(vertex, Qt::ControlModifier);
        }
        user.key(Qt::Key_Backspace);
        user.key(Qt::Key_Return);
        VERIFY_CONTAINS(user.label("statusLine"), "three");
        user.click(user.at(0, 89.9), Qt::ControlModifier);
        user.click(user.at(-45, 0));
        QCOMPARE(user.label("headline"), "1.570796 sr");
        QCOMPARE(user.cell(1, 5), "90.00°");
        user.undo();
        QVERIFY(!user.scene().has("P"));
    }

    void aDoubleClickThroughTheWindowFinishesAPolygon() {
        Driver user(cone("A", 180, 0, 5));
        user.key(Qt::Key_P);
        QWindow* window = user.window().windowHandle();
        QTest::mouseClick(window, Qt::LeftButton, Qt::ControlModifier, user.at(-45, 0).toPoint());
        QTest::mouseClick(window, Qt::LeftButton, Qt::ControlModifier, user.at(45, 0).toPoint());
        QTest::mouseDClick(window, Qt::LeftButton, Qt::ControlModifier, user.at(0, 45).toPoint());
        // Two right triangles with legs of 45°, each with tan(Ω/2) = tan² 22.5°.
        VERIFY_NEAR(user.headline(), 4 * std::atan(std::pow(std::tan(pi / 8), 2)), shown);
    }

    void aPolygonMovesWholeAndByItsVertices() {
        Driver user(cubeFace);
        user.drag(user.at(10, 0), user.at(30, 0));
        VERIFY_NEAR(user.number("lon"), 20, dragged);
        QCOMPARE(user.label("headline"), "2.094395 sr");
        user.undo();
        // A corner dragged onto the diagonal leaves half the face.
        user.drag(user.at(45, cornerLatitude), user.at(0, 0));
        VERIFY_NEAR(user.headline(), pi / 3, shown);
        user.undo();
        QCOMPARE(user.label("headline"), "2.094395 sr");
    }

    void anEdgesMiddleInsertsAVertexAndDeleteRemovesOne() {
        Driver user(cubeFace);
        user.drag(user.at(45, 0), user.at(0, 0));
        VERIFY_NEAR(user.headline(), pi / 2, shown);
        user.key(Qt::Key_Delete);
        QCOMPARE(user.label("headline"), "2.094395 sr");
        user.click(user.at(-45, cornerLatitude));
        user.key(Qt::Key_Delete);
        VERIFY_NEAR(user.headline(), pi / 3, shown);
        user.key(Qt::Key_Delete);
        VERIFY_CONTAINS(user.label("statusLine"), "three");
        user.undo();
        user.click(user.at(0, 45));
        QCOMPARE(user.scene().get<app::PolygonShape>("P").vertices.size(), 5);
    }

    void aPolygonThatCrossesItselfSaysSoAndIsMarked() {
        Driver user(bowTie);
        VERIFY_NEAR(user.headline(), bowTieValue, shown);
        VERIFY_CONTAINS(user.panelText(), "crosses itself");
        const auto& sprites = user.window().controller().frame().drawing.sprites;
        const auto cross = std::find_if(sprites.begin(), sprites.end(),
                                        [](const auto& s) { return s.glyph.form == app::Glyph::Form::Cross; });
        QVERIFY(cross != sprites.end());
        const QPointF marked = cross->position;
        VERIFY_NEAR(QLineF(marked + user.viewOrigin(), user.at(0, 0)).length(), 0, 1e-6);
    }

    void theViewOrbitsZoomsAndResetsWithoutAnEdit() {
        Driver user;
        const QPointF start = user.at(30, 0);
        user.drag(user.emptySpace(), user.emptySpace() + QPointF(50, 0));
        VERIFY_NEAR(user.at(30, 0).x() - start.x(), 50, 4);
        const QPointF under = user.at(40, 10);
        const double radius = user.window().controller().camera().radius();
        user.wheel(under, 3);
        QVERIFY(user.window().controller().camera().radius() > 1.5 * radius);
        VERIFY_NEAR(QLineF(user.at(40, 10), under).length(), 0, 1);
        user.key(Qt::Key_Home);
        QCOMPARE(user.at(30, 0), start);
        QVERIFY(!user.window().isWindowModified());
    }

    void framedConesAnArcsecondWideCanBeDragged() {
        constexpr double second = 1.0 / 3600;
        Driver user(pair(cone("A", 140, 0, second), cone("B", 140 + 1.5 * second, 0, second)));
        user.key(Qt::Key_F);
        QVERIFY(QLineF(user.at(140, 0), user.at(140 + second, 0)).length() > 100);
        user.drag(user.at(140 + 1.5 * second, 0), user.at(140 + second, 0), Qt::ControlModifier);
        // The flat lens of two unit circles through each other's centres, in units of 10⁻¹¹ sr.
        VERIFY_NEAR(user.headline(), (2 * pi / 3 - std::sqrt(3.0) / 2) * std::pow(second * pi / 180, 2) * 1e11,
                    shown);
    }
    void deletingWhatThePointerHoldsEndsThePress() {
        Driver user(cone("A", 0, 0, 30));
        user.press(user.at(5, 5));
        user.trigger("delete");
        user.hover(user.at(20, 20));
        user.release();
        QVERIFY(user.scene().shapes.isEmpty());
        QCOMPARE(user.window().workspace().document().undoStack().count(), 1);
    }
};

QTEST_MAIN(GesturesTest)
#include "gestures_test.moc"
