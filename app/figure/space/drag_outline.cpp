#include "figure/space/drag_outline.h"

#include "figure/space/drawn_form.h"
#include "figure/space/joined_lines.h"
#include "figure/theme.h"

#include <steradian/space.h>

namespace steradian::app {
namespace {

class OutlineTracer {
public:
    explicit OutlineTracer(const SpaceCamera& camera) : m_camera(camera) {}

    void addBox(const DragOutline::Box& box) {
        const auto corner = [&](unsigned bits) {
            const auto side = [&](unsigned bit) { return (bits & bit) != 0 ? 1 : -1; };
            return box.frame(Vec3{side(1) * box.halfSize.x, side(2) * box.halfSize.y, side(4) * box.halfSize.z});
        };
        for (unsigned from = 0; from < 8; ++from) {
            for (const unsigned bit : {1U, 2U, 4U}) {
                if ((from & bit) == 0) {
                    addSegment(corner(from), corner(from | bit));
                }
            }
        }
    }

    /// A mesh may have too many edges, so its box stands for it.
    void addSolid(const Solid& solid) {
        if (!drawnFormOf(solid).isRound()) {
            const SolidBounds bounds = boundsOf(solid);
            addBox({{axesOf(solid), bounds.middle}, bounds.halfSize});
            return;
        }
        for (const SolidEdge& edge : Space(std::vector{solid}).edgesFrom(m_camera.eye())) {
            const int steps = edge.arc.isStraight() ? 1 : 12;
            for (int step = 0; step < steps; ++step) {
                addSegment(m_camera.eye() + edge.arc.at(1.0 * step / steps),
                           m_camera.eye() + edge.arc.at((step + 1.0) / steps));
            }
        }
    }

    [[nodiscard]] const std::vector<QPolygonF>& lines() const { return m_lines; }

private:
    void addSegment(const Vec3& start, const Vec3& end) { appendSegment(m_lines, m_camera, start, end); }

    SpaceCamera m_camera;
    std::vector<QPolygonF> m_lines;
};

} // namespace

void addDragOutline(Drawing& drawing, const SpaceCamera& camera, const DragOutline& outline) {
    OutlineTracer tracer(camera);
    for (const Solid& solid : outline.solids) {
        tracer.addSolid(solid);
    }
    if (outline.bounds) {
        tracer.addBox(*outline.bounds);
    }
    for (const Pen& pen : {Pen{faded(theme().background, 0.6), 3.2 * theme().lineWeight},
                           Pen{faded(theme().ink, 0.75), 1.2 * theme().lineWeight}}) {
        for (const QPolygonF& points : tracer.lines()) {
            drawing.layers[1].lines.push_back({points, pen});
        }
    }
    if (const std::optional<QPointF> pixel = camera.pixelOf(outline.pivot)) {
        drawing.sprites.push_back({*pixel, {Glyph::Form::Ring, theme().ink}});
    }
}

} // namespace steradian::app
