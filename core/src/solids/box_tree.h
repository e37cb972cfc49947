#pragma once

#include "solids/tolerances.h"
#include "sphere/box_index.h"

#include <array>
#include <cstdint>
#include <limits>

namespace steradian {

[[nodiscard]] constexpr double coordinateOf(const Vec3& point, int axis) {
    return std::array{point.x, point.y, point.z}[static_cast<std::size_t>(axis)];
}

/// A hierarchy of boxes that can be searched along a ray, nearest first, which BoxIndex's R-tree cannot.
class BoxTree {
public:
    BoxTree() = default;
    explicit BoxTree(std::span<const Box> boxes);

    /// Calls `visit(index)` at least for each box that meets `box`.
    template <typename Visit>
    void forOverlapping(const Box& box, const Visit& visit) const {
        std::array<std::uint32_t, mostWaiting> waiting;
        waiting[0] = 0;
        for (std::size_t count = m_nodes.empty() ? 0 : 1; count > 0;) {
            const Node& node = m_nodes[waiting[--count]];
            for (std::size_t lane = 0; lane < width; ++lane) {
                if (node.children[lane] == 0 || !node.boxOf(lane).meets(box)) {
                    continue;
                }
                if (isItem(node.children[lane])) {
                    visit(node.children[lane] - firstItem);
                } else {
                    waiting[count++] = node.children[lane];
                }
            }
        }
    }

    /// The same for the boxes that a ray enters before `limit`, which `visit` may lower.
    template <typename Visit>
    void forAlongRay(const Vec3& origin, const Vec3& direction, const double& limit, const Visit& visit) const {
        const Ray ray(origin, direction);
        struct Entry {
            std::uint32_t child;
            double distance;
        };
        std::array<Entry, mostWaiting> waiting;
        waiting[0] = {0, 0};
        for (std::size_t count = m_nodes.empty() ? 0 : 1; count > 0;) {
            const Entry entry = waiting[--count];
            if (entry.distance > limit) {
                continue;
            }
            if (isItem(entry.child)) {
                visit(entry.child - firstItem);
                continue;
            }
            const Node& node = m_nodes[entry.child];
            const Lanes distances = ray.entryDistances(node);
            const std::size_t first = count;
            for (std::size_t lane = 0; lane < width; ++lane) {
                waiting[count] = {node.children[lane], distances[lane]};
                count += distances[lane] < missed ? 1U : 0U;
            }
            for (std::size_t index = first; index + 1 < count; ++index) { // The nearest goes on top.
                if (waiting[index].distance < waiting[index + 1].distance) {
                    std::swap(waiting[index], waiting[index + 1]);
                }
            }
        }
    }

private:
    static constexpr std::size_t width = 4;
    /// The depth is counted in halvings, and each node makes two.
    static constexpr std::size_t mostDepth = 96;
    static constexpr std::size_t mostWaiting = width * mostDepth / 2;
    static constexpr std::uint32_t firstItem = 1U << 31U;
    static constexpr double missed = std::numeric_limits<double>::infinity();

    using Lanes = std::array<double, width>;

    /// Its children's boxes stand side by side, so that a ray is tested against them all at once.
    struct Node {
        /// The low and the high side along x, y and z. A lane that is not used has an empty box, and the child 0.
        std::array<std::array<Lanes, 2>, 3> sides;
        /// Each is a node, or `firstItem` plus an index.
        std::array<std::uint32_t, width> children;

        [[nodiscard]] Box boxOf(std::size_t lane) const {
            return {{sides[0][0][lane], sides[1][0][lane], sides[2][0][lane]},
                    {sides[0][1][lane], sides[1][1][lane], sides[2][1][lane]}};
        }
    };

    class Ray {
    public:
        Ray(const Vec3& origin, const Vec3& direction) : m_origin{origin.x, origin.y, origin.z} {
            for (std::size_t axis = 0; axis < 3; ++axis) {
                const double step = coordinateOf(direction, static_cast<int>(axis));
                m_inverse[axis] = 1 / (std::abs(step) < leastDivisor ? leastDivisor : step);
                m_nearSide[axis] = m_inverse[axis] < 0 ? 1 : 0;
            }
        }

        [[nodiscard]] Lanes entryDistances(const Node& node) const {
            // Two lanes are what every processor's vectors hold.
            using Pair = double __attribute__((vector_size(2 * sizeof(double))));
            Lanes distances;
            for (std::size_t lane = 0; lane < width; lane += 2) {
                Pair entry{0, 0};
                Pair exit{missed, missed};
                for (std::size_t axis = 0; axis < 3; ++axis) {
                    const auto distanceTo = [&](const Lanes& side) {
                        return (Pair{side[lane], side[lane + 1]} - m_origin[axis]) * m_inverse[axis];
                    };
                    const Pair near = distanceTo(node.sides[axis][m_nearSide[axis]]);
                    const Pair far = distanceTo(node.sides[axis][1 - m_nearSide[axis]]);
                    entry = near > entry ? near : entry;
                    exit = far < exit ? far : exit;
                }
                // A flat box is entered and left at once, and rounding must not make that a miss.
                constexpr double allowance = 1 + 45 * epsilon;
                entry = entry <= exit * allowance ? entry : Pair{missed, missed};
                distances[lane] = entry[0];
                distances[lane + 1] = entry[1];
            }
            return distances;
        }

    private:
        std::array<double, 3> m_origin;
        std::array<double, 3> m_inverse{};
        std::array<std::size_t, 3> m_nearSide{};
    };

    struct Item {
        Box box;
        std::uint32_t index;
    };

    [[nodiscard]] static bool isItem(std::uint32_t child) { return child >= firstItem; }
    /// Adds a node for them, and returns their box.
    Box divide(std::span<Item> items, std::size_t depth);
    /// Puts the items of the first half first, and returns their number.
    [[nodiscard]] static std::size_t split(std::span<Item> items, std::size_t depth);

    std::vector<Node> m_nodes;
};

/// Holds no point, and adds none to what it is joined with.
[[nodiscard]] inline Box emptyBox() {
    constexpr double far = std::numeric_limits<double>::max();
    return {{far, far, far}, {-far, -far, -far}};
}

[[nodiscard]] inline Box boxAround(std::span<const Vec3> points, double margin) {
    Box box = emptyBox();
    for (const Vec3& point : points) {
        box = box.joined(Box::around(point, point, margin));
    }
    return box;
}

} // namespace steradian
