#pragma once

#include "document/document.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace steradian::app {

/// Says what is being worked on, how far that has come, and that Esc stops it. It is hidden while nothing is.
class BusyView : public QWidget {
    Q_OBJECT

public:
    explicit BusyView(const Document& document, QWidget* parent = nullptr);

private:
    [[nodiscard]] bool isBusy() const;
    void follow();
    void refresh();

    const Document& m_document;
    QLabel* m_label;
    QProgressBar* m_bar;
    QTimer m_ticks;
};

} // namespace steradian::app
