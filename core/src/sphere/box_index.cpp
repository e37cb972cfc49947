#include "sphere/box_index.h"

#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <algorithm>

namespace steradian {
namespace {

namespace geometry = boost::geometry;
using TreePoint = geometry::model::point<double, 3, geometry::cs::cartesian>;
using TreeBox = geometry::model::box<TreePoint>;
using Entry = std::pair<TreeBox, std::size_t>;

TreeBox treeBox(const Box& box) {
    return {{box.low.x, box.low.y, box.low.z}, {box.high.x, box.high.y, box.high.z}};
}

} // namespace

Box Box::around(const Vec3& a, const Vec3& b, double margin) {
    const Vec3 padding{margin, margin, margin};
    return {Vec3{std::min(a.x, b.x), std::min(a.y, b.y), std::min(a.z, b.z)} - padding,
            Vec3{std::max(a.x, b.x), std::max(a.y, b.y), std::max(a.z, b.z)} + padding};
}

Box Box::joined(const Box& other) const {
    return {around(low, other.low, 0).low, around(high, other.high, 0).high};
}

struct BoxIndex::Tree : geometry::index::rtree<Entry, geometry::index::linear<16>> {
    using rtree::rtree;
};

BoxIndex::BoxIndex(std::span<const Box> boxes) {
    std::vector<Entry> entries;
    entries.reserve(boxes.size());
    for (const Box& box : boxes) {
        entries.emplace_back(treeBox(box), entries.size());
    }
    m_tree = std::make_shared<const Tree>(entries.begin(), entries.end());
}

void BoxIndex::findOverlapping(const Box& box, std::vector<std::size_t>& found) const {
    found.clear();
    m_tree->query(geometry::index::intersects(treeBox(box)),
                  boost::make_function_output_iterator([&](const Entry& entry) { found.push_back(entry.second); }));
}

} // namespace steradian
