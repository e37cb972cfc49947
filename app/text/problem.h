#pragma once

#include "text/codes.h"

#include <QStringList>

#include <stdexcept>

namespace steradian::app {

/// The command line's way to mend or overrule a reading. The window names its own control for the choice instead.
struct FlagAdvice {
    enum class Choice { None, MapEdges, Edges, Side, Parts, ColumnsAndAngleUnit, Columns, Hours, AngleUnit };

    Choice choice = Choice::None;
    /// It continues a sentence.
    QString text;
};

/// Names a part of the data by its keys, which are never translated. An empty path is the whole.
class DataPath {
public:
    DataPath() = default;

    [[nodiscard]] DataPath operator/(const QString& key) const { return DataPath(m_keys + key + separator); }
    /// Returns a path for the same part that lies in none of the parts around it, except the whole.
    [[nodiscard]] DataPath detached() const { return DataPath(separator + m_keys); }
    [[nodiscard]] bool contains(const DataPath& other) const { return other.m_keys.startsWith(m_keys); }

private:
    explicit DataPath(QString keys) : m_keys(std::move(keys)) {}

    static constexpr QChar separator{u'\0'};

    QString m_keys;
};

/// Why some input, edit or write was refused: a code for programs, and words for the user.
class Problem : public std::runtime_error {
public:
    Problem(ProblemCode code, const QString& cause) : Problem(code, QString(), cause) {}
    Problem(ProblemCode code, const QString& place, const QString& cause) : Problem(code, cause, {place}, {}, {}) {}

    [[nodiscard]] Problem withFlagAdvice(const FlagAdvice& advice) const {
        return {m_code, m_cause, m_places, advice, m_path};
    }
    /// The same problem, with more said of its cause in place of any advice.
    [[nodiscard]] Problem withRemark(const QString& remark) const {
        return {m_code, m_cause + remark, m_places, {}, m_path};
    }
    /// The same problem, inside a wider place such as a file.
    [[nodiscard]] Problem within(const QString& place) const {
        return {m_code, m_cause, QStringList{place} + m_places, m_flagAdvice, {}};
    }
    /// The same problem, with the path of what its widest place names.
    [[nodiscard]] Problem withPath(const DataPath& path) const {
        return {m_code, m_cause, m_places, m_flagAdvice, path};
    }

    [[nodiscard]] ProblemCode code() const { return m_code; }
    /// From the widest to the narrowest. It may be empty.
    [[nodiscard]] QString place() const { return joined(m_places); }
    /// Whether its widest place is known to be that part of the data, or to lie inside it.
    [[nodiscard]] bool liesIn(const DataPath& wider) const { return wider.contains(m_path); }

    /// The place and the cause.
    [[nodiscard]] QString finding() const { return QString::fromUtf8(what()); }
    [[nodiscard]] const FlagAdvice& flagAdvice() const { return m_flagAdvice; }
    [[nodiscard]] QString message() const { return finding() + m_flagAdvice.text; }

    /// A sentence without the widest place, for showing at that place itself.
    [[nodiscard]] QString sentence() const;

private:
    Problem(ProblemCode code, const QString& cause, const QStringList& places, FlagAdvice advice, DataPath path)
        : std::runtime_error(joined(places + QStringList{cause}).toStdString()), m_code(code), m_cause(cause),
          m_places(places), m_flagAdvice(std::move(advice)), m_path(std::move(path)) {}

    static QString joined(QStringList parts) {
        parts.removeAll(QString());
        return parts.join(": ");
    }

    ProblemCode m_code;
    QString m_cause;
    QStringList m_places;
    FlagAdvice m_flagAdvice;
    DataPath m_path;
};

} // namespace steradian::app
