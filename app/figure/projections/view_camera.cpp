#include "figure/projections/view_camera.h"

#include "measure/first_view.h"
#include "scene/observer.h"

namespace steradian::app {
namespace {

EastIs eastOf(const MeasuredScene& measured, const ViewState& view, Projection projection) {
    const bool isWholeSky = projection == Projection::Mollweide || projection == Projection::Fisheye;
    const Graticule graticule = graticuleOf(measured.scene(), view);
    // Places on the Earth are known only from outside. Solids are seen from inside, whatever the graticule.
    const bool isOfEarth = graticule == Graticule::LonLat && !measured.hasSight();
    const bool isFromInside = (projection == Projection::Sky && !isOfEarth) || isOfStars(graticule) ||
                              (isWholeSky && hasHorizon(measured, view));
    // Azimuth runs clockwise and longitude does not, so a scene that takes one for the other is a mirror image.
    return isFromInside != (view.graticule == Graticule::Horizontal) ? EastIs::Left : EastIs::Right;
}

/// The longitude of the compass's north.
Angle northOf(Graticule graticule) {
    return graticule == Graticule::Horizontal ? Angle() : quarterTurn;
}

/// With north at the top, if it is straight up or down.
LonLat alongNormal(const MeasuredScene& measured, Graticule graticule) {
    LonLat place = observerOf(measured.scene()).normal.lonLat();
    if (magnitude(place.lat) == quarterTurn) {
        place.lon = wrapped(northOf(graticule) + (place.lat > Angle() ? halfTurn : Angle()));
    }
    return place;
}

/// What the globe shows if that is zoomed in, or else the shapes if they fit, or else a piece of the horizon.
Cone firstSight(const MeasuredScene& measured, const ViewState& view, const Direction& globeMiddle) {
    constexpr Angle widest = Angle::degrees(60);
    if (view.viewpoint.zoom > 1.5) {
        return {globeMiddle, Angle::radians(std::asin(0.95 / view.viewpoint.zoom))};
    }
    if (const std::optional<Cone> extent = extentOf(measured, {}); extent && extent->halfAngle < widest) {
        return *extent;
    }
    const bool isLevel = hasHorizon(measured, view) && observerOf(measured.scene()).normal == northPole();
    return {isLevel ? Direction({northOf(view.graticule), Angle::degrees(30)}) : globeMiddle, widest};
}

Viewpoint firstViewpoint(const MeasuredScene& measured, const ViewState& view, Projection projection) {
    const Camera globe(view.viewpoint, {1, 1});
    const Direction middle = globe.toSphere(globe.viewport().center());
    if (projection == Projection::Sky) {
        return Camera({}, {1, 1}, projection).framing(firstSight(measured, view, middle));
    }
    if (projection == Projection::Mollweide) {
        // What is being looked at must not be cut by the seam. A panorama has south in its middle.
        const bool isBehind = middle.vector().x < -0.5 && view.viewpoint.zoom > 1;
        const Angle usual = isBehind ? halfTurn : Angle();
        return {LonLat{hasCompass(view.graticule) ? wrapped(northOf(view.graticule) + halfTurn) : usual, Angle()}};
    }
    return {hasHorizon(measured, view) ? alongNormal(measured, view.graticule) : middle.lonLat()};
}

} // namespace

bool hasHorizon(const MeasuredScene& measured, const ViewState& view) {
    return measured.hasSight() || hasCompass(view.graticule);
}

Camera cameraOf(const MeasuredScene& measured, const ViewState& view, Projection projection, QSizeF size) {
    Viewpoint viewpoint = view.viewpoint;
    if (projection != Projection::Globe) {
        viewpoint = view.mapViewpoints.contains(projection) ? view.mapViewpoints[projection]
                                                            : firstViewpoint(measured, view, projection);
    }
    if (projection == Projection::Nusselt) {
        viewpoint.lookFrom = alongNormal(measured, view.graticule);
    }
    return {viewpoint, size, projection, eastOf(measured, view, projection)};
}

} // namespace steradian::app
