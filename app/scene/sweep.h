#pragma once

#include "scene/quantity.h"

namespace steradian::app {

/// Equal steps of one quantity, with both ends.
struct Sweep {
    Quantity quantity;
    double from = 0;
    double to = 1;
    qsizetype count = 2;
    AngleUnit unit = AngleUnit::Degrees;

    /// Throws a Problem unless an axis can be drawn between the ends.
    void requireFitEnds() const;

    [[nodiscard]] double valueAt(qsizetype step) const;

    /// Rounds a value to the quantity's step, if it has one.
    [[nodiscard]] double stationNear(const Scene& scene, double value) const;

    friend bool operator==(const Sweep&, const Sweep&) = default;
};

struct QuantityValue {
    Quantity quantity;
    double value = 0;
};

/// Sets several quantities at once, drops their expressions and resolves the scene, which need be valid only with
/// all of them. Throws a Problem if it is not, or if one of them takes another back.
void setValuesAndResolve(Scene& scene, const QList<QuantityValue>& values, AngleUnit unit);

/// A curve for each of some values of a second quantity.
struct PlotFamily {
    Quantity quantity;
    /// Angles are in the unit of the plot's sweep.
    QList<double> values;

    /// Throws a Problem unless there are from one to `PlotSpec::mostShapes` values, which all differ.
    void requireFitValues() const;

    friend bool operator==(const PlotFamily&, const PlotFamily&) = default;
};

struct PlotAxis {
    bool isLogarithmic = false;
    /// Plain text. If it is empty, the axis is named after what it shows.
    QString title;

    friend bool operator==(const PlotAxis&, const PlotAxis&) = default;
};

/// The values of one or more shapes against one quantity.
struct PlotSpec {
    ShapeId shape;
    Sweep sweep;
    /// How many random points each Monte Carlo check along the curve takes. With 0 there are no checks.
    qint64 monteCarloPoints = 0;
    /// In a plot of two cones against α, this adds a view of the differences from the linear approximation.
    bool showsDifferences = false;
    /// If true, values are shown as shares of the whole, such as Ω/4π, whatever the unit elsewhere.
    bool isNormalised = false;
    /// It follows the measure of the view.
    Measure measure = Measure::SolidAngle;
    /// Each has a curve of its own, after that of `shape`. They need not depend on the quantity.
    QList<ShapeId> otherShapes;
    PlotAxis xAxis;
    PlotAxis yAxis;
    std::optional<PlotFamily> family;

    /// More curves than this could not be told apart by their dashes.
    static constexpr qsizetype mostShapes = 8;

    [[nodiscard]] QList<ShapeId> shapes() const { return QList{shape} + otherShapes; }

    /// One of `count` values that are evenly spaced along the x axis, with both ends.
    [[nodiscard]] double valueOnAxis(qsizetype step, qsizetype count) const;
    /// How far along the x axis a value is, from 0 to 1.
    [[nodiscard]] double shareOfAxis(double value) const;

    /// Whether the scene has its shape, and that still depends on its quantity.
    [[nodiscard]] bool fits(const Scene& scene) const;

    friend bool operator==(const PlotSpec&, const PlotSpec&) = default;
};

} // namespace steradian::app
