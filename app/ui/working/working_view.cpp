#include "ui/working/working_view.h"

#include "presenters/working_builder.h"
#include "text/overloaded.h"
#include "ui/working/folded_note.h"
#include "ui/working/symbol_view.h"
#include "ui/working/table_view.h"
#include "widgets/style.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTimer>
#include <QVBoxLayout>

namespace steradian::app {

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
    QTimer::singleShot(
        0, this, [this, key = QRegularExpression(QString("^eq%1(?!\\d)").arg(equation.value_or(0)))] {
            const app::Shape* shape = m_workspace.reportedShape();
            const QList<WorkingLine> lines =
                shape != nullptr ? workingOf(m_workspace.snapshot(), *shape) : QList<WorkingLine>();
            for (int round = 0; round < 2; ++round) { // The page's, and then the one that it asks of this area.
                QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
            }
            int top = 0;
            for (qsizetype index = 1; index < std::min(lines.size(), m_rows.size()); ++index) {
                if (const auto* use = std::get_if<EquationUse>(&lines[index]);
                    use != nullptr && use->key.contains(key)) {
                    top = m_rows[std::holds_alternative<Heading>(lines[index - 1]) ? index - 1 : index].widget->y();
                    break;
                }
            }
            verticalScrollBar()->setValue(top);
        });
}

void WorkingView::refresh() {
    const app::Shape* shape = m_workspace.reportedShape();
    const QList<WorkingLine> lines =
        shape != nullptr ? workingOf(m_workspace.snapshot(), *shape) : QList<WorkingLine>();
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const auto showText = [&](LabelRole role, const QString& text) {
            widgetAt<QLabel>(index, -1 - static_cast<int>(role), [role] {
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
    }
    while (m_rows.size() > lines.size()) {
        delete m_rows.takeLast().widget;
    }
}

} // namespace steradian::app
