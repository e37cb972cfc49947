#include <steradian/as_printed.h>

#include <steradian/corners.h>

#include <algorithm>
#include <limits>

namespace steradian::printed {
namespace {

double segmentByEq48To51(double theta1, double theta2, double alpha) {
    const double ty = std::cos(theta2) - std::cos(alpha) * std::cos(theta1);
    const double tx = std::sin(alpha) * std::cos(theta1);
    const double phi = std::acos(std::clamp(ty * std::cos(theta1) / (tx * std::sin(theta1)), -1.0, 1.0));
    const double beta = std::acos(std::clamp(ty / (std::sin(theta1) * std::sqrt(tx * tx + ty * ty)), -1.0, 1.0));
    return 2 * (beta - phi * std::cos(theta1));
}

} // namespace

double eq9(Angle theta) {
    return 2 * pi * (1 - std::cos(theta.inRadians()));
}

double eq41(Angle theta, Angle gamma) {
    const double t = theta.inRadians();
    const double g = gamma.inRadians();
    return 2 * (std::acos(std::sin(g) / std::sin(t)) - std::cos(t) * std::acos(std::tan(g) / std::tan(t)));
}

double eq45(const PairAngles& angles) {
    if (angles.theta1 > quarterTurn) {
        return eq9(angles.theta2) - eq45({halfTurn - angles.theta1, angles.theta2, halfTurn - angles.alpha});
    }
    if (angles.theta2 > quarterTurn) {
        return eq45({angles.theta2, angles.theta1, angles.alpha});
    }
    const double first = angles.theta1.inRadians();
    const double second = angles.theta2.inRadians();
    const double alpha = angles.alpha.inRadians();
    return segmentByEq48To51(first, second, alpha) + segmentByEq48To51(second, first, alpha);
}

double eq55(const PairAngles& angles) {
    const auto [narrow, wide] = std::minmax(angles.theta1, angles.theta2);
    return eq9(narrow) * ((angles.alpha - wide) + narrow).inRadians() / (2 * narrow.inRadians());
}

double eq21(const Polygon& polygon) {
    double turns = 0;
    for (std::size_t vertex = 0; vertex < polygon.vertices().size(); ++vertex) {
        const Corner corner = cornerAt(polygon, vertex);
        turns += std::atan(corner.d / (corner.b * corner.c - corner.a));
    }
    return 2 * pi - turns;
}

std::optional<double> eq25(const Polygon& polygon) {
    std::complex<double> product = 1;
    for (std::size_t vertex = 0; vertex < polygon.vertices().size(); ++vertex) {
        const Corner corner = cornerAt(polygon, vertex);
        product *= std::complex(corner.b * corner.c - corner.a, corner.d);
        if (std::abs(product) < std::numeric_limits<double>::min()) {
            return std::nullopt;
        }
    }
    return 2 * pi - std::arg(product);
}

double eq27(const Polygon& polygon) {
    const Corner corner = cornerAt(polygon, 0);
    return 2 * std::atan(corner.d / (1 + corner.a + corner.b + corner.c));
}

double eq3(const CurveTerms& terms) {
    double turns = 0;
    for (const CurveCorner& corner : terms.corners) {
        turns += std::abs(corner.turn.value);
    }
    return 2 * pi - turns - terms.unsignedIntegral;
}

} // namespace steradian::printed
