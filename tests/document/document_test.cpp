// The states of an edit that is measured in the background: stale, overtaken, refused and cancelled.

#include "document/document.h"
#include "kinds/cone/cone.h"
#include "scene/edits.h"
#include "support/scenes.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QTest>
#include <QThread>

using namespace steradian;
using namespace steradian::app;

class DocumentTest : public QObject {
    Q_OBJECT

    /// It waits for a `release` of the gate, so that the test decides when the worker finishes.
    Edit opening(double degrees) {
        return [this, degrees](Scene& scene, Selection&) {
            m_gate.acquire();
            scene.get<ConeShape>("A").halfAngle = Angle::degrees(degrees);
        };
    }

    [[nodiscard]] double halfAngle() const { return m_document->scene().get<ConeShape>("A").halfAngle.inDegrees(); }

    QSemaphore m_gate;
    std::optional<Document> m_document;

private slots:
    void init() {
        Scene scene;
        addShape(scene, ConeShape{.halfAngle = Angle::degrees(10)});
        m_document.emplace().load(MeasuredScene(scene), {});
        // One edit that takes longer than a frame sends the next ones to the worker.
        m_document->preview("Drag", [](Scene& edited, Selection&) {
            QThread::msleep(40);
            edited.get<ConeShape>("A").halfAngle = Angle::degrees(20);
        });
        QCOMPARE(m_gate.available(), 0);
    }

    void theSceneIsStaleUntilTheEditArrives() {
        QVERIFY(!m_document->previewSoon("Drag", opening(30)));
        QVERIFY(m_document->isStale());
        QCOMPARE(halfAngle(), 20);
        m_gate.release();
        QTRY_VERIFY(!m_document->isStale());
        QCOMPARE(halfAngle(), 30);
    }

    void editsThatAreOvertakenAreNeverMade() {
        QList<double> shown;
        const QObject listener;
        connect(&*m_document, &Document::changed, &listener, [&] { shown.append(halfAngle()); });
        for (const double degrees : {30, 40, 50, 60}) {
            m_document->previewSoon("Drag", opening(degrees));
        }
        m_gate.release(2);
        QTRY_VERIFY(!m_document->isStale());
        // The first was under way. It arrives too, unless the machine is so slow that it is stopped.
        QVERIFY(shown == QList<double>({30, 60}) || shown == QList<double>({60}));
    }

    void aLongEditThatIsOvertakenIsStopped() {
        m_document->previewSoon("Drag", [](Scene&, Selection&) {
            for (;;) {
                throwIfStopped();
            }
        });
        m_document->previewSoon("Drag", opening(40));
        m_gate.release();
        QTRY_COMPARE(halfAngle(), 40);
    }

    void aRefusedEditSaysWhyAndLeavesTheLastValidScene() {
        const QSignalSpy refusals(&*m_document, &Document::refused);
        m_document->previewSoon("Drag", opening(200));
        m_gate.release();
        QTRY_COMPARE(refusals.size(), 1);
        VERIFY_CONTAINS(refusals[0][0].toString(), "not 200°");
        QVERIFY(!m_document->isStale());
        m_document->commitPreview();
        QCOMPARE(halfAngle(), 20);
    }

    void aCancelledEditNeverArrives() {
        m_document->previewSoon("Drag", opening(30));
        m_document->cancelPreview();
        QVERIFY(!m_document->isStale());
        m_gate.release();
        QTRY_COMPARE(m_gate.available(), 0);
        QTest::qWait(50);
        QCOMPARE(halfAngle(), 10);
        QCOMPARE(m_document->undoStack().count(), 0);
    }

    void committingTakesTheLastEditThoughItHasNotArrived() {
        m_document->previewSoon("Drag", opening(30));
        m_document->previewSoon("Drag", opening(40));
        m_gate.release(2);
        m_document->commitPreview();
        QCOMPARE(halfAngle(), 40);
        QTRY_COMPARE(m_gate.available(), 0);
        m_document->undoStack().undo();
        QCOMPARE(halfAngle(), 10);
    }
};

QTEST_GUILESS_MAIN(DocumentTest)
#include "document_test.moc"
