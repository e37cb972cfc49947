#include "authoring/task_page.h"

#include "authoring/attempt.h"
#include "authoring/draft_fields.h"
#include "authoring/number_button.h"
#include "authoring/picture_bar.h"
#include "authoring/solution_finder.h"
#include "authoring/task_words.h"
#include "lessons/lesson_widgets.h"
#include "widgets/style.h"

#include <QBoxLayout>

namespace steradian::app {
namespace {

QString settingText(const SceneFile& start, const QuantityValue& setting) {
    const Scene& scene = start.measured.scene();
    const auto text = [&](double value) {
        return editableText(value, 5) + unitSuffix(scene, setting.quantity, start.angleUnit);
    };
    return TaskPage::tr("%1 goes from %2 to %3.")
        .arg(quantityName(scene, setting.quantity), text(valueOf(scene, setting.quantity, start.angleUnit).value),
             text(setting.value));
}

} // namespace

TaskPage::TaskPage(LessonEditor& lessonEditor)
    : StepPage(lessonEditor, "taskPage"), m_difference(makeLabel(LabelRole::Aside)),
      m_make(makeLessonButton(ButtonRole::Plain, "makeTask", {})) {
    constexpr qsizetype mostGoalsShown = 4;
    addBeginning();
    QBoxLayout& part = addPart(column(), "task");
    addText(part, "task/text", tr("Task"));
    QLabel* doubt = makeLabel(LabelRole::Aside);
    doubt->setObjectName("taskTextDoubt");
    part.addWidget(doubt);
    part.addWidget(makeLabel(LabelRole::Heading, tr("It is done when")));
    for (qsizetype index = 0; index < mostGoalsShown; ++index) {
        addGoal(part, index);
    }
    QLabel* early = makeLabel(LabelRole::Aside, tr("The task is done before students change anything. Narrow the "
                                                   "tolerance, or start the step from another picture."));
    early->setObjectName("taskStartsDone");
    part.addWidget(early);
    QLabel* coarse = makeLabel(LabelRole::Aside, tr("The slider jumps over the goal. Widen the tolerance, or click "
                                                    "“Find a solution for this goal” to make its step finer."));
    coarse->setObjectName("taskTooCoarse");
    part.addWidget(coarse);
    addText(part, "task/hint", tr("Hint"))->setPlaceholderText(tr("Optional"));
    addText(part, "task/success", tr("Closing words"))
        ->setPlaceholderText(tr("Optional. They are shown when it is done."));
    part.addWidget(makeLabel(LabelRole::Heading, tr("Solution")));
    QLabel* solution = makeLabel(LabelRole::Note);
    solution->setObjectName("taskSolution");
    part.addWidget(solution);
    addFaultLabel(part, "task");
    part.addWidget(makeLink("findSolution", tr("Find a solution for this goal"), [this] {
        attempt(this, tr("No solution was found."), [this] { editor().solveTask(); });
    }));

    m_difference->setObjectName("taskDifference");
    column().addWidget(m_difference);
    connect(m_make, &QPushButton::clicked, this, [this] {
        attempt(this, hasTask() ? tr("The solution was not changed.") : tr("The task was not made."),
                [this] { editor().makeTask(expression()); });
    });
    column().addWidget(m_make, 0, Qt::AlignLeft);
    addPart(column(), "task").addWidget(makeLink("removeTask", tr("Remove the task"), [this] {
        editor().setValue("task", QJsonValue::Undefined, tr("Remove the Task"));
    }));
    onRefresh([=, this] {
        showOrHide(*doubt, doubtOfTaskText(editor().step()));
        early->setVisible(editor().checker().startsDone(editor().index()));
        coarse->setVisible(editor().checker().isTooCoarse(editor().index()));
        solution->setText(solutionText());
        m_make->setText(hasTask() ? tr("Use the picture as the solution") : tr("Make the task"));
        m_make->setEnabled(!expression().isEmpty());
    });
}

void TaskPage::addBeginning() {
    QBoxLayout& part = addPart(column(), "task");
    auto* value = new NumberButton(editor(), NumberUse::Value, "taskValue");
    connect(value, &NumberButton::chosen, this, [this](const OfferedNumber& number) {
        editor().forgetPicking();
        m_chosen = number.expression;
        m_chosenFor = editor().step().scene;
        refresh();
    });
    part.addSpacing(6);
    part.addWidget(
        makeLabel(LabelRole::Note, tr("In a task, students move a slider until a value reaches a goal.")));
    part.addWidget(makeLabel(LabelRole::Heading, tr("1. Choose the value")));
    part.addWidget(value);
    part.addWidget(makeLabel(LabelRole::Heading, tr("2. Solve it yourself")));
    part.addWidget(makeLabel(LabelRole::Note, tr("Change one or two numbers of the picture, by dragging or typing. "
                                                 "The step will still start as it does now.")));
    onRefresh([this, value, &part] {
        part.parentWidget()->setVisible(!hasTask());
        value->showNumber(expression());
    });
}

void TaskPage::addGoal(QBoxLayout& part, qsizetype index) {
    const KeyPath path = "task/checks/" + QString::number(index);
    QBoxLayout& goal = addPart(part, path);
    auto* value = new NumberButton(editor(), NumberUse::Value, "number/" + path);
    connect(value, &NumberButton::chosen, this, [=, this](const OfferedNumber& number) {
        editor().forgetPicking();
        editor().setValue(path + "/value", number.expression, tr("Choose the Task's Value"));
    });
    QLabel* unit = makeLabel(LabelRole::Plain);
    unit->setObjectName("unit/" + path);
    onRefresh([=, this] {
        value->showNumber(editor().value(path + "/value").toVariant().toString());
        showOrHide(*unit, unitOfGoal(editor().step(), path));
    });
    goal.addWidget(value);
    addRow(goal,
           {makeLabel(LabelRole::Plain, tr("is")), makeLine(path + "/equals", tr("Goal"), Content::RightValue),
            makeLabel(LabelRole::Plain, tr("within ±")),
            makeLine(path + "/within", tr("Tolerance"), Content::Tolerance), unit});
    addAccepted(goal, path);
    addFaultLabel(goal, path);
}

QString TaskPage::expression() const {
    if (hasTask()) {
        return editor().value("task/checks/0/value").toVariant().toString();
    }
    return m_chosenFor.lock() == editor().step().scene ? m_chosen : editor().value("values/0/value").toString();
}

QString TaskPage::solutionText() const {
    const SceneFile& start = editor().step().scene->file;
    const QJsonObject solution = editor().value("task/solution").toObject();
    QStringList sentences;
    for (const QString& name : solution.keys()) {
        try {
            sentences << settingText(start,
                                     {quantityNamed(start.measured.scene(), name), solution[name].toDouble()});
        } catch (const Problem&) { // It is a whole vertex, or its shape has gone.
            sentences << tr("It changes %1.").arg(name);
        }
    }
    return sentences.isEmpty() ? tr("There is none yet. Change the picture to give one.") : sentences.join(u' ');
}

QString TaskPage::differenceText() const {
    try {
        QStringList sentences;
        for (const QuantityValue& setting : findSolution(editor().step(), editor().workspace().scene())) {
            sentences << settingText(editor().step().scene->file, setting);
        }
        return sentences.isEmpty() && !hasTask() ? tr("No number differs from the step's picture yet.")
                                                 : sentences.join(u'\n');
    } catch (const Problem& problem) {
        return problem.message();
    }
}

void TaskPage::refreshNumbers() {
    StepPage::refreshNumbers();
    showOrHide(*m_difference, differenceText());
    setLeading(*m_make, m_make->isEnabled() && editor().pictureChange() == PictureChange::Scene);
}

} // namespace steradian::app
