#pragma once

class QMenu;
class QWidget;

namespace steradian::app {

/// The manual and the About box.
[[nodiscard]] QMenu* makeHelpMenu(QWidget* window);

} // namespace steradian::app
