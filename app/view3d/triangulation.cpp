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

bool isConvex(const QPolygonF& contour) {
    int lefts = 0;
    int rights = 0;
    int reversals = 0;
    for (qsizetype index = 0; index < contour.size(); ++index) {
        const QPointF corner = contour[(index + 1) % contour.size()];
        const QPointF in = corner - contour[index];
        const QPointF out = contour[(index + 2) % contour.size()] - corner;
        const double turn = in.x() * out.y() - in.y() * out.x();
        lefts += turn > 0 ? 1 : 0;
        rights += turn < 0 ? 1 : 0;
        reversals += (in.x() > 0) != (out.x() > 0) ? 1 : 0; // A star turns one way too, but goes round twice.
    }
    return (lefts == 0 || rights == 0) && reversals <= 2;
}

QPolygonF withoutRepeats(QPolygonF contour) {
    const auto coincide = [](QPointF a, QPointF b) { return (a - b).manhattanLength() < 1e-3; };
    contour.erase(std::unique(contour.begin(), contour.end(), coincide), contour.end());
    if (contour.size() > 1 && coincide(contour.first(), contour.last())) {
        contour.removeLast();
    }
    return contour;
}

/// Cuts off every other corner, again and again. GLU would make slivers, which cost a rasteriser far more.
std::vector<QPointF> halvingTriangles(const QPolygonF& contour) {
    std::vector<QPointF> corners;
    const qsizetype count = contour.size();
    for (qsizetype step = 1; 2 * step < count; step *= 2) {
        for (qsizetype first = 0; first + step < count; first += 2 * step) {
            corners.insert(corners.end(), {contour[first], contour[first + step],
                                           contour[first + 2 * step < count ? first + 2 * step : 0]});
        }
    }
    return corners;
}

} // namespace

std::vector<QPointF> triangulate(const std::vector<QPolygonF>& contours) {
    if (contours.size() == 1) {
        if (const QPolygonF contour = withoutRepeats(contours.front()); isConvex(contour)) {
            return halvingTriangles(contour);
        }
    }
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
