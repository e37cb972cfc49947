#pragma once

#include "regions/region_node.h"

#include <queue>
#include <utility>

namespace steradian {

/// Which nodes of a region hold a moving point. It starts outside every leaf, and a change costs only the gates
/// that it reaches, so a union of many scattered shapes is as cheap to ask as one of few.
class RegionState {
public:
    explicit RegionState(const RegionCircuit& circuit);

    void setLeaf(std::size_t gate, bool inside) {
        if (m_states[gate].inside != inside) {
            flip(gate);
        }
    }

    [[nodiscard]] bool isInside();

private:
    struct GateState {
        bool inside = false;
        bool queued = false;
        std::size_t inputsHolding = 0;
    };

    void flip(std::size_t gate);

    const std::vector<RegionCircuit::Gate>& m_gates;
    std::vector<GateState> m_states;
    /// Lowest first, so that each gate is settled once, after all of its inputs.
    std::priority_queue<std::size_t, std::vector<std::size_t>, std::greater<>> m_unsettled;
};

} // namespace steradian
