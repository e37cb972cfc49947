#pragma once

#include "model/document.h"

#include <QWidget>

class QLabel;

namespace steradian::app {

/// The right of the window: the current shape's value, large, and then how it was obtained.
class ValuesPanel : public QWidget {
    Q_OBJECT

public:
    explicit ValuesPanel(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] QSize sizeHint() const override { return {324, 600}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QLayout* makeUnitChoosers();
    void refresh();

    Document& m_document;
    QLabel* m_title;
    QLabel* m_headline;
    QLabel* m_otherUnits;
};

} // namespace steradian::app
