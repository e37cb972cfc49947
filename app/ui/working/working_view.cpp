#include "ui/working/working_view.h"

#include "presenters/working_builder.h"
#include "text/overloaded.h"
#include "ui/working/folded_note.h"
#include "ui/working/symbol_view.h"
#include "ui/working/table_view.h"
#include "widgets/style.h"
#include "working/equations.h"

#include <QCoreApplication>
#include <QScrollBar>
#include <QVBoxLayout>

#include <numeric>

namespace steradian::app {
namespace {

/// The other kinds of row are the indices of a WorkingLine.
int kindOfText(LabelRole role) {
    return -1 - static_cast<int>(role);
}

void layOutNow() {
    for (int round = 0; round < 2; ++round) { // The page's, and then the one that it asks of its area.
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
}

void showRow(QWidget& row, bool isShown, bool keepsItsRoom) {
    QSizePolicy policy = row.sizePolicy();
    policy.setRetainSizeWhenHidden(keepsItsRoom);
    row.setSizePolicy(policy);
    row.setVisible(isShown);
}

} // namespace

WorkingView::WorkingView(Workspace& workspace, QWidget* parent)
    : QScrollArea(parent), m_workspace(workspace), m_layout(new QVBoxLayout) {
    setObjectName("workingView");
    setAccessibleName(tr("The working"));
    setUpScroller(*this);
    setFocusPolicy(Qt::StrongFocus);
    auto* page = new QWidget;
    page->setLayout(m_layout);
    m_layout->setContentsMargins(12, 4, 12, 4);
    m_layout->setSpacing(2);
    m_layout->addStretch();
    setWidget(page);
    m_fitting.setSingleShot(true);
    connect(&m_fitting, &QTimer::timeout, this, &WorkingView::fitRows);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, &m_fitting, qOverload<>(&QTimer::start));
    connect(verticalScrollBar(), &QScrollBar::rangeChanged, &m_fitting, qOverload<>(&QTimer::start));
    connect(&workspace, &Workspace::changed, this, &WorkingView::refresh);
    connect(&workspace.document(), &Document::workingAdvanced, this, &WorkingView::refresh);
    refresh();
}

template <typename Widget, typename Make>
Widget& WorkingView::widgetAt(qsizetype index, int kind, const Make& make) {
    if (index == m_rows.size() || m_rows[index].kind != kind) {
        m_rows.insert(index, {kind, make()});
        m_layout->insertWidget(static_cast<int>(index), m_rows[index].widget);
        m_rows[index].widget->QWidget::show();
    }
    return *static_cast<Widget*>(m_rows[index].widget);
}

void WorkingView::scrollTo(std::optional<int> equation) {
    // Later, when the rows have been laid out.
    QTimer::singleShot(0, this, [this, equation] {
        layOutNow();
        qsizetype index = std::ranges::find(std::as_const(m_rows), equation, &Row::equation) - m_rows.cbegin();
        if (index == m_rows.size()) {
            index = 0;
        } else if (index > 0 && m_rows[index - 1].kind == kindOfText(LabelRole::Heading)) {
            --index;
        }
        verticalScrollBar()->setValue(index > 0 ? m_rows[index].widget->y() : 0);
    });
}

void WorkingView::showWholeRows(const QList<int>& citedEquations) {
    m_showsWholeRows = true;
    m_cited = citedEquations;
    verticalScrollBar()->setValue(0);
    m_fitting.start();
}

WorkingView::CitedRows WorkingView::citedRows() const {
    const bool isQuiet = m_workspace.document().confinement().has_value();
    CitedRows cited;
    for (const int number : m_cited) {
        for (const Row& row : m_rows) {
            // Notes are left out. The spiral is the picture of its equation, but would crowd out a quiet step's
            // own.
            if (row.equation == number && row.widget->minimumHeight() == row.widget->maximumHeight()) {
                const bool isNeeded = qobject_cast<EquationView*>(row.widget) != nullptr ||
                                      (qobject_cast<WindingView*>(row.widget) != nullptr && !isQuiet);
                (isNeeded ? cited.needed : cited.values) << row.widget;
            }
        }
    }
    return cited;
}

int WorkingView::stripHeight() const {
    constexpr int lowest = 108;
    constexpr int highestForValues = 156;
    constexpr int frameAndMargins = 10;
    const auto added = [this](int height, const QWidget* row) {
        return height + row->minimumHeight() + m_layout->spacing();
    };
    const CitedRows cited = citedRows();
    int height = std::accumulate(cited.needed.begin(), cited.needed.end(), frameAndMargins, added);
    for (const QWidget* row : cited.values) {
        height = added(height, row) <= highestForValues ? added(height, row) : height;
    }
    return std::max(lowest, height);
}

void WorkingView::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    m_fitting.start();
}

void WorkingView::fitRows() {
    if (!m_showsWholeRows) {
        return;
    }
    const CitedRows cited = citedRows();
    if (cited.needed.isEmpty()) {
        hideCutRows();
        return;
    }
    const QMargins margins = m_layout->contentsMargins();
    int room = viewport()->height() - margins.top() - margins.bottom();
    QList<QWidget*> shown;
    for (QWidget* row : cited.needed + cited.values) {
        if (shown.isEmpty() || row->minimumHeight() <= room) {
            room -= row->minimumHeight() + m_layout->spacing();
            shown << row;
        }
    }
    for (const Row& row : std::as_const(m_rows)) {
        showRow(*row.widget, shown.contains(row.widget), false);
    }
}

void WorkingView::hideCutRows() {
    for (const Row& row : std::as_const(m_rows)) {
        showRow(*row.widget, !row.widget->isHidden(), true);
    }
    layOutNow();
    const int top = verticalScrollBar()->value();
    const int room = viewport()->height();
    for (const Row& row : std::as_const(m_rows)) {
        const QRect place = row.widget->geometry().translated(0, -top);
        // One that can never be whole shows once it has been scrolled to the upper half.
        row.widget->setVisible(place.height() > room ? place.top() < room / 2
                                                     : place.top() >= 0 && place.bottom() < room);
    }
}

void WorkingView::refresh() {
    const app::Shape* shape = m_workspace.reportedShape();
    const QList<WorkingLine> lines =
        shape != nullptr ? workingOf(m_workspace.snapshot(), *shape) : QList<WorkingLine>();
    int equation = 0;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const auto showText = [&](LabelRole role, const QString& text) {
            widgetAt<QLabel>(index, kindOfText(role), [role] {
                QLabel* label = makeLabel(role);
                label->setMinimumWidth(1);
                return label;
            }).setText(text);
        };
        const auto showIn = [&]<typename View>(const auto& line) {
            widgetAt<View>(index, static_cast<int>(lines[index].index()), [this] {
                return new View(m_workspace);
            }).show(line);
        };
        std::visit(Overloaded{[&](const Heading& heading) { showText(LabelRole::Heading, heading.text); },
                              [&](const Note& note) {
                                  if (note.tone == Note::Tone::AsPrinted) {
                                      widgetAt<FoldedNote>(index, static_cast<int>(lines[index].index()), [] {
                                          return new FoldedNote;
                                      }).show(note);
                                  } else {
                                      showText(note.tone == Note::Tone::Warning ? LabelRole::Error
                                                                                : LabelRole::Note,
                                               note.text);
                                  }
                              },
                              [&](const TermRow& row) { showIn.operator()<TermsView>(row); },
                              [&](const EquationUse& use) { showIn.operator()<EquationView>(use); },
                              [&](const Table& table) { showIn.operator()<TableView>(table); },
                              [&](const Winding& winding) { showIn.operator()<WindingView>(winding); }},
                   lines[index]);
        if (const auto* use = std::get_if<EquationUse>(&lines[index])) {
            equation = paperNumberOf(*use);
        } else if (std::holds_alternative<Heading>(lines[index])) {
            equation = 0;
        }
        m_rows[index].equation = equation;
    }
    while (m_rows.size() > lines.size()) {
        delete m_rows.takeLast().widget;
    }
    m_fitting.start();
}

} // namespace steradian::app
