#include "io/value_table.h"

#include "io/json_text.h"
#include "model/text.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace steradian::app {
namespace {

using json::member;

bool looksLikeFormula(const QString& text) {
    static const QRegularExpression formula(R"(^\s*[-=+@]|^[\t\r])");
    return formula.match(text).hasMatch();
}

QString asPlainCell(const QString& text) {
    return looksLikeFormula(text) ? u'\'' + text : text;
}

QString csvText(const QString& text) {
    static const QRegularExpression special("[\",;\t\r\n]");
    QString cell = asPlainCell(text);
    return cell.contains(special) ? u'"' + cell.replace(u'"', "\"\"") + u'"' : cell;
}

QString overlapKey(Overlap overlap) {
    static const QStringList keys{"crossing", "apart", "firstInside", "secondInside", "identical", "ring"};
    return keys[static_cast<qsizetype>(overlap)];
}

QString constructionJson(const MeasuredPair& pair, const Construction& construction) {
    const auto both = [&](Estimate CutValues::* value) {
        return json::list({json::of((construction.cuts[0].values.*value).value),
                           json::of((construction.cuts[1].values.*value).value)});
    };
    const Cut& cut = construction.cuts[0];
    return json::tallObject(
        {member("alpha", json::of(pair.angles.alpha.inRadians())), member("gamma", both(&CutValues::gamma)),
         member("beta", both(&CutValues::beta)), member("phi", both(&CutValues::phi)),
         member("segments", both(&CutValues::solidAngle)),
         member("points", json::list({json::of(cut.points[0].vector()), json::of(cut.points[1].vector())})),
         member("middleLine", json::of(cut.middle.vector())), member("planeNormal", json::of(cut.normal.vector())),
         member("inverted", json::list({json::of(construction.inverted[0]), json::of(construction.inverted[1])}))});
}

QString shapeJson(const Shape& shape, const Measurement& measurement) {
    const auto number = [&](double Estimate::* part) {
        return json::of(measurement.solidAngle ? QJsonValue((*measurement.solidAngle).*part) : QJsonValue());
    };
    QStringList members{member("id", json::of(shape.id)),
                        member("name", json::of(shape.name)),
                        member("type", json::of(typeKey(shape))),
                        member("solidAngle", number(&Estimate::value)),
                        member("errorBound", number(&Estimate::error)),
                        member("warnings", json::of(QJsonArray::fromStringList(measurement.warnings)))};
    if (const auto* pair = std::get_if<MeasuredPair>(&measurement.detail)) {
        members << member("union", json::of(pair->unionSolidAngle.value))
                << member("case", json::of(overlapKey(overlapOf(pair->angles))));
        if (pair->construction) {
            members << member("construction", constructionJson(*pair, *pair->construction));
        }
    }
    return json::object(members);
}

} // namespace

QString valuesAsText(const MeasuredScene& measured, const Notation& notation) {
    // This text is pasted into spreadsheets too.
    const auto nameOf = [](const Shape& shape) { return asPlainCell(shape.name.simplified()); };
    qsizetype nameWidth = 0;
    for (const Shape& shape : measured.scene().shapes) {
        nameWidth = std::max(nameWidth, std::min<qsizetype>(nameOf(shape).size(), 40));
    }
    QString text;
    for (const Shape& shape : measured.scene().shapes) {
        const Measurement& measurement = measured.of(shape.id);
        text += nameOf(shape).leftJustified(nameWidth) + "  " + typeKey(shape).leftJustified(14);
        text += measurement.solidAngle ? solidAngleText(*measurement.solidAngle, notation) : Text::tr("no value");
        if (const auto* pair = std::get_if<MeasuredPair>(&measurement.detail)) {
            text += Text::tr("  (union %1)").arg(solidAngleText(pair->unionSolidAngle, notation));
        }
        text += u'\n';
    }
    return text;
}

QString valuesAsJson(const MeasuredScene& measured) {
    QStringList shapes;
    for (const Shape& shape : measured.scene().shapes) {
        shapes.append(shapeJson(shape, measured.of(shape.id)));
    }
    return json::object({member("shapes", json::tallList(shapes))}) + u'\n';
}

QString valuesAsCsv(const MeasuredScene& measured) {
    QString csv = "id,name,type,solidAngle,multiplesOfPi,squareDegrees,percentOfSphere,union,warnings\n";
    for (const Shape& shape : measured.scene().shapes) {
        const Measurement& measurement = measured.of(shape.id);
        QStringList cells{csvText(shape.id), csvText(shape.name), typeKey(shape)};
        using enum SolidAngleUnit;
        for (const SolidAngleUnit unit : {Steradians, MultiplesOfPi, SquareDegrees, PercentOfSphere}) {
            cells << (measurement.solidAngle ? exactText(fromSteradians(measurement.solidAngle->value, unit))
                                             : QString());
        }
        const auto* pair = std::get_if<MeasuredPair>(&measurement.detail);
        cells << (pair != nullptr ? exactText(pair->unionSolidAngle.value) : QString());
        cells << csvText(measurement.warnings.join(u' '));
        csv += cells.join(u',') + u'\n';
    }
    return csv;
}

} // namespace steradian::app
