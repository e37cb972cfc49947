#include "support/dice.h"
#include "support/near.h"
#include "support/oracle.h"

#include <steradian/construction.h>

using namespace steradian;

namespace {

enum class Kind { Ordinary, BothNarrow, OneNarrow, AlmostTangent, AlmostHemispheres, AlmostWhole, Count };

/// The zoo: pairs of each kind that breaks the formulas as printed.
ConePair awkwardPair(test::Dice& dice, int round) {
    double theta1 = dice.uniform(0, pi);
    double theta2 = dice.uniform(0, pi);
    const auto kind = static_cast<Kind>(round % static_cast<int>(Kind::Count));
    if (kind == Kind::BothNarrow || kind == Kind::AlmostWhole) {
        const double narrow = dice.logUniform(1e-9, 1e-2);
        theta1 = kind == Kind::BothNarrow ? narrow : pi - narrow;
        theta2 = narrow * dice.logUniform(0.1, 10);
        theta2 = kind == Kind::AlmostWhole && dice.below(3) == 0 ? pi - theta2 : theta2;
    } else if (kind == Kind::OneNarrow) {
        theta1 = dice.logUniform(1e-9, 1e-2);
    } else if (kind == Kind::AlmostHemispheres) {
        theta1 = pi / 2 + dice.sign() * dice.logUniform(1e-14, 1e-2);
        theta2 = pi / 2 + dice.sign() * dice.logUniform(1e-14, 1e-2);
    }
    const double low = std::abs(theta1 - theta2);
    const double high = std::min(theta1 + theta2, 2 * pi - theta1 - theta2);
    double share = dice.uniform(-0.1, 1.1);
    if (kind == Kind::AlmostTangent || dice.below(4) == 0) {
        share = dice.below(2) + dice.sign() * dice.logUniform(1e-14, 1e-2);
    }
    const Pose pose = dice.pose();
    return {{pose.position(), Angle::radians(theta1)},
            {pose.ahead(Angle::radians(low + share * (high - low))), Angle::radians(theta2)}};
}

oracle::Lens exactLens(const ConePair& pair) {
    return oracle::lens(pair.first.halfAngle.inRadians(), pair.second.halfAngle.inRadians(),
                        oracle::limitedAcos(oracle::dot(oracle::unit(pair.first.axis.vector()),
                                                        oracle::unit(pair.second.axis.vector()))));
}

double errorOf(const ConePair& pair) {
    const double rims = length(boundary(pair.first)) + length(boundary(pair.second));
    return withPromisedError(solidAngle(pair), rims).error;
}

PairAngles inDegrees(double theta1, double theta2, double alpha) {
    return {Angle::degrees(theta1), Angle::degrees(theta2), Angle::degrees(alpha)};
}

} // namespace

class ConePairTest : public QObject {
    Q_OBJECT

private slots:
    void keepsThePromiseAgainstAHundredDigits() {
        test::Dice dice(11);
        for (int round = 0; round < 3000; ++round) {
            const ConePair pair = awkwardPair(dice, round);
            const oracle::Lens exact = exactLens(pair);
            const auto expected = static_cast<double>(exact.solidAngle);
            const double tolerance = 1e-13 * expected + 2e-15 * static_cast<double>(exact.boundaryLength) + 1e-22;
            VERIFY_NEAR(solidAngle(pair), expected, tolerance);
        }
    }

    void theConstructionIsRightWithinItsStatedErrors() {
        test::Dice dice(12);
        int crossing = 0;
        for (int round = 0; round < 1500; ++round) {
            const ConePair pair = awkwardPair(dice, round);
            const auto construction = construct(pair);
            if (!construction) {
                continue;
            }
            ++crossing;
            const oracle::Lens exact = exactLens(pair);
            Estimate segments;
            for (std::size_t i = 0; i < 2; ++i) {
                const Cut& cut = construction->cuts.at(i);
                VERIFY_NEAR(cut.values.gamma.value, static_cast<double>(exact.gamma.at(i)), cut.values.gamma.error);
                VERIFY_NEAR(cut.values.beta.value, static_cast<double>(exact.beta.at(i)), cut.values.beta.error);
                VERIFY_NEAR(cut.values.phi.value, static_cast<double>(exact.phi.at(i)), cut.values.phi.error);
                for (const Cone& cone : {pair.first, pair.second}) {
                    VERIFY_NEAR(angleBetween(cone.axis, cut.points.at(i)).inRadians(), cone.halfAngle.inRadians(),
                                1e-14);
                }
                segments.value += cut.values.solidAngle.value;
                segments.error += cut.values.solidAngle.error;
            }
            VERIFY_NEAR(segments.value, construction->lens.value, segments.error + construction->lens.error);
        }
        QVERIFY(crossing > 800);
    }

    void theOrderOfTheConesDoesNotMatter() {
        test::Dice dice(13);
        for (int round = 0; round < 20000; ++round) {
            const ConePair pair = awkwardPair(dice, round);
            VERIFY_NEAR(solidAngle(ConePair{pair.second, pair.first}), solidAngle(pair), errorOf(pair));
        }
    }

    void rotationChangesNothing() {
        test::Dice dice(14);
        for (int round = 0; round < 20000; ++round) {
            const ConePair pair = awkwardPair(dice, round);
            const Rotation rotation(dice.direction(), dice.direction());
            const ConePair turned{{rotation(pair.first.axis), pair.first.halfAngle},
                                  {rotation(pair.second.axis), pair.second.halfAngle}};
            VERIFY_NEAR(solidAngle(turned), solidAngle(pair), 2 * errorOf(pair));
        }
    }

    void aConeAndItsComplementShareOutAnother() {
        test::Dice dice(15);
        for (int round = 0; round < 20000; ++round) {
            const ConePair pair = awkwardPair(dice, round);
            const ConePair rest{complement(pair.first), pair.second};
            VERIFY_NEAR(solidAngle(pair) + solidAngle(rest), solidAngle(pair.second),
                        errorOf(pair) + errorOf(rest));
        }
    }

    void theValueIsContinuousAcrossEveryChangeOfCase() {
        // Moving a rim by a step sweeps no more than its length, at most 2π, times the step.
        test::Dice dice(16);
        for (int round = 0; round < 20000; ++round) {
            const auto pick = [&] {
                return Angle::degrees(dice.below(2) == 0 ? 90 * dice.below(3) : dice.uniform(0, 180));
            };
            PairAngles edge{pick(), pick(), pick()};
            if (round % 2 == 0) {
                edge.alpha = tangentAngles(edge.theta1, edge.theta2).at(static_cast<std::size_t>(dice.below(2)));
            }
            const double step = dice.logUniform(1e-16, 1e-4);
            for (const auto input : {&PairAngles::theta1, &PairAngles::theta2, &PairAngles::alpha}) {
                PairAngles moved = edge;
                moved.*input = std::clamp(edge.*input + Angle::radians(dice.sign() * step), Angle(), halfTurn);
                VERIFY_NEAR(intersectionSolidAngle(moved), intersectionSolidAngle(edge), 2 * pi * step + 3e-14);
            }
        }
    }

    void theBoundaryIsClosedAndHasTheIntersectionOnItsLeft() {
        test::Dice dice(17);
        for (int round = 0; round < 2000; ++round) {
            const ConePair pair{{dice.direction(), dice.angle(0, pi)}, {dice.direction(), dice.angle(0, pi)}};
            for (const Loop& loop : boundary(pair)) {
                VERIFY_NEAR(norm(loop.front().start() - loop.back().end()), 0, 1e-12);
                const Arc half = loop.back().part(loop.back().sweep / 2, loop.back().sweep);
                const Vec3 left = 1e-9 * cross(half.start(), half.tangent);
                QVERIFY(contains(pair, Direction::along(half.start() + left)));
                QVERIFY(!contains(pair, Direction::along(half.start() - left)));
            }
        }
    }

    void namesTheCase_data() {
        QTest::addColumn<PairAngles>("angles");
        QTest::addColumn<Overlap>("overlap");
        QTest::addColumn<PaperCase>("paperCase");
        QTest::addColumn<bool>("touching");
        using enum Overlap;
        using enum PaperCase;
        QTest::newRow("lens") << inDegrees(40, 30, 35) << Crossing << General << false;
        QTest::newRow("apart") << inDegrees(30, 20, 60) << Apart << RimsDoNotCross << false;
        QTest::newRow("touching outside") << inDegrees(30, 20, 50) << Apart << RimsDoNotCross << true;
        QTest::newRow("touching inside") << inDegrees(30, 20, 10) << SecondInside << RimsDoNotCross << true;
        QTest::newRow("inside a wide cone") << inDegrees(20, 130, 50) << FirstInside << RimsDoNotCross << false;
        QTest::newRow("twins") << inDegrees(120, 120, 0) << Identical << CoDirected << true;
        QTest::newRow("complements") << inDegrees(60, 120, 180) << Apart << CounterDirected << true;
        QTest::newRow("ring") << inDegrees(150, 150, 90) << Ring << RimsDoNotCross << false;
        QTest::newRow("wide") << inDegrees(120, 40, 100) << Crossing << Inverted << false;
        QTest::newRow("narrow") << inDegrees(0.1, 40, 40) << Crossing << NarrowCone << false;
        QTest::newRow("lune") << inDegrees(90, 90, 60) << Crossing << TwoHemispheres << false;
        QTest::newRow("segment") << inDegrees(90, 30, 80) << Crossing << OneHemisphere << false;
    }

    void namesTheCase() {
        QFETCH(const PairAngles, angles);
        QTEST(overlapOf(angles), "overlap");
        QTEST(paperCaseOf(angles), "paperCase");
        QTEST(rimsTouch(angles), "touching");
    }

    void twoHemispheresAreCutHalfway() {
        const ConePair pair{{Direction(), quarterTurn}, {Direction({Angle::degrees(60), Angle()}), quarterTurn}};
        const Construction construction = construct(pair).value();
        for (const Cut& cut : construction.cuts) {
            VERIFY_NEAR(cut.values.gamma.value, pi / 6, 1e-15);
            VERIFY_NEAR(cut.values.solidAngle.value, 2 * pi / 3, 1e-14);
        }
        VERIFY_NEAR(unionSolidAngle(pair).value, 8 * pi / 3, 1e-14);
    }
};

QTEST_APPLESS_MAIN(ConePairTest)
#include "cone_pair_test.moc"
