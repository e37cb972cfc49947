#include <steradian/arc.h>

#include <algorithm>

namespace steradian {
namespace {

Arc signedArc(const Vec3& centre, const Vec3& radial, const Vec3& tangent, double sweep) {
    return {centre, radial, sweep < 0 ? -tangent : tangent, std::abs(sweep)};
}

} // namespace

Arc Arc::around(const Pose& pose, Angle radius, Angle sweep) {
    const SinCos size = sinCos(radius);
    return signedArc(size.cos * pose.position().vector(), size.sin * pose.forward(), size.sin * pose.left(),
                     sweep.inRadians());
}

Arc Arc::ahead(const Pose& pose, Angle length) {
    return signedArc({0, 0, 0}, pose.position().vector(), pose.forward(), length.inRadians());
}

Arc Arc::between(const Direction& from, const Direction& to) {
    return ahead(Pose::facing(from, to), angleBetween(from, to));
}

Arc Arc::part(double from, double to) const {
    const double sine = std::sin(from);
    const double cosine = std::cos(from);
    return signedArc(centre, cosine * radial + sine * tangent, cosine * tangent - sine * radial, to - from);
}

std::vector<double> planeCrossings(const Arc& arc, const Vec3& normal, double level) {
    const double wanted = level - dot(arc.centre, normal);
    const double alongRadial = dot(arc.radial, normal);
    const double alongTangent = dot(arc.tangent, normal);
    if (std::abs(alongRadial - wanted) > arc.sweep) {
        return {}; // Too short to reach the plane, as most edges of a large polygon are.
    }
    const double amplitude = std::hypot(alongRadial, alongTangent);
    if (amplitude <= std::abs(wanted)) {
        return {};
    }
    const double highest = std::atan2(alongTangent, alongRadial);
    const double spread = std::acos(wanted / amplitude);
    std::vector<double> crossings;
    for (const double root : {highest - spread, highest + spread}) {
        const double t = root < 0 ? root + 2 * pi : root;
        if (t > 0 && t < arc.sweep) {
            crossings.push_back(t);
        }
    }
    std::sort(crossings.begin(), crossings.end());
    return crossings;
}

double length(const Boundary& boundary) {
    double total = 0;
    for (const Loop& loop : boundary) {
        for (const Arc& arc : loop) {
            total += arc.length();
        }
    }
    return total;
}

} // namespace steradian
