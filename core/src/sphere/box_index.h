#pragma once

#include <steradian/vec3.h>

#include <algorithm>
#include <memory>
#include <span>
#include <vector>

namespace steradian {

struct Box {
    Vec3 low;
    Vec3 high;

    [[nodiscard]] static Box around(const Vec3& a, const Vec3& b, double margin) {
        const Vec3 padding{margin, margin, margin};
        return {least(a, b) - padding, greatest(a, b) + padding};
    }

    [[nodiscard]] static Box wholeSpace() { return {{-2, -2, -2}, {2, 2, 2}}; }
    /// It meets nothing, and adds nothing to what it is joined with.
    [[nodiscard]] static Box nothing() { return {{9, 9, 9}, {-9, -9, -9}}; }

    [[nodiscard]] Box joined(const Box& other) const { return {least(low, other.low), greatest(high, other.high)}; }
    [[nodiscard]] Box sharedWith(const Box& other) const {
        return meets(other) ? Box{greatest(low, other.low), least(high, other.high)} : nothing();
    }
    [[nodiscard]] bool meets(const Box& other) const {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y &&
               low.z <= other.high.z && other.low.z <= high.z;
    }

private:
    static Vec3 least(const Vec3& a, const Vec3& b) {
        return {std::min(a.x, b.x), std::min(a.y, b.y), std::min(a.z, b.z)};
    }
    static Vec3 greatest(const Vec3& a, const Vec3& b) {
        return {std::max(a.x, b.x), std::max(a.y, b.y), std::max(a.z, b.z)};
    }
};

/// An R-tree of boxes. It keeps Boost.Geometry, which is slow to compile, in one file.
class BoxIndex {
public:
    explicit BoxIndex(std::span<const Box> boxes);

    /// Replaces `found` with the indices of the boxes that meet `box`, in no order.
    void findOverlapping(const Box& box, std::vector<std::size_t>& found) const;

private:
    struct Tree;
    std::shared_ptr<const Tree> m_tree;
};

} // namespace steradian
