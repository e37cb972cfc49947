#pragma once

#include "document/edit.h"

namespace steradian::app {

/// The states on both sides of an edit. Of the shapes it keeps only the stretch of the list that differs, since a
/// scene can have very many.
class UndoStep {
public:
    enum class Side { Before, After };

    UndoStep(EditState before, EditState after);

    /// `other` is the scene of the other side.
    [[nodiscard]] EditState stateOf(Side side, const Scene& other) const;

private:
    EditState m_before;
    EditState m_after;
    /// How many shapes are the same at each end.
    qsizetype m_leading = 0;
    qsizetype m_trailing = 0;
};

} // namespace steradian::app
