#pragma once

#include "solids/forms/surface_patch.h"
#include "sources/bands.h"

namespace steradian {

/// A curve near a patch, as the function v(u) of its projection onto that.
struct PatchCurve {
    const SurfacePatch* patch;
    ConicArc arc;
    double from;
    double to;
    /// The value of v, if that is constant.
    std::optional<double> level;
    /// Where it turns back, v changes as the square root of u.
    bool isSteepAtFrom = false;
    bool isSteepAtTo = false;

    [[nodiscard]] double at(double u) const;
};

/// A patch that is cut along curves, so that what is integrated has no jump within a band.
class DividedPatch {
public:
    /// The curves are in the patch's frame, and are projected onto it. Bands that are no wider than `tolerance`
    /// are dropped.
    DividedPatch(SurfacePatch patch, std::span<const ConicArc> cuts, double tolerance);
    DividedPatch(const DividedPatch&) = delete;
    DividedPatch& operator=(const DividedPatch&) = delete;

    [[nodiscard]] const SurfacePatch& patch() const { return m_patch; }
    [[nodiscard]] const PatchCurve& curve(std::uint32_t index) const { return m_curves[index]; }
    [[nodiscard]] const std::vector<Band>& bands() const { return m_bands; }

private:
    void add(const ConicArc& arc);
    void addMonotone(const ConicArc& arc);
    void joinLevelCurves();
    [[nodiscard]] std::vector<double> crossings() const;
    void appendCrossings(std::vector<double>& found, const PatchCurve& one, const PatchCurve& other) const;
    [[nodiscard]] bool isOnPatch(const Band& band) const;

    SurfacePatch m_patch;
    double m_tolerance;
    /// The same, as a change of u.
    double m_toleranceOfU;
    std::vector<PatchCurve> m_curves;
    std::vector<Barrier> m_barriers;
    std::vector<Band> m_bands;
};

} // namespace steradian
