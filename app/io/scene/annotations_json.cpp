#include "io/scene/annotations_json.h"

#include "scene/kind.h"
#include "scene/view_state.h"
#include "text/json_text.h"
#include "text/number_text.h"
#include "text/text.h"

namespace steradian::app {
namespace {

FreeText readFreeText(const JsonNode& node) {
    FreeText read{node["text"].text()};
    if (read.text.trimmed().isEmpty()) {
        throw node["text"].mismatch(Text::tr("some words"));
    }
    if (read.text.size() > FreeText::mostCharacters) {
        throw node["text"].problem(ProblemCode::OverLimit,
                                   Text::tr("it has %1 characters, and the limit is %2")
                                       .arg(countText(read.text.size()), countText(FreeText::mostCharacters)));
    }
    read.view = static_cast<Projection>(node["view"].choice(projectionKeys));
    const JsonNode at = node["at"];
    if (at.value().toArray().size() != 2) {
        throw at.mismatch(Text::tr("[right, up]"));
    }
    read.place = {at.item(0).numberWithin(-FreeText::furthest, FreeText::furthest),
                  at.item(1).numberWithin(-FreeText::furthest, FreeText::furthest)};
    return read;
}

DimensionEnd readDimensionEnd(const JsonNode& node, const Scene& scene) {
    if (node.value() == QJsonValue("observer")) {
        return {};
    }
    if (node.value().toArray().size() != 2) {
        throw node.mismatch(Text::tr(R"("observer", or a solid and a place on it such as ["D", "near"])"));
    }
    const ShapeId id = node.item(0).text();
    if (!scene.has(id)) {
        throw node.problem(ProblemCode::UnknownName, Text::tr("there is no shape %1").arg(inQuotes(id)));
    }
    const KindTraits& traits = scene.shape(id).kind().traits();
    if (!traits.hasParts()) {
        throw node.problem(ProblemCode::Conflict,
                           Text::tr("%1 is not a solid, a group or an array").arg(inQuotes(id)));
    }
    const auto place = static_cast<DimensionEnd::Place>(node.item(1).choice(dimensionPlaceKeys));
    if (traits.isAssembly && place > DimensionEnd::Place::Near) {
        throw node.item(1).mismatch(Text::tr(R"("centre" or "near", since a group or an array has no sides)"));
    }
    return {id, place};
}

DimensionLine readDimensionLine(const JsonNode& node, const Scene& scene) {
    DimensionLine read{readDimensionEnd(node["from"], scene), readDimensionEnd(node["to"], scene)};
    if (read.from == read.to) {
        throw node["to"].problem(ProblemCode::Conflict, Text::tr("a dimension line cannot end where it begins"));
    }
    if (node["aside"].exists()) {
        read.aside = node["aside"].numberWithin(-DimensionLine::furthest, DimensionLine::furthest);
    }
    if (node["along"].exists()) {
        read.along = node["along"].numberWithin(-DimensionLine::furthest, DimensionLine::furthest);
    }
    return read;
}

QString dimensionEndJson(const DimensionEnd& end) {
    return end.shape.isEmpty()
               ? json::of("observer")
               : json::list({json::of(end.shape), json::of(dimensionPlaceKeys[static_cast<qsizetype>(end.place)])});
}

QStringList annotationMembers(const FreeText& text) {
    return {json::member("type", json::of("text")), json::member("text", json::of(text.text)),
            json::member("view", json::of(projectionKeys[static_cast<qsizetype>(text.view)])),
            json::member("at", json::list({json::of(text.place.x()), json::of(text.place.y())}))};
}

QStringList annotationMembers(const DimensionLine& line) {
    QStringList members{json::member("type", json::of("dimension")),
                        json::member("from", dimensionEndJson(line.from)),
                        json::member("to", dimensionEndJson(line.to))};
    if (line.aside) {
        members << json::member("aside", json::of(*line.aside));
    }
    if (line.along != DimensionLine().along) {
        members << json::member("along", json::of(line.along));
    }
    return members;
}

} // namespace

QList<Annotation> readAnnotations(const JsonNode& node, const Scene& scene, Warnings& warnings) {
    const qsizetype count = node.list().size();
    if (count > Annotation::mostInAScene) {
        throw node.mismatch(
            Text::tr("no more than the limit of %1 annotations").arg(countText(Annotation::mostInAScene)));
    }
    QList<Annotation> annotations;
    for (qsizetype index = 0; index < count; ++index) {
        const JsonNode item = node.item(index);
        if (item["type"].choice({"text", "dimension"}) == 0) {
            annotations.append({readFreeText(item), item.unknownMembers({"type", "text", "view", "at"}, warnings)});
        } else {
            annotations.append({readDimensionLine(item, scene),
                                item.unknownMembers({"type", "from", "to", "aside", "along"}, warnings)});
        }
    }
    return annotations;
}

QString annotationsJson(const QList<Annotation>& annotations) {
    QStringList items;
    for (const Annotation& annotation : annotations) {
        items << json::object(
            std::visit([](const auto& each) { return annotationMembers(each); }, annotation.content) +
            json::members(annotation.unknownKeys));
    }
    return json::tallList(items);
}

} // namespace steradian::app
