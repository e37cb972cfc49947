#include "io/scene/scene_file.h"
#include "kinds/cone/cone.h"
#include "kinds/polygon/polygon.h"
#include "scene/edits.h"
#include "scene/resolve.h"
#include "scene/variables.h"
#include "support/near.h"
#include "support/scenes.h"

using namespace steradian;
using namespace steradian::app;
using namespace steradian::test;

namespace {

QByteArray fileWith(const QByteArray& variables, const QByteArray& shapes) {
    return sceneFile(shapes, "'variables': {" + variables + "},").replace("\"version\": 1", "\"version\": 2");
}

Scene sceneWith(const QByteArray& variables, const QByteArray& shapes) {
    return parseScene(fileWith(variables, shapes)).measured.scene();
}

QByteArray coneWith(const QByteArray& id, const QByteArray& halfAngle, const QByteArray& lon = "0") {
    return "{'id': '" + id + "', 'type': 'cone', 'axis': {'lon': " + lon +
           ", 'lat': 0}, 'halfAngle': " + halfAngle + "}";
}

QString saved(const Scene& scene, AngleUnit unit = AngleUnit::Degrees) {
    return serializeScene(MeasuredScene(scene).scene(), {}, unit).replace('"', '\'');
}

double valueAt(const Scene& scene, const QString& path) {
    return valueOf(MeasuredScene(scene).scene(), quantityNamed(scene, path), AngleUnit::Degrees).value;
}

/// Returns the remark.
QString drag(Scene& scene, const QString& path, double degrees) {
    const Scene before = scene;
    dragValue(scene, quantityNamed(scene, path), degrees, AngleUnit::Degrees);
    QString remark = followDrag(scene, before);
    resolve(scene);
    return remark;
}

const QByteArray window = polygon("['d', -1.5, -1], ['d', 'w', -1], ['d', 'w', 1], ['d', -1.5, 1]");

} // namespace

class VariablesTest : public QObject {
    Q_OBJECT

private slots:
    void aFaultIsNamedWithItsCause_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QByteArray& variables, const QByteArray& shapes,
                            const char* message) {
            QTest::newRow(name) << fileWith(variables, shapes) << QString(message).replace(u'\'', u'"');
        };
        row("unknown", "'a': 1", coneWith("A", "'2*b'"), "shape 'A', halfAngle: there is no variable 'b'");
        row("another case", "'a': 1", coneWith("A", "'A'"), "there is no variable 'A'");
        row("unknown to a variable", "'a': 'b+1'", "", "variable 'a': there is no variable 'b'");
        row("cycle", "'a': 'b', 'b': 'c', 'c': '2*b'", "",
            "variable 'b': it depends on itself, in the cycle 'b → c → b'");
        row("not finite", "'a': 0, 'b': '1/a'", "", "variable 'b': '1/a' has no finite value");
        row("invalid shape", "'a': 100, 'b': '2*a'", coneWith("A", "'b'"), "not 200° (A uses b = 200, a = 100)");
        row("invalid polygon", "'d': 0", polygon("['d', 1, 0], ['d', -1, 0], [0, 0, 1]"),
            "between them (P uses d = 0)");
        row("bad name", "'sin': 1", "", "'sin' cannot name a variable");
        row("bad value", "'a': [1]", "", "variables, a: expected a number, or an expression");
        row("bad range", "'a': {'value': 1, 'range': [3]}", "", "variables, a, range");
        row("overdetermined", "'a': 30, 'x': 50",
            coneWith("A", "9") + "," + coneWith("B", "9", "'x'") +
                ", {'id': 'I', 'type': 'intersection', 'of': ['A', 'B'], 'alpha': 'a'}",
            "would change Longitude of B");
    }

    void aFaultIsNamedWithItsCause() {
        QFETCH(const QByteArray, file);
        QFETCH(const QString, message);
        VERIFY_CONTAINS(problemOf([&] { std::ignore = parseScene(file); }), message);
    }

    void whatWasTypedIsSavedInTheOldestVersionThatGivesItsValues() {
        const Scene scene =
            sceneWith("'z': 2, 'a': {'value': 'z+1', 'range': [0, 9, 0.5]}", coneWith("A", "'10*a'", "'5h34m32s'"));
        for (const char* part : {"'version': 2", "'z': 2,\n    'a': {'value': 'z+1', 'range': [0, 9, 0.5]}",
                                 "'halfAngle': '10*a'", "'lon': '5h34m32s'"}) {
            VERIFY_CONTAINS(saved(scene), part);
        }
        const Scene unused = sceneWith("'a': 1", coneWith("A", "10"));
        VERIFY_CONTAINS(saved(unused), "'version': 1");
        QVERIFY(parseScene(serializeScene(unused, {}, {})).measured.scene() == unused);
    }

    void anExpressionKeepsItsUnitInAFileOfAnother() {
        const Scene scene = sceneWith("'a': 90", coneWith("A", "'a'"));
        VERIFY_CONTAINS(saved(scene, AngleUnit::Radians), "'halfAngle': 'a deg'");
        VERIFY_NEAR(
            valueAt(parseScene(serializeScene(scene, {}, AngleUnit::Radians)).measured.scene(), "A.halfAngle"), 90,
            0);
    }

    void notesInAReleasedFileAreNotTakenForExpressions() {
        const QByteArray noted =
            "{'id': 'A', 'type': 'cone', 'axis': [1, 0, 0], 'halfAngle': 10, 'solidAngle': 'small'}";
        Scene scene = parseScene(sceneFile(noted, "'variables': 'none',")).measured.scene();
        VERIFY_CONTAINS(saved(scene), "'variables': 'none'");
        setTextWithNewVariables(scene, halfAngleOf("A"), "a", {});
        const Scene reopened = parseScene(serializeScene(scene, {}, {})).measured.scene();
        QCOMPARE(reopened.unknownKeys["variables (version 1)"], "none");
        VERIFY_NEAR(valueAt(reopened, "A.halfAngle"), 10, 0);
    }

    void renamingRewritesEveryUseAndDeletingNamesThem() {
        const QByteArray curve = "{'id': 'K', 'type': 'curve', 'parameters': {'r': 'h/2'}, 'pieces': [{'x': "
                                 "'r*cos(t)', 'y': 'r*sin(t)', 'z': 'h', 'from': 0, 'to': '2*pi'}]}";
        Scene scene = sceneWith("'h': 2, 'k': 'h+1', 'r': 7", coneWith("A", "'h*k'", "'h h'") + "," + curve);
        VERIFY_CONTAINS(problemOf([&] { removeVariable(scene, "h"); }),
                        "the variable k, Half-angle θ of A, Longitude of A, r of K, the formula of K");
        removeVariable(scene, "r"); // The curve's own hides it.
        VERIFY_CONTAINS(problemOf([copy = scene]() mutable { renameVariable(copy, "h", "r"); }), "of its own");
        renameVariable(scene, "h", "height");
        for (const char* part :
             {"'k': 'height+1'", "'height*k'", "'height h'", "'r': 'height/2'", "'z': 'height'"}) {
            VERIFY_CONTAINS(saved(scene), part);
        }
        VERIFY_NEAR(MeasuredScene(scene).of("K").solidAngle.value().value, discAt(2), 1e-12);
    }

    void aDragChangesAVariableAndNoOtherExpression() {
        Scene scene =
            sceneWith("'a': 10, 'b': 'a+1', 'c': 2", coneWith("A", "'a'", "'c h'") + "," + coneWith("B", "'2*a'") +
                                                         "," + coneWith("C", "'b'", "'pi/4 rad'"));
        QCOMPARE(drag(scene, "A.halfAngle", 25), "");
        VERIFY_NEAR(valueAt(scene, "B.halfAngle"), 50, 0);
        QCOMPARE(drag(scene, "A.lon", 45), "");
        VERIFY_NEAR(valueAt(scene, "c"), 3, 0);

        const Scene before = scene;
        VERIFY_CONTAINS(drag(scene, "B.halfAngle", 70), "holds still, because it is 2*a");
        VERIFY_CONTAINS(drag(scene, "C.halfAngle", 70), "holds still, because it is b");
        QVERIFY(scene == before);
        VERIFY_CONTAINS(drag(scene, "C.lon", 70), "no longer pi/4 rad");
        VERIFY_NEAR(valueAt(scene, "C.lon"), 70, 0);
    }

    void aDerivedNumberCanBeBoundToo() {
        Scene scene = sceneWith("'a': 60, 'w': 1", pair(coneWith("A", "90"), coneWith("B", "90", "10")));
        setText(scene, quantityNamed(scene, "I.alpha"), "a", {});
        setValue(scene, quantityNamed(scene, "A.lat"), 35, AngleUnit::Degrees);
        scene = parseScene(serializeScene(scene, {}, {})).measured.scene();
        setValue(scene, Quantity::ofVariable("a"), 120, {});
        VERIFY_NEAR(MeasuredScene(scene).of("I").solidAngle.value().value, 2 * pi / 3, 1e-14); // Eq 56

        setText(scene, quantityNamed(scene, "A.solidAngle"), "w", {SolidAngleUnit::MultiplesOfPi});
        VERIFY_NEAR(valueAt(scene, "A.halfAngle"), 60, 1e-13);
        VERIFY_CONTAINS(problemOf([&] { setValue(scene, halfAngleOf("A"), 20, {}); }), "another field");
    }

    void expressionsStayWithTheirVertices() {
        Scene scene = sceneWith("'d': 4, 'w': 1.5", window);
        splitEdge(scene.shape("P"), 0, AngleUnit::Degrees);
        removeVertex(scene.shape("P"), 0);
        VERIFY_CONTAINS(saved(scene), "},\n      ['d', 'w', -1],\n      ['d', 'w', 1],\n      ['d', -1.5, 1]");
    }

    void aVertexInSpaceIsDraggedInItsPlane() {
        Scene scene = sceneWith("'d': 4, 'w': 1.5", window);
        const Scene before = scene;
        scene.get<PolygonShape>("P").vertices[1] = Direction::along({4, 3, -1}).lonLat();
        QCOMPARE(followDrag(scene, before), "");
        VERIFY_NEAR(valueAt(scene, "d"), 4, 0);
        VERIFY_NEAR(valueAt(scene, "P.y3"), 3, 1e-12);
    }

    void theObserverAndTheRoundingKeepTheirExpressions() {
        Scene scene = sceneWith("'a': 2", coneWith("A", "10"));
        setText(scene, quantityNamed(scene, "observer.z"), "3*a", {});
        setText(scene, quantityNamed(scene, "observer.rounding"), "a/8", {});
        renameVariable(scene, "a", "b");
        VERIFY_CONTAINS(saved(scene), "\n  'rounding': 'b/8',");

        scene = parseScene(serializeScene(scene, {}, AngleUnit::Degrees)).measured.scene();
        setValue(scene, Quantity::ofVariable("b"), 4, {});
        VERIFY_NEAR(valueAt(scene, "observer.z"), 12, 0);
        VERIFY_NEAR(valueAt(scene, "observer.rounding"), 0.5, 0);
        QCOMPARE(quantityNamed(scene, "observer.rounding").path(), "observer.rounding");
    }

    void aCopyFollowsTheSameVariablesButHasAPlaceOfItsOwn() {
        Scene scene = sceneWith("'a': 10, 'x': 5", coneWith("A", "'a'", "'x'"));
        const ShapeId copy = duplicateShapes(scene, {"A"}, {}).first();
        QCOMPARE(MeasuredScene(scene).scene().shape(copy).expressions.keys(), {"halfAngle"});
    }
};

QTEST_GUILESS_MAIN(VariablesTest)
#include "variables_test.moc"
