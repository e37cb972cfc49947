#pragma once

#include <QJsonObject>

#include <algorithm>
#include <numbers>

namespace steradian::test {

/// The last digits may differ with the compiler and the mathematics library.
constexpr double releasedRounding = 1e-13;

/// How far a number may lie from the one under `key` in an object that a release printed. A value may be corrected,
/// but only within the error bound that the release gave for it.
inline double allowedChange(const QJsonObject& released, const QString& key) {
    double bound = 0;
    if (key == "solidAngle") {
        bound = released["errorBound"].toDouble();
    } else if (key == "projectedSolidAngle") {
        bound = released["projectedErrorBound"].toDouble();
    } else if (key == "viewFactor") {
        bound = released["projectedErrorBound"].toDouble() / std::numbers::pi;
    }
    return std::max(bound, releasedRounding);
}

} // namespace steradian::test
