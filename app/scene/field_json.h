#pragma once

#include "scene/scene.h"
#include "text/json_node.h"
#include "text/warning.h"

// A `key` is that of the Number. A direction's are those of its components: see `keyOf`.

namespace steradian::app {

/// Reads the numbers of a file, in its angle unit. Each function throws a Problem with the place and the cause.
class FieldReader {
public:
    /// If the file has a text in place of a number, the text goes into `expressions` and a placeholder is returned.
    /// Without `expressions`, such a text is refused.
    FieldReader(AngleUnit unit, Warnings& warnings, QMap<QString, Expression>* expressions = nullptr)
        : m_unit(unit), m_warnings(warnings), m_expressions(expressions) {}

    [[nodiscard]] double number(const JsonNode& node, const QString& key,
                                Dimension dimension = Dimension::Plain) const;
    [[nodiscard]] Angle angle(const JsonNode& node, const QString& key, Dimension dimension) const;
    [[nodiscard]] Coordinates coordinates(const JsonNode& node, const Whose& whose = {}) const;
    [[nodiscard]] static Range range(const JsonNode& node);
    [[nodiscard]] Warnings& warnings() const { return m_warnings; }

private:
    AngleUnit m_unit;
    Warnings& m_warnings;
    QMap<QString, Expression>* m_expressions;
};

/// Writes the numbers of a file. A number that has an expression is written as that expression.
class FieldWriter {
public:
    explicit FieldWriter(AngleUnit unit, QMap<QString, Expression> expressions = {})
        : m_unit(unit), m_expressions(std::move(expressions)) {}

    [[nodiscard]] QString number(double number, const QString& key) const;
    [[nodiscard]] QString angle(Angle angle, const QString& key) const;
    [[nodiscard]] QString coordinates(const Coordinates& coordinates, const Whose& whose = {}) const;
    [[nodiscard]] static QString range(const Range& range);

private:
    AngleUnit m_unit;
    QMap<QString, Expression> m_expressions;
};

} // namespace steradian::app
