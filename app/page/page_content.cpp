#include "page/page_content.h"

#include "lessons/step_controls.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// In version 1 all can be changed, and a solution may set any number of things. A page has sliders for the first
/// two. The rest begin where the solution puts them, so that the task can still be done.
void giveControls(LessonStep& step, const QString& place, Warnings& warnings) {
    const QList<Task::Setting> settings = settingsOf(step);
    const AngleUnit unit = step.scene.angleUnit;
    Scene scene = step.scene.measured.scene();
    QList<QuantityValue> values;
    QStringList held;
    for (qsizetype index = 0; index < settings.size(); ++index) {
        // Setting a number frees it from its expression, as the solution would.
        const auto& [quantity, solved] = settings[index];
        values.append({quantity, index < mostControls ? valueOf(scene, quantity, unit).value : solved});
        if (index >= mostControls) {
            held << quantity.path();
        }
    }
    if (!values.isEmpty()) {
        setValuesAndResolve(scene, values, unit);
        step.scene.measured = MeasuredScene(scene, step.scene.measured);
    }
    if (!held.isEmpty()) {
        warnings << Warning{WarningCode::Skipped,
                            Text::tr("%1: a page has two sliders, so it keeps %2 as the solution has it")
                                .arg(place, held.join(", "))};
    }
    step.controls = defaultControls(step);
}

} // namespace

PageContent pageOfLesson(const QByteArray& file) {
    PageContent content{parseLesson(file), file};
    for (qsizetype index = 0; index < content.lesson.steps.size(); ++index) {
        const QString place = Text::tr("step %1").arg(index + 1);
        try {
            if (LessonStep& step = content.lesson.steps[index]; !step.isQuiet) {
                giveControls(step, place, content.lesson.warnings);
            }
        } catch (const Problem& problem) {
            throw problem.within(place);
        }
    }
    return content;
}

LessonStep stepOfScene(const Snapshot& snapshot) {
    LessonStep step;
    step.scene = {snapshot.measured.full(), snapshot.savedView(), snapshot.notation.angleUnit};
    step.showsWorking = true;
    step.controls = defaultControls(step);
    return step;
}

PageContent pageOfScene(const Snapshot& snapshot, const QString& title, const QList<Control>& controls) {
    LessonStep step = stepOfScene(snapshot);
    step.title = title;
    step.controls = controls;
    PageContent content{.file = serializeScene(snapshot), .notation = snapshot.notation};
    content.lesson.title = step.title;
    content.lesson.steps = {step};
    return content;
}

} // namespace steradian::app
