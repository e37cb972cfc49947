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

} // namespace

Rotation rotationBetween(SkyFrame from, SkyFrame to) {
    static const Pose icrs = Pose::facingNorth(northPole());
    static const std::array axes{icrs, galacticAxes(icrs), eclipticAxes(icrs)};
    if (from == to) {
        return Rotation::none();
    }
    return Rotation::ofAxesTo(axes.at(static_cast<std::size_t>(from)))
        .then(Rotation(axes.at(static_cast<std::size_t>(to)), icrs));
}

} // namespace steradian
