#pragma once

#include "sphere/box_index.h"

namespace steradian {

/// A gate's inputs by their boxes, for searches that end at the first good answer. It offers a thin sample of
/// them first and then ever denser ones, so a search deep in a pile ends after a few, however high the pile is.
class InputIndex {
public:
    struct Entry {
        Box box;
        std::size_t gate;
    };

    InputIndex() = default;
    explicit InputIndex(std::vector<Entry> entries);

    /// Calls `isEnough(gate)` for those that meet the box, until it is true. It may shrink the box meanwhile.
    template <typename IsEnough>
    bool search(const Box& box, const IsEnough& isEnough) const {
        const auto ends = [&](const Entry& entry) { return entry.box.meets(box) && isEnough(entry.gate); };
        if (std::any_of(m_entries.data(), m_entries.data() + std::min(firstSample, m_entries.size()), ends)) {
            return true;
        }
        std::vector<std::size_t> found;
        for (const Sample& sample : m_samples) {
            sample.index.findOverlapping(box, found);
            if (std::any_of(found.begin(), found.end(),
                            [&](std::size_t at) { return ends(m_entries[sample.first + at]); })) {
                return true;
            }
        }
        return false;
    }

private:
    static constexpr std::size_t firstSample = 32;

    struct Sample {
        std::size_t first;
        BoxIndex index;
    };

    std::vector<Entry> m_entries;
    std::vector<Sample> m_samples;
};

} // namespace steradian
