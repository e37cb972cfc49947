#include "kinds/solid/hiding_fields.h"

#include "scene/fields.h"
#include "scene/validation.h"
#include "text/json_text.h"
#include "text/problem.h"

namespace steradian::app {
namespace {

bool canBeOpening(SolidType type) {
    return type == SolidType::Disc || type == SolidType::Rectangle;
}

class HidingField : public ChoiceField {
public:
    explicit HidingField(SolidType type) : m_type(type) {}

    [[nodiscard]] QStringList keys() const override { return {"opaque"}; }

    void read(const JsonNode& object, const FieldReader& /*reader*/, FieldOwner& owner) const override {
        as<SolidShape>(owner).isOpaque = !object["opaque"].exists() || object["opaque"].boolean();
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& /*writer*/) const override {
        return as<SolidShape>(owner).isOpaque ? QStringList()
                                              : QStringList{json::member("opaque", json::of(false))};
    }

    [[nodiscard]] Words words() const override {
        Words words{"opaque",
                    Text::tr("Hides"),
                    {Text::tr("What is behind it"), Text::tr("Nothing, like glass")},
                    Text::tr("A solid that hides nothing is still measured."),
                    Text::tr("Choose What It Hides")};
        if (canBeOpening(m_type)) {
            words.options << Text::tr("Nothing: an opening");
            words.tip =
                Text::tr("A solid that hides nothing is still measured. An opening also makes a hole in the "
                         "earlier surfaces that it lies on, as a window does in a wall.");
        }
        return words;
    }
    [[nodiscard]] int chosen(const FieldOwner& owner) const override {
        const auto& solid = as<SolidShape>(owner);
        if (solid.isOpening) {
            return opening;
        }
        return solid.isOpaque ? opaque : glass;
    }
    void choose(FieldOwner& owner, int option) const override {
        auto& solid = as<SolidShape>(owner);
        solid.isOpaque = option != glass;
        solid.isOpening = option == opening;
    }

private:
    static constexpr int opaque = 0;
    static constexpr int glass = 1;
    static constexpr int opening = 2;

    SolidType m_type;
};

class OpeningField : public Field {
public:
    [[nodiscard]] QStringList keys() const override { return {"opening"}; }

    void read(const JsonNode& object, const FieldReader& /*reader*/, FieldOwner& owner) const override {
        as<SolidShape>(owner).isOpening = object["opening"].exists() && object["opening"].boolean();
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& /*writer*/) const override {
        return as<SolidShape>(owner).isOpening ? QStringList{json::member("opening", json::of(true))}
                                               : QStringList();
    }

    void validate(const FieldOwner& owner) const override {
        if (const auto& solid = as<SolidShape>(owner); solid.isOpening && !canBeOpening(solid.type)) {
            throw Problem(ProblemCode::Conflict, placeOf(std::get<ShapeId>(owner.ownerId()), "opening"),
                          Text::tr("only a disc or a rectangle can be an opening"));
        }
    }

    [[nodiscard]] QList<Number> numbers(const FieldOwner& /*owner*/) const override { return {}; }
    void forEachAngle(const FieldOwner& /*owner*/, const std::function<void(Angle)>& /*visit*/) const override {}

    [[nodiscard]] int firstFileVersion() const override { return 3; }
    [[nodiscard]] int fileVersionFor(const FieldOwner& owner) const override {
        return as<SolidShape>(owner).isOpening ? 3 : 1;
    }
};

} // namespace

std::shared_ptr<const Field> hidingField(SolidType type) {
    return std::make_shared<HidingField>(type);
}

std::shared_ptr<const Field> openingField() {
    return std::make_shared<OpeningField>();
}

} // namespace steradian::app
