#pragma once

#include "page/page_content.h"
#include "page/stop_grid.h"

namespace steradian::app {

/// The stops of each step. They are the controls' own, unless the page would then be too large for a phone. In that
/// case the steps whose frames take most room get fewer.
[[nodiscard]] QList<StopGrid> gridsWithinBudget(const PageContent& content);

} // namespace steradian::app
