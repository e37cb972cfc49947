#include "figure/drawing.h"

#include "figure/clipping.h"
#include "figure/graticule.h"
#include "figure/graticule_numbers.h"
#include "figure/label_layout.h"
#include "figure/theme.h"
#include "figure/tracing.h"
#include "text/number_text.h"

#include <steradian/stop.h>

#include <QLineF>

namespace steradian::app {
namespace {

constexpr double farTintOpacity = 0.38;
/// A wall that folds over itself more often than this would be an opaque blot.
constexpr std::size_t mostWallSheets = 64;

class Projector {
public:
    explicit Projector(const Camera& camera)
        : m_camera(camera), m_window(camera.viewport().adjusted(-8, -8, 8, 8)),
          m_drawing{camera.viewport().size()} {}

    Drawing project(const Figure& figure, const std::function<void(Drawing&)>& annotate,
                    std::span<const Dots> earlier) {
        m_highlight = figure.highlight;
        addSphere();
        // The grid lies under the outlines, and other strokes over them.
        addStrokes(figure, Stroke::Role::Grid);
        for (const Patch& patch : figure.patches) {
            addPatch(patch);
        }
        m_mosaic.add(figure.tiles);
        for (const DotLayer& layer : figure.dots) {
            m_drawing.mosaic.dots.push_back(projectDots(layer, m_camera, earlier));
        }
        addSpecks(figure);
        for (const Wire& wire : figure.wires) {
            Line line{.pen = wire.pen, .symbol = wire.symbol};
            for (const Vec3& point : wire.points) {
                line.points.append(m_camera.toScreen(point));
            }
            addLine(back(), line);
        }
        addStrokes(figure, Stroke::Role::NearOnly);
        addStrokes(figure, Stroke::Role::Subject);
        for (const Ray& ray : figure.rays) {
            addRay(ray);
        }
        addMarkers(figure);
        // The other maps have no one scale.
        if (m_camera.isCloseUp() && (m_camera.isGlobe() || m_camera.projection() == Projection::Sky)) {
            addScaleBar(figure.numbering == Graticule::Plain ? QPointF(22, -22) : QPointF(96, -36));
        }
        if (figure.isFramed) {
            addLine(front(), {m_camera.viewport().adjusted(1, 1, -1, -1), {theme().convex, 2}, Face::Near, false});
        }
        if (annotate) {
            annotate(m_drawing);
        }
        addLabels(figure);
        for (Sprite& sprite : m_drawing.sprites) {
            sprite.glyph.emphasised = sprite.glyph.emphasised || m_highlight.matches(sprite.symbol);
        }
        return std::move(m_drawing);
    }

private:
    Layer& back() { return m_drawing.layers[0]; }
    Layer& front() { return m_drawing.layers[1]; }

    void addFill(Layer& layer, Fill fill) {
        for (QPolygonF& contour : fill.contours) {
            contour = clippedContour(contour, m_window);
        }
        std::erase_if(fill.contours, [](const QPolygonF& contour) { return contour.size() < 3; });
        if (!fill.contours.empty()) {
            layer.fills.push_back(std::move(fill));
        }
    }

    void addLine(Layer& layer, Line line) {
        line.pen.width *= theme().lineWeight;
        for (QPolygonF& piece : clippedLine(line.points, m_window)) {
            line.points = std::move(piece);
            if (m_highlight.matches(line.symbol)) {
                layer.lines.push_back({line.points, {theme().highlight, line.pen.width + 8}, line.face, false});
            }
            layer.lines.push_back(line);
        }
    }

    /// Where a point is drawn. A map has only the surface, and nothing for the centre.
    [[nodiscard]] std::optional<Vec3> drawnAt(const Vec3& point) const {
        if (m_camera.isGlobe()) {
            return point;
        }
        const std::optional<Direction> place = Direction::of(point);
        return place && m_camera.faceOf(place->vector()) == Face::Near ? std::optional(place->vector())
                                                                       : std::nullopt;
    }

    void addRay(const Ray& ray) {
        Layer& layer = ray.depth == Ray::Depth::Inside ? back() : front();
        const std::optional<Vec3> from = drawnAt(ray.from);
        const std::optional<Vec3> to = drawnAt(ray.to);
        if (!from || !to) {
            return;
        }
        QLineF shaft(m_camera.toScreen(*from), m_camera.toScreen(*to));
        if (!m_camera.isOrthographic() && shaft.length() > 2 * m_camera.stretchAt(*from) * norm(*to - *from)) {
            shaft.setP2(shaft.p1() +
                        m_camera.radius() * m_camera.stepOnScreen(*from, *to - *from)); // Over the cut.
        }
        addLine(layer, {.points = {{shaft.p1(), shaft.p2()}}, .pen = ray.pen, .symbol = ray.symbol});
        if (ray.hasArrowhead && shaft.length() > 6) {
            const auto barb = [&](double degrees) {
                return shaft.p2() - QLineF::fromPolar(9, shaft.angle() + degrees).p2();
            };
            addLine(layer, {.points = {{barb(-24), shaft.p2(), barb(24)}}, .pen = ray.pen, .symbol = ray.symbol});
        }
    }

    void addSpecks(const Figure& figure) {
        for (const Speck& speck : figure.specks) {
            const QPointF position = m_camera.toScreen(speck.position);
            if (m_window.contains(position) && drawnAt(speck.position)) {
                const Face face = m_camera.faceOf(speck.position);
                const Pen pen{faded(speck.pen.colour, face == Face::Near ? 1 : 0.28),
                              speck.pen.width * std::clamp(m_camera.radius() / 240, 0.6, 1.3)};
                (face == Face::Near ? front() : back())
                    .lines.push_back({{{position, position + QPointF(0.02, 0)}}, pen, face, false});
            }
        }
    }

    void addSphere() {
        const QPolygonF outline = traceHorizon(m_camera, 0, 2 * pi);
        const double radius = m_camera.radius();
        const Glow shading{m_camera.origin() + radius * QPointF(-0.22, -0.28), 1.3 * radius, theme().sphereShaded};
        addFill(back(), m_camera.isGlobe()
                            ? Fill{{outline}, theme().sphereLit, shading}
                            : Fill{{outline}, blended(theme().sphereLit, theme().sphereShaded, 0.25)});
        addLine(front(), {outline, {theme().sphereOutline, 1.4}});
    }

    void addRuns(const std::vector<Run>& runs, const Stroke& style) {
        const Pen& pen = style.pen;
        const bool isGrid = style.role == Stroke::Role::Grid;
        for (const Run& run : runs) {
            if (run.face == Face::Near) {
                addLine(front(), {run.points, pen, Face::Near, !isGrid, style.grip, style.symbol});
            } else if (style.role == Stroke::Role::Subject && m_camera.isGlobe()) {
                addLine(back(), {run.points,
                                 {faded(pen.colour, 0.6), std::max(1.0, 0.7 * pen.width), true},
                                 Face::Far,
                                 true,
                                 style.grip,
                                 style.symbol});
            }
        }
    }

    void addStrokes(const Figure& figure, Stroke::Role role) {
        for (const Stroke& stroke : figure.strokes) {
            if (stroke.role == role && isIntricate({&stroke.arcs, 1}, m_camera)) {
                m_mosaic.add(stroke);
            } else if (stroke.role == role) {
                addRuns(trace(stroke.arcs, m_camera), stroke);
            }
        }
    }

    void addPatch(const Patch& patch) {
        throwIfStopped();
        if (isIntricate(patch.boundary, m_camera)) {
            m_mosaic.add(patch);
            return;
        }
        std::vector<Run> runs;
        for (const Loop& loop : patch.boundary) {
            const std::vector<Run> ofLoop = traceLoop(loop, m_camera);
            if (patch.wall.isValid() && m_camera.showsInterior()) {
                addWall(ofLoop, patch.wall);
            }
            runs.insert(runs.end(), ofLoop.begin(), ofLoop.end());
        }
        if (patch.tint.isValid() || patch.hatch.isValid()) {
            const QColor tint = patch.tint.isValid() ? patch.tint : QColor(Qt::transparent);
            addFill(front(),
                    {contoursOn(Face::Near, runs, patch.contains, m_camera), tint, std::nullopt, patch.hatch});
            if (m_camera.showsInterior() && !patch.isNearOnly) {
                addFill(back(),
                        {contoursOn(Face::Far, runs, patch.contains, m_camera), faded(tint, farTintOpacity),
                         std::nullopt, patch.hatch.isValid() ? faded(patch.hatch, farTintOpacity) : QColor()});
            }
        }
        if (patch.outline.width > 0) {
            addRuns(runs, {.pen = patch.outline, .grip = patch.outlineGrip});
        }
    }

    /// Seen from the apex's pixel, the rim turns one way and then back: each such stretch is a sheet of the wall.
    void addWall(const std::vector<Run>& runs, const QColor& colour) {
        const QPointF apex = m_camera.origin();
        std::vector<QPolygonF> sheets;
        bool clockwise = false;
        for (const Run& run : runs) {
            for (qsizetype index = 1; index < run.points.size(); ++index) {
                const QPointF from = run.points[index - 1] - apex;
                const QPointF to = run.points[index] - apex;
                const double turn = from.x() * to.y() - from.y() * to.x();
                if (sheets.empty() || (std::abs(turn) > 1e-6 && (turn > 0) != clockwise)) {
                    sheets.push_back({{apex, run.points[index - 1]}});
                    clockwise = turn > 0;
                }
                sheets.back().append(run.points[index]);
            }
        }
        if (sheets.size() > mostWallSheets) {
            return;
        }
        for (std::size_t index = 0; index < sheets.size(); ++index) {
            addFill(back(),
                    {{sheets[index]}, faded(colour, 0.13), Glow{apex, m_camera.radius(), faded(colour, 0.02)}});
            // The first sheet begins where the loop does, which is a fold only if the last turns the other way.
            if (index > 0 || sheets.size() % 2 == 0) {
                addLine(back(), {sheets[index].mid(0, 2), {faded(colour, 0.6), 1.1}});
            }
        }
    }

    void addMarkers(const Figure& figure) {
        // Handles go over dots, so that one is never hidden by the point that it stands on, and warnings over both.
        const auto rankOf = [](const Marker& marker) {
            return marker.glyph.form == Glyph::Form::Cross ? 2 : static_cast<int>(marker.grip.has_value());
        };
        for (const Face face : {Face::Far, Face::Near}) {
            for (const int rank : {0, 1, 2}) {
                for (const Marker& marker : figure.markers) {
                    const QPointF position = m_camera.toScreen(marker.position);
                    if (rankOf(marker) == rank && m_camera.faceOf(marker.position) == face &&
                        m_window.contains(position) && drawnAt(marker.position)) {
                        m_drawing.sprites.push_back({position, marker.glyph, face, marker.grip});
                    }
                }
            }
        }
    }

    void addLabels(const Figure& figure) {
        std::vector<PixelLabel> labels;
        labels.reserve(figure.labels.size());
        for (const Label& label : figure.labels) {
            if (const std::optional<Vec3> anchor = drawnAt(label.anchor)) {
                labels.push_back({m_camera.toScreen(*anchor), m_camera.stepOnScreen(*anchor, label.away),
                                  label.glyph, m_camera.faceOf(*anchor), label.symbol, false, label.owner});
                if (label.misleadsAt && labels.back().face == Face::Near) {
                    labels.back().misleadsAt = [&](QPointF pixel) {
                        return m_camera.isOnSphere(pixel) && label.misleadsAt(m_camera.toSphere(pixel));
                    };
                }
            }
        }
        if (!figure.numberingTitle.isEmpty()) {
            labels.push_back({.anchor = m_camera.viewport().topRight() + QPointF(-6, 16),
                              .away = {-1, 0},
                              .glyph = {Glyph::Form::Number, theme().quiet, figure.numberingTitle},
                              .isFixed = true});
        }
        const std::vector<PixelLabel> numbers = graticuleNumbers(m_camera, figure.numbering);
        labels.insert(labels.end(), numbers.begin(), numbers.end());
        placeLabels(labels, figure.placings, m_drawing);
    }

    void addScaleBar(QPointF inset) {
        const Angle step = roundStep(m_camera.pixels(70));
        const QPointF left = m_camera.viewport().bottomLeft() + inset;
        const QPointF right = left + QPointF(step.inRadians() * m_camera.radius(), 0);
        const QPointF tick(0, -6);
        addLine(front(), {{{left + tick, left, right, right + tick}}, {theme().ink, 1.6}});
        m_drawing.sprites.push_back(
            {(left + right) / 2 + QPointF(0, -15), {Glyph::Form::Caption, theme().ink, roundAngleText(step)}});
    }

    const Camera& m_camera;
    QRectF m_window;
    Drawing m_drawing;
    MosaicBuilder m_mosaic{m_drawing.mosaic, m_camera, m_window};
    Symbol m_highlight;
};

} // namespace

Drawing project(const Figure& figure, const Camera& camera, const std::function<void(Drawing&)>& annotate,
                std::span<const Dots> earlier) {
    return Projector(camera).project(figure, annotate, earlier);
}

} // namespace steradian::app
