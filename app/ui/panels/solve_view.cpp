#include "ui/panels/solve_view.h"

#include "figure/theme.h"
#include "plot/plot_subject.h"
#include "text/uncertain_text.h"
#include "widgets/expression_field.h"
#include "widgets/style.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QKeyEvent>
#include <QPushButton>
#include <QToolButton>

#include <numeric>

namespace steradian::app {

SolveView::SolveView(Workspace& workspace, QWidget& headline)
    : m_workspace(workspace), m_headline(headline), m_wanted(new QLineEdit(&headline)),
      m_title(makeLabel(LabelRole::Plain)), m_quantityBox(makeComboBox("solveQuantity")),
      m_solutions(new QScrollArea), m_message(makeLabel(LabelRole::Note)) {
    setObjectName("solveView");
    headline.setCursor(Qt::IBeamCursor);
    headline.setToolTip(tr("Click to type the value that you want, such as 5%, and find what gives it"));
    headline.installEventFilter(this);
    m_wanted->setObjectName("solveWanted");
    m_wanted->setAccessibleName(tr("The wanted value"));
    m_wanted->setFont(typeface(20, QFont::DemiBold));
    m_wanted->hide();
    m_wanted->installEventFilter(this);
    connect(m_wanted, &QLineEdit::returnPressed, this, &SolveView::takeWanted);

    m_title->setObjectName("solveTitle");
    m_message->setObjectName("solveMessage");
    m_solutions->setObjectName("solutions");
    setUpScroller(*m_solutions);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 4, 14, 8);
    layout->setSpacing(5);
    layout->addLayout(makeHeading());
    layout->addLayout(makeChoices());
    layout->addWidget(m_solutions);
    layout->addWidget(m_message);
    hide();

    m_rest.setSingleShot(true);
    m_rest.setInterval(std::chrono::milliseconds(150));
    connect(&m_rest, &QTimer::timeout, this, &SolveView::startSolving);
    m_progressTicks.setInterval(std::chrono::milliseconds(500));
    connect(&m_progressTicks, &QTimer::timeout, this, [this] {
        showOrHide(*m_message, tr("Solving: %1 %.  Esc stops it.").arg(qRound(100 * m_task.report().share)));
    });
    connect(&workspace, &Workspace::changed, this, &SolveView::followDocument);
    connect(&workspace, &Workspace::closing, this, &SolveView::dismiss);
}

QLayout* SolveView::makeHeading() {
    auto* close = new QToolButton;
    close->setObjectName("solveClose");
    close->setText("×");
    close->setAutoRaise(true);
    close->setAccessibleName(tr("Close the question"));
    close->setToolTip(close->accessibleName());
    connect(close, &QToolButton::clicked, this, &SolveView::dismiss);
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_title, 1);
    heading->addWidget(close);
    return heading;
}

QLayout* SolveView::makeChoices() {
    m_quantityBox->setAccessibleName(tr("What may change"));
    connect(m_quantityBox, &QComboBox::activated, this, [this](int index) {
        chooseQuantity(m_quantities[index]);
        startSolving();
    });
    m_ends = {makeEndField("solveFrom", tr("From"), &Sweep::from), makeEndField("solveTo", tr("To"), &Sweep::to)};
    auto* grid = new QGridLayout;
    grid->setSpacing(5);
    grid->addWidget(new QLabel(tr("change")), 0, 0);
    grid->addWidget(m_quantityBox, 0, 1, 1, 3);
    grid->addWidget(new QLabel(tr("from")), 1, 0);
    grid->addWidget(m_ends[0], 1, 1);
    grid->addWidget(new QLabel(tr("to")), 1, 2);
    grid->addWidget(m_ends[1], 1, 3);
    grid->setColumnStretch(1, 1);
    grid->setColumnStretch(3, 1);
    return grid;
}

ExpressionField* SolveView::makeEndField(const char* name, const QString& title, double Sweep::* end) {
    const auto read = [this, end] {
        const Sweep& sweep = m_question.sweep;
        return editableText(sweep.*end, fieldDigits) + unitSuffix(m_workspace.scene(), sweep.quantity, sweep.unit);
    };
    const auto write = [this, end](const QString& text) -> Refusal {
        try {
            Sweep sweep = m_question.sweep;
            sweep.*end = parseValue(m_workspace.scene(), sweep.quantity, text, sweep.unit);
            sweep.requireFitEnds();
            m_question.sweep = sweep;
            m_isRangeGiven = true;
            startSolving();
            return std::nullopt;
        } catch (const Problem& problem) {
            clearAnswer(problem.sentence());
            return problem.sentence();
        }
    };
    auto* field = new ExpressionField(read, write);
    field->setObjectName(name);
    field->setAccessibleName(title);
    return field;
}

void SolveView::askForValue() {
    if (m_workspace.reportedShape() == nullptr) {
        return;
    }
    m_wanted->setPlaceholderText(hasUnit(m_workspace.view().measure) ? tr("Wanted: 5% or 0.3 sr")
                                                                     : tr("Wanted: 5% or 0.3"));
    m_wanted->setGeometry(m_headline.rect());
    m_wanted->show();
    m_wanted->selectAll();
    m_wanted->setFocus();
}

bool SolveView::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    const auto* click = dynamic_cast<QMouseEvent*>(event);
    const auto* focus = dynamic_cast<QFocusEvent*>(event);
    if (watched == &m_headline && event->type() == QEvent::MouseButtonPress && click != nullptr &&
        click->button() == Qt::LeftButton) {
        askForValue();
        return true;
    }
    if (watched == &m_headline && event->type() == QEvent::Resize) {
        m_wanted->setGeometry(m_headline.rect());
    }
    if (watched == m_wanted && focus != nullptr && focus->lostFocus() && focus->reason() != Qt::PopupFocusReason) {
        m_wanted->hide();
    }
    if (watched == m_wanted && event->type() == QEvent::KeyPress && key != nullptr &&
        key->key() == Qt::Key_Escape) {
        m_wanted->clearFocus();
        m_wanted->hide();
        return true;
    }
    return false;
}

void SolveView::keyPressEvent(QKeyEvent* event) {
    auto* button = qobject_cast<QPushButton*>(focusWidget());
    if (event->key() == Qt::Key_Escape) {
        if (!stopLongWork()) {
            dismiss();
        }
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && button != nullptr) {
        button->click();
    } else {
        event->ignore();
    }
}

void SolveView::takeWanted() {
    const Shape* shape = m_workspace.reportedShape();
    if (shape == nullptr || m_wanted->text().trimmed().isEmpty()) {
        m_wanted->clearFocus();
        return;
    }
    const Scene& scene = m_workspace.scene();
    const Measure measure = m_workspace.view().measure;
    try {
        m_question.wanted = parseWanted(m_wanted->text(), measure, m_workspace.notation().solidAngleUnit, scene);
        m_quantities = unknownsBehind(scene, shape->id, measure);
        if (m_quantities.isEmpty()) {
            throw Problem(ProblemCode::NoValue, tr("this shape has no number that could change"));
        }
    } catch (const Problem& problem) {
        m_question.shape.clear();
        clearAnswer(problem.sentence());
        m_title->setText(tr("Type a value such as 5%."));
        setItems(*m_quantityBox, {}, -1);
        for (QWidget* control : std::initializer_list<QWidget*>{m_quantityBox, m_ends[0], m_ends[1]}) {
            control->setEnabled(false);
        }
        show();
        return;
    }
    if (std::exchange(m_question.shape, shape->id) != shape->id || !m_isRangeGiven) {
        // What is plotted, or was last solved for, is the likeliest.
        const ViewState& view = m_workspace.view();
        const Quantity earlier =
            isHidden() && view.plot && view.showsPlot ? view.plot->sweep.quantity : m_question.sweep.quantity;
        chooseQuantity(m_quantities.contains(earlier) ? earlier : m_quantities.first());
    }
    m_question.measure = measure;
    show();
    startSolving();
    m_quantityBox->setFocus();
    m_wanted->hide();
}

void SolveView::chooseQuantity(const Quantity& quantity) {
    m_question.sweep = wholeSweep(m_workspace.scene(), quantity, m_workspace.notation().angleUnit);
    m_isRangeGiven = false;
}

void SolveView::followDocument() {
    if (isHidden() || m_isApplying) {
        return;
    }
    const Scene& scene = m_workspace.scene();
    const Shape* shape = m_workspace.reportedShape();
    if (shape == nullptr || shape->id != m_question.shape || m_workspace.view().measure != m_question.measure) {
        dismiss();
        return;
    }
    const Notation& notation = m_workspace.notation();
    if (scene == m_scene && notation.angleUnit == m_question.sweep.unit && notation.solidAngleUnit == m_unit) {
        return;
    }
    m_quantities = unknownsBehind(scene, shape->id, m_question.measure);
    if (m_quantities.isEmpty()) {
        dismiss();
        return;
    }
    const Quantity quantity = m_question.sweep.quantity;
    if (!m_quantities.contains(quantity)) {
        chooseQuantity(m_quantities.first());
    } else if (notation.angleUnit != m_question.sweep.unit ||
               unitSuffix(scene, quantity, notation.angleUnit) !=
                   unitSuffix(m_scene, quantity, notation.angleUnit)) {
        chooseQuantity(quantity);
    }
    showQuestion();
    clearAnswer(tr("Solving…"));
    m_rest.start();
}

void SolveView::dismiss() {
    m_wanted->hide();
    if (!isHidden()) {
        if (QWidget* focus = window()->focusWidget(); isAncestorOf(focus)) {
            focus->clearFocus(); // Or it would pass on to another control, which takes the next shortcut.
        }
        clearAnswer({});
        m_question = {};
        m_scene = {};
        m_isRangeGiven = false;
        hide();
    }
}

void SolveView::showQuestion() {
    m_scene = m_workspace.scene();
    const Notation& notation = m_workspace.notation();
    m_unit = notation.solidAngleUnit;
    const Measure measure = m_question.measure;
    const double share = 100 * m_question.wanted / traitsOf(measure).whole;
    const QString wanted = m_wanted->text().contains(u'%') && m_unit != SolidAngleUnit::PercentOfSphere
                               ? editableText(share, notation.digits) + unitSuffix(SolidAngleUnit::PercentOfSphere)
                               : measureText(Estimate{m_question.wanted}, measure, notation);
    m_title->setText(tr("For %1 to have %2,").arg(labelText(m_scene.shape(m_question.shape).name), wanted));
    QStringList names;
    for (const Quantity& quantity : std::as_const(m_quantities)) {
        names << quantityName(m_scene, quantity);
    }
    setItems(*m_quantityBox, names, m_quantities.indexOf(m_question.sweep.quantity));
    m_quantityBox->setEnabled(true);
    for (ExpressionField* field : m_ends) {
        field->setEnabled(true);
        field->refresh();
    }
}

void SolveView::startSolving() {
    showQuestion();
    clearAnswer(tr("Solving…"));
    m_progressTicks.start();
    m_task.start(
        [measured = m_workspace.measured(), question = m_question, notation = m_workspace.notation(),
         widens = !m_isRangeGiven] {
            try {
                return widens ? answerWidening(measured, question, notation)
                              : answerTo(measured, question, notation);
            } catch (const Problem& problem) {
                return Answer{.question = question, .whyNone = problem.sentence()};
            }
        },
        [this](const Answer& answer) { showAnswer(answer); });
}

bool SolveView::stopLongWork() {
    const bool wasSolving = m_task.isRunning();
    if (wasSolving) {
        clearAnswer(tr("The solving was stopped."));
    }
    return wasSolving;
}

void SolveView::clearAnswer(const QString& message) {
    m_task.stop();
    m_rest.stop();
    m_progressTicks.stop();
    if (m_solutions->isAncestorOf(window()->focusWidget())) {
        m_quantityBox->setFocus();
    }
    static_cast<void>(discardPage(*m_solutions));
    m_solutions->hide();
    showOrHide(*m_message, message);
    emit solutionsChanged(std::nullopt);
}

QString SolveView::textOf(const SolvedValue& value) const {
    const Sweep& sweep = m_question.sweep;
    const auto& [x, plateauEnd] = value.solution;
    // In map coordinates, the usual digits would not tell solutions apart.
    const double spare = std::log10(std::clamp(std::abs(x.value / (sweep.to - sweep.from)), 1.0, 1e15));
    const int digits = std::min(15, m_workspace.notation().digits + static_cast<int>(spare));
    const auto plain = [&](const Estimate& number) {
        const bool isRound = editableText(number.value, digits - 1).toDouble() == number.value;
        return isRound ? editableText(number.value).replace(u'-', u'−') : estimateText(number, digits);
    };
    const QString unit = unitSuffix(m_scene, sweep.quantity, sweep.unit);
    if (plateauEnd) {
        return tr("Any from %1 to %2").arg(plain(x), plain({*plateauEnd}) + unit);
    }
    return (value.uncertainty.value_or(0) > 0 ? uncertainText(x, value.uncertainty.value_or(0)) : plain(x)) + unit;
}

void SolveView::showAnswer(const Answer& answer) {
    constexpr int mostRowsShown = 3;
    m_progressTicks.stop();
    m_question = answer.question;
    showQuestion();
    SolutionMarks marks{m_question.shape, m_question.measure, m_question.wanted, m_question.sweep};
    QStringList remarks{answer.whyNone};
    auto* page = new QWidget;
    auto* rows = new QVBoxLayout(page);
    rows->setContentsMargins({});
    rows->setSpacing(3);
    int rowHeight = 0;
    for (const SolvedValue& value : answer.values) {
        const double from = value.solution.x.value;
        const double to = value.solution.plateauEnd.value_or(from);
        auto* button = new QPushButton(textOf(value));
        button->setObjectName(QString("solution%1").arg(marks.places.size() + 1));
        button->setFont(typeface(value.solution.plateauEnd ? 13 : 16, QFont::DemiBold));
        button->setToolTip(tr("Click to use this solution"));
        const double chosen = from == to ? from : m_question.sweep.stationNear(m_scene, std::midpoint(from, to));
        connect(button, &QPushButton::clicked, this, [this, x = std::clamp(chosen, from, to)] { apply(x); });
        rows->addWidget(button);
        rowHeight = std::max(rowHeight, button->sizeHint().height() + rows->spacing());
        marks.places.append({from, to});
        if (answer.isUncertain && !value.uncertainty) {
            remarks << tr("A solution at which the value has no slope has no uncertainty to first order.");
        }
    }
    const auto count = static_cast<int>(answer.values.size());
    showPage(*m_solutions, page, m_ends[1], {});
    m_solutions->setFixedHeight(std::max(0, rowHeight * std::min(count, mostRowsShown) - rows->spacing()));
    m_solutions->setVisible(count > 0);
    remarks << sentencesOf(answer.warnings.mid(0, 2));
    remarks.removeAll(QString());
    remarks.removeDuplicates();
    m_values = answer.values;
    m_remarks = remarks;
    showRemarks();
    emit solutionsChanged(marks);
}

void SolveView::showRemarks() {
    const Sweep& sweep = m_question.sweep;
    const bool isInUse = std::ranges::any_of(m_values, [&](const SolvedValue& value) {
        const Estimate now = valueOf(m_scene, sweep.quantity, sweep.unit);
        const auto& [x, plateauEnd] = value.solution;
        const double slack = now.error + x.error + resolution * std::abs(x.value);
        return now.value >= x.value - slack && now.value <= plateauEnd.value_or(x.value) + slack;
    });
    QStringList remarks = m_remarks;
    if (m_values.size() == 1) {
        remarks.prepend(isInUse ? tr("The scene has this solution.") : tr("Click it to use it."));
    } else if (m_values.size() > 1) {
        remarks.prepend((isInUse ? tr("There are %1 solutions, and the scene has one of them.")
                                 : tr("There are %1 solutions. Click one to use it."))
                            .arg(m_values.size()));
    }
    showOrHide(*m_message, remarks.join(u' '));
}

void SolveView::apply(double value) {
    const Sweep sweep = m_question.sweep;
    m_isApplying = true;
    const Refusal refusal = m_workspace.document().edit(
        tr("Solve for %1").arg(quantityName(m_scene, sweep.quantity)),
        [sweep, value](Scene& scene, Selection&) { setValue(scene, sweep.quantity, value, sweep.unit); });
    m_isApplying = false;
    m_scene = m_workspace.scene();
    if (refusal) {
        showOrHide(*m_message, *refusal);
    } else {
        showRemarks();
    }
}

} // namespace steradian::app
