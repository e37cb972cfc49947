#pragma once

#include "scene/field.h"

#include <steradian/polygon.h>

namespace steradian::app {

/// An Unlisted direction is optional, and has no place in the form.
enum class Presence { Required, Optional, Unlisted };

struct AngleSpec {
    QString key;
    QString label;
    /// The least and the greatest valid angle. Without limits, any angle is valid.
    std::optional<std::pair<Angle, Angle>> limits;
    Number::Role role = Number::Role::Size;
    Dimension dimension = Dimension::Angle;
    /// What a sentence calls an angle that is past its limits.
    QString noun;
    /// The coordinate that it is, if a scene's frame should name it.
    std::optional<Component> coordinate;
};

[[nodiscard]] std::shared_ptr<const Field> angleField(const AngleSpec& spec, const Member<Angle>& member,
                                                      Presence presence = Presence::Required);

/// Two angles in one list. Each has its own key as a Number.
[[nodiscard]] std::shared_ptr<const Field> anglePairField(const QString& key, const std::array<AngleSpec, 2>& specs,
                                                          const std::array<Member<Angle>, 2>& members);

/// A direction, given as a vector or as a longitude and latitude. `label` names it in the form, and may be empty
/// for a shape's only axis. `noun` names the observer's direction in a sentence.
[[nodiscard]] std::shared_ptr<const Field> directionField(const QString& key, const QString& label,
                                                          const Member<Coordinates>& member,
                                                          Presence presence = Presence::Required,
                                                          const Whose& whose = {}, const QString& noun = {});

/// A field whose value is one of a few options.
class ChoiceField : public Field {
public:
    struct Words {
        QString name;
        QString label;
        QStringList options;
        QString tip;
        /// The name of the change in the undo history.
        QString description;
    };

    [[nodiscard]] virtual Words words() const = 0;
    [[nodiscard]] virtual int chosen(const FieldOwner& owner) const = 0;
    virtual void choose(FieldOwner& owner, int option) const = 0;

    [[nodiscard]] Editor editor() const final { return Editor::Choice; }
    void validate(const FieldOwner& /*owner*/) const final {}
    [[nodiscard]] QList<Number> numbers(const FieldOwner& /*owner*/) const final { return {}; }
    void forEachAngle(const FieldOwner& /*owner*/, const std::function<void(Angle)>& /*visit*/) const final {}
};

/// A choice that has no key of its own in a file, because it follows from what other keys say.
class KeylessChoiceField : public ChoiceField {
public:
    [[nodiscard]] QStringList keys() const final { return {}; }
    void read(const JsonNode& /*object*/, const FieldReader& /*reader*/, FieldOwner& /*owner*/) const final {}
    [[nodiscard]] QStringList write(const FieldOwner& /*owner*/, const FieldWriter& /*writer*/) const final {
        return {};
    }
};

[[nodiscard]] std::shared_ptr<const Field> sideField(const Member<Side>& member);

/// Makes the Number for one coordinate of a direction that is stored or derived.
[[nodiscard]] Number coordinateNumber(Component component, const QString& label,
                                      const std::function<Coordinates(const FieldOwner&)>& get,
                                      const std::function<void(FieldOwner&, const Coordinates&, AngleUnit)>& set,
                                      const Whose& whose = {});

/// Whether an expression gives the x, y or z of a shape's axis, or of one of its vertices.
[[nodiscard]] bool isBoundAsVector(const FieldOwner& owner, const Whose& whose = {});

/// Throws a Problem at `key` if the coordinates name no direction, or if expressions give them both as a vector and
/// as angles.
void validateDirection(const FieldOwner& owner, const QString& key, const Coordinates& coordinates,
                       const Whose& whose = {});

void forEachAngleOf(const Coordinates& coordinates, const std::function<void(Angle)>& visit);

} // namespace steradian::app
