#pragma once

#include "text/angle_units.h"

#include <steradian/sky_frame.h>

#include <QStringList>

#include <map>
#include <mutex>

namespace steradian::app {

/// The rows of a catalogue and their directions. Any thread may use it.
class PointTable {
public:
    /// What is saved, and gives the same table when it is read again.
    struct Source {
        /// The table as it was written, in UTF-8.
        QByteArray text;
        /// What each column was taken for, in the words of --columns.
        QStringList columns;
        std::optional<WrittenUnit> angleUnit;
    };

    struct Rows {
        /// The heading of each column. One that had none gets one.
        QStringList titles;
        /// The cells of all rows as CSV, without line ends, and where each row ends.
        QByteArray csv;
        std::vector<qsizetype> ends;
        /// One for each row that has a position, in the table's own frame.
        std::vector<Direction> points;
        /// The indices of the other rows, in order.
        std::vector<qsizetype> withoutPosition;
    };

    PointTable(Source source, Rows rows) : m_source(std::move(source)), m_rows(std::move(rows)) {}

    [[nodiscard]] const Source& source() const { return m_source; }
    /// The source's text as a zlib stream, in base64. It is made when it is first asked for.
    [[nodiscard]] const QByteArray& packedText() const;

    [[nodiscard]] const QStringList& titles() const { return m_rows.titles; }
    [[nodiscard]] qsizetype rowCount() const { return std::ssize(m_rows.ends); }
    /// As CSV in which text stays text, with a cell for each title.
    [[nodiscard]] QByteArrayView csvOfRow(qsizetype row) const;
    [[nodiscard]] const std::vector<qsizetype>& rowsWithoutPosition() const { return m_rows.withoutPosition; }

    [[nodiscard]] qsizetype pointCount() const { return std::ssize(m_rows.points); }
    [[nodiscard]] std::span<const Direction> points() const { return m_rows.points; }
    [[nodiscard]] std::span<const Direction> convertedPoints(SkyFrame from, SkyFrame to) const;

private:
    Source m_source;
    Rows m_rows;
    mutable std::mutex m_packing;
    mutable QByteArray m_packedText;
    mutable std::mutex m_converting;
    mutable std::map<std::pair<SkyFrame, SkyFrame>, std::vector<Direction>> m_converted;
};

} // namespace steradian::app
