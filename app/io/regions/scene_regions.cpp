#include "io/regions/scene_regions.h"

#include "io/regions/region_builder.h"
#include "kinds/cone/cone.h"
#include "kinds/curve/curve.h"
#include "kinds/segment/segment.h"

namespace steradian::app {
namespace {

/// A curve takes the variables of its formula with it, as parameters.
Geometry withoutVariables(Geometry geometry) {
    if (geometry.is<CurveShape>()) {
        auto& curve = geometry.get<CurveShape>();
        const NamedValues variables = std::exchange(curve.formula.variables, {});
        for (const auto& [name, value] : variables.asKeyValueRange()) {
            curve.addParameter(name, value, std::nullopt);
        }
    }
    return geometry;
}

MaybePart partOfShape(const MeasuredScene& measured, const Shape& shape, RegionBuilder& builder) {
    if (shape.operands.isEmpty()) {
        return builder.shape(withoutVariables(shape.geometry));
    }
    std::vector<MaybePart> operands;
    for (const ShapeId& id : shape.operands) {
        const Shape& operand = measured.scene().shape(id);
        if (MaybePart& part = operands.emplace_back(partOfShape(measured, operand, builder))) {
            part->name = operand.displayName();
        }
    }
    if (!shape.geometry.is<SegmentShape>()) {
        return builder.combined(shape.geometry.get<CombinedShape>().operation, std::move(operands));
    }
    const Cone half = asPair(measured.detail<MeasuredSegment>(shape.id).shape).second;
    operands.push_back(builder.shape(ConeShape{coordinatesFor(half.axis, AngleUnit::Degrees), half.halfAngle}));
    return builder.combined(Operation::Intersection, std::move(operands));
}

} // namespace

RegionReading regionsOfScene(const MeasuredScene& measured, Graticule graticule) {
    const Scene& scene = measured.scene();
    if (measured.hasSight()) {
        throw Problem(
            ProblemCode::UnsupportedFormat,
            Text::tr("a scene with solids cannot be imported; open it, and export an outline of what is seen"));
    }
    RegionReading reading{.graticule = graticule};
    if (scene.frame) {
        reading.frames = {NamedFrame::of(*scene.frame)};
    } else if (!scene.otherFrame.isEmpty()) {
        reading.frames = {{NamedFrame::Sort::Sky, std::nullopt, scene.otherFrame}};
    } else if (hasCompass(graticule)) {
        reading.frames = {NamedFrame::horizon()};
    }
    RegionBuilder builder(reading);
    for (const Shape& shape : scene.shapes) {
        if (measured.usersOf(shape.id).empty()) {
            builder.add(partOfShape(measured, shape, builder), shape.displayName(), QString());
        }
    }
    if (!scene.variables.isEmpty()) {
        reading.assumptions.append(
            {Warning{WarningCode::Skipped,
                     Text::tr("the scene's variables were left out, and its shapes keep their present numbers")}});
    }
    if (!scene.catalogues.isEmpty()) {
        reading.assumptions.append(
            {Warning{WarningCode::Skipped, Text::tr("the scene's catalogues were left out")}});
    }
    return reading;
}

} // namespace steradian::app
