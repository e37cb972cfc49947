#include "scene/point_table.h"

namespace steradian::app {

const QByteArray& PointTable::packedText() const {
    constexpr int quickestLevel = 1; // Digits hardly shrink more at the others.
    const std::scoped_lock lock(m_packing);
    if (m_packedText.isEmpty()) {
        // qCompress puts a length before the zlib stream.
        m_packedText = qCompress(m_source.text, quickestLevel).sliced(4).toBase64();
    }
    return m_packedText;
}

QByteArrayView PointTable::csvOfRow(qsizetype row) const {
    const auto index = static_cast<std::size_t>(row);
    const qsizetype start = index == 0 ? 0 : m_rows.ends[index - 1];
    return QByteArrayView(m_rows.csv).sliced(start, m_rows.ends[index] - start);
}

std::span<const Direction> PointTable::convertedPoints(SkyFrame from, SkyFrame to) const {
    if (from == to) {
        return points();
    }
    const std::scoped_lock lock(m_converting);
    std::vector<Direction>& converted = m_converted[{from, to}];
    if (converted.empty()) {
        converted.resize(m_rows.points.size());
        std::transform(m_rows.points.begin(), m_rows.points.end(), converted.begin(), rotationBetween(from, to));
    }
    return converted;
}

} // namespace steradian::app
