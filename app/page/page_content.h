#pragma once

#include "figure/theme.h"
#include "lessons/lesson.h"

namespace steradian::app {

/// What a web page is made from. A scene is a lesson of one step, which has no text of its own.
struct PageContent {
    /// Each step has its controls, even in a lesson of version 1.
    Lesson lesson;
    /// The page carries it, and opens as it in Steradian.
    QByteArray file;
    /// Only a scene has one.
    std::optional<Notation> notation;
    ThemeName theme = ThemeName::Light;

    [[nodiscard]] bool isScene() const { return notation.has_value(); }
};

/// Throws a Problem if the lesson cannot be read.
[[nodiscard]] PageContent pageOfLesson(const QByteArray& file);

/// A scene as a step, with its variables as the controls.
[[nodiscard]] LessonStep stepOfScene(const Snapshot& snapshot);

[[nodiscard]] PageContent pageOfScene(const Snapshot& snapshot, const QString& title,
                                      const QList<Control>& controls);

} // namespace steradian::app
