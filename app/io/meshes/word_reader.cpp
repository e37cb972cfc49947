#include "io/meshes/word_reader.h"

#include "text/text.h"

#include <QRegularExpression>

#include <charconv>
#include <cmath>

namespace steradian::app {
namespace {

/// A file may be padded with zeros, and one from DOS may end in a Ctrl-Z.
bool isBlank(char character) {
    return character == ' ' || character == '\t' || character == '\f' || character == '\x1A' || character == '\0';
}

std::string_view withoutLeadingBlanks(std::string_view text) {
    return text.substr(
        static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), isBlank) - text.begin()));
}

} // namespace

bool isPadding(QByteArrayView bytes) {
    return std::all_of(bytes.begin(), bytes.end(),
                       [](char byte) { return isBlank(byte) || byte == '\n' || byte == '\r' || byte == '\xFF'; });
}

WordReader::WordReader(const QByteArray& text)
    : m_text(text.constData(), static_cast<std::size_t>(text.size())), m_rest(m_text),
      m_progress(readingStage, text.size()) {}

bool WordReader::nextLine() {
    m_line = {};
    while (m_line.empty() && !m_rest.empty()) {
        const auto length = static_cast<std::size_t>(
            std::find_if(m_rest.begin(), m_rest.end(), [](char each) { return each == '\n' || each == '\r'; }) -
            m_rest.begin());
        const std::size_t whole =
            std::min(m_rest.size(), length + (m_rest.substr(length).starts_with("\r\n") ? 2 : 1));
        m_line = withoutLeadingBlanks(m_rest.substr(0, length));
        m_rest.remove_prefix(whole);
        m_progress.step(static_cast<qint64>(whole));
        ++m_lineNumber;
    }
    return !m_line.empty();
}

std::string_view WordReader::nextWord() {
    m_line = withoutLeadingBlanks(m_line);
    const std::string_view word = m_line.substr(
        0, static_cast<std::size_t>(std::find_if(m_line.begin(), m_line.end(), isBlank) - m_line.begin()));
    m_line.remove_prefix(word.size());
    return word;
}

std::string_view WordReader::nextWordOfAnyLine() {
    const std::string_view word = nextWord();
    return word.empty() && nextLine() ? nextWord() : word;
}

QString WordReader::takeRest() {
    return textOf(std::exchange(m_line, {})).trimmed();
}

Vec3 WordReader::nextPoint() {
    return {numberIn(nextWord()), numberIn(nextWord()), numberIn(nextWord())};
}

double WordReader::numberIn(std::string_view word) {
    const std::string_view digits = word.substr(word.starts_with('+') ? 1 : 0);
    double number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    if (error != std::errc() || end != digits.data() + digits.size()) {
        // Fortran writes its exponents with a D, and a number too small for a double is 0.
        static const QRegularExpression exponential(R"(^([-+]?[\d.]+)[dDeE]([-+]?\d+)$)");
        const QRegularExpressionMatch parts = exponential.match(textOf(word.substr(0, 100)));
        bool isNumber = false;
        const double mantissa = parts.captured(1).toDouble(&isNumber);
        number = (parts.captured(1) + u'e' + parts.captured(2)).toDouble();
        if (isNumber && std::isfinite(mantissa) && std::isfinite(number)) {
            return number;
        }
        throw mismatch(word.find(',') != std::string_view::npos ? Text::tr("a number with a decimal point")
                                                                : Text::tr("a number"),
                       word);
    }
    return number;
}

Problem WordReader::mismatch(const QString& expected, std::string_view word) {
    return {ProblemCode::MalformedFile,
            word.empty()
                ? Text::tr("expected %1, but there is no more").arg(expected)
                : Text::tr("expected %1, but found %2").arg(expected, inQuotes(textOf(word.substr(0, 100))))};
}

QString WordReader::place() const {
    return Text::tr("line %1").arg(m_lineNumber);
}

} // namespace steradian::app
