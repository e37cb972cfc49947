// Sizes, what is left out, cells and grids. The expected values are worked out from the solids' sizes.

#include "support/near.h"
#include "support/solid_scenes.h"

#include <steradian/steradian.h>

#include <QTest>

using namespace steradian;
using namespace steradian::test;

namespace {

Direction downwards() {
    return Direction::along({0, 0, -1});
}

/// As it is, and turned and moved into map coordinates.
std::vector<Space> inBothFrames(std::vector<Solid> solids) {
    std::vector<Space> spaces{Space(solids)};
    const Rotation turn = Rotation::ofAxesTo(Dice(1).pose());
    for (Solid& solid : solids) {
        solid = moved(solid, turn, {4e5, 5.4e6, 30});
    }
    spaces.emplace_back(solids);
    return spaces;
}

/// Two cubes of side 1 in one mesh, which share a face.
TriangleMesh twoCubes(bool isInsideOut) {
    std::vector<Vec3> vertices;
    FaceList faces;
    for (std::uint32_t cube = 0; cube < 2; ++cube) {
        for (std::uint32_t corner = 0; corner < 8; ++corner) {
            vertices.push_back({1.0 * (corner & 1U), 1.0 * (corner >> 1U & 1U), 1.0 * (cube + (corner >> 2U))});
        }
        for (std::array face : std::vector<std::array<std::uint32_t, 4>>{
                 {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}}) {
            std::for_each(face.begin(), face.end(), [&](std::uint32_t& corner) { corner += 8 * cube; });
            std::reverse(face.begin(), isInsideOut ? face.end() : face.begin());
            faces.add(face);
        }
    }
    return {vertices, faces};
}

void verifySizes(const Source& source, double whole, double counted, double countedOrTouching) {
    VERIFY_NEAR(source.size().whole.value, whole, 3e-7 * whole);
    VERIFY_NEAR(source.size().counted.value, counted, 3e-7 * whole);
    VERIFY_NEAR(source.size().countedOrTouching.value, countedOrTouching, 3e-7 * whole);
}

} // namespace

class SourceTest : public QObject {
    Q_OBJECT

private slots:
    void eachFormHasItsAreaAndVolume() {
        const std::vector<std::tuple<SolidForm, double, double>> forms{{Ball{2}, 16 * pi, 32 * pi / 3},
                                                                       {Disc{2, 1}, 3 * pi, 0},
                                                                       {Rectangle{2, 3}, 6, 0},
                                                                       {Cuboid{{1, 2, 3}}, 22, 6},
                                                                       {Cylinder{2, 3, 1}, 24 * pi, 9 * pi},
                                                                       {ScaledMesh{twoCubes(false), 2}, 48, 16},
                                                                       {ScaledMesh{twoCubes(true)}, 12, 2}};
        for (const auto& [form, area, volume] : forms) {
            for (const Space& space : inBothFrames({{form}})) {
                verifySizes(Source::surfaceOf(space, {0}), area, area, area);
                VERIFY_NEAR(Source::surfaceOf(space, {0}, {SolidSide::Both}).size().whole.value, 2 * area,
                            1e-7 * area);
                QCOMPARE(enclosesVolume(form), volume > 0);
                if (volume > 0) {
                    verifySizes(Source::volumeOf(space, {0}), volume, volume, volume);
                    VERIFY_NEAR(
                        norm(Source::volumeOf(space, {0}).size().centroid - boundsOf(space.solids()[0]).middle), 0,
                        1e-6);
                }
            }
        }
    }

    void aRepeatedFaceCountsOnce() {
        const double face = std::numbers::sqrt3 / 2;
        verifySizes(Source::surfaceOf(Space({{ScaledMesh{brokenOctahedron()}}}), {0}), 8 * face, 7 * face,
                    7 * face);
    }

    void aWindowIsLeftOutOfItsWall() {
        for (const Space& space : inBothFrames(
                 {{Rectangle{4, 3}}, {Disc{1}, {0.5, 0.2, 0}}, {Rectangle{0.5, 2}, {-1.5, 0, 0}, downwards()}})) {
            // The rectangle faces the other way, so it takes nothing from the front.
            const Source wall = Source::surfaceOf(space, {0});
            verifySizes(wall, 12, 12 - pi, 12 - pi);
            QCOMPARE(wall.size().leftOutBy.size(), 1U);
            QCOMPARE(wall.size().leftOutBy[0].solid, 1U);
            VERIFY_NEAR(wall.size().leftOutBy[0].share, pi / 12, 1e-6);
            verifySizes(Source::surfaceOf(space, {0}, {SolidSide::Back, SolidSide::Front, SolidSide::Front}), 12,
                        11, 11);
            verifySizes(Source::surfaceOf(space, {0, 1}), 12 + pi, 12, 12);
        }
    }

    void aFloorIsLeftOutUnderBodiesButNotForLyingInARoom() {
        for (const Space& space :
             inBothFrames({{Cuboid{{5, 4, 3}}, {0, 0, 1.5}},
                           {Rectangle{5, 4}},
                           {Cuboid{{1, 0.01, 0.8}}, {-1, -1, 0.4}, northPole(), Angle::degrees(20)},
                           {Ball{1}, {1, 0.5, 0.6}}})) {
            // The board only touches the floor, and the ball goes through it in a circle of radius 0.8.
            verifySizes(Source::surfaceOf(space, {1}), 20, 20 - 0.01 - 0.64 * pi, 20 - 0.64 * pi);
            verifySizes(Source::surfaceOf(space, {2}), 1.636, 1.626, 1.636);
        }
    }

    void aBodyCanBeAMeshUnlessItFacesInwards() {
        for (const bool isInsideOut : {false, true}) {
            for (const Space& space :
                 inBothFrames({{Rectangle{4, 4}, {0, 0, 0.5}}, {ScaledMesh{twoCubes(isInsideOut)}}})) {
                verifySizes(Source::surfaceOf(space, {0}), 16, isInsideOut ? 16 : 15, isInsideOut ? 16 : 15);
            }
        }
    }

    void roundSurfacesAreCutWhereTheyEnterOneAnother() {
        // Viviani's windows: a cylinder of half a ball's radius, through its centre, takes 2π − 4 of its area.
        const Space space({{Ball{1}, {}, Direction::along({1, 2, 3})}, {Cylinder{0.5, 4}, {0.5, 0, 0}}});
        VERIFY_NEAR(Source::surfaceOf(space, {0}).size().counted.value, 2 * pi + 4, 1e-5);
        VERIFY_NEAR(Source::volumeOf(space, {0}).size().counted.value, 2 * pi / 3 + 8.0 / 9, 1e-5);
    }

    void overlapsOfAVolumeCountOnceAndBodiesNotAtAll() {
        for (const Space& space :
             inBothFrames({{Ball{1}},
                           {Ball{1}, {0.6, 0, 0.8}},
                           {Cuboid{{0.2, 0.3, 0.4}}, {0, 0, -0.3}, Direction::along({1, 1, 1})}})) {
            const double whole = 8 * pi / 3 - 5 * pi / 12;
            const Source source = Source::volumeOf(space, {0, 1});
            VERIFY_NEAR(source.size().whole.value, whole, std::max(1e-6, source.size().whole.error));
            VERIFY_NEAR(source.size().counted.value, whole - 0.024, std::max(1e-6, source.size().counted.error));
            QVERIFY(source.size().counted.error < 1e-4);
            QVERIFY(!source.space().solids()[1].isOpaque && source.space().solids()[2].isOpaque);
        }
    }

    void aFineMeshHasTheVolumeOfItsTetrahedra() {
        const TriangleMesh torus = wavyTorus(3000);
        double volume = 0;
        for (const auto& [a, b, c] : torus.triangles()) {
            volume += dot(torus.vertices()[a], cross(torus.vertices()[b], torus.vertices()[c])) / 6;
        }
        const Estimate found = Source::volumeOf(Space({{ScaledMesh{torus}}}), {0}).size().whole;
        VERIFY_NEAR(found.value, volume, found.error);
        QVERIFY(found.error < 1e-3 * volume);
    }

    void aCylinderWithoutRadiusIsALine() {
        for (const Space& space :
             inBothFrames({{Cylinder{0, 4}}, {Cylinder{0, 4}, {0, 0, 1}}, {Ball{1}, {0.6, 0, 0}}})) {
            QCOMPARE(Source::volumeOf(space, {0}).size().dimension, 1);
            verifySizes(Source::volumeOf(space, {0, 1}), 5, 3.4, 3.4);
        }
    }

    void badSourcesAreRefusedOrEmpty() {
        const Space space({{ScaledMesh{brokenOctahedron()}}, {Disc{0}}});
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, (void)Source::volumeOf(space, {0}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, (void)Source::surfaceOf(space, {0}, {SolidSide::Back}));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, (void)Source::surfaceOf(space, {2}));
        QCOMPARE(Source::surfaceOf(space, {1}).size().dimension, 0);
        QVERIFY(Source::surfaceOf(space, {1}).cells(100).empty());
    }

    void cellsFillWhatCounts() {
        const Space space({{Rectangle{5, 4}}, {Cylinder{1, 2}, {1, 0, 0}}, {Cuboid{{4, 4, 0.5}}, {1, 0, 0.5}}});
        for (const auto& [source, size] :
             {std::pair(Source::surfaceOf(space, {0}), 20 - pi), {Source::volumeOf(space, {2}), 8 - pi / 2}}) {
            const std::vector<SourceCell> cells = source.cells(2000);
            double sum = 0;
            for (const SourceCell& cell : cells) {
                QVERIFY(std::hypot(cell.observer.position.x - 1, cell.observer.position.y) > 1);
                QVERIFY(cell.observer.normal == northPole());
                sum += cell.size;
            }
            VERIFY_NEAR(static_cast<double>(cells.size()), 2000, 400);
            VERIFY_NEAR(sum, size, 1e-3 * size);
        }
    }

    void aSliceReachesTheEdgesOfItsVolume() {
        const Source water = Source::volumeOf(Space({{Cylinder{2, 2}}, {Ball{0.5}, {0, 0, 1}}}), {0});
        double counted = 0;
        double leftOut = 0;
        for (const SourceGrid& grid : water.gridsOfSlice({}, Direction::along({0, 1, 0}), 4000)) {
            for (std::size_t point = 0; point + grid.columns + 1 < grid.points.size(); ++point) {
                const auto at = [&](std::size_t step) { return grid.points[point + step].position; };
                const double area = norm(cross(at(grid.columns + 1) - at(0), at(grid.columns) - at(1))) / 2;
                (grid.coverage == Coverage::Counted ? counted : leftOut) +=
                    (point + 1) % grid.columns != 0 ? area : 0;
                VERIFY_NEAR(at(0).y, 0, 1e-12);
            }
        }
        VERIFY_NEAR(counted, 8 - pi / 8, 0.02);
        VERIFY_NEAR(leftOut, pi / 8, 0.02);
    }
};

QTEST_APPLESS_MAIN(SourceTest)
#include "source_test.moc"
