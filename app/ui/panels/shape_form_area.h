#pragma once

#include "ui/panels/shape_form.h"

#include <QScrollArea>

namespace steradian::app {

/// Holds the form of one shape or of the observer, and replaces it only when it no longer fits.
class ShapeFormArea : public QScrollArea {
    Q_OBJECT

public:
    /// The form's controls follow `before` in the window's Tab order.
    ShapeFormArea(Workspace& workspace, QMenu* colourMenu, QWidget* before);

    /// Null leaves the area empty.
    void showFormOf(const FieldOwner* owner, ShapeForm::Extent extent);

    [[nodiscard]] bool hasControls() const { return m_form != nullptr && m_form->hasNumbers(); }

private:
    Workspace& m_workspace;
    QMenu* m_colourMenu;
    QWidget* m_before;
    ShapeForm* m_form = nullptr;
};

} // namespace steradian::app
