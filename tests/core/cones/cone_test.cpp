#include "support/dice.h"
#include "support/near.h"

#include <steradian/construction.h>
#include <steradian/units.h>

using namespace steradian;

class ConeTest : public QObject {
    Q_OBJECT

private slots:
    void rightAnglesAreExactInBothUnits() {
        QVERIFY(sinCos(Angle::degrees(90)).cos == 0);
        QVERIFY(sinCos(Angle::degrees(-540)).sin == 0);
        QVERIFY(sinCos(Angle::degrees(-90)).sin == -1);
        QVERIFY(sinCos(Angle::radians(pi / 2)).cos == 0);
        QVERIFY(Angle::degrees(40).inDegrees() == 40);
        QVERIFY(Angle::radians(pi) == halfTurn);
    }

    void aVectorOfAnyLengthHasADirection() {
        for (const double scale : {1e-320, 1e-200, 1.0, 1e200, 3e307}) {
            VERIFY_NEAR(Direction::along({3 * scale, 0, 4 * scale}).vector().x, 0.6, 1e-15);
        }
        QVERIFY(!Direction::of({0, 0, 0}));
        QVERIFY(!Direction::of({1, std::nan(""), 0}));
    }

    void knownCaps() {
        QVERIFY(coneSolidAngle(Angle()) == 0);
        QVERIFY(coneSolidAngle(quarterTurn) == 2 * pi);
        QVERIFY(coneSolidAngle(halfTurn) == 4 * pi);
        VERIFY_NEAR(coneSolidAngle(Angle::degrees(60)), pi, 1e-15);
        VERIFY_NEAR(coneSolidAngle(Angle::radians(1e-9)), pi * 1e-18, 1e-32);
    }

    void theHalfAngleComesBackFromTheSolidAngle() {
        VERIFY_NEAR(halfAngleFor(pi).inDegrees(), 60, 1e-13);
        VERIFY_NEAR(halfAngleFor(pi * 1e-18).inRadians(), 1e-9, 1e-24);
        QVERIFY(halfAngleFor(4 * pi) == halfTurn);
    }

    void unitsAgreeOnTheSphere() {
        VERIFY_NEAR(fromSteradians(4 * pi, SolidAngleUnit::SquareDegrees), 41252.96124941927, 1e-10);
        VERIFY_NEAR(fromSteradians(pi, SolidAngleUnit::PercentOfSphere), 25, 0);
        VERIFY_NEAR(toSteradians(4, SolidAngleUnit::MultiplesOfPi), 4 * pi, 0);
    }

    void aSegmentFollowsEq35To41() {
        test::Dice dice(1);
        for (int round = 0; round < 2000; ++round) {
            const double theta = dice.uniform(0.1, pi - 0.1);
            const double gamma = dice.uniform(-0.95, 0.95) * std::min(theta, pi - theta);
            const double beta = std::acos(std::sin(gamma) / std::sin(theta));
            const double phi = std::acos(std::tan(gamma) / std::tan(theta));
            const Segment segment{
                {dice.direction(), Angle::radians(theta)}, Angle::radians(gamma), dice.angle(-4, 4)};
            const Cut cut = construct(segment).value();
            VERIFY_NEAR(solidAngle(segment), 2 * (beta - phi * std::cos(theta)), 1e-12);
            VERIFY_NEAR(cut.values.beta.value, beta, 1e-12);
            VERIFY_NEAR(cut.values.phi.value, phi, 1e-12);
            VERIFY_NEAR(dot(cut.points[0].vector(), cut.normal.vector()), 0, 1e-14);
            VERIFY_NEAR(norm(cut.chord.start() - cut.points[0].vector()), 0, 1e-13);
            VERIFY_NEAR(norm(cut.chord.end() - cut.points[1].vector()), 0, 1e-13);
        }
    }

    void oppositeSegmentsFillTheCone() {
        test::Dice dice(2);
        for (int round = 0; round < 2000; ++round) {
            const Angle theta = dice.angle(0, pi);
            const Angle gamma = dice.angle(-pi / 2, pi / 2);
            VERIFY_NEAR(segmentSolidAngle(theta, gamma) + segmentSolidAngle(theta, -gamma), coneSolidAngle(theta),
                        1e-13);
        }
    }

    void rollTurnsASegmentCounterClockwiseFromNorth() {
        const Cone cone{Direction(), Angle::degrees(40)};
        const auto at = [](double lon, double lat) {
            return Direction({Angle::degrees(lon), Angle::degrees(lat)});
        };
        QVERIFY(contains(Segment{cone, Angle::degrees(10), Angle()}, at(0, 20)));
        QVERIFY(!contains(Segment{cone, Angle::degrees(10), Angle()}, at(0, 5)));
        QVERIFY(contains(Segment{cone, Angle::degrees(10), quarterTurn}, at(-20, 0)));
        QVERIFY(contains(Segment{{at(77, 90), Angle::degrees(40)}, Angle::degrees(10), Angle()}, at(0, 60)));
    }

    void aRotationCarriesItsStartToItsEndAndKeepsDistances() {
        test::Dice dice(3);
        for (int round = 0; round < 200; ++round) {
            const Direction from = dice.direction();
            const Direction to = dice.direction();
            const Direction other = dice.direction();
            const Rotation rotation(from, to);
            VERIFY_NEAR(angleBetween(rotation(from), to).inRadians(), 0, 1e-14);
            VERIFY_NEAR(dot(rotation(other).vector(), to.vector()), dot(other.vector(), from.vector()), 1e-14);
        }
    }
};

QTEST_APPLESS_MAIN(ConeTest)
#include "cone_test.moc"
