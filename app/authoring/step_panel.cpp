#include "authoring/step_panel.h"

#include "authoring/draft_fields.h"
#include "authoring/format_bar.h"
#include "authoring/question_page.h"
#include "authoring/shows_page.h"
#include "authoring/task_page.h"
#include "authoring/text_page.h"
#include "lessons/lesson_widgets.h"
#include "widgets/style.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>

namespace steradian::app {

StepPanel::StepPanel(LessonEditor& editor, const QList<QAction*>& actions)
    : m_editor(editor), m_tabs(new QTabBar), m_format(new FormatBar(editor)), m_stack(new QStackedWidget) {
    setObjectName("stepPanel");
    setMinimumWidth(310);
    m_tabs->setObjectName("stepPages");
    m_tabs->setAccessibleName(tr("Parts of the step"));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    m_stack->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    auto* top = new QVBoxLayout;
    layout->addLayout(top);
    top->setContentsMargins(12, 4, 12, 2);
    top->setSpacing(6);
    top->addWidget(m_tabs);
    top->addWidget(m_format);
    layout->addWidget(m_stack, 1);
    addPage(new TextPage(editor), tr("Text"));
    addPage(new ShowsPage(editor), tr("Shows"));
    addPage(new QuestionPage(editor), tr("Question"));
    addPage(new TaskPage(editor), tr("Task"));
    layout->addLayout(makeButtons(actions));

    connect(m_tabs, &QTabBar::currentChanged, this, &StepPanel::refresh);
    connect(m_tabs, &QTabBar::currentChanged, this, [this] { emit turned(page().hasFieldFor("task")); });
    connect(&editor, &LessonEditor::changed, this, &StepPanel::refresh);
    connect(&editor.checker(), &DraftChecker::checked, this, &StepPanel::refresh);
    connect(&editor, &LessonEditor::shownChanged, this, [this] { page().refreshNumbers(); });
}

void StepPanel::addPage(StepPage* page, const QString& title) {
    qobject_cast<QBoxLayout*>(page->layout())->addStretch(1);
    QScrollArea* scroller = makeScroller(page);
    connect(page, &StepPage::typedAt, scroller,
            [scroller](const QRect& place) { scroller->ensureVisible(0, place.center().y(), 0, place.height()); });
    for (DraftText* field : page->findChildren<DraftText*>()) {
        m_format->serve(*field);
    }
    m_stack->addWidget(scroller);
    m_pages << page;
    m_titles << title;
    m_tabs->addTab(title);
}

QLayout* StepPanel::makeButtons(const QList<QAction*>& actions) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(12, 6, 12, 8);
    row->setSpacing(5);
    for (QAction* action : actions) {
        const bool leads = action == actions.first();
        QPushButton* button = makeLessonButton(leads ? ButtonRole::Leading : ButtonRole::Plain,
                                               (action->objectName() + "Button").toUtf8(), action->iconText());
        button->setToolTip(action->toolTip());
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        row->addWidget(button);
        if (leads) {
            row->addStretch();
        }
    }
    return row;
}

StepPage& StepPanel::page() const {
    return *m_pages[m_tabs->currentIndex()];
}

int StepPanel::indexOfPageFor(const KeyPath& path) const {
    const auto found = std::ranges::find_if(m_pages, [&](const StepPage* each) { return each->hasFieldFor(path); });
    return found == m_pages.end() ? 0 : static_cast<int>(found - m_pages.begin());
}

void StepPanel::refresh() {
    if (!m_editor.isActive()) {
        return;
    }
    const std::optional<DraftFault> fault = m_editor.checker().faultOf(m_editor.index());
    const std::array isUsed{false, false, m_editor.value("question").isObject(), m_editor.value("task").isObject()};
    for (int index = 0; index < m_tabs->count(); ++index) {
        const bool isWrong = fault && indexOfPageFor(fault->path) == index;
        m_tabs->setTabText(index,
                           m_titles[index] + (isUsed.at(static_cast<std::size_t>(index)) && !isWrong ? " ✓" : ""));
        m_tabs->setTabIcon(index, isWrong ? icon("fault") : QIcon());
    }
    m_stack->setCurrentIndex(m_tabs->currentIndex());
    page().refresh();
    m_format->turnTo(page());
}

void StepPanel::goTo(const KeyPath& path) {
    m_tabs->setCurrentIndex(indexOfPageFor(path));
    refresh();
    if (QWidget* place = page().placeOf(path)) {
        page().layout()->activate();
        qobject_cast<QScrollArea*>(m_stack->currentWidget())->ensureWidgetVisible(place);
        place->setFocus();
    }
}

} // namespace steradian::app
