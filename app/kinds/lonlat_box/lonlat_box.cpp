#include "kinds/lonlat_box/lonlat_box.h"

#include "scene/edits.h"
#include "scene/fields.h"
#include "scene/reframing.h"

#include <algorithm>

namespace steradian::app {
namespace {

Fields boxFields() {
    const auto member = [](Angle LonLatBox::* edge) {
        return Member<Angle>(std::type_identity<BoxShape>(),
                             [edge](auto& shape) -> auto& { return shape.box.*edge; });
    };
    const auto meridian = [](const char* key, const QString& label) {
        return AngleSpec{
            .key = key, .label = label, .dimension = Dimension::Longitude, .coordinate = Component::Longitude};
    };
    const auto parallel = [](const char* key, const QString& label, const QString& noun) {
        return AngleSpec{.key = key,
                         .label = label,
                         .limits = std::pair(-quarterTurn, quarterTurn),
                         .noun = noun,
                         .coordinate = Component::Latitude};
    };
    return {ownFrameField(&BoxShape::frame),
            anglePairField("lon", {meridian("west", Text::tr("West")), meridian("east", Text::tr("East"))},
                           {member(&LonLatBox::west), member(&LonLatBox::east)}),
            anglePairField("lat",
                           {parallel("south", Text::tr("South"), Text::tr("south")),
                            parallel("north", Text::tr("North"), Text::tr("north"))},
                           {member(&LonLatBox::south), member(&LonLatBox::north)})};
}

class BoxKind final : public Kind {
public:
    BoxKind()
        : Kind({.type = "lonlat-box",
                .name = Text::tr("Lon–Lat Box"),
                .idLetters = "WYZ",
                .fields = boxFields(),
                .fileVersion = 2}) {}

    [[nodiscard]] Geometry blank() const override { return BoxShape{}; }

    void validate(const Shape& shape) const override {
        if (const LonLatBox& box = shape.geometry.get<BoxShape>().box; box.south > box.north) {
            throw Problem(ProblemCode::OutOfRange, placeOf(shape.id, "lat"),
                          Text::tr("the south edge, %1, must not lie north of the north edge, %2")
                              .arg(exactAngleText(box.south), exactAngleText(box.north)));
        }
    }

    [[nodiscard]] Measurement measure(const MeasuredScene& measured, const Shape& shape,
                                      const MeasuredScene& /*earlier*/) const override {
        const LonLatBox& box = shape.geometry.get<BoxShape>().box;
        const FrameChange change = changeToScene(measured.scene(), shape);
        Measurement measurement = withPromisedValue(std::make_shared<MeasuredBox>(box, change),
                                                    regionOf(box, shape.id.toStdString(), change));
        for (Loop& loop : measurement.boundary) {
            loop = change(loop);
        }
        return measurement;
    }

    [[nodiscard]] bool convert(Shape& shape, const Scene& /*before*/, FrameChange change,
                               AngleUnit /*unit*/) const override {
        std::optional<SkyFrame>& own = shape.geometry.get<BoxShape>().frame;
        own = keptFrame(own, change);
        return true;
    }

    [[nodiscard]] std::optional<SkyFrame> ownFrame(const Shape& shape) const override {
        return shape.geometry.get<BoxShape>().frame;
    }

    [[nodiscard]] bool isQuickToMeasure(const Shape& /*shape*/) const override { return true; }

    void moveAside(Shape& shape, const Rotation& rotation, AngleUnit unit) const override {
        LonLatBox& box = shape.geometry.get<BoxShape>().box;
        const Direction middle({box.west + widthOf(box) / 2, (box.south + box.north) / 2});
        if (const Angle step = angleBetween(middle, rotation(middle)); step > Angle()) {
            shiftBox(box, roundedAt(step, step, unit), -roundedAt(step / 2, step, unit), unit);
        }
    }
};

} // namespace

const Kind& BoxShape::kind() {
    static const BoxKind kind;
    return kind;
}

void shiftBox(LonLatBox& box, Angle east, Angle north, AngleUnit unit) {
    const Angle rise = std::clamp(north, -quarterTurn - box.south, quarterTurn - box.north);
    const auto raised = [&](Angle latitude) {
        return std::clamp(cleanSum(latitude, rise, unit), -quarterTurn, quarterTurn);
    };
    const bool isAllRound = widthOf(box) == fullTurn;
    box = {cleanSum(box.west, east, unit), cleanSum(box.east, east, unit), raised(box.south), raised(box.north)};
    box.east = isAllRound ? box.west + fullTurn : box.east;
}

} // namespace steradian::app
