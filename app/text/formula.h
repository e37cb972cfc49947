#pragma once

#include "text/problem.h"

#include <QMap>

#include <memory>

namespace steradian::app {

using NamedValues = QMap<QString, double>;

/// A mistake in an expression, and which of its characters to point at.
class FormulaProblem : public Problem {
public:
    FormulaProblem(const QString& cause, qsizetype position, qsizetype length)
        : Problem(ProblemCode::BadExpression, cause), m_position(position), m_length(length) {}

    [[nodiscard]] qsizetype position() const { return m_position; }
    [[nodiscard]] qsizetype length() const { return m_length; }

private:
    qsizetype m_position;
    qsizetype m_length;
};

/// Arithmetic with + - * / ^, the usual functions (in radians), pi, e, deg and named constants.
/// It has no loops and no assignment, so its time is in proportion to its length.
class Formula {
public:
    enum class Variable { None, T };

    /// Throws a FormulaProblem, which quotes `original` if the text was made from that.
    Formula(const QString& text, const NamedValues& constants, Variable variable, const QString& original = {});

    /// It may not be finite. Copies share their state, so they are for one thread.
    [[nodiscard]] double operator()(double t = 0) const;

    /// Whether a constant may have this name.
    [[nodiscard]] static bool isFreeName(const QString& name);

private:
    struct Engine;
    std::shared_ptr<Engine> m_engine;
};

/// Throws a FormulaProblem past the limit of an expression's length.
void requireShortEnough(const QString& text);

} // namespace steradian::app
