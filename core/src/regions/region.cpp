#include "regions/region_node.h"

#include <algorithm>
#include <bit>

namespace steradian {
namespace {

Region regionOfCone(const Cone& cone, const std::string& label) {
    if (cone.halfAngle > quarterTurn) {
        return complement(regionOfCone(complement(cone), label));
    }
    return cone.halfAngle > Angle() ? regionOf(CapLeaf(cone), label) : unionOf({});
}

std::size_t mixedWith(std::size_t hash, std::size_t more) {
    return (std::rotl(hash, 23) ^ more) * 0x9E3779B97F4A7C15U;
}

std::size_t mixedWith(std::size_t hash, const Vec3& point) {
    for (const double coordinate : {point.x, point.y, point.z}) {
        hash = mixedWith(hash, std::bit_cast<std::uint64_t>(coordinate));
    }
    return hash;
}

} // namespace

RegionNode::RegionNode(Content made, std::string named) : content(std::move(made)), label(std::move(named)) {
    if (const auto* cap = std::get_if<CapLeaf>(&content)) {
        fingerprint = mixedWith(std::bit_cast<std::uint64_t>(cap->chordSquared), cap->cone.axis.vector());
    } else if (const auto* loop = std::get_if<LoopLeaf>(&content)) {
        for (const Direction& vertex : loop->polygon.vertices()) {
            fingerprint = mixedWith(fingerprint, vertex.vector());
        }
    } else if (const auto* seen = std::get_if<SeenLeaf>(&content)) {
        fingerprint = mixedWith(0, seen->solid);
        hasSolids = true;
        onlySight = seen->sight.get();
    } else {
        const std::vector<Region>& operands = std::get<Combination>(content).operands;
        onlySight = operands.empty() ? nullptr : operands.front().node().onlySight;
        for (const Region& operand : operands) {
            hasSolids = hasSolids || operand.node().hasSolids;
            onlySight = onlySight == operand.node().onlySight ? onlySight : nullptr;
            fingerprint = mixedWith(fingerprint, operand.node().fingerprint);
            height = std::max(height, operand.node().height + 1);
        }
    }
}

bool areTwins(const RegionNode& one, const RegionNode& other) {
    constexpr std::size_t highestCompared = 3; // Shared operands would make the comparison exponential.
    if (&one == &other || one.fingerprint != other.fingerprint || one.content.index() != other.content.index() ||
        one.height > highestCompared) {
        return &one == &other;
    }
    if (const auto* cap = std::get_if<CapLeaf>(&one.content)) {
        const Cone& cone = std::get<CapLeaf>(other.content).cone;
        return cap->cone.axis == cone.axis && cap->cone.halfAngle == cone.halfAngle;
    }
    if (const auto* loop = std::get_if<LoopLeaf>(&one.content)) {
        const auto& second = std::get<LoopLeaf>(other.content);
        return !loop->hasChords() && !second.hasChords() && loop->crossesItself == second.crossesItself &&
               loop->polygon.insideIsLeft() == second.polygon.insideIsLeft() &&
               loop->polygon.vertices() == second.polygon.vertices();
    }
    if (const auto* seen = std::get_if<SeenLeaf>(&one.content)) {
        return one.onlySight == other.onlySight && seen->solid == std::get<SeenLeaf>(other.content).solid;
    }
    const auto& first = std::get<Combination>(one.content);
    const auto& second = std::get<Combination>(other.content);
    return first.rule == second.rule &&
           std::equal(first.operands.begin(), first.operands.end(), second.operands.begin(), second.operands.end(),
                      [](const Region& a, const Region& b) { return areTwins(a.node(), b.node()); });
}

Region regionOf(RegionNode::Content content, const std::string& label) {
    return Region(std::make_shared<const RegionNode>(std::move(content), label));
}

Region::Region(const Cone& cone, const std::string& label) : Region(regionOfCone(cone, label)) {}

Region::Region(const Segment& segment, const std::string& label)
    : Region(intersectionOf({Region(segment.cone, label), Region(asPair(segment).second, label)})) {}

Region::Region(const Polygon& polygon, const std::string& label) : Region(regionOf(LoopLeaf{polygon}, label)) {}

Region::Region(const Curve& curve, const std::string& label)
    : Region(regionOf(LoopLeaf{curve.outline(), curve}, label)) {}

Region intersectionOf(std::vector<Region> regions) {
    return regionOf(Combination{Combination::Rule::All, std::move(regions)});
}

Region unionOf(std::vector<Region> regions) {
    return regionOf(Combination{Combination::Rule::Any, std::move(regions)});
}

Region complement(const Region& region) {
    return regionOf(Combination{Combination::Rule::None, {region}});
}

Region differenceOf(const Region& first, std::vector<Region> others) {
    return intersectionOf({first, regionOf(Combination{Combination::Rule::None, std::move(others)})});
}

bool contains(const Region& region, const Direction& direction) {
    return region.node().circuit().contains(direction.vector());
}

} // namespace steradian
