#pragma once

#include <steradian/vec3.h>

#include <boost/multiprecision/cpp_bin_float.hpp>

#include <array>
#include <vector>

/// The paper's formulas as printed, in 100-digit arithmetic, where their cancellation does no harm.
namespace steradian::oracle {

using Big = boost::multiprecision::cpp_bin_float_100;
using BigVector = std::array<Big, 3>;

inline const Big& bigPi() {
    static const Big value = acos(Big(-1));
    return value;
}

inline Big dot(const BigVector& a, const BigVector& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

inline BigVector unit(const Vec3& v) {
    const BigVector big{v.x, v.y, v.z};
    const Big size = sqrt(dot(big, big));
    return {big[0] / size, big[1] / size, big[2] / size};
}

inline Big limitedAcos(const Big& cosine) {
    return acos(std::clamp(cosine, Big(-1), Big(1)));
}

struct Lens {
    Big solidAngle;
    Big boundaryLength;
    std::array<Big, 2> gamma, beta, phi;
};

/// Eq 45, 51 and 52. The angles are those of the narrow stand-ins.
inline Lens lens(const Big& theta1, const Big& theta2, const Big& alpha) {
    const std::array theta{theta1, theta2};
    const std::array cosine{cos(theta1), cos(theta2)};
    const std::array<Big, 2> narrow{std::min(theta1, bigPi() - theta1), std::min(theta2, bigPi() - theta2)};
    const Big narrowAlpha = (cosine[0] < 0) == (cosine[1] < 0) ? alpha : bigPi() - alpha;
    Lens result;
    for (std::size_t i = 0; i < 2; ++i) {
        const Big own = abs(cosine.at(i));
        const Big gamma = atan((abs(cosine.at(1 - i)) - cos(narrowAlpha) * own) / (sin(narrowAlpha) * own));
        const Big phi = limitedAcos(tan(gamma) / tan(narrow.at(i)));
        result.gamma.at(i) = gamma;
        result.phi.at(i) = phi;
        result.beta.at(i) = limitedAcos(sin(gamma) / sin(narrow.at(i)));
        result.solidAngle += 2 * (result.beta.at(i) - phi * own);
        result.boundaryLength += 2 * sin(theta.at(i)) * (cosine.at(1 - i) < 0 ? bigPi() - phi : phi);
    }
    if (cosine[0] < 0) {
        result.solidAngle = 2 * bigPi() * (1 - abs(cosine[1])) - result.solidAngle;
    }
    if (cosine[1] < 0) {
        result.solidAngle = 2 * bigPi() * (1 - cosine[0]) - result.solidAngle;
    }
    return result;
}

/// Eq 21 with atan2: the left side.
inline Big polygon(const std::vector<Vec3>& vertices) {
    Big solidAngle = 2 * bigPi();
    const std::size_t count = vertices.size();
    for (std::size_t j = 0; j < count; ++j) {
        const BigVector p = unit(vertices[(j + count - 1) % count]);
        const BigVector s = unit(vertices[j]);
        const BigVector n = unit(vertices[(j + 1) % count]);
        const Big d = dot(p, {s[1] * n[2] - s[2] * n[1], s[2] * n[0] - s[0] * n[2], s[0] * n[1] - s[1] * n[0]});
        solidAngle -= atan2(d, dot(p, s) * dot(s, n) - dot(p, n));
    }
    return solidAngle;
}

} // namespace steradian::oracle
