#include "support/driver.h"

#include "figure/theme.h"
#include "io/safe_write.h"
#include "support/scenes.h"
#include "ui/working/symbol_view.h"
#include "widgets/style.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QScreen>
#include <QSettings>
#include <QTest>

namespace steradian::test {
namespace {

double leadingNumber(QString text) {
    static const QRegularExpression number(R"(^-?[\d.]+(e[-+]\d+)?)");
    bool found = false;
    const double value = number.match(text.replace(u'−', u'-')).captured().toDouble(&found);
    return found ? value : std::nan("");
}

} // namespace

Driver::Driver(const QByteArray& shapes, const std::optional<QString>& openGlFault) : m_window(openGlFault) {
    QObject::connect(&m_dialogWatch, &QTimer::timeout, &m_window, [this] { answerDialog(); });
    m_dialogWatch.start(10);
    m_window.show();
    m_window.activateWindow();
    if (!QTest::qWaitForWindowActive(&m_window)) {
        throw std::runtime_error("the window did not become active");
    }
    if (!shapes.isEmpty()) {
        app::writeSafely(path("given.steradian"), sceneFile(shapes, "'view': {'lookFrom': [1, 0, 0]},"));
        m_window.open(path("given.steradian"));
    }
}

void Driver::startAfresh() {
    static const QTemporaryDir settingsFolder;
    QCoreApplication::setOrganizationName("Steradian tests");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settingsFolder.path());
    QSettings().clear();
    qputenv("XDG_DATA_HOME", settingsFolder.path().toUtf8());
    app::setTheme(app::ThemeName::Light);
    app::applyStyle();
}

void Driver::activate(QWidget& window) {
    // On a busy machine, the news that a dialog took the focus can come after the dialog has gone.
    QGuiApplication::sync();
    if (!window.isActiveWindow()) {
        window.activateWindow();
        std::ignore = QTest::qWaitForWindowActive(&window);
    }
}

QPointF Driver::viewOrigin(const QString& name) {
    return find<QWidget>(name).mapTo(&m_window, QPointF());
}

QPointF Driver::inSpace(const Vec3& point) {
    const QPointF origin = viewOrigin("spaceView");
    const app::SpaceCamera camera = m_window.spaceController().camera();
    return origin + camera.toScreen(camera.toView(point));
}

QPointF Driver::handleInSpace(const app::Grip& grip) {
    const QPointF origin = viewOrigin("spaceView");
    for (const app::Hit& stop : m_window.spaceController().frame().keyStops) {
        if (stop.grip == grip) {
            return origin + stop.pixel;
        }
    }
    throw std::runtime_error("there is no such handle");
}

QPointF Driver::at(double lon, double lat) {
    const Direction direction({Angle::degrees(lon), Angle::degrees(lat)});
    return viewOrigin() + m_window.controller().camera().toScreen(direction.vector());
}

QPointF Driver::handle(app::Grip::Part part, std::optional<qsizetype> index) {
    const QPointF origin = viewOrigin();
    for (const app::Sprite& sprite : m_window.controller().frame().drawing.sprites) {
        if (sprite.grip && sprite.grip->part == part && index.value_or(sprite.grip->index) == sprite.grip->index) {
            return origin + sprite.position;
        }
    }
    throw std::runtime_error("there is no such handle");
}

QPointF Driver::emptySpace() {
    return viewOrigin() + QPointF(20, 20);
}

void Driver::send(QEvent::Type type, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
    // Events sent through the window are rounded to whole pixels, and no value could be hit to the last digit.
    // As in Qt, a press holds its widget for as long as that exists.
    if (type == QEvent::MouseButtonPress || (type == QEvent::MouseMove && m_buttons == Qt::NoButton) ||
        m_target == nullptr) {
        QWidget* under = m_window.childAt(m_pointer.toPoint());
        if (QEvent leave(QEvent::Leave); m_target != nullptr && m_target != under) {
            qApp->notify(m_target, &leave);
        }
        m_target = under;
    }
    QWidget* target = m_target;
    QMouseEvent event(type, target->mapFrom(&m_window, m_pointer), m_window.mapToGlobal(m_pointer), button,
                      m_buttons, modifiers);
    QSpontaneKeyEvent::setSpontaneous(&event);
    qApp->notify(target, &event);
    QCoreApplication::processEvents();
    // On a busy machine even a small scene can miss a frame, and is then measured on another thread.
    const app::Document& document = m_window.workspace().document();
    if (document.isMeasuring() && !app::mayBeSlow(scene())) {
        std::ignore = QTest::qWaitFor([&] { return !document.isMeasuring(); }, 60'000);
    }
}

void Driver::hover(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    m_pointer = pixel;
    send(QEvent::MouseMove, Qt::NoButton, modifiers);
}

void Driver::press(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    hover(pixel, modifiers);
    m_buttons = Qt::LeftButton;
    send(QEvent::MouseButtonPress, Qt::LeftButton, modifiers);
}

void Driver::release() {
    m_buttons = Qt::NoButton;
    send(QEvent::MouseButtonRelease, Qt::LeftButton, {});
}

void Driver::click(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    press(pixel, modifiers);
    release();
}

void Driver::drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers) {
    press(from, modifiers);
    hover((from + to) / 2, modifiers);
    hover(to, modifiers);
    release();
}

void Driver::wheel(QPointF pixel, int notches) {
    QWheelEvent event(pixel, m_window.mapToGlobal(pixel), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(m_window.windowHandle(), &event);
}

void Driver::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    activate(m_window);
    QTest::keyClick(m_window.windowHandle(), key, modifiers);
}

void Driver::trigger(const QString& action) {
    find<QAction>(action).trigger();
}

void Driver::choose(const QString& comboBox, int index) {
    auto& box = find<QComboBox>(comboBox);
    for (int step = box.currentIndex(); step != index; step += step < index ? 1 : -1) {
        QTest::keyClick(&box, step < index ? Qt::Key_Down : Qt::Key_Up);
    }
}

void Driver::type(const QString& field, const QString& text) {
    auto& edit = find<QLineEdit>(field);
    activate(*edit.window());
    edit.setFocus();
    typeInFocus(text);
}

void Driver::typeInFocus(const QString& text) {
    QWidget* focus = QApplication::focusWidget();
    QTest::keyClick(focus, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(focus, text);
    QTest::keyClick(focus, Qt::Key_Return);
    QCoreApplication::processEvents();
}

void Driver::typeKeys(const QString& keys) {
    activate(m_window);
    for (const QChar character : keys) {
        if (character == u'\n' || character == u'\t') {
            QTest::keyClick(m_window.windowHandle(), character == u'\n' ? Qt::Key_Return : Qt::Key_Tab);
        } else {
            QTest::keyClick(m_window.windowHandle(), character.toLatin1());
        }
        QCoreApplication::processEvents();
    }
}

QString Driver::label(const QString& name) {
    return find<QLabel>(name).text();
}

QString Driver::field(const QString& name) {
    return find<QLineEdit>(name).text();
}

double Driver::headline() {
    return leadingNumber(label("headline"));
}

double Driver::number(const QString& fieldName) {
    return leadingNumber(field(fieldName));
}

double Driver::readout(const QString& symbol) {
    return leadingNumber(termText(symbol));
}

QString Driver::termText(const QString& symbol) {
    for (const auto* row : find<QWidget>("valuesPanel").findChildren<app::TermsView*>()) {
        for (const app::Term& term : row->terms()) {
            if (row->isVisible() && term.text == symbol) {
                return term.value;
            }
        }
    }
    return {};
}

QPointF Driver::pixelIn(QWidget& widget, QPointF position) {
    return widget.mapTo(&m_window, position);
}

QString Driver::cell(int row, int column) {
    return find<QAbstractItemView>("workingTable").model()->index(row, column).data().toString();
}

QString Driver::panelText() {
    QStringList texts;
    for (const QLabel* text : find<QWidget>("valuesPanel").findChildren<QLabel*>()) {
        texts.append(text->text());
    }
    for (const QWidget* row : find<QWidget>("valuesPanel").findChildren<app::SymbolView*>()) {
        texts.append(row->accessibleName());
    }
    return texts.join(u'\n');
}

QStringList Driver::sphereLabels() {
    QStringList texts;
    for (const app::Sprite& sprite : m_window.controller().frame().drawing.sprites) {
        texts.append(sprite.glyph.text);
    }
    return texts;
}

void Driver::expectDialog(const std::function<void(QDialog&)>& answer) {
    m_answers.push_back(answer);
}

void Driver::expectMessage(int button) {
    expectDialog([button](QDialog& dialog) {
        dynamic_cast<QMessageBox&>(dialog).button(static_cast<QMessageBox::StandardButton>(button))->click();
    });
}

void Driver::expectFileDialog(const QString& file) {
    expectDialog([file](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(file);
        dialog.accept();
    });
}

void Driver::answerDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr) {
        return;
    }
    if (const auto* box = qobject_cast<QMessageBox*>(dialog)) {
        m_messages.append(box->text());
    }
    if (m_answers.empty() && m_otherwise) {
        m_otherwise(*dialog);
        return;
    }
    if (m_answers.empty()) {
        dialog->reject();
        QFAIL(
            qPrintable(QString("an unexpected %1: %2\n%3")
                           .arg(dialog->metaObject()->className(), dialog->windowTitle(), m_messages.join(u'\n'))));
    }
    const auto answer = m_answers.front();
    m_answers.pop_front();
    answer(*dialog);
}

QImage Driver::grabView(const QString& name) {
    const QPoint origin = viewOrigin(name).toPoint();
    const QSize size = find<QWidget>(name).size();
    return m_window.screen()
        ->grabWindow(m_window.winId(), origin.x(), origin.y(), size.width(), size.height())
        .toImage();
}

double capOf(double degrees) {
    return 2 * pi * (1 - std::cos(degrees * pi / 180));
}

} // namespace steradian::test
