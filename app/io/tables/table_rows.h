#pragma once

#include <QStringList>

#include <optional>

namespace steradian::app {

struct TableRow {
    /// Where it starts, counted from 1.
    qsizetype line = 0;
    /// Trimmed and unquoted. Empty ones at the end are left off.
    QStringList cells;
    /// It began with #, % or //, which is not in its cells.
    bool isComment = false;
    bool followsEmptyRow = false;
};

/// Splits delimited text into rows, skipping empty ones. A space as the delimiter stands for any run of spaces.
class TableRows {
public:
    /// The text must outlive this, and have \n for line ends.
    TableRows(QStringView text, QChar delimiter) : m_text(text), m_delimiter(delimiter) {}

    [[nodiscard]] std::optional<TableRow> next();

private:
    [[nodiscard]] bool atLineEnd() const { return m_at == m_text.size() || m_text[m_at] == u'\n'; }
    [[nodiscard]] bool isDelimiter(QChar character) const {
        return m_delimiter == u' ' ? character.isSpace() : character == m_delimiter;
    }
    void skipSpaces();
    bool skipCommentMark();
    [[nodiscard]] std::optional<QString> quotedCell();
    [[nodiscard]] QString plainCell();
    void takeCell(TableRow& row);

    QStringView m_text;
    QChar m_delimiter;
    qsizetype m_at = 0;
    qsizetype m_line = 1;
};

} // namespace steradian::app
