#include "solids/silhouette_values.h"

#include <steradian/corners.h>

#include <algorithm>

namespace steradian {
namespace {

/// Sums the triangles that the arcs of closed loops make with a pole. All of the loops are within a right angle of
/// it.
class LoopSums {
public:
    LoopSums(const Vec3& pole, const std::optional<Vec3>& normal) : m_pole(pole), m_normal(normal) {}

    void add(const ConicArc& arc) {
        if (!m_normal) {
            addPart(arc, false);
            return;
        }
        const HalfSpace above{*m_normal, 0};
        double first = 0;
        const auto addUpTo = [&](double last) {
            // Off the middle, where a symmetric arc may touch the horizon.
            const bool isAbove = above.heightOf(arc.at(first + offMiddle * (last - first))) > 0;
            const ConicArc part = first == 0 && last == 1 ? arc : arc.part(first, last);
            addPart(part, isAbove);
            m_hasPartAbove = m_hasPartAbove || isAbove;
            // The horizon stands in for what is below it.
            m_projected += isAbove ? 0 : (azimuthOf(part.to) - azimuthOf(part.from)) / 2;
            first = last;
        };
        for (const double crossing : crossingsOf(arc, above)) {
            addUpTo(crossing);
        }
        addUpTo(1);
    }

    /// The projected solid angle if there is a normal, and otherwise the solid angle.
    [[nodiscard]] double value() const {
        if (!m_normal) {
            return std::abs(m_solidAngle);
        }
        return m_hasPartAbove ? std::clamp(m_alongPole < 0 ? -m_projected : m_projected, 0.0, pi) : 0;
    }
    /// In radians.
    [[nodiscard]] double perimeter() const { return m_perimeter; }

private:
    void addPart(const ConicArc& arc, bool isAbove) {
        const double fromDistance = norm(arc.from);
        const double toDistance = norm(arc.to);
        if (!arc.isStraight()) {
            // Ten Gauss points integrate an arc to rounding once it is short for its distance, and nearly a
            // parabola.
            constexpr double mostShareOfDistance = 0.55;
            constexpr double leastWeight = 0.9;
            if (arc.weight < leastWeight ||
                norm(arc.to - arc.from) > mostShareOfDistance * std::min(fromDistance, toDistance)) {
                addPart(arc.part(0, 0.5), isAbove);
                addPart(arc.part(0.5, 1), isAbove);
                return;
            }
        }
        const Vec3 from = arc.from / fromDistance;
        const Vec3 to = arc.to / toDistance;
        m_perimeter += pi / 2 * norm(to - from);
        if (!m_normal) {
            m_solidAngle += triangleSolidAngle(m_pole, from, to) + sliverSolidAngle(arc);
            return;
        }
        const Vec3 moment = cross(from, to - from) / 2 + momentBeyondChord(from, to) + sliverMoment(arc);
        m_alongPole += dot(m_pole, moment);
        m_projected += isAbove ? dot(*m_normal, moment) : 0;
    }

    /// The angle about the normal, from the pole. The loops meet the horizon only within a right angle of that.
    [[nodiscard]] double azimuthOf(const Vec3& point) const {
        const Vec3 normal = m_normal.value_or(Vec3{});
        const Vec3 aside = cross(normal, m_pole);
        return std::atan2(dot(point, aside), dot(point, cross(aside, normal)));
    }

    Vec3 m_pole;
    std::optional<Vec3> m_normal;
    double m_solidAngle = 0;
    double m_projected = 0;
    /// The same about the pole, for all of the loops. Its sign says which way round they run.
    double m_alongPole = 0;
    double m_perimeter = 0;
    bool m_hasPartAbove = false;
};

} // namespace

std::optional<Estimate> SilhouetteIntegrator::valueOf(const Viewpoint& viewpoint, std::uint32_t solid,
                                                      const std::optional<Vec3>& normal) {
    const PlacedSolid& placed = viewpoint.space().placed[solid];
    if (placed.extent().isEmpty) {
        return Estimate();
    }
    if (viewpoint.space().holes.isPierced(solid)) {
        return std::nullopt;
    }
    const LocalEye eye = viewpoint.eyeIn(solid);
    std::vector<ConicArc> arcs = std::move(m_silhouette.arcs);
    arcs.clear();
    m_silhouette = {std::move(arcs)};
    if (!placed.form->findSilhouette(eye, m_silhouette)) {
        return std::nullopt;
    }
    // The bound below takes all of the silhouette to be as near as its nearest point, so it would be a wide one.
    constexpr double leastShareOfReach = 1e-3;
    const double distance = norm(m_silhouette.nearest);
    if (distance < leastShareOfReach * placed.extent().reach) {
        return std::nullopt;
    }
    LoopSums sums(m_silhouette.nearest / distance,
                  normal ? std::optional(m_silhouette.axes.toLocal(placed.axes.toLocal(*normal))) : std::nullopt);
    for (const ConicArc& arc : m_silhouette.arcs) {
        sums.add(arc);
    }
    const double error = (placed.errorFrom(eye) / distance + resolution) * sums.perimeter();
    return Estimate{sums.value(), error};
}

} // namespace steradian
