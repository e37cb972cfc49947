#include "lessons/lesson_view.h"

#include "lessons/lesson_label.h"
#include "widgets/style.h"

#include <QEvent>
#include <QPushButton>
#include <QScrollBar>
#include <QStyle>
#include <QVBoxLayout>

namespace steradian::app {

LessonView::LessonView(LessonPlayer& player, Setting setting)
    : m_player(player), m_setting(setting), m_place(new ElidedLabel), m_title(makeLabel(LabelRole::Plain)),
      m_text(new LessonLabel("stepText")), m_task(new QFrame), m_taskText(new LessonLabel("taskText")),
      m_scroller(makeScroller(nullptr)), m_solution(new QPushButton(tr("Show me"))),
      m_reset(new QPushButton(tr("Reset"))) {
    setObjectName("lessonPanel");
    setAttribute(Qt::WA_StyledBackground);
    m_place->setObjectName("stepPlace");
    m_title->setObjectName("stepTitle");
    m_title->setWordWrap(true);
    m_title->setMinimumWidth(1);
    m_task->setObjectName("task");
    m_solution->setObjectName("showSolution");
    auto* taskLayout = new QVBoxLayout(m_task);
    taskLayout->setContentsMargins(9, 7, 9, 7);
    taskLayout->addWidget(m_taskText);

    auto* page = new QWidget;
    page->setObjectName("lessonPage");
    auto* pageLayout = new QVBoxLayout(page);
    pageLayout->setContentsMargins({});
    pageLayout->setSpacing(7);
    for (QWidget* part : std::initializer_list<QWidget*>{m_title, m_text, m_task}) {
        pageLayout->addWidget(part);
    }
    pageLayout->addStretch();
    m_scroller->setWidget(page);
    m_scroller->setObjectName("lessonText");
    m_scroller->setAccessibleName(tr("The lesson's text"));
    m_scroller->setFocusPolicy(setting == Setting::Panel ? Qt::TabFocus : Qt::NoFocus);
    m_scroller->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 8, 12, 8);
    layout->setSpacing(4);
    m_reset->setObjectName("resetStep");
    m_reset->setToolTip(tr("Put the step back as it began. This can be undone."));
    m_reset->setStyleSheet("padding: 1px 8px; min-width: 36px; font-size: 12px");
    connect(m_reset, &QPushButton::clicked, &player, &LessonPlayer::resetStep);
    auto* top = new QHBoxLayout;
    top->addWidget(m_place, 1);
    top->addWidget(m_reset);
    m_reset->setVisible(setting == Setting::Panel);
    layout->addLayout(top);
    layout->addWidget(m_scroller, 1);
    auto* buttons = new QWidget;
    buttons->setLayout(makeButtons());
    layout->addWidget(buttons);
    buttons->setVisible(setting == Setting::Panel);

    connect(&player, &LessonPlayer::stepChanged, this, &LessonView::showStep);
    connect(&player.workspace(), &Workspace::changed, this, &LessonView::showNumbers);
    if (setting == Setting::Projector) {
        m_scroller->installEventFilter(this);
    }
    setTextSize(15);
    showStep();
}

QLayout* LessonView::makeButtons() {
    auto* row = new QHBoxLayout;
    row->setContentsMargins({});
    row->setSpacing(4);
    const auto add = [&](QPushButton* button, const char* name, const QString& tip,
                         const std::function<void()>& action) {
        button->setObjectName(name);
        button->setToolTip(tip);
        // In the smallest window they have room for their words, and little more.
        const int words = std::max(36, fontMetrics().horizontalAdvance(button->text()));
        button->setStyleSheet(QString("padding: 4px 3px; min-width: %1px").arg(words));
        connect(button, &QPushButton::clicked, this, action);
        row->addWidget(button);
        return button;
    };
    add(new QPushButton(tr("Leave")), "leaveLesson", tr("Go back to your own scene"), [this] { m_player.leave(); });
    add(m_solution, "showSolution", tr("One way to do the task"), [this] { m_player.showSolution(); });
    m_back = add(new QPushButton(tr("Back")), "stepBack", tr("Page Up"), [this] { emit previousRequested(); });
    m_next = add(new QPushButton(tr("Next")), "stepOn", tr("Page Down"), [this] { emit nextRequested(); });
    return row;
}

void LessonView::setTextSize(int pixels) {
    m_textSize = pixels;
    fitText();
}

bool LessonView::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        fitText();
    }
    return false;
}

void LessonView::fitText() {
    const int least = m_setting == Setting::Projector ? 3 * m_textSize / 4 : m_textSize;
    const auto overflows = [this] {
        m_scroller->widget()->layout()->invalidate();
        return m_scroller->widget()->heightForWidth(m_scroller->width() - 4) > m_scroller->height() - 4;
    };
    int pixels = m_textSize;
    for (applyTextSize(pixels); pixels > least && overflows();) {
        applyTextSize(--pixels);
    }
}

void LessonView::applyTextSize(int pixels) {
    setStyleSheet(QString("QLabel { font-size: %1px; } #stepTitle { font-size: %2px; font-weight: 600; } "
                          "#stepPlace { font-size: %3px; }")
                      .arg(pixels)
                      .arg(pixels * 9 / 7)
                      .arg(m_textSize * 5 / 6));
}

void LessonView::showStep() {
    const LessonStep* step = m_player.step();
    if (step == nullptr) {
        return;
    }
    m_place->setText(tr("%1 of %2  ·  %3")
                         .arg(QString::number(m_player.index() + 1),
                              QString::number(m_player.lesson().steps.size()), m_player.lesson().title));
    m_title->setText(step->title);
    m_back->setEnabled(m_player.index() > 0 || m_player.neighbours().before);
    const QString atEnd = m_player.neighbours().after ? tr("Next lesson") : tr("Finish");
    m_next->setText(m_player.index() + 1 < m_player.lesson().steps.size() ? tr("Next") : atEnd);
    m_solution->setEnabled(step->task && step->task->hasSolution());
    m_scroller->verticalScrollBar()->setValue(0);
    showNumbers();
    fitText();
}

void LessonView::showNumbers() {
    const LessonStep* step = m_player.step();
    if (step == nullptr || m_player.isQuiet()) {
        return;
    }
    const MeasuredScene& measured = m_player.workspace().measured();
    const AngleUnit unit = step->scene.angleUnit;
    m_text->showText(step->text, measured, *step);
    m_reset->setEnabled(m_player.isStepChanged());
    m_task->setVisible(step->task && !m_player.isExploring()); // It is meant for the step's own controls.
    if (const std::optional<Task>& task = step->task) {
        const bool solved = task->isDoneIn(measured, unit);
        m_taskText->showText(solved ? tr("**✓ Done.** %1").arg(task->success)
                                    : tr("**Try it.** %1").arg(task->text),
                             measured, *step);
        if (m_task->property("solved") != solved) {
            m_task->setProperty("solved", solved);
            m_task->style()->polish(m_task);
            fitText();
        }
    }
}

} // namespace steradian::app
