#include "sphere/box_index.h"

#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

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

struct BoxIndex::Tree : geometry::index::rtree<Entry, geometry::index::linear<16>> {
    using rtree::rtree;
};

BoxIndex::BoxIndex(std::span<const Box> boxes) {
    std::vector<Entry> entries;
    entries.reserve(boxes.size());
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        if (boxes[index].meets(boxes[index])) {
            entries.emplace_back(treeBox(boxes[index]), index);
        }
    }
    m_tree = std::make_shared<const Tree>(entries.begin(), entries.end());
}

void BoxIndex::findOverlapping(const Box& box, std::vector<std::size_t>& found) const {
    found.clear();
    m_tree->query(geometry::index::intersects(treeBox(box)),
                  boost::make_function_output_iterator([&](const Entry& entry) { found.push_back(entry.second); }));
}

} // namespace steradian
