#include "authoring/question_page.h"

#include "authoring/draft_fields.h"
#include "authoring/number_button.h"
#include "authoring/tolerances.h"
#include "widgets/style.h"

#include <QBoxLayout>
#include <QJsonArray>
#include <QRadioButton>

namespace steradian::app {

QuestionPage::QuestionPage(LessonEditor& lessonEditor) : StepPage(lessonEditor, "questionPage") {
    QComboBox* sort = makeComboBox("questionSort");
    sort->setAccessibleName(tr("Question"));
    sort->addItems({tr("No question"), tr("Students choose an answer"), tr("Students type a number")});
    connect(sort, &QComboBox::activated, this, [this](int index) { chooseSort(static_cast<Sort>(index)); });
    column().addSpacing(6);
    column().addWidget(sort);
    column().addWidget(makeLabel(LabelRole::Note, tr("A question comes first. The step's values, sliders and task "
                                                     "appear once it is answered.")));
    onRefresh([=, this] {
        const Sort asked = editor().value("question/choices").isArray() ? Sort::Choices : Sort::Number;
        sort->setCurrentIndex(static_cast<int>(editor().value("question").isObject() ? asked : Sort::None));
    });

    QBoxLayout& part = addPart(column(), "question");
    addText(part, "question/text", tr("Question"));
    addChoices(addPart(part, "question/choices"));
    QBoxLayout& number = addPart(part, "question");
    addNumber(number);
    onRefresh(
        [this, &number] { number.parentWidget()->setVisible(!editor().value("question/choices").isArray()); });
    addFaultLabel(part, "question");
    addText(part, "question/hint", tr("Hint"))->setPlaceholderText(tr("Optional"));
    addText(part, "question/explanation", tr("Explanation"))
        ->setPlaceholderText(tr("Optional. It is shown with the answer."));
}

void QuestionPage::chooseSort(Sort sort) {
    editor().editStep(tr("Choose the Question"), [sort](QJsonObject& keys) {
        const QJsonObject before = keys.take("question").toObject();
        if (sort == Sort::None) {
            return;
        }
        QJsonObject question = sort == Sort::Choices
                                   ? QJsonObject{{"choices", QJsonArray{"", ""}}, {"answer", 1}}
                                   : QJsonObject{{"answer", ""}, {"within", 0.01}, {shareKey, usualShare}};
        question["text"] = before["text"].toString();
        question.insert("hint", before["hint"]);
        question.insert("explanation", before["explanation"]);
        const bool isSameSort = !before.isEmpty() && before.contains("choices") == (sort == Sort::Choices);
        keys["question"] = isSameSort ? before : question;
    });
}

void QuestionPage::addChoices(QBoxLayout& part) {
    constexpr int most = 5;
    const auto count = [this] { return editor().value("question/choices").toArray().size(); };
    part.addWidget(makeLabel(LabelRole::Heading, tr("Choices. Mark the right one.")));
    for (int index = 0; index < most; ++index) {
        const KeyPath path = "question/choices/" + QString::number(index);
        QBoxLayout& row = addPart(part, path);
        auto* right = new QRadioButton;
        right->setObjectName("right" + QString::number(index + 1));
        right->setAccessibleName(tr("Choice %1 is the right one").arg(index + 1));
        connect(right, &QRadioButton::clicked, this, [=, this] {
            editor().setValue("question/answer", index + 1, tr("Mark the Right Answer"));
            refresh();
        });
        QWidget* remove =
            makeRemoveButton("remove/" + path, tr("Remove the Choice"), [=, this] { removeChoice(index); });
        addRow(row, {right, makeLine(path, tr("Choice %1").arg(index + 1), Content::Words, 80), remove});
        addFaultLabel(row, path);
        onRefresh([=, this] {
            right->setChecked(editor().value("question/answer").toInt() == index + 1);
            remove->setEnabled(count() > 2);
        });
    }
    QPushButton* add = makeLink("addChoice", tr("Add a choice"), [=, this] {
        const KeyPath path = "question/choices/" + QString::number(count());
        editor().setValue(path, "", tr("Add a Choice"));
        placeOf(path)->setFocus();
    });
    part.addWidget(add);
    onRefresh([=] { add->setVisible(count() < most); });
}

void QuestionPage::removeChoice(int index) {
    editor().editStep(tr("Remove the Choice"), [index](QJsonObject& keys) {
        const int answer = valueAt(keys, "question/answer").toInt();
        setValueAt(keys, "question/choices/" + QString::number(index), QJsonValue::Undefined);
        // If the right one has gone, no other may silently take its place.
        setValueAt(keys, "question/answer", answer == index + 1 ? 0 : answer - static_cast<int>(answer > index));
    });
}

void QuestionPage::addNumber(QBoxLayout& part) {
    part.addWidget(makeLabel(LabelRole::Heading, tr("The right answer")));
    DraftLine* answer = makeLine("question/answer", tr("The right answer"), Content::RightValue);
    answer->setPlaceholderText(tr("A number"));
    auto* pick = new NumberButton(editor(), NumberUse::Value, "answerValue", tr("Or a value"));
    connect(pick, &NumberButton::chosen, this, [this](const OfferedNumber& number) {
        editor().forgetPicking();
        editor().editStep(tr("Choose the Answer"), [&](QJsonObject& keys) {
            setValueAt(keys, "question/answer", number.expression);
            setValueAt(keys, "question/unit", number.unit);
        });
    });
    addRow(part, {answer, pick});
    addRow(part,
           {makeLabel(LabelRole::Plain, tr("Accept within ±")),
            makeLine("question/within", tr("Accept within"), Content::Tolerance),
            makeLabel(LabelRole::Plain, tr("Unit")), makeLine("question/unit", tr("Unit"), Content::Words, 12)});
    addAccepted(part, "question");
}

} // namespace steradian::app
