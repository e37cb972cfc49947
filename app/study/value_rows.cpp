#include "study/value_rows.h"

#include "measure/source_report.h"
#include "text/text.h"

namespace steradian::app {
namespace {

Warnings namingShape(Warnings warnings, const ShapeId& id) {
    for (Warning& warning : warnings) {
        warning = warning.within(Text::tr("shape %1").arg(inQuotes(id)));
        warning.arguments["shape"] = id;
    }
    return warnings;
}

} // namespace

std::span<const std::optional<Estimate>> ValueRows::row(qsizetype index) const {
    const std::size_t width = values.size() / static_cast<std::size_t>(count);
    return std::span(values).subspan(static_cast<std::size_t>(index) * width, width);
}

void ValueRows::append(const ValueRows& next) {
    count += next.count;
    values.insert(values.end(), next.values.begin(), next.values.end());
    warnings << next.warnings;
}

Warnings FirstWarnings::among(const Warnings& warnings) {
    Warnings first;
    for (const Warning& warning : warnings) {
        if (m_given.emplace(warning.code, warning.arguments["shape"].toString()).second) {
            first << warning;
        }
    }
    return first;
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
        warnings << namingShape(measured.of(shape.id).warnings, shape.id);
    }
    return warnings;
}

Warnings warningsOfMeans(const MeasuredScene& measured, const QList<Measure>& measures) {
    Warnings warnings;
    for (const Shape& shape : measured.scene().shapes) {
        warnings << namingShape(warningsOfMean(measured, shape.id, measures), shape.id);
    }
    return warnings;
}

} // namespace steradian::app
