#include "kinds/solid/presenter/solid_presenter.h"

#include "figure/theme.h"
#include "text/overloaded.h"
#include "text/spaces.h"
#include "working/working_writer.h"

#include <steradian/cylinder_faces.h>
#include <steradian/openings.h>

namespace steradian::app {
namespace {

QString percentText(const Estimate& part, double whole, int digits) {
    return estimateText({100 * part.value / whole, 100 * part.error / whole}, digits) + QChar::Nbsp + u'%';
}

/// What the others hide of a solid, and what it would be without them, in one measure.
struct Obstruction {
    struct Part {
        std::size_t solid;
        Estimate hidden;
    };

    Obstruction(const MeasuredSolid& measured, const std::vector<ProjectedHider>& hiders, Measure measure);

    Estimate seen;
    Estimate whole;
    /// The greatest first.
    std::vector<Part> parts;
};

Obstruction::Obstruction(const MeasuredSolid& measured, const std::vector<ProjectedHider>& hiders, Measure measure)
    : seen(measured.sight.seen(measured.index).solidAngle),
      whole(measured.sight.unobstructedSolidAngle(measured.index)) {
    if (!isProjected(measure)) {
        for (const ProjectedHider& hider : hiders) {
            parts.push_back({hider.solid, hider.solidAngle});
        }
        return;
    }
    const auto inMeasure = [divisor = pi / traitsOf(measure).whole](const Estimate& projected) {
        return Estimate{projected.value / divisor, projected.error / divisor};
    };
    // Specks that are too small to be listed weigh no more than their solid angle.
    double unlisted = whole.value - seen.value;
    Estimate sum = measured.sight.seen(measured.index).projectedSolidAngle;
    seen = inMeasure(sum);
    for (const ProjectedHider& hider : hiders) {
        const Estimate& hidden = hider.projectedSolidAngle;
        unlisted -= hider.solidAngle.value;
        sum = {sum.value + hidden.value, sum.error + hidden.error};
        if (hidden.value > hidden.error) {
            parts.push_back({hider.solid, inMeasure(hidden)});
        }
    }
    whole = inMeasure({sum.value, sum.error + whole.error + std::abs(unlisted)});
    std::sort(parts.begin(), parts.end(), [](const Part& a, const Part& b) {
        return std::pair(-a.hidden.value, a.solid) < std::pair(-b.hidden.value, b.solid);
    });
}

class SolidWorking : public WorkingWriter {
public:
    SolidWorking(const WorkingWriter& writer, const MeasuredSolid& measured)
        : WorkingWriter(writer), m_measured(measured),
          m_whole(measured.sight.unobstructedSolidAngle(measured.index)) {}

    void write() const {
        writeWallBehindGlass();
        writeHiders();
        writeExact();
        if (isInWell()) { // Nothing is far away from there.
            add(Note{Text::tr("The observer is in its well. Only the rays that leave through the mouth or another "
                              "hole miss it.")});
            return;
        }
        if (const std::optional<Cylinder> cylinder = cylinderWithWell();
            cylinder && cylinder->innerRadius == 0 && !isPierced(m_measured.sight.space(), m_measured.index) &&
            m_measured.sight.whereaboutsIn(m_measured.index) == Whereabouts::Outside) {
            add(Note{Text::tr("From here its well does not change Ω₀: every ray that enters the well meets its "
                              "wall or its bottom.")});
        }
        if (const std::optional<FarField> terms = m_measured.farField()) {
            writeFarField(*terms);
        } else if (!m_measured.isWorkingReady()) {
            add(Note{Text::tr("The rest of the working is still being found.")});
        }
    }

private:
    [[nodiscard]] Term term(const char* name, const QString& text, const QString& meaning,
                            const QString& value) const {
        return {text, meaning, value, inkFor(shape().colour), {name, shape().id}};
    }

    [[nodiscard]] Term lengthTerm(const char* name, const QString& meaning, double length) const {
        return term(name, name, meaning, lengthText(length, snapshot().scene().lengthUnit, notation().digits));
    }

    [[nodiscard]] QString areaText(const Estimate& area) const {
        return estimateText(area, notation().digits) + u' ' + symbolOf(snapshot().scene().lengthUnit) + u'²';
    }

    [[nodiscard]] std::optional<Cylinder> cylinderWithWell() const {
        const auto* cylinder = std::get_if<Cylinder>(&m_measured.solid().form);
        return cylinder != nullptr && simplified(*cylinder).wellDepth > 0 ? std::optional(*cylinder) : std::nullopt;
    }

    /// Returns the observer's distance from the axis as x, and their depth past the −z end as z.
    [[nodiscard]] Vec3 placeIn(const Cylinder& cylinder) const {
        const Solid& solid = m_measured.solid();
        const Vec3 eye = axesOf(solid).toLocal(m_measured.sight.eye() - solid.centre);
        const double depth = eye.z + cylinder.length / 2;
        const double rounding = resolution * (norm(solid.centre) + cylinder.length);
        return {std::hypot(eye.x, eye.y), 0, std::abs(depth) <= rounding ? 0 : depth};
    }

    [[nodiscard]] bool isInWell() const {
        const std::optional<Cylinder> cylinder = cylinderWithWell();
        if (!cylinder) {
            return false;
        }
        const Vec3 place = placeIn(*cylinder);
        return place.x < cylinder->wellRadius && place.z >= 0 && place.z < cylinder->wellDepth;
    }

    /// Glass on a wall looks like a window, but the wall still hides what is behind it.
    void writeWallBehindGlass() const {
        const Solid& glass = m_measured.solid();
        const bool isSheet =
            std::holds_alternative<Rectangle>(glass.form) || std::holds_alternative<Disc>(glass.form);
        if (!isSheet || glass.isOpaque || glass.isOpening || snapshot().measured.isInSource(m_measured.index)) {
            return;
        }
        const Space& space = m_measured.sight.space();
        const std::optional<MissedSolid> wall = solidMissedBy(space, m_measured.index);
        if (wall && wall->gap == 0 && wall->solid < m_measured.index && space.solids()[wall->solid].isOpaque &&
            !isInHole(space, wall->solid, glass.centre, glass.axis)) {
            add(Note{Text::tr("It lies on %1, which still hides what is behind. To see through both, choose "
                              "“Nothing: an opening” under Hides.")
                         .arg(labelText(snapshot().measured.nameOfSolid(wall->solid)))});
        }
    }

    void writeHiders() const {
        constexpr std::size_t mostListed = 8;
        const std::vector<ProjectedHider>* hiders = m_measured.hiders();
        if (hiders == nullptr) {
            return;
        }
        const Measure measure = snapshot().view.measure;
        const Obstruction obstruction(m_measured, *hiders, measure);
        const std::vector<Obstruction::Part>& parts = obstruction.parts;
        if (parts.empty()) {
            return;
        }
        const auto textOf = [&](const Estimate& value) { return measureText(value, measure, notation()); };
        add(Heading{Text::tr("What is in the way")});
        add(term(isProjected(measure) ? "projectedWhole" : "whole", traitsOf(measure).symbol + u'₀',
                 Text::tr("unobstructed"), textOf(obstruction.whole)));
        Estimate others;
        for (std::size_t rank = 0; rank < parts.size(); ++rank) {
            const Estimate& hidden = parts[rank].hidden;
            if (const Shape& hider = snapshot().measured.shapeOfSolid(parts[rank].solid); rank < mostListed) {
                add(Term{
                    "−",
                    Text::tr("behind %1").arg(labelText(snapshot().measured.nameOfSolid(parts[rank].solid), 14)),
                    textOf(hidden),
                    inkFor(hider.colour),
                    {"Omega", hider.id}});
            } else {
                others = {others.value + hidden.value, others.error + hidden.error};
            }
        }
        if (parts.size() > mostListed) {
            add(Term{"−", Text::tr("behind %1 more").arg(parts.size() - mostListed), textOf(others), theme().ink});
        }
        add(measureTerm(measure, Text::tr("seen")));
    }

    void writeExact() const {
        const Solid& solid = m_measured.solid();
        const Vec3 offset = solid.centre - m_measured.sight.eye();
        const std::optional<Estimate> closed = closedFormSolidAngle(solid, m_measured.sight.eye());
        if (!closed || isPierced(m_measured.sight.space(), m_measured.index)) {
            writeOutlineIntegral();
            return;
        }
        const auto writeResult = [&] {
            add(term("whole", "Ω₀", Text::tr("by this formula"), solidAngleText(*closed, notation())));
        };
        std::visit(Overloaded{[&](const Ball& ball) {
                                  writeBall(ball, norm(offset));
                                  writeResult();
                              },
                              [&](const Disc& disc) {
                                  writeDisc(disc, norm(offset));
                                  writeResult();
                              },
                              [&](const Rectangle& rectangle) {
                                  writeRectangle(rectangle, axesOf(solid).toLocal(offset));
                                  writeResult();
                              },
                              [&](const Cuboid&) { writeOutlineIntegral(); },
                              [&](const Cylinder& cylinder) {
                                  writeWell(cylinder);
                                  writeResult();
                              },
                              [&](const ScaledMesh&) { writeOutlineIntegral(); }},
                   solid.form);
    }

    void writeOutlineIntegral() const {
        add(Heading{Text::tr("Unobstructed: round its exact outline")});
        addEquation("solidOutline", shape());
        add(term("whole", "Ω₀", Text::tr("by this integral"), solidAngleText(m_whole, notation())));
    }

    void writeRadiusAndDistance(double radius, double distance) const {
        addBoth([&](std::size_t side) {
            return side == 0 ? lengthTerm("R", Text::tr("radius"), radius)
                             : lengthTerm("r", Text::tr("away"), distance);
        });
    }

    void writeBall(const Ball& ball, double distance) const {
        add(Heading{Text::tr("Unobstructed: a ball")});
        addEquation("solidBall", shape());
        writeRadiusAndDistance(ball.radius, distance);
    }

    void writeDisc(const Disc& disc, double distance) const {
        const bool isRing = disc.innerRadius > 0;
        add(Heading{isRing ? Text::tr("Unobstructed: a ring, from its axis")
                           : Text::tr("Unobstructed: a disc, from its axis")});
        addEquation(isRing ? "solidRing" : "solidDisc", shape());
        writeRadiusAndDistance(disc.radius, distance);
        if (isRing) {
            add(lengthTerm("a", Text::tr("inner radius"), disc.innerRadius));
        }
    }

    void writeWell(const Cylinder& cylinder) const {
        add(Heading{Text::tr("Unobstructed: a well, from its axis")});
        addEquation("solidWell", shape());
        add(lengthTerm("a", Text::tr("well radius"), cylinder.wellRadius));
        add(lengthTerm("h", Text::tr("to its mouth"), placeIn(cylinder).z));
    }

    void writeRectangle(const Rectangle& rectangle, const Vec3& middle) const {
        const double size = std::max(rectangle.sizeX, rectangle.sizeY) + norm(middle);
        const auto edgesAt = [&](const char* name, double centre, double width) {
            const auto shown = [&](double edge) { return std::abs(edge) < 1e-14 * size ? 0 : edge; };
            return term(name, name + QString("ᵢ"), Text::tr("edges"),
                        editableText(shown(centre - width / 2), 5).replace(u'-', u'−') + ", " +
                            lengthText(shown(centre + width / 2), snapshot().scene().lengthUnit, 5));
        };
        add(Heading{Text::tr("Unobstructed: a rectangle, by its corners")});
        addEquation("solidRectangle", shape());
        add(lengthTerm("h", Text::tr("to its plane"), std::abs(middle.z)));
        add(edgesAt("x", middle.x, rectangle.sizeX));
        Term alongY = edgesAt("y", middle.y, rectangle.sizeY);
        alongY.text = "yⱼ";
        add(alongY);
    }

    void writeFarField(const FarField& terms) const {
        add(Heading{Text::tr("The estimate from far away")});
        addEquation("solidFarField", shape());
        if (terms.area) {
            add(term("A", "A", Text::tr("area"), areaText({*terms.area, 4 * resolution * *terms.area})));
            add(angleTerm(shape(), "theta", "θ", Text::tr("tilt"), {terms.tilt.inRadians(), resolution}));
        } else {
            add(term("A", "A", Text::tr("seen face on"), areaText(terms.frontalArea)));
        }
        add(lengthTerm("r", Text::tr("to its middle"), terms.distance));
        const Estimate estimate = terms.solidAngle();
        add(term("estimate", "≈", Text::tr("estimate"), solidAngleText(estimate, notation())));
        if (m_whole.value > 100 * m_whole.error) {
            const Estimate excess{estimate.value - m_whole.value, estimate.error + m_whole.error};
            QString share = percentText(excess, m_whole.value, 3);
            if (excess.value > excess.error) {
                share.insert(share.startsWith(u'≈') ? 2 : 0, u'+');
            }
            add(Term{"Δ", Text::tr("against Ω₀"), share, theme().ink});
        }
    }

    const MeasuredSolid& m_measured;
    Estimate m_whole;
};

} // namespace

void writeWorkingOf(const MeasuredSolid& measured, const WorkingWriter& writer) {
    SolidWorking(writer, measured).write();
}

QString summaryOf(const MeasuredSolid& measured, const Snapshot& snapshot) {
    constexpr std::size_t mostNamed = 3;
    if (measured.hiders() == nullptr) {
        return Text::tr("Finding what is in the way…");
    }
    const Measure measure = snapshot.view.measure;
    const auto& [seen, whole, parts] = Obstruction(measured, *measured.hiders(), measure);
    if (parts.empty()) {
        return measured.hiders()->empty() ? Text::tr("Nothing is in the way.")
                                          : Text::tr("Nothing is in the way on the side that the normal faces.");
    }
    QStringList names;
    for (std::size_t rank = 0; rank < std::min(parts.size(), mostNamed); ++rank) {
        names << labelText(snapshot.measured.nameOfSolid(parts[rank].solid));
    }
    const QString who = parts.size() > mostNamed
                            ? Text::tr("%1 and %2 more").arg(names.join(", ")).arg(parts.size() - mostNamed)
                            : names.join(", ");
    const QString share = seen.value == 0 ? Text::tr("All")
                                          : percentText({whole.value - seen.value, whole.error + seen.error},
                                                        whole.value, seen.value < 1e-3 * whole.value ? 7 : 3);
    return Text::tr("Unobstructed, %1 would be %2. %3 of that is hidden by %4.")
        .arg(traitsOf(measure).symbol, unbroken(measureText(whole, measure, snapshot.notation)), share, who);
}

} // namespace steradian::app
