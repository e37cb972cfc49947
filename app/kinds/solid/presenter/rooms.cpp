#include "kinds/solid/presenter/rooms.h"

#include "kinds/sky/sky.h"
#include "kinds/solid/presenter/solid_presenter.h"
#include "scene/edits.h"
#include "scene/grouping.h"
#include "scene/observer.h"
#include "scene/scene_source.h"
#include "scene/variables.h"
#include "text/number_text.h"

namespace steradian::app {
namespace {

/// One face of a box, as it is seen from inside.
struct InnerFace {
    Vec3 centre;
    Vec3 inwards;
    /// The more level of its two sides runs this way.
    Vec3 across;
    double width;
    double height;
};

/// The floor comes first and the ceiling last, with the walls between them.
std::vector<InnerFace> innerFacesOf(const SolidShape& box) {
    const Axes axes = axesOf(box.solid());
    const std::array ways{axes.x, axes.y, axes.z};
    const std::array sizes{box.size.x, box.size.y, box.size.z};
    std::vector<InnerFace> faces;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        std::size_t across = (axis + 1) % 3;
        std::size_t up = (axis + 2) % 3;
        if (std::abs(ways.at(across).z) > std::abs(ways.at(up).z)) {
            std::swap(across, up);
        }
        for (const double sign : {-1, 1}) {
            const Vec3 inwards = sign * ways.at(axis);
            const Vec3 centre = box.centre - sizes.at(axis) / 2 * inwards;
            faces.push_back({withoutRounding(centre, norm(box.centre) + sizes.at(axis)), inwards, ways.at(across),
                             sizes.at(across), sizes.at(up)});
        }
    }
    std::ranges::stable_sort(faces, std::greater(), [](const InnerFace& face) { return face.inwards.z; });
    return faces;
}

void layOnFace(SolidShape& sheet, const InnerFace& face, AngleUnit unit) {
    const Pose pose = Pose::facingNorth(Direction::along(face.inwards));
    sheet.centre = face.centre;
    sheet.aim(pose.turned(pose.bearingOf(Direction::along(face.across))), unit);
}

bool isBox(const Shape& shape) {
    return shape.geometry.is<SolidShape>() && shape.geometry.get<SolidShape>().type == SolidType::Box;
}

/// A point on a face is in a room, but outside any other box.
bool boxHolds(const SolidShape& box, const Vec3& point) {
    const double margin =
        (box.side == SolidSide::Back ? -resolution : resolution) * (norm(box.centre) + norm(box.size));
    return std::ranges::all_of(
        innerFacesOf(box), [&](const InnerFace& face) { return dot(point - face.centre, face.inwards) > margin; });
}

std::optional<SolidShape> boxToFurnish(const Scene& scene, const QList<ShapeId>& selected, AngleUnit unit) {
    const Grouping grouping(scene);
    if (selected.size() == 1 && isRoom(scene.shape(selected.first()))) {
        return solidInWorld(scene.shape(selected.first()), grouping, unit);
    }
    std::vector<SolidShape> around;
    for (const Shape& shape : scene.shapes) {
        if (isBox(shape)) {
            around.push_back(solidInWorld(shape, grouping, unit));
        }
    }
    std::erase_if(around, [&](const SolidShape& box) { return !boxHolds(box, scene.observer.position); });
    const auto smallest =
        std::ranges::min_element(around, {}, [](const SolidShape& box) { return norm(box.size); });
    return smallest != around.end() ? std::optional(*smallest) : std::nullopt;
}

double fromMetres(double metres, const Scene& scene) {
    const double length = convertedLength(metres, LengthUnit::Metres, scene.lengthUnit);
    return roundedLength(length, length, 2);
}

/// A first solid stands on z = 0, and the observer moves into it. A later one is put round the observer, since
/// moving them would change the other values.
ShapeId addRoom(Scene& scene) {
    SolidShape room{.type = SolidType::Box,
                    .centre = scene.observer.position,
                    .side = SolidSide::Back,
                    .size = {fromMetres(5, scene), fromMetres(4, scene), fromMetres(3, scene)}};
    if (scene.idsOf<SolidShape>().isEmpty()) {
        room.centre.z = room.size.z / 2;
        placeObserver(scene, room.centre);
    }
    ShapeId id = addShape(scene, room);
    scene.shape(id).name = Text::tr("Room");
    return id;
}

/// Returns its name, which has a number if the plain one is taken.
QString addLengthVariable(Scene& scene, const QString& wanted, double metres) {
    QString name = wanted;
    for (int number = 2; findVariable(scene, name) != nullptr; ++number) {
        name = wanted + QString::number(number);
    }
    addVariable(scene,
                {name, fromMetres(metres, scene), {}, Range{fromMetres(1, scene), fromMetres(3 * metres, scene)}});
    return name;
}

/// Four wings round a yard, whose sizes all follow three variables, and the sky. Returns the id of the yard.
ShapeId addCourtyard(Scene& scene) {
    if (scene.idsOf<SolidShape>().isEmpty()) {
        placeObserver(scene, {});
    }
    const QString length = addLengthVariable(scene, "length", 24);
    const QString width = addLengthVariable(scene, "width", 16);
    const QString height = addLengthVariable(scene, "height", 6);
    const double depth = fromMetres(2, scene);
    const auto add = [&](const QString& name, const SolidShape& solid, const QMap<QString, QString>& texts) {
        ShapeId id = addShape(scene, solid);
        Shape& shape = scene.shape(id);
        shape.name = name;
        for (const auto& [key, text] : texts.asKeyValueRange()) {
            shape.expressions[key] = {text, Dimension::Length};
        }
        return id;
    };
    const auto plus = [](const QString& name, double more) { return name + " + " + exactText(more); };
    const SolidShape wing{.type = SolidType::Box, .size = {depth, depth, depth}};
    for (const auto& [name, sign] : {std::pair(Text::tr("North wing"), ""), {Text::tr("South wing"), "-"}}) {
        add(name, wing,
            {{"y", QString("%1(%2)/2").arg(sign, plus(width, depth))},
             {"z", height + "/2"},
             {"sizeX", plus(length, 2 * depth)},
             {"sizeZ", height}});
    }
    for (const auto& [name, sign] : {std::pair(Text::tr("East wing"), ""), {Text::tr("West wing"), "-"}}) {
        add(name, wing,
            {{"x", QString("%1(%2)/2").arg(sign, plus(length, depth))},
             {"z", height + "/2"},
             {"sizeY", width},
             {"sizeZ", height}});
    }
    ShapeId yard = add(Text::tr("Yard"), {.type = SolidType::Rectangle, .size = {depth, depth, 0}},
                       {{"sizeX", length}, {"sizeY", width}});
    if (scene.idsOf<SkyShape>().isEmpty()) {
        const ShapeId sky = addShape(scene, SkyShape{});
        scene.shape(sky).name = Text::tr("Sky");
    }
    return yard;
}

bool canTakeWindow(const Scene& scene, const ShapeId& id) {
    if (!scene.has(id) || !scene.shape(id).geometry.is<SolidShape>()) {
        return false;
    }
    // A new window is no hole in what is observed from, nor in another window.
    const auto& solid = scene.get<SolidShape>(id);
    return isSheet(solid) && !solid.isOpening && solid.innerRadius == 0 && !movesSource(scene, id);
}

/// The selected sheet, or else a new one that faces the observer.
SolidShape wallFor(Scene& scene, const QList<ShapeId>& selected, const VisibleArea& area) {
    ShapeId id = selected.size() == 1 ? selected.first() : ShapeId();
    if (!canTakeWindow(scene, id)) {
        id = addSolidInSight(scene, {.type = SolidType::Rectangle, .size = {2, 1.25, 0}}, area);
        scene.shape(id).name = Text::tr("Wall");
    }
    return solidInWorld(scene.shape(id), Grouping(scene), area.unit);
}

/// In the middle of the selected sheet, of a room's wall, or of a new wall.
ShapeId addWindow(Scene& scene, const QList<ShapeId>& selected, const VisibleArea& area) {
    const SolidShape blank{.type = SolidType::Rectangle, .size = {0.6, 0.4, 0}};
    const bool isSheetChosen = selected.size() == 1 && canTakeWindow(scene, selected.first());
    const std::optional<SolidShape> inRoom =
        isSheetChosen ? std::nullopt : sheetOnWall(scene, blank, selected, area);
    SolidShape window = inRoom.value_or(blank);
    if (!inRoom) {
        const SolidShape wall = wallFor(scene, selected, area);
        const Vec3 half = boundsOf(wall.solid()).halfSize;
        window.centre = wall.centre;
        window.axis = wall.axis;
        window.roll = wall.roll;
        window.size = {roundedLength(half.x / 2, half.x / 2, 2), roundedLength(half.y / 2, half.y / 2, 2), 0};
    }
    window.isOpening = true;
    ShapeId id = addShape(scene, window);
    scene.shape(id).name = Text::tr("Window");
    return id;
}

} // namespace

std::vector<AddCommand> roomCommands() {
    return {{"room",
             Text::tr("R&oom"),
             {},
             Text::tr("Add a box that is seen from inside. A rectangle that is added next starts on a wall."),
             [](Scene& scene, const QList<ShapeId>&, const VisibleArea&) { return addRoom(scene); }},
            {"window",
             Text::tr("&Window"),
             {},
             Text::tr("Cut an opening into the selected rectangle, a room's wall or a new wall"),
             addWindow},
            {"courtyard",
             Text::tr("Court&yard"),
             {},
             Text::tr("Add a yard between four walls, under the open sky"),
             [](Scene& scene, const QList<ShapeId>&, const VisibleArea&) { return addCourtyard(scene); }}};
}

bool isRoom(const Shape& shape) {
    return isBox(shape) && shape.geometry.get<SolidShape>().side == SolidSide::Back;
}

std::optional<SolidShape> sheetOnWall(const Scene& scene, SolidShape sheet, const QList<ShapeId>& selected,
                                      const VisibleArea& area) {
    const std::optional<SolidShape> box = boxToFurnish(scene, selected, area.unit);
    if (!box) {
        return std::nullopt;
    }
    const SceneParts parts(scene);
    const auto isTheBox = [&size = box->size](const Solid& solid) { return solid.form == SolidForm(Cuboid{size}); };
    // A bare wall before one that has something at its middle, and then the one that faces the viewer most.
    const auto merit = [&](const InnerFace& wall) {
        const bool isBare = std::ranges::none_of(parts.solids(), [&](const Solid& other) {
            return !isTheBox(other) && norm(other.centre - wall.centre) < wall.height / 2;
        });
        return std::pair(isBare, dot(wall.inwards, area.centre.vector()));
    };
    const std::vector<InnerFace> faces = innerFacesOf(*box);
    const InnerFace& wall = *std::ranges::max_element(faces.begin() + 1, faces.end() - 1, {}, merit);
    const double scale = std::min(wall.width, wall.height);
    for (double* size : {&sheet.radius, &sheet.size.x, &sheet.size.y}) {
        *size = roundedLength(*size * scale, scale, 2);
    }
    layOnFace(sheet, wall, area.unit);
    return sheet;
}

ShapeId observeFromFloor(Scene& scene, const ShapeId& room, AngleUnit unit) {
    const InnerFace face = innerFacesOf(solidInWorld(scene.shape(room), Grouping(scene), unit)).front();
    SolidShape floor{.type = SolidType::Rectangle, .size = {face.width, face.height, 0}};
    layOnFace(floor, face, unit);
    const auto laid = std::ranges::find(std::as_const(scene.shapes), Geometry(floor), &Shape::geometry);
    ShapeId id = laid != scene.shapes.cend() ? laid->id : ShapeId();
    if (id.isEmpty()) {
        id = addShape(scene, floor);
        scene.shape(id).name = Text::tr("Floor");
        // Straight after the room, so that what already lies on the floor is still the one seen there.
        scene.shapes.move(scene.indexOf(id), scene.indexOf(room) + 1);
        scene.reindex();
    }
    setSource(scene, SceneSource{SourceKind::Surface, {id}});
    placeObserver(scene, face.centre);
    aimObserver(scene, face.inwards);
    QList<ShapeId> others = scene.idsOf<SolidShape>();
    others.removeAll(id);
    return others.last();
}

} // namespace steradian::app
