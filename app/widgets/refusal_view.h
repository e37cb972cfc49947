#pragma once

#include "document/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace steradian::app {

/// Types text into quantities. Where that is refused it says why, and offers to create the variables that the text
/// names. It takes no room until then.
class RefusalView : public QWidget {
    Q_OBJECT

public:
    /// `name` is that of its field. Its label and its button are called so with "Refusal" and "Create".
    RefusalView(Workspace& workspace, const QString& name);

    /// One undo step.
    Refusal type(const Quantity& quantity, const QString& text);
    /// Nothing hides it.
    void showRefusal(const Refusal& refusal);
    void showReason(const QString& reason) { showRefusal(reason.isEmpty() ? Refusal() : reason); }

private:
    void create();
    [[nodiscard]] QString description() const;

    Workspace& m_workspace;
    QString m_name;
    Quantity m_quantity;
    QString m_text;
    QLabel* m_reason;
    QPushButton* m_create;
};

} // namespace steradian::app
