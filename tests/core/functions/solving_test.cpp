#include "support/near.h"

#include <steradian/solving.h>

using namespace steradian;

namespace {

/// NaN stands for no value.
RealFunction withError(const std::function<double(double)>& formula, double error = 1e-13) {
    return [=](double x) {
        const double value = formula(x);
        return std::isnan(value) ? std::nullopt : std::optional(Estimate{value, error});
    };
}

void verifySolutions(const Solutions& solutions, const std::vector<double>& expected, double tolerance) {
    QCOMPARE(solutions.found.size(), expected.size());
    for (std::size_t index = 0; index < expected.size(); ++index) {
        VERIFY_NEAR(solutions.found[index].x.value, expected[index], tolerance);
        QVERIFY(!solutions.found[index].plateauEnd);
    }
}

Slope slopeOf(const std::function<double(double)>& formula, double x, double scale, double error = 1e-14) {
    return derivativeAt(withError(formula, error), x, scale).value_or(Slope{{std::nan("")}});
}

} // namespace

class SolvingTest : public QObject {
    Q_OBJECT

private slots:
    void findsEveryCrossingToTheLastDigits() {
        std::vector<double> expected;
        for (int turn = 0; turn < 16; ++turn) {
            expected.push_back(2 * pi * turn + pi / 6);
            expected.push_back(2 * pi * turn + 5 * pi / 6);
        }
        verifySolutions(solutionsOf(withError([](double x) { return std::sin(x); }), 0.5, {{100, 0}}), expected,
                        1e-13);
    }

    void findsSolutionsThatAreCloseTogether() {
        const auto pair = [](double x) { return 1 + (x - 1.2345) * (x - 1.23451); };
        verifySolutions(solutionsOf(withError(pair), 1, {{0, 10}}), {1.2345, 1.23451}, 1e-10);
        const auto triple = [](double x) { return 1 + (x - 1.23) * (x - 1.235) * (x - 1.24); };
        verifySolutions(solutionsOf(withError(triple), 1, {{0, 10}}), {1.23, 1.235, 1.24}, 1e-10);
    }

    void findsATouch() {
        const auto peak = [](double x) { return x * std::exp(-x / pi); };
        verifySolutions(solutionsOf(withError(peak), peak(pi), {{0, 10}}), {pi}, 1e-9);
        verifySolutions(solutionsOf(withError([](double x) { return 1 + std::abs(x - pi); }), 1, {{0, 10}}), {pi},
                        1e-12);
        const Solutions none = solutionsOf(withError(peak), peak(pi) + 1e-11, {{0, 10}});
        QVERIFY(none.found.empty());
        VERIFY_NEAR(none.greatest.value_or(FunctionPoint()).value, peak(pi), 1e-14);
    }

    void findsSolutionsAtTheEnds() {
        verifySolutions(solutionsOf(withError([](double x) { return x * (3 - x); }), 2, {{1, 2}}), {1, 2}, 0);
        verifySolutions(solutionsOf(withError([](double x) { return std::cos(x); }), 1, {{0, 2}}), {0}, 0);
    }

    void findsDetailThatIsSmallAgainstTheRange() {
        const auto bump = [](double x) { return std::max(0.0, 1 - (x - 3) * (x - 3)); };
        verifySolutions(solutionsOf(withError(bump), 0.75, {.range = {0, 1e5}, .likely = 3}), {2.5, 3.5}, 1e-14);
    }

    void findsACrossingAmongSparseDoubles() {
        const auto steep = [](double x) { return x - 5e6; };
        verifySolutions(solutionsOf(withError(steep), 1 / pi, {{5e6 - 10, 5e6 + 10}}), {5e6 + 1 / pi}, 2e-9);
    }

    void aJumpIsNoSolution() {
        const Solutions solutions =
            solutionsOf(withError([](double x) { return x + (x > pi ? 1e-3 : 0); }), pi + 5e-4, {{0, 9}});
        QVERIFY(solutions.found.empty());
        QCOMPARE(solutions.jumps.size(), 1U);
        VERIFY_NEAR(solutions.jumps[0].before.x, pi, 1e-13);
    }

    void passesOverGaps() {
        const auto branches = [](double x) { return std::sqrt(x * x - 2); };
        const Solutions solutions = solutionsOf(withError(branches), 1e-2, {{-5, 6}});
        const double root = std::hypot(std::numbers::sqrt2, 1e-2);
        verifySolutions(solutions, {-root, root}, 1e-14);
        QCOMPARE(solutions.gaps.size(), 1U);
        VERIFY_NEAR(solutions.gaps[0].to, std::numbers::sqrt2, 1e-15);
        const auto holed = [](double x) { return std::abs(x - pi) < 1e-6 ? std::nan("") : x; };
        QVERIFY(solutionsOf(withError(holed), pi, {{0, 9}}).found.empty());
    }

    void saysThatAPlateauIsOne() {
        const auto shelf = [](double x) { return std::min(x, 1.1) + std::max(x - pi, 0.0); };
        const Solutions solutions = solutionsOf(withError(shelf), 1.1, {{0, 9}});
        QCOMPARE(solutions.found.size(), 1U);
        VERIFY_NEAR(solutions.found[0].x.value, 1.1, 1e-12);
        VERIFY_NEAR(solutions.found[0].plateauEnd.value_or(0), pi, 1e-12);
        QCOMPARE(solutionsOf(withError(shelf), 1.1, {{2, 3}}).found.at(0).plateauEnd, std::optional(3.0));
    }

    void triesOnlyWholeNumbersIfAsked() {
        const auto square = withError([](double x) { return x == std::round(x) ? x * x : std::nan(""); });
        verifySolutions(solutionsOf(square, 777 * 777, {.range = {0.5, 1e4}, .isWhole = true}), {777}, 0);
        const Solutions between = solutionsOf(square, 50, {.range = {1, 12}, .isWhole = true});
        QVERIFY(between.found.empty() && between.gaps.empty());
        QCOMPARE(between.jumps.at(0).after.x, 8.0);
    }

    void aNoisyFunctionHasOneSolutionAndIsAskedSeldom() {
        int calls = 0;
        const auto noisy = [&](double x) {
            ++calls;
            return 1 / x + 1e-7 * std::sin(1e9 * x);
        };
        verifySolutions(
            solutionsOf(withError(noisy, 1e-5), 0.3, {.range = {1, 9}, .steps = 24, .edgeTolerance = 1e-5}),
            {1 / 0.3}, 2e-6);
        QVERIFY2(calls < 60, qPrintable(QString::number(calls)));
    }

    void slopesAreRightAtAnyScale() {
        for (const double scale : {1e-6, 0.05, 3.0, 100.0}) {
            const Slope slope = slopeOf([](double x) { return 1 / (1 + x * x); }, 2, scale);
            VERIFY_NEAR(slope.estimate.value, -0.16, std::min(1e-8, slope.estimate.error));
            QVERIFY(slope.isSmooth);
        }
        const Slope flat = slopeOf([](double x) { return std::cos(x); }, 0, 0.1);
        QVERIFY(flat.isSmooth);
        VERIFY_NEAR(flat.estimate.value, 0, std::min(1e-9, flat.estimate.error));
    }

    void slopesAreFoundAtAnEdgeAndNearAJump() {
        const Slope edge = slopeOf([](double x) { return x < 1 ? std::nan("") : std::exp(x); }, 1, 0.1);
        VERIFY_NEAR(edge.estimate.value, std::exp(1), 1e-9);
        const Slope near = slopeOf([](double x) { return std::exp(x) + (x > 1.001 ? 1 : 0); }, 1, 0.1);
        VERIFY_NEAR(near.estimate.value, std::exp(1), 1e-9);
        QVERIFY(edge.isSmooth && near.isSmooth);
    }

    void aCornerAndAJumpAreNotSmooth() {
        const Slope corner = slopeOf([](double x) { return std::max(x, -3 * x); }, 0, 0.1);
        VERIFY_NEAR(corner.estimate.value, -3, 1e-12);
        QVERIFY(!corner.isSmooth && !slopeOf([](double x) { return x > 0 ? 1 : x; }, 0, 0.1).isSmooth);
        QVERIFY(!derivativeAt(withError([](double x) { return std::cbrt(x); }), 0, 0.1));
    }
};

QTEST_APPLESS_MAIN(SolvingTest)
#include "solving_test.moc"
