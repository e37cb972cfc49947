#pragma once

#include <steradian/face_query.h>

namespace steradian {

enum class SourceKind { Surface, Volume };

/// Whether a point of a source counts in a mean.
enum class Coverage {
    Counted,
    /// It lies against a body. It counts in the mean solid angle, as the limit of a closing gap, but not in the
    /// projected measures.
    Touching,
    LeftOut,
};

/// How much of a source there is, as an area, a volume or the length of a line.
struct SourceSize {
    struct Share {
        std::size_t solid;
        double share;
    };

    /// 2 for an area, 3 for a volume and 1 for a line. It is 0 if the source has no size.
    int dimension = 0;
    Estimate whole;
    /// What the projected measures are averaged over.
    Estimate counted;
    /// The same with the parts that only touch a body. The solid angle is averaged over this.
    Estimate countedOrTouching;
    /// The solids because of which parts are not counted, each with its share of the whole. The greatest is first.
    std::vector<Share> leftOutBy;
    /// Of the whole.
    Vec3 centroid{};
};

/// A small part of a source.
struct SourceCell {
    /// At its middle.
    Observer observer;
    /// Its area, volume or length.
    double size;
    std::size_t solid;
    Coverage coverage;
};

/// Rows of points across one smooth piece of a surface, from edge to edge. The outer ones lie just within it.
struct SourceGrid {
    /// The outer points lie within the edge by this share of the piece's width.
    static constexpr double inset = 1e-4;

    std::size_t columns;
    std::vector<Observer> points;
    std::size_t solid;
    Coverage coverage;
};

struct SourceData;

/// The surface or the volume of some of a space's solids, over which values are averaged. Copies are cheap, and any
/// number of threads may use one at once.
///
/// A *body* is a closed, opaque solid whose front counts. It leaves out nothing of a solid that it holds entirely,
/// as a room holds its floor.
class Source {
public:
    /// The normal is that of the side that counts. `sides` has one for each solid of the space, or is empty if it
    /// is the front of all. A part is left out where a later opaque solid coincides with it and counts the same
    /// side, where it looks into a body, and where it is the face of a body that covers another surface in that
    /// way. A face that a mesh repeats counts once. Throws std::out_of_range for an index that is no solid's, and
    /// std::invalid_argument for any other number of sides.
    [[nodiscard]] static Source surfaceOf(const Space& space, std::vector<std::size_t> solids,
                                          std::vector<SolidSide> sides = {});

    /// The source's own solids hide nothing, and overlaps among them count once. What lies inside a body is left
    /// out. Cylinders of radius 0 are lines, which count only if none of the solids has a volume. It also throws
    /// std::invalid_argument for a solid that does not enclose a volume and is no line.
    [[nodiscard]] static Source volumeOf(const Space& space, std::vector<std::size_t> solids,
                                         const Direction& normal = northPole(), std::vector<SolidSide> sides = {});

    [[nodiscard]] SourceKind kind() const;
    /// As the source's points see it: the solids of a volume are not opaque.
    [[nodiscard]] const Space& space() const;
    [[nodiscard]] const SourceSize& size() const;

    /// About so many of much the same size, which fill the source but for what is left out.
    [[nodiscard]] std::vector<SourceCell> cells(std::size_t count) const;
    /// For drawing a map of a surface, with about so many points in all. They cover the parts that are left out
    /// too. A volume has none.
    [[nodiscard]] std::vector<SourceGrid> grids(std::size_t count) const;
    /// The same for the slice of a volume by the plane through a point with that normal. A line is its own slice,
    /// with one column.
    [[nodiscard]] std::vector<SourceGrid> gridsOfSlice(const Vec3& point, const Direction& normal,
                                                       std::size_t count) const;

    /// For the library's own use.
    [[nodiscard]] const SourceData& data() const { return *m_data; }

private:
    explicit Source(std::shared_ptr<const SourceData> data) : m_data(std::move(data)) {}

    std::shared_ptr<const SourceData> m_data;
};

/// Whether it is closed round a volume. A mesh is closed if each edge has an even number of faces.
[[nodiscard]] bool enclosesVolume(const SolidForm& form);

} // namespace steradian
