#include "ui/commands/recovery_offer.h"

#include "text/text.h"
#include "widgets/messages.h"

#include <QDateTime>
#include <QFileInfo>

namespace steradian::app {

void offerOrphans(QWidget* window, const QString& suffix, const QString& question,
                  const std::function<bool(const Recovery::Orphan&)>& open,
                  const std::function<QString(const Recovery::Orphan&)>& describe) {
    for (const Recovery::Orphan& orphan : Recovery::orphans(suffix)) {
        const QString when = QLocale().toString(QFileInfo(orphan.path).lastModified(), QLocale::ShortFormat);
        const QString origin =
            orphan.otherHost.isEmpty()
                ? Text::tr("Steradian stopped before it was saved.")
                : Text::tr("It was made on %1, where Steradian has stopped or may still be open.")
                      .arg(labelText(orphan.otherHost, 60));
        const QStringList details{describe ? describe(orphan) : QString(), origin,
                                  Text::tr("If you cancel, it will be offered again.")};
        const auto answer = ask(window, question.arg(when), details.join(u' ').trimmed(),
                                {QMessageBox::Open, QMessageBox::Discard, QMessageBox::Cancel});
        try {
            if (answer == QMessageBox::Discard) {
                QFile::remove(orphan.path);
                if (!orphan.lock) { // A lock that is held removes its own file.
                    QFile::remove(orphan.path + ".lock");
                }
            } else if (answer == QMessageBox::Open && open(orphan)) {
                return;
            }
        } catch (const Problem& problem) {
            showMessage(window, QMessageBox::Warning, Text::tr("The work cannot be opened."), problem.message());
        }
    }
}

} // namespace steradian::app
