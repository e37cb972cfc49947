#include "support/dice.h"
#include "support/near.h"

#include <steradian/monte_carlo.h>

using namespace steradian;

class MonteCarloTest : public QObject {
    Q_OBJECT

private slots:
    void errorsMatchTheStandardError_data() {
        QTest::addColumn<double>("exact");
        QTest::newRow("cone") << pi;
        QTest::newRow("octant") << pi / 2;
        QTest::newRow("lune") << 4 * pi / 3;
    }

    void errorsMatchTheStandardError() {
        QFETCH(const double, exact);
        const auto at = [](double lon, double lat) {
            return Direction({Angle::degrees(lon), Angle::degrees(lat)});
        };
        const std::map<std::string, Region> regions{
            {"cone", Region(Cone{at(20, 35), Angle::degrees(60)})},
            {"octant", Region(Polygon(std::array{at(0, 0), at(90, 0), at(0, 90)}, Side::Smaller))},
            {"lune", intersectionOf({Region(Cone{at(0, 0), quarterTurn}), Region(Cone{at(60, 0), quarterTurn})})}};
        constexpr int seeds = 2000;
        constexpr std::uint64_t samples = 5000;
        double sum = 0;
        double squares = 0;
        int withinOne = 0;
        for (std::uint64_t seed = 0; seed < seeds; ++seed) {
            const Tally tally{countHits(regions.at(QTest::currentDataTag()), Seed{seed}, 0, samples), samples};
            const double score = (tally.estimate() - exact) / tally.standardError();
            sum += score;
            squares += score * score;
            withinOne += std::abs(score) < 1 ? 1 : 0;
        }
        // Four standard deviations of each statistic, for normal scores.
        VERIFY_NEAR(sum / seeds, 0, 4 / std::sqrt(seeds));
        VERIFY_NEAR(squares / seeds, 1, 4 * std::sqrt(2.0 / seeds));
        VERIFY_NEAR(1.0 * withinOne / seeds, 0.6827, 4 * std::sqrt(0.6827 * 0.3173 / seeds));
    }

    void countsAreThoseOfThePointsHoweverTheWorkIsDivided() {
        test::Dice dice(5);
        std::vector<Direction> star;
        const Pose centre = dice.pose();
        star.reserve(300);
        for (int vertex = 0; vertex < 300; ++vertex) {
            star.push_back(centre.turned(Angle::degrees(1.2 * vertex)).ahead(dice.angle(0.3, 2.5)));
        }
        const Polygon polygon(star, Side::Left);
        const Cone cone{dice.direction(), Angle::degrees(110)};
        const Region region = differenceOf(Region(polygon), {Region(cone)});
        std::uint64_t expected = 0;
        for (std::uint64_t index = 0; index < 10'000; ++index) {
            const Direction point = samplePoint(Seed{7}, index);
            expected += contains(polygon, point) && !contains(cone, point) ? 1 : 0;
        }
        QVERIFY(expected > 100);
        QCOMPARE(countHits(region, Seed{7}, 0, 10'000), expected);
        QCOMPARE(countHits(region, Seed{7}, 0, 777) + countHits(region, Seed{7}, 777, 9223), expected);
    }

    void noHitsGiveABoundAndNotZeroPlusOrMinusZero() {
        const Tally none{0, 1'000'000};
        QCOMPARE(none.estimate(), 0.0);
        QVERIFY(none.standardError() > 0);
        VERIFY_NEAR(none.unseenBound(), 4 * pi * 3e-6, 1e-7); // The rule of three.
        QVERIFY((Tally{1, 1}.standardError() > 0));
    }
};

QTEST_APPLESS_MAIN(MonteCarloTest)
#include "monte_carlo_test.moc"
