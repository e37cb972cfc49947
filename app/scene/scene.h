#pragma once

#include "scene/annotation.h"
#include "scene/catalogue.h"
#include "scene/scene_observer.h"
#include "scene/shape.h"
#include "text/variable_unit.h"

#include <steradian/sky_frame.h>

#include <QHash>

namespace steradian::app {

/// How far a slider or a plot takes a number. A step of 0 allows any value.
struct Range {
    double low = 0;
    double high = 1;
    double step = 0;

    friend bool operator==(const Range&, const Range&) = default;
};

/// The range that was given, or else one that suits the value, widened if need be to hold the value.
[[nodiscard]] Range rangeAround(double value, const std::optional<Range>& given);

struct Variable {
    QString name;
    double value = 0;
    /// If this is not empty, it gives the value.
    QString expression;
    /// The range of its slider.
    std::optional<Range> range;
    /// The value, the range and the uncertainty are all in this unit.
    std::optional<VariableUnit> unit;
    /// The standard uncertainty. It is 0 for an exact value.
    double uncertainty = 0;

    friend bool operator==(const Variable&, const Variable&) = default;
};

/// Finds shapes by their ids, as they were at the last `Scene::reindex` or `Scene::append`. Unlike
/// `Scene::indexOf`, it is quick for an id that is not there. It is only a cache, so any two compare as equal.
class ShapeIndex {
public:
    /// Returns the index of the first shape that has the id, or −1 if there is none.
    [[nodiscard]] qsizetype find(const ShapeId& id) const { return m_places.value(id, -1); }
    [[nodiscard]] bool contains(const ShapeId& id) const { return m_places.contains(id); }
    /// Returns the id of each shape, in order.
    [[nodiscard]] const QList<ShapeId>& ids() const { return m_ids; }
    [[nodiscard]] bool hasDuplicates() const { return m_places.size() < m_ids.size(); }
    [[nodiscard]] bool hasAssemblies() const { return m_hasAssemblies; }

    void append(const Shape& shape);
    /// Starts afresh, unless these are the shapes that it has already.
    void update(const QList<Shape>& shapes);

    friend bool operator==(const ShapeIndex& /*one*/, const ShapeIndex& /*other*/) { return true; }

private:
    QHash<ShapeId, qsizetype> m_places;
    QList<ShapeId> m_ids;
    bool m_hasAssemblies = false;
};

/// All that a user edits. It consists of plain values, and is cheap to copy.
struct Scene {
    QList<Shape> shapes;
    QList<Variable> variables;
    /// The gallery of examples shows these two. Both may be empty.
    QString title;
    QString description;
    QJsonObject unknownKeys;

    ShapeIndex index;
    SceneObserver observer;
    SceneRounding rounding;
    LengthUnit lengthUnit = LengthUnit::Metres;
    /// Of means, as `Effort` takes it. It holds for one call, and is not saved.
    double tolerance = 0;
    QList<Annotation> annotations;
    /// The frame of the sky that its directions are in, if they are known to be in one.
    std::optional<SkyFrame> frame;
    /// In place of `frame`, the name of a frame that is not converted, such as "FK4 B1950".
    QString otherFrame;
    QList<Catalogue> catalogues;

    /// Calls `visit` with the observer, the rounding and each shape.
    template <typename Visit>
    void forEachOwner(const Visit& visit) {
        visit(observer);
        visit(rounding);
        std::for_each(shapes.begin(), shapes.end(), std::cref(visit));
    }
    template <typename Visit>
    void forEachOwner(const Visit& visit) const {
        visit(observer);
        visit(rounding);
        std::for_each(shapes.begin(), shapes.end(), std::cref(visit));
    }

    /// Brings `index` up to date, which makes `indexOf` quick.
    void reindex();
    void append(const Shape& shape);

    /// Returns the index of the first shape that has the id, or −1 if there is none.
    [[nodiscard]] qsizetype indexOf(const ShapeId& id) const;
    [[nodiscard]] bool has(const ShapeId& id) const { return indexOf(id) >= 0; }

    /// The indices of all shapes, each after those of its operands. The scene must be valid.
    [[nodiscard]] QList<qsizetype> operandsFirst() const;

    /// The shapes, and those that they are made from at any depth.
    [[nodiscard]] QList<ShapeId> withIngredients(const QList<ShapeId>& ids) const;

    /// These throw a Problem if there is no such shape.
    [[nodiscard]] const FieldOwner& owner(const OwnerId& id) const;
    [[nodiscard]] FieldOwner& owner(const OwnerId& id);
    [[nodiscard]] const Shape& shape(const ShapeId& id) const;
    [[nodiscard]] Shape& shape(const ShapeId& id);

    template <ShapeValue Value>
    [[nodiscard]] const Value& get(const ShapeId& id) const {
        return shape(id).geometry.get<Value>();
    }
    template <ShapeValue Value>
    [[nodiscard]] Value& get(const ShapeId& id) {
        return shape(id).geometry.get<Value>();
    }

    template <ShapeValue Value>
    [[nodiscard]] QList<ShapeId> idsOf() const {
        QList<ShapeId> ids;
        for (const Shape& candidate : shapes) {
            if (candidate.geometry.is<Value>()) {
                ids.append(candidate.id);
            }
        }
        return ids;
    }

    friend bool operator==(const Scene&, const Scene&) = default;
};

struct Selection {
    /// The last is the current one, whose fields and values are shown.
    QList<ShapeId> shapes;
    /// The selected vertex, if the current shape is a polygon.
    std::optional<qsizetype> vertex;
    /// The observer's fields and handles are shown in place of the current shape's, whose value stays in sight.
    bool hasObserver = false;
    /// The index of the annotation that the keys act on. The shapes stay selected beside it.
    std::optional<qsizetype> annotation;

    [[nodiscard]] ShapeId current() const { return shapes.value(shapes.size() - 1); }

    friend bool operator==(const Selection&, const Selection&) = default;
};

} // namespace steradian::app
