#pragma once

#include "model/scene.h"
#include "text/formula.h"

#include <steradian/curve.h>

namespace steradian::app {

/// A mistake in one of a piece's expressions.
class PieceProblem : public FormulaProblem {
public:
    PieceProblem(const FormulaProblem& problem, qsizetype piece, std::size_t key)
        : FormulaProblem(problem), m_piece(piece), m_key(key) {}

    [[nodiscard]] qsizetype piece() const { return m_piece; }
    /// The index in `pieceKeys`.
    [[nodiscard]] std::size_t key() const { return m_key; }

private:
    qsizetype m_piece;
    std::size_t m_key;
};

/// Parses every expression. Throws a PieceProblem, or a Problem for a parameter's name or a limit.
[[nodiscard]] std::vector<CurvePiece> compile(const CurveFormula& formula);

/// The curve before it is aimed. Throws a Problem that names the shape, the piece, and the t or the character.
/// The work is bounded, and long expressions get fewer evaluations.
[[nodiscard]] Curve curveOf(const ShapeId& id, const CurveFormula& formula);

/// The one that was given, or else one that suits the value.
[[nodiscard]] Range rangeOf(const CurveShape& curve, const QString& parameter);

} // namespace steradian::app
