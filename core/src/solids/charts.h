#pragma once

#include "solids/contours.h"

namespace steradian {

// The sphere is mapped onto the six faces of a cube, in perspective, so that lines stay lines and conics stay
// conics. A point of a chart has its place in x and y, each from −1 to 1, and 1 / depth in z.

inline constexpr std::size_t chartCount = 6;
/// How far rounding moves a point of a chart as its piece is projected and cut: some ten operations on numbers up
/// to 1.
inline constexpr double chartRounding = 2e-15;

/// A chart looks along its z axis. The cube is turned by no round angle, so that no edge of a real scene runs along
/// a chart's y axis or along its border.
[[nodiscard]] const Axes& axesOfChart(std::size_t chart);

/// A part of a contour in a chart. It runs from left to right, and only rises or only falls.
struct ChartPiece {
    ConicArc arc;
    /// These two are those of its contour.
    double error;
    double tolerance;
    std::uint32_t solid = 0;
    /// 1 if it adds a layer of that solid above it, and −1 if below.
    int layerSide = 0;

    /// How far the true curve may be from it in the chart.
    [[nodiscard]] double uncertainty() const {
        return chartRounding / 2 + 2 * error * std::max(arc.from.z, arc.to.z);
    }

    /// How wide a break in the contours may be next to it: a cut is left out where it is no deeper than the
    /// tolerance.
    [[nodiscard]] double breakWidth() const {
        return tolerance < endless ? tolerance * std::max(arc.from.z, arc.to.z) : 0;
    }

    [[nodiscard]] bool sharesHeightsWith(const ChartPiece& other) const {
        return std::min(std::max(arc.from.y, arc.to.y) - std::min(other.arc.from.y, other.arc.to.y),
                        std::max(other.arc.from.y, other.arc.to.y) - std::min(arc.from.y, arc.to.y)) > 0;
    }

    /// The parameter at which a coordinate has a value between those at its ends.
    [[nodiscard]] double parameterAt(double Vec3::* axis, double value) const {
        const auto [gone, left] = oddsAt(axis, value);
        return gone / (gone + left);
    }

    /// Two numbers in the ratio s : (1 − s), where s is that parameter.
    [[nodiscard]] std::pair<double, double> oddsAt(double Vec3::* axis, double value) const {
        const double before = std::abs(value - arc.from.*axis);
        const double after = std::abs(arc.to.*axis - value);
        if (arc.isStraight() || before * after == 0) {
            return {before, after};
        }
        const double bend =
            arc.weight * (arc.to.*axis > arc.from.*axis ? arc.control.*axis - value : value - arc.control.*axis);
        const double sum = std::abs(bend) + std::sqrt(bend * bend + before * after);
        return {bend > 0 ? before : sum, bend > 0 ? sum : after};
    }

    /// Beyond an end it is the height of that end.
    [[nodiscard]] double heightAt(double x) const {
        if (x <= arc.from.x || x >= arc.to.x) {
            return x <= arc.from.x ? arc.from.y : arc.to.y;
        }
        if (arc.isStraight()) {
            return arc.from.y + (x - arc.from.x) / (arc.to.x - arc.from.x) * (arc.to.y - arc.from.y);
        }
        const auto [gone, left] = oddsAt(&Vec3::x, x);
        const double ofControl = 2 * arc.weight * gone * left;
        return arc.from.y + (ofControl * (arc.control.y - arc.from.y) + gone * gone * (arc.to.y - arc.from.y)) /
                                (left * left + ofControl + gone * gone);
    }

    /// The part between two values of x. It stops at the piece's ends.
    [[nodiscard]] ConicArc between(double left, double right) const;

    /// Appends the part in which a coordinate is more than `value`, or less if `sign` is −1. There may be none.
    void appendSide(std::vector<ChartPiece>& pieces, double Vec3::* axis, double value, double sign) const;
};

using ChartPieces = std::array<std::vector<ChartPiece>, chartCount>;

void appendInCharts(ChartPieces& charts, const Contour& contour);

/// Appends the values of x at which two pieces cross or touch, other than at their ends.
void appendCrossings(std::vector<double>& crossings, const ChartPiece& one, const ChartPiece& other);

} // namespace steradian
