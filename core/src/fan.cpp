#include "fan.h"

#include <steradian/corners.h>

#include <algorithm>

namespace steradian {
namespace {

double lowestCosine(std::span<const Vec3> vertices, const Vec3& origin) {
    double lowest = 1;
    for (const Vec3& vertex : vertices) {
        lowest = std::min(lowest, dot(vertex, origin));
    }
    return lowest;
}

Vec3 clearOrigin(std::span<const Vec3> vertices) {
    constexpr int candidates = 32;
    constexpr double clearEnough = -0.7;
    Vec3 best{};
    double bestCosine = -2;
    for (int index = 0; index < candidates && bestCosine < clearEnough; ++index) {
        const Vec3 origin = spreadDirection(index, candidates).vector();
        if (const double cosine = lowestCosine(vertices, origin); cosine > bestCosine) {
            best = origin;
            bestCosine = cosine;
        }
    }
    return best;
}

double intoSphere(double steradians) {
    const double rest = std::fmod(steradians, wholeSphere);
    return rest < 0 ? rest + wholeSphere : std::abs(rest);
}

} // namespace

Fan::Fan(std::span<const Vec3> unitVertices) : isCompact(lowestCosine(unitVertices, unitVertices.front()) > 0.05) {
    // From one of its own vertices, a small polygon's triangles are no larger than it is.
    origin = isCompact ? unitVertices.front() : clearOrigin(unitVertices);
    double lost = 0; // Knuth's two-sum: a million roundings would cost three digits.
    const Vec3* previous = &unitVertices.back();
    for (const Vec3& vertex : unitVertices) {
        const double triangle = triangleSolidAngle(origin, *previous, vertex);
        const double total = sum + triangle;
        const double added = total - sum;
        lost += (sum - (total - added)) + (triangle - added);
        sum = total;
        previous = &vertex;
    }
    sum += lost;
}

double Fan::leftSolidAngle() const {
    return intoSphere(sum);
}

double Fan::rightSolidAngle() const {
    return sum == 0 ? wholeSphere : intoSphere(-sum);
}

} // namespace steradian
