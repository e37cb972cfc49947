#include "solids/slab_sweep.h"

#include <steradian/stop.h>

#include <algorithm>
#include <utility>

namespace steradian {
namespace {

/// Ends and crossings that are closer than this along x count as one.
constexpr double leastSlabWidth = chartRounding;
/// The share of a slab or a gap at which it is sampled. It is off the middle, where symmetric curves touch.
constexpr double sampleShare = 0.4713;

/// A gap can pass its zone on if it is this many times as wide as the uncertainty of its sides.
constexpr double certainSlacks = 100;
/// It must also be this many times as wide as a break in them can be.
constexpr double certainBreaks = 30;

Vec3 liftedFromChart(const Vec3& point) {
    return {point.x, point.y, 1};
}

Vec3 unitFromChart(const Vec3& point) {
    const Vec3 ray = liftedFromChart(point);
    return 1 / norm(ray) * ray;
}

/// Of four unit vectors that run counter-clockwise. It adds the angles of two of `triangleSolidAngle`'s complex
/// numbers by multiplying them, which saves an arc tangent.
double quadrilateralSolidAngle(const std::array<Vec3, 4>& corners) {
    const auto numberOf = [&first = corners[0]](const Vec3& second, const Vec3& third) {
        return std::pair(dot(first + second, first + third), dot(first, cross(second - first, third - second)));
    };
    const auto [a, b] = numberOf(corners[1], corners[2]);
    const auto [c, d] = numberOf(corners[2], corners[3]);
    return 2 * arcTangent(a * d + b * c, a * c - b * d);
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
    takePieces(window, pieces);
    findStops(window);
    m_levels.clear();
    for (std::size_t slab = 1; slab < m_stops.size(); ++slab) {
        throwIfStopped();
        std::swap(m_levels, m_earlierLevels);
        m_earlierWidth = std::exchange(m_width, m_stops[slab] - m_stops[slab - 1]);
        findLevels(m_stops[slab - 1], m_stops[slab]);
        labelGaps(m_stops[slab - 1], m_stops[slab]);
        extendRuns(m_stops[slab - 1], slab);
    }
    for (const Level& level : m_levels) {
        closeRun(level.piece, window.high.x);
    }
}

void SlabSweep::takePieces(const ChartWindow& window, std::span<const ChartPiece> pieces) {
    m_starts.clear();
    for (std::uint32_t index = 0; index < pieces.size(); ++index) {
        m_starts.emplace_back(pieces[index].arc.from.x, index);
    }
    std::sort(m_starts.begin(), m_starts.end());
    m_pieces.clear();
    for (const auto& [x, index] : m_starts) {
        m_pieces.push_back(pieces[index]);
    }
    for (const double y : {window.low.y, window.high.y}) {
        m_pieces.push_back({{{window.low.x, y, 0}, {window.high.x, y, 0}}, 0, 0});
    }
    m_runs.assign(m_pieces.size(), {});
    m_courses.clear();
    for (const ChartPiece& piece : m_pieces) {
        const double slack = 2 * chartRounding + piece.uncertainty();
        m_courses.push_back({piece.arc.from.y, slack, certainSlacks * slack + certainBreaks * piece.breakWidth()});
    }
    m_nextPiece = 0;
}

void SlabSweep::findStops(const ChartWindow& window) {
    m_stops.assign(1, window.low.x);
    for (std::size_t one = 0; one < m_starts.size(); ++one) {
        throwIfStopped();
        const ConicArc& arc = m_pieces[one].arc;
        m_stops.push_back(arc.from.x);
        m_stops.push_back(arc.to.x);
        for (std::size_t other = one + 1; other < m_starts.size() && m_starts[other].first < arc.to.x; ++other) {
            if (m_pieces[one].sharesHeightsWith(m_pieces[other])) {
                appendCrossings(m_stops, m_pieces[other], m_pieces[one]);
            }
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
    const auto addLevel = [&](std::uint32_t index, std::uint32_t earlier = none) {
        const ChartPiece& piece = m_pieces[index];
        Course& course = m_courses[index];
        const double start = std::exchange(course.height, piece.heightAt(right));
        const double rise = course.height - start;
        const double steepness = 1 + std::abs(rise) * inverseWidth;
        const double middle = piece.arc.isStraight() ? start + sampleShare * rise : piece.heightAt(x);
        // The pieces come in nearly the right order. The floor stays first.
        std::size_t place = m_levels.size();
        m_levels.emplace_back();
        for (; index < m_starts.size() && place > 1 && m_levels[place - 1].middle > middle; --place) {
            m_levels[place] = m_levels[place - 1];
        }
        m_levels[place] = {
            index, start, middle, course.height, course.slack * steepness, course.clearance * steepness};
        m_levels[place].earlier = earlier;
    };
    const auto floor = static_cast<std::uint32_t>(m_starts.size());
    m_levels.clear();
    addLevel(floor);
    for (std::uint32_t earlier = 1; earlier + 1 < m_earlierLevels.size(); ++earlier) {
        if (const std::uint32_t piece = m_earlierLevels[earlier].piece; x < m_pieces[piece].arc.to.x) {
            addLevel(piece, earlier);
        }
    }
    for (; m_nextPiece < floor && m_starts[m_nextPiece].first < x; ++m_nextPiece) {
        if (x < m_pieces[m_nextPiece].arc.to.x) {
            addLevel(m_nextPiece);
        }
    }
    addLevel(floor + 1);
}

void SlabSweep::labelGaps(double left, double right) {
    const std::size_t gaps = m_levels.size() - 1;
    std::size_t earlier = 0;
    std::size_t carried = 0;
    for (std::size_t gap = 0; gap < gaps && !m_earlierLevels.empty(); ++gap) {
        if (continuesEarlierGap(gap, earlier) && !isThin(gap)) {
            m_levels[gap].zone = m_earlierLevels[earlier].zone;
            m_levels[gap].isCertain = true;
            ++carried;
        } else if (continuesNarrowGap(gap)) {
            m_levels[gap].zone = m_earlierLevels[m_levels[gap].earlier].zone;
            m_levels[gap].isKnown = true;
            ++carried;
        }
    }
    if (carried < gaps) {
        labelOtherGaps(left, right);
    }
}

void SlabSweep::labelOtherGaps(double left, double right) {
    const double x = left + sampleShare * (right - left);
    const std::size_t gaps = m_levels.size() - 1;
    for (std::size_t gap = 1; gap < gaps; ++gap) {
        if (m_levels[gap - 1].isCertain != m_levels[gap].isCertain) {
            spreadZoneFrom(m_levels[gap].isCertain ? gap : gap - 1);
        }
    }
    // Most labels follow from that of the gap with the fewest layers, which is often the sky.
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
    lower.isKnown = lower.isCertain;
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

/// A gap that begins exactly where one of the slab before ended is the same cell, and needs no ray. So is one that
/// has one side in common with it, where a corner has split a cell or joined two.
inline bool SlabSweep::continuesEarlierGap(std::size_t gap, std::size_t& earlier) const {
    // The two slabs may take the heights from different pieces of one contour.
    constexpr double rounding = 5 * chartRounding;
    // A piece that is narrower than a slab is lost. Where a curve is upright, such a piece can be as tall as the
    // square root of that width, 5e-8, so it could part gaps that overlap by so little.
    constexpr double leastOverlap = 1e-5;
    const double low = m_levels[gap].left;
    const double high = m_levels[gap + 1].left;
    while (earlier + 2 < m_earlierLevels.size() && m_earlierLevels[earlier + 1].right < (low + high) / 2) {
        ++earlier;
    }
    const double earlierLow = m_earlierLevels[earlier].right;
    const double earlierHigh = m_earlierLevels[earlier + 1].right;
    const bool hasSameLow = std::abs(earlierLow - low) <= rounding;
    const bool hasSameHigh = std::abs(earlierHigh - high) <= rounding;
    const double overlap = std::min(high, earlierHigh) - std::max(low, earlierLow);
    if (!m_earlierLevels[earlier].isCertain || overlap <= clearanceOf(gap)) {
        return false;
    }
    if (hasSameLow == hasSameHigh) {
        return hasSameLow;
    }
    // In a slab as narrow as a break in a contour, the cells on its two sides are one gap.
    const double clearance =
        std::max(clearanceOf(gap), m_earlierLevels[earlier].clearance + m_earlierLevels[earlier + 1].clearance);
    return overlap > leastOverlap && std::min({overlap, m_width, m_earlierWidth}) > clearance;
}

/// A gap that is too narrow to be certain is still one cell while the same two lines bound it. Without this, a
/// bundle of nearly parallel contours would need a ray for each gap in each slab. It does not hold for curves,
/// which can touch and so part two cells.
inline bool SlabSweep::continuesNarrowGap(std::size_t gap) const {
    const std::uint32_t earlier = m_levels[gap].earlier;
    return heightOf(gap) <= clearanceOf(gap) && !isThin(gap) && earlier != none &&
           m_levels[gap + 1].earlier == earlier + 1 && m_earlierLevels[earlier].isKnown &&
           m_pieces[m_levels[gap].piece].arc.isStraight() && m_pieces[m_levels[gap + 1].piece].arc.isStraight();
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
    const ConicArc floor = mapped(lower, liftedFromChart);
    const ConicArc ceiling = mapped(upper, liftedFromChart);
    LabelSum& sum = m_partition->sums[zone.label];
    if (m_options.swept == Swept::WholeSphere) {
        sum.solidAngle += quadrilateralSolidAngle(corners) + (sliverSolidAngle(floor) - sliverSolidAngle(ceiling));
    }
    // Rounding moves each side of the cell by about two roundings of a number up to 1.
    constexpr double errorOfSide = 2 * epsilon;
    sum.error += errorOfSide * (lower.to.x - lower.from.x + std::abs(upper.from.y - lower.from.y) +
                                std::abs(upper.to.y - lower.to.y) + std::abs(lower.to.y - lower.from.y));
    if (zone.isAbove) {
        Vec3 moment = cross(corners[2] - corners[0], corners[3] - corners[1]) / 2 + sliverMoment(floor) -
                      sliverMoment(ceiling);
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
