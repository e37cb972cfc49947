#pragma once

#include <QString>

#include <stdexcept>

namespace steradian::app {

/// Why some input, edit or write was refused, in words for the user.
class Problem : public std::runtime_error {
public:
    explicit Problem(const QString& cause) : Problem(QString(), cause) {}
    Problem(const QString& place, const QString& cause)
        : std::runtime_error((place.isEmpty() ? cause : place + ": " + cause).toStdString()), m_cause(cause) {}

    /// The same problem, inside a wider place such as a file.
    [[nodiscard]] Problem within(const QString& place) const { return {place, message()}; }

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }

    /// The cause alone as a sentence, for showing at the place itself.
    [[nodiscard]] QString sentence() const { return m_cause.left(1).toUpper() + m_cause.mid(1) + u'.'; }

private:
    QString m_cause;
};

} // namespace steradian::app
