#include "ui/commands/teach_commands.h"

#include "background/background.h"
#include "text/files.h"
#include "ui/commands/file_commands.h"
#include "ui/dialogs/example_gallery.h"
#include "ui/panels/presentation.h"
#include "widgets/actions.h"
#include "widgets/messages.h"
#include "widgets/style.h"

#include <QFileDialog>
#include <QJsonDocument>
#include <QMenu>
#include <QToolBar>

namespace steradian::app {

TeachCommands::TeachCommands(LessonPlayer& player, FileCommands& files, QWidget* window)
    : QObject(window), m_player(player), m_window(window), m_menu(new QMenu(tr("&Teach"), window)),
      m_lessonMenu(m_menu->addMenu(icon("lessons"), tr("&Lessons"))),
      m_examples(makeAction(
          this, {"examples", tr("&Examples…"), {}, tr("Examples"), tr("Choose from a gallery of scenes")},
          [&files, window] {
              if (const QString path = chooseExample(window); !path.isEmpty()) {
                  files.open(path);
              }
          })) {
    addCourse(tr("What solid angles are for"), "uses-*", "uses");
    addCourse(tr("Mazonka's paper"), "[1-9]*", "lesson");
    m_lessonMenu->addSeparator();
    m_lessonMenu->addAction(makeAction(this, {"openLesson", tr("&Open a Lesson…")}, [&files, window] {
        const QString path =
            QFileDialog::getOpenFileName(window, tr("Open a Lesson"), QFileInfo(files.suggestedPath({})).path(),
                                         tr("Lessons (*.steradian-lesson);;All files (*)"));
        if (!path.isEmpty()) {
            files.open(path);
        }
    }));
    m_lessonMenu->menuAction()->setToolTip(
        tr("Learn what solid angles are for, or go through the paper. Your own scene waits for you."));
    m_menu->addAction(m_examples);
    m_menu->addSeparator();

    const QList<QAction*> stepActions{
        makeAction(this, {"nextStep", tr("&Next Step"), {Qt::Key_PageDown}}, [this] { goOn(); }),
        makeAction(this, {"previousStep", tr("Pre&vious Step"), {Qt::Key_PageUp}}, [this] { goBack(); }),
        makeAction(this, {"restartStep", tr("&Reset the Step")}, [this] { m_player.resetStep(); }),
        makeAction(this, {"solveStep", tr("&Show the Solution"), {Qt::Key_F9}},
                   [this] { m_player.showSolution(); }),
        makeAction(this, {"endLesson", tr("Le&ave the Lesson")}, [this] { m_player.leave(); })};
    m_menu->addActions(stepActions);
    const auto update = [this, stepActions] {
        for (QAction* action : stepActions) {
            action->setEnabled(m_player.step() != nullptr);
        }
    };
    connect(&player, &LessonPlayer::stepChanged, this, update);
    update();
    connect(&files, &FileCommands::lessonFound, this,
            [this](const QByteArray& bytes, const QString& path) { startFile(bytes, path, Entry::AtStart); });
}

void TeachCommands::addCourse(const QString& heading, const QString& files, const QByteArray& actionName) {
    QFont font = m_lessonMenu->font();
    font.setWeight(QFont::DemiBold);
    m_lessonMenu->addSeparator();
    QAction* title = m_lessonMenu->addAction(heading);
    title->setFont(font);
    title->setEnabled(false);
    int number = 0;
    for (const QFileInfo& file : QDir(":/lessons").entryInfoList({files}, QDir::Files, QDir::Name)) {
        const QString name = QJsonDocument::fromJson(readBytes(file.filePath()))["title"].toString();
        ++number;
        QAction* action = makeAction(
            this, {QByteArray(actionName + QByteArray::number(number)), QString("&%1  %2").arg(number).arg(name)},
            [this, index = m_ownLessons.size()] { startOwn(index); });
        action->setData(file.filePath());
        m_lessonMenu->addAction(action);
        m_ownLessons << file.filePath();
    }
}

void TeachCommands::fill(QToolBar& toolBar) const {
    addToToolBar(toolBar, m_lessonMenu->menuAction());
    addToToolBar(toolBar, m_examples);
}

void TeachCommands::goOn() {
    if (m_player.index() + 1 < m_player.lesson().steps.size()) {
        m_player.goTo(m_player.index() + 1);
    } else if (m_player.neighbours().after) {
        startOwn(m_ownIndex + 1);
    } else if (!m_window->findChild<Presentation*>()->isPresenting() && mayLeave()) {
        m_player.leave(); // Not while presenting: a remote is easily pressed once too often.
    }
}

bool TeachCommands::mayLeave() {
    return !m_player.hasAnyWork() ||
           ask(m_window, tr("Leave the lesson?"),
               tr("What you have built in its steps goes with it. Save keeps a copy of one step."),
               {QMessageBox::Yes, QMessageBox::Cancel}) == QMessageBox::Yes;
}

void TeachCommands::addWritingActions(const QList<QAction*>& actions) {
    QAction* after = m_menu->actions().at(m_menu->actions().indexOf(m_examples) + 1);
    m_menu->insertSeparator(after);
    m_menu->insertActions(after, actions);
}

void TeachCommands::goBack() {
    if (m_player.index() == 0 && m_player.neighbours().before) {
        startOwn(m_ownIndex - 1, Entry::AtEnd);
    } else {
        m_player.goTo(m_player.index() - 1);
    }
}

void TeachCommands::startOwn(qsizetype index, Entry entry) {
    startFile(readBytes(m_ownLessons[index]), m_ownLessons[index], entry);
}

void TeachCommands::startFile(const QByteArray& bytes, const QString& path, Entry entry) {
    try {
        const Lesson lesson = Background::await([bytes] { return parseLesson(bytes); });
        if (Workspace& workspace = m_player.workspace(); workspace.borrower() != nullptr && !workspace.askBack()) {
            return;
        }
        m_path = path;
        m_ownIndex = m_ownLessons.indexOf(path);
        m_player.start(lesson, bytes, {m_ownIndex > 0, m_ownIndex >= 0 && m_ownIndex + 1 < m_ownLessons.size()},
                       entry == Entry::AtStart ? 0 : lesson.steps.size() - 1);
        if (!lesson.warnings.isEmpty()) {
            showMessage(m_window, QMessageBox::Information, tr("The lesson is open, with warnings."),
                        firstLines(sentencesOf(lesson.warnings)));
        }
    } catch (const Stopped&) {
        return;
    } catch (const Problem& problem) {
        if (problem.code() == ProblemCode::UnfinishedLesson) {
            emit unfinishedLessonFound(bytes, path);
        } else {
            showMessage(m_window, QMessageBox::Warning, tr("The lesson cannot be opened."),
                        problem.within(path).message());
        }
    }
}

} // namespace steradian::app
