#include "kinds/solid/opening_warnings.h"

#include "text/number_text.h"
#include "text/text.h"

#include <steradian/openings.h>

namespace steradian::app {
namespace {

Warning unusedOpeningWarning(const MeasuredScene& measured, std::size_t opening) {
    const std::optional<MissedSolid> missed = solidMissedBy(measured.space(), opening);
    if (!missed) {
        return {WarningCode::OpeningPiercesNothing,
                Text::tr("This opening makes no hole, because it lies on no flat face of another solid.")};
    }
    const QString name = inQuotes(measured.nameOfSolid(missed->solid));
    const QString sentence =
        missed->gap == 0
            ? Text::tr("This opening makes no hole in %1, because it comes before that in the list of shapes. Add "
                       "the opening after the surface that it should pierce.")
                  .arg(name)
            : Text::tr("This opening makes no hole in %1, because it is up to %2 off its face. Move it onto that "
                       "face.")
                  .arg(name, lengthText(missed->gap, measured.scene().lengthUnit, 2));
    return {WarningCode::OpeningPiercesNothing,
            sentence,
            {{"solid", measured.parts().keyOf(missed->solid).id()}, {"gap", missed->gap}}};
}

Warnings warningsOfOpening(const MeasuredScene& measured, std::size_t opening,
                           const std::function<bool(std::size_t)>& isSeenFromOutside) {
    const Space& space = measured.space();
    if (!space.solids()[opening].isOpening) {
        return {};
    }
    const std::vector<std::size_t> pierced = solidsPiercedBy(space, opening);
    if (pierced.empty()) {
        return {unusedOpeningWarning(measured, opening)};
    }
    for (const std::size_t solid : pierced) {
        if (space.solids()[solid].isOpaque && isDeadEnd(space, opening, solid) && isSeenFromOutside(solid)) {
            return {Warning{WarningCode::OpeningIntoSolid,
                            Text::tr("This opening looks into %1 from outside, and shows its inner side. To see "
                                     "through a thick wall, put an opening on each of its faces.")
                                .arg(inQuotes(measured.nameOfSolid(solid))),
                            {{"solid", measured.parts().keyOf(solid).id()}}}};
        }
    }
    return {};
}

} // namespace

Warnings openingWarnings(const MeasuredScene& measured, std::size_t opening) {
    return warningsOfOpening(measured, opening, [&](std::size_t solid) {
        const Source* source = measured.source();
        if (source == nullptr) {
            return !holdsPoint(measured.space(), solid, measured.sight().eye());
        }
        if (measured.isInSource(solid)) {
            return source->kind() == SourceKind::Surface && measured.parts().sides()[solid] == SolidSide::Front;
        }
        // The centroid of a ring of sources round a solid is in that solid, so the source's own points are tried.
        const std::vector<SourceCell> cells = source->cells(8);
        return std::ranges::any_of(cells, [&](const SourceCell& cell) {
            return !holdsPoint(measured.space(), solid, cell.observer.position);
        });
    });
}

Warnings openingWarningsOfMatrix(const MeasuredScene& measured, std::size_t opening) {
    return warningsOfOpening(
        measured, opening, [&](std::size_t solid) { return measured.parts().sides()[solid] == SolidSide::Front; });
}

} // namespace steradian::app
