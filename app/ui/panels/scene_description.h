#pragma once

#include "document/workspace.h"

#include <QWidget>

class QLabel;

namespace steradian::app {

/// What an example, or any scene with a description, says of itself. It stays until it is closed.
class SceneDescription : public QWidget {
    Q_OBJECT

public:
    explicit SceneDescription(Workspace& workspace);

private:
    void refresh();

    Workspace& m_workspace;
    QLabel* m_text;
    /// The text that the user has closed, until they open a scene with another.
    QString m_closed;
};

} // namespace steradian::app
