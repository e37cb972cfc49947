#include "lessons/step_cards.h"

#include "lessons/lesson_label.h"
#include "lessons/lesson_widgets.h"
#include "lessons/step_words.h"
#include "text/unit_expression.h"
#include "widgets/style.h"

#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace steradian::app {
namespace {

constexpr qsizetype mostChoices = 5;

} // namespace

StepCard::StepCard(LessonPlayer& player, const QByteArray& name)
    : m_player(player), m_layout(new QVBoxLayout(this)), m_asked(new LessonLabel(name + "Asked", "note")),
      m_heading(makeLabel(LabelRole::Note)), m_text(new LessonLabel(name + "Text")),
      m_hint(new LessonLabel(name + "Hint", "note")),
      m_hintButton(makeLessonButton(ButtonRole::Link, QByteArray(name + "ShowHint"), tr("Hint"))),
      m_solution(makeLessonButton(ButtonRole::Link, QByteArray(name + "ShowMe"), tr("Show me"))) {
    setObjectName(name);
    setProperty("role", "card");
    m_heading->setObjectName(name + "Heading");
    m_heading->setProperty("role", "cardHeading");
    m_solution->setToolTip(tr("F9"));
    auto* top = new QHBoxLayout;
    top->addWidget(m_heading, 1);
    top->addWidget(m_hintButton);
    top->addWidget(m_solution);
    m_layout->setContentsMargins(12, 9, 12, 10);
    m_layout->setSpacing(5);
    m_layout->addWidget(m_asked);
    m_layout->addLayout(top);
    m_layout->addWidget(m_text);
    m_layout->addWidget(m_hint);
    connect(m_solution, &QPushButton::clicked, &player, &LessonPlayer::showSolution);
    connect(m_hintButton, &QPushButton::clicked, this, [this] {
        m_showsHint = !m_showsHint;
        showNumbers();
        emit reshaped();
    });
}

void StepCard::addPart(QWidget* part) {
    m_layout->insertWidget(m_layout->indexOf(m_hint), part);
}

void StepCard::showStep() {
    m_showsHint = false;
    showNumbers();
}

void StepCard::showContent(const Content& content) {
    const MeasuredScene& measured = m_player.workspace().measured();
    const bool isOther = m_heading->text() != content.heading;
    m_heading->setText(content.heading);
    // Its live values are those with which it was asked.
    m_asked->showText(content.asked, m_player.step()->scene.measured, *m_player.step());
    m_text->showText(content.text, measured, *m_player.step());
    m_hint->showText(m_showsHint ? content.hint : QString(), measured, *m_player.step());
    // A button that went while it had the focus would pass that on to a field.
    if ((m_hintButton->hasFocus() && content.hint.isEmpty()) ||
        (m_solution->hasFocus() && !content.offersSolution)) {
        setFocus();
    }
    m_hintButton->setVisible(!content.hint.isEmpty());
    m_solution->setVisible(content.offersSolution);
    setStyleFlag(*this, "solved", content.isSolved);
    if (isOther) {
        emit reshaped();
    }
}

void TaskCard::showNumbers() {
    const LessonStep& step = *player().step();
    const std::optional<Task>& task = step.task;
    setVisible(task && !player().hasOpenQuestion());
    if (!task || isHidden()) {
        return;
    }
    if (task->isDoneIn(player().workspace().measured(), step.scene.angleUnit)) {
        showContent({.heading = tr("✓ Done"),
                     .text = task->success.trimmed().isEmpty() ? task->text : task->success,
                     .isSolved = true});
    } else {
        showContent({tr("Try it"), task->text, task->hint, task->hasSolution()});
    }
}

QuestionCard::QuestionCard(LessonPlayer& player)
    : StepCard(player, "question"), m_entry(new QWidget), m_number(new QLineEdit),
      m_unit(makeLabel(LabelRole::Plain)), m_remark(makeLabel(LabelRole::Error)) {
    for (qsizetype index = 0; index < mostChoices; ++index) {
        m_choices << makeChoice(index);
        addPart(m_choices.last());
    }
    m_number->setObjectName("answer");
    m_number->setAccessibleName(tr("Your answer"));
    m_number->setMinimumWidth(60);
    m_remark->setObjectName("answerRemark");
    QPushButton* button = makeLessonButton(ButtonRole::Plain, "checkAnswer", tr("Check"));
    auto* row = new QHBoxLayout(m_entry);
    row->setContentsMargins({});
    row->addWidget(m_number, 1);
    row->addWidget(m_unit);
    row->addWidget(button);
    addPart(m_entry);
    addPart(m_remark);
    connect(m_number, &QLineEdit::returnPressed, this, &QuestionCard::check);
    connect(button, &QPushButton::clicked, this, &QuestionCard::check);
}

/// A button's own text cannot wrap, so it holds a label.
QWidget* QuestionCard::makeChoice(qsizetype index) {
    class WrappingButton : public QPushButton {
    public:
        [[nodiscard]] QSize sizeHint() const override { return layout()->sizeHint(); }
        [[nodiscard]] QSize minimumSizeHint() const override { return layout()->minimumSize(); }
    };
    auto* button = new WrappingButton;
    styleLessonButton(*button, ButtonRole::Choice);
    button->setObjectName("choice" + QString::number(index + 1));
    button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    QLabel* label = makeLabel(LabelRole::Plain);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    label->setAttribute(Qt::WA_TransparentForMouseEvents);
    auto* layout = new QVBoxLayout(button);
    layout->setContentsMargins(10, 6, 10, 6);
    layout->addWidget(label);
    connect(button, &QPushButton::clicked, this, [this, index] { player().choose(index); });
    return button;
}

void QuestionCard::showStep() {
    const bool isOpen = player().hasOpenQuestion();
    const StepQuestion question = player().step()->question.value_or(StepQuestion());
    for (qsizetype index = 0; index < m_choices.size(); ++index) {
        m_choices[index]->setVisible(isOpen && index < question.choices.size());
        m_choices[index]->setAccessibleName(question.choices.value(index));
        m_choices[index]->findChild<QLabel*>()->setText(question.choices.value(index));
    }
    m_entry->setVisible(isOpen && question.choices.isEmpty());
    m_number->clear();
    showOrHide(*m_unit, question.unit);
    m_remark->hide();
    StepCard::showStep();
}

void QuestionCard::showNumbers() {
    const std::optional<StepQuestion>& question = player().step()->question;
    setVisible(question.has_value());
    if (!question) {
        return;
    }
    if (const std::optional<LessonPlayer::Reply> reply = player().reply()) {
        const Verdict ifNotRight = reply->text.isEmpty() ? Verdict::Shown : Verdict::Wrong;
        showContent({.heading = verdictText(*player().step(), reply->isRight ? Verdict::Right : ifNotRight),
                     .text = question->explanation,
                     .isSolved = reply->isRight,
                     .asked = question->text});
    } else {
        const bool hasChoices = !question->choices.isEmpty();
        showContent({hasChoices ? tr("Predict") : tr("Work it out"), question->text, question->hint, !hasChoices});
    }
}

void QuestionCard::check() {
    const QString text = withoutUnitWord(m_number->text(), m_unit->text());
    QString remark = tr("Not quite. Try again.");
    try {
        if (text.isEmpty()) {
            remark = tr("Type a number.");
        } else if (player().tryNumber(parseWithUnits(text, Dimension::Plain, AngleUnit::Degrees, {}))) {
            return;
        }
    } catch (const Problem& problem) {
        remark = problem.sentence();
    }
    showOrHide(*m_remark, remark);
    m_number->selectAll();
    emit reshaped();
}

} // namespace steradian::app
