#pragma once

#include "figure/figure_builder.h"
#include "figure/picking.h"
#include "figure/space/hidden_lines.h"
#include "figure/space/seen_surface.h"

namespace steradian::app {

/// What the space view shows, for tools to aim at.
struct SpaceFrame {
    SpaceCamera camera;
    Drawing drawing;
    /// For each solid: the observer is inside it.
    std::vector<bool> cutAway;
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
    /// Without `feedback` it is for export, and has no handles.
    [[nodiscard]] SpaceFrame frameOf(const Snapshot& snapshot, const SpaceCamera& camera,
                                     const std::optional<Feedback>& feedback);

private:
    /// Without a camera they are as fine as their number allows.
    void updateMeshes(const Space& space, const SpaceCamera* camera);
    void updateSeenPart(const MeasuredScene& measured, const std::optional<std::size_t>& solid);
    void updateEdges(const MeasuredScene& measured, const SpaceFrame& frame);
    [[nodiscard]] Stage stageOf(const MeasuredScene& measured, const SpaceFrame& frame) const;

    Space m_space;
    std::vector<std::shared_ptr<const SurfaceMesh>> m_meshes;
    std::vector<int> m_steps;

    /// Of the selected solid.
    std::optional<std::pair<Sight, std::size_t>> m_seenOf;
    int m_seenSteps = 0;
    std::shared_ptr<const SurfaceMesh> m_seenPart;
    std::shared_ptr<const SurfaceMesh> m_cone;
    std::vector<Footprint> m_footprints;

    /// With the camera, which solids are visible and which are cut away. None of it changes as the observer moves.
    std::optional<std::tuple<SpaceCamera, std::vector<bool>, std::vector<bool>>> m_edgesOf;
    std::vector<SolidsInView::Parts> m_edges;
};

/// All that a pixel could take, best first.
[[nodiscard]] std::vector<Hit> hitsInSpace(QPointF pixel, const SpaceFrame& frame, const MeasuredScene& measured);

} // namespace steradian::app
