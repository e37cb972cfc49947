#pragma once

#include "scene/field.h"
#include "scene/quantity.h"
#include "text/text.h"

#include <steradian/pose.h>
#include <steradian/solid.h>

namespace steradian::app {

class MeasuredScene;
struct Drag;
struct Grip;
struct Measurement;

/// The part of the sphere in sight, where new shapes are put.
struct VisibleArea {
    Direction centre;
    /// About how far the view reaches from its centre.
    Angle reach = quarterTurn;
    AngleUnit unit = AngleUnit::Degrees;
};

/// An entry of the Add menu. One with neither `add` nor `presets` is drawn by clicks, and one with no name is read
/// from a file.
struct AddCommand {
    /// Gives the new shape's id, or throws a Problem.
    using Adder = std::function<ShapeId(Scene&, const QList<ShapeId>& selected, const VisibleArea&)>;

    /// Of its action, and of its icon.
    const char* name;
    QString text;
    std::optional<Qt::Key> key;
    QString tip;
    Adder add;
    std::vector<AddCommand> presets;
    /// It has no button of its own on the toolbar.
    bool isUnderMore = false;
};

/// What a shape may be made from.
struct OperandRule {
    qsizetype least = 0;
    qsizetype most = 0;
    /// The rule in words.
    QString text;
    /// Null allows any.
    const Kind* kind = nullptr;
};

struct KindTraits {
    /// Its word in files and in tables of values.
    QString type;
    QString name;
    /// New shapes take their ids from these.
    QString idLetters;
    /// In the order in which they are saved.
    Fields fields;
    OperandRule operands;
    /// Indices in `shapePalette`, the best first.
    std::array<std::size_t, 6> colours{2, 4, 5, 0, 1, 3};
    /// It is a set operation: hatched, and the likely subject of its scene.
    bool isCombination = false;
    bool coversOperands = false;
    /// When it is selected, the construction is that of the first shape that is made from it.
    bool defersToUsers = false;
    /// It is what the observer sees, so that every solid has a say in its value.
    bool isSeen = false;
    /// A drag of its inside moves it, unless it has operands.
    bool hasPlace = true;
    /// The first version of the scene file that has it.
    int fileVersion = 1;
};

/// What a drag of a grip is called.
struct GripWords {
    /// For the undo history.
    QString description;
    /// For the status bar.
    QString hint;
};

/// A row of a shape's form.
struct FormRow {
    Quantity quantity;
    QString label;
    /// Of its widget.
    QString name;
    Number::Role role = Number::Role::Size;
    QString group;
};

/// A handle on a solid in the space view, which sets one of its lengths.
struct SizeHandle {
    QString key;
    /// From the solid's middle, in its frame.
    Vec3 place;
    /// How far it moves, in that frame, for each unit of the length.
    Vec3 pace;
};

/// All that the form, the file and expressions know of a kind of shape, or of the observer.
class Schema {
public:
    explicit Schema(KindTraits traits) : m_traits(std::move(traits)) {}
    virtual ~Schema() = default;
    Q_DISABLE_COPY_MOVE(Schema)

    [[nodiscard]] const KindTraits& traits() const { return m_traits; }

    /// Numbers that are worked out from the fields, and that set them.
    [[nodiscard]] virtual QList<Number> derivedNumbers(const Scene& /*scene*/, const Shape& /*shape*/) const {
        return {};
    }
    /// Those of its operands' numbers that belong in its own form too.
    [[nodiscard]] virtual QList<FormRow> operandRows(const Scene& /*scene*/, const Shape& /*shape*/) const {
        return {};
    }
    /// Throws a Problem if fields that are each valid do not go together.
    virtual void validate(const Shape& /*shape*/) const {}

private:
    KindTraits m_traits;
};

/// A kind of shape. All that differs between kinds is asked of this, or of the Detail that `measure` gives.
class Kind : public Schema {
public:
    using Schema::Schema;

    /// With the default of each optional field.
    [[nodiscard]] virtual Geometry blank() const = 0;
    [[nodiscard]] virtual AddCommand addCommand() const = 0;

    /// Its operands are in `measured`, and its fields are valid. It may take from `earlier` what has not changed.
    /// Throws a Problem for a fault of the shape as a whole.
    [[nodiscard]] virtual Measurement measure(const MeasuredScene& measured, const Shape& shape,
                                              const MeasuredScene& earlier) const = 0;
    /// Whether that takes less than handing it to a thread would.
    [[nodiscard]] virtual bool isQuickToMeasure(const Shape& shape) const = 0;

    /// Carries a grip from one point to another. The scene is as it was when the drag began.
    virtual void drag(const Drag& drag, Scene& scene, Selection& selection) const = 0;
    [[nodiscard]] virtual GripWords wordsFor(const Grip& grip, const QString& name) const = 0;
    /// Moves a copy off its original: by `rotation`, if it has a place of its own.
    virtual void moveAside(Shape& shape, const Rotation& rotation, AngleUnit unit) const = 0;

    /// What it is in space, if it is a solid.
    [[nodiscard]] virtual std::optional<Solid> solidOf(const Shape& /*shape*/) const { return std::nullopt; }
    [[nodiscard]] virtual QList<SizeHandle> sizeHandles(const Shape& /*shape*/) const { return {}; }
    /// What a shape is called until someone names it.
    [[nodiscard]] virtual QString defaultName(const Scene& /*scene*/, const Shape& shape) const { return shape.id; }
    /// Towards the scene's limits.
    [[nodiscard]] virtual qsizetype vertexCount(const Shape& /*shape*/) const { return 0; }
    [[nodiscard]] virtual qsizetype triangleCount(const Shape& /*shape*/) const { return 0; }

protected:
    [[nodiscard]] static GripWords wordsForMoving(const QString& name) {
        return {Text::tr("Move %1").arg(name), Text::tr("Drag to move %1").arg(name)};
    }
};

} // namespace steradian::app
