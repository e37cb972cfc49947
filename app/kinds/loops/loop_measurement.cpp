#include "kinds/loops/loop_measurement.h"

#include "text/json_text.h"
#include "text/number_text.h"

namespace steradian::app {

QString tooManyCrossingsWarning() {
    return Text::tr("It has no value, because its boundaries cross more than the limit of %1 times.")
        .arg(countText(static_cast<qint64>(TooManyCrossings::mostMeetings)));
}

Measurement measureCrossedLoop(Measurement measurement, const std::function<Region()>& evenOdd,
                               const QString& crossing) {
    try {
        measurement.region = evenOdd();
        RegionMeasure measured = measure(measurement.region);
        measurement.solidAngle = measured.solidAngle;
        measurement.boundary = std::move(measured.boundary);
        measurement.slivers = std::move(measured.slivers);
        measurement.warnings << Warning{
            WarningCode::CrossesItself,
            crossing + Text::tr(" Its value is that of the smaller part by the even-odd rule.")};
    } catch (const TooManyCrossings&) {
        measurement.warnings << Warning{WarningCode::TooManyCrossings, crossing + u' ' + tooManyCrossingsWarning()};
    }
    return measurement;
}

QString termsMember(const Estimate& totalTurn, const Estimate& integral, const QString& more) {
    return json::member("terms", json::object({json::member("totalTurn", json::of(totalTurn.value)),
                                               json::member("curvatureIntegral", json::of(integral.value)), more}));
}

} // namespace steradian::app
