#pragma once

#include "model/document.h"

#include <QWidget>

class QLabel;
class QVBoxLayout;

namespace steradian::app {

/// The right of the window: the current shape's value, large, and then how it was obtained.
class ValuesPanel : public QWidget {
    Q_OBJECT

public:
    explicit ValuesPanel(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] QSize sizeHint() const override { return {304, 600}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Row;

    [[nodiscard]] QLayout* makeUnitChoosers();
    void refresh();
    void showHeadline(const Shape* shape);

    Document& m_document;
    QLabel* m_title;
    QLabel* m_headline;
    QLabel* m_otherUnits;
    QVBoxLayout* m_rowLayout;
    /// Kept and refilled, since a drag changes every one of them many times a second.
    QList<Row*> m_rows;
};

} // namespace steradian::app
