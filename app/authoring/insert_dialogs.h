#pragma once

#include <QStringList>

class QWidget;

// Each returns what is to be put into a lesson's text, or nothing if the user cancels.

namespace steradian::app {

/// Lists the program's equations, typeset, beginning with those that have these keys.
[[nodiscard]] QString askForEquation(QWidget* parent, const QStringList& first);
/// Asks for the words and the address, and takes only an address that a lesson may have.
[[nodiscard]] QString askForLink(QWidget* parent, const QString& words);

/// Returns the text as it may stand between the square brackets of a link or a picture.
[[nodiscard]] QString withoutBrackets(QString text);

} // namespace steradian::app
