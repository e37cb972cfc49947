#include "measure/total.h"

#include "measure/point_values.h"

#include <steradian/means.h>

namespace steradian::app {
namespace {

/// Returns some of the shapes that have all of their parts between them and share none, or else an empty list.
QList<ShapeId> disjointShapesAmong(const SceneParts& parts, QList<ShapeId> shapes) {
    std::stable_sort(shapes.begin(), shapes.end(), [&](const ShapeId& one, const ShapeId& other) {
        return parts.indicesOf(one).size() > parts.indicesOf(other).size();
    });
    std::vector<bool> isTaken(parts.solids().size());
    QList<ShapeId> disjoint;
    for (const ShapeId& id : std::as_const(shapes)) {
        const std::span<const std::size_t> own = parts.indicesOf(id);
        const auto taken = std::count_if(own.begin(), own.end(), [&](std::size_t solid) { return isTaken[solid]; });
        if (taken == 0) {
            disjoint << id;
            std::for_each(own.begin(), own.end(), [&](std::size_t solid) { isTaken[solid] = true; });
        } else if (taken < std::ssize(own)) {
            return {};
        }
    }
    return disjoint;
}

void addTo(Estimate& sum, const Estimate& term) {
    sum = {sum.value + term.value, sum.error + term.error};
}

} // namespace

Total::Total(const MeasuredScene& measured, const QList<ShapeId>& shapes)
    : m_measured(measured), m_solids(measured.solidsOf(shapes)),
      m_isOpaque(std::all_of(m_solids.begin(), m_solids.end(),
                             [&](std::size_t solid) { return measured.sight().space().solids()[solid].isOpaque; })),
      m_terms(disjointShapesAmong(measured.parts(), shapes)) {
    if (!m_isOpaque && m_terms.size() > 1) {
        m_terms.clear();
    }
}

std::optional<Total> Total::of(const MeasuredScene& measured, const QList<ShapeId>& shapes) {
    const auto lacksParts = [&](const ShapeId& id) { return measured.parts().indicesOf(id).empty(); };
    if (shapes.size() < 2 || std::any_of(shapes.begin(), shapes.end(), lacksParts)) {
        return std::nullopt;
    }
    return Total(measured, shapes);
}

std::optional<Estimate> Total::value(Measure measure) const {
    if (!m_terms.isEmpty()) {
        return sumOfTerms(measure);
    }
    const Source* source = m_measured.source();
    if (source == nullptr) {
        const SeenValues seen = seenIn(m_measured.sight());
        return inMeasure(isProjected(measure) ? seen.projectedSolidAngle : seen.solidAngle, measure);
    }
    const auto makeFinder = [&]() -> PointValues {
        return [&](const Observer& observer, std::span<SeenValues> values) {
            values.front() = seenIn(Sight(source->space(), observer));
        };
    };
    const MeanValues means =
        meansOver(*source, 1, makeFinder, seenMeasureOf(measure), {.tolerance = m_measured.scene().tolerance})
            .values.front();
    const std::optional<Estimate>& mean = isProjected(measure) ? means.projectedSolidAngle : means.solidAngle;
    return mean ? std::optional(inMeasure(*mean, measure)) : std::nullopt;
}

std::optional<Estimate> Total::sumOfTerms(Measure measure) const {
    Estimate sum;
    for (const ShapeId& id : m_terms) {
        const std::optional<Estimate> term = m_measured.valueOf(id, measure);
        if (!term) {
            return std::nullopt;
        }
        addTo(sum, *term);
    }
    return sum;
}

SeenValues Total::seenIn(const Sight& sight) const {
    if (!m_isOpaque) {
        return sight.partOf(regionOfSolids(sight, m_solids)).value_or(SeenPart()).values;
    }
    SeenValues sum;
    for (const std::size_t solid : m_solids) {
        addTo(sum.solidAngle, sight.seen(solid).solidAngle);
        addTo(sum.projectedSolidAngle, sight.seen(solid).projectedSolidAngle);
    }
    return sum;
}

bool Total::operator==(const Total& other) const {
    return m_solids == other.m_solids && m_measured.means() == other.m_measured.means() &&
           (m_measured.means() != nullptr || m_measured.sharesSightWith(other.m_measured));
}

QString titleOf(const Total& total) {
    return total.solidCount() == 1
               ? Text::tr("Total")
               : Text::tr("Total of %1 solids").arg(countText(static_cast<qsizetype>(total.solidCount())));
}

QString totalAsText(const Snapshot& snapshot) {
    const std::optional<Total> total = Total::of(snapshot.measured, snapshot.selection.shapes);
    if (!total) {
        return {};
    }
    const Measure measure = snapshot.view.measure;
    return Text::tr("%1 (selected)  %2")
               .arg(titleOf(*total), measureText(total->value(measure), measure, snapshot.notation)) +
           u'\n';
}

} // namespace steradian::app
