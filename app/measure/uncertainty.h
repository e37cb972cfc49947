#pragma once

#include "measure/measurement.h"

namespace steradian::app {

/// How uncertain one shape's value is through the scene's variables, to first order and with all of them
/// independent. This is no error bound: that is of the arithmetic, for variables that are exact.
struct Uncertainty {
    struct Contribution {
        QString variable;
        /// The size of the value's slope against the variable, times the variable's uncertainty. It is absent if
        /// the value has no slope there.
        std::optional<double> amount;
    };

    ShapeId shape;
    /// The root of the sum of their squares. It is absent if any of them is, or if the shape has no value.
    std::optional<double> total;
    /// There is one for each uncertain variable, with the largest first.
    QList<Contribution> contributions;
    Warnings warnings;
};

[[nodiscard]] bool hasUncertainVariables(const Scene& scene);

/// Far from the origin, a solid that is moved comes to rest on rounded coordinates, so its value goes in small
/// steps. These count as error wherever values are compared, or they would pass for corners and further solutions.
class PlacingError {
public:
    explicit PlacingError(const MeasuredScene& measured);

    [[nodiscard]] std::optional<Estimate> addedTo(std::optional<Estimate> value) const;

private:
    double m_share = 0;
};

/// A quantity that keeps its value whatever the variables do.
struct HeldQuantity {
    QuantityValue kept;
    AngleUnit unit = AngleUnit::Degrees;
};

/// Finds the uncertainty of each of the shapes, in the measure, or returns none if no variable is uncertain. It
/// measures the scene about ten times for each variable, and can run on any thread.
[[nodiscard]] QList<Uncertainty> uncertaintiesOf(const MeasuredScene& measured, const QList<ShapeId>& shapes,
                                                 Measure measure, const std::optional<HeldQuantity>& held = {});

} // namespace steradian::app
