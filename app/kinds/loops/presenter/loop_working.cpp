#include "kinds/loops/presenter/loop_working.h"

#include "text/text.h"

namespace steradian::app {

QString LoopWriter::cellText(const Estimate& estimate) {
    constexpr int cellDigits = 4;
    return std::abs(estimate.value) < 1e-3 && std::abs(estimate.value) > estimate.error
               ? QString::number(estimate.value, 'e', estimate.error < std::abs(estimate.value) / 1000 ? 1 : 0)
                     .replace(u'-', u'−')
               : estimateText(estimate, std::abs(estimate.value) < 0.1 ? cellDigits - 1 : cellDigits);
}

QString LoopWriter::turnCellText(const Estimate& radians, AngleUnit unit) {
    return cellText({Angle::radians(radians.value).in(unit), Angle::radians(radians.error).in(unit)}) +
           (unit == AngleUnit::Degrees ? "°" : "");
}

void LoopWriter::addEq3Terms(const Estimate& totalTurn, qsizetype corners, const Estimate& integral) const {
    add(radianTerm("delta", "Σδ",
                   corners == 1 ? Text::tr("1 corner") : Text::tr("%1 corners").arg(countText(corners)),
                   totalTurn));
    add(radianTerm("kappa", "∮κ", Text::tr("curvature"), integral));
}

} // namespace steradian::app
