#include "measure/horizon_report.h"

#include "measure/source_report.h"
#include "scene/kind.h"
#include "text/spaces.h"

namespace steradian::app {
namespace {

/// The share of the shape's value that lies in the hemisphere about `pole`.
Estimate shareInHemisphere(const MeasuredScene& measured, const ShapeId& id, Measure measure,
                           const Direction& pole) {
    const Measurement& shape = measured.of(id);
    const Estimate whole = measured.pointValueOf(id, measure).value_or(Estimate());
    const Direction& normal = measured.sight().observer().normal;
    if (whole.value <= whole.error || (isProjected(measure) && normal == -pole) ||
        angleBetween(shape.extent.axis, pole) > quarterTurn + shape.extent.halfAngle) {
        return {};
    }
    const HemisphereValues values = valuesInHemisphere(
        shape.boundary, shape.solidAngle.value_or(Estimate()),
        [&](const Direction& direction) { return shape.contains(direction); }, pole, normal);
    const Estimate part = inMeasure(isProjected(measure) ? values.projectedSolidAngle : values.solidAngle, measure);
    // The outline of a round solid is a little off, as it is made of arcs of circles.
    constexpr double errorOfOutline = 1e-5;
    return {std::min(1.0, part.value / whole.value), errorOfOutline + (part.error + whole.error) / whole.value};
}

} // namespace

QString belowHorizonSentence(const MeasuredScene& measured, const Shape& shape, Measure measure) {
    constexpr double leastShare = 0.1;
    const bool isSky = measured.parts().indicesOf(shape.id).empty();
    if (!shape.kind().traits().isSeen || measured.source() != nullptr || !(isSky || isProjected(measure))) {
        return {};
    }
    const Estimate share =
        isSky ? shareInHemisphere(measured, shape.id, measure, -northPole())
              : shareInHemisphere(measured, shape.id, Measure::SolidAngle, -measured.sight().observer().normal);
    if (share.value - share.error < leastShare) {
        return {};
    }
    const QString amount = share.value + share.error >= 1 ? Text::tr("All") : unbroken(shareText(share));
    return (isSky ? Text::tr("%1 of this comes from below the horizon, where no ground hides the sky.")
                  : Text::tr("%1 of it lies below the horizon, behind the normal, and does not count."))
        .arg(amount);
}

} // namespace steradian::app
