#include "working/uncertainty_working.h"

#include "figure/theme.h"
#include "scene/variables.h"
#include "text/text.h"

namespace steradian::app {

QList<WorkingLine> uncertaintyWorking(const Snapshot& snapshot, const Shape& shape) {
    const Scene& scene = snapshot.scene();
    if (!hasUncertainVariables(scene)) {
        return {};
    }
    QList<WorkingLine> lines{Heading{Text::tr("Uncertainty from the variables")}};
    if (!snapshot.uncertainty || snapshot.uncertainty->shape != shape.id) {
        return lines << Note{Text::tr("It is being worked out…")};
    }
    const Uncertainty& uncertainty = *snapshot.uncertainty;
    const auto addTerm = [&](const QString& meaning, const std::optional<double>& amount, const QColor& colour) {
        const Notation twoDigits{snapshot.notation.solidAngleUnit, snapshot.notation.angleUnit, 2};
        const QString value =
            amount ? measureText(Estimate{*amount}, snapshot.view.measure, twoDigits) : Text::tr("no value");
        lines << TermRow{{{"±", meaning, value, colour}}};
    };
    for (const auto& [name, amount] : uncertainty.contributions) {
        if (const Variable* variable = findVariable(scene, name)) {
            const QString spread = editableText(variable->uncertainty, 3) +
                                   unitSuffix(scene, Quantity::ofVariable(name), snapshot.notation.angleUnit);
            addTerm(Text::tr("%1 ± %2").arg(labelText(name), spread), amount, theme().quiet);
        }
    }
    if (uncertainty.contributions.size() > 1) {
        addTerm(Text::tr("in all, added as squares"), uncertainty.total, inkFor(shape.colour));
    }
    lines << Note{Text::tr("Standard uncertainties, to first order. The error of the arithmetic is not in them.")};
    for (const Warning& warning : uncertainty.warnings) {
        lines << Note{warning.sentence, Note::Tone::Warning};
    }
    return lines;
}

} // namespace steradian::app
