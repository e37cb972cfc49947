#pragma once

#include "working/working.h"

#include <QJsonObject>
#include <QSizeF>

// The typeset equations. These functions may be called from any thread.

namespace steradian::app {

/// An entry of resources/equations.
struct Equation {
    /// In the paper. It is empty for one that is not there.
    QString number;
    /// Such as "Eq 9: A cone".
    QString title;
    /// Without the marks of its symbols.
    QString tex;
    /// In thousandths of an em. Each symbol is a group with the id name-N, and the rest is in currentColor.
    QString svg;

    /// Returns "(9)", or nothing.
    [[nodiscard]] QString numberText() const { return number.isEmpty() ? QString() : u'(' + number + u')'; }
    /// In ems.
    [[nodiscard]] QSizeF size() const;
};

/// Those of every *.equations.json, so that a kind can bring its own.
[[nodiscard]] const QJsonObject& equationEntries();

/// Returns every key: the paper's equations by their numbers, and then the others by their titles.
[[nodiscard]] QStringList equationKeys();

[[nodiscard]] Equation equationNamed(const QString& key);

/// 0 for one that is not from the paper.
[[nodiscard]] int paperNumberOf(const EquationUse& use);

struct ColouredEquation {
    /// Each symbol has its owner's colour. What is in ink is left in currentColor.
    QString svg;
    /// With the id of each one's group.
    QList<std::pair<QString, Symbol>> symbols;
};

[[nodiscard]] ColouredEquation colouredEquation(const EquationUse& use);

/// Returns a <div class="equation"> for a web page. It holds the SVG, the paper's number in a <span
/// class="number">, and MathML for screen readers in a <span class="spoken">.
[[nodiscard]] QString equationHtml(const EquationUse& use);
/// The same, all in ink.
[[nodiscard]] QString equationHtml(const QString& key);

} // namespace steradian::app
