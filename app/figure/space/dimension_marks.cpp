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

bool passesThrough(const QLineF& line, const QRectF& box) {
    const QPointF half(line.dx() / 2, line.dy() / 2);
    const QPointF apart = box.center() - line.center();
    return std::abs(apart.x()) < std::abs(half.x()) + box.width() / 2 &&
           std::abs(apart.y()) < std::abs(half.y()) + box.height() / 2 &&
           std::abs(apart.x() * half.y() - apart.y() * half.x()) <
               (box.width() * std::abs(half.y()) + box.height() * std::abs(half.x())) / 2;
}

struct ShownDimension {
    DimensionLine line;
    /// Among the scene's annotations.
    qsizetype index = 0;
    bool isLit = false;
};

class DimensionDrafter {
public:
    /// Unless the user has placed it, it stands within `room` and beside the `earlier` ones.
    DimensionDrafter(const SpaceCamera& camera, DimensionLayout layout, ShownDimension shown, const QString& number,
                     const QRectF& room, std::span<const DimensionDrafter> earlier)
        : m_camera(camera), m_layout(std::move(layout)), m_shown(std::move(shown)),
          m_pen{theme().ink, (m_shown.isLit ? 2 : 1.1) * theme().lineWeight},
          m_glyph{Glyph::Form::Caption, theme().ink, number, m_shown.isLit}, m_bounds(m_glyph.bounds()),
          m_aside(m_shown.line.aside ? *m_shown.line.aside : freeAside(room, earlier)), m_line(lineAt(m_aside)),
          m_extensions{extensionOf(0), extensionOf(1)} {}

    /// Adds nothing for a line that the user has put further out than `room`.
    void appendExtremes(std::vector<Vec3>& points, const QRectF& room) const {
        const auto isWithin = [this](const QRectF& area, const Vec3& point) {
            const std::optional<QPointF> pixel = m_camera.pixelOf(point);
            return pixel && area.contains(*pixel);
        };
        if (!isWithin(m_camera.viewport(), m_layout.pointAt(0, 0)) ||
            !isWithin(m_camera.viewport(), m_layout.pointAt(1, 0))) {
            return;
        }
        const Vec3 middle = m_layout.pointAt(m_shown.line.along, m_aside);
        const Vec3 half = m_bounds.right() / 2 * m_camera.pixelSizeAt(middle) * m_camera.axes().x;
        for (const Vec3& point :
             {m_layout.pointAt(0, m_aside), m_layout.pointAt(1, m_aside), middle - half, middle + half}) {
            if (!m_shown.line.aside || isWithin(room, point)) {
                points.push_back(point);
            }
        }
    }

    /// Its number keeps clear of the lines of `all`, and of the drawing's text.
    void draw(Drawing& drawing, std::span<const DimensionDrafter> all) const {
        const auto addStroke = [&](const QLineF& stroke, const Pen& pen) {
            drawing.layers[1].lines.push_back({{{stroke.p1(), stroke.p2()}}, pen});
        };
        const std::optional<QLineF> line = m_line;
        if (!line) {
            return;
        }
        const QPointF step = unitStepOf(*line);
        const double reach = reachOfNumber(m_bounds, step);
        const double along = freeAlong(drawing, all).value_or(alongInSight());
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
            place += besideLine(*line, m_bounds);
        }
        addEnd(drawing.layers[1], 0, isShort ? step : -step);
        addEnd(drawing.layers[1], 1, isShort ? -step : step);

        const QRectF room = m_camera.viewport().marginsRemoved(
            {m_bounds.right(), m_bounds.bottom(), m_bounds.right(), m_bounds.bottom()});
        if (room.isValid() && m_camera.viewport().adjusted(-60, -60, 60, 60).contains(place)) {
            place = {std::clamp(place.x(), room.left(), room.right()),
                     std::clamp(place.y(), room.top(), room.bottom())};
            drawing.sprites.push_back({.position = place, .glyph = m_glyph, .annotation = gripAt(along, *line)});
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

    [[nodiscard]] std::optional<QLineF> extensionOf(std::size_t end) const {
        return onScreen(m_layout.footOf(end, m_aside), m_layout.pointAt(static_cast<double>(end), m_aside));
    }

    /// The nearest place beside the solid that is in the view, and not on an earlier line. With no room on either
    /// side, the line runs through what it measures.
    [[nodiscard]] double freeAside(const QRectF& room, std::span<const DimensionDrafter> earlier) const {
        constexpr double spacing = 30;
        constexpr int mostRows = 4;
        const auto isFree = [&](const std::optional<QLineF>& line) {
            return line && room.contains(line->p1()) && room.contains(line->p2()) &&
                   room.contains(m_bounds.translated(line->center())) &&
                   std::none_of(earlier.begin(), earlier.end(), [&](const DimensionDrafter& other) {
                       return other.m_line && runsOver(*line, *other.m_line);
                   });
        };
        const std::optional<QLineF> direct = lineAt(0);
        const QPointF step = unitStepOf(direct.value_or(QLineF()));
        const double nearest = std::max(spacing, 8 + std::abs(step.y()) * m_bounds.right());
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

    [[nodiscard]] static bool runsOver(const QLineF& line, const QLineF& other) {
        const QPointF step = unitStepOf(line);
        const auto along = [&](QPointF pixel) { return QPointF::dotProduct(pixel - line.p1(), step); };
        const auto off = [&](QPointF pixel) { return QLineF(pixel, line.p1() + along(pixel) * step).length(); };
        const auto [first, last] = std::minmax({along(other.p1()), along(other.p2())});
        return std::max(off(other.p1()), off(other.p2())) < 18 && last > 8 && first < line.length() - 8;
    }

    [[nodiscard]] bool crosses(const QRectF& box) const {
        const auto isThrough = [&](const std::optional<QLineF>& line) { return line && passesThrough(*line, box); };
        return isThrough(m_line) || std::ranges::any_of(m_extensions, isThrough);
    }

    /// A place for a number that the user has not placed, on no other line or text.
    [[nodiscard]] std::optional<double> freeAlong(const Drawing& drawing,
                                                  std::span<const DimensionDrafter> all) const {
        if (all.empty() || m_shown.line.aside || m_shown.line.along != DimensionLine().along) {
            return std::nullopt;
        }
        // The middle of a diameter is on its solid's axis, where the handle that turns that stands.
        const bool avoidsMiddle = m_layout.isDiameter() && m_line && m_line->length() > 110;
        for (const double along : {avoidsMiddle ? 0.7 : 0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.5}) {
            const std::optional<QPointF> pixel = m_camera.pixelOf(m_layout.pointAt(along, m_aside));
            const QRectF box = m_bounds.translated(pixel.value_or(QPointF()));
            const auto isOver = [&](const DimensionDrafter& other) { return &other != this && other.crosses(box); };
            const auto isUnder = [&](const Sprite& sprite) {
                // Two numbers that stand side by side would read as one.
                return sprite.annotation &&
                       sprite.glyph.bounds().translated(sprite.position).intersects(box.adjusted(-24, 0, 24, 0));
            };
            if (pixel && m_camera.viewport().contains(box) && std::ranges::none_of(all, isOver) &&
                std::ranges::none_of(drawing.sprites, isUnder)) {
                return along;
            }
        }
        return std::nullopt;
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

    /// The arrowhead, and the extension line, which stops short of the solid and runs a little past the tip.
    void addEnd(Layer& layer, std::size_t end, QPointF pointing) const {
        const Vec3 place = m_layout.pointAt(static_cast<double>(end), m_aside);
        if (const std::optional<QLineF> extension = m_extensions.at(end); extension && extension->length() > 4) {
            const QPointF step = unitStepOf(*extension);
            layer.lines.push_back({{{extension->p1() + 3 * step, extension->p2() + 6 * step}},
                                   {theme().quiet, 0.9 * theme().lineWeight}});
        }
        if (const std::optional<QPointF> tip = m_camera.pixelOf(place)) {
            const QPointF base = *tip - arrowheadPixels * pointing;
            const QPointF wing = 0.26 * arrowheadPixels * QPointF(pointing.y(), -pointing.x());
            const QPolygonF head({*tip, base + wing, base - wing, *tip});
            layer.fills.push_back({{head}, m_pen.colour});
            layer.lines.push_back({head, {m_pen.colour, 0.8}}); // Only lines have smooth edges on the screen.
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

    SpaceCamera m_camera;
    DimensionLayout m_layout;
    ShownDimension m_shown;
    Pen m_pen;
    Glyph m_glyph;
    QRectF m_bounds;
    double m_aside;
    std::optional<QLineF> m_line;
    std::array<std::optional<QLineF>, 2> m_extensions;
};

std::vector<DimensionDrafter> draftersOf(const SpaceCamera& camera, const MeasuredScene& measured, int digits,
                                         const QRectF& room, std::optional<qsizetype> selected) {
    const QList<Annotation>& annotations = measured.scene().annotations;
    const auto isShown = [&](const DimensionEnd& end) {
        return end.shape.isEmpty() || measured.isShown(end.shape);
    };
    std::vector<DimensionDrafter> drafters;
    for (qsizetype index = 0; index < annotations.size(); ++index) {
        const auto* line = std::get_if<DimensionLine>(&annotations[index].content);
        const auto ends = line != nullptr ? spanEndsOf(measured, *line) : std::nullopt;
        if (line == nullptr || !ends || !isShown(line->from) || !isShown(line->to)) {
            continue;
        }
        if (const DimensionLayout layout(ends->front(), ends->back(), camera); !layout.isEndOn()) {
            const QString number = dimensionText(layout.length(), measured.scene().lengthUnit, digits);
            drafters.push_back({camera,
                                layout,
                                {*line, index, index == selected},
                                layout.isDiameter() ? "Ø " + number : number,
                                room,
                                drafters});
        }
    }
    return drafters;
}

} // namespace

void addDimensionLines(Drawing& drawing, const SpaceCamera& camera, const Snapshot& snapshot,
                       std::optional<qsizetype> selected) {
    const std::vector<DimensionDrafter> drafters = draftersOf(camera, snapshot.measured, snapshot.notation.digits,
                                                              camera.viewport().adjusted(4, 4, -4, -4), selected);
    // Making way takes a time that grows as the square of their number, and in a crowd there is no way to make.
    constexpr std::size_t crowd = 50;
    for (const DimensionDrafter& drafter : drafters) {
        drafter.draw(drawing, std::span(drafters).first(drafters.size() <= crowd ? drafters.size() : 0));
    }
}

std::vector<Vec3> extremesOfDimensionLines(const SpaceCamera& camera, const MeasuredScene& measured) {
    constexpr double beyond = 200;
    const QRectF room = camera.viewport().adjusted(-beyond, -beyond, beyond, beyond);
    std::vector<Vec3> points;
    for (const DimensionDrafter& drafter : draftersOf(camera, measured, Notation().digits, room, std::nullopt)) {
        drafter.appendExtremes(points, room);
    }
    return points;
}

} // namespace steradian::app
