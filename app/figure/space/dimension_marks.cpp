#include "figure/space/dimension_marks.h"

#include "figure/space/dimension_layout.h"
#include "figure/theme.h"
#include "measure/dimensions.h"

#include <algorithm>

namespace steradian::app {
namespace {

constexpr double arrowheadPixels = 10;

QPointF unitStepOf(const QLineF& line) {
    return line.length() > 1e-6 ? (line.p2() - line.p1()) / line.length() : QPointF(1, 0);
}

/// How far the box of a number reaches from its middle along a unit step, with some air round it.
double reachOfNumber(const QRectF& bounds, QPointF step) {
    return 3 + std::min(bounds.right() / std::max(std::abs(step.x()), 1e-6),
                        bounds.bottom() / std::max(std::abs(step.y()), 1e-6));
}

class DimensionDrafter {
public:
    DimensionDrafter(Drawing& drawing, const SpaceCamera& camera, const DimensionLayout& layout,
                     const ShownDimension& shown, const QString& number)
        : m_drawing(drawing), m_camera(camera), m_layout(layout), m_shown(shown),
          m_pen{theme().ink, (shown.isLit ? 2 : 1.1) * theme().lineWeight},
          m_glyph{Glyph::Form::Caption, theme().ink, number, shown.isLit},
          m_aside(shown.line.aside ? *shown.line.aside : freeAside()) {}

    void draw() {
        const std::optional<QLineF> line = lineAt(m_aside);
        if (!line) {
            return;
        }
        const QPointF step = unitStepOf(*line);
        const double reach = reachOfNumber(m_glyph.bounds(), step);
        const double along = alongInSight();
        QPointF place = m_camera.pixelOf(m_layout.pointAt(along, m_aside)).value_or(line->center());
        const double at = QPointF::dotProduct(place - line->p1(), step);
        const auto point = [&](double pixels) { return line->p1() + pixels * step; };

        // The arrowheads of a short line point at it from outside.
        const bool isShort = line->length() < 2 * arrowheadPixels + 6;
        const double tail = isShort ? arrowheadPixels + 6 : 0;
        const double clear = reach + arrowheadPixels + 2;
        if (at > clear && at < line->length() - clear) {
            addStroke({line->p1(), point(at - reach)}, m_pen);
            addStroke({point(at + reach), line->p2()}, m_pen);
        } else if (at < -reach - tail || at > line->length() + reach + tail) {
            addStroke({point(std::min(-tail, at + reach)), point(std::max(line->length() + tail, at - reach))},
                      m_pen);
        } else {
            addStroke({point(-tail), point(line->length() + tail)}, m_pen);
            place += besideLine(*line, m_glyph.bounds());
        }
        addEnd(0, isShort ? step : -step);
        addEnd(1, isShort ? -step : step);

        const QRectF room =
            m_camera.viewport().marginsRemoved({m_glyph.bounds().right(), m_glyph.bounds().bottom(),
                                                m_glyph.bounds().right(), m_glyph.bounds().bottom()});
        if (room.isValid() && m_camera.viewport().adjusted(-60, -60, 60, 60).contains(place)) {
            place = {std::clamp(place.x(), room.left(), room.right()),
                     std::clamp(place.y(), room.top(), room.bottom())};
            m_drawing.sprites.push_back({.position = place, .glyph = m_glyph, .annotation = gripAt(along, *line)});
        }
    }

private:
    [[nodiscard]] std::optional<QLineF> onScreen(const Vec3& from, const Vec3& to) const {
        Vec3 start = m_camera.toView(from);
        Vec3 end = m_camera.toView(to);
        return m_camera.clip(start, end) ? std::optional(QLineF(m_camera.toScreen(start), m_camera.toScreen(end)))
                                         : std::nullopt;
    }

    [[nodiscard]] std::optional<QLineF> lineAt(double aside) const {
        return onScreen(m_layout.pointAt(0, aside), m_layout.pointAt(1, aside));
    }

    /// The nearest place beside the solid that is in the view, and not on an earlier line. With no room on either
    /// side, the line runs through what it measures.
    [[nodiscard]] double freeAside() const {
        constexpr double spacing = 30;
        constexpr int mostRows = 4;
        const std::optional<QLineF> direct = lineAt(0);
        const QPointF step = unitStepOf(direct.value_or(QLineF()));
        const double nearest = std::max(spacing, 8 + std::abs(step.y()) * m_glyph.bounds().right());
        for (const double side : {1.0, -1.0}) {
            for (int row = 0; row < mostRows; ++row) {
                if (const double aside = m_layout.asideClearBy(side * (nearest + row * spacing));
                    isFree(lineAt(aside))) {
                    return aside;
                }
            }
        }
        return isFree(direct) ? 0 : m_layout.asideClearBy(nearest);
    }

    [[nodiscard]] bool isFree(const std::optional<QLineF>& line) const {
        const QRectF room = m_camera.viewport().adjusted(4, 4, -4, -4);
        return line && room.contains(line->p1()) && room.contains(line->p2()) &&
               room.contains(m_glyph.bounds().translated(line->center())) &&
               std::none_of(m_drawing.sprites.begin(), m_drawing.sprites.end(), [&](const Sprite& earlier) {
                   return earlier.annotation && earlier.annotation->line &&
                          runsOver(*line, *earlier.annotation->line);
               });
    }

    [[nodiscard]] static bool runsOver(const QLineF& line, const QLineF& other) {
        const QPointF step = unitStepOf(line);
        const auto along = [&](QPointF pixel) { return QPointF::dotProduct(pixel - line.p1(), step); };
        const auto off = [&](QPointF pixel) { return QLineF(pixel, line.p1() + along(pixel) * step).length(); };
        const auto [first, last] = std::minmax({along(other.p1()), along(other.p2())});
        return std::max(off(other.p1()), off(other.p2())) < 18 && last > 8 && first < line.length() - 8;
    }

    /// Where the number's own place is out of the view, it slides along the line into it.
    [[nodiscard]] double alongInSight() const {
        const auto isInSight = [this](double along) {
            const std::optional<QPointF> pixel = m_camera.pixelOf(m_layout.pointAt(along, m_aside));
            return pixel && m_camera.viewport().contains(*pixel);
        };
        for (const double along : {m_shown.line.along, 0.5, 0.25, 0.75, 0.1, 0.9}) {
            if (isInSight(along)) {
                return along;
            }
        }
        return m_shown.line.along;
    }

    /// The step that takes a number off its line, away from what is measured.
    [[nodiscard]] QPointF besideLine(const QLineF& line, const QRectF& bounds) const {
        const QPointF step = unitStepOf(line);
        const QPointF across(step.y(), -step.x());
        const QPointF inner = m_camera.pixelOf(m_layout.pointAt(0.5, 0)).value_or(line.center());
        const double side = QPointF::dotProduct(line.center() - inner, across) < 0 ? -1 : 1;
        return side * (5 + std::abs(across.x()) * bounds.right() + std::abs(across.y()) * bounds.bottom()) * across;
    }

    void addStroke(const QLineF& line, const Pen& pen) {
        m_drawing.layers[1].lines.push_back({{{line.p1(), line.p2()}}, pen});
    }

    /// The arrowhead, and the extension line, which stops short of the solid and runs a little past the tip.
    void addEnd(std::size_t end, QPointF pointing) {
        const Vec3 place = m_layout.pointAt(static_cast<double>(end), m_aside);
        if (const std::optional<QLineF> extension = onScreen(m_layout.footOf(end, m_aside), place);
            extension && extension->length() > 4) {
            const QPointF step = unitStepOf(*extension);
            addStroke({extension->p1() + 3 * step, extension->p2() + 6 * step},
                      {theme().quiet, 0.9 * theme().lineWeight});
        }
        if (const std::optional<QPointF> tip = m_camera.pixelOf(place)) {
            const QPointF base = *tip - arrowheadPixels * pointing;
            const QPointF wing = 0.26 * arrowheadPixels * QPointF(pointing.y(), -pointing.x());
            const QPolygonF head({*tip, base + wing, base - wing, *tip});
            m_drawing.layers[1].fills.push_back({{head}, m_pen.colour});
            m_drawing.layers[1].lines.push_back(
                {head, {m_pen.colour, 0.8}}); // Only lines have smooth edges on the screen.
        }
    }

    [[nodiscard]] std::shared_ptr<const AnnotationGrip> gripAt(double along, const QLineF& line) const {
        const auto dragged = [layout = m_layout, before = m_shown.line,
                              start = QPointF(along, m_aside)](QPointF drag) {
            const auto rounded = [](double share) {
                return QString::number(std::clamp(share, -DimensionLine::furthest, DimensionLine::furthest), 'g', 5)
                    .toDouble();
            };
            const QPointF place = layout.dragged(start, drag);
            return Annotation{DimensionLine{before.from, before.to, rounded(place.y()), rounded(place.x())}};
        };
        return std::make_shared<const AnnotationGrip>(AnnotationGrip{m_shown.index, dragged, line});
    }

    Drawing& m_drawing;
    const SpaceCamera& m_camera;
    const DimensionLayout& m_layout;
    const ShownDimension& m_shown;
    Pen m_pen;
    Glyph m_glyph;
    double m_aside;
};

} // namespace

void addDimensionLine(Drawing& drawing, const SpaceCamera& camera, const Snapshot& snapshot,
                      const ShownDimension& shown) {
    const auto placeOfEnd = [&](const DimensionEnd& end) {
        const std::optional<SpanEnd> place = spanEndOf(snapshot.measured, end);
        return place && (end.shape.isEmpty() || snapshot.scene().shape(end.shape).visible) ? place : std::nullopt;
    };
    const std::optional<SpanEnd> from = placeOfEnd(shown.line.from);
    const std::optional<SpanEnd> to = placeOfEnd(shown.line.to);
    if (!from || !to) {
        return;
    }
    if (const DimensionLayout layout(*from, *to, camera); !layout.isEndOn()) {
        const QString number =
            dimensionText(layout.length(), snapshot.scene().lengthUnit, snapshot.notation.digits);
        DimensionDrafter(drawing, camera, layout, shown, layout.isDiameter() ? "Ø " + number : number).draw();
    }
}

} // namespace steradian::app
