#include "solids/tolerances.h"

#include <steradian/span.h>

namespace steradian {
namespace {

/// Two axes that were meant to be parallel or perpendicular miss that by no more, after any turns.
constexpr double squareWithin = 64 * epsilon;

/// The convex body that a span takes for its end. A Middle has no size.
class SpanBody {
public:
    SpanBody(const Solid& solid, bool isPoint)
        : m_bounds(boundsOf(solid)), m_axes(axesOf(solid)), m_isPoint(isPoint || m_bounds.radius == 0),
          m_isBall(std::holds_alternative<Ball>(solid.form)), m_isRound(isRoundAboutAxis(solid)) {}

    [[nodiscard]] const Vec3& middle() const { return m_bounds.middle; }
    [[nodiscard]] const Axes& axes() const { return m_axes; }
    [[nodiscard]] bool isPoint() const { return m_isPoint; }

    /// From its middle to the middle of all that is furthest along a unit vector.
    [[nodiscard]] Vec3 furthest(const Vec3& direction) const {
        const Vec3& half = m_bounds.halfSize;
        if (m_isPoint || m_isBall) {
            return m_isPoint ? Vec3{} : half.x * direction;
        }
        const Vec3 local = m_axes.toLocal(direction);
        const auto side = [](double size, double share) {
            return std::abs(share) > squareWithin ? std::copysign(size, share) : 0;
        };
        if (!m_isRound) {
            return m_axes.toWorld({side(half.x, local.x), side(half.y, local.y), side(half.z, local.z)});
        }
        const double across = std::hypot(local.x, local.y);
        const double scale = across > squareWithin ? half.x / across : 0;
        return m_axes.toWorld({scale * local.x, scale * local.y, side(half.z, local.z)});
    }

    /// Whether a point's gap is measured along its axis.
    [[nodiscard]] bool showsEndTo(const Vec3& point) const {
        return !m_isPoint && !m_isBall && (m_isRound || m_bounds.halfSize.z == 0) &&
               std::abs(dot(point - middle(), m_axes.z)) >= m_bounds.halfSize.z;
    }

    /// The normals of its faces that may be nearest to a point, of either sign and of any length.
    [[nodiscard]] std::vector<Vec3> normalsTowards(const Vec3& point) const {
        if (m_isPoint || m_isBall) {
            return {};
        }
        const Vec3 local = m_axes.toLocal(point - middle());
        return m_isRound ? std::vector{m_axes.z, m_axes.toWorld({local.x, local.y, 0})}
                         : std::vector{m_axes.z, m_axes.x, m_axes.y};
    }

private:
    SolidBounds m_bounds;
    Axes m_axes;
    bool m_isPoint;
    bool m_isBall;
    bool m_isRound;
};

Vec3 unitOr(const Vec3& vector, const Vec3& otherwise) {
    const double length = norm(vector);
    return length > 0 ? vector / length : otherwise;
}

Vec3 directionOfGap(const SpanBody& from, const SpanBody& to) {
    if (from.isPoint() && to.showsEndTo(from.middle())) {
        return to.axes().z;
    }
    if (to.isPoint() && from.showsEndTo(to.middle())) {
        return from.axes().z;
    }
    const Vec3 apart = to.middle() - from.middle();
    std::vector<Vec3> normals = to.normalsTowards(from.middle());
    const std::vector<Vec3> more = from.normalsTowards(to.middle());
    normals.insert(normals.end(), more.begin(), more.end());
    Vec3 best = unitOr(apart, to.axes().z);
    double widest = -endless;
    for (const Vec3& normal : normals) {
        const Vec3 unit = unitOr(normal, to.axes().z);
        const double gap = std::abs(dot(apart, unit)) - dot(from.furthest(unit) + to.furthest(unit), unit);
        if (gap > widest) {
            widest = gap;
            best = unit;
        }
    }
    return best;
}

} // namespace

SolidSpan spanBetween(const SpanEnd& from, const SpanEnd& to) {
    using enum SpanEnd::Part;
    const SpanBody first(from.solid, from.part == Middle);
    const SpanBody second(to.solid, to.part == Middle);
    const Vec3 firstNormal = first.axes().toWorld(from.normal);
    const Vec3 secondNormal = second.axes().toWorld(to.normal);
    const Vec3 apart = second.middle() - first.middle();
    Vec3 direction = from.part == Face ? firstNormal : secondNormal;
    if (from.part != Face && to.part != Face) {
        direction = directionOfGap(first, second);
    }
    const auto facing = [&](const Vec3& way) { return dot(way, direction) < 0 ? -direction : direction; };
    const Vec3 toFace = to.part == Face ? second.furthest(secondNormal) : Vec3{};
    const Vec3 start = first.furthest(from.part == Face ? firstNormal : facing(apart + toFace));
    const Vec3 end =
        to.part == Face ? toFace : second.furthest(-facing(apart - (from.part == Face ? start : Vec3{})));
    // The middles are subtracted first, so that a solid's own size keeps its digits in map coordinates.
    const Vec3 step = apart + (end - start);
    if (from.part == Face && to.part == Face && norm(cross(firstNormal, secondNormal)) > squareWithin) {
        direction = unitOr(step, direction);
    }
    const double coordinates = apart == Vec3{} ? 0 : norm(first.middle()) + norm(second.middle());
    return {first.middle() + start,
            second.middle() + end,
            facing(step),
            {std::abs(dot(step, direction)),
             4 * epsilon * coordinates + squareWithin * (norm(start) + norm(end)) + 8 * epsilon * norm(apart)}};
}

double reachAlong(const Solid& solid, const Vec3& direction) {
    return dot(SpanBody(solid, false).furthest(direction), direction);
}

bool isRoundAboutAxis(const Solid& solid) {
    return std::holds_alternative<Ball>(solid.form) || std::holds_alternative<Disc>(solid.form) ||
           std::holds_alternative<Cylinder>(solid.form);
}

} // namespace steradian
