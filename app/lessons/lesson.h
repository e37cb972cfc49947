#pragma once

#include "io/scene/scene_file.h"
#include "scene/sweep.h"
#include "text/warning.h"

namespace steradian::app {

/// Something to be done to the scene, which is checked as it changes.
struct Task {
    /// Both sides are expressions in the scene's values: see `evaluate`.
    struct Check {
        QString value;
        QString equals;
        double within = 0;
    };

    struct Setting {
        Quantity quantity;
        double value;
    };

    struct VertexPlace {
        ShapeId polygon;
        qsizetype vertex;
        LonLat place;
    };

    QString text;
    /// Shown once it is done.
    QString success;
    QList<Check> checks;
    /// One way to do it.
    QList<Setting> settings;
    QList<VertexPlace> vertices;

    [[nodiscard]] bool hasSolution() const { return !settings.isEmpty() || !vertices.isEmpty(); }
    [[nodiscard]] bool isDoneIn(const MeasuredScene& measured, AngleUnit unit) const;
    /// Throws a Problem if the scene has lost what it needs.
    void solve(Scene& scene, AngleUnit unit) const;
};

struct LessonStep {
    QString title;
    QString text;
    /// With the step's plot in its view.
    SceneFile scene;

    bool showsMonteCarlo = false;
    /// The equation that the working is scrolled to.
    std::optional<int> equation;
    /// While presenting. It does if it names an equation.
    bool showsWorking = false;
    std::optional<Task> task;
};

struct Lesson {
    QString title;
    /// At least one.
    QList<LessonStep> steps;
    Warnings warnings;
};

/// By its name or its format.
[[nodiscard]] bool isLesson(const QByteArray& bytes, const QString& path);

/// Checks every scene, expression and solution. Throws a Problem with the place and the cause.
[[nodiscard]] Lesson parseLesson(const QByteArray& bytes);

/// An expression in which a shape's id stands for its solid angle, ID.KEY for one of its numbers, and a variable
/// for itself.
/// Angles are in `unit`. Throws a Problem.
[[nodiscard]] double evaluate(const QString& expression, const MeasuredScene& measured, AngleUnit unit);

/// The expressions between {{ and }}.
[[nodiscard]] QStringList placeholdersIn(const QString& text);

/// With the present value of each placeholder, **bold**, *italics* and paragraphs. All else stays text.
[[nodiscard]] QString lessonHtml(const QString& text, const MeasuredScene& measured, AngleUnit unit);

} // namespace steradian::app
