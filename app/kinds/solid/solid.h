#pragma once

#include "measure/measurement.h"
#include "scene/kind.h"

#include <atomic>
#include <mutex>

namespace steradian::app {

enum class SolidType { Ball, Disc, Rectangle, Box, Cylinder, Mesh };

/// The geometry of a solid. Each type is a kind of its own, and uses only some of these members.
struct SolidShape {
    SolidType type = SolidType::Ball;
    Vec3 centre{};
    Coordinates axis = Vec3{0, 0, 1};
    Angle roll;
    bool isOpaque = true;
    /// An opening hides nothing, whatever `isOpaque` says.
    bool isOpening = false;
    SolidSide side = SolidSide::Front;

    double radius = 0;
    double innerRadius = 0;
    double length = 0;
    double wellRadius = 0;
    double wellDepth = 0;
    Vec3 size{};
    TriangleMesh mesh;
    double scale = 1;

    [[nodiscard]] const Kind& kind() const;
    [[nodiscard]] Solid solid() const;
    [[nodiscard]] Pose pose() const { return Pose::facingNorth(directionOf(axis)).turned(roll); }
    /// Gives it the axis and the roll of a pose.
    void aim(const Pose& pose, AngleUnit unit);

    friend bool operator==(const SolidShape&, const SolidShape&) = default;
};

struct MeasuredSolid final : Detail {
    MeasuredSolid(Sight seenIn, std::size_t place) : sight(std::move(seenIn)), index(place) {}

    [[nodiscard]] bool isWorkingReady() const override { return m_found == Found::All; }
    void advanceWorking() const override;

    [[nodiscard]] const Solid& solid() const { return sight.space().solids()[index]; }
    /// These two take some work, and are absent until `advanceWorking` has found them.
    [[nodiscard]] const std::vector<ProjectedHider>* hiders() const {
        return m_found >= Found::Hiders ? &m_hiders : nullptr;
    }
    [[nodiscard]] std::optional<FarField> farField() const { return isWorkingReady() ? m_farField : std::nullopt; }

    Sight sight;
    std::size_t index;

private:
    enum class Found { Nothing, Hiders, All };

    mutable std::mutex m_finding;
    mutable std::atomic<Found> m_found = Found::Nothing;
    mutable std::vector<ProjectedHider> m_hiders;
    mutable std::optional<FarField> m_farField;
};

/// Says which solid the observer was taken to touch, or just failed to. Each sentence begins with `observer`.
[[nodiscard]] Warnings observerWarnings(const Sight& sight, std::size_t index, LengthUnit unit,
                                        const QString& observer = Text::tr("The observer"));
/// Says the same of a solid's contacts with other solids.
[[nodiscard]] Warnings contactWarnings(const Sight& sight, std::size_t index, LengthUnit unit);

/// Returns the roll that gives a pose, whose position `axis` stands for.
[[nodiscard]] Angle rollOf(const Pose& pose, const Coordinates& axis, AngleUnit unit);

/// Moves a point, and keeps its coordinates short where they should be.
[[nodiscard]] Vec3 movedPoint(const Vec3& point, const RigidMotion& motion);

/// Removes the rounding errors that a turn leaves in a point, as where cos 90° is not quite 0. `size` is the
/// magnitude of the numbers from which the point was worked out.
[[nodiscard]] Vec3 withoutRounding(Vec3 point, double size);

} // namespace steradian::app
