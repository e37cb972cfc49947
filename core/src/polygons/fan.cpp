#include "polygons/fan.h"

#include "sphere/cpu_dispatch.h"

#include <steradian/corners.h>

#include <algorithm>
#include <array>

namespace steradian {
namespace {

constexpr double compactCosine = 0.05;
constexpr double clearCosine = -0.7;

constexpr std::size_t lanes = 8;
constexpr std::size_t blockEdges = 64 * lanes;
using Lanes = std::array<double, lanes>;

/// Eq 25's idea applied to Eq 27: half the triangles' sum is the argument of the product of their numbers
/// (1 + a + b + c) + i d. Each lane multiplies every eighth edge, so that the processor can do all at once.
struct LaneProducts {
    Lanes real;
    Lanes imaginary;
    Lanes windings;
    /// The least cosine between the origin and a vertex.
    Lanes lowest;
};

/// Of the edges from each vertex to the next, of which there are a multiple of `lanes` and at most `blockEdges`.
STERADIAN_VECTORISED LaneProducts laneProducts(const Vec3* vertices, std::size_t edges, Vec3 origin) {
    // Apart, the coordinates can be loaded a vector at a time.
    std::array<double, blockEdges + 1> x;
    std::array<double, blockEdges + 1> y;
    std::array<double, blockEdges + 1> z;
    for (std::size_t index = 0; index <= edges; ++index) {
        x[index] = vertices[index].x;
        y[index] = vertices[index].y;
        z[index] = vertices[index].z;
    }
    LaneProducts products{};
    products.real.fill(1);
    products.lowest.fill(1);
    for (std::size_t first = 0; first < edges; first += lanes) {
#pragma omp simd
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const std::size_t at = first + lane;
            // Not as Vec3, which GCC would keep in memory in this loop.
            const double fromX = x[at];
            const double fromY = y[at];
            const double fromZ = z[at];
            const double toX = x[at + 1];
            const double toY = y[at + 1];
            const double toZ = z[at + 1];
            const double real = (origin.x + fromX) * (origin.x + toX) + (origin.y + fromY) * (origin.y + toY) +
                                (origin.z + fromZ) * (origin.z + toZ);
            const double imaginary = dot(origin, cross({fromX - origin.x, fromY - origin.y, fromZ - origin.z},
                                                       {toX - fromX, toY - fromY, toZ - fromZ}));
            const double before = products.imaginary[lane];
            const double after = products.real[lane] * imaginary + before * real;
            products.real[lane] = products.real[lane] * real - before * imaginary;
            products.imaginary[lane] = after;
            // As in CornerProduct: ±1 if the factor and the old product lie on one side, and the new one does not.
            const double sense = std::copysign(0.5, before) + std::copysign(0.5, imaginary);
            products.windings[lane] += 0.5 * sense - std::copysign(0.5 * sense, after);
            const double cosine = origin.x * toX + origin.y * toY + origin.z * toZ;
            products.lowest[lane] = cosine < products.lowest[lane] ? cosine : products.lowest[lane];
        }
    }
    return products;
}

/// The signed triangles from one origin.
class FanSum {
public:
    FanSum(std::span<const Vec3> vertices, const Vec3& origin) : m_origin(origin) {
        addTriangle(vertices.back(), vertices.front());
        std::span<const Vec3> rest = vertices;
        while (rest.size() > 4 * lanes) {
            const std::size_t edges = std::min(blockEdges, (rest.size() - 1) / lanes * lanes);
            addBlock(rest.first(edges + 1));
            rest = rest.subspan(edges);
        }
        addTriangles(rest);
    }

    [[nodiscard]] double sum() const { return m_sum + m_lost; }
    [[nodiscard]] double lowestCosine() const { return m_lowest; }

private:
    /// Knuth's two-sum: many roundings would cost digits.
    void add(double term) {
        const double total = m_sum + term;
        const double added = total - m_sum;
        m_lost += (m_sum - (total - added)) + (term - added);
        m_sum = total;
    }

    void addTriangle(const Vec3& from, const Vec3& to) {
        add(triangleSolidAngle(m_origin, from, to));
        m_lowest = std::min(m_lowest, dot(m_origin, to));
    }

    void addTriangles(std::span<const Vec3> chain) {
        for (std::size_t index = 1; index < chain.size(); ++index) {
            addTriangle(chain[index - 1], chain[index]);
        }
    }

    void addBlock(std::span<const Vec3> chain) {
        const LaneProducts products = laneProducts(chain.data(), chain.size() - 1, m_origin);
        CornerProduct product;
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const std::complex factor(products.real[lane], products.imaginary[lane]);
            if (std::norm(factor) < 1e-200) { // Edges past the origin's antipode have all but zeroed it.
                addTriangles(chain);
                return;
            }
            product.multiplyBy(factor);
            product.windings += static_cast<int>(products.windings[lane]);
            m_lowest = std::min(m_lowest, products.lowest[lane]);
        }
        add(2 * product.argument());
    }

    Vec3 m_origin;
    double m_sum = 0;
    double m_lost = 0;
    double m_lowest = 1;
};

/// Of every `stride`th vertex.
double lowestCosine(std::span<const Vec3> vertices, std::size_t stride, const Vec3& origin) {
    double lowest = 1;
    for (std::size_t index = 0; index < vertices.size(); index += stride) {
        lowest = std::min(lowest, dot(vertices[index], origin));
    }
    return lowest;
}

Vec3 clearOrigin(std::span<const Vec3> vertices, std::size_t stride, double clearEnough) {
    constexpr int candidates = 32;
    Vec3 best{};
    double bestCosine = -2;
    for (int index = 0; index < candidates && bestCosine < clearEnough; ++index) {
        const Vec3 origin = spreadDirection(index, candidates).vector();
        if (const double cosine = lowestCosine(vertices, stride, origin); cosine > bestCosine) {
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

Fan::Fan(std::span<const Vec3> unitVertices) {
    // A few vertices suggest an origin, and the sum's own pass over all of them confirms it.
    const std::size_t stride = 1 + unitVertices.size() / 48;
    // From one of its own vertices, a small polygon's triangles are no larger than it is.
    isCompact = lowestCosine(unitVertices, stride, unitVertices.front()) > compactCosine;
    origin = isCompact ? unitVertices.front() : clearOrigin(unitVertices, stride, clearCosine + 0.2);
    FanSum triangles(unitVertices, origin);
    if (triangles.lowestCosine() <= (isCompact ? compactCosine : clearCosine)) {
        isCompact = false;
        origin = clearOrigin(unitVertices, 1, clearCosine);
        triangles = FanSum(unitVertices, origin);
    }
    sum = triangles.sum();
}

double Fan::leftSolidAngle() const {
    return intoSphere(sum);
}

double Fan::rightSolidAngle() const {
    return sum == 0 ? wholeSphere : intoSphere(-sum);
}

} // namespace steradian
