#pragma once

#include <QString>

namespace steradian::app {

/// An entry of resources/equations.
struct Equation {
    /// In the paper.
    QString number;
    /// Without the marks of its symbols.
    QString tex;
    /// In thousandths of an em. Each symbol is a group with the id name-N, and the rest is in currentColor.
    QString svg;
};

[[nodiscard]] Equation equationNamed(const QString& key);

} // namespace steradian::app
