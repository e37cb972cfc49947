#pragma once

#include "document/document.h"

namespace steradian::app {

/// Makes an edit that adds solids. If the scene is still that of the first start, its two cones go in the same undo
/// step, and a remark says so.
Refusal addSolids(Document& document, const QString& description, const Edit& add);

} // namespace steradian::app
