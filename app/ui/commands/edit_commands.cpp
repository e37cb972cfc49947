#include "ui/commands/edit_commands.h"

#include "kinds/all_kinds.h"
#include "kinds/solid/presenter/rooms.h"
#include "scene/kind.h"

#include "document/observe_from.h"
#include "figure/theme.h"
#include "scene/edits.h"
#include "scene/palette.h"
#include "scene/variables.h"
#include "ui/commands/adding_solids.h"
#include "ui/dialogs/repeat_dialog.h"
#include "ui/panels/vertex_table.h"
#include "widgets/actions.h"
#include "widgets/messages.h"
#include "widgets/style.h"

#include <QColorDialog>
#include <QMenu>
#include <QToolBar>

namespace steradian::app {

EditCommands::EditCommands(Workspace& workspace, Controller& controller, QAction* importMesh, QWidget* window)
    : QObject(window), m_workspace(workspace), m_controller(controller), m_window(window),
      m_editMenu(new QMenu(tr("&Edit"), window)), m_addMenu(new QMenu(tr("&Add"), window)),
      m_colourMenu(new QMenu(tr("C&olour"), window)) {
    makeHistoryActions();
    makeColourMenu();
    makeSelectionActions();
    makeAssemblyActions();
    makeSourceActions();
    makeAddActions(importMesh);

    m_editMenu->addActions(m_historyActions);
    m_editMenu->addSeparator();
    m_editMenu->addActions(m_selectionActions);
    m_editMenu->addSeparator();
    m_editMenu->addActions(m_assemblyActions);
    m_editMenu->addSeparator();
    m_editMenu->addActions(m_sourceActions);
    connect(&workspace, &Workspace::changed, this, &EditCommands::updateActions);
    updateActions();
}

void EditCommands::makeHistoryActions() {
    QUndoGroup* stack = &m_workspace.document().history();
    QList<QKeySequence> redoKeys = QKeySequence::keyBindings(QKeySequence::Redo);
    if (const QKeySequence windowsRedo(Qt::CTRL | Qt::Key_Y); !redoKeys.contains(windowsRedo)) {
        redoKeys.append(windowsRedo);
    }
    QAction* undo =
        makeAction(this, {"undo", tr("&Undo"), {QKeySequence::Undo}, tr("Undo")}, [stack] { stack->undo(); });
    QAction* redo = makeAction(this, {"redo", tr("&Redo"), redoKeys, tr("Redo")}, [stack] { stack->redo(); });
    const auto update = [=] {
        undo->setEnabled(stack->canUndo());
        redo->setEnabled(stack->canRedo());
        undo->setText(tr("&Undo %1").arg(withoutMnemonics(stack->undoText())).trimmed());
        redo->setText(tr("&Redo %1").arg(withoutMnemonics(stack->redoText())).trimmed());
    };
    connect(stack, &QUndoGroup::indexChanged, this, update);
    update();
    m_historyActions = {undo, redo};
}

void EditCommands::makeColourMenu() {
    m_colourMenu->setObjectName("colourMenu");
    const auto recolour = [this](Colour colour) {
        apply(tr("Recolour"), [&](Scene& scene, Selection& selection) {
            // What is seen of an assembly has the colours of its solids.
            QList<ShapeId> assemblies = selection.shapes;
            assemblies.removeIf([&](const ShapeId& id) { return !scene.shape(id).kind().traits().isAssembly; });
            for (const ShapeId& id : selection.shapes + scene.withIngredients(assemblies)) {
                scene.shape(id).colour = colour;
            }
        });
    };
    for (const NamedColour& entry : shapePalette()) {
        QAction* action = makeAction(this, {"", entry.name}, [=] { recolour(entry.colour); });
        action->setIcon(swatch(toQColor(entry.colour)));
        m_colourMenu->addAction(action);
    }
    m_colourMenu->addSeparator();
    m_colourMenu->addAction(makeAction(this, {"", tr("Other…")}, [this, recolour] {
        if (const QColor colour = QColorDialog::getColor(toQColor(m_workspace.currentShape()->colour), m_window);
            colour.isValid()) {
            recolour(Colour(colour.rgb()));
        }
    }));
}

void EditCommands::makeSelectionActions() {
    m_hide = makeAction(this, {"hide", tr("&Hide"), {Qt::Key_H}}, [this] {
        const bool visible = !m_workspace.currentShape()->visible;
        applyToSelected(visible ? tr("Show") : tr("Hide"), [=](Shape& shape) { shape.visible = visible; });
    });
    m_delete = makeAction(this, {"delete", tr("&Delete"), {QKeySequence::Delete, Qt::Key_Backspace}},
                          [this] { remove(); });
    m_selectionActions = {
        makeAction(this, {"duplicate", tr("Du&plicate"), {Qt::CTRL | Qt::Key_D}}, [this] { duplicate(); }),
        makeAction(this, {"rename", tr("Re&name"), {Qt::Key_F2}}, [this] { emit renameRequested(); }),
        m_colourMenu->menuAction(), m_hide, m_delete};
}

void EditCommands::makeAssemblyActions() {
    m_assemblyActions = {makeAction(this, {"repeat", tr("R&epeat…"), {Qt::Key_R}},
                                    [this] { RepeatDialog(m_workspace, m_window).run(); }),
                         makeAction(this, {"group", tr("&Group"), {Qt::CTRL | Qt::Key_G}},
                                    [this] { regroup(tr("Group"), groupShapes); }),
                         makeAction(this, {"ungroup", tr("Ungroup"), {Qt::CTRL | Qt::SHIFT | Qt::Key_G}},
                                    [this] { regroup(tr("Ungroup"), ungroupShapes); })};
}

void EditCommands::updateAssemblyActions() {
    const Scene& scene = m_workspace.scene();
    const QList<ShapeId>& selected = m_workspace.selection().shapes;
    const auto hasParts = [&](const ShapeId& id) { return scene.shape(id).kind().traits().hasParts(); };
    const auto isGroup = [&](const ShapeId& id) { return scene.shape(id).kind().carriesOperands(); };
    for (QAction* action : std::as_const(m_assemblyActions)) {
        action->setVisible(!m_workspace.measured().space().solids().empty());
        action->setEnabled(action == m_assemblyActions.last()
                               ? std::ranges::any_of(selected, isGroup)
                               : !selected.isEmpty() && std::ranges::all_of(selected, hasParts));
    }
}

void EditCommands::makeSourceActions() {
    const auto observe = [this](std::optional<SourceKind> kind) {
        const auto source = kind ? std::optional(SceneSource{*kind, m_workspace.selection().shapes}) : std::nullopt;
        if (const Refusal refusal = observeFrom(m_workspace, source)) {
            emit refused(*refusal);
        }
    };
    m_sourceActions = {
        makeAction(this, {"observeSurface", tr("Observe from Its Sur&face")},
                   [=] { observe(SourceKind::Surface); }),
        makeAction(this, {"observeVolume", tr("Observe from Its Volu&me")}, [=] { observe(SourceKind::Volume); }),
        makeAction(this, {"observeFloor", tr("O&bserve from Its Floor")},
                   [this] {
                       apply(tr("Observe from a Floor"), [this](Scene& scene, Selection& selection) {
                           selection = {
                               {observeFromFloor(scene, selection.current(), m_workspace.notation().angleUnit)}};
                       });
                       if (m_workspace.measured().source() != nullptr && !isProjected(m_workspace.view().measure)) {
                           m_workspace.display().setMeasure(Measure::ViewFactor);
                       }
                   }),
        makeAction(this, {"observePoint", tr("Observe from &a Point")}, [=] { observe(std::nullopt); })};
}

void EditCommands::updateSourceActions() {
    const MeasuredScene& measured = m_workspace.measured();
    const QList<ShapeId>& selected = m_workspace.selection().shapes;
    for (const SourceKind kind : {SourceKind::Surface, SourceKind::Volume}) {
        QAction* action = m_sourceActions[static_cast<qsizetype>(kind)];
        action->setVisible(!measured.space().solids().empty());
        action->setEnabled(
            !selected.isEmpty() && measured.scene().observer.source != SceneSource{kind, selected} &&
            std::ranges::all_of(selected, [&](const ShapeId& id) { return canBeSource(measured, id, kind); }));
    }
    m_sourceActions[2]->setVisible(selected.size() == 1 && isRoom(measured.scene().shape(selected.first())));
    m_sourceActions.last()->setVisible(measured.source() != nullptr);
}

QAction* EditCommands::makeAddAction(const AddCommand& command, const QString& description, bool addsSolids) {
    if (!command.presets.empty()) {
        auto* menu = new QMenu(command.text, m_addMenu);
        menu->setIcon(icon(command.name));
        menu->menuAction()->setToolTip(command.tip);
        for (const AddCommand& preset : command.presets) {
            menu->addAction(makeAddAction(preset, description, addsSolids));
        }
        return menu->menuAction();
    }
    const ActionSpec spec{command.name,
                          command.text,
                          command.key ? QList<QKeySequence>{*command.key} : QList<QKeySequence>(),
                          {},
                          command.tip};
    if (!command.add) {
        QAction* draw =
            makeAction(this, spec, [this] { m_controller.setDrawingPolygon(!m_controller.isDrawingPolygon()); });
        draw->setCheckable(true);
        connect(&m_controller, &Controller::drawingPolygonChanged, draw, &QAction::setChecked);
        return draw;
    }
    return makeAction(this, spec, [this, description, addsSolids, add = command.add] {
        m_controller.setDrawingPolygon(false);
        const Edit change = [&](Scene& scene, Selection& selection) {
            selection = {{add(scene, selection.shapes, visibleArea())}};
        };
        if (!addsSolids) {
            apply(description, change);
        } else if (const Refusal refusal = addSolids(m_workspace.document(), description, change)) {
            emit refused(*refusal);
        }
    });
}

void EditCommands::makeAddActions(QAction* importMesh) {
    auto* solids = new QMenu(tr("S&olid"), m_addMenu);
    solids->setObjectName("solidMenu");
    solids->setIcon(icon("solid"));
    solids->setToolTipsVisible(true);
    solids->menuAction()->setToolTip(tr("Add a thing in space, and see it from a place"));
    auto* more = new QMenu(tr("More"), m_addMenu);
    more->setIcon(icon("more"));
    more->menuAction()->setToolTip(tr("Add a segment, a range of longitude and latitude, or a variable"));
    for (const Kind* kind : allKinds()) {
        const KindTraits& traits = kind->traits();
        if (traits.isAssembly) {
            continue;
        }
        const AddCommand command = presenterOf(*kind).addCommand();
        QAction* action = command.name != nullptr
                              ? makeAddAction(command, tr("Add %1").arg(traits.name), traits.isSeen)
                              : importMesh;
        if (command.isUnderMore) {
            more->addAction(action);
        }
        if (traits.isCombination) {
            (traits.operands.most == 1 ? m_unaryActions : m_combineActions) << action;
        } else {
            (traits.isSeen ? solids : m_addMenu)->addAction(action);
        }
    }
    solids->addSeparator();
    for (const AddCommand& command : roomCommands()) {
        solids->addAction(makeAddAction(command, tr("Add Solids"), true));
    }
    m_addMenu->addMenu(solids);
    m_toolBarActions = m_addMenu->actions();
    m_toolBarActions.removeIf([more](QAction* action) { return more->actions().contains(action); });
    m_toolBarActions << more->menuAction() << m_addMenu->addSeparator() << m_combineActions;
    m_addMenu->addActions(m_combineActions + m_unaryActions);
    m_addMenu->addSeparator();
    m_addMenu->addAction(makeAction(this, {"variable", tr("&Variable"), {Qt::Key_V}}, [this] {
        apply(tr("Add Variable"),
              [](Scene& scene, Selection&) { addVariable(scene, {freeVariableName(scene), 1, {}, Range{0, 10}}); });
    }));
    more->addAction(m_addMenu->actions().constLast());
}

void EditCommands::updateActions() {
    const Shape* current = m_workspace.currentShape();
    for (QAction* action : std::as_const(m_selectionActions)) {
        action->setEnabled(current != nullptr);
    }
    m_hide->setText(current == nullptr || current->visible ? tr("&Hide") : tr("S&how"));
    m_delete->setText(m_workspace.selection().vertex ? tr("&Delete Vertex") : tr("&Delete"));
    updateAssemblyActions();
    updateSourceActions();
}

void EditCommands::fill(QToolBar& toolBar) const {
    toolBar.addActions(m_historyActions);
    toolBar.addSeparator();
    for (QAction* action : m_toolBarActions) {
        addToToolBar(toolBar, action);
    }
}

void EditCommands::showContextMenu(QPoint globalPosition, const QList<QAction*>& first,
                                   const QList<QAction*>& last) {
    const qsizetype selected = m_workspace.selection().shapes.size();
    const QList<QAction*> combining = selected == 1 ? m_unaryActions : m_combineActions;
    const auto enabled = [](QList<QAction*> actions) {
        actions.removeIf([](const QAction* action) { return !action->isEnabled(); });
        return actions;
    };
    QList<QAction*> copying = selected > 0 ? m_editMenu->actions() : QList<QAction*>();
    copying.removeIf([](const QAction* action) {
        return action->menu() == nullptr || action->menu()->objectName() != copyOutlineMenuName;
    });
    // What concerns the place under the pointer comes first, and then the groups of the Edit menu in their order.
    const QList<QList<QAction*>> groups{first,
                                        selected > 0 ? m_selectionActions : m_addMenu->actions(),
                                        enabled(m_assemblyActions),
                                        enabled(m_sourceActions),
                                        selected > 0 ? combining : QList<QAction*>(),
                                        copying,
                                        last};
    QMenu menu(m_window);
    for (const QList<QAction*>& group : groups) {
        if (!group.isEmpty() && !menu.isEmpty()) {
            menu.addSeparator();
        }
        menu.addActions(group);
    }
    menu.exec(globalPosition);
}

void EditCommands::apply(const QString& description, const Edit& change) {
    if (const Refusal refusal = m_workspace.document().edit(description, change)) {
        emit refused(*refusal);
    }
}

void EditCommands::applyToSelected(const QString& description, const std::function<void(Shape&)>& change) {
    apply(description, [&](Scene& scene, Selection& selection) {
        for (const ShapeId& id : std::as_const(selection.shapes)) {
            change(scene.shape(id));
        }
    });
}

void EditCommands::regroup(const QString& description,
                           AssemblyEdit (*change)(Scene&, const QList<ShapeId>&, AngleUnit)) {
    AssemblyEdit made;
    const Refusal refusal = m_workspace.document().edit(description, [&](Scene& scene, Selection& selection) {
        made = change(scene, selection.shapes, m_workspace.notation().angleUnit);
        selection = {made.shapes};
    });
    if (refusal) {
        emit refused(*refusal);
    } else if (!made.remark.isEmpty()) {
        emit m_workspace.document().remarked(made.remark);
    }
}

void EditCommands::duplicate() {
    apply(tr("Duplicate"), [this](Scene& scene, Selection& selection) {
        selection = {duplicateShapes(scene, selection.shapes, visibleArea())};
    });
}

void EditCommands::remove() {
    if (m_workspace.selection().vertex) {
        if (const Refusal refusal = removeSelectedVertex(m_workspace)) {
            emit refused(*refusal);
        }
        return;
    }
    const QList<ShapeId> doomed = m_workspace.selection().shapes;
    QStringList dependants;
    for (const ShapeId& id : lostWith(m_workspace.scene(), doomed)) {
        const Shape& shape = m_workspace.scene().shape(id);
        dependants.append("•  " + shape.kind().traits().name + u' ' + labelText(shape.name));
    }
    const QString what =
        doomed.size() == 1 ? labelText(m_workspace.currentShape()->name) : tr("%1 Shapes").arg(doomed.size());
    if (dependants.isEmpty() || ask(m_window, tr("Delete %1?").arg(what),
                                    tr("What is made from it goes with it:\n%1").arg(firstLines(dependants)),
                                    {QMessageBox::Yes, QMessageBox::Cancel}) == QMessageBox::Yes) {
        apply(tr("Delete %1").arg(what), [&](Scene& scene, Selection& selection) {
            removeShapes(scene, doomed);
            selection = {};
        });
    }
}

VisibleArea EditCommands::visibleArea() const {
    return m_controller.camera().visibleArea(m_workspace.notation().angleUnit);
}

} // namespace steradian::app
