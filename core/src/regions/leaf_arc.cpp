#include "regions/leaf_arc.h"

#include "cones/rim_triangle.h"
#include "regions/region_circuit.h"

#include <algorithm>

namespace steradian {
namespace {

bool liesAlong(const LeafArc& edge, const LeafArc& circle, double tolerance) {
    return std::abs(circle.size.cos) <= tolerance && std::abs(circle.heightOf(edge.arc.start())) <= tolerance &&
           std::abs(circle.heightOf(edge.end)) <= tolerance;
}

/// The furthest that two rims are apart.
double separationOf(const LeafArc& one, const LeafArc& other) {
    const auto differBy = [&](const Vec3& axis, Angle radius) {
        return norm(one.axis.vector() - axis) + std::abs((one.radius - radius).inRadians());
    };
    return std::min(differBy(other.axis.vector(), other.radius),
                    differBy(-other.axis.vector(), halfTurn - other.radius));
}

/// An edge is judged by its ends: the axis of a short one is far less certain than they are.
bool shareCircle(const LeafArc& one, const LeafArc& other, double tolerance) {
    if (!one.isRim || !other.isRim) {
        return one.arc.sweep <= other.arc.sweep ? liesAlong(one, other, tolerance)
                                                : liesAlong(other, one, tolerance);
    }
    return separationOf(one, other) <= tolerance;
}

class MeetingFinder {
public:
    MeetingFinder(const LeafArc& one, const LeafArc& other, double tolerance)
        : m_one(one), m_other(other), m_tolerance(tolerance) {}

    Meeting find() {
        m_meeting.shareCircle = shareCircle(m_one, m_other, m_tolerance);
        if (!m_meeting.shareCircle) {
            if (m_one.staysClearOf(m_other, 2 * m_tolerance) || m_other.staysClearOf(m_one, 2 * m_tolerance) ||
                addSharedVertex()) {
                return m_meeting;
            }
            addCirclesMeetings();
        }
        addEndsOn(m_one, m_other);
        addEndsOn(m_other, m_one);
        return m_meeting;
    }

private:
    void add(const Vec3& point) {
        const auto isOn = [&](const LeafArc& arc) {
            return arc.isRim || arc.covers(arc.parameterOf(point), m_tolerance);
        };
        if (isOn(m_one) && isOn(m_other)) {
            m_meeting.points.at(m_meeting.count++) = point;
        }
    }

    /// Edges of different circles can meet only once.
    bool addSharedVertex() {
        for (const Vec3& end : {m_one.arc.start(), m_one.end}) {
            if (!m_one.isRim && !m_other.isRim && (end == m_other.arc.start() || end == m_other.end)) {
                m_meeting.points.at(m_meeting.count++) = end;
            }
        }
        return m_meeting.count > 0;
    }

    /// A crossing at a vertex can be missed by both of its edges, so vertices are looked at for themselves.
    void addEndsOn(const LeafArc& edge, const LeafArc& circle) {
        for (const Vec3& end : {edge.arc.start(), edge.end}) {
            if (!edge.isRim && (m_meeting.shareCircle || std::abs(circle.heightOf(end)) <= m_tolerance)) {
                add(end);
            }
        }
    }

    void addCirclesMeetings() {
        const LeafArc* narrow = m_one.radius <= m_other.radius ? &m_one : &m_other;
        const LeafArc* wide = narrow == &m_one ? &m_other : &m_one;
        const Angle alpha = angleBetween(narrow->axis, wide->axis);
        const double overlap = ((wide->radius - alpha) + narrow->radius).inRadians();
        const double protrusion = ((alpha - wide->radius) + narrow->radius).inRadians();
        const double margin = std::min(overlap, protrusion);
        const auto addAt = [&](double cosine, double sine) {
            const Pose facing = Pose::facing(narrow->axis, wide->axis);
            add(narrow->arc.centre + narrow->size.sin * (cosine * facing.forward() + sine * facing.left()));
        };
        if (margin > m_tolerance) {
            const SinCos phi = RimTriangle(NarrowPair({narrow->radius, wide->radius, alpha})).turnAtAxis(0);
            addAt(phi.cos, phi.sin);
            addAt(phi.cos, -phi.sin);
        } else if (margin >= -m_tolerance) {
            // A touch cuts too, so that no piece is ever tested at it.
            addAt(overlap < protrusion ? 1 : -1, 0);
        }
        if (m_one.isRim && m_other.isRim && separationOf(m_one, m_other) < 1e-9) {
            const LeafArc* inner = protrusion < overlap ? narrow : nullptr;
            m_meeting.shadows = {shadowOn(m_one, m_other, inner), shadowOn(m_other, m_one, inner)};
        }
    }

    /// `inner` is the rim that lies inside the other's cap if they do not cross, and null if neither does.
    [[nodiscard]] Shadow shadowOn(const LeafArc& rim, const LeafArc& other, const LeafArc* inner) const {
        const Vec3 towards = Pose::facing(rim.axis, other.axis).forward();
        if (m_meeting.count < 2) {
            return {other.leaf, towards, &rim == inner ? -2.0 : 2.0};
        }
        return {other.leaf, towards, dot(m_meeting.points[0] - rim.arc.centre, towards)};
    }

    const LeafArc& m_one;
    const LeafArc& m_other;
    double m_tolerance;
    Meeting m_meeting;
};

} // namespace

LeafArc LeafArc::rimOf(const Cone& narrowCone, std::size_t leaf) {
    const Arc rim = Arc::around(Pose::facingNorth(narrowCone.axis), narrowCone.halfAngle, fullTurn);
    return {rim,
            narrowCone.axis,
            narrowCone.halfAngle.convertedTo(AngleUnit::Radians),
            sinCos(narrowCone.halfAngle),
            rim.start(),
            true,
            leaf};
}

LeafArc LeafArc::edgeBetween(const Direction& from, const Direction& to, std::size_t leaf) {
    const Arc edge = Arc::between(from, to);
    return {edge,
            Direction::along(cross(edge.radial, edge.tangent)),
            Angle::radians(pi / 2),
            {1, 0},
            to.vector(),
            false,
            leaf};
}

double LeafArc::heightOf(const Vec3& point) const {
    if (size.cos == 0) {
        return dot(axis.vector(), isRim ? point : point - arc.radial);
    }
    const Vec3 chord = point - axis.vector();
    return (size.sin * size.sin / (1 + size.cos) - dot(chord, chord) / 2) / size.sin;
}

double LeafArc::parameterOf(const Vec3& point) const {
    const Vec3 step = point - arc.start();
    const double t = std::atan2(dot(step, arc.tangent), size.sin * size.sin + dot(step, arc.radial));
    return isRim && t < 0 ? t + 2 * pi : t;
}

Box LeafArc::boxOf(double from, double to) const {
    const double margin = 2 * plainMargin + 3 * sagitta;
    const double bulge = size.sin * (to - from) * (to - from) / 8;
    if (!isRim) {
        return Box::around(at(from), at(to), bulge + margin);
    }
    const auto length = [](double a, double b) { return std::sqrt(a * a + b * b); };
    const Vec3 reach{length(arc.radial.x, arc.tangent.x), length(arc.radial.y, arc.tangent.y),
                     length(arc.radial.z, arc.tangent.z)};
    const Box whole = Box::around(arc.centre - reach, arc.centre + reach, margin);
    return to - from > pi ? whole : whole.sharedWith(Box::around(at(from), at(to), bulge + margin));
}

bool LeafArc::mayMeet(const Hull& hull, double margin) const {
    const Vec3& pole = axis.vector();
    if (size.cos == 0) {
        return !hull.liesBehind(pole, margin) && !hull.liesBehind(-pole, margin) &&
               (isRim || !hull.excludes(std::array{arc.start(), end}, margin));
    }
    // The plane that touches the rim on the hull's side has all of the cap in front of it.
    const Vec3 outwards =
        Pose::facing(axis, Direction::of(hull.corners[0] + hull.corners[2]).value_or(axis)).forward();
    return !hull.liesBehind(size.sin * pole - size.cos * outwards, margin) &&
           std::none_of(hull.sides.begin(), hull.sides.end(),
                        [&](const Vec3& side) { return dot(side, pole) < -size.sin - margin; }) &&
           std::any_of(hull.corners.begin(), hull.corners.end(),
                       [&](const Vec3& corner) { return corner == Vec3{} || heightOf(corner) <= margin; });
}

bool LeafArc::staysClearOf(const LeafArc& circle, double margin) const {
    if (isRim) {
        return false;
    }
    const double first = circle.heightOf(arc.start());
    const double last = circle.heightOf(end);
    // Against a great circle an edge has no room to dip and come back.
    const double dip = circle.size.cos == 0 ? 0 : arc.sweep * arc.sweep / circle.size.sin;
    return first * last > 0 && std::min(std::abs(first), std::abs(last)) > dip + margin;
}

Meeting meetingOf(const LeafArc& one, const LeafArc& other, double tolerance) {
    return MeetingFinder(one, other, tolerance).find();
}

} // namespace steradian
