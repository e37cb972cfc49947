#include "kinds/assembly/assembly.h"

#include "kinds/solid/opening_warnings.h"
#include "kinds/solid/solid.h"

#include <steradian/openings.h>
#include <steradian/stop.h>

#include <set>

namespace steradian::app {
namespace {

KindTraits asAssembly(KindTraits traits) {
    traits.operands.needsParts = true;
    traits.isSeen = true;
    traits.isAssembly = true;
    traits.fileVersion = 3;
    return traits;
}

bool isLoopBefore(const Loop* one, const Loop* other) {
    return std::ranges::lexicographical_compare(*one, *other, [](const Arc& a, const Arc& b) {
        const auto numbersOf = [](const Arc& arc) {
            return std::array{arc.radial.x,  arc.radial.y, arc.radial.z, arc.tangent.x, arc.tangent.y,
                              arc.tangent.z, arc.centre.x, arc.centre.y, arc.centre.z,  arc.sweep};
        };
        return numbersOf(a) < numbersOf(b);
    });
}

/// Returns the outline of an array's copies without tracing it, if they are seen apart from what they copy. It is
/// then that of the whole without the operand's loops.
std::optional<Boundary> boundaryOfCopiesApart(const MeasuredScene& measured, const Measurement& whole,
                                              const std::vector<std::size_t>& copies) {
    const Measurement& operand = measured.of(measured.makerOfSolid(copies.front()).operands.first());
    // A copy that hides nothing can be seen where the operand is, and leave its loops as they are.
    Estimate sum = operand.solidAngle.value_or(Estimate());
    for (const std::size_t copy : copies) {
        const Estimate& seen = measured.sight().seen(copy).solidAngle;
        sum = {sum.value + seen.value, sum.error + seen.error};
    }
    if (const Estimate all = whole.solidAngle.value_or(Estimate()); sum.value - all.value > sum.error + all.error) {
        return std::nullopt;
    }
    std::set<const Loop*, decltype(&isLoopBefore)> unmet(isLoopBefore);
    for (const Loop& loop : operand.boundary) {
        unmet.insert(&loop);
    }
    Boundary rest;
    for (const Loop& loop : whole.boundary) {
        if (unmet.erase(&loop) == 0) {
            rest.push_back(loop);
        }
    }
    return unmet.empty() ? std::optional(std::move(rest)) : std::nullopt;
}

/// `copies` are in ascending order, so those of one original are next to each other.
std::vector<MeasuredAssembly::Copies> copiesByOriginal(const MeasuredScene& measured, const Measurement& whole,
                                                       const std::vector<std::size_t>& copies) {
    const auto originalOf = [&](std::size_t solid) { return measured.parts().keyOf(solid).source; };
    // Among very many the original is a speck, and is not worth tracing all of them again without it.
    constexpr std::size_t mostTracedApart = 500;
    if (copies.size() > mostTracedApart && originalOf(copies.front()) == originalOf(copies.back()) &&
        measured.parts().indicesOf(measured.parts().copierOf(copies.front())).size() == copies.size() + 1) {
        return {{originalOf(copies.front()), whole.region, whole.boundary}};
    }
    std::vector<MeasuredAssembly::Copies> sets;
    for (auto copy = copies.begin(); copy != copies.end();) {
        const ShapeId original = originalOf(*copy);
        std::vector<Region> regions;
        for (; copy != copies.end() && originalOf(*copy) == original; ++copy) {
            regions.push_back(measured.sight().regionOf(*copy));
        }
        const Region region = regions.size() == 1 ? regions.front() : unionOf(std::move(regions));
        std::optional<Boundary> apart = originalOf(copies.front()) == originalOf(copies.back())
                                            ? boundaryOfCopiesApart(measured, whole, copies)
                                            : std::nullopt;
        sets.push_back(
            {original, region,
             apart ? std::move(*apart) : boundaryOf(measured.sight().partOf(region).value_or(SeenPart()).outline)});
    }
    return sets;
}

/// Returns the first warning of each sort, with the number of its copy.
Warnings warningsOfCopies(const MeasuredScene& measured, const std::vector<std::size_t>& copies) {
    const Sight& sight = measured.sight();
    const LengthUnit unit = measured.scene().lengthUnit;
    Warnings warnings;
    const auto lacks = [&](WarningCode code) {
        return std::ranges::find(warnings, code, &Warning::code) == warnings.end();
    };
    for (const std::size_t solid : copies) {
        throwIfStopped();
        Warnings own = measured.source() == nullptr ? observerWarnings(sight, solid, unit) : Warnings();
        // These take rays, so a sort that has been found is not looked for again.
        if ((lacks(WarningCode::SolidsCoincide) && sight.space().coincidesByRounding(solid)) ||
            (lacks(WarningCode::SolidJustBehind) && sight.depthUnderEarlierSolid(solid))) {
            own += contactWarnings(sight, solid, unit);
        }
        if (sight.space().solids()[solid].isOpening &&
            lacks(solidsPiercedBy(sight.space(), solid).empty() ? WarningCode::OpeningPiercesNothing
                                                                : WarningCode::OpeningIntoSolid)) {
            own += openingWarnings(measured, solid);
        }
        for (Warning& warning : own) {
            if (lacks(warning.code)) {
                const QString& id = measured.parts().keyOf(solid).id();
                const QString number = id.mid(measured.parts().copierOf(solid).size() + 1).section(u'.', 0, 0);
                warning.sentence = Text::tr("Copy #%1: %2").arg(number, warning.sentence);
                warning.arguments["copy"] = id;
                warnings << warning;
            }
        }
    }
    return warnings;
}

} // namespace

AssemblyKind::AssemblyKind(KindTraits traits) : Kind(asAssembly(std::move(traits))) {}

Measurement AssemblyKind::measure(const MeasuredScene& measured, const Shape& shape,
                                  const MeasuredScene& /*earlier*/) const {
    const auto detail = std::make_shared<MeasuredAssembly>();
    Measurement measurement = measurementOfParts(detail, measured, shape);
    std::vector<std::size_t> copies = measured.solidsOf({shape.id});
    std::erase_if(copies, [&](std::size_t solid) { return measured.parts().copierOf(solid) != shape.id; });
    detail->copies = copiesByOriginal(measured, measurement, copies);
    measurement.warnings += warningsOfCopies(measured, copies);
    return measurement;
}

} // namespace steradian::app
