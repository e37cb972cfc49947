#include "figure/theme.h"
#include "lessons/lesson_pictures.h"
#include "lessons/lesson_text.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"
#include "working/equations.h"

#include <QBuffer>
#include <QDesktopServices>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLabel>
#include <QRandomGenerator>
#include <QToolTip>
#include <QXmlStreamReader>

using namespace steradian;
using namespace steradian::test;

namespace {

constexpr const char* illustratedLesson = "data/illustrated.steradian-lesson";

/// One step, with a star A, and cones B and C of π and 3π sr.
app::LessonStep stepWith(const QJsonObject& keys, const QJsonObject& pictures = {}, int version = 2) {
    const QByteArray shapes = QByteArray("{'variables': {'r': 1}, 'shapes': [" + cone("A", 0, 0, 1e-6) + ',' +
                                         cone("B", 0, 0, 60) + ',' + cone("C", 20, 30, 120) + "]}")
                                  .replace('\'', '"');
    QJsonObject step = keys;
    step["title"] = "One";
    step["text"] = keys["text"].toString();
    step["scene"] = QJsonDocument::fromJson(shapes).object();
    const QJsonObject lesson{{"format", "steradian-lesson"},
                             {"version", version},
                             {"title", "Mine"},
                             {"steps", QJsonArray{step}},
                             {"pictures", pictures}};
    return app::parseLesson(QJsonDocument(lesson).toJson()).steps.first();
}

/// The text has not been checked, as in a preview.
QString pageOf(const QString& text, int version = 2) {
    const app::LessonStep step = stepWith({}, {}, version);
    return app::lessonParagraphs(text, step.scene.measured, step).join(u'\n');
}

QString wordsOf(const QString& text, int version = 2) {
    return pageOf(text, version).remove("<p dir=\"auto\">").remove("</p>").replace(QChar::Nbsp, u' ');
}

QByteArray fileOfImage(QSize size, const char* format) {
    QImage image(size, QImage::Format_RGB32);
    image.fill(Qt::red);
    QBuffer buffer;
    image.save(&buffer, format);
    return buffer.data();
}

QString asPngEntry(const QByteArray& bytes) {
    return "data:image/png;base64," + bytes.toBase64();
}

/// The box around the pixels that differ clearly from the corner's.
QRect inkIn(QWidget& widget) {
    const QImage picture = widget.grab().toImage();
    QRect box;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            if (std::abs(qGray(picture.pixel(x, y)) - qGray(picture.pixel(0, 0))) > 100) {
                box |= QRect(x, y, 1, 1);
            }
        }
    }
    return box;
}

} // namespace

class LessonTextTest : public QObject {
    Q_OBJECT

public slots:
    void noteOpened(const QUrl& address) { m_opened << address.toString(); }

private slots:
    void init() {
        Driver::startAfresh();
        m_opened.clear();
        for (const char* scheme : {"http", "https", "mailto", "file"}) {
            QDesktopServices::setUrlHandler(scheme, this, "noteOpened");
        }
    }

    void cleanup() {
        for (const char* scheme : {"http", "https", "mailto", "file"}) {
            QDesktopServices::unsetUrlHandler(scheme);
        }
    }

    void marksBecomeCleanHtml() {
        for (const auto& [typed, html] : QList<std::pair<QString, QString>>{
                 {"**a *b* c** ***d***", "<b>a <i>b</i> c</b> <i><b>d</b></i>"},
                 {"*a**b**c* **open", "<i>a<b>b</b>c</i> **open"},
                 {"2*a*b, 2 * 3 * 4, r^{2}*h*k", "2*a*b, 2 * 3 * 4, r<sup>2</sup>*h*k"},
                 {"**Ω_{*a*}** [0, 1] (x) [[1, 2], [3]]", "<b>Ω<sub><i>a</i></sub></b> [0, 1] (x) [[1, 2], [3]]"},
                 {" a \r\n\n b", "a\nb"},
                 {"<a href='x'>&amp;\"%1", "&lt;a href=&#39;x&#39;&gt;&amp;amp;&quot;%1"}}) {
            QCOMPARE(wordsOf(typed), html);
        }
        QCOMPARE(wordsOf("[**a**](https://bücher.example/a_(b)?c='*d*'&e)").replace(u'"', u'|'),
                 "<a href=|https://xn--bcher-kva.example/a_(b)?c=&#39;*d*&#39;&amp;e| "
                 "rel=|noopener noreferrer| target=|_blank|><b>a</b></a>");
        // The pieces outgrow their list at each place in turn.
        for (int count = 1; count <= 40; ++count) {
            QCOMPARE(wordsOf(QString("***a*** ").repeated(count)),
                     QString("<i><b>a</b></i> ").repeated(count).trimmed());
        }
        QCOMPARE(pageOf("**שלום** a"), "<p dir=\"rtl\"><b>שלום</b> a</p>");
        QCOMPARE(wordsOf("[a](https://example.org)\n[[eq9]]", 1), "[a](https://example.org)\n[[eq9]]");
    }

    void whatWouldRunOrFetchIsRefusedInEveryTextAndStaysText() {
        const QString file = QFileInfo("../resources/docs/pictures/teaching.png").absoluteFilePath();
        for (const QString& text : QStringList{
                 "[a](file://" + file + ')', "[a](javascript:alert(1))", "[a](data:text/html,x)", "[a](notes.pdf)",
                 "[a](//example.org)", "[a](https://school.example@example.org)", "[a](https://example.org/ b)",
                 "[a](https://example.org/{x})", "[a](mailto:a@example.org?attach=notes)", "![a](" + file + ')',
                 "![a](file://" + file + ')', "![a](https://example.org/a.png)", "![a](:/icons/steradian.svg)",
                 "[[../icons/steradian]]"}) {
            QCOMPARE(wordsOf(text), text);
            const auto refusal = [](const QJsonObject& keys) { return problemOf([&] { stepWith(keys); }); };
            VERIFY_CONTAINS(refusal({{"text", text}}), "step 1, text: ");
            for (const QString& key : QStringList{"text", "hint", "success", "explanation"}) {
                const QJsonObject check{{"value", "1"}, {"equals", 1}, {"within", 0}};
                QJsonObject part{{"text", ""}, {"checks", QJsonArray{check}}};
                part[key] = text;
                const QString name = key == u"success" ? "task" : "question";
                VERIFY_CONTAINS(refusal({{name, part}}), "step 1, " + name + ", " + key + ": ");
            }
        }
        QCOMPARE(wordsOf("<img src=" + file + '>'), "&lt;img src=" + file + "&gt;");
    }

    void aTextKeepsItsParagraphsInAnEmptyScene() {
        const app::MeasuredScene empty{app::Scene()};
        QCOMPARE(app::lessonParagraphs("{{A}}\n{{A - B}}", empty, stepWith({})),
                 QStringList(2, "<p dir=\"auto\">–</p>"));
    }

    void anEquationOrAPictureIsAParagraphOfItsOwn() {
        VERIFY_CONTAINS(problemOf([] { stepWith({{"text", "[[Eq 46]]"}}); }), "the nearest are eq41, eq44, eq45");
        VERIFY_CONTAINS(problemOf([] { stepWith({{"text", "By [[eq9]], it is"}}); }), "a paragraph of its own");
        const QString entry = asPngEntry(fileOfImage({4, 3}, "png"));
        VERIFY_CONTAINS(problemOf([&] { stepWith({{"text", "See ![a](p)"}}, {{"p", entry}}); }), "of its own");
        const app::LessonStep step = stepWith({{"text", "[[eq9]]\n![\"<{{r}}>](p)"}}, {{"p", entry}});
        QCOMPARE(app::lessonParagraphs(step.text, step.scene.measured, step),
                 QStringList({app::equationHtml(QString("eq9")),
                              "<figure><img alt=\"&quot;&lt;1.00&gt;\" src=\"" + entry + "\"></figure>"}));
    }

    void everyEquationHasATitleAndWellFormedHtml() {
        const QStringList keys = app::equationKeys();
        QCOMPARE(keys.mid(0, 2), QStringList({"eq1", "eq3"}));
        for (const QString& key : keys) {
            QVERIFY2(!app::equationEntries()[key]["title"].toString().isEmpty(), qPrintable(key));
            const QString html = app::equationHtml(key);
            QXmlStreamReader reader(html);
            while (!reader.atEnd()) {
                reader.readNext();
            }
            QVERIFY2(!reader.hasError() && html.contains("</math></span></div>"), qPrintable(key));
            QVERIFY2(!html.contains(QRegularExpression(" id=| style=|http|fill=\"#|\\\\")), qPrintable(key));
        }
        // Its view box is 14828.1 by 1000. Ω is the overlap's, S₁ the first cone's, and the rest is in ink.
        const QString html =
            app::equationHtml({"eq45", {"I", Qt::red}, {{{{}, app::theme().ink}, {"A", Qt::blue}, {}}}});
        VERIFY_CONTAINS(html, "<svg aria-hidden=\"true\" width=\"14.8281em\" height=\"1em\" viewBox=");
        VERIFY_CONTAINS(html, "</svg><span class=\"number\">(45)</span><span class=\"spoken\"><math");
        QVERIFY(html.count("fill=\"#") == 2 && html.contains("#ff0000") && html.contains("#0000ff"));
    }

    void aPictureIsCheckedByItsContentAndItsSize() {
        const QByteArray png = fileOfImage({40, 30}, "png");
        for (const auto& [entry, cause] : QList<std::pair<QString, QString>>{
                 {"../resources/docs/pictures/teaching.png", "cannot be a path"},
                 {"https://example.org/a.png", "cannot be a path or an address"},
                 {"data:image/svg+xml;base64,", "begins with"},
                 {asPngEntry("<svg xmlns='http://www.w3.org/2000/svg'/>"), "not that of a PNG or JPEG"},
                 {asPngEntry(fileOfImage({4, 4}, "bmp")), "not that of a PNG or JPEG"},
                 {asPngEntry(png) + "\" onload=\"", "base64"},
                 {asPngEntry(png.left(png.size() - 30)), "damaged"},
                 {asPngEntry(fileOfImage({400, 300}, "jpeg").chopped(200)), "cut short"},
                 {asPngEntry(fileOfImage({2001, 1}, "png")), "2,001 × 1 pixels"},
                 {asPngEntry(fileOfImage({1, 2001}, "jpeg")), "1 × 2,001 pixels"},
                 {asPngEntry(png + QByteArray(1'000'000, 0)), "1,000,000 bytes"}}) {
            const QJsonObject pictures{{"p", entry}};
            const QString problem = problemOf([&] { stepWith({}, pictures); });
            VERIFY_CONTAINS(problem, "pictures, p: ");
            VERIFY_CONTAINS(problem, cause);
        }
        QVERIFY(app::checkedPictureEntry(asPngEntry(fileOfImage({4, 4}, "jpeg"))).startsWith("data:image/jpeg"));
    }

    void anyImageBecomesAnEntryWithinTheLimits() {
        QImage noise(2400, 1200, QImage::Format_RGB32);
        QRandomGenerator(1).fillRange(reinterpret_cast<quint32*>(noise.bits()), noise.sizeInBytes() / 4);
        const QString entry = app::pictureEntryOf(noise);
        const QSize size = app::imageOfPictureEntry(app::checkedPictureEntry(entry)).size();
        QVERIFY(entry.size() < 410'000 && size.width() >= 600 && std::abs(size.width() - 2 * size.height()) <= 1);
        const QImage drawing = QImage::fromData(fileOfImage({40, 30}, "png"));
        QCOMPARE(app::imageOfPictureEntry(app::pictureEntryOf(drawing)), drawing);
    }

    void aTinyValueIsShownAndAResidueIsNot() {
        // The star has π (10⁻⁶ π/180)² = 9.5698 × 10⁻¹⁶ sr.
        QCOMPARE(wordsOf("{{2*A}}; {{3*A - A}}; {{1e-20}}"), "1.91 × 10⁻¹⁵; 1.91 × 10⁻¹⁵; 1.00 × 10⁻²⁰");
        QCOMPARE(wordsOf("{{2*A}}; {{A}}", 1), "1.914 × 10⁻¹⁵; 9.57 × 10⁻¹⁶");
        for (const char* residue :
             {"B + C - 4π", "1e9*(B - pi)", "0.1 + 0.2 - 0.3", "cos(90*deg)", "sin(2 pi*r)"}) {
            for (const int version : {1, 2}) {
                QCOMPARE(wordsOf(QString("{{%1}}").arg(residue), version), "0");
            }
        }
        QCOMPARE(wordsOf("{{(r <= 1) + 1}}; {{r + 1e-9 - 1}}"), "2.00; 1.00 × 10⁻⁹");
    }

    void aLinkShowsItsAddressAndOpensOnlyOnAClickOrEnter() {
        Driver user;
        user.window().open(illustratedLesson);
        auto& words = user.find<QLabel>("quietText");
        const QPointF link = user.pixelIn(words, QPointF(20, words.fontMetrics().height() / 2.0));
        user.hover(link);
        QCOMPARE(QToolTip::text(), "https://example.org/Solid_(angle)?a=1&b=2");
        QCOMPARE(m_opened, QStringList());
        user.click(link);
        QCOMPARE(m_opened, QStringList("https://example.org/Solid_(angle)?a=1&b=2"));

        words.clearFocus();
        words.setFocus(Qt::TabFocusReason);
        user.key(Qt::Key_Tab);
        QTRY_COMPARE(QToolTip::text(), "mailto:teacher@example.org");
        user.key(Qt::Key_Tab);
        QTRY_COMPARE(QToolTip::text(), "http://example.org/class");
        user.key(Qt::Key_Return);
        QCOMPARE(m_opened.mid(1), QStringList("http://example.org/class"));
    }

    void aLinkAnEquationAndAPictureShowInEachTheme() {
        Driver user;
        user.window().resize(800, 480);
        user.window().open(illustratedLesson);
        for (const char* action : {"darkTheme", "lightTheme"}) {
            user.trigger(action);
            const QImage words = user.find<QLabel>("quietText").grab().toImage();
            const auto* pixels = reinterpret_cast<const QRgb*>(words.constBits());
            QVERIFY(std::count(pixels, pixels + words.sizeInBytes() / 4, app::theme().convex.rgb()) >
                    0); // The link
            for (const char* name : {"lessonEquation", "lessonPicture"}) {
                auto& figure = user.find<QWidget>(name);
                const QRect ink = inkIn(figure);
                QVERIFY2(ink.width() > figure.width() / 2 && ink.top() > 0 && ink.bottom() < figure.height() - 1,
                         name);
            }
        }
        QCOMPARE(user.find<QWidget>("lessonPicture").accessibleName(), "A cone from the eye to a disc");
    }

private:
    QStringList m_opened;
};

QTEST_MAIN(LessonTextTest)
#include "text_test.moc"
