#pragma once

#include "scene/scene.h"
#include "text/json_node.h"

namespace steradian::app {

/// Reads the numbers of a file, in its angle unit. Each function throws a Problem with the place and the cause.
class FieldReader {
public:
    FieldReader(AngleUnit unit, QStringList& warnings) : m_unit(unit), m_warnings(warnings) {}

    [[nodiscard]] Angle angle(const JsonNode& node) const;
    [[nodiscard]] Coordinates coordinates(const JsonNode& node) const;
    [[nodiscard]] static Range range(const JsonNode& node);
    [[nodiscard]] QStringList& warnings() const { return m_warnings; }

private:
    AngleUnit m_unit;
    QStringList& m_warnings;
};

/// The reverse.
class FieldWriter {
public:
    explicit FieldWriter(AngleUnit unit) : m_unit(unit) {}

    [[nodiscard]] QString angle(Angle angle) const;
    [[nodiscard]] QString coordinates(const Coordinates& coordinates) const;
    [[nodiscard]] static QString range(const Range& range);

private:
    AngleUnit m_unit;
};

} // namespace steradian::app
