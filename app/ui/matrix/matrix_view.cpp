#include "ui/matrix/matrix_view.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QStyledItemDelegate>

namespace steradian::app {
namespace {

/// Longer names are cut short, and their tool tips have them whole.
constexpr int widestMatrixHeading = 170;

/// Leaves out the number of a cell that the view's edge cuts, since the rest of it would read as another number.
class WholeNumberDelegate : public QStyledItemDelegate {
public:
    explicit WholeNumberDelegate(QTableView* view) : QStyledItemDelegate(view), m_viewport(*view->viewport()) {}

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (!m_viewport.rect().contains(option->rect.adjusted(2, 2, -2, -2))) {
            option->text.clear();
        }
    }

private:
    const QWidget& m_viewport;
};

} // namespace

MatrixView::MatrixView(MatrixModel& model) : m_model(model) {
    setObjectName("matrixTable");
    setAccessibleName(tr("View factors from each row's surface to each column's"));
    setModel(&model);
    setItemDelegate(new WholeNumberDelegate(this));
    setMouseTracking(true);
    setWordWrap(false);
    setTextElideMode(Qt::ElideNone);
    setTabKeyNavigation(false);
    setSelectionMode(SingleSelection);
    setCornerButtonEnabled(false);
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setHighlightSections(false);
        header->setTextElideMode(Qt::ElideMiddle);
    }
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignBottom);
    verticalHeader()->setMaximumWidth(widestMatrixHeading);
    connect(this, &QTableView::entered, this, &MatrixView::pointedAt);
    connect(this, &QTableView::viewportEntered, this, [this] { emit pointedAt({}); });
}

void MatrixView::fitColumns() {
    const std::shared_ptr<const ViewFactorTable> table = m_model.table();
    if (!table) {
        return;
    }
    ensurePolished();
    constexpr int padding = 16;
    const QFontMetrics metrics = fontMetrics();
    int areaWidth = 0;
    for (int row = 0; row < m_model.rowCount(); ++row) {
        areaWidth = std::max(areaWidth, metrics.horizontalAdvance(table->textAt(row, 0)));
    }
    // No digit is wider than 0, and no factor has more digits at the window's tolerance.
    const int factorWidth = metrics.horizontalAdvance("0.000000");
    verticalHeader()->setDefaultSectionSize(metrics.height() + 6);
    for (int column = 0; column < m_model.columnCount(); ++column) {
        const int heading = std::min(horizontalHeader()->sectionSizeHint(column), widestMatrixHeading);
        setColumnWidth(column, std::max(heading, (column == 0 ? areaWidth : factorWidth) + padding));
    }
}

bool MatrixView::event(QEvent* event) {
    // The window's own Copy would take the values of the shapes.
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy)) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::Hide || (event->type() == QEvent::FocusOut && !underMouse())) {
        emit pointedAt({});
    }
    return QTableView::event(event);
}

bool MatrixView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave) {
        emit pointedAt({});
    }
    return QTableView::viewportEvent(event);
}

void MatrixView::scrollContentsBy(int dx, int dy) {
    QTableView::scrollContentsBy(dx, dy);
    viewport()->update(); // Other cells are cut now.
}

void MatrixView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        emit copyRequested();
    } else {
        QTableView::keyPressEvent(event);
    }
}

void MatrixView::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    emit pointedAt(current);
}

} // namespace steradian::app
