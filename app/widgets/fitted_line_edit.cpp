#include "widgets/fitted_line_edit.h"

#include "widgets/fitted_text.h"
#include "widgets/style.h"

#include <QApplication>
#include <QHelpEvent>
#include <QStyleOptionFrame>
#include <QStylePainter>
#include <QToolTip>

namespace steradian::app {
namespace {

/// The frame, the style sheet's padding and Qt's own margin, on each side.
constexpr int textInset = 7;

} // namespace

FittedLineEdit::FittedLineEdit(QWidget* parent) : QLineEdit(parent) {
    connect(this, &QLineEdit::textChanged, this, [this](const QString& text) {
        if (const int width = QFontMetrics(QApplication::font()).horizontalAdvance(text); width > m_widestText) {
            m_widestText = width;
            updateGeometry();
        }
        fitFont();
    });
}

QSize FittedLineEdit::sizeHint() const {
    return {std::clamp(m_widestText + 2 * textInset + 2, 58, 140),
            std::max(m_usualHeight, QLineEdit::sizeHint().height())};
}

QSize FittedLineEdit::minimumSizeHint() const {
    return {4 * textInset, sizeHint().height()};
}

void FittedLineEdit::fitFont() {
    constexpr int leastPixels = 9;
    QFont usual = font();
    usual.setPixelSize(QApplication::font().pixelSize());
    if (const QFont fitting = fittingFont(usual, text(), width() - 2 * textInset, leastPixels);
        fitting.pixelSize() != font().pixelSize()) {
        m_usualHeight = sizeHint().height();
        setFont(fitting);
    }
}

void FittedLineEdit::resizeEvent(QResizeEvent* event) {
    QLineEdit::resizeEvent(event);
    fitFont();
}

QString FittedLineEdit::shownText() const {
    return shortenedToFit(fontMetrics(), text(), width() - 2 * textInset);
}

bool FittedLineEdit::event(QEvent* event) {
    if (const auto* help = dynamic_cast<QHelpEvent*>(event); help != nullptr && shownText() != text()) {
        QToolTip::showText(help->globalPos(), asPlainToolTip(text()), this);
        return true;
    }
    if (event->type() == QEvent::FocusOut) {
        const bool isHandled = QLineEdit::event(event);
        if (!hasSelectedText()) {
            home(false); // Typing may have scrolled the first characters out.
        }
        return isHandled;
    }
    return QLineEdit::event(event);
}

void FittedLineEdit::paintEvent(QPaintEvent* event) {
    if (hasFocus() || shownText() == text()) {
        QLineEdit::paintEvent(event);
        return;
    }
    QStylePainter painter(this);
    QStyleOptionFrame frame;
    initStyleOption(&frame);
    painter.drawPrimitive(QStyle::PE_PanelLineEdit, frame);
    painter.drawItemText(rect().adjusted(textInset, 0, 0, 0), Qt::AlignVCenter, palette(), isEnabled(), shownText(),
                         QPalette::Text);
}

} // namespace steradian::app
