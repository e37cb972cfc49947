#include "lessons/lesson_label.h"

#include "figure/theme.h"
#include "lessons/lesson_pictures.h"
#include "widgets/style.h"
#include "working/equations.h"

#include <QDesktopServices>
#include <QFocusEvent>
#include <QPainter>
#include <QSvgRenderer>
#include <QTextCursor>
#include <QTextDocument>
#include <QToolTip>
#include <QVBoxLayout>

namespace steradian::app {

/// A run of paragraphs. A link shows its address when the pointer or Tab comes to it.
class LessonLabel::Words : public QLabel {
public:
    Words() {
        setTextFormat(Qt::RichText);
        setTextInteractionFlags(Qt::NoTextInteraction);
        setWordWrap(true);
        setMinimumWidth(1);
        connect(this, &QLabel::linkHovered, this,
                [this](const QString& link) { showAddress(link, QCursor::pos()); });
        connect(this, &QLabel::linkActivated, this,
                [](const QString& link) { QDesktopServices::openUrl(QUrl(link)); });
    }

    void showHtml(const QString& html) {
        const bool hasLinks = html.contains("<a ");
        setTextInteractionFlags(hasLinks ? Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard
                                         : Qt::TextInteractionFlags(Qt::NoTextInteraction));
        setFocusPolicy(hasLinks ? Qt::TabFocus : Qt::NoFocus);
        showOrHide(*this, html);
    }

    /// Qt would have Tab come to a new widget last, and moves only those that take the focus.
    void follow(Words& before) {
        const Qt::FocusPolicy policy = before.focusPolicy();
        before.setFocusPolicy(Qt::TabFocus);
        setFocusPolicy(Qt::TabFocus);
        setTabOrder(&before, this);
        before.setFocusPolicy(policy);
    }

protected:
    void focusInEvent(QFocusEvent* event) override {
        QLabel::focusInEvent(event);
        if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason) {
            // A label would need one more Tab to come to its first link.
            const bool isForwards = event->reason() == Qt::TabFocusReason;
            setSelection(isForwards ? 0 : page().characterCount() - 1, 0);
            focusNextPrevChild(isForwards);
        }
    }

    bool focusNextPrevChild(bool next) override {
        const bool hasMoved = QLabel::focusNextPrevChild(next);
        if (hasFocus() && hasSelectedText()) {
            QTextCursor cursor(&page());
            cursor.setPosition(selectionStart() + 1);
            const QString link = cursor.charFormat().anchorHref();
            // A change of focus that is still under way would hide the tip.
            QMetaObject::invokeMethod(
                this, [this, link] { showAddress(link, mapToGlobal(rect().bottomLeft())); }, Qt::QueuedConnection);
        }
        return hasMoved;
    }

    void changeEvent(QEvent* event) override {
        // Links take their colour when the text is set.
        if (event->type() == QEvent::PaletteChange && std::exchange(m_theme, themeName()) != themeName()) {
            const QString html = text();
            clear();
            setText(html);
        }
        QLabel::changeEvent(event);
    }

private:
    [[nodiscard]] QTextDocument& page() const { return *findChild<QTextDocument*>(); }

    void showAddress(const QString& link, QPoint place) {
        setToolTip(link); // It is percent-encoded, and so holds no tag.
        QToolTip::showText(place, link, this);
    }

    ThemeName m_theme = themeName();
};

/// An equation or a picture. Its height follows the type and not the width, or a scroll bar would come, make itself
/// needless, and go, for ever.
class LessonLabel::Figure : public QLabel {
public:
    Figure() { setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed); }

    void showParagraph(const TextParagraph& paragraph) {
        const bool isEquation = paragraph.kind == TextParagraph::Kind::Equation;
        if (m_content != paragraph.content) {
            m_content = paragraph.content;
            m_equation = isEquation ? equationNamed(m_content) : Equation();
            m_picture = isEquation ? QImage() : imageOfPictureEntry(m_content);
            m_painted = {};
            m_size = isEquation ? m_equation.size() : QSizeF(m_picture.size()) / 13; // A pixel each, in usual type.
            setObjectName(isEquation ? "lessonEquation" : "lessonPicture");
            updateGeometry();
            update();
        }
        setAccessibleName(isEquation ? m_equation.title + ": " + m_equation.tex : paragraph.description);
        show();
    }

    [[nodiscard]] QSize sizeHint() const override {
        const int em = fontInfo().pixelSize();
        return {1, qCeil(sizeWithin(widestInEms * em).height()) + em / 2};
    }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const QSizeF size = sizeWithin(std::min(width(), widestInEms * fontInfo().pixelSize()));
        const QSize pixels = (size * painter.deviceTransform().m11()).toSize().expandedTo({1, 1});
        if (m_painted.size() != pixels || m_theme != themeName()) {
            m_theme = themeName();
            m_painted = painted(pixels);
        }
        const QPoint corner(qFloor((width() - numberWidth() - size.width()) / 2),
                            qFloor((height() - size.height()) / 2));
        painter.drawImage(QRectF(corner, QSizeF(pixels) / painter.deviceTransform().m11()), m_painted);
        painter.setPen(theme().quiet);
        painter.drawText(rect(), Qt::AlignRight | Qt::AlignVCenter, m_equation.numberText());
    }

private:
    static constexpr int widestInEms = 20;
    static constexpr int tallestInEms = 12;

    [[nodiscard]] int numberWidth() const {
        return m_equation.number.isEmpty() ? 0 : fontMetrics().horizontalAdvance(m_equation.numberText() + "  ");
    }

    [[nodiscard]] QSizeF sizeWithin(int room) const {
        const double em = fontInfo().pixelSize();
        const double scale = std::min({1.1 * em, std::max(1, room - numberWidth()) / m_size.width(),
                                       (m_picture.isNull() ? 2 : 1) * tallestInEms * em / m_size.height()});
        return scale * m_size;
    }

    [[nodiscard]] QImage painted(QSize pixels) const {
        QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
        // A clear picture was drawn for white paper, and would be lost in the dark theme.
        image.fill(m_picture.isNull() ? Qt::transparent : Qt::white);
        QPainter painter(&image);
        if (m_picture.isNull()) {
            QSvgRenderer(QString(m_equation.svg).replace("currentColor", theme().ink.name()).toUtf8())
                .render(&painter);
        } else {
            painter.drawImage(image.rect(),
                              m_picture.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        }
        return image;
    }

    QString m_content;
    Equation m_equation;
    QImage m_picture;
    /// In ems.
    QSizeF m_size{1, 1};
    /// In the screen's own pixels, so that it is sharp however it is magnified.
    QImage m_painted;
    ThemeName m_theme = themeName();
};

LessonLabel::LessonLabel(QString name, QString role) : m_name(std::move(name)), m_role(std::move(role)) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    addParts();
}

void LessonLabel::addParts() {
    m_words << new Words;
    m_words.last()->setObjectName(m_words.size() == 1 ? m_name : QString());
    m_words.last()->setProperty("role", m_role);
    m_figures << new Figure;
    layout()->addWidget(m_words.last());
    layout()->addWidget(m_figures.last());
    m_figures.last()->hide();
}

void LessonLabel::showText(const QString& text, const MeasuredScene& measured, const LessonStep& step) {
    const QList<TextParagraph> paragraphs = paragraphsOf(text, measured, step);
    qsizetype index = 0;
    QString html;
    for (const TextParagraph& paragraph : paragraphs) {
        if (paragraph.kind == TextParagraph::Kind::Words) {
            // Lessons of version 1 were written to fit with no gap after their first paragraph.
            const char* gap = step.isQuiet || !html.isEmpty() ? "6px" : "0";
            html += QString(R"(<p dir="%1" style="margin: 0 0 %2 0; white-space: pre-wrap">%3</p>)")
                        .arg(paragraph.isRightToLeft ? "rtl" : "ltr", gap, paragraph.content);
            continue;
        }
        m_words[index]->showHtml(std::exchange(html, {}));
        m_figures[index]->showParagraph(paragraph);
        if (++index == m_words.size()) {
            addParts();
            m_words[index]->follow(*m_words[index - 1]);
        }
    }
    for (; index < m_words.size(); ++index) {
        m_words[index]->showHtml(std::exchange(html, {}));
        m_figures[index]->hide();
    }
    // A widget with no parent would open as a window.
    if (parentWidget() != nullptr) {
        setVisible(!paragraphs.isEmpty());
    }
}

} // namespace steradian::app
