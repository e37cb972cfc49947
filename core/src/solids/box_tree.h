#pragma once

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
        std::array<std::uint32_t, mostDepth> waiting{};
        for (std::size_t count = m_nodes.empty() ? 0 : 1; count > 0;) {
            const Node& node = m_nodes[waiting[--count]];
            if (!node.box.meets(box)) {
                continue;
            }
            if (node.count == 0) {
                waiting[count++] = node.first;
                waiting[count++] = node.first + 1;
            }
            for (std::uint32_t item = 0; item < node.count; ++item) {
                visit(m_items[node.first + item]);
            }
        }
    }

    /// The same for the boxes that a ray enters before `limit`, which `visit` may lower.
    template <typename Visit>
    void forAlongRay(const Vec3& origin, const Vec3& direction, const double& limit, const Visit& visit) const {
        const auto inverseOf = [](double step) { return std::abs(step) < 1e-200 ? 1e200 : 1 / step; };
        const Vec3 inverse{inverseOf(direction.x), inverseOf(direction.y), inverseOf(direction.z)};
        struct Entry {
            std::uint32_t node;
            double distance;
        };
        std::array<Entry, mostDepth> waiting;
        waiting[0] = {0, 0};
        for (std::size_t count = m_nodes.empty() ? 0 : 1; count > 0;) {
            const Entry entry = waiting[--count];
            const Node& node = m_nodes[entry.node];
            if (entry.distance > limit) {
                continue;
            }
            for (std::uint32_t item = 0; item < node.count; ++item) {
                visit(m_items[node.first + item]);
            }
            if (node.count == 0) {
                const Entry one{node.first, entryDistance(m_nodes[node.first].box, origin, inverse)};
                const Entry other{node.first + 1, entryDistance(m_nodes[node.first + 1].box, origin, inverse)};
                const bool isInOrder = one.distance < other.distance;
                waiting[count] = isInOrder ? other : one;
                count += waiting[count].distance < missed ? 1U : 0U;
                waiting[count] = isInOrder ? one : other;
                count += waiting[count].distance < missed ? 1U : 0U;
            }
        }
    }

private:
    static constexpr std::size_t mostDepth = 96;
    static constexpr double missed = std::numeric_limits<double>::infinity();

    /// With no items of its own, `first` is the first of two children.
    struct Node {
        Box box;
        std::uint32_t first;
        std::uint32_t count;
    };
    struct Item {
        Box box;
        std::uint32_t index;
    };

    [[nodiscard]] static double entryDistance(const Box& box, const Vec3& origin, const Vec3& inverse) {
        double entry = 0;
        double exit = missed;
        const auto narrow = [&](double Vec3::* axis) {
            const double low = (box.low.*axis - origin.*axis) * inverse.*axis;
            const double high = (box.high.*axis - origin.*axis) * inverse.*axis;
            entry = std::max(entry, std::min(low, high));
            exit = std::min(exit, std::max(low, high));
        };
        narrow(&Vec3::x);
        narrow(&Vec3::y);
        narrow(&Vec3::z);
        // A flat box is entered and left at once, and rounding must not make that a miss.
        return entry <= exit * (1 + 1e-14) ? entry : missed;
    }

    void divide(std::size_t node, std::span<Item> items, std::size_t depth);
    /// Puts the items of the first child first, and returns their number.
    [[nodiscard]] static std::size_t split(std::span<Item> items, std::size_t depth);

    std::vector<Node> m_nodes;
    std::vector<std::uint32_t> m_items;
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
