#include "figure/space/map_keeper.h"

#include "figure/space/drawn_form.h"
#include "measure/point_values.h"

namespace steradian::app {
namespace {

/// Whether some hundred points take less than a frame.
bool isQuickToMap(const MapSubject& subject) {
    constexpr std::size_t mostSolids = 4;
    constexpr std::size_t mostTriangles = 50;
    const MeasuredScene& measured = subject.measured;
    const std::vector<Solid>& solids = measured.space().solids();
    const auto isSimple = [](const Solid& solid) { return drawnFormOf(solid).meshTriangles <= mostTriangles; };
    return solids.size() <= mostSolids && std::all_of(solids.begin(), solids.end(), isSimple) &&
           disjointPartsOf(measured, measured.scene().shape(subject.shape));
}

/// Whether a map of the one can stand in for that of the other for a moment: it says the same, and lies on the
/// same solids.
bool standsInFor(const MapSubject& old, const MapSubject& wanted) {
    const std::vector<std::size_t> solids = solidsOfSource(wanted.measured);
    const auto isUnchanged = [&](std::size_t solid) {
        return old.measured.space().solids()[solid] == wanted.measured.space().solids()[solid];
    };
    return std::tie(old.shape, old.measure, old.unit) == std::tie(wanted.shape, wanted.measure, wanted.unit) &&
           old.measured.scene().observer.source == wanted.measured.scene().observer.source &&
           solidsOfSource(old.measured) == solids && std::all_of(solids.begin(), solids.end(), isUnchanged);
}

} // namespace

MapKeeper::MapKeeper(std::function<void()> redraw) : m_redraw(std::move(redraw)) {
    constexpr int restMilliseconds = 120;
    m_rest.setSingleShot(true);
    m_rest.setInterval(restMilliseconds);
    m_rest.callOnTimeout([this] { find(SourceMap::Fineness::Fine); });
}

std::shared_ptr<const SourceMap> MapKeeper::mapOf(const std::optional<MapSubject>& subject) {
    if (m_wanted != subject) {
        m_wanted = subject;
        m_rest.stop();
        m_fine.stop();
        if (!subject || isQuickToMap(*subject)) {
            m_coarse.stop();
            take(subject ? std::make_shared<const SourceMap>(*subject, SourceMap::Fineness::Coarse) : nullptr);
        } else if (!m_coarse.isRunning()) { // If each step of a drag began afresh, none would end.
            find(SourceMap::Fineness::Coarse);
        }
        m_map = m_map && subject && standsInFor(m_map->subject, *subject) ? m_map : nullptr;
    }
    return m_map;
}

void MapKeeper::find(SourceMap::Fineness fineness) {
    if (m_wanted) {
        (fineness == SourceMap::Fineness::Fine ? m_fine : m_coarse)
            .start([subject = *m_wanted, fineness] { return std::make_shared<const SourceMap>(subject, fineness); },
                   [this](const std::shared_ptr<const SourceMap>& map) {
                       take(map);
                       m_redraw();
                   });
    }
}

void MapKeeper::take(std::shared_ptr<const SourceMap> map) {
    if (!map || !m_wanted) {
        m_map.reset();
        return;
    }
    const bool isUsable = standsInFor(map->subject, *m_wanted);
    if (map->subject != *m_wanted) {
        find(SourceMap::Fineness::Coarse);
    } else if (map->fineness == SourceMap::Fineness::Coarse) {
        m_rest.start();
    }
    if (isUsable) {
        m_map = std::move(map);
    }
}

} // namespace steradian::app
