#pragma once

#include "figure/drawing.h"

#include <QWindow>

#include <functional>
#include <memory>

namespace steradian::app {

/// Why Qt 3D cannot draw here, or nothing if it can.
[[nodiscard]] std::optional<QString> openGlFault();

/// Shows Drawings with Qt 3D. It draws only when asked to or uncovered, and takes no input: events fall through to
/// the widget under it, so focus, drops and menus work as they do anywhere else.
class DrawingWindow : public QWindow {
    Q_OBJECT

public:
    /// Only one for solids has a depth buffer, and samples each pixel several times.
    enum class Content { Flat, Solids };

    /// `source` is asked for the drawing at each frame. Call `invalidate` when it would give another.
    explicit DrawingWindow(std::function<const Drawing&()> source, Content content = Content::Flat);
    ~DrawingWindow() override;

    /// Asks for a frame soon.
    void invalidate();
    /// Draws that frame now.
    void drawIfChanged();

protected:
    bool event(QEvent* event) override;

private:
    class Renderer;

    std::function<const Drawing&()> m_source;
    Content m_content;
    std::unique_ptr<Renderer> m_renderer;
    bool m_hasChanged = true;
};

} // namespace steradian::app
