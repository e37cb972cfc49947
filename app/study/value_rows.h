#pragma once

#include "measure/measurement.h"
#include "text/warning.h"

#include <functional>
#include <set>

namespace steradian::app {

/// The values of some shapes. A shape that has no value has an empty place.
using ShapeValues = std::vector<std::optional<Estimate>>;

/// The value of each shape of a scene, in a row for each observer or each step of a sweep.
struct ValueRows {
    /// The index of the first of these rows among all that were asked for.
    qsizetype first = 0;
    qsizetype count = 0;
    /// The rows follow each other, and each has the shapes in the order of the scene.
    ShapeValues values;
    /// Each is given once, and names the first row that has it.
    Warnings warnings;

    /// The index counts from `first`.
    [[nodiscard]] std::span<const std::optional<Estimate>> row(qsizetype index) const;
    void append(const ValueRows& next);
};

/// Lets through the first warning with each code, for each shape and for the source.
class FirstWarnings {
public:
    [[nodiscard]] Warnings among(const Warnings& warnings);

private:
    std::set<std::pair<WarningCode, ShapeId>> m_given;
};

/// Receives the rows in order, some at a time, on the thread that asked for them.
using RowsReceiver = std::function<void(const ValueRows&)>;

[[nodiscard]] QList<ShapeId> idsOfShapes(const Scene& scene);
[[nodiscard]] ShapeValues valuesOfShapes(const MeasuredScene& measured, const QList<ShapeId>& ids, Measure measure);
/// Each of these names its shape.
[[nodiscard]] Warnings warningsOfShapes(const MeasuredScene& measured);
/// The same for the means that miss the tolerance in some of the measures.
[[nodiscard]] Warnings warningsOfMeans(const MeasuredScene& measured, const QList<Measure>& measures);

} // namespace steradian::app
