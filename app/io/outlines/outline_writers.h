#pragma once

#include "kinds/combination/combination.h"
#include "text/limits.h"

#include <steradian/tracing.h>

// A shape as the text of each format. The writers throw TooManyVertices and TooManyCrossings, and check nothing:
// `exportOutline` does that. Only STC-S can hold a shape that is empty.

namespace steradian::app {

struct WrittenOutline {
    QString text;
    Warnings warnings;
};

/// Traces the shape that is being written, or those that it is made from, within one tolerance and one limit.
class ShapeTracer {
public:
    /// With AsMade, a writer keeps the unions and differences that its format has, and so the circles in them.
    enum class Manner { AsMade, AsBoundary };

    /// The tolerance is relative. The scene must outlive this, and the shape must have a value.
    ShapeTracer(const MeasuredScene& measured, const ShapeId& id, double tolerance, Manner manner);

    [[nodiscard]] const MeasuredScene& measured() const { return m_measured; }
    [[nodiscard]] const Shape& whole() const { return m_whole; }

    /// Nothing unless the shape is a combination that may be written as one.
    [[nodiscard]] std::optional<Operation> operationOf(const Shape& shape) const;
    /// Those that are empty are left out.
    [[nodiscard]] std::vector<const Shape*> operandsOf(const Shape& shape);

    [[nodiscard]] std::vector<TracedPart> partsOf(const Shape& shape, TracedCircles circles, TracedHoles holes);
    [[nodiscard]] std::vector<MapPolygon> mapPolygons() const;

private:
    [[nodiscard]] TraceLimits limitsFor(const Shape& shape) const;
    void spend(std::size_t vertices);

    const MeasuredScene& m_measured;
    const Shape& m_whole;
    double m_tolerance;
    Manner m_manner;
    std::size_t m_spareVertices = limits::vertices;
};

/// Every digit of a number of degrees, with no exponent.
[[nodiscard]] QString degreesText(Angle angle);
/// The longitude, from 0° to 360°, and the latitude.
[[nodiscard]] QString skyPlaceText(const Direction& direction, QChar separator);

[[nodiscard]] WrittenOutline writeDs9(ShapeTracer& tracer);
[[nodiscard]] WrittenOutline writeStcs(ShapeTracer& tracer);
[[nodiscard]] WrittenOutline writeGeoJson(ShapeTracer& tracer);
[[nodiscard]] WrittenOutline writeOutlineTable(ShapeTracer& tracer);

/// The scene's frame, or else ICRS with a warning.
[[nodiscard]] SkyFrame frameToWrite(const Scene& scene, Warnings& warnings);

} // namespace steradian::app
