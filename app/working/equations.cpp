#include "working/equations.h"

#include "figure/theme.h"
#include "text/files.h"
#include "text/text.h"

#include <QDir>
#include <QJsonDocument>
#include <QMutex>
#include <QRegularExpression>

namespace steradian::app {

QSizeF Equation::size() const {
    static const QRegularExpression box(R"(viewBox="\S+ \S+ (\S+) ([^"]+))");
    const QRegularExpressionMatch match = box.match(svg);
    return QSizeF(match.captured(1).toDouble(), match.captured(2).toDouble()) / 1000;
}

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

QStringList equationKeys() {
    QStringList keys = equationEntries().keys();
    std::ranges::sort(keys, {}, [](const QString& key) {
        const QJsonValue entry = equationEntries()[key];
        const int number = entry["number"].toString().toInt();
        return std::tuple(number == 0, number, number == 0 ? entry["title"].toString() : key);
    });
    return keys;
}

Equation equationNamed(const QString& key) {
    static const QRegularExpression symbolMark(R"(\\sym\{\w+\})");
    static QMutex mutex;
    static QHash<QString, Equation> known;
    const QMutexLocker lock(&mutex);
    if (!known.contains(key)) {
        const QJsonValue entry = equationEntries()[key];
        const QString number = entry["number"].toString();
        const QString title = entry["title"].toString();
        known.insert(key, {number, number.isEmpty() ? title : Text::tr("Eq %1: %2").arg(number, title),
                           entry["tex"].toString().remove(symbolMark),
                           QString::fromUtf8(readBytes(":/equations/" + key + ".svg"))});
    }
    return known.value(key);
}

int paperNumberOf(const EquationUse& use) {
    static const QRegularExpression number(R"(^eq(\d+))");
    return number.match(use.key).captured(1).toInt();
}

ColouredEquation colouredEquation(const EquationUse& use) {
    static const QRegularExpression symbolId(R"re(id="(([A-Za-z]+)([12]?)-\d+)")re");
    const QString plain = equationNamed(use.key).svg;
    ColouredEquation coloured{plain};
    for (const QRegularExpressionMatch& id : symbolId.globalMatch(plain)) {
        const QString name = id.captured(2);
        const auto index = static_cast<std::size_t>(id.captured(3).toInt());
        const EquationUse::Owner& owner =
            index == 0 && (name == "Omega" || name == "alpha") ? use.own : use.byIndex.at(index);
        const bool isDrawnInInk = QStringList{"alpha", "s", "tau", "u"}.contains(name);
        if (!isDrawnInInk && owner.colour.isValid() && owner.colour != theme().ink) {
            coloured.svg.replace(id.captured(), id.captured() + " fill=\"" + owner.colour.name() + u'"');
        }
        coloured.symbols.append({id.captured(1), {name, owner.shape}});
    }
    return coloured;
}

QString equationHtml(const EquationUse& use) {
    static const QJsonObject spoken = QJsonDocument::fromJson(readBytes(":/equations/mathml.json")).object();
    static const QRegularExpression needless(R"(^.*?(?= viewBox)|<desc>.*?</desc>| id="[^"]*"|\n)");
    const Equation equation = equationNamed(use.key);
    const QSizeF size = equation.size();
    const QString number =
        equation.number.isEmpty() ? QString() : "<span class=\"number\">" + equation.numberText() + "</span>";
    return QString(R"(<div class="equation"><svg aria-hidden="true" width="%1em" height="%2em"%3%4)"
                   R"(<span class="spoken">%5</span></div>)")
        .arg(QString::number(size.width()), QString::number(size.height()),
             colouredEquation(use).svg.remove(needless), number, spoken[use.key].toString());
}

QString equationHtml(const QString& key) {
    return equationHtml(EquationUse{key});
}

} // namespace steradian::app
