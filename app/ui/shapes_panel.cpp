#include "ui/shapes_panel.h"

#include "model/descriptions.h"
#include "ui/shape_form.h"
#include "ui/shape_list.h"
#include "widgets/style.h"

#include <QScrollArea>
#include <QVBoxLayout>

namespace steradian::app {

ShapesPanel::ShapesPanel(Document& document, QMenu* colourMenu, QWidget* parent)
    : QWidget(parent), m_document(document), m_colourMenu(colourMenu), m_list(new ShapeList(document)),
      m_heading(makeLabel(LabelRole::Heading)), m_formArea(makeScroller(nullptr)) {
    for (QWidget* part : std::initializer_list<QWidget*>{m_list, m_formArea}) {
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    setMinimumWidth(240);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 6, 12, 12);
    layout->addWidget(makeLabel(LabelRole::Heading, tr("Shapes")));
    layout->addWidget(m_list, 1);
    layout->addWidget(m_heading);
    layout->addWidget(m_formArea, 2);
    connect(&document, &Document::changed, this, &ShapesPanel::refresh);
    refresh();
}

void ShapesPanel::refresh() {
    const Shape* shape = m_document.currentShape();
    m_heading->setText(shape != nullptr ? kindName(*shape) : QString());
    if (shape != nullptr && m_form != nullptr && m_form->fits(*shape)) {
        m_form->refresh();
        return;
    }
    if (ShapeForm* old = std::exchange(m_form, nullptr)) {
        // One of its own fields may be what is changing the document. None may commit as it loses focus.
        for (ExpressionField* field : old->findChildren<ExpressionField*>()) {
            field->setModified(false);
        }
        m_formArea->takeWidget()->deleteLater();
    }
    if (shape != nullptr) {
        m_form = new ShapeForm(m_document, *shape, m_colourMenu);
        m_formArea->setWidget(m_form);
    }
}

} // namespace steradian::app
