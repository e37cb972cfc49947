#pragma once

#include "document/workspace.h"
#include "kinds/assembly/assembly_edits.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QLabel;
class QLineEdit;
class QVBoxLayout;

namespace steradian::app {

/// Makes a ring, a row or a grid of the selection. The document previews it while the dialog is open.
class RepeatDialog : public QDialog {
    Q_OBJECT

public:
    RepeatDialog(Workspace& workspace, QWidget* parent);

    /// Shows the dialog, and then keeps the preview as one undo step or takes it back.
    void run();

private:
    /// A field for one Number of the first array, or of a grid's second.
    struct Entry {
        qsizetype array;
        QString key;
        QLineEdit* field;
    };

    void choose(Pattern pattern);
    [[nodiscard]] QWidget* makePage(const Scene& scene, const QList<ShapeId>& arrays);
    [[nodiscard]] QLineEdit* makeField(const Scene& scene, const QList<ShapeId>& arrays, qsizetype array,
                                       const QString& key);
    [[nodiscard]] AssemblyEdit applyTo(Scene& scene) const;
    void preview();

    Workspace& m_workspace;
    /// The scene and the selection as they were before the preview.
    EditState m_start;
    Pattern m_pattern = Pattern::Ring;
    QList<Entry> m_entries;
    QString m_remark;
    QVBoxLayout* m_layout;
    QWidget* m_page = nullptr;
    /// Only a ring has it.
    QComboBox* m_axis = nullptr;
    QLabel* m_verdict;
    QDialogButtonBox* m_buttons;
};

} // namespace steradian::app
