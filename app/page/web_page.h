#pragma once

#include "page/step_film.h"

namespace steradian::app {

/// A scene or a lesson as one HTML file that needs no server and no network. The program draws each frame and works
/// out each number beforehand, and a small script plays them, so the page has no mathematics of its own.
class WebPage {
public:
    /// Draws all but the plots. It may take long, can be stopped, and can run on any thread.
    explicit WebPage(PageContent content);

    /// Call it on the GUI thread before `html`, since a chart is a widget.
    void drawPlots();

    [[nodiscard]] QByteArray html() const;
    /// Of the lesson, and of tasks that the page's sliders cannot do.
    [[nodiscard]] const Warnings& warnings() const { return m_content.lesson.warnings; }

private:
    PageContent m_content;
    QList<StepFilm> m_films;
};

} // namespace steradian::app
