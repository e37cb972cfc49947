#pragma once

#include <QCoreApplication>

namespace steradian::app {

/// The translation context of strings that belong to no QObject.
class Text {
    Q_DECLARE_TR_FUNCTIONS(Steradian)
};

/// A name or a typed value as messages quote it: on one line, and not too long to read.
[[nodiscard]] inline QString inQuotes(const QString& text) {
    constexpr qsizetype longest = 60;
    QString shown = text.size() > longest ? text.left(longest) + u'…' : text;
    for (QChar& character : shown) {
        character = character.category() == QChar::Other_Control ? u' ' : character;
    }
    return u'"' + shown + u'"';
}

} // namespace steradian::app
