#pragma once

#include "background/background_task.h"
#include "document/workspace.h"
#include "ui/matrix/matrix_model.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace steradian::app {

class ExportCommands;
class MatrixView;

/// The scene's matrix of view factors. While it is in sight it follows every edit, and the window does not wait
/// for it.
class MatrixPanel : public QWidget {
    Q_OBJECT

public:
    MatrixPanel(Workspace& workspace, ExportCommands& exports);
    ~MatrixPanel() override;

    /// False if there was none.
    bool stopLongWork();

    [[nodiscard]] QSize sizeHint() const override { return {600, 300}; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// All that a table depends on.
    struct Inputs {
        std::vector<Solid> solids;
        std::vector<SolidSide> sides;
        QStringList names;
        Rounding rounding;
        LengthUnit unit;
        FaceGrouping grouping;

        friend bool operator==(const Inputs&, const Inputs&) = default;
    };
    /// A table, or why there is none.
    struct Outcome {
        std::shared_ptr<const ViewFactorTable> table;
        QString refusal;
    };

    [[nodiscard]] Inputs inputs() const;
    [[nodiscard]] bool isBusy() const { return m_pause.isActive() || m_task.isRunning(); }
    void makeExportMenu();
    void follow();
    void start();
    void adopt(const Outcome& outcome);
    void showState();
    void light(const QModelIndex& cell);
    void copy();

    Workspace& m_workspace;
    ExportCommands& m_exports;
    MatrixModel* m_model;
    MatrixView* m_view;
    QCheckBox* m_faces;
    QLabel* m_caption;
    QProgressBar* m_progress;
    QPushButton* m_resume;
    QPushButton* m_copy;
    QPushButton* m_export;
    QLabel* m_remarks;

    /// Those of the table that is shown or on its way.
    std::optional<Inputs> m_inputs;
    /// The work starts when the edits pause.
    QTimer m_pause;
    QTimer m_ticks;
    BackgroundTask m_task;
};

} // namespace steradian::app
