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
        members << member("lowerBound", json::of(tally.whole - tally.unseenBound()));
    }
    return json::object(members);
}

QString exactCell(const std::optional<Estimate>& value) {
    return value ? exactText(value->value) : QString();
}

/// The released list of sentences, and the codes and arguments in the same order.
QStringList warningMembers(const Warnings& warnings) {
    QStringList codes;
    for (const Warning& warning : warnings) {
        codes << json::object(
            {member("code", json::of(codeName(warning.code))), member("arguments", json::of(warning.arguments))});
    }
    return {member("warnings", json::of(QJsonArray::fromStringList(sentencesOf(warnings)))),
            member("warningCodes", json::list(codes))};
}

QString valuesJson(const MeasuredScene& measured, const Shape& shape, const Tallies& tallies) {
    const Measurement& measurement = measured.of(shape.id);
    const auto number = [](const std::optional<Estimate>& value, double Estimate::* part, double divisor = 1) {
        return json::of(value ? QJsonValue((*value).*part / divisor) : QJsonValue());
    };
    const std::optional<Estimate> projected = measured.valueOf(shape.id, Measure::Projected);
    QStringList members{member("id", json::of(shape.id)), member("name", json::of(shape.name)),
                        member("type", json::of(shape.kind().traits().type)),
                        member("solidAngle", number(measurement.solidAngle, &Estimate::value)),
                        member("errorBound", number(measurement.solidAngle, &Estimate::error))};
    members << warningMembers(measurement.warnings)
            << member("projectedSolidAngle", number(projected, &Estimate::value))
            << member("projectedErrorBound", number(projected, &Estimate::error))
            << member("viewFactor", number(projected, &Estimate::value, pi));
    if (measurement.unobstructedSolidAngle) {
        members << member("unobstructedSolidAngle", number(measurement.unobstructedSolidAngle, &Estimate::value));
    }
    members << measurement.detail->jsonMembers();
    if (tallies.contains(shape.id)) {
        members << member("monteCarlo", tallyJson(tallies[shape.id]));
    }
    return json::object(members);
}

} // namespace

QString valuesAsText(const MeasuredScene& measured, const Notation& notation, const Tallies& tallies,
                     Measure measure) {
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
        text += measureText(measured.valueOf(shape.id, measure), measure, notation);
        if (isProjected(measure)) {
            text += "  (" + traitsOf(measure).noun + u')';
        } else if (const std::optional<Estimate>& whole = measurement.unobstructedSolidAngle;
                   whole && whole->value > measurement.solidAngle.value_or(Estimate()).value) {
            text += Text::tr("  (unobstructed %1)").arg(solidAngleText(*whole, notation));
        } else if (measurement.unionSolidAngle) {
            text += Text::tr("  (union %1)").arg(solidAngleText(*measurement.unionSolidAngle, notation));
        }
        if (tallies.contains(shape.id)) {
            text +=
                Text::tr("  Monte Carlo: %1").arg(tallyText(tallies[shape.id], notation.solidAngleUnit, measure));
        }
        text += u'\n';
    }
    return text;
}

QString valuesAsJson(const MeasuredScene& measured, const Tallies& tallies, const Warnings& ofFile) {
    QStringList shapes;
    for (const Shape& shape : measured.scene().shapes) {
        throwIfStopped();
        shapes.append(valuesJson(measured, shape, tallies));
    }
    return json::object(QStringList{member("shapes", json::tallList(shapes))} + warningMembers(ofFile)) + u'\n';
}

QString problemAsJson(const Problem& problem) {
    const QStringList members{member("code", json::of(codeName(problem.code()))),
                              member("place", json::of(problem.place())),
                              member("sentence", json::of(problem.message()))};
    return json::object({member("problem", json::object(members))}) + u'\n';
}

QString valuesAsLatex(const MeasuredScene& measured, const Notation& notation, const Tallies& tallies,
                      Measure measure) {
    const auto rowOf = [&](QStringList cells) {
        cells.resize(tallies.isEmpty() ? 3 : 4);
        std::transform(cells.begin(), cells.end(), cells.begin(), latexText);
        return cells.join(" & ") + " \\\\\n";
    };
    QString latex = QString("\\begin{tabular}{llr%1}\n\\hline\n").arg(tallies.isEmpty() ? "" : "r");
    latex += rowOf({Text::tr("Shape"), Text::tr("Kind"), traitsOf(measure).symbol, Text::tr("Monte Carlo")}) +
             "\\hline\n";
    for (const Shape& shape : measured.scene().shapes) {
        throwIfStopped();

        latex += rowOf({shape.name, shape.kind().traits().type,
                        measureText(measured.valueOf(shape.id, measure), measure, notation),
                        tallies.contains(shape.id) ? tallyText(tallies[shape.id], notation.solidAngleUnit, measure)
                                                   : QString()});
    }
    return withLatexDefinitions(latex + "\\hline\n\\end{tabular}\n");
}

QString valuesAsCsv(const MeasuredScene& measured, const Tallies& tallies) {
    QString csv = "id,name,type,solidAngle,multiplesOfPi,squareDegrees,percentOfSphere,union,warnings";
    csv += tallies.isEmpty() ? "" : ",estimate,standardError,samples,upperBound";
    csv += ",projectedSolidAngle,viewFactor,unobstructedSolidAngle\n";
    for (const Shape& shape : measured.scene().shapes) {
        throwIfStopped();
        const Measurement& measurement = measured.of(shape.id);
        QStringList cells{csvText(shape.id), csvText(shape.name), shape.kind().traits().type};
        using enum SolidAngleUnit;
        for (const SolidAngleUnit unit : {Steradians, MultiplesOfPi, SquareDegrees, PercentOfSphere}) {
            cells << (measurement.solidAngle ? exactText(fromSteradians(measurement.solidAngle->value, unit))
                                             : QString());
        }
        cells << exactCell(measurement.unionSolidAngle);
        cells << csvText(sentencesOf(measurement.warnings).join(u' '));
        if (const auto tally = tallies.find(shape.id); tally != tallies.end()) {
            cells << exactText(tally->estimate()) << exactText(tally->standardError())
                  << QString::number(tally->samples)
                  << (tally->hits == 0 ? exactText(tally->unseenBound()) : QString());
        } else if (!tallies.isEmpty()) {
            cells.resize(cells.size() + 4);
        }
        const std::optional<Estimate> projected = measured.valueOf(shape.id, Measure::Projected);
        cells << exactCell(projected) << (projected ? exactText(projected->value / pi) : QString())
              << exactCell(measurement.unobstructedSolidAngle);
        csv += cells.join(u',') + u'\n';
    }
    return csv;
}

QString csvHeader(const QString& firstCells, const Scene& scene) {
    QString header = firstCells;
    for (const Shape& shape : scene.shapes) {
        header += u',' + csvText(shape.id);
    }
    return header + u'\n';
}

void appendCsvRow(QString& csv, const QString& firstCells, std::span<const std::optional<Estimate>> values) {
    csv += firstCells;
    for (const std::optional<Estimate>& value : values) {
        csv += u',';
        if (value) {
            csv += exactText(value->value);
        }
    }
    csv += u'\n';
}

} // namespace steradian::app
