#include "kinds/solid/presenter/solid_presenter.h"

#include "kinds/solid/presenter/rooms.h"
#include "kinds/solid/presenter/solid_swing.h"
#include "scene/edits.h"
#include "scene/observer.h"

namespace steradian::app {
namespace {

/// Returns the solid that Add → Solid makes, with its sizes for a distance of 1.
SolidShape defaultSolid(SolidType type) {
    SolidShape solid{type};
    solid.radius = type == SolidType::Cylinder ? 0.2 : 0.25;
    solid.length = 0.4;
    solid.size = type == SolidType::Box ? Vec3{0.4, 0.4, 0.4} : Vec3{0.6, 0.4, 0};
    return solid;
}

/// The radii have handles on their rims, towards the −z end, and so does the depth of a well.
QList<SizeHandle> handlesOfRoundSolid(const SolidShape& solid) {
    const auto onRim = [](const char* key, double radius, const Vec3& way, double level, double least,
                          double most) {
        return SizeHandle{key, radius * way + Vec3{0, 0, level}, way, least, most};
    };
    const double end = solid.type == SolidType::Cylinder ? -solid.length / 2 : 0;
    const bool hasWell = solid.wellRadius > 0 && solid.wellDepth > 0;
    QList<SizeHandle> handles;
    if (solid.type == SolidType::Cylinder) {
        handles << SizeHandle{"length", {0, 0, end}, {0, 0, -0.5}, solid.wellDepth};
    }
    if (solid.innerRadius > 0) {
        const bool endsAtWell = hasWell && solid.wellRadius > solid.innerRadius;
        handles << onRim("innerRadius", solid.innerRadius, {0.6, -0.8, 0}, endsAtWell ? end + solid.wellDepth : end,
                         0, solid.radius);
    }
    handles << onRim("radius", solid.radius, {-0.6, -0.8, 0}, end, std::max(solid.innerRadius, solid.wellRadius),
                     greatestLength);
    if (hasWell) {
        const Vec3 way{0.6, 0.8, 0};
        handles << onRim("wellRadius", solid.wellRadius, way, end, 0, solid.radius)
                << SizeHandle{"wellDepth",
                              solid.wellRadius * way + Vec3{0, 0, end + solid.wellDepth},
                              {0, 0, 1},
                              0,
                              solid.length};
    }
    return handles;
}

class SolidPresenter final : public DetailPresenter<MeasuredSolid> {
public:
    SolidPresenter(SolidType type, AddCommand command) : m_type(type), m_command(std::move(command)) {
        if (type != SolidType::Mesh) { // A mesh comes from a file.
            m_command.add = [type](Scene& scene, const QList<ShapeId>& selected, const VisibleArea& area) {
                const SolidShape solid = defaultSolid(type);
                const std::optional<SolidShape> laid =
                    isSheet(solid) ? sheetOnWall(scene, solid, selected, area) : std::nullopt;
                return laid ? addShape(scene, *laid) : addSolidInSight(scene, solid, area);
            };
        }
    }

    [[nodiscard]] AddCommand addCommand() const override { return m_command; }

    [[nodiscard]] QString summary(const Snapshot& snapshot, const Shape& shape) const override {
        return summaryOf(snapshot.measured.detail<MeasuredSolid>(shape.id), snapshot);
    }

    /// It swings round the observer, and keeps showing them the same side.
    void drag(const Drag& drag, Scene& scene, Selection& selection) const override {
        swingRoundObserver(drag, scene, selection);
    }

    [[nodiscard]] GripWords wordsFor(const Grip& /*grip*/, const QString& name) const override {
        return {Text::tr("Swing %1").arg(name), Text::tr("Drag to swing %1 round the observer").arg(name)};
    }

    [[nodiscard]] QList<SizeHandle> sizeHandles(const Shape& shape) const override {
        const auto& solid = shape.geometry.get<SolidShape>();
        const auto handle = [](const char* key, double length, const Vec3& pace) {
            return SizeHandle{key, length * pace, pace};
        };
        QList<SizeHandle> handles;
        switch (m_type) {
        case SolidType::Box:
            handles << handle("sizeZ", solid.size.z, {0, 0, -0.5});
            [[fallthrough]];
        case SolidType::Rectangle:
            return handles << handle("sizeX", solid.size.x, {-0.5, 0, 0})
                           << handle("sizeY", solid.size.y, {0, -0.5, 0});
        case SolidType::Cylinder:
        case SolidType::Disc:
        case SolidType::Ball:
            return handlesOfRoundSolid(solid);
        case SolidType::Mesh:
            break;
        }
        const Vec3 corner = -boundsOf(solid.solid()).halfSize;
        return solid.scale > 0 ? QList{SizeHandle{"scale", corner, corner / solid.scale}} : handles;
    }

private:
    SolidType m_type;
    AddCommand m_command;
};

} // namespace

const Presenter& presenterFor(const SolidShape& blank) {
    using enum SolidType;
    static const std::array presenters{
        SolidPresenter(Ball, {"ball", Text::tr("&Ball"), {}, Text::tr("Add a ball")}),
        SolidPresenter(
            Disc,
            {"disc", Text::tr("&Disc or Ring"), {}, Text::tr("Add a disc. An inner radius makes it a ring.")}),
        SolidPresenter(Rectangle, {"rectangle", Text::tr("&Rectangle"), {}, Text::tr("Add a flat rectangle")}),
        SolidPresenter(Box, {"box", Text::tr("Bo&x"), {}, Text::tr("Add a box")}),
        SolidPresenter(Cylinder,
                       {"cylinder",
                        Text::tr("&Cylinder or Tube"),
                        {},
                        Text::tr("Add a cylinder. An inner radius makes it a tube, and it can have a well.")}),
        SolidPresenter(Mesh, {})};
    return presenters.at(static_cast<std::size_t>(blank.type));
}

} // namespace steradian::app
