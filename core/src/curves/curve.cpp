#include <steradian/curve.h>

#include "curves/curve_outline.h"
#include "curves/curve_terms.h"
#include "polygons/fan.h"

#include <algorithm>

namespace steradian {
namespace {

CurveData bodyOf(std::span<const CurvePiece> pieces, Side side, std::size_t mostEvaluations) {
    CurveData data{fitCurve(pieces, mostEvaluations)};
    data.outline = inscribe(data.fit);
    const std::vector<Chord>& chords = data.outline.chords;
    std::vector<Vec3> vertices;
    double slivers = 0;
    data.distances = {0};
    for (std::size_t index = 0; index < chords.size(); ++index) {
        vertices.push_back(chords[index].start.vector());
        slivers += chords[index].sliver;
        const Direction& end = chords[(index + 1) % chords.size()].start;
        data.distances.push_back(data.distances.back() + angleBetween(chords[index].start, end).inRadians());
    }
    // The polygon's value has no cancellation, and the slivers are small corrections to it.
    Fan fan(vertices);
    fan.sum += slivers;
    data.insideIsLeft = isLeft(side, fan.leftSolidAngle() <= 2 * pi * (1 + 1e-12));
    data.solidAngle = withPromisedError(data.insideIsLeft ? fan.leftSolidAngle() : fan.rightSolidAngle(),
                                        2 * data.distances.back());
    data.solidAngle.error += data.fit.error;

    data.terms = termsOf(data.fit, data.insideIsLeft);
    Estimate& integral = data.terms.curvatureIntegral;
    const double shortfall = 2 * pi - data.terms.totalTurn.value - integral.value - data.solidAngle.value;
    integral.error = std::max(integral.error, 2 * std::abs(shortfall));
    return data;
}

std::shared_ptr<const Polygon> outlineOf(const CurveData& data, const Rotation& rotation) {
    std::vector<Direction> vertices = startsOf(data.outline.chords);
    std::transform(vertices.begin(), vertices.end(), vertices.begin(), rotation);
    return std::make_shared<const Polygon>(vertices, data.insideIsLeft ? Side::Left : Side::Right);
}

} // namespace

InvalidCurve::InvalidCurve(Fault fault, std::size_t piece, double t)
    : std::invalid_argument("the pieces do not make a closed, finite curve that misses the origin"), m_fault(fault),
      m_piece(piece), m_t(t) {}

Curve::Curve(std::span<const CurvePiece> pieces, Side side, std::size_t mostEvaluations)
    : m_data(std::make_shared<const CurveData>(bodyOf(pieces, side, mostEvaluations))),
      m_outline(outlineOf(*m_data, m_rotation)) {}

Curve Curve::rotated(const Rotation& rotation) const {
    Curve turned = *this;
    turned.m_rotation = m_rotation.then(rotation);
    turned.m_outline = outlineOf(*m_data, turned.m_rotation);
    return turned;
}

double Curve::length() const {
    return m_data->distances.back();
}

double Curve::shareOf(std::size_t vertex) const {
    return m_data->distances.at(m_outline->givenIndex(vertex)) / length();
}

double Curve::shareNearest(const Direction& direction) const {
    const std::vector<Direction>& vertices = m_outline->vertices();
    double leastMiss = 3;
    double nearest = 0;
    for (std::size_t vertex = 0; vertex < vertices.size(); ++vertex) {
        const bool isLast = vertex + 1 == vertices.size();
        const Vec3 edge = vertices[isLast ? 0 : vertex + 1].vector() - vertices[vertex].vector();
        const Vec3 offset = direction.vector() - vertices[vertex].vector();
        const double along = std::clamp(dot(offset, edge) / dot(edge, edge), 0.0, 1.0);
        if (const double miss = norm(offset - along * edge); miss < leastMiss) {
            leastMiss = miss;
            nearest = std::lerp(shareOf(vertex), isLast ? 1 : shareOf(vertex + 1), along);
        }
    }
    return nearest;
}

CurvePoint Curve::pointAt(double share) const {
    const std::vector<double>& distances = m_data->distances;
    const double distance = std::clamp(share, 0.0, 1.0) * length();
    const auto after = std::upper_bound(distances.begin() + 1, distances.end() - 1, distance);
    const Chord& chord = m_data->outline.chords[static_cast<std::size_t>(after - distances.begin()) - 1];
    const double x = std::lerp(chord.from, chord.to, (distance - *(after - 1)) / (*after - *(after - 1)));

    const Panel& panel = m_data->fit.panels[chord.panel];
    CurvePoint point{panel.piece, panel.tAt(x), m_data->fit.scale * m_rotation(panel.path.at(x)),
                     m_rotation(panel.directionAt(x))};
    const Vec3 velocity = m_rotation(panel.velocityAt(x));
    if (const double speed = norm(velocity); speed > panel.leastSpeed) {
        const double sense = m_data->insideIsLeft ? 1 : -1;
        point.tau = sense / speed * velocity;
        point.curvature = sense * panel.turnRateAt(x) / speed;
        point.u = point.curvature * cross(point.s.vector(), point.tau) - point.s.vector();
        point.tauError = 1e3 * panel.noise / speed + 10 * resolution;
        point.uError = point.tauError * (200 / speed + std::abs(point.curvature));
    }
    return point;
}

CurveTerms Curve::terms() const {
    CurveTerms terms = m_data->terms;
    for (CurveCorner& corner : terms.corners) {
        corner.arrival = m_rotation(corner.arrival);
    }
    return terms;
}

std::vector<Direction> Curve::selfCrossings() const {
    std::vector<Direction> crossings = m_data->outline.crossings;
    std::transform(crossings.begin(), crossings.end(), crossings.begin(), m_rotation);
    return crossings;
}

Estimate estimateSolidAngle(const Curve& curve) {
    return curve.data().solidAngle;
}

double solidAngle(const Curve& curve) {
    return estimateSolidAngle(curve).value;
}

bool contains(const Curve& curve, const Direction& direction) {
    return contains(curve.outline(), direction);
}

Boundary boundary(const Curve& curve) {
    return boundary(curve.outline());
}

std::vector<Direction> inscribedVertices(const Curve& curve, std::size_t count) {
    std::vector<Direction> vertices(count);
    for (std::size_t index = 0; index < count; ++index) {
        vertices[index] = curve.pointAt(static_cast<double>(index) / static_cast<double>(count)).s;
    }

    const std::vector<CurveCorner> corners = curve.terms().corners;
    for (std::size_t index = 0; index < corners.size() && corners.size() <= count; ++index) {
        const Direction& corner = corners[index].arrival.position();
        const double share = curve.shareNearest(corner);
        vertices[static_cast<std::size_t>(std::round(share * static_cast<double>(count))) % count] = corner;
    }
    return vertices;
}

} // namespace steradian
