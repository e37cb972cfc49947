// All values for a moved observer, against Embree's rays at the same triangles. Both have one thread.

#include "benchmarks/embree_peer.h"
#include "benchmarks/timing.h"

using namespace steradian;
using namespace steradian::test;

namespace {

double raceRays(const std::string& name, const std::vector<Solid>& solids, const Vec3& eye) {
    const Space space(solids);
    const RayCounter peer(solids);
    const std::vector<double> times = race({[&] { keep(Sight(space, {eye}).sky().solidAngle.value); },
                                            [&] { keep(peer.solidAnglesFrom(eye).back()); }},
                                           7);
    const Sight sight(space, {eye});
    const std::vector<double> counted = peer.solidAnglesFrom(eye);
    double worst = std::abs(counted.back() - sight.sky().solidAngle.value);
    double bound = sight.sky().solidAngle.error;
    for (std::size_t solid = 0; solid < solids.size(); ++solid) {
        worst = std::max(worst, std::abs(counted[solid] - sight.seen(solid).solidAngle.value));
        bound = std::max(bound, sight.seen(solid).solidAngle.error);
    }
    report(name, 1e3 * times[0], "ms");
    report("  against 250,000 Embree rays", times[0] / times[1], "times their time");
    report("  the rays' greatest error", worst, "sr");
    report("  our greatest error bound", bound, "sr");
    return times[0];
}

} // namespace

int main() try {
    double before = 0;
    double preparingBefore = 0;
    for (const int triangles : {10'000, 100'000, 1'000'000}) {
        std::vector<Solid> solids;
        const double preparing = secondsOf([&] {
            solids = tenMeshes(triangles);
            keep(static_cast<double>(Space(solids).solids().size()));
        });
        const double seconds =
            raceRays("Ten smooth meshes of " + std::to_string(triangles) + " triangles in all", solids, {});
        report("  making them ready, once", 1e3 * preparing, "ms");
        if (before > 0) {
            report("  against a tenth of the triangles", seconds / before, "times the time");
            report("  the same for making them ready", preparing / preparingBefore, "times the time");
        }
        before = seconds;
        preparingBefore = preparing;
    }
    const double rough = raceRays("Ten rough meshes of 100000 triangles in all", tenMeshes(1e5, 0.3), {});
    report("  1000000 of them against that",
           raceRays("Ten rough meshes of 1000000 triangles in all", tenMeshes(1e6, 0.3), {}) / rough,
           "times the time");
    const std::vector<Solid> houses = town(10);
    raceRays("1,000 boxes, from a street", houses, {1, 20, 1.6});
    raceRays("1,000 boxes, from the ground at a crossing", houses, {0, 0, 0});
    raceRays("1,000 boxes, from level with many roofs", houses, {0, 20, 24});
    raceRays("1,000 boxes, from high above", houses, {30, 7, 150});
    report("  making them ready, once",
           1e3 * secondsOf([&] { keep(static_cast<double>(Space(houses).solids().size())); }), "ms");
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
