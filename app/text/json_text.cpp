#include "text/json_text.h"

#include "text/number_text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace steradian::app::json {
namespace {

QString indented(const QStringList& lines) {
    return lines.isEmpty() ? QString() : QString("\n" + lines.join(",\n")).replace("\n", "\n  ") + "\n";
}

} // namespace

QString of(const QJsonValue& value) {
    if (value.isDouble()) {
        return exactText(value.toDouble());
    }
    const QByteArray wrapped = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    // Unless it is escaped, a byte-order mark is dropped on reading.
    return QString::fromUtf8(wrapped.mid(1, wrapped.size() - 2)).replace(QChar::ByteOrderMark, "\\ufeff");
}

QString of(const Vec3& vector) {
    return list({of(vector.x), of(vector.y), of(vector.z)});
}

QString member(const QString& key, const QString& json) {
    return of(key) + ": " + json;
}

QStringList members(const QJsonObject& object) {
    QStringList texts;
    for (auto each = object.begin(); each != object.end(); ++each) {
        texts.append(member(each.key(), of(each.value())));
    }
    return texts;
}

QString list(const QStringList& items) {
    return u'[' + items.join(", ") + u']';
}

QString object(const QStringList& members) {
    return u'{' + members.join(", ") + u'}';
}

QString tallList(const QStringList& items) {
    return u'[' + indented(items) + u']';
}

QString tallObject(const QStringList& members) {
    return u'{' + indented(members) + u'}';
}

} // namespace steradian::app::json
