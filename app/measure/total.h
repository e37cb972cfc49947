#pragma once

#include "measure/snapshot.h"

namespace steradian::app {

/// The value of all parts of several shapes together. A part that they share counts once, and so does a direction
/// in which one part is seen through another.
class Total {
public:
    /// Returns nothing unless there are two or more shapes, and all are solids or assemblies.
    [[nodiscard]] static std::optional<Total> of(const MeasuredScene& measured, const QList<ShapeId>& shapes);

    [[nodiscard]] std::size_t solidCount() const { return m_solids.size(); }
    /// False if `value` must average over the source afresh, which can be slow and can throw Stopped.
    [[nodiscard]] bool isQuick() const { return m_measured.source() == nullptr || !m_terms.isEmpty(); }
    /// The value from the point observer, or the mean. Nothing if none of the source is left to average over.
    [[nodiscard]] std::optional<Estimate> value(Measure measure) const;

    /// Whether the two are of the same solids, and from the same point or source.
    [[nodiscard]] bool operator==(const Total& other) const;

private:
    Total(const MeasuredScene& measured, const QList<ShapeId>& shapes);

    [[nodiscard]] std::optional<Estimate> sumOfTerms(Measure measure) const;
    [[nodiscard]] SeenValues seenIn(const Sight& sight) const;

    MeasuredScene m_measured;
    std::vector<std::size_t> m_solids;
    bool m_isOpaque = false;
    /// Shapes whose own values add up to it. It is empty if there are none such.
    QList<ShapeId> m_terms;
};

/// Such as "Total of 12 solids".
[[nodiscard]] QString titleOf(const Total& total);

/// Returns a line of text with the total of the selected shapes, or nothing if they have none.
[[nodiscard]] QString totalAsText(const Snapshot& snapshot);

} // namespace steradian::app
