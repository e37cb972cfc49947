#pragma once

#include "text/expression.h"
#include "text/problem.h"

#include <QJsonObject>
#include <QMap>

#include <memory>
#include <variant>
#include <vector>

namespace steradian::app {

class Field;
struct Number;
struct Scene;

using Fields = std::vector<std::shared_ptr<const Field>>;
using ShapeId = QString;

struct TheObserver {
    friend bool operator==(const TheObserver&, const TheObserver&) = default;
};
struct TheRounding {
    friend bool operator==(const TheRounding&, const TheRounding&) = default;
};

/// Names one FieldOwner of a scene. `Scene::owner` finds it.
using OwnerId = std::variant<ShapeId, TheObserver, TheRounding>;

/// The text that was typed for a number, such as "2*r" or "3 in". A plain number needs no Expression.
struct Expression {
    QString text;
    Dimension dimension = Dimension::Plain;
    /// The unit of an angle whose text names no unit.
    AngleUnit unit = AngleUnit::Degrees;
    /// The value that the text last gave. If the number differs from this, it has been moved since.
    std::optional<double> value;

    /// Returns the text as it must be written in a place where angles are in the unit `other`.
    [[nodiscard]] QString textIn(AngleUnit other) const;

    friend bool operator==(const Expression&, const Expression&) = default;
};

/// A part of a scene whose values are declared by Fields: a shape, the observer or the rounding. Files, forms,
/// expressions and plots reach those values only through this class.
struct FieldOwner {
    virtual ~FieldOwner() = default;

    [[nodiscard]] virtual OwnerId ownerId() const = 0;
    /// Returns what a sentence calls it, such as "A" or "the observer".
    [[nodiscard]] virtual QString displayName() const = 0;
    /// Returns the fields in the order in which they are saved.
    [[nodiscard]] virtual const Fields& fields() const = 0;
    /// Returns the numbers that are worked out from the fields. Setting one of them sets the fields.
    [[nodiscard]] virtual QList<Number> derivedNumbers(const Scene& scene) const;
    /// Throws a Problem that names the owner and the key, for the first field that is wrong.
    virtual void validate() const;

    /// The expressions, by the keys of their Numbers. `resolve` puts their values into the fields.
    QMap<QString, Expression> expressions;
    /// What a file said that this version does not understand. It is written back on saving.
    QJsonObject unknownKeys;

    friend bool operator==(const FieldOwner&, const FieldOwner&) = default;

protected:
    FieldOwner() = default;
    FieldOwner(const FieldOwner&) = default;
    FieldOwner(FieldOwner&&) = default;
    FieldOwner& operator=(const FieldOwner&) = default;
    FieldOwner& operator=(FieldOwner&&) = default;
};

/// Returns how a message names a key, such as `shape "A", radius` or `observer, normal`.
[[nodiscard]] QString placeOf(const OwnerId& owner, const QString& key);
/// Returns the same key as data, for `Problem::liesIn`.
[[nodiscard]] DataPath dataPathOf(const OwnerId& owner, const QString& key);

} // namespace steradian::app
