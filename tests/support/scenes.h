#pragma once

#include "text/problem.h"

#include <QByteArray>

#include <cmath>
#include <functional>
#include <numbers>

namespace steradian::test {

/// A scene file. Single quotes stand for double ones, which moc cannot read in a raw string.
inline QByteArray sceneFile(const QByteArray& shapes, const QByteArray& otherMembers = {}) {
    QByteArray text =
        "{'format': 'steradian-scene', 'version': 1, " + otherMembers + " 'shapes': [" + shapes + "]}";
    return text.replace('\'', '"');
}

inline QByteArray cone(const QByteArray& id, double lon, double lat, double halfAngle) {
    const auto text = [](double value) { return QByteArray::number(value, 'g', 17); };
    return "{'id': '" + id + "', 'type': 'cone', 'axis': {'lon': " + text(lon) + ", 'lat': " + text(lat) +
           "}, 'halfAngle': " + text(halfAngle) + "}";
}

inline QByteArray polygon(const QByteArray& vertices, const QByteArray& side = "smaller") {
    return "{'id': 'P', 'type': 'polygon', 'side': '" + side + "', 'vertices': [" + vertices + "]}";
}

/// Cones A and B, and their intersection I.
inline QByteArray pair(const QByteArray& first, const QByteArray& second) {
    return first + "," + second + ", {'id': 'I', 'type': 'intersection', 'of': ['A', 'B']}";
}

inline const QByteArray octant = polygon("[1, 0, 0], [0, 1, 0], [0, 0, 1]");
inline const QByteArray bowTie = polygon("[3, -1, -1], [3, 1, 1], [3, 1, -1], [3, -1, 1]");

/// Half of the rectangle that its corners make, whose solid angle is 4 asin(1/10).
inline const double bowTieValue = 2 * std::asin(0.1);

/// The unit circle about (d, 0, h), as the curve K.
inline const QByteArray disc =
    "{'id': 'K', 'type': 'curve', 'axis': [1, 0, 0], 'parameters': {'d': 0, 'h': 2}, 'ranges': {'h': [1, 5]}, "
    "'pieces': [{'x': 'd+cos(t)', 'y': 'sin(t)', 'z': 'h', 'from': 0, 'to': '2*pi'}]}";

/// Of the unit disc seen along its axis.
inline double discAt(double height) {
    return 2 * std::numbers::pi * (1 - height / std::hypot(1, height));
}

/// Of a rectangle seen along the normal through its middle.
inline double rectangleAt(double width, double height, double distance) {
    return 4 * std::asin(width / std::hypot(width, 2 * distance) * height / std::hypot(height, 2 * distance));
}

/// Of a ball, from outside.
inline double ballAt(double radius, double distance) {
    return 2 * std::numbers::pi * (1 - std::sqrt(1 - radius * radius / (distance * distance)));
}

/// The unit square in the plane x = 0.5, which is a face of the cube about the origin.
inline const QByteArray squareObj = "v .5 -.5 -.5\nv .5 .5 -.5\nv .5 .5 .5\nv .5 -.5 .5\nf 1 2 3 4\n";

/// The message of the Problem that `action` throws; empty if it throws none.
inline QString problemOf(const std::function<void()>& action) {
    try {
        action();
        return {};
    } catch (const app::Problem& problem) {
        return problem.message();
    }
}

/// For a text that may lie in a temporary list, which a reference would outlive.
inline QString copyOf(const QString& text) {
    return text;
}

} // namespace steradian::test

#define VERIFY_CONTAINS(text, part)                                                                                \
    do {                                                                                                           \
        const QString whole = steradian::test::copyOf(text);                                                       \
        QVERIFY2(whole.contains(part), qPrintable(whole));                                                         \
    } while (false)
