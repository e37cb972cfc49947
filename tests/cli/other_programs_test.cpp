// What the program writes is given to the programs that people use it with.

#include "io/safe_write.h"
#include "support/near.h"
#include "support/program.h"
#include "support/scenes.h"
#include "text/files.h"

#include <steradian/angle.h>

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

    /// The text of the page that pdflatex makes of the values of cones with these names.
    QString typesetValues(const QStringList& names) {
        QByteArrayList cones;
        for (const QString& name : names) {
            cones << cone(name.toUtf8(), 0, 0, 30);
        }
        const QString table = run({"values", "-", "--format", "latex"}, sceneFile(cones.join(','))).output;
        app::writeSafely(m_folder.filePath("values.tex"),
                         ("\\documentclass{article}\\begin{document}\n" + table + "\\end{document}\n").toUtf8());
        verifySucceeds("pdflatex", {"-halt-on-error", "-interaction=nonstopmode", "values.tex"});
        verifySucceeds("pdftotext", {"values.pdf"});
        return QString(app::readBytes(m_folder.filePath("values.txt"))).normalized(QString::NormalizationForm_C);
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

    void pdflatexSetsNamesInOtherScripts() {
        const QString page =
            typesetValues({"ϕ", "√2", "R☉", "Съешь же ещё этих булок, Юрий", "Größe", "Wałęsa", "天"});
        // The Cyrillic font names its letters after the Latin ones that transliterate them.
        for (const char* name : {"ϕ", "√", "R⊙", "tih bulok", "Größe", "esa", "[U+5929]"}) {
            VERIFY_CONTAINS(page, name);
        }
        QVERIFY(page.count("U+") == 1);
    }

    void noCharacterStopsPdflatex() {
        QStringList names;
        for (const auto& [first, end] : {std::pair(U'\u00A0', U'\u0700'),
                                         {U'\u1D00', U'\u2800'},
                                         {U'\uFB00', U'\uFB20'},
                                         {U'\uFF00', U'\uFF60'},
                                         {U'\U0001D6A0', U'\U0001D720'}}) {
            for (char32_t character = first; character < end; ++character) {
                if (character % 32 == 0) {
                    names << QString::number(character);
                }
                names.last() += QString::fromUcs4(&character, 1);
            }
        }
        VERIFY_CONTAINS(typesetValues(names), "160");
    }
};

QTEST_GUILESS_MAIN(OtherProgramsTest)
#include "other_programs_test.moc"
