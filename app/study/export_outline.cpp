#include "study/export_outline.h"

#include "io/outlines/outline_writers.h"
#include "io/scene/scene_file.h"
#include "study/wrong_call.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// An outline, and how far the value that it reads back as is from the shape's.
struct CheckedOutline {
    WrittenOutline written;
    Estimate miss;
};

class OutlineExporter {
public:
    OutlineExporter(const MeasuredScene& measured, const ShapeId& id, OutlineFormat format, double tolerance)
        : m_measured(measured), m_shape(measured.scene().shape(id)), m_format(format), m_tolerance(tolerance),
          m_value(measured.of(id).solidAngle.value_or(Estimate())) {}

    OutlineText run() {
        requireAnOutline();
        if (m_format == OutlineFormat::Ds9 || m_format == OutlineFormat::Stcs) {
            tryIn(ShapeTracer::Manner::AsMade);
        }
        if (!isWithinTolerance()) {
            tryIn(ShapeTracer::Manner::AsBoundary);
        }
        if (!m_best || m_best->miss.value > m_tolerance * m_value.value + m_best->miss.error) {
            throw m_failure.value_or(failedCheck());
        }
        Warnings warnings = m_best->written.warnings;
        if (!isWithinTolerance()) {
            const double reached = m_best->miss.value / std::max(m_value.value, m_best->miss.value);
            warnings << Warning{
                WarningCode::ToleranceNotReached,
                Text::tr("the outline of %1 gives its solid angle only within %2 of it, since the "
                         "arithmetic has no more digits")
                    .arg(name(), QString::number(reached, 'g', 2)),
                {{"measure", measureKeys.first()}, {"errorBound", m_best->miss.value + m_best->miss.error}}};
        }
        if (m_measured.source() != nullptr) {
            warnings << Warning{WarningCode::FromProbe,
                                Text::tr("the scene has a source, and this is the outline that its probe sees; it "
                                         "gives the probe's value, not the mean")};
        }
        return {m_best->written.text, warnings};
    }

private:
    [[nodiscard]] QString name() const { return inQuotes(m_shape.displayName()); }
    [[nodiscard]] const QString& formatName() const { return outlineFormatNames[static_cast<qsizetype>(m_format)]; }

    void requireAnOutline() const {
        if (!m_measured.of(m_shape.id).solidAngle) {
            throw Problem(ProblemCode::NoValue, Text::tr("%1 has no value, and so no outline").arg(name()));
        }
        if (const QString& frame = m_measured.scene().otherFrame;
            !frame.isEmpty() && m_format != OutlineFormat::Csv) {
            throw Problem(ProblemCode::UnsupportedFormat,
                          Text::tr("the scene is in %1, which is not written as %2; a table can hold its numbers")
                              .arg(frame, formatName()));
        }
        if (m_value.value == 0 && m_format != OutlineFormat::Stcs) {
            throw Problem(ProblemCode::UnsupportedFormat,
                          Text::tr("%1 is empty, and %2 has no shape for an empty region; STC-S has one")
                              .arg(name(), formatName()));
        }
    }

    [[nodiscard]] bool isWithinTolerance() const {
        return m_best && m_best->miss.value <= m_tolerance * m_value.value;
    }

    /// The errors of several operands can add up, so what misses is traced again more finely.
    void tryIn(ShapeTracer::Manner manner) {
        constexpr int attempts = 3;
        double tolerance = m_tolerance;
        QString earlier;
        try {
            for (int attempt = 0; attempt < attempts; ++attempt) {
                const CheckedOutline outline = checked({m_measured, m_shape.id, tolerance, manner});
                if (!m_best || outline.miss.value < m_best->miss.value) {
                    m_best = outline;
                }
                if (isWithinTolerance() || std::exchange(earlier, outline.written.text) == outline.written.text) {
                    return;
                }
                tolerance *= std::max(0.7 * m_tolerance * m_value.value / outline.miss.value, 0.01);
            }
        } catch (const TooManyVertices&) {
            m_failure = tooLarge(Text::tr("%1 vertices").arg(countText(limits::vertices)));
        } catch (const TooManyCrossings&) {
            m_failure = Problem(ProblemCode::OverLimit,
                                Text::tr("the boundaries in %1 cross too often to be traced").arg(name()));
        } catch (const Problem& problem) {
            m_failure =
                problem.code() == ProblemCode::OverLimit ? tooLarge(Text::tr("Steradian can read")) : failedCheck();
        }
    }

    [[nodiscard]] CheckedOutline checked(ShapeTracer tracer) const {
        constexpr std::array writers{writeDs9, writeStcs, writeGeoJson, writeOutlineTable};
        const WrittenOutline written = writers.at(static_cast<std::size_t>(m_format))(tracer);
        const QByteArray bytes = written.text.toUtf8();
        if (bytes.size() > limits::fileBytes) {
            throw TooManyVertices();
        }
        const std::optional<Estimate> back = parseFile(bytes, "-").measured.of(wholeFileId).solidAngle;
        if (!back) {
            throw TooManyCrossings();
        }
        return {written, {std::abs(back->value - m_value.value), back->error + m_value.error}};
    }

    [[nodiscard]] Problem tooLarge(const QString& limit) const {
        const bool keepsCircles = m_format == OutlineFormat::Stcs;
        return {ProblemCode::OverLimit,
                Text::tr("within a tolerance of %1, the outline of %2 in %3 takes more than %4; allow a greater "
                         "tolerance%5")
                    .arg(QString::number(m_tolerance), name(), formatName(), limit,
                         keepsCircles ? QString() : Text::tr(", or use STC-S, which keeps every circle"))};
    }

    [[nodiscard]] Problem failedCheck() const {
        return {ProblemCode::FailedCheck,
                Text::tr("the outline of %1 in %2 did not read back as the same solid angle within %3; try another "
                         "format or a greater tolerance")
                    .arg(name(), formatName(), QString::number(m_tolerance))};
    }

    const MeasuredScene& m_measured;
    const Shape& m_shape;
    OutlineFormat m_format;
    double m_tolerance;
    Estimate m_value;
    std::optional<CheckedOutline> m_best;
    std::optional<Problem> m_failure;
};

} // namespace

OutlineText exportOutline(const MeasuredScene& measured, const ShapeId& id, OutlineFormat format,
                          double tolerance) {
    if (const bool isInRange = tolerance >= 1e-14 && tolerance < 1; !isInRange) {
        throw WrongCall(Text::tr("the tolerance of an outline is a number from 1e-14 to below 1, such as 1e-4"));
    }
    return OutlineExporter(measured, id, format, tolerance).run();
}

} // namespace steradian::app
