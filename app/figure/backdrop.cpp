#include "figure/backdrop.h"

#include "figure/theme.h"

#include <algorithm>

namespace steradian::app {
namespace {

constexpr double leastSpacingPixels = 90;
constexpr double mostLines = 24;

/// Calls `visit` with each multiple of `step` within `reach` of `middle`.
void forMultiples(Angle step, Angle middle, Angle reach, const std::function<void(Angle)>& visit) {
    const auto first = static_cast<qint64>(std::ceil((middle - reach).inDegrees() / step.inDegrees()));
    const auto end = static_cast<qint64>(std::ceil((middle + reach).inDegrees() / step.inDegrees()));
    for (qint64 multiple = first; multiple < end; ++multiple) {
        visit(static_cast<double>(multiple) * step);
    }
}

Cone gridExtent(const Camera& camera) {
    return camera.isCloseUp() ? camera.visibleCone() : Cone{Direction(), halfTurn};
}

} // namespace

Angle roundStep(Angle least) {
    const double seconds = least.inDegrees() * 3600;
    for (int exponent = -9; exponent < 0; ++exponent) {
        for (const double digit : {1, 2, 5}) {
            if (digit * std::pow(10, exponent) >= seconds) {
                return Angle::degrees(digit * std::pow(10, exponent) / 3600);
            }
        }
    }
    for (const double perDegree : {3600, 60, 1}) {
        for (const double count : {1, 2, 5, 10, 15, 30}) {
            if (count / perDegree >= least.inDegrees()) {
                return Angle::degrees(count / perDegree);
            }
        }
    }
    return Angle::degrees(30);
}

Angle graticuleStep(const Camera& camera) {
    return roundStep(std::max(camera.pixels(leastSpacingPixels), 2 * gridExtent(camera).halfAngle / mostLines));
}

void addGraticule(Figure& figure, const Camera& camera) {
    const Cone extent = gridExtent(camera);
    const LonLat middle = extent.axis.lonLat();
    const Angle step = graticuleStep(camera);
    const auto add = [&](const Arc& arc, double width) {
        figure.strokes.push_back({{arc}, {theme().graticule, width}, Stroke::Role::Grid});
    };
    const Pose pole = Pose::facingNorth(Direction({Angle(), quarterTurn}));

    forMultiples(step, middle.lat, extent.halfAngle, [&](Angle latitude) {
        if (magnitude(latitude) < quarterTurn) {
            add(Arc::around(pole, quarterTurn - latitude, fullTurn), latitude == Angle() ? 1.6 : 1);
        }
    });

    const bool poleInSight = magnitude(middle.lat) + extent.halfAngle >= quarterTurn;
    const double stretch = 1 / std::max(sinCos(middle.lat).cos, resolution);
    const Angle reach = poleInSight ? halfTurn : std::min(pi / 2 * stretch * extent.halfAngle, halfTurn);
    forMultiples(roundStep(std::max(0.99 * stretch * step, 2 * reach / (2 * mostLines))), middle.lon, reach,
                 [&](Angle longitude) { add(Arc::ahead(pole.turned(longitude), halfTurn), 1); });
}

void addAxes(Figure& figure, const Camera& camera) {
    if (camera.isCloseUp()) {
        return;
    }
    constexpr double reach = 1.1;
    for (const auto& [name, axis] :
         {std::pair("x", Vec3{1, 0, 0}), std::pair("y", Vec3{0, 1, 0}), std::pair("z", Vec3{0, 0, 1})}) {
        const auto depth = camera.faceOf(axis) == Face::Near ? Ray::Depth::InFront : Ray::Depth::Inside;
        figure.rays.push_back({{0, 0, 0}, axis, {faded(theme().quiet, 0.55), 1}});
        figure.rays.push_back({axis, reach * axis, {theme().quiet, 1.6}, depth});
        figure.labels.push_back({reach * axis, axis, {Glyph::Form::Symbol, theme().quiet, name}});
    }
}

} // namespace steradian::app
