#include "figure/label_layout.h"

#include <QLineF>

#include <algorithm>

namespace steradian::app {
namespace {

/// How much line passes through each small square of the view.
class InkMap {
public:
    explicit InkMap(const Drawing& drawing)
        : m_columns(cellOf(drawing.size.width()) + 1), m_rows(cellOf(drawing.size.height()) + 1),
          m_cells(static_cast<std::size_t>(m_columns) * m_rows) {
        for (const Layer& layer : drawing.layers) {
            markAll(layer.lines);
        }
        if (drawing.solids) {
            markAll(drawing.solids->edges);
        }
    }

    [[nodiscard]] double inkUnder(const QRectF& area) const {
        double ink = 0;
        for (int row = std::max(0, cellOf(area.top())); row <= std::min(m_rows - 1, cellOf(area.bottom())); ++row) {
            for (int column = std::max(0, cellOf(area.left()));
                 column <= std::min(m_columns - 1, cellOf(area.right())); ++column) {
                ink += m_cells[row * m_columns + column];
            }
        }
        return ink;
    }

private:
    static constexpr double cellPixels = 3;
    static int cellOf(double coordinate) { return static_cast<int>(std::floor(coordinate / cellPixels)); }

    void markAll(const std::vector<Line>& lines) {
        for (const Line& line : lines) {
            if (line.matters) {
                mark(line);
            }
        }
    }

    void mark(const Line& line) {
        const float weight = line.pen.colour.alphaF() * static_cast<float>(line.pen.width);
        for (qsizetype index = 1; index < line.points.size(); ++index) {
            const QLineF segment(line.points[index - 1], line.points[index]);
            const int steps = cellOf(segment.length()) + 1;
            for (int step = 0; step < steps; ++step) {
                const QPointF point = segment.pointAt(static_cast<double>(step) / steps);
                const int column = cellOf(point.x());
                const int row = cellOf(point.y());
                if (column >= 0 && column < m_columns && row >= 0 && row < m_rows) {
                    float& cell = m_cells[row * m_columns + column];
                    cell = std::max(cell, weight);
                }
            }
        }
    }

    int m_columns;
    int m_rows;
    std::vector<float> m_cells;
};

struct Candidate {
    QPointF offset;
    double cost;
};

/// Places round the anchor, which cost more the further they are from it and from the way that was asked for.
std::vector<Candidate> candidatesFor(const QRectF& bounds, const PixelLabel& label) {
    const QPointF away = label.away;
    const bool onAnchor = away.manhattanLength() < 1e-3;
    const double preferred = onAnchor ? -pi / 2 : std::atan2(away.y(), away.x());
    std::vector<Candidate> candidates;
    if (onAnchor) {
        candidates.push_back({QPointF(), -4});
    }
    if (label.isFixed) {
        const QPointF direction(std::cos(preferred), std::sin(preferred));
        const double toEdge = std::abs(direction.x()) * bounds.right() + std::abs(direction.y()) * bounds.bottom();
        return {{onAnchor ? QPointF() : (2 + toEdge) * direction, 0}};
    }
    struct Bearing {
        QPointF direction;
        double toEdge;
        double cost;
    };
    std::vector<Bearing> bearings;
    for (int step = -7; step <= 8; ++step) {
        const double angle = preferred + step * pi / 8;
        const QPointF direction(std::cos(angle), std::sin(angle));
        bearings.push_back({direction,
                            1 / std::hypot(direction.x() / bounds.right(), direction.y() / bounds.bottom()),
                            (onAnchor ? 0.3 : 2.2) * std::abs(step)});
    }
    for (const double gap : {2.0, 7.0, 13.0, 22.0}) {
        for (const Bearing& bearing : bearings) {
            candidates.push_back({(gap + bearing.toEdge) * bearing.direction, 0.7 * gap + bearing.cost});
        }
    }
    return candidates;
}

QString keyOfLabel(const PixelLabel& label) {
    if (label.isFixed || !label.owner.isEmpty()) {
        return label.owner;
    }
    return label.symbol.shape + u'.' + label.glyph.text;
}

class LabelPlacer {
public:
    explicit LabelPlacer(Drawing& drawing)
        : m_drawing(drawing), m_viewport(QPointF(), drawing.size), m_ink(drawing) {
        for (const Sprite& sprite : drawing.sprites) {
            // Labels must not jump aside when a handle swells under the pointer.
            Glyph resting = sprite.glyph;
            resting.emphasised = resting.emphasised && !sprite.grip;
            m_taken.push_back(resting.bounds().translated(sprite.position));
        }
    }

    /// One that is far from its anchor gets a line to it.
    void placeAsChosen(const PixelLabel& label, QPointF offset) {
        constexpr double nearPixels = 22;
        const QRectF bounds = label.glyph.bounds();
        // It stays whole at the edge of the view.
        const QRectF area = bounds.translated(label.anchor + offset);
        offset -= QPointF(std::min(0.0, area.left()) + std::max(0.0, area.right() - m_viewport.right()),
                          std::min(0.0, area.top()) + std::max(0.0, area.bottom() - m_viewport.bottom()));
        const QPointF nearest(std::clamp(-offset.x(), bounds.left(), bounds.right()),
                              std::clamp(-offset.y(), bounds.top(), bounds.bottom()));
        if (const QLineF leader(label.anchor, label.anchor + offset + nearest); leader.length() > nearPixels) {
            std::vector<Line>& lines = m_drawing.layers[1].lines;
            lines.push_back({{{leader.p1(), leader.p2()}}, {label.glyph.colour, 1}});
            lines.push_back({{{leader.p1(), leader.p1() + QPointF(0.02, 0)}}, {label.glyph.colour, 5}});
        }
        add(label, offset);
    }

    void placeFreely(const PixelLabel& label) {
        const QRectF bounds = label.glyph.bounds();
        std::optional<Candidate> best;
        for (Candidate candidate : candidatesFor(bounds, label)) {
            if (best && candidate.cost >= best->cost) {
                continue;
            }
            const QRectF area = bounds.translated(label.anchor + candidate.offset);
            candidate.cost += m_ink.inkUnder(area.adjusted(2, 3, -2, -2));
            constexpr double costOfMisleading = 90;
            if (label.misleadsAt && (!best || candidate.cost < best->cost) && label.misleadsAt(area.center())) {
                candidate.cost += costOfMisleading;
            }
            const auto overlaps = [&](const QRectF& other) { return other.intersects(area); };
            if ((!best || candidate.cost < best->cost) && m_viewport.contains(area) &&
                std::none_of(m_taken.begin(), m_taken.end(), overlaps)) {
                best = candidate;
            }
        }
        if (best) {
            add(label, best->offset);
        }
    }

private:
    void add(const PixelLabel& label, QPointF offset) {
        m_taken.push_back(label.glyph.bounds().translated(label.anchor + offset));
        m_drawing.sprites.push_back({label.anchor + offset, label.glyph, label.face, std::nullopt, label.symbol,
                                     keyOfLabel(label), label.anchor});
    }

    Drawing& m_drawing;
    QRectF m_viewport;
    InkMap m_ink;
    std::vector<QRectF> m_taken;
};

} // namespace

void placeLabels(const std::vector<PixelLabel>& labels, const LabelPlacings& placings, Drawing& drawing) {
    LabelPlacer placer(drawing);
    std::vector<const PixelLabel*> free;
    for (const PixelLabel& label : labels) {
        if (!QRectF(QPointF(), drawing.size).contains(label.anchor)) {
            continue;
        }
        if (const auto chosen = placings.find(keyOfLabel(label)); label.isFixed || chosen == placings.end()) {
            free.push_back(&label);
        } else if (!chosen->isHidden) {
            placer.placeAsChosen(label, chosen->offset);
        }
    }
    for (const PixelLabel* label : free) {
        placer.placeFreely(*label);
    }
}

} // namespace steradian::app
