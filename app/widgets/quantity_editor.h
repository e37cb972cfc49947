#pragma once

#include "widgets/expression_field.h"
#include "widgets/fitted_text.h"
#include "widgets/range_slider.h"
#include "widgets/refusal_view.h"

namespace steradian::app {

/// The controls of one quantity, for its owner to lay out.
struct QuantityEditor {
    /// In a shared row it has no slider, and the unit of a length is for the row's label to give.
    enum class Room { Own, Shared };

    /// Each widget's object name begins with `name`.
    QuantityEditor(Workspace& edited, const Quantity& which, const QString& name, Room given = Room::Own);

    /// Follows the scene.
    void refresh() const;

    Workspace& workspace;
    Quantity quantity;
    Room room;
    RefusalView* refusal;
    /// It shows the expression if there is one, and otherwise the value.
    ExpressionField* field;
    /// The value of an expression. It is hidden when there is none. It goes beside a field that has a slider, and
    /// under any other, where it keeps its line so that nothing moves when it appears.
    FittedLabel* value;
    /// Null for a number that has a unit. It is hidden while an expression of variables gives the number.
    RangeSlider* slider = nullptr;
};

} // namespace steradian::app
