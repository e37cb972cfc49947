#include <steradian/corners.h>

namespace steradian {
namespace {

/// Whether the principal argument lies in [0, π] rather than in (−π, 0).
bool isUpper(std::complex<double> z) {
    return !std::signbit(z.imag());
}

} // namespace

PolygonTerms termsOf(const Polygon& polygon, std::size_t mostPartialArguments) {
    const std::vector<Direction>& vertices = polygon.vertices();
    const std::size_t count = vertices.size();
    const std::size_t stride = (count + mostPartialArguments - 1) / mostPartialArguments;
    const double sense = polygon.insideIsLeft() ? 1 : -1;
    PolygonTerms terms;
    CornerProduct product;
    Vec3 arriving = crossOfUnits(vertices.back().vector(), vertices.front().vector());
    for (std::size_t vertex = 0; vertex < count; ++vertex) {
        const Vec3& here = vertices[vertex].vector();
        const Vec3 leaving = crossOfUnits(here, vertices[vertex + 1 == count ? 0 : vertex + 1].vector());
        product.multiplyBy({dot(arriving, leaving), sense * dot(here, cross(arriving, leaving))});
        terms.hasSharpTurn =
            terms.hasSharpTurn || dot(arriving, leaving) <= resolution * norm(arriving) * norm(leaving);
        if ((vertex + 1) % stride == 0 || vertex + 1 == count) {
            terms.partialArguments.push_back({vertex, product.argument()});
        }
        arriving = leaving;
    }
    terms.totalTurn = {product.argument(), 4 * resolution * static_cast<double>(count) + 1e-13 * wholeSphere};
    return terms;
}

Corner cornerAt(const Polygon& polygon, std::size_t vertex) {
    const std::vector<Direction>& vertices = polygon.vertices();
    const std::size_t count = vertices.size();
    const std::size_t step = polygon.insideIsLeft() ? 1 : count - 1;
    const Vec3& previous = vertices[(vertex + count - step) % count].vector();
    const Vec3& here = vertices.at(vertex).vector();
    const Vec3& next = vertices[(vertex + step) % count].vector();

    // δ is the angle between the planes of the two edges, and bc − a is the product of their normals.
    const Vec3 arriving = crossOfUnits(previous, here);
    const Vec3 leaving = crossOfUnits(here, next);
    const std::complex z(dot(arriving, leaving), dot(here, cross(arriving, leaving)));
    const double error = resolution / norm(arriving) + resolution / norm(leaving);
    return {dot(previous, next), dot(previous, here), dot(here, next), z.imag(), z, {std::arg(z), error}};
}

Estimate totalTurn(const Polygon& polygon) {
    Estimate total;
    for (std::size_t vertex = 0; vertex < polygon.vertices().size(); ++vertex) {
        total.value += cornerAt(polygon, vertex).turn.value;
        // Moving a vertex changes three turns by amounts that cancel, so only rounding adds up.
        total.error += resolution * (2 + std::abs(total.value));
    }
    total.error += estimateSolidAngle(polygon).error;
    return total;
}

void CornerProduct::multiplyBy(std::complex<double> factor) {
    const std::complex<double> before = value;
    value *= factor / std::sqrt(std::norm(factor));
    // The negative real axis is passed by turning on, in the same sense, into the other half plane.
    if (isUpper(before) == isUpper(factor) && isUpper(value) != isUpper(before)) {
        windings += isUpper(factor) ? 1 : -1;
    }
}

double CornerProduct::argument() const {
    return std::arg(value) + 2 * pi * windings;
}

CornerProduct cornerProduct(const Polygon& polygon) {
    CornerProduct product;
    for (std::size_t vertex = 0; vertex < polygon.vertices().size(); ++vertex) {
        product.multiplyBy(cornerAt(polygon, vertex).z);
    }
    return product;
}

double solidAngleByTurns(const Polygon& polygon) {
    return 2 * pi - totalTurn(polygon).value;
}

double solidAngleByProduct(const Polygon& polygon) {
    return 2 * pi - cornerProduct(polygon).argument();
}

} // namespace steradian
