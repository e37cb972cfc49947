#include "io/scene/scene_file.h"
#include "kinds/cone/cone.h"
#include "kinds/polygon/polygon.h"
#include "scene/edits.h"
#include "scene/observer.h"
#include "scene/resolve.h"
#include "scene/typing.h"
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

/// A scene of version 3 in centimetres.
QByteArray laboratoryFile(const QByteArray& variables, const QByteArray& shapes, const QByteArray& observer = {}) {
    return sceneFile(shapes,
                     "'lengthUnit': 'cm', 'observer': {" + observer + "}, 'variables': {" + variables + "},")
        .replace("\"version\": 1", "\"version\": 3");
}

Scene laboratory(const QByteArray& variables, const QByteArray& shapes, const QByteArray& observer = {}) {
    return parseScene(laboratoryFile(variables, shapes, observer)).measured.scene();
}

QByteArray crystalWith(const QByteArray& keys) {
    return "{'id': 'D', 'type': 'cylinder', 'radius': 2, 'length': 6, " + keys + "}";
}

Scene reopened(const Scene& scene) {
    return parseScene(serializeScene(scene, {}, AngleUnit::Degrees)).measured.scene();
}

/// Creates any variables that the text needs, as the button under a field does.
void type(Scene& scene, const QString& path, const QString& text) {
    const Quantity quantity = quantityNamed(scene, path);
    missingVariables(scene, quantity, text).isEmpty() ? typeText(scene, quantity, text, {})
                                                      : setTextWithNewVariables(scene, quantity, text, {});
    resolve(scene);
}

/// The expression, or else the value with its unit.
QString shown(const Scene& scene, const QString& path) {
    const Quantity quantity = quantityNamed(scene, path);
    const QString text = expressionOf(scene, quantity, AngleUnit::Degrees);
    return text.isEmpty() ? editableText(valueAt(scene, path), 12) + unitSuffix(scene, quantity, AngleUnit::Degrees)
                          : text;
}

const QByteArray withUnits =
    "'d': {'value': 100, 'unit': 'mm'}, 'r': {'value': 2, 'unit': 'in'}, 'k': 3, "
    "'a': {'value': 30, 'unit': 'deg'}, 'b': {'value': 0.5, 'unit': 'rad'}, "
    "'twice': '2*d', 'area': 'd*r', 'rest': '90 - a', 'more': {'value': 'd + 1', 'unit': 'm'}";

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
        const auto inLaboratory = [](const char* name, const QByteArray& variables, const QByteArray& shapes,
                                     const char* message) {
            QTest::newRow(name) << laboratoryFile(variables, shapes) << QString(message).replace(u'\'', u'"');
        };
        inLaboratory("second unit", withUnits, crystalWith("'gap': '2*d cm'"),
                     "shape 'D', gap: the variable d is in mm already");
        inLaboratory("second unit of angle", withUnits, coneWith("A", "'a deg'"), "a is in deg already");
        inLaboratory("converted twice", withUnits, crystalWith("'gap': 'd*sin(a*deg)'"), "a is in deg already");
        inLaboratory("length for an angle", withUnits, coneWith("A", "'d + 1'"),
                     "shape 'A', halfAngle: the variable d is a length, in mm, but an angle is needed");
        inLaboratory("derived length for an angle", withUnits, coneWith("A", "'twice'"), "twice is a length");
        inLaboratory("angle for a length", withUnits, crystalWith("'gap': 'd + a'"), "a is an angle, in deg");
        inLaboratory("bad unit", "'d': {'value': 1, 'unit': 'kg'}", "", "variables, d, unit: expected a unit");
        inLaboratory("bad uncertainty", "'d': {'value': 1, 'uncertainty': -1}", "", "variables, d, uncertainty");
        inLaboratory("dependent uncertainty", "'k': 1, 'd': {'value': '2*k', 'uncertainty': 1}", "",
                     "worked out from k");
        inLaboratory("gap past the middle", "", crystalWith("'gap': -4"), "gap: the gap cannot be less than −3 cm");
        inLaboratory("negative offset", "", crystalWith("'offset': -1"), "offset: an offset cannot be negative");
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
        QCOMPARE(reopened(scene).unknownKeys["variables (version 1)"], "none");
        VERIFY_NEAR(valueAt(reopened(scene), "A.halfAngle"), 10, 0);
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

    void aVariableIsConvertedToItsFieldInEverySceneUnit_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("value");
        for (const auto& [text, centimetres] : {std::pair("d", 10.0),
                                                {"d + r - 1", 14.08},
                                                {"k*d + 1 in", 32.54},
                                                {"d*sin(a)", 5.0},
                                                {"r*b", 2.54},
                                                {"twice", 20.0},
                                                {"more", 110.0},
                                                {"sqrt(area)", std::sqrt(50.8)},
                                                {"1 - (d + 4)/2", -6.0},
                                                {"max(d, 12)", 12.0},
                                                {"d/r in", 5.0}}) {
            QTest::newRow(text) << "D.x" << text << centimetres;
        }
        for (const auto& [text, degrees] : {std::pair("a", 30.0),
                                            {"b", 90 / pi},
                                            {"a + 30'", 30.5},
                                            {"rest", 60.0},
                                            {"40*sin(a)", 20.0},
                                            {"atan(r/d) rad", std::atan(0.508) * 180 / pi},
                                            {"atan(d/10) rad", 45.0}}) {
            QTest::newRow(text) << "D.axisLat" << text << degrees;
        }
    }

    void aVariableIsConvertedToItsFieldInEverySceneUnit() {
        QFETCH(const QString, path);
        QFETCH(const QString, text);
        QFETCH(const double, value);
        Scene scene = laboratory(withUnits, crystalWith("'centre': [0, 0, 50]"));
        type(scene, path, text);
        VERIFY_NEAR(valueAt(scene, path), value, 1e-12);
        changeLengthUnit(scene, LengthUnit::Inches);
        resolve(scene);
        VERIFY_NEAR(valueAt(reopened(scene), path) * (path == u"D.x" ? 2.54 : 1), value, 1e-12);
    }

    void aChangeOfAVariablesUnitMovesNothing() {
        Scene scene = laboratory("'d': {'value': 2, 'range': [1, 4], 'uncertainty': 0.5}, 'e2': '2*d'",
                                 crystalWith("'centre': [0, 0, 'd in + 9']"));
        VERIFY_CONTAINS(problemOf([copy = scene]() mutable {
                            type(copy, "D.x", "e2");
                            setVariableUnit(copy, "d", LengthUnit::Millimetres);
                        }),
                        "shape \"D\", x: that unit for d would change");
        setVariableUnit(scene, "d", LengthUnit::Millimetres);
        VERIFY_CONTAINS(saved(scene), "{'value': 50.8, 'unit': 'mm', 'uncertainty': 12.7, 'range': [25.4, 101.6]}");
        VERIFY_NEAR(valueAt(scene, "D.z"), 14.08, 1e-14);
        setText(scene, Quantity::ofVariable("d"), "3 cm", {}); // As --set does.
        QCOMPARE(shown(scene, "d"), "30 mm");
        type(scene, "d", "3 in");
        QCOMPARE(shown(scene, "d"), "3 in");
        VERIFY_CONTAINS(problemOf([&] { setText(scene, Quantity::ofVariable("d"), "30 deg", {}); }),
                        "is an angle, but the variable is a length");
    }

    void aNewVariableLeavesTheSolidWhereItIs() {
        for (const auto& [text, expected] : {std::pair("d", "d: 47 cm"),
                                             {"d mm", "d: 470 mm"},
                                             {"2*d", "2*d: 23.5 cm"},
                                             {"d + 1.5 in", "d + 1.5 in: 43.19 cm"},
                                             {"sqrt(d)", "sqrt(d): 2209"},
                                             {"d + w", "d + w: 27 cm"}}) {
            Scene scene = laboratory("", crystalWith("'centre': [0, 0, 50]"));
            type(scene, "D.gap", text);
            QCOMPARE(shown(scene, "D.gap") + ": " + shown(scene, "d"), expected);
            VERIFY_NEAR(valueAt(scene, "D.z"), 50, 1e-12);
        }
    }

    void aTypedNumberChangesTheVariableThatItFollowsFrom() {
        Scene scene =
            laboratory("'r': {'value': 20, 'unit': 'mm'}, 'h': 9",
                       "{'id': 'D', 'type': 'cylinder', 'radius': 'r', 'length': 6, 'centre': [0, 0, '2*h']}");
        type(scene, "D.radius", "1 in");
        QCOMPARE(shown(scene, "D.radius") + " = " + shown(scene, "r"), "r = 1 in");
        type(scene, "D.diameter", "3 in");
        QCOMPARE(shown(scene, "D.diameter") + ", " + shown(scene, "r"), "3 in, 1.5 in");
        type(scene, "D.gap", "10.123456");
        QCOMPARE(shown(scene, "h"), "6.561728");
        type(scene, "D.z", "= 20");
        type(scene, "D.radius", "");
        QCOMPARE(shown(scene, "D.z") + ", " + shown(scene, "D.radius") + ", " + shown(scene, "h"),
                 "20 cm, 3.81 cm, 6.561728");
    }

    void anUncertaintyIsTypedAfterTheNumber() {
        Scene scene = laboratory("'d': 10", crystalWith("'gap': 'd'"));
        type(scene, "D.radius", "3.81 cm ± 0.5 mm");
        type(scene, "d", "120 +- 2 mm");
        type(scene, "D.length", "± 1%");
        for (const char* part : {"'radius': {'value': 3.81, 'unit': 'cm', 'uncertainty': 0.05,",
                                 "'radius': 'radius'", "'d': {'value': 120, 'unit': 'mm', 'uncertainty': 2,",
                                 "'length': {'value': 6, 'unit': 'cm', 'uncertainty': 0.06,"}) {
            VERIFY_CONTAINS(saved(scene), part);
        }
        type(scene, "D.gap", "11 ± 0.1");
        VERIFY_CONTAINS(saved(scene), "'d': {'value': 110, 'unit': 'mm', 'uncertainty': 1,");
        VERIFY_CONTAINS(problemOf([&] { type(scene, "d", "3 ± -1"); }), "cannot be negative");
    }

    void aTypedLengthStaysUntilItsNumberIsMoved() {
        Scene scene = laboratory("", crystalWith("'centre': [1, 2, 50]"));
        type(scene, "D.gap", "4 in");
        type(scene, "D.diameter", "2 in");
        type(scene, "D.length", "3 in");
        QVERIFY(reopened(scene) == scene);
        QCOMPARE(shown(scene, "D.diameter") + ", " + shown(scene, "D.gap"), "2 in, 4 in");
        VERIFY_NEAR(valueAt(scene, "D.z"), 13.97, 1e-14);
        QCOMPARE(drag(scene, "observer.z", 1), "");
        QCOMPARE(shown(scene, "D.diameter") + ", " + shown(scene, "D.gap"), "2 in, 9.16 cm");
        VERIFY_CONTAINS(saved(scene), "'version': 2");
    }

    void theGapAndTheOffsetHoldInATurnedGroupOnAMap() {
        Scene scene = laboratory("'g': 10",
                                 crystalWith("'centre': [0, 0, -40], 'gap': 'g', 'offset': 3") +
                                     ", {'id': 'G', 'type': 'group', 'of': ['D'], 'centre': [500000, 5400000, 7], "
                                     "'axis': [1, 2, 2], 'roll': 25}",
                                 "'position': [500000, 5400000, 7]");
        const Vec3 middle = MeasuredScene(scene).space().solids().front().centre - Vec3{500000, 5400000, 7};
        VERIFY_NEAR(dot(middle, Vec3{1, 2, 2}) / 3, -13, 1e-8);
        VERIFY_NEAR(norm(middle), std::hypot(13, 3), 1e-8);
        type(scene, "D.offset", "0");
        type(scene, "g", "-1");
        VERIFY_NEAR(valueAt(scene, "D.distance"), 2, 1e-8);
        QCOMPARE(quantitiesBehind(laboratory("", crystalWith("'gap': 1")), "D").first().key, "gap");
    }

    void aGapIsSomeonesOwnNoteInAnOlderFile() {
        Scene scene = sceneWith("", crystalWith("'centre': [0, 0, 50], 'gap': 1"));
        VERIFY_NEAR(valueAt(scene, "D.gap"), 47, 0);
        VERIFY_CONTAINS(saved(scene), "'gap': 1}");
        scene.observer.name = "Lamp";
        VERIFY_CONTAINS(saved(scene), "'gap (version 2)': 1}");
        QCOMPARE(quantityName(reopened(scene), quantityNamed(scene, "observer.z")), "Lamp's z");
    }

    void aCopyFollowsTheSameVariablesButHasAPlaceOfItsOwn() {
        Scene scene = sceneWith("'a': 10, 'x': 5", coneWith("A", "'a'", "'x'"));
        const ShapeId copy = duplicateShapes(scene, {"A"}, {}).first();
        QCOMPARE(MeasuredScene(scene).scene().shape(copy).expressions.keys(), {"halfAngle"});
    }
};

QTEST_GUILESS_MAIN(VariablesTest)
#include "variables_test.moc"
