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
    QString hint;

    [[nodiscard]] bool hasSolution() const { return !settings.isEmpty() || !vertices.isEmpty(); }
    [[nodiscard]] bool isDoneIn(const MeasuredScene& measured, AngleUnit unit) const;
    /// Throws a Problem if the scene has lost what it needs.
    void solve(Scene& scene, AngleUnit unit) const;
};

/// A number that a quiet step lets the student change.
struct Control {
    Quantity quantity;
    QString label;
    /// It follows the number, as "cm" or "°" does.
    QString unit;
    double from = 0;
    double to = 1;
    double step = 0.01;

    /// The values that its slider stops at: the multiples of the step within the range, and both ends.
    [[nodiscard]] QList<double> stops() const;
};

/// A number that a quiet step shows in large type.
struct ShownValue {
    /// See `evaluate`.
    QString expression;
    QString label;
    QString unit;
};

/// Asks for a prediction or a number. Until it is answered, the step shows only its text and its picture.
struct StepQuestion {
    QString text;
    QString hint;
    /// Shown once it is answered.
    QString explanation;
    /// With none, a number is to be typed.
    QStringList choices;
    /// An expression in the step's starting scene. With choices it is the right one's number, counted from 1.
    QString answer;
    double within = 0;
    QString unit;
};

/// Each picture's entry by its name: see lesson_pictures.h.
using LessonPictures = QMap<QString, QString>;

struct LessonStep {
    QString title;
    QString text;
    /// With the step's plot in its view.
    SceneFile scene;

    bool showsMonteCarlo = false;
    /// The equation that the working is scrolled to.
    std::optional<int> equation;
    /// In a quiet step, or while presenting. It does if it names an equation.
    bool showsWorking = false;
    std::optional<Task> task;

    /// It shows only what it names, and only its controls can be changed. So are all steps from version 2 on, and
    /// only they have the members below.
    bool isQuiet = false;
    /// With none, those of the scene are shown.
    QList<Projection> views;
    QList<ShownValue> values;
    /// Significant digits.
    int digits = 3;
    QList<Control> controls;
    std::optional<StepQuestion> question;
    /// All those of the lesson, which its steps share.
    LessonPictures pictures;

    /// The value of the question's answer. There must be a question.
    [[nodiscard]] double rightAnswer() const;
};

struct Lesson {
    QString title;
    /// At least one.
    QList<LessonStep> steps;
    Warnings warnings;
    int version = 1;
};

/// It is true in the file of a draft that was saved with a fault.
inline constexpr const char* unfinishedKey = "unfinished";

/// By its name or its format.
[[nodiscard]] bool isLesson(const QByteArray& bytes, const QString& path);

/// Checks every scene, expression and solution. Throws a Problem with the place and the cause.
[[nodiscard]] Lesson parseLesson(const QByteArray& bytes);

/// An expression in which a shape's id stands for its solid angle, ID.KEY for one of its numbers, and a variable
/// for itself.
/// Angles are in `unit`. Throws a Problem.
[[nodiscard]] double evaluate(const QString& expression, const MeasuredScene& measured, AngleUnit unit);
/// The same, with the error that the shapes' values and rounding bring into it. What is left when equal numbers are
/// subtracted is returned as exactly 0.
[[nodiscard]] Estimate evaluateWithError(const QString& expression, const MeasuredScene& measured, AngleUnit unit);

/// Returns the shape that an expression such as "A" or "A.projected" is about, or null for any other expression.
[[nodiscard]] const Shape* shapeBehind(const QString& expression, const Scene& scene);
/// Returns the measure that an expression such as "A" or "A.projected" asks for.
[[nodiscard]] std::optional<Measure> measureBehind(const QString& expression, const Scene& scene);

/// The expressions between {{ and }}.
[[nodiscard]] QStringList placeholdersIn(const QString& text);

/// Returns a number with its unit, which follows after a space unless it is a sign such as ° or %.
[[nodiscard]] QString withUnit(const QString& number, const QString& unit);
/// Takes that unit off the end of a typed number. "deg" and "degrees" stand for °.
[[nodiscard]] QString withoutUnitWord(const QString& typed, const QString& unit);
/// Returns the value of an expression to the step's digits, or a dash if it has none now.
[[nodiscard]] QString shownNumber(const QString& expression, const MeasuredScene& measured, const LessonStep& step);
/// Returns a text of the step with the present value of each placeholder.
[[nodiscard]] QString withNumbers(const QString& text, const MeasuredScene& measured, const LessonStep& step);

} // namespace steradian::app
