#pragma once

#include <steradian/vec3.h>

#include <memory>
#include <span>
#include <vector>

namespace steradian {

struct Box {
    Vec3 low;
    Vec3 high;

    [[nodiscard]] static Box around(const Vec3& a, const Vec3& b, double margin);

    [[nodiscard]] Box joined(const Box& other) const;
    [[nodiscard]] bool meets(const Box& other) const {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y &&
               low.z <= other.high.z && other.low.z <= high.z;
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
