#pragma once

#include <QTest>

#include <cmath>

/// Fails, printing all the digits, unless |actual − expected| ≤ tolerance. NaN always fails.
#define VERIFY_NEAR(actual, expected, tolerance)                                                                   \
    do {                                                                                                           \
        const double nearActual = (actual);                                                                        \
        const double nearExpected = (expected);                                                                    \
        const double nearTolerance = (tolerance);                                                                  \
        QVERIFY2(std::abs(nearActual - nearExpected) <= nearTolerance,                                             \
                 qPrintable(QString::asprintf("%s is %.17g, expected %.17g within %.3g", #actual, nearActual,      \
                                              nearExpected, nearTolerance)));                                      \
    } while (false)
