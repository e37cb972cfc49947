#include "measure/source_report.h"

#include "measure/source_means.h"
#include "text/number_text.h"

namespace steradian::app {

Estimate shareLeftOut(const Source& source, Measure measure) {
    const SourceSize& size = source.size();
    const Estimate& counted = isProjected(measure) ? size.counted : size.countedOrTouching;
    const double share = std::clamp(1 - counted.value / size.whole.value, 0.0, 1.0);
    const double error = (counted.error + size.whole.error) / size.whole.value;
    return {size.leftOutBy.empty() || share <= std::min(error, 1e-12) ? 0 : share, error};
}

QString shareText(const Estimate& share) {
    return estimateText({100 * share.value, 100 * share.error}, 3) + Text::tr(" %");
}

QString sizeText(const Estimate& size, int dimension, LengthUnit unit, int digits) {
    return estimateText(size, digits) + u' ' + symbolOf(unit) +
           (dimension > 1 ? superscript(dimension) : QString());
}

QString leftOutSentence(const MeasuredScene& measured, Measure measure) {
    const Source* source = measured.source();
    const Estimate share = source != nullptr ? shareLeftOut(*source, measure) : Estimate();
    return share.value == 0 ? QString() : Text::tr("%1 of the source is left out.").arg(shareText(share));
}

Warnings warningsOfSource(const MeasuredScene& measured) {
    const Source* source = measured.source();
    const Estimate share = source != nullptr ? shareLeftOut(*source, Measure::Projected) : Estimate();
    if (source == nullptr || share.value - share.error <= 0.5) {
        return {};
    }
    const std::size_t solid = source->size().leftOutBy.front().solid;
    const bool mostlyTouches = shareLeftOut(*source, Measure::SolidAngle).value <= 0.5;
    const QString finding =
        mostlyTouches
            ? Text::tr("%1 of the source lies against %2. It counts in the solid angle, but is left out of "
                       "the projected measures.")
            : Text::tr("%1 of the source is left out, as %2 covers it.");
    const QString advice =
        Text::tr("If that is not meant, flip %1 or the source: choose another Side in its form, or "
                 "give it \"side\": \"back\" in the file.");
    return {Warning{WarningCode::SourceLeftOut,
                    finding.arg(shareText(share), inQuotes(measured.nameOfSolid(solid))) + u' ' +
                        advice.arg(inQuotes(measured.shapeOfSolid(solid).name)),
                    {{"share", share.value}, {"solid", measured.parts().keyOf(solid).id()}}}};
}

Warnings warningsOfMean(const MeasuredScene& measured, const ShapeId& id, const QList<Measure>& measures) {
    const SourceMeans* means = measured.means();
    Warnings warnings;
    for (const Measure measure : measures) {
        if (means == nullptr || isCoarse(measured, measure)) {
            continue;
        }
        const ShapeMean& mean = means->find(measured, measure)[measured.scene().indexOf(id)];
        if (mean.value && !mean.isWithinTolerance) {
            const double error = inMeasure(*mean.value, measure).error;
            warnings << Warning{
                WarningCode::ToleranceNotReached,
                Text::tr("The mean of %1 did not reach the tolerance. Its error is estimated at %2.")
                    .arg(traitsOf(measure).symbol,
                         QString::number(error, 'g', 2) +
                             (hasUnit(measure) ? unitSuffix(SolidAngleUnit::Steradians) : QString())),
                {{"measure", measureKeys[static_cast<qsizetype>(measure)]}, {"errorBound", error}}};
        }
    }
    return warnings;
}

} // namespace steradian::app
