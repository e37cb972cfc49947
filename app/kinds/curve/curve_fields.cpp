#include "kinds/curve/curve_fields.h"

#include "kinds/curve/curve.h"
#include "scene/fields.h"
#include "text/json_text.h"
#include "text/limits.h"
#include "text/number_text.h"

#include <algorithm>

namespace steradian::app {
namespace {

/// The pieces, their parameters with their ranges, and the point that slides along them.
class FormulaField : public Field {
public:
    [[nodiscard]] QStringList keys() const override { return {"marker", "parameters", "ranges", "pieces"}; }
    [[nodiscard]] Editor editor() const override { return Editor::Formula; }

    void read(const JsonNode& object, const FieldReader& reader, FieldOwner& owner) const override {
        auto& curve = as<CurveShape>(owner);
        const JsonNode pieces = object["pieces"];
        for (qsizetype index = 0; index < std::min(pieces.list().size(), limits::piecesACurve + 1); ++index) {
            curve.formula.pieces.append(readPiece(pieces.item(index), reader));
        }
        if (object["parameters"].exists()) {
            readParameters(object["parameters"], object["ranges"], reader, curve);
        }
        if (object["ranges"].exists()) {
            object["ranges"].unknownMembers(curve.formula.parameters.keys(), reader.warnings());
        }
        curve.marker = object["marker"].exists() ? reader.number(object["marker"], "marker") : curve.marker;
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& writer) const override {
        const auto& curve = as<CurveShape>(owner);
        QStringList pieces;
        for (const PieceText& piece : curve.formula.pieces) {
            QStringList expressions;
            for (std::size_t key = 0; key < piece.size(); ++key) {
                expressions << json::member(pieceKeys.at(key), json::of(piece.at(key)));
            }
            pieces << json::object(expressions);
        }
        QStringList parameters;
        QStringList ranges;
        for (const QString& name : curve.parameterNames) {
            parameters << json::member(name, writer.number(curve.formula.parameters[name], parameterKey(name)));
            if (curve.ranges.contains(name)) {
                ranges << json::member(name, FieldWriter::range(curve.ranges[name]));
            }
        }
        return {json::member("marker", writer.number(curve.marker, "marker")),
                json::member("parameters", json::object(parameters)), json::member("ranges", json::object(ranges)),
                json::member("pieces", json::tallList(pieces))};
    }

    /// The pieces are checked as they are compiled.
    void validate(const FieldOwner& owner) const override {
        if (const double marker = as<CurveShape>(owner).marker; marker < 0 || marker > 1) {
            throw Problem(ProblemCode::OutOfRange, placeOf(owner.ownerId(), "marker"),
                          Text::tr("expected a number from 0 to 1, but found %1").arg(exactText(marker)));
        }
    }

    [[nodiscard]] QList<Number> numbers(const FieldOwner& owner) const override {
        const auto& curve = as<CurveShape>(owner);
        QList<Number> numbers{
            {"marker",
             Text::tr("Point"),
             Dimension::Plain,
             Number::Role::Marker,
             {0, 1},
             [](const Scene&, const FieldOwner& each, AngleUnit) { return Estimate{as<CurveShape>(each).marker}; },
             [](Scene&, FieldOwner& each, double share, AngleUnit) { as<CurveShape>(each).marker = share; }}};
        for (const QString& name : curve.parameterNames) {
            const auto get = [name](const Scene&, const FieldOwner& each, AngleUnit) {
                return Estimate{as<CurveShape>(each).formula.parameters[name]};
            };
            const auto set = [name](Scene&, FieldOwner& each, double value, AngleUnit) {
                auto& changed = as<CurveShape>(each);
                if (!each.expressions.contains(parameterKey(name))) {
                    changed.ranges[name] =
                        rangeOf(changed, name); // One that came from the value must not move with it.
                }
                changed.formula.parameters[name] = value;
            };
            numbers.append(
                {parameterKey(name), name, Dimension::Plain, Number::Role::Size, rangeOf(curve, name), get, set});
        }
        return numbers;
    }

    void forEachAngle(const FieldOwner& /*owner*/, const std::function<void(Angle)>& /*visit*/) const override {}

    [[nodiscard]] QStringList namesUsed(const FieldOwner& owner) const override {
        const CurveFormula& formula = as<CurveShape>(owner).formula;
        QStringList names;
        for (const PieceText& piece : formula.pieces) {
            for (const QString& text : piece) {
                names += namesIn(text);
            }
        }
        names.removeIf([&](const QString& name) { return name == u't' || formula.parameters.contains(name); });
        names.removeDuplicates();
        return names;
    }

    void takeVariables(FieldOwner& owner, const NamedValues& values) const override {
        NamedValues used;
        for (const QString& name : values.isEmpty() ? QStringList() : namesUsed(owner)) {
            if (values.contains(name)) {
                used[name] = values[name];
            }
        }
        if (as<CurveShape>(std::as_const(owner)).formula.variables != used) {
            as<CurveShape>(owner).formula.variables = used;
        }
    }

    void renameVariable(FieldOwner& owner, const QString& from, const QString& to) const override {
        if (!namesUsed(owner).contains(from)) {
            return;
        }
        CurveFormula& formula = as<CurveShape>(owner).formula;
        if (to == u't' || formula.parameters.contains(to)) {
            throw Problem(ProblemCode::BadName, Text::tr("the formula of %1 uses %2, and has a %3 of its own")
                                                    .arg(labelText(owner.displayName()), from, to));
        }
        for (PieceText& piece : formula.pieces) {
            for (QString& text : piece) {
                text = withNameReplaced(text, Dimension::Plain, from, to);
            }
        }
    }

private:
    static PieceText readPiece(const JsonNode& node, const FieldReader& reader) {
        PieceText piece;
        std::transform(pieceKeys.begin(), pieceKeys.end(), piece.begin(), [&](const char* key) {
            const JsonNode expression = node[key];
            if (!expression.value().isDouble() && !expression.value().isString()) {
                throw expression.mismatch(Text::tr("a number, or an expression in quotes"));
            }
            return expression.value().isDouble() ? exactText(expression.number()) : expression.text();
        });
        node.unknownMembers({pieceKeys.begin(), pieceKeys.end()}, reader.warnings());
        return piece;
    }

    static void readParameters(const JsonNode& parameters, const JsonNode& ranges, const FieldReader& reader,
                               CurveShape& curve) {
        if (parameters.object().size() > limits::parametersACurve) {
            throw parameters.problem(
                ProblemCode::OverLimit,
                Text::tr("a curve has no more than the limit of %1 parameters").arg(limits::parametersACurve));
        }
        for (const QString& name : parameters.keys()) {
            const bool hasRange = ranges.exists() && ranges[name].exists();
            curve.addParameter(name, reader.number(parameters[name], parameterKey(name)),
                               hasRange ? std::optional(FieldReader::range(ranges[name])) : std::nullopt);
        }
    }
};

} // namespace

Fields curveFields() {
    return {
        sideField({std::type_identity<CurveShape>(), [](auto& curve) -> auto& { return curve.formula.side; }}),
        directionField("axis", Text::tr("z axis"), &CurveShape::axis, Presence::Optional),
        angleField({"roll", Text::tr("Roll"), {}, Number::Role::Position}, &CurveShape::roll, Presence::Optional),
        std::make_shared<FormulaField>()};
}

} // namespace steradian::app
