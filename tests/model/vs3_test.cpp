#include "io/meshes/vs3_file.h"
#include "io/scene/scene_file.h"
#include "study/view_factor_matrix.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"

using namespace steradian;
using namespace steradian::app;

namespace {

// The textbook's closed forms for the rectangles of a room of 5 × 4 × 3, with a strip of 4 × 1 on its west wall.
constexpr double floorToCeiling = 0.3163197941696319;
constexpr double floorToWestWall = 0.15083908920475406;
constexpr double floorToSouthWall = 0.19100101371043;
constexpr double floorToStrip = 0.07470537737348723;

QByteArray shed(const QByteArray& moreLines = {}) {
    return readBytes(QFINDTESTDATA("data/meshes/shed.vs3")).replace("End of data", moreLines + "\nEnd of data");
}

struct Matrix {
    explicit Matrix(const QByteArray& bytes)
        : file(parseFile(bytes, "-")), table(viewFactorTableOf(file.measured)) {}

    [[nodiscard]] std::size_t indexOf(const QString& id) const {
        return static_cast<std::size_t>(file.measured.scene().indexOf(id));
    }
    [[nodiscard]] const ViewFactorRow& row(const QString& id) const { return table.rows.at(indexOf(id)); }
    [[nodiscard]] double factor(const QString& from, const QString& to) const {
        return row(from).factors.at(indexOf(to));
    }
    [[nodiscard]] QString notes() const { return sentencesOf(file.warnings).join(u'\n'); }

    SceneFile file;
    ViewFactorTable table;
};

} // namespace

class Vs3Test : public QObject {
    Q_OBJECT

private slots:
    void aShedGivesTheTextbooksValues_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("layout 3") << shed();
        QTest::newRow("layout 3a") << readBytes(QFINDTESTDATA("data/meshes/shed-placed.vs3"));
        QTest::newRow("small letters, which look like OBJ") << shed().toLower();
        QTest::newRow("commas, tabs and Windows") << shed().replace("  ", ",\t").replace("\n", "\r\n");
        QTest::newRow("whole words and comments")
            << shed().replace("\nV", " ! a\n/ b\nVertex") + "V 1 after the end";
    }

    void aShedGivesTheTextbooksValues() {
        QFETCH(const QByteArray, bytes);
        const Matrix matrix(bytes);
        QCOMPARE(matrix.file.measured.scene().index.ids(), (QStringList{"S1", "S2", "S3", "S4", "S5", "S6", "S7"}));
        QCOMPARE(matrix.table.surfaces[6].label, "window");
        QCOMPARE(sentencesOf(matrix.file.warnings + matrix.table.warnings), {});
        VERIFY_NEAR(matrix.row("S3").area, 8, 1e-9);
        VERIFY_NEAR(matrix.factor("S1", "S2"), floorToCeiling, 1e-6);
        VERIFY_NEAR(matrix.factor("S1", "S3"), floorToWestWall - floorToStrip, 1e-6);
        VERIFY_NEAR(matrix.factor("S1", "S4"), floorToWestWall, 1e-6);
        VERIFY_NEAR(matrix.factor("S1", "S5"), floorToSouthWall, 1e-6);
        VERIFY_NEAR(matrix.factor("S1", "S6"), floorToSouthWall, 1e-6);
        VERIFY_NEAR(matrix.factor("S1", "S7"), floorToStrip, 1e-6);
    }

    void aSubsurfaceThatIsCombinedWithAnEarlierSurfaceIsStillTakenOutOfItsBase() {
        const Matrix matrix(shed().replace("9  3  0", "9  3  2"));
        VERIFY_NEAR(matrix.row("S3").area, 8, 1e-9);
        VERIFY_NEAR(matrix.factor("S1", "S2"), floorToCeiling + floorToStrip, 1e-6);
    }

    void aSubsurfaceThatIsCombinedWithItsBaseChangesNothing() {
        const Matrix matrix(shed().replace("9  3  0", "9  3  3"));
        VERIFY_NEAR(matrix.row("S3").area, 12, 1e-9);
        VERIFY_NEAR(matrix.factor("S1", "S3"), floorToWestWall, 1e-6);
    }

    void aSubsurfaceJustBehindItsBaseIsMovedIntoIt() {
        const Matrix matrix(shed().replace("V  9  0.0", "V  9  -0.001"));
        VERIFY_CONTAINS(matrix.notes(), "line 18: surface 3 and those that lie in it were moved");
        VERIFY_NEAR(matrix.factor("S1", "S7"), floorToStrip, 1e-6);
    }

    void anObstructionTakesNothingFromTheSurfaceThatItRepeats() {
        const Matrix matrix(shed("O 9 1 2 3 4"));
        VERIFY_CONTAINS(matrix.notes(), "an obstruction such as S9");
        VERIFY_NEAR(matrix.row("S1").area, 20, 1e-9);
        VERIFY_NEAR(matrix.factor("S2", "S1"), floorToCeiling, 1e-6);
    }

    void anObstructionHidesFromBothSides() {
        const Matrix matrix(shed("V 11 5 0 1\nV 12 5 4 1\nO 9 9 11 12 10"));
        QCOMPARE(matrix.factor("S1", "S2"), 0);
        VERIFY_NEAR(matrix.factor("S1", "S7"), floorToStrip, 1e-6);
        QCOMPARE(matrix.row("S1").backs + matrix.row("S2").backs, 0);
    }

    void bothSidesOfAPartitionCanBeCombined() {
        const Matrix matrix(shed("V 11 5 0 1\nV 12 5 4 1\nS 9 9 11 12 10 0 0 .9 up\nS 10 10 12 11 9 0 9 .9 down"));
        VERIFY_NEAR(matrix.row("S9").area, 40, 1e-9);
        QCOMPARE(matrix.row("S1").backs + matrix.row("S2").backs, 0);
    }

    void aMaskOrANullHidesItsPartOfTheBase() {
        for (const char* line : {"M  7   9 10  4  1", "N  7   9 10  4  1"}) {
            const Matrix matrix(shed().replace("S  7   1  4 10  9", line));
            VERIFY_CONTAINS(matrix.notes(), "such as S7 is taken out of its base");
            VERIFY_NEAR(matrix.row("S3").area, 8, 1e-9);
            VERIFY_NEAR(matrix.factor("S1", "S3"), floorToWestWall - floorToStrip, 1e-6);
        }
    }

    void whatIsIgnoredOrMissingIsNoted() {
        const Matrix matrix(shed().replace("encl=0", "ENCL = 1 emit=1").replace("End of data", ""));
        VERIFY_CONTAINS(matrix.notes(), "line 2: encl=1 is ignored");
        VERIFY_CONTAINS(matrix.notes(), "line 2: emit=1 is ignored");
        VERIFY_CONTAINS(matrix.notes(), "may be cut short");
    }

    void aFaultIsRefusedWithItsLine_data() {
        QTest::addColumn<QByteArray>("lines");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* lines, const char* message) {
            QTest::newRow(lines) << QByteArray(lines) << message;
        };
        add("V 11 0,5 1,0 2,0", "line 24: there are too many numbers; commas separate them");
        add("V 11 0 nan 0", "line 24: expected a coordinate");
        add("V 11 0 1e31 0", "line 24: 1e+31 is past the limit");
        add("V 10 0 0 0", "line 24: there is a vertex 10 already");
        add("X 1", "line 24: expected a line that begins with");
        add("F 2", "line 24: the layout 2 is for View2D");
        add("S 8 1 2 3 4 0 0 .9 a", "line 24: there is a surface 8 already");
        add("S 9 1 2 3 44 0 0 .9 a", "line 24: no vertex 44");
        add("S 9 1 2 3 0 0 .9 a", "line 24: expected the number of a surface to combine it with");
        add("S 9 1 2 3 4 9 0 .9 a", "line 24: no surface 9 comes before");
        add("S 9 1 9 5 0 0 0 .9 a", "line 24: surface 9 has no area");
        add("S 9 1 2 3 4 3 0 .9 a", "line 24: surface 9 does not lie in the plane of its base, 3");
        add("S 9 1 4 8 5 7 0 .9 a", "line 24: surface 9 reaches outside its base, 7");
        add("S 9 3 2 1 0 1 0 .9 a", "line 24: surface 9 must face the same way");
        add("M 9 1 2 3 0 1 0 .9 a", "line 24: surface 9 is a mask or a null, and must face its base");
        add("N 9 3 2 1 0 0 0 .9 a", "line 24: surface 9 is a mask or a null, and needs a base");
        add("M 9 3 2 1 0 1 2 .9 a", "line 24: surface 9 cannot be combined with 2");
        add("S 9 1 4 10 0 7 3 .9 a", "line 24: surface 9 cannot be combined with 3");
        add("F 3a\nS 9 R 0 0 .9 a\n0 0 0 0 90 1", "line 27: expected a height");
    }

    void aFaultIsRefusedWithItsLine() {
        QFETCH(const QByteArray, lines);
        QFETCH(const QString, message);
        try {
            static_cast<void>(parseFile(shed(lines), "shed.vs3"));
            QFAIL("it was read");
        } catch (const Problem& problem) {
            VERIFY_CONTAINS(problem.message(), message);
        }
    }
};

QTEST_GUILESS_MAIN(Vs3Test)
#include "vs3_test.moc"
