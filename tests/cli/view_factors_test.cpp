#include "support/near.h"
#include "support/program.h"
#include "support/scenes.h"
#include "text/files.h"

#include <QRegularExpression>

using namespace steradian;
using namespace steradian::test;

namespace {

/// The JSON has single quotes.
QByteArray sceneOf(QByteArray shapes) {
    return R"({"format": "steradian-scene", "version": 3, "shapes": [)" + shapes.replace('\'', '"') + "]}";
}

const QByteArray room = "{'id': 'R', 'name': 'Room', 'type': 'box', 'centre': [0, 0, 0], 'size': [5, 4, 3], "
                        "'side': 'back'}";

Outcome matrixOf(const QByteArray& shapes, const QStringList& options = {}) {
    return run(QStringList{"view-factors", "-"} + options, sceneOf(shapes));
}

QJsonObject jsonOf(const Outcome& outcome) {
    return QJsonDocument::fromJson(outcome.output.toUtf8()).object();
}

QJsonValue argumentsOf(const QString& code, const QByteArray& shapes) {
    for (const auto& warning : jsonOf(matrixOf(shapes, {"--format=json"}))["warningCodes"].toArray()) {
        if (warning.toObject().value("code") == code) {
            return warning.toObject().value("arguments");
        }
    }
    return {};
}

} // namespace

class ViewFactorsTest : public QObject {
    Q_OBJECT

private slots:
    void aClutteredRoomGivesItsReferenceValues_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QJsonObject>("expected");
        const QByteArray cases = app::readBytes(QFINDTESTDATA("data/reference/rooms.json"));
        for (const auto& each : QJsonDocument::fromJson(cases).array()) {
            const QString file = each.toObject().value("file").toString();
            QTest::newRow(qPrintable(file))
                << QFINDTESTDATA("data/reference/" + file) << each.toObject().value("matrix").toObject();
        }
    }

    void aClutteredRoomGivesItsReferenceValues() {
        QFETCH(const QString, path);
        QFETCH(const QJsonObject, expected);
        const Outcome outcome = run({"view-factors", path, "--format=json"});
        QCOMPARE(outcome.errors, "");
        const QJsonObject found = jsonOf(outcome);
        const QStringList ids = found["ids"].toVariant().toStringList();
        const QJsonObject rows = expected["viewFactors"].toObject();
        QVERIFY(!rows.isEmpty());
        for (const QString& from : rows.keys()) {
            const QJsonObject row = rows[from].toObject();
            for (const QString& to : row.keys()) {
                VERIFY_NEAR(found["viewFactors"][ids.indexOf(from)][ids.indexOf(to)].toDouble(-1),
                            row[to].toDouble(), expected["tolerance"].toDouble());
            }
        }
    }

    void facesHavePlainNames() {
        const QJsonObject found = jsonOf(
            matrixOf(room + ", {'id': 'C', 'type': 'cylinder', 'centre': [0, 0, 0], 'radius': 0.5, 'length': 1}",
                     {"--faces", "--format=json", "--tolerance=1e-2"}));
        QCOMPARE(found["ids"].toVariant().toStringList().join(u' '),
                 "R.west R.east R.south R.north R.bottom R.top C.bottom C.top C.wall");
        QCOMPARE(found["names"][0], "Room, west wall");
        QCOMPARE(found["names"][4], "Room, floor");
    }

    // The textbook gives 0.2513985, 0.1508391, 0.1910010 and 0.3163198.
    void theTextHasOnlyDigitsThatAreRight() {
        const QStringList lines = matrixOf(room, {"--faces"}).output.split(u'\n');
        VERIFY_CONTAINS(lines.first(), "Area (m²)");
        QCOMPARE(lines.value(5).simplified(),
                 "R.bottom Room, floor 20.0000 0.150839 0.150839 0.191001 0.191001 0 0.316320 0 0");
    }

    void aSettingChangesTheScene() {
        const QByteArray plates = "{'id': 'A', 'type': 'disc', 'centre': [0, 0, 0], 'radius': 1}, "
                                  "{'id': 'B', 'type': 'disc', 'centre': [0, 0, 1], 'radius': 3, 'side': 'back'}";
        const QJsonObject found = jsonOf(matrixOf(plates, {"--set", "B.radius=1", "--format=json"}));
        // Equal coaxial discs, one radius apart.
        VERIFY_NEAR(found["viewFactors"][0][1].toDouble(), (3 - std::sqrt(5)) / 2, found["errorBound"].toDouble());
        QVERIFY(found["errorBound"].toDouble() < 1.01e-6);
    }

    void namesStayText() {
        const QByteArray plates =
            "{'id': '=A', 'name': '=a,b;c!\\nd', 'type': 'rectangle', 'centre': [0, 0, 0], 'size': [1, 1]}, "
            "{'id': 'B', 'name': '=A B C D', 'type': 'rectangle', 'centre': [0, 0, 1], 'size': [1, 1], "
            "'side': 'back'}";
        QVERIFY(matrixOf(plates, {"--format=csv"})
                    .output.startsWith("id,name,area,'=A,B,sky,backs,errorBound\n'=A,\"'=a,b;c!\nd\","));
        const QString object = matrixOf(plates, {"--format=energyplus"}).output;
        QCOMPARE(object.count(u','), 1 + 4 * 3);
        QCOMPARE(object.indexOf(QRegularExpression("[;!]")), object.size() - 2);
        VERIFY_CONTAINS(object, "\n  =a b c d, =A B C D 2, 0.19982");
        VERIFY_CONTAINS(object, ",\n  Zone,\n");
        const QByteArray titled = sceneOf(plates).insert(1, R"("title": "Hall; east", )");
        VERIFY_CONTAINS(run({"view-factors", "-", "--format=energyplus"}, titled).output, ",\n  Hall east,\n");
    }

    void aRoomWhoseOutsideCountsIsToBeFlipped() {
        const QByteArray table = ", {'id': 'T', 'type': 'box', 'centre': [0, 0, 0], 'size': [1, 1, 1]}";
        QCOMPARE(argumentsOf("backs-met", QByteArray(room).replace("back", "front") + table)["flip"], "R");
        QCOMPARE(matrixOf(room + table).errors, "");
    }

    void aSmallSheetThatIsMetOnlyFromBehindIsToBeFlipped() {
        const QByteArray sheets = R"({"id": "F", "type": "rectangle", "centre": [0, 0, 0], "size": [5, 4]},
                                     {"id": "W", "type": "rectangle", "centre": [0, 0, 3], "size": [1, 1]})";
        QCOMPARE(argumentsOf("backs-met", sheets)["flip"], "W");
    }

    void aWindowThatFacesOutIsToBeFlipped() {
        const QByteArray window = ", {'id': 'W', 'type': 'rectangle', 'centre': [0, 0, 1.5], 'size': [1, 1]}";
        QCOMPARE(argumentsOf("sheet-faces-away", room + window)["flip"], "W");
        // On the outside of a house it faces the right way, though it sees only the sky.
        QCOMPARE(matrixOf(QByteArray(room).replace("back", "front") + window).errors, "");
    }

    void aCoveredSurfaceIsNamed() {
        const QByteArray plate = "{'id': 'A', 'type': 'rectangle', 'centre': [0, 0, 0], 'size': [1, 1]}";
        QCOMPARE(argumentsOf("row-without-area", plate + ',' + QByteArray(plate).replace("'A'", "'B'"))["rows"],
                 QJsonArray{"A"});
    }

    void aToleranceThatIsNotReachedIsReported() {
        // The rounding of the sums alone is more than this.
        const QByteArray plates =
            "{'id': 'A', 'type': 'rectangle', 'centre': [0, 0, 0], 'size': [1, 1]}, "
            "{'id': 'B', 'type': 'rectangle', 'centre': [0, 0, 9], 'size': [1, 1], 'side': 'back'}";
        VERIFY_CONTAINS(matrixOf(plates, {"--tolerance=1e-14"}).errors, "was not reached");
    }

    void noRowsAndTooManyAreRefused() {
        const Outcome none = matrixOf("{'id': 'S', 'type': 'sky'}");
        QCOMPARE(none.status, 1);
        VERIFY_CONTAINS(none.errors, "opaque solids, and the scene has none");

        QByteArrayList boxes;
        for (int box = 0; box < 334; ++box) {
            boxes << QString("{'id': 'B%1', 'type': 'box', 'centre': [%1, 9, 0], 'size': [0.5, 0.5, 0.5]}")
                         .arg(box)
                         .toUtf8();
        }
        const Outcome many = matrixOf(boxes.join(','), {"--faces"});
        QCOMPARE(many.status, 1);
        VERIFY_CONTAINS(many.errors, "the limit of 2,000 rows");
        QCOMPARE(matrixOf(room, {"--format=latex"}).status, 2);
    }
};

QTEST_GUILESS_MAIN(ViewFactorsTest)
#include "view_factors_test.moc"
