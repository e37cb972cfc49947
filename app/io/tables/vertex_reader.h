#pragma once

#include "io/tables/angle_parts.h"
#include "io/tables/table_columns.h"
#include "text/problem.h"

namespace steradian::app {

/// Throws a Problem if that is past the limit.
void requireFewEnoughVertices(qsizetype count);

/// A spreadsheet's row of totals has numbers that could pass for coordinates. Skipping one is an assumption.
[[nodiscard]] bool skipsAsSummary(const TableRow& row, QList<Assumption>& assumptions);

/// Turns the chosen cells of a table's rows into vertices, and notes what is doubtful about their numbers.
class VertexReader {
public:
    /// All three must outlive this.
    VertexReader(const TableLayout& layout, const TableOptions& options, const ColumnChoice& choice);

    /// Puts each angle that is spread over several cells into one.
    void joinAngles(TableRow& row) const;
    /// Whether the column holds a coordinate, or a part of one.
    [[nodiscard]] bool uses(qsizetype column) const;

    /// `columns` is one of the choice's vertices. Throws a Problem with the line and the column.
    [[nodiscard]] Coordinates vertexOf(const TableRow& row, const QList<qsizetype>& columns);

    /// These are of all that has been read. The doubts throw a Problem if decimal marks cannot be told from others.
    [[nodiscard]] AngleUnit unit() const { return m_unit; }
    [[nodiscard]] QList<Assumption> doubts() const;

private:
    struct Place {
        qsizetype line = 0;
        qsizetype column = 0;

        [[nodiscard]] Problem problem(ProblemCode code, const QString& cause) const;
    };
    struct MarkUse {
        std::optional<Place> first;
        bool isSure = false;
    };

    void requireNoExtraNumbers(const TableRow& row) const;
    [[nodiscard]] CellNumber numberAt(const TableRow& row, qsizetype column);
    [[nodiscard]] std::optional<WrittenUnit> unitOf(const CellNumber& number, const ColumnHeading& heading,
                                                    bool isLongitude) const;
    [[nodiscard]] Angle angleAt(const TableRow& row, qsizetype column, bool isLongitude);
    [[nodiscard]] double lengthAt(const TableRow& row, qsizetype column);
    [[nodiscard]] QList<Assumption> doubtsOfLengths() const;
    [[nodiscard]] QList<Assumption> doubtsOfAngles() const;

    const TableLayout& m_layout;
    const TableOptions& m_options;
    const ColumnChoice& m_choice;
    /// For the longitude and the latitude.
    QList<AngleParts> m_spread;
    AngleUnit m_unit = AngleUnit::Degrees;
    MarkUse m_commas;
    MarkUse m_points;
    /// Of the longitude and the latitude, among the cells with no unit from anywhere.
    std::array<double, 2> m_largestBare{};
    bool m_hasNegativeLongitude = false;
};

} // namespace steradian::app
