#include "kinds/curve/presenter/curve_presenter.h"

#include "kinds/curve/presenter/curve_presets.h"
#include "scene/edits.h"

namespace steradian::app {
namespace {

class CurvePresenter final : public DetailPresenter<MeasuredCurve> {
public:
    [[nodiscard]] AddCommand addCommand() const override {
        AddCommand command{
            "curve", Text::tr("C&urve"), {}, Text::tr("Add a closed curve in space, given by a formula")};
        for (const CurvePreset& preset : curvePresets({})) {
            const auto add = [index = std::ssize(command.presets)](Scene& scene, const QList<ShapeId>&,
                                                                   const VisibleArea& area) {
                return addShape(scene, curvePresets(area).at(index).curve);
            };
            command.presets.push_back({preset.key, preset.name, {}, {}, add});
        }
        return command;
    }

    void drag(const Drag& drag, Scene& scene, Selection& /*selection*/) const override {
        auto& curve = scene.get<CurveShape>(drag.grip.shape);
        if (drag.grip.part == Grip::Part::Handle) {
            curve.marker = drag.measured.detail<MeasuredCurve>(drag.grip.shape).shape.shareNearest(drag.to);
            return;
        }
        const Pose moved = Rotation(drag.from, drag.to)(curve.pose());
        const Direction axis(drag.snapper.place(moved.position()));
        curve.aim(Rotation(moved.position(), axis)(moved), drag.unit);
        curve.roll = drag.snapper.arc(curve.roll);
    }

    [[nodiscard]] GripWords wordsFor(const Grip& grip, const QString& name) const override {
        return grip.part == Grip::Part::Handle ? GripWords{Text::tr("Slide the Point of %1").arg(name),
                                                           Text::tr("Drag to slide this point along %1").arg(name)}
                                               : wordsForMoving(name);
    }
};

} // namespace

const Presenter& presenterFor(const CurveShape& /*blank*/) {
    static const CurvePresenter presenter;
    return presenter;
}

} // namespace steradian::app
