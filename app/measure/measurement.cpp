#include "measure/measurement.h"

#include "scene/kind.h"
#include "scene/resolve.h"
#include "scene/variables.h"
#include "text/number_text.h"
#include "text/problem.h"

namespace steradian::app {

MeasuredScene::MeasuredScene(Scene scene, const MeasuredScene& earlier) : m_scene(std::move(scene)) {
    resolve(m_scene);
    for (const qsizetype index : m_scene.operandsFirst()) {
        const Shape& shape = m_scene.shapes.at(index);
        const auto measure = [&] {
            return std::make_shared<const Measurement>(shape.kind().measure(*this, shape, earlier));
        };
        m_entries.insert(shape.id, {index, isUnchanged(shape, earlier) ? earlier.m_entries[shape.id].measurement
                                                                       : namingVariables(m_scene, shape, measure)});
    }
}

bool MeasuredScene::isUnchanged(const Shape& shape, const MeasuredScene& earlier) const {
    const auto entry = earlier.m_entries.find(shape.id);
    if (entry == earlier.m_entries.end()) {
        return false;
    }
    const Shape& before = earlier.m_scene.shapes[entry->index];
    return before.geometry == shape.geometry && before.operands == shape.operands &&
           std::all_of(shape.operands.begin(), shape.operands.end(),
                       [&](const ShapeId& id) { return &of(id) == &earlier.of(id); });
}

MeasuredScene measuredAt(const MeasuredScene& measured, const Quantity& quantity, double value, AngleUnit unit) {
    try {
        Scene scene = measured.scene();
        setValue(scene, quantity, value, unit);
        return MeasuredScene(scene, measured);
    } catch (const Problem& problem) {
        throw problem.within(Text::tr("with %1 = %2").arg(quantity.path(), exactText(value)));
    }
}

bool mayBeSlow(const Scene& scene) {
    return scene.shapes.size() + scene.variables.size() > 30 ||
           !std::all_of(scene.shapes.begin(), scene.shapes.end(), [](const Shape& shape) {
               return shape.expressions.size() <= 30 && shape.kind().isQuickToMeasure(shape);
           });
}

QString unionName(const Scene& scene, const Shape& shape) {
    return scene.shape(shape.operands[0]).name + " ∪ " + scene.shape(shape.operands[1]).name;
}

} // namespace steradian::app
