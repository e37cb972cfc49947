#include "kinds/assembly/presenter/assembly_presenter.h"

#include "figure/theme.h"
#include "kinds/solid/presenter/solid_swing.h"

namespace steradian::app {
namespace {

class AssemblyPresenter final : public DetailPresenter<MeasuredAssembly> {
public:
    /// An assembly is made from the selection, and is not in the Add menu.
    [[nodiscard]] AddCommand addCommand() const override { return {}; }

    [[nodiscard]] QString summary(const Snapshot& snapshot, const Shape& shape) const override {
        return summaryOfAssembly(snapshot, shape);
    }

    void drag(const Drag& drag, Scene& scene, Selection& selection) const override {
        swingRoundObserver(drag, scene, selection);
    }

    [[nodiscard]] GripWords wordsFor(const Grip& /*grip*/, const QString& name) const override {
        return {Text::tr("Swing %1").arg(name), Text::tr("Drag to swing %1 round the observer").arg(name)};
    }
};

const Presenter& assemblyPresenter() {
    static const AssemblyPresenter presenter;
    return presenter;
}

/// Copies look like their original, and a click on one takes their array.
void drawCopies(const MeasuredAssembly::Copies& copies, ShapeMarks& marks) {
    const MeasuredScene& measured = marks.snapshot().measured;
    if (!measured.isShown(copies.original)) {
        return;
    }
    const QColor colour = toQColor(measured.scene().shape(copies.original).colour);
    Patch& patch = marks.addPatch(ShapeMarks::Layering::Base);
    patch.boundary = copies.boundary;
    patch.contains = [region = copies.region](const Direction& direction) { return contains(region, direction); };
    patch.tint = faded(tinted(colour, 0.62), patch.tint.alphaF());
    patch.outline = {outlineFor(colour), 1.6};
    patch.wall = QColor();
    patch.isNearOnly = patch.isNearOnly || patch.size > 2;
}

} // namespace

const Presenter& presenterFor(const GroupShape& /*blank*/) {
    return assemblyPresenter();
}

const Presenter& presenterFor(const ArrayShape& /*blank*/) {
    return assemblyPresenter();
}

void drawShape(const MeasuredAssembly& measured, ShapeMarks& marks) {
    for (const MeasuredAssembly::Copies& copies : measured.copies) {
        drawCopies(copies, marks);
    }
    const Measurement& measurement = marks.measurement();
    if (measurement.boundary.empty()) {
        return;
    }
    if (marks.isSelected() || marks.figure().highlight.matches({"Omega", marks.shape().id})) {
        // Only an outline, so that the members keep their colours and can be clicked.
        Patch& whole = marks.addPatch(ShapeMarks::Layering::Base);
        whole.tint = QColor();
        whole.wall = QColor();
        whole.insideGrip.reset();
        whole.outline.width = marks.isSelected() ? 3 : 1.6;
    }
    const bool isNamed = !marks.context().isCrowded && marks.snapshot().measured.usersOf(marks.shape().id).empty();
    if (!marks.isExplained() && !marks.isSelected() && !isNamed) {
        return;
    }
    const std::optional<NamePlace> place = namePlaceInside(marks.context(), marks.shape());
    marks.addKeyStop(marks.grip(Grip::Part::Inside), place ? place->anchor : measurement.extent.axis);
    if (marks.isExplained() || (place && marks.camera().prominenceOf(place->anchor.vector()) > 0.25)) {
        marks.addName(place);
    }
}

OverlayChoice overlayChoiceOf(const MeasuredAssembly& /*measured*/) {
    return {};
}

void drawOverlaysOf(const MeasuredAssembly& /*measured*/, const MarkContext& /*context*/, const Shape& /*owner*/) {}

} // namespace steradian::app
