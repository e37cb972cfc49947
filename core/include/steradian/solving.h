#pragma once

#include <steradian/estimate.h>

#include <functional>
#include <optional>
#include <vector>

// Questions about a function of one number, which is known only by its values. It may have corners and jumps, and
// stretches without a value.

namespace steradian {

/// Returns nothing where there is no value.
using RealFunction = std::function<std::optional<Estimate>(double)>;

struct FunctionPoint {
    double x = 0;
    double value = 0;
};

struct NumberRange {
    double from = 0;
    double to = 0;
};

/// Where a function has the wanted value, as far as its error can tell.
struct Solution {
    /// Its error is how far to either side the function still has that value.
    Estimate x;
    /// It is there if the function keeps the value all the way from `x` to here.
    std::optional<double> plateauEnd;
};

/// The function passes the wanted value without taking it.
struct Jump {
    FunctionPoint before;
    FunctionPoint after;
};

struct Search {
    /// The ends, which may be in either order.
    NumberRange range;
    /// The range is first sampled in this many equal steps, and more closely towards its ends, 0 and `likely`.
    int steps = 256;
    /// A place near which the function may have detail on a much smaller scale than the range.
    double likely = 0;
    /// The edges of plateaus, jumps and gaps are found to this share of a step. With 0 they are found to the last
    /// bit.
    double edgeTolerance = 0;
    /// Only whole numbers are tried.
    bool isWhole = false;
};

/// All of its lists are in ascending order.
struct Solutions {
    std::vector<Solution> found;
    std::vector<Jump> jumps;
    /// Stretches without a value.
    std::vector<NumberRange> gaps;
    /// Absent if there was no value anywhere. They are searched for only if no solution is found, and are otherwise
    /// those of the samples.
    std::optional<FunctionPoint> least;
    std::optional<FunctionPoint> greatest;
};

/// Finds each place at which the function crosses or touches `wanted`. A peak or a dip that lies wholly between two
/// samples, and does not show in either, is missed.
[[nodiscard]] Solutions solutionsOf(const RealFunction& function, double wanted, const Search& search);

struct Slope {
    Estimate estimate;
    /// False at a corner, where the estimate is of the steeper side, and at a jump, where it is of the other side.
    bool isSmooth = true;
};

/// The derivative, by Richardson's extrapolation of the differences on each side. The steps start near `scale`, and
/// shrink until the function's own error would outweigh the gain. A side without values is left out. Returns
/// nothing if neither side has a slope.
[[nodiscard]] std::optional<Slope> derivativeAt(const RealFunction& function, double x, double scale);

} // namespace steradian
