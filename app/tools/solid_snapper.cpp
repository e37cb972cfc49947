#include "tools/solid_snapper.h"

#include "figure/space/selected_solids.h"
#include "kinds/solid/solid.h"
#include "presenters/presenter.h"
#include "scene/grouping.h"
#include "scene/observer.h"

#include <QLineF>
#include <QSet>

namespace steradian::app {
namespace {

constexpr double snapReachPixels = 8;
/// Surfaces that are closer count as touching.
constexpr double touchPixels = 0.01;

enum class SnapTarget { Face, Edge, Corner, Middle, Centre };

QString wordsForSnap(SnapTarget target, const QString& name) {
    constexpr qsizetype mostLetters = 24;
    const QStringList words{Text::tr("face of %1"), Text::tr("edge of %1"), Text::tr("corner of %1"),
                            Text::tr("middle of %1"), Text::tr("centre of %1")};
    return words[static_cast<qsizetype>(target)].arg(name.size() > mostLetters ? name.first(mostLetters - 1) + "…"
                                                                               : name);
}

SnapTarget targetOnFace(int ends, int middles) {
    if (ends > 0) {
        return ends == 2 ? SnapTarget::Corner : SnapTarget::Edge;
    }
    return std::array{SnapTarget::Face, SnapTarget::Middle, SnapTarget::Centre}.at(
        static_cast<std::size_t>(middles));
}

} // namespace

double draggedLength(double length, const SpaceCamera& camera, const Vec3& place, bool isRound) {
    const double step = camera.gridStep() / 5;
    return isRound ? roundedLength(step * std::round(length / step), step, 3)
                   : roundedLength(length, camera.pixelSizeAt(place), 2);
}

void SnappedMove::apply(Scene& scene, const QList<ShapeId>& ids, AngleUnit unit) const {
    if (laid) {
        // It is set, and not moved, so that no rounding of where it came from takes it out of the plane.
        const RigidMotion toOwn = Grouping(scene).frameOf(ids.first()).inverse();
        auto& plate = scene.get<SolidShape>(ids.first());
        plate.centre = movedPoint(laid->first, toOwn);
        const Pose pose = toOwn(laid->second);
        if (!coincide(pose.position(), plate.pose().position()) ||
            norm(pose.forward() - plate.pose().forward()) > resolution) {
            plate.aim(pose, unit);
        }
    } else {
        moveShapes(scene, ids, RigidMotion::shiftBy(shift), unit);
    }
    for (const auto& [plate, host] : platesOnHosts) {
        if (const qsizetype from = scene.indexOf(plate), to = scene.indexOf(host); from < to) {
            scene.shapes.move(from, to);
            scene.reindex();
        }
    }
}

SolidSnapper::SolidSnapper(MeasuredScene measured, const SpaceFrame& frame, const QList<ShapeId>& ids,
                           const Vec3& held)
    : m_measured(std::move(measured)), m_camera(frame.camera), m_cutAway(frame.cutAway),
      m_backdrops(frame.backdrops), m_indices(m_measured.solidsOf(ids)), m_solids(placedSolidsOf(m_measured, ids)),
      m_isPlate(ids.size() == 1 && m_measured.solidIndexOf(ids.first()) && isPlate(m_solids.front())), m_held(held),
      m_bounds(m_solids.size() == 1 ? boundsOf(m_solids.front()) : boundsOfAll(m_solids)) {
    constexpr std::size_t mostNeighbours = 24;
    const QList<ShapeId> ingredients = m_measured.scene().withIngredients(ids);
    const QSet sources(ingredients.begin(), ingredients.end());
    std::vector<std::pair<double, std::size_t>> nearest;
    for (std::size_t solid = 0; solid < m_measured.space().solids().size(); ++solid) {
        m_isMoving.push_back(sources.contains(m_measured.shapeOfSolid(solid).id));
        if (const SolidBounds bounds = boundsOf(solidAt(solid));
            isFixed(solid) && (m_backdrops[solid] || m_camera.holds(m_camera.toView(bounds.middle)))) {
            nearest.emplace_back(norm(bounds.middle - m_bounds.middle) - bounds.radius, solid);
        }
    }
    std::ranges::sort(nearest);
    for (const auto& [distance, solid] : std::span(nearest).first(std::min(nearest.size(), mostNeighbours))) {
        m_neighbours.push_back(solid);
    }
    m_foot = m_bounds.middle + Vec3{0, 0, extentAlong(m_solids, m_bounds.middle, {0, 0, 1}).least};
    const std::optional<Host> behind = hostBehind(m_held);
    m_behind = behind ? std::optional(behind->solid) : std::nullopt;
    for (const std::optional<Host>& host : {behind, hostBehind(m_foot)}) {
        if (!m_home && host && std::abs(gapTo(host->face)) < pixels(touchPixels)) {
            m_home = host;
        }
    }
}

std::optional<SolidSnapper::Host> SolidSnapper::hostAt(const RayHit& hit, const Vec3& point) const {
    const auto faceOf = [&](std::size_t solid) -> std::optional<Host> {
        if (!isFixed(solid) || solidAt(solid).isOpening || m_cutAway.removes(solid, point, hit.normal)) {
            return std::nullopt;
        }
        const auto face = flatFaceAt(solidAt(solid), point, hit.normal, touchPixels * m_camera.pixelSizeAt(point));
        return face ? std::optional(Host{solid, *face}) : std::nullopt;
    };
    std::optional<Host> host = faceOf(hit.solid);
    // An opening stands for the wall in which it is a hole, and a dragged plate for the one that it covers.
    const bool isOnWall = solidAt(hit.solid).isOpening || (m_isMoving[hit.solid] && isPlate(solidAt(hit.solid)));
    for (std::size_t earlier = hit.solid; !host && isOnWall && earlier-- > 0;) {
        host = faceOf(earlier);
    }
    return host;
}

std::optional<SolidSnapper::Host> SolidSnapper::hostBehind(const Vec3& point) const {
    const std::optional<Direction> ray = Direction::of(point - m_camera.eye());
    if (!ray) {
        return std::nullopt;
    }
    const auto pointOf = [&](const RayHit& hit) { return m_camera.eye() + hit.distance * ray->vector(); };
    const auto hit = m_measured.space().firstHit(m_camera.eye(), *ray, [&](const RayHit& each) {
        // A wall is not caught by the small things that it passes.
        const bool counts = isFixed(each.solid) && !solidAt(each.solid).isOpening;
        return counts ? !m_cutAway.removes(each.solid, pointOf(each), each.normal) &&
                            2 * boundsOf(solidAt(each.solid)).radius >= m_bounds.radius
                      : hostAt(each, pointOf(each)).has_value();
    });
    return hit ? hostAt(*hit, pointOf(*hit)) : std::nullopt;
}

double SolidSnapper::gapTo(const SolidFace& face) const {
    return extentAlong(m_solids, face.middle, face.axes.z).least;
}

bool SolidSnapper::canLieIn(const SolidFace& face) const {
    const auto isParallelTo = [this](const SolidFace& other) {
        return norm(cross(other.axes.z, m_solids.front().axis.vector())) < 1e-6;
    };
    // A wall stands on a floor, but a window can be taken from a wall to any face.
    const bool stands = face.isLevel() && face.axes.z.z > 0 && std::abs(m_solids.front().axis.vector().z) < 0.7 &&
                        !(m_home && isParallelTo(m_home->face));
    return m_isPlate && !stands && m_bounds.halfSize.x * m_bounds.halfSize.y <= 1.001 * face.halfX * face.halfY;
}

std::optional<Vec3> SolidSnapper::shiftOnto(const SolidFace& face, double height, const Vec3& shift) const {
    constexpr double leastCosine = 0.06;
    const Vec3 ray = Direction::of(m_held + shift - m_camera.eye()).value_or(Direction()).vector();
    const double cosine = dot(ray, face.axes.z);
    if (cosine > -leastCosine) {
        return std::nullopt;
    }
    return shift + (height - dot(m_held - face.middle + shift, face.axes.z)) / cosine * ray;
}

Vec3 SolidSnapper::slideOver(const Host& host, const std::array<SolidExtent, 2>& extents, Pull pull,
                             SnapMark& mark) const {
    const SolidFace& face = host.face;
    const std::array halves{face.halfX, face.halfY};
    const std::array ways{face.axes.x, face.axes.y};
    std::array<double, 2> slide{};
    std::array marked{extents[0].at(ExtentPlace::Middle), extents[1].at(ExtentPlace::Middle)};
    const Vec3 place = face.middle + marked[0] * ways[0] + marked[1] * ways[1];
    int ends = 0;
    int middles = 0;
    for (std::size_t axis = 0; axis < 2; ++axis) {
        const double middle = marked.at(axis);
        const SolidExtent whole{-halves.at(axis), halves.at(axis)};
        const ExtentAlignment best =
            face.isRound ? ExtentAlignment{-middle} : nearestAlignment(extents.at(axis), whole);
        if (pull == Pull::All && std::abs(best.shift) < snapReachPixels * m_camera.pixelSizeAt(place)) {
            slide.at(axis) = best.shift;
            marked.at(axis) = whole.at(best.fixed);
            ++(best.fixed == ExtentPlace::Middle ? middles : ends);
            const Vec3 onLine = face.middle + marked.at(axis) * ways.at(axis);
            const Vec3 half = halves.at(1 - axis) * ways.at(1 - axis);
            mark.guides.emplace_back(onLine - half, onLine + half);
        } else {
            slide.at(axis) = draggedLength(middle, m_camera, place, pull == Pull::OwnFaceRoundly) - middle;
        }
    }
    mark.point = face.middle + marked[0] * ways[0] + marked[1] * ways[1];
    mark.words = wordsForSnap(targetOnFace(ends, middles), m_measured.nameOfSolid(host.solid));
    return {slide[0], slide[1], 0};
}

void SolidSnapper::notePlatesIn(const Host& host, SnappedMove& move) const {
    const double most = 1.001 * boundsOf(solidAt(host.solid)).radius;
    for (const std::size_t index : m_indices) {
        const Solid& solid = solidAt(index);
        if (!isPlate(solid) || solidAt(host.solid).isOpening || !m_measured.parts().copierOf(index).isEmpty()) {
            continue;
        }
        const SolidExtent extent = extentAlong(solid, host.face.middle - move.shift, host.face.axes.z);
        // A wall that is brought up to its window must stay before that.
        if (std::max(-extent.least, extent.greatest) < pixels(touchPixels) && boundsOf(solid).radius <= most) {
            move.platesOnHosts.append({m_measured.shapeOfSolid(index).id, m_measured.shapeOfSolid(host.solid).id});
        }
    }
}

std::optional<SnappedMove> SolidSnapper::layIn(const Host& host, const Vec3& shift, Pull pull) const {
    const std::optional<Vec3> onto = shiftOnto(host.face, 0, shift);
    if (!onto) {
        return std::nullopt;
    }
    const Solid& plate = m_solids.front();
    const SolidExtent depth = extentAlong(plate, host.face.middle, host.face.axes.z);
    Pose pose = Pose::facingNorth(plate.axis).turned(plate.roll);
    if (std::max(-depth.least, depth.greatest) > pixels(1e-6)) {
        // On another plate it faces the same way as that, whichever side the camera sees.
        SolidFace facing = host.face;
        facing.axes.z = isPlate(solidAt(host.solid)) ? solidAt(host.solid).axis.vector() : facing.axes.z;
        pose = poseInFace(plate, facing);
    }
    // From here on, places are taken from the middle of the face.
    const RigidMotion turn = RigidMotion::frameAt({}, pose);
    const Vec3 centre = m_held - host.face.middle + *onto - turn(axesOf(plate).toLocal(m_held - plate.centre));
    const Solid placed = RigidMotion::frameAt(centre, pose)(Solid{plate.form});
    const Axes& axes = host.face.axes;
    SnappedMove move;
    const Vec3 slide =
        slideOver(host, {extentAlong(placed, {}, axes.x), extentAlong(placed, {}, axes.y)}, pull, move.mark);
    const Vec3 offset = axes.toWorld(slide + Vec3{dot(centre, axes.x), dot(centre, axes.y), 0});
    move.laid = {withoutRounding(host.face.middle + offset, norm(host.face.middle) + norm(offset)), pose};
    move.platesOnHosts = {{m_measured.shapeOfSolid(m_indices.front()).id, m_measured.shapeOfSolid(host.solid).id}};
    return move;
}

std::optional<SnappedMove> SolidSnapper::restOn(const Host& host, const Vec3& shift, Pull pull) const {
    const SolidFace& face = host.face;
    const double gap = gapTo(face);
    const std::optional<Vec3> onto = shiftOnto(face, dot(m_held - face.middle, face.axes.z) - gap, shift);
    if (!onto) {
        return std::nullopt;
    }
    const auto extentOnFace = [&](const Vec3& way) {
        return extentAlong(m_solids, face.middle, way).shiftedBy(dot(*onto, way));
    };
    const std::array extents{extentOnFace(face.axes.x), extentOnFace(face.axes.y)};
    // They slide on a face that they touched, and stop at one that they come to. They leap only to something that
    // is pointed at anew, since there is always a floor or a wall behind them.
    const double freeGap = gap + dot(shift, face.axes.z);
    const bool touches = std::abs(gap) < pixels(touchPixels) || std::abs(freeGap) < pixels(snapReachPixels) ||
                         (gap > 0 && freeGap < 0);
    const bool leaps =
        !m_backdrops[host.solid] && host.solid != m_behind && norm(*onto - shift) < 2 * m_camera.viewpoint().reach;
    if (!(touches || leaps) || !extents[0].overlaps({-face.halfX, face.halfX}) ||
        !extents[1].overlaps({-face.halfY, face.halfY})) {
        return std::nullopt;
    }
    SnappedMove move;
    const Vec3 slide = slideOver(host, extents, pull, move.mark);
    move.shift = face.axes.toWorld(slide + Vec3{dot(*onto, face.axes.x), dot(*onto, face.axes.y), -gap});
    notePlatesIn(host, move);
    return move;
}

std::optional<SnappedMove> SolidSnapper::centreOnNeighbour(const Vec3& shift) const {
    const std::optional<QPointF> own = m_camera.pixelOf(m_bounds.middle + shift);
    for (const std::size_t solid : m_neighbours) {
        const Vec3 middle = boundsOf(solidAt(solid)).middle;
        if (const auto pixel = m_camera.pixelOf(middle);
            own && pixel && QLineF(*own, *pixel).length() < snapReachPixels / 2) {
            return SnappedMove{.shift = middle - m_bounds.middle,
                               .mark = {middle, wordsForSnap(SnapTarget::Centre, m_measured.nameOfSolid(solid))}};
        }
    }
    return std::nullopt;
}

std::optional<SnappedMove> SolidSnapper::snap(const Vec3& shift, Pull pull) const {
    const bool keepsDepth = m_camera.axisLookedAlong().has_value();
    if (pull == Pull::OwnFace || pull == Pull::OwnFaceRoundly) {
        return m_home && canLieIn(m_home->face) ? layIn(*m_home, shift, pull) : std::nullopt;
    }
    const std::optional<Host> pointed = hostBehind(m_held + shift);
    if (auto move = pointed && canLieIn(pointed->face) ? layIn(*pointed, shift, pull) : std::nullopt) {
        return move;
    }
    if (keepsDepth) {
        return std::nullopt; // Such a view could not show that they had moved towards it.
    }
    for (const std::optional<Host>& host : {hostBehind(m_foot + shift), pointed, m_home}) {
        if (auto move = host ? restOn(*host, shift, pull) : std::nullopt) {
            return move;
        }
    }
    return pull == Pull::All ? centreOnNeighbour(shift) : std::nullopt;
}

std::optional<std::pair<std::size_t, ExtentAlignment>> SolidSnapper::neighbourInLine(const SolidExtent& own,
                                                                                     const Vec3& way) const {
    std::optional<std::pair<std::size_t, ExtentAlignment>> best;
    double reach = pixels(snapReachPixels);
    for (const std::size_t solid : m_neighbours) {
        if (const ExtentAlignment alignment = nearestAlignment(own, extentAlong(solidAt(solid), m_held, way));
            std::abs(alignment.shift) < reach) {
            reach = std::abs(alignment.shift) - pixels(touchPixels);
            best = {solid, alignment};
        }
    }
    return best;
}

std::optional<SnappedMove> SolidSnapper::lineUp(const Vec3& shift, const std::vector<Vec3>& ways) const {
    SnappedMove move{shift};
    QStringList words;
    for (const Vec3& way : ways) {
        const SolidExtent own = extentAlong(m_solids, m_held, way).shiftedBy(dot(shift, way));
        const auto found = neighbourInLine(own, way);
        if (!found) {
            continue;
        }
        const auto& [solid, alignment] = *found;
        move.shift = move.shift + alignment.shift * way;
        const double level = own.at(alignment.moving) + alignment.shift;
        const auto inLine = [&](const Vec3& point) { return point + (level - dot(point - m_held, way)) * way; };
        move.mark.point = inLine(boundsOf(solidAt(solid)).middle);
        move.mark.guides.emplace_back(move.mark.point, inLine(m_bounds.middle + shift));
        SnapTarget target = alignment.fixed == ExtentPlace::Middle ? SnapTarget::Centre : SnapTarget::Edge;
        if (const auto face = flatFaceAt(solidAt(solid), move.mark.point, way, pixels(touchPixels))) {
            target = SnapTarget::Face;
            notePlatesIn({solid, *face}, move);
        }
        words << wordsForSnap(target, m_measured.nameOfSolid(solid));
    }
    words.removeDuplicates();
    move.mark.words = words.join(", ");
    return words.isEmpty() ? std::nullopt : std::optional(move);
}

} // namespace steradian::app
