#include "kinds/sky/sky.h"

#include "figure/shape_marks.h"
#include "figure/theme.h"
#include "scene/edits.h"
#include "working/working_writer.h"

namespace steradian::app {
namespace {

class SkyWorking : public WorkingWriter {
public:
    explicit SkyWorking(const WorkingWriter& writer) : WorkingWriter(writer) {}

    void write() const {
        const Measure measure = snapshot().view.measure;
        const double whole = traitsOf(measure).whole;
        const Estimate sky = snapshot().measured.valueOf(shape().id, measure).value_or(Estimate());
        add(Heading{Text::tr("All that no opaque solid covers")});
        add(Term{traitsOf(measure).wholeText,
                 isProjected(measure) ? Text::tr("the hemisphere") : Text::tr("the whole sphere"),
                 measureText(Estimate{whole}, measure, notation()), theme().ink});
        add(Term{"−", Text::tr("opaque solids"),
                 measureText(Estimate{whole - sky.value, sky.error}, measure, notation()), theme().ink});
        add(measureTerm(measure, Text::tr("open sky")));
        if (!isProjected(measure)) {
            add(Note{Text::tr("Open directions below the horizon count too. The sky view factor counts only those "
                              "above it.")});
        }
    }
};

struct MeasuredSky final : Detail {
    void draw(ShapeMarks& marks) const override {
        Patch& patch = marks.addPatch(ShapeMarks::Layering::Base);
        patch.tint = faded(patch.tint, marks.isExplained() ? 0.9 : 0.45);
        patch.outline.width = marks.isSelected() ? 3 : 0;
        patch.wall = QColor();
        patch.isNearOnly = true;
        if (marks.isExplained()) {
            marks.addName(namePlaceInside(marks.context(), marks.shape()));
        }
    }
    [[nodiscard]] OverlayChoice overlayChoice() const override { return {}; }
    void drawOverlays(const MarkContext& /*context*/, const Shape& /*owner*/) const override {}
    void writeWorking(const WorkingWriter& writer) const override { SkyWorking(writer).write(); }

    [[nodiscard]] QString summary(const Snapshot& snapshot) const override {
        const Estimate projected = snapshot.measured.sight().sky().projectedSolidAngle;
        return Text::tr("The sky view factor is %1.")
            .arg(estimateText({projected.value / pi, projected.error / pi}, snapshot.notation.digits));
    }
};

/// Whether a downward look that a tilted normal faces meets nothing.
bool facesSkyBelow(const Sight& sight) {
    const Vec3 normal = sight.observer().normal.vector();
    const std::optional<Direction> level = Direction::of({normal.x, normal.y, 0});
    const auto isOpaque = [&](const RayHit& hit) { return sight.space().solids()[hit.solid].isOpaque; };
    const std::array drops{0.1, 0.5, 2.0};
    return std::any_of(drops.begin(), drops.end(), [&](double drop) {
        const Direction look = Direction::along(level.value_or(Direction()).vector() - Vec3{0, 0, drop});
        return dot(look.vector(), normal) > 0 && !sight.space().firstHit(sight.eye(), look, isOpaque);
    });
}

class SkyKind final : public Kind {
public:
    SkyKind()
        : Kind({.type = "sky",
                .name = Text::tr("Sky"),
                .idLetters = "O",
                .colours = {5, 5, 5, 5, 5, 5},
                .isSeen = true,
                .hasPlace = false,
                .fileVersion = 2}) {}

    [[nodiscard]] Geometry blank() const override { return SkyShape{}; }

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

    [[nodiscard]] Measurement measure(const MeasuredScene& measured, const Shape& shape,
                                      const MeasuredScene& /*earlier*/) const override {
        const Region region = measured.sight().skyRegion(shape.id.toStdString());
        Measurement measurement = measurementOf(std::make_shared<MeasuredSky>(), region,
                                                measured.sight().partOf(region).value_or(SeenPart()));
        if (facesSkyBelow(measured.sight())) {
            measurement.warnings << Text::tr("The normal faces sky below the observer too, and the view factor "
                                             "counts it. If there is ground, add it as a large rectangle.");
        }
        return measurement;
    }

    [[nodiscard]] bool isQuickToMeasure(const Shape& /*shape*/) const override { return true; }

    // It has no place of its own.
    void drag(const Drag& /*drag*/, Scene& /*scene*/, Selection& /*selection*/) const override {}
    [[nodiscard]] GripWords wordsFor(const Grip& /*grip*/, const QString& name) const override {
        return wordsForMoving(name);
    }
    void moveAside(Shape& /*shape*/, const Rotation& /*rotation*/, AngleUnit /*unit*/) const override {}
};

} // namespace

const Kind& SkyShape::kind() {
    static const SkyKind kind;
    return kind;
}

} // namespace steradian::app
