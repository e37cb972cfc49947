#include "figure/name_places.h"

#include "figure/overlaps.h"
#include "scene/kind.h"

#include <algorithm>

namespace steradian::app {
namespace {

/// In a scene of no more, a name is kept off all other shapes.
constexpr qsizetype fewShapes = 30;

/// A loop's length, of which what lies behind the sphere counts for little.
double prominenceOf(const Loop& loop, const Camera& camera) {
    const std::size_t stride = 1 + loop.size() / 256;
    double sum = 0;
    for (std::size_t index = 0; index < loop.size(); index += stride) {
        const Arc& arc = loop[index];
        sum += arc.length() * (camera.faceOf(arc.at(arc.sweep / 2)) == Face::Near ? 1 : 0.1);
    }
    return sum * static_cast<double>(stride);
}

/// Null if there is none. Of very many, only some are looked at.
const Loop* mostProminentOf(const Boundary& loops, const Camera& camera) {
    const Loop* best = nullptr;
    double greatest = -1;
    for (std::size_t index = 0; index < loops.size(); index += 1 + loops.size() / 500) {
        if (const double prominence = prominenceOf(loops[index], camera); prominence > greatest) {
            greatest = prominence;
            best = &loops[index];
        }
    }
    return best;
}

/// The visible shapes that are drawn over one, and whose own names belong there.
class Cover {
public:
    Cover(const MeasuredScene& measured, const ShapeId& id) {
        const Shape& shape = measured.scene().shape(id);
        const Measurement& own = measured.of(id);
        std::vector<const Shape*> over = measured.usersOf(id);
        if (measured.scene().shapes.size() <= fewShapes && shape.operands.isEmpty()) {
            for (const Shape& other : measured.scene().shapes) {
                const Measurement& its = measured.of(other.id);
                const bool isNoLarger = &other != &shape && its.solidAngle.value_or(Estimate()).value <=
                                                                own.solidAngle.value_or(Estimate()).value;
                if ((isNoLarger || !other.operands.isEmpty()) &&
                    mayOverlap({&shape, &own, false}, {&other, &its, false})) {
                    over.push_back(&other);
                }
            }
        }
        for (const Shape* other : over) {
            if (other->visible && !other->kind().traits().isAssembly) { // It is seen in its members.
                m_shapes.push_back(&measured.of(other->id));
            }
        }
    }

    [[nodiscard]] bool holds(const Direction& place) const {
        return std::any_of(m_shapes.begin(), m_shapes.end(),
                           [&](const Measurement* shape) { return shape->contains(place); });
    }

private:
    std::vector<const Measurement*> m_shapes;
};

/// Finds where on the screen a shape has room for its name.
class RoomFinder {
public:
    RoomFinder(const MarkContext& context, const Shape& shape, const Cover& cover)
        : m_camera(context.camera), m_shape(context.snapshot.measured.of(shape.id)), m_cover(cover),
          m_name(Glyph{Glyph::Form::Name, {}, labelText(shape.name)}.bounds()) {}

    [[nodiscard]] bool hasRoomAt(const Direction& place) const {
        return m_camera.faceOf(place.vector()) == Face::Near && roomAt(m_camera.toScreen(place.vector()), 1) > 0;
    }

    /// The best of a grid over the part of the view that the shape may be in.
    [[nodiscard]] std::optional<Direction> roomiestPlace() const {
        constexpr int steps = 4;
        const Cone& extent = m_shape.extent;
        const QPointF axes = m_camera.semiAxes();
        const double reach = extent.halfAngle.inRadians() * m_camera.stretchAt(extent.axis.vector());
        const QRectF own =
            QRectF(-reach, -reach, 2 * reach, 2 * reach).translated(m_camera.toScreen(extent.axis.vector()));
        const QRectF area = own & QRectF(m_camera.origin() - axes, m_camera.origin() + axes) & m_camera.viewport();
        double most = 0;
        std::optional<Direction> best;
        for (int row = -steps; row <= steps && !area.isEmpty(); ++row) {
            for (int column = -steps; column <= steps; ++column) {
                const QPointF pixel =
                    area.center() + QPointF(column * area.width(), row * area.height()) / (2 * steps + 1);
                // Of equals, the one nearest to the middle.
                if (const double room = roomAt(pixel, 3) - 0.01 * std::hypot(row, column); room > most) {
                    most = room;
                    best = m_camera.toSphere(pixel);
                }
            }
        }
        return best;
    }

private:
    [[nodiscard]] bool isOwnAt(QPointF pixel) const {
        if (!m_camera.viewport().contains(pixel) || !m_camera.isOnSphere(pixel)) {
            return false;
        }
        const Direction place = m_camera.toSphere(pixel);
        return m_shape.contains(place) && !m_cover.holds(place);
    }

    /// 0 if the name does not fit, and one more for each margin that fits round it, up to `most`.
    [[nodiscard]] int roomAt(QPointF pixel, int most) const {
        int room = 0;
        for (bool fits = isOwnAt(pixel); fits && room < most; room += fits ? 1 : 0) {
            const QPointF across(0.85 * m_name.right() + 12 * room, 0);
            const QPointF down(0, 0.7 * m_name.bottom() + 12 * room);
            fits = isOwnAt(pixel + down) && isOwnAt(pixel - down) && isOwnAt(pixel + across) &&
                   isOwnAt(pixel - across);
        }
        return room;
    }

    const Camera& m_camera;
    const Measurement& m_shape;
    const Cover& m_cover;
    QRectF m_name;
};

/// On the middles of some of a loop's arcs, facing its inside.
std::vector<Pose> inwardPoses(const Loop& loop) {
    std::vector<Pose> poses;
    for (std::size_t index = 0; index < loop.size(); index += 1 + loop.size() / 12) {
        const Arc& arc = loop[index];
        poses.push_back(
            Pose::facing(Direction::along(arc.at(arc.sweep / 2)), Direction::along(arc.at(0.6 * arc.sweep)))
                .turned(quarterTurn));
    }
    return poses;
}

} // namespace

bool belongsToAnother(const MeasuredScene& measured, const ShapeId& id, const Direction& place) {
    if (measured.of(id).contains(place)) {
        return Cover(measured, id).holds(place);
    }
    const QList<Shape>& shapes = measured.scene().shapes;
    return shapes.size() <= fewShapes && std::any_of(shapes.begin(), shapes.end(), [&](const Shape& other) {
               return other.visible && measured.of(other.id).contains(place);
           });
}

std::optional<NamePlace> namePlaceInside(const MarkContext& context, const Shape& shape) {
    const MeasuredScene& measured = context.snapshot.measured;
    const Loop* named = mostProminentOf(measured.of(shape.id).boundary, context.camera);
    if (named == nullptr) {
        return std::nullopt;
    }
    Vec3 sum{};
    for (std::size_t index = 0; index < named->size(); index += 1 + named->size() / 2000) {
        const Arc& arc = (*named)[index];
        sum = sum + arc.length() * (arc.start() + arc.at(arc.sweep / 2));
    }
    std::vector<Pose> edges = inwardPoses(*named);
    // A name is wider than it is high, so it fits best under a top edge.
    std::sort(edges.begin(), edges.end(), [&](const Pose& a, const Pose& b) {
        return dot(a.forward(), context.camera.up()) < dot(b.forward(), context.camera.up());
    });
    const Direction middle = Direction::of(sum).value_or(edges.front().position());
    const Cover cover(measured, shape.id);
    const bool isMiddleFree = measured.of(shape.id).contains(middle) && !cover.holds(middle);
    const RoomFinder finder(context, shape, cover);
    if (finder.hasRoomAt(middle)) {
        return NamePlace::on(middle);
    }
    // A search takes some hundred tests, which is too many for each of a crowd.
    const bool isWorthSearching = !context.isCrowded || context.snapshot.selection.current() == shape.id ||
                                  measured.of(shape.id).solidAngle.value_or(Estimate()).value > 1;
    if (const std::optional<Direction> roomiest = isWorthSearching ? finder.roomiestPlace() : std::nullopt) {
        return NamePlace::on(*roomiest);
    }
    if (isMiddleFree && angleBetween(middle, edges.front().position()) > context.camera.pixels(12)) {
        return NamePlace::on(middle);
    }
    const auto free = std::find_if(edges.begin(), edges.end(), [&](const Pose& edge) {
        const Direction inside = edge.ahead(context.camera.pixels(14));
        return context.camera.prominenceOf(inside.vector()) > 0.2 && !cover.holds(inside);
    });
    if (free != edges.end()) {
        return NamePlace::aheadOf(*free);
    }
    // With no place of its own inside, it stands just outside its edge.
    return NamePlace::aheadOf(!cover.holds(middle) ? edges.front() : edges.front().turned(halfTurn));
}

} // namespace steradian::app
