#pragma once

#include <steradian/crossings.h>
#include <steradian/projected.h>
#include <steradian/sky_frame.h>

namespace steradian {

/// Straight in longitude and latitude, as parallels and meridians are.
struct LonLatEdge {
    /// The short way round. Ends that are just half a turn apart are joined as their longitudes are written.
    [[nodiscard]] static LonLatEdge between(const LonLat& from, const LonLat& to);

    [[nodiscard]] Angle eastwards() const { return to.lon - from.lon; }
    [[nodiscard]] Angle northwards() const { return to.lat - from.lat; }
    /// For a share from 0 to 1.
    [[nodiscard]] LonLat at(double share) const;

    LonLat from;
    /// With the longitude that is reached on the way, even past ±180°.
    LonLat to;
};

/// A parallel or a meridian exactly, and any other as chords that stray from it by at most 5e-6 rad.
[[nodiscard]] std::vector<Arc> arcsOf(const LonLatEdge& edge);

struct LonLatData;

/// One side of a closed chain of LonLatEdges. It may run along a pole, and there and back along a meridian, as an
/// outline does where a map is cut: neither bounds anything. Copies are cheap.
class LonLatPolygon {
public:
    /// Latitudes lie within ±90°. Throws InvalidPolygon unless there are three different vertices.
    LonLatPolygon(std::span<const LonLat> vertices, Side side);
    /// The same polygon, seen in another frame. `vertices` and `edge` stay in the frame in which its edges are
    /// straight, and all directions, arcs and regions are in the other.
    LonLatPolygon(std::span<const LonLat> vertices, Side side, FrameChange change);

    [[nodiscard]] FrameChange frameChange() const;
    /// As given, with any repeats.
    [[nodiscard]] const std::vector<LonLat>& vertices() const;
    /// From a vertex to the next.
    [[nodiscard]] LonLatEdge edge(std::size_t vertex) const;
    [[nodiscard]] bool insideIsLeft() const;

    /// How often it goes round the poles, eastwards.
    [[nodiscard]] int windings() const;
    /// Σ Δλ ⟨sin φ⟩ over its edges. Its left is 2π times its windings less this, but for a multiple of 4π.
    [[nodiscard]] Estimate edgeSum() const;

    /// Some of the places where it crosses itself, with edges counted as its vertices were given. If there are any,
    /// it stands for the smaller of the parts that the even-odd rule makes.
    [[nodiscard]] const std::vector<SelfCrossing>& selfCrossings() const;

    /// For the library's own use.
    [[nodiscard]] const LonLatData& data() const { return *m_data; }
    /// The name that earlier releases gave it.
    [[nodiscard]] const LonLatData& body() const { return data(); }

private:
    std::shared_ptr<const LonLatData> m_data;
};

/// In closed form, within `withPromisedError`. One that crosses itself is measured as a region, which may throw
/// TooManyCrossings.
[[nodiscard]] Estimate estimateSolidAngle(const LonLatPolygon& polygon);
[[nodiscard]] double solidAngle(const LonLatPolygon& polygon);

/// These follow chords, as `arcsOf` does.
[[nodiscard]] bool contains(const LonLatPolygon& polygon, const Direction& direction);
[[nodiscard]] Boundary boundary(const LonLatPolygon& polygon);
[[nodiscard]] std::vector<Sliver> sliversOf(const LonLatPolygon& polygon);
/// All of its edges, also those that bound nothing.
[[nodiscard]] Loop pathOf(const LonLatPolygon& polygon);

/// Its value in any region is that of the true edges.
[[nodiscard]] Region regionOf(const LonLatPolygon& polygon, const std::string& label = {});

/// What a LonLatPolygon is made from.
struct LonLatOutline {
    std::vector<LonLat> vertices;
    Side side = Side::Left;
};

/// The inside of an outline that is drawn on a plain map, with its longitudes as they are written. Edges of half a
/// turn or more get vertices between their ends.
[[nodiscard]] LonLatOutline insideOnMap(std::span<const LonLat> vertices);

} // namespace steradian
