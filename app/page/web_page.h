#pragma once

#include "page/page_content.h"

namespace steradian::app {

/// A scene or a lesson as one HTML file that needs no server and no network. The program draws each frame and works
/// out each number beforehand, and a small script plays them, so the page has no mathematics of its own.
struct WebPage {
    QByteArray html;
    /// Of the lesson, and of what the page's sliders cannot do.
    Warnings warnings;
};

/// It may take long, and can be stopped. On a worker it needs the GUI thread's events to run, for the plots. Throws
/// a Problem if a step has no stop at which it can be shown.
[[nodiscard]] WebPage webPageOf(const PageContent& content);

} // namespace steradian::app
