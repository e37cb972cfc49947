// What the built-in lessons say is held against closed forms, at every stop of every control.

#include "lessons/lesson.h"
#include "text/files.h"

#include <QDir>
#include <QTest>

#include <algorithm>
#include <functional>
#include <numbers>

using namespace steradian;
using namespace steradian::app;

namespace {

constexpr double degree = std::numbers::pi / 180;
constexpr double hemisphere = 2 * std::numbers::pi;
constexpr double sphere = 4 * std::numbers::pi;

bool isNear(double value, double wanted, double within) {
    return std::abs(value - wanted) <= within;
}

/// By the midpoint rule.
double integral(double from, double to, const std::function<double(double)>& function) {
    constexpr int count = 2000;
    double sum = 0;
    for (int index = 0; index < count; ++index) {
        sum += function(from + (to - from) * (index + 0.5) / count);
    }
    return sum * (to - from) / count;
}

// The closed forms take and give angles in degrees, as the lessons do.

double cap(double halfAngle) {
    return hemisphere * (1 - std::cos(halfAngle * degree));
}

double disc(double radius, double distance) {
    return hemisphere * (1 - distance / std::hypot(radius, distance));
}

double square(double side, double distance) {
    return 4 * std::asin(side * side / (side * side + 4 * distance * distance));
}

/// A square of side 1, as the integral of cos θ / r² over its upright strips.
double tiltedSquare(double distance, double tilt) {
    const double depth = distance * std::cos(tilt * degree);
    return integral(-0.5, 0.5, [&](double across) {
        const double squared = depth * depth + std::pow(across + distance * std::sin(tilt * degree), 2);
        return depth / (squared * std::sqrt(squared + 0.25));
    });
}

/// The part of the second cap that lies in the first, added up ring by ring.
double overlap(double first, double second, double alpha) {
    return integral(0, second * degree, [&](double ring) {
        const double cosine = (std::cos(first * degree) - std::cos(ring) * std::cos(alpha * degree)) /
                              (std::sin(ring) * std::sin(alpha * degree));
        return 2 * std::acos(std::clamp(cosine, -1.0, 1.0)) * std::sin(ring);
    });
}

/// The share of a flat disc that an equal one covers, with their centres this many radii apart.
double eclipsed(double apart) {
    return (2 * std::acos(apart / 2) - apart / 2 * std::sqrt(4 - apart * apart)) / std::numbers::pi;
}

/// A right triangle on the sphere, from its two short sides. The area has the sign of their product.
double rightTriangle(double base, double height) {
    return 2 * std::atan(std::tan(base * degree / 2) * std::tan(height * degree / 2));
}

/// The regular polygon in a cone of 40°.
double inscribed(double corners) {
    return hemisphere - 2 * corners * std::atan(std::cos(40 * degree) * std::tan(std::numbers::pi / corners));
}

/// The least geodesic curvature of the curve ρ = 0.6 (1 + depth cos 5t), but for a positive factor.
double leastBend(double depth) {
    double least = 1;
    for (int step = 0; step < 72; ++step) {
        const double phase = 5 * step * degree;
        const double rho = 0.6 * (1 + depth * std::cos(phase));
        const double slope = -3 * depth * std::sin(phase);
        least = std::min(least, std::cos(rho) * (std::pow(std::sin(rho), 2) + 2 * slope * slope) +
                                    15 * depth * std::cos(phase) * std::sin(rho));
    }
    return least;
}

/// The sky view factor in a street that is 10 m wide and 100 m long.
double streetSky(double height, double offset) {
    const auto wall = [&](double distance) {
        const double slant = std::hypot(distance, height);
        return (std::atan(50 / distance) - distance / slant * std::atan(50 / slant)) / std::numbers::pi;
    };
    return 1 - wall(5 - offset) - wall(5 + offset);
}

/// Ruby's integral for the mean solid angle between two discs of radius 2 on one axis.
double meanOverPaper(double gap) {
    return sphere * integral(0, 20 / gap, [&](double k) {
               return std::pow(std::cyl_bessel_j(1.0, 2 * k), 2) * std::exp(-k * gap) / k;
           });
}

double discToDisc(double from, double to, double gap) {
    const double sum = 1 + (gap * gap + to * to) / (from * from);
    return (sum - std::sqrt(sum * sum - 4 * to * to / (from * from))) / 2;
}

/// The view factor between rectangles at right angles. Their widths are in lengths of the edge that they share.
double roundTheCorner(double from, double to) {
    const double w = from * from;
    const double h = to * to;
    const double logarithm = std::log((1 + w) * (1 + h) / (1 + w + h)) +
                             w * std::log(w * (1 + w + h) / ((1 + w) * (w + h))) +
                             h * std::log(h * (1 + w + h) / ((1 + h) * (w + h)));
    const double diagonal = std::hypot(from, to);
    return (from * std::atan(1 / from) + to * std::atan(1 / to) - diagonal * std::atan(1 / diagonal) +
            logarithm / 4) /
           (std::numbers::pi * from);
}

/// The values of a step's controls, in their order.
using State = QList<double>;

/// What a task's words say of a state that passes it.
struct Claim {
    /// Quoted from the task, so that one which is reworded is looked at again.
    QString words;
    std::function<bool(const State&)> holds;
};

QMap<QString, Claim> claimsOnUses() {
    return {
        {"A quarter as large",
         {"twice as far",
          [](const State& r) { return isNear(disc(1.2, r[0]), 0.05, 0.0011) && isNear(r[0] / 4.7, 2, 0.04); }}},
        {"Larger, but further",
         {"three times the distance", [](const State& r) { return isNear(r[0] / 4, 3, 0.04); }}},
        {"Hide the Moon",
         {"only just hides",
          [](const State& r) {
              const double ratio = std::atan(0.012 / r[0]) / std::asin(1737.4 / 384400);
              return ratio >= 1 && ratio < 1.03;
          }}},
        {"How far is far?",
         {"one and a half widths away. At five widths it is only 1%",
          [](const State& r) {
              const auto excess = [](double distance) {
                  return 100 / (distance * distance * square(1, distance)) - 100;
              };
              return isNear(excess(r[0]), 10, 0.5) && isNear(r[0], 1.5, 0.11) && isNear(excess(5), 1, 0.05);
          }}},
        {"Tilting",
         {"cos 60° is a half",
          [](const State& tilt) {
              return isNear(tiltedSquare(6, tilt[0]) / square(1, 6), 0.5, 0.009) && isNear(tilt[0], 60, 1);
          }}},
        {"Close up, the rule fails",
         {"half its width",
          [](const State& r) { return isNear(square(1, r[0]), 2.09, 0.04) && isNear(r[0], 0.5, 0.01); }}},
        {"A collimator",
         {"the hole alone sets Ω",
          [](const State& b) {
              return b[0] / 5 < 2.5 / 10 && isNear(disc(b[0], 5) / disc(2.5, 10), 0.25, 0.011);
          }}},
        {"Off the axis",
         {"just misses",
          [](const State& s) {
              const double lands = s[0] + 2 * (1 - s[0]);
              return lands <= -2.5 && lands > -2.7;
          }}},
        {"An eclipse",
         {"well past the Sun's centre",
          [](const State& apart) { return isNear(eclipsed(apart[0]), 0.5, 0.01) && apart[0] < 0.85; }}},
        {"Drop the patch",
         {"fell from 30° up", [](const State& both) { return both[0] == 100 && isNear(both[1], 30, 1); }}},
        {"The whole sky",
         {"The sky has 2π sr", [](const State& theta) { return isNear(cap(theta[0]), hemisphere, 0.02); }}},
        {"The view factor",
         {"45° up, and it fills only 29%",
          [](const State& r) {
              return isNear(std::atan(1 / r[0]) / degree, 45, 0.5) &&
                     isNear(disc(r[0], 1) / hemisphere, 0.29, 0.01);
          }}},
        {"The sky view factor",
         {"60° up",
          [](const State& h) {
              return isNear(streetSky(h[0], 0), 0.5, 0.007) && isNear(std::atan(h[0] / 5) / degree, 60, 0.6);
          }}},
        {"A courtyard", {"45° up", [](const State& h) { return isNear(std::atan(h[0] / 10) / degree, 45, 0.5); }}},
        {"One gains what others lose",
         {"3.14 sr", [](const State& z) { return isNear(square(2, 1 - z[0]), 3.14, 0.045); }}},
        {"From a corner", {"on the corner", [](const State& t) { return isNear(t[0], 1, 1e-3); }}},
        {"When is a source a point?",
         {"nearly twice the paper's width",
          [](const State& gap) {
              return isNear(disc(2, gap[0]) / meanOverPaper(gap[0]), 1.05, 0.0025) &&
                     isNear(gap[0] / 4, 1.85, 0.15);
          }}},
    };
}

QMap<QString, Claim> claimsOnThePaper() {
    return {
        {"One radian", {"about 57°", [](const State& angle) { return isNear(angle[0] * degree, 1, 0.011); }}},
        {"One steradian",
         {"about 33°",
          [](const State& theta) { return isNear(cap(theta[0]), 1, 0.021) && isNear(theta[0], 33, 0.6); }}},
        {"Half of everything", {"a hemisphere", [](const State& theta) { return isNear(theta[0], 90, 0.6); }}},
        {"A walk round a triangle", {"the way you began", [](const State& walk) { return walk[0] == 100; }}},
        {"More turning, less area",
         {"half of what it was", [](const State& lon) { return isNear(lon[0] / 90, 0.5, 0.01); }}},
        {"A triangle in one step",
         {"Ω is 1 sr",
          [](const State& top) {
              return isNear(rightTriangle(top[0], top[1]) + rightTriangle(80 - top[0], top[1]), 1, 0.021);
          }}},
        {"A dent turns the other way",
         {"on one great circle",
          [](const State& lat) {
              // The sum of the two neighbours' directions points to the middle of the arc between them.
              const double middle =
                  std::atan2(std::sin(48 * degree), std::cos(48 * degree) * std::cos(32 * degree));
              return isNear(lat[0], middle / degree, 0.75);
          }}},
        {"Corners in a circle",
         {"99% of the circle's area",
          [](const State& n) {
              const auto gap = [](double corners) { return 1 - inscribed(corners) / cap(40); };
              return gap(n[0]) <= 0.01 && isNear(gap(2 * n[0]) / gap(n[0]), 0.25, 0.01);
          }}},
        {"The sum becomes an integral",
         {"A great circle", [](const State& theta) { return isNear(theta[0], 90, 0.2); }}},
        {"Why the sign matters", {"Without dents", [](const State& depth) { return leastBend(depth[0]) >= 0; }}},
        {"A plane through the apex", {"At γ = 0", [](const State& gamma) { return isNear(gamma[0], 0, 0.5); }}},
        {"How much of the rim?",
         {"φ is 60°, but the segment has only a fifth",
          [](const State& gamma) {
              return isNear(std::acos(std::tan(gamma[0] * degree) / std::tan(40 * degree)) / degree, 60, 0.75) &&
                     isNear(overlap(90, 40, 90 + gamma[0]) / cap(40), 0.2, 0.05);
          }}},
        {"The solution",
         {"a little inside A's rim",
          [](const State& alpha) {
              return isNear(overlap(36, 28, alpha[0]) / cap(28), 0.5, 0.007) && isNear(alpha[0], 33, 2);
          }}},
        {"Rims that do not cross", {"wholly inside", [](const State& alpha) { return alpha[0] + 14 <= 34; }}},
        {"Opposite axes",
         {"Its height is a quarter",
          [](const State& theta) {
              return isNear((std::sin(10 * degree) - std::cos(theta[0] * degree)) / 2, 0.25, 0.005);
          }}},
        {"One hemisphere", {"right on the rim", [](const State& alpha) { return isNear(alpha[0], 90, 0.5); }}},
        {"When nothing is hit",
         {"a million points almost always miss",
          [](const State& theta) { return std::pow(1 - cap(theta[0]) / sphere, 1e6) > 0.95; }}},
        {"Figure 3",
         {"about 103°",
          [](const State& alpha) {
              const double first = std::acos(-0.2) / degree;
              const double second = std::acos(0.6) / degree;
              return isNear(overlap(first, second, alpha[0]) / cap(second), 0.5, 0.007) && isNear(alpha[0], 103, 1);
          }}},
    };
}

/// The true value behind a question, and for a prediction what each of its choices would make it.
struct Answer {
    double truth = 0;
    QMap<QString, double> choices;
};

double signOf(double difference) {
    return std::abs(difference) < 1e-9 ? 0 : std::copysign(1.0, difference);
}

QMap<QString, Answer> answers() {
    const double quarterCosine = 1 - disc(1.2, 4.7) / 4 / hemisphere;
    return {
        {"A quarter as large",
         {1.2 / std::tan(std::acos(quarterCosine)) / 4.7,
          {{"Twice as far", 2}, {"Four times as far", 4}, {"Sixteen times as far", 16}}}},
        {"Area over distance squared", {disc(1.2, 10)}},
        {"The Moon",
         {hemisphere / disc(3475.0 / 2, 384000),
          {{"About 1,000", 1e3}, {"About 10,000", 1e4}, {"About 100,000", 1e5}}}},
        {"Tilting",
         {square(1, 6) / 2,
          {{"30°", tiltedSquare(6, 30)}, {"45°", tiltedSquare(6, 45)}, {"60°", tiltedSquare(6, 60)}}}},
        {"What a detector catches", {100 * disc(2.5, 10) / sphere}},
        {"An eclipse", {signOf(eclipsed(1) - 0.5), {{"Less than half", -1}, {"Half", 0}, {"More than half", 1}}}},
        {"Nusselt's picture", {std::numbers::pi / 16 * std::cos(60 * degree)}},
        {"Across the street",
         {signOf(streetSky(8, 0) - streetSky(8, 4.8)),
          {{"In the middle", 1}, {"Beside a wall", -1}, {"It is the same everywhere", 0}}}},
        // The flux through a unit sphere from 0.8 off its centre, less that from the centre.
        {"Inside a ball",
         {hemisphere * integral(-1, 1, [](double z) { return (1 - 0.8 * z) / std::pow(1.64 - 1.6 * z, 1.5); }) -
              sphere,
          {{"It grows", 0.01}, {"It stays the same", 0}, {"It shrinks", -0.01}}}},
        {"A cube's six faces", {square(2, 1)}},
        {"The mean",
         {signOf(meanOverPaper(2) - disc(2, 2)),
          {{"It is smaller", -1}, {"It is the same", 0}, {"It is larger", 1}}}},
        {"And back again",
         {discToDisc(2, 1, 2) / discToDisc(1, 2, 2),
          {{"A quarter as large", 0.25}, {"The same", 1}, {"Four times as large", 4}}}},
        {"A wall and a floor", {100 * roundTheCorner(1, 0.5)}},
        {"From θ to Ω", {cap(60)}},
        {"A pinhole",
         {cap(2) / cap(1), {{"It doubles", 2}, {"It grows four times", 4}, {"It grows eight times", 8}}}},
        {"A walk round a triangle",
         {signOf(3 * 90 - 360), {{"Less than 360°", -1}, {"Exactly 360°", 0}, {"More than 360°", 1}}}},
        {"The missing turn is the area", {sphere / 8}},
        {"The face of a cube", {(hemisphere - square(2, 1)) / 4 / degree}},
        {"Many small turns",
         {(hemisphere - inscribed(1e4)) / degree,
          {{"0°", 0}, {"Less than 360°, but not 0°", 275.8}, {"360°", 360}}}},
        {"The two corners", {std::acos(0 / std::sin(40 * degree)) / degree}},
        {"Where the rims cross", {36 + 28}},
        {"The same axis", {overlap(38, 50, 1e-6), {{"All of A", cap(38)}, {"All of B", cap(50)}, {"Nothing", 0}}}},
        {"Two hemispheres", {overlap(90, 90, 90)}},
        {"Your own estimate", {0.02 * sphere}},
        {"Slow but sure",
         {0.1,
          {{"10 times as many", 1 / std::sqrt(10)},
           {"100 times as many", 1 / std::sqrt(100)},
           {"1,000 times as many", 1 / std::sqrt(1000)}}}},
    };
}

QList<State> stopsOf(const LessonStep& step) {
    QList<State> states{State()};
    for (const Control& control : step.controls) {
        QList<State> longer;
        for (const State& state : std::as_const(states)) {
            for (const double stop : control.stops()) {
                longer << state + State{stop};
            }
        }
        states = longer;
    }
    return states;
}

MeasuredScene measuredAt(const LessonStep& step, const State& state) {
    QList<QuantityValue> values;
    for (qsizetype index = 0; index < state.size(); ++index) {
        values.append({step.controls[index].quantity, state[index]});
    }
    Scene scene = step.scene.measured.scene();
    setValuesAndResolve(scene, values, step.scene.angleUnit);
    return MeasuredScene(scene, step.scene.measured);
}

QString placeOf(const LessonStep& step, const State& state) {
    QString place = step.title + " at";
    for (const double value : state) {
        place += u' ' + QString::number(value);
    }
    return place;
}

/// The stops that pass, and the states between them and their neighbours that pass too, since one may be typed.
QList<State> statesThatPass(const LessonStep& step, const Task& task) {
    const auto fails = [&](const State& state) {
        return !task.isDoneIn(measuredAt(step, state), step.scene.angleUnit);
    };
    QList<State> stops = stopsOf(step);
    stops.removeIf(fails);
    if (stops.isEmpty() || step.controls.size() != 1) {
        return stops;
    }
    const Control& control = step.controls[0];
    QList<State> between;
    for (const double share : {0.2, 0.4, 0.6, 0.8}) {
        between << State{std::max(control.from, stops.constFirst()[0] - share * control.step)}
                << State{std::min(control.to, stops.constLast()[0] + share * control.step)};
    }
    between.removeIf(fails);
    return stops + between;
}

} // namespace

class CourseTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        const QFileInfoList files = QDir(QFINDTESTDATA("../../resources/lessons")).entryInfoList(QDir::Files);
        QCOMPARE(files.size(), 14);
        for (const QFileInfo& file : files) {
            const Lesson lesson = parseLesson(readBytes(file.filePath()));
            QCOMPARE(sentencesOf(lesson.warnings), QStringList());
            m_steps += lesson.steps;
        }
    }

    void anExpressionShowsNoDigitThatItsValuesLack() {
        const Lesson lesson = parseLesson(R"({"format": "steradian-lesson", "version": 2, "title": "T", "steps": [
            {"title": "T", "text": "T", "digits": 15, "controls": [], "scene": {"observer": {"surface": ["S"]}, "shapes": [
                {"id": "S", "type": "disc", "radius": 1},
                {"id": "D", "type": "disc", "radius": 1, "centre": [0, 0, 1]}]}}]})");
        const LessonStep& step = lesson.steps.first();
        // Equal discs, one radius apart, have the view factor (3 − √5) / 2.
        const double exact = 50 * (3 - std::sqrt(5.0));
        const QString shown = shownNumber("100 * D.viewFactor", step.scene.measured, step);
        const auto decimals = static_cast<int>(shown.section(u'.', 1).size());
        QVERIFY2(decimals >= 2 && decimals < 13, qPrintable(shown));
        QCOMPARE(shown, QString::number(exact, 'f', decimals));
    }

    void everyStepIsQuietAndStartsAtAStop() {
        for (const LessonStep& step : std::as_const(m_steps)) {
            QVERIFY2(step.isQuiet && step.digits <= 4 && !step.controls.isEmpty(), qPrintable(step.title));
            for (const Control& control : step.controls) {
                const double start =
                    valueOf(step.scene.measured.scene(), control.quantity, step.scene.angleUnit).value;
                QVERIFY2(
                    std::ranges::any_of(control.stops(), [&](double stop) { return isNear(stop, start, 1e-9); }),
                    qPrintable(step.title));
            }
        }
    }

    /// A web page holds a picture for each.
    void noStepHasMoreThan300Stops() {
        for (const LessonStep& step : std::as_const(m_steps)) {
            QVERIFY2(stopsOf(step).size() <= 300, qPrintable(step.title));
        }
    }

    void everyStopIsAValidSceneWithAllItsValues() {
        QStringList faults;
        for (const LessonStep& step : std::as_const(m_steps)) {
            for (const State& state : stopsOf(step)) {
                try {
                    const MeasuredScene measured = measuredAt(step, state);
                    for (const ShownValue& value : step.values) {
                        std::ignore = evaluate(value.expression, measured, step.scene.angleUnit);
                    }
                } catch (const Problem&) {
                    faults << placeOf(step, state);
                }
            }
        }
        QCOMPARE(faults.join("; "), "");
    }

    void aTaskIsPassedOnlyWhereItsWordsAreTrue() {
        QMap<QString, Claim> claims = claimsOnUses();
        claims.insert(claimsOnThePaper());
        QStringList faults;
        for (const LessonStep& step : std::as_const(m_steps)) {
            if (!step.task) {
                continue;
            }
            const Claim claim = claims.take(step.title);
            QVERIFY2(claim.holds && (step.task->text + step.task->success).contains(claim.words),
                     qPrintable(step.title));
            QVERIFY2(!step.task->isDoneIn(step.scene.measured, step.scene.angleUnit), qPrintable(step.title));
            const QList<State> passing = statesThatPass(step, *step.task);
            if (passing.isEmpty()) {
                faults << step.title + " is passed at no stop";
            }
            for (const State& state : passing) {
                if (!claim.holds(state)) {
                    faults << placeOf(step, state);
                }
            }
        }
        QCOMPARE(faults.join("; "), "");
        QCOMPARE(claims.keys(), QStringList());
    }

    void everyQuestionHasTheRightAnswer() {
        QMap<QString, Answer> wanted = answers();
        for (const LessonStep& step : std::as_const(m_steps)) {
            if (!step.question) {
                continue;
            }
            const StepQuestion& question = *step.question;
            QVERIFY2(wanted.contains(step.title), qPrintable(step.title));
            const Answer answer = wanted.take(step.title);
            const double given = step.rightAnswer();
            if (question.choices.isEmpty()) {
                QVERIFY2(isNear(given, answer.truth, question.within / 3) && question.within < 0.04 * answer.truth,
                         qPrintable(step.title));
                continue;
            }
            QStringList byError = question.choices;
            byError.sort();
            QCOMPARE(byError, answer.choices.keys());
            std::ranges::sort(byError, {}, [&](const QString& choice) {
                return std::abs(answer.choices[choice] - answer.truth);
            });
            QCOMPARE(question.choices.value(qRound(given) - 1), byError.constFirst());
        }
        QCOMPARE(wanted.keys(), QStringList());
    }

private:
    QList<LessonStep> m_steps;
};

QTEST_GUILESS_MAIN(CourseTest)
#include "course_test.moc"
