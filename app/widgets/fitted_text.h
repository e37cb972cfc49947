#pragma once

#include <QLabel>
#include <QStyledItemDelegate>

// Part of a number reads as another number. So where room is short, a number is set smaller or rounded, and is
// never cut.

namespace steradian::app {

/// The font without kerning or ligatures. Numbers need neither, and are set in a fraction of the time.
[[nodiscard]] QFont forNumbers(QFont font);

/// The font, as much smaller as the text needs to fit, but of no fewer pixels than `leastPixels`.
[[nodiscard]] QFont fittingFont(QFont font, const QString& text, double width, int leastPixels);

/// Cut short with an ellipsis, if it does not fit. A number goes as a whole, with its unit.
[[nodiscard]] QString elidedBetweenNumbers(const QFontMetrics& metrics, const QString& text, int width);

/// The same, except that a lone number is rounded, and marked with ≈.
[[nodiscard]] QString shortenedToFit(const QFontMetrics& metrics, const QString& text, int width);

/// Draws all of it on one line, in the painter's font or a smaller one. Returns its width.
double drawFitted(QPainter& painter, const QRectF& area, Qt::Alignment side, const QString& text);

/// A line of small print that shows the first of several wordings for which it has room.
class FittedLabel : public QLabel {
public:
    FittedLabel();

    /// None hides it.
    void setWordings(const QStringList& wordings);
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void choose();

    QStringList m_wordings;
};

/// For cells that hold numbers.
class FittingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override;
};

} // namespace steradian::app
