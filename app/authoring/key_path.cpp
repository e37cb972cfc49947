#include "authoring/key_path.h"

#include <QJsonArray>

namespace steradian::app {
namespace {

QJsonValue partOfJson(const QJsonValue& whole, const QString& key) {
    return whole.isArray() ? whole.toArray().at(key.toInt()) : whole.toObject().value(key);
}

QJsonValue withPart(const QJsonValue& whole, const QStringList& keys, const QJsonValue& value) {
    if (keys.isEmpty()) {
        return value;
    }
    const QJsonValue part = withPart(partOfJson(whole, keys.first()), keys.mid(1), value);
    if (!whole.isArray()) {
        QJsonObject object = whole.toObject();
        object.insert(keys.first(), part);
        return object;
    }
    QJsonArray list = whole.toArray();
    const qsizetype index = std::min<qsizetype>(keys.first().toInt(), list.size());
    if (index < list.size()) {
        list.removeAt(index);
    }
    if (!part.isUndefined()) {
        list.insert(index, part);
    }
    return list;
}

} // namespace

QJsonValue valueAt(const QJsonObject& object, const KeyPath& path) {
    QJsonValue value = object;
    for (const QString& key : path.split(u'/')) {
        value = partOfJson(value, key);
    }
    return value;
}

void setValueAt(QJsonObject& object, const KeyPath& path, const QJsonValue& value) {
    object = withPart(object, path.split(u'/'), value).toObject();
}

} // namespace steradian::app
