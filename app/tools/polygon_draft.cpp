#include "tools/polygon_draft.h"

#include "figure/snapping.h"
#include "kinds/polygon/polygon.h"
#include "text/text.h"

#include <QLineF>

namespace steradian::app {
namespace {

bool isNear(QPointF pixel, const Coordinates& vertex, const Camera& camera, double reachPixels) {
    return QLineF(pixel, camera.toScreen(directionOf(vertex).vector())).length() <= reachPixels;
}

} // namespace

Coordinates PolygonDraft::vertexAt(const Pointer& pointer, const Camera& camera) const {
    const auto mode = pointer.modifiers.testFlag(Qt::ControlModifier) ? Snapper::Mode::Snap : Snapper::Mode::Free;
    return Snapper(camera, m_workspace.notation().angleUnit, mode).place(camera.toSphere(pointer.pixel));
}

Refusal PolygonDraft::addVertex(const Pointer& pointer, const Camera& camera) {
    if (!camera.isOnSphere(pointer.pixel)) {
        return Text::tr("Click on the sphere to place a vertex. Drag to turn the sphere.");
    }
    const Coordinates vertex = vertexAt(pointer, camera);
    if (!m_vertices.isEmpty() && coincide(directionOf(vertex), -directionOf(m_vertices.constLast()))) {
        return Text::tr("No shortest arc joins antipodal vertices; put a vertex between them.");
    }
    if (m_vertices.isEmpty() || !coincide(directionOf(vertex), directionOf(m_vertices.constLast()))) {
        m_vertices.append(vertex);
    }
    return std::nullopt;
}

void PolygonDraft::removeLastVertex() {
    if (!m_vertices.isEmpty()) {
        m_vertices.removeLast();
    }
}

Refusal PolygonDraft::finish() {
    return m_workspace.document().edit(Text::tr("Add Polygon"), [&](Scene& scene, Selection& selection) {
        selection = {{addPolygon(scene, m_vertices)}};
    });
}

bool PolygonDraft::closesAt(QPointF pixel, const Camera& camera) const {
    return m_vertices.size() >= 3 && isNear(pixel, m_vertices.first(), camera, 11);
}

Feedback PolygonDraft::feedback(const std::optional<Pointer>& pointer, const Camera& camera) const {
    Feedback feedback{std::nullopt, directionsOf(m_vertices)};
    if (pointer && closesAt(pointer->pixel, camera)) {
        feedback.draftPointer = feedback.draft.front();
    } else if (pointer && camera.isOnSphere(pointer->pixel)) {
        feedback.draftPointer = directionOf(vertexAt(*pointer, camera));
    }
    return feedback;
}

QString PolygonDraft::hint() const {
    return m_vertices.size() < 3 ? Text::tr("Click on the sphere to place each vertex, or use the arrow keys and "
                                            "Space  ·  Drag to turn the sphere  "
                                            "·  Ctrl snaps  ·  Esc cancels")
                                 : Text::tr("Click the first vertex, double-click or press Enter to finish  ·  "
                                            "Backspace takes one back  ·  Esc cancels");
}

} // namespace steradian::app
