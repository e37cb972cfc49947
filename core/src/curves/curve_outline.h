#pragma once

#include "curves/curve_fit.h"

namespace steradian {

/// An edge of a polygon inscribed in a curve's projection. It ends where the next starts.
struct Chord {
    Direction start;
    std::size_t panel;
    double from;
    double to;
    /// What the left side gains when the curve takes the chord's place.
    double sliver;
    /// About how far the curve strays from the chord.
    double sagitta;
};

struct Outline {
    std::vector<Chord> chords;
    std::vector<Direction> crossings;
};

/// Throws InvalidCurve.
[[nodiscard]] Outline inscribe(const CurveFit& fit);

/// Appends the chords of so many equal parts of a chord.
void appendParts(std::vector<Chord>& chords, const CurveFit& fit, const Chord& whole, std::size_t parts);

[[nodiscard]] std::vector<Direction> startsOf(std::span<const Chord> chords);

/// All that is known of a Curve, before it is rotated.
struct CurveData {
    CurveFit fit;
    Outline outline;
    /// Along the outline to each vertex, and last all the way round.
    std::vector<double> distances;
    bool insideIsLeft = true;
    Estimate solidAngle;
    CurveTerms terms;
};

} // namespace steradian
