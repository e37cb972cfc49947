#include "ui/commands/page_export.h"

#include "background/background.h"
#include "page/web_page.h"
#include "text/text.h"
#include "ui/commands/authoring_commands.h"
#include "ui/commands/export_commands.h"
#include "ui/commands/file_commands.h"
#include "ui/dialogs/page_dialog.h"
#include "widgets/messages.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace steradian::app {
namespace {

struct PageSource {
    /// It may take long, and can run on any thread.
    std::function<PageContent()> read;
    /// Of a lesson, which has no file of the window's to be named after.
    QString title;
};

/// It has nothing to read if the user cancels. Throws a Problem if the lesson that is being written has a fault.
PageSource askPageSource(const Workspace& workspace, const ExportCommands& exports, QWidget* window) {
    if (const std::optional<QByteArray> lesson = window->findChild<AuthoringCommands*>()->lessonAtHand()) {
        return {[file = *lesson] { return pageOfLesson(file); },
                QJsonDocument::fromJson(*lesson)["title"].toString()};
    }
    const Snapshot snapshot = workspace.fullSnapshot();
    const std::optional<QList<Control>> controls = askPageSliders(snapshot, window);
    if (!controls) {
        return {};
    }
    const QString name = QFileInfo(exports.files().suggestedPath("html")).completeBaseName();
    return {[snapshot, name, sliders = *controls] { return pageOfScene(snapshot, name, sliders); }};
}

} // namespace

void exportWebPage(const Workspace& workspace, ExportCommands& exports, QWidget* window) {
    PageSource source;
    try {
        source = askPageSource(workspace, exports, window);
    } catch (const Stopped&) {
        return;
    } catch (const Problem& problem) {
        showMessage(window, QMessageBox::Warning, Text::tr("Nothing was exported."), problem.message());
    }
    Warnings warnings;
    const auto content = [&](const Snapshot&) {
        const WebPage page = Background::await([source] { return webPageOf(source.read()); });
        warnings = page.warnings;
        return page.html;
    };
    if (source.read && exports.exportFile(Text::tr("Export Web Page"), "html", content, source.title) &&
        !warnings.isEmpty()) {
        showMessage(window, QMessageBox::Information, Text::tr("The page was exported, with warnings."),
                    firstLines(sentencesOf(warnings)));
    }
}

} // namespace steradian::app
