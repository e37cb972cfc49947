// STERADIAN_MONKEY_EVENTS, STERADIAN_MONKEY_SEED and STERADIAN_DRAG_STEPS make longer runs.

#include "background/background.h"
#include "io/scene/scene_file.h"
#include "support/catalogues.h"
#include "support/dice.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/survey_scenes.h"
#include "text/files.h"
#include "widgets/style.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QRadioButton>
#include <QScopeGuard>
#include <QSignalSpy>
#include <QSlider>
#include <QStackedWidget>
#include <QTabBar>

#include <iostream>
#include <malloc.h>

using namespace steradian;
using namespace steradian::test;

namespace {

int setting(const char* name, int usual) {
    return qEnvironmentVariableIsSet(name) ? qEnvironmentVariableIntValue(name) : usual;
}

class Monkey {
public:
    explicit Monkey(int seed) : m_dice(static_cast<unsigned>(seed)) {
        m_user.answerOtherDialogs([this](QDialog& dialog) { answer(dialog); });
        QObject::connect(&m_menuCloser, &QTimer::timeout, &m_menuCloser, [] {
            if (QWidget* popup = QApplication::activePopupWidget()) {
                popup->close();
            }
        });
        QObject::connect(&m_menuCloser, &QTimer::timeout, &m_menuCloser, [this] {
            if (app::Background::instance().isWaiting() && !m_isPatient && m_impatience.below(3) == 0) {
                QTest::keyClick(m_user.window().windowHandle(), Qt::Key_Escape);
            }
        });
        m_menuCloser.start(10);
    }

    [[nodiscard]] Driver& user() { return m_user; }

    void act() {
        const int roll = m_dice.below(100);
        if (roll < 55) {
            point(roll);
        } else if (roll < 75) {
            m_user.key(
                pick<Qt::Key>({Qt::Key_Left, Qt::Key_Right, Qt::Key_Up, Qt::Key_Down, Qt::Key_Tab, Qt::Key_Tab,
                               Qt::Key_Escape, Qt::Key_Delete, Qt::Key_Return, Qt::Key_Home, Qt::Key_F}),
                modifiers() & Qt::ShiftModifier);
        } else if (roll < 87) {
            triggerAny();
        } else if (roll < 94) {
            workControl();
        } else if (roll < 99) {
            m_user.trigger(m_dice.below(3) == 0 ? "redo" : "undo");
        } else {
            m_user.window().resize(900 + m_dice.below(500), 560 + m_dice.below(300));
        }
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QCoreApplication::processEvents();
    }

    /// Selects one shape or two, and gives a command that concerns assemblies.
    void assemble() {
        QList<app::ShapeId> ids;
        for (int count = 1 + m_dice.below(2); count > 0 && !m_user.scene().shapes.isEmpty(); --count) {
            ids << pick(m_user.scene().shapes).id;
        }
        ids.removeDuplicates();
        m_user.window().workspace().document().select({ids});
        const bool isCrowded = m_user.window().workspace().measured().space().solids().size() > 20;
        m_user.trigger(isCrowded ? pick<QString>({"group", "ungroup", "delete"})
                                 : pick<QString>({"group", "group", "ungroup", "repeat", "repeat", "duplicate"}));
    }

    /// Pastes a table as points, or gives a key to the list of catalogues.
    void useCatalogue() {
        auto& list = m_user.find<QWidget>("catalogueList");
        if (!list.isVisible() || m_dice.below(4) == 0) {
            QGuiApplication::clipboard()->setText(scatteredStars(pick<int>({1, 40, 6000})));
            m_user.trigger("pastePoints");
        } else {
            list.setFocus();
            m_user.key(pick<Qt::Key>({Qt::Key_Down, Qt::Key_H, Qt::Key_Space, Qt::Key_F2, Qt::Key_Delete}));
        }
    }

    /// Gives one of the editor's commands, or works one of its buttons or fields.
    void author() {
        if (m_dice.below(4) == 0 || !m_user.window().lessonEditor().isActive()) {
            m_user.trigger(
                pick<QString>({"addStep", "duplicateStep", "deleteStep", "moveStepEarlier", "editNextStep",
                               "keepPicture", "restorePicture", "tryLesson", "endTrial", "undo"}));
            return;
        }
        m_user.find<QTabBar>("stepPages").setCurrentIndex(m_dice.below(4));
        QList<QWidget*> controls =
            app::controlsIn(*m_user.find<QWidget>("stepPanel").findChild<QStackedWidget*>()) +
            app::controlsIn(m_user.find<QWidget>("formatBar"));
        controls.removeIf([](const QWidget* each) { return !each->isVisible() || !each->isEnabled(); });
        if (controls.isEmpty()) {
            QVERIFY2(m_user.find<QAction>("present").isChecked(), "Only presenting may hide the editor.");
            return;
        }
        QWidget* control = pick(controls);
        if (auto* button = qobject_cast<QPushButton*>(control); button != nullptr && button->menu() != nullptr) {
            emit button->menu()->aboutToShow();
            if (!button->menu()->isEmpty()) {
                pick(button->menu()->actions())->trigger();
            }
        } else if (auto* other = qobject_cast<QAbstractButton*>(control)) {
            other->click();
        } else if (control->inherits("QComboBox")) {
            QTest::keyClick(control, Qt::Key_Down);
        } else {
            QTest::keyClick(control, Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(control,
                             pick<QString>({"2", "-1e300", "{{A}}", "{{", "<b>", "[[eq9]]", "1/0", "0.01"}));
        }
    }

    /// A step that was stopped is then waited for, as a slow one would almost never get past the monkey.
    void undoAll() {
        app::Workspace& workspace = m_user.window().workspace();
        workspace.takeBack();
        workspace.document().cancelPreview();
        QUndoStack& history = workspace.document().undoStack();
        while (history.canUndo()) {
            const int before = history.index();
            history.undo();
            QCoreApplication::processEvents();
            m_isPatient = history.index() == before;
        }
    }

private:
    template <typename Item>
    Item pick(const QList<Item>& items) {
        return items[m_dice.below(static_cast<int>(items.size()))];
    }

    void fillIn(const QDialog& dialog) {
        if (const QList<QRadioButton*> buttons = dialog.findChildren<QRadioButton*>(); !buttons.isEmpty()) {
            pick(buttons)->click();
        }
        if (const QList<QComboBox*> boxes = dialog.findChildren<QComboBox*>(); !boxes.isEmpty()) {
            QTest::keyClick(pick(boxes), Qt::Key_Down);
        }
        if (const QList<QLineEdit*> fields = dialog.findChildren<QLineEdit*>(); !fields.isEmpty()) {
            QLineEdit* field = pick(fields);
            field->selectAll();
            QTest::keyClicks(field, pick<QString>({"2", "0", "k", "2 in", "1/0", "-3", "1e9", "<b>"}));
        }
    }

    /// Deleting is confirmed, drafts are discarded, and copies, annotations and catalogues are made. All else is
    /// cancelled, so nothing is written and the history is never cleared.
    void answer(QDialog& dialog) {
        if (auto* box = qobject_cast<QMessageBox*>(&dialog);
            box != nullptr && box->button(QMessageBox::Yes) != nullptr) {
            box->button(QMessageBox::Yes)->click();
            return;
        }
        if (auto* box = qobject_cast<QMessageBox*>(&dialog);
            box != nullptr && box->text().contains("this lesson?")) {
            box->button(QMessageBox::Discard)->click();
            return;
        }
        if (QStringList{"repeatDialog", "textDialog", "dimensionDialog", "catalogueDialog", "equationDialog"}
                .contains(dialog.objectName())) {
            // More copies would only make the test slow.
            const bool hasRoom = m_user.window().workspace().measured().space().solids().size() <= 20;
            fillIn(dialog);
            if (hasRoom) {
                dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->click();
            }
        }
        if (dialog.isVisible()) {
            dialog.reject();
        }
    }

    Qt::KeyboardModifiers modifiers() {
        return pick<Qt::KeyboardModifiers>({{}, {}, Qt::ControlModifier, Qt::ShiftModifier});
    }

    QList<QPointF> marksIn(bool isInSpace) {
        QList<QPointF> marks;
        if (isInSpace) {
            for (const app::Hit& stop : m_user.window().spaceController().frame().keyStops) {
                marks << stop.pixel;
            }
            return marks;
        }
        for (const app::Sprite& sprite : m_user.window().controller().frame().drawing.sprites) {
            marks << sprite.position;
        }
        return marks;
    }

    void point(int roll) {
        const auto* space = m_user.window().findChild<QWidget*>("spaceView");
        const bool isInSpace = space != nullptr && space->isVisible() &&
                               (m_dice.below(3) > 0 || !m_user.find<QWidget>("sphereView").isVisible());
        const auto* map = m_user.window().findChild<QWidget*>("mapView");
        const char* sphere = map != nullptr && map->isVisible() && m_dice.below(2) == 0 ? "mapView" : "sphereView";
        const auto& view = m_user.find<QWidget>(isInSpace ? "spaceView" : sphere);
        QPointF pixel(m_dice.uniform(2, view.width() - 2), m_dice.uniform(2, view.height() - 2));
        if (const QList<QPointF> marks = marksIn(isInSpace); !marks.isEmpty() && roll % 2 == 0) {
            const QPointF mark = pick(marks);
            pixel = view.rect().adjusted(2, 2, -2, -2).contains(mark.toPoint()) ? mark : pixel;
        }
        pixel += m_user.viewOrigin(view.objectName());
        if (roll < 2) {
            m_user.wheel(pixel, m_dice.below(9) - 4);
        } else if (roll < 30) {
            m_user.hover(pixel, modifiers());
        } else if (std::exchange(m_isPressed, !m_isPressed)) {
            m_user.release();
        } else {
            m_user.press(pixel, modifiers());
        }
    }

    void triggerAny() {
        static const QStringList clearing{"new",      "figureOne", "figureThree", "quit",
                                          "examples", "manual",    "gestures"};
        QList<QAction*> actions = m_user.window().findChildren<QAction*>();
        actions.removeIf([&](const QAction* action) {
            const bool isCrowded = m_user.scene().shapes.size() > 12 && action->objectName() != "delete";
            return action->objectName().isEmpty() || clearing.contains(action->objectName()) ||
                   !action->isEnabled() || (isCrowded && m_dice.below(20) > 0);
        });
        if (!actions.isEmpty()) {
            QAction* action = pick(actions);
            // Lessons are left soon, or the user's own scene would see little of the monkey.
            const char* wayOut = m_user.window().lessonEditor().isActive() ? "closeEditor" : "endLesson";
            (m_user.window().workspace().isLent() && m_dice.below(4) == 0 ? &m_user.find<QAction>(wayOut) : action)
                ->trigger();
        }
    }

    void workControl() {
        QList<QWidget*> controls = m_user.window().findChildren<QWidget*>();
        controls.removeIf([](QWidget* each) {
            const bool isControl = each->inherits("QLineEdit") || each->inherits("QComboBox") ||
                                   each->inherits("QSlider") || each->inherits("QTabBar") ||
                                   each->inherits("QGraphicsView");
            return !isControl || !each->isVisible() || !each->isEnabled();
        });
        if (controls.isEmpty()) {
            return;
        }
        QWidget* control = pick(controls);
        if (auto* field = qobject_cast<QLineEdit*>(control)) {
            field->setText(pick<QString>({"0", "90", "180", "-90", "45", "1e-9", "1e300", "pi rad", "1/0", "<b>",
                                          "", "a", "2*a+b", "8h", "5%", "1 +- 0.1", "2 in", "384400 km",
                                          QString::number(m_dice.uniform(0, 4))}));
            field->setModified(true);
            const QString offer = field->objectName() + "Create";
            QTest::keyClick(field, Qt::Key_Return);
            if (auto* create = m_user.window().findChild<QPushButton*>(offer);
                create != nullptr && create->isVisible()) {
                create->click();
            }
        } else {
            QTest::keyClick(control, pick<Qt::Key>({Qt::Key_Up, Qt::Key_Down, Qt::Key_Left, Qt::Key_Right}));
        }
    }

    Driver m_user;
    Dice m_dice;
    /// Apart, so that how long work takes does not change what else is done.
    Dice m_impatience{1};
    QTimer m_menuCloser;
    bool m_isPressed = false;
    bool m_isPatient = false;
};

void verifySavingKeepsTheValues(const app::Workspace& workspace) {
    const QByteArray file = serializeScene(workspace.snapshot());
    // Timing decides what a seed does, so a failure may not come again.
    const auto showFile = qScopeGuard([&file] {
        if (QTest::currentTestFailed()) {
            std::cerr << file.toStdString();
        }
    });
    const app::MeasuredScene loaded = app::parseScene(file).measured;
    for (const app::Shape& shape : workspace.scene().shapes) {
        const Estimate value = workspace.measured().of(shape.id).solidAngle.value_or(Estimate());
        VERIFY_NEAR(loaded.of(shape.id).solidAngle.value_or(Estimate()).value, value.value, 2 * value.error);
    }
}

} // namespace

class MonkeyTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void randomUseBreaksNothing() {
        constexpr int eventsARound = 500;
        const int firstSeed = setting("STERADIAN_MONKEY_SEED", 1);
        for (int seed = firstSeed; (seed - firstSeed) * eventsARound < setting("STERADIAN_MONKEY_EVENTS", 2000);
             ++seed) {
            qInfo("seed %d", seed);
            Driver::startAfresh();
            Monkey monkey(seed);
            app::Workspace& workspace = monkey.user().window().workspace();
            // Every other round is among solids from the start.
            for (const char* solid : seed % 2 == 0 ? QList{"box", "cylinder", "disc"} : QList<const char*>()) {
                monkey.user().trigger(solid);
            }
            for (int event = 1; event <= eventsARound && !QTest::currentTestFailed(); ++event) {
                monkey.act();
                for (const app::Shape& shape : workspace.scene().shapes) {
                    VERIFY_NEAR(workspace.measured().of(shape.id).solidAngle.value_or(Estimate()).value, 2 * pi,
                                2 * pi);
                }
                if (event % 50 == 0) {
                    verifySavingKeepsTheValues(workspace);
                    static const QRegularExpression notANumber(R"(\b(nan|inf)\b)");
                    QVERIFY2(!monkey.user().panelText().contains(notANumber),
                             qPrintable(monkey.user().panelText()));
                }
            }
            monkey.undoAll();
            QVERIFY(workspace.scene() == app::figureOne());
        }
    }

    void randomUseOfASourceBreaksNothing_data() {
        QTest::addColumn<QString>("example");
        QTest::newRow("surface") << "filter-paper";
        QTest::newRow("volume") << "beaker";
        QTest::newRow("matrix") << "room-matrix";
    }

    void randomUseOfASourceBreaksNothing() {
        QFETCH(const QString, example);
        Monkey monkey(setting("STERADIAN_MONKEY_SEED", 1));
        app::Workspace& workspace = monkey.user().window().workspace();
        monkey.user().window().open(":/examples/" + example + ".steradian");
        if (workspace.measured().source() == nullptr && !monkey.user().find<QAction>("matrix").isChecked()) {
            monkey.user().trigger("matrix");
        }
        const app::Scene opened = workspace.scene();
        for (int event = 1; event <= setting("STERADIAN_MONKEY_EVENTS", 2000) / 10 && !QTest::currentTestFailed();
             ++event) {
            monkey.act();
            for (const app::Shape& shape : workspace.scene().shapes) {
                const Estimate mean = workspace.valueOf(shape.id).value_or(Estimate());
                VERIFY_NEAR(mean.value, 2 * pi, 2 * pi + mean.error);
            }
            if (event % 50 == 0) {
                QVERIFY(app::parseScene(serializeScene(workspace.snapshot())).measured.scene().observer.source ==
                        workspace.scene().observer.source);
                verifySavingKeepsTheValues(workspace);
            }
        }
        monkey.undoAll();
        QVERIFY(workspace.scene() == opened);
    }

    void randomAssemblingBreaksNothing() {
        Monkey monkey(setting("STERADIAN_MONKEY_SEED", 1));
        app::Workspace& workspace = monkey.user().window().workspace();
        monkey.user().trigger("new");
        for (const char* solid : {"box", "ball", "rectangle"}) {
            monkey.user().trigger(solid);
        }
        for (int event = 1; event <= setting("STERADIAN_MONKEY_EVENTS", 2000) / 20 && !QTest::currentTestFailed();
             ++event) {
            event % 5 == 1 ? monkey.assemble() : monkey.act();
            if (event % 20 == 0) {
                verifySavingKeepsTheValues(workspace);
            }
        }
        monkey.undoAll();
        QVERIFY(workspace.scene().shapes.isEmpty());
    }

    void randomUseOfCataloguesBreaksNothing() {
        Monkey monkey(setting("STERADIAN_MONKEY_SEED", 1));
        app::Workspace& workspace = monkey.user().window().workspace();
        const app::Scene opened = withStars(app::figureOne(), scatteredStars(300));
        workspace.open(app::MeasuredScene(opened), {});
        for (int event = 1; event <= setting("STERADIAN_MONKEY_EVENTS", 2000) / 20 && !QTest::currentTestFailed();
             ++event) {
            event % 10 == 0 ? monkey.useCatalogue() : monkey.act();
        }
        QCOMPARE(app::parseScene(serializeScene(workspace.snapshot())).measured.scene().catalogues.size(),
                 workspace.scene().catalogues.size());
        monkey.undoAll();
        QVERIFY(workspace.scene() == opened);
    }

    void randomUseOfTheEditorBreaksNothing() {
        Monkey monkey(setting("STERADIAN_MONKEY_SEED", 1));
        const app::LessonEditor& editor = monkey.user().window().lessonEditor();
        for (int event = 1; event <= setting("STERADIAN_MONKEY_EVENTS", 2000) / 10; ++event) {
            if (!editor.isOpen()) {
                monkey.user().trigger("writeLesson");
            }
            event % 2 == 0 ? monkey.author() : monkey.act();
            if (event % 20 == 0 && editor.isOpen()) {
                QCOMPARE(app::recoveredDraft(app::fileOf(editor.draft())).steps.size(),
                         editor.draft().steps.size());
            }
        }
        monkey.undoAll();
        QVERIFY(monkey.user().scene() == app::figureOne());
    }

    void workStoppedAtRandomLeavesTheSceneAndItsHistoryWhole() {
        const app::MeasuredScene slow = app::parseScene(sceneFile(rosette(250))).measured;
        const QSignalSpy stops(&app::Background::instance(), &app::Background::stopped);
        Monkey monkey(setting("STERADIAN_MONKEY_SEED", 1));
        app::Workspace& workspace = monkey.user().window().workspace();
        workspace.open(slow, {.viewpoint = {.zoom = 10}});
        Dice dice(2);
        for (int event = 0; event < setting("STERADIAN_MONKEY_EVENTS", 2000) / 10; ++event) {
            monkey.act();
            if (event % 5 == 0) {
                workspace.document().edit("Drop", [&](app::Scene& scene, app::Selection&) {
                    if (scene.has("U")) {
                        scene.shape("U").operands = scene.shape("U").operands.mid(dice.below(3));
                    }
                });
            }
        }
        QVERIFY(!stops.isEmpty());
        verifySavingKeepsTheValues(workspace);
        monkey.undoAll();
        QVERIFY(workspace.scene() == slow.scene());
    }

    void memoryStaysFlatThroughALongDrag() {
        Driver user;
        const int steps = setting("STERADIAN_DRAG_STEPS", 600);
        const QPointF start = user.at(78, 36);
        const auto megabytesAfter = [&](int count) {
            for (int step = 0; step < count; ++step) {
                user.hover(start + 150 * QPointF(std::sin(step * pi / 50), std::sin(step * pi / 100)));
                QTest::qWait(1);
            }
            const struct mallinfo2 heap = mallinfo2();
            return static_cast<double>(heap.uordblks + heap.hblkhd) / 1e6;
        };
        user.press(start);
        const double warm = megabytesAfter(400);
        const double after = megabytesAfter(steps);
        qInfo("%.1f MB in use, and %.1f MB after %d more steps", warm, after, steps);
        QVERIFY(after < warm + 1);
    }
};

QTEST_MAIN(MonkeyTest)
#include "monkey_test.moc"
