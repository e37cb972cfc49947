#pragma once

#include "working/working.h"

namespace steradian::app {

/// One element for each line. If the working has some of the `cited` equations of the paper, it gives only those,
/// with their terms.
[[nodiscard]] QStringList workingAsHtml(const QList<WorkingLine>& lines, const QList<int>& cited = {});

} // namespace steradian::app
