#pragma once

#include "support/scenes.h"
#include "support/surveys.h"

#include <QByteArrayList>

namespace steradian::test {

/// The polygons f0, f1, …, and their union U if there are several, as the shapes of a scene file.
inline QByteArray unitedFields(const std::vector<Outline>& outlines) {
    const auto text = [](double value) { return QByteArray::number(value, 'g', 17); };
    QByteArrayList shapes;
    QByteArrayList ids;
    for (const Outline& outline : outlines) {
        QByteArrayList vertices;
        for (const Direction& vertex : outline) {
            vertices << '[' + text(vertex.vector().x) + ',' + text(vertex.vector().y) + ',' +
                            text(vertex.vector().z) + ']';
        }
        ids << "'f" + QByteArray::number(ids.size()) + '\'';
        shapes << "{'id': " + ids.last() + ", 'type': 'polygon', 'vertices': [" + vertices.join(',') + "]}";
    }
    return shapes.join(',') +
           (ids.size() > 1 ? ", {'id': 'U', 'type': 'union', 'of': [" + ids.join(',') + "]}" : QByteArray());
}

/// Each of these squares bounds their union, so that it is slow to measure for its size.
inline QByteArray rosette(int squares) {
    return unitedFields(piledSquares(squares, 1e-7));
}

} // namespace steradian::test
