#include "ui/panels/shapes_panel.h"

#include "scene/kind.h"
#include "text/text.h"
#include "ui/panels/shape_form_area.h"
#include "ui/panels/shape_list.h"
#include "ui/panels/variables_section.h"
#include "widgets/style.h"

#include <QLineEdit>
#include <QVBoxLayout>

namespace steradian::app {

ShapesPanel::ShapesPanel(Workspace& workspace, QMenu* colourMenu, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_filter(new QLineEdit), m_list(new ShapeList(workspace)),
      m_listHeading(makeLabel(LabelRole::Heading, tr("Shapes"))), m_heading(makeLabel(LabelRole::Heading)),
      m_formArea(new ShapeFormArea(workspace, colourMenu, m_list)) {
    for (QWidget* part : std::initializer_list<QWidget*>{m_list, m_formArea}) {
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    setMinimumWidth(240);
    m_filter->setObjectName("shapeFilter");
    m_filter->setPlaceholderText(tr("Filter by name"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    connect(m_filter, &QLineEdit::textChanged, m_list, &ShapeList::setFilter);
    connect(&workspace, &Workspace::opened, m_filter, &QLineEdit::clear);

    auto* column = new QVBoxLayout;
    column->setContentsMargins(12, 6, 12, 8);
    column->addWidget(m_listHeading);
    column->addWidget(m_filter);
    column->addWidget(m_list, 1);
    column->addWidget(new VariablesSection(workspace, m_list));
    column->addWidget(m_heading);
    column->addWidget(m_formArea, 2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(column);
    m_heading->setMinimumWidth(1);
    connect(&workspace, &Workspace::changed, this, &ShapesPanel::refresh);
    refresh();
}

void ShapesPanel::setLesson(QWidget* lesson) {
    if (lesson == m_lesson) {
        return;
    }
    if (m_lesson != nullptr) {
        m_lesson->hide();
    }
    m_lesson = lesson;
    if (lesson != nullptr) {
        qobject_cast<QBoxLayout*>(layout())->insertWidget(0, lesson, 1);
        lesson->show();
    }
    m_listHeading->setVisible(lesson == nullptr);
    m_list->setVisible(lesson == nullptr);
    m_formArea->setMinimumHeight(lesson != nullptr ? 92 : 0);
    setMinimumWidth(lesson != nullptr ? sizeHint().width() : 240);
    refresh();
}

void ShapesPanel::refresh() {
    constexpr qsizetype mostUnfiltered = 20;
    m_filter->setVisible(m_lesson == nullptr &&
                         (m_workspace.scene().shapes.size() > mostUnfiltered || !m_filter->text().isEmpty()));
    const Shape* shape = m_workspace.currentShape();
    const auto extent = m_lesson != nullptr ? ShapeForm::Extent::Numbers : ShapeForm::Extent::Whole;
    m_heading->setText(shape != nullptr ? shape->kind().traits().name +
                                              (m_lesson != nullptr ? u' ' + labelText(shape->name) : QString())
                                        : QString());
    m_formArea->showFormOf(shape, extent);
}

} // namespace steradian::app
