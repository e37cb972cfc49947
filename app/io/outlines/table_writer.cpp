#include "io/outlines/outline_writers.h"

#include <steradian/stop.h>

namespace steradian::app {

WrittenOutline writeOutlineTable(ShapeTracer& tracer) {
    const std::optional<SkyFrame> frame = tracer.measured().scene().frame;
    const QStringList skyHeadings{"ra,dec", "glon,glat", "elon,elat"}; // In the order of `SkyFrame`.
    QString text = "part,ring," + (frame ? skyHeadings[static_cast<qsizetype>(*frame)] : "lon,lat") + u'\n';
    const auto placeText = [&](const Direction& vertex) {
        const auto [lon, lat] = tidyLonLat(vertex);
        return frame ? skyPlaceText(vertex, u',') : QString(degreesText(lon) + u',' + degreesText(lat));
    };
    int partNumber = 0;
    for (TracedPart& part : tracer.partsOf(tracer.whole(), TracedCircles::AsPolygons, TracedHoles::Any)) {
        ++partNumber;
        part.holes.insert(part.holes.begin(), std::move(part.outline));
        for (std::size_t ring = 0; ring < part.holes.size(); ++ring) {
            // As in GIS, a ring is closed, and a hole runs clockwise.
            auto& vertices = std::get<std::vector<Direction>>(part.holes[ring]);
            vertices.push_back(vertices.front());
            if (ring > 0) {
                std::ranges::reverse(vertices);
            }
            const QString start = QString("%1,%2,").arg(partNumber).arg(ring);
            for (const Direction& vertex : vertices) {
                throwIfStopped();
                text += start + placeText(vertex) + u'\n';
            }
        }
    }
    return {text};
}

} // namespace steradian::app
