#pragma once

#include "regions/region_circuit.h"

namespace steradian {

/// Tells which points lie between the chords of a circuit's loops and the edges that those chords stand for.
class TrueEdges {
public:
    /// The circuit must outlive this.
    explicit TrueEdges(const RegionCircuit& circuit);

    /// Whether the true edges of the gate's loop have the point on the other side than its chords do.
    [[nodiscard]] bool overrule(std::size_t gate, const Vec3& point) const;

private:
    const RegionCircuit& m_circuit;
    /// The greatest of each gate's chords.
    std::vector<double> m_sagittas;
};

} // namespace steradian
