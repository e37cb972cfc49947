#include "tools/drag_gestures.h"

#include "figure/drag.h"
#include "presenters/presenter.h"
#include "tools/annotation_tool.h"

namespace steradian::app {
namespace {

class ViewGesture : public Gesture {
public:
    ViewGesture(QPointF start, std::function<void(const std::optional<QPointF>&)> show)
        : m_start(start), m_show(std::move(show)) {}

    Refusal moveTo(const Pointer& pointer) override {
        m_show(pointer.pixel - m_start);
        return std::nullopt;
    }
    void finish() override {}
    void cancel() override { m_show(std::nullopt); }

private:
    QPointF m_start;
    std::function<void(const std::optional<QPointF>&)> m_show;
};

class ShapeGesture : public Gesture {
public:
    ShapeGesture(Workspace& workspace, Camera camera, QPointF start, const Hit& hit)
        : m_workspace(workspace), m_camera(std::move(camera)), m_hit(hit), m_miss(hit.pixel - start),
          m_description(wordsFor(workspace.scene(), hit.grip).description) {}

    Edit editTo(const Pointer& pointer) {
        const AngleUnit unit = m_workspace.notation().angleUnit;
        const auto mode =
            pointer.modifiers.testFlag(Qt::ControlModifier) ? Snapper::Mode::Snap : Snapper::Mode::Free;
        const Direction from = m_camera.toSphere(m_hit.pixel, m_hit.face);
        const Direction to = m_camera.toSphere(pointer.pixel + m_miss, m_hit.face);
        const auto follow = [&](Angle& eastwards, FrameChange change) {
            eastwards = eastwards + wrapped(change(to).lonLat().lon - change(from).lonLat().lon - eastwards);
        };
        follow(m_eastwards, {});
        if (const std::optional<SkyFrame> frame = m_workspace.scene().frame) {
            for (std::size_t own = 0; own < m_eastwardsInFrames.size(); ++own) {
                follow(m_eastwardsInFrames.at(own), {*frame, static_cast<SkyFrame>(own)});
            }
        }
        const Drag drag{m_workspace.measured(),        m_hit.grip, from,        to,
                        Snapper(m_camera, unit, mode), unit,       m_eastwards, m_eastwardsInFrames};
        return [drag](Scene& scene, Selection& selection) {
            presenterOf(scene.shape(drag.grip.shape).kind()).drag(drag, scene, selection);
        };
    }

    Refusal moveTo(const Pointer& pointer) override {
        return m_workspace.document().previewSoon(m_description, editTo(pointer));
    }
    void finish() override { m_workspace.document().commitPreview(); }
    void cancel() override { m_workspace.document().cancelPreview(); }

private:
    Workspace& m_workspace;
    Camera m_camera;
    Hit m_hit;
    /// Kept through the drag, so that a handle does not jump to the pointer.
    QPointF m_miss;
    QString m_description;
    Angle m_eastwards;
    std::array<Angle, 3> m_eastwardsInFrames;
};

} // namespace

GripWords wordsFor(const Scene& scene, const Grip& grip) {
    const Shape& shape = scene.shape(grip.shape);
    return presenterOf(shape.kind()).wordsFor(grip, labelText(shape.name));
}

std::unique_ptr<Gesture> navigationGesture(Workspace& workspace, const Camera& camera, QPointF start,
                                           Navigation navigation) {
    return viewGesture(start, [&workspace, camera, navigation](const std::optional<QPointF>& drag) {
        const auto go = navigation == Navigation::Orbit ? &Camera::orbitedBy : &Camera::slidBy;
        workspace.display().setViewpoint(drag ? (camera.*go)(*drag) : camera.viewpoint(), camera.projection());
    });
}

std::unique_ptr<Gesture> labelGesture(Workspace& workspace, Projection projection, QPointF start,
                                      const Sprite& label) {
    if (label.annotation) {
        return annotationGesture(workspace, start, *label.annotation);
    }
    const LabelPlacings placings = workspace.view().labels.value(projection);
    const std::optional<LabelPlacing> before =
        placings.contains(label.key) ? std::optional(placings[label.key]) : std::nullopt;
    return viewGesture(start, [&workspace, projection, label, before](const std::optional<QPointF>& drag) {
        const QPointF offset = label.position - label.anchor + drag.value_or(QPointF());
        const auto limited = [](double pixels) {
            return std::clamp(pixels, -LabelPlacing::furthest, LabelPlacing::furthest);
        };
        workspace.display().placeLabel(projection, label.key,
                                       drag ? LabelPlacing{{limited(offset.x()), limited(offset.y())}} : before);
    });
}

std::unique_ptr<Gesture> viewGesture(QPointF start,
                                     const std::function<void(const std::optional<QPointF>&)>& show) {
    return std::make_unique<ViewGesture>(start, show);
}

std::unique_ptr<Gesture> shapeGesture(Workspace& workspace, const Camera& camera, QPointF start, const Hit& hit) {
    return std::make_unique<ShapeGesture>(workspace, camera, start, hit);
}

Edit shapeDragEdit(Workspace& workspace, const Camera& camera, const Hit& hit, QPointF to) {
    return ShapeGesture(workspace, camera, hit.pixel, hit).editTo({to});
}

} // namespace steradian::app
