#pragma once

#include "text/text.h"
#include "working/working.h"

namespace steradian::app {

/// What the working of every kind of shape is written with.
class WorkingWriter {
public:
    WorkingWriter(const Snapshot& snapshot, const Shape& shape, QList<WorkingLine>& lines)
        : m_snapshot(snapshot), m_shape(shape), m_lines(lines) {}

    /// The value of any shape, as Ω with an index or another sign.
    [[nodiscard]] Term valueTerm(const Shape& owner, const QString& text, const QString& meaning) const;

    /// The shape's own value from the point observer or the probe, with that measure's symbol.
    [[nodiscard]] Term measureTerm(Measure measure, const QString& meaning) const;

    /// The projected solid angle and the view factor.
    void writeProjected() const;

protected:
    [[nodiscard]] const Snapshot& snapshot() const { return m_snapshot; }
    [[nodiscard]] const Notation& notation() const { return m_snapshot.notation; }
    [[nodiscard]] const Shape& shape() const { return m_shape; }
    [[nodiscard]] Estimate value() const {
        return m_snapshot.measured.of(m_shape.id).solidAngle.value_or(Estimate());
    }

    void add(WorkingLine line) const { m_lines.append(std::move(line)); }
    void add(const Term& term) const { add(TermRow{{term}}); }
    /// Side by side, if their digits leave room.
    void addBoth(const std::function<Term(std::size_t)>& termOf) const;
    [[nodiscard]] static EquationUse::Owner ownerOf(const Shape& shape);
    /// Its symbols without an index are those of `owner`.
    void addEquation(const QString& key, const Shape& owner) const;

    [[nodiscard]] Term angleTerm(const Shape& owner, const char* name, const QString& text, const QString& meaning,
                                 const Estimate& radians) const;
    /// An angle that is added to solid angles, and so is always in radians.
    [[nodiscard]] Term radianTerm(const char* name, const QString& text, const QString& meaning,
                                  const Estimate& radians) const;

    /// Says what a formula as printed gives, and why, if that would show as another number. Returns whether it did.
    bool noteIfPrintedDiffers(int equation, double printed, const QString& why) const;

private:
    const Snapshot& m_snapshot;
    const Shape& m_shape;
    QList<WorkingLine>& m_lines;
};

} // namespace steradian::app
