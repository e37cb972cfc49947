#include "support/near.h"
#include "support/solid_scenes.h"

#include <steradian/face_query.h>

#include <QTest>

#include <map>

using namespace steradian;
using namespace steradian::test;

namespace {

using FaceKey = std::tuple<std::size_t, std::size_t, SolidSide>;
using FaceValues = std::map<FaceKey, Estimate>;
constexpr FaceKey skyKey{SightQuery::sky, 0, SolidSide::Front};

FaceValues valuesOf(const SeenFaces& seen) {
    FaceValues values{{skyKey, seen.sky}};
    for (const SeenFace& face : seen.faces) {
        values[{face.solid, face.face, face.side}] = face.value;
    }
    return values;
}

FaceValues viewFrom(const Observer& observer, std::vector<Solid> solids, std::vector<SolidSide> sides = {}) {
    FaceQuery query(SpaceFaces(Space(std::move(solids)), FaceGrouping::Apart, std::move(sides)),
                    SeenMeasure::ProjectedSolidAngle);
    return valuesOf(query.facesFrom(observer));
}

/// Each face has its view factor within its bound, and no other face has any.
void verifyViewFactors(FaceValues found, std::map<FaceKey, double> expected) {
    for (const auto& [key, value] : expected) {
        found.try_emplace(key);
    }
    for (const auto& [key, value] : found) {
        if (key != skyKey) {
            VERIFY_NEAR(value.value, pi * expected[key], value.error + 1e-15);
            QVERIFY(value.error < 1e-12);
        }
    }
}

/// The textbook's view factor of a parallel rectangle of a by b that has a corner at the height 1 over the
/// observer.
double overCorner(double a, double b) {
    const auto term = [](double x, double y) { return x / std::hypot(1, x) * std::atan(y / std::hypot(1, x)); };
    return (term(a, b) + term(b, a)) / (2 * pi);
}

TriangleMesh meshOfQuadrilaterals(std::span<const std::array<Vec3, 4>> quadrilaterals) {
    std::vector<Vec3> vertices;
    FaceList faces;
    for (const std::array<Vec3, 4>& corners : quadrilaterals) {
        const auto first = static_cast<std::uint32_t>(vertices.size());
        vertices.insert(vertices.end(), corners.begin(), corners.end());
        faces.add(std::array{first, first + 1, first + 2, first + 3});
    }
    return {vertices, faces};
}

/// Plain ray casting in a solid's own frame, which shares no code with the library.
class PlainRay {
public:
    PlainRay(const Solid& solid, const Vec3& eye, const Vec3& direction)
        : m_from(axesOf(solid).toLocal(eye - solid.centre)), m_along(axesOf(solid).toLocal(direction)) {
        std::visit([this](const auto& form) { meet(form); }, solid.form);
    }

    double distance = 1e9;
    /// For a mesh it is the triangle.
    std::size_t face = 0;
    SolidSide side = SolidSide::Front;

private:
    [[nodiscard]] Vec3 at(double t) const { return m_from + t * m_along; }

    void offer(double t, std::size_t ofFace, const Vec3& normal) {
        if (t > 1e-9 && t < distance + 1e-9) {
            distance = t;
            face = ofFace;
            side = dot(normal, m_along) < 0 ? SolidSide::Front : SolidSide::Back;
        }
    }
    static std::array<double, 2> rootsOf(const Vec3& from, const Vec3& along, double radius) {
        const double a = dot(along, along);
        const double b = dot(from, along);
        const double square = b * b - a * (dot(from, from) - radius * radius);
        return square < 0 ? std::array{-1.0, -1.0}
                          : std::array{(-b - std::sqrt(square)) / a, (-b + std::sqrt(square)) / a};
    }
    void meetRing(double z, double radius, double inner, std::size_t ofFace, double up) {
        const double t = (z - m_from.z) / m_along.z;
        if (const double r = std::hypot(at(t).x, at(t).y); r <= radius && r >= inner) {
            offer(t, ofFace, {0, 0, up});
        }
    }
    void meetWall(double radius, double low, double high, std::size_t ofFace, double out) {
        for (const double t : rootsOf({m_from.x, m_from.y, 0}, {m_along.x, m_along.y, 0}, radius)) {
            if (radius > 0 && low <= at(t).z && at(t).z <= high) {
                offer(t, ofFace, out * Vec3{at(t).x, at(t).y, 0});
            }
        }
    }
    void meetSide(const Vec3& size, const Vec3& normal, std::size_t ofFace) {
        const double t = (std::abs(dot(size, normal)) / 2 - dot(m_from, normal)) / dot(m_along, normal);
        const Vec3 aside = at(t) - dot(at(t), normal) * normal;
        if (std::abs(aside.x) <= size.x / 2 && std::abs(aside.y) <= size.y / 2 && std::abs(aside.z) <= size.z / 2) {
            offer(t, ofFace, normal);
        }
    }

    void meet(const Ball& ball) {
        for (const double t : rootsOf(m_from, m_along, ball.radius)) {
            offer(t, 0, at(t));
        }
    }
    void meet(const Disc& disc) { meetRing(0, disc.radius, disc.innerRadius, 0, 1); }
    void meet(const Rectangle& rectangle) { meetSide({rectangle.sizeX, rectangle.sizeY, 0}, {0, 0, 1}, 0); }
    void meet(const Cuboid& box) {
        std::size_t next = 0;
        for (const Vec3& axis : {Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}}) {
            meetSide(box.size, -axis, next++);
            meetSide(box.size, axis, next++);
        }
    }
    void meet(const Cylinder& cylinder) {
        const double top = cylinder.length / 2;
        const double wellBottom = cylinder.wellDepth - top;
        const std::size_t wellWall = cylinder.innerRadius > 0 ? 4 : 3;
        meetRing(-top, cylinder.radius, std::max(cylinder.innerRadius, cylinder.wellRadius), 0, -1);
        meetRing(top, cylinder.radius, cylinder.innerRadius, 1, 1);
        meetWall(cylinder.radius, -top, top, 2, 1);
        meetWall(cylinder.innerRadius, wellBottom, top, 3, -1);
        if (cylinder.wellDepth > 0) {
            meetWall(cylinder.wellRadius, -top, wellBottom, wellWall, -1);
            meetRing(wellBottom, cylinder.wellRadius, cylinder.innerRadius, wellWall + 1, -1);
        }
        // The back of a wall with no thickness is the outside of the cylinder.
        if (cylinder.wellRadius == cylinder.radius && face == wellWall && side == SolidSide::Back) {
            face = 2;
            side = SolidSide::Front;
        }
    }
    void meet(const ScaledMesh& scaled) {
        for (std::size_t triangle = 0; triangle < scaled.mesh.triangles().size(); ++triangle) {
            const auto cornerOf = [&](std::size_t corner) {
                return scaled.scale * scaled.mesh.vertices()[scaled.mesh.triangles()[triangle][corner % 3]];
            };
            const Vec3 normal = cross(cornerOf(1) - cornerOf(0), cornerOf(2) - cornerOf(0));
            const double t = dot(cornerOf(0) - m_from, normal) / dot(m_along, normal);
            const auto isLeftOf = [&](std::size_t edge) {
                return dot(normal, cross(cornerOf(edge + 1) - cornerOf(edge), at(t) - cornerOf(edge))) >= 0;
            };
            if (isLeftOf(0) && isLeftOf(1) && isLeftOf(2)) {
                offer(t, triangle, normal);
            }
        }
    }

    Vec3 m_from;
    Vec3 m_along;
};

/// Three quadrilaterals that cut through each other, and a fourth that stands on the first.
TriangleMesh crossedSheets() {
    return meshOfQuadrilaterals(
        std::vector<std::array<Vec3, 4>>{{{{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}}},
                                         {{{0, -2, -1}, {0, 1, -1}, {0, 1, 1}, {0, -2, 1}}},
                                         {{{-1, 0, -1}, {-1, 1, 1}, {2, 1, 1}, {2, 0, -1}}},
                                         {{{-1, -0.5, 0}, {0.5, -0.5, 0}, {0.5, -0.5, 1}, {-1, -0.5, 1}}}});
}

struct SidedScene {
    SidedScene(int seed, Layout layout) {
        Dice dice(static_cast<unsigned>(seed));
        for (int count = 1 + dice.below(6); count > 0; --count) {
            Solid& solid = solids.emplace_back(randomSolid(dice, layout, Forms::All));
            if (auto* mesh = std::get_if<ScaledMesh>(&solid.form); mesh != nullptr && dice.below(2) == 0) {
                mesh->mesh = crossedSheets();
            }
            sides.push_back(static_cast<SolidSide>(dice.below(3)));
        }
        const auto place = [&] { return layout == Layout::Grid ? dice.below(7) - 3.0 : dice.uniform(-3, 3); };
        observer = {{place(), place(), place()}, dice.direction()};
        // A third of the observers are put on a surface, and look straight out of it or into it.
        const Direction way = Direction::of(solids[0].centre + 0.4 * observer.normal.vector() - observer.position)
                                  .value_or(northPole());
        if (const std::optional<RayHit> hit = Space(solids).firstHitOn(0, observer.position, way);
            hit && seed % 3 == 2) {
            observer = {observer.position + hit->distance * way.vector(),
                        Direction::along(dice.sign() * hit->normal)};
        }
    }

    [[nodiscard]] FaceValues values(FaceGrouping grouping, SeenMeasure measure) const {
        return valuesOf(FaceQuery(SpaceFaces(Space(solids), grouping, sides), measure).facesFrom(observer));
    }

    /// The solid angles from a spiral of rays.
    [[nodiscard]] std::map<FaceKey, double> castRays(int count) const {
        std::vector<std::vector<std::uint32_t>> faces;
        for (const Solid& solid : solids) {
            const auto* mesh = std::get_if<ScaledMesh>(&solid.form);
            faces.push_back(mesh != nullptr ? facesOfTriangles(*mesh)
                                            : std::vector<std::uint32_t>{0, 1, 2, 3, 4, 5});
        }
        std::map<FaceKey, double> sums;
        for (int ray = 0; ray < count; ++ray) {
            const Direction direction({Angle::radians(0.3 + 2 * pi * std::numbers::phi * ray),
                                       Angle::radians(std::asin((2 * ray + 0.9) / count - 1))});
            for (const FaceKey& key : seenAlong(direction.vector(), faces)) {
                sums[key] += 4 * pi / count;
            }
        }
        return sums;
    }

    [[nodiscard]] std::vector<FaceKey> seenAlong(const Vec3& direction,
                                                 const std::vector<std::vector<std::uint32_t>>& faces) const {
        std::vector<PlainRay> rays;
        const auto rankOf = [&](std::size_t solid) {
            return std::pair(sides[solid] == SolidSide::Both || sides[solid] == rays[solid].side, solid);
        };
        std::size_t front = solids.size();
        const auto isInFront = [&](std::size_t solid) {
            const double gap = (front < solids.size() ? rays[front].distance : 1e8) - rays[solid].distance;
            return std::abs(gap) < 1e-9 ? rankOf(solid) >= rankOf(front) : gap > 0;
        };
        for (std::size_t solid = 0; solid < solids.size(); ++solid) {
            rays.emplace_back(solids[solid], observer.position, direction);
            front = solids[solid].isOpaque && isInFront(solid) ? solid : front;
        }
        std::vector<FaceKey> seen(front < solids.size() ? 0 : 1, skyKey);
        for (std::size_t solid = 0; solid < solids.size(); ++solid) {
            if (solids[solid].isOpaque ? solid == front : isInFront(solid)) {
                seen.emplace_back(solid, faces[solid][rays[solid].face], rays[solid].side);
            }
        }
        return seen;
    }

    std::vector<Solid> solids;
    std::vector<SolidSide> sides;
    Observer observer;
};

/// The sum of the values whose keys `keyOf` makes the same.
template <typename KeyOf>
FaceValues summed(const FaceValues& values, const KeyOf& keyOf) {
    FaceValues sums;
    for (const auto& [key, value] : values) {
        Estimate& sum = sums[keyOf(key)];
        sum = {sum.value + value.value, sum.error + value.error};
    }
    return sums;
}

void verifySameFaces(FaceValues one, FaceValues other, int seed) {
    for (const auto& [key, value] : one) {
        other.try_emplace(key);
    }
    for (const auto& [key, value] : other) {
        QVERIFY2(std::abs(one[key].value - value.value) <= std::min(1e-6, one[key].error + value.error + 1e-13),
                 qPrintable(QString::asprintf("seed %d, solid %zu: %.17g ± %.2g and %.17g ± %.2g", seed,
                                              std::get<0>(key), one[key].value, one[key].error, value.value,
                                              value.error)));
    }
}

int sidedScenesToTry(int usual) {
    return qEnvironmentVariableIsSet("STERADIAN_LONG_RUN") ? 20 * usual : usual;
}

} // namespace

class FacesTest : public QObject {
    Q_OBJECT

    static constexpr SolidSide front = SolidSide::Front;
    static constexpr SolidSide back = SolidSide::Back;

    static void addLayoutRows() {
        QTest::addColumn<Layout>("layout");
        QTest::newRow("free") << Layout::Free;
        QTest::newRow("on a grid") << Layout::Grid;
    }

private slots:
    void eachFormHasItsFaces() {
        QCOMPARE(faceCountOf(Ball{}), 1U);
        QCOMPARE(faceCountOf(Disc{2, 1}), 1U);
        QCOMPARE(faceCountOf(Rectangle{}), 1U);
        QCOMPARE(faceCountOf(Cuboid{}), 6U);
        QCOMPARE(faceCountOf(Cylinder{}), 3U);
        QCOMPARE(faceCountOf(Cylinder{2, 1, 1}), 4U);
        QCOMPARE(faceCountOf(ScaledMesh{}), 0U);
        QCOMPARE(faceCountOf(ScaledMesh{crossedSheets()}), 4U);
    }

    void aFlatPartIsJoinedLevelAndWoundOneWay() {
        // Two squares side by side with one corner a little high, a flipped one beside them and one apart.
        const ScaledMesh mesh{meshOfQuadrilaterals(
            std::vector<std::array<Vec3, 4>>{{{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}}},
                                             {{{1, 0, 0}, {2, 0, 1e-6}, {2, 1, 1e-6}, {1, 1, 0}}},
                                             {{{0, 0, 0}, {-1, 0, 0}, {-1, 1, 0}, {0, 1, 0}}},
                                             {{{5, 0, 0}, {6, 0, 0}, {6, 1, 0}, {5, 1, 0}}}})};
        QCOMPARE(facesOfTriangles(mesh), (std::vector<std::uint32_t>{0, 0, 1, 1, 2, 2, 3, 3}));
        QCOMPARE(facesOfTriangles(mesh, {2e-6}), (std::vector<std::uint32_t>{0, 0, 0, 0, 1, 1, 2, 2}));
    }

    void theFloorOfARoomSeesTheBacksOfTheOtherFaces() {
        const double ceiling = 4 * overCorner(0.5, 0.5);
        const double wall = (1 - ceiling) / 4;
        verifyViewFactors(viewFrom({{0, 0, -0.5}}, {{Cuboid{}}}), {{{0, 0, back}, wall},
                                                                   {{0, 1, back}, wall},
                                                                   {{0, 2, back}, wall},
                                                                   {{0, 3, back}, wall},
                                                                   {{0, 5, back}, ceiling}});
    }

    void theInsideOfARoundWallSeesThatWall() {
        verifyViewFactors(viewFrom({{0, 3, 4}, Direction::along({0, -3, -4})}, {{Ball{5}}}), {{{0, 0, back}, 1}});
        // The textbook's view factor from the wall of a cylinder of diameter 1 to an end that is x away.
        const auto toEnd = [](double x) { return (x * x + 0.5) / std::hypot(x, 1) - x; };
        const Observer observer{{0.3, 0.4, 0.25}, Direction::along({-3, -4, 0})};
        const double wall = 1 - toEnd(1.25) - toEnd(0.75);
        verifyViewFactors(viewFrom(observer, {{Cylinder{0.5, 2}}}),
                          {{{0, 0, back}, toEnd(1.25)}, {{0, 1, back}, toEnd(0.75)}, {{0, 2, back}, wall}});
        verifyViewFactors(viewFrom(observer, {{Cylinder{0.7, 2, 0.5}}}), {{{0, 3, front}, wall}});
    }

    void aSheetHasTwoSidesButAFlatBodyHasOnlyAnOutside() {
        // A disc as wide as it is far has the view factor 1/2.
        const Observer below{{0, 0, -1}};
        const Observer above{{0, 0, 1}, Direction::along({0, 0, -1})};
        verifyViewFactors(viewFrom(below, {{Disc{1}}}), {{{0, 0, back}, 0.5}});
        verifyViewFactors(viewFrom(above, {{Disc{1}}}), {{{0, 0, front}, 0.5}});
        verifyViewFactors(viewFrom(below, {{Cylinder{1, 0}}}), {{{0, 0, front}, 0.5}});
        verifyViewFactors(viewFrom(above, {{Cylinder{1, 0}}}), {{{0, 1, front}, 0.5}});
        verifyViewFactors(viewFrom(below, {{Cuboid{{2, 4, 0}}}}), {{{0, 4, front}, 4 * overCorner(1, 2)}});
    }

    void theSolidThatAnObserverLooksOutOfHidesNothing() {
        for (const SolidForm& form :
             {SolidForm(Ball{1}), SolidForm(Cuboid{{2, 2, 2}}), SolidForm(Cylinder{1, 2})}) {
            for (const Vec3& outwards : {Vec3{0, -1, 0}, Vec3{0, 0, 1}}) {
                const Direction normal = Direction::along(outwards);
                const std::vector<Solid> solids{{form}, {Disc{1}, 2 * outwards, normal}};
                verifyViewFactors(viewFrom({outwards, normal}, solids), {{{1, 0, back}, 0.5}});
                QVERIFY(viewFrom({outwards, Direction::along(-outwards)}, solids).at(skyKey).value < 1e-13);
            }
        }
    }

    void aRayMeetsTheLastCoincidentSurfaceWhoseCountedSideFacesIt() {
        const Observer below{{0, 0, -1}};
        const std::vector<Solid> sheets{{Disc{1}, {}, Direction::along({0, 0, -1})}, {Disc{1}}};
        verifyViewFactors(viewFrom(below, sheets), {{{1, 0, back}, 0.5}});
        verifyViewFactors(viewFrom(below, sheets, {front, front}), {{{0, 0, front}, 0.5}});
        verifyViewFactors(viewFrom(below, sheets, {front, back}), {{{1, 0, back}, 0.5}});
        verifyViewFactors(viewFrom(below, sheets, {back, front}), {{{1, 0, back}, 0.5}});
    }

    void theSameHoldsForTheTrianglesOfOneMesh() {
        const Solid twoSided{ScaledMesh{meshOfQuadrilaterals(std::vector<std::array<Vec3, 4>>{
            {{{0, 0, 0}, {0, 1, 0}, {1, 1, 0}, {1, 0, 0}}}, {{{0, 0, 0}, {2, 0, 0}, {2, 3, 0}, {0, 3, 0}}}})}};
        const Observer below{{0, 0, -1}};
        verifyViewFactors(viewFrom(below, {twoSided}), {{{0, 1, back}, overCorner(2, 3)}});
        verifyViewFactors(viewFrom(below, {twoSided}, {front}),
                          {{{0, 0, front}, overCorner(1, 1)}, {{0, 1, back}, overCorner(2, 3) - overCorner(1, 1)}});
    }

    void plainRaysSeeTheSameFaces_data() { addLayoutRows(); }
    void plainRaysSeeTheSameFaces() {
        QFETCH(const Layout, layout);
        constexpr int rays = 3000;
        for (int seed = 0; seed < sidedScenesToTry(60); ++seed) {
            const SidedScene scene(seed, layout);
            FaceValues found = scene.values(FaceGrouping::Apart, SeenMeasure::SolidAngle);
            std::map<FaceKey, double> cast = scene.castRays(rays);
            for (const auto& [key, value] : cast) {
                found.try_emplace(key);
            }
            for (const auto& [key, value] : found) {
                // Rays in a spiral do better than two standard deviations of random ones.
                const double ray = 4 * pi / rays;
                QVERIFY2(std::abs(value.value - cast[key]) <= 2 * std::sqrt(value.value * ray) + 4 * ray,
                         qPrintable(QString::asprintf("seed %d, solid %zu, face %zu: rays give %g, not %g", seed,
                                                      std::get<0>(key), std::get<1>(key), cast[key], value.value)));
            }
        }
    }

    void facesAddUpToSidesAndSidesToSolids_data() { addLayoutRows(); }
    void facesAddUpToSidesAndSidesToSolids() {
        QFETCH(const Layout, layout);
        const auto sideOf = [](const FaceKey& key) { return FaceKey(std::get<0>(key), 0, std::get<2>(key)); };
        const auto solidOf = [](const FaceKey& key) { return FaceKey(std::get<0>(key), 0, front); };
        for (int seed = 0; seed < sidedScenesToTry(300); ++seed) {
            SidedScene scene(seed, layout);
            const bool isProjected = seed % 2 == 0;
            const SeenMeasure measure = isProjected ? SeenMeasure::ProjectedSolidAngle : SeenMeasure::SolidAngle;
            verifySameFaces(summed(scene.values(FaceGrouping::Apart, measure), sideOf),
                            scene.values(FaceGrouping::Together, measure), seed);
            const Sight sight(Space(scene.solids), scene.observer);
            const auto measured = isProjected ? &SeenValues::projectedSolidAngle : &SeenValues::solidAngle;
            FaceValues whole{{skyKey, sight.sky().*measured}};
            for (std::size_t solid = 0; solid < scene.solids.size(); ++solid) {
                whole[{solid, 0, front}] = sight.seen(solid).*measured;
            }
            scene.sides.clear();
            verifySameFaces(summed(scene.values(FaceGrouping::Together, measure), solidOf), whole, seed);
        }
    }

    void wrongInputIsRefused() {
        const Space space({{Ball{1}}});
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, SpaceFaces(space, FaceGrouping::Apart, {front, back}));
        FaceQuery query(SpaceFaces(space, FaceGrouping::Apart), SeenMeasure::SolidAngle);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, static_cast<void>(query.facesFrom({{1e31, 0, 0}})));
    }
};

QTEST_APPLESS_MAIN(FacesTest)
#include "faces_test.moc"
