#include "ui/panels/catalogue_list.h"

#include "figure/dots.h"
#include "figure/theme.h"
#include "scene/palette.h"
#include "scene/point_table.h"
#include "text/text.h"
#include "widgets/actions.h"
#include "widgets/style.h"

#include <QColorDialog>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>

namespace steradian::app {

CatalogueList::CatalogueList(Workspace& workspace, QWidget* parent)
    : QTreeWidget(parent), m_workspace(workspace), m_menu(new QMenu(this)) {
    setObjectName("catalogueList");
    setAccessibleName(tr("Catalogues"));
    setColumnCount(2);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setTextElideMode(Qt::ElideMiddle);
    setEditTriggers(NoEditTriggers);
    setIconSize({15, 15});
    header()->hide();
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    makeMenu();
    connect(this, &QTreeWidget::itemDoubleClicked, m_rename, &QAction::trigger);
    connect(this, &QTreeWidget::itemChanged, this, &CatalogueList::takeEdit);
    connect(&workspace, &Workspace::changed, this, &CatalogueList::refresh);
    showRows();
}

void CatalogueList::makeMenu() {
    m_menu->setObjectName("catalogueMenu");
    m_rename =
        makeAction(this, {"renameCatalogue", tr("Re&name")}, [this] { editItem(topLevelItem(currentRow())); });
    m_hide = makeAction(this, {"hideCatalogue", tr("&Hide")},
                        [this] { setShown(currentRow(), !m_catalogues[currentRow()].visible); });
    m_delete = makeAction(this, {"deleteCatalogue", tr("&Delete")}, [this] {
        m_workspace.document().edit(
            tr("Delete %1").arg(labelText(m_catalogues[currentRow()].name)),
            [row = currentRow()](Scene& scene, Selection&) { scene.catalogues.removeAt(row); });
    });
    m_export =
        makeAction(this,
                   {"exportPoints",
                    tr("Po&ints…"),
                    {},
                    {},
                    tr("Export the catalogue's rows, with a column that says which are in the selected shape")},
                   [this] { emit exportRequested(Catalogue(m_catalogues[currentRow()])); });
    m_menu->addActions({m_rename, makeColourMenu()->menuAction(), m_hide, m_delete});
    m_menu->addSeparator();
    m_menu->addAction(tr("Export Points…"), m_export, &QAction::trigger);
}

QMenu* CatalogueList::makeColourMenu() {
    auto* menu = new QMenu(tr("C&olour"), this);
    menu->setObjectName("catalogueColourMenu");
    const auto recolour = [this](Colour colour) {
        change(currentRow(), tr("Recolour %1"), [colour](Catalogue& catalogue) { catalogue.colour = colour; });
    };
    menu->addAction(makeAction(this, {"", tr("Grey, to Suit the Theme")}, [recolour] { recolour({}); }));
    for (const NamedColour& entry : shapePalette()) {
        menu->addAction(makeAction(this, {"", entry.name}, [recolour, entry] { recolour(entry.colour); }));
        menu->actions().constLast()->setIcon(swatch(toQColor(entry.colour)));
    }
    menu->addSeparator();
    menu->addAction(makeAction(this, {"", tr("Other…")}, [this, recolour] {
        const QColor chosen = QColorDialog::getColor(dotColourOf(m_catalogues[currentRow()]), window());
        if (chosen.isValid()) {
            recolour(Colour(chosen.rgb()));
        }
    }));
    return menu;
}

QAction* CatalogueList::actionOf(const QKeyEvent& key) const {
    if (key.modifiers().testAnyFlags(~Qt::KeyboardModifiers(Qt::KeypadModifier))) {
        return nullptr;
    }
    switch (key.key()) {
    case Qt::Key_F2:
        return m_rename;
    case Qt::Key_H:
    case Qt::Key_Space:
        return m_hide;
    case Qt::Key_Delete:
    case Qt::Key_Backspace:
        return m_delete;
    default:
        return nullptr;
    }
}

bool CatalogueList::event(QEvent* event) {
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        event->type() == QEvent::ShortcutOverride && key != nullptr && actionOf(*key) != nullptr) {
        event->accept();
        return true;
    }
    // The row is marked only while the keys act on it, or Delete would seem to be meant for it.
    if (const auto* focus = dynamic_cast<QFocusEvent*>(event); focus != nullptr && !m_catalogues.isEmpty()) {
        if (focus->gotFocus()) {
            setCurrentItem(topLevelItem(currentRow()));
        } else if (focus->lostFocus() && focus->reason() != Qt::PopupFocusReason) {
            clearSelection();
        }
    }
    return QTreeWidget::event(event);
}

void CatalogueList::keyPressEvent(QKeyEvent* event) {
    if (QAction* action = actionOf(*event)) {
        action->trigger();
    } else {
        QTreeWidget::keyPressEvent(event);
    }
}

void CatalogueList::contextMenuEvent(QContextMenuEvent* event) {
    m_hide->setText(m_catalogues[currentRow()].visible ? tr("&Hide") : tr("S&how"));
    m_menu->popup(event->globalPos());
}

void CatalogueList::changeEvent(QEvent* event) {
    QTreeWidget::changeEvent(event);
    if (event->type() == QEvent::StyleChange && !m_catalogues.isEmpty()) { // The theme's grey may be another.
        showRows();
    }
}

void CatalogueList::refresh() {
    if (m_catalogues != m_workspace.scene().catalogues) {
        m_catalogues = m_workspace.scene().catalogues;
        showRows();
    }
}

void CatalogueList::showRows() {
    constexpr int mostRowsInSight = 3;
    const QSignalBlocker blocker(this);
    const auto count = static_cast<int>(m_catalogues.size());
    while (topLevelItemCount() > count) {
        delete topLevelItem(count);
    }
    for (int row = 0; row < count; ++row) {
        const Catalogue& catalogue = m_catalogues.at(row);
        QTreeWidgetItem* item = row < topLevelItemCount() ? topLevelItem(row) : new QTreeWidgetItem(this);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(0, catalogue.name.simplified());
        item->setIcon(0, swatch(dotColourOf(catalogue)));
        item->setCheckState(0, catalogue.visible ? Qt::Checked : Qt::Unchecked);
        item->setToolTip(0, asPlainToolTip(catalogue.name));
        item->setText(1, countText(catalogue.table->pointCount()));
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    }
    for (QAction* action : {m_rename, m_hide, m_delete, m_export}) {
        action->setVisible(count > 0); // That disables it too.
    }
    if (count > 0) {
        ensurePolished();
        setFixedHeight(std::min(count, mostRowsInSight) * sizeHintForRow(0) + 2 * frameWidth());
    }
}

void CatalogueList::takeEdit(QTreeWidgetItem* item) {
    const int row = indexOfTopLevelItem(item);
    const QString name = item->text(0).simplified();
    if (const bool isShown = item->checkState(0) == Qt::Checked; isShown != m_catalogues.at(row).visible) {
        setShown(row, isShown);
    } else if (!name.isEmpty()) {
        change(row, tr("Rename %1"), [&name](Catalogue& catalogue) { catalogue.name = name; });
    }
    showRows(); // The edit may not have been made.
}

void CatalogueList::setShown(int row, bool isShown) {
    change(row, isShown ? tr("Show %1") : tr("Hide %1"),
           [isShown](Catalogue& catalogue) { catalogue.visible = isShown; });
}

void CatalogueList::change(int row, const QString& description, const std::function<void(Catalogue&)>& edit) {
    const Refusal refusal =
        m_workspace.document().edit(description.arg(labelText(m_catalogues.at(row).name)),
                                    [&](Scene& scene, Selection&) { edit(scene.catalogues[row]); });
    if (refusal) {
        emit m_workspace.document().remarked(*refusal);
    }
}

} // namespace steradian::app
