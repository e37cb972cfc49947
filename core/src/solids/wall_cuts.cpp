#include "solids/wall_cuts.h"

#include "solids/tolerances.h"

#include <steradian/angle.h>

#include <algorithm>

namespace steradian {
namespace {

/// Each line of the wall meets the other surface at up to two heights. A line is named by its angle about the axis.
class WallLines {
public:
    explicit WallLines(const WallCut& cut) : m_cut(cut), m_lean(norm({cut.otherAxis.x, cut.otherAxis.y, 0})) {
        const Vec3 towards =
            isSphere() ? Vec3{cut.otherCentre.x, cut.otherCentre.y, 0} : cross({0, 0, 1}, cut.otherAxis);
        m_first = norm(towards) > 0 ? towards / norm(towards) : Vec3{1, 0, 0};
        m_offset = dot(m_first, cut.otherCentre);
    }

    [[nodiscard]] bool isSphere() const { return m_lean == 0; }
    [[nodiscard]] double offset() const { return m_offset; }

    /// The range of angles, within 0 to π, at which the lines and their mirror images meet the other surface.
    [[nodiscard]] std::array<double, 2> meetingAngles() const {
        const double r = m_cut.radius;
        const double other = m_cut.otherRadius;
        // A rounding next to ±1 would open a gap of its square root between a branch and its mirror image.
        const auto angleOf = [&](double cosine) {
            return std::acos(std::abs(cosine) > 1 - m_cut.error / r ? std::copysign(1.0, cosine) : cosine);
        };
        if (isSphere()) {
            return {0, other >= r + m_offset - toleranceOfSurface(r + m_offset)
                           ? pi
                           : angleOf(((r - other) * (r + other) + m_offset * m_offset) / (2 * r * m_offset))};
        }
        return {angleOf((m_offset + other) / r), angleOf((m_offset - other) / r)};
    }

    /// `sign` chooses between the two heights.
    [[nodiscard]] Vec3 pointAt(double angle, double sign) const {
        Vec3 point = m_cut.radius * (std::cos(angle) * m_first + std::sin(angle) * cross({0, 0, 1}, m_first));
        const Vec3 offset = point - m_cut.otherCentre;
        const double miss = isSphere() ? norm({offset.x, offset.y, 0}) : dot(offset, m_first);
        const double halfChord =
            sign * std::sqrt(std::max(0.0, (m_cut.otherRadius - miss) * (m_cut.otherRadius + miss)));
        point.z = isSphere() ? m_cut.otherCentre.z + halfChord
                             : (halfChord - dot(offset, cross(m_cut.otherAxis, m_first))) / m_lean;
        return point;
    }

    /// How far the cut may slide from one of its points. That is far where the surfaces meet at a small angle.
    [[nodiscard]] double slideAt(const Vec3& point, const Vec3& eye) const {
        const Vec3 offset = point - m_cut.otherCentre;
        const Vec3 otherNormal = (offset - dot(offset, m_cut.otherAxis) * m_cut.otherAxis) / m_cut.otherRadius;
        const double sine = norm(cross(Vec3{point.x, point.y, 0} / m_cut.radius, otherNormal));
        // A ray meets a round surface after some four roundings of the distance to the eye.
        const double errorOfRay = 4 * epsilon * norm(eye);
        const double doubt = m_cut.error + errorOfRay;
        // Where they touch, the sine grows with the slide: as fast as they bend, or as their axes part.
        const double leastSine = std::sqrt(doubt / m_cut.radius * (isSphere() ? 1 : m_lean));
        // The angles at which the branches end come from an arc cosine, which loses digits.
        constexpr double leastShareOfRadius = 1e-12;
        return doubt / std::max(sine, leastSine) + leastShareOfRadius * m_cut.radius;
    }

private:
    const WallCut& m_cut;
    double m_lean;
    Vec3 m_first{};
    double m_offset = 0;
};

/// Halves a branch of the cut until parabolas fit it, and visits their parts that lie in all of `between`.
template <typename PointAt>
struct BranchFollower {
    PointAt pointAt;
    Vec3 eye;
    double radians;
    const WallLines& lines;
    std::span<const HalfSpace> between;
    const std::function<void(const ConicArc&, double)>& visit;

    /// The points are those at the first parameter, halfway and at the last.
    void follow(double first, double last, const std::array<Vec3, 3>& points, int depth) const {
        constexpr int leastDepth = 2;
        constexpr int mostDepth = 26;
        const double half = (first + last) / 2;
        const Vec3& from = points[0];
        const Vec3& middle = points[1];
        const Vec3& to = points[2];
        const Vec3 before = pointAt((first + half) / 2);
        const Vec3 after = pointAt((half + last) / 2);
        const Vec3 chord = to - from;
        const double square = std::max(dot(chord, chord), leastDivisor);
        // Points are compared at the same place along the chord, so that an uneven pace along the curve is no
        // error.
        const auto shareOf = [&](const Vec3& point) {
            return std::clamp(dot(point - from, chord) / square, 0.0, 1.0);
        };
        const auto offsetOf = [&](const Vec3& point) { return point - from - shareOf(point) * chord; };
        const auto bulgeAt = [&](const Vec3& point) { return 2 * shareOf(point) * (1 - shareOf(point)); };
        // The bulge is 0.5 halfway along the chord. A point near one end says little about the parabola.
        constexpr double leastBulge = 0.1;
        const Vec3 lift = bulgeAt(middle) > leastBulge ? offsetOf(middle) / bulgeAt(middle) : Vec3{};
        double miss = 0;
        for (const Vec3& point : {before, middle, after}) {
            miss = std::max(miss, 2 * norm(offsetOf(point) - bulgeAt(point) * lift));
        }
        const double slide = lines.slideAt(middle, eye);
        if (depth >= mostDepth || (depth >= leastDepth && miss <= radians * norm(offsetOf(eye)) + slide)) {
            forPartsWithin({from, to, from + chord / 2 + lift, 1}, between,
                           [&](const ConicArc& part) { visit(part, miss + slide); });
            return;
        }
        // A stretch that is further past a rim than it is long does not come back to the wall.
        const double length = norm(before - from) + norm(middle - before) + norm(after - middle) + norm(to - after);
        if (depth >= leastDepth && std::any_of(between.begin(), between.end(), [&](const HalfSpace& side) {
                return side.heightOf(middle) < -length - slide;
            })) {
            return;
        }
        follow(first, half, {from, before, middle}, depth + 1);
        follow(half, last, {middle, after, to}, depth + 1);
    }
};

} // namespace

double WallCut::penetration() const {
    const WallLines lines(*this);
    const double offset = std::abs(lines.offset());
    return lines.isSphere() ? otherRadius - std::abs(radius - offset) : radius + otherRadius - offset;
}

void WallCut::follow(const Vec3& eye, double radians,
                     const std::function<void(const ConicArc&, double)>& visit) const {
    const WallLines lines(*this);
    const std::array<double, 2> angles = lines.meetingAngles();
    const double along = dot(otherAxis, otherCentre);
    // It runs a little past the rims, so that no stray of the parabolas leaves a break there.
    constexpr double overshoot = 1.001;
    const std::array<HalfSpace, 4> between{{{{0, 0, 1}, middle - overshoot * halfLength},
                                            {{0, 0, -1}, -middle - overshoot * halfLength},
                                            {otherAxis, along - overshoot * otherHalfLength},
                                            {-otherAxis, -along - overshoot * otherHalfLength}}};
    for (const double mirror : {-1.0, 1.0}) {
        for (const double sign : {-1.0, 1.0}) {
            // The height goes as a square root at the ends, and a cosine makes it smooth.
            const auto pointAt = [&](double t) {
                const double angle = std::lerp(angles[0], angles[1], (1 - std::cos(t)) / 2);
                const bool branchesMeet = (t == 0 || t == pi) && angle > 0 && angle < pi;
                return lines.pointAt(mirror * angle, branchesMeet ? 0 : sign);
            };
            BranchFollower<decltype(pointAt)>{pointAt, eye, radians, lines, between, visit}.follow(
                0, pi, {pointAt(0), pointAt(pi / 2), pointAt(pi)}, 0);
        }
    }
}

} // namespace steradian
