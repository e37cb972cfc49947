#pragma once

#include <QLineEdit>

namespace steradian::app {

/// A line edit that never passes off a part of its text for the whole. It asks for the width of its text. With
/// less it sets the text smaller. If that is not enough, and while nobody types in it, it shows a number rounded or
/// the start of an expression, and all of it as its tool tip.
class FittedLineEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit FittedLineEdit(QWidget* parent = nullptr);

    /// It only grows, so that a slider beside it holds still.
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;
    /// What is painted while it has no focus.
    [[nodiscard]] QString shownText() const;

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void fitFont();

    int m_widestText = 0;
    /// In the usual font. Zero until that is first left.
    int m_usualHeight = 0;
};

} // namespace steradian::app
