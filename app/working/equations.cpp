#include "working/equations.h"

#include "text/files.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>

namespace steradian::app {

const QJsonObject& equationEntries() {
    static const QJsonObject entries = [] {
        QVariantMap all;
        for (const QFileInfo& file : QDir(":/equations").entryInfoList({"*.equations.json"})) {
            all.insert(QJsonDocument::fromJson(readBytes(file.filePath())).object().toVariantMap());
        }
        return QJsonObject::fromVariantMap(all);
    }();
    return entries;
}

Equation equationNamed(const QString& key) {
    const QJsonObject& entries = equationEntries();
    static const QRegularExpression symbolMark(R"(\\sym\{\w+\})");
    return {entries[key]["number"].toString(), entries[key]["tex"].toString().remove(symbolMark),
            QString::fromUtf8(readBytes(":/equations/" + key + ".svg"))};
}

} // namespace steradian::app
