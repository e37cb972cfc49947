#pragma once

#include "scene/field.h"
#include "scene/parts.h"
#include "scene/quantity.h"
#include "text/text.h"

#include <steradian/rigid_motion.h>

namespace steradian::app {

class MeasuredScene;
struct Measurement;

/// The part of the sphere in sight, where new shapes are put.
struct VisibleArea {
    Direction centre;
    /// About how far the view reaches from its centre.
    Angle reach = quarterTurn;
    AngleUnit unit = AngleUnit::Degrees;
};

/// What a shape may be made from.
struct OperandRule {
    qsizetype least = 0;
    qsizetype most = 0;
    /// The rule in words.
    QString text;
    /// The kind that each operand must have. If it is null, any kind is allowed.
    const Kind* kind = nullptr;
    /// If true, each operand must be a solid or an assembly.
    bool needsParts = false;

    [[nodiscard]] bool allows(const Kind& operand) const;
};

struct KindTraits {
    /// The kind's name in files and in tables of values.
    QString type;
    QString name;
    /// What a sentence calls it. Only a kind with operands needs one.
    QString noun;
    /// New shapes take their ids from these letters.
    QString idLetters;
    /// The fields, in the order in which they are saved.
    Fields fields;
    OperandRule operands;
    /// Indices in `shapePalette`, the best first.
    std::array<std::size_t, 6> colours{2, 4, 5, 0, 1, 3};
    /// True for a set operation, which is hatched and is selected when its scene is opened.
    bool isCombination = false;
    bool coversOperands = false;
    /// If true, selecting the shape shows the construction of the first shape that is made from it.
    bool defersToUsers = false;
    /// True for solids and the sky, whose values depend on the observer and on every solid.
    bool isSeen = false;
    /// True for a group and an array, which consist of their operands' parts and of any that they add.
    bool isAssembly = false;
    /// If true, dragging the shape's inside moves it, unless it has operands.
    bool hasPlace = true;
    /// The first version of the scene file that has it.
    int fileVersion = 1;

    /// True for solids and assemblies.
    [[nodiscard]] bool hasParts() const { return isSeen && hasPlace; }
};

/// A row of a shape's form.
struct FormRow {
    Quantity quantity;
    QString label;
    /// The object name of the row's widget.
    QString name;
    Number::Role role = Number::Role::Size;
    QString group;
    QString labelInGroup;
};

/// The model of a kind of shape: its fields, their validation and its measuring. The kind's Presenter draws it,
/// explains it and lets the user drag it.
class Kind {
public:
    explicit Kind(KindTraits traits) : m_traits(std::move(traits)) {}
    virtual ~Kind() = default;
    Q_DISABLE_COPY_MOVE(Kind)

    [[nodiscard]] const KindTraits& traits() const { return m_traits; }

    /// Returns the numbers that are worked out from the fields. Setting one of them sets the fields.
    [[nodiscard]] virtual QList<Number> derivedNumbers(const Scene& /*scene*/, const Shape& /*shape*/) const {
        return {};
    }
    /// Returns the numbers of the shape's operands that the shape's own form shows too.
    [[nodiscard]] virtual QList<FormRow> operandRows(const Scene& /*scene*/, const Shape& /*shape*/) const {
        return {};
    }
    /// Throws a Problem if fields that are each valid do not go together.
    virtual void validate(const Shape& /*shape*/) const {}

    /// Returns a shape's geometry with the default of each optional field.
    [[nodiscard]] virtual Geometry blank() const = 0;

    /// Measures a shape whose fields are valid, and whose operands are in `measured` already. It may reuse what has
    /// not changed since `earlier`. Throws a Problem if the shape as a whole is invalid.
    [[nodiscard]] virtual Measurement measure(const MeasuredScene& measured, const Shape& shape,
                                              const MeasuredScene& earlier) const = 0;
    /// Returns whether measuring takes less time than handing it to a thread would. `mayBeSlow` counts the
    /// triangles of the whole scene besides.
    [[nodiscard]] virtual bool isQuickToMeasure(const Shape& shape) const = 0;

    /// Moves a copy away from its original. A shape on the sphere is turned by `rotation`.
    virtual void moveAside(Shape& shape, const Rotation& rotation, AngleUnit unit) const = 0;

    /// Gives a shape on the sphere the numbers that keep it in place when its scene changes from one frame to
    /// another. Returns false if the kind cannot. Call `convertScene` instead.
    [[nodiscard]] virtual bool convert(Shape& /*shape*/, const Scene& /*before*/, FrameChange /*change*/,
                                       AngleUnit /*unit*/) const {
        return m_traits.isCombination || m_traits.isSeen;
    }
    /// The frame that the shape's numbers are in, if it has one of its own.
    [[nodiscard]] virtual std::optional<SkyFrame> ownFrame(const Shape& /*shape*/) const { return std::nullopt; }

    /// Moves a shape that has parts, by a motion in the frame of its own numbers. Call `moveShapes` instead.
    virtual void move(Shape& /*shape*/, const RigidMotion& /*motion*/, AngleUnit /*unit*/) const {}

    /// Returns the solids that the shape adds to the world, given the frame of its own numbers and the parts of its
    /// operands. A kind that has parts must set `isSeen`, and measures them with `measurementOfParts`.
    [[nodiscard]] virtual std::vector<Part> partsOf(const Shape& /*shape*/, const RigidMotion& /*frame*/,
                                                    std::span<const Part* const> /*ofOperands*/) const {
        return {};
    }
    /// How many copies of its operands' parts it adds. They count towards the scene's limits.
    [[nodiscard]] virtual qsizetype copyCount(const Shape& /*shape*/) const { return 0; }
    /// True for a group, whose operands' numbers are in the frame that `frameOfOperands` gives.
    [[nodiscard]] virtual bool carriesOperands() const { return false; }
    [[nodiscard]] virtual RigidMotion frameOfOperands(const Shape& /*shape*/) const { return {}; }

    /// What a shape is called until someone names it.
    [[nodiscard]] virtual QString defaultName(const Scene& /*scene*/, const Shape& shape) const { return shape.id; }
    /// How many vertices and triangles it adds to the scene's counts, which are limited.
    [[nodiscard]] virtual qsizetype vertexCount(const Shape& /*shape*/) const { return 0; }
    [[nodiscard]] virtual qsizetype triangleCount(const Shape& /*shape*/) const { return 0; }

private:
    KindTraits m_traits;
};

inline bool OperandRule::allows(const Kind& operand) const {
    return (kind == nullptr || kind == &operand) && (!needsParts || operand.traits().hasParts());
}

} // namespace steradian::app
