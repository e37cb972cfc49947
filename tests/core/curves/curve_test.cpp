#include "support/dice.h"
#include "support/near.h"

#include <steradian/as_printed.h>

using namespace steradian;
using Fault = InvalidCurve::Fault;
using Pieces = std::vector<CurvePiece>;
using std::cos;
using std::sin;

namespace {

Pieces round(const std::function<Vec3(double)>& at) {
    return {{at, 0, 2 * pi}};
}

Pieces circle(double theta) {
    return round([=](double t) { return Vec3{sin(theta) * cos(t), sin(theta) * sin(t), cos(theta)}; });
}

Pieces flower() {
    return round([](double t) {
        const double theta = 0.6 * (1 + 0.3 * cos(5 * t));
        return Vec3{sin(theta) * cos(t), sin(theta) * sin(t), cos(theta)};
    });
}

Pieces cardioid(double start) {
    return {
        {[](double t) { return Vec3{(1 - cos(t)) * cos(t), (1 - cos(t)) * sin(t), 2}; }, start, start + 2 * pi}};
}

CurvePiece line(const Vec3& from, const Vec3& to) {
    return {[=](double t) { return from + t * (to - from); }, 0, 1};
}

/// A circle at height 1 about (x, 0).
CurvePiece planeArc(double x, double radius, double from, double to) {
    return {[=](double t) { return Vec3{x + radius * cos(t), radius * sin(t), 1}; }, from, to};
}

/// ∮ (1 − cos θ(φ)) dφ by the trapezoid rule, which is exact to rounding for a smooth periodic function.
double polarIntegral(const std::function<double(double)>& theta) {
    constexpr int steps = 20'000;
    long double sum = 0;
    for (int step = 0; step < steps; ++step) {
        sum += 2 * std::pow(sin(theta(2 * pi * step / steps) / 2), 2);
    }
    return static_cast<double>(sum) * 2 * pi / steps;
}

double byTerms(const Curve& curve) {
    return 2 * pi - curve.terms().totalTurn.value - curve.terms().curvatureIntegral.value;
}

} // namespace

class CurveTest : public QObject {
    Q_OBJECT

private slots:
    void awkwardCurvesHaveTheirValueAndTerms_data() {
        QTest::addColumn<Pieces>("pieces");
        QTest::addColumn<double>("expected");
        QTest::addColumn<int>("corners");
        const double rootHalf = std::sqrt(0.5);
        const double unitDisc = 2 * pi * (1 - rootHalf);
        QTest::newRow("great circle") << circle(pi / 2) << 2 * pi << 0;
        QTest::newRow("a microradian") << circle(1e-6) << 4 * pi * std::pow(sin(5e-7), 2) << 0;
        QTest::newRow("huge") << round([](double t) { return 1e200 * Vec3{cos(t), sin(t), 1}; }) << unitDisc << 0;
        QTest::newRow("backwards") << Pieces{planeArc(0, 1, 2 * pi, 0)} << unitDisc << 0;
        QTest::newRow("uneven speed")
            << Pieces{{[](double t) { return Vec3{cos(2 * pi * t * t * t), sin(2 * pi * t * t * t), 1}; }, 0, 1}}
            << unitDisc << 0;
        QTest::newRow("square roots") << Pieces{{[](double t) { return Vec3{t, std::sqrt(1 - t * t), 1}; }, 1, -1},
                                                {[](double t) { return Vec3{t, -std::sqrt(1 - t * t), 1}; }, -1, 1}}
                                      << unitDisc << 0;
        QTest::newRow("cube face in four lines")
            << Pieces{line({1, -1, 1}, {1, 1, 1}), line({1, 1, 1}, {-1, 1, 1}), line({-1, 1, 1}, {-1, -1, 1}),
                      line({-1, -1, 1}, {1, -1, 1})}
            << 2 * pi / 3 << 4;
        QTest::newRow("cube face with kinks")
            << Pieces{{[](double t) { return Vec3{cos(t), sin(t), std::max(std::abs(cos(t)), std::abs(sin(t)))}; },
                       1, 1 + 2 * pi}}
            << 2 * pi / 3 << 4;
        QTest::newRow("octant with a leg along a ray")
            << Pieces{line({1, 0, 0}, {0, 1, 0}), line({0, 1, 0}, {0, 5, 0}), line({0, 5, 0}, {0, 0, 1}),
                      line({0, 0, 1}, {1, 0, 0})}
            << pi / 2 << 3;
        QTest::newRow("grazing the origin")
            << Pieces{line({-1, 0, 1e-6}, {1, 0, 1e-6}), line({1, 0, 1e-6}, {0, 1, 1e-6}),
                      line({0, 1, 1e-6}, {-1, 0, 1e-6})}
            << 2 * std::atan2(1, 2e-6 * std::sqrt(1 + 1e-12)) << 3;
        QTest::newRow("cusp inside a piece") << cardioid(1) << 0.7884778273831508 << 1;
        QTest::newRow("cusp at the joint") << cardioid(0) << 0.7884778273831508 << 1;
        const auto ripple = [](double t) { return 0.5 + 0.02 * cos(90 * t); };
        QTest::newRow("ripples") << round([=](double t) {
            return Vec3{sin(ripple(t)) * cos(t), sin(ripple(t)) * sin(t), cos(ripple(t))};
        }) << polarIntegral(ripple)
                                 << 0;
    }

    void awkwardCurvesHaveTheirValueAndTerms() {
        QFETCH(const Pieces, pieces);
        QFETCH(const double, expected);
        const Curve curve(pieces, Side::Smaller);
        const Estimate value = estimateSolidAngle(curve);
        VERIFY_NEAR(value.value, expected, 1e-9 * expected);
        VERIFY_NEAR(value.value, expected, value.error);
        QVERIFY(curve.selfCrossings().empty());
        VERIFY_NEAR(byTerms(curve), expected, 1e-7);
        QTEST(static_cast<int>(curve.terms().corners.size()), "corners");
    }

    void aCuspTurnsByPiEitherWay() {
        QCOMPARE(Curve(cardioid(1), Side::Left).terms().corners.at(0).turn.value, -pi);
        QCOMPARE(Curve(cardioid(1), Side::Right).terms().corners.at(0).turn.value, pi);
        const Curve astroid(
            round([](double t) { return Vec3{std::pow(cos(t + 1), 3), std::pow(sin(t + 1), 3), 1}; }),
            Side::Smaller);
        QCOMPARE(astroid.terms().totalTurn.value, 4 * pi);
        VERIFY_NEAR(byTerms(astroid), solidAngle(astroid), 1e-7);

        // Both branches of these cusps bend the same way, so their chords cross although they do not.
        const Curve arbelos(Pieces{planeArc(0, 1, 0, pi), planeArc(-0.1, 0.9, pi, 0), planeArc(0.9, 0.1, pi, 0)},
                            Side::Smaller);
        QVERIFY(arbelos.selfCrossings().empty());
        QCOMPARE(arbelos.terms().totalTurn.value, 3 * pi);
        VERIFY_NEAR(byTerms(arbelos), solidAngle(arbelos), 1e-7);
    }

    void signsMatterInADent() {
        const Curve dented(flower(), Side::Smaller);
        VERIFY_NEAR(solidAngle(dented), 1.13937, 5e-6);
        VERIFY_NEAR(printed::eq3(dented.terms()), -15.34, 5e-3);
        const Curve wide(circle(2 * pi / 3), Side::Left);
        VERIFY_NEAR(byTerms(wide), 3 * pi, 1e-7);
        VERIFY_NEAR(printed::eq3(wide.terms()), pi, 1e-7);
    }

    void theErrorEstimateHoldsOnRandomFlowers() {
        test::Dice dice(3);
        for (int trial = 0; trial < 60; ++trial) {
            const double size = dice.logUniform(1e-5, 2);
            const double depth = dice.uniform(0, 0.5);
            const int petals = dice.below(12);
            const auto theta = [=](double t) { return size * (1 + depth * cos(petals * t)); };
            const Pose pose = dice.pose();
            const Curve curve(round([=](double t) {
                                  return (2 + sin(t)) *
                                         pose.turned(Angle::radians(t)).ahead(Angle::radians(theta(t))).vector();
                              }),
                              Side::Left);
            const double expected = polarIntegral(theta);
            VERIFY_NEAR(solidAngle(curve), expected, std::min(1e-9 * expected, estimateSolidAngle(curve).error));
            VERIFY_NEAR(byTerms(curve), expected, 1e-7);
            QVERIFY(contains(curve, pose.position()));
        }
    }

    void inscribedPolygonsConvergeQuadratically() {
        for (const Pieces& pieces :
             {flower(), cardioid(1), Pieces{planeArc(0, 1, 0, pi), line({-1, 0, 1}, {1, 0, 1})}}) {
            const Curve curve(pieces, Side::Smaller);
            for (const std::size_t count : {100U, 1000U, 10'000U}) {
                VERIFY_NEAR(solidAngle(Polygon(inscribedVertices(curve, count), Side::Smaller)), solidAngle(curve),
                            30 / std::pow(count, 2));
            }
        }
    }

    void thePointOnACircleIsThatOfEq7() {
        const CurvePoint point = Curve(circle(0.5), Side::Smaller).pointAt(0.25);
        VERIFY_NEAR(point.t, pi / 2, 1e-9);
        VERIFY_NEAR(norm(point.tau - Vec3{-1, 0, 0}), 0, 1e-9);
        VERIFY_NEAR(norm(point.u - Vec3{0, -1 / sin(0.5), 0}), 0, 1e-9);
        VERIFY_NEAR(point.curvature, 1 / std::tan(0.5), point.uError);
    }

    void rotatingKeepsTheValueAndMovesTheInside() {
        const Curve curve(flower(), Side::Smaller);
        const Curve turned = curve.rotated({northPole(), Direction()});
        QCOMPARE(solidAngle(turned), solidAngle(curve));
        QVERIFY(contains(turned, Direction()) && !contains(turned, northPole()));
    }

    void aCrossingIsFoundHoweverShallow() {
        for (const double height : {1.0, 1e-2, 1e-6}) {
            const Curve eight(round([=](double t) { return Vec3{cos(t + 1), height * sin(2 * t + 2), 1}; }),
                              Side::Smaller);
            QVERIFY(!eight.selfCrossings().empty());
            VERIFY_NEAR(angleBetween(eight.selfCrossings().front(), northPole()).inRadians(), 0, 1e-4);
        }
    }

    void aFaultNamesItsPieceAndT_data() {
        QTest::addColumn<Pieces>("pieces");
        QTest::addColumn<Fault>("fault");
        QTest::addColumn<int>("piece");
        QTest::addColumn<double>("t");
        QTest::newRow("open") << Pieces{planeArc(0, 1, 0, 6)} << Fault::NotClosed << 0 << 6.0;
        QTest::newRow("second open") << Pieces{planeArc(0, 1, 0, pi), line({-1, 0, 1}, {0, 0, 1})}
                                     << Fault::NotClosed << 1 << 1.0;
        QTest::newRow("origin") << Pieces{line({0, 1, 0}, {-1, 0, 0}), line({-1, 0, 0}, {2, 0, 0}),
                                          line({2, 0, 0}, {0, 1, 0})}
                                << Fault::ThroughOrigin << 1 << 1.0 / 3;
        QTest::newRow("touches the origin")
            << round([](double t) { return (1 - cos(t - 1)) * Vec3{cos(t), sin(t), 1}; }) << Fault::ThroughOrigin
            << 0 << 1.0;
        QTest::newRow("pole") << round([](double t) { return Vec3{cos(t), sin(t), 1 / (t - 2.1)}; })
                              << Fault::NotFinite << 0 << 2.1;
        QTest::newRow("not a number") << round([](double t) { return Vec3{cos(t), sin(t), std::sqrt(t - 1)}; })
                                      << Fault::NotFinite << 0 << 0.0;
        QTest::newRow("jump") << round([](double t) { return Vec3{cos(t), sin(t), t > 1.7 && t < 3 ? 1.1 : 1}; })
                              << Fault::Jump << 0 << 1.7;
        QTest::newRow("endless wiggles") << round([](double t) { return Vec3{cos(t), sin(t), 2 + sin(1e9 * t)}; })
                                         << Fault::TooIntricate << 0 << 0.0;
        QTest::newRow("a point") << round([](double) { return Vec3{1, 2, 3}; }) << Fault::NoExtent << 0 << 0.0;
    }

    void aFaultNamesItsPieceAndT() {
        QFETCH(const Pieces, pieces);
        QFETCH(const double, t);
        try {
            const Curve curve(pieces, Side::Smaller);
            QFAIL("the curve was accepted");
        } catch (const InvalidCurve& invalid) {
            QFETCH(const Fault, fault);
            QCOMPARE(static_cast<int>(invalid.fault()), static_cast<int>(fault));
            QTEST(static_cast<int>(invalid.piece()), "piece");
            VERIFY_NEAR(invalid.t(), t, 1e-3);
        }
    }
};

QTEST_APPLESS_MAIN(CurveTest)
#include "curve_test.moc"
