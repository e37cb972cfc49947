#pragma once

#include "solids/charts.h"

#include <steradian/sight.h>

namespace steradian {

/// A number that says what is seen in a direction.
using CellLabel = std::uint32_t;

struct CellReading {
    CellLabel label;
    /// Surfaces coincided there. Where they only touch, that holds for a strip that no contour marks, so the label
    /// must not be passed on from cell to cell.
    bool wasTied = false;
};

enum class LayerChange { Gained, Lost };

class Labeller {
public:
    Labeller() = default;
    virtual ~Labeller() = default;
    Labeller(const Labeller&) = delete;
    Labeller& operator=(const Labeller&) = delete;

    /// The direction is a unit vector, here and below.
    [[nodiscard]] virtual CellReading labelOf(const Vec3& direction) = 0;
    /// A part of the surface in that direction, behind which no contour can change a label.
    [[nodiscard]] virtual std::optional<Occluder> occluderOf(const Vec3& direction) = 0;
    /// The label where a solid has a layer more or a layer less than in a cell next to it, if that follows.
    [[nodiscard]] virtual std::optional<CellLabel> labelBeside(CellLabel /*known*/, std::uint32_t /*solid*/,
                                                               LayerChange /*change*/) const {
        return std::nullopt;
    }
};

/// Where two labels meet, in directions of the world.
struct Border {
    ConicArc arc;
    CellLabel left;
    CellLabel right;
};

struct LabelSum {
    long double solidAngle = 0;
    long double projected = 0;
    double error = 0;
    /// A direction that has the label, or zero if none has.
    Vec3 sample{};
};

/// The sphere, divided by labels.
struct Partition {
    std::vector<LabelSum> sums;
    std::vector<Border> borders;
    /// Cells too thin for a ray go to a neighbour. These are their area and their greatest width.
    double thinArea = 0;
    double thinWidth = 0;

    /// The most that those cells can change the value of a label whose outline is that long.
    [[nodiscard]] double thinErrorAlong(double perimeter) const {
        return std::min(thinArea, 2 * thinWidth * perimeter);
    }
    /// The values of all those labels together. `perimeter` is about the most that their outline can have.
    [[nodiscard]] SeenValues valuesOf(std::span<const CellLabel> labels, double perimeter) const;
};

enum class Borders { Skipped, Kept };
/// A sweep of only what is above the horizon finds the projected solid angles, and no solid angles.
enum class Swept { WholeSphere, AboveHorizon };

struct PartitionOptions {
    /// The projected solid angles are found only if there is a normal.
    std::optional<Vec3> normal;
    Borders borders = Borders::Skipped;
    Swept swept = Swept::WholeSphere;
};

class SlabSweep;

/// Arranges contours on the sphere, and asks for the label of each cell that they make. It keeps its buffers.
///
/// A mistake of rounding can mislabel only a cell as thin as the rounding, and costs only that cell's area. So
/// contours may touch or coincide in any way, and no case needs a second try.
class Partitioner {
public:
    Partitioner();
    ~Partitioner();
    Partitioner(const Partitioner&) = delete;
    Partitioner& operator=(const Partitioner&) = delete;

    [[nodiscard]] Partition partitionBy(std::span<const Contour> contours, Labeller& labeller,
                                        const PartitionOptions& options);

private:
    ChartPieces m_charts;
    std::unique_ptr<SlabSweep> m_sweep;
};

} // namespace steradian
