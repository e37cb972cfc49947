// One polygon against its peers, each in the same run. It is built for each width of vector.

#include "benchmarks/timing.h"
#include "support/dice.h"

#include <steradian/corners.h>
#include <steradian/crossings.h>

#include <GeographicLib/PolygonArea.hpp>
#include <s2/s2loop.h>
#include <s2/s2loop_measures.h>

using namespace steradian;
using namespace steradian::test;

namespace {

void racePolygons(const std::string& name, double radius, double jaggedness) {
    constexpr int count = 10'000;
    Dice dice(1);
    const Pose centre = dice.pose();
    std::vector<Vec3> vertices;
    std::vector<S2Point> points;
    std::vector<LonLat> places;
    for (int vertex = 0; vertex < count; ++vertex) {
        const Direction place = centre.turned(Angle::degrees(360.0 * vertex / count))
                                    .ahead(Angle::radians(radius * dice.uniform(1 - jaggedness, 1)));
        const Vec3& unit = vertices.emplace_back(place.vector());
        points.emplace_back(unit.x, unit.y, unit.z);
        places.push_back(place.lonLat());
    }
    const GeographicLib::Geodesic sphere(1, 0);
    const auto geographic = [&] {
        GeographicLib::PolygonArea polygon(sphere);
        for (const LonLat& place : places) {
            polygon.AddPoint(place.lat.inDegrees(), place.lon.inDegrees());
        }
        double perimeter = 0;
        double area = 0;
        polygon.Compute(false, false, perimeter, area);
        keep(area);
    };
    const auto plainFan = [&] {
        double sum = 0;
        for (std::size_t vertex = 2; vertex < vertices.size(); ++vertex) {
            sum += triangleSolidAngle(vertices[0], vertices[vertex - 1], vertices[vertex]);
        }
        keep(sum);
    };
    const auto reading = [&] {
        Vec3 sum{};
        for (const Vec3& vertex : vertices) {
            sum = sum + vertex;
        }
        keep(sum.x + sum.y + sum.z);
    };
    // Reading comes first and brings the vertices into the cache, as making them does for a real caller.
    const std::vector<double> times = race({reading, [&] { keep(polygonSolidAngle(vertices)); },
                                            [&] { keep(S2::GetArea(points)); }, geographic, plainFan},
                                           100);
    report("polygonSolidAngle, 10,000 vertices, " + name, 1e9 * times[1] / count, "ns a vertex");
    report("  S2::GetArea", times[2] / times[1], "times as long");
    report("  GeographicLib", times[3] / times[1], "times as long");
    report("  a plain atan2 fan", times[4] / times[1], "times as long");
    report("  reading the array", times[0] / times[1], "times as long");

    const auto checked = [&] {
        const Polygon polygon = polygonThrough(vertices);
        keep(selfCrossings(polygon, 1).empty() ? estimateSolidAngle(polygon).value : 0);
    };
    const auto checkedInS2 = [&] {
        const S2Loop loop(points, S2Debug::DISABLE);
        keep(loop.IsValid() ? loop.GetArea() : 0);
    };
    const std::vector<double> whole = race({checked, checkedInS2}, 5);
    report("  with the checks", 1e9 * whole[0] / count, "ns a vertex");
    report("  S2Loop with IsValid", whole[1] / whole[0], "times as long");
}

} // namespace

int main() {
    racePolygons("smooth", 0.5, 0);
    racePolygons("wide and jagged", 1.3, 0.5);
}
