#include "solids/charts.h"

#include <steradian/pose.h>

#include <algorithm>
#include <numbers>

namespace steradian {
namespace {

std::array<Axes, chartCount> makeChartAxes() {
    const Pose pose = Pose::facingNorth(Direction::along({0.2718281828, -0.1732050808, 0.9466239}))
                          .turned(Angle::radians(std::numbers::egamma));
    const Vec3 x = pose.forward();
    const Vec3 y = pose.left();
    const Vec3 z = pose.position().vector();
    return {{{y, z, x}, {z, y, -x}, {z, x, y}, {x, z, -y}, {x, y, z}, {y, x, -z}}};
}

/// A direction of the cube's own frame, in that of a chart. It takes no arithmetic, so all charts agree on it.
inline Vec3 inChart(const Vec3& point, std::size_t chart) {
    const auto& [x, y, z] = point;
    switch (chart) {
    case 0:
        return {y, z, x};
    case 1:
        return {z, y, -x};
    case 2:
        return {z, x, y};
    case 3:
        return {x, z, -y};
    case 4:
        return {x, y, z};
    default:
        return {y, x, -z};
    }
}

std::size_t chartOf(const Vec3& point) {
    const double most = std::max({std::abs(point.x), std::abs(point.y), std::abs(point.z)});
    const std::size_t axis =
        most == std::abs(point.x) ? 0 : 1 + static_cast<std::size_t>(most != std::abs(point.y));
    return 2 * axis + (coordinateOf(point, static_cast<int>(axis)) < 0 ? 1 : 0);
}

/// After rounding, the control point of an arc that only rises or only falls is put back between its ends.
ConicArc keptMonotone(ConicArc arc) {
    for (const auto axis : {&Vec3::x, &Vec3::y}) {
        arc.control.*axis = std::clamp(arc.control.*axis, std::min(arc.from.*axis, arc.to.*axis),
                                       std::max(arc.from.*axis, arc.to.*axis));
    }
    return arc;
}

class ChartMapper {
public:
    ChartMapper(std::vector<ChartPiece>& pieces, const Contour& contour) : m_pieces(pieces), m_contour(contour) {}

    /// The arc is in the chart's frame, and reaches at most a little past the chart's border.
    void addFromSpace(const ConicArc& arc, int depth = 0) {
        // A double has too few digits for more halvings than this.
        constexpr int mostDepth = 60;
        // Below this weight the control point is far away, or behind the eye, and cannot be projected.
        constexpr double leastWeight = 0.5;
        if (arc.from.z <= 0 || arc.to.z <= 0 || depth > mostDepth) {
            return;
        }
        const double weight = arc.weight * arc.control.z / std::sqrt(arc.from.z * arc.to.z);
        if (!arc.isStraight() && weight < leastWeight) {
            addFromSpace(arc.part(0, 0.5), depth + 1);
            addFromSpace(arc.part(0.5, 1), depth + 1);
            return;
        }
        ConicArc flat =
            mapped(arc, [](const Vec3& point) { return Vec3{point.x / point.z, point.y / point.z, 1 / point.z}; });
        flat.weight = arc.isStraight() ? 0 : weight;
        addGentle(flat);
    }

private:
    /// Halves an arc until it is easy to integrate, and then cuts it where it turns along x or y.
    void addGentle(const ConicArc& arc) {
        // Ten Gauss points integrate an arc to rounding once it is this short, and this near to a parabola.
        constexpr double mostLength = 0.7;
        constexpr double mostWeightOffParabola = 0.1;
        if (arc.isStraight()) {
            addMonotone(arc);
            return;
        }
        const auto lengthOf = [](const Vec3& step) { return std::abs(step.x) + std::abs(step.y); };
        if (std::abs(arc.weight - 1) > mostWeightOffParabola ||
            lengthOf(arc.control - arc.from) + lengthOf(arc.to - arc.control) > mostLength) {
            addGentle(arc.part(0, 0.5));
            addGentle(arc.part(0.5, 1));
            return;
        }
        std::array<double, 3> turns{1, 1, 1};
        std::size_t count = 0;
        for (const auto axis : {&Vec3::x, &Vec3::y}) {
            const double before = arc.control.*axis - arc.from.*axis;
            const double after = arc.to.*axis - arc.control.*axis;
            const QuadraticRoots roots =
                bernsteinRoots(arc.weight * before, (before + after) / 2, arc.weight * after);
            if (before * after < 0 && roots.count > 0) {
                turns[count++] = roots.values[0];
            }
        }
        std::sort(turns.begin(), turns.end());
        for (std::size_t turn = 0; turn <= count; ++turn) {
            addMonotone(keptMonotone(arc.part(turn == 0 ? 0 : turns[turn - 1], turns[turn])));
        }
    }

    void addMonotone(const ConicArc& arc) {
        if (arc.from.x == arc.to.x) {
            return;
        }
        const std::size_t place = m_pieces.size();
        m_pieces.push_back({arc.from.x < arc.to.x ? arc : arc.reversed(), m_contour.error, m_contour.tolerance,
                            m_contour.solid, arc.from.x < arc.to.x ? m_contour.layerSide : -m_contour.layerSide});
        if (std::max({std::abs(arc.from.x), std::abs(arc.from.y), std::abs(arc.to.x), std::abs(arc.to.y)}) <= 1) {
            return;
        }
        for (const auto axis : {&Vec3::x, &Vec3::y}) {
            for (const double sign : {-1.0, 1.0}) {
                if (m_pieces.size() > place) {
                    const ChartPiece whole = m_pieces.back();
                    m_pieces.pop_back();
                    whole.appendSide(m_pieces, axis, -sign, sign);
                }
            }
        }
    }

    std::vector<ChartPiece>& m_pieces;
    const Contour& m_contour;
};

} // namespace

const Axes& axesOfChart(std::size_t chart) {
    static const std::array<Axes, chartCount> axes = makeChartAxes();
    return axes[chart];
}

ConicArc ChartPiece::between(double left, double right) const {
    ConicArc part = arc.part(left <= arc.from.x ? 0 : parameterAt(&Vec3::x, std::min(left, arc.to.x)),
                             right >= arc.to.x ? 1 : parameterAt(&Vec3::x, std::max(right, arc.from.x)));
    part.from.x = left;
    part.to.x = right;
    return part;
}

void ChartPiece::appendSide(std::vector<ChartPiece>& pieces, double Vec3::* axis, double value, double sign) const {
    const double atFrom = sign * (arc.from.*axis - value);
    const double atTo = sign * (arc.to.*axis - value);
    if (atFrom <= 0 && atTo <= 0) {
        return;
    }
    ChartPiece side = *this;
    if (atFrom < 0 || atTo < 0) {
        const double s = parameterAt(axis, value);
        side.arc = atFrom < 0 ? arc.part(s, 1) : arc.part(0, s);
        Vec3& cutEnd = atFrom < 0 ? side.arc.from : side.arc.to;
        cutEnd.*axis = value;
        side.arc = arc.isStraight() ? side.arc : keptMonotone(side.arc);
    }
    if (side.arc.from.x < side.arc.to.x) {
        pieces.push_back(side);
    }
}

void appendInCharts(ChartPieces& charts, const Contour& contour) {
    constexpr std::size_t cubeFrame = 4;
    const ConicArc arc =
        mapped(contour.arc, [&axes = axesOfChart(cubeFrame)](const Vec3& point) { return axes.toLocal(point); });
    const auto seenIn = [&](std::size_t chart) {
        return mapped(arc, [chart](const Vec3& point) { return inChart(point, chart); });
    };
    if (const std::size_t chart = chartOf(arc.from);
        chart == chartOf(arc.to) && (arc.isStraight() || chart == chartOf(arc.control))) {
        ChartMapper(charts[chart], contour).addFromSpace(seenIn(chart));
        return;
    }
    // It is cut roughly in space, and then exactly at the chart's border.
    constexpr double reach = 1.0625;
    static constexpr std::array<HalfSpace, 4> frustum{
        {{{1, 0, reach}, 0}, {{-1, 0, reach}, 0}, {{0, 1, reach}, 0}, {{0, -1, reach}, 0}}};
    for (std::size_t chart = 0; chart < chartCount; ++chart) {
        forPartsWithin(seenIn(chart), frustum,
                       [&](const ConicArc& part) { ChartMapper(charts[chart], contour).addFromSpace(part); });
    }
}

} // namespace steradian
