#include "solids/box_tree.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

double halfSurfaceOf(const Box& box) {
    const Vec3 size = box.high - box.low;
    return size.x * size.y + size.y * size.z + size.z * size.x;
}

} // namespace

BoxTree::BoxTree(std::span<const Box> boxes) {
    std::vector<Item> items;
    items.reserve(boxes.size());
    for (const Box& box : boxes) {
        items.push_back({box, static_cast<std::uint32_t>(items.size())});
    }
    if (!items.empty()) {
        m_nodes.reserve(items.size() / 2 + 1);
        divide(items, 0);
    }
}

Box BoxTree::divide(std::span<Item> items, std::size_t depth) {
    throwIfStopped();
    std::array<std::span<Item>, width> parts{items};
    for (std::size_t lane = 1; lane < width; ++lane) {
        std::span<Item>& largest = *std::max_element(
            parts.begin(), parts.end(), [](const auto& a, const auto& b) { return a.size() < b.size(); });
        if (largest.size() > 1) {
            const std::size_t count = split(largest, depth);
            parts[lane] = largest.subspan(count);
            largest = largest.first(count);
        }
    }
    const std::size_t node = m_nodes.size();
    m_nodes.emplace_back();
    Box whole = emptyBox();
    for (std::size_t lane = 0; lane < width; ++lane) {
        Box box = emptyBox();
        if (parts[lane].size() == 1) {
            m_nodes[node].children[lane] = firstItem + parts[lane].front().index;
            box = parts[lane].front().box;
        } else if (!parts[lane].empty()) {
            m_nodes[node].children[lane] = static_cast<std::uint32_t>(m_nodes.size());
            box = divide(parts[lane], depth + 2);
        }
        for (std::size_t axis = 0; axis < 3; ++axis) {
            m_nodes[node].sides[axis][0][lane] = coordinateOf(box.low, static_cast<int>(axis));
            m_nodes[node].sides[axis][1][lane] = coordinateOf(box.high, static_cast<int>(axis));
        }
        whole = whole.joined(box);
    }
    return whole;
}

// It splits by the surface area heuristic, along the axis on which the middles are furthest apart.
std::size_t BoxTree::split(std::span<Item> items, std::size_t depth) {
    Box middles = emptyBox();
    for (const Item& item : items) {
        const Vec3 middle = item.box.low + item.box.high;
        middles = middles.joined({middle, middle});
    }
    const Vec3 spread = middles.high - middles.low;
    const auto axis =
        std::max({&Vec3::x, &Vec3::y, &Vec3::z}, [&](auto a, auto b) { return spread.*a < spread.*b; });
    const auto placeOf = [axis](const Item& item) { return item.box.low.*axis + item.box.high.*axis; };
    // Halving from here on keeps any tree within the depth that a search allows for.
    if (items.size() <= 6 || spread.*axis == 0 || depth > mostDepth - 36) {
        std::nth_element(items.begin(), items.begin() + std::ssize(items) / 2, items.end(),
                         [&](const Item& a, const Item& b) { return placeOf(a) < placeOf(b); });
        return items.size() / 2;
    }
    constexpr std::size_t bins = 12;
    const auto binOf = [&](const Item& item) {
        return std::min(bins - 1,
                        static_cast<std::size_t>((placeOf(item) - middles.low.*axis) / spread.*axis * bins));
    };
    std::array<Box, bins> boxes{};
    boxes.fill(emptyBox());
    std::array<double, bins> counts{};
    for (const Item& item : items) {
        const std::size_t bin = binOf(item);
        boxes[bin] = boxes[bin].joined(item.box);
        ++counts[bin];
    }
    std::array<double, bins - 1> costs{};
    Box before = emptyBox();
    Box after = emptyBox();
    double countBefore = 0;
    double countAfter = 0;
    for (std::size_t step = 0; step + 1 < bins; ++step) {
        before = before.joined(boxes[step]);
        countBefore += counts[step];
        costs[step] += countBefore * halfSurfaceOf(before);
        after = after.joined(boxes[bins - 1 - step]);
        countAfter += counts[bins - 1 - step];
        costs[bins - 2 - step] += countAfter * halfSurfaceOf(after);
    }
    const auto last = static_cast<std::size_t>(std::min_element(costs.begin(), costs.end()) - costs.begin());
    return static_cast<std::size_t>(
        std::partition(items.begin(), items.end(), [&](const Item& item) { return binOf(item) <= last; }) -
        items.begin());
}

} // namespace steradian
