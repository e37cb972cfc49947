// The library against its peers, each in the same run.

#include "benchmarks/timing.h"
#include "measure/parallel_tally.h"
#include "support/dice.h"

#include <steradian/as_printed.h>
#include <steradian/region_measure.h>

using namespace steradian;
using namespace steradian::test;

namespace {

void raceConePairs() {
    Dice dice(2);
    std::vector<PairAngles> pairs;
    while (pairs.size() < 10'000) {
        const PairAngles angles{dice.angle(0, pi / 2), dice.angle(0, pi / 2), dice.angle(0, pi)};
        if (overlapOf(angles) == Overlap::Crossing) {
            pairs.push_back(angles);
        }
    }
    const auto over = [&](double (*formula)(const PairAngles&)) {
        return [&pairs, formula] {
            keep(std::transform_reduce(pairs.begin(), pairs.end(), 0.0, std::plus(), formula));
        };
    };
    const std::vector<double> times = race({over(intersectionSolidAngle), over(printed::eq45)}, 100);
    report("Two crossing cones", 1e5 * times[0], "ns");
    report("  against Eq 45 as printed", times[0] / times[1], "times its time");
}

void raceMonteCarlo() {
    constexpr std::uint64_t samples = 10'000'000;
    const ConePair pair{{Direction(), Angle::degrees(70)},
                        {Direction({Angle::degrees(60), Angle()}), Angle::degrees(50)}};
    const Region region = intersectionOf({Region(pair.first), Region(pair.second)});
    const auto plainLoop = [&] {
        std::mt19937_64 engine(1);
        std::uniform_real_distribution<double> uniform(-1, 1);
        const double first = sinCos(pair.first.halfAngle).cos;
        const double second = sinCos(pair.second.halfAngle).cos;
        int hits = 0;
        for (std::uint64_t sample = 0; sample < samples; ++sample) {
            const double z = uniform(engine);
            const double lon = pi * uniform(engine);
            const Vec3 point{std::sqrt(1 - z * z) * std::cos(lon), std::sqrt(1 - z * z) * std::sin(lon), z};
            hits += dot(point, pair.first.axis.vector()) >= first && dot(point, pair.second.axis.vector()) >= second
                        ? 1
                        : 0;
        }
        keep(hits);
    };
    QThreadPool twoThreads;
    twoThreads.setMaxThreadCount(2);
    const std::vector<double> times =
        race({[&] { keep(static_cast<double>(countHits(region, Seed{1}, 0, samples))); }, plainLoop,
              [&] { keep(app::tallyInParallel(region, Seed{1}, samples, &twoThreads).estimate()); }},
             10);
    report("Monte Carlo on two cones, one thread", 1e9 * times[0] / samples, "ns a point");
    report("  a loop of mt19937_64, sin and cos", times[1] / times[0], "times as long");
    report("  two threads", times[0] / times[2], "times as fast as one");
}

void raceUnions() {
    const auto scattered = [](int count) {
        return [count] {
            Dice dice(3);
            std::vector<Region> cones;
            cones.reserve(static_cast<std::size_t>(count));
            for (int cone = 0; cone < count; ++cone) {
                cones.emplace_back(Cone{dice.direction(), Angle::degrees(dice.uniform(0.5, 1.5))});
            }
            keep(solidAngle(unionOf(cones)));
        };
    };
    const std::vector<double> times = race({scattered(90), scattered(900)}, 50);
    report("A union of 900 scattered cones of about 1 degree", 1e3 * times[1], "ms");
    report("  against one of 90", times[1] / times[0], "times its time");
}

} // namespace

int main() {
    raceConePairs();
    raceMonteCarlo();
    raceUnions();
}
