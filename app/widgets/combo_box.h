#pragma once

#include <QComboBox>

namespace steradian::app {

/// On Wayland a program is not told where the screen ends, so there the list opens within the window.
class ComboBox : public QComboBox {
public:
    void showPopup() override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace steradian::app
