#include "kinds/assembly/presenter/assembly_presenter.h"

#include "scene/grouping.h"
#include "scene/observer.h"

namespace steradian::app {
namespace {

class AssemblyWorking : public WorkingWriter {
public:
    explicit AssemblyWorking(const WorkingWriter& writer) : WorkingWriter(writer) {}

    void write() const {
        add(Heading{Text::tr("All of its solids together")});
        add(measureTerm(snapshot().view.measure, Text::tr("what is seen of them")));
    }
};

class AssemblyPresenter final : public DetailPresenter<MeasuredAssembly> {
public:
    /// An assembly is made from the selection, and is not in the Add menu.
    [[nodiscard]] AddCommand addCommand() const override { return {}; }

    /// It swings round the observer, and keeps showing them the same side.
    void drag(const Drag& drag, Scene& scene, Selection& /*selection*/) const override {
        moveShapes(scene, {drag.grip.shape},
                   RigidMotion::turnAbout(observerOf(scene).position, Rotation(drag.from, drag.to)), drag.unit);
    }

    [[nodiscard]] GripWords wordsFor(const Grip& /*grip*/, const QString& name) const override {
        return {Text::tr("Swing %1").arg(name), Text::tr("Drag to swing %1 round the observer").arg(name)};
    }
};

const Presenter& assemblyPresenter() {
    static const AssemblyPresenter presenter;
    return presenter;
}

} // namespace

const Presenter& presenterFor(const GroupShape& /*blank*/) {
    return assemblyPresenter();
}

const Presenter& presenterFor(const ArrayShape& /*blank*/) {
    return assemblyPresenter();
}

void drawShape(const MeasuredAssembly& /*measured*/, ShapeMarks& marks) {
    Patch& patch = marks.addPatch(ShapeMarks::Layering::Base);
    patch.wall = QColor();
    patch.outline.width = marks.isSelected() ? 3 : 1.6;
}

OverlayChoice overlayChoiceOf(const MeasuredAssembly& /*measured*/) {
    return {};
}

void drawOverlaysOf(const MeasuredAssembly& /*measured*/, const MarkContext& /*context*/, const Shape& /*owner*/) {}

void writeWorkingOf(const MeasuredAssembly& /*measured*/, const WorkingWriter& writer) {
    AssemblyWorking(writer).write();
}

} // namespace steradian::app
