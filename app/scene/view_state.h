#pragma once

#include "scene/sweep.h"

#include <steradian/cone.h>

#include <QFlags>
#include <QPointF>

#include <algorithm>
#include <array>

namespace steradian::app {

enum class Overlay : unsigned {
    Points = 1U << 0U,
    Arc = 1U << 1U,
    GreatCircle = 1U << 2U,
    Plane = 1U << 3U,
    MiddleLine = 1U << 4U,
    Segments = 1U << 5U,
    Theta = 1U << 6U,
    Alpha = 1U << 7U,
    Gamma = 1U << 8U,
    Beta = 1U << 9U,
    Phi = 1U << 10U,
    Delta = 1U << 11U,
    SpaceCurve = 1U << 12U,
    Curvature = 1U << 13U,
    Vectors = 1U << 14U,
};
using Overlays = QFlags<Overlay>;

struct OverlayKey {
    Overlay overlay;
    const char* key;
};

/// Every overlay, with its name in files.
inline constexpr std::array<OverlayKey, 15> overlayKeys{{{Overlay::Points, "points"},
                                                         {Overlay::Arc, "arc"},
                                                         {Overlay::GreatCircle, "greatCircle"},
                                                         {Overlay::Plane, "plane"},
                                                         {Overlay::MiddleLine, "middleLine"},
                                                         {Overlay::Segments, "segments"},
                                                         {Overlay::Theta, "theta"},
                                                         {Overlay::Alpha, "alpha"},
                                                         {Overlay::Gamma, "gamma"},
                                                         {Overlay::Beta, "beta"},
                                                         {Overlay::Phi, "phi"},
                                                         {Overlay::Delta, "delta"},
                                                         {Overlay::SpaceCurve, "spaceCurve"},
                                                         {Overlay::Curvature, "curvature"},
                                                         {Overlay::Vectors, "vectors"}}};

inline constexpr Overlays defaultOverlays{Overlay::Points, Overlay::Arc,   Overlay::MiddleLine, Overlay::Segments,
                                          Overlay::Theta,  Overlay::Alpha, Overlay::Gamma,      Overlay::Beta,
                                          Overlay::Phi,    Overlay::Delta, Overlay::SpaceCurve, Overlay::Curvature,
                                          Overlay::Vectors};

/// The overlays of a new scene, which are just enough to say what the shapes are. The others show when they are
/// switched on or pointed at.
inline constexpr Overlays newSceneOverlays{Overlay::Points, Overlay::Arc,       Overlay::Theta,  Overlay::Alpha,
                                           Overlay::Delta,  Overlay::Curvature, Overlay::Vectors};

/// Where the sphere is seen from. North is up.
struct Viewpoint {
    static constexpr double leastZoom = 0.5;
    static constexpr double greatestZoom = 1e10;

    Coordinates lookFrom = LonLat{Angle::degrees(30), Angle::degrees(20)};
    /// At 1 the whole sphere fits the view.
    double zoom = 1;
    /// The point in the middle of the view, right of and above the origin. The picture's outline is at 1.
    QPointF centre;
};

/// Where the space view looks from and at. +z is up.
struct SpaceViewpoint {
    static constexpr double leastReach = 1e-40;
    static constexpr double greatestReach = 1e70;

    /// From the target towards the camera.
    LonLat lookFrom;
    Vec3 target{};
    /// Half of the view's shorter side, at the target.
    double reach = 1;
    /// How much of it the user has chosen. The rest follows the scene and the size of the view.
    enum class Chosen { Nothing, Direction, All };
    Chosen chosen = Chosen::Nothing;
    /// It has no perspective.
    bool isParallel = false;

    friend bool operator==(const SpaceViewpoint&, const SpaceViewpoint&) = default;
};

/// The plane in which a volume's values are mapped.
struct Slice {
    Coordinates normal = Vec3{1, 0, 0};
    /// Along the normal: 0 at the middle of the source, and −1 and 1 at its two ends.
    double offset = 0;
};

/// In the order of `projectionKeys`.
enum class Projection { Globe, Space, Sky, Mollweide, Fisheye, Nusselt };
inline const QStringList projectionKeys{"globe", "space", "sky", "mollweide", "fisheye", "nusselt"};

[[nodiscard]] constexpr bool isMap(Projection projection) {
    return projection != Projection::Globe && projection != Projection::Space;
}

/// How much of the width a view takes beside another. A disc has no use for more width than height.
[[nodiscard]] constexpr double widthWeightOf(Projection projection) {
    constexpr std::array weights{1.0, 1.35, 1.2, 1.7, 1.0, 1.0};
    return weights.at(static_cast<std::size_t>(projection));
}

/// How the graticule is numbered, in the order of `graticuleKeys`. On the globe Plain has axes in place of numbers.
/// Horizontal takes the longitude for the azimuth, as a table does; Compass counts that clockwise from +y.
/// Equatorial and Celestial show the sky as it is seen, with longitudes in hours and from 0 to 360°.
enum class Graticule { Plain, LonLat, Equatorial, Horizontal, Compass, Celestial };
inline const QStringList graticuleKeys{"plain", "lon-lat", "ra-dec", "az-alt", "compass", "sky"};

[[nodiscard]] constexpr bool hasCompass(Graticule graticule) {
    return graticule == Graticule::Horizontal || graticule == Graticule::Compass;
}

[[nodiscard]] constexpr bool isOfStars(Graticule graticule) {
    return graticule == Graticule::Equatorial || graticule == Graticule::Celestial;
}

/// What is drawn besides the shapes and their overlays.
enum class Scenery : unsigned {
    Axes = 1U << 0U,
    Graticule = 1U << 1U,
    Rays = 1U << 2U,
    Names = 1U << 3U,
    /// The observer's arrow n.
    Normal = 1U << 4U,
    GridSize = 1U << 5U,
    /// The arrows on the side of a solid that counts.
    Sides = 1U << 6U,
    ColourScale = 1U << 7U,
    /// The least and the greatest value of a source's map.
    Extremes = 1U << 8U,
};
/// In the order of their bits.
inline const QStringList sceneryKeys{"axes",     "graticule", "rays",        "names",   "normal",
                                     "gridSize", "sides",     "colourScale", "extremes"};

/// What the user has done with a label.
struct LabelPlacing {
    static constexpr double furthest = 2000;

    /// The offset of the label's middle from what it names, in pixels with y downwards.
    QPointF offset;
    bool isHidden = false;
};
/// The labels of one view. The key of a name is its shape's id, and that of a symbol adds its text, as in A.θ₁.
using LabelPlacings = QMap<QString, LabelPlacing>;

/// How a scene is looked at. It is saved with the scene, but changing it is no edit.
struct ViewState {
    Viewpoint viewpoint;
    Overlays overlays = defaultOverlays;
    /// What is selected when the scene is opened. With nothing here it is the last combination, or the last shape.
    QList<ShapeId> selected;
    /// Nothing until a plot has been shown.
    std::optional<PlotSpec> plot;
    bool showsPlot = false;
    QJsonObject unknownKeys;
    Measure measure = Measure::SolidAngle;
    /// One or two, from the left. With none the window shows the space view beside the globe once there is a solid,
    /// and a picture shows the globe.
    QList<Projection> projections;
    /// Nothing until the space view has been shown.
    std::optional<SpaceViewpoint> spaceViewpoint;
    Graticule graticule = Graticule::Plain;
    /// The viewpoints of the maps that have been shown. Those of the others follow from the scene and the globe's
    /// `viewpoint`.
    QMap<Projection, Viewpoint> mapViewpoints;
    QFlags<Scenery> hiddenScenery;
    QMap<Projection, LabelPlacings> labels;
    /// Nothing until it has been moved. Until then it holds the source's axis and faces the camera.
    std::optional<Slice> slice;
    /// The space view's grid stands at z = 0. Otherwise it follows the lowest solid.
    bool hasGridAtZero = false;

    [[nodiscard]] bool shows(Scenery scenery) const { return !hiddenScenery.testFlag(scenery); }
};

/// The graticule that is drawn. A scene with a frame has that frame's, so that it follows a change and its undoing.
[[nodiscard]] inline Graticule graticuleOf(const Scene& scene, const ViewState& view) {
    if (!scene.frame || hasCompass(view.graticule)) {
        return view.graticule;
    }
    return scene.frame == SkyFrame::Icrs ? Graticule::Equatorial : Graticule::Celestial;
}

/// Looks along the cone's axis, from close enough that it fills the view.
[[nodiscard]] inline Viewpoint framing(const Cone& cone) {
    const double extent = sinCos(std::min(cone.halfAngle, quarterTurn)).sin;
    const double zoom = extent > resolution ? std::clamp(0.95 / extent, 1.0, Viewpoint::greatestZoom) : 1;
    return {cone.axis.lonLat(), zoom, QPointF()};
}

} // namespace steradian::app
