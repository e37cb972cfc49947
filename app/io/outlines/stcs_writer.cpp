#include "io/outlines/outline_writers.h"
#include "kinds/lonlat_box/lonlat_box.h"
#include "kinds/segment/segment.h"
#include "scene/sky_frames.h"

namespace steradian::app {
namespace {

struct StcsPhrase {
    QString word;
    /// What follows the frame, which only the outermost phrase names.
    QString rest;

    [[nodiscard]] QString text(const QString& frame = {}) const {
        return word + (frame.isEmpty() ? frame : u' ' + frame) + (rest.isEmpty() ? rest : u' ' + rest);
    }
};

StcsPhrase stcsOperation(const QString& word, const QList<StcsPhrase>& operands) {
    if (operands.size() == 1 && word != u"Not") {
        return operands.first();
    }
    QStringList texts;
    for (const StcsPhrase& operand : operands) {
        // Archives mean a hole by a Not in a Union, and readers have followed them.
        const bool isMistakable = word == u"Union" && operand.word == u"Not";
        texts << (isMistakable ? "Difference (AllSky " + operand.rest.sliced(1) : operand.text());
    }
    return {word, u'(' + texts.join(u' ') + u')'};
}

StcsPhrase stcsUnion(const QList<StcsPhrase>& operands) {
    return operands.isEmpty() ? stcsOperation("Not", {{"AllSky"}}) : stcsOperation("Union", operands);
}

/// A Difference has just two operands.
StcsPhrase stcsDifference(const StcsPhrase& first, const QList<StcsPhrase>& others) {
    if (others.isEmpty()) {
        return first;
    }
    return first.word == u"AllSky" ? stcsOperation("Not", {stcsUnion(others)})
                                   : stcsOperation("Difference", {first, stcsUnion(others)});
}

StcsPhrase stcsRing(const TracedRing& ring) {
    if (const auto* cone = std::get_if<Cone>(&ring)) {
        return cone->halfAngle >= halfTurn
                   ? StcsPhrase{"AllSky"}
                   : StcsPhrase{"Circle", skyPlaceText(cone->axis, u' ') + u' ' + degreesText(cone->halfAngle)};
    }
    // The inside is on the left for one who looks at the sky from within.
    const auto& vertices = std::get<std::vector<Direction>>(ring);
    QStringList places;
    std::for_each(vertices.rbegin(), vertices.rend(),
                  [&](const Direction& vertex) { places << skyPlaceText(vertex, u' '); });
    return {"Polygon", places.join(u' ')};
}

/// The lower limits come first, so a box across 0° is two.
StcsPhrase stcsInterval(const LonLatBox& box) {
    const auto between = [&](Angle west, Angle east) {
        const QStringList limits{degreesText(west), degreesText(box.south), degreesText(east),
                                 degreesText(box.north)};
        return StcsPhrase{"PositionInterval", limits.join(u' ')};
    };
    if (widthOf(box) == fullTurn) {
        return between(Angle(), fullTurn);
    }
    const Angle west = wrapped(box.west) < Angle() ? wrapped(box.west) + fullTurn : wrapped(box.west);
    const Angle east = west + widthOf(box);
    return tidyDegrees(east) <= 360 ? between(west, east)
                                    : stcsUnion({between(west, fullTurn), between(Angle(), east - fullTurn)});
}

/// Whether any of its edges is no great circle.
bool hasBentEdges(const Measurement& measurement) {
    return std::ranges::any_of(measurement.boundary, [](const Loop& loop) {
        return std::ranges::any_of(loop, [](const Arc& arc) { return arc.centre != Vec3{}; });
    });
}

StcsPhrase stcsPhraseOf(const Shape& shape, ShapeTracer& tracer);

StcsPhrase stcsCombination(const Shape& shape, Operation operation, ShapeTracer& tracer) {
    QList<StcsPhrase> operands;
    for (const Shape* operand : tracer.operandsOf(shape)) {
        operands << stcsPhraseOf(*operand, tracer);
    }
    switch (operation) {
    case Operation::Intersection:
        return stcsOperation("Intersection", operands);
    case Operation::Union:
        return stcsUnion(operands);
    case Operation::Difference:
        return stcsDifference(operands.first(), operands.sliced(1));
    case Operation::Complement:
        break;
    }
    return stcsDifference({"AllSky"}, operands);
}

StcsPhrase stcsPhraseOf(const Shape& shape, ShapeTracer& tracer) {
    const Measurement& measurement = tracer.measured().of(shape.id);
    // The overlap of polygons is a plain polygon, which every archive takes.
    if (const std::optional<Operation> operation = tracer.operationOf(shape);
        operation && (operation != Operation::Intersection || hasBentEdges(measurement))) {
        return stcsCombination(shape, *operation, tracer);
    }
    if (const auto* box = measurement.detailAs<MeasuredBox>();
        box != nullptr && !box->change.turns() && !measurement.boundary.empty()) {
        return stcsInterval(box->shape);
    }
    if (const auto* segment = measurement.detailAs<MeasuredSegment>(); segment != nullptr && segment->cut) {
        return stcsOperation("Intersection",
                             {stcsRing(segment->shape.cone), stcsRing(asPair(segment->shape).second)});
    }
    QList<StcsPhrase> parts;
    for (const TracedPart& part : tracer.partsOf(shape, TracedCircles::Kept, TracedHoles::Any)) {
        QList<StcsPhrase> holes;
        std::ranges::transform(part.holes, std::back_inserter(holes), stcsRing);
        parts << stcsDifference(stcsRing(part.outline), holes);
    }
    return stcsUnion(parts);
}

} // namespace

WrittenOutline writeStcs(ShapeTracer& tracer) {
    Warnings warnings;
    const SkyFrame frame = frameToWrite(tracer.measured().scene(), warnings);
    return {stcsPhraseOf(tracer.whole(), tracer).text(skyFrameKeys[static_cast<qsizetype>(frame)].toUpper()) +
                u'\n',
            warnings};
}

} // namespace steradian::app
