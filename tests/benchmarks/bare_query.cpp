// The library's side of python_benchmark.py: bare_query SCENE POSITIONS THREADS prints the seconds that a
// SightQuery takes for all the scene's solids, and the sum of their solid angles. POSITIONS holds raw doubles,
// three for each.

#include "benchmarks/timing.h"
#include "io/scene/scene_file.h"

#include <steradian/sight_query.h>

#include <atomic>
#include <fstream>
#include <numeric>
#include <thread>

using namespace steradian;

namespace {

std::vector<Observer> observersIn(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    std::vector<Observer> observers;
    Vec3 position{};
    while (file.read(reinterpret_cast<char*>(&position), sizeof position)) {
        observers.push_back({position});
    }
    return observers;
}

/// Each thread has its own query, and takes the next few observers whenever it is free.
double sumOfValues(const Space& space, std::span<const Observer> observers, std::size_t threads) {
    constexpr std::size_t few = 64;
    std::vector<std::size_t> targets(space.solids().size());
    std::iota(targets.begin(), targets.end(), 0U);
    std::atomic<std::size_t> next = 0;
    std::atomic<double> total = 0;
    const auto work = [&] {
        SightQuery query(space, SeenMeasure::SolidAngle, targets);
        double sum = 0;
        for (std::size_t first = next.fetch_add(few); first < observers.size(); first = next.fetch_add(few)) {
            for (const Estimate& seen :
                 query.valuesFrom(observers.subspan(first, std::min(few, observers.size() - first)))) {
                sum += seen.value;
            }
        }
        total += sum;
    };
    std::vector<std::jthread> workers(threads);
    for (std::jthread& worker : workers) {
        worker = std::jthread(work);
    }
    workers.clear();
    return total;
}

} // namespace

int main(int argc, char** argv) try {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    const app::SceneFile file = app::loadScene(QString::fromStdString(arguments.at(0)));
    const std::vector<Observer> observers = observersIn(arguments.at(1));
    const std::size_t threads = std::stoul(arguments.at(2));
    double sum = 0;
    const double seconds = test::secondsOf([&] { sum = sumOfValues(file.measured.space(), observers, threads); });
    std::cout << std::setprecision(17) << seconds << ' ' << sum << '\n';
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
