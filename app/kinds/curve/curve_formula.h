#pragma once

#include "scene/scene.h"
#include "text/formula.h"

#include <steradian/curve.h>

namespace steradian::app {

/// Expressions in t for x, y and z, then those for the first and the last t.
using PieceText = std::array<QString, 5>;
inline constexpr std::array<const char*, 5> pieceKeys{"x", "y", "z", "from", "to"};

/// All that a curve's value depends on.
struct CurveFormula {
    QList<PieceText> pieces;
    QMap<QString, double> parameters;
    Side side = Side::Smaller;
    /// The scene's variables that the pieces use. A parameter hides a variable of the same name.
    NamedValues variables;

    friend bool operator==(const CurveFormula&, const CurveFormula&) = default;
};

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

} // namespace steradian::app
