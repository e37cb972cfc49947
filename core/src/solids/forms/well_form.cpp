#include "solids/forms/well_form.h"

#include "solids/forms/cylinder_parts.h"

namespace steradian {
namespace {

/// A cylinder with a well. Every ray that enters a blind well meets its wall or its bottom, so from outside the
/// form has the outline of its hull. A bore that goes on from the bottom lets rays through.
class WellForm final : public Form {
public:
    WellForm(const Cylinder& cylinder, std::unique_ptr<const Form> hull)
        : Form(hull->extent()), m_hull(std::move(hull)), m_faces(facesOf(cylinder)),
          m_radii{cylinder.radius, cylinder.wellRadius, cylinder.innerRadius} {
        const double top = cylinder.length / 2;
        const double wellBottom = cylinder.wellDepth - top;
        const auto numberOf = [this](CylinderFace::Part part) {
            return static_cast<std::uint32_t>(
                std::find_if(m_faces.begin(), m_faces.end(), [&](const auto& face) { return face.part == part; }) -
                m_faces.begin());
        };
        using Part = CylinderFace::Part;
        m_walls = {
            {{m_radii[outer], -top, top}, {m_radii[well], -top, wellBottom}, {m_radii[bore], wellBottom, top}}};
        m_wallFaces = {numberOf(Part::Wall), numberOf(Part::WellWall), numberOf(Part::InnerWall)};
        m_rings = {{{-top, outer, well, numberOf(Part::Bottom)},
                    {wellBottom, well, bore, numberOf(Part::WellBottom)},
                    {top, outer, bore, numberOf(Part::Top)}}};
    }

    [[nodiscard]] bool isFromFile() const override { return false; }

    void forFacetsNear(const Box& /*box*/, const std::function<void(const Facet&)>& visit) const override {
        for (const Ring& ring : rings()) {
            visit(squareRoundRing(m_radii[ring.outerWall], ring.level, ring.face));
        }
    }
    [[nodiscard]] const MeshData* mesh() const override { return nullptr; }
    [[nodiscard]] RoundSurfaces roundSurfaces() const override {
        return {std::nullopt, std::span(m_radii).first(walls().size()), m_walls[outer].high, walls()};
    }

    void forSurfacesNear(const Vec3& point, double /*reach*/,
                         const std::function<void(const NearSurface&)>& visit) const override {
        const Vec3 across = acrossAxis(point);
        const double fromAxis = norm(across);
        for (const Ring& ring : m_rings) {
            const double aside = fromAxis - std::clamp(fromAxis, m_radii[ring.innerWall], m_radii[ring.outerWall]);
            visit({{0, 0, 1}, point.z - ring.level, std::hypot(point.z - ring.level, aside)});
        }
        for (const RoundWall& wall : walls().first(fromAxis > 0 ? walls().size() : 0)) {
            const double past = point.z - std::clamp(point.z, wall.low, wall.high);
            visit({across / fromAxis, fromAxis - wall.radius, std::hypot(fromAxis - wall.radius, past)});
        }
    }

    [[nodiscard]] std::vector<Vec3> pointsOnFlatFaces() const override {
        std::vector<Vec3> points;
        for (const Ring& ring : rings()) {
            points.push_back({(m_radii[ring.innerWall] + m_radii[ring.outerWall]) / 2, 0, ring.level});
        }
        return points;
    }

    [[nodiscard]] FormFaces faces(Rounding /*rounding*/) const override {
        return {static_cast<std::uint32_t>(m_faces.size())};
    }

    void snap(LocalEye& eye) const override {
        Vec3 place = acrossAxis(eye.position);
        for (const RoundWall& wall : walls()) {
            place = eye.snappedToRadius(place, wall.radius);
        }
        const Ring& nearest = *std::min_element(m_rings.begin(), m_rings.end(), [&](const Ring& a, const Ring& b) {
            return std::abs(a.level - eye.position.z) < std::abs(b.level - eye.position.z);
        });
        place.z = std::abs(nearest.level - eye.position.z) <= eye.tolerance ? nearest.level : eye.position.z;
        eye.snapTo(place, extent().reach);
    }

    [[nodiscard]] SurfaceHit firstHit(const LocalEye& eye, const LocalRay& ray) const override {
        SurfaceHit first;
        forHitsAlong(eye, ray, [&](const SurfaceHit& hit) {
            // Of two walls with no thickness between them, a ray meets the one that faces it.
            if (hit.distance < first.distance ||
                (hit.distance == first.distance && dot(hit.normal, ray.direction) < 0)) {
                first = hit;
            }
        });
        return first;
    }

    void forAllHits(const Vec3& origin, const Vec3& direction,
                    const std::function<void(const SurfaceHit&)>& visit) const override {
        forHitsAlong({origin, 0, 0}, {direction}, visit);
    }

    [[nodiscard]] FaceMet faceAt(const SurfaceHit& hit, const Vec3& direction) const override {
        return {hit.face, dot(hit.normal, direction) < 0};
    }

    void addContours(ContourWriter& writer) const override {
        m_hull->addContours(writer);
        for (const RoundWall& wall : walls().subspan(well)) {
            // The mouth is needed even where it is the hull's rim, since a bore shows parts that the hull hides.
            addRim(writer, wall.radius, wall.low, 0);
            addRim(writer, wall.radius, wall.high, 0);
            if (wall.radius < m_radii[outer]) {
                addGrazedLines(writer, wall);
            }
        }
    }

    /// The outer wall gives none: what lies behind its middle may be seen through the mouth.
    [[nodiscard]] std::optional<Occluder> occluderAt(const LocalEye& eye, const SurfaceHit& hit) const override {
        for (const Ring& ring : m_rings) {
            if (ring.face == hit.face && m_radii[ring.innerWall] == 0) {
                return occluderOfDisc(eye, {0, 0, ring.level}, {0, 0, 1}, m_radii[ring.outerWall]);
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] bool isEdgeOn(const LocalEye& /*eye*/) const override { return false; }
    [[nodiscard]] bool isBehind(const LocalEye& eye, const Vec3& normal) const override {
        return m_hull->isBehind(eye, normal);
    }
    [[nodiscard]] bool findSilhouette(const LocalEye& eye, Silhouette& silhouette) const override {
        return isBlind() && m_hull->findSilhouette(eye, silhouette);
    }

    [[nodiscard]] std::vector<SurfacePatch> patches(Rounding /*rounding*/) const override {
        std::vector<SurfacePatch> all;
        for (std::uint32_t face = 0; face < m_faces.size(); ++face) {
            appendTurnedLine(all, face, m_faces[face].from, m_faces[face].to);
        }
        return all;
    }
    [[nodiscard]] std::vector<SurfacePatch> groundPlan() const override {
        std::vector<SurfacePatch> plan;
        for (const std::size_t wall : {outer, well}) {
            appendTurnedLine(plan, 0, {m_radii[wall], 0, mouthLevel()}, {m_radii[wall + 1], 0, mouthLevel()});
        }
        return plan;
    }
    [[nodiscard]] Closure closure() const override { return Closure::FrontOutside; }

    void forEdgesNear(const Box& box, const std::function<void(const ConicArc&)>& visit) const override {
        m_hull->forEdgesNear(box, visit);
        for (const RoundWall& wall : walls().subspan(well)) {
            for (const double level : {wall.low, wall.high}) {
                const std::array arcs = ellipseArcs({0, 0, level}, {wall.radius, 0, 0}, {0, wall.radius, 0});
                std::for_each(arcs.begin(), arcs.end(), visit);
            }
        }
    }

    /// From the axis of a blind well, it is the whole sphere less the mouth.
    [[nodiscard]] std::optional<Estimate> textbookSolidAngle(const LocalEye& eye) const override {
        const double depth = eye.position.z - mouthLevel();
        if (!isBlind() || norm(acrossAxis(eye.position)) > eye.tolerance || depth < 0 ||
            eye.position.z > m_walls[well].high) {
            return std::nullopt;
        }
        const double value = 2 * pi * (1 + depth / std::hypot(depth, m_radii[well]));
        return Estimate{value, discOnAxisError * value};
    }

    [[nodiscard]] std::optional<double> shadowArea(const Vec3& direction) const override {
        return isBlind() ? m_hull->shadowArea(direction) : std::nullopt;
    }

private:
    // The indices of the walls, from the outside in.
    static constexpr std::size_t outer = 0;
    static constexpr std::size_t well = 1;
    static constexpr std::size_t bore = 2;

    /// A flat face between two of the walls.
    struct Ring {
        double level;
        std::size_t outerWall;
        std::size_t innerWall;
        std::uint32_t face;
    };

    /// It compares distances along the ray, and not places, so that no ray slips between a ring and a wall.
    template <typename Visit>
    void forHitsAlong(const LocalEye& eye, const LocalRay& ray, const Visit& visit) const {
        const Vec3& origin = eye.position;
        const auto isWanted = [&](double distance) { return distance > ray.after && distance < endless; };
        std::array<std::array<double, 2>, 3> within{{{}, {}, {endless, endless}}};
        for (std::size_t index = 0; index < walls().size(); ++index) {
            const RoundWall& wall = m_walls[index];
            within[index] = distancesWithin(wall.radius, eye, ray.direction);
            for (const double distance : within[index]) {
                const double rise = distance * ray.direction.z;
                if (isWanted(distance) && rise >= wall.low - origin.z && rise <= wall.high - origin.z) {
                    const Vec3 radial = acrossAxis(origin + distance * ray.direction) / wall.radius;
                    visit(SurfaceHit{distance, index == outer ? radial : -radial, m_wallFaces[index],
                                     std::copysign(1 / wall.radius, -dot(radial, ray.direction))});
                }
            }
        }
        for (const Ring& ring : rings()) {
            const double distance = (ring.level - origin.z) / ray.direction.z;
            const std::array<double, 2>& inRim = within[ring.outerWall];
            const std::array<double, 2>& inHole = within[ring.innerWall];
            if (std::abs(ring.level - origin.z) > eye.levelWithin && isWanted(distance) && inRim[0] <= distance &&
                distance <= inRim[1] && (distance <= inHole[0] || inHole[1] <= distance)) {
                visit(SurfaceHit{distance, m_faces[ring.face].normal(), ring.face});
            }
        }
    }

    [[nodiscard]] bool isBlind() const { return m_radii[bore] == 0; }
    [[nodiscard]] double mouthLevel() const { return m_walls[well].low; }
    [[nodiscard]] std::span<const RoundWall> walls() const { return std::span(m_walls).first(isBlind() ? 2 : 3); }
    /// Those that have an area. A well that is as wide as the cylinder leaves none round its mouth.
    [[nodiscard]] std::span<const Ring> rings() const {
        return std::span(m_rings).last(m_radii[well] < m_radii[outer] ? 3 : 2);
    }

    std::unique_ptr<const Form> m_hull;
    std::vector<CylinderFace> m_faces;
    std::array<double, 3> m_radii;
    std::array<RoundWall, 3> m_walls{};
    std::array<std::uint32_t, 3> m_wallFaces{};
    /// From the mouth upwards.
    std::array<Ring, 3> m_rings{};
};

} // namespace

std::unique_ptr<const Form> makeWellForm(const Cylinder& cylinder, std::unique_ptr<const Form> hull) {
    return std::make_unique<WellForm>(cylinder, std::move(hull));
}

} // namespace steradian
