#pragma once

#include "kinds/combination/combination.h"
#include "kinds/cone/cone.h"
#include "kinds/paper_figures.h"
#include "kinds/polygon/polygon.h"
#include "ui/main_window.h"

#include <QCoreApplication>
#include <QPointer>
#include <QTemporaryDir>
#include <QTimer>

#include <deque>

class QDialog;

namespace steradian::test {

/// The real window, worked through mouse and key events.
class Driver {
public:
    /// With no shapes, the window is as at the first start. Otherwise it looks along the x axis.
    explicit Driver(const QByteArray& shapes = {}, const std::optional<QString>& openGlFault = std::nullopt);

    /// Gives the tests a look and settings of their own. Call it before each test.
    static void startAfresh();
    /// Without a window manager, nothing hands the focus back after a dialog.
    static void activate(QWidget& window);

    [[nodiscard]] app::MainWindow& window() { return m_window; }
    [[nodiscard]] const app::Scene& scene() { return m_window.workspace().scene(); }
    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }

    template <typename Widget>
    [[nodiscard]] Widget& find(const QString& name) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QCoreApplication::processEvents();
        auto* found = m_window.findChild<Widget*>(name);
        if (found == nullptr) {
            throw std::runtime_error("the window has no " + name.toStdString());
        }
        return *found;
    }

    /// The pixel of the window that shows a longitude and latitude in degrees.
    [[nodiscard]] QPointF at(double lon, double lat);
    [[nodiscard]] QPointF handle(app::Grip::Part part, std::optional<qsizetype> index = std::nullopt);
    [[nodiscard]] QPointF emptySpace();
    /// The same in the space view: of a point, and of a handle or an arrow's tip.
    [[nodiscard]] QPointF inSpace(const Vec3& point);
    [[nodiscard]] QPointF handleInSpace(const app::Grip& grip);

    void hover(QPointF pixel, Qt::KeyboardModifiers modifiers = {});
    void press(QPointF pixel, Qt::KeyboardModifiers modifiers = {});
    void release();
    void click(QPointF pixel, Qt::KeyboardModifiers modifiers = {});
    void drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {});
    void wheel(QPointF pixel, int notches);
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void undo() { key(Qt::Key_Z, Qt::ControlModifier); }
    void trigger(const QString& action);
    void choose(const QString& comboBox, int index);

    /// Replaces the text of a field, or of what has the focus, and presses Enter.
    void type(const QString& field, const QString& text);
    static void typeInFocus(const QString& text);
    /// Sends each character to the window, as a keyboard does. A line feed is Enter.
    void typeKeys(const QString& keys);

    [[nodiscard]] QString label(const QString& name);
    [[nodiscard]] QString field(const QString& name);
    /// The number in the headline, in a field, or beside a symbol in the values panel.
    [[nodiscard]] double headline();
    [[nodiscard]] double number(const QString& fieldName);
    [[nodiscard]] double readout(const QString& symbol);
    [[nodiscard]] QString termText(const QString& symbol);
    /// Of the working's table.
    [[nodiscard]] QString cell(int row, int column);
    [[nodiscard]] QPointF pixelIn(QWidget& widget, QPointF position);
    [[nodiscard]] QString panelText();
    /// The labels on the sphere.
    [[nodiscard]] QStringList sphereLabels();

    /// Answers for the next modal dialogs, in order. Any other is rejected.
    void expectDialog(const std::function<void(QDialog&)>& answer);
    void answerOtherDialogs(const std::function<void(QDialog&)>& answer) { m_otherwise = answer; }
    void expectMessage(int button);
    void expectFileDialog(const QString& file);
    [[nodiscard]] const QStringList& messages() const { return m_messages; }

    /// What the screen shows of a 3D view.
    [[nodiscard]] QImage grabView(const QString& name = "sphereView");
    [[nodiscard]] QPointF viewOrigin(const QString& name = "sphereView");

private:
    void send(QEvent::Type type, Qt::MouseButton button, Qt::KeyboardModifiers modifiers);
    void answerDialog();

    QTemporaryDir m_folder;
    app::MainWindow m_window;
    QPointF m_pointer;
    /// The widget under the pointer, or that in which it was pressed.
    QPointer<QWidget> m_target;
    Qt::MouseButtons m_buttons;
    std::deque<std::function<void(QDialog&)>> m_answers;
    std::function<void(QDialog&)> m_otherwise;
    QStringList m_messages;
    QTimer m_dialogWatch;
};

/// 2π(1 − cos θ)
[[nodiscard]] double capOf(double degrees);

} // namespace steradian::test
