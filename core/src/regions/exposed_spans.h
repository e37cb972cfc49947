#pragma once

#include "regions/region_leaves.h"

namespace steradian {

/// A part of a leaf's arc, between two parameters.
struct ArcSpan {
    std::size_t arc;
    double from;
    double to;
    Box box;
};

/// The parts of the arcs that may bound a region. The rest is buried: there, on every way from its leaf up to the
/// region, another operand plainly decides, as a neighbour does that covers it in a union.
///
/// Only what is beyond doubt is buried, so this decides nothing about boundaries that touch or coincide. It just
/// leaves the careful work about as much to do as the result has boundary.
class ExposedSpans {
public:
    ExposedSpans(const RegionCircuit& circuit, const RegionLeaves& leaves);

    /// In order, and apart.
    [[nodiscard]] std::span<const ArcSpan> of(std::size_t arc) const { return of(arc, 1); }
    [[nodiscard]] std::span<const ArcSpan> of(const Leaf& leaf) const { return of(leaf.firstArc, leaf.arcCount); }

    /// Whether one span has both parameters.
    [[nodiscard]] bool covers(std::size_t arc, double from, double to) const;

private:
    [[nodiscard]] std::span<const ArcSpan> of(std::size_t firstArc, std::size_t count) const {
        return {m_spans.data() + m_starts[firstArc], m_spans.data() + m_starts[firstArc + count]};
    }

    std::vector<ArcSpan> m_spans;
    std::vector<std::size_t> m_starts;
};

[[nodiscard]] Box boxOf(std::span<const ArcSpan> spans);

} // namespace steradian
