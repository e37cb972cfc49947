// Models and points that were written with few digits must give the values of the exact ones.

#include "support/near.h"
#include "support/solid_oracle.h"
#include "support/solid_scenes.h"

#include <steradian/steradian.h>

#include <QTest>

using namespace steradian;
using namespace steradian::test;

namespace {

enum class Digits { SixDecimals, ThreeDecimals, SevenSignificant, Floats, FloatsInSixDecimals };

double written(double number, Digits digits) {
    switch (digits) {
    case Digits::SixDecimals:
        return QString::number(number, 'f', 6).toDouble();
    case Digits::ThreeDecimals:
        return QString::number(number, 'f', 3).toDouble();
    case Digits::SevenSignificant:
        return QString::number(number, 'e', 6).toDouble();
    case Digits::Floats:
        break;
    case Digits::FloatsInSixDecimals:
        return written(static_cast<float>(number), Digits::SixDecimals);
    }
    return static_cast<float>(number);
}

Vec3 written(const Vec3& point, Digits digits) {
    return {written(point.x, digits), written(point.y, digits), written(point.z, digits)};
}

/// A wall 8 by 6 in the xy plane of a frame of its own, with a window 2 by 1, as a file gives them.
class WrittenWall {
public:
    WrittenWall(Digits digits, const Vec3& centre, unsigned seed) : dice(seed), m_digits(digits) {
        m_frame = {Rectangle{}, centre + dice.direction().vector(), dice.direction(), dice.angle(-pi, pi)};
        wall = sheet({}, 8, 6, 1 + dice.below(5));
        window = sheet({1.3, 0.4, 0}, 2, 1, 1 + dice.below(3));
    }

    [[nodiscard]] Vec3 pointAt(const Vec3& local) const { return m_frame.centre + axesOf(m_frame).toWorld(local); }
    [[nodiscard]] Direction normal() const { return m_frame.axis; }
    /// As if it were a part of a town.
    [[nodiscard]] Rounding rounding() const { return roundingOf(m_points, 1000); }

    /// Divided into so many rectangles each way.
    Solid sheet(const Vec3& middle, double width, double height, int cells) {
        const auto count = static_cast<std::uint32_t>(cells);
        std::vector<Vec3> vertices;
        FaceList faces;
        for (std::uint32_t row = 0; row <= count; ++row) {
            for (std::uint32_t column = 0; column <= count; ++column) {
                const Vec3 offset{width * (1.0 * column / count - 0.5), height * (1.0 * row / count - 0.5), 0};
                vertices.push_back(written(pointAt(middle + offset), m_digits));
                if (const std::uint32_t last = row * (count + 1) + column; row > 0 && column > 0) {
                    faces.add(std::array{last - count - 2, last - count - 1, last, last - 1});
                }
            }
        }
        m_points.insert(m_points.end(), vertices.begin(), vertices.end());
        return {ScaledMesh{{vertices, faces}}};
    }

    Dice dice;
    Solid wall;
    Solid window;

private:
    Digits m_digits;
    Solid m_frame;
    std::vector<Vec3> m_points;
};

double rectangleFrom(const Vec3& eye, double width, double height) {
    return static_cast<double>(solid_oracle::rectangle(width, height, {eye.x, eye.y, eye.z}));
}

} // namespace

class RoundingTest : public QObject {
    Q_OBJECT

    static void addFileRows() {
        QTest::addColumn<Digits>("digits");
        QTest::addColumn<double>("northing");
        QTest::addColumn<double>("step");
        // Where floats are nearly as far apart as the last digit, two of their steps are added: 4.8e-7 from 4 to 8,
        // 3.8e-6 from 32 to 64, and 3.1e-5 from 256 to 512.
        QTest::newRow("six decimals") << Digits::SixDecimals << 0.0 << 2e-6;
        QTest::newRow("millimetres on a map") << Digits::ThreeDecimals << 5.4e6 << 1e-3;
        QTest::newRow("seven digits") << Digits::SevenSignificant << 40.0 << 2e-5;
        QTest::newRow("floats") << Digits::Floats << 300.0 << 7e-5;
        QTest::newRow("floats in six decimals") << Digits::FloatsInSixDecimals << 300.0 << 7e-5;
    }

private slots:
    void theStepIsReadFromTheDigits_data() { addFileRows(); }
    void theStepIsReadFromTheDigits() {
        QFETCH(const Digits, digits);
        QFETCH(const double, northing);
        QFETCH(const double, step);
        QCOMPARE(WrittenWall(digits, {0, northing, 0}, 1).rounding().step, step);
    }

    void wholeNumbersAreSeldomRoundedOnes() {
        const std::array corners{Vec3{0, 0, 3}, Vec3{7, 6, 6}};
        QCOMPARE(roundingOf(corners, 10).step, 5e-5);
        QVERIFY(roundingOf(corners, 10).widestGap() <= 1e-5 * 10);
        QCOMPARE(roundingOf(corners, 0).step, 0);
        QVERIFY(roundingOf(std::array{Vec3{pi, 1, 0}}, 10).step <= 1e-15);
    }

    void aWindowInATurnedWallIsSeen_data() { addFileRows(); }
    void aWindowInATurnedWallIsSeen() {
        QFETCH(const Digits, digits);
        QFETCH(const double, northing);
        QFETCH(const double, step);
        for (unsigned seed = 0; seed < 150; ++seed) {
            WrittenWall scene(digits, {0, northing, 0}, seed);
            const Vec3 eye{scene.dice.uniform(-6, 6), scene.dice.uniform(-4, 4),
                           scene.dice.sign() * scene.dice.uniform(1, 5)};
            const double window = rectangleFrom(eye - Vec3{1.3, 0.4, 0}, 2, 1);
            const Sight sight(Space({scene.wall, scene.window}, scene.rounding()), {scene.pointAt(eye)});
            // Each outline is as uncertain as its corners.
            VERIFY_NEAR(sight.seen(1).solidAngle.value, window, 5 * step);
            VERIFY_NEAR(sight.seen(0).solidAngle.value, rectangleFrom(eye, 8, 6) - window, 10 * step);
            QVERIFY(sight.space().coincidesByRounding(1) && !sight.depthUnderEarlierSolid(1));
            const Tally rays{countHits(sight.regionOf(1), Seed{1}, 0, 2000), 2000};
            VERIFY_NEAR(rays.estimate(), window, 5 * std::sqrt(window * 4 * pi / 2000) + 0.02);

            const Sight reversed(Space({scene.window, scene.wall}, scene.rounding()), sight.observer());
            VERIFY_NEAR(reversed.seen(0).solidAngle.value, 0, 5 * step);
        }
    }

    void aSensorOnAWallOrItsWindowSeesOut_data() { addFileRows(); }
    void aSensorOnAWallOrItsWindowSeesOut() {
        QFETCH(const Digits, digits);
        QFETCH(const double, northing);
        QFETCH(const double, step);
        for (unsigned seed = 0; seed < 150; ++seed) {
            WrittenWall scene(digits, {0, northing, 0}, seed);
            const Solid sign = scene.sheet({0, 0, 4}, 3, 3, 1);
            const Space space({scene.wall, scene.window, sign}, scene.rounding());
            // Some are on the edges between the triangles, or a few steps from them.
            const Vec3 place = seed % 3 == 0 ? Vec3{1.3 + step * scene.dice.below(5), 0.4, 0}
                                             : Vec3{scene.dice.uniform(-1, 3), scene.dice.uniform(-1, 2), 0};
            const Sight sight(space, {written(scene.pointAt(place), digits), scene.normal()});
            QVERIFY(sight.whereaboutsIn(0) == Whereabouts::OnSurface && !sight.depthBehind(0));
            QVERIFY(norm(sight.eye() - sight.observer().position) <= space.rounding().widestGap());
            VERIFY_NEAR(sight.seen(2).solidAngle.value, rectangleFrom(place - Vec3{0, 0, 4}, 3, 3), 5 * step);
            // The rounding tilts the triangles round about, but they stay at the horizon.
            VERIFY_NEAR(sight.seen(0).projectedSolidAngle.value + sight.seen(1).projectedSolidAngle.value, 0, step);
        }
    }

    void aSensorWithinRoundingOfACornerIsOnIt() {
        const Solid box{Cuboid{{2, 2, 2}}, {}, Direction::along({1, 2, 3}), Angle::degrees(20)};
        const Space space({box}, Rounding{1e-6});
        for (const auto& [local, expected] :
             {std::pair(Vec3{1, 1, -1}, pi / 2), {{1, 0.3, -1}, pi}, {{1, 0.3, 0}, 2 * pi}}) {
            const Vec3 position = written(axesOf(box).toWorld(local), Digits::SixDecimals);
            VERIFY_NEAR(Sight(space, {position}).seen(0).solidAngle.value, expected, 1e-12);
            VERIFY_NEAR(Sight(Space({box}), {Space({box}).settled(position, {1e-6})}).seen(0).solidAngle.value,
                        expected, 1e-12);
        }
        const Vec3 onBall = written(2 * Direction::along({1, 2, 3}).vector(), Digits::SixDecimals);
        VERIFY_NEAR(Sight(Space({{Ball{2}}}, Rounding{1e-6}), {onBall}).seen(0).solidAngle.value, 2 * pi, 1e-12);
    }

    void theSliversOfAFlatEndAreAllLevelWithASensorOnIt() {
        const Axes axes = axesOf({Ball{}, {}, Direction::along({1, 2, 3})});
        constexpr std::uint32_t sides = 1024;
        std::vector<Vec3> vertices;
        FaceList faces;
        for (std::uint32_t side = 0; side < sides; ++side) {
            const Vec3 rim = Direction({Angle::degrees(360.0 * side / sides), Angle()}).vector();
            vertices.push_back(written(axes.toWorld(rim + Vec3{0, 0, 2}), Digits::Floats));
            faces.add(std::array{sides, side, (side + 1) % sides});
        }
        vertices.push_back(written(2 * axes.z, Digits::Floats));
        const Space space({{ScaledMesh{{vertices, faces}}}}, roundingOf(vertices, 2));
        QCOMPARE(Sight(space, {axes.toWorld({0.26, 0.42, 2})}).seen(0).solidAngle.value, 0);
    }

    void aWholeStepAlongAnAxisIsMeant() {
        const std::vector<Solid> solids{{Rectangle{1, 1}, {0, 0, 1.001}}, {Rectangle{4, 4}, {0, 0, 1}}};
        const Sight above(Space(solids, Rounding{1e-3}), {{0, 0, 1.002}});
        VERIFY_NEAR(above.seen(0).solidAngle.value, rectangleFrom({0, 0, 1e-3}, 1, 1), 1e-12);
        QVERIFY(above.eye() == above.observer().position && !above.space().coincidesByRounding(1));
    }

    void facesThatCrossKeepTheirCut() {
        // The ramp rises through the floor along x = 0, and stays within the rounding of it for 0.1 either side.
        const Solid ramp{Rectangle{4, 4}, {}, Direction::along({-0.01, 0, 1})};
        const std::vector<Solid> solids{{Rectangle{8, 8}}, ramp};
        const Observer observer{{0, 0, 2}};
        VERIFY_NEAR(Sight(Space(solids, Rounding{1e-3}), observer).seen(1).solidAngle.value,
                    Sight(Space(solids), observer).seen(1).solidAngle.value, 1e-12);
    }

    void whatIsALittleFurtherOffIsPointedOut() {
        WrittenWall scene(Digits::SixDecimals, {}, 1);
        const Solid sunken = scene.sheet({1.3, 0.4, -1e-4}, 2, 1, 1);
        const Space space({scene.wall, sunken}, scene.rounding());
        const Sight outside(space, {scene.pointAt({0, 0, 3}), -scene.normal()});
        QCOMPARE(outside.seen(1).solidAngle.value, 0);
        VERIFY_NEAR(outside.depthUnderEarlierSolid(1).value_or(0), 1e-4, 2e-6);
        QVERIFY(!outside.depthBehind(0));

        VERIFY_NEAR(Sight(space, {scene.pointAt({-2, 0, -0.002}), scene.normal()}).depthBehind(0).value_or(0),
                    0.002, 2e-6);
        QVERIFY(!Sight(space, {scene.pointAt({-2, 0, -0.002}), -scene.normal()}).depthBehind(0));
        QVERIFY(!Sight(space, {scene.pointAt({-2, 0, 0.002}), -scene.normal()}).depthBehind(0));
        QVERIFY(!Sight(space, {scene.pointAt({-2, 0, -0.2}), scene.normal()}).depthBehind(0));
    }

    void aNeighbourAtAKerbIsNotOverASolid() {
        const Space street({{Rectangle{20, 20}, {0, 0, 0.02}}, {Rectangle{20, 20}, {20, 0, 0}}});
        const Sight low(street, {{-9, 0, 0.05}});
        QVERIFY(low.seen(1).solidAngle.value < low.unobstructedSolidAngle(1).value);
        QVERIFY(!low.depthUnderEarlierSolid(1));
    }

    void anEarlierSpaceWithAnotherRoundingIsNotReused() {
        const WrittenWall scene(Digits::SixDecimals, {}, 2);
        const Space exact({scene.wall, scene.window});
        const Space rounded(exact.solids(), scene.rounding(), exact);
        QVERIFY(rounded.coincidesByRounding(1) && !Space(exact.solids(), rounded).coincidesByRounding(1));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Space(exact.solids(), Rounding{-1}));
    }
};

QTEST_APPLESS_MAIN(RoundingTest)
#include "rounding_test.moc"
