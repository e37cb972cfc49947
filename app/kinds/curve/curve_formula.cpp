#include "kinds/curve/curve_formula.h"

#include "text/limits.h"
#include "text/number_text.h"
#include "text/text.h"

namespace steradian::app {
namespace {

qsizetype charactersOf(const PieceText& piece) {
    return std::accumulate(piece.begin(), piece.end(), qsizetype{0},
                           [](qsizetype sum, const QString& text) { return sum + text.size(); });
}

void requireWithinLimits(const CurveFormula& formula) {
    if (formula.pieces.isEmpty() || formula.pieces.size() > limits::piecesACurve) {
        throw Problem(
            ProblemCode::OverLimit,
            Text::tr("a curve has from 1 to the limit of %1 pieces").arg(countText(limits::piecesACurve)));
    }
    qsizetype characters = 0;
    for (const PieceText& piece : formula.pieces) {
        // One expression that is too long gets a message of its own.
        characters += std::min(charactersOf(piece), 5 * limits::expressionLength);
    }
    if (characters > limits::charactersACurve) {
        throw Problem(ProblemCode::OverLimit,
                      Text::tr("a curve's expressions together are no longer than the limit of %1 characters")
                          .arg(countText(limits::charactersACurve)));
    }
    for (const QString& name : formula.parameters.keys()) {
        if (!Formula::isFreeName(name)) {
            throw Problem(
                ProblemCode::BadName,
                Text::tr(
                    "%1 cannot name a parameter: use Latin letters and digits, and not t, pi or a function's name")
                    .arg(inQuotes(name)));
        }
    }
}

QString causeOf(const InvalidCurve& invalid, qsizetype pieces) {
    const auto piece = static_cast<qsizetype>(invalid.piece());
    const QString where = Text::tr("in piece %1 at t = %2")
                              .arg(piece + 1)
                              .arg(std::abs(invalid.t()) < 1e-11 ? 0 : invalid.t(), 0, 'g', 7);
    switch (invalid.fault()) {
    case InvalidCurve::Fault::NotFinite:
        return Text::tr("the curve is not finite %1").arg(where);
    case InvalidCurve::Fault::ThroughOrigin:
        return Text::tr("the curve passes through the origin %1").arg(where);
    case InvalidCurve::Fault::Jump:
        return Text::tr("the curve is not closed: it jumps %1").arg(where);
    case InvalidCurve::Fault::NotClosed:
        return Text::tr("the curve is not closed: it stops %1, which is not where piece %2 begins")
            .arg(where)
            .arg((piece + 1) % pieces + 1);
    case InvalidCurve::Fault::TooIntricate:
        return Text::tr("the curve changes too fast to be followed within the limit of work, %1").arg(where);
    case InvalidCurve::Fault::NoExtent:
        break;
    }
    return Text::tr("seen from the origin, the curve is a single point");
}

} // namespace

std::vector<CurvePiece> compile(const CurveFormula& formula) {
    requireWithinLimits(formula);
    NamedValues constants = formula.variables;
    constants.insert(formula.parameters);
    std::vector<CurvePiece> pieces;
    for (qsizetype piece = 0; piece < formula.pieces.size(); ++piece) {
        const auto parsed = [&](std::size_t key, Formula::Variable variable) {
            const QString& text = formula.pieces[piece].at(key);
            try {
                Formula result(text, constants, variable);
                if (variable == Formula::Variable::None && !std::isfinite(result())) {
                    throw FormulaProblem(Text::tr("%1 has no finite value").arg(inQuotes(text)), 0, text.size());
                }
                return result;
            } catch (const FormulaProblem& problem) {
                throw PieceProblem(problem, piece, key);
            }
        };
        using enum Formula::Variable;
        pieces.push_back(
            {[x = parsed(0, T), y = parsed(1, T), z = parsed(2, T)](double t) { return Vec3{x(t), y(t), z(t)}; },
             parsed(3, None)(), parsed(4, None)()});
    }
    return pieces;
}

Curve curveOf(const ShapeId& id, const CurveFormula& formula) {
    constexpr qsizetype mostCharactersRead = 100'000'000;
    qsizetype longest = 1;
    for (const PieceText& piece : formula.pieces) {
        longest = std::max(longest, charactersOf(piece));
    }
    try {
        return {compile(formula), formula.side,
                std::min(Curve::defaultEvaluations, static_cast<std::size_t>(mostCharactersRead / longest))};
    } catch (const PieceProblem& problem) {
        const QString place = Text::tr("piece %1, %2, character %3")
                                  .arg(problem.piece() + 1)
                                  .arg(pieceKeys.at(problem.key()))
                                  .arg(problem.position() + 1);
        throw Problem(problem.code(), placeOf(id, place), problem.message());
    } catch (const Problem& problem) {
        throw Problem(problem.code(), Text::tr("shape %1").arg(inQuotes(id)), problem.message());
    } catch (const InvalidCurve& invalid) {
        throw Problem(ProblemCode::BadShape, placeOf(id, "pieces"), causeOf(invalid, formula.pieces.size()));
    }
}

} // namespace steradian::app
