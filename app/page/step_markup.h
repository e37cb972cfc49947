#pragma once

#include "page/step_film.h"

namespace steradian::app {

/// A step as a section of the page. It shows the step's start without any script, and carries the other frames.
[[nodiscard]] QString stepMarkup(const PageContent& content, qsizetype index, const StepFilm& film);

} // namespace steradian::app
