// The time of means, maps and matrices, in Embree rays that are cast at a town in the same run. Both sides have one
// thread. Beside each stands the standard error that as many plain random rays would have.

#include "benchmarks/embree_peer.h"
#include "benchmarks/timing.h"

#include <steradian/view_factors.h>

#include <filesystem>
#include <fstream>
#include <sstream>

using namespace steradian;
using namespace steradian::test;

namespace {

/// What some work found: the share of the whole that random rays would find least well, and its own error.
struct Outcome {
    double share = 0;
    double error = 0;
    /// The number of values among which the rays would be divided.
    double values = 1;
};

/// The rooms have only vertices and plain quadrilaterals.
std::vector<Solid> roomOf(const std::string& name) {
    std::ifstream file(std::filesystem::path(STERADIAN_TEST_DATA) / "reference" / name);
    std::vector<Vec3> vertices;
    std::vector<Solid> solids;
    for (std::string line; std::getline(file, line);) {
        std::istringstream words(line);
        char kind = 0;
        int number = 0;
        words >> kind >> number;
        if (Vec3 vertex{}; kind == 'V' && words >> vertex.x >> vertex.y >> vertex.z) {
            vertices.push_back(vertex);
        } else if (std::array<std::size_t, 4> at{}; kind == 'S' && words >> at[0] >> at[1] >> at[2] >> at[3]) {
            FaceList faces;
            faces.add(std::array{0U, 1U, 2U, 3U});
            solids.push_back({ScaledMesh{
                {{vertices.at(at[0] - 1), vertices.at(at[1] - 1), vertices.at(at[2] - 1), vertices.at(at[3] - 1)},
                 faces}}});
        }
    }
    return solids;
}

Outcome matrixOf(const std::vector<Solid>& solids, const std::vector<SolidSide>& sides = {}, double tolerance = 0) {
    const ViewFactors matrix =
        viewFactorsOf(Space(solids), sides, FaceGrouping::Apart, {.tolerance = tolerance, .threads = 1});
    Outcome outcome{.values = static_cast<double>(matrix.rows.size())};
    for (const ViewFactorRow& row : matrix.rows) {
        outcome.share = std::max(outcome.share, *std::max_element(row.factors.begin(), row.factors.end()));
        outcome.error = std::max(outcome.error, row.error);
    }
    return outcome;
}

Outcome solidAngleOver(const Source& source, std::size_t target) {
    const Estimate mean = meansOver(source, {target}, SeenMeasure::SolidAngle, {.threads = 1})
                              .values[0]
                              .solidAngle.value_or(Estimate());
    return {mean.value / wholeSphere, mean.error / wholeSphere};
}

Outcome mapOverStreet() {
    std::vector<Solid> solids = street();
    solids.push_back({Rectangle{70, 36}, {0, 0, 1.6}, northPole(), {}, false});
    const Source plane = Source::surfaceOf(Space(solids), {solids.size() - 1});
    SightQuery query(plane.space(), SeenMeasure::ProjectedSolidAngle, {SightQuery::sky});
    const std::vector<SourceCell> cells = plane.cells(10'000);
    Outcome outcome{0.5, 0, static_cast<double>(cells.size())};
    for (const SourceCell& cell : cells) {
        outcome.error = std::max(outcome.error, query.valuesFrom({&cell.observer, 1})[0].error / pi);
    }
    return outcome;
}

void reportWork(const std::string& name, const RayCounter& peer, const std::function<Outcome()>& work) {
    Outcome outcome;
    const std::vector<double> times =
        race({[&] { outcome = work(); }, [&] { keep(peer.solidAnglesFrom({1, 20, 1.6}).back()); }}, 5);
    const double rays = times[0] / (times[1] / rayCount);
    report(name, rays / 1e6, "million rays");
    report("    its error", outcome.error, "of the whole");
    report("    the standard error of as many random rays",
           std::sqrt(outcome.share * (1 - outcome.share) * outcome.values / rays), "of the whole");
}

} // namespace

int main() try {
    const RayCounter peer(meshTown());
    for (const std::string name : {"room-4-5.vs3", "room-1-20.vs3"}) {
        reportWork("The matrix of " + name, peer, [solids = roomOf(name)] { return matrixOf(solids); });
    }
    const auto roomWith = [](const Solid& solid, double tolerance) {
        return matrixOf({{Cuboid{{5, 4, 3}}}, solid}, {SolidSide::Back, SolidSide::Front}, tolerance);
    };
    reportWork("The matrix of a room with a round window", peer,
               [&] { return roomWith({Disc{0.5}, {2.5, 0.3, 0.1}, Direction::along({-1, 0, 0})}, 1e-6); });
    reportWork("That of a room with a pillar, to 1e-4", peer,
               [&] { return roomWith({Cylinder{0.3, 3}, {1, 0.5, 0}}, 1e-4); });
    const Solid crystal{Cylinder{2.54, 5.08}, {0, 0, 2.54}};
    reportWork("A disc source and a crystal off its axis", peer, [&] {
        return solidAngleOver(Source::surfaceOf(Space({{Disc{2.35}, {2, 0, -0.5}}, crystal}), {0}), 1);
    });
    for (const double offAxis : {0.0, 0.3}) {
        reportWork(offAxis == 0 ? "A Marinelli beaker" : "The same, 3 mm off the crystal's axis", peer, [&] {
            const Space space({{Cylinder{5.08, 5.588, 3.048}, {offAxis, 0, 2.286}},
                               {Cylinder{5.08, 2.032}, {offAxis, 0, -1.524}},
                               crystal});
            return solidAngleOver(Source::volumeOf(space, {0, 1}), 2);
        });
    }
    reportWork("A map of 10,000 cells over the street example", peer, mapOverStreet);
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
