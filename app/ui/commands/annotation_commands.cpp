#include "ui/commands/annotation_commands.h"

#include "figure/annotation_marks.h"
#include "figure/space/framing.h"
#include "measure/dimensions.h"
#include "ui/dialogs/annotation_dialogs.h"
#include "widgets/actions.h"
#include "widgets/messages.h"

#include <QMenu>
#include <QScopedValueRollback>

#include <algorithm>

namespace steradian::app {

AnnotationCommands::AnnotationCommands(Workspace& workspace, Controllers& controllers, QMenu& addMenu,
                                       QWidget* window)
    : QObject(window), m_workspace(workspace), m_controllers(controllers), m_window(window),
      m_dimensionMenu(new QMenu(tr("Dim&ension Line"), window)),
      m_text(makeAction(this, {"addText", tr("Te&xt…"), {Qt::Key_T}}, [this] { addText(); })),
      m_sizes(makeAction(this, {"dimensionSizes", tr("&Sizes"), {Qt::SHIFT | Qt::Key_S}}, [this] { addSizes(); })) {
    using enum DimensionEnd::Place;
    m_solidActions = {
        makeAction(this, {"dimensionGap", tr("&Gap"), {Qt::SHIFT | Qt::Key_D}},
                   [this] { addLines({lineTo(Near)}); }),
        makeAction(this, {"dimensionCentres", tr("&Centre Distance")}, [this] { addLines({lineTo(Centre)}); })};
    m_dimensionMenu->addActions(m_solidActions);
    m_dimensionMenu->addAction(m_sizes);
    m_dimensionMenu->addAction(makeAction(this, {"dimensionOther", tr("&Other…")}, [this] {
        if (const auto line = askAboutDimension(lineTo(Near), m_workspace.snapshot(), m_window)) {
            addLines({*line});
        }
    }));
    addMenu.addSeparator();
    addMenu.addAction(m_text);
    addMenu.addMenu(m_dimensionMenu);
    for (ViewController* controller : controllers.all()) {
        connect(&controller->annotations(), &AnnotationTool::editRequested, this, &AnnotationCommands::edit);
    }
    connect(&workspace, &Workspace::changed, this, &AnnotationCommands::updateActions);
    updateActions();
}

QList<ShapeId> AnnotationCommands::selectedSolids() const {
    QList<ShapeId> solids = m_workspace.selection().shapes;
    solids.removeIf([this](const ShapeId& id) {
        return m_workspace.measured().parts().indicesOf(id).empty() || !m_workspace.measured().isShown(id);
    });
    return solids;
}

void AnnotationCommands::updateActions() {
    m_dimensionMenu->menuAction()->setVisible(!m_workspace.measured().space().solids().empty());
    const QList<ShapeId> solids = selectedSolids();
    for (QAction* action : std::as_const(m_solidActions)) {
        action->setEnabled(!solids.isEmpty());
    }
    m_sizes->setEnabled(std::any_of(solids.begin(), solids.end(), [this](const ShapeId& id) {
        return solidWithSides(m_workspace.measured(), id).has_value();
    }));
}

DimensionLine AnnotationCommands::lineTo(DimensionEnd::Place place) const {
    const QList<ShapeId> solids = selectedSolids();
    const auto endAt = [&](qsizetype index) {
        return index < 0 ? DimensionEnd() : DimensionEnd{solids[index], place};
    };
    return {endAt(solids.size() - 2), endAt(solids.size() - 1)};
}

ViewController& AnnotationCommands::controllerOf(Projection projection) const {
    if (projection == Projection::Space) {
        return m_controllers.space;
    }
    return projection == m_controllers.sphere.projection() ? m_controllers.sphere : m_controllers.secondSphere;
}

void AnnotationCommands::showMenu(QPoint globalPosition, Projection projection,
                                  const std::function<void(const QList<QAction*>&)>& showOthers) {
    if (const std::optional<qsizetype> index = controllerOf(projection).annotations().selected()) {
        QMenu menu(m_window);
        menu.addAction(
            makeAction(&menu, {"editAnnotation", tr("&Edit…")}, [this, chosen = *index] { edit(chosen); }));
        menu.addAction(makeAction(&menu, {"deleteAnnotation", tr("&Delete")},
                                  [this, chosen = *index] { removeAnnotation(m_workspace, chosen); }));
        menu.exec(globalPosition);
        return;
    }
    const QScopedValueRollback<std::optional<Projection>> whileOpen(m_menuView, projection);
    // With nothing selected the menu has all of the Add menu anyway.
    QList<QAction*> actions;
    if (!m_workspace.selection().shapes.isEmpty()) {
        actions << m_text;
    }
    if (!selectedSolids().isEmpty()) {
        actions << m_dimensionMenu->menuAction();
    }
    showOthers(actions);
}

void AnnotationCommands::addSizes() {
    QList<DimensionLine> lines;
    for (const ShapeId& id : selectedSolids()) {
        if (const std::optional<std::size_t> solid = solidWithSides(m_workspace.measured(), id)) {
            lines << sizeLinesOf(id, m_workspace.measured().space().solids()[*solid]);
        }
    }
    addLines(lines);
}

void AnnotationCommands::addLines(const QList<DimensionLine>& lines) {
    const QList<Annotation>& present = m_workspace.scene().annotations;
    QList<Annotation> added;
    for (const DimensionLine& line : lines) {
        const auto isSame = [&](const Annotation& annotation) {
            const auto* other = std::get_if<DimensionLine>(&annotation.content);
            return other != nullptr && other->from == line.from && other->to == line.to;
        };
        if (std::none_of(present.begin(), present.end(), isSame)) {
            added << Annotation{line};
        }
    }
    if (const QList<Projection> shown = m_workspace.shownProjections(); !shown.contains(Projection::Space)) {
        m_workspace.display().setProjections({Projection::Space, shown.last()});
    }
    add(tr("Add Dimension Line"), added);
    // The view makes room for them, unless the user has placed its camera.
    if (const QSizeF size = m_controllers.space.viewSize(); !size.isEmpty()) {
        m_workspace.display().setSpaceViewpoint(spaceCameraOf(m_workspace.snapshot(), size).viewpoint());
    }
}

void AnnotationCommands::addText() {
    const QList<Projection> shown = m_workspace.shownProjections();
    const ViewController& inUse = m_controllers.inUse();
    const Projection likely = m_menuView.value_or(inUse.isInUse() ? inUse.projection() : shown.first());
    const std::optional<QPointF> asked = m_menuView ? controllerOf(likely).menuPixel() : std::nullopt;
    std::optional<FreeText> text = askAboutText({.view = likely}, asked ? QList{likely} : shown, m_window);
    if (!text) {
        return;
    }
    // With no place asked for, it goes at the top, under the text that is there already.
    const ViewController& view = controllerOf(text->view);
    QPointF pixel(view.viewSize().width() / 2, 46);
    while (labelAt(pixel, view.drawing()) != nullptr && pixel.y() < view.viewSize().height() - 60) {
        pixel.ry() += 21;
    }
    text->place = placeOfTextAt(asked.value_or(pixel), view.viewSize());
    add(tr("Add Text"), {Annotation{*text}});
}

void AnnotationCommands::add(const QString& description, const QList<Annotation>& annotations) {
    if (m_workspace.scene().annotations.size() + annotations.size() > Annotation::mostInAScene) {
        showMessage(
            m_window, QMessageBox::Warning, tr("Nothing was added."),
            tr("A scene can hold %1 pieces of text and dimension lines.").arg(countText(Annotation::mostInAScene)));
        return;
    }
    m_workspace.document().edit(description, [&](Scene& scene, Selection&) { scene.annotations << annotations; });
}

void AnnotationCommands::edit(qsizetype index) {
    Annotation annotation = m_workspace.scene().annotations.at(index);
    auto* text = std::get_if<FreeText>(&annotation.content);
    if (text != nullptr) {
        *text = askAboutText(*text, {}, m_window).value_or(*text);
    } else if (auto* line = std::get_if<DimensionLine>(&annotation.content)) {
        *line = askAboutDimension(*line, m_workspace.snapshot(), m_window).value_or(*line);
    }
    m_workspace.document().edit(text != nullptr ? tr("Edit Text") : tr("Edit Dimension Line"),
                                [&](Scene& scene, Selection& selection) {
                                    scene.annotations[index] = annotation;
                                    selection.annotation = index;
                                });
}

} // namespace steradian::app
