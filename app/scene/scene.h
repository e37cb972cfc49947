#pragma once

#include "scene/colour.h"
#include "scene/coordinates.h"
#include "scene/geometry.h"
#include "text/expression.h"

#include <QHash>
#include <QJsonObject>
#include <QMap>

namespace steradian::app {

using ShapeId = QString;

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
    /// If there is one, it gives the value.
    QString expression;
    /// Of its slider.
    std::optional<Range> range;

    friend bool operator==(const Variable&, const Variable&) = default;
};

/// What was typed for a number of a shape, where that was more than a number.
struct Expression {
    QString text;
    Dimension dimension = Dimension::Plain;
    /// Of an angle that names none.
    AngleUnit unit = AngleUnit::Degrees;
    /// What it last gave. A number that differs from this has been moved.
    std::optional<double> value;

    /// As it must be written where angles are in `other`.
    [[nodiscard]] QString textIn(AngleUnit other) const;

    friend bool operator==(const Expression&, const Expression&) = default;
};

struct Shape {
    ShapeId id;
    QString name;
    Colour colour;
    Geometry geometry;
    /// The shapes that this one is made from: the file's `of`.
    QList<ShapeId> operands;
    bool visible = true;
    /// What a file said that this version does not understand. It is written back on saving.
    QJsonObject unknownKeys;

    /// By the keys of its Numbers. `resolve` puts their values into the geometry.
    QMap<QString, Expression> expressions;

    [[nodiscard]] const Kind& kind() const { return geometry.kind(); }
    [[nodiscard]] const Schema& schema() const { return geometry.schema(); }

    friend bool operator==(const Shape&, const Shape&) = default;
};

/// Where each shape was when the list was last looked through. It is only a short cut, and no part of a scene's
/// value.
struct ShapeIndex {
    QHash<ShapeId, qsizetype> places;
    QList<ShapeId> ids;

    friend bool operator==(const ShapeIndex& /*one*/, const ShapeIndex& /*other*/) { return true; }
};

/// Names the observer wherever a shape's numbers could be meant. It is a character that no text is to have.
inline const ShapeId observerId{QChar(0xFDD0)};
/// At the origin, with its normal up.
[[nodiscard]] const Shape& blankObserver();

/// Plain values, cheap to copy.
struct Scene {
    QList<Shape> shapes;
    QList<Variable> variables;
    /// For the gallery of examples. Both may be empty.
    QString title;
    QString description;
    QJsonObject unknownKeys;

    ShapeIndex index;
    /// It is none of the shapes, but has numbers and expressions as they do, and `shape` finds it.
    Shape observer = blankObserver();
    LengthUnit lengthUnit = LengthUnit::Metres;

    /// Calls `visit` with the observer and with each shape.
    template <typename Visit>
    void forAllWithNumbers(const Visit& visit) {
        visit(observer);
        std::for_each(shapes.begin(), shapes.end(), std::cref(visit));
    }
    template <typename Visit>
    void forAllWithNumbers(const Visit& visit) const {
        visit(observer);
        std::for_each(shapes.begin(), shapes.end(), std::cref(visit));
    }

    /// Makes `indexOf` quick for all of its shapes. Of two with one id, it finds the first.
    void reindex();
    void append(const Shape& shape);

    /// −1 if there is no such shape.
    [[nodiscard]] qsizetype indexOf(const ShapeId& id) const;
    [[nodiscard]] bool has(const ShapeId& id) const { return indexOf(id) >= 0; }

    /// The indices of all shapes, each after those of its operands. The scene must be valid.
    [[nodiscard]] QList<qsizetype> operandsFirst() const;

    /// The shapes, and those that they are made from at any depth.
    [[nodiscard]] QList<ShapeId> withIngredients(const QList<ShapeId>& ids) const;

    /// Throw Problem if there is no such shape.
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
    /// Of the current shape, if that is a polygon.
    std::optional<qsizetype> vertex;
    /// The observer's fields and handles are shown in place of the current shape's, whose value stays in sight.
    bool hasObserver = false;

    [[nodiscard]] ShapeId current() const { return shapes.value(shapes.size() - 1); }

    friend bool operator==(const Selection&, const Selection&) = default;
};

/// How messages name a key of a shape.
[[nodiscard]] QString placeOf(const ShapeId& id, const QString& key);

} // namespace steradian::app
