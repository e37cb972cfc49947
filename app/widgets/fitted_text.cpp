#include "widgets/fitted_text.h"

#include "figure/text_width.h"
#include "figure/theme.h"

#include <QPainter>
#include <QRegularExpression>

namespace steradian::app {
namespace {

constexpr int smallPrintHeight = 13;
constexpr int smallPrintIndent = 6;

} // namespace

QFont forNumbers(QFont font) {
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

QFont fittingFont(QFont font, const QString& text, double width, int leastPixels) {
    while (font.pixelSize() > leastPixels && textWidth(font, text) > width) {
        font.setPixelSize(font.pixelSize() - 1);
    }
    return font;
}

QString elidedBetweenNumbers(const QFontMetrics& metrics, const QString& text, int width) {
    static const QRegularExpression number(
        R"([-−]?(?<![\pL\d_])\.?\d[\d.,]*(e[-+]?\d+|\h×\h10[⁻⁰¹²³⁴-⁹]+)?(\h?[\pL°′″%²]+)?)");
    QString elided = metrics.elidedText(text, Qt::ElideRight, width);
    if (elided == text || elided.isEmpty()) {
        return elided;
    }
    qsizetype kept = elided.size() - 1;
    for (const QRegularExpressionMatch& match : number.globalMatch(text)) {
        if (match.capturedStart() < kept && kept <= match.capturedEnd()) {
            kept = match.capturedStart();
        }
    }
    return text.left(kept) + u'…';
}

QString shortenedToFit(const QFontMetrics& metrics, const QString& text, int width) {
    static const QRegularExpression loneNumber(R"(^(-?\d*[.,]?\d+(?:e[-+]?\d+)?)(\h?[\pL°′″%²]*)$)");
    if (metrics.horizontalAdvance(text) <= width) {
        return text;
    }
    const QRegularExpressionMatch match = loneNumber.match(text);
    bool isNumber = false;
    const double value = match.captured(1).replace(u',', u'.').toDouble(&isNumber);
    for (int digits = isNumber ? 15 : 0; digits > 0; --digits) {
        const QString number = QString::number(value, 'g', digits);
        QString rounded = (number.toDouble() == value ? "" : "≈") + number + match.captured(2);
        if (metrics.horizontalAdvance(rounded) <= width) {
            return rounded;
        }
    }
    return elidedBetweenNumbers(metrics, text, width);
}

double drawFitted(QPainter& painter, const QRectF& area, Qt::Alignment side, const QString& text) {
    const QFont usual = painter.font();
    painter.setFont(fittingFont(usual, text, area.width(), 1));
    QRectF drawn;
    painter.drawText(area, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip, text,
                     &drawn);
    painter.setFont(usual);
    return drawn.width();
}

FittedLabel::FittedLabel() {
    setTextFormat(Qt::PlainText);
    setFont(typeface(11));
    hide();
}

void FittedLabel::setWordings(const QStringList& wordings) {
    if (std::exchange(m_wordings, wordings) != wordings) {
        choose();
    }
    setVisible(!wordings.isEmpty());
}

QSize FittedLabel::sizeHint() const {
    return {smallPrintIndent + fontMetrics().horizontalAdvance(m_wordings.value(0)) + 1, smallPrintHeight};
}

QSize FittedLabel::minimumSizeHint() const {
    const QString shortest = m_wordings.value(m_wordings.size() - 1);
    return {smallPrintIndent + fontMetrics().horizontalAdvance(shortest) + 1, smallPrintHeight};
}

void FittedLabel::choose() {
    const auto fitting = std::find_if(m_wordings.cbegin(), m_wordings.cend(), [this](const QString& wording) {
        return fontMetrics().horizontalAdvance(wording) <= width() - smallPrintIndent;
    });
    setText(fitting != m_wordings.cend() ? *fitting : m_wordings.value(m_wordings.size() - 1));
    setToolTip(text() != m_wordings.value(0) ? m_wordings.value(0) : QString());
}

void FittedLabel::resizeEvent(QResizeEvent* /*event*/) {
    choose();
}

void FittedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(theme().quiet);
    drawFitted(painter, rect().adjusted(smallPrintIndent, 0, 0, 0), Qt::AlignLeft, text());
}

void FittingDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const {
    constexpr int margins = 7;
    constexpr int leastPixels = 8;
    QStyledItemDelegate::initStyleOption(option, index);
    option->font = forNumbers(option->font);
    const int room = option->rect.width() - margins; // Without any, the cell is only being measured.
    if (room > 0) {
        option->font = fittingFont(option->font, option->text, room, leastPixels);
    }
    option->fontMetrics = QFontMetrics(option->font);
    if (room > 0) {
        if (textWidth(option->font, option->text) > room) {
            option->text = shortenedToFit(option->fontMetrics, option->text, room + 1);
        }
        option->textElideMode = Qt::ElideNone;
    }
}

} // namespace steradian::app
