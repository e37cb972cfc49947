#pragma once

#include "io/tables/table_layout.h"

// Formats whose header declares the columns. Each function is false, and changes nothing, if the layout's text is
// in another format. Otherwise it rewrites the text with tabs, line for line, and sets the delimiter, the titles
// with their units, and the header's line. Each throws a Problem for a row that does not fit the header.

namespace steradian::app {

[[nodiscard]] bool readIpacHeader(TableLayout& layout);
[[nodiscard]] bool readEcsvHeader(TableLayout& layout);

} // namespace steradian::app
