#pragma once

#include "scene/parts.h"
#include "scene/view_state.h"
#include "text/warning.h"

#include <steradian/cone.h>
#include <steradian/projected.h>
#include <steradian/region.h>
#include <steradian/sight.h>

#include <memory>

namespace steradian::app {

class MeasuredScene;
class SourceMeans;
struct Measurement;

/// What `core` found of one shape, in its kind's own terms.
class Detail {
public:
    Detail() = default;
    virtual ~Detail() = default;
    Q_DISABLE_COPY_MOVE(Detail)

    /// False while some slow work is left that only its working needs. The working then says what is missing.
    [[nodiscard]] virtual bool isWorkingReady() const { return true; }
    /// Does the next part of that work, on any thread.
    virtual void advanceWorking() const {}
    void finishWorking() const {
        while (!isWorkingReady()) {
            advanceWorking();
        }
    }
    /// What it adds to its shape's object in the JSON of values.
    [[nodiscard]] virtual QStringList jsonMembers() const { return {}; }
    /// An angle that a lesson can show as ID.KEY, and that cannot be set. Throws a Problem if it has no value now.
    [[nodiscard]] virtual std::optional<Angle> derivedAngle(const QString& /*key*/) const { return std::nullopt; }
};

/// What `core` says of one shape.
struct Measurement {
    std::shared_ptr<const Detail> detail;
    /// Its stretches are labelled with the ids of the shapes that they come from.
    Region region;
    /// Absent when no number would be true; a warning then says why.
    std::optional<Estimate> solidAngle;
    Boundary boundary;
    Warnings warnings;
    /// The solid angle of the union of two operands, if it is found along with the value.
    std::optional<Estimate> unionSolidAngle;
    /// A point that framing the shape must keep in sight, beside its boundary.
    std::optional<Direction> centre;

    /// A cone that holds the whole shape. MeasuredScene sets it.
    Cone extent;
    /// The areas between curves and the chords that stand for them in the boundary.
    std::vector<Sliver> slivers;
    /// Solids and the sky get this along with their value. For other shapes it is found from the boundary.
    std::optional<Estimate> projectedSolidAngle;
    /// The value with all other solids taken away. Only a shape that is a single solid has it.
    std::optional<Estimate> unobstructedSolidAngle;
    /// True for the sky and for opaque solids, of which no two are ever seen in the same direction.
    bool isExclusive = false;

    /// Returns the detail, or null if that is of another type.
    template <typename Type>
    [[nodiscard]] const Type* detailAs() const {
        return dynamic_cast<const Type*>(detail.get());
    }

    /// Returns whether the outline is much longer than a round one of its width. Rays along it would clutter the
    /// view.
    [[nodiscard]] bool isRagged() const {
        return extent.halfAngle < quarterTurn && length(boundary) > 1.5 * 2 * pi * sinCos(extent.halfAngle).sin;
    }

    [[nodiscard]] bool contains(const Direction& direction) const { return steradian::contains(region, direction); }
};

/// Makes the Measurement of a Detail whose `shape` has a value in closed form.
template <typename Type>
[[nodiscard]] Measurement withPromisedValue(const std::shared_ptr<Type>& detail, const Region& region) {
    Boundary edge = boundary(detail->shape);
    const Estimate value = withPromisedError(solidAngle(detail->shape), length(edge));
    return {detail, region, value, std::move(edge)};
}

/// Makes the Measurement of a region that is a part of what the observer sees.
[[nodiscard]] Measurement measurementOf(const std::shared_ptr<const Detail>& detail, const Region& region,
                                        const SeenPart& part);

/// Measures what the observer sees of all of a shape's parts together.
[[nodiscard]] Measurement measurementOfParts(const std::shared_ptr<const Detail>& detail,
                                             const MeasuredScene& measured, const Shape& shape);

/// Measures what the observer sees of one solid, which may be a copy. That of a copy has no detail.
[[nodiscard]] Measurement measurementOfSolid(const MeasuredScene& measured, std::size_t solid);

/// Returns the directions in which any of the solids is seen.
[[nodiscard]] Region regionOfSolids(const Sight& sight, std::span<const std::size_t> solids,
                                    const std::string& label = {});

/// A valid scene and the measurement of each of its shapes.
class MeasuredScene {
public:
    MeasuredScene() = default;

    /// Resolves the scene, and throws a Problem if it is invalid. Shapes unchanged since `earlier` are not measured
    /// again.
    explicit MeasuredScene(Scene scene, const MeasuredScene& earlier = {});

    [[nodiscard]] const Scene& scene() const { return m_scene; }
    [[nodiscard]] const Measurement& of(const ShapeId& id) const { return at(m_scene.indexOf(id)); }
    /// Returns the measurement of the shape that has this index.
    [[nodiscard]] const Measurement& at(qsizetype index) const { return *m_measurements[index]; }
    /// Unlike `Scene::has`, this is quick for an id that is not there.
    [[nodiscard]] bool has(const ShapeId& id) const { return m_scene.index.contains(id); }
    /// The indices of each operand and its user, sorted.
    [[nodiscard]] const QList<std::pair<qsizetype, qsizetype>>& uses() const { return m_uses; }
    /// The value from the point observer, or the mean over the source. Nothing if the shape has no value. The means
    /// of a measure are found when they are first asked for, which can be slow and can throw Stopped.
    [[nodiscard]] std::optional<Estimate> valueOf(const ShapeId& id, Measure measure) const;
    /// The value from the point observer, or from the probe of a source. A Measurement is always from there too.
    [[nodiscard]] std::optional<Estimate> pointValueOf(const ShapeId& id, Measure measure) const;

    /// Null if the observer is a point.
    [[nodiscard]] const Source* source() const;
    /// Null if the observer is a point. Scenes that differ only in their probes, names or colours share it.
    [[nodiscard]] const SourceMeans* means() const { return m_means.get(); }
    /// The same scene for the window, which must not wait. Its `valueOf` gives a coarse mean, with a wide error,
    /// until some copy has found the full one. The coarse means of the measure that is shown are found here.
    [[nodiscard]] MeasuredScene coarse(Measure shown) const;
    /// The same scene with full means, as every new one has them.
    [[nodiscard]] MeasuredScene full() const;
    /// The measure that `coarse` was given, if this came from there.
    [[nodiscard]] std::optional<Measure> coarseMeasure() const { return m_coarseMeasure; }
    /// The same scene with the point observer or the probe elsewhere. No solid follows them.
    [[nodiscard]] MeasuredScene seenFrom(const Observer& observer) const;

    /// The scene must have a solid or the sky. With a source it is the probe's, and is of the source's own `space`.
    [[nodiscard]] const Sight& sight() const { return *m_sight; }
    /// It has no solids if the scene has none.
    [[nodiscard]] const Space& space() const;
    /// Says which solids of that space are which parts of which shapes.
    [[nodiscard]] const SceneParts& parts() const;
    /// Returns the index in the space of a shape that is a single solid, and nothing for any other shape.
    [[nodiscard]] std::optional<std::size_t> solidIndexOf(const ShapeId& id) const;
    /// Returns the shape that a solid of the space comes from.
    [[nodiscard]] const Shape& shapeOfSolid(std::size_t solid) const {
        return m_scene.shapes[m_sources[static_cast<qsizetype>(solid)]];
    }
    /// Returns the array that made a copy, and for any other solid its own shape.
    [[nodiscard]] const Shape& makerOfSolid(std::size_t solid) const;
    /// Returns its shape's name, or for a copy one such as "Ring #3" or "Ring #3, Top". Its id is its PartKey's.
    [[nodiscard]] QString nameOfSolid(std::size_t solid) const;
    /// Whether a solid is one of a shape's parts, or of any of several shapes', such as the selected ones.
    [[nodiscard]] bool isPartOf(std::size_t solid, const ShapeId& id) const;
    [[nodiscard]] bool isPartOfAny(std::size_t solid, const QList<ShapeId>& ids) const;
    /// Returns the parts of all of the shapes, each once and in ascending order.
    [[nodiscard]] std::vector<std::size_t> solidsOf(const QList<ShapeId>& ids) const;
    /// Whether a solid is a part of the source. A copy of a solid that is in the source need not be.
    [[nodiscard]] bool isInSource(std::size_t solid) const { return m_isInSource[static_cast<qsizetype>(solid)]; }
    /// Whether a shape has parts, and all of them are in the source.
    [[nodiscard]] bool isInSource(const ShapeId& id) const;
    /// Whether a shape and all groups around it are visible.
    [[nodiscard]] bool isShown(const ShapeId& id) const { return m_isShapeShown[m_scene.indexOf(id)]; }
    /// Whether a solid is drawn. Its shape must be shown, and for a copy so must the array that made it.
    [[nodiscard]] bool isShown(std::size_t solid) const { return m_isSolidShown[static_cast<qsizetype>(solid)]; }
    /// Whether the two have the very same solids and observer.
    [[nodiscard]] bool sharesSightWith(const MeasuredScene& other) const { return m_sight == other.m_sight; }
    [[nodiscard]] bool hasSight() const { return m_sight != nullptr; }

    /// The shapes that have it as an operand, in order.
    [[nodiscard]] std::vector<const Shape*> usersOf(const ShapeId& id) const;

    template <typename Type>
    [[nodiscard]] const Type& detail(const ShapeId& id) const {
        return dynamic_cast<const Type&>(*of(id).detail);
    }

private:
    /// Returns the shape's earlier measurement, or null if the shape or anything that it depends on has changed.
    [[nodiscard]] std::shared_ptr<const Measurement> takenFrom(const MeasuredScene& earlier, qsizetype index,
                                                               const QList<bool>& isTaken) const;
    void findUses();
    void findShownShapes();
    void describeSolids();
    void look(const MeasuredScene& earlier);
    void measureShapes(const MeasuredScene& earlier);

    Scene m_scene;
    QList<std::shared_ptr<const Measurement>> m_measurements;
    QList<std::pair<qsizetype, qsizetype>> m_uses;
    std::optional<Space> m_space;
    std::shared_ptr<const Sight> m_sight;
    std::shared_ptr<const SourceMeans> m_means;
    std::optional<Measure> m_coarseMeasure;
    /// It is shared so that copies stay cheap, and is null if there is no Sight.
    std::shared_ptr<const SceneParts> m_parts;
    /// For each solid of the space, the index of the shape that it comes from.
    QList<qsizetype> m_sources;
    QList<bool> m_isInSource;
    QList<bool> m_isSolidShown;
    QList<bool> m_isShapeShown;
};

/// The projected solid angle of a shape for any normal, if the shape does not depend on where it is seen from.
[[nodiscard]] Estimate projectedFromBoundary(const Measurement& shape, const Estimate& solidAngle,
                                             const Direction& normal);

/// Turns a solid angle, or a projected one if the measure is projected, into the measure.
[[nodiscard]] Estimate inMeasure(const Estimate& steradians, Measure measure);

/// The scene with a quantity at a value. Throws a Problem that names the value.
[[nodiscard]] MeasuredScene measuredAt(const MeasuredScene& measured, const Quantity& quantity, double value,
                                       AngleUnit unit);

/// Whether measuring it may take long enough to be worth a thread.
[[nodiscard]] bool mayBeSlow(const Scene& scene);

/// Returns a name such as "A ∪ B", for a Measurement's `unionSolidAngle`.
[[nodiscard]] QString unionName(const Scene& scene, const Shape& shape);

} // namespace steradian::app
