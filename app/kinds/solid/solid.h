#pragma once

#include "measure/measurement.h"
#include "scene/kind.h"

#include <atomic>
#include <mutex>

namespace steradian::app {

enum class SolidType { Ball, Disc, Rectangle, Box, Cylinder, Mesh };

/// Each type is a kind, and has fields for only some of these.
struct SolidShape {
    SolidType type = SolidType::Ball;
    Vec3 centre{};
    Coordinates axis = Vec3{0, 0, 1};
    Angle roll;
    bool isOpaque = true;

    double radius = 0;
    double innerRadius = 0;
    double length = 0;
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

    void draw(ShapeMarks& marks) const override;
    [[nodiscard]] OverlayChoice overlayChoice() const override { return {}; }
    void drawOverlays(const MarkContext& /*context*/, const Shape& /*owner*/) const override {}
    void writeWorking(const WorkingWriter& writer) const override;
    [[nodiscard]] bool isWorkingReady() const override { return m_found == Found::All; }
    void advanceWorking() const override;
    [[nodiscard]] QString summary(const Snapshot& snapshot) const override;

    [[nodiscard]] const Solid& solid() const { return sight.space().solids()[index]; }
    /// Both take some work, and are absent until `advanceWorking` has found them.
    [[nodiscard]] const std::vector<Hider>* hiders() const {
        return m_found >= Found::Hiders ? &m_hiders : nullptr;
    }
    [[nodiscard]] std::optional<FarField> farField() const { return isWorkingReady() ? m_farField : std::nullopt; }

    Sight sight;
    std::size_t index;

private:
    enum class Found { Nothing, Hiders, All };

    mutable std::mutex m_finding;
    mutable std::atomic<Found> m_found = Found::Nothing;
    mutable std::vector<Hider> m_hiders;
    mutable std::optional<FarField> m_farField;
};

/// A round direction in which the observer sees furthest, and how far that is.
[[nodiscard]] std::pair<Direction, double> clearestLook(const Scene& scene, const VisibleArea& area);
/// Puts it in plain sight of the observer, facing them. Its sizes are taken to be those for a distance of 1.
ShapeId addSolidInSight(Scene& scene, SolidShape solid, const VisibleArea& area);

} // namespace steradian::app
