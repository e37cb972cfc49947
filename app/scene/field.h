#pragma once

#include "scene/field_json.h"
#include "scene/number.h"

namespace steradian::app {

/// Reaches one member of a FieldOwner's values, such as the radius of a shape or the observer's position.
template <typename Type>
class Member {
public:
    template <typename Value>
    Member(Type Value::* member)
        : Member(std::type_identity<Value>(), [member](auto& value) -> auto& { return value.*member; }) {}

    /// Takes a function that reaches a nested member.
    template <typename Value, typename Reach>
    Member(std::type_identity<Value> /*kind*/, const Reach& reach)
        : m_read([reach](const FieldOwner& owner) -> const Type& { return reach(as<Value>(owner)); }),
          m_change([reach](FieldOwner& owner) -> Type& { return reach(as<Value>(owner)); }) {}

    /// Reaches a member of another Member, such as the x of a position.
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

/// Declares one key of a kind of shape, or of the observer. Reading, saving, validation and the Numbers all follow
/// from it.
class Field {
public:
    /// The control that the form shows for the field, besides a row for each of its Numbers.
    enum class Editor { None, Choice, VertexTable, Formula };

    Field() = default;
    virtual ~Field() = default;
    Q_DISABLE_COPY_MOVE(Field)

    /// Returns the keys that the field reads from its owner's JSON object.
    [[nodiscard]] virtual QStringList keys() const = 0;
    /// Reads the field. If an optional key is missing, the owner keeps its default.
    virtual void read(const JsonNode& object, const FieldReader& reader, FieldOwner& owner) const = 0;
    /// Returns the field's members of its owner's JSON object.
    [[nodiscard]] virtual QStringList write(const FieldOwner& owner, const FieldWriter& writer) const = 0;
    /// Throws a Problem that names the owner and the key.
    virtual void validate(const FieldOwner& owner) const = 0;
    [[nodiscard]] virtual QList<Number> numbers(const FieldOwner& owner) const = 0;
    /// Visits each angle that the field writes. The file's angle unit is chosen from them.
    virtual void forEachAngle(const FieldOwner& owner, const std::function<void(Angle)>& visit) const = 0;

    /// Returns the first file version that has this field. In an older file its keys are kept as unknown ones.
    [[nodiscard]] virtual int firstFileVersion() const { return 1; }
    /// Returns the oldest file version that can hold the field's present value.
    [[nodiscard]] virtual int fileVersionFor(const FieldOwner& /*owner*/) const { return 1; }

    [[nodiscard]] virtual Editor editor() const { return Editor::None; }
    /// Finds a Number that `numbers` leaves out because there are too many, such as a vertex's longitude.
    [[nodiscard]] virtual std::optional<Number> unlistedNumber(const FieldOwner& /*owner*/,
                                                               const QString& /*key*/) const {
        return std::nullopt;
    }

    /// A drag turns a direction into a longitude and latitude. This turns it back into a vector if an expression
    /// gives its x, y or z.
    virtual void restoreForm(FieldOwner& /*owner*/, const FieldOwner& /*before*/) const {}

    // For a field that holds formulas of its own.
    [[nodiscard]] virtual QStringList namesUsed(const FieldOwner& /*owner*/) const { return {}; }
    virtual void takeVariables(FieldOwner& /*owner*/, const NamedValues& /*values*/) const {}
    /// Throws a Problem if the new name would mean something else there.
    virtual void renameVariable(FieldOwner& /*owner*/, const QString& /*from*/, const QString& /*to*/) const {}
};

} // namespace steradian::app
