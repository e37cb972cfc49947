#include "lessons/lesson.h"

#include "io/scene/plot_json.h"
#include "kinds/curve/curve.h"
#include "lessons/lesson_pictures.h"
#include "lessons/lesson_text.h"
#include "lessons/quiet_reader.h"
#include "text/files.h"
#include "text/number_text.h"
#include "text/text.h"

#include <QRegularExpression>

#include <tuple>

namespace steradian::app {
namespace {

constexpr const char* lessonFormat = "steradian-lesson";
constexpr int lessonVersion = 2;
constexpr qsizetype mostSteps = 200;
constexpr qsizetype mostParts = 50;
constexpr qsizetype longestText = 5000;

class StepReader {
public:
    StepReader(const JsonNode& node, int version, const LessonPictures& pictures, Warnings& warnings)
        : m_node(node), m_warnings(warnings) {
        m_step.pictures = pictures;
        m_step.isQuiet = version >= 2;
    }

    LessonStep read(const LessonStep* previous) {
        warnOfUnknown(m_node,
                      {"title", "text", "scene", "inscribe", "plot", "monteCarlo", "equation", "working", "task"},
                      {"views", "values", "digits", "controls", "question"});
        if (const JsonNode scene = m_node["scene"]; scene.exists() || previous == nullptr) {
            m_step.scene = scene.locating([&] { return readScene(scene); });
            m_warnings += m_step.scene.warnings;
        } else {
            m_step.scene = previous->scene;
            m_step.scene.view.plot.reset();
            m_step.scene.view.showsPlot = false;
        }
        if (m_node["inscribe"].exists()) {
            inscribe(m_node["inscribe"]);
        }
        m_step.title = labelText(m_node["title"].text(), 80);
        m_step.text = readText(m_node["text"]);
        m_step.showsMonteCarlo = m_node["monteCarlo"].exists() && m_node["monteCarlo"].boolean();
        if (const JsonNode equation = m_node["equation"]; equation.exists()) {
            m_step.equation = static_cast<int>(equation.numberWithin(1, 57));
        }
        m_step.showsWorking =
            m_node["working"].exists() ? m_node["working"].boolean() : m_step.equation.has_value();
        if (m_node["plot"].exists()) {
            m_step.scene.view.plot =
                readPlot(m_node["plot"], measured().scene(), unit(), m_step.scene.view.measure, m_warnings);
            m_step.scene.view.showsPlot = true;
        }
        if (m_node["task"].exists()) {
            m_step.task = readTask(m_node["task"]);
        }
        if (m_step.isQuiet) {
            readQuietKeys();
        }
        // The scene keeps its first means, which the window would otherwise have to find when the step is shown.
        std::ignore = measured().coarse(m_step.scene.view.measure);
        return m_step;
    }

private:
    [[nodiscard]] const MeasuredScene& measured() const { return m_step.scene.measured; }
    [[nodiscard]] AngleUnit unit() const { return m_step.scene.angleUnit; }

    void warnOfUnknown(const JsonNode& node, const QStringList& keys, const QStringList& quietKeys) {
        node.unknownMembers(m_step.isQuiet ? keys + quietKeys : keys, m_warnings);
    }

    void readQuietKeys() {
        readShownParts(m_node, m_step, m_warnings);
        if (m_node["digits"].exists()) {
            m_step.digits = readWholeNumber(m_node["digits"], 15);
        }
        if (m_node["question"].exists()) {
            m_step.question = readQuestion(m_node["question"]);
        }
    }

    [[nodiscard]] static int readWholeNumber(const JsonNode& node, qsizetype most) {
        const double number = node.number();
        if (number < 1 || number > static_cast<double>(most) || number != std::floor(number)) {
            throw node.mismatch(Text::tr("a whole number from 1 to %1").arg(most));
        }
        return static_cast<int>(number);
    }

    StepQuestion readQuestion(const JsonNode& node) {
        const bool hasChoices = node["choices"].exists();
        warnOfUnknown(node, {"text", "hint", "explanation", "answer"},
                      hasChoices ? QStringList{"choices"} : QStringList{"within", "unit"});
        StepQuestion question{readText(node["text"]), readOptionalText(node["hint"]),
                              readOptionalText(node["explanation"])};
        if (hasChoices) {
            for (qsizetype index = 0; index < countWithin(node["choices"], 2, 5); ++index) {
                question.choices << readLabel(node["choices"].item(index), 80);
            }
            question.answer = QString::number(readWholeNumber(node["answer"], question.choices.size()));
        } else {
            question.answer = readExpression(node["answer"], m_step);
            question.within = node["within"].numberWithin(0, 1e100);
            question.unit = node["unit"].exists() ? readLabel(node["unit"], 12) : QString();
        }
        return question;
    }

    [[nodiscard]] QString readOptionalText(const JsonNode& node) const {
        return node.exists() ? readText(node) : QString();
    }

    /// A list of texts is a list of paragraphs.
    [[nodiscard]] QString readText(const JsonNode& node) const {
        QStringList paragraphs;
        for (qsizetype index = 0; node.value().isArray() && index < countWithin(node, 1, mostParts); ++index) {
            paragraphs << node.item(index).text();
        }
        QString text = node.value().isArray() ? paragraphs.join(u'\n') : node.text();
        if (text.size() > longestText) {
            throw node.problem(
                ProblemCode::OverLimit,
                Text::tr("a text is no longer than the limit of %1 characters").arg(countText(longestText)));
        }
        if (m_step.isQuiet) {
            node.locating([&] { requireShowable(text, m_step.pictures); });
        }
        for (const QString& expression : placeholdersIn(text)) {
            node.locating([&] { return evaluate(expression, measured(), unit()); });
        }
        return text;
    }

    void inscribe(const JsonNode& node) {
        node.unknownMembers({"curve", "vertices"}, m_warnings);
        const ShapeId id = node["curve"].text();
        const auto count = static_cast<qsizetype>(node["vertices"].numberWithin(3, 1000));
        if (!measured().scene().idsOf<CurveShape>().contains(id)) {
            throw node["curve"].mismatch(Text::tr("the id of a curve"));
        }
        Scene scene = measured().scene();
        scene.shapes.removeIf([](const Shape& shape) { return shape.id == tablePolygonId; });
        m_step.scene.measured = node.locating([&] {
            m_step.scene.view.selected = {
                inscribePolygon(scene, id, measured().detail<MeasuredCurve>(id).shape, count, unit())};
            scene.shape(id).visible = true;
            return MeasuredScene(scene, measured());
        });
    }

    Task readTask(const JsonNode& node) {
        warnOfUnknown(node, {"text", "success", "checks", "solution"}, {"hint"});
        Task task;
        for (qsizetype index = 0; index < countWithin(node["checks"], 1, mostParts); ++index) {
            const JsonNode check = node["checks"].item(index);
            check.unknownMembers({"value", "equals", "within"}, m_warnings);
            task.checks.append({readExpression(check["value"], m_step), readExpression(check["equals"], m_step),
                                check["within"].numberWithin(0, 1e100)});
        }
        // The text may repeat a goal's formula, and a fault in that is the goal's.
        task.text = readText(node["text"]);
        task.success = readOptionalText(node["success"]);
        task.hint = m_step.isQuiet ? readOptionalText(node["hint"]) : QString();
        if (node["solution"].exists()) {
            readSolution(node["solution"], task);
        }
        return task;
    }

    void readSolution(const JsonNode& node, Task& task) const {
        static const QRegularExpression vertexKey(R"(^(.+)\.vertex(\d{1,7})$)");
        if (node.object().size() > mostParts) {
            throw node.mismatch(Text::tr("no more than %1 settings").arg(mostParts));
        }
        for (const QString& key : node.object().keys()) {
            const JsonNode value = node[key];
            if (const QRegularExpressionMatch match = vertexKey.match(key); match.hasMatch()) {
                const auto angle = [&](const char* name) {
                    return Angle(value[name].numberWithin(-1000, 1000), unit());
                };
                task.vertices.append(
                    {match.captured(1), match.captured(2).toInt() - 1, {angle("lon"), angle("lat")}});
            } else {
                task.settings.append(
                    {quantityAt(value, key, measured().scene()), value.numberWithin(-1e100, 1e100)});
            }
        }
        node.locating([&] {
            Scene solved = measured().scene();
            task.solve(solved, unit());
            if (const MeasuredScene result(solved, measured()); !task.isDoneIn(result, unit())) {
                QStringList reached;
                for (const Task::Check& check : std::as_const(task.checks)) {
                    reached << check.value + " = " + QString::number(evaluate(check.value, result, unit()));
                }
                throw Problem(ProblemCode::FailedCheck,
                              Text::tr("this does not pass the task's checks: it gives %1")
                                  .arg(labelText(reached.join(", "), 200)));
            }
        });
    }

    const JsonNode& m_node;
    Warnings& m_warnings;
    LessonStep m_step;
};

LessonPictures readPictures(const JsonNode& node) {
    LessonPictures pictures;
    const QStringList names = node.exists() ? node.object().keys() : QStringList();
    if (names.size() > mostLessonPictures) {
        throw node.problem(ProblemCode::OverLimit,
                           Text::tr("a lesson has no more than the limit of %1 pictures").arg(mostLessonPictures));
    }
    for (const QString& name : names) {
        const JsonNode entry = node[name];
        pictures[name] = entry.locating([&] { return checkedPictureEntry(entry.text()); });
    }
    return pictures;
}

} // namespace

bool isLesson(const QByteArray& bytes, const QString& path) {
    static const QRegularExpression format(QString(R"("format"\s*:\s*"%1")").arg(lessonFormat));
    // The key may come late, as it does after a long picture.
    const QByteArray searched = bytes.contains(lessonFormat) ? bytes : bytes.left(2000).replace('\0', "");
    return path.endsWith(".steradian-lesson", Qt::CaseInsensitive) ||
           QString::fromLatin1(searched).contains(format);
}

Lesson parseLesson(const QByteArray& bytes) {
    Lesson lesson;
    const JsonNode root = JsonNode::parse(bytes, lesson.warnings);
    root.requireFormat(lessonFormat, lessonVersion);
    lesson.version = root["version"].value().toInt();
    QStringList keys{"format", "version", "title", "steps"};
    LessonPictures pictures;
    if (lesson.version >= 2) {
        if (root[unfinishedKey].exists() && root[unfinishedKey].boolean()) {
            throw Problem(ProblemCode::UnfinishedLesson,
                          Text::tr("this lesson is unfinished; open it in the window to go on writing it"));
        }
        keys << "pictures" << unfinishedKey;
        pictures = readPictures(root["pictures"]);
    }
    root.unknownMembers(keys, lesson.warnings);
    lesson.title = labelText(root["title"].text(), 80);
    for (qsizetype index = 0; index < countWithin(root["steps"], 1, mostSteps); ++index) {
        const JsonNode node = root["steps"].item(index).namedAs(Text::tr("step %1").arg(index + 1));
        lesson.steps.append(StepReader(node, lesson.version, pictures, lesson.warnings)
                                .read(index == 0 ? nullptr : &lesson.steps.constLast()));
    }
    return lesson;
}

} // namespace steradian::app
