#include "cli/console.h"

#include "cli/picture_flags.h"
#include "io/safe_write.h"
#include "io/scene/embedded_scene.h"
#include "lessons/step_controls.h"
#include "page/web_page.h"
#include "text/text.h"

#include <QApplication>
#include <QFileInfo>

namespace steradian::app {
namespace {

void refuseOptions(const QCommandLineParser& call, const QStringList& options, const QString& sentence) {
    for (const QString& option : options) {
        if (call.isSet(option)) {
            throw WrongCall(sentence.arg(option));
        }
    }
}

PageContent lessonContent(const QCommandLineParser& call, const QByteArray& file) {
    QStringList others = call.optionNames();
    others.removeIf([](const QString& option) { return QStringList{"o", "output", "theme"}.contains(option); });
    refuseOptions(call, others, Text::tr("--%1 does not go with a lesson, whose steps say what they show"));
    return naming(call.positionalArguments()[1], [&] { return pageOfLesson(file); });
}

PageContent sceneContent(const QCommandLineParser& call, const QByteArray& bytes) {
    const std::optional<VaryOption> vary =
        call.isSet("vary") ? std::optional(VaryOption(call, VaryOption::Form::Range)) : std::nullopt;
    const QList<Projection> projections = projectionsOf(call);
    SceneFile file = openArgument(call, bytes);
    file.view.measure = measureOf(call).value_or(file.view.measure);
    file.view.projections = projections.isEmpty() ? file.view.projections : projections;
    const QString path = call.positionalArguments()[1];
    return naming(path, [&] {
        const Snapshot snapshot = Snapshot::of(file.measured, file.view, {.angleUnit = file.angleUnit});
        const LessonStep step = stepOfScene(snapshot);
        QList<Control> controls = step.controls;
        if (vary) {
            const Sweep sweep = vary->sweepOf(file);
            const auto [from, to] = std::minmax(sweep.from, sweep.to);
            controls = {withRange(controlOf(sweep.quantity, step), from, to, step)};
        }
        const QString name = QFileInfo(path == u'-' ? call.value("output") : path).completeBaseName();
        return pageOfScene(snapshot, snapshot.scene().title.isEmpty() ? name : snapshot.scene().title, controls);
    });
}

} // namespace

void runPage(const QCommandLineParser& call) {
    refuseOptions(call, {"size", "width", "font-size", "dpi", "legend", "transparent"},
                  Text::tr("--%1 does not go with a web page, which fits itself to each screen"));
    const ThemeName theme = themeOf(call);
    const QByteArray bytes = readArgument(call);
    const QString path = call.positionalArguments()[1];
    const QByteArray file = naming(path, [&] { return unwrappedFile(bytes); });

    OffscreenArguments arguments;
    const QApplication application(arguments.count, &arguments.first);

    PageContent content = isLesson(file, path) ? lessonContent(call, file) : sceneContent(call, bytes);
    content.theme = theme;
    const WebPage page = naming(path, [&] { return webPageOf(content); });
    for (const Warning& warning : page.warnings) {
        warn({warning.within(sourceName(path))});
    }
    writeSafely(call.value("output"), page.html);
}

} // namespace steradian::app
