#pragma once

#include "measure/sampling.h"
#include "text/number_text.h"

namespace steradian::app {

/// The Monte Carlo check of each shape, in the measure that was asked for. It is empty if there was no check.
using Tallies = QHash<ShapeId, SampleTally>;

/// Text for people to read, with a line for each shape in the given notation.
[[nodiscard]] QString valuesAsText(const MeasuredScene& measured, const Notation& notation,
                                   const Tallies& tallies = {}, Measure measure = Measure::SolidAngle);

/// The JSON members for warnings: the list of sentences, and the codes and arguments in the same order.
[[nodiscard]] QStringList warningMembers(const Warnings& warnings);
/// JSON for programs, in steradians and radians with round-trip precision. A shape without a value has null.
[[nodiscard]] QString valuesAsJson(const MeasuredScene& measured, const Tallies& tallies = {},
                                   const Warnings& ofFile = {});
/// A refusal as one line of JSON.
[[nodiscard]] QString problemAsJson(const Problem& problem);

/// A LaTeX tabular in the given notation.
[[nodiscard]] QString valuesAsLatex(const MeasuredScene& measured, const Notation& notation,
                                    const Tallies& tallies = {}, Measure measure = Measure::SolidAngle);

/// CSV with round-trip precision. Text that a spreadsheet would run as a formula gets a leading apostrophe.
[[nodiscard]] QString valuesAsCsv(const MeasuredScene& measured, const Tallies& tallies = {});

/// A cell of CSV with round-trip precision, which is empty if there is no number.
[[nodiscard]] QString exactCell(const std::optional<double>& value);

/// The header of a table that has a column for each shape. `firstCells` is CSV, and comes before their ids.
[[nodiscard]] QString csvHeader(const QString& firstCells, const Scene& scene);
/// Adds a row to such a table, with round-trip precision.
void appendCsvRow(QString& csv, const QString& firstCells, std::span<const std::optional<Estimate>> values);

} // namespace steradian::app
