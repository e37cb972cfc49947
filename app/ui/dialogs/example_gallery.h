#pragma once

#include <QString>

class QWidget;

namespace steradian::app {

/// Shows each example with a picture and a sentence. Gives the path of the chosen one, or nothing.
[[nodiscard]] QString chooseExample(QWidget* parent);

} // namespace steradian::app
