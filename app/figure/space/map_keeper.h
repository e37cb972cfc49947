#pragma once

#include "background/background_task.h"
#include "figure/space/source_map.h"

#include <QTimer>

namespace steradian::app {

/// Gives the screen a map without making it wait: a coarse one first, and a fine one when nothing has changed for a
/// moment.
class MapKeeper {
public:
    /// `redraw` is called when there is a better map than the last that was given.
    explicit MapKeeper(std::function<void()> redraw);

    /// In a slow scene this may be the map from a moment ago, or null.
    [[nodiscard]] std::shared_ptr<const SourceMap> mapOf(const std::optional<MapSubject>& subject);

private:
    void find(SourceMap::Fineness fineness);
    void take(std::shared_ptr<const SourceMap> map);

    std::function<void()> m_redraw;
    std::optional<MapSubject> m_wanted;
    std::shared_ptr<const SourceMap> m_map;
    BackgroundTask m_coarse;
    BackgroundTask m_fine;
    QTimer m_rest;
};

} // namespace steradian::app
