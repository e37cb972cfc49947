#include "ui/panels/shapes_panel.h"

#include "scene/kind.h"
#include "scene/observer.h"
#include "text/text.h"
#include "ui/panels/catalogue_list.h"
#include "ui/panels/shape_form_area.h"
#include "ui/panels/shape_list.h"
#include "ui/panels/variables_section.h"
#include "widgets/style.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QResizeEvent>
#include <QVBoxLayout>

namespace steradian::app {

ShapesPanel::ShapesPanel(Workspace& workspace, QMenu* colourMenu, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_filter(new QLineEdit), m_list(new ShapeList(workspace)),
      m_listHeading(makeLabel(LabelRole::Heading, tr("Shapes"))), m_catalogues(new CatalogueList(workspace)),
      m_cataloguesHeading(makeLabel(LabelRole::Heading, tr("Catalogues"))),
      m_observer(new QPushButton(tr("Observer"))), m_lengthUnit(makeComboBox("lengthUnit")),
      m_heading(makeLabel(LabelRole::Heading)), m_formArea(new ShapeFormArea(workspace, colourMenu, m_lengthUnit)),
      m_variables(new VariablesSection(workspace, m_lengthUnit)), m_top(new QWidget) {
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

    auto* top = new QVBoxLayout(m_top);
    top->setContentsMargins({});
    top->setSpacing(0);
    top->addWidget(m_listHeading);
    top->addWidget(m_filter);
    top->addWidget(m_list, 1);
    top->addWidget(m_cataloguesHeading);
    top->addWidget(m_catalogues);
    top->addWidget(makeObserverRow());
    top->addWidget(m_variables);
    auto* column = new QVBoxLayout;
    column->setContentsMargins(12, 6, 12, 8);
    column->addWidget(m_top);
    column->addWidget(m_heading);
    column->addWidget(m_formArea, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(column);
    connect(&workspace, &Workspace::opened, this, &ShapesPanel::shareHeight);
    m_heading->setMinimumWidth(1);
    connect(&workspace, &Workspace::changed, this, &ShapesPanel::refresh);
    refresh();
}

QWidget* ShapesPanel::makeObserverRow() {
    m_observer->setObjectName("observer");
    m_observer->setCheckable(true);
    m_observer->setToolTip(tr("Where the solids are seen from, and which way that faces"));
    connect(m_observer, &QPushButton::clicked, this, [this](bool isChosen) {
        Selection selection = m_workspace.selection();
        selection.hasObserver = isChosen;
        m_workspace.document().select(selection);
    });
    m_lengthUnit->setAccessibleName(tr("Unit of lengths"));
    m_lengthUnit->setToolTip(tr("The unit of lengths that name none. Choosing another changes no size."));
    for (qsizetype index = 0; index < lengthUnitKeys.size(); ++index) {
        const auto unit = static_cast<LengthUnit>(index);
        m_lengthUnit->addItem(tr("Lengths in %1").arg(unit == LengthUnit::Inches ? tr("inches") : symbolOf(unit)));
    }
    connect(m_lengthUnit, &QComboBox::activated, this, [this](int index) {
        const Refusal refusal =
            m_workspace.document().edit(tr("Choose the Unit of Lengths"), [index](Scene& scene, Selection&) {
                changeLengthUnit(scene, static_cast<LengthUnit>(index));
            });
        if (refusal) {
            emit m_workspace.document().remarked(*refusal);
            refresh();
        }
    });
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 4, 0, 2);
    layout->addWidget(m_observer, 2);
    layout->addWidget(m_lengthUnit, 3);
    return row;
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
    m_formArea->setMinimumHeight(lesson != nullptr ? ShapeForm::threeRows : 0);
    refresh();
    shareHeight();
}

void ShapesPanel::resizeEvent(QResizeEvent* event) {
    if (event->size().height() != event->oldSize().height()) {
        shareHeight();
    }
}

void ShapesPanel::shareHeight() {
    if (m_lesson != nullptr) {
        m_top->setMinimumHeight(0);
        m_top->setMaximumHeight(QWIDGETSIZE_MAX);
        m_list->setMinimumHeight(0);
        return;
    }
    constexpr int leastList = 54;
    constexpr int formHeading = 32;
    int others = m_listHeading->sizeHint().height();
    for (const QWidget* part : std::initializer_list<QWidget*>{m_filter, m_cataloguesHeading, m_catalogues,
                                                               m_observer->parentWidget(), m_variables}) {
        others += part->isHidden() ? 0 : std::min(part->sizeHint().height(), part->maximumHeight());
    }
    // A solid has many fields.
    const bool needsLongForm = m_workspace.measured().hasSight() && m_workspace.scene().shapes.size() <= 5;
    const int list = std::max(leastList, (height() - others - formHeading) / (needsLongForm ? 4 : 3));
    m_list->setMinimumHeight(leastList);
    m_top->setFixedHeight(std::min(others + list, 3 * height() / 5));
}

void ShapesPanel::refresh() {
    constexpr qsizetype mostUnfiltered = 20;
    m_filter->setVisible(m_lesson == nullptr &&
                         (m_workspace.scene().shapes.size() > mostUnfiltered || !m_filter->text().isEmpty()));
    const bool hasSight = m_workspace.measured().hasSight();
    const bool hasObserver = hasSight || isProjected(m_workspace.view().measure);
    m_observer->parentWidget()->setVisible(hasObserver && m_lesson == nullptr);
    m_observer->setText(withoutMnemonics(labelText(m_workspace.scene().observer.nameOr(tr("Observer")), 12)));
    m_observer->setChecked(m_workspace.selection().hasObserver);
    m_lengthUnit->setVisible(hasSight);
    m_lengthUnit->setCurrentIndex(static_cast<int>(m_workspace.scene().lengthUnit));

    const qsizetype catalogues = m_lesson == nullptr ? m_workspace.scene().catalogues.size() : 0;
    m_cataloguesHeading->setVisible(catalogues > 0);
    m_catalogues->setVisible(catalogues > 0);
    if (std::exchange(m_catalogueCount, catalogues) != catalogues) {
        shareHeight();
    }

    // A new shape that brings its own variables gets a new form anyway, so the list need not give up its room.
    const ShapeId current = m_workspace.selection().current();
    const qsizetype variables = m_workspace.scene().variables.size();
    const bool isOtherShape = std::exchange(m_current, current) != current;
    if (std::exchange(m_variableCount, variables) != variables && isOtherShape) {
        shareHeight();
    }

    const auto extent = m_lesson != nullptr ? ShapeForm::Extent::Numbers : ShapeForm::Extent::Whole;
    const auto show = [&](const FieldOwner& owner, const QString& heading) {
        m_heading->setText(m_lesson != nullptr ? heading + u' ' + labelText(owner.displayName()) : heading);
        m_formArea->showFormOf(&owner, extent);
    };
    if (hasObserver && m_workspace.selection().hasObserver) {
        show(m_workspace.scene().observer,
             m_workspace.measured().source() != nullptr ? tr("Source and probe") : tr("Observer"));
    } else if (const Shape* shape = m_workspace.currentShape()) {
        show(*shape, shape->kind().traits().name);
    } else {
        m_heading->clear();
        m_formArea->showFormOf(nullptr, extent);
    }
}

} // namespace steradian::app
