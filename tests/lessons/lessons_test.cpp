#include "figure/theme.h"
#include "io/safe_write.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "ui/working/symbol_view.h"

#include <QDir>
#include <QGraphicsProxyWidget>
#include <QGraphicsView>
#include <QImageReader>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>
#include <QSpinBox>
#include <QTextDocumentFragment>

using namespace steradian;
using namespace steradian::test;

namespace {

QByteArray lessonFile(const QByteArray& step) {
    const QByteArray scene = "'scene': {'shapes': [" + cone("A", 0, 0, 60) + "]}";
    return QByteArray("{'format': 'steradian-lesson', 'version': 1, 'title': 'Mine', 'steps': [{'title': 'One', " +
                      scene + ", " + step + "}]}")
        .replace('\'', '"');
}

void expectAnimation(Driver& user, int format, int frames, const QString& name) {
    user.expectDialog([&user, format, frames](QDialog& dialog) {
        user.choose("format", format);
        dialog.findChild<QSpinBox*>("frames")->setValue(frames);
        dialog.accept();
    });
    user.expectFileDialog(user.path(name));
}

/// Those that are wholly in sight while presenting.
template <typename Widget>
QList<Widget*> magnified(Driver& user) {
    QList<Widget*> found;
    for (const QGraphicsView* view : user.window().findChildren<QGraphicsView*>("magnifier")) {
        const auto& proxy =
            dynamic_cast<QGraphicsProxyWidget&>(*view->scene()->items(Qt::AscendingOrder).constFirst());
        const bool isOnScreen = view->parentWidget()->rect().contains(view->geometry());
        for (Widget* widget : proxy.widget()->findChildren<Widget*>()) {
            const QRectF place(widget->mapTo(proxy.widget(), QPoint()), widget->size());
            const QRect shown = view->mapFromScene(proxy.mapToScene(place)).boundingRect();
            if (isOnScreen && widget->isVisible() && view->rect().adjusted(0, 0, 1, 1).contains(shown)) {
                found << widget;
            }
        }
    }
    return found;
}

QString magnifiedEquations(Driver& user) {
    QString names;
    for (const QWidget* equation : magnified<app::EquationView>(user)) {
        names += equation->accessibleName();
    }
    return names;
}

void presentAt720(Driver& user) {
    user.key(Qt::Key_F11);
    user.window().showNormal();
    user.window().resize(1280, 720);
    QTRY_COMPARE(user.window().size(), QSize(1280, 720));
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void everyStepFitsAndEveryTaskTellsRightFromWrong() {
        Driver user;
        user.window().resize(1280, 700);
        const app::LessonPlayer& player = user.window().lessonPlayer();
        QSet<QString> lessons;
        int tasks = 0;
        user.expectMessage(QMessageBox::Yes); // To leaving the last one.
        for (user.trigger("uses1"); player.step() != nullptr; user.key(Qt::Key_PageDown)) {
            lessons << player.lesson().title;
            const QByteArray where = player.step()->title.toUtf8();
            QVERIFY2(player.lesson().warnings.isEmpty() && !user.label("stepText").contains(u'–') &&
                         !user.label("stepText").contains(u'*'),
                     where);
            QTRY_VERIFY2(user.find<QScrollArea>("lessonText").verticalScrollBar()->maximum() == 0, where);
            QCOMPARE(user.window().size(), QSize(1280, 700));
            if (!player.step()->task) {
                continue;
            }
            ++tasks;
            QVERIFY2(user.label("taskText").contains("Try it"), where);
            user.find<QPushButton>("showSolution").click();
            QVERIFY2(user.label("taskText").contains("Done"), where);

            // Halfway from the start to the solution is a wrong answer.
            app::Task halfway = *player.step()->task;
            const app::Scene start = player.step()->scene.measured.scene();
            for (auto& [quantity, value] : halfway.settings) {
                value = (value + valueOf(start, quantity, AngleUnit::Degrees).value) / 2;
            }
            for (auto& [polygon, vertex, place] : halfway.vertices) {
                place = midpoint(Direction(place),
                                 app::directionOf(start.get<app::PolygonShape>(polygon).vertices[vertex]))
                            .lonLat();
            }
            user.window().workspace().document().edit(
                {}, [&](app::Scene& scene, app::Selection&) { halfway.solve(scene, AngleUnit::Degrees); });
            QVERIFY2(user.label("taskText").contains("Try it"), where);
        }
        QCOMPARE(lessons.size(), 13);
        QVERIFY(tasks >= 26);
    }

    void aTaskIsSolvedByDraggingAndItsNumbersFollow() {
        Driver user;
        user.trigger("lesson1");
        user.key(Qt::Key_PageDown);
        VERIFY_CONTAINS(user.label("stepText"), QString::number(capOf(18), 'g', 4));
        const double halfAngle = std::acos(1 - 1 / (2 * pi)) * 180 / pi;
        user.drag(user.at(58, 34 - 18), user.at(58, 34 - halfAngle));
        VERIFY_CONTAINS(user.label("taskText"), "Done");
    }

    void aStepKeepsItsWorkAndHistoryUntilItIsReset() {
        Driver user;
        user.trigger("lesson1");
        user.key(Qt::Key_PageDown);
        user.type("halfAngle", "60");
        user.key(Qt::Key_PageUp);
        QVERIFY(!user.find<QAction>("undo").isEnabled());
        user.key(Qt::Key_PageDown);
        QCOMPARE(user.field("halfAngle"), "60°");

        const qsizetype steps = user.window().lessonPlayer().lesson().steps.size();
        for (const Qt::Key key : {Qt::Key_PageDown, Qt::Key_PageUp}) { // Into the next lesson, and back.
            for (qsizetype step = 0; step < steps; ++step) {
                user.key(key);
            }
        }
        QCOMPARE(user.field("halfAngle"), "60°");
        user.find<QPushButton>("resetStep").click();
        QCOMPARE(user.field("halfAngle"), "18°");
        user.undo();
        QCOMPARE(user.field("halfAngle"), "60°");
        user.undo();
        QCOMPARE(user.field("halfAngle"), "18°");
    }

    void aLessonNeverCostsTheUsersSceneOrItsHistory() {
        Driver user(cone("A", 0, 0, 30));
        user.type("halfAngle", "60");
        user.trigger("lesson5");
        user.type("alpha", "10");
        user.expectFileDialog(user.path("step.steradian"));
        user.trigger("save");
        user.find<QPushButton>("leaveLesson").click();
        QCOMPARE(user.label("headline"), "3.141593 sr");
        QVERIFY(user.window().isWindowModified() && user.window().windowTitle().contains("given"));

        user.trigger("lesson2");
        user.expectMessage(QMessageBox::Cancel);
        QVERIFY(!user.window().close());
        user.undo();
        VERIFY_NEAR(user.headline(), capOf(30), 1e-7);
    }

    void aLessonIsInSteradiansAndGivesTheUsersUnitBack() {
        Driver user(cone("A", 0, 0, 60));
        user.choose("solidAngleUnit", 3);
        user.trigger("uses1");
        QVERIFY(user.label("headline").endsWith("sr"));
        user.trigger("endLesson");
        VERIFY_NEAR(user.headline(), 25, 1e-5);
    }

    void aTeachersOwnLessonOpensAndItsTextStaysText() {
        Driver user;
        app::writeSafely(user.path("mine.json"),
                         lessonFile("'text': '**Ω** is {{A/pi}}π <img src=x> ![a](b) 2*a*b _c_'"));
        user.window().open(user.path("mine.json"));
        VERIFY_CONTAINS(user.label("stepText"), "font-weight:700;\">Ω</span>");
        QCOMPARE(QTextDocumentFragment::fromHtml(user.label("stepText")).toPlainText(),
                 "Ω is 1π <img src=x> ![a](b) 2*a*b _c_");
    }

    void aBadLessonNamesTheStepAndTheCause() {
        const auto problemWith = [](const QByteArray& step) {
            return problemOf([&] { std::ignore = app::parseLesson(lessonFile(step)); });
        };
        VERIFY_CONTAINS(problemWith("'text': '{{B}}'"), "step 1, text: \"B\"");
        VERIFY_CONTAINS(problemWith("'text': '', 'plot': {'shape': 'A', 'against': 'A.gamma'}"),
                        "step 1, plot, against");
        VERIFY_CONTAINS(problemWith("'text': '', 'task': {'text': '', 'checks': [{'value': 'A', 'equals': 1, "
                                    "'within': 0.1}], 'solution': {'A.halfAngle': 5}}"),
                        "does not pass");
    }

    void theGalleryHasAPictureAndASentenceForEachExample() {
        Driver user;
        user.expectDialog([](QDialog& dialog) {
            auto* list = dialog.findChild<QListWidget*>();
            QVERIFY(list->count() >= 10);
            for (int row = 0; row < list->count(); ++row) {
                QVERIFY(list->item(row)->data(Qt::AccessibleDescriptionRole).toString().endsWith(u'.'));
                QCOMPARE(sentencesOf(app::loadScene(list->item(row)->data(Qt::UserRole).toString()).warnings), {});
                QVERIFY(!list->item(row)->data(Qt::DecorationRole).value<QPixmap>().isNull());
            }
            list->setCurrentItem(list->findItems("Field of view", Qt::MatchContains).at(0));
            dialog.accept();
        });
        user.trigger("examples");
        VERIFY_NEAR(user.headline(), 4 * std::asin(18 / std::hypot(18, 28) * 12 / std::hypot(12, 28)), 1e-6);
    }

    void presentingHidesThePanelsAndKeepsTheKeysAndTheDrag() {
        Driver user;
        user.trigger("lesson1");
        user.key(Qt::Key_F11);
        QVERIFY(user.window().isFullScreen() && user.window().menuBar()->isHidden() &&
                !user.find<QWidget>("valuesPanel").isVisible());
        // Magnified as much as the screen is wider than 853 pixels.
        VERIFY_NEAR(user.find<QWidget>("sphereView").height() /
                        user.window().controller().camera().viewport().height(),
                    user.window().width() / 853.0, 1e-9);
        user.key(Qt::Key_PageDown);
        VERIFY_CONTAINS(user.find<QWidget>("largeValues").accessibleName(),
                        QString::number(capOf(18), 'f', 6).chopped(1));
        user.key(Qt::Key_Escape);
        QVERIFY(!user.window().isFullScreen() && user.find<QWidget>("valuesPanel").isVisible());
        QCOMPARE(user.window().workspace().selection().current(), "A");
        user.key(Qt::Key_Escape);
        QVERIFY(user.window().workspace().selection().shapes.isEmpty());
    }

    void whilePresentingEveryStepFitsAndShowsTheEquationThatItCites() {
        Driver user;
        user.trigger("uses1");
        presentAt720(user);
        const app::LessonPlayer& player = user.window().lessonPlayer();
        const auto* text = user.find<QWidget>("presentation").findChild<QScrollArea*>("lessonText");
        for (; player.step() != nullptr; user.trigger("nextStep")) {
            const QByteArray where = player.step()->title.toUtf8();
            QTRY_VERIFY2(text->verticalScrollBar()->maximum() == 0, where);
            QVERIFY2(text->findChild<QLabel*>("stepText")->font().pixelSize() >= 18, where);
            QCOMPARE(user.window().size(), QSize(1280, 720));
            QTRY_VERIFY2(magnified<QLineEdit>(user).size() >= 2 * user.scene().variables.size(), where);
            if (const std::optional<int> equation = player.step()->equation;
                equation && !player.step()->showsMonteCarlo) {
                QTRY_VERIFY2(magnifiedEquations(user).contains(QString("Equation %1:").arg(*equation)), where);
            }
        }
    }

    void aMessageIsMagnifiedOnlyWhilePresenting() {
        Driver user(cone("A", 0, 0, 30));
        user.type("halfAngle", "60");
        const auto sizesWhenAskedToSave = [&] {
            QList<int> sizes;
            user.expectDialog([&](QDialog& dialog) {
                sizes = {dialog.findChild<QLabel*>("qt_msgbox_label")->font().pixelSize(),
                         dialog.findChild<QPushButton*>()->font().pixelSize()};
                dialog.reject();
            });
            user.window().close();
            return sizes;
        };
        presentAt720(user);
        QCOMPARE(sizesWhenAskedToSave(), QList<int>({20, 20})); // 1.5 times 13, rounded.
        user.key(Qt::Key_F11);
        QCOMPARE(sizesWhenAskedToSave(), QList<int>({13, 13}));
    }

    void keysShowAndHideThePartsOfAPresentation() {
        Driver user(cone("A", 0, 0, 30));
        user.key(Qt::Key_F11);
        QTRY_VERIFY(magnifiedEquations(user).contains("Equation 9:"));
        user.key(Qt::Key_M);
        QTRY_VERIFY(!user.window().workspace().display().samples().empty());
        QCOMPARE(magnifiedEquations(user), "");
        user.key(Qt::Key_W);
        QVERIFY(user.window().workspace().display().samples().empty());
        user.key(Qt::Key_W);
        QCOMPARE(magnifiedEquations(user), "");
    }

    void monteCarloLeavesOutWhatThePlotLeavesNoRoomFor() {
        Driver user(cone("A", 0, 0, 30));
        presentAt720(user);
        user.key(Qt::Key_M);
        QTRY_COMPARE(magnified<QSpinBox>(user).size(), 1);
        user.key(Qt::Key_G);
        QTRY_VERIFY(magnified<QSpinBox>(user).isEmpty());
        const QList<app::TermsView*> rows = magnified<app::TermsView>(user);
        QCOMPARE(rows.size(), 4);
        QTRY_VERIFY(rows[1]->y() >= rows[0]->y() + rows[0]->height());
    }

    void escapeEndsAPresentationFromASliderOrAField() {
        Driver user;
        user.trigger("uses1");
        for (const char* control : {"QSlider", "QLineEdit"}) {
            user.key(Qt::Key_F11);
            QTRY_VERIFY(!magnified<QSlider>(user).isEmpty());
            const QList<QWidget*> shown = magnified<QWidget>(user);
            QWidget* widget = *std::find_if(shown.begin(), shown.end(),
                                            [&](const QWidget* each) { return each->inherits(control); });
            widget->window()->graphicsProxyWidget()->scene()->views().constFirst()->setFocus();
            widget->setFocus();
            user.key(Qt::Key_Escape);
            QVERIFY2(user.find<QWidget>("presentation").isHidden(), control);
        }
    }

    void afterLeavingALessonLettersAreShortcuts() {
        Driver user(cone("A", 0, 0, 30));
        user.trigger("uses1");
        auto& leave = user.find<QPushButton>("leaveLesson");
        leave.setFocus();
        leave.click();
        user.key(Qt::Key_C);
        QCOMPARE(user.scene().idsOf<app::ConeShape>().size(), 2);
    }

    void eachThemeReachesTheViewAndKeepsTextReadable() {
        Driver user;
        for (const char* action : {"darkTheme", "contrastTheme", "lightTheme"}) {
            user.trigger(action);
            QTRY_COMPARE(user.grabView().pixelColor(5, 5), app::theme().background);
            for (const app::Shape& shape : user.scene().shapes) {
                QVERIFY(std::abs(qGray(app::inkFor(shape.colour).rgb()) - qGray(app::theme().background.rgb())) >
                        125);
            }
        }
    }

    void playingMovesTheQuantityAndIsOneUndoStep() {
        Driver user(cone("A", 0, 0, 30));
        user.key(Qt::Key_A);
        QTRY_VERIFY(user.number("halfAngle") > 35);
        user.key(Qt::Key_A);
        VERIFY_NEAR(user.headline(), capOf(user.number("halfAngle")), 1e-5);
        user.undo();
        QCOMPARE(user.number("halfAngle"), 30);
    }

    void anAnimationExportsAsAGifOrAsNumberedPngs() {
        Driver user(cone("A", 0, 0, 30));
        user.answerOtherDialogs([](QDialog&) {});
        expectAnimation(user, 0, 5, "open.gif");
        user.trigger("exportAnimation");
        expectAnimation(user, 1, 5, "open.png");
        user.trigger("exportAnimation");
        QImageReader gif(user.path("open.gif"));
        QCOMPARE(gif.imageCount(), 5);
        QList<int> blues;
        for (int frame = 1; frame <= 5; ++frame) {
            const QColor fromGif = gif.read().pixelColor(480, 200);
            const QColor fromPng = QImage(user.path(QString("open-00%1.png").arg(frame))).pixelColor(480, 200);
            VERIFY_NEAR(fromGif.red(), fromPng.red(), 8);
            blues << fromPng.blue() - fromPng.red();
        }
        QVERIFY(blues.last() > blues.first() + 20);
    }

    void theSphereHoldsStillAsTheLegendsNumbersGrow() {
        Driver user(cone("A", 0, 0, 30));
        user.answerOtherDialogs([](QDialog&) {});
        expectAnimation(user, 0, 4, "open.gif"); // From "0 sr" to "12.56637 sr".
        user.trigger("exportAnimation");

        QImageReader gif(user.path("open.gif"));
        QSet<int> leftEdges;
        for (QImage frame; gif.read(&frame);) {
            int x = 0;
            while (frame.pixelColor(x, frame.height() * 2 / 3).lightness() > 245) {
                ++x;
            }
            leftEdges << x;
        }
        const auto [least, most] = std::minmax_element(leftEdges.begin(), leftEdges.end());
        VERIFY_NEAR(*least, *most, 2); // A rim may run along the outline.
    }

    void aCancelledAnimationLeavesNoFile() {
        Driver user(cone("A", 0, 0, 30));
        expectAnimation(user, 1, 999, "open.png");
        user.expectDialog([](QDialog& dialog) { dialog.findChild<QPushButton*>()->click(); });
        user.trigger("exportAnimation");
        QCOMPARE(QDir(user.path({})).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot),
                 {"given.steradian"});
    }
};

QTEST_MAIN(LessonsTest)
#include "lessons_test.moc"
