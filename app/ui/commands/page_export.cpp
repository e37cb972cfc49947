#include "ui/commands/page_export.h"

#include "background/background.h"
#include "page/web_page.h"
#include "text/text.h"
#include "ui/commands/authoring_commands.h"
#include "ui/commands/export_commands.h"
#include "ui/dialogs/page_dialog.h"
#include "widgets/messages.h"

#include <QJsonDocument>

namespace steradian::app {
namespace {

struct PageSource {
    /// It may take long, and can run on any thread.
    std::function<PageContent()> read;
    /// The file is named after it.
    QString title;
};

/// It has nothing to read if the user cancels. Throws a Problem if the lesson that is being written has a fault.
PageSource askPageSource(const Workspace& workspace, QWidget* window) {
    if (const std::optional<QByteArray> lesson = window->findChild<AuthoringCommands*>()->lessonAtHand()) {
        return {[file = *lesson] { return pageOfLesson(file); },
                QJsonDocument::fromJson(*lesson)["title"].toString()};
    }
    const Snapshot snapshot = workspace.fullSnapshot();
    const std::optional<PageChoices> choices = askPageChoices(snapshot, window);
    if (!choices) {
        return {};
    }
    return {[snapshot, chosen = *choices] { return pageOfScene(snapshot, chosen.title, chosen.sliders); },
            choices->title};
}

} // namespace

void exportWebPage(const Workspace& workspace, ExportCommands& exports, QWidget* window) {
    PageSource source;
    try {
        source = askPageSource(workspace, window);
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
