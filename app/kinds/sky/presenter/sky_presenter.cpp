#include "kinds/sky/presenter/sky_presenter.h"

#include "figure/theme.h"
#include "scene/edits.h"

namespace steradian::app {
namespace {

class SkyWorking : public WorkingWriter {
public:
    explicit SkyWorking(const WorkingWriter& writer) : WorkingWriter(writer) {}

    void write() const {
        const Measure measure = snapshot().view.measure;
        const double whole = traitsOf(measure).whole;
        const Estimate sky = snapshot().measured.pointValueOf(shape().id, measure).value_or(Estimate());
        add(Heading{Text::tr("All that no opaque solid covers")});
        add(Term{traitsOf(measure).wholeText,
                 isProjected(measure) ? Text::tr("the hemisphere") : Text::tr("the whole sphere"),
                 measureText(Estimate{whole}, measure, notation()), theme().ink});
        add(Term{"−", Text::tr("opaque solids"),
                 measureText(Estimate{whole - sky.value, sky.error}, measure, notation()), theme().ink});
        add(measureTerm(measure, Text::tr("open sky")));
        if (!isProjected(measure)) {
            add(Note{Text::tr("Open directions below the horizon count too. The sky view factor counts only those "
                              "that the normal faces.")});
        }
    }
};

class SkyPresenter final : public DetailPresenter<MeasuredSky> {
public:
    [[nodiscard]] AddCommand addCommand() const override {
        return {"sky",
                Text::tr("Open &Sky"),
                {},
                Text::tr("Add all the directions in which no solid is met"),
                [](Scene& scene, const QList<ShapeId>&, const VisibleArea&) {
                    ShapeId id = addShape(scene, SkyShape{});
                    scene.shape(id).name = Text::tr("Sky");
                    return id;
                }};
    }

    [[nodiscard]] QString summary(const Snapshot& snapshot, const Shape& /*shape*/) const override {
        const Sight& sight = snapshot.measured.sight();
        const Estimate projected = sight.sky().projectedSolidAngle;
        const QString factor = estimateText({projected.value / pi, projected.error / pi}, snapshot.notation.digits);
        const Vec3 normal = sight.observer().normal.vector();
        const double tilt = Angle::radians(std::atan2(std::hypot(normal.x, normal.y), normal.z)).inDegrees();
        QString text = tilt == 0 ? Text::tr("The sky view factor is %1.").arg(factor)
                                 : Text::tr("The sky view factor is %1, for a normal that is %2° from upright.")
                                       .arg(factor, editableText(tilt, 3));
        for (std::size_t solid = 0; solid < sight.space().solids().size() && !isProjected(snapshot.view.measure);
             ++solid) {
            if (sight.whereaboutsIn(solid) == Whereabouts::OnSurface) {
                return text + u' ' +
                       Text::tr("%1 is on a surface, so Ω counts the sky behind that too.")
                           .arg(snapshot.scene().observer.subject());
            }
        }
        return text;
    }

    // It has no place of its own.
    void drag(const Drag& /*drag*/, Scene& /*scene*/, Selection& /*selection*/) const override {}

    [[nodiscard]] GripWords wordsFor(const Grip& /*grip*/, const QString& name) const override {
        return wordsForMoving(name);
    }
};

} // namespace

const Presenter& presenterFor(const SkyShape& /*blank*/) {
    static const SkyPresenter presenter;
    return presenter;
}

void drawShape(const MeasuredSky& /*measured*/, ShapeMarks& marks) {
    Patch& patch = marks.addPatch(ShapeMarks::Layering::Base);
    patch.tint = faded(patch.tint, marks.isExplained() ? 0.9 : 0.45);
    patch.outline.width = marks.isSelected() ? 3 : 0;
    patch.wall = QColor();
    patch.isNearOnly = true;
    if (marks.isExplained()) {
        marks.addName(namePlaceInside(marks.context(), marks.shape()));
    }
}

OverlayChoice overlayChoiceOf(const MeasuredSky& /*measured*/) {
    return {};
}

void drawOverlaysOf(const MeasuredSky& /*measured*/, const MarkContext& /*context*/, const Shape& /*owner*/) {}

void writeWorkingOf(const MeasuredSky& /*measured*/, const WorkingWriter& writer) {
    SkyWorking(writer).write();
}

} // namespace steradian::app
