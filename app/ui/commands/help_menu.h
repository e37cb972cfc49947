#pragma once

class QMenu;
class QString;
class QWidget;

namespace steradian::app {

/// The manual and the About box.
[[nodiscard]] QMenu* makeHelpMenu(QWidget* window);

/// Opens the manual at a page or a section, such as `files.md#codes`.
void showManual(QWidget* window, const QString& firstPage);

} // namespace steradian::app
