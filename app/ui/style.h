#pragma once

#include <QIcon>
#include <QLabel>

namespace steradian::app {

/// The light look that goes with the figure, whatever the desktop's theme.
void applyStyle();

[[nodiscard]] QIcon icon(const QString& name);
[[nodiscard]] QIcon swatch(const QColor& colour);

enum class LabelRole { Plain, Heading, Note, Error, Banner };

/// Its text is always plain text, whatever a shape's name holds.
[[nodiscard]] QLabel* makeLabel(LabelRole role, const QString& text = {});

/// A label of one line, which is cut short with an ellipsis where it would otherwise widen its panel.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    explicit ElidedLabel(QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
};

void setTextColour(QWidget& widget, const QColor& colour);

/// For menus and buttons, which take & as a mnemonic.
[[nodiscard]] QString withoutMnemonics(QString text);

/// For tool tips, which take anything that looks like HTML as HTML.
[[nodiscard]] QString asPlainToolTip(const QString& text);

} // namespace steradian::app
