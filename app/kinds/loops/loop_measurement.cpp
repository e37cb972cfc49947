#include "kinds/loops/loop_measurement.h"

#include "text/json_text.h"
#include "text/number_text.h"

namespace steradian::app {

QString tooManyCrossingsWarning() {
    return Text::tr("It has no value, because its boundaries cross more than the limit of %1 times.")
        .arg(countText(static_cast<qint64>(TooManyCrossings::mostMeetings)));
}

QString termsMember(const Estimate& totalTurn, const Estimate& integral, const QString& more) {
    return json::member("terms", json::object({json::member("totalTurn", json::of(totalTurn.value)),
                                               json::member("curvatureIntegral", json::of(integral.value)), more}));
}

} // namespace steradian::app
