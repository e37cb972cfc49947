#include "kinds/combination/combination.h"

#include "kinds/combination/cone_pair.h"
#include "kinds/cone/cone.h"
#include "kinds/loops/loop_measurement.h"
#include "scene/edits.h"
#include "scene/fields.h"
#include "text/json_text.h"
#include "text/limits.h"
#include "text/problem.h"

#include <QRegularExpression>

#include <algorithm>

namespace steradian::app {
namespace {

Region combined(Operation operation, std::vector<Region> operands) {
    switch (operation) {
    case Operation::Intersection:
        return intersectionOf(std::move(operands));
    case Operation::Union:
        return unionOf(std::move(operands));
    case Operation::Difference:
        return differenceOf(operands.front(), {operands.begin() + 1, operands.end()});
    case Operation::Complement:
        break;
    }
    return complement(operands.front());
}

bool hasIntersection(const Scene& scene, const ShapeId& first, const ShapeId& second) {
    return std::any_of(scene.shapes.begin(), scene.shapes.end(), [&](const Shape& shape) {
        return isConePair(scene, shape) && shape.operands.contains(first) && shape.operands.contains(second);
    });
}

/// The form's choice among the operations of two or more. The file has it as the `type`.
class OperationField : public KeylessChoiceField {
public:
    [[nodiscard]] Words words() const override {
        Words words{"operation", Text::tr("Operation"), {}, {}, Text::tr("Choose an Operation")};
        for (const Operation operation : {Operation::Intersection, Operation::Union, Operation::Difference}) {
            words.options << CombinedShape{operation}.kind().traits().name;
        }
        return words;
    }

    [[nodiscard]] int chosen(const FieldOwner& owner) const override {
        return static_cast<int>(as<CombinedShape>(owner).operation);
    }
    void choose(FieldOwner& owner, int option) const override {
        as<Shape>(owner).geometry = CombinedShape{static_cast<Operation>(option)};
    }
};

class CombinationKind final : public Kind {
public:
    CombinationKind(Operation operation, const KindTraits& names)
        : Kind(traitsOf(operation, names)), m_operation(operation) {}

    [[nodiscard]] Geometry blank() const override { return CombinedShape{m_operation}; }

    [[nodiscard]] Measurement measure(const MeasuredScene& measured, const Shape& shape,
                                      const MeasuredScene& /*earlier*/) const override {
        std::vector<Region> operands;
        bool allHaveValues = true;
        for (const ShapeId& operand : shape.operands) {
            operands.push_back(measured.of(operand).region);
            allHaveValues = allHaveValues && measured.of(operand).solidAngle;
        }
        const Region region = combined(m_operation, std::move(operands));
        if (isConePair(measured.scene(), shape)) {
            return measureConePair(measured.scene(), shape, region);
        }
        if (const std::optional<SeenPart> part =
                measured.hasSight() ? measured.sight().partOf(region) : std::nullopt) {
            return measurementOf(std::make_shared<MeasuredRegion>(std::nullopt), region, *part);
        }
        try {
            if (!allHaveValues) {
                throw TooManyCrossings();
            }
            RegionMeasure result = steradian::measure(region);
            Boundary edge = std::exchange(result.boundary, {});
            std::vector<Sliver> slivers = std::exchange(result.slivers, {});
            return {.detail = std::make_shared<MeasuredRegion>(result),
                    .region = region,
                    .solidAngle = result.solidAngle,
                    .boundary = std::move(edge),
                    .slivers = std::move(slivers)};
        } catch (const TooManyCrossings&) {
            return {std::make_shared<MeasuredRegion>(std::nullopt),
                    region,
                    std::nullopt,
                    {},
                    {Warning{WarningCode::TooManyCrossings, tooManyCrossingsWarning()}}};
        }
    }

    /// It is slow only if its operands are, or are many.
    [[nodiscard]] bool isQuickToMeasure(const Shape& /*shape*/) const override { return true; }

    void moveAside(Shape& /*shape*/, const Rotation& /*rotation*/, AngleUnit /*unit*/) const override {}

    [[nodiscard]] QList<Number> derivedNumbers(const Scene& scene, const Shape& shape) const override {
        return isConePair(scene, shape) ? QList{alphaNumber(scene, shape)} : QList<Number>();
    }

    [[nodiscard]] QList<FormRow> operandRows(const Scene& scene, const Shape& shape) const override {
        if (!isConePair(scene, shape)) {
            return {};
        }
        return {{halfAngleOf(shape.operands[0]), Text::tr("Half-angle θ₁"), "halfAngle1"},
                {halfAngleOf(shape.operands[1]), Text::tr("Half-angle θ₂"), "halfAngle2"}};
    }

    [[nodiscard]] QString defaultName(const Scene& scene, const Shape& shape) const override {
        constexpr qsizetype longest = 120;

        if (shape.operands.size() > 8) {
            return shape.id;
        }
        static const QRegularExpression compound(" [∩∪−] ");
        QStringList names;
        for (const ShapeId& operand : shape.operands) {
            const QString& name = scene.shape(operand).name;
            names.append(name.contains(compound) ? u'(' + name + u')' : name);
        }
        const QStringList signs{" ∩ ", " ∪ ", " − "};
        const QString name = m_operation == Operation::Complement
                                 ? Text::tr("not %1").arg(names[0])
                                 : names.join(signs[static_cast<qsizetype>(m_operation)]);
        return name.size() > longest ? shape.id : name;
    }

private:
    static KindTraits traitsOf(Operation operation, KindTraits traits) {
        static const auto operationField = std::make_shared<OperationField>();
        if (operation == Operation::Complement) {
            traits.operands = {1, 1, Text::tr("a complement is of one shape")};
        } else {
            traits.operands = {2, limits::shapes, Text::tr("this type is of two or more shapes")};
            traits.fields = {operationField};
        }
        traits.colours = {3, 4, 2, 5, 1, 0};
        traits.isCombination = true;
        traits.coversOperands = operation == Operation::Union;
        return traits;
    }

    Operation m_operation;
};

} // namespace

const Kind& CombinedShape::kind() const {
    using enum Operation;
    static const std::array kinds{
        CombinationKind(Intersection, {"intersection", Text::tr("Intersection"), Text::tr("intersection"), "I"}),
        CombinationKind(Union, {"union", Text::tr("Union"), Text::tr("union"), "U"}),
        CombinationKind(Difference, {"difference", Text::tr("Difference"), Text::tr("difference"), "X"}),
        CombinationKind(Complement, {"complement", Text::tr("Complement"), Text::tr("complement"), "N"})};
    return kinds.at(static_cast<std::size_t>(operation));
}

QStringList MeasuredRegion::jsonMembers() const {
    if (!terms) {
        return {};
    }
    return {termsMember(terms->totalTurn, terms->totalBending,
                        json::member("eulerCharacteristic", json::of(terms->eulerCharacteristic)))};
}

ShapeId addCombination(Scene& scene, Operation operation, const QList<ShapeId>& selected) {
    if (operation == Operation::Complement) {
        if (selected.size() != 1) {
            throw Problem(ProblemCode::BadShape, Text::tr("select one shape to take its complement"));
        }
        return addShape(scene, CombinedShape{operation}, selected);
    }
    if (selected.size() >= 2) {
        return addShape(scene, CombinedShape{operation}, selected);
    }
    if (operation == Operation::Intersection) {
        const QList<ShapeId> cones = conesAmong(scene, selected) + scene.idsOf<ConeShape>();
        for (const ShapeId& first : cones) {
            for (const ShapeId& second : cones) {
                if (first != second && !hasIntersection(scene, first, second)) {
                    return addShape(scene, CombinedShape{}, {first, second});
                }
            }
        }
    }
    QList<ShapeId> basic;
    for (const Shape& shape : std::as_const(scene.shapes)) {
        if (shape.operands.isEmpty()) {
            basic << shape.id;
        }
    }
    if (basic.size() == 2 &&
        (operation != Operation::Intersection || !hasIntersection(scene, basic[0], basic[1]))) {
        return addShape(scene, CombinedShape{operation},
                        selected.contains(basic[1]) ? QList{basic[1], basic[0]} : basic);
    }
    throw Problem(ProblemCode::BadShape,
                  Text::tr("select two or more shapes first: click one, and Ctrl-click the others"));
}

} // namespace steradian::app
