#pragma once

#include "measure/measurement.h"
#include "scene/kind.h"

namespace steradian::app {

/// A frame that carries its operands. It is placed as a solid is.
struct GroupShape {
    Vec3 centre{};
    Coordinates axis = Vec3{0, 0, 1};
    Angle roll;

    [[nodiscard]] static const Kind& kind();
    [[nodiscard]] Pose pose() const { return Pose::facingNorth(directionOf(axis)).turned(roll); }

    friend bool operator==(const GroupShape&, const GroupShape&) = default;
};

/// Copy k is the operand turned by k × `turn` about the line through `centre` along `axis`, and then moved by
/// k × `step`. Copy 0 is the operand itself.
struct ArrayShape {
    qsizetype count = 1;
    Angle turn;
    Vec3 step{};
    Coordinates axis = Vec3{0, 0, 1};
    Vec3 centre{};

    [[nodiscard]] static const Kind& kind();

    friend bool operator==(const ArrayShape&, const ArrayShape&) = default;
};

struct MeasuredAssembly final : Detail {
    /// What is seen of the copies that an array has made of one solid.
    struct Copies {
        ShapeId original;
        Region region;
        Boundary boundary;
    };

    /// A group makes none.
    std::vector<Copies> copies;
};

/// What the kinds of a group and of an array share.
class AssemblyKind : public Kind {
public:
    explicit AssemblyKind(KindTraits traits);

    [[nodiscard]] Measurement measure(const MeasuredScene& measured, const Shape& shape,
                                      const MeasuredScene& earlier) const override;
    /// A copy of an assembly is moved with all that it consists of, by `moveShapes`.
    void moveAside(Shape& /*shape*/, const Rotation& /*rotation*/, AngleUnit /*unit*/) const override {}
};

} // namespace steradian::app
