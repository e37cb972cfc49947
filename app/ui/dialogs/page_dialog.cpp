#include "ui/dialogs/page_dialog.h"

#include "lessons/step_controls.h"
#include "page/page_content.h"
#include "text/text.h"
#include "widgets/style.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace steradian::app {
namespace {

/// The variables come first, and then the other numbers that could change the value that is shown.
QList<Control> offeredControls(const Snapshot& snapshot, const LessonStep& step) {
    constexpr qsizetype mostOffered = 60;
    QList<Control> controls = step.controls;
    const Shape* shape = reportedShape(snapshot.scene(), snapshot.selection);
    const QList<Quantity> quantities =
        shape != nullptr ? quantitiesBehind(snapshot.scene(), shape->id, snapshot.view.measure) : QList<Quantity>();
    for (const Quantity& quantity : quantities.mid(0, mostOffered)) {
        try {
            if (std::ranges::find(controls, quantity, &Control::quantity) == controls.end()) {
                controls << controlOf(quantity, step);
            }
        } catch (const Problem&) {
            continue; // It follows a variable, which is offered instead.
        }
    }
    return controls;
}

QString endText(const Control& control, double value) {
    return withUnit(editableText(value, fieldDigits), control.unit);
}

/// The choice of one slider's number, with the two ends.
class SliderRow {
public:
    SliderRow(QGridLayout& grid, int row, const QString& title, const QList<Control>& offered, qsizetype chosen)
        : m_offered(offered), m_choice(makeComboBox(QByteArray("pageSlider" + QByteArray::number(row)))) {
        QLabel* label = makeLabel(LabelRole::Plain, title);
        grid.addWidget(label, row, 0);
        grid.addWidget(m_choice, row, 1);
        m_choice->setAccessibleName(title);
        m_choice->addItem(Text::tr("None"));
        for (const Control& control : offered) {
            m_choice->addItem(labelText(control.label, 40));
        }
        for (int column = 2; QLineEdit * end : {m_from, m_to}) {
            end->setObjectName((end == m_from ? "pageFrom" : "pageTo") + QString::number(row));
            end->setAccessibleName((end == m_from ? Text::tr("%1: from") : Text::tr("%1: to")).arg(title));
            grid.addWidget(end, row, column++);
        }
        m_choice->setCurrentIndex(static_cast<int>(chosen) + 1);
        QObject::connect(m_choice, &QComboBox::currentIndexChanged, m_choice, [this] { showEnds(); });
        showEnds();
    }
    ~SliderRow() = default;
    Q_DISABLE_COPY_MOVE(SliderRow)

    /// Throws a Problem if the ends cannot be read, or leave no room between them.
    void addTo(QList<Control>& controls, const LessonStep& step) const {
        if (m_choice->currentIndex() == 0) {
            return;
        }
        const Control& control = m_offered[m_choice->currentIndex() - 1];
        try {
            if (!controls.isEmpty() && controls.first().quantity == control.quantity) {
                throw Problem(ProblemCode::Conflict, Text::tr("it can have only one slider"));
            }
            // An end that is as it was offered keeps the digits that its field does not show.
            const auto read = [&](const QLineEdit* end, double offered) {
                return end->text() == endText(control, offered)
                           ? offered
                           : parseValue(step.scene.measured.scene(), control.quantity, end->text(),
                                        step.scene.angleUnit);
            };
            const auto [from, to] = std::minmax({read(m_from, control.from), read(m_to, control.to)});
            Sweep{control.quantity, from, to}.requireFitEnds();
            controls << withRange(control, from, to, step);
        } catch (const Problem& problem) {
            throw problem.within(control.label);
        }
    }

private:
    void showEnds() {
        const bool isUsed = m_choice->currentIndex() > 0;
        const Control control = m_offered.value(m_choice->currentIndex() - 1);
        for (const auto& [end, value] : {std::pair(m_from, control.from), std::pair(m_to, control.to)}) {
            end->setEnabled(isUsed);
            end->setText(isUsed ? endText(control, value) : QString());
        }
    }

    const QList<Control>& m_offered;
    QComboBox* m_choice;
    QLineEdit* m_from = new QLineEdit;
    QLineEdit* m_to = new QLineEdit;
};

} // namespace

std::optional<PageChoices> askPageChoices(const Snapshot& snapshot, QWidget* parent) {
    const LessonStep step = stepOfScene(snapshot);
    const QList<Control> offered = offeredControls(snapshot, step);
    QDialog dialog(parent);
    dialog.setObjectName("pageDialog");
    dialog.setWindowTitle(Text::tr("Export Web Page"));
    auto* title = new QLineEdit(snapshot.scene().title);
    title->setObjectName("pageTitle");
    title->setPlaceholderText(Text::tr("Solid angles"));
    auto* grid = new QGridLayout;
    grid->addWidget(makeLabel(LabelRole::Heading, Text::tr("From")), 0, 2);
    grid->addWidget(makeLabel(LabelRole::Heading, Text::tr("To")), 0, 3);
    grid->setColumnMinimumWidth(1, 220);
    const SliderRow first(*grid, 1, Text::tr("First slider"), offered, offered.isEmpty() ? -1 : 0);
    const SliderRow second(*grid, 2, Text::tr("Second slider"), offered, step.controls.size() > 1 ? 1 : -1);
    QLabel* refusal = makeLabel(LabelRole::Error);
    refusal->setObjectName("pageRefusal");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(Text::tr("Export…"));
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(makeLabel(
        LabelRole::Note, Text::tr("The page is one file that works in any browser, without a network. It shows "
                                  "this view, its values and the working. Choose what students can move.")));
    auto* titleRow = new QFormLayout;
    titleRow->addRow(Text::tr("&Title"), title);
    layout->addLayout(titleRow);
    layout->addLayout(grid);
    layout->addWidget(refusal);
    layout->addWidget(buttons);

    QList<Control> controls;
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
        try {
            controls.clear();
            first.addTo(controls, step);
            second.addTo(controls, step);
            dialog.accept();
        } catch (const Problem& problem) {
            refusal->setText(problem.message());
        }
    });
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return PageChoices{title->text().trimmed().isEmpty() ? title->placeholderText() : title->text(), controls};
}

} // namespace steradian::app
