#pragma once

#include <QMessageBox>

// Message boxes whose text is plain text, whatever a name or a path holds.

namespace steradian::app {

void showMessage(QWidget* parent, QMessageBox::Icon icon, const QString& summary, const QString& detail);

/// The first of `buttons` is the default.
[[nodiscard]] QMessageBox::StandardButton ask(QWidget* parent, const QString& question, const QString& detail,
                                              const QList<QMessageBox::StandardButton>& buttons);

/// A path to write to, with `suffix` added if the user gave none; empty if they cancelled.
[[nodiscard]] QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                                  const QString& filter, const QString& suffix);

/// The first few lines, and a count of the rest.
[[nodiscard]] QString firstLines(const QStringList& lines);

} // namespace steradian::app
