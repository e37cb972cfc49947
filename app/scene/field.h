#pragma once

#include "scene/field_json.h"
#include "scene/number.h"

namespace steradian::app {

/// A member of a kind's ShapeValue, reached from a Shape.
template <typename Type>
class Member {
public:
    template <typename Value>
    Member(Type Value::* member)
        : Member(std::type_identity<Value>(), [member](auto& value) -> auto& { return value.*member; }) {}

    /// For one that lies deeper.
    template <typename Value, typename Reach>
    Member(std::type_identity<Value> /*kind*/, const Reach& reach)
        : m_read([reach](const FieldOwner& owner) -> const Type& { return reach(as<Value>(owner)); }),
          m_change([reach](FieldOwner& owner) -> Type& { return reach(as<Value>(owner)); }) {}

    /// A part of another.
    template <typename Whole>
    Member(const Member<Whole>& whole, Type Whole::* part)
        : m_read([whole, part](const FieldOwner& owner) -> const Type& { return whole.of(owner).*part; }),
          m_change([whole, part](FieldOwner& owner) -> Type& { return whole.in(owner).*part; }) {}

    [[nodiscard]] const Type& of(const FieldOwner& owner) const { return m_read(owner); }
    [[nodiscard]] Type& in(FieldOwner& owner) const { return m_change(owner); }

private:
    std::function<const Type&(const FieldOwner&)> m_read;
    std::function<Type&(FieldOwner&)> m_change;
};

/// A key of a kind of shape, declared once. The file, validation and the shape's Numbers all follow from it.
class Field {
public:
    /// What the form gives it, beside a row for each of its Numbers.
    enum class Editor { None, Choice, VertexTable, Formula };

    Field() = default;
    virtual ~Field() = default;
    Q_DISABLE_COPY_MOVE(Field)

    /// Those that it reads, in the shape's object.
    [[nodiscard]] virtual QStringList keys() const = 0;
    /// An optional key that is missing leaves the shape as `Kind::blank` made it.
    virtual void read(const JsonNode& object, const FieldReader& reader, FieldOwner& owner) const = 0;
    /// Its members of the shape's object.
    [[nodiscard]] virtual QStringList write(const FieldOwner& owner, const FieldWriter& writer) const = 0;
    /// Throws a Problem that names the shape and the key.
    virtual void validate(const FieldOwner& owner) const = 0;
    [[nodiscard]] virtual QList<Number> numbers(const FieldOwner& owner) const = 0;
    /// Each angle that it writes, from which the file's unit is chosen.
    virtual void forEachAngle(const FieldOwner& owner, const std::function<void(Angle)>& visit) const = 0;

    /// In a file that is older, its keys are someone's own notes.
    [[nodiscard]] virtual int firstFileVersion() const { return 1; }
    /// The oldest that can hold its present value.
    [[nodiscard]] virtual int fileVersionFor(const FieldOwner& /*owner*/) const { return 1; }

    [[nodiscard]] virtual Editor editor() const { return Editor::None; }
    /// One that there are too many of for `numbers` to list.
    [[nodiscard]] virtual std::optional<Number> unlistedNumber(const FieldOwner& /*owner*/,
                                                               const QString& /*key*/) const {
        return std::nullopt;
    }

    /// A drag gives longitudes and latitudes. Where an expression needs a vector, this makes one of them again.
    virtual void restoreForm(FieldOwner& /*owner*/, const FieldOwner& /*before*/) const {}

    // For a field that holds formulas of its own.
    [[nodiscard]] virtual QStringList namesUsed(const FieldOwner& /*owner*/) const { return {}; }
    virtual void takeVariables(FieldOwner& /*owner*/, const NamedValues& /*values*/) const {}
    /// Throws a Problem if the new name would mean something else there.
    virtual void renameVariable(FieldOwner& /*owner*/, const QString& /*from*/, const QString& /*to*/) const {}
};

} // namespace steradian::app
