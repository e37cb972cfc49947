#pragma once

#include "working/working_writer.h"

#include <steradian/construction.h>

namespace steradian::app {

/// What the working of segments and of pairs of cones shares.
class CutWriter : public WorkingWriter {
public:
    explicit CutWriter(const WorkingWriter& writer) : WorkingWriter(writer) {}

protected:
    [[nodiscard]] static QString lostDigits() {
        return Text::tr(
            "its arccosines lose their digits in double precision. The value comes from half-angle formulas.");
    }

    [[nodiscard]] const Shape& operand(std::size_t index) const {
        return snapshot().scene().shape(shape().operands[static_cast<qsizetype>(index)]);
    }

    [[nodiscard]] Term phiTerm(const Shape& cone, const CutValues& values, const QString& suffix) const {
        return angleTerm(cone, "phi", "φ" + suffix, Text::tr("half the rim's arc"), values.phi);
    }

    [[nodiscard]] Term betaTerm(const Shape& cone, const CutValues& values, const QString& suffix) const {
        return angleTerm(cone, "beta", "β" + suffix, Text::tr("rim to great circle"), values.beta);
    }
};

} // namespace steradian::app
