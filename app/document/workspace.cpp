#include "document/workspace.h"

#include "text/uncertain_text.h"

namespace steradian::app {

Workspace::Workspace(QObject* parent) : QObject(parent) {
    // This is the first to hear of a change, so nothing shows another shape's uncertainty or count.
    connect(this, &Workspace::changed, this, [this] {
        m_keeper.follow(measured(), reportedShape(), view().measure);
        m_counts.follow(measured(), reportedShape());
    });
    connect(&m_keeper, &UncertaintyKeeper::found, &m_document, &Document::workingAdvanced);
    connect(&m_document, &Document::changed, this, &Workspace::changed);
    connect(&m_display, &Display::notationChanged, this, [this] {
        m_document.setShownMeasure(view().measure);
        emit changed();
    });
}

Snapshot Workspace::snapshot() const {
    return {measured(),          selection(),           view(), notation(), m_display.highlight(),
            m_display.samples(), m_keeper.uncertainty()};
}

QString Workspace::reportedValueText() const {
    const Shape* shape = reportedShape();
    const std::optional<Estimate> value = shape != nullptr ? valueOf(shape->id) : std::nullopt;
    const std::optional<Uncertainty>& uncertainty = m_keeper.uncertainty();
    const QString text =
        uncertainText(value, uncertainty ? uncertainty->total.value_or(0) : 0, view().measure, notation());
    return value && !uncertainty && hasUncertainVariables(scene()) ? text + " ± …" : text;
}

Snapshot Workspace::fullSnapshot() const {
    Snapshot full = snapshot();
    full.measured = measured().full();
    return full;
}

void Workspace::open(const MeasuredScene& measured, const ViewState& view, std::optional<AngleUnit> unit) {
    resume({Snapshot::of(measured, view, {.angleUnit = unit.value_or(notation().angleUnit)})});
}

Work Workspace::work() {
    m_document.commitPreview();
    return {snapshot(), m_document.sharedStack()};
}

void Workspace::resume(const Work& work) {
    emit closing();
    m_display.load(work.snapshot.view, work.snapshot.notation.angleUnit);
    m_document.setShownMeasure(view().measure);
    m_document.load(work.snapshot.measured, work.snapshot.selection, work.history);
    emit opened();
}

void Workspace::lend() {
    if (!isLent()) {
        m_setAside = work();
        // Lessons speak of steradians.
        m_display.setNotation({SolidAngleUnit::Steradians, notation().angleUnit, notation().digits});
        emit lentChanged();
    }
}

void Workspace::takeBack() {
    if (m_setAside) {
        const SolidAngleUnit unit = m_setAside->snapshot.notation.solidAngleUnit;
        resume(Work(*m_setAside));
        m_display.setNotation({unit, notation().angleUnit, notation().digits});
        m_setAside.reset();
        emit lentChanged();
    }
}

void Workspace::setBorrower(Borrower* borrower) {
    m_borrower = borrower;
    emit borrowerChanged();
}

bool Workspace::askBack() {
    if (m_borrower != nullptr && !m_borrower->mayClose()) {
        return false;
    }
    takeBack();
    return true;
}

bool Workspace::isModified() const {
    return !(m_setAside ? m_setAside->history : m_document.sharedStack())->isClean();
}

} // namespace steradian::app
