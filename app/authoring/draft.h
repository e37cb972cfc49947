#pragma once

#include "authoring/key_path.h"
#include "authoring/step_scene.h"
#include "lessons/lesson.h"

namespace steradian::app {

struct DraftStep {
    /// All but the scene, as the file has them. Each text is one string, and `values` and `controls` are lists of
    /// objects that have all their keys.
    QJsonObject keys;
    std::shared_ptr<const StepScene> scene;

    /// Returns a step with this one's scene and digits, which is all that its texts need in order to be shown.
    [[nodiscard]] LessonStep bare() const;

    friend bool operator==(const DraftStep&, const DraftStep&) = default;
};

/// A lesson that is being written. It is held as its file's JSON, so the lesson reader is the only judge of it, and
/// it can hold what is not valid yet.
struct Draft {
    static constexpr qsizetype mostSteps = 200;

    /// All but the format, the version and the steps.
    QJsonObject keys;
    QList<DraftStep> steps;

    friend bool operator==(const Draft&, const Draft&) = default;
};

/// Makes a step with no text. It takes those values and controls of the step before that suit its scene.
[[nodiscard]] DraftStep newDraftStep(const std::shared_ptr<const StepScene>& scene, const DraftStep& before = {});

/// Returns the step with another picture. Values and controls that the user has not chosen follow that, and the
/// ranges of the others grow to hold the new start. Those of a shape that has been deleted go with it. All its
/// numbers take the new picture's units.
[[nodiscard]] DraftStep withScene(DraftStep step, const std::shared_ptr<const StepScene>& scene);

/// `lesson` is what `parseLesson` has made of these bytes. It may be of any version.
[[nodiscard]] Draft draftOf(const QByteArray& bytes, const Lesson& lesson);
/// Reads what `fileOf` has written, even if that is no valid lesson. Throws a Problem.
[[nodiscard]] Draft recoveredDraft(const QByteArray& bytes);

/// Pictures that no text uses are left out.
[[nodiscard]] QByteArray fileOf(const Draft& draft);

} // namespace steradian::app
