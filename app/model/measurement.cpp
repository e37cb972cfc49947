#include "model/measurement.h"

#include "model/curve_formula.h"
#include "model/validation.h"
#include "text/number_text.h"
#include "text/overloaded.h"
#include "text/problem.h"
#include "text/text.h"

namespace steradian::app {
namespace {

constexpr std::size_t mostCrossingsMarked = 100;

template <typename Detail>
Measurement withPromisedValue(const Detail& detail, const Region& region) {
    Boundary edge = boundary(detail.shape);
    const Estimate value = withPromisedError(solidAngle(detail.shape), length(edge));
    return {detail, region, value, std::move(edge)};
}

Polygon polygonOf(const ShapeId& id, const PolygonShape& polygon) {
    try {
        return {directionsOf(polygon.vertices), polygon.side};
    } catch (const InvalidPolygon& invalid) {
        if (invalid.fault() == InvalidPolygon::Fault::TooFewVertices) {
            throw Problem(placeOf(id, "vertices"), Text::tr("a polygon needs at least three different vertices"));
        }
        const auto first = static_cast<qsizetype>(invalid.vertex());
        throw Problem(
            placeOf(id, "vertices"),
            Text::tr("vertices %1 and %2 are antipodal, so no shortest arc joins them; put a vertex between them")
                .arg(first + 1)
                .arg((first + 1) % polygon.vertices.size() + 1));
    }
}

QString tooManyCrossingsWarning() {
    return Text::tr("It has no value, because its boundaries cross more than the limit of %1 times.")
        .arg(countText(static_cast<qint64>(TooManyCrossings::mostMeetings)));
}

/// Of a polygon or a curve. `crossing` says where it crosses itself, if it does.
template <typename Detail>
Measurement measureLoop(const Detail& detail, const ShapeId& id, const QString& crossing) {
    Measurement measurement{detail, Region(detail.shape, id.toStdString())};
    if (detail.crossings.empty()) {
        measurement.solidAngle = estimateSolidAngle(detail.shape);
        measurement.boundary = boundary(detail.shape);
        return measurement;
    }
    try {
        measurement.region = evenOddRegion(detail.shape, id.toStdString());
        RegionMeasure measured = measure(measurement.region);
        measurement.solidAngle = measured.solidAngle;
        measurement.boundary = std::move(measured.boundary);
        measurement.warnings << crossing + Text::tr(" Its value is that of the smaller part by the even-odd rule.");
    } catch (const TooManyCrossings&) {
        measurement.warnings << crossing + u' ' + tooManyCrossingsWarning();
    }
    return measurement;
}

Measurement measurePolygon(const ShapeId& id, const Polygon& polygon) {
    const std::vector<SelfCrossing> crossings = selfCrossings(polygon, mostCrossingsMarked);
    const auto where = [&] {
        return Text::tr("The polygon crosses itself: the edges from vertices %1 and %2 meet.")
            .arg(polygon.givenIndex(crossings.front().firstEdge) + 1)
            .arg(polygon.givenIndex(crossings.front().secondEdge) + 1);
    };
    return measureLoop(MeasuredPolygon{polygon, crossings}, id, crossings.empty() ? QString() : where());
}

Measurement measureCurve(const ShapeId& id, const CurveShape& shape, const MeasuredScene& earlier) {
    const Scene& before = earlier.scene();
    const bool isFitted =
        before.has(id) && before.shape(id).is<CurveShape>() && before.get<CurveShape>(id).formula == shape.formula;
    const Curve unaimed = isFitted ? earlier.detail<MeasuredCurve>(id).unaimed : curveOf(id, shape.formula);
    const Curve curve = unaimed.rotated(Rotation::ofAxesTo(shape.pose()));
    const std::vector<Direction> crossings = curve.selfCrossings();
    const auto where = [&] {
        const CurvePoint point = curve.pointAt(curve.shareNearest(crossings.front()));
        return Text::tr("Seen from the origin, the curve crosses itself, in piece %1 near t = %2.")
            .arg(point.piece + 1)
            .arg(point.t, 0, 'g', 4);
    };
    return measureLoop(MeasuredCurve{curve, unaimed, crossings}, id, crossings.empty() ? QString() : where());
}

Region combined(Operation operation, std::vector<Region> operands) {
    switch (operation) {
    case Operation::Intersection:
        return intersectionOf(std::move(operands));
    case Operation::Union:
        return unionOf(std::move(operands));
    case Operation::Difference:
        return differenceOf(operands.front(), {operands.begin() + 1, operands.end()});
    case Operation::Complement:
        break;
    }
    return complement(operands.front());
}

Measurement measureCombination(const MeasuredScene& measured, const Shape& shape, Operation operation) {
    std::vector<Region> operands;
    bool allHaveValues = true;
    for (const ShapeId& operand : shape.operands) {
        operands.push_back(measured.of(operand).region);
        allHaveValues = allHaveValues && measured.of(operand).solidAngle;
    }
    const Region region = combined(operation, std::move(operands));
    if (measured.scene().isConePair(shape)) {
        const ConePair pair{coneOf(measured.scene(), shape.operands[0]),
                            coneOf(measured.scene(), shape.operands[1])};
        return withPromisedValue(MeasuredPair{pair, anglesOf(pair), unionSolidAngle(pair), construct(pair)},
                                 region);
    }
    try {
        if (!allHaveValues) {
            throw TooManyCrossings();
        }
        RegionMeasure result = measure(region);
        Boundary edge = std::exchange(result.boundary, {});
        return {result, region, result.solidAngle, std::move(edge)};
    } catch (const TooManyCrossings&) {
        return {MeasuredRegion{}, region, std::nullopt, {}, {tooManyCrossingsWarning()}};
    }
}

/// Its operands have been measured.
Measurement measureShape(const MeasuredScene& measured, const Shape& shape, const MeasuredScene& earlier) {
    return std::visit(
        Overloaded{
            [&](const ConeShape& given) {
                const Cone cone{directionOf(given.axis), given.halfAngle};
                return withPromisedValue(MeasuredCone{cone}, Region(cone, shape.id.toStdString()));
            },
            [&](const SegmentShape& cut) {
                const Segment segment{coneOf(measured.scene(), shape.operands[0]), cut.gamma, cut.roll};
                return withPromisedValue(MeasuredSegment{segment, construct(segment)},
                                         Region(segment, shape.id.toStdString()));
            },
            [&](const PolygonShape& polygon) { return measurePolygon(shape.id, polygonOf(shape.id, polygon)); },
            [&](const CurveShape& curve) { return measureCurve(shape.id, curve, earlier); },
            [&](const CombinedShape& made) { return measureCombination(measured, shape, made.operation); }},
        shape.geometry);
}

} // namespace

MeasuredScene::MeasuredScene(Scene scene, const MeasuredScene& earlier) : m_scene(std::move(scene)) {
    validate(m_scene);
    for (const qsizetype index : m_scene.operandsFirst()) {
        const Shape& shape = m_scene.shapes.at(index);
        m_entries.insert(shape.id, {index, isUnchanged(shape, earlier) ? earlier.m_entries[shape.id].measurement
                                                                       : std::make_shared<const Measurement>(
                                                                             measureShape(*this, shape, earlier))});
    }
}

bool MeasuredScene::isUnchanged(const Shape& shape, const MeasuredScene& earlier) const {
    const auto entry = earlier.m_entries.find(shape.id);
    if (entry == earlier.m_entries.end()) {
        return false;
    }
    const Shape& before = earlier.m_scene.shapes[entry->index];
    return before.geometry == shape.geometry && before.operands == shape.operands &&
           std::all_of(shape.operands.begin(), shape.operands.end(),
                       [&](const ShapeId& id) { return &of(id) == &earlier.of(id); });
}

Cone coneOf(const Scene& scene, const ShapeId& id) {
    const auto& cone = scene.get<ConeShape>(id);
    return {directionOf(cone.axis), cone.halfAngle};
}

} // namespace steradian::app
