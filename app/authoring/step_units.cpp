#include "authoring/step_units.h"

#include "authoring/offered_numbers.h"
#include "authoring/step_entries.h"
#include "authoring/tolerances.h"
#include "scene/variables.h"
#include "text/round_numbers.h"
#include "text/text.h"
#include "text/variable_unit.h"

namespace steradian::app {
namespace {

/// Returns nothing for a formula, and for a number that is no length and no angle.
std::optional<VariableUnit> unitOfNumber(const QString& name, const SceneFile& file) {
    const Scene& scene = file.measured.scene();
    try {
        const Shape* shape = shapeBehind(name, scene);
        const QString key = name.section(u'.', 1);
        if (key.startsWith(u"vertex") ||
            (shape != nullptr && file.measured.of(shape->id).detail->derivedAngle(key))) {
            return writtenUnitOf(file.angleUnit);
        }
        if (measureBehind(name, scene)) {
            return std::nullopt;
        }
        const Quantity quantity = quantityNamed(scene, name);
        if (quantity.isVariable()) {
            return variableNamed(scene, quantity.key).unit;
        }
        if (quantity.dimension == Dimension::Length) {
            return scene.lengthUnit;
        }
        return quantity.isAngle() ? std::optional<VariableUnit>(writtenUnitOf(file.angleUnit)) : std::nullopt;
    } catch (const Problem&) {
        return std::nullopt;
    }
}

struct UnitChange {
    VariableUnit from;
    VariableUnit to;

    [[nodiscard]] double of(double value) const { return withoutResidue(convertedValue(value, from, to)); }
};

class StepConverter {
public:
    StepConverter(const DraftStep& step, const SceneFile& to)
        : m_keys(step.keys), m_from(step.scene->file), m_to(to) {}

    [[nodiscard]] QJsonObject converted() {
        for (qsizetype index = 0; index < m_keys.value("controls").toArray().size(); ++index) {
            convertControl("controls/" + QString::number(index));
        }
        for (qsizetype index = 0; index < m_keys.value("values").toArray().size(); ++index) {
            const KeyPath path = "values/" + QString::number(index);
            convertValue(path + "/value", path + "/unit");
        }
        for (const KeyPath& goal : goalsOf(m_keys)) {
            convertGoal(goal);
        }
        for (const QString& name : valueAt(m_keys, "task/solution").toObject().keys()) {
            for (const char* part : {"", "/lon", "/lat"}) {
                convertNumber("task/solution/" + name + part, changeOf(name));
            }
        }
        for (const char* path : textPaths) {
            convertText(path);
        }
        return m_keys;
    }

private:
    [[nodiscard]] QString textAt(const KeyPath& path) const { return valueAt(m_keys, path).toString(); }

    [[nodiscard]] std::optional<UnitChange> changeOf(const QString& name) const {
        const std::optional<VariableUnit> from = unitOfNumber(name.trimmed(), m_from);
        const std::optional<VariableUnit> to = unitOfNumber(name.trimmed(), m_to);
        return from && to && *from != *to && isLength(*from) == isLength(*to)
                   ? std::optional(UnitChange{*from, *to})
                   : std::nullopt;
    }

    /// Returns a formula whose value in the new units is `factor` times this one's in the old.
    [[nodiscard]] QString rewritten(const QString& formula, double factor = 1) const {
        static const QRegularExpression name(R"((?<![\w.])[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)?)");
        QString result;
        qsizetype done = 0;
        for (const QRegularExpressionMatch& match : name.globalMatch(formula)) {
            if (const std::optional<UnitChange> change = changeOf(match.captured())) {
                result += formula.mid(done, match.capturedStart() - done) +
                          QString("(%1/%2)").arg(match.captured(), exactText(change->of(1)));
                done = match.capturedEnd();
            }
        }
        result += formula.mid(done);
        result = factor == 1 ? result : QString("%1*(%2)").arg(exactText(factor), result);
        return result == formula || areAlike(result, formula) ? formula : result;
    }

    /// A ratio of two lengths, for one, needs no rewriting.
    [[nodiscard]] bool areAlike(const QString& one, const QString& other) const {
        try {
            const double value = evaluate(one, m_to.measured, m_to.angleUnit);
            return std::abs(evaluate(other, m_to.measured, m_to.angleUnit) - value) < 1e-13 * std::abs(value);
        } catch (const Problem&) {
            return false;
        }
    }

    void convertNumber(const KeyPath& path, const std::optional<UnitChange>& change) {
        if (const QJsonValue number = valueAt(m_keys, path); change && number.isDouble()) {
            setValueAt(m_keys, path, change->of(number.toDouble()));
        }
    }

    /// Returns the change of the value. A formula has none.
    std::optional<UnitChange> convertValue(const KeyPath& path, const KeyPath& unitPath) {
        const std::optional<UnitChange> change = changeOf(textAt(path));
        if (change && !textAt(unitPath).isEmpty()) {
            setValueAt(m_keys, unitPath, suffixOf(change->to).trimmed());
        } else if (!change && !textAt(path).isEmpty()) {
            setValueAt(m_keys, path, rewritten(textAt(path)));
        }
        return change;
    }

    void convertControl(const KeyPath& path) {
        const std::optional<UnitChange> change = convertValue(path + "/name", path + "/unit");
        for (const char* part : {"/range/0", "/range/1", "/step"}) {
            convertNumber(path + part, change);
        }
        // A step of 0.19685 in would give every stop five decimals. A finer one keeps a task within reach.
        const double step = valueAt(m_keys, path + "/step").toDouble();
        if (change && step > 0 && step != toDigits(step, 3)) {
            const double width =
                valueAt(m_keys, path + "/range/1").toDouble() - valueAt(m_keys, path + "/range/0").toDouble();
            setValueAt(m_keys, path + "/step", roundStepFrom(std::max(step / 2.5, width / mostStops)));
        }
    }

    void convertGoal(const KeyPath& goal) {
        const KeyPath right = rightValuePath(goal);
        const bool isQuestion = goal == u"question";
        const std::optional<UnitChange> change =
            convertValue(isQuestion ? right : KeyPath(goal + "/value"), goal + "/unit");
        convertNumber(goal + "/within", change);
        convertNumber(right, change);
        if (!isQuestion && !textAt(right).isEmpty()) {
            setValueAt(m_keys, right, rewritten(textAt(right), change ? change->of(1) : 1));
        }
    }

    /// A live value takes the new unit if the old one follows it, and otherwise keeps its number.
    void convertText(const KeyPath& path) {
        static const QRegularExpression live(R"(\{\{([^{}]*)\}\}(\s?(?:°|\p{L}+))?)");
        const QString text = textAt(path);
        QString result;
        qsizetype done = 0;
        for (const QRegularExpressionMatch& match : live.globalMatch(text)) {
            const std::optional<UnitChange> change = changeOf(match.captured(1));
            const QString word = match.captured(2);
            result += text.mid(done, match.capturedStart() - done);
            if (change && word.trimmed() == suffixOf(change->from).trimmed()) {
                result += "{{" + match.captured(1) + "}}" + suffixOf(change->to);
            } else {
                result += "{{" + rewritten(match.captured(1)) + "}}" + word;
            }
            done = match.capturedEnd();
        }
        if (done > 0) {
            setValueAt(m_keys, path, QString(result + text.mid(done)));
        }
    }

    QJsonObject m_keys;
    const SceneFile& m_from;
    const SceneFile& m_to;
};

} // namespace

QJsonObject keysInUnitsOf(const DraftStep& step, const SceneFile& other) {
    return StepConverter(step, other).converted();
}

QString unitRefusal(const QString& expression, const QString& unit, const SceneFile& file) {
    static const QStringList ofSolidAngles{"sr", "msr", "µsr", "%", "deg²", "deg2", "sq deg"};
    const QString word = unit.trimmed();
    if (word.isEmpty() || (!variableUnitNamed(word) && !ofSolidAngles.contains(word))) {
        return {};
    }
    const Scene& scene = file.measured.scene();
    if (const std::optional<VariableUnit> own = unitOfNumber(expression, file)) {
        const QString symbol = suffixOf(*own).trimmed();
        const QString ofScene = isLength(*own)
                                    ? Text::tr("To change it, choose “Lengths in …” on the left, and click Keep.")
                                    : Text::tr("To change it, choose “Angles in …” under Shows, and click Keep.");
        const QString how = findVariable(scene, expression) != nullptr
                                ? Text::tr("To change it, give the variable another unit, and click Keep.")
                                : ofScene;
        return variableUnitNamed(word) == own || word == symbol
                   ? QString()
                   : Text::tr("This number is in %1, and a unit typed here converts nothing. %2").arg(symbol, how);
    }
    const std::optional<Measure> measure = measureBehind(expression, scene);
    if (!measure && shapeOfShare(expression, scene) == nullptr) {
        return {};
    }
    const QString ofMeasure = measure && hasUnit(*measure) ? "sr" : "";
    return word == (measure ? ofMeasure : QString("%"))
               ? QString()
               : Text::tr("This number is not in %1, and a unit typed here converts nothing. Choose another value, "
                          "or a formula that converts it.")
                     .arg(word);
}

} // namespace steradian::app
