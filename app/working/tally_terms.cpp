#include "working/tally_terms.h"

#include "figure/theme.h"
#include "text/text.h"

namespace steradian::app {

QList<Term> tallyTerms(const Snapshot& snapshot, const SampleTally& tally, const std::optional<Estimate>& exact,
                       const QColor& colour) {
    const Measure measure = snapshot.view.measure;
    const QString nothing = "–";
    const auto count = [](std::uint64_t number) { return countText(static_cast<qint64>(number)); };
    const Estimate value = exact.value_or(Estimate());
    const bool isTwoSided =
        tally.hits > 0 && (tally.rays || tally.hits < tally.samples) && tally.standardError() > value.error;
    const double score = isTwoSided ? (tally.estimate() - value.value) / tally.standardError() : 0;
    return {
        {"≈", Text::tr("estimate"),
         tally.samples > 0 ? tallyText(tally, snapshot.notation.solidAngleUnit, measure) : nothing, colour},
        {traitsOf(measure).symbol, snapshot.measured.source() != nullptr ? Text::tr("mean") : Text::tr("exact"),
         exact ? measureText(exact, measure, snapshot.notation) : nothing, colour},
        {"Δ", Text::tr("out by"),
         isTwoSided ? Text::tr("%1 standard errors").arg(score, 0, 'f', 2).replace(u'-', u'−') : nothing,
         theme().ink},
        {"n", Text::tr("hits"), Text::tr("%1 of %2").arg(count(tally.hits), count(tally.samples)), theme().ink}};
}

} // namespace steradian::app
