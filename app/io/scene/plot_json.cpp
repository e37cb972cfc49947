#include "io/scene/plot_json.h"

#include "text/json_text.h"
#include "text/text.h"

namespace steradian::app {
namespace {

QList<ShapeId> readOtherShapes(const JsonNode& node, const Scene& scene, const ShapeId& first) {
    const qsizetype count = node.exists() ? node.list().size() : 0;
    if (count >= PlotSpec::mostShapes) {
        throw node.problem(ProblemCode::OverLimit,
                           Text::tr("a plot has at most %1 shapes").arg(PlotSpec::mostShapes));
    }
    QList<ShapeId> others;
    for (qsizetype index = 0; index < count; ++index) {
        const ShapeId id = node.item(index).text();
        if (!scene.has(id) || id == first || others.contains(id)) {
            throw node.item(index).mismatch(Text::tr("the id of a shape that is not plotted yet"));
        }
        others << id;
    }
    return others;
}

PlotFamily readFamily(const JsonNode& node, const Scene& scene, const Quantity& against, Warnings& warnings) {
    node.unknownMembers({"over", "values"}, warnings);
    const QString over = node["over"].text();
    PlotFamily family{node["over"].locating([&] { return quantityNamed(scene, over); })};
    if (family.quantity == against) {
        throw node["over"].mismatch(Text::tr("another quantity than that of the x axis"));
    }
    const qsizetype count = std::min(node["values"].list().size(), PlotSpec::mostShapes + 1);
    for (qsizetype index = 0; index < count; ++index) {
        family.values << node["values"].item(index).numberWithin(-1e100, 1e100);
    }
    node["values"].locating([&] { family.requireFitValues(); });
    return family;
}

} // namespace

PlotSpec readPlot(const JsonNode& node, const Scene& scene, AngleUnit unit, Measure measure, Warnings& warnings) {
    node.unknownMembers({"shape", "otherShapes", "against", "from", "to", "monteCarloPoints", "differences",
                         "normalised", "logX", "logY", "xTitle", "yTitle", "family", "shown"},
                        warnings);
    const QString against = node["against"].text();
    const Quantity quantity = node["against"].locating([&] { return quantityNamed(scene, against); });
    PlotSpec plot{.shape = node["shape"].text(), .sweep = {quantity}, .measure = measure};
    plot.otherShapes = readOtherShapes(node["otherShapes"], scene, plot.shape);
    if (!plot.fits(scene)) {
        throw node["shape"].mismatch(
            Text::tr("the id of a shape whose value depends on %1").arg(inQuotes(against)));
    }
    const Range range = rangeOf(scene, quantity, unit);
    const auto number = [&](const char* key, double ifMissing, double low, double high) {
        return node[key].exists() ? node[key].numberWithin(low, high) : ifMissing;
    };
    const auto flag = [&](const char* key) { return node[key].exists() && node[key].boolean(); };
    plot.sweep = {quantity, number("from", range.low, -1e100, 1e100), number("to", range.high, -1e100, 1e100), 2,
                  unit};
    plot.monteCarloPoints = static_cast<qint64>(number("monteCarloPoints", 0, 0, 1e6));
    plot.showsDifferences = flag("differences");
    plot.isNormalised = flag("normalised");
    plot.xAxis = {flag("logX"), node["xTitle"].textOr({})};
    plot.yAxis = {flag("logY"), node["yTitle"].textOr({})};
    if (node["family"].exists()) {
        plot.family = readFamily(node["family"], scene, quantity, warnings);
    }
    node.locating([&] { plot.sweep.requireFitEnds(); });
    if (plot.xAxis.isLogarithmic && std::min(plot.sweep.from, plot.sweep.to) <= 0) {
        throw node["logX"].problem(ProblemCode::OutOfRange,
                                   Text::tr(R"(a logarithmic axis needs a positive "from" and "to")"));
    }
    return plot;
}

QString plotJson(const PlotSpec& plot, bool isShown, AngleUnit unit) {
    const Sweep& sweep = plot.sweep;
    const auto inFile = [&](const Quantity& quantity, double value) {
        return quantity.isAngle() ? tidied({value, sweep.unit}, unit).in(unit) : value;
    };
    const auto end = [&](double value) { return json::of(inFile(sweep.quantity, value)); };
    QStringList members{json::member("shape", json::of(plot.shape)),
                        json::member("against", json::of(sweep.quantity.path())),
                        json::member("from", end(sweep.from)), json::member("to", end(sweep.to))};
    const auto addUnless = [&](bool isUsual, const char* key, const QJsonValue& value) {
        if (!isUsual) {
            members << json::member(key, json::of(value));
        }
    };
    addUnless(plot.otherShapes.isEmpty(), "otherShapes", QJsonArray::fromStringList(plot.otherShapes));
    addUnless(plot.monteCarloPoints == 0, "monteCarloPoints", plot.monteCarloPoints);
    addUnless(!plot.showsDifferences, "differences", true);
    addUnless(!plot.isNormalised, "normalised", true);
    addUnless(!plot.xAxis.isLogarithmic, "logX", true);
    addUnless(!plot.yAxis.isLogarithmic, "logY", true);
    addUnless(plot.xAxis.title.isEmpty(), "xTitle", plot.xAxis.title);
    addUnless(plot.yAxis.title.isEmpty(), "yTitle", plot.yAxis.title);
    if (plot.family) {
        QJsonArray values;
        for (const double value : plot.family->values) {
            values << inFile(plot.family->quantity, value);
        }
        members << json::member("family",
                                json::object({json::member("over", json::of(plot.family->quantity.path())),
                                              json::member("values", json::of(values))}));
    }
    addUnless(isShown, "shown", false);
    return json::object(members);
}

} // namespace steradian::app
