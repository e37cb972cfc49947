// What a class sees: the presentation, the examples and the first start.

#include "io/safe_write.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "ui/working/symbol_view.h"
#include "ui/working/working_view.h"

#include <QDialog>
#include <QGraphicsProxyWidget>
#include <QGraphicsView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollBar>
#include <QTextBrowser>
#include <QToolButton>

using namespace steradian;
using namespace steradian::test;

namespace {

void present(Driver& user) {
    user.key(Qt::Key_F11);
    user.window().showNormal();
    user.window().resize(1280, 720);
    QTRY_COMPARE(user.window().size(), QSize(1280, 720));
}

/// Its second step cites Eq 44 as well.
void openLessonOnTwoCones(Driver& user) {
    const QByteArray shapes = pair(cone("A", -20, 0, 30), cone("B", 20, 0, 30));
    QByteArray text = "{'format': 'steradian-lesson', 'version': 1, 'title': 'Mine', 'steps': ["
                      "{'title': 'One', 'text': 'Look.', 'equation': 45, 'scene': {'shapes': [" +
                      shapes + "]}}, {'title': 'Two', 'text': 'It needs **Eq 44**.', 'equation': 45}]}";
    app::writeSafely(user.path("mine.steradian-lesson"), text.replace('\'', '"'));
    user.window().open(user.path("mine.steradian-lesson"));
}

template <typename Widget>
Widget& magnifiedPart(Driver& user) {
    for (const QGraphicsView* view : user.window().findChildren<QGraphicsView*>("magnifier")) {
        const auto& proxy =
            dynamic_cast<QGraphicsProxyWidget&>(*view->scene()->items(Qt::AscendingOrder).constFirst());
        if (auto* found = proxy.widget()->findChild<Widget*>(); found != nullptr && view->isVisible()) {
            return *found;
        }
    }
    throw std::runtime_error("the part is not shown");
}

/// For each row that is shown, its equation's number, "cut" if it is not whole, or else a dash.
QStringList rowsOf(const app::WorkingView& working) {
    QStringList rows;
    for (const QWidget* row : working.widget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (!row->isVisible()) {
            continue;
        }
        const int top = row->mapTo(working.viewport(), QPoint()).y();
        if (top < 0 || top + row->height() > working.viewport()->height()) {
            rows << "cut";
        } else {
            const bool isEquation = qobject_cast<const app::EquationView*>(row) != nullptr;
            rows << (isEquation ? row->accessibleName().section(u':', 0, 0).section(u' ', 1) : "-");
        }
    }
    rows.sort();
    return rows;
}

} // namespace

class PresentingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void theCitedEquationsAreWholeAndTheLastStepStays() {
        Driver user;
        openLessonOnTwoCones(user);
        present(user);
        const auto& working = magnifiedPart<app::WorkingView>(user);
        QTRY_COMPARE(rowsOf(working).join(u' '), "- - - 45 45"); // S, φ and β.
        user.key(Qt::Key_PageDown);
        QTRY_COMPARE(rowsOf(working).join(u' '), "- 44 45 45");

        user.key(Qt::Key_PageDown);
        QVERIFY(user.window().lessonPlayer().step() != nullptr);
        VERIFY_CONTAINS(user.label("presentingKeys"), "last");
        user.key(Qt::Key_PageUp);
        QCOMPARE(user.window().lessonPlayer().step()->title, "One");
    }

    void aLongWorkingScrollsWithNoRowCut() {
        Driver user(octant);
        present(user);
        const auto& working = magnifiedPart<app::WorkingView>(user);
        QScrollBar& bar = *working.verticalScrollBar();
        QTRY_VERIFY(bar.maximum() > 100);
        QSet<QString> seen;
        for (int top = 0; top < bar.maximum() + 50; top += 50) {
            bar.setValue(top);
            QTRY_VERIFY(!rowsOf(working).contains("cut"));
            const QStringList rows = rowsOf(working);
            seen += QSet(rows.begin(), rows.end());
        }
        QVERIFY(seen.contains({"21", "25", "27"}));
    }

    void aRemoteBlanksTheScreenAndAnyKeyOnlyBringsItBack() {
        Driver user(cone("A", 0, 0, 30));
        present(user);
        for (const auto& [blank, other] :
             {std::pair(Qt::Key_B, Qt::Key_C), std::pair(Qt::Key_Period, Qt::Key_Escape),
              std::pair(Qt::Key_B, Qt::Key_B)}) {
            user.key(blank);
            QVERIFY(!user.find<QWidget>("sphereView").isVisible());
            const QImage screen = user.window().grab().toImage();
            QImage black = screen;
            black.fill(Qt::black);
            QCOMPARE(screen, black);
            user.key(other);
            QVERIFY(user.find<QWidget>("sphereView").hasFocus() && user.find<QWidget>("presentation").isVisible());
            QCOMPARE(user.scene().shapes.size(), 1);
        }
        user.key(Qt::Key_F11);
        user.key(Qt::Key_B);
        QCOMPARE(user.scene().shapes.size(), 2);
    }

    void aFullStopCanStillBeTypedWhilePresenting() {
        Driver user;
        user.window().open(":/examples/cube-face.steradian");
        present(user);
        const QList<QLineEdit*> fields = magnifiedPart<QLineEdit>(user).window()->findChildren<QLineEdit*>();
        const auto side = std::ranges::find(fields, "2", &QLineEdit::text);
        QVERIFY(side != fields.end());
        (*side)->window()->graphicsProxyWidget()->scene()->views().constFirst()->setFocus();
        (*side)->setFocus();
        (*side)->selectAll();
        user.typeKeys("2.5");
        QCOMPARE((*side)->text(), "2.5");
        QVERIFY(user.find<QWidget>("blankScreen").isHidden());
    }

    void segmentsThatAreSubtractedLackTheAnswersColour() {
        const auto tintsAt = [](const QByteArray& first, double lon) {
            Driver user(pair(first, cone("B", 20, 0, 30)));
            user.window().workspace().display().setOverlays(app::Overlay::Segments);
            const int hue = app::toQColor(user.scene().shape("I").colour).hue();
            QList<bool> areOfAnswer;
            for (const app::Patch& patch : user.window().controller().frame().figure.patches) {
                if (!patch.insideGrip && patch.tint.isValid() &&
                    patch.contains(Direction(LonLat{Angle::degrees(lon), Angle()}))) {
                    areOfAnswer << (std::abs(patch.tint.hue() - hue) < 10);
                }
            }
            return areOfAnswer;
        };
        QVERIFY(tintsAt(cone("A", -20, 0, 30), 5).contains(true));
        const QList<bool> subtracted = tintsAt(cone("A", 160, 0, 150), 5); // All that the first leaves out.
        QVERIFY(!subtracted.isEmpty() && !subtracted.contains(true));
    }

    void theGalleryBeginsWithTheSimplestAndItsDescriptionStaysUntilClosed() {
        Driver user;
        user.window().resize(user.window().minimumSize());
        user.expectDialog([](QDialog& dialog) {
            const auto* list = dialog.findChild<QListWidget*>();
            QCOMPARE(list->item(list->count() - 1)->text(), "Marinelli beaker"); // So each has been given a place.
            dialog.accept();
        });
        user.trigger("examples");
        const auto& text = user.find<QLabel>("description");
        VERIFY_CONTAINS(text.text(), "each of the six faces");
        QTRY_VERIFY(text.isVisible() && text.height() >= text.heightForWidth(text.width()));

        user.trigger("lesson1");
        QVERIFY(!text.isVisible());
        user.trigger("endLesson");
        QVERIFY(text.isVisible());
        user.find<QToolButton>("closeDescription").click();
        user.trigger("lesson1");
        user.trigger("endLesson");
        QVERIFY(!text.isVisible());
        user.window().open(":/examples/camera.steradian");
        QVERIFY(text.isVisible());
        user.trigger("new");
        QVERIFY(!text.isVisible());
    }

    void theFirstStartLeadsToWhatASolidAngleIs() {
        Driver user;
        auto& line = user.find<QLabel>("introduction");
        QVERIFY(line.isVisible() && line.height() < 2 * line.fontMetrics().height());
        QTest::mouseClick(&line, Qt::LeftButton, {}, {60, line.height() / 2});
        const QString page = user.find<QTextBrowser>("manualPage").toPlainText();
        VERIFY_CONTAINS(page, "What a solid angle is");
        VERIFY_CONTAINS(page, "Mazonka");
    }
};

QTEST_MAIN(PresentingTest)
#include "presenting_test.moc"
