#pragma once

#include "scene/scene.h"
#include "text/warning.h"

#include <steradian/view_factors.h>

namespace steradian::app {

/// The surface that a row, and the column of the same number, stand for.
struct MatrixSurface {
    /// For programs, such as R.bottom. No two are the same.
    QString id;
    /// For people, such as "Room, floor".
    QString label;
};

/// A matrix of view factors with the names of its surfaces.
struct ViewFactorTable {
    /// These two have the same order.
    QList<MatrixSurface> surfaces;
    std::vector<ViewFactorRow> rows;
    FaceGrouping grouping = FaceGrouping::Together;
    /// What was asked for.
    double tolerance = surfaceTolerance;
    LengthUnit lengthUnit = LengthUnit::Metres;
    /// The scene's, which may be empty.
    QString title;
    Warnings warnings;

    /// No factor has a greater error.
    [[nodiscard]] double errorBound() const;

    // A table for people has the area, a column for each surface, the sky and the backs.
    [[nodiscard]] qsizetype columnCount() const { return surfaces.size() + 3; }
    [[nodiscard]] QString headingOf(qsizetype column) const;
    [[nodiscard]] double numberAt(qsizetype row, qsizetype column) const;
    /// Has only digits that are right. A row with no area has a dash for each factor.
    [[nodiscard]] QString textAt(qsizetype row, qsizetype column) const;
};

/// Aligned columns for people to read.
[[nodiscard]] QString viewFactorsAsText(const ViewFactorTable& table);
/// Labels and full numbers between tabs, for pasting into a spreadsheet.
[[nodiscard]] QString viewFactorsAsCells(const ViewFactorTable& table);

// These three have round-trip precision.
[[nodiscard]] QString viewFactorsAsJson(const ViewFactorTable& table);
[[nodiscard]] QString viewFactorsAsCsv(const ViewFactorTable& table);
/// One ZoneProperty:UserViewFactors:BySurfaceName object, for the zone that the title names. The labels are made
/// into distinct, valid names.
[[nodiscard]] QString viewFactorsAsEnergyPlus(const ViewFactorTable& table);

} // namespace steradian::app
