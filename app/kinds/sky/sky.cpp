#include "kinds/sky/sky.h"

#include <algorithm>

namespace steradian::app {
namespace {

class SkyKind final : public Kind {
public:
    SkyKind()
        : Kind({.type = "sky",
                .name = Text::tr("Sky"),
                .idLetters = "O",
                .colours = {5, 5, 5, 5, 5, 5},
                .isSeen = true,
                .hasPlace = false,
                .fileVersion = 2}) {}

    [[nodiscard]] Geometry blank() const override { return SkyShape{}; }

    [[nodiscard]] Measurement measure(const MeasuredScene& measured, const Shape& shape,
                                      const MeasuredScene& /*earlier*/) const override {
        const Region region = measured.sight().skyRegion(shape.id.toStdString());
        Measurement measurement = measurementOf(std::make_shared<MeasuredSky>(), region,
                                                measured.sight().partOf(region).value_or(SeenPart()));
        measurement.isExclusive = true;
        if (measured.source() == nullptr &&
            facesSkyBelow(measured.space(), {measured.sight().eye(), measured.sight().observer().normal})) {
            measurement.warnings << Warning{
                WarningCode::SkyBelow, Text::tr("The normal faces sky below the observer too, and the view factor "
                                                "counts it. If there is ground, add it as a large rectangle.")};
        }
        return measurement;
    }

    [[nodiscard]] bool isQuickToMeasure(const Shape& /*shape*/) const override { return true; }

    // It has no place of its own.
    void moveAside(Shape& /*shape*/, const Rotation& /*rotation*/, AngleUnit /*unit*/) const override {}
};

} // namespace

bool facesSkyBelow(const Space& space, const Observer& observer) {
    const Vec3 normal = observer.normal.vector();
    const std::optional<Direction> level = Direction::of({normal.x, normal.y, 0});
    const auto isOpaque = [&](const RayHit& hit) { return space.solids()[hit.solid].isOpaque; };
    const std::array drops{0.1, 0.5, 2.0};
    return std::any_of(drops.begin(), drops.end(), [&](double drop) {
        const Direction look = Direction::along(level.value_or(Direction()).vector() - Vec3{0, 0, drop});
        return dot(look.vector(), normal) > 0 && !space.firstHit(observer.position, look, isOpaque);
    });
}

const Kind& SkyShape::kind() {
    static const SkyKind kind;
    return kind;
}

} // namespace steradian::app
