#pragma once

#include <steradian/curve.h>
#include <steradian/segment.h>

#include <string>

namespace steradian {

struct RegionNode;

/// Any part of the sphere that set operations make of cones, segments, polygons, curves and what a Sight sees.
/// It is a recipe, and cheap to copy. An operand that several regions share is looked at once.
class Region {
public:
    /// The `label` comes back with each stretch of a boundary that the shape supplies.
    explicit Region(const Cone& cone, const std::string& label = {});
    explicit Region(const Segment& segment, const std::string& label = {});
    /// Neither may cross itself: for those that do, see `evenOddRegion`.
    explicit Region(const Polygon& polygon, const std::string& label = {});
    explicit Region(const Curve& curve, const std::string& label = {});

    /// For the library's own use.
    explicit Region(std::shared_ptr<const RegionNode> node) : m_node(std::move(node)) {}
    [[nodiscard]] const RegionNode& node() const { return *m_node; }

    /// Whether one is a copy of the other.
    friend bool operator==(const Region&, const Region&) = default;

private:
    std::shared_ptr<const RegionNode> m_node;
};

/// Of no regions, these are the whole sphere and the empty set.
[[nodiscard]] Region intersectionOf(std::vector<Region> regions);
[[nodiscard]] Region unionOf(std::vector<Region> regions);

[[nodiscard]] Region complement(const Region& region);
[[nodiscard]] Region differenceOf(const Region& first, std::vector<Region> others);

[[nodiscard]] bool contains(const Region& region, const Direction& direction);

} // namespace steradian
