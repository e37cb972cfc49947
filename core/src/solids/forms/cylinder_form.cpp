#include "solids/forms/cylinder_parts.h"
#include "solids/forms/well_form.h"

namespace steradian {
namespace {

/// The arc of a level circle between two unit vectors that are at most a right angle apart.
ConicArc rimBetween(const Vec3& centre, double radius, const Vec3& from, const Vec3& to) {
    const double cosine = dot(from, to);
    return {centre + radius * from, centre + radius * to, centre + radius / (1 + cosine) * (from + to),
            std::sqrt((1 + cosine) / 2)};
}

/// Two rings, and a wall between each pair of their rims. Without a length it is one ring.
class CylinderForm : public Form {
public:
    explicit CylinderForm(const Cylinder& cylinder)
        : Form(extentOf(cylinder)), m_radii{cylinder.radius, cylinder.innerRadius},
          m_levels{-cylinder.length / 2, cylinder.length / 2} {}

    [[nodiscard]] bool isFromFile() const override { return false; }

    void forFacetsNear(const Box& /*box*/, const std::function<void(const Facet&)>& visit) const override {
        const double r = m_radii[0];
        for (const double z : r > m_radii[1] ? ends() : std::span<const double>()) {
            visit(squareRoundRing(r, z, endFace));
        }
    }
    [[nodiscard]] const MeshData* mesh() const override { return nullptr; }
    [[nodiscard]] RoundSurfaces roundSurfaces() const override { return {std::nullopt, walls(), halfLength()}; }

    void forSurfacesNear(const Vec3& point, double /*reach*/,
                         const std::function<void(const NearSurface&)>& visit) const override {
        const Vec3 across = acrossAxis(point);
        const double fromAxis = norm(across);
        const double beyondRims = std::max({0.0, fromAxis - m_radii[0], m_radii[1] - fromAxis});
        for (const double level : ends()) {
            visit({{0, 0, 1}, point.z - level, std::hypot(point.z - level, beyondRims)});
        }
        const double beyondEnds = std::max(0.0, std::abs(point.z) - halfLength());
        for (const double radius : fromAxis > 0 ? walls() : std::span<const double>()) {
            visit({across / fromAxis, fromAxis - radius, std::hypot(fromAxis - radius, beyondEnds)});
        }
    }

    [[nodiscard]] std::vector<Vec3> pointsOnFlatFaces() const override {
        const Vec3 onRing{(m_radii[0] + m_radii[1]) / 2, 0, halfLength()};
        return {onRing, -onRing};
    }

    void snap(LocalEye& eye) const override {
        Vec3 across = acrossAxis(eye.position);
        for (const double radius : walls()) {
            across = eye.snappedToRadius(across, radius);
        }
        eye.snapTo(across + Vec3{0, 0, eye.snappedToSide(eye.position.z, halfLength())}, extent().reach);
    }

    /// It compares distances along the ray, and not places: those would lose the digits of a hit next to the eye.
    [[nodiscard]] SurfaceHit firstHit(const LocalEye& eye, const LocalRay& ray) const override {
        SurfaceHit hit;
        const Vec3& origin = eye.position;
        const auto isFirst = [&](double distance) { return distance > ray.after && distance < hit.distance; };
        const std::array<std::array<double, 2>, 2> within{
            distancesWithin(m_radii[0], eye, ray.direction),
            isHollow() ? distancesWithin(m_radii[1], eye, ray.direction) : std::array{endless, endless}};
        for (const double level : ends()) {
            const double distance = (level - origin.z) / ray.direction.z;
            if (std::abs(level - origin.z) > eye.levelWithin && isFirst(distance) && within[0][0] <= distance &&
                distance <= within[0][1] && (distance <= within[1][0] || within[1][1] <= distance)) {
                hit = {distance, {0, 0, level < 0 ? -1.0 : 1}, endFace};
            }
        }
        for (std::size_t wall = 0; wall < walls().size(); ++wall) {
            for (const double distance : within[wall]) {
                const double rise = distance * ray.direction.z;
                if (isFirst(distance) && rise >= m_levels[0] - origin.z && rise <= m_levels[1] - origin.z) {
                    const Vec3 radial = acrossAxis(origin + distance * ray.direction) / m_radii[wall];
                    hit = {distance, wall == 0 ? radial : -radial, static_cast<std::uint32_t>(wall),
                           std::copysign(1 / m_radii[wall], -dot(radial, ray.direction))};
                }
            }
        }
        return hit;
    }

    [[nodiscard]] FormFaces faces(Rounding /*rounding*/) const override { return {isHollow() ? 4U : 3U}; }

    [[nodiscard]] FaceMet faceAt(const SurfaceHit& hit, const Vec3& direction) const override {
        const bool isFront = dot(hit.normal, direction) < 0;
        // Two ends or two walls with no thickness between them are hit as one, and each is the outside.
        if (hit.face == endFace) {
            return halfLength() > 0 ? FaceMet{hit.normal.z < 0 ? 0U : 1U, isFront}
                                    : FaceMet{direction.z > 0 ? 0U : 1U, true};
        }
        return m_radii[0] > m_radii[1] ? FaceMet{2 + hit.face, isFront} : FaceMet{isFront ? 2U : 3U, true};
    }

    void addContours(ContourWriter& writer) const override {
        const LocalEye& eye = writer.eye();
        const double beyondWall = norm(acrossAxis(eye.position)) - m_radii[0];
        const double beyondEnds = std::abs(eye.position.z) - halfLength();
        if (!writer.wantsHidden() && !walls().empty() && beyondWall > eye.levelWithin) {
            addContoursFromBeside(writer);
        } else if (!writer.wantsHidden() && beyondEnds > eye.levelWithin &&
                   (walls().empty() || beyondWall < -eye.levelWithin)) {
            // The near end hides the outer wall, and the lines at which the eye grazes the inner one.
            const int side = eye.position.z > 0 ? 1 : -1;
            addRim(writer, m_radii[0], side * halfLength(), -side);
            addInnerRims(writer, walls().empty() ? side : 0);
        } else {
            addAllContours(writer);
        }
    }

    [[nodiscard]] std::optional<Occluder> occluderAt(const LocalEye& eye, const SurfaceHit& hit) const override {
        if (isHollow()) {
            return std::nullopt;
        }
        if (hit.face == endFace) {
            return occluderOfDisc(eye, {0, 0, hit.normal.z * halfLength()}, {0, 0, 1}, m_radii[0]);
        }
        // Nearer than this, the lines at which the eye grazes the wall are too close together to hide much.
        constexpr double leastRadiiAway = 1.001;
        if (norm(acrossAxis(eye.position)) < leastRadiiAway * m_radii[0]) {
            return std::nullopt;
        }
        const auto [right, left] = grazedDirections(eye, m_radii[0]);
        const Vec3 up{0, 0, halfLength()};
        const double radius = m_radii[0];
        return occluderOfFace(
            eye, std::array{radius * right - up, radius * left - up, radius * left + up, radius * right + up},
            acrossAxis(eye.position) / norm(acrossAxis(eye.position)));
    }

    [[nodiscard]] bool isEdgeOn(const LocalEye& eye) const override {
        return walls().empty() && std::abs(eye.position.z) <= eye.levelWithin;
    }

    [[nodiscard]] bool isBehind(const LocalEye& eye, const Vec3& normal) const override {
        const Vec3 across = acrossAxis(eye.position);
        const double side = std::copysign(1.0, normal.z);
        return (side * eye.position.z >= halfLength() && haveSameHorizon(normal, {0, 0, side})) ||
               (norm(across) >= m_radii[0] - eye.levelWithin && haveSameHorizon(normal, across / norm(across)));
    }

    [[nodiscard]] bool findSilhouette(const LocalEye& eye, Silhouette& silhouette) const override {
        const double fromAxis = norm(acrossAxis(eye.position));
        const double toEnd = std::clamp(eye.position.z, m_levels[0], m_levels[1]) - eye.position.z;
        const bool seesWall = !walls().empty() && fromAxis > m_radii[0] + eye.levelWithin;
        if ((isHollow() && !walls().empty()) || (!seesWall && toEnd == 0)) {
            return false;
        }
        // The eye is on the x axis of these.
        const Vec3 outwards = fromAxis > 0 ? acrossAxis(eye.position) / fromAxis : Vec3{1, 0, 0};
        silhouette.axes = {outwards, cross({0, 0, 1}, outwards), {0, 0, 1}};
        silhouette.nearest = {std::min(0.0, m_radii[0] - fromAxis), 0, toEnd};
        if (seesWall) {
            appendOutlineOfWall(silhouette.arcs, fromAxis, eye.position.z);
            return true;
        }
        double turn = 1;
        for (const double radius : rims()) {
            const std::array<ConicArc, 4> arcs =
                ellipseArcs({-fromAxis, 0, toEnd}, {radius, 0, 0}, {0, turn * radius, 0});
            silhouette.arcs.insert(silhouette.arcs.end(), arcs.begin(), arcs.end());
            turn = -turn;
        }
        return true;
    }

    [[nodiscard]] std::vector<SurfacePatch> patches(Rounding /*rounding*/) const override {
        const auto [outer, inner] = m_radii;
        const auto [bottom, top] = m_levels;
        std::vector<SurfacePatch> patches;
        appendTurnedLine(patches, 0, {inner, 0, bottom}, {outer, 0, bottom});
        appendTurnedLine(patches, 1, {outer, 0, top}, {inner, 0, top});
        appendTurnedLine(patches, 2, {outer, 0, bottom}, {outer, 0, top});
        appendTurnedLine(patches, 3, {inner, 0, top}, {inner, 0, bottom});
        return patches;
    }
    [[nodiscard]] std::vector<SurfacePatch> groundPlan() const override {
        std::vector<SurfacePatch> plan;
        appendTurnedLine(plan, 0, {m_radii[0], 0, m_levels[0]}, {m_radii[1], 0, m_levels[0]});
        return plan;
    }
    [[nodiscard]] Closure closure() const override {
        return halfLength() > 0 && m_radii[0] > m_radii[1] ? Closure::FrontOutside : Closure::Open;
    }

    void forEdgesNear(const Box& /*box*/, const std::function<void(const ConicArc&)>& visit) const override {
        for (const double radius : rims()) {
            for (const double level : ends()) {
                for (const ConicArc& arc : ellipseArcs({0, 0, level}, {radius, 0, 0}, {0, radius, 0})) {
                    visit(arc);
                }
            }
        }
    }

    [[nodiscard]] std::optional<Estimate> textbookSolidAngle(const LocalEye& /*eye*/) const override {
        return std::nullopt;
    }

    [[nodiscard]] std::optional<double> shadowArea(const Vec3& direction) const override {
        if (isHollow() && !walls().empty()) {
            return std::nullopt;
        }
        return pi * (m_radii[0] - m_radii[1]) * (m_radii[0] + m_radii[1]) * std::abs(direction.z) +
               4 * m_radii[0] * halfLength() * std::hypot(direction.x, direction.y);
    }

protected:
    /// The outer and the inner radius.
    [[nodiscard]] const std::array<double, 2>& radii() const { return m_radii; }

private:
    static constexpr std::uint32_t endFace = 2;

    static FormExtent extentOf(const Cylinder& cylinder) {
        const auto [radius, length, innerRadius] = cylinder;
        const Vec3 halfSize{radius, radius, length / 2};
        return {{-halfSize, halfSize},
                norm(halfSize),
                std::hypot(radius, length / 2),
                radius == 0 || (length == 0 && innerRadius == radius)};
    }

    void addInnerRims(ContourWriter& writer, int layerSide) const {
        for (const double level : isHollow() ? ends() : std::span<const double>()) {
            addRim(writer, m_radii[1], level, layerSide);
        }
    }

    /// The eye is further from the axis than the outer wall is. That wall hides the far part of each outer rim,
    /// unless the eye sees that end.
    void addContoursFromBeside(ContourWriter& writer) const {
        const LocalEye& eye = writer.eye();
        const double radius = m_radii[0];
        const auto [right, left] = grazedDirections(eye, radius);
        const Vec3 outwards = acrossAxis(eye.position) / norm(acrossAxis(eye.position));
        const Vec3 aside = cross({0, 0, 1}, outwards);
        const Vec3 up{0, 0, halfLength()};
        writer.add({radius * right - up, radius * right + up}, 0, 1);
        writer.add({radius * left - up, radius * left + up}, 0, -1);
        for (const int side : {-1, 1}) {
            const auto addArcs = [&](std::initializer_list<Vec3> stops, int layerSide) {
                for (const Vec3* stop = stops.begin() + 1; stop != stops.end(); ++stop) {
                    writer.add(rimBetween(side * up, radius, *(stop - 1), *stop), 0, layerSide);
                }
            };
            const double overEnd = side * eye.position.z - halfLength();
            if (overEnd < -eye.levelWithin) {
                addArcs({right, outwards, left}, side);
                continue;
            }
            if (overEnd > eye.levelWithin) {
                addArcs({right, outwards, left}, 0);
                addArcs({left, aside, -outwards, -aside, right}, -side);
            } else {
                addRim(writer, radius, side * halfLength(), 0);
            }
            addInnerRims(writer, 0);
        }
    }

    void addAllContours(ContourWriter& writer) const {
        for (const double level : ends()) {
            addRim(writer, m_radii[0], level, 0);
        }
        addInnerRims(writer, 0);
        for (const double radius : walls()) {
            addGrazedLines(writer, {radius, m_levels[0], m_levels[1]});
        }
    }

    /// Two lines of the wall, and between them the near part of each rim, or its far part if that end is seen.
    void appendOutlineOfWall(std::vector<ConicArc>& arcs, double fromAxis, double height) const {
        const double radius = m_radii[0];
        const Vec3 touch{radius / fromAxis, tangentLength(fromAxis, radius) / fromAxis, 0};
        const auto centreOf = [&](double level) { return Vec3{-fromAxis, 0, level - height}; };
        for (const double side : {-1.0, 1.0}) {
            const Vec3 centre = centreOf(side * halfLength());
            const Vec3 first{touch.x, side * touch.y, 0};
            const Vec3 last{touch.x, -side * touch.y, 0};
            const std::array near{first, Vec3{1, 0, 0}, last};
            const std::array far{first, Vec3{0, side, 0}, Vec3{-1, 0, 0}, Vec3{0, -side, 0}, last};
            const std::span<const Vec3> stops = side * height > halfLength() ? std::span<const Vec3>(far) : near;
            for (std::size_t stop = 1; stop < stops.size(); ++stop) {
                arcs.push_back(rimBetween(centre, radius, stops[stop - 1], stops[stop]));
            }
            arcs.push_back({centre + radius * last, centreOf(-side * halfLength()) + radius * last});
        }
    }

    [[nodiscard]] double halfLength() const { return m_levels[1]; }
    [[nodiscard]] bool isHollow() const { return m_radii[1] > 0; }
    [[nodiscard]] std::span<const double> rims() const { return std::span(m_radii).first(isHollow() ? 2 : 1); }
    [[nodiscard]] std::span<const double> walls() const {
        return halfLength() > 0 ? rims() : std::span<const double>();
    }
    [[nodiscard]] std::span<const double> ends() const {
        return std::span(m_levels).first(halfLength() > 0 ? 2 : 1);
    }

    std::array<double, 2> m_radii;
    std::array<double, 2> m_levels;
};

class DiscForm final : public CylinderForm {
public:
    explicit DiscForm(const Disc& disc) : CylinderForm({disc.radius, 0, disc.innerRadius}) {}

    /// Most rays that enter its box plainly miss it, which takes no square root to tell.
    [[nodiscard]] SurfaceHit firstHit(const LocalEye& eye, const LocalRay& ray) const override {
        const Vec3 place = eye.position - eye.position.z / ray.direction.z * ray.direction;
        const double reach = radii()[0] + 2 * eye.tolerance;
        return place.x * place.x + place.y * place.y > reach * reach ? SurfaceHit()
                                                                     : CylinderForm::firstHit(eye, ray);
    }

    [[nodiscard]] FormFaces faces(Rounding /*rounding*/) const override { return {1}; }
    [[nodiscard]] std::vector<SurfacePatch> patches(Rounding /*rounding*/) const override { return groundPlan(); }

    [[nodiscard]] FaceMet faceAt(const SurfaceHit& hit, const Vec3& direction) const override {
        return {0, dot(hit.normal, direction) < 0};
    }

    [[nodiscard]] bool findSilhouette(const LocalEye& eye, Silhouette& silhouette) const override {
        silhouette.showsBack = eye.position.z < 0;
        return CylinderForm::findSilhouette(eye, silhouette);
    }

    [[nodiscard]] std::optional<Estimate> textbookSolidAngle(const LocalEye& eye) const override {
        const auto [x, y, z] = eye.position;
        if (std::abs(z) <= eye.tolerance || std::hypot(x, y) > eye.tolerance) {
            return std::nullopt;
        }
        const double outer = discOnAxis(radii()[0], z);
        return Estimate{outer - discOnAxis(radii()[1], z), 2 * discOnAxisError * outer};
    }
};

} // namespace

std::unique_ptr<const Form> makeForm(const Cylinder& cylinder) {
    requireSizes({cylinder.radius, cylinder.length, cylinder.innerRadius, cylinder.radius - cylinder.innerRadius});
    requireSizes({cylinder.wellRadius, cylinder.wellDepth});
    if (cylinder.wellRadius > cylinder.radius || cylinder.wellDepth > cylinder.length) {
        throw std::invalid_argument("a well is wider or deeper than its cylinder");
    }
    const Cylinder sizes = simplified(cylinder);
    if (sizes.wellDepth > 0) {
        return makeWellForm(sizes, std::make_unique<CylinderForm>(Cylinder{sizes.radius, sizes.length}));
    }
    return std::make_unique<CylinderForm>(sizes);
}

std::unique_ptr<const Form> makeForm(const Disc& disc) {
    requireSizes({disc.radius, disc.innerRadius, disc.radius - disc.innerRadius});
    return std::make_unique<DiscForm>(disc);
}

} // namespace steradian
