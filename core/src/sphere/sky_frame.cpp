#include <steradian/sky_frame.h>

#include <array>

namespace steradian {
namespace {

// A set of axes is a pose on its z axis that faces its x axis. So `turned` turns it about z, and `advanced` about
// y.

Pose turnedAboutX(const Pose& axes, Angle angle) {
    return axes.turned(-quarterTurn).advanced(angle).turned(quarterTurn);
}

Angle ofArcseconds(double count) {
    return Angle::degrees(count / 3600);
}

/// The pole and the node of IAU 1958, as Astropy has them in FK5 J2000, after the frame bias of USNO Circular 179.
Pose galacticAxes(const Pose& icrs) {
    const Pose fk5 =
        turnedAboutX(icrs.turned(ofArcseconds(-0.0229)).advanced(ofArcseconds(0.0091)), ofArcseconds(0.0199));
    return fk5.turned(Angle::degrees(192.8594812065348))
        .advanced(quarterTurn - Angle::degrees(27.12825118085622))
        .turned(halfTurn - Angle::degrees(122.9319185680026));
}

/// The Fukushima–Williams angles γ, φ and ψ of the IAU 2006 precession, at J2000.
Pose eclipticAxes(const Pose& icrs) {
    return turnedAboutX(icrs.turned(ofArcseconds(-0.052928)), ofArcseconds(84381.412819))
        .turned(-ofArcseconds(-0.041775));
}

/// From one frame to each.
std::array<Rotation, 3> rotationsFrom(std::size_t from) {
    const Pose icrs = Pose::facingNorth(northPole());
    const std::array axes{icrs, galacticAxes(icrs), eclipticAxes(icrs)};
    const auto towards = [&](std::size_t to) {
        return from == to ? Rotation::none() : Rotation::ofAxesTo(axes.at(from)).then(Rotation(axes.at(to), icrs));
    };
    return {towards(0), towards(1), towards(2)};
}

} // namespace

Rotation rotationBetween(SkyFrame from, SkyFrame to) {
    static const std::array rotations{rotationsFrom(0), rotationsFrom(1), rotationsFrom(2)};
    return rotations.at(static_cast<std::size_t>(from)).at(static_cast<std::size_t>(to));
}

Vec3 FrameChange::operator()(const Vec3& vector) const {
    return turns() ? rotationBetween(from, to)(vector) : vector;
}

Direction FrameChange::operator()(const Direction& direction) const {
    return turns() ? rotationBetween(from, to)(direction) : direction;
}

Pose FrameChange::operator()(const Pose& pose) const {
    return turns() ? rotationBetween(from, to)(pose) : pose;
}

Arc FrameChange::operator()(const Arc& arc) const {
    return {(*this)(arc.centre), (*this)(arc.radial), (*this)(arc.tangent), arc.sweep};
}

Loop FrameChange::operator()(Loop arcs) const {
    for (Arc& arc : arcs) {
        arc = (*this)(arc);
    }
    return arcs;
}

} // namespace steradian
