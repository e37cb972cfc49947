// Regions at the size of a survey, against S2 and against a tenth of themselves. Each is timed from its vertices
// to its area and its boundary, with the check that no outline crosses itself.

#include "benchmarks/timing.h"
#include "support/surveys.h"

#include <steradian/lon_lat_box.h>
#include <steradian/points_inside.h>
#include <steradian/region_measure.h>

#include <s2/mutable_s2shape_index.h>
#include <s2/s2boolean_operation.h>
#include <s2/s2builderutil_s2polygon_layer.h>
#include <s2/s2contains_point_query.h>
#include <s2/s2polygon.h>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace steradian;
using namespace steradian::test;

namespace {

Region checkedRegion(const Outline& outline) {
    const Polygon polygon(outline, Side::Smaller);
    return selfCrossings(polygon, 1).empty() ? Region(polygon) : evenOddRegion(polygon);
}

double areaOfUnion(const std::vector<Outline>& outlines) {
    std::vector<Region> regions;
    std::transform(outlines.begin(), outlines.end(), std::back_inserter(regions), checkedRegion);
    return measure(unionOf(std::move(regions))).solidAngle.value;
}

double areaOfUnion(const std::vector<Cone>& cones) {
    return measure(unionOf(std::vector<Region>(cones.begin(), cones.end()))).solidAngle.value;
}

/// S2 is not asked to check it.
std::unique_ptr<S2Polygon> inS2(const Outline& outline) {
    std::vector<S2Point> points;
    for (const Direction& vertex : outline) {
        points.emplace_back(vertex.vector().x, vertex.vector().y, vertex.vector().z);
    }
    auto loop = std::make_unique<S2Loop>(points, S2Debug::DISABLE);
    loop->Normalize();
    return std::make_unique<S2Polygon>(std::move(loop), S2Debug::DISABLE);
}

void raceS2(const std::string& name, const std::function<double()>& ours, const std::function<double()>& theirs) {
    std::array<double, 2> areas{};
    const std::vector<double> times = race({[&] { areas[0] = ours(); }, [&] { areas[1] = theirs(); }}, 5);
    if (std::abs(areas[0] - areas[1]) > 1e-10) {
        throw std::runtime_error(name + ": the areas differ");
    }
    report(name, 1e3 * times[0], "ms");
    report("  S2", times[1] / times[0], "times as long");
}

void raceUnion(const std::string& name, const std::vector<Outline>& outlines) {
    raceS2(
        "Union of " + name, [&] { return areaOfUnion(outlines); },
        [&] {
            std::vector<std::unique_ptr<S2Polygon>> polygons;
            std::transform(outlines.begin(), outlines.end(), std::back_inserter(polygons), inS2);
            return S2Polygon::DestructiveUnion(std::move(polygons))->GetArea();
        });
}

void raceOutlines(const std::string& name, S2BooleanOperation::OpType type) {
    const Outline first = coast(-0.1, 100'000);
    const Outline second = coast(0.1, 100'000);
    const auto ours = [&] {
        const Region other = checkedRegion(second);
        const bool subtracts = type == S2BooleanOperation::OpType::DIFFERENCE;
        return measure(intersectionOf({checkedRegion(first), subtracts ? complement(other) : other}))
            .solidAngle.value;
    };
    raceS2(name + " of two outlines of 100,000 vertices", ours, [&] {
        S2Polygon result;
        S2Error error;
        S2BooleanOperation(type, std::make_unique<s2builderutil::S2PolygonLayer>(&result))
            .Build(inS2(first)->index(), inS2(second)->index(), &error);
        return result.GetArea();
    });
}

/// Each is timed from the vertices, so with the making of its index. S2 runs on one core, and Steradian on all.
void racePoints(const std::string& name, const std::vector<Outline>& outlines,
                const std::vector<Direction>& points) {
    std::array<std::ptrdiff_t, 2> counts{};
    const auto ours = [&] {
        std::vector<Region> regions;
        regions.reserve(outlines.size());
        for (const Outline& outline : outlines) {
            regions.emplace_back(Polygon(outline, Side::Smaller));
        }
        counts[0] = std::ranges::count(pointsInside(unionOf(std::move(regions)), points), 1);
    };
    const auto theirs = [&] {
        MutableS2ShapeIndex index;
        for (const Outline& outline : outlines) {
            index.Add(std::make_unique<S2Polygon::OwningShape>(inS2(outline)));
        }
        auto query = MakeS2ContainsPointQuery(&index);
        counts[1] = std::ranges::count_if(points, [&](const Direction& point) {
            return query.Contains(S2Point(point.vector().x, point.vector().y, point.vector().z));
        });
    };
    const std::vector<double> times = race({ours, theirs}, 3);
    if (counts[0] != counts[1]) {
        throw std::runtime_error(name + ": the counts differ");
    }
    report(name, 1e3 * times[0], "ms");
    report("  S2, on one core", times[1] / times[0], "times as long");
}

void raceCatalogues() {
    Dice dice(6);
    std::vector<Direction> points(1'000'000);
    std::generate(points.begin(), points.end(), [&] { return placeInPile(dice, 0.5); });
    racePoints("A million points in an outline of 10,000 vertices", {coast(0, 10'000)}, points);
    racePoints("A million points in a star of 10,000 vertices", {star(10'000)}, points);
    racePoints("A million points in a grid of 10,000 squares", gridOfSquares(100), points);
    racePoints("A million points in 10,000 scattered squares", scatteredSquares(10'000), points);
    points.resize(100'000);
    racePoints("100,000 points in a square", gridOfSquares(1), points);
    const auto inCone = [&] {
        const Region cone(Cone{fromPlane(0, 0), Angle::degrees(30)});
        keep(static_cast<double>(std::ranges::count(pointsInside(cone, points), 1)));
    };
    report("100,000 points in a cone", 1e3 * race({inCone}, 5)[0], "ms");
}

/// The peak of a process of its own, in kilobytes.
double memoryOf(const std::function<void()>& work) {
    const pid_t child = fork();
    if (child == 0) {
        work();
        _exit(0);
    }
    rusage usage{};
    wait4(child, nullptr, 0, &usage);
    return static_cast<double>(usage.ru_maxrss);
}

/// `prepare` makes the input of a size, and gives the work on it.
using Workload = std::function<std::function<void()>(int)>;

template <typename Make>
Workload unionsOf(Make make) {
    return [make](int size) { return [shapes = make(size)] { keep(areaOfUnion(shapes)); }; };
}

/// Checked, and then cut by a cone.
Workload cutsOf(Outline (*make)(int)) {
    return [make](int size) {
        return [outline = make(size)] {
            keep(solidAngle(
                differenceOf(checkedRegion(outline), {Region(Cone{fromPlane(0.8, 0), Angle::radians(0.2)})})));
        };
    };
}

std::function<void()> gridOfBoxes(int count) {
    return [side = static_cast<int>(std::lround(std::sqrt(count)))] {
        const auto line = [&](int index) { return Angle::degrees(50.0 * index / side); };
        std::vector<Region> boxes;
        boxes.reserve(static_cast<std::size_t>(side) * static_cast<std::size_t>(side));
        for (int box = 0; box < side * side; ++box) {
            boxes.push_back(
                regionOf({line(box % side), line(box % side + 1), line(box / side), line(box / side + 1)}));
        }
        keep(solidAngle(unionOf(boxes)));
    };
}

void raceSizes() {
    struct Case {
        std::string name;
        int size;
        Workload prepare;
        double memoryRatio = 0;
    };
    std::vector<Case> cases{{"piled squares", 10'000, unionsOf([](int count) { return piledSquares(count); })},
                            {"piled cones", 1'000, unionsOf([](int count) { return piledCones(count); })},
                            {"piled cones", 10'000, unionsOf([](int count) { return piledCones(count); })},
                            {"squares dithered by an arcsecond, and turned", 1'000,
                             unionsOf([](int count) { return piledSquares(count, 5e-6); })},
                            {"squares in a grid", 100'000, unionsOf([](int count) {
                                 return gridOfSquares(static_cast<int>(std::lround(std::sqrt(count))));
                             })},
                            {"boxes in a grid", 10'000, gridOfBoxes},
                            {"scattered squares", 100'000, unionsOf(scatteredSquares)},
                            {"vertices of a star", 200'000, cutsOf(star)},
                            {"vertices of a noisy skyline", 200'000, cutsOf(noisySkyline)}};
    // First, while this process is small: a child starts with its memory.
    for (Case& each : cases) {
        each.memoryRatio =
            memoryOf([&] { each.prepare(each.size)(); }) / memoryOf([&] { each.prepare(each.size / 10)(); });
    }
    for (const Case& each : cases) {
        const std::vector<double> times = race({each.prepare(each.size), each.prepare(each.size / 10)}, 3);
        report(std::to_string(each.size) + ' ' + each.name, 1e3 * times[0], "ms");
        report("  against a tenth as many", times[0] / times[1], "times the time");
        report("", each.memoryRatio, "times the memory");
    }
}

} // namespace

int main() try {
    raceSizes();
    raceUnion("1,000 piled squares", piledSquares(1000));
    raceUnion("a grid of 10,000 squares", gridOfSquares(100));
    raceUnion("1,000 scattered squares", scatteredSquares(1000));
    raceOutlines("Intersection", S2BooleanOperation::OpType::INTERSECTION);
    raceOutlines("Difference", S2BooleanOperation::OpType::DIFFERENCE);
    raceCatalogues();
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
