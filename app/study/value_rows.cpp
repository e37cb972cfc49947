#include "study/value_rows.h"

#include "text/text.h"

namespace steradian::app {

std::span<const std::optional<Estimate>> ValueRows::row(qsizetype index) const {
    const std::size_t width = values.size() / static_cast<std::size_t>(count);
    return std::span(values).subspan(static_cast<std::size_t>(index) * width, width);
}

void ValueRows::append(const ValueRows& next) {
    count += next.count;
    values.insert(values.end(), next.values.begin(), next.values.end());
    warnings << next.warnings;
}

QList<ShapeId> idsOfShapes(const Scene& scene) {
    QList<ShapeId> ids;
    for (const Shape& shape : scene.shapes) {
        ids << shape.id;
    }
    return ids;
}

ShapeValues valuesOfShapes(const MeasuredScene& measured, const QList<ShapeId>& ids, Measure measure) {
    ShapeValues values;
    values.reserve(static_cast<std::size_t>(ids.size()));
    for (const ShapeId& id : ids) {
        values.push_back(measured.valueOf(id, measure));
    }
    return values;
}

Warnings warningsOfShapes(const MeasuredScene& measured) {
    Warnings warnings;
    for (const Shape& shape : measured.scene().shapes) {
        for (const Warning& warning : measured.of(shape.id).warnings) {
            warnings << warning.within(Text::tr("shape %1").arg(inQuotes(shape.id)));
            warnings.last().arguments["shape"] = shape.id;
        }
    }
    return warnings;
}

} // namespace steradian::app
