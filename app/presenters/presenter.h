#pragma once

#include "figure/drag.h"
#include "figure/shape_marks.h"
#include "figure/space/size_handle.h"
#include "scene/kind.h"
#include "working/working_writer.h"

namespace steradian::app {

/// An entry of the Add menu. One with neither `add` nor `presets` is drawn by clicks, and one with no name is read
/// from a file.
struct AddCommand {
    /// Gives the new shape's id, or throws a Problem.
    using Adder = std::function<ShapeId(Scene&, const QList<ShapeId>& selected, const VisibleArea&)>;

    /// The name of its action and of its icon.
    const char* name;
    QString text;
    std::optional<Qt::Key> key;
    QString tip;
    Adder add;
    std::vector<AddCommand> presets;
    /// It has no button of its own on the toolbar.
    bool isUnderMore = false;
};

struct OverlayChoice {
    /// The overlays that the shape can have.
    Overlays overlays;
    /// Whether they have anything to show for it as it is now.
    bool applies = false;
};

/// How the shapes of one Kind are added, drawn, explained and dragged.
class Presenter {
public:
    Presenter() = default;
    virtual ~Presenter() = default;
    Q_DISABLE_COPY_MOVE(Presenter)

    [[nodiscard]] virtual AddCommand addCommand() const = 0;

    /// Draws the shape's patch, name and handles.
    virtual void draw(ShapeMarks& marks) const = 0;
    [[nodiscard]] virtual OverlayChoice overlayChoice(const Measurement& measurement) const = 0;
    /// Draws the shape's construction, as far as the overlays are switched on.
    virtual void drawOverlays(const MarkContext& context, const Shape& shape) const = 0;

    virtual void writeWorking(const Measurement& measurement, const WorkingWriter& writer) const = 0;
    /// Returns a line or two to stand under the shape's value.
    [[nodiscard]] virtual QString summary(const Snapshot& /*snapshot*/, const Shape& /*shape*/) const { return {}; }

    /// Carries a grip from one point to another. The scene is as it was when the drag began.
    virtual void drag(const Drag& drag, Scene& scene, Selection& selection) const = 0;
    [[nodiscard]] virtual GripWords wordsFor(const Grip& grip, const QString& name) const = 0;
    [[nodiscard]] virtual QList<SizeHandle> sizeHandles(const Shape& /*shape*/) const { return {}; }

protected:
    [[nodiscard]] static GripWords wordsForMoving(const QString& name) {
        return {Text::tr("Move %1").arg(name), Text::tr("Drag to move %1").arg(name)};
    }
};

/// The Presenter of a kind whose measuring gives one of `Details`. It passes each call on to the function for that
/// type of Detail, so a type that lacks one of the four functions does not compile.
template <typename... Details>
class DetailPresenter : public Presenter {
public:
    void draw(ShapeMarks& marks) const final {
        withDetail<Details...>(marks.measurement(), [&](const auto& detail) { drawShape(detail, marks); });
    }

    [[nodiscard]] OverlayChoice overlayChoice(const Measurement& measurement) const final {
        return withDetail<Details...>(measurement, [](const auto& detail) { return overlayChoiceOf(detail); });
    }

    void drawOverlays(const MarkContext& context, const Shape& shape) const final {
        withDetail<Details...>(context.snapshot.measured.of(shape.id),
                               [&](const auto& detail) { drawOverlaysOf(detail, context, shape); });
    }

    void writeWorking(const Measurement& measurement, const WorkingWriter& writer) const final {
        withDetail<Details...>(measurement, [&](const auto& detail) { writeWorkingOf(detail, writer); });
    }

private:
    template <typename First, typename... Rest, typename Visit>
    static auto withDetail(const Measurement& measurement, const Visit& visit) {
        if constexpr (sizeof...(Rest) > 0) {
            if (measurement.detailAs<First>() == nullptr) {
                return withDetail<Rest...>(measurement, visit);
            }
        }
        return visit(dynamic_cast<const First&>(*measurement.detail));
    }
};

[[nodiscard]] const Presenter& presenterOf(const Kind& kind);

[[nodiscard]] inline QList<SizeHandle> sizeHandlesOf(const Shape& shape) {
    return presenterOf(shape.kind()).sizeHandles(shape);
}

} // namespace steradian::app
