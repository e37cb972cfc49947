#include <steradian/monte_carlo.h>

#include "regions/region_node.h"
#include "sphere/cpu_dispatch.h"

#include <steradian/stop.h>

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>

namespace steradian {
namespace {

constexpr std::size_t batchSize = 256;
using Mask = std::array<std::uint8_t, batchSize>;

struct PointBatch {
    std::array<double, batchSize> x, y, z;

    [[nodiscard]] Vec3 operator[](std::size_t index) const { return {x[index], y[index], z[index]}; }
};

/// The mixing function of SplitMix64 (Steele, Lea and Flood, 2014).
constexpr std::uint64_t mixed(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31U);
}

/// 32 bits as the middle of one of 2³² equal steps from −1 to 1.
constexpr double signedShare(std::uint64_t bits) {
    return std::bit_cast<double>(0x4000000000080000U | (bits << 20U)) - 3;
}

/// The Taylor series of the sine or the cosine over its first power, which is exact to rounding up to π/4.
/// The library's functions would not be vectorised, nor give the same bits everywhere.
template <int order, int last>
constexpr double taylorFrom(double square) {
    if constexpr (order >= last) {
        return 1;
    } else {
        return 1 - square * (1.0 / ((order + 1) * (order + 2))) * taylorFrom<order + 2, last>(square);
    }
}

/// Archimedes: a uniform height and a uniform longitude make a uniform point.
inline Vec3 pointOf(std::uint64_t stream, std::uint64_t index) {
    const std::uint64_t bits = mixed(stream + index * 0x9E3779B97F4A7C15U);
    const double height = signedShare(bits >> 32U);
    const double quarter = signedShare(bits & 0xFFFFFFFFU) * (pi / 4);
    const double sine = quarter * taylorFrom<1, 15>(quarter * quarter);
    const double halfSine = 2 * sine * taylorFrom<0, 16>(quarter * quarter);
    const double halfCosine = 1 - 2 * sine * sine;
    const double radius = std::sqrt((1 - height) * (1 + height));
    return {radius * (1 - 2 * halfSine * halfSine), radius * (2 * halfSine * halfCosine), height};
}

STERADIAN_VECTORISED void fillBatch(PointBatch& batch, std::uint64_t stream, std::uint64_t first) {
    for (std::size_t index = 0; index < batchSize; ++index) {
        const Vec3 point = pointOf(stream, first + index);
        batch.x[index] = point.x;
        batch.y[index] = point.y;
        batch.z[index] = point.z;
    }
}

STERADIAN_VECTORISED Mask insideCap(const CapLeaf& cap, const PointBatch& batch) {
    Mask mask{};
    for (std::size_t index = 0; index < batchSize; ++index) {
        mask[index] = cap.contains(batch[index]) ? 1 : 0;
    }
    return mask;
}

template <typename Locator>
Mask insideEach(const Locator& locator, const PointBatch& batch) {
    Mask mask{};
    for (std::size_t index = 0; index < batchSize; ++index) {
        mask[index] = locator.contains(batch[index]) ? 1 : 0;
    }
    return mask;
}

Mask combined(Combination::Rule rule, const std::vector<std::size_t>& inputs, const std::vector<Mask>& masks) {
    // Each rule is "any", with its inputs or its result negated.
    const std::uint8_t negateInputs = rule == Combination::Rule::All ? 1 : 0;
    const std::uint8_t negateResult = rule == Combination::Rule::Any ? 0 : 1;
    Mask mask{};
    for (const std::size_t input : inputs) {
        for (std::size_t index = 0; index < batchSize; ++index) {
            mask[index] = static_cast<std::uint8_t>(mask[index] | (masks[input][index] ^ negateInputs));
        }
    }
    for (std::uint8_t& inside : mask) {
        inside ^= negateResult;
    }
    return mask;
}

/// `masks` is room for each gate's, or empty where there are too many to ask them all.
Mask insideRegion(const RegionCircuit& circuit, const PointBatch& batch, std::vector<Mask>& masks) {
    for (std::size_t index = 0; index < masks.size(); ++index) {
        const RegionCircuit::Gate& gate = circuit.gates()[index];
        if (const auto* combination = std::get_if<Combination>(&gate.node->content)) {
            masks[index] = combined(combination->rule, gate.inputs, masks);
        } else if (const auto* cap = std::get_if<CapLeaf>(&gate.node->content)) {
            masks[index] = insideCap(*cap, batch);
        } else {
            masks[index] = insideEach(gate.node->locator(), batch);
        }
    }
    return masks.empty() ? insideEach(circuit, batch) : masks.back();
}

std::uint64_t streamOf(Seed seed) {
    return mixed(static_cast<std::uint64_t>(seed) + 1);
}

/// A sphere that rests on the origin is, seen from there, as dense as the cosine.
Vec3 liftedBy(const Vec3& normal, const Vec3& point) {
    return Direction::of(point + normal).value_or(Direction::along(normal)).vector();
}

std::uint64_t hitsAmong(const Region& region, Seed seed, std::uint64_t first, std::uint64_t count,
                        const std::optional<Vec3>& normal) {
    constexpr std::size_t mostGatesInBatches = 128;
    const RegionCircuit& circuit = region.node().circuit();
    std::vector<Mask> masks(
        circuit.gates().size() <= mostGatesInBatches && !region.node().hasSolids ? circuit.gates().size() : 0);
    PointBatch batch{};
    std::uint64_t hits = 0;
    for (std::uint64_t done = 0; done < count; done += batchSize) {
        throwIfStopped();
        fillBatch(batch, streamOf(seed), first + done);
        for (std::size_t index = 0; normal && index < batchSize; ++index) {
            const Vec3 point = liftedBy(*normal, batch[index]);
            std::tie(batch.x[index], batch.y[index], batch.z[index]) = std::tuple(point.x, point.y, point.z);
        }
        const Mask inside = insideRegion(circuit, batch, masks);
        const auto used = static_cast<std::ptrdiff_t>(std::min<std::uint64_t>(batchSize, count - done));
        hits += std::accumulate(inside.begin(), inside.begin() + used, 0U);
    }
    return hits;
}

} // namespace

Direction samplePoint(Seed seed, std::uint64_t index) {
    return Direction::along(pointOf(streamOf(seed), index));
}

std::uint64_t countHits(const Region& region, Seed seed, std::uint64_t first, std::uint64_t count) {
    return hitsAmong(region, seed, first, count, std::nullopt);
}

Direction samplePoint(Seed seed, std::uint64_t index, const Direction& normal) {
    return Direction::along(liftedBy(normal.vector(), pointOf(streamOf(seed), index)));
}

std::uint64_t countHits(const Region& region, Seed seed, std::uint64_t first, std::uint64_t count,
                        const Direction& normal) {
    return hitsAmong(region, seed, first, count, normal.vector());
}

double Tally::estimate() const {
    return whole * (static_cast<double>(hits) / static_cast<double>(samples));
}

double Tally::standardError() const {
    const auto count = static_cast<double>(samples);
    const double rarer = std::min(std::max(1.0, static_cast<double>(std::min(hits, samples - hits))) / count, 0.5);
    return whole * std::sqrt(rarer * (1 - rarer) / count);
}

double Tally::unseenBound() const {
    // The share p at which (1 − p)ⁿ is 5%.
    return -whole * std::expm1(std::log(0.05) / static_cast<double>(samples));
}

} // namespace steradian
