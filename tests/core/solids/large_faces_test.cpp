#include "support/dice.h"

#include <steradian/triangle_mesh.h>

#include <QTest>

#include <numeric>

using namespace steradian;
using namespace steradian::test;

namespace {

using Corners = std::vector<Vec3>;

constexpr int manyCorners = 3000;

Vec3 polar(double radius, double turns) {
    return {radius * std::cos(2 * pi * turns), radius * std::sin(2 * pi * turns), 0};
}

Corners jaggedStar() {
    Dice dice(6);
    Corners corners;
    for (int corner = 0; corner < manyCorners; ++corner) {
        corners.push_back(polar(dice.uniform(0.5, 1), 1.0 * corner / manyCorners));
    }
    return corners;
}

/// It has many corners on one line, and many at one height.
Corners comb() {
    Corners corners{{manyCorners, -1, 0}};
    for (int x = manyCorners; x > 0; x -= 2) {
        corners.insert(corners.end(), {{1.0 * x, 500, 0}, {x - 1.0, 500, 0}, {x - 1.0, 0, 0}, {x - 2.0, 0, 0}});
    }
    corners.push_back({0, -1, 0});
    return corners;
}

Corners spiral() {
    Corners corners;
    for (int step = 0; step < 2 * manyCorners; ++step) {
        const double turns = 0.01 * std::min(step, 2 * manyCorners - 1 - step);
        corners.push_back(polar(turns + (step < manyCorners ? 1.5 : 1), turns));
    }
    return corners;
}

/// Its hole is joined to the outside by a seam, which is run both ways.
Corners ringWithSeam() {
    Corners corners;
    for (int step = 0; step <= manyCorners; ++step) {
        corners.push_back(polar(2, 1.0 * (step % manyCorners) / manyCorners));
    }
    for (int step = manyCorners; step >= 0; --step) {
        corners.push_back(polar(1, 1.0 * (step % manyCorners) / manyCorners));
    }
    return corners;
}

TriangleMesh meshOf(const Corners& corners, const Vec3& xAxis, const Vec3& yAxis) {
    std::vector<Vec3> vertices;
    for (const Vec3& corner : corners) {
        vertices.push_back(corner.x * xAxis + corner.y * yAxis);
    }
    std::vector<std::uint32_t> face(corners.size());
    std::iota(face.begin(), face.end(), 0U);
    FaceList faces;
    faces.add(face);
    return {vertices, faces};
}

/// By the shoelace formula.
double areaWithin(const Corners& corners) {
    double twice = 0;
    for (std::size_t corner = 0; corner < corners.size(); ++corner) {
        twice += cross(corners[corner], corners[(corner + 1) % corners.size()]).z;
    }
    return twice / 2;
}

} // namespace

class LargeFacesTest : public QObject {
    Q_OBJECT

private slots:
    /// Triangles that overlapped, or reached outside, would have more area than the face.
    void theTrianglesTileTheFace() {
        for (const Corners& corners : {jaggedStar(), comb(), spiral(), ringWithSeam()}) {
            for (const auto& [xAxis, yAxis] : {std::pair(Vec3{1, 0, 0}, Vec3{0, 1, 0}),
                                               {Vec3{0, 1, 0}, Vec3{1, 0, 0}},
                                               {Vec3{2, 1, 2} / 3, Vec3{1, 2, -2} / 3}}) {
                const TriangleMesh mesh = meshOf(corners, xAxis, yAxis);
                double area = 0;
                for (const auto& [a, b, c] : mesh.triangles()) {
                    area += norm(cross(corners[b] - corners[a], corners[c] - corners[a])) / 2;
                }
                QCOMPARE(mesh.irregularFaces(), 0U);
                QVERIFY(std::abs(area / areaWithin(corners) - 1) < 1e-11);
            }
        }
    }

    void aFaceThatCrossesItselfIsIrregular() {
        Corners corners = jaggedStar();
        std::swap(corners[100], corners[1400]);
        QCOMPARE(meshOf(corners, {1, 0, 0}, {0, 1, 0}).irregularFaces(), 1U);
    }
};

QTEST_APPLESS_MAIN(LargeFacesTest)
#include "large_faces_test.moc"
