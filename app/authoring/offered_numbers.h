#pragma once

#include "measure/measurement.h"

namespace steradian::app {

/// A number of a scene, in the words of the window and in those of a lesson's file.
struct OfferedNumber {
    QString label;
    QString expression;
    QString unit;
    /// From where or to where it measures, if its label leaves that open.
    QString hint;
};

enum class NumberUse {
    /// Any number that can be shown.
    Value,
    /// Only those that a student could set.
    Control,
};

/// Returns the numbers of a shape or of the observer.
[[nodiscard]] QList<OfferedNumber> offeredNumbers(const MeasuredScene& measured, const FieldOwner& owner,
                                                  NumberUse use, AngleUnit unit);
[[nodiscard]] QList<OfferedNumber> offeredVariables(const Scene& scene, NumberUse use, AngleUnit unit);

/// Returns the shape whose share of the sphere the expression is, as it is offered, and otherwise null.
[[nodiscard]] const Shape* shapeOfShare(const QString& expression, const Scene& scene);

/// Returns a name such as "Coin: Solid angle Ω". A formula is its own name.
[[nodiscard]] QString nameOfNumber(const QString& expression, const MeasuredScene& measured, AngleUnit unit);

} // namespace steradian::app
