#pragma once

#include <QComboBox>
#include <QIcon>
#include <QLabel>
#include <QScrollArea>

namespace steradian::app {

/// The key under which the chosen ThemeName is remembered.
inline constexpr const char* themeSetting = "theme";

/// Gives the window the look of the current `theme`, whatever the desktop's.
void applyStyle();

[[nodiscard]] QIcon icon(const QString& name);
[[nodiscard]] QIcon swatch(const QColor& colour);

enum class LabelRole { Plain, Heading, Note, Aside, Error, Banner };

/// Its text is always plain text, whatever a shape's name holds.
[[nodiscard]] QLabel* makeLabel(LabelRole role, const QString& text = {});

/// Scrolls the content up and down when there is no room for it.
[[nodiscard]] QScrollArea* makeScroller(QWidget* content);
void setUpScroller(QScrollArea& scroller);

/// The widgets inside that Tab reaches, in its order.
[[nodiscard]] QList<QWidget*> controlsIn(const QWidget& parent);

/// Hides the label if there is no text.
void showOrHide(QLabel& label, const QString& text);

/// One that long items do not widen.
[[nodiscard]] QComboBox* makeComboBox(const QString& objectName);
/// Leaves the box alone if it has these items already.
void setItems(QComboBox& box, const QStringList& items, qsizetype current);

/// A label of one line, which is cut short with an ellipsis where it would otherwise widen its panel.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    explicit ElidedLabel(QWidget* parent = nullptr);

    void setColour(const QColor& colour);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QColor m_colour;
};

/// For menus and buttons, which take & as a mnemonic.
[[nodiscard]] QString withoutMnemonics(QString text);

/// For tool tips, which take anything that looks like HTML as HTML.
[[nodiscard]] QString asPlainToolTip(const QString& text);

} // namespace steradian::app
