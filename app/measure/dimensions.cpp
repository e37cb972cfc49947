#include "measure/dimensions.h"

#include "scene/observer.h"
#include "text/number_text.h"

#include <QRegularExpression>

namespace steradian::app {

std::optional<SpanEnd> spanEndOf(const MeasuredScene& measured, const DimensionEnd& end) {
    using enum DimensionEnd::Place;
    if (end.shape.isEmpty()) {
        return SpanEnd{{Ball{0}, observerOf(measured.scene()).position}};
    }
    const std::optional<std::size_t> index =
        measured.has(end.shape) ? measured.solidIndexOf(end.shape) : std::nullopt;
    if (!index) {
        return std::nullopt;
    }
    const Solid& solid = measured.space().solids()[*index];
    if (end.place == Centre || end.place == Near) {
        return SpanEnd{solid, end.place == Centre ? SpanEnd::Part::Middle : SpanEnd::Part::NearestFace};
    }
    constexpr std::array<Vec3, 6> normals{{{-1, 0, 0}, {1, 0, 0}, {0, -1, 0}, {0, 1, 0}, {0, 0, -1}, {0, 0, 1}}};
    return SpanEnd{solid, SpanEnd::Part::Face,
                   normals.at(static_cast<std::size_t>(end.place) - static_cast<std::size_t>(LowX))};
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
