#pragma once

#include <algorithm>
#include <chrono>
#include <functional>
#include <iomanip>
#include <iostream>
#include <limits>
#include <string>
#include <vector>

namespace steradian::test {

inline double secondsOf(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The least time of each. They take turns, so that a busy moment of the machine falls on all alike.
inline std::vector<double> race(const std::vector<std::function<void()>>& runners, int rounds) {
    std::vector<double> best(runners.size(), std::numeric_limits<double>::infinity());
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t runner = 0; runner < runners.size(); ++runner) {
            best[runner] = std::min(best[runner], secondsOf(runners[runner]));
        }
    }
    return best;
}

/// Keeps the compiler from dropping work whose result is not used.
inline void keep(double value) {
    static volatile double sink = 0;
    sink = sink + value;
}

inline void report(const std::string& what, double value, const std::string& unit) {
    std::cout << std::left << std::setw(72) << what << std::setprecision(3) << value << ' ' << unit << '\n'
              << std::flush;
}

} // namespace steradian::test
