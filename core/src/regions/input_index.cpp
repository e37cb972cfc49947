#include "regions/input_index.h"

#include <random>

namespace steradian {

InputIndex::InputIndex(std::vector<Entry> entries) : m_entries(std::move(entries)) {
    constexpr std::size_t growth = 6;
    if (m_entries.size() > firstSample) {
        std::shuffle(m_entries.begin(), m_entries.end(), std::minstd_rand());
    }
    std::vector<Box> boxes;
    for (std::size_t first = firstSample; first < m_entries.size(); first += boxes.size()) {
        boxes.clear();
        for (std::size_t at = first; at < std::min(growth * first, m_entries.size()); ++at) {
            boxes.push_back(m_entries[at].box);
        }
        m_samples.push_back({first, BoxIndex(boxes)});
    }
}

} // namespace steradian
