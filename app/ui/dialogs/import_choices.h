#pragma once

#include "ui/dialogs/outline_import.h"

#include <QWidget>

class QComboBox;
class QFormLayout;

namespace steradian::app {

/// The boxes for the unit, the parts, the frame, the edges and the side of a file's outlines.
class ImportChoices : public QWidget {
    Q_OBJECT

public:
    /// `titles` are those of a table's columns.
    ImportChoices(QStringList titles, const ImportTarget& target);

    /// Returns all options except the choice of columns.
    [[nodiscard]] const FileOptions& options() const { return m_options; }

    /// Offers what applies to it, and hides the rest.
    void offerFor(const OutlineImport& import);

    /// A sentence that points to the controls which do what the advice on flags says. It may be empty.
    [[nodiscard]] static QString adviceInPlaceOf(const FlagAdvice& flagAdvice);

signals:
    void changed();

private:
    QComboBox* addChoice(const char* name, const QString& label, const std::function<void(int)>& choose);
    void offerParts(const TableReading& reading);
    void offerEdgesAndSide(const RegionReading& regions);

    QStringList m_titles;
    FileOptions m_options;
    QFormLayout* m_form;
    QComboBox* m_unit;
    QComboBox* m_parts;
    QComboBox* m_frame;
    QComboBox* m_edges;
    QComboBox* m_side;
    /// The option that each item of the parts stands for.
    QList<std::optional<QString>> m_partOptions;
};

} // namespace steradian::app
