#pragma once

#include <QList>
#include <QString>

namespace steradian::app {

struct Tick {
    /// On a logarithmic axis this is the logarithm of its value.
    double position;
    QString label;
};

/// Ticks at round values, with no more than about `most` steps between the ends.
[[nodiscard]] QList<Tick> linearTicks(double low, double high, double most, bool inDegrees = false);

/// Ticks for a logarithmic axis, whose ends are given as logarithms to base 10.
[[nodiscard]] QList<Tick> logarithmicTicks(double low, double high, double most);

} // namespace steradian::app
