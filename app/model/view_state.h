#pragma once

#include "model/scene.h"

#include <QFlags>
#include <QPointF>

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
};
using Overlays = QFlags<Overlay>;

struct OverlayKey {
    Overlay overlay;
    const char* key;
};

/// Every overlay, with its name in files.
inline constexpr std::array<OverlayKey, 12> overlayKeys{{{Overlay::Points, "points"},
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
                                                         {Overlay::Delta, "delta"}}};

inline constexpr Overlays defaultOverlays{Overlay::Points, Overlay::Arc,   Overlay::MiddleLine, Overlay::Segments,
                                          Overlay::Theta,  Overlay::Alpha, Overlay::Gamma,      Overlay::Beta,
                                          Overlay::Phi,    Overlay::Delta};

/// Where the sphere is seen from. North is up.
struct Viewpoint {
    static constexpr double leastZoom = 0.5;
    static constexpr double greatestZoom = 1e10;

    Coordinates lookFrom = LonLat{Angle::degrees(30), Angle::degrees(20)};
    /// At 1 the whole sphere fits the view.
    double zoom = 1;
    /// The point in the middle of the view, in sphere radii right of and above the origin.
    QPointF centre;
};

/// How a scene is looked at. It is saved with the scene, but changing it is no edit.
struct ViewState {
    Viewpoint viewpoint;
    Overlays overlays = defaultOverlays;
    QJsonObject unknownKeys;
};

} // namespace steradian::app
