#pragma once

#include "document/edit.h"

#include "scene/quantity.h"

namespace steradian::app {

/// The only numbers of a scene that edits may change, as in a lesson's step.
struct Confinement {
    struct FreeNumber {
        Quantity quantity;
        Range range;

        /// A longitude is taken on the side of the range.
        [[nodiscard]] double valueIn(const Scene& scene, AngleUnit angleUnit) const;
    };

    enum class Values {
        /// They are rounded to each range's step, as suits a drag.
        AtStops,
        Exact,
    };

    QList<FreeNumber> numbers;
    AngleUnit unit = AngleUnit::Degrees;

    /// Returns an edit that does to the free numbers what `change` would, within their ranges, and nothing else.
    /// With exact values, a change that leaves all of them alone is refused.
    [[nodiscard]] Edit confine(const Edit& change, Values values) const;

    /// Whether the free numbers alone can do most of what `change` does to this shape or observer.
    [[nodiscard]] bool canFollow(const Edit& change, const Scene& scene, const OwnerId& owner) const;
};

} // namespace steradian::app
