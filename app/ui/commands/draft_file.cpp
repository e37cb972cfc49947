#include "ui/commands/draft_file.h"

#include "authoring/attempt.h"
#include "background/background.h"
#include "text/files.h"
#include "text/limits.h"
#include "text/text.h"
#include "ui/commands/file_commands.h"
#include "ui/commands/recovery_offer.h"
#include "widgets/messages.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace steradian::app {
namespace {

constexpr const char* draftSuffix = "steradian-lesson";
/// A recovery file has the window's picture as one more step, and this key has the index of the present one.
constexpr const char* editedStepKey = "editedStep";

QString titleSentence(const Recovery::Orphan& orphan) {
    try {
        const QString title = QJsonDocument::fromJson(readBytes(orphan.path)).object().value("title").toString();
        return title.isEmpty() ? title : Text::tr("Its title is “%1”.").arg(labelText(title, 80));
    } catch (const Problem&) {
        return {}; // Opening it will say why.
    }
}

/// Returns a lesson's file as a draft, with what the reader has made of it. That is nothing if it is unfinished.
std::pair<Draft, std::optional<Lesson>> readDraft(const QByteArray& bytes) {
    try {
        const Lesson lesson = parseLesson(bytes);
        return {draftOf(bytes, lesson), lesson};
    } catch (const Problem& problem) {
        if (problem.code() != ProblemCode::UnfinishedLesson) {
            throw;
        }
        return {recoveredDraft(bytes), std::nullopt};
    }
}

} // namespace

DraftFile::DraftFile(LessonEditor& editor, FileCommands& files, QWidget* window)
    : QObject(window), m_editor(editor), m_files(files), m_window(window),
      m_recovery(
          {draftSuffix, [this] { return isModified(); }, [this](bool /*isKept*/) { return recoveryWriter(); }}) {
    for (const auto signal : {&LessonEditor::stateChanged, &LessonEditor::changed, &LessonEditor::shownChanged}) {
        connect(&editor, signal, this, &DraftFile::follow);
    }
    connect(&m_recovery, &Recovery::failed, &files, &FileCommands::recoveryFailed);
}

void DraftFile::follow() {
    m_editor.workspace().setBorrower(m_editor.isOpen() ? this : nullptr);
    const Scene scene = m_editor.isOpen() ? m_editor.shown().scene() : Scene();
    const bool isOtherDraft = std::exchange(m_followed, m_editor.draft()) != m_editor.draft();
    if (std::exchange(m_followedScene, scene) != scene || isOtherDraft || !isModified()) {
        m_recovery.follow();
    }
}

QString DraftFile::name() const {
    return m_path.isEmpty() ? tr("New lesson") : QFileInfo(m_path).fileName();
}

void DraftFile::take(const Draft& draft, const QString& path, qsizetype index) {
    m_path = path;
    m_editor.open(draft, index);
}

void DraftFile::beginWith(const Snapshot& picture) {
    if (mayClose()) {
        attempt(m_window, tr("The lesson cannot be begun."), [&] {
            const DraftStep first = Background::await(
                [picture] { return newDraftStep(stepSceneOf(picture, picture.notation.angleUnit)); });
            take({{{"title", tr("My lesson")}}, {first}}, {}, 0);
        });
    }
}

void DraftFile::open(const QByteArray& bytes, const QString& path, qsizetype index) {
    attempt(m_window, tr("The lesson cannot be edited."), [&] {
        const bool isOwnFile = !m_path.isEmpty() && QFileInfo(path) == QFileInfo(m_path);
        if (!mayClose()) {
            return;
        }
        // The question may have saved over the file.
        const auto [draft, lesson] =
            Background::await([source = isOwnFile ? readBytes(path) : bytes] { return readDraft(source); });
        const bool isOlder = lesson && lesson->version < 2;
        // Saving must not replace a built-in lesson, nor one that older programs can read.
        const bool isKept = path.isEmpty() || path.startsWith(u':') || isOlder ||
                            QFileInfo(path).suffix() != QLatin1StringView(draftSuffix);
        take(draft, isKept ? QString() : QFileInfo(path).absoluteFilePath(),
             std::min(index, draft.steps.size() - 1));
        if (isOlder) {
            showMessage(m_window, QMessageBox::Information, tr("This lesson is in an older form."),
                        tr("It will be saved under a new name, with quiet steps. Those show only their own values "
                           "and up to two sliders, in place of the full window, and a task must be solvable with "
                           "these sliders. A step that needs your attention is marked."));
        } else if (lesson && !lesson->warnings.isEmpty()) {
            showMessage(m_window, QMessageBox::Information, tr("The lesson is open, with warnings."),
                        firstLines(sentencesOf(lesson->warnings)));
        }
    });
}

bool DraftFile::settlePicture() {
    if (m_editor.isActive()) {
        m_editor.workspace().document().commitPreview();
    }
    if (!m_editor.isActive() || m_editor.pictureChange() == PictureChange::None) {
        return true;
    }
    const auto answer = ask(m_window, tr("Keep the changed picture in step %1?").arg(m_editor.index() + 1),
                            tr("If you do not, the step starts as it did before."),
                            {QMessageBox::Yes, QMessageBox::No, QMessageBox::Cancel});
    return answer == QMessageBox::No ||
           (answer == QMessageBox::Yes &&
            attempt(m_window, tr("The picture was not kept."), [this] { m_editor.keepPicture(); }));
}

std::variant<Lesson, DraftFault> DraftFile::check() {
    if (!settlePicture()) {
        throw Stopped();
    }
    auto result = Background::await([draft = m_editor.draft()] { return checkDraft(draft); });
    if (const auto* fault = std::get_if<DraftFault>(&result);
        fault != nullptr && fault->step && m_editor.isActive()) {
        m_editor.select(*fault->step);
        m_editor.checker().note(*fault);
        emit faultFound(fault->path);
    }
    return result;
}

Lesson DraftFile::checkedLesson() {
    const auto result = check();
    if (const auto* fault = std::get_if<DraftFault>(&result)) {
        throw Problem(ProblemCode::Conflict, fault->message());
    }
    return std::get<Lesson>(result);
}

QByteArray DraftFile::fileToSave() {
    const auto result = check();
    const auto* fault = std::get_if<DraftFault>(&result);
    Draft draft = m_editor.draft();
    if (fault == nullptr) {
        return fileOf(draft);
    }
    draft.keys[unfinishedKey] = true;
    QByteArray file = fileOf(draft);
    if (file.size() > limits::fileBytes) { // It could not be opened again.
        throw Problem(ProblemCode::OverLimit, fault->message());
    }
    const QString effect = tr("It will open in the editor, and students cannot use it until this is mended.");
    if (ask(m_window, tr("Save the lesson unfinished?"), fault->message() + "\n\n" + effect,
            {QMessageBox::Save, QMessageBox::Cancel}) != QMessageBox::Save) {
        throw Stopped();
    }
    return file;
}

bool DraftFile::save() {
    return saveTo(m_path);
}

bool DraftFile::saveAs() {
    return saveTo({});
}

bool DraftFile::saveTo(QString path) {
    return attempt(m_window, tr("The lesson was not saved. Your work is still in the editor."), [&] {
        const QByteArray file = fileToSave();
        if (path.isEmpty()) {
            const QString usual =
                m_files.suggestedPath(draftSuffix, labelText(m_editor.draft().keys["title"].toString(), 80));
            path = askSavePath(m_window, tr("Save the Lesson As"), m_path.isEmpty() ? usual : m_path,
                               tr("Lessons (*.steradian-lesson);;All files (*)"), draftSuffix);
        }
        if (path.isEmpty()) {
            throw Stopped();
        }
        writeFromWindow(path, file);
        m_path = path;
        addRecentFile(QFileInfo(path).absoluteFilePath());
        m_editor.setSaved(m_editor.draft());
        follow();
        emit m_files.done(tr("Saved %1").arg(path));
    });
}

bool DraftFile::mayClose() {
    if (!isModified()) {
        return true;
    }
    const auto answer =
        ask(m_window, tr("Save the changes to this lesson?"), tr("Unless you save them, they will be lost."),
            {QMessageBox::Save, QMessageBox::Discard, QMessageBox::Cancel});
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

Recovery::Writer DraftFile::recoveryWriter() const {
    return [draft = m_editor.draft(), index = m_editor.index(), shown = m_editor.shown()] {
        Draft whole = draft;
        whole.keys[editedStepKey] = index;
        whole.steps.append({{}, stepSceneOf(shown, shown.notation.angleUnit)});
        return fileOf(whole);
    };
}

void DraftFile::recover(const QByteArray& bytes) {
    Draft draft = Background::await([bytes] { return recoveredDraft(bytes); });
    const QJsonValue edited = draft.keys.take(editedStepKey);
    const auto shown = edited.isDouble() && draft.steps.size() > 1 ? draft.steps.takeLast().scene : nullptr;
    take(draft, {}, std::clamp<qsizetype>(edited.toInt(), 0, draft.steps.size() - 1));
    m_editor.setSaved({});
    if (shown && shown->json != m_editor.step().scene->json) {
        m_editor.showPicture(tr("Recover the Picture"), shown->snapshot());
    }
    follow();
}

void DraftFile::offerRecovery() {
    attempt(m_window, {}, [this] {
        offerOrphans(
            m_window, draftSuffix, tr("Open the unsaved lesson of %1?"),
            [this](const Recovery::Orphan& orphan) {
                if (!mayClose()) {
                    return false;
                }
                recover(readBytes(orphan.path));
                m_recovery.adopt(orphan);
                return true;
            },
            titleSentence);
    });
}

} // namespace steradian::app
