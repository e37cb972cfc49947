// What the program writes is given to the programs that people use it with.

#include "io/files.h"
#include "support/near.h"
#include "support/program.h"
#include "support/scenes.h"

#include <QTemporaryDir>

using namespace steradian;
using namespace steradian::test;

namespace {

/// A polygon so close to the unit disc at a height of 2 that it has its value.
QByteArray finePolygon(int count) {
    QByteArrayList vertices;
    for (int vertex = 0; vertex < count; ++vertex) {
        const double turn = 2 * pi * vertex / count;
        vertices << "[2, " + QByteArray::number(std::cos(turn), 'g', 17) + ", " +
                        QByteArray::number(std::sin(turn), 'g', 17) + "]";
    }
    return sceneFile(polygon(vertices.join(',')));
}

} // namespace

class OtherProgramsTest : public QObject {
    Q_OBJECT

    void verifySucceeds(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(program, arguments);
        QVERIFY2(process.waitForFinished(-1) && process.exitCode() == 0, process.readAll().right(2000));
    }

    QTemporaryDir m_folder;

private slots:
    void aPictureOfALargeSceneOpensElsewhereAndHere() {
        const QByteArray scene = finePolygon(300'000);
        for (const char* name : {"large.png", "large.svg"}) {
            QCOMPARE(run({"render", "-", "-o", m_folder.filePath(name)}, scene).errors, "");
            VERIFY_NEAR(
                run({"values", m_folder.filePath(name), "--format", "json"}).shape(0)["solidAngle"].toDouble(),
                discAt(2), 1e-9);
        }
        verifySucceeds("/usr/bin/python3", {"-c", "from PIL import Image; Image.open('large.png').load()"});
        verifySucceeds("xmllint", {"--noout", "large.svg"});
    }
};

QTEST_GUILESS_MAIN(OtherProgramsTest)
#include "other_programs_test.moc"
