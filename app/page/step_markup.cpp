#include "page/step_markup.h"

#include "lessons/step_controls.h"
#include "lessons/step_words.h"
#include "page/html.h"
#include "page/plot_frames.h"
#include "paint/svg_recorder.h"
#include "text/text.h"

namespace steradian::app {
namespace {

QString button(const QString& kind, const QString& text, const QString& attributes = {}) {
    return textElement("button", R"( type="button")" + ofClass(kind) + attributes, text);
}

class SectionWriter {
public:
    SectionWriter(const PageContent& content, qsizetype index, const StepFilm& film)
        : m_content(content), m_step(content.lesson.steps[index]), m_film(film),
          m_id("step-" + QString::number(index + 1)) {}

    [[nodiscard]] QString section() const {
        const QString film = element("script", R"( class="film" type="application/octet-stream")",
                                     QString::fromLatin1(m_film.packed().toBase64()));
        return element(
            "section",
            ofClass(m_step.question ? "step asking" : "step") + htmlAttribute("id", m_id) +
                htmlAttribute("aria-labelledby", m_id + "-title"),
            QStringList{words(), element("div", ofClass("stage"), pictures() + dials()), details(), film}.join(
                u'\n'));
    }

private:
    /// An element that holds a region as it is at the start. The script refills it if it has the attribute.
    [[nodiscard]] QString region(const char* tag, const QString& attributes, const QString& name) const {
        const QString mark = m_film.changes(name) ? htmlAttribute("data-region", name) : QString();
        return m_film.has(name) ? element(tag, attributes + mark, m_film.markupAtStart(name)) : QString();
    }

    [[nodiscard]] QString paragraphs(const QString& name) const {
        QString markup;
        for (int index = 0; m_film.has(name + QString::number(index)); ++index) {
            markup += region("div", {}, name + QString::number(index));
        }
        return markup;
    }

    [[nodiscard]] QString words() const {
        QString markup;
        if (m_content.isScene()) {
            for (const QString& line : m_step.scene.measured.scene().description.split(u'\n', Qt::SkipEmptyParts)) {
                markup += textElement("p", {}, line);
            }
        }
        const QString title = textElement(m_content.isScene() ? "h1" : "h2",
                                          htmlAttribute("id", m_id + "-title") + R"( tabindex="-1")", m_step.title);
        return element("div", ofClass("words"),
                       title + markup + paragraphs("text") +
                           (m_step.question ? question(*m_step.question) : QString()) +
                           (m_step.task ? task() : QString()));
    }

    [[nodiscard]] QString help(const QString& hintName, bool offersSolution) const {
        const QString hint = paragraphs(hintName);
        return element(
            "div", ofClass("help"),
            (hint.isEmpty() ? hint : element("details", {}, textElement("summary", {}, Text::tr("Hint")) + hint)) +
                (offersSolution ? button("link show-me", Text::tr("Show me")) : QString()));
    }

    [[nodiscard]] QString numberForm(const StepQuestion& question) const {
        const double answer = m_step.rightAnswer();
        // A phone's keypad for decimals has no minus and no e.
        const QString keyboard = answer == 0 || (answer >= 1e-4 && answer < 1e7) ? "decimal" : "text";
        const QString field = R"(<input type="text" autocomplete="off")" + htmlAttribute("inputmode", keyboard) +
                              htmlAttribute("aria-label", withUnit(Text::tr("Your answer"), question.unit)) + u'>';
        return element("form",
                       htmlAttribute("data-answer", exactText(answer)) +
                           htmlAttribute("data-within", exactText(question.within)),
                       field + textElement("span", ofClass("unit"), question.unit) +
                           textElement("button", {}, Text::tr("Check"))) +
               element("p",
                       R"( class="remark" role="status")" +
                           htmlAttribute("data-wrong", Text::tr("Not quite. Try again.")) +
                           htmlAttribute("data-unread", Text::tr("Type a number, such as 0.25, 1200 or 3e-5.")),
                       {});
    }

    [[nodiscard]] QString question(const StepQuestion& question) const {
        const bool hasChoices = !question.choices.isEmpty();
        QString entry = hasChoices ? QString() : numberForm(question);
        for (qsizetype index = 0; index < question.choices.size(); ++index) {
            const bool isRight = index + 1 == std::lround(m_step.rightAnswer());
            entry += button("choice", question.choices[index], htmlAttribute("value", isRight ? "right" : "wrong"));
        }
        const QString asked = textElement("h3", {}, hasChoices ? Text::tr("Predict") : Text::tr("Work it out")) +
                              paragraphs("question") + entry + help("questionHint", !hasChoices);
        const QString verdict =
            element("h3",
                    R"( tabindex="-1")" + htmlAttribute("data-right", verdictText(m_step, Verdict::Right)) +
                        htmlAttribute("data-wrong", verdictText(m_step, Verdict::Wrong)) +
                        htmlAttribute("data-shown", verdictText(m_step, Verdict::Shown)),
                    {});
        return element("div", ofClass("card question"),
                       element("div", ofClass("asked"), asked) +
                           element("div", ofClass("answered"), verdict + paragraphs("explanation")));
    }

    [[nodiscard]] QString task() const {
        const QString note = textElement(
            "p", ofClass("note"), Text::tr("This task needs more than this page's sliders. Do it in Steradian."));
        const bool isInReach = m_film.isDoneAt(m_film.grid().solution());
        const QString toDo = textElement("h3", {}, Text::tr("Try it")) + paragraphs("task") +
                             (isInReach ? help("taskHint", m_step.task && m_step.task->hasSolution()) : note);
        const QString done = textElement("h3", R"( tabindex="-1")", Text::tr("✓ Done")) +
                             paragraphs(m_film.has("success0") ? "success" : "task");
        return element("div", ofClass("card task"),
                       element("div", ofClass("to-do"), toDo) + element("div", ofClass("done"), done) +
                           element("p", R"( class="spoken" role="status")", {}));
    }

    [[nodiscard]] QString describe(Projection projection) const {
        constexpr qsizetype mostNamed = 8;
        const QStringList kinds{Text::tr("The unit sphere"),    Text::tr("The observer in space"),
                                Text::tr("The observer's sky"), Text::tr("A map of all directions"),
                                Text::tr("A fisheye view"),     Text::tr("Nusselt's projection")};
        QStringList names;
        for (const Shape& shape : m_step.scene.measured.scene().shapes) {
            if (names.size() < mostNamed && m_step.scene.measured.isShown(shape.id)) {
                names << Text::tr("%1 (%2)").arg(labelText(shape.displayName()), shape.kind().traits().name);
            }
        }
        const QString& kind = kinds[static_cast<qsizetype>(projection)];
        return names.isEmpty() ? kind : Text::tr("%1, with %2").arg(kind, names.join(", "));
    }

    [[nodiscard]] QString picture(const QString& kind, const QString& name, QSize size,
                                  const QString& description) const {
        return element("div",
                       ofClass(kind) + R"( role="img")" + htmlAttribute("aria-label", description) +
                           htmlAttribute("style", QString("--aspect:%1").arg(1.0 * size.width() / size.height())),
                       region("svg", SvgRecorder::rootAttributes(size) + R"( aria-hidden="true")", name));
    }

    [[nodiscard]] QString pictures() const {
        QString markup;
        for (qsizetype view = 0; view < m_film.views().size(); ++view) {
            const Projection projection = m_film.views()[view];
            markup +=
                picture("picture", "picture" + QString::number(view), pageSizeOf(projection), describe(projection));
        }
        return element("div", ofClass(m_film.views().size() > 1 ? "pictures two" : "pictures"),
                       markup + region("div", R"( class="refusal" role="alert")", "refusal"));
    }

    [[nodiscard]] QString control(qsizetype index) const {
        const PageSlider& slider = m_film.grid().sliders()[index];
        const QString id = m_id + "-control-" + QString::number(index + 1);
        const QString text = controlText(slider.control, slider.stops[slider.start]);
        const QString input =
            QString(R"(<input type="range" autocomplete="off" id="%1" min="0" max="%2" value="%3")")
                .arg(id, QString::number(slider.stops.size() - 1), QString::number(slider.start)) +
            htmlAttribute("aria-valuetext", text) + u'>';
        return element("div", ofClass("control"),
                       textElement("label", htmlAttribute("for", id), slider.control.label) +
                           textElement("span", R"( class="setting" aria-hidden="true")", text) + input);
    }

    [[nodiscard]] QString dials() const {
        QString markup = region("div", R"( class="values" aria-live="polite" aria-atomic="true")", "values");
        for (qsizetype index = 0; index < m_film.grid().sliders().size(); ++index) {
            markup += control(index);
        }
        return markup.isEmpty() ? markup : element("div", ofClass("dials"), markup);
    }

    [[nodiscard]] QString details() const {
        QString markup = region("div", ofClass("values others"), "others");
        if (const std::optional<PlotData>& plot = m_film.plot()) {
            markup +=
                picture("plot", "plot", pageSizeOf(*plot),
                        Text::tr("A plot of %1 against %2").arg(plot->shapes.value(0).name, plot->quantityName));
        }
        markup += region("div", ofClass("working"), "working");
        return markup.isEmpty() ? markup : element("div", ofClass("details"), markup);
    }

    const PageContent& m_content;
    const LessonStep& m_step;
    const StepFilm& m_film;
    QString m_id;
};

} // namespace

QString stepMarkup(const PageContent& content, qsizetype index, const StepFilm& film) {
    return SectionWriter(content, index, film).section();
}

} // namespace steradian::app
