#include "authoring/draft_fault.h"

#include "authoring/step_entries.h"
#include "authoring/step_units.h"
#include "text/limits.h"
#include "text/text.h"

namespace steradian::app {
namespace {

struct KnownField {
    enum class Need { Nothing, Words, Number };

    KeyPath path;
    QString name;
    Need need = Need::Nothing;
};

/// Each comes before any that holds it.
QList<KnownField> knownFields(const QJsonObject& keys) {
    using enum KnownField::Need;
    QList<KnownField> fields{{"title", Text::tr("the title")}, {"text", Text::tr("the text")}};
    const auto forEachItem = [&](const QString& list, const std::function<void(const KeyPath&, qsizetype)>& add) {
        for (qsizetype index = 0; index < valueAt(keys, list).toArray().size(); ++index) {
            add(list + u'/' + QString::number(index), index + 1);
        }
    };
    forEachItem("values", [&](const KeyPath& path, qsizetype number) {
        fields.append({path, Text::tr("value %1").arg(number)});
    });
    forEachItem("controls", [&](const KeyPath& path, qsizetype number) {
        const QString range = Text::tr("the range of slider %1").arg(number);
        fields += QList<KnownField>{{path + "/range/0", range, Number},
                                    {path + "/range/1", range, Number},
                                    {path + "/range", range},
                                    {path + "/step", Text::tr("the step of slider %1").arg(number), Number},
                                    {path, Text::tr("slider %1").arg(number)}};
    });
    fields += QList<KnownField>{{"controls", Text::tr("the sliders")},
                                {"question/text", Text::tr("the question"), Words}};
    forEachItem("question/choices", [&](const KeyPath& path, qsizetype number) {
        fields.append({path, Text::tr("choice %1").arg(number), Words});
    });
    fields += QList<KnownField>{{"question/answer", Text::tr("the answer"), Words},
                                {"question/within", Text::tr("the answer's tolerance"), Number},
                                {"question/hint", Text::tr("the question's hint")},
                                {"question/explanation", Text::tr("the explanation")},
                                {"question", Text::tr("the question")},
                                {"task/text", Text::tr("the task"), Words}};
    forEachItem("task/checks", [&](const KeyPath& path, qsizetype /*number*/) {
        fields += QList<KnownField>{{path + "/equals", Text::tr("the task's goal"), Words},
                                    {path + "/within", Text::tr("the task's tolerance"), Number},
                                    {path, Text::tr("the task's value")}};
    });
    return fields + QList<KnownField>{{"task/hint", Text::tr("the task's hint")},
                                      {"task/success", Text::tr("the task's closing words")},
                                      {"task/solution", Text::tr("the task's solution")},
                                      {"task", Text::tr("the task")}};
}

/// The reader would take an empty question, and would speak of JSON where a number is wanted.
std::optional<DraftFault> unfilledField(const QJsonObject& keys, qsizetype step) {
    for (const auto& [path, name, need] : knownFields(keys)) {
        const QJsonValue value = valueAt(keys, path);
        if (need == KnownField::Need::Number && value.isString()) {
            return DraftFault{step, path, name, Text::tr("Type a number here.")};
        }
        if (need == KnownField::Need::Words && value.isString() && value.toString().trimmed().isEmpty()) {
            return DraftFault{step, path, name, Text::tr("Fill this in.")};
        }
    }
    return std::nullopt;
}

/// The reader takes any word for a unit, but students would then read a wrong number.
std::optional<DraftFault> wrongUnit(const DraftStep& step, qsizetype index) {
    for (const KnownField& field : knownFields(step.keys)) {
        const QJsonValue part = valueAt(step.keys, field.path);
        for (const char* key : {"value", "name", "answer"}) {
            const QString expression = part[QLatin1StringView(key)].toString().trimmed();
            const QString reason = expression.isEmpty()
                                       ? QString()
                                       : unitRefusal(expression, part["unit"].toString(), step.scene->file);
            if (!reason.isEmpty()) {
                return DraftFault{index, field.path + "/unit", field.name, reason};
            }
        }
    }
    return std::nullopt;
}

DataPath dataPathIn(qsizetype step, const KeyPath& path) {
    const auto item = [](qsizetype index) { return "item " + QString::number(index + 1); };
    DataPath result = (DataPath() / "steps" / item(step)).detached();
    for (const QString& key : path.split(u'/', Qt::SkipEmptyParts)) {
        result = result / (key.front().isDigit() ? item(key.toInt()) : key);
    }
    return result;
}

QString reasonFor(const Problem& problem, const KeyPath& path, const QJsonObject& keys) {
    if (problem.code() == ProblemCode::FailedCheck) {
        return Text::tr("The solution misses the goal. Find a new one, or change the goal or its tolerance.");
    }
    if (path == u"task/solution" && problem.code() != ProblemCode::UnknownName) {
        return problem.code() == ProblemCode::OutOfRange
                   ? Text::tr("The solution lies outside its slider's range. Widen the range under Shows, or set "
                              "the solution again.")
                   : Text::tr("The solution changes a number that has no slider, and a step has at most two. Set "
                              "the solution again.");
    }
    if (path == u"question/answer" && valueAt(keys, "question/choices").isArray()) {
        return Text::tr("Mark the right choice.");
    }
    if (path == u"task" && keys["controls"].toArray().isEmpty()) {
        return Text::tr("The task needs a slider. Add one under Shows, or set the solution.");
    }
    if (problem.code() == ProblemCode::WrongType && path.endsWith(u"/range")) {
        return Text::tr("The range must go from a lower number to a higher one.");
    }
    return problem.code() == ProblemCode::UnknownName
               ? problem.sentence() + u' ' +
                     Text::tr("If you have just added it to the picture, click Keep. If you have deleted it, "
                              "choose another.")
               : problem.sentence();
}

DraftFault faultOf(const Problem& problem, const Draft& draft) {
    for (qsizetype step = 0; step < draft.steps.size(); ++step) {
        if (!problem.liesIn(dataPathIn(step, {}))) {
            continue;
        }
        const QJsonObject& keys = draft.steps[step].keys;
        for (const KnownField& field : knownFields(keys)) {
            if (problem.liesIn(dataPathIn(step, field.path))) {
                return {step, field.path, field.name, reasonFor(problem, field.path, keys)};
            }
        }
        return {step, {}, Text::tr("the picture"), problem.sentence()};
    }
    return {.reason = problem.message()};
}

} // namespace

QString DraftFault::message() const {
    return step ? Text::tr("Step %1, %2: %3").arg(QString::number(*step + 1), field, reason) : reason;
}

std::variant<Lesson, DraftFault> checkDraft(const Draft& draft) {
    for (qsizetype step = 0; step < draft.steps.size(); ++step) {
        if (const std::optional<DraftFault> fault = unfilledField(draft.steps[step].keys, step)) {
            return *fault;
        }
        if (const std::optional<DraftFault> fault = wrongUnit(draft.steps[step], step)) {
            return *fault;
        }
    }
    const QByteArray bytes = fileOf(draft);
    if (bytes.size() > limits::fileBytes) {
        return DraftFault{
            .reason =
                Text::tr("The lesson is larger than the limit of %1 MB a file.").arg(limits::fileBytes >> 20)};
    }
    try {
        return parseLesson(bytes);
    } catch (const Problem& problem) {
        return faultOf(problem, draft);
    }
}

} // namespace steradian::app
