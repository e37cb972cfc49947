#pragma once

#include <map>

namespace steradian::test {

/// The last digits may differ with the compiler and the mathematics library.
constexpr double releasedRounding = 1e-13;

/// A number that a release printed, or its true value if that is now found better. The street's tree and trunk were
/// right only within their bounds of 1e-9. Their true values were integrated over the azimuth with mpmath.
inline double corrected(double released) {
    static const std::map<double, double> trueValues{
        {0.31153795229848585, 0.31153795224796853521},    {0.02237825067782805, 0.022378250728345308375},
        {0.16282584174495052, 0.16282584173164492288},    {0.0029686416038047126, 0.0029686416171103056456},
        {0.051829075153615116, 0.051829075149379808789},  {0.0009449479710275439, 0.00094494797526284567586},
        {0.007083683368962095, 0.0070836833688532866622}, {1.96972302304307e-05, 0.000019697230339247148453}};
    const auto found = trueValues.find(released);
    return found != trueValues.end() ? found->second : released;
}

} // namespace steradian::test
