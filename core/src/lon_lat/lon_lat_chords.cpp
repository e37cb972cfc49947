#include "lon_lat/lon_lat_chords.h"

#include <steradian/stop.h>

#include <boost/math/quadrature/gauss.hpp>

#include <algorithm>
#include <numeric>

namespace steradian {
namespace {

constexpr double greatestSagitta = 5e-6;
/// A short edge is looked at from close by, so this much of its length is the limit too.
constexpr double greatestSagittaShare = 3e-4;

/// The greatest sine and cosine, without their signs, of the latitudes between two.
SinCos greatestBetween(Angle oneLat, Angle otherLat) {
    const SinCos one = sinCos(oneLat);
    const SinCos other = sinCos(otherLat);
    return {std::max(std::abs(one.sin), std::abs(other.sin)),
            one.sin * other.sin < 0 ? 1 : std::max(one.cos, other.cos)};
}

/// An eighth of the greatest acceleration along the sphere, for one who walks the edge in unit time.
double sagittaBetween(const LonLat& from, const LonLat& to) {
    const SinCos greatest = greatestBetween(from.lat, to.lat);
    const double east = std::abs((to.lon - from.lon).inRadians());
    const double north = std::abs((to.lat - from.lat).inRadians());
    return east * greatest.sin * (east * greatest.cos + 2 * north) / 8;
}

/// ∫ a·(s × s′) / (1 + a·s) dt about the chord's start a. The closed form cancels next to a pole.
/// A chord is so short that three points give every digit.
double sliverBetween(const LonLat& from, const LonLat& to, const Vec3& start) {
    const LonLatEdge edge{from, to};
    const auto rate = [&](double share) {
        const Vec3 point = Direction(edge.at(share)).vector();
        return dot(cross(start, point - start), velocityAlong(edge, share)) / (1 + dot(start, point));
    };
    return boost::math::quadrature::gauss<double, 3>::integrate(rate, 0.0, 1.0);
}

void appendEqualParts(LonLatChords& chords, const LonLat& from, const LonLat& to, std::size_t edge,
                      FrameChange change, int parts) {
    LonLat start = from;
    for (int part = 1; part <= parts; ++part) {
        const auto between = [&](Angle first, Angle last) {
            return part == parts || first == last ? last : ((parts - part) * first + part * last) / parts;
        };
        const LonLat end{between(from.lon, to.lon), between(from.lat, to.lat)};
        if (norm(Direction(end).vector() - Direction(start).vector()) > 4 * resolution) {
            chords.push_back(LonLatChord::between(start, end, edge, change));
            start = end;
        }
    }
}

} // namespace

Vec3 velocityAlong(const LonLatEdge& edge, double share) {
    const LonLat place = edge.at(share);
    const SinCos lon = sinCos(place.lon);
    const SinCos lat = sinCos(place.lat);
    return edge.eastwards().inRadians() * lat.cos * Vec3{-lon.sin, lon.cos, 0} +
           edge.northwards().inRadians() * Vec3{-lat.sin * lon.cos, -lat.sin * lon.sin, lat.cos};
}

LonLatChord LonLatChord::between(const LonLat& from, const LonLat& to, std::size_t edge, FrameChange change) {
    const Direction start(from);
    const double sagitta = sagittaBetween(from, to);
    return {from,    to,    change(start), edge, sagitta > 0 ? sliverBetween(from, to, start.vector()) : 0,
            sagitta, change};
}

void appendChordsOf(LonLatChords& chords, const LonLatEdge& edge, std::size_t index, FrameChange change) {
    const double east = edge.eastwards().inRadians();
    const double north = edge.northwards().inRadians();
    const double length = std::hypot(east * greatestBetween(edge.from.lat, edge.to.lat).cos, north);
    const double allowed = std::min(greatestSagitta, greatestSagittaShare * length) + resolution;
    const double sagitta = sagittaBetween(edge.from, edge.to);
    const double longest = sagitta > 0 ? 0.04 : 1;
    const double parts = std::max(std::sqrt(sagitta / allowed), std::hypot(east, north) / longest);
    appendEqualParts(chords, edge.from, edge.to, index, change, 1 + static_cast<int>(parts));
}

LonLatChords dividedInto(const LonLatChords& chords, int parts, const std::function<bool(std::size_t)>& isMarked) {
    LonLatChords finer;
    finer.reserve(chords.size());
    for (std::size_t index = 0; index < chords.size(); ++index) {
        throwIfStopped();
        if (const LonLatChord& chord = chords[index]; chord.sagitta > resolution && isMarked(index)) {
            appendEqualParts(finer, chord.from, chord.to, chord.edge, chord.change, parts);
        } else {
            finer.push_back(chord);
        }
    }
    return finer;
}

Polygon polygonOf(const LonLatChords& chords, Side side) {
    std::vector<Direction> starts(chords.size());
    std::transform(chords.begin(), chords.end(), starts.begin(), std::mem_fn(&LonLatChord::start));
    return {starts, side};
}

Polygon polygonNear(double solidAngle, const LonLatChords& chords, Side side) {
    Polygon polygon = polygonOf(chords, side);
    if (std::abs(steradian::solidAngle(polygon) - solidAngle) > 2 * pi) {
        return polygonOf(chords, polygon.insideIsLeft() ? Side::Right : Side::Left);
    }
    return polygon;
}

double sliverOf(const LonLatChords& chords) {
    return std::accumulate(chords.begin(), chords.end(), 0.0,
                           [](double sum, const LonLatChord& chord) { return sum + chord.sliver; });
}

bool trulyMeet(const LonLatChord& one, const LonLatChord& other) {
    const auto straddles = [](const LonLatChord& line, const LonLatChord& chord) {
        const auto heightOf = [&](Angle east, Angle lat) {
            return (line.to.lon - line.from.lon).inDegrees() * (lat - line.from.lat).inDegrees() -
                   (line.to.lat - line.from.lat).inDegrees() * east.inDegrees();
        };
        const Angle east = wrapped(chord.from.lon - line.from.lon);
        return heightOf(east, chord.from.lat) * heightOf(east + (chord.to.lon - chord.from.lon), chord.to.lat) <= 0;
    };
    return straddles(one, other) && straddles(other, one);
}

} // namespace steradian
