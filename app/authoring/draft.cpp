#include "authoring/draft.h"

#include "authoring/step_entries.h"
#include "authoring/step_units.h"
#include "authoring/task_words.h"
#include "authoring/tolerances.h"
#include "lessons/lesson_pictures.h"
#include "lessons/quiet_reader.h"
#include "text/json_text.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

QJsonObject withoutKeys(QJsonObject object, const QStringList& keys) {
    for (const QString& key : keys) {
        object.remove(key);
    }
    return object;
}

void joinParagraphs(QJsonObject& keys) {
    for (const char* path : textPaths) {
        if (const QJsonValue text = valueAt(keys, path); text.isArray()) {
            setValueAt(keys, path, text.toVariant().toStringList().join(u'\n'));
        }
    }
}

/// Version 1 paid no heed to the keys of quiet steps, and its texts had four digits.
void makeQuiet(QJsonObject& keys, LessonStep& step) {
    keys.remove("question");
    keys["digits"] = 4;
    if (step.task) {
        setValueAt(keys, "task/hint", QJsonValue::Undefined);
    }
    try {
        readParts({}, step);
    } catch (const Problem&) {
        return; // Its task needs other controls than a quiet step can have, and the editor will say so.
    }
}

DraftStep draftStepOf(const QJsonObject& object, LessonStep step) {
    QJsonObject keys = withoutKeys(object, {"scene", "inscribe", "plot", "views"});
    if (!step.isQuiet) {
        makeQuiet(keys, step);
    }
    joinParagraphs(keys);
    addEntries(keys, step);
    ViewState view = step.scene.view;
    view.projections = step.views.isEmpty() ? view.projections : step.views;
    return {keys, stepSceneOf(Snapshot::of(step.scene.measured, view), step.scene.angleUnit)};
}

/// Those entries of one of the earlier step's lists that are right for this step too.
QJsonArray fittingEntries(const DraftStep& before, const QString& key, const DraftStep& step) {
    QJsonArray fitting;
    for (const auto& entry : keysInUnitsOf(before, step.scene->file).value(key).toArray()) {
        try {
            LessonStep trial = step.bare();
            readParts({{key, QJsonArray{entry}}}, trial);
            fitting << entry;
        } catch (const Problem&) {
            continue;
        }
    }
    return fitting;
}

/// Leaves out the entries that name a shape which is in the scene `before`, and not in the one `after`.
QJsonArray remainingEntries(const QJsonArray& entries, const Scene& before, const Scene& after) {
    static const QRegularExpression betweenNames(R"(\.\w+|\W)");
    const auto isDeleted = [&](const QString& id) { return before.has(id) && !after.has(id); };
    QJsonArray remaining;
    for (const auto& entry : entries) {
        const QJsonObject keys = entry.toObject();
        const QString expression = keys["name"].toString(keys["value"].toString());
        if (std::ranges::none_of(expression.split(betweenNames), isDeleted)) {
            remaining << entry;
        }
    }
    return remaining;
}

QJsonObject controlHoldingStart(QJsonObject entry, const StepScene& start) {
    const QJsonValue range = entry.value("range");
    try {
        const Quantity quantity = quantityNamed(start.scene(), entry.value("name").toString());
        const double value = withoutResidue(valueOf(start.scene(), quantity, start.file.angleUnit).value);
        if (range[0].isDouble() && range[1].isDouble()) {
            entry["range"] = QJsonArray{std::min(value, range[0].toDouble()), std::max(value, range[1].toDouble())};
        }
        return entry;
    } catch (const Problem&) {
        return entry; // The check will say what is wrong with it.
    }
}

QString stepText(const DraftStep& step) {
    using json::member;
    const QStringList leading{member("title", json::of(step.keys["title"].toString())),
                              member("text", json::of(step.keys["text"].toString()))};
    return json::tallObject(leading + json::members(withoutKeys(withoutShares(step.keys), {"title", "text"})) +
                            QStringList{member("scene", step.scene->json)});
}

QJsonObject usedPictures(const Draft& draft) {
    QString texts;
    for (const DraftStep& step : draft.steps) {
        texts += json::of(step.keys);
    }
    QJsonObject pictures = draft.keys["pictures"].toObject();
    for (const QString& name : pictures.keys()) {
        if (!texts.contains("](" + json::of(name).mid(1).chopped(1) + u')')) {
            pictures.remove(name);
        }
    }
    return pictures;
}

} // namespace

LessonStep DraftStep::bare() const {
    LessonStep step{.scene = scene->file, .isQuiet = true};
    step.digits = std::clamp(keys["digits"].toInt(step.digits), 1, 15);
    return step;
}

DraftStep newDraftStep(const std::shared_ptr<const StepScene>& scene, const DraftStep& before) {
    DraftStep step{{{"title", ""}, {"text", ""}}, scene};
    LessonStep usual = step.bare();
    try {
        readParts({}, usual);
    } catch (const Problem&) {
        usual.controls.clear();
    }
    addEntries(step.keys, usual);
    if (before.scene) {
        const bool isOfSameShape = before.scene->file.view.selected == scene->file.view.selected &&
                                   before.scene->file.view.measure == scene->file.view.measure;
        for (const QString& key : isOfSameShape ? QStringList{"values", "controls"} : QStringList{"controls"}) {
            if (const QJsonArray fitting = fittingEntries(before, key, step); !fitting.isEmpty()) {
                step.keys[key] = fitting;
            }
        }
        step.keys.insert("digits", before.keys["digits"]);
    }
    return step;
}

DraftStep withScene(DraftStep step, const std::shared_ptr<const StepScene>& scene) {
    const QJsonObject usualBefore = newDraftStep(step.scene).keys;
    const DraftStep before = step;
    step.keys = keysInUnitsOf(before, scene->file);
    step.scene = scene;
    const QJsonObject usual = newDraftStep(scene).keys;
    for (const QString key : {"values", "controls"}) {
        const QJsonArray remaining =
            remainingEntries(step.keys[key].toArray(), before.scene->scene(), scene->scene());
        const bool isUsual = before.keys[key] == usualBefore[key] && !step.keys.contains("task");
        const bool hasLostAll = remaining.isEmpty() && !before.keys[key].toArray().isEmpty();
        step.keys[key] = isUsual || hasLostAll ? usual[key] : remaining;
    }
    QJsonArray controls;
    for (const auto& entry : step.keys.value("controls").toArray()) {
        controls << controlHoldingStart(entry.toObject(), *scene);
    }
    step.keys["controls"] = controls;
    followRightValues(step);
    followGoal(step, before);
    return step;
}

Draft draftOf(const QByteArray& bytes, const Lesson& lesson) {
    Warnings ignored;
    const JsonNode root = JsonNode::parse(bytes, ignored);
    Draft draft{withoutKeys(root.object(), {"format", "version", "steps", unfinishedKey})};
    if (lesson.version < 2) {
        draft.keys.remove("pictures");
    }
    for (qsizetype index = 0; index < lesson.steps.size(); ++index) {
        draft.steps << draftStepOf(root["steps"].item(index).object(), lesson.steps[index]);
        noteUsualTolerances(draft.steps.last());
    }
    return draft;
}

Draft recoveredDraft(const QByteArray& bytes) {
    Warnings ignored;
    const JsonNode root = JsonNode::parse(bytes, ignored);
    Draft draft{withoutKeys(root.object(), {"format", "version", "steps", unfinishedKey})};
    for (const QString& name : root["pictures"].exists() ? root["pictures"].object().keys() : QStringList()) {
        const JsonNode entry = root["pictures"][name];
        entry.locating([&] { return checkedPictureEntry(entry.text()); });
    }
    // There may be one more step than a lesson can have, for a picture that had not been kept.
    for (qsizetype index = 0; index < countWithin(root["steps"], 1, Draft::mostSteps + 1); ++index) {
        const JsonNode step = root["steps"].item(index);
        const SceneFile file = readScene(step["scene"]);
        draft.steps.append({withoutKeys(step.object(), {"scene"}),
                            stepSceneOf(Snapshot::of(file.measured, file.view), file.angleUnit)});
        joinParagraphs(draft.steps.last().keys);
        noteUsualTolerances(draft.steps.last());
    }
    return draft;
}

QByteArray fileOf(const Draft& draft) {
    using json::member;
    QStringList steps;
    for (const DraftStep& step : draft.steps) {
        steps << stepText(step);
    }
    QStringList members{member("format", json::of("steradian-lesson")), member("version", json::of(2))};
    members << json::members(withoutKeys(draft.keys, {"pictures"})) << member("steps", json::tallList(steps));
    if (const QJsonObject pictures = usedPictures(draft); !pictures.isEmpty()) {
        members << member("pictures", json::tallObject(json::members(pictures)));
    }
    return (json::tallObject(members) + u'\n').toUtf8();
}

} // namespace steradian::app
