#pragma once

#include "figure/camera.h"
#include "figure/figure.h"
#include "figure/mosaic.h"
#include "figure/space/stage.h"

#include <QLineF>
#include <QPolygonF>

#include <array>

namespace steradian::app {

/// A colour that changes with the square of the distance from a centre, up to `outer` at `radius`.
struct Glow {
    QPointF centre;
    double radius;
    QColor outer;
};

/// What closed contours enclose, by the even-odd rule.
struct Fill {
    std::vector<QPolygonF> contours;
    QColor colour;
    std::optional<Glow> glow;
    QColor hatch;

    /// Hatching is the lines on which x + y is a multiple of the period.
    static constexpr double hatchPeriod = 11;
    static constexpr double hatchWidth = 1;
};

struct Line {
    QPolygonF points;
    Pen pen;
    Face face = Face::Near;
    /// Whether labels should keep off it.
    bool matters = true;
    std::optional<Grip> grip;
    Symbol symbol;

    static constexpr double dashLength = 5;
    static constexpr double gapLength = 4;
};

/// Ties a label to the annotation that it shows.
struct AnnotationGrip {
    /// Among the scene's annotations.
    qsizetype index = 0;
    /// Returns the annotation as it is after a drag of so many pixels.
    std::function<Annotation(QPointF)> dragged;
    /// A dimension line can be taken anywhere along this too.
    std::optional<QLineF> line;
};

struct Sprite {
    QPointF position;
    Glyph glyph;
    Face face = Face::Near;
    std::optional<Grip> grip;
    Symbol symbol;
    /// Of a label that can be moved: its key among the LabelPlacings, and the point that it names.
    QString key;
    QPointF anchor;
    /// Of a label that is part of the scene, and so has no key.
    std::shared_ptr<const AnnotationGrip> annotation;

    [[nodiscard]] double opacity() const { return face == Face::Near ? 1 : 0.55; }
};

struct Layer {
    std::vector<Fill> fills;
    std::vector<Line> lines;
};

/// What only the space view has: surfaces that need a depth buffer, and over them their edges that are not hidden.
struct SolidLayer {
    Stage stage;
    SpaceCamera camera;
    std::vector<Line> edges;
};

/// A Figure as one camera sees it: in pixels, cut at the horizon and at the edge of the view, with its labels
/// placed. The screen, the exports and the picker all read this, so what is seen is what is grabbed and exported.
struct Drawing {
    QSizeF size;
    /// The sphere with what lies behind and inside it, then its near face.
    std::array<Layer, 2> layers;
    std::vector<Sprite> sprites;
    /// Between the fills and the lines of the near face.
    Mosaic mosaic;
    /// Between the two layers.
    std::optional<SolidLayer> solids;
};

/// `annotate` adds to the drawing before the labels are placed, which then keep clear of what it added.
/// `earlier` are the dots of the view's last drawing, whose places may still hold.
[[nodiscard]] Drawing project(const Figure& figure, const Camera& camera,
                              const std::function<void(Drawing&)>& annotate = {},
                              std::span<const Dots> earlier = {});

} // namespace steradian::app
