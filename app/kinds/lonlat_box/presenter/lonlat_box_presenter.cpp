#include "kinds/lonlat_box/presenter/lonlat_box_presenter.h"

#include "scene/edits.h"

#include <algorithm>

namespace steradian::app {
namespace {

/// Longitudes that a drag has changed stay in the style of those before: from 0 to 360°, or from −180° to 180°.
void keepStyle(LonLatBox& box, const LonLatBox& before, AngleUnit unit) {
    const Angle least = std::min(before.west, before.east) < Angle() ? -halfTurn : Angle();
    const auto inStyle = [&](Angle lon, Angle earlier) {
        const double turns = std::floor((lon - least).inDegrees() / 360);
        return lon == earlier ? lon : cleanSum(lon, -turns * fullTurn, unit);
    };
    if (widthOf(box) < fullTurn) {
        box.west = inStyle(box.west, before.west);
        box.east = inStyle(box.east, before.east);
    }
}

/// It stops at the opposite edge, from either side.
void moveEdge(LonLatBox& box, BoxEdge edge, const Drag& drag) {
    const LonLat to = drag.snapper.place(drag.to);
    if (edge == BoxEdge::South) {
        box.south = std::min(to.lat, box.north);
    } else if (edge == BoxEdge::North) {
        box.north = std::max(to.lat, box.south);
    } else {
        const double outwards = edge == BoxEdge::East ? 1 : -1;
        Angle& moved = edge == BoxEdge::East ? box.east : box.west;
        const Angle fixed = edge == BoxEdge::East ? box.west : box.east;
        const Angle shift = drag.eastwards;
        const Angle width = widthOf(box) + outwards * shift;
        moved = width > Angle() && width < fullTurn ? drag.snapper.arc(moved + shift)
                                                    : fixed + outwards * std::clamp(width, Angle(), fullTurn);
    }
}

void dragBox(LonLatBox& box, const Drag& drag) {
    const LonLatBox before = box;
    if (drag.grip.part == Grip::Part::Inside) {
        const Angle rise = drag.to.lonLat().lat - drag.from.lonLat().lat;
        shiftBox(box, drag.snapper.arc(box.west + drag.eastwards) - box.west,
                 drag.snapper.arc(box.south + rise) - box.south, drag.unit);
    } else {
        moveEdge(box, static_cast<BoxEdge>(drag.grip.index), drag);
    }
    if (drag.grip.part == Grip::Part::Handle) {
        moveEdge(box, static_cast<BoxEdge>((drag.grip.index + 3) % 4), drag);
    }
    keepStyle(box, before, drag.unit);
}

ShapeId addBox(Scene& scene, const QList<ShapeId>& /*selected*/, const VisibleArea& area) {
    const Angle reach = area.reach / 4;
    const Angle bearing = Angle::degrees(-140 + 137.5 * static_cast<double>(scene.idsOf<BoxShape>().size()));
    const LonLat middle = Pose::facingNorth(area.centre).turned(bearing).ahead(reach).lonLat();
    const auto round = [&](Angle angle) { return roundedAt(angle, reach, area.unit); };
    const auto latitude = [&](Angle angle) { return std::clamp(round(angle), -quarterTurn, quarterTurn); };
    return addShape(scene, BoxShape{{round(middle.lon - 1.3 * reach), round(middle.lon + 1.3 * reach),
                                     latitude(middle.lat - 0.8 * reach), latitude(middle.lat + 0.8 * reach)}});
}

class BoxPresenter final : public DetailPresenter<MeasuredBox> {
public:
    [[nodiscard]] AddCommand addCommand() const override {
        return {"lonLatBox", Text::tr("Lon–Lat Bo&x"),
                Qt::Key_B,   Text::tr("Add a range of longitude and latitude"),
                addBox,      {},
                true};
    }

    void drag(const Drag& drag, Scene& scene, Selection& /*selection*/) const override {
        auto& shape = scene.get<BoxShape>(drag.grip.shape);
        dragBox(shape.box, drag.inFrame(shape.frame));
    }

    [[nodiscard]] GripWords wordsFor(const Grip& grip, const QString& name) const override {
        if (grip.part == Grip::Part::Inside) {
            return wordsForMoving(name);
        }
        return {Text::tr("Resize %1").arg(name),
                (grip.part == Grip::Part::Handle ? Text::tr("Drag this corner of %1")
                                                 : Text::tr("Drag this edge of %1"))
                    .arg(name)};
    }
};

} // namespace

const Presenter& presenterFor(const BoxShape& /*blank*/) {
    static const BoxPresenter presenter;
    return presenter;
}

} // namespace steradian::app
