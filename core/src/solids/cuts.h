#pragma once

#include "solids/placed_solid.h"
#include "solids/wall_cuts.h"

namespace steradian {

/// A curve in the frame of one solid.
struct CutArc {
    ConicArc arc;
    /// How far the two surfaces may be from where they were taken to be.
    double error;
    /// The sine of the angle between them. A shallow cut slides far when one of them moves.
    double sine;
    std::uint32_t solid;
};

/// Where two solids meet. Which of them is seen can change there, wherever the observer is. It may have more curves
/// than it needs, since those change no value.
struct SolidCut {
    std::array<std::uint32_t, 2> solids;
    std::vector<CutArc> arcs;
    /// Each is in the frame of the solid whose index comes with it.
    std::vector<std::pair<WallCut, std::uint32_t>> wallCuts;
    /// For each solid, the edges of its mesh that lie in a surface of the other.
    std::array<std::vector<std::uint32_t>, 2> contactEdges;
    /// Pairs of their flat faces that coincide only within the rounding, sorted.
    std::vector<std::array<std::uint32_t, 2>> overlays;
    /// Their round surfaces cross, so those do not coincide anywhere, however close they come.
    bool roundsCross = false;

    [[nodiscard]] bool isEmpty() const {
        return arcs.empty() && wallCuts.empty() && overlays.empty() && contactEdges[0].empty() &&
               contactEdges[1].empty();
    }
};

[[nodiscard]] SolidCut cutBetween(std::span<const PlacedSolid> placed, Rounding rounding, std::uint32_t one,
                                  std::uint32_t other);

/// Where a mesh cuts, touches or covers itself, other than along the edges that its triangles share. The face and
/// the side that is seen can change there. Its overlays are all triangles that coincide, each pair in both orders,
/// and its first list of contact edges has their edges. It is empty for any other form.
[[nodiscard]] SolidCut cutWithin(std::span<const PlacedSolid> placed, Rounding rounding, std::uint32_t solid);

} // namespace steradian
