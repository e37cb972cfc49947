#pragma once

#include <steradian/solving.h>

#include <map>

namespace steradian {

/// Where a function's value is, against the wanted one.
enum class LevelSide { Nowhere, Below, Level, Above };

struct LevelSample {
    double x = 0;
    LevelSide side = LevelSide::Nowhere;
    double value = 0;
    /// The value less the wanted one.
    double miss = 0;
    double error = 0;

    [[nodiscard]] bool exists() const { return side != LevelSide::Nowhere; }
    [[nodiscard]] bool isLevel() const { return side == LevelSide::Level; }
    [[nodiscard]] bool isOff() const { return exists() && !isLevel(); }
    [[nodiscard]] bool isAcrossFrom(const LevelSample& other) const {
        return isOff() && other.isOff() && side != other.side;
    }
};

/// Every value of a function that has been found so far, and the ways to find more where they matter.
class LevelSamples {
public:
    LevelSamples(const RealFunction& function, double wanted, const Search& search);

    [[nodiscard]] double low() const { return m_low; }
    [[nodiscard]] double high() const { return m_high; }

    /// There is no value outside the range.
    LevelSample at(double x);
    [[nodiscard]] std::vector<LevelSample> all() const;

    /// Takes the first samples of the whole range.
    void cover();
    /// Bisects until two samples of different sides are neighbours, and returns the last that is on the side of
    /// `from`.
    LevelSample edgeBetween(LevelSample from, LevelSample to);
    /// Closes in on the crossing or the jump between two samples that are across from each other. After a crossing,
    /// some sample between them is level.
    void closeIn(const LevelSample& before, const LevelSample& after);
    /// Finds the least value between two places if `sign` is 1, and the greatest if it is −1.
    void findExtreme(double from, double to, double sign);

private:
    void crowdAround(double centre, double step);

    const RealFunction& m_function;
    double m_wanted;
    Search m_search;
    double m_low;
    double m_high;
    std::map<double, LevelSample> m_samples;
};

} // namespace steradian
