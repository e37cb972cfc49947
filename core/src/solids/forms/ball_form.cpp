#include "solids/contour_writer.h"
#include "solids/forms/round_parts.h"

#include <steradian/pose.h>

namespace steradian {
namespace {

class BallForm final : public Form {
public:
    explicit BallForm(double radius)
        : Form({Box::around({}, {}, radius), radius, radius, radius == 0}), m_radius(radius) {}

    [[nodiscard]] bool isFromFile() const override { return false; }

    void forFacetsNear(const Box& /*box*/, const std::function<void(const Facet&)>& /*visit*/) const override {}
    [[nodiscard]] const MeshData* mesh() const override { return nullptr; }
    [[nodiscard]] RoundSurfaces roundSurfaces() const override { return {m_radius}; }
    [[nodiscard]] std::vector<Vec3> pointsOnFlatFaces() const override { return {}; }

    void forSurfacesNear(const Vec3& point, double /*reach*/,
                         const std::function<void(const NearSurface&)>& visit) const override {
        if (const double distance = norm(point); distance > 0) {
            visit({point / distance, distance - m_radius, std::abs(distance - m_radius)});
        }
    }

    void snap(LocalEye& eye) const override { eye.snapTo(eye.snappedToRadius(eye.position, m_radius), m_radius); }

    [[nodiscard]] SurfaceHit firstHit(const LocalEye& eye, const LocalRay& ray) const override {
        for (const double distance : distancesToSphere(eye.position, ray.direction, m_radius, eye.levelWithin)) {
            if (distance > ray.after && distance < endless) {
                const Vec3 normal = (eye.position + distance * ray.direction) / m_radius;
                return {distance, normal, 0, std::copysign(2 / m_radius, -dot(normal, ray.direction))};
            }
        }
        return {};
    }

    [[nodiscard]] FormFaces faces(Rounding /*rounding*/) const override { return {1}; }

    [[nodiscard]] FaceMet faceAt(const SurfaceHit& hit, const Vec3& direction) const override {
        return {0, dot(hit.normal, direction) < 0};
    }

    void addContours(ContourWriter& writer) const override {
        const LocalEye& eye = writer.eye();
        const double distance = norm(eye.position);
        if (distance > m_radius + eye.levelWithin) {
            const double cosine = tangentLength(distance, m_radius) / distance;
            writer.addCircleFacingEye(-cosine * cosine * eye.position, cosine * m_radius);
        } else if (distance >= m_radius - eye.levelWithin && distance > 0) {
            writer.addGreatCircle(eye.position, m_radius);
        }
    }

    [[nodiscard]] std::optional<Occluder> occluderAt(const LocalEye& eye,
                                                     const SurfaceHit& /*hit*/) const override {
        // The circle at which a nearer eye grazes the ball loses digits.
        constexpr double mostSine = 0.999;
        const double distance = norm(eye.position);
        const double sine = m_radius / distance;
        if (sine >= mostSine) {
            return std::nullopt;
        }
        return occluderOfDisc(eye, sine * sine * eye.position, eye.position / distance,
                              sine * tangentLength(distance, m_radius));
    }

    [[nodiscard]] bool isEdgeOn(const LocalEye& /*eye*/) const override { return false; }

    [[nodiscard]] bool isBehind(const LocalEye& eye, const Vec3& normal) const override {
        const double distance = norm(eye.position);
        return distance >= m_radius - eye.levelWithin && haveSameHorizon(normal, eye.position / distance);
    }

    [[nodiscard]] bool findSilhouette(const LocalEye& eye, Silhouette& silhouette) const override {
        const double distance = norm(eye.position);
        if (distance <= m_radius + eye.levelWithin) {
            return false;
        }
        const double cosine = tangentLength(distance, m_radius) / distance;
        const double ring = cosine * m_radius;
        const Pose pose = Pose::facingNorth(Direction::along(-eye.position));
        const std::array<ConicArc, 4> arcs =
            ellipseArcs({0, 0, cosine * cosine * distance}, {ring, 0, 0}, {0, ring, 0});
        silhouette.arcs.assign(arcs.begin(), arcs.end());
        silhouette.nearest = {0, 0, distance - m_radius};
        silhouette.axes = {pose.forward(), pose.left(), pose.position().vector()};
        return true;
    }

    [[nodiscard]] std::vector<SurfacePatch> patches(Rounding /*rounding*/) const override {
        return patchesOfSphere(m_radius);
    }
    [[nodiscard]] std::vector<SurfacePatch> groundPlan() const override {
        std::vector<SurfacePatch> plan;
        appendTurnedLine(plan, 0, {m_radius, 0, -m_radius}, {0, 0, -m_radius});
        return plan;
    }
    [[nodiscard]] Closure closure() const override { return m_radius > 0 ? Closure::FrontOutside : Closure::Open; }
    void forEdgesNear(const Box& /*box*/, const std::function<void(const ConicArc&)>& /*visit*/) const override {}

    [[nodiscard]] std::optional<Estimate> textbookSolidAngle(const LocalEye& eye) const override {
        const double distance = norm(eye.position);
        if (distance <= m_radius + eye.tolerance) {
            return std::nullopt;
        }
        const double tangent = tangentLength(distance, m_radius);
        const double value = discOnAxis(m_radius, tangent);
        return Estimate{value, discOnAxisError * value * distance / tangent};
    }

    [[nodiscard]] std::optional<double> shadowArea(const Vec3& /*direction*/) const override {
        return pi * m_radius * m_radius;
    }

private:
    double m_radius;
};

} // namespace

std::unique_ptr<const Form> makeForm(const Ball& ball) {
    requireSizes({ball.radius});
    return std::make_unique<BallForm>(ball.radius);
}

} // namespace steradian
