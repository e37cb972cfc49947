#include "figure/space/cut_marker.h"

#include "figure/space/joined_lines.h"
#include "figure/theme.h"

#include <QFontMetricsF>

namespace steradian::app {
namespace {

bool hasFewFacets(const MeasuredScene& measured) {
    constexpr std::size_t mostSolids = 30;
    constexpr qsizetype mostTriangles = 2000;
    const std::size_t solids = measured.space().solids().size();
    qsizetype triangles = 0;
    for (std::size_t solid = 0; solid < std::min(solids, mostSolids); ++solid) {
        triangles += measured.shapeOfSolid(solid).kind().triangleCount(measured.shapeOfSolid(solid));
    }
    return solids <= mostSolids && triangles <= mostTriangles;
}

/// Joins the arcs that follow each other, so that dashes run on.
std::vector<QPolygonF> tracedCuts(const CutReport& report, const SpaceCamera& camera) {
    std::vector<QPolygonF> lines;
    for (const SolidCrossing& crossing : report.crossings) {
        for (const ConicArc& arc : crossing.curve) {
            const double pixels = norm(arc.to - arc.from) / camera.pixelSizeAt(arc.from);
            const int steps = arc.isStraight() ? 1 : static_cast<int>(std::clamp(pixels / 5, 1.0, 16.0));
            for (int step = 0; step < steps; ++step) {
                appendSegment(lines, camera, arc.at(1.0 * step / steps), arc.at((step + 1.0) / steps));
            }
        }
    }
    return lines;
}

} // namespace

void CutMarker::update(const Snapshot& snapshot, const std::function<void()>& redraw) {
    const MeasuredScene& measured = snapshot.measured;
    const std::tuple subject(measured.scene().shapes, measured.scene().observer.source, measured.space().rounding(),
                             snapshot.selection.shapes);
    if (std::exchange(m_subject, subject) == subject) {
        return;
    }
    const auto find = [measured, shapes = snapshot.selection.shapes] { return cutReportOf(measured, shapes); };
    if (!m_finding) {
        m_finding = std::make_unique<BackgroundTask>();
    }
    m_finding->stop();
    m_report = {};
    if (!redraw || hasFewFacets(measured)) {
        m_report = find();
    } else if (!snapshot.selection.shapes.isEmpty()) {
        m_finding->start(find, [this, redraw](const CutReport& report) {
            m_report = report;
            if (!report.crossings.empty()) {
                redraw();
            }
        });
    }
}

void CutMarker::addTo(Drawing& drawing, const SpaceCamera& camera, const Snapshot& snapshot,
                      const std::function<void()>& redraw) {
    update(snapshot, redraw);
    if (m_report.crossings.empty()) {
        return;
    }
    // All of the curve shows, since most of it is often behind the two solids.
    const QColor colour = inkFor(theme().warning);
    const std::vector<QPolygonF> lines = tracedCuts(m_report, camera);
    for (const Pen& pen :
         {Pen{theme().background, 3.6 * theme().lineWeight}, Pen{colour, 1.8 * theme().lineWeight}}) {
        for (const QPolygonF& points : lines) {
            drawing.layers[1].lines.push_back({points, pen});
        }
    }
    Glyph caption{Glyph::Form::Caption, colour};
    caption.text = QFontMetricsF(caption.font())
                       .elidedText(m_report.sentence, Qt::ElideMiddle, std::min(drawing.size.width() - 24, 900.0));
    drawing.sprites.push_back({{drawing.size.width() / 2, 18}, caption});
}

} // namespace steradian::app
