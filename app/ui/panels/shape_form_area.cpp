#include "ui/panels/shape_form_area.h"

#include "widgets/style.h"

#include <QScrollBar>

namespace steradian::app {

ShapeFormArea::ShapeFormArea(Workspace& workspace, QMenu* colourMenu, QWidget* before)
    : m_workspace(workspace), m_colourMenu(colourMenu), m_before(before) {
    setUpScroller(*this);
    connect(
        verticalScrollBar(), &QScrollBar::rangeChanged, this,
        [this](int /*least*/, int most) { setViewportMargins(0, 0, most > 0 ? 4 : 0, 0); }, Qt::QueuedConnection);
}

void ShapeFormArea::showFormOf(const FieldOwner* owner, ShapeForm::Extent extent) {
    if (owner != nullptr && m_form != nullptr && m_form->fits(*owner, extent)) {
        m_form->refresh();
        return;
    }
    const bool isSameOwner = owner != nullptr && m_form != nullptr && m_form->ownerId() == owner->ownerId();
    m_form = nullptr;
    const FocusPlace focus = discardPage(*this);
    if (owner != nullptr) {
        m_form = new ShapeForm(m_workspace, *owner, extent, m_colourMenu);
        showPage(*this, m_form, m_before, isSameOwner ? focus : FocusPlace());
    } else {
        verticalScrollBar()->setRange(0, 0); // Qt keeps the range of the last page.
    }
}

} // namespace steradian::app
