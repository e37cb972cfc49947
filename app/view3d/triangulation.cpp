#include "view3d/triangulation.h"

#include <GL/glu.h>

#include <array>
#include <deque>
#include <memory>

namespace steradian::app {
namespace {

using Vertex = std::array<GLdouble, 3>;

struct Job {
    /// GLU keeps pointers to these, which a deque does not move.
    std::deque<Vertex> vertices;
    std::vector<QPointF> corners;
};

void onCorner(const Vertex* vertex, Job* job) {
    job->corners.emplace_back((*vertex)[0], (*vertex)[1]);
}

void onCrossing(const Vertex* position, void* /*neighbours*/, void* /*weights*/, Vertex** made, Job* job) {
    *made = &job->vertices.emplace_back(*position);
}

/// Asking for edge flags makes GLU give plain triangles, not fans and strips.
void onEdgeFlag(GLboolean /*flag*/) {}

template <typename Function>
void setCallback(GLUtesselator* tessellator, GLenum event, Function* function) {
    gluTessCallback(tessellator, event, reinterpret_cast<void (*)()>(function));
}

} // namespace

std::vector<QPointF> triangulate(const std::vector<QPolygonF>& contours) {
    const std::unique_ptr<GLUtesselator, decltype(&gluDeleteTess)> owner(gluNewTess(), gluDeleteTess);
    GLUtesselator* tessellator = owner.get();
    setCallback(tessellator, GLU_TESS_VERTEX_DATA, onCorner);
    setCallback(tessellator, GLU_TESS_COMBINE_DATA, onCrossing);
    setCallback(tessellator, GLU_TESS_EDGE_FLAG, onEdgeFlag);
    gluTessNormal(tessellator, 0, 0, 1);

    // On a grid, points that differ only by rounding are the same point, which GLU takes in its stride.
    const auto onGrid = [](double coordinate) { return std::round(coordinate * 256) / 256; };
    Job job;
    gluTessBeginPolygon(tessellator, &job);
    for (const QPolygonF& contour : contours) {
        gluTessBeginContour(tessellator);
        for (const QPointF point : contour) {
            Vertex& vertex = job.vertices.emplace_back(Vertex{onGrid(point.x()), onGrid(point.y()), 0});
            gluTessVertex(tessellator, vertex.data(), &vertex);
        }
        gluTessEndContour(tessellator);
    }
    gluTessEndPolygon(tessellator);
    return std::move(job.corners);
}

} // namespace steradian::app
