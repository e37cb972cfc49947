#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "widgets/fitted_line_edit.h"

#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>

using namespace steradian;
using namespace steradian::test;

class CurvesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void aPresetComesWithItsTermsAndMarks() {
        Driver user;
        user.trigger("halfDisc");
        VERIFY_NEAR(user.headline(), discAt(2 / 1.3) / 2, 1e-6);
        VERIFY_NEAR(2 * pi - user.readout("Σδ") - user.readout("∮κ"), user.headline(), 2e-6);
        user.wheel(user.emptySpace(), -3);
        QVERIFY(!user.sphereLabels().contains("τ")); // There is no room.
        user.wheel(user.emptySpace(), 3);
        user.trigger("frame");
        user.trigger("spaceCurve");
        for (const char* label : {"δ₁", "δ₂", "s", "τ", "u", "L"}) {
            QVERIFY2(user.sphereLabels().contains(label), label);
        }
        user.trigger("vectors");
        QVERIFY(!user.sphereLabels().contains("τ"));
    }

    void aSliderDragIsLiveAndOneUndoStep() {
        Driver user(disc);
        auto& slider = user.find<QSlider>("parameters.hSlider");
        const QPointF handle = user.pixelIn(slider, {7 + (slider.width() - 14) / 4.0, slider.height() / 2.0});
        user.press(handle);
        user.hover(handle + QPointF(20, 0));
        user.hover(handle + QPointF(300, 0));
        VERIFY_NEAR(user.headline(), discAt(5), 1e-7);
        user.release();
        user.undo();
        QCOMPARE(user.field("parameters.h"), "2");
    }

    void aFieldShowsAllOfItsNumberOrThatItDoesNot() {
        Driver user(disc);
        for (const char* number : {"384400", "149597870.7"}) {
            user.type("parameters.h", number);
            QTRY_COMPARE(user.find<app::FittedLineEdit>("parameters.h").shownText(), number);
            QCOMPARE(user.find<QLineEdit>("parameters.h").cursorPositionAt({8, 10}), 0);
        }
        user.trigger("plot");
        user.type("plotTo", "1.23456789012e-7");
        const QString shown = user.find<app::FittedLineEdit>("plotTo").shownText();
        QVERIFY2(shown.startsWith("≈1.2") && shown.endsWith("e-07"), qPrintable(shown));
    }

    void draggingMovesTheCurveAndKeepsItsValue() {
        Driver user(disc);
        user.drag(user.at(0, -10), user.at(30, -10));
        QVERIFY(user.window().workspace().measured().of("K").contains(Direction({Angle::degrees(45), Angle()})));
        VERIFY_NEAR(user.headline(), discAt(2), 1e-7);
        user.undo();
        QCOMPARE(user.number("lon"), 0);
    }

    void thePointSlidesAlongTheCurve() {
        Driver user(disc);
        user.drag(user.handle(app::Grip::Part::Handle), user.at(0, -40));
        QCOMPARE(user.termText("s"), "(0.8944, 0, −0.4472)");
        VERIFY_NEAR(user.readout("κ"), 2, 1e-6); // cot θ
    }

    void theEditorPointsAtAMistakeAndPreviewsTheRest() {
        Driver user(disc);
        user.expectDialog([&](QDialog& dialog) {
            auto* z = dialog.findChild<QLineEdit*>("z1");
            QTest::keyClicks(z, "k*");
            QCOMPARE(dialog.findChild<QLabel*>("mistake")->text(), "k*h\n^");
            dialog.findChild<QPushButton*>("defineParameter")->click();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            QTest::keyClicks(dialog.findChild<QLineEdit*>("to1"), "1+");
            VERIFY_CONTAINS(dialog.findChild<QLabel*>("verdict")->text(), "piece 1 at t = 7.283");
            QTest::keyClick(dialog.findChild<QLineEdit*>("to1"), Qt::Key_Z, Qt::ControlModifier);
            QTest::keyClicks(dialog.findChild<QLineEdit*>("value3"), "0.5+");
            VERIFY_NEAR(user.headline(), discAt(3), 1e-7);
            dialog.accept();
        });
        user.find<QPushButton>("editFormula").click();
        QTRY_COMPARE(user.window().workspace().document().undoStack().count(), 1);
        QCOMPARE(user.field("parameters.k") + user.label("parameters.kValue"), "0.5+1= 1.5");
        user.undo();
        VERIFY_NEAR(user.headline(), discAt(2), 1e-7);
    }

    void tabGoesFromFieldToFieldAndARemovalCanBeUndone() {
        Driver user;
        user.trigger("halfDisc");
        const double value = user.headline();
        user.expectDialog([&](QDialog& dialog) {
            const QScopeGuard close([&] { dialog.accept(); });
            QWidget* focus = dialog.findChild<QLineEdit*>("x1");
            focus->setFocus();
            for (int field = 1; field <= 20; ++field) { // Two pieces and two parameters.
                QVERIFY2(focus->inherits("QLineEdit"), qPrintable(focus->accessibleName()));
                QTest::keyClick(focus, Qt::Key_Tab);
                focus = dialog.focusWidget();
            }
            QVERIFY(focus->inherits("QPushButton"));

            dialog.findChild<QToolButton*>()->click();
            VERIFY_CONTAINS(dialog.findChild<QLabel*>("verdict")->text(), "not closed");
            dialog.findChild<QPushButton*>("undoRemoval")->click();
            VERIFY_CONTAINS(dialog.findChild<QLabel*>("verdict")->text(), "Ω = ");
        });
        user.find<QPushButton>("editFormula").click();
        QCOMPARE(user.headline(), value);
    }

    void aCurveConvertsToAPolygon() {
        Driver user(disc);
        user.expectDialog([](QDialog& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setIntValue(4);
            dialog.accept();
        });
        user.find<QPushButton>("toPolygon").click();
        QTRY_COMPARE(user.window().workspace().document().undoStack().count(), 1);
        VERIFY_NEAR(user.headline(), 4 * std::asin(1.0 / 9), 1e-7); // A square of half-side √½ at a height of 2.
        QVERIFY(!user.scene().shape("K").visible);
    }
};

QTEST_MAIN(CurvesTest)
#include "curve_dialog_test.moc"
