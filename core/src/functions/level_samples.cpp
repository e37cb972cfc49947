#include "functions/level_samples.h"

#include <steradian/stop.h>

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace steradian {

LevelSamples::LevelSamples(const RealFunction& function, double wanted, const Search& search)
    : m_function(function), m_wanted(wanted), m_search(search), m_low(std::min(search.range.from, search.range.to)),
      m_high(std::max(search.range.from, search.range.to)) {
    if (search.isWhole) {
        m_low = std::ceil(m_low);
        m_high = std::floor(m_high);
    }
}

LevelSample LevelSamples::at(double x) {
    x = m_search.isWhole ? std::round(x) : x;
    if (std::isnan(x) || x < m_low || x > m_high) {
        return {x};
    }
    if (const auto known = m_samples.find(x); known != m_samples.end()) {
        return known->second;
    }
    throwIfStopped();
    LevelSample sample{x};
    if (const std::optional<Estimate> value = m_function(x)) {
        sample.value = value->value;
        sample.miss = value->value - m_wanted;
        sample.error = value->error + 4 * std::numeric_limits<double>::epsilon() * std::abs(m_wanted);
        sample.side = sample.miss < 0 ? LevelSide::Below : LevelSide::Above;
        sample.side = std::abs(sample.miss) <= sample.error ? LevelSide::Level : sample.side;
    }
    return m_samples[x] = sample;
}

std::vector<LevelSample> LevelSamples::all() const {
    std::vector<LevelSample> samples;
    samples.reserve(m_samples.size());
    for (const auto& entry : m_samples) {
        samples.push_back(entry.second);
    }
    return samples;
}

void LevelSamples::cover() {
    for (int step = 0; step <= m_search.steps; ++step) {
        at(std::lerp(m_low, m_high, static_cast<double>(step) / m_search.steps));
    }
    for (const double centre : {m_low, m_high, 0.0, m_search.likely}) {
        if (centre >= m_low && centre <= m_high) {
            crowdAround(centre, (m_high - m_low) / m_search.steps);
        }
    }
}

void LevelSamples::crowdAround(double centre, double step) {
    at(centre);
    double offset = step;
    for (int count = 0; count < m_search.steps / 12; ++count) {
        offset /= 2;
        at(centre - offset);
        at(centre + offset);
    }
}

LevelSample LevelSamples::edgeBetween(LevelSample from, LevelSample to) {
    // Near 0 the doubles themselves would allow a thousand halvings.
    const double tolerance = std::max(m_search.edgeTolerance, 1e-20) * (m_high - m_low) / m_search.steps;
    while (std::abs(to.x - from.x) > tolerance) {
        const LevelSample middle = at(std::midpoint(from.x, to.x));
        if (middle.x == from.x || middle.x == to.x) {
            break;
        }
        (middle.side == from.side ? from : to) = middle;
    }
    return from;
}

void LevelSamples::closeIn(const LevelSample& before, const LevelSample& after) {
    if (m_search.isWhole) {
        edgeBetween(before, after);
        return;
    }
    // Errors are bounds, and mostly far too wide, so a few more steps are worth taking among level samples.
    constexpr int mostLevelSteps = 4;
    int levelSteps = 0;
    bool metGap = false;
    const auto miss = [&](double x) {
        const LevelSample sample = at(x);
        levelSteps += sample.isLevel() ? 1 : 0;
        metGap = metGap || !sample.exists();
        return levelSteps >= mostLevelSteps ? 0 : sample.miss;
    };
    const double width = after.x - before.x;
    const auto isNarrow = [&](double from, double to) {
        return to - from <= std::max(4 * std::numeric_limits<double>::epsilon() * std::abs(from),
                                     std::max(m_search.edgeTolerance, 1e-20) * width);
    };
    std::uintmax_t mostSteps = 400;
    const auto [from, to] =
        boost::math::tools::toms748_solve(miss, before.x, after.x, before.miss, after.miss, isNarrow, mostSteps);
    if (levelSteps > 0 || metGap) {
        return;
    }
    // Where the function is steep, or x is large, no double may be level. But unlike a jump, the rise then shrinks
    // with the stretch over which it is taken.
    const LevelSample first = at(from);
    const LevelSample second = at(to);
    const double wider = std::max(1000 * (to - from), 1e-4 * (m_high - m_low) / m_search.steps);
    const auto riseTo = [&](const LevelSample& inner, double x) {
        const LevelSample outer = at(x);
        return outer.exists() ? std::abs(outer.miss - inner.miss) : 0;
    };
    const double rise = std::abs(second.miss - first.miss);
    if (20 * rise < riseTo(first, from - wider) + riseTo(second, to + wider)) {
        LevelSample& nearer = m_samples[std::abs(first.miss) < std::abs(second.miss) ? from : to];
        nearer.side = LevelSide::Level;
        nearer.error = rise;
    }
}

void LevelSamples::findExtreme(double from, double to, double sign) {
    // Brent's method gives half the digits, which leaves a corner's value unsettled. So it runs again on what is
    // left.
    const bool isRough = m_search.edgeTolerance > 0 || m_search.isWhole;
    const int bits = isRough ? 12 : 26;
    double middle = std::midpoint(from, to);
    double reach = (to - from) / 2;
    for (int run = 0; run < (isRough ? 1 : 2); ++run) {
        const auto height = [&](double share) {
            const LevelSample sample = at(middle + share * reach);
            return sample.exists() ? sign * sample.miss : 1e100;
        };
        std::uintmax_t mostSteps = 100;
        middle += reach * boost::math::tools::brent_find_minima(height, -1.0, 1.0, bits, mostSteps).first;
        reach = std::ldexp(reach, 4 - bits);
    }
}

} // namespace steradian
