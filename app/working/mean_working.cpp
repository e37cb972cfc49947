#include "working/mean_working.h"

#include "figure/theme.h"
#include "measure/point_values.h"
#include "measure/source_report.h"
#include "scene/kind.h"
#include "scene/observer.h"

#include <steradian/textbook_means.h>

namespace steradian::app {
namespace {

struct TextbookWords {
    QString title;
    QString equation;
    /// The symbol and the meaning of each of its lengths.
    std::array<std::pair<QString, QString>, 3> lengths;
};

TextbookWords wordsOf(TextbookMean::Case which) {
    using enum TextbookMean::Case;
    const std::pair<QString, QString> sourceRadius("r₁", Text::tr("source's radius"));
    const std::pair<QString, QString> centres("h", Text::tr("between the centres"));
    switch (which) {
    case ParallelRectangles:
        return {Text::tr("Equal parallel rectangles"),
                "meanParallel",
                {{{"a", Text::tr("one side")}, {"b", Text::tr("the other side")}, {"c", Text::tr("gap")}}}};
    case PerpendicularRectangles:
        return {Text::tr("Rectangles at right angles"),
                "meanPerpendicular",
                {{{"w", Text::tr("source's width")},
                  {"h", Text::tr("its own height")},
                  {"l", Text::tr("common edge")}}}};
    case CoaxialDiscs:
        return {Text::tr("Discs on one axis"),
                "meanDiscs",
                {{sourceRadius, {"r₂", Text::tr("its own radius")}, {"h", Text::tr("gap")}}}};
    case BallToDisc:
        return {Text::tr("From a ball to a disc"),
                "meanBallToDisc",
                {{sourceRadius, {"r₂", Text::tr("disc's radius")}, centres}}};
    case DiscToBall:
        return {Text::tr("From a disc to a ball"),
                "meanDiscToBall",
                {{sourceRadius, {"r₂", Text::tr("ball's radius")}, centres}}};
    case BallOfSource:
        break;
    }
    return {Text::tr("From the volume of a ball"), "meanBall", {{sourceRadius}}};
}

QString meaningOfExcess(const Estimate& excess) {
    if (std::abs(excess.value) <= excess.error) {
        return Text::tr("out by");
    }
    return excess.value > 0 ? Text::tr("too high by") : Text::tr("too low by");
}

class MeanWorking : public WorkingWriter {
public:
    explicit MeanWorking(const WorkingWriter& writer)
        : WorkingWriter(writer), m_measured(snapshot().measured), m_source(*m_measured.source()),
          m_measure(snapshot().view.measure) {}

    void write() const {
        for (const Warning& warning :
             warningsOfSource(m_measured) + warningsOfMean(m_measured, shape().id, {m_measure})) {
            add(Note{warning.sentence, Note::Tone::Warning});
        }
        const std::optional<Estimate> mean = m_measured.valueOf(shape().id, m_measure);
        writeIntegral(mean);
        if (mean && isQuickToExplain()) {
            writeCentre(*mean);
            if (const std::optional<std::size_t> solid = m_measured.solidIndexOf(shape().id);
                solid && !m_measured.isInSource(*solid)) {
                writeTextbook(*solid);
                writeReciprocity(*solid, *mean);
            }
        }
        add(Heading{Text::tr("From the probe alone")});
        add(Note{Text::tr("All that follows is for that one point.")});
    }

private:
    /// The comparisons are found while the window waits.
    [[nodiscard]] bool isQuickToExplain() const {
        constexpr qsizetype mostTriangles = 5000;
        qsizetype triangles = 0;
        for (const Shape& each : m_measured.scene().shapes) {
            triangles += 12 + each.kind().triangleCount(each);
        }
        for (std::size_t solid = 0; solid < m_measured.space().solids().size(); ++solid) {
            const Shape& original = m_measured.shapeOfSolid(solid);
            triangles +=
                m_measured.parts().copierOf(solid).isEmpty() ? 0 : 12 + original.kind().triangleCount(original);
        }
        return triangles <= mostTriangles;
    }

    [[nodiscard]] Term termOf(const QString& text, const QString& meaning, const std::optional<Estimate>& value,
                              Measure measure) const {
        return {text, meaning, measureText(value, measure, notation()), inkFor(shape().colour)};
    }

    [[nodiscard]] Term sizeTerm(const QString& text, const QString& meaning, const Estimate& size,
                                int dimension) const {
        return {text, meaning, sizeText(size, dimension, m_measured.scene().lengthUnit, notation().digits),
                theme().ink};
    }

    void writeIntegral(const std::optional<Estimate>& mean) const {
        const SourceSize& size = m_source.size();
        const qsizetype dimension = size.dimension - 1;
        const QString symbol = traitsOf(m_measure).symbol;
        add(Heading{Text::tr("The mean of the values from its points")});
        addEquation(QStringList{"meanOmega", "meanProjected", "meanFactor"}.at(static_cast<qsizetype>(m_measure)),
                    shape());
        add(sizeTerm(
            "S",
            QStringList{Text::tr("source's length"), Text::tr("source's area"), Text::tr("source's volume")}.at(
                dimension),
            isProjected(m_measure) ? size.counted : size.countedOrTouching, size.dimension));
        if (const Estimate share = shareLeftOut(m_source, m_measure); share.value > 0) {
            add(Term{"−", Text::tr("left out of that"), shareText(share), theme().ink});
        }
        add(termOf(symbol, Text::tr("mean"), mean, m_measure));
        if (mean) {
            add(Term{
                "±", Text::tr("estimated error"),
                measureText(Estimate{mean->error}, m_measure, {notation().solidAngleUnit, notation().angleUnit, 1}),
                theme().ink});
        }
    }

    /// A surface that is not flat has no centre that could stand for it.
    [[nodiscard]] std::optional<Observer> centreOfSource() const {
        const Vec3 centroid = m_source.size().centroid;
        if (m_source.kind() == SourceKind::Volume) {
            return Observer{centroid, observerOf(m_measured.scene()).normal};
        }
        const std::vector<SourceCell> cells = m_source.cells(24);
        const auto facesAsTheFirst = [&](const SourceCell& cell) {
            return norm(cell.observer.normal.vector() - cells.front().observer.normal.vector()) < 1e-9;
        };
        if (cells.empty() || !std::ranges::all_of(cells, facesAsTheFirst)) {
            return std::nullopt;
        }
        return Observer{centroid, cells.front().observer.normal};
    }

    void writeCentre(const Estimate& mean) const {
        const std::optional<Observer> centre = centreOfSource();
        const std::optional<Estimate> value =
            centre ? pointValuesOf(m_measured, shape().id, m_measure, {&*centre, 1}).front() : std::nullopt;
        if (!value || mean.value <= mean.error) {
            return;
        }
        const double ratio = value->value / mean.value;
        const Estimate excess{ratio - 1, (value->error + ratio * mean.error) / (mean.value - mean.error)};
        add(Heading{Text::tr("If the source were a point at its centre")});
        add(termOf(traitsOf(m_measure).symbol, Text::tr("from the centre"), value, m_measure));
        add(Term{"Δ", meaningOfExcess(excess), shareText({std::abs(excess.value), excess.error}), theme().ink});
    }

    void writeTextbook(std::size_t solid) const {
        const std::optional<TextbookMean> textbook = textbookMeanOf(m_source, solid);
        if (!textbook || (textbook->which == TextbookMean::Case::BallOfSource) == isProjected(m_measure)) {
            return;
        }
        const TextbookWords words = wordsOf(textbook->which);
        add(Heading{words.title});
        addEquation(words.equation, shape());
        for (std::size_t index = 0; index < words.lengths.size(); ++index) {
            if (const auto& [symbol, meaning] = words.lengths.at(index); !symbol.isEmpty()) {
                add(Term{symbol, meaning,
                         lengthText(textbook->lengths.at(index), m_measured.scene().lengthUnit, notation().digits),
                         theme().ink});
            }
        }
        const Measure measure = isProjected(m_measure) ? Measure::ViewFactor : Measure::SolidAngle;
        add(termOf(traitsOf(measure).symbol, Text::tr("by the formula"), textbook->value, measure));
        add(Note{textbook->isHalved
                     ? Text::tr("That is with nothing in the way. It is halved, as both sides of the source count.")
                     : Text::tr("That is with nothing in the way. The mean is found without it.")});
    }

    /// Rays that pass through glass could meet it twice, unless it is flat.
    [[nodiscard]] bool isMetOnce(std::size_t index) const {
        const Solid& solid = m_measured.space().solids()[index];
        return solid.isOpaque || std::holds_alternative<Disc>(solid.form) ||
               std::holds_alternative<Rectangle>(solid.form);
    }

    [[nodiscard]] bool isReciprocal(std::size_t solid) const {
        const QList<ShapeId> own = m_measured.scene().observer.source.value_or(SceneSource()).shapes;
        return m_source.kind() == SourceKind::Surface && isProjected(m_measure) && isMetOnce(solid) &&
               std::ranges::all_of(m_measured.solidsOf(own), [&](std::size_t each) { return isMetOnce(each); });
    }

    void writeReciprocity(std::size_t solid, const Estimate& mean) const {
        if (!isReciprocal(solid)) {
            return;
        }
        const Estimate own = m_source.size().counted;
        const Estimate other = Source::surfaceOf(Space({m_measured.space().solids()[solid]}), {0}).size().whole;
        if (other.value <= other.error) {
            return;
        }
        const double scale = own.value / other.value / traitsOf(m_measure).whole;
        const double doubtOfAreas = own.error / own.value + other.error / other.value;
        add(Heading{Text::tr("Reciprocity")});
        addEquation("reciprocity", shape());
        add(sizeTerm("A₁", Text::tr("source's area"), own, 2));
        add(sizeTerm("A₂", Text::tr("its own area"), other, 2));
        add(termOf("F₂₁", Text::tr("back to the source"),
                   Estimate{scale * mean.value, scale * (mean.error + mean.value * doubtOfAreas)},
                   Measure::ViewFactor));
        add(Note{Text::tr("That is the mean over its whole area, on whichever side the source sees.")});
    }

    const MeasuredScene& m_measured;
    const Source& m_source;
    Measure m_measure;
};

} // namespace

void writeMeanWorking(const WorkingWriter& writer) {
    MeanWorking(writer).write();
}

} // namespace steradian::app
