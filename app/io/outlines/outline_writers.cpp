#include "io/outlines/outline_writers.h"

#include "kinds/cone/cone.h"
#include "text/limits.h"
#include "text/text.h"

#include <steradian/stop.h>

#include <charconv>

namespace steradian::app {
namespace {

std::size_t vertexCountOfRing(const TracedRing& ring) {
    const auto* vertices = std::get_if<std::vector<Direction>>(&ring);
    return vertices != nullptr ? vertices->size() : 1;
}

} // namespace

ShapeTracer::ShapeTracer(const MeasuredScene& measured, const ShapeId& id, double tolerance, Manner manner)
    : m_measured(measured), m_whole(measured.scene().shape(id)), m_tolerance(tolerance), m_manner(manner) {}

std::optional<Operation> ShapeTracer::operationOf(const Shape& shape) const {
    const Measurement& measurement = m_measured.of(shape.id);
    const bool isKept = m_manner == Manner::AsMade && shape.geometry.is<CombinedShape>() &&
                        !measurement.boundary.empty() && measurement.solidAngle.value_or(Estimate()).value > 0;
    return isKept ? std::optional(shape.geometry.get<CombinedShape>().operation) : std::nullopt;
}

std::vector<const Shape*> ShapeTracer::operandsOf(const Shape& shape) {
    // Operands that are shared are written each time, which can double the text at each level.
    constexpr std::size_t costOfOperand = limits::vertices / limits::shapes / 2;
    spend(costOfOperand * static_cast<std::size_t>(shape.operands.size()));
    std::vector<const Shape*> operands;
    for (const ShapeId& id : shape.operands) {
        if (m_measured.of(id).solidAngle.value_or(Estimate()).value > 0) {
            operands.push_back(&m_measured.scene().shape(id));
        }
    }
    return operands;
}

std::vector<TracedPart> ShapeTracer::partsOf(const Shape& shape, TracedCircles circles, TracedHoles holes) {
    const Measurement& measurement = m_measured.of(shape.id);
    const auto* cone = measurement.detailAs<MeasuredCone>();
    if (cone != nullptr && circles == TracedCircles::Kept && cone->shape.halfAngle > Angle()) {
        return {{cone->shape}};
    }
    std::vector<TracedPart> parts = traceOnSphere(measurement.region, limitsFor(shape), circles, holes);
    for (const TracedPart& part : parts) {
        spend(vertexCountOfRing(part.outline));
        for (const TracedRing& hole : part.holes) {
            spend(vertexCountOfRing(hole));
        }
    }
    return parts;
}

std::vector<MapPolygon> ShapeTracer::mapPolygons() const {
    return traceOnMap(m_measured.of(m_whole.id).region, limitsFor(m_whole));
}

TraceLimits ShapeTracer::limitsFor(const Shape& shape) const {
    const auto valueOf = [this](const Shape& each) {
        return m_measured.of(each.id).solidAngle.value_or(Estimate()).value;
    };
    // What is left out of nearly the whole sphere is traced as finely as it would be by itself, within reason.
    const double rest = std::max(wholeSphere - valueOf(shape), 1e-12);
    // Edges cut off somewhat more or less than they were expected to.
    constexpr double margin = 0.75;
    return {margin * m_tolerance * std::min({valueOf(m_whole), valueOf(shape), rest}), m_spareVertices};
}

void ShapeTracer::spend(std::size_t vertices) {
    throwIfStopped();
    if (vertices > m_spareVertices) {
        throw TooManyVertices();
    }
    m_spareVertices -= vertices;
}

QString degreesText(Angle angle) {
    std::array<char, 64> letters{};
    const char* end =
        std::to_chars(letters.begin(), letters.end(), tidyDegrees(angle), std::chars_format::fixed).ptr;
    return QString::fromLatin1(letters.data(), end - letters.data());
}

QString skyPlaceText(const Direction& direction, QChar separator) {
    const auto [lon, lat] = tidyLonLat(direction);
    return degreesText(lon < Angle() ? lon + fullTurn : lon) + separator + degreesText(lat);
}

SkyFrame frameToWrite(const Scene& scene, Warnings& warnings) {
    if (!scene.frame) {
        warnings << Warning{
            WarningCode::FrameAssumed,
            Text::tr("the scene has no frame, so its longitudes and latitudes were written as right "
                     "ascension and declination in ICRS"),
            {{"frame", "icrs"}}};
    }
    return scene.frame.value_or(SkyFrame::Icrs);
}

} // namespace steradian::app
