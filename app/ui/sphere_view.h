#pragma once

#include "tools/controller.h"

#include <QWidget>

namespace steradian::app {

class DrawingWindow;

enum class ViewRenderer { Qt3D, Painter };

/// The sphere in the middle of the window. It hands its events to a Controller, and shows what that sees.
class SphereView : public QWidget {
    Q_OBJECT

public:
    SphereView(Controller& controller, ViewRenderer renderer, QWidget* parent = nullptr);

    /// Makes lines, handles and labels so many times as large.
    void setMagnification(double magnification);

signals:
    void menuRequested(QPoint globalPosition);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void refresh();
    [[nodiscard]] Pointer pointerOf(const QMouseEvent& event) const;
    void followModifiers(const QKeyEvent& event);

    Controller& m_controller;
    double m_magnification = 1;
    /// Null when painting without OpenGL.
    DrawingWindow* m_surface = nullptr;
};

} // namespace steradian::app
