#pragma once

#include <steradian/means.h>

namespace steradian {

/// No matrix has more rows.
inline constexpr std::size_t mostViewFactorRows = 2000;

/// The view factors from one surface.
struct ViewFactorRow {
    std::size_t solid;
    /// 0 if its faces are kept together.
    std::size_t face;
    /// Without the parts that are left out, as for `Source::surfaceOf`. If it is 0, so are all the factors.
    double area = 0;
    /// To the counted side of each row's surface.
    std::vector<double> factors;
    double sky = 0;
    /// The share that meets sides that do not count.
    double backs = 0;
    /// Of any of these factors.
    double error = 0;
    /// The row of the surface whose uncounted side takes most of `backs`.
    std::optional<std::size_t> mostBacksOn;
};

struct ViewFactors {
    /// One for each opaque solid, or for each of its faces.
    std::vector<ViewFactorRow> rows;
    /// If not, the rows' errors say how far the work came.
    bool isWithinTolerance = true;
};

/// The matrix between the surfaces of a space, with everything in the way accounted for. Nothing is normalised or
/// made symmetric afterwards. `sides` is as for `Source::surfaceOf`. Of surfaces that coincide, a ray meets the
/// last whose counted side faces it. Throws std::length_error for more than `mostViewFactorRows`.
[[nodiscard]] ViewFactors viewFactorsOf(const Space& space, std::vector<SolidSide> sides = {},
                                        FaceGrouping grouping = FaceGrouping::Together, const Effort& effort = {});

} // namespace steradian
