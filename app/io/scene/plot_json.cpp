#include "io/scene/plot_json.h"

#include "text/json_text.h"
#include "text/text.h"

namespace steradian::app {

PlotSpec readPlot(const JsonNode& node, const Scene& scene, AngleUnit unit, Measure measure,
                  QStringList& warnings) {
    node.unknownMembers(
        {"shape", "against", "from", "to", "monteCarloPoints", "differences", "normalised", "shown"}, warnings);
    const QString against = node["against"].text();
    const Quantity quantity = node["against"].locating([&] { return quantityNamed(scene, against); });
    const ShapeId shape = node["shape"].text();
    if (!quantitiesBehind(scene, shape, measure).contains(quantity)) {
        throw node["shape"].mismatch(
            Text::tr("the id of a shape whose value depends on %1").arg(inQuotes(against)));
    }
    const Range range = rangeOf(scene, quantity, unit);
    const auto number = [&](const char* key, double ifMissing, double low, double high) {
        return node[key].exists() ? node[key].numberWithin(low, high) : ifMissing;
    };
    const auto flag = [&](const char* key) { return node[key].exists() && node[key].boolean(); };
    const Sweep sweep{quantity, number("from", range.low, -1e100, 1e100), number("to", range.high, -1e100, 1e100),
                      2, unit};
    node.locating([&] { sweep.requireFitEnds(); });
    return {shape,
            sweep,
            static_cast<qint64>(number("monteCarloPoints", 0, 0, 1e6)),
            flag("differences"),
            flag("normalised"),
            measure};
}

QString plotJson(const PlotSpec& plot, bool isShown, AngleUnit unit) {
    const Sweep& sweep = plot.sweep;
    const auto end = [&](double value) {
        return json::of(sweep.quantity.isAngle() ? tidied({value, sweep.unit}, unit).in(unit) : value);
    };
    QStringList members{json::member("shape", json::of(plot.shape)),
                        json::member("against", json::of(sweep.quantity.path())),
                        json::member("from", end(sweep.from)), json::member("to", end(sweep.to))};
    const auto addUnless = [&](bool isUsual, const char* key, const QJsonValue& value) {
        if (!isUsual) {
            members << json::member(key, json::of(value));
        }
    };
    addUnless(plot.monteCarloPoints == 0, "monteCarloPoints", plot.monteCarloPoints);
    addUnless(!plot.showsDifferences, "differences", true);
    addUnless(!plot.isNormalised, "normalised", true);
    addUnless(isShown, "shown", false);
    return json::object(members);
}

} // namespace steradian::app
