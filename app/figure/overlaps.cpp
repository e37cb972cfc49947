#include "figure/overlaps.h"

#include "figure/theme.h"
#include "scene/kind.h"

#include <steradian/region_measure.h>

namespace steradian::app {
namespace {

/// Those that are made from others are nearly opaque already.
bool isTranslucent(const Tile& tile) {
    return tile.shape->operands.isEmpty() && tile.measurement->solidAngle;
}

/// Finding a solid's outline for a set operation takes about as long as measuring it.
bool isQuick(const Tile& tile) {
    return !tile.shape->kind().traits().isSeen || tile.shape->kind().triangleCount(*tile.shape) < 200;
}

std::size_t arcCountOf(const Tile& tile) {
    std::size_t count = 0;
    for (const Loop& loop : tile.measurement->boundary) {
        count += loop.size();
    }
    return count;
}

Patch sharedPatch(const Region& one, const Region& other, const QColor& colour) {
    const Region shared = intersectionOf({one, other});
    Patch patch{boundary(shared), [shared](const Direction& direction) { return contains(shared, direction); }};
    patch.tint = faded(tinted(colour, 0.44), 0.88);
    patch.isNearOnly = true;
    return patch;
}

double steradiansOf(const Tile& tile) {
    return tile.measurement->solidAngle.value_or(Estimate()).value;
}

} // namespace

bool isOpening(const MeasuredScene& measured, const Shape& shape) {
    const std::span<const std::size_t> solids = measured.parts().indicesOf(shape.id);
    return !solids.empty() && std::ranges::all_of(solids, [&](std::size_t solid) {
        return measured.space().solids()[solid].isOpening;
    });
}

bool mayOverlap(const Tile& one, const Tile& other) {
    const Cone& first = one.measurement->extent;
    const Cone& second = other.measurement->extent;
    return angleBetween(first.axis, second.axis) < first.halfAngle + second.halfAngle &&
           !(one.measurement->isExclusive && other.measurement->isExclusive);
}

std::vector<Patch> overlapPatches(const Tile& upper, std::span<const Tile> lower) {
    constexpr std::size_t mostArcs = 600;
    std::vector<Region> larger;
    std::vector<const Tile*> smaller;
    std::size_t arcs = arcCountOf(upper);
    for (const Tile& each : lower) {
        if (isTranslucent(each) && each.shape->colour != upper.shape->colour && mayOverlap(each, upper) &&
            isQuick(each) && isQuick(upper)) {
            steradiansOf(each) < steradiansOf(upper) ? smaller.push_back(&each)
                                                     : larger.push_back(each.measurement->region);
            arcs += arcCountOf(each);
        }
    }
    std::vector<Patch> patches;
    if (!isTranslucent(upper) || upper.cover != nullptr || arcs > mostArcs) {
        return patches;
    }
    if (!larger.empty()) {
        patches.push_back(
            sharedPatch(upper.measurement->region, unionOf(std::move(larger)), toQColor(upper.shape->colour)));
    }
    for (const Tile* each : smaller) {
        patches.push_back(
            sharedPatch(upper.measurement->region, each->measurement->region, toQColor(each->shape->colour)));
    }
    return patches;
}

} // namespace steradian::app
