#include "model/measurement.h"

#include "model/overloaded.h"
#include "model/problem.h"
#include "model/text.h"
#include "model/validation.h"

namespace steradian::app {
namespace {

constexpr std::size_t mostCrossingsMarked = 100;

template <typename Detail>
Measurement withPromisedValue(const Detail& detail) {
    Boundary edge = boundary(detail.shape);
    const Estimate value = withPromisedError(solidAngle(detail.shape), length(edge));
    return {detail, value, std::move(edge)};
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

Measurement measurePolygon(const Polygon& polygon) {
    const std::vector<SelfCrossing> crossings = selfCrossings(polygon, mostCrossingsMarked);
    Measurement measurement{MeasuredPolygon{polygon, crossings}, std::nullopt, boundary(polygon)};
    if (crossings.empty()) {
        measurement.solidAngle = estimateSolidAngle(polygon);
    } else {
        measurement.warnings.append(
            Text::tr("The polygon crosses itself, so it has no value: the edges from vertices %1 and %2 meet.")
                .arg(polygon.givenIndex(crossings.front().firstEdge) + 1)
                .arg(polygon.givenIndex(crossings.front().secondEdge) + 1));
    }
    return measurement;
}

Measurement measure(const Scene& scene, const Shape& shape) {
    return std::visit(
        Overloaded{[&](const ConeShape&) { return withPromisedValue(MeasuredCone{coneOf(scene, shape.id)}); },
                   [&](const SegmentShape& cut) {
                       const Segment segment{coneOf(scene, shape.operands[0]), cut.gamma, cut.roll};
                       return withPromisedValue(MeasuredSegment{segment, construct(segment)});
                   },
                   [&](const PolygonShape& polygon) { return measurePolygon(polygonOf(shape.id, polygon)); },
                   [&](const IntersectionShape&) {
                       const ConePair pair{coneOf(scene, shape.operands[0]), coneOf(scene, shape.operands[1])};
                       return withPromisedValue(
                           MeasuredPair{pair, anglesOf(pair), unionSolidAngle(pair), construct(pair)});
                   }},
        shape.geometry);
}

} // namespace

bool Measurement::contains(const Direction& direction) const {
    return std::visit([&](const auto& measured) { return steradian::contains(measured.shape, direction); }, detail);
}

MeasuredScene::MeasuredScene(Scene scene, const MeasuredScene& earlier) : m_scene(std::move(scene)) {
    validate(m_scene);
    for (const Shape& shape : std::as_const(m_scene.shapes)) {
        const qsizetype before = shape.is<PolygonShape>() ? earlier.m_scene.indexOf(shape.id) : -1;
        const bool unchanged = before >= 0 && earlier.m_scene.shapes[before].geometry == shape.geometry;
        m_measurements.append(unchanged ? earlier.m_measurements[before]
                                        : std::make_shared<const Measurement>(measure(m_scene, shape)));
    }
}

Cone coneOf(const Scene& scene, const ShapeId& id) {
    const auto& cone = scene.get<ConeShape>(id);
    return {directionOf(cone.axis), cone.halfAngle};
}

} // namespace steradian::app
