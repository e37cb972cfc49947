#include "scene/regrouping.h"

#include "scene/edits.h"
#include "scene/grouping.h"
#include "scene/observer.h"
#include "scene/scene_source.h"
#include "scene/validation.h"
#include "scene/variables.h"

#include <QRegularExpression>
#include <QSet>

namespace steradian::app {
namespace {

constexpr std::array pointComponents{std::pair(Component::X, &Vec3::x), std::pair(Component::Y, &Vec3::y),
                                     std::pair(Component::Z, &Vec3::z)};

/// The expressions of a point that a moved point follows, and the turn from their frame to its own.
struct FollowedPoint {
    QMap<QString, Expression> expressions;
    Axes turn;
};

/// Returns a term of a length times a factor, with its sign in front.
QString scaledTerm(const LengthTerm& term, double factor) {
    static const QRegularExpression sign(R"(^\s*[-−+]?\s*)");
    const QString written = sign.match(term.number).captured().trimmed();
    const bool isNegative = (factor < 0) != (!written.isEmpty() && written != u'+');
    const QString number = QString(term.number).remove(sign).trimmed();
    return (isNegative ? " - " : " + ") +
           (std::abs(factor) == 1 ? number : exactText(std::abs(factor)) + "*(" + number + u')') +
           (term.unit ? u' ' + symbolOf(*term.unit) : QString());
}

/// Returns those terms of one coordinate of a moved point that name variables.
QString boundTerms(const Scene& scene, const FollowedPoint& followed, const Whose& whose, double Vec3::* axis) {
    QString terms;
    for (const auto& [component, from] : pointComponents) {
        const auto expression = followed.expressions.constFind(keyOf(component, whose));
        Vec3 along{};
        along.*from = 1;
        const double factor = withoutNoise(followed.turn.toWorld(along).*axis, resolution);
        if (expression == followed.expressions.cend() || std::abs(factor) <= resolution) {
            continue;
        }
        for (const LengthTerm& term : termsOfLength(expression->text)) {
            terms += isBound(scene, {term.text, Dimension::Length}) ? scaledTerm(term, factor) : QString();
        }
    }
    return terms;
}

/// Moves one shape by a motion in the frame of its numbers, and rewrites its expressions to give the new numbers.
class ShapeMover {
public:
    ShapeMover(Scene& scene, const ShapeId& id, QStringList& dropped)
        : m_scene(scene), m_before(scene.shape(id)), m_dropped(dropped) {}

    void move(const RigidMotion& motion, AngleUnit unit, const QList<FollowedPoint>& goneGroups = {}) {
        shape().kind().move(shape(), motion, unit);
        if (m_before.expressions.isEmpty() && goneGroups.isEmpty()) {
            return;
        }
        rewrite({}, motion, goneGroups.isEmpty() || isPlacedFromObserver() ? QList<FollowedPoint>() : goneGroups);
        rewrite({"step"}, motion, {});
        if (motion.turns()) {
            dropTurnedDirections();
        }
    }

private:
    [[nodiscard]] Shape& shape() const { return m_scene.shape(m_before.id); }

    /// Whether an expression gives its distance or the like, which then decides its centre.
    [[nodiscard]] bool isPlacedFromObserver() const {
        const QList<Number> derived = m_before.derivedNumbers(m_scene);
        return std::any_of(derived.begin(), derived.end(), [this](const Number& number) {
            return number.role != Number::Role::Alternative && m_before.expressions.contains(number.key);
        });
    }

    void rewrite(const Whose& whose, const RigidMotion& motion, const QList<FollowedPoint>& groups) {
        for (const auto& [component, axis] : pointComponents) {
            const QString key = keyOf(component, whose);
            const std::optional<Number> number = findNumber(m_scene, m_before, key);
            if (!number) {
                return;
            }
            QString ofGroups;
            for (const FollowedPoint& group : groups) {
                ofGroups += boundTerms(m_scene, group, whose, axis);
            }
            const double value = number->get(m_scene, shape(), {}).value;
            if (motion.turns() || !ofGroups.isEmpty() || !number->isAt(m_scene, m_before, value, {})) {
                bind(key, ofGroups + boundTerms(m_scene, {m_before.expressions, motion.axes}, whose, axis), value);
            }
        }
    }

    /// Gives a coordinate the sum of the terms and of the constant that keeps its value.
    void bind(const QString& key, const QString& terms, double value) {
        shape().expressions.remove(key);
        if (terms.isEmpty()) {
            return;
        }
        const QString sum = (terms.startsWith(" - ") ? "-" : "") + terms.mid(3);
        const double now = parseValue(m_scene, {m_before.id, key, Dimension::Length}, sum, {});
        const double noise = resolution * (std::abs(value) + std::abs(now));
        const double rest = withoutNoise(value - now, noise);
        const QString constant = (rest < 0 ? " - " : " + ") + exactText(std::abs(rest));
        shape().expressions[key] = {std::abs(rest) <= noise ? sum : sum + constant, Dimension::Length};
    }

    void dropTurnedDirections() {
        for (const auto& [key, expression] : m_before.expressions.asKeyValueRange()) {
            std::optional<Number> number = findNumber(m_scene, m_before, key);
            if (!number || number->isDerived || number->dimension == Dimension::Length ||
                number->role == Number::Role::Size) {
                continue;
            }
            const double before = number->get(m_scene, m_before, expression.unit).value;
            number->isDerived = true; // Rounding is no change.
            if (isAngle(number->dimension) && number->isAt(m_scene, shape(), before, expression.unit)) {
                shape().expressions[key].value.reset();
                continue;
            }
            shape().expressions.remove(key);
            if (isBound(m_scene, expression)) {
                m_dropped << quantityName(m_scene, {m_before.id, key});
            }
        }
    }

    Scene& m_scene;
    const Shape m_before;
    QStringList& m_dropped;
};

/// The motion from the frame of the first of some nested groups to the one that the last of them lies in.
RigidMotion frameThrough(const Scene& scene, const QList<ShapeId>& groups) {
    RigidMotion frame;
    for (const ShapeId& id : groups) {
        frame = frame.then(scene.shape(id).kind().frameOfOperands(scene.shape(id)));
    }
    return frame;
}

/// `left` and `joined` are the groups around the shape before and now, with the innermost first.
void keepPlace(Scene& scene, const Scene& before, const ShapeId& id, QList<ShapeId> left, QList<ShapeId> joined,
               AngleUnit unit, QStringList& dropped) {
    // Going out to the world and back would cost digits.
    while (!left.isEmpty() && !joined.isEmpty() && left.last() == joined.last()) {
        left.removeLast();
        joined.removeLast();
    }
    const RigidMotion inwards = frameThrough(scene, joined).inverse();
    QList<FollowedPoint> goneGroups;
    for (qsizetype depth = 0; depth < left.size() && !scene.index.contains(left[depth]); ++depth) {
        if (const Shape& group = before.shape(left[depth]); !group.expressions.isEmpty()) {
            goneGroups.append({group.expressions, frameThrough(before, left.mid(depth + 1)).then(inwards).axes});
        }
    }
    ShapeMover(scene, id, dropped).move(frameThrough(before, left).then(inwards), unit, goneGroups);
}

/// The names of a group's axis and roll, as far as they follow variables.
QStringList boundDirectionsOf(const Scene& scene, const Shape& group) {
    QStringList names;
    for (const auto& [key, expression] : group.expressions.asKeyValueRange()) {
        if (expression.dimension != Dimension::Length && isBound(scene, expression)) {
            names << quantityName(scene, {group.id, key});
        }
    }
    return names;
}

QSet<ShapeId> makersOfSource(const Scene& scene) {
    QList<ShapeId> ids = scene.withIngredients(scene.observer.source.value_or(SceneSource()).shapes);
    ids.removeIf([&](const ShapeId& id) { return scene.shape(id).kind().carriesOperands(); });
    return {ids.begin(), ids.end()};
}

} // namespace

QString keepingPlaces(Scene& scene, AngleUnit unit, const std::function<void()>& change) {
    scene.reindex();
    const Scene before = scene;
    keepingDefaultNames(scene, change);
    scene.reindex();
    validateStructure(scene);
    const Grouping was(before);
    const Grouping now(scene);
    QStringList dropped;
    // A group must be in its place before its members are put in theirs.
    std::vector<std::pair<qsizetype, ShapeId>> regrouped;
    for (const Shape& shape : before.shapes) {
        if (!scene.index.contains(shape.id)) {
            dropped += boundDirectionsOf(before, shape);
        } else if (was.groupOf(shape.id) != now.groupOf(shape.id)) {
            regrouped.emplace_back(now.groupsAround(shape.id).size(), shape.id);
        }
    }
    std::sort(regrouped.begin(), regrouped.end());
    for (const auto& [depth, id] : regrouped) {
        keepPlace(scene, before, id, was.groupsAround(id), now.groupsAround(id), unit, dropped);
    }
    if (makersOfSource(scene) != makersOfSource(before)) {
        releaseDerivedPlaces(scene); // They were taken from a centroid that has moved.
    }
    if (dropped.isEmpty()) {
        return {};
    }
    return dropped.size() == 1
               ? Text::tr("%1 no longer follows its variable. Undo brings that back.").arg(dropped.first())
               : Text::tr("%1 and %2 more no longer follow their variables. Undo brings that back.")
                     .arg(dropped.first(), countText(dropped.size() - 1));
}

void unlistFromGroups(Scene& scene, const QList<ShapeId>& ids) {
    const QSet leaving(ids.begin(), ids.end());
    for (Shape& shape : scene.shapes) {
        if (shape.kind().carriesOperands()) {
            shape.operands.removeIf([&](const ShapeId& id) { return leaving.contains(id); });
        }
    }
}

QString setOperands(Scene& scene, const ShapeId& id, const QList<ShapeId>& operands) {
    scene.reindex();
    const Shape old = scene.shape(id);
    if (!old.kind().traits().isAssembly) {
        keepingDefaultNames(scene, [&] {
            scene.shape(id).operands = operands;
            validateStructure(scene);
        });
        return {};
    }
    const ShapeId around = Grouping(scene).groupOf(id);
    return keepingPlaces(scene, AngleUnit::Degrees, [&] {
        if (old.kind().carriesOperands()) {
            unlistFromGroups(scene, operands);
        }
        scene.shape(id).operands = operands;
        validateStructure(scene);
        const Grouping grouping(scene);
        for (const ShapeId& operand : old.operands) {
            if (!around.isEmpty() && grouping.groupOf(operand).isEmpty()) {
                scene.shape(around).operands << operand;
            }
        }
    });
}

void shiftShapes(Scene& scene, const QList<ShapeId>& ids, const Vec3& shift, AngleUnit unit) {
    const Grouping grouping(scene);
    QStringList dropped;
    for (const ShapeId& id : shapesMovedWith(scene, ids)) {
        ShapeMover(scene, id, dropped).move(RigidMotion::shiftBy(grouping.frameOf(id).axes.toLocal(shift)), unit);
    }
}

SolidBounds boundsIn(const RigidMotion& frame, const Scene& scene, const QList<ShapeId>& ids) {
    const SceneParts parts(scene, ids);
    const RigidMotion inwards = frame.inverse();
    std::vector<Solid> solids;
    for (const ShapeId& id : ids) {
        for (const std::size_t solid : parts.indicesOf(id)) {
            solids.push_back(inwards(parts.solids()[solid]));
        }
    }
    return boundsOfAll(solids);
}

std::array<Vec3, 2> clearSteps(const RigidMotion& frame, const Scene& scene, const QList<ShapeId>& ids) {
    const SolidBounds bounds = boundsIn(frame, scene, ids);
    const Vec3 sight = bounds.middle - frame.inverse()(originOf(scene));
    const auto depthAlong = [&](double Vec3::* axis) {
        return std::pair(bounds.halfSize.*axis <= 1e-6 * bounds.radius, std::abs(sight.*axis));
    };
    const auto skipped =
        std::max({&Vec3::z, &Vec3::x, &Vec3::y}, [&](auto a, auto b) { return depthAlong(a) < depthAlong(b); });
    const auto stepAlong = [&](double Vec3::* axis) {
        const double width = 2 * (depthAlong(axis).first ? bounds.radius : bounds.halfSize.*axis);
        Vec3 step{};
        step.*axis = width > 0 ? roundedLength(1.2 * width, width, 2) : 1;
        return step;
    };
    return {stepAlong(skipped == &Vec3::x ? &Vec3::y : &Vec3::x),
            stepAlong(skipped == &Vec3::z ? &Vec3::y : &Vec3::z)};
}

} // namespace steradian::app
