#include "ui/matrix/matrix_panel.h"

#include "background/background.h"
#include "study/view_factor_matrix.h"
#include "text/plain_text.h"
#include "ui/commands/export_commands.h"
#include "ui/matrix/matrix_view.h"
#include "widgets/actions.h"
#include "widgets/style.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>

namespace steradian::app {

MatrixPanel::MatrixPanel(Workspace& workspace, ExportCommands& exports)
    : m_workspace(workspace), m_exports(exports), m_model(new MatrixModel(this)), m_view(new MatrixView(*m_model)),
      m_faces(new QCheckBox(tr("Separate faces"))), m_caption(new ElidedLabel), m_progress(new QProgressBar),
      m_resume(new QPushButton(tr("Start Again"))), m_copy(new QPushButton(tr("Copy"))),
      m_export(new QPushButton(tr("Export"))), m_remarks(makeLabel(LabelRole::Aside)) {
    setObjectName("matrixPanel");
    m_faces->setObjectName("matrixFaces");
    m_faces->setToolTip(tr("Give each face of a box or a cylinder, and each flat part of a mesh, its own row"));
    m_caption->setObjectName("matrixCaption");
    m_progress->setObjectName("matrixProgress");
    m_progress->setAccessibleName(tr("Finding view factors"));
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(80, 8);
    m_resume->setObjectName("matrixResume");
    m_copy->setObjectName("matrixCopy");
    m_copy->setToolTip(tr("Copy the whole table, to paste into a spreadsheet"));
    m_remarks->setObjectName("matrixRemarks");
    m_remarks->hide();
    makeExportMenu();

    auto* bar = new QHBoxLayout;
    for (QWidget* widget : QWidgetList{m_faces, m_caption, m_progress, m_resume, m_copy, m_export}) {
        bar->addWidget(widget, widget == m_caption ? 1 : 0);
    }
    bar->insertSpacing(1, 8);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 6, 10, 6);
    layout->addLayout(bar);
    layout->addWidget(m_remarks);
    layout->addWidget(m_view, 1);

    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(80));
    m_ticks.setInterval(std::chrono::milliseconds(200));
    connect(&m_pause, &QTimer::timeout, this, &MatrixPanel::start);
    connect(&m_ticks, &QTimer::timeout, this, &MatrixPanel::showState);
    connect(&workspace, &Workspace::changed, this, &MatrixPanel::follow);
    connect(&workspace, &Workspace::closing, this, [this] {
        adopt({});
        m_inputs.reset();
    });
    connect(&workspace, &Workspace::opened, this, &MatrixPanel::follow);
    connect(m_faces, &QCheckBox::toggled, this, &MatrixPanel::follow);
    connect(m_resume, &QPushButton::clicked, this, &MatrixPanel::start);
    connect(m_copy, &QPushButton::clicked, this, &MatrixPanel::copy);
    connect(m_view, &MatrixView::copyRequested, m_copy, &QPushButton::click);
    connect(m_view, &MatrixView::pointedAt, this, &MatrixPanel::light);
}

MatrixPanel::~MatrixPanel() {
    m_view->disconnect(this); // It signals as it is hidden, when this panel is half gone.
}

void MatrixPanel::makeExportMenu() {
    auto* menu = new QMenu(m_export);
    const auto add = [&](const ActionSpec& spec, const QString& suffix, QString (*write)(const ViewFactorTable&)) {
        menu->addAction(makeAction(this, spec, [this, suffix, write] {
            if (const auto table = m_model->table(); table && !m_model->isStale()) {
                m_exports.exportFile(tr("Export View Factors"), suffix, [&](const Snapshot& /*snapshot*/) {
                    const QString text = Background::await([table, write] { return write(*table); });
                    return suffix == u"csv" ? forSpreadsheets(text) : text.toUtf8();
                });
            }
        }));
    };
    add({"matrixCsv", tr("As &CSV…")}, "csv", viewFactorsAsCsv);
    add({"matrixJson", tr("As &JSON…")}, "json", viewFactorsAsJson);
    add({"matrixEnergyPlus", tr("For &EnergyPlus…")}, "idf", viewFactorsAsEnergyPlus);
    add({"matrixText", tr("As &Text…")}, "txt", viewFactorsAsText);
    m_export->setMenu(menu);
}

MatrixPanel::Inputs MatrixPanel::inputs() const {
    const MeasuredScene& measured = m_workspace.measured();
    QStringList names;
    for (std::size_t solid = 0; solid < measured.space().solids().size(); ++solid) {
        names << measured.parts().keyOf(solid).id() << measured.nameOfSolid(solid);
    }
    return {measured.space().solids(),
            measured.parts().sides(),
            names,
            measured.space().rounding(),
            measured.scene().lengthUnit,
            m_faces->isChecked() ? FaceGrouping::Apart : FaceGrouping::Together};
}

void MatrixPanel::follow() {
    if (!isVisible()) {
        return;
    }
    if (Inputs now = inputs(); m_inputs != now) {
        m_inputs = std::move(now);
        m_task.stop();
        m_model->markStale();
        m_pause.start();
        light({});
        showState();
    }
}

void MatrixPanel::start() {
    m_task.start(
        [measured = m_workspace.measured(), options = MatrixOptions{inputs().grouping}]() -> Outcome {
            try {
                return {std::make_shared<const ViewFactorTable>(viewFactorTableOf(measured, options))};
            } catch (const Problem& problem) {
                return {nullptr, problem.sentence()};
            }
        },
        [this](const Outcome& outcome) { adopt(outcome); });
    showState();
}

void MatrixPanel::adopt(const Outcome& outcome) {
    m_model->setTable(outcome.table);
    m_view->fitColumns();
    const QStringList remarks = outcome.table ? sentencesOf(outcome.table->warnings) : QStringList{outcome.refusal};
    const QString more = remarks.size() > 1 ? tr(" Point here for %1 more.").arg(remarks.size() - 1) : QString();
    showOrHide(*m_remarks, remarks.value(0) + more);
    m_remarks->setToolTip(remarks.size() > 1 ? asPlainToolTip(remarks.join(u'\n')) : QString());
    showState();
}

bool MatrixPanel::stopLongWork() {
    const bool wasBusy = isBusy();
    m_pause.stop();
    m_task.stop();
    showState();
    return wasBusy;
}

void MatrixPanel::showEvent(QShowEvent* /*event*/) {
    follow();
}

void MatrixPanel::hideEvent(QHideEvent* /*event*/) {
    if (stopLongWork()) {
        m_inputs.reset();
    }
}

void MatrixPanel::showState() {
    const bool isReady = m_model->table() && !m_model->isStale();
    const bool isStopped = m_model->isStale() && !isBusy();
    if (!isBusy()) {
        m_ticks.stop();
        m_caption->setText(isStopped ? tr("Stopped.") : tr("View factors from each row to each column"));
    } else {
        m_caption->setText(tr("Finding view factors…  Esc stops"));
        m_progress->setValue(qRound(100 * m_task.report().share));
        m_ticks.start();
    }
    m_progress->setVisible(isBusy());
    m_resume->setVisible(isStopped);
    m_copy->setEnabled(isReady);
    m_export->setEnabled(isReady);
    m_remarks->setEnabled(!m_model->isStale());
}

void MatrixPanel::light(const QModelIndex& cell) {
    const std::shared_ptr<const ViewFactorTable> table = m_model->table();
    if (!cell.isValid() || !table || m_model->isStale()) {
        if (!m_workspace.display().highlight().surfaces.isEmpty()) {
            m_workspace.display().setHighlight({});
            showState();
        }
        return;
    }
    QList<LitSurface> surfaces;
    for (const int index : {cell.row(), cell.column() - 1}) {
        if (index >= 0 && index < m_model->rowCount()) {
            const ViewFactorRow& row = table->rows[static_cast<std::size_t>(index)];
            surfaces << LitSurface{row.solid,
                                   table->grouping == FaceGrouping::Apart ? std::optional(row.face) : std::nullopt};
        }
    }
    m_workspace.display().setHighlight({.surfaces = surfaces});
    const QString from = table->surfaces[cell.row()].label;
    m_caption->setText(cell.column() == 0 ? from : tr("%1  →  %2").arg(from, table->headingOf(cell.column())));
}

void MatrixPanel::copy() {
    try {
        QGuiApplication::clipboard()->setText(
            Background::await([table = m_model->table()] { return viewFactorsAsCells(*table); }));
        emit m_exports.done(tr("Copied the view factors."));
    } catch (const Stopped&) {
        emit m_exports.done(tr("Stopped. Nothing was copied."));
    }
}

} // namespace steradian::app
