#include "solids/slab_sweep.h"

#include <steradian/corners.h>
#include <steradian/stop.h>

#include <algorithm>
#include <utility>

namespace steradian {
namespace {

/// Ends and crossings closer than this along x are one.
constexpr double leastSlabWidth = chartRounding;
/// Off the middle, where symmetric curves touch.
constexpr double sampleShare = 0.4713;

/// A gap so many times as wide as its sides are uncertain can pass its zone on.
constexpr double certainSlacks = 100;
/// It must be so many times as wide as a break in them, too.
constexpr double certainBreaks = 30;

Vec3 liftedFromChart(const Vec3& point) {
    return {point.x, point.y, 1};
}

Vec3 unitFromChart(const Vec3& point) {
    const Vec3 ray = liftedFromChart(point);
    return 1 / norm(ray) * ray;
}

} // namespace

void SlabSweep::begin(Partition& partition, Labeller& labeller, const PartitionOptions& options) {
    m_partition = &partition;
    m_labeller = &labeller;
    m_options = options;
}

void SlabSweep::sweep(const Axes& axes, const ChartWindow& window, std::span<const ChartPiece> pieces) {
    if (window.high.x <= window.low.x || window.high.y <= window.low.y) {
        return;
    }
    m_axes = &axes;
    m_chartNormal = axes.toLocal(m_options.normal.value_or(Vec3{}));
    m_pieces.assign(pieces.begin(), pieces.end());
    findStops(window);
    for (const double y : {window.low.y, window.high.y}) {
        m_pieces.push_back({{{window.low.x, y, 0}, {window.high.x, y, 0}}, 0, 0});
    }
    m_runs.assign(m_pieces.size(), {});
    m_heights.clear();
    for (const ChartPiece& piece : m_pieces) {
        m_heights.push_back(piece.arc.from.y);
    }
    m_levels.clear();
    for (std::size_t slab = 1; slab < m_stops.size(); ++slab) {
        throwIfStopped();
        std::swap(m_levels, m_earlierLevels);
        findLevels(m_stops[slab - 1], m_stops[slab]);
        labelGaps(m_stops[slab - 1], m_stops[slab]);
        extendRuns(m_stops[slab - 1], slab);
    }
    for (const Level& level : m_levels) {
        closeRun(level.piece, window.high.x);
    }
}

void SlabSweep::findStops(const ChartWindow& window) {
    m_stops.assign(1, window.low.x);
    for (std::size_t one = 0; one < m_pieces.size(); ++one) {
        throwIfStopped();
        m_stops.insert(m_stops.end(), {m_pieces[one].arc.from.x, m_pieces[one].arc.to.x});
        for (std::size_t other = 0; other < one; ++other) {
            appendCrossings(m_stops, m_pieces[one], m_pieces[other]);
        }
    }
    m_stops.erase(
        std::remove_if(m_stops.begin() + 1, m_stops.end(),
                       [&](double x) { return x <= window.low.x || x >= window.high.x - leastSlabWidth; }),
        m_stops.end());
    std::sort(m_stops.begin(), m_stops.end());
    m_stops.erase(
        std::unique(m_stops.begin(), m_stops.end(), [](double a, double b) { return b - a < leastSlabWidth; }),
        m_stops.end());
    m_stops.push_back(window.high.x);
}

void SlabSweep::findLevels(double left, double right) {
    const double x = left + sampleShare * (right - left);
    const double inverseWidth = 1 / (right - left);
    const auto levelOf = [&](std::size_t index) {
        const ChartPiece& piece = m_pieces[index];
        const double start = m_heights[index];
        const double end = m_heights[index] = piece.heightAt(right);
        const double steepness = 1 + std::abs(end - start) * inverseWidth;
        const double slack = (2 * chartRounding + piece.uncertainty()) * steepness;
        return Level{static_cast<std::uint32_t>(index),
                     start,
                     piece.arc.isStraight() ? start + sampleShare * (end - start) : piece.heightAt(x),
                     end,
                     slack,
                     certainSlacks * slack + certainBreaks * piece.breakWidth() * steepness};
    };
    const std::size_t floor = m_pieces.size() - 2;
    m_levels.assign(1, levelOf(floor));
    for (std::size_t index = 0; index < floor; ++index) {
        if (m_pieces[index].arc.from.x < x && x < m_pieces[index].arc.to.x) {
            m_levels.push_back(levelOf(index));
        }
    }
    std::sort(m_levels.begin() + 1, m_levels.end(),
              [](const Level& a, const Level& b) { return a.middle < b.middle; });
    m_levels.push_back(levelOf(floor + 1));
}

void SlabSweep::labelGaps(double left, double right) {
    const double x = left + sampleShare * (right - left);
    const std::size_t gaps = m_levels.size() - 1;
    std::size_t earlier = 0;
    for (std::size_t gap = 0; gap < gaps; ++gap) {
        if (const std::optional<Zone> carried = zoneCarriedInto(gap, earlier); carried && !isThin(gap)) {
            m_levels[gap].zone = *carried;
            m_levels[gap].isCertain = true;
        }
    }
    for (std::size_t gap = 0; gap < gaps; ++gap) {
        spreadZoneFrom(gap);
    }
    // Most follows from the gap with the fewest layers, which is often the sky.
    if (const std::size_t barest = barestGap(); m_levels[barest].zone.label == none && !isThin(barest)) {
        labelByRay(barest, left, right);
    }
    Zone first;
    for (std::size_t gap = 0; gap < gaps; ++gap) {
        Level& lower = m_levels[gap];
        const double height = heightOf(gap);
        if (lower.zone.label == none && !isThin(gap)) {
            labelByRay(gap, left, right);
        } else if (lower.zone.label == none && height > 0) {
            const double area = 2 * height * (right - left);
            m_partition->thinArea += area;
            m_partition->thinWidth =
                std::max(m_partition->thinWidth, area / (right - left + std::abs(lower.right - lower.left)));
        }
        first = first.label == none ? lower.zone : first;
    }
    m_levels.front().zone = first;
    if (first.label == none) {
        castRay(m_levels.front(), x, (m_levels.front().middle + m_levels.back().middle) / 2);
        m_levels.front().isCertain = false;
    }
}

std::size_t SlabSweep::barestGap() const {
    std::pair<int, std::size_t> barest(0, 0);
    int layers = 0;
    for (std::size_t gap = 1; gap + 1 < m_levels.size(); ++gap) {
        layers += m_pieces[m_levels[gap].piece].layerSide;
        barest = std::min(barest, {layers, gap});
    }
    return barest.second;
}

void SlabSweep::labelByRay(std::size_t gap, double left, double right) {
    Level& lower = m_levels[gap];
    const double height = heightOf(gap);
    castRay(lower, left + sampleShare * (right - left), lower.middle + sampleShare * height);
    lower.isCertain = lower.isCertain && std::min(height, right - left) > clearanceOf(gap);
    spreadZoneFrom(gap);
}

void SlabSweep::spreadZoneFrom(std::size_t gap) {
    if (!isWanted(m_levels[gap].zone)) {
        return;
    }
    const auto spread = [this](std::size_t from, std::size_t to) {
        const ChartPiece& between = m_pieces[m_levels[std::max(from, to)].piece];
        if (!m_levels[from].isCertain || m_levels[to].zone.label != none || between.layerSide == 0 ||
            heightOf(to) <= clearanceOf(to)) {
            return false;
        }
        const LayerChange change = (to > from) == (between.layerSide > 0) ? LayerChange::Gained : LayerChange::Lost;
        const std::optional<CellLabel> label =
            m_labeller->labelBeside(m_levels[from].zone.label, between.solid, change);
        if (label && *label < m_partition->sums.size() && m_partition->sums[*label].sample != Vec3{}) {
            m_levels[to].zone = {*label, m_levels[from].zone.isAbove};
            m_levels[to].isCertain = true;
        }
        return m_levels[to].isCertain;
    };
    for (std::size_t at = gap; at + 2 < m_levels.size() && spread(at, at + 1);) {
        ++at;
    }
    for (std::size_t at = gap; at > 0 && spread(at, at - 1);) {
        --at;
    }
}

/// A gap that begins exactly where one of the slab before ended is the same cell, and needs no ray.
std::optional<SlabSweep::Zone> SlabSweep::zoneCarriedInto(std::size_t gap, std::size_t& earlier) const {
    // The two slabs may take the heights from different pieces of one contour.
    constexpr double rounding = 5 * chartRounding;
    const double low = m_levels[gap].left;
    const double high = m_levels[gap + 1].left;
    while (earlier + 1 < m_earlierLevels.size() && m_earlierLevels[earlier + 1].right < high - rounding) {
        ++earlier;
    }
    const bool matches = earlier + 1 < m_earlierLevels.size() && m_earlierLevels[earlier].isCertain &&
                         std::abs(m_earlierLevels[earlier].right - low) <= rounding &&
                         m_earlierLevels[earlier + 1].right <= high + rounding && high - low > clearanceOf(gap);
    return matches ? std::optional(m_earlierLevels[earlier].zone) : std::nullopt;
}

void SlabSweep::castRay(Level& level, double x, double y) {
    const Vec3 unit = unitFromChart({x, y, 0});
    level.zone = {0, dot(unit, m_chartNormal) > 0};
    level.isCertain = true;
    if (!isWanted(level.zone)) {
        return;
    }
    const Vec3 direction = m_axes->toWorld(unit);
    const auto [label, wasTied] = m_labeller->labelOf(direction);
    m_partition->sums.resize(std::max<std::size_t>(m_partition->sums.size(), label + 1));
    m_partition->sums[label].sample = direction;
    level.zone.label = label;
    level.isCertain = !wasTied;
}

/// Neighbouring gaps of one zone are one cell, and it runs on for as long as the same two pieces bound it.
void SlabSweep::extendRuns(double left, std::size_t slab) {
    CellLabel below = none;
    for (std::size_t lower = 0; lower + 1 < m_levels.size();) {
        const Zone zone = m_levels[lower].zone;
        std::size_t upper = lower + 1;
        while (upper + 1 < m_levels.size() &&
               (m_levels[upper].zone == zone || m_levels[upper].zone.label == none)) {
            ++upper;
        }
        const std::uint32_t piece = m_levels[lower].piece;
        if (const Run& run = m_runs[piece];
            run.upper != m_levels[upper].piece || run.zone != zone || run.below != below) {
            closeRun(piece, left);
            m_runs[piece] = {left, m_levels[upper].piece, zone, below};
        }
        m_runs[piece].lastSlab = slab;
        below = zone.label;
        lower = upper;
    }
    for (const Level& level : m_earlierLevels) {
        if (m_runs[level.piece].lastSlab != slab) {
            closeRun(level.piece, left);
        }
    }
}

void SlabSweep::closeRun(std::uint32_t piece, double right) {
    Run& run = m_runs[piece];
    if (run.upper == none) {
        return;
    }
    const std::uint32_t upper = std::exchange(run.upper, none);
    if (!isWanted(run.zone)) {
        return;
    }
    const ConicArc lower = m_pieces[piece].between(run.since, right);
    addCell(lower, m_pieces[upper].between(run.since, right), run.zone);
    if (run.below != none && run.below != run.zone.label) {
        addBorder(lower, m_pieces[piece].uncertainty(), run.zone.label, run.below);
    }
}

void SlabSweep::addCell(const ConicArc& lower, const ConicArc& upper, const Zone& zone) {
    const std::array corners{unitFromChart(lower.from), unitFromChart(lower.to), unitFromChart(upper.to),
                             unitFromChart(upper.from)};
    const ConicSliver floor = sliverOf(mapped(lower, liftedFromChart));
    const ConicSliver ceiling = sliverOf(mapped(upper, liftedFromChart));
    LabelSum& sum = m_partition->sums[zone.label];
    sum.solidAngle += triangleSolidAngle(corners[0], corners[1], corners[2]) +
                      triangleSolidAngle(corners[0], corners[2], corners[3]) +
                      (floor.solidAngle - ceiling.solidAngle);
    sum.error += 2 * epsilon *
                 (lower.to.x - lower.from.x + std::abs(upper.from.y - lower.from.y) +
                  std::abs(upper.to.y - lower.to.y) + std::abs(lower.to.y - lower.from.y));
    if (zone.isAbove) {
        Vec3 moment = cross(corners[2] - corners[0], corners[3] - corners[1]) / 2 + floor.moment - ceiling.moment;
        for (std::size_t corner = 0; corner < corners.size(); ++corner) {
            moment = moment + momentBeyondChord(corners[corner], corners[(corner + 1) % corners.size()]);
        }
        sum.projected += dot(moment, m_chartNormal);
    }
}

void SlabSweep::addBorder(const ConicArc& arc, double uncertainty, CellLabel above, CellLabel below) {
    const double length = norm(liftedFromChart(arc.to) - liftedFromChart(arc.from));

    m_partition->sums[above].error += uncertainty * length;
    m_partition->sums[below].error += uncertainty * length;
    if (m_options.borders == Borders::Kept) {
        m_partition->borders.push_back(
            {mapped(arc, [this](const Vec3& point) { return m_axes->toWorld(liftedFromChart(point)); }), above,
             below});
    }
}

} // namespace steradian
