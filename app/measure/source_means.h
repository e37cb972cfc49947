#pragma once

#include "measure/measurement.h"

#include <atomic>
#include <mutex>

namespace steradian::app {

struct ShapeMean {
    /// A solid angle or a projected one, in steradians.
    std::optional<Estimate> value;
    bool isWithinTolerance = true;
};

/// A scene's source, with the means of its shapes as far as they have been asked for. Any threads may use it at
/// once.
class SourceMeans {
public:
    SourceMeans(const MeasuredScene& measured, Source source);

    /// Returns `earlier` if that holds for the scene too. The scene needs only its parts and its space so far.
    /// Throws a Problem if the shapes make no source.
    [[nodiscard]] static std::shared_ptr<const SourceMeans>
    of(const MeasuredScene& measured, const SceneSource& given, const std::shared_ptr<const SourceMeans>& earlier);

    [[nodiscard]] const Source& source() const { return m_source; }

    /// Whether the full means of the measure have been found.
    [[nodiscard]] bool isFull(Measure measure) const { return m_full.at(isProjected(measure) ? 1 : 0).isFound; }

    /// Returns a mean for each shape of a scene that has this source, after finding them if need be. They are
    /// coarse only if the scene is, and the full ones have not been found.
    const QList<ShapeMean>& find(const MeasuredScene& measured, Measure measure) const;

private:
    struct Slot {
        std::timed_mutex finding;
        std::atomic<bool> isFound = false;
        QList<ShapeMean> means;
    };

    [[nodiscard]] bool hasSourceOf(const MeasuredScene& measured) const;
    [[nodiscard]] bool hasShapesOf(const Scene& scene) const;

    Scene m_scene;
    Space m_space;
    std::vector<SolidSide> m_sides;
    Source m_source;
    /// For the solid angle, and for the projected one.
    mutable std::array<Slot, 2> m_coarse;
    mutable std::array<Slot, 2> m_full;
};

/// Finds the means of some shapes, in the measure, without finding any others. Nothing is kept. The
/// scene must have a source.
[[nodiscard]] std::vector<std::optional<Estimate>>
meansOfShapes(const MeasuredScene& measured, const QList<ShapeId>& ids, Measure measure, bool wantsCoarse);

/// Whether the scene gives only coarse means of the measure so far.
[[nodiscard]] inline bool isCoarse(const MeasuredScene& measured, Measure measure) {
    return measured.means() != nullptr && measured.coarseMeasure() && !measured.means()->isFull(measure);
}

} // namespace steradian::app
