#include "ui/readout.h"

#include "figure/glyph.h"
#include "figure/theme.h"
#include "model/descriptions.h"
#include "model/palette.h"
#include "model/text.h"

#include <steradian/corners.h>

namespace steradian::app {
namespace {

using Kind = ReadoutLine::Kind;

constexpr std::size_t mostTurnsListed = 12;

class Readout {
public:
    Readout(const Document& document, const Shape& shape, QList<ReadoutLine>& lines)
        : m_document(document), m_shape(shape), m_lines(lines) {}

    void write() {
        const Measurement& measurement = m_document.measured().of(m_shape.id);
        for (const QString& warning : measurement.warnings) {
            m_lines.append({Kind::Warning, warning});
        }
        std::visit([this](const auto& detail) { write(detail); }, measurement.detail);
    }

    void writeValueOf(const Shape& shape, const QString& symbol, const QString& text) {
        if (const auto& value = m_document.measured().of(shape.id).solidAngle) {
            solidAngle(symbol, text, *value, inkFor(shape.colour));
        }
    }

private:
    void heading(const QString& text) { m_lines.append({Kind::Heading, text}); }
    void note(const QString& text) { m_lines.append({Kind::Note, text}); }
    void angle(const QString& symbol, const QString& text, const Estimate& radians, const QColor& colour) {
        m_lines.append({Kind::Value, text, symbol, colour, angleText(radians, m_document.notation())});
    }
    void solidAngle(const QString& symbol, const QString& text, const Estimate& value, const QColor& colour) {
        m_lines.append({Kind::Value, text, symbol, colour, solidAngleText(value, m_document.notation())});
    }
    [[nodiscard]] const Shape& operand(std::size_t index) const {
        return m_document.scene().shape(m_shape.operands[static_cast<qsizetype>(index)]);
    }

    void write(const MeasuredCone& cone) {
        heading(Text::tr("A cap: §2.2, Eq 9"));
        note(Text::tr("Ω = 2π (1 − cos θ)"));
        angle("θ", Text::tr("half-angle"), typedEstimate(cone.shape.halfAngle), inkFor(m_shape.colour));
    }

    void write(const MeasuredSegment& segment) {
        const QColor ink = inkFor(operand(0).colour);
        writeValueOf(operand(0), "Ω₁", Text::tr("cap %1").arg(operand(0).name));
        heading(Text::tr("A cap's segment: §4.1, Eq 41"));
        note(segment.cut ? Text::tr("Ω = 2 (β − φ cos θ)") : Text::tr("The plane does not cut the rim."));
        angle("θ", Text::tr("half-angle"), typedEstimate(segment.shape.cone.halfAngle), ink);
        angle("γ", Text::tr("axis to plane"), typedEstimate(segment.shape.gamma), ink);
        if (segment.cut) {
            writeCorner(segment.cut->values, QString(), ink);
        }
    }

    void write(const MeasuredPolygon& measured) {
        if (!measured.crossings.empty()) {
            return;
        }
        const Polygon& polygon = measured.shape;
        const std::size_t count = polygon.vertices().size();
        const QColor ink = inkFor(m_shape.colour);
        heading(Text::tr("Turn angles: §3.1, Eq 21"));
        note(Text::tr("Ω = 2π − Σδ, where δ is negative at a dent."));
        angle("Σδ", Text::tr("%1 turns").arg(countText(static_cast<qint64>(count))), totalTurn(polygon), ink);
        for (std::size_t vertex = 0; vertex < std::min(count, mostTurnsListed); ++vertex) {
            const std::size_t number = polygon.givenIndex(vertex) + 1;
            angle("δ" + subscript(number), Text::tr("vertex %1").arg(number), cornerAt(polygon, vertex).turn, ink);
        }
        if (count > mostTurnsListed) {
            note(Text::tr("and %1 more").arg(countText(static_cast<qint64>(count - mostTurnsListed))));
        }
    }

    void write(const MeasuredPair& pair) {
        solidAngle("∪", Text::tr("union"), pair.unionSolidAngle, theme::ink);
        for (std::size_t index = 0; index < 2; ++index) {
            writeValueOf(operand(index), "Ω" + subscript(index + 1), Text::tr("cap %1").arg(operand(index).name));
        }
        heading(paperCaseName(paperCaseOf(pair.angles)));
        if (!pair.construction) {
            note(overlapSentence(m_document.scene(), m_shape, pair.angles));
        }
        angle("α", Text::tr("between the axes"), {pair.angles.alpha.inRadians(), resolution}, theme::ink);
        if (pair.construction) {
            writeConstruction(*pair.construction);
        }
    }

    void writeConstruction(const Construction& construction) {
        const auto [firstInverted, secondInverted] = construction.inverted;
        if (firstInverted != secondInverted) {
            angle("α′", Text::tr("its supplement"), construction.alpha, theme::ink);
            note(Text::tr("%1′ is the complement of the wide cone.\nΩ = Ω%2 − S₁ − S₂")
                     .arg(operand(firstInverted ? 0 : 1).name, subscript(firstInverted ? 2 : 1)));
        } else if (firstInverted) {
            note(Text::tr("Both cones give way to their complements.\nΩ = Ω₁ + Ω₂ − 4π + S₁ + S₂"));
        } else {
            note(Text::tr("Ω = S₁ + S₂,  S = 2 (β − φ cos θ)"));
        }
        for (std::size_t index = 0; index < 2; ++index) {
            const Cut& cut = construction.cuts.at(index);
            const QString prime = construction.inverted.at(index) ? "′" : "";
            const QString suffix = prime + subscript(index + 1);
            const QColor ink = inkFor(operand(index).colour);
            heading(Text::tr("Segment of %1").arg(labelText(operand(index).name) + prime));
            solidAngle("S" + subscript(index + 1), Text::tr("segment"), cut.values.solidAngle, ink);
            Estimate theta = typedEstimate(cut.segment.cone.halfAngle);
            theta.error += construction.inverted.at(index) ? resolution : 0;
            angle("θ" + suffix, Text::tr("half-angle"), theta, ink);
            angle("γ" + suffix, Text::tr("axis to plane"), cut.values.gamma, ink);
            writeCorner(cut.values, suffix, ink);
        }
    }

    void writeCorner(const CutValues& values, const QString& suffix, const QColor& ink) {
        angle("β" + suffix, Text::tr("rim to great circle"), values.beta, ink);
        angle("φ" + suffix, Text::tr("half the rim's arc"), values.phi, ink);
    }

    const Document& m_document;
    const Shape& m_shape;
    QList<ReadoutLine>& m_lines;
};

} // namespace

QList<ReadoutLine> readoutOf(const Document& document, const Shape& shape) {
    QList<ReadoutLine> lines;
    Readout(document, shape, lines).write();
    const Shape* explained = explainedShape(document.scene(), {{shape.id}});
    if (explained != nullptr && explained != &shape) {
        lines.append({Kind::Heading, kindName(*explained) + u' ' + labelText(explained->name)});
        Readout related(document, *explained, lines);
        related.writeValueOf(*explained, explained->is<IntersectionShape>() ? "∩" : "S",
                             kindName(*explained).toLower());
        related.write();
    }
    return lines;
}

} // namespace steradian::app
