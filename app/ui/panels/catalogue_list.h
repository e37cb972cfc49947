#pragma once

#include "document/workspace.h"

#include <QTreeWidget>

class QMenu;

namespace steradian::app {

/// Each catalogue's visibility, colour, name and size, with the commands that change them.
class CatalogueList : public QTreeWidget {
    Q_OBJECT

public:
    explicit CatalogueList(Workspace& workspace, QWidget* parent = nullptr);

    /// It is in the list's menu, and can be put into others. It is hidden while there is no catalogue.
    [[nodiscard]] QAction* exportAction() const { return m_export; }

signals:
    void exportRequested(const steradian::app::Catalogue& catalogue);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void makeMenu();
    [[nodiscard]] QMenu* makeColourMenu();
    /// The command of a key, or null. In this list the keys of the shapes' commands act on a catalogue.
    [[nodiscard]] QAction* actionOf(const QKeyEvent& key) const;
    void refresh();
    void showRows();
    void takeEdit(QTreeWidgetItem* item);
    void setShown(int row, bool isShown);
    /// `description` has a place for the catalogue's name.
    void change(int row, const QString& description, const std::function<void(Catalogue&)>& edit);
    [[nodiscard]] int currentRow() const { return std::max(0, currentIndex().row()); }

    Workspace& m_workspace;
    /// As they are shown.
    QList<Catalogue> m_catalogues;
    QMenu* m_menu;
    QAction* m_rename = nullptr;
    QAction* m_hide = nullptr;
    QAction* m_delete = nullptr;
    QAction* m_export = nullptr;
};

} // namespace steradian::app
