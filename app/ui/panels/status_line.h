#pragma once

#include "tools/controllers.h"
#include "widgets/style.h"

#include <QTimer>

namespace steradian::app {

/// Says what the pointer can do, except for a few seconds after there has been news.
class StatusLine : public ElidedLabel {
    Q_OBJECT

public:
    explicit StatusLine(Controllers& controllers, QWidget* parent = nullptr);

    void showNews(const QString& text);
    void showRefusal(const QString& reason);

private:
    void showFor(const QString& text, const QColor& colour);
    void showHint();

    Controllers& m_controllers;
    QTimer m_newsTimer;
};

} // namespace steradian::app
