#include "solids/partition.h"

#include "solids/slab_sweep.h"

#include <steradian/stop.h>

#include <algorithm>
#include <bit>

namespace steradian {
namespace {

/// An Occluder in a chart.
class ChartShadow {
public:
    ChartShadow(const Occluder& occluder, const Axes& axes)
        : m_shape(occluder.turned([&](const Vec3& vector) { return axes.toLocal(vector); })) {}

    /// A shadow is convex, and an arc lies in the triangle of its three points.
    [[nodiscard]] bool hides(const ChartPiece& piece) const {
        return hides(piece.arc.from, piece.tolerance) && hides(piece.arc.to, piece.tolerance) &&
               (piece.arc.isStraight() || hides(piece.arc.control, piece.tolerance));
    }

private:
    [[nodiscard]] bool hides(const Vec3& point, double tolerance) const {
        const Vec3 ray{point.x, point.y, 1};
        for (std::size_t side = 0; side < m_shape.sideCount; ++side) {
            // A piece in line with the occluder's own edge is dropped too, since that edge parts the same cells.
            if (dot(m_shape.sides[side], ray) < -chartRounding) {
                return false;
            }
        }
        const double along = dot(m_shape.behind.normal, ray);
        if (along <= (m_shape.behind.level + 2 * tolerance) * point.z) {
            return false;
        }
        if (m_shape.sideCount > 0) {
            return true;
        }
        // From the disc's centre to where the ray meets its plane, times `along`.
        const Vec3 offset = dot(m_shape.behind.normal, m_shape.centre) * ray - along * m_shape.centre;
        return dot(offset, offset) <= m_shape.radius * along * m_shape.radius * along;
    }

    Occluder m_shape;
};

/// Halves a chart until each window has few pieces, and drops those that are hidden on the way.
class WindowDivider {
public:
    WindowDivider(std::vector<ChartPiece>& pieces, const Axes& axes, Labeller& labeller, SlabSweep& sweep)
        : m_pieces(pieces), m_axes(axes), m_labeller(labeller), m_sweep(sweep) {}

    /// The window's pieces are those from `first` on, and they are removed. `mostInWindow` grows while halving does
    /// not help, as when lines coincide.
    void divide(const ChartWindow& window, std::size_t first, std::size_t mostInWindow, int depth) {
        throwIfStopped();
        dropHidden(first);
        const std::size_t end = m_pieces.size();
        const std::size_t count = end - first;
        // So many halvings leave a window that is little wider than the rounding.
        constexpr int mostDepth = 90;
        if (count <= mostInWindow || depth > mostDepth) {
            m_sweep.sweep(m_axes, window, std::span(m_pieces).subspan(first));
            m_pieces.resize(first);
            return;
        }
        const auto [axis, value] = lineThrough(std::span(m_pieces).subspan(first), window);
        // A sweep's time goes as the cube of its pieces at worst. This is the halves' time as a share of the
        // whole's.
        constexpr double mostUsefulWork = 0.98;
        double work = 0;
        for (const double sign : {-1.0, 1.0}) {
            const auto side =
                static_cast<double>(std::count_if(
                    m_pieces.begin() + static_cast<std::ptrdiff_t>(first), m_pieces.end(),
                    [&, along = axis, at = value](const ChartPiece& piece) {
                        return sign * (piece.arc.from.*along - at) > 0 || sign * (piece.arc.to.*along - at) > 0;
                    })) /
                static_cast<double>(count);
            work += side * side * side;
        }
        for (const double sign : {-1.0, 1.0}) {
            m_pieces.reserve(std::bit_ceil(end + count));
            for (std::size_t index = first; index < end; ++index) {
                m_pieces[index].appendSide(m_pieces, axis, value, sign);
            }
            ChartWindow half = window;
            Vec3& corner = sign > 0 ? half.low : half.high;
            corner.*axis = value;
            divide(half, end, work < mostUsefulWork ? mostInWindow : mostInWindow * 3 / 2, depth + 1);
        }
        m_pieces.resize(first);
    }

private:
    /// Aims at one piece, and drops all that the surface in that direction hides. It goes on while that pays.
    void dropHidden(std::size_t first) {
        constexpr std::size_t leastWorthARay = 14;
        for (std::size_t count = m_pieces.size() - first; count >= leastWorthARay;) {
            const Vec3 aim = m_pieces[first + count / 2].arc.at(offMiddle);
            const Vec3 ray = m_axes.toWorld({aim.x, aim.y, 1});
            const std::optional<Occluder> occluder = m_labeller.occluderOf(ray / norm(ray));
            if (!occluder) {
                return;
            }
            const ChartShadow shadow(*occluder, m_axes);
            m_pieces.erase(std::remove_if(m_pieces.begin() + static_cast<std::ptrdiff_t>(first), m_pieces.end(),
                                          [&](const ChartPiece& piece) { return shadow.hides(piece); }),
                           m_pieces.end());
            const std::size_t left = m_pieces.size() - first;
            count = left < count - count / 8 ? left : 0;
        }
    }

    /// The line that halves a window. It goes through the pieces' mean, along the axis on which it cuts fewer of
    /// them.
    [[nodiscard]] static std::pair<double Vec3::*, double> lineThrough(std::span<const ChartPiece> pieces,
                                                                       const ChartWindow& window) {
        const std::size_t stride = 1 + pieces.size() / 64;
        Vec3 sum{};
        double count = 0;
        for (std::size_t index = 0; index < pieces.size(); index += stride) {
            sum = sum + offMiddle * pieces[index].arc.from + (1 - offMiddle) * pieces[index].arc.to;
            ++count;
        }
        const Vec3 mean = sum / count;
        const auto cutBy = [&](double Vec3::* axis) {
            double cut = 0;
            for (std::size_t index = 0; index < pieces.size(); index += stride) {
                cut += (pieces[index].arc.from.*axis < mean.*axis) != (pieces[index].arc.to.*axis < mean.*axis) ? 1
                                                                                                                : 0;
            }
            return std::pair(cut, window.low.*axis - window.high.*axis);
        };
        const auto axis = cutBy(&Vec3::x) < cutBy(&Vec3::y) ? &Vec3::x : &Vec3::y;
        return {axis, std::clamp(mean.*axis, window.low.*axis, window.high.*axis)};
    }

    std::vector<ChartPiece>& m_pieces;
    const Axes& m_axes;
    Labeller& m_labeller;
    SlabSweep& m_sweep;
};

} // namespace

SeenValues Partition::valuesOf(std::span<const CellLabel> labels, double perimeter) const {
    LabelSum total{.error = thinErrorAlong(perimeter) + resolution * perimeter};
    for (const CellLabel label : labels) {
        if (label < sums.size()) {
            total.solidAngle += sums[label].solidAngle;
            total.projected += sums[label].projected;
            total.error += sums[label].error;
        }
    }
    const auto within = [&](long double sum, double most) {
        const double value = std::clamp(static_cast<double>(sum), 0.0, most);
        // Each cell's own value has some eight roundings.
        return Estimate{value, total.error + 8 * epsilon * value};
    };
    return {within(total.solidAngle, wholeSphere), within(total.projected, pi)};
}

Partitioner::Partitioner() : m_sweep(std::make_unique<SlabSweep>()) {}
Partitioner::~Partitioner() = default;

Partition Partitioner::partitionBy(std::span<const Contour> contours, Labeller& labeller,
                                   const PartitionOptions& options) {
    for (std::vector<ChartPiece>& pieces : m_charts) {
        pieces.clear();
    }
    const auto isBelow = [&](const Vec3& point) { return dot(point, options.normal.value_or(Vec3{})) < 0; };
    for (const Contour& contour : contours) {
        const ConicArc& arc = contour.arc;
        if (options.swept == Swept::WholeSphere || !isBelow(arc.from) || !isBelow(arc.to) ||
            (!arc.isStraight() && !isBelow(arc.control))) {
            appendInCharts(m_charts, contour);
        }
    }
    if (options.normal) {
        for (const Contour& horizon : greatCircleContours(*options.normal)) {
            appendInCharts(m_charts, horizon);
        }
    }
    Partition partition;
    m_sweep->begin(partition, labeller, options);
    for (std::size_t chart = 0; chart < chartCount; ++chart) {
        // Larger windows need fewer rays, and smaller ones have fewer pieces in each slab. This was the quickest.
        constexpr std::size_t mostInWindow = 32;
        WindowDivider(m_charts[chart], axesOfChart(chart), labeller, *m_sweep)
            .divide({{-1, -1, 0}, {1, 1, 0}}, 0, mostInWindow, 0);
    }
    return partition;
}

} // namespace steradian
