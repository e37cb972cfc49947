#pragma once

#include "paint/picture.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QSpinBox;

namespace steradian::app {

/// Chooses how a picture is exported, and shows what it will look like.
class PictureDialog : public QDialog {
    Q_OBJECT

public:
    PictureDialog(Snapshot snapshot, const PictureOptions& options, QWidget* parent = nullptr);

    [[nodiscard]] PictureOptions options() const;

private:
    void updatePreview();

    Snapshot m_snapshot;
    QComboBox* m_format;
    QSpinBox* m_width;
    QSpinBox* m_height;
    QCheckBox* m_transparent;
    QCheckBox* m_legend;
    QLabel* m_preview;
    QComboBox* m_projections = nullptr;
};

} // namespace steradian::app
