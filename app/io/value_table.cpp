#include "io/value_table.h"

#include "text/json_text.h"
#include "text/latex_text.h"
#include "text/plain_text.h"
#include "text/text.h"

#include <QJsonArray>

namespace steradian::app {
namespace {

using json::member;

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

QString termsJson(const Estimate& totalTurn, const Estimate& integral, const QStringList& more) {
    return json::object(QStringList{member("totalTurn", json::of(totalTurn.value)),
                                    member("curvatureIntegral", json::of(integral.value))} +
                        more);
}

QString curveTermsJson(const CurveTerms& terms) {
    QStringList turns;
    for (const CurveCorner& corner : terms.corners) {
        turns << json::of(corner.turn.value);
    }
    return termsJson(terms.totalTurn, terms.curvatureIntegral, {member("turns", json::list(turns))});
}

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
    if (const auto* curve = std::get_if<MeasuredCurve>(&measurement.detail);
        curve != nullptr && curve->crossings.empty()) {
        members << member("terms", curveTermsJson(curve->shape.terms()));
    }
    if (const auto* region = std::get_if<MeasuredRegion>(&measurement.detail);
        region != nullptr && measurement.solidAngle) {
        members << member("terms",
                          termsJson(region->totalTurn, region->totalBending,
                                    {member("eulerCharacteristic", json::of(region->eulerCharacteristic))}));
    }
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
        nameWidth = std::max(nameWidth, std::min<qsizetype>(nameOf(shape).size(), 120));
    }
    QString text;
    for (const Shape& shape : measured.scene().shapes) {
        const Measurement& measurement = measured.of(shape.id);
        text += nameOf(shape).leftJustified(nameWidth) + "  " + typeKey(shape).leftJustified(14);
        text += measurement.solidAngle ? solidAngleText(*measurement.solidAngle, notation) : Text::tr("no value");
        if (const auto* pair = std::get_if<MeasuredPair>(&measurement.detail)) {
            text += Text::tr("  (union %1)").arg(solidAngleText(pair->unionSolidAngle, notation));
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
        const std::optional<Estimate>& value = measured.of(shape.id).solidAngle;
        latex +=
            rowOf({shape.name, typeKey(shape), value ? solidAngleText(*value, notation) : Text::tr("no value"),
                   tallies.contains(shape.id) ? tallyText(tallies[shape.id], notation.solidAngleUnit) : QString()});
    }
    return withLatexDefinitions(latex + "\\hline\n\\end{tabular}\n");
}

QString valuesAsCsv(const MeasuredScene& measured, const Tallies& tallies) {
    QString csv = "id,name,type,solidAngle,multiplesOfPi,squareDegrees,percentOfSphere,union,warnings";
    csv += tallies.isEmpty() ? "\n" : ",estimate,standardError,samples,upperBound\n";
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
