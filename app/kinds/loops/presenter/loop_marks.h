#pragma once

#include "figure/annotator.h"

namespace steradian::app {

inline constexpr std::size_t mostLoopRays = 24;

/// Marks a place where a loop crosses itself.
void addCross(ShapeMarks& marks, const Direction& place);
/// Draws all of such a loop, in place of the outline of its patch.
void addCrossedLoop(ShapeMarks& marks, const Loop& path);

/// What the overlays of polygons, curves and regions share.
class LoopAnnotator : public Annotator {
public:
    using Annotator::Annotator;

protected:
    static constexpr std::size_t mostTurnsMarked = 60;

    [[nodiscard]] QColor ink() const;
    [[nodiscard]] static QString numbered(const QString& letter, qsizetype index);
    void addTurn(const Pose& arrival, double turn, qsizetype index, bool hasRoom) const;
};

} // namespace steradian::app
