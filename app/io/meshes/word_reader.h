#pragma once

#include "text/problem.h"
#include "text/progress.h"

#include <steradian/vec3.h>

#include <QByteArray>

#include <string_view>

namespace steradian::app {

[[nodiscard]] inline QString textOf(std::string_view word) {
    return QString::fromUtf8(QByteArrayView(word));
}

/// Whether the bytes only fill a file up after its content.
[[nodiscard]] bool isPadding(QByteArrayView bytes);

/// Goes through UTF-8 text by lines, and through each by words. Its Problems have no place: see `place`.
class WordReader {
public:
    /// The text must outlive this.
    explicit WordReader(const QByteArray& text);

    /// Goes to the next line that has a word. False at the end.
    bool nextLine();
    /// Of this line; empty at its end.
    std::string_view nextWord();
    /// The same, going on to further lines; empty at the end of the text.
    std::string_view nextWordOfAnyLine();
    /// What is left of the line, trimmed.
    QString takeRest();
    /// Leaves out all of this line from a # on.
    void dropComment() { m_line = m_line.substr(0, m_line.find('#')); }

    Vec3 nextPoint();
    [[nodiscard]] static double numberIn(std::string_view word);
    /// "expected …, but found …"
    [[nodiscard]] static Problem mismatch(const QString& expected, std::string_view word);

    /// "line 12"
    [[nodiscard]] QString place() const;
    /// Of the first byte after this line.
    [[nodiscard]] qsizetype offset() const { return static_cast<qsizetype>(m_text.size() - m_rest.size()); }

    /// Calls `action`, and gives any Problem that it throws the place that has been reached.
    template <typename Action>
    void locating(const Action& action) {
        try {
            action();
        } catch (const Problem& problem) {
            throw problem.within(place());
        }
    }

private:
    std::string_view m_text;
    std::string_view m_rest;
    std::string_view m_line;
    qint64 m_lineNumber = 0;
    Progress m_progress;
};

} // namespace steradian::app
