// The time of a SightQuery for each observer, in Embree rays that are cast at a town in the same run, and how it
// grows with the scene. Both sides have one thread.

#include "benchmarks/embree_peer.h"
#include "benchmarks/timing.h"

#include <steradian/sight_query.h>

#include <sys/resource.h>

#include <filesystem>
#include <fstream>
#include <numeric>

using namespace steradian;
using namespace steradian::test;

namespace {

/// All the solids of a scene and its sky, from some observers.
class Survey {
public:
    Survey(const std::vector<Solid>& solids, std::vector<Observer> observers,
           SeenMeasure measure = SeenMeasure::SolidAngle, Rounding rounding = {})
        : m_query(Space(solids, rounding), measure, everything(solids.size())), m_observers(std::move(observers)) {}

    [[nodiscard]] std::function<void()> runner() {
        return [this] { keep(m_query.valuesFrom(m_observers).back().value); };
    }
    [[nodiscard]] double count() const { return static_cast<double>(m_observers.size()); }

private:
    static std::vector<std::size_t> everything(std::size_t solids) {
        std::vector<std::size_t> targets(solids + 1, SightQuery::sky);
        std::iota(targets.begin(), targets.end() - 1, 0U);
        return targets;
    }

    SightQuery m_query;
    std::vector<Observer> m_observers;
};

/// At random in a box, and facing any way unless they are `upright`.
std::vector<Observer> observersIn(const Vec3& low, const Vec3& high, int count, bool upright = false) {
    Dice dice(1);
    std::vector<Observer> observers;
    observers.reserve(static_cast<std::size_t>(count));
    for (int index = 0; index < count; ++index) {
        observers.push_back(
            {{dice.uniform(low.x, high.x), dice.uniform(low.y, high.y), dice.uniform(low.z, high.z)},
             upright ? northPole() : dice.direction()});
    }
    return observers;
}

/// Those of the collimator example.
std::vector<Solid> collimator() {
    const Direction axis = Direction::along({1, 0, 0});
    return {{Cylinder{3.5, 2, 1.5}, {6, 0, 0}, axis}, {Cylinder{2.54, 5.08}, {14, 0, 0}, axis}};
}

void reportInRays(const std::string& name, Survey survey, const RayCounter& peer) {
    const std::vector<double> times =
        race({survey.runner(), [&] { keep(peer.solidAnglesFrom({1, 20, 1.6}).back()); }}, 5);
    report(name, times[0] / survey.count() / (times[1] / rayCount), "rays");
}

/// The processor's time for all of `steradian values --observers`, from its start to its last row.
void reportRowInRays(const std::string& name, const std::filesystem::path& scene,
                     const std::vector<Observer>& observers, const RayCounter& peer) {
    const std::filesystem::path table = std::filesystem::temp_directory_path() / "steradian-observers.txt";
    std::ofstream rows(table);
    for (const Observer& observer : observers) {
        rows << observer.position.x << ' ' << observer.position.y << ' ' << observer.position.z << '\n';
    }
    rows.close();
    const auto secondsSoFar = [] {
        rusage used{};
        getrusage(RUSAGE_CHILDREN, &used);
        return static_cast<double>(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
               1e-6 * static_cast<double>(used.ru_utime.tv_usec + used.ru_stime.tv_usec);
    };
    const double before = secondsSoFar();
    const std::string call =
        "'" STERADIAN_PROGRAM "' values '" + scene.string() + "' --observers '" + table.string() + "' >/dev/null";
    const bool hasRun = std::system(call.c_str()) == 0;
    const double seconds = secondsSoFar() - before;
    std::filesystem::remove(table);
    if (hasRun) {
        const double ray = race({[&] { keep(peer.solidAnglesFrom({1, 20, 1.6}).back()); }}, 5)[0] / rayCount;
        report("A row of --observers: " + name, seconds / static_cast<double>(observers.size()) / ray, "rays");
    }
}

void reportGrowth(const std::string& name, Survey smaller, Survey larger) {
    const std::vector<double> times = race({smaller.runner(), larger.runner()}, 2);
    report(name, times[1] / times[0], "times the time");
    report("  the larger", 1e3 * times[1] / larger.count(), "ms");
}

template <typename Make>
std::vector<Solid> several(int count, const Make& make) {
    std::vector<Solid> solids;
    solids.reserve(static_cast<std::size_t>(count));
    for (int index = 0; index < count; ++index) {
        solids.push_back(make(index));
    }
    return solids;
}

Survey stackedDiscs(int count) {
    return {several(count, [](int index) { return Solid{Disc{1}, {0, 0, 0.01 * index}}; }),
            {{{5, 1, 0.003 * count + 0.004}}}};
}

Survey grating(int count) {
    const auto bar = [&](int index) {
        const double place = 2.0 * (index - index % 2) / count - 1;
        const double width = 1.0 / count;
        return index % 2 == 0 ? Solid{Cuboid{{width, 2.2, width}}, {place, 0, 2}}
                              : Solid{Cuboid{{2.2, width, width}}, {0, place, 2.1}};
    };
    return {several(count, bar), {{{0.123, 0.057, 0}}}};
}

Survey barsThroughAPoint(int count) {
    Dice dice(5);
    return {several(count, [&](int) { return Solid{Cuboid{{0.05, 0.05, 2}}, {0, 0, 3}, dice.direction()}; }), {{}}};
}

/// Four observers are over the end of a tilted cylinder of radius 0.05 m.
Survey cylinderInFloats(double height, bool isRounded) {
    constexpr std::uint32_t sides = 1024;
    const Axes axes = axesOf({Ball{}, {}, Direction::along({1, 2, 3})});
    std::vector<Vec3> vertices;
    const auto add = [&](const Vec3& local) {
        const auto [x, y, z] = axes.toWorld(local);
        vertices.push_back({static_cast<float>(x), static_cast<float>(y), static_cast<float>(z)});
    };
    FaceList faces;
    for (std::uint32_t side = 0; side < sides; ++side) {
        const SinCos turn = sinCos(Angle::degrees(360.0 * side / sides));
        add({0.05 * turn.cos, 0.05 * turn.sin, -0.1});
        add({0.05 * turn.cos, 0.05 * turn.sin, 0.1});
        const std::uint32_t next = 2 * ((side + 1) % sides);
        faces.add(std::array{2 * side, next, next + 1, 2 * side + 1});
        faces.add(std::array{2 * sides, next, 2 * side});
        faces.add(std::array{2 * sides + 1, 2 * side + 1, next + 1});
    }
    add({0, 0, -0.1});
    add({0, 0, 0.1});
    return {{{ScaledMesh{{vertices, faces}}}},
            {{axes.toWorld({0.013, 0.021, 0.1 + height})},
             {axes.toWorld({-0.03, 0.004, 0.1 + height})},
             {axes.toWorld({0.002, -0.041, 0.1 + height})},
             {axes.toWorld({-0.007, -0.009, 0.1 + height})}},
            SeenMeasure::SolidAngle,
            isRounded ? roundingOf(vertices, 0.2) : Rounding()};
}

std::function<void()> jaggedFace(std::uint32_t corners) {
    Dice dice(6);
    std::vector<Vec3> vertices;
    std::vector<std::uint32_t> face;
    for (std::uint32_t corner = 0; corner < corners; ++corner) {
        vertices.push_back(dice.uniform(0.5, 1) *
                           Direction({Angle::degrees(360.0 * corner / corners), Angle()}).vector());
        face.push_back(corner);
    }
    FaceList faces;
    faces.add(face);
    return [=] { keep(static_cast<double>(TriangleMesh(vertices, faces).triangles().size())); };
}

} // namespace

int main() try {
    const std::vector<Solid> houses = meshTown();
    const RayCounter peer(houses);
    report("A ray at a town of 30,000 triangles",
           1e9 * race({[&] { keep(peer.solidAnglesFrom({1, 20, 1.6}).back()); }}, 5)[0] / rayCount, "ns");
    for (const auto& [measure, words] : {std::pair(SeenMeasure::SolidAngle, ", solid angle"),
                                         {SeenMeasure::ProjectedSolidAngle, ", view factor"}}) {
        for (const auto& [form, name] : {std::pair<SolidForm, std::string>(Disc{1}, "disc"),
                                         {Cylinder{1, 2}, "cylinder"},
                                         {Ball{1}, "ball"},
                                         {Cuboid{{2, 2, 2}}, "box"}}) {
            reportInRays("A lone " + name + words, {{{form}}, observersIn({-3, -3, 1.2}, {3, 3, 6}, 5000), measure},
                         peer);
        }
        reportInRays(std::string("The collimator example") + words,
                     {collimator(), observersIn({-1, -1, -1}, {1, 1, 1}, 500), measure}, peer);
        reportInRays(std::string("The street example") + words,
                     {street(), observersIn({-2, -2, 1}, {2, 2, 3}, 500, true), measure}, peer);
        reportInRays(std::string("That town, from a street") + words,
                     {houses, observersIn({-3, 5, 1.6}, {3, 60, 1.6}, 4, true), measure}, peer);
    }

    const std::filesystem::path disc = std::filesystem::temp_directory_path() / "steradian-disc.steradian";
    std::ofstream(disc)
        << R"({"format": "steradian-scene", "version": 2, "shapes": [{"id": "D", "type": "disc", "radius": 1}]})";
    reportRowInRays("a lone disc", disc, observersIn({-3, -3, 1.2}, {3, 3, 6}, 100'000), peer);
    std::filesystem::remove(disc);
    const std::filesystem::path examples =
        std::filesystem::path(__FILE__).parent_path() / "../../resources/examples";
    reportRowInRays("the collimator", examples / "collimator.steradian", observersIn({-1, -1, -1}, {1, 1, 1}, 5000),
                    peer);
    reportRowInRays("the street", examples / "street.steradian", observersIn({-2, -2, 1}, {2, 2, 3}, 5000), peer);

    const std::vector<Solid> meshes = tenMeshes(1e5);
    const RayCounter meshPeer(meshes);
    Survey survey(meshes, {{}});
    const std::vector<double> times =
        race({survey.runner(), [&] { keep(meshPeer.solidAnglesFrom({}).back()); }}, 7);
    report("Ten smooth meshes of 100,000 triangles, against 250,000 rays at them", times[0] / times[1],
           "times their time");

    reportGrowth("100, then 1,000 stacked discs", stackedDiscs(100), stackedDiscs(1000));
    reportGrowth("A grating of 100, then 1,000 bars", grating(100), grating(1000));
    reportGrowth("10, then 100 bars through a point", barsThroughAPoint(10), barsThroughAPoint(100));
    for (const bool isRounded : {true, false}) {
        reportGrowth(std::string("1 mm over a cylinder's end in floats, then on it, ") +
                         (isRounded ? "rounded" : "taken as exact"),
                     cylinderInFloats(1e-3, isRounded), cylinderInFloats(0, isRounded));
    }
    const std::vector<double> dividing = race({jaggedFace(10'000), jaggedFace(100'000)}, 2);
    report("A jagged face of 10,000, then 100,000 corners", dividing[1] / dividing[0], "times the time");
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
