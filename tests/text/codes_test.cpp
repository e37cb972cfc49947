#include "text/codes.h"
#include "text/files.h"

#include <QRegularExpression>
#include <QTest>

using namespace steradian::app;

namespace {

template <typename Code>
QStringList allNamesOf() {
    QStringList names;
    while (!codeName(static_cast<Code>(names.size())).isEmpty()) {
        names << codeName(static_cast<Code>(names.size()));
    }
    return names;
}

QStringList codesInManual(const QString& kind) {
    const QString manual = QString::fromUtf8(readBytes(QFINDTESTDATA("../../resources/docs/files.md")));
    const QRegularExpression row(QString(R"(\| `([a-z-]+)` \| %1 \|)").arg(kind));
    QStringList names;
    for (const QRegularExpressionMatch& match : row.globalMatch(manual)) {
        names << match.captured(1);
    }
    return names;
}

} // namespace

class CodesTest : public QObject {
    Q_OBJECT

private slots:
    void namesAreDistinct() {
        QStringList names = allNamesOf<WarningCode>() + allNamesOf<ProblemCode>();
        QCOMPARE(names.removeDuplicates(), 0);
    }

    void theManualListsEachCode() {
        QCOMPARE(codesInManual("warning"), allNamesOf<WarningCode>());
        QCOMPARE(codesInManual("problem"), allNamesOf<ProblemCode>());
    }
};

QTEST_GUILESS_MAIN(CodesTest)
#include "codes_test.moc"
