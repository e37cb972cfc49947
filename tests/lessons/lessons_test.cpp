#include "figure/theme.h"
#include "io/safe_write.h"
#include "lessons/lesson_text.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"
#include "ui/working/symbol_view.h"

#include <QClipboard>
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
#include <QSignalSpy>
#include <QSlider>
#include <QSpinBox>
#include <QTextDocumentFragment>

using namespace steradian;
using namespace steradian::test;

namespace {

QByteArray lessonFile(const QByteArray& step, int version = 1) {
    const QByteArray scene = "'scene': {'shapes': [" + cone("A", 0, 0, 60) + "]}";
    return QByteArray("{'format': 'steradian-lesson', 'version': " + QByteArray::number(version) +
                      ", 'title': 'Mine', 'steps': [{'title': 'One', " + scene + ", " + step + "}]}")
        .replace('\'', '"');
}

/// Released lessons are of version 1.
constexpr const char* twoConesLesson = "data/released/a5fb1b8/5-two-cones.steradian-lesson";
constexpr const char* inTheWayLesson = "data/released/682985f/uses-3-in-the-way.steradian-lesson";
constexpr const char* quietLesson = "data/quiet.steradian-lesson";

/// Two steps of version 1, with a cone of 18° at lon 58, lat 34. The second has a task.
void openConeLesson(Driver& user) {
    const QByteArray file =
        "{'format': 'steradian-lesson', 'version': 1, 'title': 'Mine', 'steps': [{'title': 'One', 'text': '', "
        "'scene': {'shapes': [" +
        cone("A", 58, 34, 18) +
        "]}}, {'title': 'Two', 'text': '{{A}} sr', 'task': {'text': 'Make it 1 sr.', "
        "'checks': [{'value': 'A', 'equals': 1, 'within': 0.03}]}}]}";
    app::writeSafely(user.path("cone.steradian-lesson"), QByteArray(file).replace('\'', '"'));
    user.window().open(user.path("cone.steradian-lesson"));
}

void openQuietStep(Driver& user, int index) {
    user.window().open(quietLesson);
    for (int step = 0; step < index; ++step) {
        user.key(Qt::Key_PageDown);
    }
}

void clickOn(Driver& user, const QString& name) {
    auto& widget = user.find<QWidget>(name);
    QVERIFY2(widget.isVisible(), qPrintable(name));
    user.click(user.pixelIn(widget, widget.rect().center()));
}

QString plainText(Driver& user, const QString& label) {
    return QTextDocumentFragment::fromHtml(user.label(label)).toPlainText();
}

QString shownValues(Driver& user) {
    const auto& values = user.find<QWidget>("stepValues");
    return values.isVisible() ? values.accessibleName() : QString();
}

QList<app::Grip> handlesIn(const app::Drawing& drawing) {
    QList<app::Grip> grips;
    for (const app::Sprite& sprite : drawing.sprites) {
        grips += sprite.grip ? QList{*sprite.grip} : QList<app::Grip>();
    }
    return grips;
}

/// Calls `visit` at this step and each later one, through the lessons that follow too.
void walkOn(Driver& user, const std::function<void(const app::LessonStep&, const QByteArray&)>& visit) {
    const app::LessonPlayer& player = user.window().lessonPlayer();
    while (!QTest::currentTestFailed()) {
        visit(*player.step(), (player.lesson().title + ": " + player.step()->title).toUtf8());
        if (player.index() + 1 == player.lesson().steps.size() && !player.neighbours().after) {
            return;
        }
        user.key(Qt::Key_PageDown);
    }
}

void verifyQuietStepFits(Driver& user, const QByteArray& where) {
    const QSize size = user.window().size();
    for (int round = 0; round < 3; ++round) { // As it opens, with its question answered, and with its task done.
        QTRY_VERIFY2(user.find<QScrollArea>("quietScroller").verticalScrollBar()->maximum() == 0, where);
        QVERIFY2(user.window().centralWidget()->minimumSizeHint().height() <= size.height(), where);
        QVERIFY2(!shownValues(user).contains(u'–') || user.scene().observer.source, where);
        if (round < 2) {
            user.key(Qt::Key_F9);
        }
    }
    QCOMPARE(user.window().size(), size);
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

    void aReleasedLessonOpensInTheFullWindowAndItsTasksTellRightFromWrong() {
        Driver user;
        user.window().resize(1280, 700);
        for (const char* file : {twoConesLesson, inTheWayLesson}) {
            user.window().open(file);
            walkOn(user, [&](const app::LessonStep& step, const QByteArray& where) {
                QVERIFY(user.find<QWidget>("toolBar").isVisible() && user.find<QWidget>("valuesPanel").isVisible());
                QVERIFY2(qobject_cast<QLineEdit*>(user.window().focusWidget()) == nullptr, where);
                QVERIFY2(!user.label("stepText").contains(u'–') && !user.label("stepText").contains(u'*'), where);
                QTRY_VERIFY2(user.find<QScrollArea>("lessonText").verticalScrollBar()->maximum() == 0, where);
                if (step.task) {
                    QVERIFY2(user.label("taskText").contains("Try it"), where);
                    user.find<QPushButton>("showSolution").click();
                    QVERIFY2(user.label("taskText").contains("Done"), where);
                }
            });
        }
        user.expectMessage(QMessageBox::Yes);
        user.key(Qt::Key_PageDown);
        QVERIFY(user.window().lessonPlayer().step() == nullptr);
    }

    void aLessonTakesTheFocusOutOfAField() {
        Driver user;
        user.find<QLineEdit>("alpha").setFocus();
        user.window().open(inTheWayLesson);
        const app::Scene before = user.scene();
        user.typeKeys("g\n");
        QVERIFY(user.scene() == before && user.find<QWidget>("plotDock").isVisible());
    }

    void everyBuiltInStepFitsOnAProjector() {
        Driver user;
        user.trigger("uses1");
        presentAt720(user);
        walkOn(user, [&](const app::LessonStep& step, const QByteArray& where) {
            QVERIFY2(user.window().lessonPlayer().lesson().warnings.isEmpty(), where);
            if (step.isQuiet) {
                verifyQuietStepFits(user, where);
            }
        });
    }

    void builtInQuestionsFitInTheSmallestWindow() {
        Driver user;
        user.window().resize(800, 480);
        const app::LessonPlayer& player = user.window().lessonPlayer();
        const QString names = qEnvironmentVariableIsSet("STERADIAN_LONG_RUN") ? "*" : "uses-[12]*";
        for (const QFileInfo& file : QDir(":/lessons").entryInfoList({names})) {
            user.window().open(file.filePath());
            for (qsizetype left = player.lesson().steps.size() - 1; left >= 0; --left) {
                if (player.step()->question) {
                    verifyQuietStepFits(user, player.step()->title.toUtf8());
                }
                if (left > 0) {
                    user.key(Qt::Key_PageDown);
                }
            }
        }
    }

    void aQuietStepShowsOnlyWhatItNamesEvenInTheSmallestWindow() {
        Driver user;
        user.window().resize(800, 480);
        openQuietStep(user, 0);
        for (const char* name : {"toolBar", "overlayBar", "shapesDock", "valuesDock", "control2", "quietStrip"}) {
            QVERIFY2(!user.find<QWidget>(name).isVisible(), name);
        }
        QCOMPARE(shownValues(user), "Ω of A: 0.379 sr"); // 2π(1 − cos 20°) is 0.37892.
        QCOMPARE(user.field("control1"), "20.0°");
        QCOMPARE(plainText(user, "quietText"), "Ωcone is 0.379 sr, and grows as θ2 at first.");
        VERIFY_CONTAINS(user.label("quietText"), "<sub>cone</sub>");
        VERIFY_CONTAINS(user.label("quietText"), "<sup>2</sup>");
        walkOn(user, [&](const app::LessonStep&, const QByteArray& where) { verifyQuietStepFits(user, where); });
        clickOn(user, "quietLeave");
        QVERIFY(user.find<QWidget>("toolBar").isVisible() && user.find<QWidget>("shapesDock").isVisible());
        QCOMPARE(user.window().workspace().notation().digits, 7);
    }

    void aControlIsWorkedByItsSliderItsKeysAndItsField() {
        Driver user;
        openQuietStep(user, 0);
        auto& slider = user.find<QSlider>("control1Slider");
        user.drag(user.pixelIn(slider, slider.rect().center()), user.pixelIn(slider, slider.rect().topRight()));
        QCOMPARE(user.field("control1"), "65.0°");
        slider.setFocus();
        user.key(Qt::Key_Left);
        QCOMPARE(user.field("control1"), "64.5°");
        user.type("control1", "70");
        QCOMPARE(user.label("controlRefusal"), "Half-angle goes from 10.0° to 65.0°.");
        QCOMPARE(user.field("control1"), "64.5°");
        QVERIFY(!user.find<QWidget>("quietTaskHint").isVisible());
        clickOn(user, "quietTaskShowHint");
        QCOMPARE(plainText(user, "quietTaskHint"), "Its cosine is a half.");
        user.type("control1", "60");
        QCOMPARE(plainText(user, "quietTaskText"), "That takes 60.0°.");
        QCOMPARE(shownValues(user), "Ω of A: 3.14 sr");
        clickOn(user, "quietReset");
        QCOMPARE(user.field("control1"), "20.0°");
        QVERIFY(!user.window().lessonPlayer().isStepChanged());
    }

    void nothingButTheControlsOfAQuietStepCanBeChanged() {
        Driver user;
        openQuietStep(user, 0);
        const app::Scene start = user.scene();
        QCOMPARE(handlesIn(user.window().controller().drawing()).size(), 0);
        user.click(user.at(50, 0));
        QGuiApplication::clipboard()->setText("0 0\n10 0\n0 10");
        for (const Qt::Key key : {Qt::Key_C, Qt::Key_B, Qt::Key_V, Qt::Key_H, Qt::Key_Delete, Qt::Key_G, Qt::Key_A,
                                  Qt::Key_Equal, Qt::Key_F2, Qt::Key_5}) {
            user.key(key);
        }
        user.key(Qt::Key_V, Qt::ControlModifier);
        user.key(Qt::Key_D, Qt::ControlModifier);
        user.trigger("delete"); // Not even a command that is out of reach.
        QVERIFY(user.scene() == start && user.messages().isEmpty());
        QCOMPARE(user.window().workspace().selection().current(), "A");
        QVERIFY(!user.find<QWidget>("plotDock").isVisible() && !user.find<QWidget>("valuesDock").isVisible());
        QCOMPARE(user.window().controller().projection(), app::Projection::Globe);

        user.drag(user.at(0, 20), user.at(0, 75));
        QCOMPARE(user.field("control1"), "65.0°");
        user.undo();
        const QPointF before = user.at(0, 0);
        user.drag(before, user.at(10, 10)); // The axis is no control, so this turns the sphere.
        QVERIFY(user.scene() == start && (user.at(0, 0) - before).manhattanLength() > 10);
    }

    void aDragInThePictureChangesOnlyTheControl() {
        Driver user;
        openQuietStep(user, 1);
        clickOn(user, "choice2");
        QCOMPARE(handlesIn(user.window().spaceController().drawing()).size(), 0);
        user.drag(user.handleInSpace({"C", app::Grip::Part::Arrow, 0}), user.inSpace({8, 0, 2}));
        const double r = user.scene().variables.first().value;
        QVERIFY(r > 5);
        VERIFY_NEAR(user.window().workspace().valueOf("C").value_or(Estimate()).value,
                    2 * pi * (1 - r / std::hypot(r, 3)), 1e-12);

        user.key(Qt::Key_PageDown);
        user.key(Qt::Key_F9);
        QVERIFY(handlesIn(user.window().controller().drawing()) ==
                QList<app::Grip>({{"P", app::Grip::Part::Vertex, 1}}));
        user.drag(user.at(90, 0), user.at(45, 20));
        QCOMPARE(shownValues(user), "Ω of P: 0.785 sr; Σδ of P: 315°"); // It has stayed on the equator.
    }

    void aQuestionHoldsBackWhatWouldGiveItsAnswerAway() {
        Driver user;
        openQuietStep(user, 1);
        const auto isAnythingShown = [&] {
            return !shownValues(user).isEmpty() || user.find<QWidget>("control1").isVisible() ||
                   user.find<QWidget>("quietStrip").isVisible() || user.find<QWidget>("quietTask").isVisible() ||
                   user.find<QAction>("explore").isEnabled();
        };
        QVERIFY(!isAnythingShown());
        clickOn(user, "choice1");
        QCOMPARE(user.label("questionHeading"), "Not quite. The answer: smaller");
        QCOMPARE(shownValues(user), "Ω of Coin: 1.257 sr; A/r²: 1.767 sr"); // 2π/5 and 9π/16
        QCOMPARE(user.field("control1"), "4.00 cm");
        QVERIFY(user.find<QWidget>("quietStrip").isVisible());

        user.key(Qt::Key_PageDown);
        for (const char* wrong : {"1.5", "much", "1/0"}) {
            user.type("answer", wrong);
            QVERIFY2(user.find<QWidget>("answerRemark").isVisible() && !isAnythingShown(), wrong);
        }
        user.type("answer", "1,57 sr");
        QCOMPARE(user.label("questionHeading"), "✓ Right: 1.57 sr");
        QTRY_VERIFY(magnifiedEquations(user).contains("Equation 21:"));
        const QSignalSpy repaints(
            user.find<QWidget>("quietStrip").findChildren<QGraphicsView*>("magnifier").last()->scene(),
            &QGraphicsScene::changed);
        QCoreApplication::processEvents();
        const qsizetype before = repaints.size();
        user.type("control1", "60");
        QTRY_VERIFY(repaints.size() > before);
    }

    void exploringOpensTheFullWindowAndLeavesTheStepAsItWas() {
        Driver user;
        openQuietStep(user, 0);
        user.type("control1", "30");
        clickOn(user, "quietExplore");
        QVERIFY(user.find<QWidget>("toolBar").isVisible() && user.find<QWidget>("shapeList").isVisible());
        VERIFY_NEAR(user.headline(), capOf(30), 1e-7);
        user.key(Qt::Key_C);
        QCOMPARE(user.scene().idsOf<app::ConeShape>().size(), 3);
        clickOn(user, "backToStep");
        QCOMPARE(user.scene().shapes.size(), 2);
        QCOMPARE(user.field("control1"), "30.0°");
        user.key(Qt::Key_F8);
        QCOMPARE(user.scene().idsOf<app::ConeShape>().size(), 3);
    }

    void presentingAQuietStepGivesTheWindowBackAsItWas() {
        Driver user;
        user.key(Qt::Key_F11);
        openQuietStep(user, 0);
        QVERIFY(user.find<QWidget>("quietPanel").isVisible() && !user.find<QWidget>("presentation").isVisible());
        user.key(Qt::Key_Escape);
        QVERIFY(user.window().menuBar()->isVisible() && !user.find<QWidget>("toolBar").isVisible());
        user.key(Qt::Key_F11);
        user.trigger("endLesson");
        QVERIFY(user.find<QWidget>("presentation").isVisible() && !user.find<QWidget>("toolBar").isVisible());
        user.key(Qt::Key_Escape);
        QVERIFY(user.find<QWidget>("toolBar").isVisible() && user.find<QWidget>("valuesDock").isVisible());
    }

    void progressIsRememberedBetweenRunsUntilItIsForgotten() {
        {
            Driver user;
            openQuietStep(user, 0);
            user.type("control1", "60");
            clickOn(user, "quietNext");
            QVERIFY(user.window().close());
        }
        QCOMPARE(app::LessonProgress(app::readBytes(quietLesson)).doneCount(), 1);
        Driver user;
        QVERIFY(user.find<QWidget>("toolBar").isVisible() && user.window().workspace().notation().digits == 7);
        user.window().open(quietLesson);
        QCOMPARE(user.label("quietTitle"), "A coin");
        user.trigger("endLesson");
        user.trigger("forgetProgress");
        user.window().open(quietLesson);
        QCOMPARE(user.label("quietTitle"), "A cone");

        auto& entry = user.find<QAction>("uses1");
        app::LessonProgress(app::readBytes(entry.data().toString())).note(0, 1, true);
        auto* menu = qobject_cast<QMenu*>(entry.associatedObjects().constFirst());
        menu->popup({});
        QVERIFY(entry.text().endsWith("\t✓"));
        menu->close();
    }

    void eachParagraphIsAlignedAsItsScriptRuns() {
        Driver user;
        openQuietStep(user, 3);
        const QImage picture = user.find<QLabel>("quietText").grab().toImage();
        QList<int> inkOnLeft;
        QList<int> inkOnRight;
        for (int y = 0; y < picture.height(); ++y) {
            for (int x = 0; x < picture.width(); ++x) {
                if (picture.pixelColor(x, y).lightness() < 128) {
                    (x < picture.width() / 2 ? inkOnLeft : inkOnRight) << y;
                }
            }
        }
        QVERIFY(!inkOnLeft.isEmpty() && !inkOnRight.isEmpty() && inkOnRight.last() < inkOnLeft.first());
    }

    void aKeyOfVersion2IsUnknownInVersion1() {
        const app::Lesson lesson = app::parseLesson(lessonFile("'text': 'a_{b}', 'controls': 7"));
        QCOMPARE(lesson.warnings.size(), 1);
        const app::LessonStep& step = lesson.steps.first();
        QVERIFY(!step.isQuiet && lessonParagraphs(step.text, step.scene.measured, step).first().contains("a_{b}"));
    }

    void withoutNamedControlsAStepHasThoseOfItsSolution() {
        const app::Lesson lesson = app::parseLesson(
            lessonFile("'text': '', 'task': {'text': '', 'checks': [{'value': 'A', 'equals': '2*pi', "
                       "'within': 0.1}], 'solution': {'A.halfAngle': 90}}",
                       2));
        const QList<app::Control>& controls = lesson.steps.first().controls;
        QCOMPARE(controls.size(), 1);
        QCOMPARE(controls.first().quantity.path(), "A.halfAngle");
        QCOMPARE(app::Control({.from = 0.05, .to = 0.42, .step = 0.1}).stops(),
                 QList<double>({0.05, 0.1, 0.2, 0.3, 0.4, 0.42}));
    }

    void aBadQuietStepNamesItsKey() {
        const QByteArray task = "'task': {'text': '', 'checks': [{'value': 'A', 'equals': '2*pi', 'within': 0.1}], "
                                "'solution': {'A.halfAngle': 90}}";
        for (const auto& [keys, expected] : QList<std::pair<QByteArray, QString>>{
                 {"'views': ['cube']", "step 1, views"},
                 {"'values': ['Z']", "step 1, values"},
                 {"'digits': 2.5", "step 1, digits"},
                 {"'controls': ['A.gamma']", "step 1, controls"},
                 {"'controls': ['A.halfAngle', 'A.halfAngle']", "two different controls"},
                 {"'controls': [{'name': 'A.halfAngle', 'range': [70, 80]}]", "range: the step starts with 60"},
                 {"'controls': [{'name': 'A.halfAngle', 'range': [0, 200]}]", "range"},
                 {"'controls': [{'name': 'A.halfAngle', 'step': 0}]", "step: expected"},
                 {"'controls': [], " + task, "step 1, task, solution: it sets A.halfAngle"},
                 {"'controls': [{'name': 'A.halfAngle', 'range': [0, 80]}], " + task,
                  "outside its control's range"},
                 {"'question': {'text': '', 'choices': ['a', 'b'], 'answer': 3}", "step 1, question, answer"},
                 {"'question': {'text': '', 'answer': 3}", "within"}}) {
            const QByteArray file = lessonFile("'text': '', " + keys, 2);
            VERIFY_CONTAINS(problemOf([&] { std::ignore = app::parseLesson(file); }), expected);
        }
    }

    void aTaskIsSolvedByDraggingAndItsNumbersFollow() {
        Driver user;
        openConeLesson(user);
        user.key(Qt::Key_PageDown);
        VERIFY_CONTAINS(user.label("stepText"), QString::number(capOf(18), 'g', 4));
        const double halfAngle = std::acos(1 - 1 / (2 * pi)) * 180 / pi;
        user.drag(user.at(58, 34 - 18), user.at(58, 34 - halfAngle));
        VERIFY_CONTAINS(user.label("taskText"), "Done");
    }

    void aStepKeepsItsWorkAndHistoryUntilItIsReset() {
        Driver user;
        openConeLesson(user);
        user.key(Qt::Key_PageDown);
        user.type("halfAngle", "60");
        user.key(Qt::Key_PageUp);
        QVERIFY(!user.find<QAction>("undo").isEnabled());
        user.key(Qt::Key_PageDown);
        QCOMPARE(user.field("halfAngle"), "60°");

        user.trigger("lesson2"); // Into another lesson, and back.
        openConeLesson(user);
        user.key(Qt::Key_PageDown);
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
        user.window().open(twoConesLesson);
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
        user.window().open(inTheWayLesson);
        QVERIFY(user.label("headline").endsWith("sr"));
        user.trigger("endLesson");
        VERIFY_NEAR(user.headline(), 25, 1e-5);
    }

    void aTeachersOwnLessonOpensAndItsTextStaysText() {
        Driver user;
        app::writeSafely(user.path("mine.json"),
                         lessonFile("'text': '**Ω** is {{A/pi}}π <img src=x> ![a](b) 2*a*b _c_'"));
        user.window().open(user.path("mine.json"));
        VERIFY_CONTAINS(user.label("stepText"), "<b>Ω</b>");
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
        openConeLesson(user);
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

    void whilePresentingAReleasedStepFitsAndShowsTheEquationThatItCites() {
        Driver user;
        presentAt720(user);
        const auto* text = user.find<QWidget>("presentation").findChild<QScrollArea*>("lessonText");
        for (const char* file : {twoConesLesson, inTheWayLesson}) {
            user.window().open(file);
            walkOn(user, [&](const app::LessonStep& step, const QByteArray& where) {
                QTRY_VERIFY2(text->verticalScrollBar()->maximum() == 0, where);
                QVERIFY2(text->findChild<QLabel*>("stepText")->font().pixelSize() >= 18, where);
                QCOMPARE(user.window().size(), QSize(1280, 720));
                QTRY_VERIFY2(magnified<QLineEdit>(user).size() >= 2 * user.scene().variables.size(), where);
                if (const std::optional<int> equation = step.equation; equation && !step.showsMonteCarlo) {
                    QTRY_VERIFY2(magnifiedEquations(user).contains(QString("Equation %1:").arg(*equation)), where);
                }
            });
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
        user.window().open(inTheWayLesson);
        user.key(Qt::Key_PageDown); // This step has a variable.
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
        user.window().open(inTheWayLesson);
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
