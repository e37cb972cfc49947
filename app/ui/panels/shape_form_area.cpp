#include "ui/panels/shape_form_area.h"

#include "widgets/style.h"

namespace steradian::app {

ShapeFormArea::ShapeFormArea(Workspace& workspace, QMenu* colourMenu, QWidget* before)
    : m_workspace(workspace), m_colourMenu(colourMenu), m_before(before) {
    setUpScroller(*this);
}

void ShapeFormArea::showFormOf(const app::Shape* shape, ShapeForm::Extent extent) {
    if (shape != nullptr && m_form != nullptr && m_form->fits(*shape, extent)) {
        m_form->refresh();
        return;
    }
    if (const ShapeForm* old = std::exchange(m_form, nullptr)) {
        // One of its own fields may be what is changing the document. None may commit as it loses focus.
        for (ExpressionField* field : old->findChildren<ExpressionField*>()) {
            field->setModified(false);
        }
        takeWidget()->deleteLater();
    }
    if (shape != nullptr) {
        m_form = new ShapeForm(m_workspace, *shape, extent, m_colourMenu);
        setWidget(m_form);
        // A new widget would come last in the window's Tab order.
        QWidget* before = m_before;
        for (QWidget* control : controlsIn(*m_form)) {
            setTabOrder(std::exchange(before, control), control);
        }
    }
}

} // namespace steradian::app
