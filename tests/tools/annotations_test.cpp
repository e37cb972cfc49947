// Text, dimension lines and the marks of cuts, in the real window.

#include "figure/space/framing.h"
#include "figure/space/space_figure.h"
#include "figure/theme.h"
#include "io/safe_write.h"
#include "io/scene/scene_file.h"
#include "measure/dimensions.h"
#include "measure/solid_cuts.h"
#include "paint/picture.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QLineEdit>
#include <QXmlStreamReader>

using namespace steradian;
using namespace steradian::test;

namespace {

/// Its front face is 10 from the observer.
const QByteArray crystal = "{'id': 'D', 'type': 'cylinder', 'name': 'Crystal', 'centre': [13.81, 0, 0], "
                           "'axis': [1, 0, 0], 'radius': 3.81, 'length': 7.62}";
const QByteArray bead = "{'id': 'B', 'type': 'ball', 'name': 'Bead', 'centre': [13.81, 0, 8], 'radius': 2}";

QByteArray annotatedFile(const QByteArray& shapes, const QByteArray& annotations) {
    return sceneFile(shapes, "'lengthUnit': 'cm', 'annotations': [" + annotations + "],")
        .replace("\"version\": 1", "\"version\": 3");
}

void openAnnotated(Driver& user, const QByteArray& shapes, const QByteArray& annotations = {}) {
    app::writeSafely(user.path("annotated.steradian"), annotatedFile(shapes, annotations));
    user.window().open(user.path("annotated.steradian"));
    std::ignore = user.viewOrigin("spaceView");
}

QStringList annotationsIn(const app::ViewController& view) {
    QStringList texts;
    for (const app::Sprite& sprite : view.drawing().sprites) {
        if (sprite.annotation) {
            texts << sprite.glyph.text;
        }
    }
    return texts;
}

app::Sprite spriteSaying(const app::ViewController& view, const QString& words) {
    for (const app::Sprite& sprite : view.drawing().sprites) {
        if (sprite.glyph.text.contains(words)) {
            return sprite;
        }
    }
    return {};
}

void expectText(Driver& user, const QString& text) {
    user.expectDialog([text](QDialog& dialog) {
        auto* field = dialog.findChild<QLineEdit*>("annotationText");
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    });
}

QStringList textsOfSvg(const app::Snapshot& snapshot) {
    QXmlStreamReader reader(pictureFile(
        snapshot,
        {.size = {900, 500}, .format = app::PictureFormat::Svg, .projections = snapshot.shownProjections()}));
    QStringList texts;
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text") {
            texts << reader.readElementText();
        }
    }
    return reader.hasError() ? QStringList() : texts;
}

app::Drawing spaceDrawingOf(const QByteArray& file, QSizeF size) {
    const app::Snapshot snapshot{app::parseScene(file).measured};
    return app::SpaceDrafter().frameOf(snapshot, spaceCameraOf(snapshot, size), std::nullopt).drawing;
}

QString lengthBetween(const QByteArray& shapes, const QByteArray& from, const QByteArray& to) {
    const QByteArray line = "{'type': 'dimension', 'from': " + from + ", 'to': " + to + "}";
    const app::MeasuredScene measured = app::parseScene(annotatedFile(shapes, line)).measured;
    const auto ends = spanEndsOf(measured, std::get<app::DimensionLine>(measured.scene().annotations[0].content));
    return ends ? dimensionText(spanBetween(ends->front(), ends->back()).length, app::LengthUnit::Centimetres, 7)
                : QString();
}

QString cutSentenceOf(const QByteArray& shapes, const app::ShapeId& id) {
    return cutReportOf(app::parseScene(annotatedFile(shapes, {})).measured, {id}).sentence;
}

} // namespace

class AnnotationsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void textIsAddedDraggedEditedSavedAndDeleted() {
        Driver user(cone("A", 0, 0, 50));
        const app::ViewController& view = user.window().controller();
        const QString words = "<b>R&D</b> %1";
        expectText(user, words);
        user.key(Qt::Key_T);
        QCOMPARE(annotationsIn(view), QStringList{words});
        const auto place = [&] { return user.viewOrigin() + spriteSaying(view, "R&D").position; };

        // Over a shape it is still the text that a drag takes.
        user.drag(place(), user.at(-20, -25));
        user.drag(place(), user.at(-15, -30));
        VERIFY_NEAR(QLineF(place(), user.at(-15, -30)).length(), 0, 0.1);
        QCOMPARE(user.number("lon"), 0);
        user.undo();
        VERIFY_NEAR(QLineF(place(), user.at(-20, -25)).length(), 0, 0.1);

        const QByteArray saved = serializeScene(user.window().workspace().snapshot());
        QVERIFY(saved.contains("\"version\": 3"));
        QVERIFY(app::parseScene(saved).measured.scene().annotations == user.scene().annotations);
        QVERIFY(textsOfSvg(user.window().workspace().fullSnapshot()).contains(words));

        user.click(place());
        expectText(user, "Beam");
        user.key(Qt::Key_Return);
        QCOMPARE(annotationsIn(view), QStringList{"Beam"});
        user.key(Qt::Key_Delete);
        QVERIFY(user.scene().annotations.isEmpty() && user.scene().has("A"));
    }

    void dimensionLinesFollowTheirSolid() {
        Driver user;
        openAnnotated(user, crystal);
        const app::ViewController& view = user.window().spaceController();
        user.key(Qt::Key_D, Qt::ShiftModifier);
        user.key(Qt::Key_S, Qt::ShiftModifier);
        const QStringList given{"10 cm", "Ø 7.62 cm", "7.62 cm"};
        QCOMPARE(annotationsIn(view), given);
        const QStringList exported = textsOfSvg(user.window().workspace().fullSnapshot());
        QVERIFY(
            std::all_of(given.begin(), given.end(), [&](const QString& text) { return exported.contains(text); }));

        user.choose("lengthUnit", static_cast<int>(app::LengthUnit::Inches));
        QCOMPARE(annotationsIn(view), QStringList({"3.937008 in", "Ø 3 in", "3 in"}));
        user.type("diameter", "4");
        user.trigger("group");
        QCOMPARE(annotationsIn(view), QStringList({"3.937008 in", "Ø 4 in", "3 in"}));
        user.type("x", QString::number(user.number("x") + 2, 'g', 15));
        QCOMPARE(annotationsIn(view), QStringList({"5.937008 in", "Ø 4 in", "3 in"}));

        user.trigger("ungroup");
        user.trigger("delete");
        QVERIFY(user.scene().annotations.isEmpty());
        user.undo();
        QCOMPARE(user.scene().annotations.size(), 3);
    }

    void aDimensionLineIsMovedByHandAndByKeys() {
        Driver user;
        openAnnotated(user, crystal + "," + bead, "{'type': 'dimension', 'from': 'observer', 'to': ['D', 'near']}");
        const app::ViewController& view = user.window().spaceController();
        const auto place = [&] { return user.viewOrigin("spaceView") + spriteSaying(view, "10 cm").position; };
        const QPointF goal = place() + QPointF(6, 40);
        user.drag(place(), goal);
        VERIFY_NEAR(QLineF(place(), goal).length(), 0, 0.1);

        user.key(Qt::Key_Escape);
        for (int stop = 0; stop < 40 && !user.window().workspace().selection().annotation; ++stop) {
            user.key(Qt::Key_Tab);
        }
        user.key(Qt::Key_Up);
        VERIFY_NEAR(QLineF(place(), goal - QPointF(0, 5)).length(), 0, 0.1);

        user.expectDialog([](QDialog& dialog) {
            dialog.findChild<QComboBox*>("fromThing")->setCurrentText("Bead");
            dialog.findChild<QComboBox*>("fromPlace")->setCurrentText("its nearest face");
            dialog.accept();
        });
        user.key(Qt::Key_Return);
        QCOMPARE(annotationsIn(view), QStringList{"2.19 cm"});
        user.key(Qt::Key_Delete);
        QVERIFY(user.scene().annotations.isEmpty() && user.scene().shapes.size() == 2);
    }

    void aDimensionLineEndsOnAGroupOrAnArray() {
        const QByteArray ring = crystal + ", {'id': 'R', 'type': 'array', 'of': ['D'], 'count': 5, 'turn': 72}";
        QCOMPARE(lengthBetween(ring, "'observer'", "['R', 'near']"), "10 cm");
        QCOMPARE(lengthBetween(ring, "'observer'", "['R', 'centre']"), "0 cm");
        QCOMPARE(lengthBetween(ring, "['R', 'centre']", "['D', 'centre']"), "13.81 cm");
        VERIFY_CONTAINS(problemOf([&] { lengthBetween(ring, "'observer'", "['R', '+x']"); }), "has no sides");

        // The last bead of the row is at (6, 0, 8).
        const QByteArray row =
            bead + ", {'id': 'R', 'type': 'array', 'of': ['B'], 'count': 2, 'step': [-7.81, 0, 0]}";
        QCOMPARE(lengthBetween(row, "'observer'", "['R', 'near']"), "8 cm");
        QCOMPARE(lengthBetween(row, "['B', 'near']", "['R', 'near']"), "3.81 cm");
        const QByteArray group = bead + ", {'id': 'G', 'type': 'group', 'of': ['B'], 'centre': [3, 4, 12]}";
        QCOMPARE(lengthBetween(group, "'observer'", "['G', 'centre']"), "13 cm");

        Driver user;
        openAnnotated(user, ring);
        user.window().workspace().document().select({{"R"}});
        user.key(Qt::Key_D, Qt::ShiftModifier);
        QCOMPARE(annotationsIn(user.window().spaceController()), QStringList{"10 cm"});
    }

    void dimensionLinesStayInTheViewAndOffEachOthersNumbers() {
        const QByteArray line = "{'type': 'dimension', 'from': ";
        const QByteArray file = annotatedFile(
            crystal, line + "'observer', 'to': ['D', 'near']}," + line + "'observer', 'to': ['D', 'centre']}," +
                         line + "['D', '-x'], 'to': ['D', '+x']}," + line + "['D', '-z'], 'to': ['D', '+z']}");
        for (const QSizeF size : {QSizeF(840, 600), QSizeF(600, 750), QSizeF(1100, 450)}) {
            std::vector<app::Sprite> numbers = spaceDrawingOf(file, size).sprites;
            std::erase_if(numbers, [](const app::Sprite& sprite) { return !sprite.annotation; });
            QCOMPARE(numbers.size(), 4U);
            for (const app::Sprite& number : numbers) {
                const QLineF stroke = number.annotation->line.value_or(QLineF(-1, -1, -1, -1));
                QVERIFY(QRectF({}, size).contains(stroke.p1()) && QRectF({}, size).contains(stroke.p2()));
                QVERIFY(std::ranges::none_of(numbers, [&](const app::Sprite& other) {
                    const QPolygonF box(other.glyph.bounds().translated(other.position));
                    return &other != &number &&
                           box.intersects({stroke.p1(), stroke.p2(), stroke.p2() + QPointF(0.1, 0.1)});
                }));
            }
        }
    }

    void theObserversNameIsSetOffFromASolidBehindIt() {
        const auto nameBefore = [](const QByteArray& shapes) {
            const app::Drawing drawing = spaceDrawingOf(annotatedFile(shapes, {}), {400, 300});
            const auto name = std::ranges::find(drawing.sprites, QString("observer"),
                                                [](const app::Sprite& each) { return each.glyph.text; });
            return name == drawing.sprites.end() ? QColor() : name->glyph.colour;
        };
        QCOMPARE(nameBefore(crystal), app::theme().quiet);
        QCOMPARE(nameBefore("{'id': 'F', 'type': 'disc', 'centre': [0, 0, -0.5], 'radius': 9}"), app::theme().ink);
    }

    void aBadAnnotationIsRefusedWithItsPlace() {
        const QByteArray line = "{'type': 'dimension', 'from': 'observer', 'to': ";
        const QByteArray text = "{'type': 'text', 'text': 'Hi', ";
        for (const auto& [bad, words] : std::initializer_list<std::pair<QByteArray, QString>>{
                 {line + "['X', 'near']}", "there is no shape"},
                 {line + "['A', 'near']}", "is not a solid"},
                 {line + "['D', 'top']}", "top"},
                 {line + "'observer'}", "cannot end where it begins"},
                 {line + "['D', 'near'], 'aside': 1e99}", "aside"},
                 {text + "'view': 'moon', 'at': [0, 0]}", "moon"},
                 {text + "'view': 'globe', 'at': [0]}", "[right, up]"},
                 {"{'type': 'text', 'text': '" + QByteArray(501, 'a') + "'}", "the limit is 500"},
                 {"{'type': 'arrow'}", "arrow"}}) {
            const QByteArray file = annotatedFile(crystal + "," + cone("A", 0, 0, 5), bad);
            const QString message = problemOf([&] { std::ignore = app::parseScene(file); });
            VERIFY_CONTAINS(message, "annotations");
            VERIFY_CONTAINS(message, words);
        }
    }

    void aCutIsNamedOnTheScreenButNotInAnExport() {
        Driver user;
        openAnnotated(user, crystal + "," + bead);
        const auto line = [&] { return spriteSaying(user.window().spaceController(), "cuts into").glyph.text; };
        user.type("z", "5.81");
        QCOMPARE(line(), QString());
        user.type("z", "5");
        QCOMPARE(line(), "Bead cuts into Crystal");
        const QStringList exported = textsOfSvg(user.window().workspace().fullSnapshot());
        QVERIFY(exported.contains("Bead") && exported.filter("cuts").isEmpty());
    }

    void cutsThatAreMeantAreNotNamed() {
        const QByteArray two = crystal + "," + QByteArray(bead).replace("8]", "5]");
        const QByteArray group = two + ", {'id': 'G', 'type': 'group', 'of': ['D', 'B']}";
        const QByteArray ring = ", {'id': 'R', 'type': 'array', 'of': ['G'], 'count': 2, 'turn': ";
        QCOMPARE(cutSentenceOf(two, "D"), "Crystal cuts into Bead");
        QCOMPARE(cutSentenceOf(group, "D"), QString());
        QCOMPARE(cutSentenceOf(group + ring + "90}", "R"), QString());
        QCOMPARE(cutSentenceOf(group + ring + "30}", "D"), "Crystal cuts into a copy of Crystal");
        const QFileInfoList examples =
            QDir(QFINDTESTDATA("../../resources/examples")).entryInfoList({"*.steradian"});
        QVERIFY(examples.size() > 10);
        for (const QFileInfo& example : examples) {
            QFile file(example.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            const app::MeasuredScene measured = app::parseScene(file.readAll()).measured;
            QCOMPARE(cutReportOf(measured, measured.scene().index.ids()).sentence, QString());
        }
    }
};

QTEST_MAIN(AnnotationsTest)
#include "annotations_test.moc"
