#pragma once

#include <steradian/lon_lat_polygon.h>

namespace steradian {

/// A part of a LonLatEdge, and the great-circle arc that stands in for it.
struct LonLatChord {
    /// `to` has the longitude that is reached from `from`, even past ±180°.
    LonLat from;
    LonLat to;
    /// Like all its directions, it is `change`d from the frame of `from` and `to`.
    Direction start;
    /// The vertex at which its edge begins, as that was given.
    std::size_t edge = 0;
    /// What the left side gains when the edge takes the chord's place.
    double sliver = 0;
    /// The most that the edge strays from the chord.
    double sagitta = 0;
    FrameChange change;

    [[nodiscard]] static LonLatChord between(const LonLat& from, const LonLat& to, std::size_t edge,
                                             FrameChange change = {});

    [[nodiscard]] Direction end() const { return change(Direction(to)); }
    /// On the true edge, at a share of the way.
    [[nodiscard]] Direction at(double share) const { return change(Direction(LonLatEdge{from, to}.at(share))); }
    [[nodiscard]] bool isParallel() const { return from.lat == to.lat; }
};

/// Of one who walks it in unit time, at a share of the way.
[[nodiscard]] Vec3 velocityAlong(const LonLatEdge& edge, double share);

/// Joined end to start, the last to the first.
using LonLatChords = std::vector<LonLatChord>;

/// Appends as many as the edge needs, and none if it has no length. They are the same whichever way it is walked,
/// so that neighbours which share an edge share its chords.
void appendChordsOf(LonLatChords& chords, const LonLatEdge& edge, std::size_t index, FrameChange change = {});

/// With each that is marked cut into equal parts.
[[nodiscard]] LonLatChords dividedInto(const LonLatChords& chords, int parts,
                                       const std::function<bool(std::size_t)>& isMarked);

[[nodiscard]] Polygon polygonOf(const LonLatChords& chords, Side side);
/// The same for a side that should have about that solid angle. The chords of a very thin loop can run round it the
/// wrong way, which would turn a speck into the whole sphere, so then the other side is taken.
[[nodiscard]] Polygon polygonNear(double solidAngle, const LonLatChords& chords, Side side);

/// What the left side gains when the edges take the place of all the chords.
[[nodiscard]] double sliverOf(const LonLatChords& chords);

/// Whether the two parts of edges cross or touch, whatever their chords do.
[[nodiscard]] bool trulyMeet(const LonLatChord& one, const LonLatChord& other);

} // namespace steradian
