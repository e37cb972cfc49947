#include "ui/commands/authoring_commands.h"

#include "authoring/attempt.h"
#include "authoring/step_panel.h"
#include "background/background.h"
#include "io/scene/embedded_scene.h"
#include "text/files.h"
#include "ui/commands/draft_file.h"
#include "ui/commands/file_commands.h"
#include "ui/commands/teach_commands.h"
#include "ui/dialogs/example_gallery.h"
#include "widgets/style.h"

#include <QFileDialog>
#include <QMainWindow>
#include <QMenu>

namespace steradian::app {

AuthoringCommands::AuthoringCommands(QMainWindow& window, const Parts& parts)
    : QObject(&window), m_window(window), m_editor(parts.editor), m_player(parts.player), m_files(parts.files),
      m_teach(parts.teach), m_file(new DraftFile(parts.editor, parts.files, &window)) {
    addTeachActions();
    m_layout = new EditorLayout(window, m_editor, parts.places, makeEditorActions());
    connect(m_layout, &EditorLayout::stepRequested, this, &AuthoringCommands::select);
    connect(m_file, &DraftFile::faultFound, this, [this](const KeyPath& path) { m_layout->panel().goTo(path); });
    connect(&m_teach, &TeachCommands::unfinishedLessonFound, this,
            [this](const QByteArray& bytes, const QString& path) {
                if (m_teach.mayLeave()) {
                    m_file->open(bytes, path);
                }
                turnToText();
            });
    connect(&m_player, &LessonPlayer::trialEnded, &m_editor, &LessonEditor::resume);
    connect(&m_player, &LessonPlayer::stepChanged, this, &AuthoringCommands::updateActions);
    connect(&m_editor, &LessonEditor::stateChanged, this, &AuthoringCommands::updateActions);
    connect(&m_editor, &LessonEditor::changed, this, &AuthoringCommands::updateActions);
    updateActions();
}

void AuthoringCommands::addTeachActions() {
    m_editLesson = makeAction(this, {"editLesson", tr("Edit &This Lesson")}, [this] { editRunningLesson(); });
    const QList<QAction*> actions{
        makeAction(this, {"writeLesson", tr("Write a Less&on")}, [this] { write(); }), m_editLesson,
        makeAction(this, {"editLessonFile", tr("Edit a Lesson &File…")}, [this] { editFile(); })};
    m_teach.addWritingActions(actions);
    m_window.addActions(actions);
}

QAction* AuthoringCommands::makeEditorAction(const ActionSpec& spec, const std::function<void()>& command) {
    QAction* action =
        makeAction(this, spec, [this, command] { attempt(&m_window, tr("That cannot be done."), command); });
    m_editorActions[spec.name] = action;
    m_window.addAction(action);
    return action;
}

EditorLayout::Actions AuthoringCommands::makeEditorActions() {
    const auto moveBy = [this](qsizetype offset) {
        return [=, this] { m_editor.moveStep(m_editor.index() + offset); };
    };
    const auto goBy = [this](qsizetype offset) { return [=, this] { select(m_editor.index() + offset); }; };
    makeEditorAction({"editNextStep", tr("Edit the Next Step"), {Qt::CTRL | Qt::Key_PageDown}}, goBy(1));
    makeEditorAction({"editPreviousStep", tr("Edit the Previous Step"), {Qt::CTRL | Qt::Key_PageUp}}, goBy(-1));
    EditorLayout::Actions actions;
    actions.ofStrip = {
        makeEditorAction(
            {"addStep", tr("Add step"), {Qt::CTRL | Qt::Key_M}, {}, tr("Add the present picture as the next step")},
            [this] { addStep(m_editor.shown()); }),
        makeEditorAction({"duplicateStep", tr("Duplicate the step")}, [this] { m_editor.duplicateStep(); }),
        makeEditorAction({"moveStepEarlier", tr("Move the step earlier"), {Qt::CTRL | Qt::SHIFT | Qt::Key_PageUp}},
                         moveBy(-1)),
        makeEditorAction({"moveStepLater", tr("Move the step later"), {Qt::CTRL | Qt::SHIFT | Qt::Key_PageDown}},
                         moveBy(1)),
        makeEditorAction({"deleteStep", tr("Delete the step")}, [this] { m_editor.deleteStep(); }),
        makeMoreMenu()};
    actions.ofPanel = {
        makeEditorAction(
            {"tryLesson", tr("Try it"), {Qt::Key_F5}, {}, tr("Play the lesson from this step, as a student")},
            [this] { tryOut(); }),
        makeEditorAction({"saveLesson", tr("Save"), {}, {}, tr("Save the lesson (Ctrl+S)")},
                         [this] { m_file->save(); }),
        makeEditorAction(
            {"exportLesson", tr("Web page"), {}, {}, tr("Export the lesson as a page for students' phones")},
            [this] {
                if (auto* action = m_window.findChild<QAction*>("exportWebPage")) {
                    action->trigger();
                }
            }),
        makeEditorAction(
            {"closeEditor", tr("Close"), {}, {}, tr("Close the editor, and go back to your own scene")}, [this] {
                if (m_file->mayClose()) {
                    m_editor.workspace().takeBack();
                }
            })};
    actions.ofPicture = {
        makeEditorAction(
            {"keepPicture", tr("Keep"), {Qt::CTRL | Qt::Key_Return}, {}, tr("Start the step with this picture")},
            [this] { m_editor.keepPicture(); }),
        makeEditorAction({"restorePicture", tr("Put back"), {}, {}, tr("Show the step's own picture again")},
                         [this] { m_editor.restorePicture(); }),
        makeEditorAction({"endTrial", tr("Back to the editor"), {Qt::Key_F5}}, [this] { m_player.leave(); })};
    return actions;
}

QAction* AuthoringCommands::makeMoreMenu() {
    auto* menu = new QMenu(tr("More"), &m_window);
    menu->setIcon(icon("more"));
    menu->addAction(makeEditorAction({"addExampleStep", tr("Add a Step from an &Example…")},
                                     [this] { addStepFromFile(chooseExample(&m_window)); }));
    menu->addAction(makeEditorAction({"addFileStep", tr("Add a Step from a Scene &File…")}, [this] {
        addStepFromFile(QFileDialog::getOpenFileName(&m_window, tr("Add a Step from a Scene File"),
                                                     QFileInfo(m_files.suggestedPath({})).path(),
                                                     tr("Steradian scenes (*.steradian);;All files (*)")));
    }));
    menu->addSeparator();
    menu->addAction(makeEditorAction({"saveLessonAs", tr("Save the Lesson &As…")}, [this] { m_file->saveAs(); }));
    return menu->menuAction();
}

void AuthoringCommands::updateActions() {
    const bool isActive = m_editor.isActive();
    const qsizetype count = m_editor.draft().steps.size();
    const bool isChanged = isActive && m_editor.pictureChange() != PictureChange::None;
    const QMap<QString, bool> special{{"moveStepEarlier", isActive && m_editor.index() > 0},
                                      {"moveStepLater", isActive && m_editor.index() + 1 < count},
                                      {"deleteStep", isActive && count > 1},
                                      {"keepPicture", isChanged},
                                      {"restorePicture", isChanged},
                                      {"endTrial", m_player.isTrial()}};
    for (const auto& [name, action] : m_editorActions.asKeyValueRange()) {
        action->setEnabled(special.value(name, isActive));
    }
    m_editLesson->setEnabled(m_player.step() != nullptr);
}

void AuthoringCommands::write() {
    if (m_teach.mayLeave()) {
        m_file->beginWith(m_editor.workspace().snapshot());
    }
    if (m_editor.isActive()) {
        m_layout->panel().goTo("title");
    }
}

void AuthoringCommands::editRunningLesson() {
    if (m_player.isTrial()) {
        const qsizetype index = m_player.index();
        m_player.leave();
        select(index);
    } else if (m_teach.mayLeave()) {
        m_file->open(QByteArray(m_player.source()), QString(m_teach.lessonPath()), m_player.index());
    }
    turnToText();
}

/// Letters would otherwise act as the window's shortcuts.
void AuthoringCommands::turnToText() {
    if (m_editor.isActive()) {
        m_layout->panel().goTo("text");
    }
}

void AuthoringCommands::editFile() {
    const QString path =
        QFileDialog::getOpenFileName(&m_window, tr("Edit a Lesson"), QFileInfo(m_files.suggestedPath({})).path(),
                                     tr("Lessons (*.steradian-lesson *.html);;All files (*)"));
    if (!path.isEmpty() && m_teach.mayLeave()) {
        attempt(&m_window, tr("The lesson cannot be edited."), [&] {
            m_file->open(
                naming(path, [&] { return Background::await([path] { return unwrappedFile(readBytes(path)); }); }),
                path);
        });
        turnToText();
    }
}

void AuthoringCommands::addStep(const Snapshot& picture) {
    m_editor.addStep(picture);
    m_layout->panel().goTo("title");
}

void AuthoringCommands::addStepFromFile(const QString& path) {
    if (!path.isEmpty() && m_file->settlePicture()) {
        addStep(Background::await([path] {
            const SceneFile file = loadScene(path);
            return Snapshot::of(file.measured, file.view, {.angleUnit = file.angleUnit});
        }));
    }
}

void AuthoringCommands::select(qsizetype index) {
    if (index >= 0 && index < m_editor.draft().steps.size() && index != m_editor.index() &&
        m_file->settlePicture()) {
        m_editor.select(index);
    }
}

void AuthoringCommands::tryOut() {
    attempt(&m_window, tr("The lesson cannot be tried yet."), [this] {
        const Lesson lesson = m_file->checkedLesson();
        m_editor.suspend();
        m_player.startTrial(lesson, m_editor.index());
    });
}

std::optional<QByteArray> AuthoringCommands::lessonAtHand() {
    if (m_editor.isOpen()) {
        std::ignore = m_file->checkedLesson();
        return fileOf(m_editor.draft());
    }
    return m_player.step() != nullptr ? std::optional(m_player.source()) : std::nullopt;
}

void AuthoringCommands::offerRecovery() {
    m_file->offerRecovery();
    turnToText();
}

} // namespace steradian::app
