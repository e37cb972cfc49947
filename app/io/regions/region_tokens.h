#pragma once

#include "io/regions/region_builder.h"
#include "text/progress.h"

namespace steradian::app {

/// Goes through WKT, STC-S or ADQL: words, numbers and the marks ( ) , ; and =. A # begins a comment.
class RegionTokens {
public:
    /// The text must outlive this.
    explicit RegionTokens(QStringView text);

    /// Empty at the end.
    [[nodiscard]] QStringView peek() const { return m_token; }
    [[nodiscard]] QString peekInCapitals() const { return m_token.toString().toUpper(); }
    void advance();

    /// Passes the token if it is that one, in any case.
    bool accept(QStringView token);
    void expect(QStringView token);
    /// Passes the token if it is a number.
    std::optional<double> acceptNumber();
    double expectNumber();
    /// "expected …, but found …"
    [[nodiscard]] Problem mismatch(const QString& expected) const;

    /// Calls `readPart` with the line that it begins on, again and again until the text ends. Problems get the
    /// place that was reached.
    void readAll(const std::function<void(const QString&)>& readPart);

private:
    [[nodiscard]] QString place() const;

    QStringView m_text;
    QStringView m_token;
    qsizetype m_start = 0;
    qsizetype m_line = 1;
    qsizetype m_lineStart = 0;
    bool m_hasLines;
    Progress m_progress;
};

} // namespace steradian::app
