#pragma once

#include "authoring/draft.h"

namespace steradian::app {

/// Why a draft is no valid lesson yet, in the editor's words.
struct DraftFault {
    /// Nothing if it is not of one step.
    std::optional<qsizetype> step;
    /// It is empty if no field is to blame.
    KeyPath path;
    /// What the editor calls that field.
    QString field;
    /// One or two sentences.
    QString reason;

    /// The step, the field and the reason.
    [[nodiscard]] QString message() const;
};

/// Reads the draft's file as a student's program would, which measures its scenes and may be slow. Returns the
/// lesson, or the first fault.
[[nodiscard]] std::variant<Lesson, DraftFault> checkDraft(const Draft& draft);

} // namespace steradian::app
