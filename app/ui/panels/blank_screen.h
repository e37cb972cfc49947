#pragma once

#include <QPointer>
#include <QWidget>

namespace steradian::app {

/// Covers a window with black, until any key or button is pressed. That press does nothing else.
class BlankScreen : public QWidget {
    Q_OBJECT

public:
    /// `views` are hidden meanwhile, since no widget can cover what OpenGL draws.
    BlankScreen(QWidget& window, QWidget& views);

    void setBlank(bool isBlank);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QWidget& m_views;
    QPointer<QWidget> m_earlierFocus;
};

} // namespace steradian::app
