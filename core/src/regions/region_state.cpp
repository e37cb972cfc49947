#include "regions/region_state.h"

namespace steradian {

RegionState::RegionState(const RegionCircuit& circuit) : m_gates(circuit.gates), m_states(m_gates.size()) {
    for (std::size_t gate = 0; gate < m_gates.size(); ++gate) {
        if (std::holds_alternative<Combination>(m_gates[gate].node->content)) {
            m_states[gate].queued = true;
            m_unsettled.push(gate);
        }
    }
}

void RegionState::flip(std::size_t gate) {
    const bool inside = m_states[gate].inside = !m_states[gate].inside;
    for (const std::size_t output : m_gates[gate].outputs) {
        GateState& state = m_states[output];
        state.inputsHolding = inside ? state.inputsHolding + 1 : state.inputsHolding - 1;
        if (!std::exchange(state.queued, true)) {
            m_unsettled.push(output);
        }
    }
}

bool RegionState::isInside() {
    while (!m_unsettled.empty()) {
        const std::size_t gate = m_unsettled.top();
        m_unsettled.pop();
        GateState& state = m_states[gate];
        state.queued = false;
        const Combination::Rule rule = std::get<Combination>(m_gates[gate].node->content).rule;
        if (holds(rule, state.inputsHolding, m_gates[gate].inputs.size()) != state.inside) {
            flip(gate);
        }
    }
    return m_states.back().inside;
}

} // namespace steradian
