#include "lessons/quiet_panel.h"

#include "lessons/lesson_label.h"
#include "lessons/lesson_widgets.h"
#include "lessons/step_cards.h"
#include "lessons/step_values.h"
#include "widgets/style.h"

#include <QEvent>
#include <QPushButton>
#include <QScrollBar>
#include <QVBoxLayout>

namespace steradian::app {

QuietPanel::QuietPanel(LessonPlayer& player)
    : m_player(player), m_place(new ElidedLabel), m_title(makeLabel(LabelRole::Plain)),
      m_text(new LessonLabel("quietText")), m_cards{new QuestionCard(player), new TaskCard(player)},
      m_scroller(makeScroller(nullptr)), m_values(new StepValues(player)),
      m_reset(makeLessonButton(ButtonRole::Link, "quietReset", tr("Reset"))),
      m_explore(makeLessonButton(ButtonRole::Link, "quietExplore", tr("Explore freely"))),
      m_back(makeLessonButton(ButtonRole::Plain, "quietBack", tr("Back"))),
      m_next(makeLessonButton(ButtonRole::Leading, "quietNext", tr("Next"))) {
    setObjectName("quietPanel");
    setAttribute(Qt::WA_StyledBackground);
    m_scroller->setWidget(makePage());
    m_scroller->setObjectName("quietScroller");
    m_scroller->setAccessibleName(tr("The lesson's text"));
    m_scroller->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_scroller->installEventFilter(this);
    // Tab comes to the question first, and to the way out last.
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_scroller, 1);
    layout->addWidget(m_values);
    layout->addLayout(makeBottomRow());
    layout->insertLayout(0, makeTopRow());
    connect(&player, &LessonPlayer::quietSceneChanged, this, &QuietPanel::showNumbers);
}

QLayout* QuietPanel::makeTopRow() {
    m_place->setObjectName("quietPlace");
    m_reset->setToolTip(tr("Put the step back as it began. This can be undone."));
    QPushButton* leave = makeLessonButton(ButtonRole::Link, "quietLeave", tr("Leave"));
    leave->setToolTip(tr("Go back to your own work"));
    connect(m_reset, &QPushButton::clicked, &m_player, &LessonPlayer::resetStep);
    connect(leave, &QPushButton::clicked, &m_player, &LessonPlayer::leave);
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    row->addWidget(m_place, 1);
    row->addWidget(m_reset);
    row->addWidget(leave);
    return row;
}

QWidget* QuietPanel::makePage() {
    m_title->setObjectName("quietTitle");
    m_title->setWordWrap(true);
    m_title->setMinimumWidth(1);
    auto* page = new QWidget;
    page->setObjectName("lessonPage");
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addWidget(m_title);
    layout->addWidget(m_text);
    for (StepCard* card : m_cards) {
        layout->addWidget(card);
        connect(card, &StepCard::reshaped, this, &QuietPanel::fitText, Qt::QueuedConnection);
    }
    layout->addStretch();
    return page;
}

QLayout* QuietPanel::makeBottomRow() {
    m_explore->setToolTip(tr("Open this scene in the full window, where all can be changed (F8)"));
    m_back->setToolTip(tr("Page Up"));
    m_next->setToolTip(tr("Page Down"));
    connect(m_explore, &QPushButton::clicked, this, [this] { m_player.setExploring(true); });
    connect(m_back, &QPushButton::clicked, this, &QuietPanel::previousRequested);
    connect(m_next, &QPushButton::clicked, this, &QuietPanel::nextRequested);
    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    row->addWidget(m_explore);
    row->addStretch();
    row->addWidget(m_back);
    row->addWidget(m_next);
    return row;
}

void QuietPanel::setTextSize(int pixels) {
    m_textSize = pixels;
    setFixedWidth(22 * pixels);
    layout()->setContentsMargins(pixels, pixels * 2 / 3, pixels, pixels * 2 / 3);
    layout()->setSpacing(pixels / 2);
    m_scroller->widget()->layout()->setSpacing(pixels / 2);
    setStyleSheet(QString("QPushButton, #quietPlace { font-size: %1px; }").arg(std::max(12, pixels * 4 / 5)));
    m_values->setTextSize(pixels);
    fitText();
}

bool QuietPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        fitText();
    }
    return false;
}

void QuietPanel::fitText() {
    QWidget& page = *m_scroller->widget();
    const auto fits = [&](int pixels) {
        const QString sheet = QString("QLabel, QLineEdit { font-size: %1px; } "
                                      "#quietTitle { font-size: %2px; font-weight: 600; }")
                                  .arg(pixels)
                                  .arg(pixels * 4 / 3);
        if (page.styleSheet() != sheet) {
            page.setStyleSheet(sheet);
        }
        for (QLayout* layout : page.findChildren<QLayout*>()) {
            layout->invalidate();
            layout->parentWidget()->updateGeometry();
        }
        return page.heightForWidth(m_scroller->width() - 2) <= m_scroller->height() - 2;
    };
    const int least = std::max(12, 3 * m_textSize / 4);
    int pixels = m_textSize;
    bool isWhole = fits(pixels);
    while (!isWhole && pixels > least) {
        isWhole = fits(--pixels);
    }
    m_scroller->setFocusPolicy(isWhole ? Qt::NoFocus : Qt::TabFocus);
}

void QuietPanel::showStep() {
    const qsizetype count = m_player.lesson().steps.size();
    m_place->setText(
        tr("%1 of %2  ·  %3")
            .arg(QString::number(m_player.index() + 1), QString::number(count), m_player.lesson().title));
    m_title->setText(m_player.step()->title);
    m_explore->setEnabled(m_player.canExplore());
    m_back->setEnabled(m_player.index() > 0 || m_player.neighbours().before);
    const QString atEnd = m_player.neighbours().after ? tr("Next lesson") : tr("Finish");
    m_next->setText(m_player.index() + 1 < count ? tr("Next") : atEnd);
    m_scroller->verticalScrollBar()->setValue(0);
    for (StepCard* card : m_cards) {
        card->showStep();
    }
    showNumbers();
    fitText();
}

void QuietPanel::showNumbers() {
    const LessonStep& step = *m_player.step();
    m_text->showText(step.text, m_player.workspace().measured(), step);
    for (StepCard* card : m_cards) {
        card->showNumbers();
    }
    m_values->showNumbers();
    if (m_reset->hasFocus() && !m_player.isStepChanged()) {
        setFocus(); // Or the button would pass it on to a field.
    }
    m_reset->setVisible(m_player.isStepChanged());
}

} // namespace steradian::app
