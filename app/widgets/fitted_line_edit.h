#pragma once

#include <QLineEdit>

namespace steradian::app {

/// A line edit that never passes off a part of its text for the whole. It asks for the width of its text. With
/// less, and while nobody types in it, it shows both ends round an ellipsis, and all of it as its tool tip.
class FittedLineEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit FittedLineEdit(QWidget* parent = nullptr);

    /// It only grows, so that a slider beside it holds still.
    [[nodiscard]] QSize sizeHint() const override;
    /// What is painted while it has no focus.
    [[nodiscard]] QString shownText() const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    int m_widestText = 0;
};

} // namespace steradian::app
