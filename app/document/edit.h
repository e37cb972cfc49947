#pragma once

#include "measure/measurement.h"

namespace steradian::app {

/// What an undo step brings back.
struct EditState {
    Scene scene;
    Selection selection;
};

/// Changes a copy of the scene and selection. It may throw a Problem.
using Edit = std::function<void(Scene&, Selection&)>;

/// The reason, as a sentence, when an edit was not made.
using Refusal = std::optional<QString>;

struct EditOutcome {
    /// Absent if it was refused.
    std::optional<MeasuredScene> measured;
    Selection selection;
    QString refusal;
    /// A note for the user on an edit that was made, though not quite as asked.
    QString remark;
};

/// Makes the change, if there is one, as a drag does. Returns what `followDrag` says of it.
[[nodiscard]] QString applyDrag(const Edit& change, EditState& state);

/// Calls `applyDrag` and measures the result. It can run on any thread on which the change can.
[[nodiscard]] EditOutcome outcomeOf(EditState state, const Edit& change, const MeasuredScene& earlier);

} // namespace steradian::app
