#include "io/outlines/outline_writers.h"
#include "scene/sky_frames.h"
#include "text/json_text.h"
#include "text/text.h"

#include <steradian/stop.h>

// RFC 7946.

namespace steradian::app {
namespace {

QString geoJsonPolygon(const MapPolygon& polygon) {
    QStringList rings;
    for (const std::vector<LonLat>& ring : polygon) {
        QStringList positions;
        for (const auto& [lon, lat] : ring) {
            throwIfStopped();
            positions << u'[' + degreesText(lon) + u',' + degreesText(lat) + u']';
        }
        positions << positions.constFirst();
        rings << json::list(positions);
    }
    return json::tallList(rings);
}

} // namespace

WrittenOutline writeGeoJson(ShapeTracer& tracer) {
    QStringList polygons;
    std::ranges::transform(tracer.mapPolygons(), std::back_inserter(polygons), geoJsonPolygon);
    const auto typeOf = [](const char* type) { return json::member("type", json::of(type)); };
    const bool isSingle = polygons.size() == 1;
    const QString geometry =
        json::tallObject({typeOf(isSingle ? "Polygon" : "MultiPolygon"),
                          json::member("coordinates", isSingle ? polygons.first() : json::tallList(polygons))});

    QStringList properties{json::member("name", json::of(tracer.whole().displayName()))};
    Warnings warnings;
    if (const std::optional<SkyFrame> frame = tracer.measured().scene().frame) {
        const QString& key = skyFrameKeys[static_cast<qsizetype>(*frame)];
        properties << json::member("frame", json::of(key));
        warnings << Warning{WarningCode::FrameAssumed,
                            Text::tr("GeoJSON is for places on the Earth, so other programs will take these %1 "
                                     "coordinates for such; longitudes over 180° were written less 360°")
                                .arg(nameOf(*frame)),
                            {{"frame", key}}};
    }
    const QString feature =
        json::tallObject({typeOf("Feature"), json::member("properties", json::object(properties)),
                          json::member("geometry", geometry)});
    return {json::tallObject({typeOf("FeatureCollection"), json::member("features", json::tallList({feature}))}) +
                u'\n',
            warnings};
}

} // namespace steradian::app
