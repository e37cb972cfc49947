#include "authoring/step_entries.h"
#include "authoring/task_maker.h"
#include "authoring/task_words.h"
#include "document/recovery.h"
#include "io/safe_write.h"
#include "lessons/lesson_progress.h"
#include "lessons/step_controls.h"
#include "scene/observer.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"
#include "ui/commands/authoring_commands.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QDir>
#include <QJsonArray>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QScrollArea>
#include <QStyleOptionTab>
#include <QTabBar>
#include <QTextEdit>
#include <QTreeView>

using namespace steradian;
using namespace steradian::test;

namespace {

const QByteArray lampAndShade =
    "{'id': 'A', 'name': 'Lamp', 'type': 'cone', 'axis': {'lon': -30, 'lat': 0}, 'halfAngle': 20},"
    "{'id': 'B', 'name': 'Shade', 'type': 'cone', 'axis': {'lon': 30, 'lat': 0}, 'halfAngle': 15}";

const QByteArray sensor =
    "{'id': 'D', 'name': 'Sensor', 'type': 'disc', 'centre': [0.1, 0, 0], 'axis': [-1, 0, 0], 'radius': 0.02}";

/// Returns the room that the style leaves for a tab's words.
QRect textRectOf(const QTabBar& tabs, int index) {
    struct Opened : QTabBar {
        using QTabBar::initStyleOption;
    };
    QStyleOptionTab option;
    (tabs.*&Opened::initStyleOption)(&option, index);
    return tabs.style()->subElementRect(QStyle::SE_TabBarTabText, &option, &tabs);
}

enum Page { TextPage, ShowsPage, QuestionPage, TaskPage };

/// Works the editor with the pointer and the keys.
class Teacher : public Driver {
public:
    using Driver::Driver;

    [[nodiscard]] const app::LessonEditor& editor() { return window().lessonEditor(); }
    [[nodiscard]] QString text(const QString& path = "text") {
        return find<QTextEdit>("draft/" + path).toPlainText();
    }
    [[nodiscard]] bool isPictureChanged() {
        QCoreApplication::processEvents();
        return find<QWidget>("keepPictureButton").isVisible();
    }

    void clickOn(const QString& name) {
        auto& widget = find<QWidget>(name);
        for (const QWidget* part = &widget; part != nullptr; part = part->parentWidget()) {
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest); // Each level tells the next.
        }
        QVERIFY2(widget.isVisible() && widget.isEnabled(), qPrintable(name));
        for (QScrollArea* scroller : window().findChildren<QScrollArea*>()) {
            if (scroller->isAncestorOf(&widget)) {
                scroller->ensureWidgetVisible(&widget);
            }
        }
        click(pixelIn(widget, widget.rect().center()));
    }

    [[nodiscard]] QPointF tab(const char* bar, int index) {
        auto& tabs = find<QTabBar>(bar);
        return pixelIn(tabs, tabs.tabRect(index).center());
    }
    void turnTo(Page page) { click(tab("stepPages", page)); }
    void goToStep(int index) {
        click(tab("draftSteps", index));
        QCoreApplication::processEvents();
    }

    void fill(const QString& name, const QString& keys) {
        activate(window());
        clickOn(name);
        QVERIFY2(find<QWidget>(name).hasFocus(), qPrintable(name));
        key(Qt::Key_A, Qt::ControlModifier);
        typeKeys(keys);
    }

    /// Opens a button's menu, and clicks the first item that begins so.
    void pick(const QString& button, const QString& item) {
        QTimer watch;
        QObject::connect(&watch, &QTimer::timeout, &watch, [&] {
            if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
                const QList<QAction*> actions = menu->actions();
                const auto found =
                    std::ranges::find_if(actions, [&](auto* each) { return each->text().startsWith(item); });
                if (found != actions.end()) {
                    menu->setActiveAction(*found);
                }
                QTest::keyClick(menu, found != actions.end() ? Qt::Key_Return : Qt::Key_Escape);
            }
        });
        watch.start(10);
        clickOn(button);
    }

    [[nodiscard]] QStringList titles() {
        QStringList all;
        for (const app::DraftStep& step : editor().draft().steps) {
            all << step.keys["title"].toString();
        }
        return all;
    }

    [[nodiscard]] app::Lesson saved() {
        QFile::remove(path("mine.steradian-lesson")); // Or the dialog would ask whether to replace it.
        expectFileDialog(path("mine.steradian-lesson"));
        trigger("saveLessonAs");
        return app::parseLesson(app::readBytes(path("mine.steradian-lesson")));
    }
};

app::DraftStep stepOf(const QByteArray& shapes, const QByteArray& more = {}) {
    const app::SceneFile file = app::parseScene(sceneFile(shapes, more));
    return app::newDraftStep(app::stepSceneOf(app::Snapshot::of(file.measured, file.view), file.angleUnit));
}

app::MeasuredScene changed(const app::DraftStep& step, const QMap<QString, double>& values) {
    app::Scene scene = step.scene->scene();
    for (const auto& [name, value] : values.asKeyValueRange()) {
        app::setValueAndResolve(scene, app::quantityNamed(scene, name), value, AngleUnit::Degrees);
    }
    return app::MeasuredScene(scene);
}

/// All that a student gets of a step.
QStringList contentOf(const app::LessonStep& step) {
    app::ViewState view = step.scene.view;
    view.projections = step.views.isEmpty() ? view.projections : step.views;
    const app::Snapshot snapshot =
        app::Snapshot::of(step.scene.measured, view, {.angleUnit = step.scene.angleUnit});
    const auto numbers = [](const QList<double>& values) {
        QString text;
        for (const double value : values) {
            text += u' ' + app::exactText(value);
        }
        return text;
    };
    QStringList parts{step.title, step.text, QString::fromUtf8(app::serializeScene(snapshot)),
                      step.pictures.values().join(u' ')};
    parts << QString("%1 %2 %3 %4 %5")
                 .arg(step.digits)
                 .arg(step.equation.value_or(0))
                 .arg(static_cast<int>(step.showsWorking))
                 .arg(static_cast<int>(step.showsMonteCarlo))
                 .arg(static_cast<int>(step.scene.angleUnit));
    for (const app::ShownValue& value : step.values) {
        parts << value.expression << value.label << value.unit;
    }
    for (const app::Control& control : step.controls) {
        parts << control.quantity.path() << control.label << control.unit
              << numbers({control.from, control.to, control.step});
    }
    const app::StepQuestion question = step.question.value_or(app::StepQuestion());
    parts << question.text << question.hint << question.explanation << question.choices << question.answer
          << question.unit << numbers({question.within});
    const app::Task task = step.task.value_or(app::Task());
    parts << task.text << task.hint << task.success;
    for (const app::Task::Check& check : task.checks) {
        parts << check.value << check.equals << numbers({check.within});
    }
    for (const app::Task::Setting& setting : app::settingsOf(step)) {
        parts << setting.quantity.path() << numbers({setting.value});
    }
    return parts;
}

} // namespace

class EditorTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void aLessonIsWrittenWithPointerAndKeysAndThenPlayed() {
        Teacher user(lampAndShade);
        const app::Scene own = user.scene();
        const int valuesWidth = user.find<QWidget>("valuesDock").width();
        QVERIFY(user.window().findChild<QWidget*>("stepPanel") == nullptr);
        user.click(user.at(-30, 8));
        user.key(Qt::Key_T, Qt::AltModifier);
        QTRY_VERIFY(QApplication::activePopupWidget() != nullptr);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_O);
        user.typeKeys("Two cones\tThe shade has ");
        user.click(user.at(30, 8));
        QVERIFY(user.isPictureChanged());
        user.pick("liveValue", "Solid angle");
        QVERIFY(!user.isPictureChanged());
        user.typeKeys(", which is ");
        user.key(Qt::Key_B, Qt::ControlModifier);
        user.typeKeys("less");
        user.key(Qt::Key_B, Qt::ControlModifier);
        user.typeKeys(".");
        QCOMPARE(user.text(), "The shade has {{B}} sr, which is **less**.");
        QVERIFY2(user.label("preview/text").contains("0.214"),
                 qPrintable(user.label("preview/text"))); // 2π(1 − cos 15°)
        user.fill("lessonName", "Lamps");

        user.clickOn("addStepButton");
        user.typeKeys("Guess");
        user.turnTo(QuestionPage);
        user.choose("questionSort", 1);
        user.fill("draft/question/text", "Which is larger?");
        user.fill("draft/question/choices/0", "The shade");
        user.fill("draft/question/choices/1", "The lamp");
        user.clickOn("right2");

        user.key(Qt::Key_M, Qt::ControlModifier);
        user.typeKeys("Open it");
        QCOMPARE(user.titles(), (QStringList{"Two cones", "Guess", "Open it"}));
        user.turnTo(TaskPage);
        user.type("halfAngle", "60");
        QTRY_VERIFY2(user.label("taskDifference").contains("from 20° to 60°"),
                     qPrintable(user.label("taskDifference")));
        QCOMPARE(user.find<QWidget>("makeTask").property("role"), "leading");
        QCOMPARE(user.find<QWidget>("keepPictureButton").property("role"), "lesson");
        user.clickOn("makeTask");
        QVERIFY(!user.isPictureChanged());
        QCOMPARE(user.number("halfAngle"), 20);
        QCOMPARE(user.text("task/text"), "Make Ω of Lamp equal to 3.14 sr.");
        user.fill("draft/task/success", "A quarter!");

        user.expectFileDialog(user.path("lamps.steradian-lesson"));
        user.clickOn("saveLessonButton");
        user.clickOn("closeEditorButton");
        QVERIFY(user.scene() == own);
        QTRY_COMPARE(user.find<QWidget>("valuesDock").width(), valuesWidth);
        QVERIFY(user.find<QWidget>("valuesDock").isVisible() && !user.find<QWidget>("editorDock").isVisible());

        user.window().open(user.path("lamps.steradian-lesson"));
        QVERIFY(user.label("quietPlace").contains("Lamps"));
        QVERIFY(user.label("quietText").contains("0.214"));
        user.clickOn("quietNext");
        user.clickOn("choice2");
        QVERIFY(user.label("questionHeading").contains("Right"));
        QVERIFY(user.find<QWidget>("questionAsked").isVisible());
        QVERIFY(user.label("questionAsked").contains("Which is larger?"));
        user.clickOn("quietNext");
        QCOMPARE(user.label("quietTaskHeading"), "Try it");
        user.trigger("solveStep");
        QVERIFY(user.label("quietTaskText").contains("A quarter!"));
        VERIFY_NEAR(user.window().workspace().measured().of("A").solidAngle.value().value, pi, 1e-12);
    }

    void undoTakesBackTextsPicturesAndStepsInTheirOrder() {
        Teacher user(lampAndShade);
        user.trigger("writeLesson");
        user.typeKeys("a");
        user.type("halfAngle", "40");
        user.clickOn("keepPictureButton");
        user.trigger("addStep");
        user.type("halfAngle", "50");
        user.fill("draft/title", "b");
        const app::Draft whole = user.editor().draft();
        user.expectMessage(QMessageBox::No);
        user.goToStep(0);
        QCOMPARE(user.number("halfAngle"), 40);

        user.clickOn("draft/title");
        user.undo(); // The picture that was not kept comes back.
        QCOMPARE(user.editor().index(), 1);
        QCOMPARE(user.number("halfAngle"), 50);
        user.undo();
        QCOMPARE(user.titles(), (QStringList{"a", ""}));
        user.undo();
        QCOMPARE(user.number("halfAngle"), 40);
        user.undo();
        QCOMPARE(user.titles(), QStringList{"a"});
        user.undo();
        QVERIFY(user.isPictureChanged());
        user.undo();
        QCOMPARE(user.number("halfAngle"), 15);
        user.undo();
        QCOMPARE(user.field("draft/title"), "");
        QVERIFY(!user.editor().isModified() && !user.find<QAction>("undo").isEnabled());
        for (int count = 0; count < 6; ++count) {
            user.key(Qt::Key_Y, Qt::ControlModifier);
        }
        QVERIFY(user.editor().draft() == whole);
        QCOMPARE(user.number("halfAngle"), 50);
    }

    void stepsAreOrderedByButtonsAndByDragging() {
        Teacher user(lampAndShade);
        user.trigger("writeLesson");
        user.typeKeys("a");
        for (const char* title : {"b", "c"}) {
            user.clickOn("duplicateStepButton");
            user.fill("draft/title", title);
        }
        user.clickOn("moveStepEarlierButton");
        QCOMPARE(user.titles(), (QStringList{"a", "c", "b"}));
        const QPointF from = user.tab("draftSteps", 0);
        const QPointF to = user.tab("draftSteps", 2);
        user.press(from);
        for (int part = 1; part <= 10; ++part) {
            user.hover(from + (to - from) * part / 10);
        }
        user.release();
        QTRY_COMPARE(user.titles(), (QStringList{"c", "b", "a"}));
        QCOMPARE(user.field("draft/title"), "a");
        user.clickOn("deleteStepButton");
        QCOMPARE(user.titles(), (QStringList{"c", "b"}));
    }

    void aTrialNeitherResumesNorNotesProgressAndLosesNothing() {
        Teacher user(lampAndShade);
        user.trigger("writeLesson");
        user.trigger("addStep");
        user.typeKeys("Second");
        user.type("halfAngle", "33");
        const app::Draft before = user.editor().draft();
        user.expectMessage(QMessageBox::No);
        user.clickOn("tryLessonButton");
        QCOMPARE(user.label("quietTitle"), "Second");
        QVERIFY(!user.find<QWidget>("editorDock").isVisible() && !user.find<QWidget>("shapesDock").isVisible());
        VERIFY_NEAR(user.window().workspace().measured().of("B").solidAngle.value().value, capOf(15), 1e-12);
        user.clickOn("quietExplore");
        user.key(Qt::Key_F5);
        QVERIFY(!app::LessonProgress::isAnyKept());
        QVERIFY(user.editor().draft() == before && user.isPictureChanged());
        QVERIFY(user.find<QWidget>("shapesDock").isVisible() && !user.find<QWidget>("valuesDock").isVisible());
        QCOMPARE(user.number("halfAngle"), 33);
        user.undo();
        QCOMPARE(user.number("halfAngle"), 15);
    }

    void aFaultIsShownBesideItsFieldAndAskedAboutOnSaving() {
        Teacher user(lampAndShade);
        user.trigger("writeLesson");
        user.turnTo(ShowsPage);
        user.pick("addSlider", "Half-angle");
        user.fill("draft/controls/0/range/0", "50");
        QTRY_VERIFY(user.find<QWidget>("fault/controls/0").isVisible());
        user.trigger("addStep");
        user.expectMessage(QMessageBox::Cancel);
        user.trigger("saveLesson");
        QVERIFY2(user.messages().last().contains("Step 1, the range of slider 1"),
                 qPrintable(user.messages().last()));
        QCOMPARE(user.editor().index(), 0);
        QVERIFY(user.label("fault/controls/0").contains("starts with 15"));
        user.fill("draft/controls/0/range/0", "5,5");
        QCOMPARE(user.saved().steps[0].controls[0].from, 5.5);
    }

    void anUnfinishedLessonIsSavedAndOpensInTheEditor() {
        Teacher user(lampAndShade);
        const QString path = user.path("half.steradian-lesson");
        user.trigger("writeLesson");
        user.turnTo(QuestionPage);
        user.choose("questionSort", 2);
        user.fill("draft/question/text", "How much?");
        const app::Draft written = user.editor().draft();
        user.expectMessage(QMessageBox::Save);
        user.expectFileDialog(path);
        user.trigger("saveLesson");
        user.trigger("closeEditor");
        QVERIFY(!user.editor().isOpen());
        QVERIFY_THROWS_EXCEPTION(app::Problem, std::ignore = app::parseLesson(app::readBytes(path)));

        user.window().open(path);
        QVERIFY(user.editor().isActive() && !user.window().isWindowModified());
        QCOMPARE(app::fileOf(user.editor().draft()), app::fileOf(written));
        user.turnTo(QuestionPage);
        QTRY_VERIFY(user.label("fault/question").contains("Fill this in"));
        user.fill("draft/question/answer", "50");
        user.trigger("saveLesson");
        const app::Lesson finished = app::parseLesson(app::readBytes(path));
        QVERIFY(finished.warnings.isEmpty());
        QCOMPARE(finished.steps[0].question.value().within, 1);
    }

    /// The lesson reader has not seen these.
    void anUnfinishedLessonOfAnyContentDoesNoHarm() {
        Teacher user;
        const QString path = user.path("odd.steradian-lesson");
        const app::DraftStep plain = stepOf(sensor);
        const app::DraftStep sound = app::withTask(plain, "D", changed(plain, {{"D.radius", 0.03}}));
        for (const QJsonValue& odd :
             QList<QJsonValue>{-1e300, -7, "<img src=x>{{", QJsonArray{1, QJsonArray()}, true}) {
            app::Draft draft{{{"title", odd}, {app::unfinishedKey, true}}, {sound, sound}};
            for (const char* key : {"digits", "equation", "values", "controls", "question", "task"}) {
                draft.steps[0].keys[key] = odd;
            }
            for (const char* key :
                 {"digits", "values/0/value", "controls/0/range", "controls/0/step", "question/choices",
                  "task/text", "task/checks/0/equals", "task/checks/0/within", "task/solution"}) {
                app::setValueAt(draft.steps[1].keys, key, odd);
            }
            app::writeSafely(path, app::fileOf(draft));
            user.window().open(path);
            for (const int step : {0, 1}) {
                user.goToStep(step);
                for (const Page page : {TextPage, ShowsPage, QuestionPage, TaskPage}) {
                    user.turnTo(page);
                }
            }
            user.expectMessage(QMessageBox::Ok);
            user.trigger("tryLesson");
            QVERIFY(user.messages().last().contains("cannot be tried"));
            user.trigger("closeEditor");
        }

        app::DraftStep linked = sound;
        linked.keys["text"] = "![A photograph](far)";
        const QJsonObject pictures{{"far", "photograph.png"}};
        app::writeSafely(path, app::fileOf({{{app::unfinishedKey, true}, {"pictures", pictures}}, {linked}}));
        user.expectMessage(QMessageBox::Ok);
        user.window().open(path);
        QVERIFY(!user.editor().isOpen() && user.messages().last().contains("cannot be a path"));
    }

    void linksEquationsPicturesAndRightToLeftTextAreSaved() {
        Teacher user(lampAndShade);
        user.trigger("writeLesson");
        user.clickOn("draft/text");
        QInputMethodEvent hebrew;
        hebrew.setCommitString("זווית מרחבית");
        QCoreApplication::sendEvent(QApplication::focusWidget(), &hebrew);
        QVERIFY(user.label("preview/text").contains("rtl"));
        user.expectDialog([](QDialog& dialog) {
            const auto& list = *dialog.findChild<QListWidget*>();
            auto* search = dialog.findChild<QLineEdit*>();
            const QString first = list.item(0)->text();
            QTest::keyClick(search, Qt::Key_PageDown);
            const int paged = list.currentRow();
            QTest::keyClick(search, Qt::Key_PageUp);
            const int back = list.currentRow();
            QTest::keyClicks(search, "eq 25");
            dialog.accept();
            QVERIFY2(first.startsWith("Eq 9"), qPrintable(first)); // A cone is selected.
            QVERIFY(paged > 1 && back == 0);
        });
        user.clickOn("insert-equation");
        user.expectDialog([](QDialog& dialog) {
            dialog.findChildren<QLineEdit*>().first()->setText("example.org/a b");
            dialog.accept();
        });
        user.clickOn("insert-link");
        QImage image(3000, 1500, QImage::Format_RGB32);
        for (const Qt::GlobalColor colour : {Qt::red, Qt::blue}) {
            image.fill(colour);
            QGuiApplication::clipboard()->setImage(image);
            user.key(Qt::Key_V, Qt::ControlModifier);
            if (colour == Qt::red) { // Its line goes, so it must not be saved.
                user.key(Qt::Key_Backspace);
                user.key(Qt::Key_Home, Qt::ShiftModifier);
                user.key(Qt::Key_Backspace);
            }
        }
        QVERIFY(user.find<QWidget>("lessonPicture").isVisible());
        const app::LessonStep step = user.saved().steps[0];
        QCOMPARE(step.text, "זווית מרחבית\n[[eq25]]\n[](https://example.org/a%20b)\n![A picture](picture2)\n");
        QCOMPARE(step.pictures.keys(), QStringList{"picture2"});
    }

    void viewsWorkingAndThePlotAreChosen() {
        Teacher user(lampAndShade);
        user.trigger("writeLesson");
        user.turnTo(ShowsPage);
        user.choose("stepSecondView", 2);
        user.choose("stepWorking", 1);
        user.choose("stepDigits", 4);
        user.find<QAbstractButton>("stepPlot").click();
        QVERIFY(!user.isPictureChanged());
        const app::LessonStep step = user.saved().steps[0];
        QCOMPARE(step.scene.view.projections, (QList{app::Projection::Globe, app::Projection::Mollweide}));
        QVERIFY(step.showsMonteCarlo && step.scene.view.showsPlot);
        QCOMPARE(step.digits, 5);
    }

    void anUnsavedDraftIsAskedAboutAndRecovered() {
        QDir(app::Recovery::folder()).removeRecursively();
        const auto files = [] { return QDir(app::Recovery::folder()).entryInfoList({"*.steradian-lesson"}); };
        QByteArray left;
        {
            Teacher user(lampAndShade);
            user.trigger("writeLesson");
            user.typeKeys("Kept\t{{nothing}}");
            user.type("halfAngle", "44");
            QTRY_VERIFY(user.window().isWindowModified());
            for (const char* command : {"closeEditor", "new", "uses1", "writeLesson", "quit"}) {
                user.expectMessage(QMessageBox::Cancel);
                user.trigger(command);
                QCOMPARE(user.titles(), QStringList{"Kept"});
            }
            QCOMPARE(user.messages().filter("this lesson").size(), 5);
            const auto isKept = [&] {
                left = files().size() == 1 ? app::readBytes(files().first().filePath()) : QByteArray();
                return left.contains(": 44");
            };
            QTRY_VERIFY(isKept());
        }
        app::writeSafely(app::Recovery::folder() + "/left.steradian-lesson", left);
        Teacher user;
        user.expectMessage(QMessageBox::Open);
        QTest::failOnWarning(QRegularExpression("lock file"));
        user.window().offerRecovery();
        QVERIFY2(user.messages().last().contains("“My lesson”"), qPrintable(user.messages().last()));
        QCOMPARE(user.titles(), QStringList{"Kept"});
        QCOMPARE(user.text(), "{{nothing}}");
        QCOMPARE(user.number("halfAngle"), 44);
        QVERIFY(user.isPictureChanged());
        user.fill("draft/text", "Mended");
        user.expectMessage(QMessageBox::Yes);
        user.expectFileDialog(user.path("kept.steradian-lesson"));
        user.key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!user.window().isWindowModified() && files().isEmpty());
        QVERIFY(user.window().windowTitle().startsWith("kept.steradian-lesson"));
    }

    void builtInLessonsGoThroughTheEditorUnchanged_data() {
        QTest::addColumn<QString>("file");
        for (const QFileInfo& file : QDir(":/lessons").entryInfoList()) {
            QTest::newRow(qPrintable(file.baseName())) << file.filePath();
        }
        QTest::newRow("illustrated") << QFINDTESTDATA("data/illustrated.steradian-lesson");
    }

    void builtInLessonsGoThroughTheEditorUnchanged() {
        QFETCH(const QString, file);
        const app::Lesson before = app::parseLesson(app::readBytes(file));
        const app::Draft draft = app::draftOf(app::readBytes(file), before);
        const auto result = app::checkDraft(draft);
        const auto* fault = std::get_if<app::DraftFault>(&result);
        QVERIFY2(fault == nullptr, fault != nullptr ? qPrintable(fault->message()) : "");
        const auto& after = std::get<app::Lesson>(result);
        QCOMPARE(after.title, before.title);
        QCOMPARE(after.steps.size(), before.steps.size());
        QVERIFY(after.warnings.isEmpty());
        for (qsizetype index = 0; index < before.steps.size(); ++index) {
            QCOMPARE(contentOf(after.steps[index]), contentOf(before.steps[index]));
            QCOMPARE(app::doubtOfTaskText(draft.steps[index]), QString());
        }
    }

    void lookingAtTheStepsOfALessonChangesNothing() {
        Teacher user;
        const QStringList names = qEnvironmentVariableIsSet("STERADIAN_LONG_RUN")
                                      ? QDir(":/lessons").entryList()
                                      : QDir(":/lessons").entryList({"uses-[12]*"});
        for (const QString& name : names) {
            user.window().open(":/lessons/" + name);
            user.trigger("editLesson");
            QVERIFY(user.find<QWidget>("draft/text").hasFocus());
            for (qsizetype index = 0; index < user.editor().draft().steps.size(); ++index) {
                QCOMPARE(user.editor().index(), index);
                user.turnTo(static_cast<Page>(index % 4));
                QVERIFY2(!user.isPictureChanged(), qPrintable(name + u' ' + QString::number(index + 1)));
                user.key(Qt::Key_PageDown, Qt::ControlModifier);
            }
            QVERIFY(!user.editor().isModified());
        }
        QVERIFY(user.window().findChild<app::AuthoringCommands*>()->lessonAtHand() ==
                app::fileOf(user.editor().draft()));
    }

    void aLessonOfTheFirstVersionIsSavedAsANewQuietOne() {
        Teacher user;
        QByteArray old = "{'format': 'steradian-lesson', 'version': 1, 'title': 'Old', 'steps': [{'title': 'One', "
                         "'text': ['a', 'b'], 'scene': {'shapes': [" +
                         lampAndShade +
                         "]}}, {'title': 'Two', 'text': '', "
                         "'task': {'text': 'Do', 'checks': [{'value': 'A', 'equals': 'pi', 'within': 0.1}], "
                         "'solution': {'A.halfAngle': 60}}}]}";
        app::writeSafely(user.path("old.steradian-lesson"), old.replace('\'', '"'));
        user.expectFileDialog(user.path("old.steradian-lesson"));
        user.expectMessage(QMessageBox::Ok);
        user.trigger("editLessonFile");
        QVERIFY(user.messages().last().contains("older form"));
        user.expectFileDialog(user.path("new.steradian-lesson"));
        user.trigger("saveLesson");
        const app::Lesson lesson = app::parseLesson(app::readBytes(user.path("new.steradian-lesson")));
        QCOMPARE(lesson.steps[0].text, "a\nb");
        QCOMPARE(lesson.steps[1].controls.value(0).quantity.path(), "A.halfAngle");
        QCOMPARE(app::readBytes(user.path("old.steradian-lesson")), old);
    }

    void aTaskFailsAtTheStartAndPassesAtAStop_data() {
        QTest::addColumn<QByteArray>("shapes");
        QTest::addColumn<QByteArray>("more");
        QTest::addColumn<QString>("value");
        QTest::addColumn<QMap<QString, double>>("changes");
        const auto add = [](const char* name, const QByteArray& shapes, const char* value,
                            const QMap<QString, double>& changes, const QByteArray& more = {}) {
            QTest::newRow(name) << shapes << more << QString(value) << changes;
        };
        const QByteArray both = lampAndShade + ", {'id': 'I', 'type': 'intersection', 'of': ['A', 'B']}";
        add("between stops", lampAndShade, "A", {{"A.halfAngle", 47.3172}});
        add("within one stop of the start", lampAndShade, "A", {{"A.halfAngle", 20.31}});
        add("two numbers", both, "I", {{"A.halfAngle", 61.27}, {"B.halfAngle", 33.3}});
        add("a derived number", pair(cone("A", 0, 0, 20), cone("B", 30, 25, 15)), "I", {{"I.alpha", 12.6}});
        add("a dragged cone", both, "I", {{"B.lon", -13.37}, {"B.lat", 7.9}});
        add("a vertex", octant, "P", {{"P.lat2", 21.7}});
        add("to zero", "{'id': 'A', 'type': 'cone', 'axis': [0, 0, 1], 'halfAngle': 9}", "A", {{"A.halfAngle", 0}});
        add("a variable", "{'id': 'D', 'type': 'disc', 'centre': ['r', 0, 0], 'axis': [1, 0, 0], 'radius': 1}", "D",
            {{"r", 7.77}}, "'variables': {'r': 3},");
        add("a radius", "{'id': 'D', 'type': 'ball', 'centre': [4, 0, 0], 'radius': 1}", "D",
            {{"D.radius", 1.657}});
    }

    void aTaskFailsAtTheStartAndPassesAtAStop() {
        using Changes = QMap<QString, double>;
        QFETCH(const QByteArray, shapes);
        QFETCH(const QByteArray, more);
        QFETCH(const QString, value);
        QFETCH(const Changes, changes);
        const app::DraftStep start = stepOf(shapes, more);
        const app::DraftStep made = app::withTask(start, value, changed(start, changes));
        const app::LessonStep step = app::parseLesson(app::fileOf({{{"title", ""}}, {made}})).steps[0];
        QVERIFY(!step.task.value().isDoneIn(step.scene.measured, AngleUnit::Degrees));
        QCOMPARE(step.controls.size(), changes.size());
        Changes atStops;
        for (const app::Control& control : step.controls) {
            const double wanted = changes.value(control.quantity.path(), -1);
            QVERIFY(changes.size() == 1 || control.stops().size() <= 50);
            atStops[control.quantity.path()] =
                std::ranges::min(control.stops(), {}, [&](double stop) { return std::abs(stop - wanted); });
        }
        QCOMPARE(atStops.keys(), changes.keys());
        QVERIFY(step.task.value().isDoneIn(changed(start, atStops), AngleUnit::Degrees));
    }

    void aKeptPictureTakesTheValuesAndTheRangesWithIt() {
        app::DraftStep step = stepOf(lampAndShade);
        const QJsonObject slider{{"name", "A.halfAngle"}, {"range", QJsonArray{10, 30}}};
        step.keys["controls"] = QJsonArray{slider};
        step = app::withScene(step, stepOf(cone("A", 0, 0, 70)).scene);
        const app::LessonStep kept = app::parseLesson(app::fileOf({{{"title", ""}}, {step}})).steps[0];
        QCOMPARE(kept.values.value(0).expression, "A");
        QCOMPARE(kept.controls.value(0).to, 70);
    }

    void aDeletedShapeTakesItsValuesAndSlidersWithIt() {
        app::DraftStep step = stepOf(lampAndShade);
        const auto entries = [&](auto entryOf, const QString& first, const QString& second) {
            return QJsonArray{entryOf(first, step.bare()), entryOf(second, step.bare())};
        };
        step.keys["controls"] = entries(app::controlEntry, "A.halfAngle", "B.halfAngle");
        step.keys["values"] = entries(app::valueEntry, "A", "A/B");
        step = app::withScene(step, stepOf(cone("B", 0, 0, 10)).scene);
        const app::LessonStep read = app::parseLesson(app::fileOf({{{"title", ""}}, {step}})).steps[0];
        QCOMPARE(read.controls.size(), 1);
        QCOMPARE(read.controls[0].quantity.path(), "B.halfAngle");
        QCOMPARE(read.values.size(), 1);
        QCOMPARE(read.values[0].expression, "B");
    }

    void aToleranceFollowsItsAnswerUntilItIsTyped() {
        Teacher user(sensor);
        user.trigger("writeLesson");
        user.turnTo(QuestionPage);
        user.choose("questionSort", 2);
        user.fill("draft/question/text", "And at 30 cm?");
        user.fill("draft/question/answer", "0.0136");
        QCOMPARE(user.label("accepted/question"), "From 0.0133 to 0.0139 is right.");
        const app::Lesson lesson = user.saved();
        QVERIFY(lesson.warnings.isEmpty());
        QCOMPARE(lesson.steps[0].question.value().within, 0.0003);
        user.fill("draft/question/answer", "-250");
        QCOMPARE(user.field("draft/question/within"), "5");
        user.fill("draft/question/within", "0.1"); // The usual one for 5, which is typed on the way to 57.
        user.fill("draft/question/answer", "57");
        QCOMPARE(user.label("accepted/question"), "From 56.9 to 57.1 is right.");

        user.choose("questionSort", 0);
        user.turnTo(TaskPage);
        user.type("radius", "0.1");
        user.clickOn("makeTask");
        QVERIFY(user.label("accepted/task/checks/0").startsWith("From 1."));
        const double within = user.editor().value("task/checks/0/within").toDouble();
        user.fill("draft/task/checks/0/equals", "0.184"); // A tenth of 2π(1 − cos 45°)
        QCOMPARE(user.editor().value("task/checks/0/within").toDouble(), within / 10);
        user.undo();
        user.clickOn("tryLessonButton");
        user.trigger("solveStep");
        QVERIFY(user.label("quietTaskHeading").contains("Done") && user.label("quietTaskText").contains("1.84"));
    }

    void aGoalAndItsToleranceMayBeTypedWithTheirUnit() {
        Teacher user(lampAndShade);
        user.trigger("writeLesson");
        user.turnTo(TaskPage);
        user.type("halfAngle", "60");
        user.clickOn("makeTask");
        user.fill("draft/task/checks/0/equals", "3 sr");
        user.fill("draft/task/checks/0/within", "0,2sr");
        QCOMPARE(user.label("accepted/task/checks/0"), "From 2.8 to 3.2 is right.");
        user.fill("draft/task/checks/0/within", "5 %");
        QCOMPARE(user.saved().steps[0].task.value().checks[0].within, 0.15);
        QCOMPARE(user.field("draft/task/checks/0/within"), "5 %");
        user.fill("draft/task/checks/0/equals", "3.1");
        QCOMPARE(user.field("draft/task/checks/0/within"), "0.15");

        user.turnTo(QuestionPage);
        user.choose("questionSort", 2);
        user.fill("draft/question/text", "How much?");
        user.fill("draft/question/unit", "%");
        user.fill("draft/question/answer", "25%");
        user.fill("draft/question/within", "2%");
        QCOMPARE(user.label("accepted/question"), "From 23 to 27 is right.");
    }

    void anAnswerBringsItsUnitAndASolidAngleMayBeAShare() {
        Teacher user(lampAndShade);
        user.trigger("writeLesson");
        user.turnTo(QuestionPage);
        user.choose("questionSort", 2);
        user.fill("draft/question/text", "How much?");
        for (const auto& [typed, answer, unit] :
             {std::tuple("2pi", 2 * pi, ""), std::tuple("0.188 sr", 0.188, "sr"), std::tuple("20 mm", 20.0, "mm"),
              std::tuple("30 deg", 30.0, "°"), std::tuple("1,5%", 1.5, "%")}) {
            user.fill("draft/question/answer", typed);
            QCOMPARE(user.field("draft/question/answer"), typed);
            const app::LessonStep step = user.saved().steps[0];
            QCOMPARE(step.rightAnswer(), answer);
            QCOMPARE(step.question.value().unit, unit);
        }

        user.turnTo(TaskPage);
        user.type("halfAngle", "60");
        user.clickOn("makeTask");
        user.fill("draft/task/checks/0/equals", "1%");
        QCOMPARE(user.text("task/text"), "Make Ω of Shade equal to 0.12566 sr."); // 4π/100
    }

    void onlyAUnitIsTakenOffATypedNumber_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("unit");
        QTest::addColumn<QString>("bare");
        QTest::newRow("a word for degrees") << "30 deg" << "°" << "30";
        QTest::newRow("the whole word") << " 30degrees " << "°" << "30";
        QTest::newRow("the factor deg") << "30*deg" << "°" << "30*deg";
        QTest::newRow("degrees for radians") << "30 deg" << "rad" << "30 deg";
        QTest::newRow("after pi") << "2πsr" << "sr" << "2π";
        QTest::newRow("the end of another unit") << "5 cm" << "m" << "5 cm";
        QTest::newRow("signs in the unit") << "4 W/(m²)" << "W/(m²)" << "4";
        QTest::newRow("no unit") << "4 sr" << "" << "4 sr";
    }

    void onlyAUnitIsTakenOffATypedNumber() {
        QFETCH(QString, typed);
        QFETCH(QString, unit);
        QFETCH(QString, bare);
        QCOMPARE(app::withoutUnitWord(typed, unit), bare);
    }

    void aTasksTextFollowsItsGoalUntilItIsRewritten() {
        Teacher user(lampAndShade);
        user.trigger("writeLesson");
        user.turnTo(TaskPage);
        user.type("halfAngle", "60");
        user.clickOn("makeTask");
        user.fill("draft/task/checks/0/equals", "pi");
        QCOMPARE(user.text("task/text"), "Make Ω of Shade equal to {{pi}} sr.");
        user.typeKeys("x");
        QTRY_VERIFY(user.label("fault/task/checks/0").contains("pix"));
        user.key(Qt::Key_A, Qt::ControlModifier);
        user.key(Qt::Key_Backspace);
        user.typeKeys("3.15");
        QCOMPARE(user.text("task/text"), "Make Ω of Shade equal to 3.15 sr.");
        user.turnTo(ShowsPage);
        user.fill("draft/values/0/label", "the light");
        user.turnTo(TaskPage);
        QCOMPARE(user.text("task/text"), "Make the light equal to 3.15 sr.");

        user.fill("draft/task/text", "Reach 3.15 sr.");
        QVERIFY(!user.find<QWidget>("taskTextDoubt").isVisible());
        user.fill("draft/task/checks/0/equals", "2");
        QCOMPARE(user.text("task/text"), "Reach 3.15 sr.");
        QCOMPARE(user.label("taskTextDoubt"), "The task's text says 3.15 sr, but its goal is 2 sr.");
    }

    void aTypedGoalGetsItsSolutionAndOutlivesAnother() {
        Teacher user(lampAndShade);
        user.trigger("writeLesson");
        user.turnTo(TaskPage);
        user.type("halfAngle", "60");
        user.clickOn("makeTask");
        QCOMPARE(user.label("unit/task/checks/0"), "sr");
        user.fill("draft/task/checks/0/equals", "1.84"); // 2π(1 − cos 45°) is 1.8403.
        QTRY_VERIFY(user.label("fault/task").contains("misses the goal"));
        user.clickOn("findSolution");
        QCOMPARE(user.saved().steps[0].task.value().settings[0].value, 45);

        user.type("halfAngle", "45.1"); // 1.8481
        user.clickOn("makeTask");
        const app::Task task = user.saved().steps[0].task.value();
        QCOMPARE(task.settings[0].value, 45.1);
        QCOMPARE(task.checks[0].equals.toDouble(), 1.84);

        user.fill("draft/task/checks/0/equals", "13"); // More than the sphere
        user.expectMessage(QMessageBox::Ok);
        user.clickOn("findSolution");
        QVERIFY(user.messages().last().contains("does not reach the goal"));
        QCOMPARE(user.editor().value("task/solution/B.halfAngle"), 45.1);
    }

    void aSliderThatJumpsOverTheGoalIsNotedAndMadeFiner_data() {
        QTest::addColumn<QString>("button");
        QTest::newRow("by the search") << "findSolution";
        QTest::newRow("from the picture") << "makeTask";
    }

    void aSliderThatJumpsOverTheGoalIsNotedAndMadeFiner() {
        QFETCH(QString, button);
        Teacher user(lampAndShade);
        user.trigger("writeLesson");
        user.turnTo(TaskPage);
        user.type("halfAngle", "45.4");
        user.clickOn("makeTask");
        user.turnTo(ShowsPage);
        user.fill("draft/controls/0/step", "1");
        user.turnTo(TaskPage);
        // 2π(1 − cos θ) is 1.8403 at 45°, 1.8714 at 45.4° and 1.9185 at 46°.
        user.fill("draft/task/checks/0/equals", "1.871");
        user.fill("draft/task/checks/0/within", "0.002");
        QTRY_VERIFY(user.find<QWidget>("taskTooCoarse").isVisible());
        if (button == u"makeTask") {
            user.type("halfAngle", "45.4");
        }
        user.clickOn(button);
        QTRY_VERIFY(!user.find<QWidget>("taskTooCoarse").isVisible());
        const app::LessonStep step = user.saved().steps[0];
        QCOMPARE(step.controls[0].step, 0.1);
        QCOMPARE(step.task.value().checks[0].within, 0.002);
    }

    void aSolutionIsFoundWithTheOtherSliderWhereItWas() {
        app::DraftStep step = stepOf(sensor);
        step = app::withTask(step, "D", changed(step, {{"D.radius", 0.03}, {"D.distance", 0.05}}));
        const double goal = 2 * pi * (1 - 0.04 / 0.05); // A radius of 3 at 4, or of 3.75 at 5
        app::setValueAt(step.keys, "task/checks/0",
                        QJsonObject{{"value", "D"}, {"equals", goal}, {"within", 1e-9}});
        const app::LessonStep read =
            app::parseLesson(app::fileOf({{{"title", ""}}, {app::withFoundSolution(step)}})).steps[0];
        const QList<app::Task::Setting> found = read.task.value().settings;
        QCOMPARE(found.size(), 2);
        const auto [radius, distance] = std::minmax(found[0].value, found[1].value);
        VERIFY_NEAR(radius / distance, 0.75, 1e-12);
        QVERIFY(radius == 0.03 || distance == 0.05);
    }

    void onlyAnAmountThatMissesTheGoalIsDoubted_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("unit");
        QTest::addColumn<bool>("isDoubted");
        QTest::newRow("another amount") << "Reach **0.7** sr." << "sr" << true;
        QTest::newRow("no space") << "Turn it to 30°." << "°" << true;
        QTest::newRow("the other sign") << "Reach -0.5 m." << "m" << true;
        QTest::newRow("no unit") << "Reach a view factor of 0.25." << "" << true;
        QTest::newRow("within the tolerance") << "Reach 0,505 sr." << "sr" << false;
        QTest::newRow("the start too") << "Go from 2 sr to 5e-1 sr." << "sr" << false;
        QTest::newRow("another unit") << "Cover 3 m² or go 20 mm." << "m" << false;
        QTest::newRow("a fraction") << "Reach 1/2 sr." << "sr" << false;
        QTest::newRow("a count") << "Move all 3 walls." << "" << false;
    }

    void onlyAnAmountThatMissesTheGoalIsDoubted() {
        QFETCH(const QString, text);
        QFETCH(const QString, unit);
        QFETCH(const bool, isDoubted);
        app::DraftStep step = stepOf(sensor);
        step.keys["values"] = QJsonArray{QJsonObject{{"value", "D"}, {"unit", unit}}};
        const QJsonObject check{{"value", "D"}, {"equals", 0.5}, {"within", 0.01}};
        step.keys["task"] = QJsonObject{{"text", text}, {"checks", QJsonArray{check}}};
        QCOMPARE(!app::doubtOfTaskText(step).isEmpty(), isDoubted);
    }

    void slidersTakeUnitsAndFollowThoseOfTheScene() {
        Teacher user(sensor);
        user.trigger("writeLesson");
        user.turnTo(ShowsPage);
        user.pick("addValue", "Share of the sphere");
        user.pick("addSlider", "Distance");
        user.fill("draft/controls/0/range/0", "5 cm");
        user.fill("draft/controls/0/range/1", "0.4");
        user.fill("draft/controls/0/step", "5 mm");
        user.fill("draft/controls/0/unit", "cm");
        QTRY_VERIFY(user.label("fault/controls/0").contains("This number is in m"));
        user.choose("lengthUnit", static_cast<int>(app::LengthUnit::Centimetres));
        user.clickOn("keepPictureButton");
        const app::LessonStep step = user.saved().steps[0];
        const app::Control& control = step.controls[0];
        QCOMPARE((QList{control.from, control.to, control.step}), (QList{5.0, 40.0, 0.5}));
        QCOMPARE(control.unit, "cm");
        QCOMPARE(step.values[1].unit, "%");
        QCOMPARE(app::shownNumber(step.values[1].expression, step.scene.measured, step),
                 "0.971"); // 50(1 − 10/√104)
    }

    void aTaskIsTheSameInOtherUnits() {
        app::DraftStep step = stepOf(sensor);
        step = app::withTask(step, "D.distance", changed(step, {{"D.distance", 0.2}}));
        step.keys["text"] = "{{D.distance}} m, {{2*D.radius}} m, {{D.radius/D.distance}}";
        app::Scene scene = step.scene->scene();
        app::changeLengthUnit(scene, app::LengthUnit::Inches);
        step = app::withScene(
            step, app::stepSceneOf(app::Snapshot::of(app::MeasuredScene(scene), {}), AngleUnit::Degrees));
        const app::LessonStep read = app::parseLesson(app::fileOf({{{"title", ""}}, {step}})).steps[0];
        QCOMPARE(read.text, "{{D.distance}} in, {{2*(D.radius/39.37007874015748)}} m, {{D.radius/D.distance}}");
        VERIFY_NEAR(read.task.value().settings[0].value, 20 / 2.54, 1e-12);
        VERIFY_NEAR(read.task.value().checks[0].equals.toDouble(), 20 / 2.54, 1e-12);
        QCOMPARE(read.values.last().unit, "in");
        QVERIFY2(read.task.value().text.endsWith("equal to 7.874015748 in."), qPrintable(read.task.value().text));

        Teacher user(lampAndShade);
        user.trigger("writeLesson");
        user.turnTo(ShowsPage);
        user.pick("addSlider", "Half-angle");
        user.turnTo(TaskPage);
        user.type("halfAngle", "60");
        user.clickOn("makeTask");
        user.turnTo(ShowsPage);
        user.choose("stepAngleUnit", 1);
        QTRY_VERIFY(user.isPictureChanged());
        user.clickOn("keepPictureButton");
        const app::LessonStep inRadians = user.saved().steps[0];
        QCOMPARE(inRadians.controls[0].unit, "rad");
        VERIFY_NEAR(inRadians.controls[0].to, pi, 1e-12);
        VERIFY_NEAR(inRadians.task.value().settings[0].value, pi / 3, 1e-12);
    }

    void aSolutionWidensTheTeachersRangePastItself() {
        const auto sliderFor = [](const QByteArray& shapes, const char* value, const QString& name,
                                  double solution) {
            app::DraftStep step = stepOf(shapes);
            step.keys["controls"] =
                QJsonArray{QJsonObject{{"name", name}, {"range", QJsonArray{5, 40}}, {"step", 0.5}}};
            step = app::withTask(step, value, changed(step, {{name, solution}}));
            const app::Control control =
                app::parseLesson(app::fileOf({{{"title", ""}}, {step}})).steps[0].controls[0];
            return QList{control.from, control.to, control.step};
        };
        QCOMPARE(sliderFor(lampAndShade, "A", "A.halfAngle", 30), (QList{5.0, 40.0, 0.5}));
        QCOMPARE(sliderFor(lampAndShade, "A", "A.halfAngle", 40), (QList{5.0, 45.0, 0.5}));
        QCOMPARE(sliderFor(lampAndShade, "A", "A.halfAngle", 1.155), (QList{0.0, 40.0, 0.5}));
        QCOMPARE(sliderFor(lampAndShade, "A", "A.halfAngle", 177), (QList{5.0, 180.0, 0.5}));
        QCOMPARE(sliderFor(lampAndShade, "A", "A.halfAngle", 180), (QList{5.0, 180.0, 0.5}));
    }

    void theStepsButtonsHoldTheirWords() {
        Teacher user(lampAndShade);
        user.trigger("writeLesson");
        user.typeKeys("Lamp and sensor");
        user.trigger("addStep");
        user.typeKeys("Twice as far\t{{nothing}}");
        auto& tabs = user.find<QTabBar>("draftSteps");
        QTRY_VERIFY(!tabs.tabIcon(1).isNull());
        tabs.setFocus();
        for (int index = 0; index < tabs.count(); ++index) {
            const QSize room = textRectOf(tabs, index).size();
            QVERIFY(room.height() >= tabs.fontMetrics().height());
            QVERIFY(room.width() >= tabs.fontMetrics().horizontalAdvance(tabs.tabText(index)));
        }
    }

    void aClickOnTheSelectedShapeLeavesTheObserver() {
        Teacher user(sensor);
        for (const bool isWriting : {false, true}) {
            if (isWriting) {
                user.trigger("writeLesson");
            }
            user.clickOn("observer");
            QVERIFY(user.window().workspace().selection().hasObserver);
            auto& list = user.find<QTreeView>("shapeList");
            user.click(user.pixelIn(*list.viewport(), list.visualRect(list.currentIndex()).center()));
            QVERIFY(!user.window().workspace().selection().hasObserver);
        }
    }

    void aTaskThatCannotBeMadeSaysWhy() {
        const app::DraftStep start = stepOf(lampAndShade);
        const auto refusal = [&](const app::MeasuredScene& solved) {
            try {
                std::ignore = app::withTask(start, "A", solved);
                return QString();
            } catch (const app::Problem& problem) {
                return problem.message();
            }
        };
        QVERIFY(refusal(changed(start, {})).startsWith("No number differs"));
        QVERIFY(refusal(changed(start, {{"B.halfAngle", 5}})).contains("done already"));
        QVERIFY(refusal(changed(start, {{"A.halfAngle", 5}, {"A.lat", 9}, {"B.halfAngle", 5}}))
                    .startsWith("More than two"));
        QVERIFY(refusal(app::MeasuredScene(app::figureOne())).startsWith("Shapes have been added"));
    }
};

QTEST_MAIN(EditorTest)
#include "editor_test.moc"
