#pragma once

#include "solids/contour_writer.h"
#include "solids/viewpoint.h"

namespace steradian {

struct FaceIndex;

/// All the contours of a space for one eye: silhouettes, free edges, rims and cuts.
class Contours {
public:
    explicit Contours(ContourPurpose purpose) : m_list{purpose} {}
    Contours(const Viewpoint& viewpoint, ContourPurpose purpose) : Contours(purpose) { find(viewpoint); }

    /// Finds the contours for another eye, in the same buffers. With `faces` it adds those between faces and sides.
    void find(const Viewpoint& viewpoint, const FaceIndex* faces = nullptr);

    [[nodiscard]] const std::vector<Contour>& all() const { return m_list.contours; }
    /// A solid's own contours, without its cuts with others.
    [[nodiscard]] std::span<const Contour> of(std::size_t solid) const {
        return std::span(all()).subspan(m_starts[solid], m_starts[solid + 1] - m_starts[solid]);
    }
    /// The same with the rims of its holes.
    [[nodiscard]] std::vector<Contour> withRims(std::size_t solid, std::span<const Hole> holes) const;

private:
    void addOfCut(const Viewpoint& viewpoint, const SolidCut& cut);

    ContourList m_list;
    std::vector<std::size_t> m_starts;
};

} // namespace steradian
