#include "io/value_table.h"

#include "scene/kind.h"
#include "text/json_text.h"
#include "text/latex_text.h"
#include "text/plain_text.h"
#include "text/text.h"

#include <steradian/stop.h>

#include <QJsonArray>

namespace steradian::app {
namespace {

using json::member;

QString tallyJson(const Tally& tally) {
    QStringList members{
        member("estimate", json::of(tally.estimate())), member("standardError", json::of(tally.standardError())),
        member("samples", QString::number(tally.samples)), member("hits", QString::number(tally.hits))};
    if (tally.hits == 0) {
        members << member("upperBound", json::of(tally.unseenBound()));
    } else if (tally.hits == tally.samples) {
        members << member("lowerBound", json::of(wholeSphere - tally.unseenBound()));
    }
    return json::object(members);
}

QString valuesJson(const Shape& shape, const Measurement& measurement, const Tallies& tallies) {
    const auto number = [&](double Estimate::* part) {
        return json::of(measurement.solidAngle ? QJsonValue((*measurement.solidAngle).*part) : QJsonValue());
    };
    QStringList members{member("id", json::of(shape.id)),
                        member("name", json::of(shape.name)),
                        member("type", json::of(shape.kind().traits().type)),
                        member("solidAngle", number(&Estimate::value)),
                        member("errorBound", number(&Estimate::error)),
                        member("warnings", json::of(QJsonArray::fromStringList(measurement.warnings)))};
    members << measurement.detail->jsonMembers();
    if (tallies.contains(shape.id)) {
        members << member("monteCarlo", tallyJson(tallies[shape.id]));
    }
    return json::object(members);
}

} // namespace

QString valuesAsText(const MeasuredScene& measured, const Notation& notation, const Tallies& tallies) {
    // This text is pasted into spreadsheets too.
    const auto nameOf = [](const Shape& shape) { return asPlainCell(shape.name.simplified()); };
    qsizetype nameWidth = 0;
    for (const Shape& shape : measured.scene().shapes) {
        throwIfStopped();
        nameWidth = std::max(nameWidth, std::min<qsizetype>(nameOf(shape).size(), 120));
    }
    QString text;
    for (const Shape& shape : measured.scene().shapes) {
        throwIfStopped();
        const Measurement& measurement = measured.of(shape.id);
        text += nameOf(shape).leftJustified(nameWidth) + "  " + shape.kind().traits().type.leftJustified(14);
        text += measurement.solidAngle ? solidAngleText(*measurement.solidAngle, notation) : Text::tr("no value");
        if (measurement.unionSolidAngle) {
            text += Text::tr("  (union %1)").arg(solidAngleText(*measurement.unionSolidAngle, notation));
        }
        if (tallies.contains(shape.id)) {
            text += Text::tr("  Monte Carlo: %1").arg(tallyText(tallies[shape.id], notation.solidAngleUnit));
        }
        text += u'\n';
    }
    return text;
}

QString valuesAsJson(const MeasuredScene& measured, const Tallies& tallies) {
    QStringList shapes;
    for (const Shape& shape : measured.scene().shapes) {
        throwIfStopped();
        shapes.append(valuesJson(shape, measured.of(shape.id), tallies));
    }
    return json::object({member("shapes", json::tallList(shapes))}) + u'\n';
}

QString valuesAsLatex(const MeasuredScene& measured, const Notation& notation, const Tallies& tallies) {
    const auto rowOf = [&](QStringList cells) {
        cells.resize(tallies.isEmpty() ? 3 : 4);
        std::transform(cells.begin(), cells.end(), cells.begin(), latexText);
        return cells.join(" & ") + " \\\\\n";
    };
    QString latex = QString("\\begin{tabular}{llr%1}\n\\hline\n").arg(tallies.isEmpty() ? "" : "r");
    latex += rowOf({Text::tr("Shape"), Text::tr("Kind"), "Ω", Text::tr("Monte Carlo")}) + "\\hline\n";
    for (const Shape& shape : measured.scene().shapes) {
        throwIfStopped();
        const std::optional<Estimate>& value = measured.of(shape.id).solidAngle;
        latex +=
            rowOf({shape.name, shape.kind().traits().type,
                   value ? solidAngleText(*value, notation) : Text::tr("no value"),
                   tallies.contains(shape.id) ? tallyText(tallies[shape.id], notation.solidAngleUnit) : QString()});
    }
    return withLatexDefinitions(latex + "\\hline\n\\end{tabular}\n");
}

QString valuesAsCsv(const MeasuredScene& measured, const Tallies& tallies) {
    QString csv = "id,name,type,solidAngle,multiplesOfPi,squareDegrees,percentOfSphere,union,warnings";
    csv += tallies.isEmpty() ? "\n" : ",estimate,standardError,samples,upperBound\n";
    for (const Shape& shape : measured.scene().shapes) {
        throwIfStopped();
        const Measurement& measurement = measured.of(shape.id);
        QStringList cells{csvText(shape.id), csvText(shape.name), shape.kind().traits().type};
        using enum SolidAngleUnit;
        for (const SolidAngleUnit unit : {Steradians, MultiplesOfPi, SquareDegrees, PercentOfSphere}) {
            cells << (measurement.solidAngle ? exactText(fromSteradians(measurement.solidAngle->value, unit))
                                             : QString());
        }
        cells << (measurement.unionSolidAngle ? exactText(measurement.unionSolidAngle->value) : QString());
        cells << csvText(measurement.warnings.join(u' '));
        if (const auto tally = tallies.find(shape.id); tally != tallies.end()) {
            cells << exactText(tally->estimate()) << exactText(tally->standardError())
                  << QString::number(tally->samples)
                  << (tally->hits == 0 ? exactText(tally->unseenBound()) : QString());
        }
        csv += cells.join(u',') + u'\n';
    }
    return csv;
}

} // namespace steradian::app
