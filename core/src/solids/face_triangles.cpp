#include "solids/face_triangles.h"

#include "solids/box_tree.h"
#include "solids/sweep_triangles.h"

#include <steradian/pose.h>
#include <steradian/stop.h>

#include <algorithm>
#include <utility>

namespace steradian {
namespace {

/// A face whose area is a smaller share of its size squared, or of its triangles' areas, has none but for rounding.
constexpr double leastAreaShare = 1e-12;
/// Of a face's size. Files round their coordinates to six or seven digits, which is not worth a remark.
constexpr double mostWarp = 1e-4;
/// Cutting ears copes with any face, but its time can grow as the square of the corners.
constexpr std::size_t mostCornersForEars = 1000;

/// Cuts the ears off a polygon that runs counter-clockwise in the xy plane.
class EarCutter {
public:
    explicit EarCutter(std::vector<Vec3> flat) : m_flat(std::move(flat)), m_next(m_flat.size()) {
        const std::size_t count = m_flat.size();
        std::vector<Box> boxes;
        for (std::size_t corner = 0; corner < count; ++corner) {
            m_next[corner] = (corner + 1) % count;
            if (turnInPlane(m_flat[(corner + count - 1) % count], m_flat[corner], m_flat[m_next[corner]]) <= 0) {
                m_dents.push_back(corner);
                boxes.push_back({m_flat[corner], m_flat[corner]});
            }
        }
        m_dentTree = BoxTree(boxes);
    }

    /// False if at some point there was no ear, and a corner was cut off all the same.
    template <typename Add>
    bool cut(const Add& add) {
        bool isSimple = true;
        std::size_t before = 0;
        std::size_t tried = 0;
        for (std::size_t left = m_flat.size(); left >= 3; before = m_next[before]) {
            throwIfStopped();
            const std::size_t tip = m_next[before];
            const bool isStuck = tried++ > (isSimple ? left : 3);
            if (isStuck || isEar(before, tip, m_next[tip])) {
                isSimple = isSimple && !isStuck;
                add(before, tip, m_next[tip]);
                m_next[before] = std::exchange(m_next[tip], gone);
                --left;
                tried = 0;
            }
        }
        return isSimple;
    }

private:
    static constexpr std::size_t gone = std::numeric_limits<std::size_t>::max();

    [[nodiscard]] bool isEar(std::size_t before, std::size_t tip, std::size_t after) const {
        const std::array ear{m_flat[before], m_flat[tip], m_flat[after]};
        const double turn = turnInPlane(ear[0], ear[1], ear[2]);
        if (const double rounding = roundingOfTurn(ear[0], ear[1], ear[2]); turn <= rounding) {
            return turn >= -rounding; // An ear without area takes nothing away.
        }
        bool isEmpty = true;
        m_dentTree.forOverlapping(boxAround(ear, 0), [&](std::size_t dent) {
            const Vec3& point = m_flat[m_dents[dent]];
            // A hole that is joined to the outside brings the same point twice.
            isEmpty = isEmpty &&
                      (m_next[m_dents[dent]] == gone || std::find(ear.begin(), ear.end(), point) != ear.end() ||
                       turnInPlane(ear[0], ear[1], point) < 0 || turnInPlane(ear[1], ear[2], point) < 0 ||
                       turnInPlane(ear[2], ear[0], point) < -leastTurn * turn);
        });
        return isEmpty;
    }

    std::vector<Vec3> m_flat;
    std::vector<std::size_t> m_next;
    std::vector<std::size_t> m_dents;
    BoxTree m_dentTree;
};

} // namespace

bool appendTrianglesOfFace(std::vector<TriangleMesh::Triangle>& triangles, std::span<const Vec3> points,
                           std::vector<std::uint32_t>& corners) {
    corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
    if (corners.size() > 1 && corners.front() == corners.back()) {
        corners.pop_back();
    }
    const auto add = [&](std::size_t a, std::size_t b, std::size_t c) {
        if (corners[a] != corners[b] && corners[b] != corners[c] && corners[c] != corners[a]) {
            triangles.push_back({corners[a], corners[b], corners[c]});
        }
    };
    if (corners.size() <= 3) {
        if (corners.size() == 3) {
            add(0, 1, 2);
        }
        return true;
    }
    const Vec3& first = points[corners.front()];
    Vec3 area{};
    double unsignedArea = 0;
    double size = 0;
    for (std::size_t corner = 1; corner < corners.size(); ++corner) {
        const Vec3 part = cross(points[corners[corner - 1]] - first, points[corners[corner]] - first);
        area = area + part;
        unsignedArea += norm(part);
        size = std::max(size, norm(points[corners[corner]] - first));
    }
    const Pose plane = Pose::facingNorth(Direction::of(area).value_or(Direction()));
    std::vector<Vec3> flat;
    flat.reserve(corners.size());
    double warp = 0;
    for (const std::uint32_t corner : corners) {
        const Vec3 offset = points[corner] - first;
        flat.push_back({dot(offset, plane.forward()), dot(offset, plane.left()), 0});
        warp = std::max(warp, std::abs(dot(offset, plane.position().vector())));
    }
    const bool isFlat = warp <= mostWarp * size;
    if (const auto swept = isFlat && flat.size() > mostCornersForEars ? trianglesBySweep(flat) : std::nullopt) {
        for (const auto& [a, b, c] : *swept) {
            add(a, b, c);
        }
        return true;
    }
    const bool isSimple = EarCutter(std::move(flat)).cut(add);
    return unsignedArea <= leastAreaShare * size * size ||
           (isSimple && isFlat && norm(area) > leastAreaShare * unsignedArea);
}

} // namespace steradian
