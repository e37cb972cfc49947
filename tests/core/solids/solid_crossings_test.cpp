// How two solids stand to each other: whether they cut, and the lengths between them.

#include "support/near.h"
#include "support/solid_scenes.h"

#include <steradian/solid_crossings.h>
#include <steradian/span.h>

#include <QTest>

using namespace steradian;
using namespace steradian::test;

namespace {

const Direction alongX = Direction::along({1, 0, 0});

std::vector<SolidCrossing> allCrossings(const std::vector<Solid>& solids, double rounding = 0) {
    return crossingsIn(Space(solids, Rounding{rounding}), [](std::size_t, std::size_t) { return true; }, 1'000'000);
}

/// As given, turned, and turned in map coordinates.
std::vector<std::vector<Solid>> inThreeFrames(const std::vector<Solid>& solids) {
    const Rotation turn(northPole(), Direction::along({0.3, -0.8, 0.5}));
    std::vector<std::vector<Solid>> frames{solids, {}, {}};
    for (const Solid& solid : solids) {
        frames[1].push_back(moved(solid, turn, {0.1, 0.2, 0.3}));
        frames[2].push_back(moved(solid, turn, {412'345.678, 5'312'345.678, 321}));
    }
    return frames;
}

double lengthOfCurve(const std::vector<SolidCrossing>& crossings) {
    double length = 0;
    for (const SolidCrossing& crossing : crossings) {
        for (const ConicArc& arc : crossing.curve) {
            for (int step = 0; step < 16; ++step) {
                length += norm(arc.at((step + 1) / 16.0) - arc.at(step / 16.0));
            }
        }
    }
    return length;
}

/// A ball, a box or a tube as a set of points. It shares no code with the library.
class Volume {
public:
    explicit Volume(const Solid& solid) : m_solid(solid), m_axes(axesOf(solid)) {}

    /// It is positive inside.
    [[nodiscard]] double depthOf(const Vec3& point) const {
        const Vec3 local = m_axes.toLocal(point - m_solid.centre);
        if (const auto* box = std::get_if<Cuboid>(&m_solid.form)) {
            return std::min({box->size.x / 2 - std::abs(local.x), box->size.y / 2 - std::abs(local.y),
                             box->size.z / 2 - std::abs(local.z)});
        }
        if (const auto* tube = std::get_if<Cylinder>(&m_solid.form)) {
            const double across = std::hypot(local.x, local.y);
            return std::min({tube->radius - across, tube->innerRadius > 0 ? across - tube->innerRadius : 9,
                             tube->length / 2 - std::abs(local.z)});
        }
        return std::get<Ball>(m_solid.form).radius - norm(local);
    }

    /// Whether it has points both inside and outside another.
    [[nodiscard]] bool straddles(const Volume& other) const {
        constexpr int steps = 8;
        const Vec3 step = 0.995 / steps * boundsOf(m_solid).halfSize;
        std::array<bool, 2> found{};
        for (int x = -steps; x <= steps; ++x) {
            for (int y = -steps; y <= steps; ++y) {
                for (int z = -steps; z <= steps; ++z) {
                    const Vec3 point = m_solid.centre + m_axes.toWorld({x * step.x, y * step.y, z * step.z});
                    const double depth = depthOf(point) > 1e-6 ? other.depthOf(point) : 0;
                    found = {found[0] || depth > 1e-6, found[1] || depth < -1e-6};
                }
            }
        }
        return found[0] && found[1];
    }

    /// Whether the two share some of a small ball about a point.
    [[nodiscard]] bool overlapsNear(const Volume& other, const Vec3& point) const {
        for (int index = 0; index < 2000; ++index) {
            const Vec3 near = point + 0.01 * spreadDirection(index, 2000).vector();
            if (depthOf(near) > 1e-9 && other.depthOf(near) > 1e-9) {
                return true;
            }
        }
        return false;
    }

private:
    Solid m_solid;
    Axes m_axes;
};

Solid randomVolume(Dice& dice, Layout layout) {
    for (;;) {
        Solid solid = randomSolid(dice, layout, Forms::All);
        const auto* cylinder = std::get_if<Cylinder>(&solid.form);
        solid.isOpaque = true;
        if (std::holds_alternative<Ball>(solid.form) || std::holds_alternative<Cuboid>(solid.form) ||
            (cylinder != nullptr && cylinder->wellDepth == 0)) {
            return solid;
        }
    }
}

struct CrossingCase {
    const char* name;
    std::vector<Solid> solids;
    /// Of the curve. It is 0 if they do not cut.
    double length;
    double rounding = 0;
};

std::vector<CrossingCase> crossingCases() {
    const Solid floor{Rectangle{10, 10}};
    const Solid cube{Cuboid{{2, 2, 2}}};
    const Solid tube{Cylinder{2, 4, 1}};
    const Solid mesh{ScaledMesh{brokenOctahedron(), 2}};
    const Solid crystal{Cylinder{2, 4, 0, 1, 3}};
    const Solid window{.form = Rectangle{2, 2}, .isOpening = true};
    return {
        {"a cupboard on a floor", {floor, {Cuboid{{1, 2, 2}}, {1, 1, 1}}}, 0},
        {"a cupboard sunk in it", {floor, {Cuboid{{1, 2, 2}}, {1, 1, 0.999}}}, 6},
        {"sunk within the rounding", {floor, {Cuboid{{1, 2, 2}}, {1, 1, 1 - 4e-7}}}, 0, 1e-6},
        {"sunk past the rounding", {floor, {Cuboid{{1, 2, 2}}, {1, 1, 1 - 4e-5}}}, 6, 1e-6},
        {"a cupboard in a room's corner", {{Cuboid{{6, 6, 6}}}, {cube.form, {2, 2, -2}}}, 0},
        {"a window in a wall", {floor, {Rectangle{2, 1}, {1, 1, 0}}}, 0},
        {"a wall on a floor", {floor, {Rectangle{2, 2}, {0, 0, 1}, alongX}}, 0},
        {"a wall through a floor", {floor, {Rectangle{2, 2}, {0, 0, 0.5}, alongX}}, 2},
        {"a ball on a floor", {floor, {Ball{1}, {0, 0, 1}}}, 0},
        {"a ball in it within the rounding", {floor, {Ball{1}, {0, 0, 1 - 4e-7}}}, 0, 1e-6},
        {"a ball through a floor", {floor, {Ball{1}, {0, 0, 0.6}}}, 2 * pi * 0.8},
        {"a can lying on a floor", {floor, {Cylinder{1, 2}, {0, 0, 1}, alongX}}, 0},
        {"two balls that touch", {{Ball{1}}, {Ball{2}, {3, 0, 0}}}, 0},
        {"two balls", {{Ball{3}}, {Ball{4}, {5, 0, 0}}}, 2 * pi * 2.4},
        {"a ball in a ball", {{Ball{3}}, {Ball{1}, {1, 0, 0}}}, 0},
        {"bricks side by side", {cube, {cube.form, {2, 0.5, 0}}}, 0},
        {"the same brick twice", {cube, cube}, 0},
        {"bricks too tight in a row", {cube, {cube.form, {1.5, 0, 0}}}, 16},
        {"cans too tight in a stack", {{Cylinder{1, 2}}, {Cylinder{1, 2}, {0, 0, 1.5}}}, 4 * pi},
        {"a vial that fits a tube", {tube, {Cylinder{1, 3}, {0, 0, 1}}}, 0},
        {"a vial that fits a well", {crystal, {Cylinder{1, 4}, {0, 0, -1}}}, 0},
        {"it fits within the rounding", {tube, {Cylinder{1 + 3e-7, 3}, {2e-7, 0, 1}}}, 0, 1e-6},
        {"a vial too wide for a tube", {tube, {Cylinder{1.1, 3}, {0, 0, 1}}}, 2 * pi * (1.1 + 1)},
        {"a rod through a ring's hole", {{Disc{2, 1}}, {Cylinder{0.5, 3}}}, 0},
        {"a rod past a disc's rim", {{Disc{2}}, {Cylinder{0.1, 3}, {1.8, 1.8, 0}}}, 0},
        {"a thin ring through a floor", {floor, {Disc{2, 1.99}, {}, alongX}}, 0.02},
        {"a disc that just dips in",
         {floor, {Disc{1}, {0, 0, 0.9999}, alongX}},
         2 * std::sqrt(1 - 0.9999 * 0.9999)},
        {"a rod through a window", {floor, window, {Cylinder{0.5, 3}}}, 0},
        {"a rod beside a window", {floor, window, {Cylinder{0.5, 3}, {3, 0, 0}}}, pi},
        // Viviani's curve, whose length is 4√2 E(1/√2) radii of the ball.
        {"a rod through a ball", {{Ball{1}}, {Cylinder{0.5, 3}, {0.5, 0, 0}}}, 7.640395578},
        {"a mesh on its tip", {floor, {mesh.form, {0, 0, 2}}}, 0},
        {"a mesh through a floor", {floor, {mesh.form, {0, 0, -1}}}, 4 * std::numbers::sqrt2},
        {"a mesh cut along its edges", {floor, mesh}, 3 * 2 * std::numbers::sqrt2},
    };
}

} // namespace

class SolidCrossingsTest : public QObject {
    Q_OBJECT

private slots:
    void solidsThatOnlyTouchDoNotCut() {
        QStringList wrong;
        for (const CrossingCase& given : crossingCases()) {
            for (const std::vector<Solid>& solids : inThreeFrames(given.solids)) {
                const double length = lengthOfCurve(allCrossings(solids, given.rounding));
                if (std::abs(length - given.length) > 1e-3 * given.length) {
                    wrong << QString("%1: %2, not %3").arg(given.name).arg(length).arg(given.length);
                }
            }
        }
        QCOMPARE(wrong.join(u'\n'), QString());
    }

    void volumesCutIfEachHasPointsInAndOutOfTheOther() {
        Dice dice(23);
        int cutting = 0;
        for (int round = 0; round < 300; ++round) {
            const Layout layout = round % 3 == 0 ? Layout::Free : Layout::Grid;
            const std::vector solids{randomVolume(dice, layout), randomVolume(dice, layout)};
            const Volume one(solids[0]);
            const Volume other(solids[1]);
            const std::vector<SolidCrossing> crossings = allCrossings(solids);
            const QByteArray where = "round " + QByteArray::number(round);
            if (crossings.empty()) {
                QVERIFY2(!one.straddles(other) || !other.straddles(one), where);
                continue;
            }
            ++cutting;
            const Vec3 point = crossings.front().curve.front().at(0.5);
            QVERIFY2(std::max(std::abs(one.depthOf(point)), std::abs(other.depthOf(point))) < 1e-5, where);
            QVERIFY2(one.overlapsNear(other, point), where);
        }
        QVERIFY(cutting > 50 && cutting < 250);
    }

    void aTownOfTenThousandHousesHasNoCutUntilOneIsMoved() {
        std::vector<Solid> houses = town(32);
        houses[7000].centre.x += 0.5;
        const std::vector<SolidCrossing> crossings =
            crossingsIn(Space(houses), [](std::size_t one, std::size_t) { return one >= 6500 && one < 7500; }, 10);
        QCOMPARE(crossings.size(), 1U);
        QVERIFY((crossings.front().solids == std::array<std::size_t, 2>{7000, 7001}));
    }

    void aFineMeshIsCutAllTheWayRound() {
        const TriangleMesh torus = wrappedGrid(200, 100, [](double u, double v) {
            return Vec3{(1 + 0.5 * std::cos(v)) * std::cos(u), (1 + 0.5 * std::cos(v)) * std::sin(u),
                        0.5 * std::sin(v)};
        });
        const auto lengthAt = [&](double height) {
            return lengthOfCurve(allCrossings({{ScaledMesh{torus}}, {Rectangle{9, 9}, {0, 0, height}}}));
        };
        // Two circles whose radii add up to 2. At 0 they are edges of the mesh.
        VERIFY_NEAR(lengthAt(0.2), 4 * pi, 0.01);
        VERIFY_NEAR(lengthAt(0), 4 * pi, 0.01);
        QCOMPARE(lengthAt(0.5), 0);
    }

    void spansAreThoseOfADrawing() {
        using enum SpanEnd::Part;
        const Solid eye{Ball{0}};
        const Solid crystal{Cylinder{3, 8}, {14, 30, 0}, alongX};
        const Solid box{Cuboid{{1, 2, 4}}, {3, -12, 4}};
        const Solid ball{Ball{2}, {3, 4, 12}};
        const std::vector<std::tuple<SpanEnd, SpanEnd, double>> cases{
            {{eye}, {ball}, 13},
            {{eye}, {ball, NearestFace}, 11},
            {{eye}, {crystal, NearestFace}, 10},
            {{crystal, Face, {0, 0, 1}}, {eye}, 18},
            {{eye}, {{crystal.form, {3, 30, 0}, alongX}, NearestFace}, 27},
            {{eye}, {{Disc{1}, {5, 6, 7}}, NearestFace}, 7},
            {{eye}, {box, NearestFace}, 11},
            {{eye}, {{Cuboid{{6, 8, 10}}, {1, 0, 0}}, NearestFace}, 2},
            {{box, Face, {0, -1, 0}}, {box, Face, {0, 1, 0}}, 2},
            {{box, Face, {0, 1, 0}}, {box, Face, {0, 0, 1}}, std::sqrt(5.0)},
            {{ball, NearestFace}, {{Ball{1}}, NearestFace}, 10},
            {{box, NearestFace}, {{Rectangle{90, 90}}, NearestFace}, 2},
            {{ball, NearestFace}, {box, Face, {0, 0, 1}}, 4}};
        for (const auto& [from, to, length] : cases) {
            for (const std::vector<Solid>& solids : inThreeFrames({from.solid, to.solid})) {
                const Estimate found =
                    spanBetween({solids[0], from.part, from.normal}, {solids[1], to.part, to.normal}).length;
                VERIFY_NEAR(found.value, length, found.error);
                QVERIFY(found.error < 1e-14 * (100 + norm(solids[0].centre)));
            }
        }
    }
};

QTEST_APPLESS_MAIN(SolidCrossingsTest)
#include "solid_crossings_test.moc"
