#include "kinds/solid/solid.h"

#include "figure/theme.h"
#include "working/working_writer.h"

namespace steradian::app {
namespace {

QString percentText(const Estimate& part, double whole, int digits) {
    return estimateText({100 * part.value / whole, 100 * part.error / whole}, digits) + QChar::Nbsp + u'%';
}

class SolidWorking : public WorkingWriter {
public:
    SolidWorking(const WorkingWriter& writer, const MeasuredSolid& measured)
        : WorkingWriter(writer), m_measured(measured),
          m_whole(measured.sight.unobstructedSolidAngle(measured.index)) {}

    void write() const {
        writeHiders();
        writeExact();
        if (const std::optional<FarField>& terms = m_measured.farField();
            terms && m_measured.sight.whereaboutsIn(m_measured.index) == Whereabouts::Outside) {
            writeFarField(*terms);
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

    void writeHiders() const {
        constexpr std::size_t mostListed = 8;
        const std::vector<Hider>& hiders = m_measured.hiders();
        if (hiders.empty()) {
            return;
        }
        add(Heading{Text::tr("What is in the way")});
        add(term("whole", "Ω₀", Text::tr("unobstructed"), solidAngleText(m_whole, notation())));
        Estimate others;
        for (std::size_t rank = 0; rank < hiders.size(); ++rank) {
            const Estimate& hidden = hiders[rank].solidAngle;
            if (const Shape& hider = snapshot().measured.shapeOfSolid(hiders[rank].solid); rank < mostListed) {
                add(Term{"−",
                         Text::tr("behind %1").arg(labelText(hider.name, 14)),
                         solidAngleText(hidden, notation()),
                         inkFor(hider.colour),
                         {"Omega", hider.id}});
            } else {
                others = {others.value + hidden.value, others.error + hidden.error};
            }
        }
        if (hiders.size() > mostListed) {
            add(Term{"−", Text::tr("behind %1 more").arg(hiders.size() - mostListed),
                     solidAngleText(others, notation()), theme().ink});
        }
        add(valueTerm(shape(), "Ω", Text::tr("seen")));
    }

    void writeExact() const {
        const Solid& solid = m_measured.solid();
        const Vec3 offset = solid.centre - m_measured.sight.observer().position;
        const std::optional<Estimate> closed = closedFormSolidAngle(solid, m_measured.sight.observer().position);
        if (!closed) {
            add(Heading{Text::tr("Unobstructed: round its exact outline")});
            addEquation("solidOutline", shape());
            add(term("whole", "Ω₀", Text::tr("by this integral"), solidAngleText(m_whole, notation())));
            return;
        }
        if (const auto* ball = std::get_if<Ball>(&solid.form)) {
            add(Heading{Text::tr("Unobstructed: a ball")});
            addEquation("solidBall", shape());
            addBoth([&](std::size_t side) {
                return side == 0 ? lengthTerm("R", Text::tr("radius"), ball->radius)
                                 : lengthTerm("r", Text::tr("away"), norm(offset));
            });
        } else if (const auto* disc = std::get_if<Disc>(&solid.form)) {
            add(Heading{disc->innerRadius > 0 ? Text::tr("Unobstructed: a ring, from its axis")
                                              : Text::tr("Unobstructed: a disc, from its axis")});
            addEquation(disc->innerRadius > 0 ? "solidRing" : "solidDisc", shape());
            addBoth([&](std::size_t side) {
                return side == 0 ? lengthTerm("R", Text::tr("radius"), disc->radius)
                                 : lengthTerm("r", Text::tr("away"), norm(offset));
            });
            if (disc->innerRadius > 0) {
                add(lengthTerm("a", Text::tr("inner radius"), disc->innerRadius));
            }
        } else {
            writeRectangle(std::get<Rectangle>(solid.form), axesOf(solid).toLocal(offset));
        }
        add(term("whole", "Ω₀", Text::tr("by this formula"), solidAngleText(*closed, notation())));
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
            add(Term{"Δ", Text::tr("against Ω₀"),
                     (excess.value > excess.error ? "+" : "") + percentText(excess, m_whole.value, 3),
                     theme().ink});
        }
    }

    const MeasuredSolid& m_measured;
    Estimate m_whole;
};

} // namespace

void MeasuredSolid::writeWorking(const WorkingWriter& writer) const {
    SolidWorking(writer, *this).write();
}

QString MeasuredSolid::summary(const MeasuredScene& measured, const Notation& notation) const {
    constexpr std::size_t mostNamed = 3;
    if (hiders().empty()) {
        return Text::tr("Nothing is in the way.");
    }
    QStringList names;
    for (std::size_t rank = 0; rank < std::min(hiders().size(), mostNamed); ++rank) {
        names << labelText(measured.shapeOfSolid(hiders()[rank].solid).name);
    }
    const QString who = hiders().size() > mostNamed
                            ? Text::tr("%1 and %2 more").arg(names.join(", ")).arg(hiders().size() - mostNamed)
                            : names.join(", ");
    const Estimate whole = sight.unobstructedSolidAngle(index);
    const Estimate seen = sight.seen(index).solidAngle;
    const QString share = seen.value == 0 ? Text::tr("All")
                                          : percentText({whole.value - seen.value, whole.error + seen.error},
                                                        whole.value, seen.value < 1e-3 * whole.value ? 7 : 3);
    return Text::tr("Unobstructed, Ω would be %1. %2 of that is hidden by %3.")
        .arg(solidAngleText(whole, notation).replace(u' ', QChar::Nbsp), share, who);
}

} // namespace steradian::app
