#pragma once

#include "study/value_rows.h"
#include "text/number_text.h"

#include <steradian/solving.h>

namespace steradian::app {

/// At which values of a quantity does a shape have the wanted value?
struct Question {
    ShapeId shape;
    Measure measure = Measure::SolidAngle;
    /// In steradians, unless the measure has no unit.
    double wanted = 0;
    /// The quantity and its range. The count is not used.
    Sweep sweep;

    friend bool operator==(const Question&, const Question&) = default;
};

struct SolvedValue {
    Solution solution;
    /// The standard uncertainty that the other variables bring it. It is absent if none is uncertain, and where
    /// first order gives none, as at a touch.
    std::optional<double> uncertainty;
};

struct Answer {
    /// It has the range that was searched in the end.
    Question question;
    /// In ascending order.
    QList<SolvedValue> values;
    /// Whether some variable is uncertain, other than one that is solved for.
    bool isUncertain = false;
    /// Of plateaus, and of stretches that were passed over.
    Warnings warnings;
    /// If there is no solution, this says so, with the least and the greatest value and any jump over the wanted
    /// one.
    QString whyNone;
};

/// Reads a wanted value such as "0.3", "20 deg2" or "5%", which is of the measure's whole. A bare number is in
/// `unit` if the measure has one. Throws a Problem.
[[nodiscard]] double parseWanted(const QString& text, Measure measure, SolidAngleUnit unit, const Scene& scene);

/// The quantities that could be solved for, with the most likely first.
[[nodiscard]] QList<Quantity> unknownsBehind(const Scene& scene, const ShapeId& id, Measure measure);

/// Finds every solution in the range. Its sentences are in the notation. It may take long, and can run on any
/// thread.
[[nodiscard]] Answer answerTo(const MeasuredScene& measured, const Question& question,
                              const Notation& notation = {});

/// The same, but a range of lengths or plain numbers grows tenfold, up to four times, while it holds no solution.
[[nodiscard]] Answer answerWidening(const MeasuredScene& measured, Question question, const Notation& notation);

} // namespace steradian::app
