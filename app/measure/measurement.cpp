#include "measure/measurement.h"

#include "measure/source_means.h"
#include "scene/grouping.h"
#include "scene/kind.h"
#include "scene/observer.h"
#include "scene/resolve.h"
#include "scene/variables.h"
#include "text/number_text.h"
#include "text/problem.h"
#include "text/progress.h"

#include <algorithm>

namespace steradian::app {

MeasuredScene::MeasuredScene(Scene scene, const MeasuredScene& earlier) : m_scene(std::move(scene)) {
    resolve(m_scene);
    findUses();
    findShownShapes();
    look(earlier);
    measureShapes(earlier);
}

void MeasuredScene::measureShapes(const MeasuredScene& earlier) {
    m_measurements.resize(m_scene.shapes.size());
    QList<bool> isTaken(m_scene.shapes.size());
    Progress progress(measuringStage, m_scene.shapes.size() + m_uses.size());
    for (const qsizetype index : m_scene.operandsFirst()) {
        const Shape& shape = m_scene.shapes.at(index);
        progress.step(1 + shape.operands.size());
        m_measurements[index] = takenFrom(earlier, index, isTaken);
        isTaken[index] = m_measurements[index] != nullptr;
        if (!isTaken[index]) {
            Measurement made =
                namingVariables(m_scene, shape, [&] { return shape.kind().measure(*this, shape, earlier); });
            made.extent = boundingCone(made.boundary, made.solidAngle.value_or(Estimate{wholeSphere}).value);
            m_measurements[index] = std::make_shared<const Measurement>(std::move(made));
        }
    }
}

void MeasuredScene::findShownShapes() {
    const Grouping grouping(m_scene);
    m_isShapeShown.reserve(m_scene.shapes.size());
    for (const Shape& shape : std::as_const(m_scene.shapes)) {
        const QList<ShapeId> groups = grouping.groupsAround(shape.id);
        m_isShapeShown << (shape.visible && std::all_of(groups.begin(), groups.end(), [this](const ShapeId& group) {
                               return scene().shape(group).visible;
                           }));
    }
}

void MeasuredScene::describeSolids() {
    for (std::size_t solid = 0; solid < parts().solids().size(); ++solid) {
        const ShapeId& copier = parts().copierOf(solid);
        m_sources << m_scene.indexOf(parts().keyOf(solid).source);
        m_isSolidShown << (m_isShapeShown.at(m_sources.last()) && (copier.isEmpty() || isShown(copier)));
    }
    m_isInSource.resize(m_sources.size());
    if (const std::optional<SceneSource>& given = m_scene.observer.source) {
        for (const std::size_t solid : solidsOf(given->shapes)) {
            m_isInSource[static_cast<qsizetype>(solid)] = true;
        }
    }
}

void MeasuredScene::look(const MeasuredScene& earlier) {
    if (!hasSeenShapes(m_scene) && !m_scene.observer.source) {
        return;
    }
    m_parts = std::make_shared<const SceneParts>(m_scene);
    describeSolids();
    m_space = Space(m_parts->solids(), roundingOf(m_scene), earlier.space());
    if (const std::optional<SceneSource>& given = m_scene.observer.source) {
        m_means = SourceMeans::of(*this, *given, earlier.m_means);
    }
    const Space& now = m_means ? m_means->source().space() : space();
    const Observer observer = observerOf(m_scene);
    const bool isUnchanged = earlier.hasSight() && &now.data() == &earlier.sight().space().data() &&
                             (m_means == nullptr) == (earlier.m_means == nullptr) &&
                             observer == earlier.sight().observer();
    m_sight = isUnchanged ? earlier.m_sight : std::make_shared<const Sight>(now, observer);
}

const Space& MeasuredScene::space() const {
    static const Space empty;
    return m_space ? *m_space : empty;
}

const SceneParts& MeasuredScene::parts() const {
    static const SceneParts none;
    return m_parts != nullptr ? *m_parts : none;
}

std::optional<std::size_t> MeasuredScene::solidIndexOf(const ShapeId& id) const {
    const std::span<const std::size_t> solids = parts().indicesOf(id);
    return solids.size() == 1 ? std::optional(solids.front()) : std::nullopt;
}

const Shape& MeasuredScene::makerOfSolid(std::size_t solid) const {
    const ShapeId& copier = parts().copierOf(solid);
    return copier.isEmpty() ? shapeOfSolid(solid) : m_scene.shape(copier);
}

QString MeasuredScene::nameOfSolid(std::size_t solid) const {
    QStringList names;
    QString numbers;
    for (std::optional<std::size_t> part = solid; part;) {
        const PartKey& key = parts().keyOf(*part);
        const Shape& maker = makerOfSolid(*part);
        if (key.name.isEmpty()) {
            names << maker.displayName();
            break;
        }
        // After the array's id come the number of the copy, and the id of what it copies if there is a choice.
        const QString rest = key.name.mid(maker.id.size() + 1);
        const QString copied = rest.section(u'.', 1);
        const QString number = rest.section(u'.', 0, 0);
        // An array that nobody has named is called after what it copies, which is enough to name a copy.
        const bool isNamed = maker.name != maker.kind().defaultName(m_scene, maker);
        if (isNamed) {
            names << Text::tr("%1 #%2").arg(maker.displayName(), number);
        } else {
            numbers.prepend(" #" + number);
        }
        part = isNamed && copied.isEmpty()
                   ? std::nullopt
                   : parts().indexOf({key.source, copied == key.source ? QString() : copied});
    }
    return names.join(", ") + numbers;
}

bool MeasuredScene::isPartOf(std::size_t solid, const ShapeId& id) const {
    return std::ranges::binary_search(parts().indicesOf(id), solid);
}

bool MeasuredScene::isPartOfAny(std::size_t solid, const QList<ShapeId>& ids) const {
    return std::any_of(ids.begin(), ids.end(), [&](const ShapeId& id) { return isPartOf(solid, id); });
}

std::vector<std::size_t> MeasuredScene::solidsOf(const QList<ShapeId>& ids) const {
    std::vector<std::size_t> solids;
    for (const ShapeId& id : ids) {
        const std::span<const std::size_t> own = parts().indicesOf(id);
        solids.insert(solids.end(), own.begin(), own.end());
    }
    std::sort(solids.begin(), solids.end());
    solids.erase(std::unique(solids.begin(), solids.end()), solids.end());
    return solids;
}

bool MeasuredScene::isInSource(const ShapeId& id) const {
    const std::span<const std::size_t> solids = parts().indicesOf(id);
    return !solids.empty() &&
           std::all_of(solids.begin(), solids.end(), [this](std::size_t solid) { return isInSource(solid); });
}

const Source* MeasuredScene::source() const {
    return m_means ? &m_means->source() : nullptr;
}

MeasuredScene MeasuredScene::coarse(Measure shown) const {
    MeasuredScene copy = *this;
    copy.m_coarseMeasure = shown;
    if (m_means) {
        m_means->find(copy, shown);
    }
    return copy;
}

MeasuredScene MeasuredScene::full() const {
    MeasuredScene copy = *this;
    copy.m_coarseMeasure.reset();
    return copy;
}

MeasuredScene MeasuredScene::seenFrom(const Observer& observer) const {
    MeasuredScene moved = *this;
    placeObserver(moved.m_scene, observer.position);
    aimObserver(moved.m_scene, observer.normal.vector());
    if (hasSight()) {
        moved.m_sight = std::make_shared<const Sight>(sight().space(), observer);
    }
    moved.measureShapes(*this);
    return moved;
}

std::optional<Estimate> MeasuredScene::valueOf(const ShapeId& id, Measure measure) const {
    if (!m_means) {
        return pointValueOf(id, measure);
    }
    const std::optional<Estimate> mean = m_means->find(*this, measure)[m_scene.indexOf(id)].value;
    return mean ? std::optional(inMeasure(*mean, measure)) : std::nullopt;
}

std::optional<Estimate> MeasuredScene::pointValueOf(const ShapeId& id, Measure measure) const {
    const Measurement& shape = of(id);
    if (!shape.solidAngle || !isProjected(measure)) {
        return shape.solidAngle;
    }
    return inMeasure(shape.projectedSolidAngle
                         ? *shape.projectedSolidAngle
                         : projectedFromBoundary(shape, *shape.solidAngle, observerOf(m_scene).normal),
                     measure);
}

void MeasuredScene::findUses() {
    for (qsizetype user = 0; user < m_scene.shapes.size(); ++user) {
        for (const ShapeId& operand : m_scene.shapes.at(user).operands) {
            m_uses.emplace_back(m_scene.indexOf(operand), user);
        }
    }
    std::sort(m_uses.begin(), m_uses.end());
}

std::vector<const Shape*> MeasuredScene::usersOf(const ShapeId& id) const {
    const qsizetype index = m_scene.indexOf(id);
    std::vector<const Shape*> users;
    for (auto use = std::lower_bound(m_uses.begin(), m_uses.end(), std::pair(index, qsizetype{0}));
         use != m_uses.end() && use->first == index; ++use) {
        users.push_back(&m_scene.shapes[use->second]);
    }
    return users;
}

std::shared_ptr<const Measurement> MeasuredScene::takenFrom(const MeasuredScene& earlier, qsizetype index,
                                                            const QList<bool>& isTaken) const {
    const Shape& shape = m_scene.shapes[index];
    const qsizetype place = earlier.m_scene.index.find(shape.id);
    // A shape that keeps a frame of its own is seen elsewhere when the scene's frame changes.
    if (place < 0 || earlier.m_scene.frame != m_scene.frame) {
        return nullptr;
    }
    const Shape& before = earlier.m_scene.shapes[place];
    const bool isUnchanged =
        before.geometry == shape.geometry && before.operands == shape.operands &&
        (!shape.kind().traits().isSeen ||
         (sharesSightWith(earlier) &&
          // The warnings of an array name its copies.
          (!shape.kind().traits().isAssembly || earlier.m_measurements[place]->warnings.isEmpty()) &&
          std::ranges::equal(parts().indicesOf(shape.id), earlier.parts().indicesOf(shape.id)))) &&
        std::all_of(shape.operands.begin(), shape.operands.end(),
                    [&](const ShapeId& id) { return isTaken[m_scene.indexOf(id)]; });
    return isUnchanged ? earlier.m_measurements[place] : nullptr;
}

Measurement measurementOf(const std::shared_ptr<const Detail>& detail, const Region& region, const SeenPart& part) {
    return {.detail = detail,
            .region = region,
            .solidAngle = part.values.solidAngle,
            .boundary = boundaryOf(part.outline),
            .projectedSolidAngle = part.values.projectedSolidAngle};
}

Measurement measurementOfParts(const std::shared_ptr<const Detail>& detail, const MeasuredScene& measured,
                               const Shape& shape) {
    const Sight& sight = measured.sight();
    const std::span<const std::size_t> solids = measured.parts().indicesOf(shape.id);
    const Region region = regionOfSolids(sight, solids, shape.id.toStdString());
    Measurement measurement = measurementOf(detail, region, sight.partOf(region).value_or(SeenPart()));
    if (solids.size() == 1) {
        measurement.unobstructedSolidAngle = sight.unobstructedSolidAngle(solids.front());
    }
    // A part that comes from another shape may be that shape's part too.
    measurement.isExclusive = std::all_of(solids.begin(), solids.end(), [&](std::size_t solid) {
        return sight.space().solids()[solid].isOpaque && measured.parts().keyOf(solid).source == shape.id;
    });
    return measurement;
}

Measurement measurementOfSolid(const MeasuredScene& measured, std::size_t solid) {
    if (measured.parts().copierOf(solid).isEmpty()) {
        return measured.of(measured.shapeOfSolid(solid).id);
    }
    const Region region = measured.sight().regionOf(solid);
    const SeenPart part = measured.sight().partOf(region).value_or(SeenPart());
    Measurement measurement = measurementOf(nullptr, region, part);
    measurement.extent = boundingCone(measurement.boundary, part.values.solidAngle.value);
    return measurement;
}

Region regionOfSolids(const Sight& sight, std::span<const std::size_t> solids, const std::string& label) {
    std::vector<Region> regions;
    regions.reserve(solids.size());
    for (const std::size_t solid : solids) {
        regions.push_back(sight.regionOf(solid, label));
    }
    return regions.size() == 1 ? regions.front() : unionOf(std::move(regions));
}

Estimate projectedFromBoundary(const Measurement& shape, const Estimate& solidAngle, const Direction& normal) {
    return projectedSolidAngle(
        shape.boundary, shape.slivers, solidAngle,
        [&](const Direction& direction) { return shape.contains(direction); }, normal);
}

Estimate inMeasure(const Estimate& steradians, Measure measure) {
    const double divisor = hasUnit(measure) ? 1 : pi;
    return {steradians.value / divisor, steradians.error / divisor};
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
    // All solids are measured together, so it is their total that counts.
    constexpr qsizetype mostQuickTriangles = 200;
    if (scene.observer.source || scene.shapes.size() + scene.variables.size() > 30) {
        return true;
    }
    qsizetype triangles = 0;
    for (const Shape& shape : scene.shapes) {
        if (shape.expressions.size() > 30 || !shape.kind().isQuickToMeasure(shape)) {
            return true;
        }
        triangles += shape.kind().triangleCount(shape);
    }
    return triangles > mostQuickTriangles;
}

QString unionName(const Scene& scene, const Shape& shape) {
    return scene.shape(shape.operands[0]).name + " ∪ " + scene.shape(shape.operands[1]).name;
}

} // namespace steradian::app
