#pragma once

#include <QJsonObject>
#include <QString>

namespace steradian::app {

/// An entry of resources/equations.
struct Equation {
    /// In the paper. It is empty for one that is not there.
    QString number;
    /// Without the marks of its symbols.
    QString tex;
    /// In thousandths of an em. Each symbol is a group with the id name-N, and the rest is in currentColor.
    QString svg;
};

/// Those of every *.equations.json, so that a kind can bring its own.
[[nodiscard]] const QJsonObject& equationEntries();

[[nodiscard]] Equation equationNamed(const QString& key);

} // namespace steradian::app
