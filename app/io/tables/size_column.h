#pragma once

#include "io/tables/table_columns.h"

// The radius or diameter that makes a circle of each row.

namespace steradian::app {

/// Gives the choice the size that the options name, or else one that a heading shows to be of a circle on the
/// sphere. Where a column only might be that, an assumption says so.
void chooseSizeColumn(const TableLayout& layout, const TableOptions& options, ColumnChoice& choice,
                      QList<Assumption>& assumptions);

/// Turns the cells of the choice's size into angles.
class RadiusReader {
public:
    /// Throws a Problem if the heading has a unit that gives no angle.
    RadiusReader(const TableLayout& layout, const TableOptions& options, const ColumnChoice& choice,
                 qsizetype column);

    /// Throws a Problem with the line and the column.
    [[nodiscard]] Angle radiusOf(const TableRow& row);
    /// Of all that has been read.
    [[nodiscard]] QList<Assumption> doubts() const;

private:
    qsizetype m_column;
    Column m_kind;
    std::optional<WrittenUnit> m_unit;
    /// Of the unit, if that is a length along the ground.
    std::optional<double> m_metres;
    WrittenUnit m_unitOfBare = WrittenUnit::Degrees;
    bool m_hasBare = false;
};

} // namespace steradian::app
