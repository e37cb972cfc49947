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
    const QMap<QString, QColor> named{{"background", colours.background},
                                      {"ink", colours.ink},
                                      {"quiet", colours.quiet},
                                      {"panel", colours.panel},
                                      {"line", colours.line},
                                      {"accent", colours.convex},
                                      {"warning", colours.warning},
                                      {"success", inkFor(QColor(0x009E73))}};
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
                       textElement("button", R"( type="button" id="next" class="leading")", Text::tr("Next")));
}

} // namespace

WebPage::WebPage(PageContent content) : m_content(std::move(content)) {
    const QList<StopGrid> grids = gridsWithinBudget(m_content);
    Progress progress(drawingStage, grids.size());
    for (qsizetype index = 0; index < grids.size(); ++index) {
        progress.step();
        const StopGrid& grid = grids[index];
        m_films << StepFilm(FrameDrafter(m_content, index, grid), grid);
        if (m_content.lesson.steps[index].task && !m_films.last().isDoneAt(grid.solution())) {
            m_content.lesson.warnings << Warning{
                WarningCode::Skipped,
                Text::tr(
                    "step %1: no place of the sliders was found that does its task, so the page tells students "
                    "to do it in Steradian; give the task a solution")
                    .arg(index + 1)};
        }
    }
}

void WebPage::drawPlots() {
    const ThemeOverride colours(m_content.theme);
    for (StepFilm& film : m_films) {
        film.drawPlot(m_content.notation.value_or(Notation()).solidAngleUnit);
    }
}

QByteArray WebPage::html() const {
    const ThemeOverride colours(m_content.theme);
    QString script = R"("use strict";)";
    for (const char* name : {"film.js", "dragging.js", "question.js", "step.js", "lesson.js"}) {
        script += u'\n' + pageResource(name);
    }
    QStringList sections;
    for (qsizetype index = 0; index < m_films.size(); ++index) {
        throwIfStopped();
        sections << stepMarkup(m_content, index, m_films[index]);
    }
    const QStringList body{
        m_content.isScene() ? QString() : lessonHeader(m_content.lesson.title),
        textElement(
            "p", R"( id="still" class="note")",
            Text::tr("These pictures are still. To move them, open this file in an up-to-date web browser.")),
        // The browser remembers a student's progress under this name.
        element("main", htmlAttribute("data-name", digestOf(m_content.file)), sections.join(u'\n')),
        m_films.size() > 1 ? stepButtons(m_films.size()) : QString(),
        QString::fromLatin1(elementHolding(m_content.file)), element("script", {}, script)};
    return ("<!DOCTYPE html>\n" +
            element("html", R"( lang="en")",
                    element("head", {}, headOf(m_content.lesson.title, script)) + u'\n' +
                        element("body", ofClass(m_content.isScene() ? "scene" : "lesson"), body.join(u'\n'))) +
            u'\n')
        .toUtf8();
}

} // namespace steradian::app
