#pragma once

#include <steradian/cone_pair.h>
#include <steradian/curve.h>

// The paper's formulas coded as they are printed, in doubles, to show where they fail. They are not for use:
// some lose their digits, some are wrong, and some give NaN.

namespace steradian::printed {

[[nodiscard]] double eq9(Angle theta);
[[nodiscard]] double eq41(Angle theta, Angle gamma);
/// With the limiting function of Eq 51, and Eq 52 for a wide cone.
[[nodiscard]] double eq45(const PairAngles& angles);
/// For the narrower cone.
[[nodiscard]] double eq55(const PairAngles& angles);

[[nodiscard]] double eq21(const Polygon& polygon);
/// The product of Eq 25 is not rescaled, so this is nothing if it underflows.
[[nodiscard]] std::optional<double> eq25(const Polygon& polygon);
/// For a triangle.
[[nodiscard]] double eq27(const Polygon& polygon);

[[nodiscard]] double eq3(const CurveTerms& terms);

} // namespace steradian::printed
