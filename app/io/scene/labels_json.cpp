#include "io/scene/labels_json.h"

#include "text/text.h"

#include <QJsonArray>

namespace steradian::app {
namespace {

Scenery sceneryAt(qsizetype index) {
    return static_cast<Scenery>(1U << static_cast<unsigned>(index));
}

LabelPlacing readPlacing(const JsonNode& node) {
    if (node.value() == QJsonValue(false)) {
        return {.isHidden = true};
    }
    if (node.value().toArray().size() != 2) {
        throw node.mismatch(Text::tr("[right, up], or false"));
    }
    const auto pixels = [&](qsizetype index) {
        return node.item(index).numberWithin(-LabelPlacing::furthest, LabelPlacing::furthest);
    };
    return {{pixels(0), -pixels(1)}};
}

} // namespace

QFlags<Scenery> readHiddenScenery(const JsonNode& node) {
    QFlags<Scenery> hidden;
    for (qsizetype index = 0; index < node.list().size(); ++index) {
        hidden |= sceneryAt(node.item(index).choice(sceneryKeys));
    }
    return hidden;
}

QJsonValue hiddenSceneryJson(QFlags<Scenery> hidden) {
    QJsonArray keys;
    for (qsizetype index = 0; index < sceneryKeys.size(); ++index) {
        if (hidden.testFlag(sceneryAt(index))) {
            keys << sceneryKeys[index];
        }
    }
    return keys;
}

QMap<Projection, LabelPlacings> readLabels(const JsonNode& node) {
    QMap<Projection, LabelPlacings> labels;
    for (const QString& name : node.object().keys()) {
        const JsonNode view = node[name];
        if (!projectionKeys.contains(name)) {
            throw view.problem(ProblemCode::UnknownName,
                               Text::tr("the views are %1").arg(projectionKeys.join(", ")));
        }
        for (const QString& key : view.object().keys()) {
            labels[static_cast<Projection>(projectionKeys.indexOf(name))][key] = readPlacing(view[key]);
        }
    }
    return labels;
}

QJsonValue labelsJson(const QMap<Projection, LabelPlacings>& labels) {
    QJsonObject views;
    for (const auto& [projection, placings] : labels.asKeyValueRange()) {
        QJsonObject view;
        for (const auto& [key, placing] : placings.asKeyValueRange()) {
            const QPoint offset = placing.offset.toPoint();
            view[key] = placing.isHidden ? QJsonValue(false) : QJsonValue(QJsonArray{offset.x(), -offset.y()});
        }
        views[projectionKeys[static_cast<qsizetype>(projection)]] = view;
    }
    return views;
}

} // namespace steradian::app
