#pragma once

#include "measure/snapshot.h"

#include <QSizeF>

class QPainter;

namespace steradian::app {

/// The colour, name and value of each visible shape and catalogue, as a block of text for a picture.
class Legend {
public:
    /// Rows that do not fit `tallest` are counted in a last one. It is at least `leastWidth` wide.
    Legend(const Snapshot& snapshot, const std::pair<QString, QString>& varied, double tallest,
           double leastWidth = 0);

    /// Margins included. Empty when no shape is visible.
    [[nodiscard]] QSizeF size() const { return m_size; }

    /// With its top left at the painter's origin.
    void paint(QPainter& painter) const;

private:
    struct Row {
        QColor colour;
        bool hatched;
        QString name;
        QString value;
        /// The diameter of the dots that stand for a catalogue. A shape has 0, and gets a square.
        double dotSize = 0;
    };

    void addCatalogues(const Snapshot& snapshot);

    QList<Row> m_rows;
    QSizeF m_size{0, 0};
};

} // namespace steradian::app
