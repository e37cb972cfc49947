#include "page/web_page.h"

#include "io/scene/embedded_scene.h"
#include "page/frame_budget.h"
#include "page/html.h"
#include "page/step_markup.h"
#include "text/files.h"
#include "text/progress.h"
#include "text/text.h"

#include <QCryptographicHash>

namespace steradian::app {
namespace {

QString pageResource(const QString& name) {
    return QString::fromUtf8(readBytes(":/page/" + name));
}

QString digestOf(const QByteArray& bytes) {
    return QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toBase64());
}

QString themeColours() {
    const Theme& colours = theme();
    QMap<QString, QColor> named = colours.styleColours();
    named["success"] = inkFor(QColor(0x009E73));
    QString rules = colours.isDark() ? "color-scheme:dark;" : "color-scheme:only light;";
    for (const auto& [name, colour] : named.asKeyValueRange()) {
        rules += QString("--%1:%2;").arg(name, colour.name());
    }
    return ":root{" + rules + "}\n";
}

/// The policy lets the page run its own script and no other, and fetch nothing.
QString headOf(const QString& title, const QString& script) {
    const QString policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; form-action 'none'; "
                           "base-uri 'none'; script-src 'sha256-" +
                           digestOf(script.toUtf8()) + u'\'';
    return QStringList{R"(<meta charset="utf-8">)",
                       QString::fromLatin1(pageMark),
                       R"(<meta http-equiv="Content-Security-Policy")" + htmlAttribute("content", policy) + u'>',
                       R"(<meta name="viewport" content="width=device-width, initial-scale=1">)",
                       R"(<link rel="icon" href="data:,">)",
                       element("title", {}, title.toHtmlEscaped()),
                       element("style", {}, themeColours() + pageResource("page.css"))}
        .join(u'\n');
}

QString lessonHeader(const QString& title) {
    return element("header", {},
                   textElement("h1", {}, title) + textElement("button",
                                                              R"( type="button" class="link" id="restart")",
                                                              Text::tr("Start again")));
}

QString stepButtons(qsizetype count) {
    const QString place = element("span", R"( id="place")", "1");
    return element("nav", htmlAttribute("aria-label", Text::tr("Steps")),
                   textElement("button", R"( type="button" id="back")", Text::tr("Back")) +
                       element("p", {}, Text::tr("%1 of %2").toHtmlEscaped().arg(place, QString::number(count))) +
                       textElement("button",
                                   R"( type="button" id="next" class="leading")" +
                                       htmlAttribute("data-next", Text::tr("Next")) +
                                       htmlAttribute("data-end", Text::tr("The end")),
                                   Text::tr("Next")));
}

QByteArray documentOf(const PageContent& content, const QStringList& sections) {
    QString script = R"("use strict";)";
    for (const char* name : {"film.js", "dragging.js", "question.js", "step.js", "lesson.js"}) {
        script += u'\n' + pageResource(name);
    }
    const QString kind = QString(content.isScene() ? "scene" : "lesson") + (sections.size() > 1 ? " stepped" : "");
    const QStringList body{
        content.isScene() ? QString() : lessonHeader(content.lesson.title),
        textElement(
            "p", R"( id="still" class="note")",
            Text::tr("These pictures are still. To move them, open this file in an up-to-date web browser.")),
        // The browser remembers a student's progress under this name.
        element("main", htmlAttribute("data-name", digestOf(content.file)), sections.join(u'\n')),
        sections.size() > 1 ? stepButtons(sections.size()) : QString(),
        QString::fromLatin1(elementHolding(content.file)), element("script", {}, script)};
    return ("<!DOCTYPE html>\n" +
            element("html", R"( lang="en")",
                    element("head", {}, headOf(content.lesson.title, script)) + u'\n' +
                        element("body", ofClass(kind), body.join(u'\n'))) +
            u'\n')
        .toUtf8();
}

/// Throws the reason if no frame can be shown.
Warnings warningsOf(const StepFilm& film, const LessonStep& step) {
    const QList<Problem>& refusals = film.refusals();
    if (refusals.size() == film.grid().size()) {
        throw Problem(refusals.first());
    }
    Warnings warnings;
    if (2 * refusals.size() > film.grid().size()) {
        warnings << Warning{
            WarningCode::Skipped,
            Text::tr("%1 of the sliders' %2 places have no picture, because %3")
                .arg(countText(refusals.size()), countText(film.grid().size()), refusals.first().message())};
    }
    if (step.task && !film.isDoneAt(film.grid().solution())) {
        const QString cause = step.task->hasSolution()
                                  ? Text::tr("the sliders cannot all have the values of the task's solution")
                                  : Text::tr("the task has no solution, and none was found with the sliders");
        warnings << Warning{WarningCode::Skipped,
                            Text::tr("%1, so the page tells students to do the task in Steradian").arg(cause)};
    }
    return warnings;
}

} // namespace

WebPage webPageOf(const PageContent& content) {
    const ThemeOverride colours(content.theme);
    const QList<StopGrid> grids = gridsWithinBudget(content);
    Warnings warnings = content.lesson.warnings;
    QStringList sections;
    Progress progress(drawingStage, grids.size());
    for (qsizetype index = 0; index < grids.size(); ++index) {
        progress.step();
        const QString place = content.isScene() ? Text::tr("the page") : Text::tr("step %1").arg(index + 1);
        try {
            const StepFilm film(FrameDrafter(content, index, grids[index]), grids[index]);
            for (const Warning& warning : warningsOf(film, content.lesson.steps[index])) {
                warnings << warning.within(place);
            }
            sections << stepMarkup(content, index, film);
        } catch (const Problem& problem) {
            throw problem.within(place);
        }
    }
    return {documentOf(content, sections), warnings};
}

} // namespace steradian::app
