#pragma once

#include "solids/conics.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <numeric>
#include <span>
#include <vector>

namespace steradian {

/// The part of a plane between two curves, given by their indices, and between two values of x.
struct Band {
    std::uint32_t lower;
    std::uint32_t upper;
    double from;
    double to;
};

/// An upright line, which is no function of x.
struct Barrier {
    double x;
    double low;
    double high;
};

/// Divides a plane into bands that no curve and no barrier crosses. It keeps its buffers.
///
/// If a crossing is missed, a band is thinner than nothing past it, so signed integrals over all bands still add
/// up.
class BandFinder {
public:
    /// Each curve gives `at(x)` from its `from` to its `to`. `crossings` are the values of x at which any two meet.
    template <typename Curve>
    const std::vector<Band>& find(const std::vector<Curve>& curves, std::span<const double> crossings,
                                  std::span<Barrier> barriers) {
        m_stops.assign(crossings.begin(), crossings.end());
        for (const Curve& curve : curves) {
            m_stops.insert(m_stops.end(), {curve.from, curve.to});
        }
        for (const Barrier& barrier : barriers) {
            m_stops.push_back(barrier.x);
        }
        std::sort(m_stops.begin(), m_stops.end());
        m_stops.erase(std::unique(m_stops.begin(), m_stops.end()), m_stops.end());
        std::sort(barriers.begin(), barriers.end(), [](const Barrier& a, const Barrier& b) { return a.x < b.x; });
        m_byStart.resize(curves.size());
        std::iota(m_byStart.begin(), m_byStart.end(), 0U);
        std::sort(m_byStart.begin(), m_byStart.end(), [&](std::uint32_t a, std::uint32_t b) {
            return std::pair(curves[a].from, a) < std::pair(curves[b].from, b);
        });
        m_bands.clear();
        m_crossed.clear();
        m_bandOver.assign(curves.size(), none);
        auto waiting = m_byStart.begin();
        for (std::size_t stop = 1; stop < m_stops.size(); ++stop) {
            const double from = m_stops[stop - 1];
            for (; waiting != m_byStart.end() && curves[*waiting].from <= from; ++waiting) {
                m_crossed.push_back({*waiting, 0});
            }
            std::erase_if(m_crossed, [&](const Crossed& crossed) { return curves[crossed.curve].to <= from; });
            std::size_t barred = 0;
            while (barred < barriers.size() && barriers[barred].x <= from) {
                ++barred;
            }
            addSlab(curves, from, m_stops[stop], barriers.first(barred));
            barriers = barriers.subspan(barred);
        }
        return m_bands;
    }

private:
    static constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

    struct Crossed {
        std::uint32_t curve;
        double y;
    };

    template <typename Curve>
    void addSlab(const std::vector<Curve>& curves, double from, double to, std::span<const Barrier> barriers) {
        // It is off the middle, where symmetric curves touch. The order seldom changes, so insertion sorts quickly.
        const double x = from + offMiddle * (to - from);
        for (std::size_t index = 0; index < m_crossed.size(); ++index) {
            m_crossed[index].y = curves[m_crossed[index].curve].at(x);
            for (std::size_t place = index; place > 0 && m_crossed[place].y < m_crossed[place - 1].y; --place) {
                std::swap(m_crossed[place], m_crossed[place - 1]);
            }
        }
        for (std::size_t index = 1; index < m_crossed.size(); ++index) {
            const std::uint32_t lower = m_crossed[index - 1].curve;
            const std::uint32_t upper = m_crossed[index].curve;
            const auto bars = [&](const Barrier& barrier) {
                return barrier.low < curves[upper].at(from) && barrier.high > curves[lower].at(from);
            };
            std::size_t& band = m_bandOver[lower];
            if (band != none && m_bands[band].upper == upper && m_bands[band].to == from &&
                std::none_of(barriers.begin(), barriers.end(), bars)) {
                m_bands[band].to = to;
            } else {
                band = m_bands.size();
                m_bands.push_back({lower, upper, from, to});
            }
        }
    }

    std::vector<double> m_stops;
    std::vector<std::uint32_t> m_byStart;
    std::vector<Crossed> m_crossed;
    std::vector<std::size_t> m_bandOver;
    std::vector<Band> m_bands;
};

} // namespace steradian
