#include "widgets/messages.h"

#include "text/text.h"

#include <QFileDialog>

namespace steradian::app {
namespace {

QMessageBox::StandardButton run(QWidget* parent, QMessageBox::Icon icon, const QString& summary,
                                const QString& detail, const QList<QMessageBox::StandardButton>& buttons) {
    QMessageBox box(icon, Text::tr("Steradian"), QString(), QMessageBox::NoButton, parent);
    // The informative text would not obey the format.
    box.setTextFormat(Qt::PlainText);
    box.setText(summary + "\n\n" + detail);
    for (const QMessageBox::StandardButton button : buttons) {
        box.addButton(button);
    }
    box.setDefaultButton(buttons.first());
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

} // namespace

void showMessage(QWidget* parent, QMessageBox::Icon icon, const QString& summary, const QString& detail) {
    run(parent, icon, summary, detail, {QMessageBox::Ok});
}

QMessageBox::StandardButton ask(QWidget* parent, const QString& question, const QString& detail,
                                const QList<QMessageBox::StandardButton>& buttons) {
    return run(parent, QMessageBox::Question, question, detail, buttons);
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter,
                    const QString& suffix) {
    QFileDialog dialog(parent, title, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

QString firstLines(const QStringList& lines) {
    constexpr qsizetype most = 10;
    QStringList shown = lines.mid(0, most);
    if (lines.size() > most) {
        shown.append(Text::tr("and %1 more").arg(lines.size() - most));
    }
    return shown.join(u'\n');
}

} // namespace steradian::app
