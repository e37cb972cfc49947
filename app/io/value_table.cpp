#include "io/value_table.h"

#include "measure/source_report.h"
#include "measure/uncertainty.h"
#include "scene/kind.h"
#include "scene/scene_source.h"
#include "text/json_text.h"
#include "text/latex_text.h"
#include "text/plain_text.h"
#include "text/text.h"
#include "text/uncertain_text.h"

#include <steradian/stop.h>

#include <QJsonArray>

namespace steradian::app {
namespace {

using json::member;

QString tallyJson(const SampleTally& tally) {
    QStringList members{
        member("estimate", json::of(tally.estimate())), member("standardError", json::of(tally.standardError())),
        member("samples", QString::number(tally.samples)), member("hits", QString::number(tally.hits))};
    const std::optional<Tally> plain = tally.plain();
    if (plain && tally.hits == 0) {
        members << member("upperBound", json::of(plain->unseenBound()));
    } else if (plain && tally.hits == tally.samples) {
        members << member("lowerBound", json::of(tally.whole - plain->unseenBound()));
    }
    return json::object(members);
}

QString valueCell(const std::optional<Estimate>& value) {
    return value ? exactText(value->value) : QString();
}

/// The uncertainty of each shape of a scene in one measure. It is empty if no variable is uncertain.
class ShapeUncertainties {
public:
    ShapeUncertainties(const MeasuredScene& measured, Measure measure)
        : m_measured(measured), m_measure(measure),
          m_all(uncertaintiesOf(measured, measured.scene().index.ids(), measure)) {}

    [[nodiscard]] bool isEmpty() const { return m_all.isEmpty(); }
    [[nodiscard]] Uncertainty of(const ShapeId& id) const {
        return isEmpty() ? Uncertainty() : m_all[m_measured.scene().indexOf(id)];
    }
    /// The value with its unit, and with its uncertainty if it has one.
    [[nodiscard]] QString valueText(const ShapeId& id, const Notation& notation) const {
        const Uncertainty uncertainty = of(id);
        QString text =
            uncertainText(m_measured.valueOf(id, m_measure), uncertainty.total.value_or(0), m_measure, notation);
        if (uncertainty.warnings.isEmpty()) {
            return text;
        }
        return (uncertainty.total ? Text::tr("%1 (on one side only)") : Text::tr("%1 (uncertainty unknown)"))
            .arg(text);
    }

private:
    const MeasuredScene& m_measured;
    Measure m_measure;
    QList<Uncertainty> m_all;
};

/// Those of the shape, of its means in both measures, and of its uncertainty.
Warnings allWarningsOf(const MeasuredScene& measured, const ShapeId& id, const ShapeUncertainties& uncertainties) {
    return measured.of(id).warnings + warningsOfMean(measured, id, {Measure::SolidAngle, Measure::Projected}) +
           uncertainties.of(id).warnings;
}

QStringList uncertaintyMembers(const Uncertainty& uncertainty) {
    const auto number = [](const std::optional<double>& value) {
        return json::of(value ? QJsonValue(*value) : QJsonValue());
    };
    QStringList amounts;
    for (const auto& [variable, amount] : uncertainty.contributions) {
        amounts << member(variable, number(amount));
    }
    return {member("uncertainty", number(uncertainty.total)), member("uncertaintyFrom", json::object(amounts))};
}

/// It is a value from a point, so a scene with a source has none.
std::optional<Estimate> unobstructedOf(const MeasuredScene& measured, const ShapeId& id) {
    return measured.source() == nullptr ? measured.of(id).unobstructedSolidAngle : std::nullopt;
}

QString sourceJson(const SceneSource& given, const Source& source) {
    const SourceSize& size = source.size();
    return json::object(
        {member("kind", json::of(given.key())),
         member("shapes", json::of(QJsonArray::fromStringList(given.shapes))),
         member("size", json::of(size.whole.value)), member("dimension", json::of(size.dimension)),
         member("centroid", json::of(QJsonArray{size.centroid.x, size.centroid.y, size.centroid.z})),
         member("leftOut", json::of(shareLeftOut(source, Measure::Projected).value)),
         member("leftOutOfSolidAngle", json::of(shareLeftOut(source, Measure::SolidAngle).value))});
}

/// Says that the values are means, and of what. It is empty for a point observer.
QString meansRemark(const MeasuredScene& measured, Measure measure) {
    const std::optional<SceneSource>& given = measured.scene().observer.source;
    if (!given) {
        return {};
    }
    const QString leftOut = leftOutSentence(measured, measure);
    return Text::tr("These are means over %1.").arg(sourceText(measured.scene(), *given).simplified()) + u' ' +
           (leftOut.isEmpty() ? Text::tr("None of it is left out.") : leftOut);
}

/// The cells that a row of CSV gains with a source.
QStringList cellsOfMean(const MeasuredScene& measured, const ShapeId& id) {
    QStringList cells;
    if (const Source* source = measured.source()) {
        for (const Measure measure : {Measure::SolidAngle, Measure::Projected}) {
            const std::optional<Estimate> mean = measured.valueOf(id, measure);
            cells << (mean ? exactText(mean->error) : QString());
        }
        cells << exactText(shareLeftOut(*source, Measure::Projected).value)
              << exactText(shareLeftOut(*source, Measure::SolidAngle).value);
    }
    return cells;
}

QStringList cellsOfTally(const SampleTally& tally) {
    const std::optional<Tally> plain = tally.plain();
    return {exactText(tally.estimate()), exactText(tally.standardError()), QString::number(tally.samples),
            plain && tally.hits == 0 ? exactText(plain->unseenBound()) : QString()};
}

QString valuesJson(const MeasuredScene& measured, const Shape& shape, const Tallies& tallies,
                   const ShapeUncertainties& uncertainties) {
    const std::optional<Estimate> solidAngle = measured.valueOf(shape.id, Measure::SolidAngle);
    const auto number = [](const std::optional<Estimate>& value, double Estimate::* part, double divisor = 1) {
        return json::of(value ? QJsonValue((*value).*part / divisor) : QJsonValue());
    };
    const std::optional<Estimate> projected = measured.valueOf(shape.id, Measure::Projected);
    QStringList members{member("id", json::of(shape.id)), member("name", json::of(shape.name)),
                        member("type", json::of(shape.kind().traits().type)),
                        member("solidAngle", number(solidAngle, &Estimate::value)),
                        member("errorBound", number(solidAngle, &Estimate::error))};
    members << warningMembers(allWarningsOf(measured, shape.id, uncertainties))
            << member("projectedSolidAngle", number(projected, &Estimate::value))
            << member("projectedErrorBound", number(projected, &Estimate::error))
            << member("viewFactor", number(projected, &Estimate::value, pi));
    if (const std::optional<Estimate> whole = unobstructedOf(measured, shape.id)) {
        members << member("unobstructedSolidAngle", number(whole, &Estimate::value));
    }
    if (!uncertainties.isEmpty()) {
        members << uncertaintyMembers(uncertainties.of(shape.id));
    }
    if (measured.source() == nullptr) {
        members << measured.of(shape.id).detail->jsonMembers();
    }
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
    const ShapeUncertainties uncertainties(measured, measure);
    QString text;
    for (const Shape& shape : measured.scene().shapes) {
        throwIfStopped();
        const Measurement& measurement = measured.of(shape.id);
        text += nameOf(shape).leftJustified(nameWidth) + "  " + shape.kind().traits().type.leftJustified(14);
        text += uncertainties.valueText(shape.id, notation);
        if (isProjected(measure)) {
            text += "  (" + traitsOf(measure).noun + u')';
        } else if (const std::optional<Estimate> whole = unobstructedOf(measured, shape.id);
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
    const QString remark = meansRemark(measured, measure);
    return remark.isEmpty() ? text : text + remark + u'\n';
}

QStringList warningMembers(const Warnings& warnings) {
    QStringList codes;
    for (const Warning& warning : warnings) {
        codes << json::object(
            {member("code", json::of(codeName(warning.code))), member("arguments", json::of(warning.arguments))});
    }
    return {member("warnings", json::of(QJsonArray::fromStringList(sentencesOf(warnings)))),
            member("warningCodes", json::list(codes))};
}

QString valuesAsJson(const MeasuredScene& measured, const Tallies& tallies, const Warnings& ofFile) {
    const ShapeUncertainties uncertainties(measured, Measure::SolidAngle);
    QStringList shapes;
    for (const Shape& shape : measured.scene().shapes) {
        throwIfStopped();
        shapes.append(valuesJson(measured, shape, tallies, uncertainties));
    }
    QStringList members{member("shapes", json::tallList(shapes))};
    if (const std::optional<SceneSource>& given = measured.scene().observer.source) {
        members << member("source", sourceJson(*given, *measured.source()));
    }
    return json::object(members + warningMembers(ofFile)) + u'\n';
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
    const ShapeUncertainties uncertainties(measured, measure);
    QString latex = QString("\\begin{tabular}{llr%1}\n\\hline\n").arg(tallies.isEmpty() ? "" : "r");
    latex += rowOf({Text::tr("Shape"), Text::tr("Kind"), traitsOf(measure).symbol, Text::tr("Monte Carlo")}) +
             "\\hline\n";
    for (const Shape& shape : measured.scene().shapes) {
        throwIfStopped();

        latex += rowOf({shape.name, shape.kind().traits().type, uncertainties.valueText(shape.id, notation),
                        tallies.contains(shape.id) ? tallyText(tallies[shape.id], notation.solidAngleUnit, measure)
                                                   : QString()});
    }
    latex += "\\hline\n\\end{tabular}\n";
    const QString remark = meansRemark(measured, measure);
    return withLatexDefinitions(remark.isEmpty() ? latex : latex + u'\n' + latexText(remark) + u'\n');
}

QString valuesAsCsv(const MeasuredScene& measured, const Tallies& tallies) {
    QString csv = "id,name,type,solidAngle,multiplesOfPi,squareDegrees,percentOfSphere,union,warnings";
    csv += tallies.isEmpty() ? "" : ",estimate,standardError,samples,upperBound";
    csv += ",projectedSolidAngle,viewFactor,unobstructedSolidAngle";
    csv += measured.source() != nullptr ? ",errorBound,projectedErrorBound,leftOut,leftOutOfSolidAngle" : "";
    const ShapeUncertainties uncertainties(measured, Measure::SolidAngle);
    csv += uncertainties.isEmpty() ? "\n" : ",uncertainty\n";
    for (const Shape& shape : measured.scene().shapes) {
        throwIfStopped();
        const Measurement& measurement = measured.of(shape.id);
        const std::optional<Estimate> solidAngle = measured.valueOf(shape.id, Measure::SolidAngle);
        QStringList cells{csvText(shape.id), csvText(shape.name), shape.kind().traits().type};
        using enum SolidAngleUnit;
        for (const SolidAngleUnit unit : {Steradians, MultiplesOfPi, SquareDegrees, PercentOfSphere}) {
            cells << (solidAngle ? exactText(fromSteradians(solidAngle->value, unit)) : QString());
        }
        cells << valueCell(measurement.unionSolidAngle);
        cells << csvText(sentencesOf(allWarningsOf(measured, shape.id, uncertainties)).join(u' '));
        if (const auto tally = tallies.find(shape.id); tally != tallies.end()) {
            cells << cellsOfTally(*tally);
        } else if (!tallies.isEmpty()) {
            cells.resize(cells.size() + 4);
        }
        const std::optional<Estimate> projected = measured.valueOf(shape.id, Measure::Projected);
        cells << valueCell(projected) << (projected ? exactText(projected->value / pi) : QString())
              << valueCell(unobstructedOf(measured, shape.id)) << cellsOfMean(measured, shape.id);
        if (!uncertainties.isEmpty()) {
            cells << exactCell(uncertainties.of(shape.id).total);
        }
        csv += cells.join(u',') + u'\n';
    }
    return csv;
}

QString exactCell(const std::optional<double>& value) {
    return value ? exactText(*value) : QString();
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
