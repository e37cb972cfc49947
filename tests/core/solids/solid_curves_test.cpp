// The curves that solids are seen by: conics, their crossings in a chart, and the cuts of two solids.

#include "solids/charts.h"
#include "support/dice.h"
#include "support/near.h"

#include <boost/math/special_functions/ellint_2.hpp>

#include <QTest>

#include <numbers>

using namespace steradian;
using namespace steradian::test;

namespace {

/// The part of a level circle between two angles that are less than half a turn apart.
ConicArc circleArc(const Vec3& centre, double radius, double from, double to) {
    const auto at = [&](double angle, double distance) {
        return centre + distance * Vec3{std::cos(angle), std::sin(angle), 0};
    };
    const double weight = std::cos((to - from) / 2);
    return {at(from, radius), at(to, radius), at((from + to) / 2, radius / weight), weight};
}

std::vector<double> crossingsInChart(const ConicArc& one, const ConicArc& other) {
    std::vector<double> crossings;
    appendCrossings(crossings, {one, 0, 0}, {other, 0, 0});
    std::sort(crossings.begin(), crossings.end());
    return crossings;
}

/// The curves of a cut, in the world.
class CutCurves {
public:
    CutCurves(const Solid& one, const Solid& other) {
        std::vector<PlacedSolid> placed;
        placed.emplace_back(one);
        placed.emplace_back(other);
        const SolidCut cut = cutBetween(placed, {}, 0, 1);
        const auto add = [&](const ConicArc& arc, std::uint32_t solid) {
            m_arcs.push_back(mapped(arc, [&](const Vec3& point) { return placed[solid].toWorld(point); }));
        };
        for (const CutArc& arc : cut.arcs) {
            add(arc.arc, arc.solid);
        }
        for (const auto& wall : cut.wallCuts) {
            wall.first.follow({10, 0, 0}, 1e-9,
                              [&](const ConicArc& arc, double /*error*/) { add(arc, wall.second); });
        }
    }

    [[nodiscard]] double length() const {
        constexpr int steps = 2000;
        double sum = 0;
        for (const ConicArc& arc : m_arcs) {
            for (int step = 0; step < steps; ++step) {
                sum += norm(arc.at((step + 1.0) / steps) - arc.at(1.0 * step / steps));
            }
        }
        return sum;
    }

    /// The greatest magnitude of a function along them.
    [[nodiscard]] double most(const std::function<double(const Vec3&)>& function) const {
        double greatest = 0;
        for (const ConicArc& arc : m_arcs) {
            for (const double share : {0.0, 0.3, 0.8, 1.0}) {
                greatest = std::max(greatest, std::abs(function(arc.at(share))));
            }
        }
        return greatest;
    }

private:
    std::vector<ConicArc> m_arcs;
};

} // namespace

class SolidCurvesTest : public QObject {
    Q_OBJECT

private slots:
    void aPartOfAnArcStaysOnItsCircle() {
        const ConicArc part = circleArc({1, 2, 3}, 2, 0.3, 1.9).part(0.2, 0.7);
        for (const double share : {0.0, 0.25, 0.6, 1.0}) {
            VERIFY_NEAR(norm(part.at(share) - Vec3{1, 2, 3}), 2, 1e-15);
            VERIFY_NEAR(dot(part.velocityAt(share), part.at(share) - Vec3{1, 2, 3}), 0, 1e-14);
        }
    }

    void theRootsOfAQuadraticKeepTheirDigits() {
        // (s − a)(s − b) in Bernstein's form.
        for (const auto& [a, b] : {std::pair(0.25, 0.5), {1e-12, 0.75}}) {
            const QuadraticRoots roots = bernsteinRoots(a * b, a * b - (a + b) / 2, (1 - a) * (1 - b));
            QCOMPARE(roots.count, 2U);
            VERIFY_NEAR(roots.values[0], a, 1e-15 * a);
            VERIFY_NEAR(roots.values[1], b, 1e-15);
        }
        QCOMPARE(bernsteinRoots(1, 0.5, 1).count, 0U);
    }

    void aSliverIsASectorOfAConeLessItsTriangle() {
        Dice dice(1);
        for (int trial = 0; trial < 200; ++trial) {
            const double radius = dice.logUniform(1e-6, 0.7);
            const double turn = dice.uniform(0.05, pi / 4);
            const ConicSliver sliver = sliverOf(circleArc({0, 0, 1}, radius, 0, turn));
            // With t = tan² (θ/2), a sector is φ 2t / (1 + t), and its triangle 2 atan(t sin φ / (1 + t cos φ)).
            const double t = std::pow(std::tan(std::atan(radius) / 2), 2);
            const double triangle = 2 * std::atan2(t * std::sin(turn), 1 + t * std::cos(turn));
            VERIFY_NEAR(sliver.solidAngle, turn * 2 * t / (1 + t) - triangle, 1e-14 * t);

            // Along the axis, an arc adds half of φ sin² θ, and a great circle half of its length along its normal.
            const double sine = radius / std::hypot(radius, 1);
            const double chord = 2 * std::asin(sine * std::sin(turn / 2));
            VERIFY_NEAR(sliver.moment.z, sine * sine * (turn - std::sin(turn) * chord / std::sin(chord)) / 2,
                        1e-14 * t);
        }
    }

    void aLineCrossesACircleTwiceOrTouchesIt() {
        const ConicArc arc = circleArc({}, 1, pi / 2, 0);
        const auto lineAt = [](double sum) { return ConicArc{{0, sum, 0}, {1, sum - 1, 0}}; };
        const std::vector<double> twice = crossingsInChart(arc, lineAt(1.4));
        QCOMPARE(twice.size(), 2U);
        VERIFY_NEAR(twice[0], 0.6, 1e-14);
        VERIFY_NEAR(twice[1], 0.8, 1e-14);
        const std::vector<double> touching = crossingsInChart(arc, lineAt(std::numbers::sqrt2 + 1e-10));
        QCOMPARE(touching.size(), 1U);
        VERIFY_NEAR(touching[0], std::numbers::sqrt2 / 2, 1e-14);
        QVERIFY(crossingsInChart(arc, lineAt(1.5)).empty());
    }

    void twoCirclesCrossTwice() {
        // Both go through (0.6, 0.8) and (0.8, 0.6).
        const std::vector<double> crossings =
            crossingsInChart(circleArc({}, 1, pi / 2, 0), circleArc({1.4, 1.4, 0}, 1, pi, 1.5 * pi));
        QCOMPARE(crossings.size(), 2U);
        VERIFY_NEAR(crossings[0], 0.6, 1e-14);
        VERIFY_NEAR(crossings[1], 0.8, 1e-14);
    }

    void twoBallsCutInACircle() {
        const CutCurves cut({Ball{3}}, {Ball{4}, {0, 3, 4}});
        VERIFY_NEAR(cut.length(), 2 * pi * 2.4, 1e-6);
        VERIFY_NEAR(cut.most([](const Vec3& point) { return norm(point) - 3; }), 0, 1e-14);
        VERIFY_NEAR(cut.most([](const Vec3& point) { return norm(point - Vec3{0, 3, 4}) - 4; }), 0, 1e-14);
        QCOMPARE(CutCurves({Ball{3}}, {Ball{2}, {0, 3, 4}}).length(), 0);
    }

    void aPlaneCutsAWallInAnEllipse() {
        const CutCurves cut({Cylinder{1, 10}}, {Rectangle{6, 6}, {}, Direction::along({3, 0, 4})});
        VERIFY_NEAR(cut.length(), 4 * 1.25 * boost::math::ellint_2(0.6), 1e-6);
        VERIFY_NEAR(cut.most([](const Vec3& point) { return 3 * point.x + 4 * point.z; }), 0, 1e-14);
    }

    void aPlaneCutsABoxInAPolygon() {
        const CutCurves cut({Cuboid{{2, 2, 2}}}, {Rectangle{9, 7}, {0.1, -0.1, 0}, Direction::along({1, 1, 1})});
        VERIFY_NEAR(cut.length(), 6 * std::numbers::sqrt2, 1e-10);
    }

    void aCylinderCutsABallInVivianisCurve() {
        const CutCurves cut({Cylinder{1, 10}, {1, 0, 0}}, {Ball{2}});
        VERIFY_NEAR(cut.length(), 8 * std::numbers::sqrt2 * boost::math::ellint_2(std::numbers::sqrt2 / 2), 1e-6);
        VERIFY_NEAR(cut.most([](const Vec3& point) { return norm(point) - 2; }), 0, 2e-8);
    }

    void equalPipesAtRightAnglesCutInTwoEllipses() {
        const CutCurves cut({Cylinder{1, 10}}, {Cylinder{1, 10}, {}, Direction::along({1, 0, 0})});
        VERIFY_NEAR(cut.length(), 8 * std::numbers::sqrt2 * boost::math::ellint_2(std::numbers::sqrt2 / 2), 1e-6);
        VERIFY_NEAR(cut.most([](const Vec3& point) { return std::abs(point.x) - std::abs(point.z); }), 0, 1e-7);
    }
};

QTEST_APPLESS_MAIN(SolidCurvesTest)
#include "solid_curves_test.moc"
