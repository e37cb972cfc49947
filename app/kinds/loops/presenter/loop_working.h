#pragma once

#include "working/working_writer.h"

namespace steradian::app {

/// What the working of polygons, curves and regions shares.
class LoopWriter : public WorkingWriter {
public:
    explicit LoopWriter(const WorkingWriter& writer) : WorkingWriter(writer) {}

protected:
    /// What fits a table's column.
    [[nodiscard]] static QString cellText(const Estimate& estimate);
    [[nodiscard]] static QString turnCellText(const Estimate& radians, AngleUnit unit);

    void addEq3Terms(const Estimate& totalTurn, qsizetype corners, const Estimate& integral) const;
};

} // namespace steradian::app
