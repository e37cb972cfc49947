#pragma once

#include "background/background_task.h"
#include "figure/camera.h"
#include "figure/feedback.h"
#include "figure/figure.h"
#include "figure/picking.h"
#include "figure/space/cut_marker.h"
#include "figure/space/hidden_lines.h"
#include "figure/space/map_keeper.h"
#include "figure/space/seen_surface.h"
#include "figure/space/size_handle.h"
#include "measure/snapshot.h"

namespace steradian::app {

/// What the space view shows, for tools to aim at.
struct SpaceFrame : SpaceView {
    Drawing drawing;
    /// For each solid: it is a room or a ground, which must not weigh on what stands there.
    std::vector<bool> backdrops;
    /// Of the observer's little sphere. Its radius is 0 if it is not in sight.
    QPointF observerPixel;
    double observerRadius = 0;
    /// What the keyboard can take, in the order in which Tab does.
    std::vector<Hit> keyStops;
};

/// Draws the solids, the observer and the rays between them. It keeps what the next frame may need again.
class SpaceDrafter {
public:
    SpaceDrafter() = default;
    /// For the screen. The seen part of a large mesh and the map of a source are then found in the background, and
    /// `redraw` is called when the next frame will have them.
    SpaceDrafter(SizeHandleSource sizeHandlesOf, std::function<void()> redraw)
        : m_sizeHandlesOf(std::move(sizeHandlesOf)), m_redraw(std::move(redraw)),
          m_finding(std::make_unique<BackgroundTask>()), m_maps(std::make_unique<MapKeeper>(m_redraw)) {}

    /// Without `feedback` it is for export, and has no handles.
    [[nodiscard]] SpaceFrame frameOf(const Snapshot& snapshot, const SpaceCamera& camera,
                                     const std::optional<Feedback>& feedback);

private:
    struct SeenMarks {
        std::shared_ptr<const SurfaceMesh> surface;
        std::shared_ptr<const SurfaceMesh> cone;
        std::vector<Footprint> footprints;
    };

    /// Whose marks they are: a sight, and some solids in ascending order.
    using SeenSubject = std::pair<Sight, std::vector<std::size_t>>;

    [[nodiscard]] static SeenMarks seenMarksOf(const MeasuredScene& measured, std::size_t solid,
                                               const SurfaceMesh& mesh, int steps, bool hasRays);
    /// Returns the selected solids that are shown, but for those of the source.
    [[nodiscard]] static std::vector<std::size_t> litSolidsOf(const Snapshot& snapshot);
    /// Without a camera they are as fine as their number allows.
    void updateMeshes(const Space& space, const SpaceCamera* camera);
    void forgetSeenParts();
    void updateSeenParts(const MeasuredScene& measured, bool isPreviewing);
    /// Returns null if they are not drawn, or have not come yet.
    [[nodiscard]] const SeenMarks* seenMarksAt(std::size_t solid) const;
    [[nodiscard]] SpaceView viewOf(const Snapshot& snapshot, const SpaceCamera& camera);
    void updateEdges(const MeasuredScene& measured, const SpaceFrame& frame);
    [[nodiscard]] Stage stageOf(const Snapshot& snapshot, const SpaceFrame& frame) const;
    void addSolid(Stage& stage, const MeasuredScene& measured, const SpaceFrame& frame, std::size_t solid,
                  double liftStep) const;

    /// It is empty for an export, which has no handles.
    SizeHandleSource m_sizeHandlesOf;

    Space m_space;
    std::vector<std::shared_ptr<const SurfaceMesh>> m_meshes;
    std::vector<int> m_steps;

    /// The solids that are bright where the observer sees them, in ascending order.
    std::vector<std::size_t> m_lit;
    std::optional<SeenSubject> m_seenOf;
    /// There is one for each solid of `m_seenOf`.
    std::vector<SeenMarks> m_seen;
    /// The same with their steps, of the marks that were last asked for. They may not have come yet.
    std::optional<std::pair<SeenSubject, std::vector<int>>> m_seenWanted;
    std::function<void()> m_redraw;
    std::unique_ptr<BackgroundTask> m_finding;
    /// It is null for an export, which waits for the fine map.
    std::unique_ptr<MapKeeper> m_maps;
    /// A source's does not change as the probe moves.
    std::optional<std::pair<MeasuredScene, CutAway>> m_cutAway;

    /// With the camera and the map, which solids are visible and which are cut away. None of it changes as the
    /// observer moves.
    std::optional<std::tuple<SpaceCamera, std::shared_ptr<const SourceMap>, std::vector<bool>, std::vector<bool>>>
        m_edgesOf;
    std::vector<Line> m_mapCurves;
    CutMarker m_cuts;
    std::vector<SolidsInView::Parts> m_edges;
};

/// All that a pixel could take, best first.
[[nodiscard]] std::vector<Hit> hitsInSpace(QPointF pixel, const SpaceFrame& frame, const MeasuredScene& measured);

} // namespace steradian::app
