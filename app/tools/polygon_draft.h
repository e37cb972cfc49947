#pragma once

#include "tools/gesture.h"

namespace steradian::app {

/// A polygon being drawn by clicks. It joins the scene, as one undo step, only when it is finished.
class PolygonDraft {
public:
    explicit PolygonDraft(Workspace& workspace) : m_workspace(workspace) {}

    /// Adds a vertex. Returns why not, if it does not.
    Refusal addVertex(const Pointer& pointer, const Camera& camera);
    void removeLastVertex();
    Refusal finish();

    /// Whether a click here is on the first vertex, and would close the polygon.
    [[nodiscard]] bool closesAt(QPointF pixel, const Camera& camera) const;

    [[nodiscard]] Feedback feedback(const std::optional<Pointer>& pointer, const Camera& camera) const;
    [[nodiscard]] QString hint() const;

private:
    [[nodiscard]] Coordinates vertexAt(const Pointer& pointer, const Camera& camera) const;

    Workspace& m_workspace;
    QList<Coordinates> m_vertices;
};

} // namespace steradian::app
