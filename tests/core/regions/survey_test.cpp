#include "support/near.h"
#include "support/surveys.h"

#include <steradian/steradian.h>

using namespace steradian;
using namespace steradian::test;

namespace {

constexpr double promised = 1e-10;

/// Of cells, on a grid.
struct Block {
    int left;
    int right;
    int bottom;
    int top;

    [[nodiscard]] bool has(int column, int row) const {
        return column >= left && column < right && row >= bottom && row < top;
    }
};

/// Blocks on one grid share edges, meet in fours and repeat each other. Their cells can simply be counted.
class BlockScene {
public:
    enum class Grid { Plane, LonLat };

    BlockScene(unsigned seed, Grid grid) : m_dice(seed), m_grid(grid) {}

    /// (a union, less a second) within a third or one of its complements.
    void check() {
        const std::array groups{blocks(1 + m_dice.below(60)), blocks(m_dice.below(8)), blocks(m_dice.below(40))};
        const bool within = m_dice.below(2) == 0;
        double expected = 0;
        for (int cell = 0; cell < m_side * m_side; ++cell) {
            const auto isIn = [&](const std::vector<Block>& group) {
                return std::any_of(group.begin(), group.end(),
                                   [&](const Block& block) { return block.has(cell % m_side, cell / m_side); });
            };
            expected += isIn(groups[0]) && !isIn(groups[1]) && isIn(groups[2]) == within
                            ? areaOf(cell % m_side, cell / m_side)
                            : 0;
        }
        const Region third = unionOf(regionsOf(groups[2]));
        const Region region = intersectionOf({differenceOf(unionOf(regionsOf(groups[0])), regionsOf(groups[1])),
                                              within ? third : complement(third)});
        const Estimate found = measure(region).solidAngle;
        const double moved =
            4 * m_nudge * m_side * m_side * m_step; // The length of the grid's lines, by the nudge.
        VERIFY_NEAR(found.value, expected, std::min(promised, found.error) + moved + 1e-14);
        QVERIFY(found.error <= promised);
    }

private:
    std::vector<Block> blocks(int count) {
        std::vector<Block> made;
        const int largest = 1 + m_dice.below(m_side);
        while (std::ssize(made) < count) {
            const int left = m_dice.below(m_side);
            const int bottom = m_dice.below(m_side);
            made.push_back({left, std::min(m_side, left + 1 + m_dice.below(largest)), bottom,
                            std::min(m_side, bottom + 1 + m_dice.below(largest))});
        }
        return made;
    }

    [[nodiscard]] double line(int index) const { return m_step * (index - m_side / 2.0); }

    [[nodiscard]] double areaOf(int column, int row) const {
        if (m_grid == Grid::LonLat) {
            return m_step * (std::sin(line(row + 1)) - std::sin(line(row)));
        }
        const auto fromMiddle = [&](int x, int y) {
            return std::atan(line(x) * line(y) / std::hypot(1, line(x), line(y)));
        };
        return fromMiddle(column + 1, row + 1) - fromMiddle(column, row + 1) - fromMiddle(column + 1, row) +
               fromMiddle(column, row);
    }

    std::vector<Region> regionsOf(const std::vector<Block>& group) {
        const auto nudged = [&](int index) { return line(index) + m_nudge * m_dice.uniform(-1, 1); };
        std::vector<Region> regions;
        for (const auto& [left, right, bottom, top] : group) {
            if (m_grid == Grid::LonLat) {
                regions.push_back(regionOf({Angle::radians(nudged(left)), Angle::radians(nudged(right)),
                                            Angle::radians(nudged(bottom)), Angle::radians(nudged(top))}));
            } else {
                const auto at = [&](int x, int y) { return fromPlane(nudged(x), nudged(y)); };
                regions.emplace_back(Polygon(
                    Outline{at(left, bottom), at(right, bottom), at(right, top), at(left, top)}, Side::Smaller));
            }
        }
        return regions;
    }

    Dice m_dice;
    Grid m_grid;
    int m_side = 2 + m_dice.below(9);
    double m_step = m_dice.logUniform(1e-4, 0.25);
    double m_nudge = m_dice.below(3) == 0 ? 0 : m_dice.logUniform(1e-16, 1e-9);
};

} // namespace

class SurveyTest : public QObject {
    Q_OBJECT

private slots:
    void blocksThatShareEdgesOrAlmostDoAreTheSumOfTheirCells() {
        const unsigned scenes = qEnvironmentVariableIsSet("STERADIAN_LONG_RUN") ? 20'000 : 1000;
        for (unsigned seed = 0; seed < scenes; ++seed) {
            BlockScene(seed, seed % 2 == 0 ? BlockScene::Grid::Plane : BlockScene::Grid::LonLat).check();
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("seed %1").arg(seed)));
        }
    }

    void aRingOfDitheredConesAgreesWithEq45() {
        // Those that hold a point are neighbours in the ring, so they are one more than their pairs, or all.
        for (const double dither : {0.3, 1e-3, 1e-6}) {
            constexpr int count = 400;
            const Pose centre = Pose::facingNorth(fromPlane(0, 0));
            std::vector<Cone> cones;
            cones.reserve(count);
            for (int cone = 0; cone < count; ++cone) {
                cones.push_back(
                    {centre.turned(cone * fullTurn / count).ahead(Angle::radians(dither)), Angle::degrees(25)});
            }
            const std::vector<Region> regions(cones.begin(), cones.end());
            VERIFY_NEAR(solidAngle(unionOf(regions)) - solidAngle(intersectionOf(regions)),
                        count * (solidAngle(cones[0]) - solidAngle(ConePair{cones[0], cones[1]})), promised);
        }
    }

    void aGridIsOneSquareWithFourCorners() {
        Region region = unionOf({});
        for (const Outline& square : gridOfSquares(40)) {
            region = unionOf({region, Region(Polygon(square, Side::Smaller))});
        }
        const RegionMeasure measured = measure(region);
        VERIFY_NEAR(measured.solidAngle.value, 4 * std::asin(0.2), 1e-13);
        QCOMPARE(measured.boundary.size(), 1);
        QCOMPARE(std::count_if(measured.stretches[0].begin(), measured.stretches[0].end(),
                               std::mem_fn(&Stretch::startsAtCorner)),
                 4);
    }

    void aFieldObservedAgainAndAgainCountsOnce() {
        std::vector<Region> visits;
        while (visits.size() < 5000) {
            visits.push_back(regionOf({Angle(), Angle::degrees(45), Angle(), Angle::degrees(30)}));
        }
        VERIFY_NEAR(solidAngle(unionOf(visits)), pi / 8, 1e-14);
    }

    void randomPointsAgreeWithAPile() {
        const std::vector<Cone> cones = piledCones(3000);
        const Region pile = unionOf(std::vector<Region>(cones.begin(), cones.end()));
        Tally tally{0, 20'000};
        for (std::uint64_t index = 0; index < tally.samples; ++index) {
            const Direction point = samplePoint(Seed{1}, index);
            tally.hits +=
                std::any_of(cones.begin(), cones.end(),
                            [&](const Cone& cone) {
                                return dot(point.vector(), cone.axis.vector()) > 0.89 && contains(cone, point);
                            })
                    ? 1U
                    : 0U;
        }
        QCOMPARE(countHits(pile, Seed{1}, 0, tally.samples), tally.hits);
        VERIFY_NEAR(solidAngle(pile), tally.estimate(), 4 * tally.standardError());
    }

    void aStarIsSimpleUntilOneSpikeLeans() {
        Outline outline = star(20'000);
        const Polygon polygon(outline, Side::Smaller);
        QVERIFY(selfCrossings(polygon, 1).empty());
        const Region region(polygon);
        Dice dice(1);
        for (int trial = 0; trial < 2000; ++trial) {
            const Direction point = fromPlane(dice.uniform(-1, 1), dice.uniform(-1, 1));
            QCOMPARE(contains(region, point), contains(polygon, point));
        }
        // Half of its spikes are on each side of a great circle through its middle.
        const Region half(
            Cone{Direction::along(cross(fromPlane(0, 0).vector(), fromPlane(1, 2).vector())), quarterTurn});
        VERIFY_NEAR(solidAngle(intersectionOf({region, half})), solidAngle(polygon) / 2, promised);

        outline[7000] = midpoint(outline[7002], outline[7004]);
        QCOMPARE(selfCrossings(Polygon(outline, Side::Smaller), 1).at(0).firstEdge, 6999);
    }

    void workStopsWhenAskedAndCanBeDoneAgain() {
        const Polygon polygon(star(100), Side::Smaller);
        const Region region(polygon);
        const std::stop_source source;
        {
            const StopScope outer(source.get_token());
            const StopScope inner({});
            QVERIFY(selfCrossings(polygon, 1).empty());
            source.request_stop();
            QVERIFY_THROWS_EXCEPTION(Stopped, std::ignore = measure(region));
            QVERIFY_THROWS_EXCEPTION(Stopped, std::ignore = selfCrossings(polygon, 1));
            QVERIFY_THROWS_EXCEPTION(Stopped, std::ignore = countHits(region, Seed{1}, 0, 10));
        }
        VERIFY_NEAR(solidAngle(region), solidAngle(polygon), promised);
    }
};

QTEST_APPLESS_MAIN(SurveyTest)
#include "survey_test.moc"
