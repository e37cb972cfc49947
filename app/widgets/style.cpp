#include "widgets/style.h"

#include "figure/theme.h"
#include "text/files.h"
#include "widgets/combo_box.h"
#include "widgets/fitted_text.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QIconEngine>
#include <QLayout>
#include <QPainter>
#include <QPixmapCache>
#include <QProxyStyle>
#include <QRegularExpression>
#include <QStyleOption>
#include <QSvgRenderer>

namespace steradian::app {

namespace {

/// A page that changed while it was hidden is resized in the middle of being shown, and Qt does not tell its
/// layout.
class PageRelayout : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* scroller, QEvent* event) override {
        const QWidget* page =
            event->type() == QEvent::Show ? static_cast<QScrollArea*>(scroller)->widget() : nullptr;
        if (page != nullptr && page->layout() != nullptr) {
            page->layout()->invalidate();
        }
        return false;
    }
};

QString resourceText(const QString& path) {
    return QString::fromUtf8(readBytes(path));
}

QPixmap swatchPixmap(const QColor& colour) {
    QPixmap pixmap(48, 48);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(QRectF(4, 4, 40, 40), 10, 10);
    painter.end();
    return pixmap;
}

QString styleSheetOf(const Theme& colours) {
    const bool isStark = colours.line == colours.ink;
    QMap<QString, QColor> named{
        {"fieldLine", isStark ? colours.ink : blended(colours.line, colours.ink, 0.1)},
        {"greyed", blended(colours.panel, colours.quiet, 0.6)},
        {"hover", blended(colours.panel, colours.quiet, 0.12)},
        {"selected", blended(colours.background, colours.convex, colours.isDark() ? 0.24 : 0.14)},
        {"selectedLine", blended(colours.background, colours.convex, isStark ? 1 : 0.4)},
        {"aside", blended(colours.background, QColor(0xFFBB00), 0.17)},
        {"refused", blended(colours.background, colours.warning, 0.07)},
        {"solved", blended(colours.background, QColor(0x00B070), 0.22)}};
    named.insert(colours.styleColours());
    static const QRegularExpression colourName(R"(@(\w+))");
    QString sheet = resourceText(":/style.qss");
    for (QRegularExpressionMatch match = colourName.match(sheet); match.hasMatch();
         match = colourName.match(sheet, match.capturedStart())) {
        sheet.replace(match.capturedStart(), match.capturedLength(), named[match.captured(1)].name());
    }
    return sheet;
}

/// An SVG icon whose grey follows the theme.
class ThemedIcon : public QIconEngine {
public:
    explicit ThemedIcon(QString path) : m_path(std::move(path)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new ThemedIcon(m_path); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    /// Kept, since the list of shapes paints its eyes in every frame of a drag.
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QString ink = blended(theme().ink, theme().quiet, 0.45).name();
        const QString key = m_path + ink + QString(" %1 %2 %3").arg(size.width()).arg(size.height()).arg(mode);
        QPixmap result;
        if (!size.isEmpty() && !QPixmapCache::find(key, &result)) {
            result = QPixmap(size);
            result.fill(Qt::transparent);
            QPainter painter(&result);
            painter.setOpacity(mode == QIcon::Disabled ? 0.4 : 1);
            QSvgRenderer(resourceText(m_path).replace("#39465a", ink).toUtf8()).render(&painter, result.rect());
            painter.end();
            QPixmapCache::insert(key, result);
        }
        return result;
    }

private:
    QString m_path;
};

/// Fusion, with a tick in a check box and an eye for an item that can be hidden.
class IndicatorStyle : public QProxyStyle {
public:
    IndicatorStyle() : QProxyStyle("Fusion") {}

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        if (metric == PM_IndicatorWidth || metric == PM_IndicatorHeight) {
            return qobject_cast<const QAbstractItemView*>(widget) != nullptr ? 18 : 15;
        }
        return QProxyStyle::pixelMetric(metric, option, widget);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        if (element == PE_IndicatorItemViewItemCheck) {
            icon(option->state.testFlag(State_On) ? "shown" : "hidden").paint(painter, option->rect);
        } else if (element == PE_IndicatorCheckBox) {
            drawCheckBox(*option, *painter);
        } else {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
    }

private:
    static void drawCheckBox(const QStyleOption& option, QPainter& painter) {
        const bool isTicked = option.state.testFlag(State_On);
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setOpacity(option.state.testFlag(State_Enabled) ? 1 : 0.35);
        painter.setPen(isTicked ? theme().convex : theme().quiet);
        painter.setBrush(isTicked ? Theme().convex : theme().background);
        painter.drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
        if (isTicked) {
            icon("tick").paint(&painter, option.rect.adjusted(1, 1, -1, -1));
        }
        painter.restore();
    }
};

} // namespace

void applyStyle() {
    QApplication::setStyle(new IndicatorStyle);
    const Theme& colours = theme();
    QPalette palette(colours.isDark() ? colours.line : colours.panel, colours.panel);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colours.ink);
        palette.setColor(QPalette::Disabled, role, blended(colours.panel, colours.quiet, 0.6));
    }
    palette.setColor(QPalette::Base, colours.background);
    palette.setColor(QPalette::Highlight, colours.convex);
    palette.setColor(QPalette::HighlightedText, colours.background);
    palette.setColor(QPalette::Link, colours.convex);
    QApplication::setPalette(palette);
    QApplication::setFont(typeface(13));
    // A window manager is given only the sizes that an icon lists.
    QApplication::setWindowIcon(icon("steradian").pixmap(128));
    qApp->setStyleSheet(styleSheetOf(colours));
}

QIcon icon(const QString& name) {
    return QIcon(new ThemedIcon(":/icons/" + name + ".svg"));
}

QIcon swatch(const QColor& colour) {
    // The same pixmap each time: Qt caches a scaled copy of every new one, and the list asks on every frame.
    const QString key = "swatch" + colour.name();
    QPixmap pixmap;
    if (!QPixmapCache::find(key, &pixmap)) {
        pixmap = swatchPixmap(colour);
        QPixmapCache::insert(key, pixmap);
    }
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

void setUpScroller(QScrollArea& scroller) {
    scroller.setFrameShape(QFrame::NoFrame);
    scroller.setWidgetResizable(true);
    scroller.setFocusPolicy(Qt::NoFocus);
    scroller.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller.installEventFilter(new PageRelayout(&scroller));
}

QScrollArea* makeScroller(QWidget* content) {
    auto* scroller = new QScrollArea;
    setUpScroller(*scroller);
    scroller->setWidget(content);
    return scroller;
}

QList<QWidget*> controlsIn(const QWidget& parent) {
    QList<QWidget*> controls;
    for (QWidget* widget = parent.nextInFocusChain(); widget != &parent; widget = widget->nextInFocusChain()) {
        if ((widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr &&
            parent.isAncestorOf(widget)) {
            controls.append(widget);
        }
    }
    return controls;
}

void showOrHide(QLabel& label, const QString& text) {
    label.setText(text);
    label.setVisible(!text.isEmpty());
}

QComboBox* makeComboBox(const QString& objectName) {
    auto* box = new ComboBox;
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
    painter.setPen(m_colour.isValid() ? m_colour : theme().ink);
    const QRect area = contentsRect();
    painter.drawText(area, static_cast<int>(alignment()) | Qt::TextSingleLine,
                     elidedBetweenNumbers(fontMetrics(), text(), area.width()));
}

void ElidedLabel::setColour(const QColor& colour) {
    if (std::exchange(m_colour, colour) != colour) {
        update();
    }
}

QString withoutMnemonics(QString text) {
    return text.replace(u'&', "&&");
}

QString asPlainToolTip(const QString& text) {
    return "<qt>" + text.toHtmlEscaped() + "</qt>";
}

} // namespace steradian::app
