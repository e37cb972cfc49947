#include "working/equations.h"

#include "text/files.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace steradian::app {

Equation equationNamed(const QString& key) {
    static const QJsonDocument entries = QJsonDocument::fromJson(readBytes(":/equations/equations.json"));
    static const QRegularExpression symbolMark(R"(\\sym\{\w+\})");
    return {entries[key]["number"].toString(), entries[key]["tex"].toString().remove(symbolMark),
            QString::fromUtf8(readBytes(":/equations/" + key + ".svg"))};
}

} // namespace steradian::app
