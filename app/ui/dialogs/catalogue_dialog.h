#pragma once

#include "io/scene/scene_file.h"
#include "io/tables/point_reader.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QPushButton;

namespace steradian::app {

class ColumnTable;

/// The preview of a table of points, in which the user can say what its columns hold.
class CatalogueDialog : public QDialog {
    Q_OBJECT

public:
    /// `source` is the file's name, and `target` the scene that it will join. `rowsChoice` stands above the other
    /// choices. Throws Stopped.
    CatalogueDialog(std::shared_ptr<const TableLayout> layout, const QString& source, Scene target,
                    QWidget* rowsChoice, QWidget* parent);

    /// Returns a scene of the catalogue alone, with a view that shows it. Nothing if the user cancels.
    [[nodiscard]] std::optional<SceneFile> ask();

private:
    /// It holds whatever was read before any problem.
    struct Outcome {
        QList<Column> columns;
        QList<Assumption> assumptions;
        std::optional<SceneFile> file;
        /// The frame of the scene once the catalogue has joined it.
        std::optional<SkyFrame> frame;
        /// The headings name no frame, and the user may.
        bool mayGetFrame = false;
        QImage picture;
        std::optional<Problem> problem;
    };

    [[nodiscard]] static Outcome outcomeOf(const TableLayout& layout, const TableOptions& options,
                                           std::optional<SkyFrame> frame, const QString& name, Scene target);
    void layOut(QWidget* rowsChoice);
    void read();
    void readAgain();
    void present();
    [[nodiscard]] QString contentsOf(const Catalogue& catalogue) const;

    std::shared_ptr<const TableLayout> m_layout;
    QString m_name;
    Scene m_target;
    TableOptions m_options;
    std::optional<SkyFrame> m_chosenFrame;
    Outcome m_outcome;
    QLabel* m_picture;
    QLabel* m_count;
    QLabel* m_contents;
    QLabel* m_doubts;
    QLabel* m_error;
    QComboBox* m_unit;
    QComboBox* m_frame;
    QFormLayout* m_choices;
    ColumnTable* m_table;
    QPushButton* m_ok = nullptr;
};

} // namespace steradian::app
