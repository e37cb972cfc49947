#pragma once

#include "solids/partition.h"

namespace steradian {

/// A rectangle of a chart.
struct ChartWindow {
    Vec3 low;
    Vec3 high;
};

/// Cuts windows into upright slabs in which no piece ends or crosses another, labels the gaps between the pieces,
/// and adds them to a Partition.
class SlabSweep {
public:
    /// The partition and the labeller must outlive the sweeps that follow.
    void begin(Partition& partition, Labeller& labeller, const PartitionOptions& options);
    void sweep(const Axes& axes, const ChartWindow& window, std::span<const ChartPiece> pieces);

private:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    /// A label, and on which side of the horizon it is.
    struct Zone {
        CellLabel label = none;
        bool isAbove = false;

        friend bool operator==(const Zone&, const Zone&) = default;
    };

    /// A piece in the present slab.
    struct Level {
        std::uint32_t piece;
        double left;
        double middle;
        double right;
        /// How near another may be, along y, before their order is in doubt.
        double slack;
        /// A gap beside it must be so wide to be sure that no label comes into it through a break in the contours.
        double clearance;
        /// The zone of the gap above it. A gap that is too thin for a ray has none.
        Zone zone;
        /// Whether that gap is so wide that its zone can be handed on to the next slab.
        bool isCertain = false;
        /// Whether its zone holds for as long as it stays narrow and between the same two pieces.
        bool isKnown = false;
        /// Its place among the levels of the slab before.
        std::uint32_t earlier = none;
    };

    /// What the sweep keeps of a piece from one slab to the next.
    struct Course {
        double height;
        /// The slack and the clearance that its Level has where it does not slope.
        double slack;
        double clearance;
    };

    /// What has stayed the same above a piece since some slab.
    struct Run {
        double since = 0;
        std::uint32_t upper = none;
        Zone zone;
        CellLabel below = none;
        std::size_t lastSlab = 0;
    };

    void takePieces(const ChartWindow& window, std::span<const ChartPiece> pieces);
    void findStops(const ChartWindow& window);
    void findLevels(double left, double right);
    void labelGaps(double left, double right);
    /// Moves `earlier` up to the gap of the slab before that is level with this one.
    [[nodiscard]] bool continuesEarlierGap(std::size_t gap, std::size_t& earlier) const;
    [[nodiscard]] bool continuesNarrowGap(std::size_t gap) const;
    void labelOtherGaps(double left, double right);
    [[nodiscard]] std::size_t barestGap() const;
    void labelByRay(std::size_t gap, double left, double right);
    void castRay(Level& level, double x, double y);
    /// Hands a certain zone on, up and down, for as far as it follows without a ray.
    void spreadZoneFrom(std::size_t gap);
    [[nodiscard]] double heightOf(std::size_t gap) const { return m_levels[gap + 1].middle - m_levels[gap].middle; }
    [[nodiscard]] double slackOf(std::size_t gap) const { return m_levels[gap].slack + m_levels[gap + 1].slack; }
    [[nodiscard]] double clearanceOf(std::size_t gap) const {
        return m_levels[gap].clearance + m_levels[gap + 1].clearance;
    }
    /// A gap that is no wider than its sides are uncertain gets no ray. A curve that all but goes through the eye
    /// is very uncertain, so there is a limit, at which the seven digits that are shown would suffer.
    [[nodiscard]] bool isThin(std::size_t gap) const {
        constexpr double widestThinGap = 1e-7;
        return heightOf(gap) <= std::min(slackOf(gap), widestThinGap);
    }
    [[nodiscard]] bool isWanted(const Zone& zone) const {
        return zone.isAbove || m_options.swept == Swept::WholeSphere;
    }
    void extendRuns(double left, std::size_t slab);
    void closeRun(std::uint32_t piece, double right);
    void addCell(const ConicArc& lower, const ConicArc& upper, const Zone& zone);
    void addBorder(const ConicArc& arc, double uncertainty, CellLabel above, CellLabel below);

    Partition* m_partition = nullptr;
    Labeller* m_labeller = nullptr;
    PartitionOptions m_options;

    // These belong to the window that is being swept. The buffers are kept for the next one.
    const Axes* m_axes = nullptr;
    Vec3 m_chartNormal{};
    /// In the order of their left ends. The window's floor and ceiling follow.
    std::vector<ChartPiece> m_pieces;
    /// Those left ends, each with the place that its piece had when it was given.
    std::vector<std::pair<double, std::uint32_t>> m_starts;
    /// The first piece that the sweep has not reached.
    std::uint32_t m_nextPiece = 0;
    std::vector<double> m_stops;
    std::vector<Level> m_levels;
    std::vector<Level> m_earlierLevels;
    double m_width = 0;
    double m_earlierWidth = 0;
    std::vector<Run> m_runs;
    std::vector<Course> m_courses;
};

} // namespace steradian
