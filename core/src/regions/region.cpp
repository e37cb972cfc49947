#include "regions/region_node.h"

#include <algorithm>
#include <unordered_map>

namespace steradian {
namespace {

Region regionOfCone(const Cone& cone, const std::string& label) {
    if (cone.halfAngle > quarterTurn) {
        return complement(regionOfCone(complement(cone), label));
    }
    return cone.halfAngle > Angle() ? regionOf(CapLeaf(cone), label) : unionOf({});
}

} // namespace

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

RegionCircuit::RegionCircuit(const RegionNode& root) {
    std::unordered_map<const RegionNode*, std::size_t> indices;
    const auto add = [&](const auto& self, const RegionNode& node) -> std::size_t {
        if (const auto known = indices.find(&node); known != indices.end()) {
            return known->second;
        }
        Gate gate{&node};
        if (const auto* combination = std::get_if<Combination>(&node.content)) {
            for (const Region& operand : combination->operands) {
                gate.inputs.push_back(self(self, operand.node()));
            }
        }
        for (const std::size_t input : gate.inputs) {
            gates[input].outputs.push_back(gates.size());
        }
        gates.push_back(std::move(gate));
        return indices[&node] = gates.size() - 1;
    };
    add(add, root);
}

bool contains(const Region& region, const Direction& direction) {
    std::vector<bool> inside;
    for (const RegionCircuit::Gate& gate : region.node().circuit().gates) {
        if (const auto* combination = std::get_if<Combination>(&gate.node->content)) {
            const auto holding = std::count_if(gate.inputs.begin(), gate.inputs.end(),
                                               [&](std::size_t input) { return inside[input]; });
            inside.push_back(holds(combination->rule, static_cast<std::size_t>(holding), gate.inputs.size()));
        } else if (const auto* cap = std::get_if<CapLeaf>(&gate.node->content)) {
            inside.push_back(cap->contains(direction.vector()));
        } else {
            inside.push_back(gate.node->locator().contains(direction.vector()));
        }
    }
    return inside.back();
}

} // namespace steradian
