#include "regions/exposed_spans.h"

#include <steradian/stop.h>

#include <numeric>

namespace steradian {
namespace {

using ArcSpans = std::vector<ArcSpan>;
using Interval = std::pair<double, double>;

/// Adds the parts of a span that are too near the other's circle to be plainly on one side. They err wide.
void addDoubtful(std::vector<Interval>& doubtful, const ArcSpan& span, const LeafArc& own, const LeafArc& other) {
    const double margin = plainMargin + 3 * (own.sagitta + other.sagitta);
    const double width = margin * (other.size.sin + margin) + 4 * resolution;
    const Vec3& axis = other.axis.vector();
    const double spread = dot({std::abs(axis.x), std::abs(axis.y), std::abs(axis.z)}, span.box.high - span.box.low);
    if (std::abs(dot(axis, span.box.high + span.box.low) - 2 * other.size.cos) > spread + 2 * width ||
        own.staysClearOf(other, 2 * margin) || other.staysClearOf(own, 2 * margin)) {
        return;
    }
    // Along the arc, p·axis is a sinusoid about p·centre.
    const double cosine = dot(own.arc.radial, axis);
    const double sine = dot(own.arc.tangent, axis);
    const double amplitude = std::sqrt(cosine * cosine + sine * sine);
    const double level = other.size.cos - dot(own.arc.centre, axis);
    if (std::abs(level) - width > amplitude) {
        return;
    }
    constexpr double rounding = 1e-14;
    const double peak = std::atan2(sine, cosine);
    const double near = (level + width >= amplitude ? 0 : std::acos((level + width) / amplitude)) - rounding;
    const double far = (level - width <= -amplitude ? pi : std::acos((level - width) / amplitude)) + rounding;
    for (const double centre : {peak, peak + 2 * pi}) {
        for (const Interval& interval :
             {Interval(centre - far, centre - near), Interval(centre + near, centre + far)}) {
            if (interval.second >= span.from && interval.first <= span.to) {
                doubtful.push_back(interval);
            }
        }
    }
}

void sortAndMerge(ArcSpans& spans) {
    const auto precedes = [](const ArcSpan& a, const ArcSpan& b) {
        return std::tie(a.arc, a.from) < std::tie(b.arc, b.from);
    };
    if (!std::is_sorted(spans.begin(), spans.end(), precedes)) {
        std::sort(spans.begin(), spans.end(), precedes);
    }
    std::size_t kept = 0;
    for (const ArcSpan& span : spans) {
        if (kept > 0 && spans[kept - 1].arc == span.arc && span.from <= spans[kept - 1].to) {
            ArcSpan& last = spans[kept - 1];
            last = {span.arc, last.from, std::max(last.to, span.to), last.box.joined(span.box)};
        } else {
            spans[kept++] = span;
        }
    }
    spans.resize(kept);
}

/// Works up from the leaves. A gate's spans are those of its inputs, less what their siblings bury.
class Burial {
public:
    Burial(const RegionCircuit& circuit, const RegionLeaves& leaves)
        : m_circuit(circuit), m_leaves(leaves), m_spans(circuit.gates().size()) {}

    ArcSpans spansOfRoot() {
        for (std::size_t gate = 0; gate <= m_circuit.root(); ++gate) {
            if (!m_circuit.gates()[gate].isLeaf) {
                m_spans[gate] = spansOf(m_circuit.gates()[gate]);
            }
        }
        return m_circuit.gates().back().isLeaf ? wholeArcsOf(m_circuit.root()) : std::move(m_spans.back());
    }

private:
    /// A combination with more buries nothing, and among few siblings a longer boundary is not worth burying.
    static constexpr std::size_t fewSpans = 64;
    static constexpr std::size_t fewInputs = 4;
    static constexpr std::size_t spansSearchedTogether = 16;

    [[nodiscard]] ArcSpans wholeArcsOf(std::size_t gate) const {
        const Leaf& leaf = m_leaves.leafAt(gate);
        ArcSpans spans;
        spans.reserve(leaf.arcCount);
        for (std::size_t index = leaf.firstArc; index < leaf.firstArc + leaf.arcCount; ++index) {
            const LeafArc& arc = m_leaves.arcs()[index];
            spans.push_back({index, 0, arc.arc.sweep, arc.boxOf(0, arc.arc.sweep)});
        }
        return spans;
    }

    ArcSpans spansOf(const RegionCircuit::Gate& gate) {
        ArcSpans exposed;
        for (const std::size_t input : gate.inputs) {
            const ArcSpans whole = m_circuit.gates()[input].isLeaf ? wholeArcsOf(input) : ArcSpans();
            const std::span spans = whole.empty() ? m_spans[input] : whole;
            if (gate.inputs.size() <= fewInputs && spans.size() > fewSpans) {
                exposed.insert(exposed.end(), spans.begin(), spans.end());
                continue;
            }
            for (std::size_t first = 0; first < spans.size(); first += spansSearchedTogether) {
                addExposed(exposed, spans.subspan(first, std::min(spansSearchedTogether, spans.size() - first)),
                           gate, input);
            }
        }
        for (const std::size_t input : gate.inputs) {
            if (!m_circuit.gates()[input].isShared) {
                m_spans[input] = ArcSpans();
            }
        }
        sortAndMerge(exposed);
        return exposed;
    }

    void addExposed(ArcSpans& exposed, std::span<const ArcSpan> spans, const RegionCircuit::Gate& gate,
                    std::size_t input) {
        m_left.assign(spans.begin(), spans.end());
        Box box = boxOf(m_left);
        gate.index.search(box, [&](std::size_t sibling) {
            throwIfStopped();
            if (sibling != input && m_spans[sibling].size() <= fewSpans) {
                m_kept.clear();
                for (const ArcSpan& span : m_left) {
                    keepExposed(span, sibling, gate.decisive);
                }
                m_left.swap(m_kept);
                box = boxOf(m_left);
            }
            return m_left.empty();
        });
        exposed.insert(exposed.end(), m_left.begin(), m_left.end());
    }

    void findDoubtful(const ArcSpan& span, std::size_t sibling) {
        const LeafArc& own = m_leaves.arcs()[span.arc];
        const auto add = [&](std::size_t other) { addDoubtful(m_doubtful, span, own, m_leaves.arcs()[other]); };
        m_doubtful.clear();
        if (m_circuit.gates()[sibling].isLeaf) {
            m_leaves.forArcsNear(m_leaves.leafAt(sibling), own, add);
        }
        for (const ArcSpan& other : m_spans[sibling]) {
            if (other.box.meets(span.box)) {
                add(other.arc);
            }
        }
        std::sort(m_doubtful.begin(), m_doubtful.end());
    }

    /// Between its doubtful parts a span stays on one side of the sibling's boundary, so one point tells which.
    void keepExposed(const ArcSpan& span, std::size_t sibling, bool decisive) {
        if (const RegionCircuit::Gate& gate = m_circuit.gates()[sibling]; !gate.reach.meets(span.box)) {
            if (gate.beyond != decisive) {
                m_kept.push_back(span);
            }
            return;
        }
        findDoubtful(span, sibling);
        m_doubtful.emplace_back(span.to, span.to);
        const LeafArc& arc = m_leaves.arcs()[span.arc];
        double keptFrom = span.from;
        double plainFrom = span.from;
        const auto keepUpTo = [&](double to) {
            if (to > keptFrom) {
                const bool isWhole = keptFrom == span.from && to == span.to;
                m_kept.push_back({span.arc, keptFrom, to, isWhole ? span.box : arc.boxOf(keptFrom, to)});
            }
        };
        for (const auto& [from, to] : m_doubtful) {
            if (from > plainFrom && holds(sibling, arc.at((plainFrom + from) / 2)) == decisive) {
                keepUpTo(plainFrom);
                keptFrom = from;
            }
            plainFrom = std::max(plainFrom, to);
        }
        keepUpTo(span.to);
    }

    [[nodiscard]] bool holds(std::size_t gate, const Vec3& point) const {
        return m_circuit.sidesAt(gate, point, [&](std::size_t leaf) {
            const bool inside = m_leaves.leafAt(leaf).contains(point);
            return sidesOf(inside, inside);
        }) == Sides::Both;
    }

    const RegionCircuit& m_circuit;
    const RegionLeaves& m_leaves;
    /// Of each combination, until its gate has used them.
    std::vector<ArcSpans> m_spans;
    // Kept from span to span, to save allocating them.
    ArcSpans m_left;
    ArcSpans m_kept;
    std::vector<Interval> m_doubtful;
};

} // namespace

ExposedSpans::ExposedSpans(const RegionCircuit& circuit, const RegionLeaves& leaves)
    : m_spans(Burial(circuit, leaves).spansOfRoot()), m_starts(leaves.arcs().size() + 1) {
    for (const ArcSpan& span : m_spans) {
        ++m_starts[span.arc + 1];
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
}

bool ExposedSpans::covers(std::size_t arc, double from, double to) const {
    const std::span<const ArcSpan> spans = of(arc);
    const auto span =
        std::partition_point(spans.begin(), spans.end(), [&](const ArcSpan& each) { return each.to < to; });
    return span != spans.end() && span->from <= from;
}

Box boxOf(std::span<const ArcSpan> spans) {
    return std::accumulate(spans.begin(), spans.end(), Box::nothing(),
                           [](const Box& box, const ArcSpan& span) { return box.joined(span.box); });
}

} // namespace steradian
