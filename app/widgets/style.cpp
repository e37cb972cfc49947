#include "widgets/style.h"

#include "figure/theme.h"

#include <QApplication>
#include <QFile>
#include <QPainter>
#include <QStyle>

namespace steradian::app {

void applyStyle() {
    QApplication::setStyle("Fusion");
    QPalette palette(QColor(0xF5F7FA), QColor(0xF5F7FA));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, theme().ink);
        palette.setColor(QPalette::Disabled, role, QColor(0x9AA4B2));
    }
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Highlight, QColor(0x0072B2));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(0x0072B2));
    QApplication::setPalette(palette);
    QApplication::setFont(typeface(13));

    QApplication::setWindowIcon(icon("steradian"));
    if (QFile sheet(":/style.qss"); sheet.open(QIODevice::ReadOnly)) {
        qApp->setStyleSheet(sheet.readAll());
    }
}

QIcon icon(const QString& name) {
    return QIcon(":/icons/" + name + ".svg");
}

QIcon swatch(const QColor& colour) {
    QPixmap pixmap(48, 48);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(QRectF(4, 4, 40, 40), 10, 10);
    painter.end();
    QIcon result(pixmap);
    result.addPixmap(pixmap, QIcon::Selected);
    return result;
}

QLabel* makeLabel(LabelRole role, const QString& text) {
    static const QStringList roleNames{"plain", "heading", "note", "aside", "error", "banner"};
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", roleNames[static_cast<qsizetype>(role)]);
    label->setWordWrap(role != LabelRole::Plain && role != LabelRole::Heading);
    label->setIndent(0);
    if (label->wordWrap()) {
        label->setMinimumWidth(1); // One very long word must not widen the panel.
    }
    return label;
}

QScrollArea* makeScroller(QWidget* content) {
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setWidget(content);
    return scroller;
}

void showOrHide(QLabel& label, const QString& text) {
    label.setText(text);
    label.setVisible(!text.isEmpty());
}

QComboBox* makeComboBox(const QString& objectName) {
    auto* box = new QComboBox;
    box->setObjectName(objectName);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    return box;
}

void setItems(QComboBox& box, const QStringList& items, qsizetype current) {
    if (box.property("items") != items) {
        box.setProperty("items", items);
        box.clear();
        box.addItems(items);
    }
    box.setCurrentIndex(static_cast<int>(current));
}

ElidedLabel::ElidedLabel(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const QRect area = contentsRect();
    painter.drawText(area, static_cast<int>(alignment()) | Qt::TextSingleLine,
                     fontMetrics().elidedText(text(), Qt::ElideRight, area.width()));
}

void setTextColour(QWidget& widget, const QColor& colour) {
    if (QPalette palette = widget.palette(); palette.color(QPalette::WindowText) != colour) {
        palette.setColor(QPalette::WindowText, colour);
        widget.setPalette(palette);
    }
}

QString withoutMnemonics(QString text) {
    return text.replace(u'&', "&&");
}

QString asPlainToolTip(const QString& text) {
    return "<qt>" + text.toHtmlEscaped() + "</qt>";
}

} // namespace steradian::app
