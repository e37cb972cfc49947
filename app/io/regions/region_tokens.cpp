#include "io/regions/region_tokens.h"

namespace steradian::app {
namespace {

bool isTokenMark(QChar character) {
    return character == u'(' || character == u')' || character == u',' || character == u';' || character == u'=';
}

} // namespace

RegionTokens::RegionTokens(QStringView text)
    : m_text(text), m_hasLines(text.contains(u'\n')), m_progress(readingStage, text.size()) {
    advance();
}

void RegionTokens::advance() {
    qsizetype start = m_start + m_token.size();
    for (bool isInComment = false; start < m_text.size(); ++start) {
        const QChar character = m_text[start];
        isInComment = (isInComment || character == u'#') && character != u'\n';
        if (character == u'\n' && start + 1 < m_text.size()) {
            ++m_line;
            m_lineStart = start + 1;
        } else if (!isInComment && !character.isSpace()) {
            break;
        }
    }
    qsizetype end = std::min(start + 1, m_text.size());
    while (end < m_text.size() && !isTokenMark(m_text[start]) && !isTokenMark(m_text[end]) &&
           !m_text[end].isSpace()) {
        ++end;
    }
    m_progress.step(start - m_start);
    m_start = start;
    m_token = m_text.sliced(start, end - start);
}

bool RegionTokens::accept(QStringView token) {
    const bool matches = m_token.size() == token.size() && m_token.compare(token, Qt::CaseInsensitive) == 0;
    if (matches) {
        advance();
    }
    return matches;
}

void RegionTokens::expect(QStringView token) {
    if (!accept(token)) {
        throw mismatch(inQuotes(token.toString()));
    }
}

std::optional<double> RegionTokens::acceptNumber() {
    const std::optional<double> number =
        m_token.isEmpty() || isTokenMark(m_token.front()) ? std::nullopt : regionNumberIn(m_token);
    if (number) {
        advance();
    }
    return number;
}

double RegionTokens::expectNumber() {
    if (const std::optional<double> number = acceptNumber()) {
        return *number;
    }
    throw mismatch(Text::tr("a number"));
}

Problem RegionTokens::mismatch(const QString& expected) const {
    return {ProblemCode::MalformedFile,
            m_token.isEmpty() ? Text::tr("expected %1, but the text ends").arg(expected)
                              : Text::tr("expected %1, but found %2").arg(expected, inQuotes(m_token.toString()))};
}

void RegionTokens::readAll(const std::function<void(const QString&)>& readPart) {
    try {
        while (!m_token.isEmpty()) {
            if (!accept(u";") && !accept(u",")) {
                readPart(Text::tr("line %1").arg(m_line));
            }
        }
    } catch (const Problem& problem) {
        throw problem.within(place());
    }
}

QString RegionTokens::place() const {
    const qsizetype column = m_start - m_lineStart + 1;
    return m_hasLines ? Text::tr("line %1, column %2").arg(m_line).arg(column)
                      : Text::tr("character %1").arg(column);
}

} // namespace steradian::app
