#include "measure/dimensions.h"

#include "scene/grouping.h"
#include "scene/observer.h"
#include "text/number_text.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

/// A mesh counts as its box, as it does in a span.
double distanceFromSolid(const Solid& solid, const Vec3& point) {
    const SolidBounds bounds = boundsOf(solid);
    const Vec3& half = bounds.halfSize;
    const Vec3 local = axesOf(solid).toLocal(point - bounds.middle);
    const auto past = [](double place, double size) { return std::max(0.0, std::abs(place) - size); };
    if (std::holds_alternative<Ball>(solid.form)) {
        return past(norm(local), half.x);
    }
    const double across = isRoundAboutAxis(solid) ? past(std::hypot(local.x, local.y), half.x)
                                                  : std::hypot(past(local.x, half.x), past(local.y, half.y));
    return std::hypot(across, past(local.z, half.z));
}

/// It is a ball as large as the largest solid, which only says how far aside the line stands.
SpanEnd centreOfAssembly(const MeasuredScene& measured, const Shape& shape) {
    const std::span<const std::size_t> parts = measured.parts().indicesOf(shape.id);
    const Vec3 observer = observerOf(measured.scene()).position;
    Vec3 sum{};
    double radius = 0;
    double furthest = 0;
    for (const std::size_t part : parts) {
        const SolidBounds bounds = boundsOf(measured.space().solids()[part]);
        sum = sum + (bounds.middle - observer);
        radius = std::max(radius, bounds.radius);
        furthest = std::max(furthest, norm(bounds.middle));
    }
    if (shape.kind().carriesOperands()) {
        const RigidMotion frame = Grouping(measured.scene()).frameOf(shape.id);
        return {{Ball{radius}, frame(shape.kind().frameOfOperands(shape).shift)}};
    }
    // A ring round the observer misses them only by rounding, which must not be shown as a length.
    const Vec3 mean = sum / static_cast<double>(parts.size());
    const bool isAtObserver = norm(mean) < 64 * std::numeric_limits<double>::epsilon() * furthest;
    return {{Ball{radius}, isAtObserver ? observer : observer + mean}};
}

/// The solid that the other end is on does not count, so a member's gap to its own array is to its neighbour.
std::optional<SpanEnd> nearestOfAssembly(const MeasuredScene& measured, const ShapeId& id, const Solid& other) {
    const Vec3 point = boundsOf(other).middle;
    std::optional<SpanEnd> nearest;
    double least = std::numeric_limits<double>::max();
    for (const std::size_t part : measured.parts().indicesOf(id)) {
        const Solid& solid = measured.space().solids()[part];
        // Among the equals of a ring, rounding must not make the line jump about.
        if (const double distance = distanceFromSolid(solid, point);
            distance < (1 - 1e-9) * least && solid != other) {
            least = distance;
            nearest = SpanEnd{solid, SpanEnd::Part::NearestFace};
        }
    }
    return nearest;
}

/// Any end on an assembly is at its centre so far.
std::optional<SpanEnd> spanEndOf(const MeasuredScene& measured, const DimensionEnd& end) {
    using enum DimensionEnd::Place;
    if (end.shape.isEmpty()) {
        return SpanEnd{{Ball{0}, observerOf(measured.scene()).position}};
    }
    if (!measured.has(end.shape) || measured.parts().indicesOf(end.shape).empty()) {
        return std::nullopt;
    }
    const std::optional<std::size_t> index = solidWithSides(measured, end.shape);
    if (!index) {
        return centreOfAssembly(measured, measured.scene().shape(end.shape));
    }
    const Solid& solid = measured.space().solids()[*index];
    if (end.place == Centre || end.place == Near) {
        return SpanEnd{solid, end.place == Centre ? SpanEnd::Part::Middle : SpanEnd::Part::NearestFace};
    }
    constexpr std::array<Vec3, 6> normals{{{-1, 0, 0}, {1, 0, 0}, {0, -1, 0}, {0, 1, 0}, {0, 0, -1}, {0, 0, 1}}};
    return SpanEnd{solid, SpanEnd::Part::Face,
                   normals.at(static_cast<std::size_t>(end.place) - static_cast<std::size_t>(LowX))};
}

} // namespace

std::optional<std::size_t> solidWithSides(const MeasuredScene& measured, const ShapeId& id) {
    const std::optional<std::size_t> index = measured.solidIndexOf(id);
    return index && !measured.scene().shape(id).kind().traits().isAssembly ? index : std::nullopt;
}

std::optional<std::array<SpanEnd, 2>> spanEndsOf(const MeasuredScene& measured, const DimensionLine& line) {
    std::optional<SpanEnd> from = spanEndOf(measured, line.from);
    std::optional<SpanEnd> to = spanEndOf(measured, line.to);
    const auto approach = [&](const DimensionEnd& end, std::optional<SpanEnd>& place,
                              const std::optional<SpanEnd>& other) {
        if (place && other && end.place == DimensionEnd::Place::Near && !end.shape.isEmpty() &&
            !solidWithSides(measured, end.shape)) {
            place = nearestOfAssembly(measured, end.shape, other->solid);
        }
    };
    // Between two assemblies, each choice of a solid can improve the other.
    for (int round = 0; round < 2; ++round) {
        approach(line.to, to, from);
        approach(line.from, from, to);
    }
    if (!from || !to) {
        return std::nullopt;
    }
    return std::array{*from, *to};
}

QString dimensionText(const Estimate& length, LengthUnit unit, int digits) {
    static const QRegularExpression idleZeros(R"((?:\.0+|(\.\d*[1-9])0+)(?= |$))");
    return estimateText(length, digits).replace(idleZeros, "\\1") + u' ' + symbolOf(unit);
}

QList<DimensionLine> sizeLinesOf(const ShapeId& id, const Solid& solid) {
    using enum DimensionEnd::Place;
    const Vec3 half = boundsOf(solid).halfSize;
    QList<DimensionLine> lines;
    if (half.x > 0) {
        lines << DimensionLine{{id, LowX}, {id, HighX}};
    }
    if (half.y > 0 && !isRoundAboutAxis(solid)) {
        lines << DimensionLine{{id, LowY}, {id, HighY}};
    }
    if (half.z > 0 && !std::holds_alternative<Ball>(solid.form)) {
        lines << DimensionLine{{id, LowZ}, {id, HighZ}};
    }
    return lines;
}

void dropLooseDimensions(Scene& scene) {
    const auto isGone = [&](const DimensionEnd& end) { return !end.shape.isEmpty() && !scene.has(end.shape); };
    scene.annotations.removeIf([&](const Annotation& annotation) {
        const auto* line = std::get_if<DimensionLine>(&annotation.content);
        return line != nullptr && (isGone(line->from) || isGone(line->to));
    });
}

} // namespace steradian::app
