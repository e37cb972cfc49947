#include "document/count_keeper.h"

#include "scene/point_table.h"

#include <QElapsedTimer>

#include <algorithm>

namespace steradian::app {
namespace {

struct TimedCount {
    std::vector<CountedCatalogue> counted;
    bool wasQuick = false;
};

TimedCount timedCountOf(const MeasuredScene& measured, const ShapeId& id) {
    constexpr qint64 mostMilliseconds = 12;
    QElapsedTimer timer;
    timer.start();
    return {countCatalogues(measured, &measured.scene().shape(id)), timer.elapsed() <= mostMilliseconds};
}

bool showSamePoints(const Scene& one, const Scene& other) {
    return one.frame == other.frame &&
           std::equal(one.catalogues.begin(), one.catalogues.end(), other.catalogues.begin(),
                      other.catalogues.end(), [](const Catalogue& a, const Catalogue& b) {
                          return a.table == b.table && a.frame == b.frame && a.visible == b.visible;
                      });
}

/// A guess, for a count that has not been timed yet.
bool isSurelyQuickToCount(const Scene& scene) {
    constexpr qsizetype mostPoints = 5000;
    qsizetype points = 0;
    for (const Catalogue& catalogue : scene.catalogues) {
        points += catalogue.visible ? catalogue.table->pointCount() : 0;
    }
    return points == 0 || (points <= mostPoints && !mayBeSlow(scene));
}

} // namespace

void CountKeeper::follow(const MeasuredScene& measured, const Shape* shape) {
    const ShapeId id = shape != nullptr && !measured.scene().catalogues.isEmpty() ? shape->id : ShapeId();
    if (id.isEmpty() && m_shape.isEmpty()) {
        return;
    }
    const bool isSameQuestion = id == m_shape && showSamePoints(measured.scene(), m_measured.scene());
    if (isSameQuestion && &measured.of(id) == &m_measured.of(id) &&
        (measured.source() == nullptr) == (m_measured.source() == nullptr)) {
        return;
    }
    m_measured = id.isEmpty() ? MeasuredScene() : measured;
    m_shape = id;
    if (!isSameQuestion) {
        m_task.stop();
        m_counted.clear();
        m_isQuick = isSurelyQuickToCount(measured.scene());
    }
    // A count that is under way is left to finish, so that the dots follow a drag however slow it is.
    m_isOvertaken = m_task.isRunning();
    if (id.isEmpty() || m_isOvertaken) {
        return;
    }
    if (m_isQuick) {
        const TimedCount result = timedCountOf(m_measured, m_shape);
        m_counted = result.counted;
        m_isQuick = result.wasQuick;
    } else {
        start();
    }
}

void CountKeeper::start() {
    m_task.start([measured = m_measured, shape = m_shape] { return timedCountOf(measured, shape); },
                 [this](const TimedCount& result) {
                     m_counted = result.counted;
                     m_isQuick = result.wasQuick;
                     if (std::exchange(m_isOvertaken, false)) {
                         start();
                     }
                     emit found();
                 });
}

} // namespace steradian::app
