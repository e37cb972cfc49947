#pragma once

#include <QCoreApplication>

namespace steradian::app {

/// The translation context of strings that belong to no QObject.
class Text {
    Q_DECLARE_TR_FUNCTIONS(Steradian)
};

/// A name on one line, cut down to what fits beside a shape. The middle goes: names differ most at their ends.
[[nodiscard]] inline QString labelText(const QString& name, qsizetype longest = 24) {
    QString line = name.simplified();
    line.removeIf(
        [](QChar character) { return character.category() == QChar::Other_Control || character.isNonCharacter(); });
    if (line.size() <= longest) {
        return line;
    }
    const QString head = line.left(longest - longest / 3);
    const QString tail = line.right(longest / 3);
    return head.chopped(head.back().isHighSurrogate() ? 1 : 0) + u'…' +
           tail.mid(tail.front().isLowSurrogate() ? 1 : 0);
}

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
