#include "io/scene/scene_file.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "widgets/style.h"

#include <QAccessible>
#include <QApplication>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QTabWidget>
#include <QTextBrowser>

using namespace steradian;
using namespace steradian::test;

namespace {

void press(Driver& user, Qt::Key key, int times, Qt::KeyboardModifiers modifiers = {}) {
    for (int time = 0; time < times; ++time) {
        user.key(key, modifiers);
    }
}

bool tabTo(Driver& user, const std::function<bool()>& isThere) {
    for (int tab = 0; tab < 120 && !isThere(); ++tab) {
        user.key(Qt::Key_Tab);
    }
    return isThere();
}

bool tabToField(Driver& user, const QString& name) {
    return tabTo(user, [&] {
        return QApplication::focusWidget() != nullptr && QApplication::focusWidget()->objectName() == name;
    });
}

bool tabToHandle(Driver& user, const QString& action) {
    return tabTo(user, [&] { return user.window().controller().hint().contains("Arrow keys: " + action); });
}

} // namespace

class KeyboardTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void twoConesAndAPolygonAreBuiltEditedAndExportedByKeysAlone() {
        Driver user;
        user.key(Qt::Key_N, Qt::ControlModifier);
        press(user, Qt::Key_C, 2);
        QVERIFY(tabToHandle(user, "Resize A"));
        const double before = user.number("halfAngle");
        press(user, Qt::Key_Right, 2);
        QVERIFY(user.number("halfAngle") > before);
        QVERIFY(tabToField(user, "halfAngle"));
        Driver::typeInFocus("60");

        user.key(Qt::Key_P);
        user.key(Qt::Key_Space);
        for (const Qt::Key way : {Qt::Key_Down, Qt::Key_Left}) {
            press(user, way, 4);
            user.key(Qt::Key_Space);
        }
        user.key(Qt::Key_Return);
        const double triangle = user.headline();
        QVERIFY(tabToHandle(user, "Move a Vertex of P"));
        press(user, Qt::Key_Up, 4);
        VERIFY_NEAR(user.headline() / triangle, 1.25, 0.02); // Its height has gone from 80 pixels to 100.

        user.expectDialog([](QDialog& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); });
        user.expectDialog([&](QDialog& dialog) {
            dialog.activateWindow(); // There is no window manager to do it.
            QVERIFY(QTest::qWaitForWindowActive(&dialog));
            for (const QChar letter : user.path("keys.png")) {
                QTest::keyClick(dialog.windowHandle(), letter.toLatin1());
            }
            QTest::keyClick(dialog.windowHandle(), Qt::Key_Return);
        });
        user.key(Qt::Key_E, Qt::ControlModifier);
        const app::MeasuredScene exported = app::loadScene(user.path("keys.png")).measured;
        QCOMPARE(exported.scene().shapes.size(), 4);
        VERIFY_NEAR(exported.of("B").solidAngle.value().value, pi, 1e-14);
    }

    void arrowsMoveAHandleThatWayOnTheScreenOrElseOrbit() {
        Driver user(cone("A", 20, 30, 20));
        user.key(Qt::Key_Left);
        QVERIFY(app::lonLatOf(user.window().workspace().view().viewpoint.lookFrom).lon > Angle());
        QCOMPARE(user.window().workspace().document().undoStack().count(), 0);

        user.key(Qt::Key_Tab);
        const QPointF start = user.handle(app::Grip::Part::Handle);
        user.key(Qt::Key_Right);
        user.key(Qt::Key_Up, Qt::ShiftModifier);
        VERIFY_NEAR(user.handle(app::Grip::Part::Handle).x() - start.x(), 5, 0.1);
        VERIFY_NEAR(user.handle(app::Grip::Part::Handle).y() - start.y(), -0.5, 0.1);
    }

    void tabReachesEveryControlAndHandleAndEachHasAName() {
        for (const QByteArray& last : {octant, disc}) {
            Driver user(cone("A", 0, 0, 40) + ", {'id': 'S', 'type': 'segment', 'of': ['A'], 'gamma': 0}," + last);
            user.trigger("plot");
            user.find<QTabWidget>("valuesTabs").setCurrentIndex(last == octant ? 1 : 0);
            QSet<QWidget*> reached;
            QSet<QString> hints;
            for (int tab = 0; tab < 200; ++tab) {
                user.key(Qt::Key_Tab);
                reached << QApplication::focusWidget();
                hints << user.window().controller().hint().section("  ·", 0, 0).section(": ", 1);
                if (tab > 100 && QApplication::focusWidget()->objectName() == "sphereView" && hints.size() > 6 &&
                    user.window().controller().hint().contains("turn the sphere")) {
                    break;
                }
            }
            for (const char* action : {"Move A", "Resize A", "Tilt S", "Roll S",
                                       last == disc ? "Slide the Point of K" : "Add a Vertex to P"}) {
                QVERIFY2(hints.contains(action),
                         qPrintable(action + QString(" is not among ") + hints.values().join(", ")));
            }
            for (QWidget* control : app::controlsIn(user.window())) {
                if (control->isVisible() && control->isEnabled()) {
                    const QByteArray what = control->metaObject()->className() + control->objectName().toUtf8();
                    QVERIFY2(reached.contains(control), what);
                    QVERIFY2(!(control->accessibleName() +
                               QAccessible::queryAccessibleInterface(control)->text(QAccessible::Name))
                                  .isEmpty(),
                             what);
                }
            }
        }
    }

    void helpHasTheSheetOfGestures() {
        Driver user;
        user.trigger("gestures");
        QCOMPARE(user.find<QListWidget>("manualList").currentItem()->text(), "Gestures and keys");
        QVERIFY(user.find<QTextBrowser>("manualPage").toPlainText().startsWith("Gestures and keys"));
    }

    void theManualCanBeSearched() {
        Driver user;
        user.trigger("manual");
        auto& search = user.find<QLineEdit>("manualSearch");
        const auto& list = user.find<QListWidget>("manualList");
        const auto& page = user.find<QTextBrowser>("manualPage");
        const int pages = list.count();
        QTest::keyClicks(&search, "dali adql");
        QCOMPARE(list.currentItem()->text(), "ADQL and DALI\nin Region files");
        QVERIFY(std::ranges::any_of(page.extraSelections(), [&](const QTextEdit::ExtraSelection& mark) {
            return mark.cursor.selectedText() == u"DALI" &&
                   page.viewport()->rect().contains(page.cursorRect(mark.cursor));
        }));
        QTest::keyClicks(&search, " xylophone");
        QCOMPARE(list.count(), 0);
        search.clear();
        QCOMPARE(list.count(), pages);
        QCOMPARE(list.currentItem()->text(), "Region files");
    }
};

QTEST_MAIN(KeyboardTest)
#include "keyboard_test.moc"
