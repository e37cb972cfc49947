#pragma once

#include "background/background_task.h"
#include "figure/drawing.h"
#include "measure/snapshot.h"
#include "measure/solid_cuts.h"

namespace steradian::app {

/// Shows where the selected solids cut into others, with a line of words that names them. It is for the screen
/// only, and keeps what it found until the solids or the selection change.
class CutMarker {
public:
    /// In a large scene the cuts are found in the background, and `redraw` is called when they have come.
    void addTo(Drawing& drawing, const SpaceCamera& camera, const Snapshot& snapshot,
               const std::function<void()>& redraw);

private:
    void update(const Snapshot& snapshot, const std::function<void()>& redraw);

    /// All that the report depends on.
    std::optional<std::tuple<QList<Shape>, std::optional<SceneSource>, Rounding, QList<ShapeId>>> m_subject;
    CutReport m_report;
    std::unique_ptr<BackgroundTask> m_finding;
};

} // namespace steradian::app
