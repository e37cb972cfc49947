#pragma once

#include "document/count_keeper.h"
#include "document/display.h"
#include "document/document.h"
#include "document/uncertainty_keeper.h"

namespace steradian::app {

/// A scene with its view and history, for putting away and taking up again.
struct Work {
    Snapshot snapshot;
    std::shared_ptr<QUndoStack> history = std::make_shared<QUndoStack>();
};

/// Work that has borrowed the window and has a file of its own, as a lesson has while it is being written. The
/// File menu saves that, and not the scene.
class Borrower {
public:
    Borrower() = default;
    virtual ~Borrower() = default;
    Q_DISABLE_COPY_MOVE(Borrower)

    /// For the window's title.
    [[nodiscard]] virtual QString name() const = 0;
    [[nodiscard]] virtual bool isModified() const = 0;
    /// These three return false if the user cancels, or if the work could not be saved.
    virtual bool save() = 0;
    virtual bool saveAs() = 0;
    /// Asks about unsaved work.
    [[nodiscard]] virtual bool mayClose() = 0;
};

/// A window's Document and Display. It reads both, and changes from one piece of work to another.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(QObject* parent = nullptr);

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] const Document& document() const { return m_document; }
    [[nodiscard]] Display& display() { return m_display; }
    [[nodiscard]] const Display& display() const { return m_display; }

    [[nodiscard]] const CountKeeper& counts() const { return m_counts; }

    [[nodiscard]] Snapshot snapshot() const;
    /// For exports. Its means are never coarse, so asking for one may be slow.
    [[nodiscard]] Snapshot fullSnapshot() const;
    [[nodiscard]] const MeasuredScene& measured() const { return m_document.measured(); }
    [[nodiscard]] const Scene& scene() const { return m_document.scene(); }
    [[nodiscard]] const Selection& selection() const { return m_document.selection(); }
    [[nodiscard]] const ViewState& view() const { return m_display.view(); }
    [[nodiscard]] const Notation& notation() const { return m_display.notation(); }
    [[nodiscard]] const Shape* currentShape() const { return app::currentShape(scene(), selection()); }
    [[nodiscard]] const Shape* reportedShape() const { return app::reportedShape(scene(), selection()); }

    [[nodiscard]] QList<Projection> shownProjections() const { return app::shownProjections(measured(), view()); }
    /// Returns a shape's value in the measure that is chosen.
    [[nodiscard]] std::optional<Estimate> valueOf(const ShapeId& id) const {
        return measured().valueOf(id, view().measure);
    }

    /// The reported shape's value with its unit, and with its uncertainty if some variable has one.
    [[nodiscard]] QString reportedValueText() const;

    /// Starts afresh, with no history. Without a unit, the one in use stays.
    void open(const MeasuredScene& measured, const ViewState& view, std::optional<AngleUnit> unit = std::nullopt);
    /// A preview is committed first.
    [[nodiscard]] Work work();
    void resume(const Work& work);

    /// Sets the user's own work aside, so that a lesson can `resume` its steps.
    void lend();
    void takeBack();
    [[nodiscard]] bool isLent() const { return m_setAside.has_value(); }
    /// Null unless the one to whom it is lent has a file.
    [[nodiscard]] Borrower* borrower() const { return m_borrower; }
    /// Call it again when the borrower's name or state may have changed.
    void setBorrower(Borrower* borrower);
    /// Takes the work back, unless the user wants to stay with the borrower's.
    [[nodiscard]] bool askBack();
    /// These two refer to the user's own work, even while a lesson has set it aside.
    [[nodiscard]] Snapshot ownWork() const { return m_setAside ? m_setAside->snapshot : snapshot(); }
    [[nodiscard]] bool isModified() const;

signals:
    /// The scene, the selection or the notation has changed.
    void changed();
    /// When another scene comes with its own view, these two are sent before and after all other signals.
    void closing();
    void opened();
    void lentChanged();
    void borrowerChanged();
    /// A command has come, and whatever the pointer holds must be let go.
    void interrupted();

private:
    Document m_document;
    Display m_display;
    UncertaintyKeeper m_keeper;
    CountKeeper m_counts;
    std::optional<Work> m_setAside;
    Borrower* m_borrower = nullptr;
};

} // namespace steradian::app
