#pragma once

#include "tools/view_controller.h"
#include "view3d/drawing_window.h"

#include <QWidget>

namespace steradian::app {

enum class ViewRenderer { Qt3D, Painter };

/// The sphere, or the space view. It hands its events to its controller, and shows what that sees.
class DrawingView : public QWidget {
    Q_OBJECT

public:
    DrawingView(ViewController& controller, ViewRenderer renderer, DrawingWindow::Content content);

    /// Makes lines, handles and labels so many times as large.
    void setMagnification(double magnification);

signals:
    /// Asks for the context menu. `label` is the key of the label at that place, or is empty.
    void menuRequested(QPoint globalPosition, steradian::app::Projection projection, const QString& label);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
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

    ViewController& m_controller;
    double m_magnification = 1;
    /// Null when painting without OpenGL.
    DrawingWindow* m_surface = nullptr;
};

} // namespace steradian::app
