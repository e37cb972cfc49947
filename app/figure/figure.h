#pragma once

#include "figure/glyph.h"
#include "figure/grip.h"
#include "measure/measurement.h"
#include "scene/symbol.h"

#include <steradian/arc.h>

#include <QColor>

#include <functional>
#include <memory>

namespace steradian::app {

struct Pen {
    QColor colour;
    /// In pixels. 0 draws nothing.
    double width = 0;
    bool dashed = false;
};

/// A part of the sphere. Colours that are invalid are left out.
struct Patch {
    Boundary boundary;
    std::function<bool(const Direction&)> contains;
    QColor tint;
    QColor hatch;
    Pen outline;
    /// Of the surface from the apex to the boundary.
    QColor wall;
    std::optional<Grip> insideGrip;
    std::optional<Grip> outlineGrip;
    /// Behind the sphere only its outline shows.
    bool isNearOnly = false;
    /// Its solid angle, if a much smaller tile within it is to be picked first.
    double size = 0;
};

/// One of too many shapes to draw singly: it has a tint and a thin outline on the near face, and nothing else.
struct Tile {
    const Shape* shape;
    const Measurement* measurement;
    bool isSelected;
    /// A visible union that covers it, whose colour it takes: two over each other would be mud.
    const Shape* cover = nullptr;
};

/// Arcs on the sphere, joined end to start.
struct Stroke {
    /// Only a Subject shows through the sphere.
    enum class Role { Subject, NearOnly, Grid };

    std::vector<Arc> arcs;
    Pen pen;
    Role role = Role::Subject;
    Symbol symbol;
    std::optional<Grip> grip;
};

/// A straight line in space.
struct Ray {
    enum class Depth { Inside, InFront };

    Vec3 from;
    Vec3 to;
    Pen pen;
    Depth depth = Depth::Inside;
    bool hasArrowhead = false;
    Symbol symbol;
};

/// A line through points inside the sphere.
struct Wire {
    std::vector<Vec3> points;
    Pen pen;
    Symbol symbol;
};

/// One of very many small dots on the sphere. The pen's width is its diameter.
struct Speck {
    Vec3 position;
    Pen pen;
};

/// The points of a catalogue, which may be millions. They are drawn on the near face only.
struct DotLayer {
    /// The index of the catalogue in the scene.
    qsizetype catalogue = 0;
    /// It keeps the points alive.
    std::shared_ptr<const PointTable> table;
    std::span<const Direction> points;
    /// 1 for each point that stands out, and 0 for the others. If it is null, none does.
    std::shared_ptr<const std::vector<std::uint8_t>> inside;
    QColor colour;
    QColor insideColour;
};

struct Marker {
    Vec3 position;
    Glyph glyph;
    std::optional<Grip> grip;
};

struct KeyStop {
    Grip grip;
    Direction place;
};

struct Label {
    Vec3 anchor;
    /// The way from the anchor in which it would best stand. Zero puts it on the anchor.
    Vec3 away;
    Glyph glyph;
    Symbol symbol;
    /// Of a name.
    ShapeId owner;
    /// Where it would be taken for another shape's. It may be null.
    std::function<bool(const Direction&)> misleadsAt;
};

/// All that is shown, in the scene's coordinates. Later items are drawn over earlier ones, and earlier labels
/// get the better places.
struct Figure {
    /// Patches, tiles and labels refer to it, and a figure outlives the snapshot that it was built from.
    std::shared_ptr<const MeasuredScene> measured;
    std::vector<Patch> patches;
    std::vector<Tile> tiles;
    std::vector<Stroke> strokes;
    std::vector<Ray> rays;
    std::vector<Wire> wires;
    std::vector<Speck> specks;
    std::vector<DotLayer> dots;
    std::vector<Marker> markers;
    std::vector<Label> labels;
    /// What the keyboard can take, whether or not it has a handle for the pointer.
    std::vector<KeyStop> keyStops;
    /// Says that the keys go to the view.
    bool isFramed = false;
    /// The marks of this symbol are lit.
    Symbol highlight;
    /// Of the graticule. Plain has no numbers.
    Graticule numbering = Graticule::Plain;
    /// What those numbers are, in a scene with a frame of the sky.
    QString numberingTitle;
    LabelPlacings placings;
};

} // namespace steradian::app
