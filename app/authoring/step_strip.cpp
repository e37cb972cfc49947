#include "authoring/step_strip.h"

#include "authoring/draft_fields.h"
#include "widgets/style.h"

#include <QAction>
#include <QEvent>
#include <QHBoxLayout>
#include <QMenu>
#include <QStyleOptionTab>
#include <QTabBar>
#include <QToolButton>

namespace steradian::app {
namespace {

class StepTabs : public QTabBar {
protected:
    void initStyleOption(QStyleOptionTab* option, int tabIndex) const override {
        QTabBar::initStyleOption(option, tabIndex);
        option->tabIndex = -1; // Or a style sheet leaves the text behind when its tab is dragged.
    }

    /// A style sheet's padding would now be taken off the text twice.
    [[nodiscard]] QSize tabSizeHint(int index) const override { return QTabBar::tabSizeHint(index) + QSize(16, 8); }
    [[nodiscard]] QSize minimumTabSizeHint(int index) const override { return tabSizeHint(index); }
};

} // namespace

StepStrip::StepStrip(LessonEditor& editor, const QList<QAction*>& actions)
    : m_editor(editor), m_title(new DraftLine("lessonName", tr("Title of the lesson"), 80)), m_tabs(new StepTabs) {
    setObjectName("stepStrip");
    m_title->setPlaceholderText(m_title->accessibleName());
    m_title->setToolTip(m_title->accessibleName());
    m_title->setMinimumWidth(130);
    m_title->setMaximumWidth(252);
    m_tabs->setObjectName("draftSteps");
    m_tabs->setAccessibleName(tr("Steps"));
    m_tabs->setMovable(true);
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    m_tabs->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_tabs->installEventFilter(this);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 4, 12, 4);
    row->setSpacing(2);
    row->addWidget(m_title, 3);
    row->addSpacing(11);
    row->addWidget(m_tabs, 8);
    row->addSpacing(6);
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setObjectName(action->objectName() + "Button");
        button->setProperty("role", "editor");
        button->setIconSize({18, 18});
        button->setPopupMode(QToolButton::InstantPopup);
        button->setToolButtonStyle(action == actions.first() ? Qt::ToolButtonTextBesideIcon
                                                             : Qt::ToolButtonIconOnly);
        if (action->menu() != nullptr) { // So it opens to the left. Wayland would let it pass the screen's edge.
            button->setLayoutDirection(Qt::RightToLeft);
        }
        row->addWidget(button);
    }
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(m_title, &QLineEdit::textEdited, &editor, &LessonEditor::setTitle);
    connect(m_tabs, &QTabBar::currentChanged, this, &StepStrip::followTabs, Qt::QueuedConnection);
    connect(&editor, &LessonEditor::changed, this, &StepStrip::refresh);
    connect(&editor.checker(), &DraftChecker::checked, this, &StepStrip::refresh);
}

bool StepStrip::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseButtonDblClick) {
        m_isHeld = true;
    } else if (event->type() == QEvent::MouseButtonRelease || event->type() == QEvent::Hide) {
        m_isHeld = false;
        QMetaObject::invokeMethod(this, &StepStrip::followTabs, Qt::QueuedConnection);
    } else if (event->type() == QEvent::Resize) {
        QMetaObject::invokeMethod(this, &StepStrip::refresh, Qt::QueuedConnection);
    }
    return false;
}

void StepStrip::followTabs() {
    if (m_isHeld || !m_editor.isActive()) {
        return;
    }
    // Each tab knows which step it was made for, wherever it has been dragged.
    const int place = m_tabs->currentIndex();
    const int step = m_tabs->tabData(place).toInt();
    if (step != m_editor.index()) {
        emit stepRequested(step);
    }
    if (step == m_editor.index() && place != step) {
        m_editor.moveStep(place);
    }
    refresh();
}

/// The present step shows its title. The others share the room that is left, down to their numbers alone.
QString StepStrip::tabText(int index) const {
    constexpr int widest = 150;
    constexpr int narrowest = 45;
    constexpr int aroundTitle = 50;
    const int share = (m_tabs->width() - widest - aroundTitle) / std::max(1, m_tabs->count() - 1) - aroundTitle;
    const int room = index == m_editor.index() ? widest : std::min(share, widest);
    const QString title = m_editor.draft().steps[index].keys["title"].toString().simplified();
    QString number = QString::number(index + 1);
    if (room < narrowest) {
        return number;
    }
    return title.isEmpty()
               ? tr("Step %1").arg(number)
               : number + "  " + withoutMnemonics(fontMetrics().elidedText(title, Qt::ElideRight, room));
}

void StepStrip::refresh() {
    if (m_isHeld || !m_editor.isActive()) {
        return;
    }
    const Draft& draft = m_editor.draft();
    m_title->showText(draft.keys["title"].toString());
    const QSignalBlocker quiet(m_tabs);
    while (m_tabs->count() != draft.steps.size()) {
        m_tabs->count() < draft.steps.size() ? void(m_tabs->addTab({})) : m_tabs->removeTab(m_tabs->count() - 1);
    }
    for (int index = 0; index < m_tabs->count(); ++index) {
        const QString title = draft.steps[index].keys["title"].toString().simplified();
        const QString text = tabText(index);
        const bool isWrong = m_editor.checker().faultOf(index).has_value();
        if (text != m_tabs->tabText(index) ||
            isWrong == m_tabs->tabIcon(index).isNull()) { // Each lays out all tabs.
            m_tabs->setTabText(index, text);
            m_tabs->setTabIcon(index, isWrong ? icon("fault") : QIcon());
        }
        m_tabs->setTabToolTip(index, title.isEmpty() ? title : asPlainToolTip(title));
        m_tabs->setTabData(index, index);
    }
    m_tabs->setCurrentIndex(static_cast<int>(m_editor.index()));
}

} // namespace steradian::app
