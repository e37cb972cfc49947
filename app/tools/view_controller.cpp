#include "tools/view_controller.h"

#include "tools/drag_gestures.h"

#include <QTimer>

namespace steradian::app {
namespace {

constexpr double dragThresholdPixels = 3;

std::optional<Grip> gripOf(const std::optional<Hit>& hit) {
    return hit ? std::optional(hit->grip) : std::nullopt;
}

} // namespace

ViewController::ViewController(Workspace& workspace, QObject* parent) : QObject(parent), m_workspace(workspace) {
    connect(&workspace, &Workspace::interrupted, this, &ViewController::endPress);
    connect(&workspace, &Workspace::changed, this, &ViewController::forgetHover);
    connect(&workspace.display(), &Display::viewChanged, this, &ViewController::forgetHover);
    connect(&workspace.display(), &Display::marksChanged, this, &ViewController::invalidate);
    connect(&workspace.document(), &Document::replaced, this, &ViewController::dropPress);
    connect(&workspace.document(), &Document::replaced, this, [this] { m_offers.clear(); });
    // From another side, a drag may go another way. Trying every handle again is too slow for each frame of a turn.
    auto* rest = new QTimer(this);
    rest->setSingleShot(true);
    rest->setInterval(200);
    connect(rest, &QTimer::timeout, this, [this] {
        if (m_offers.removeIf([](const auto& offer) { return !offer.second; }) > 0) {
            invalidate();
        }
    });
    connect(&workspace.display(), &Display::viewChanged, rest, qOverload<>(&QTimer::start));
    connect(&workspace.display(), &Display::spaceViewpointChanged, rest, qOverload<>(&QTimer::start));
}

void ViewController::setViewSize(QSizeF size) {
    m_viewSize = size;
    m_offers.clear();
    invalidate();
}

Feedback ViewController::feedback() const {
    return {.hovered = gripOf(m_hover.drag),
            .isOverView = m_pointer.has_value(),
            .keyed = m_keysInUse ? keyedHandle() : std::nullopt,
            .hasKeys = m_keysInUse,
            .isPreviewing = m_workspace.document().isPreviewing(),
            .handleFilter = [this](const Grip& grip, QPointF pixel) { return offers({grip, pixel}); }};
}

bool ViewController::offers(const Hit& hit) const {
    const std::optional<Confinement>& confinement = m_workspace.document().confinement();
    if (!confinement) {
        return true;
    }
    if (confinement->numbers.isEmpty() || hit.grip.part == Grip::Part::EdgeMiddle ||
        hit.grip.part == Grip::Part::Slice) {
        return false;
    }
    if (const auto known = std::ranges::find(m_offers, hit.grip, &std::pair<Grip, bool>::first);
        known != m_offers.end()) {
        return known->second;
    }
    // No kind need say what its grips change: a short drag is tried in each of a few directions.
    constexpr std::array<QPointF, 6> trials{{{16, 0}, {11, 11}, {0, 16}, {-11, 11}, {-16, 0}, {0, -16}}};
    const bool isOffered = std::ranges::any_of(trials, [&](QPointF way) {
        return confinement->canFollow(editOfDrag(hit, hit.pixel + way), m_workspace.scene(), hit.grip.ownerId());
    });
    m_offers.append({hit.grip, isOffered});
    return isOffered;
}

void ViewController::press(const Pointer& pointer, Qt::MouseButton button) {
    if (m_press || (button != Qt::LeftButton && button != Qt::MiddleButton)) {
        return;
    }
    m_pointer = pointer;
    if (std::exchange(m_keysInUse, false)) {
        invalidate();
    }
    updateHover();
    m_press = Press{pointer, button, button == Qt::LeftButton ? m_hover : Target(), pointer.pixel, nullptr};
    emit changed();
}

std::unique_ptr<Gesture> ViewController::beginGesture(const Press& press) {
    if (press.target.label) {
        return labelGesture(m_workspace, projection(), press.start.pixel, *press.target.label);
    }
    if (!press.target.drag) {
        return navigate(press.start.pixel, press.button);
    }
    selectFor(press.target.drag->grip);
    return take(press.start.pixel, *press.target.drag);
}

Selection ViewController::selectionOf(const Grip& grip) const {
    if (grip.isOfObserver) {
        return {.shapes = m_workspace.selection().shapes, .hasObserver = true};
    }
    return {{grip.shape}, grip.part == Grip::Part::Vertex ? std::optional(grip.index) : std::nullopt};
}

bool ViewController::keepsSelection(const Grip& grip) const {
    const Scene& scene = m_workspace.scene();
    const Shape* current = m_workspace.currentShape();
    if (current == nullptr || grip.isOfObserver || (m_keysInUse && grip.part == Grip::Part::Vertex)) {
        return false;
    }
    // Selected solids move as one. Moving an operand of the selected shape leaves that selected too, since its
    // value is the one being watched.
    const bool isSolid = scene.shape(grip.shape).kind().traits().hasParts();
    return scene.withIngredients(isSolid ? m_workspace.selection().shapes : current->operands).contains(grip.shape);
}

void ViewController::selectFor(const Grip& grip) {
    m_workspace.document().select(keepsSelection(grip) ? Selection{m_workspace.selection().shapes}
                                                       : selectionOf(grip));
    m_keyed = grip;
}

void ViewController::move(const Pointer& pointer) {
    const QPointF previous = m_pointer.value_or(pointer).pixel;
    const bool hasEntered = !std::exchange(m_pointer, pointer);
    if (!m_press) {
        updateHover();
        if (hasEntered) {
            emit changed();
        }
        emit pointerMoved();
        return;
    }
    const double factor = pointer.modifiers.testFlag(Qt::ShiftModifier) ? fineControlFactor : 1;
    Press& press = *m_press;
    press.effectivePixel += factor * (pointer.pixel - previous);
    if (!press.gesture && (pointer.pixel - press.start.pixel).manhattanLength() >= dragThresholdPixels) {
        m_workspace.display().setHighlight({});
        press.gesture = beginGesture(press);
    }
    if (press.gesture) {
        report(press.gesture->moveTo({press.effectivePixel, pointer.modifiers}));
    }
}

void ViewController::release() {
    const std::optional<Press> press = std::exchange(m_press, std::nullopt);
    if (press && press->gesture) {
        press->gesture->finish();
    } else if (press && press->button == Qt::LeftButton && !isConfined() &&
               !m_annotations.select(press->target.label)) {
        click(press->start, gripOf(press->target.click));
    }
    updateHover();
    emit changed();
}

void ViewController::endPress() {
    if (m_press && m_press->gesture) {
        release();
    }
    m_press.reset();
}

void ViewController::click(const Pointer& pointer, const std::optional<Grip>& grip) {
    if (!grip) {
        m_workspace.document().select({});
    } else if (pointer.modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier) && !grip->isOfObserver) {
        QList<ShapeId> shapes = m_workspace.selection().shapes;
        if (!shapes.removeOne(grip->shape)) {
            shapes.append(grip->shape);
        }
        m_workspace.document().select({shapes});
    } else {
        m_workspace.document().select(selectionOf(*grip));
        m_keyed = grip;
    }
}

void ViewController::leave() {
    if (!m_press) {
        m_pointer.reset();
        updateHover();
    }
}

void ViewController::setModifiers(Qt::KeyboardModifiers modifiers) {
    if (m_pointer) {
        move({m_pointer->pixel, modifiers});
    }
}

void ViewController::zoom(QPointF pixel, double factor) {
    if (!m_press) {
        zoomAt(pixel, factor);
    }
}

void ViewController::selectAt(QPointF pixel) {
    const std::optional<Grip> grip = gripOf(targetAt(pixel).click);
    if (!grip || grip->part == Grip::Part::Vertex || !m_workspace.selection().shapes.contains(grip->shape)) {
        m_workspace.document().select(grip ? selectionOf(*grip) : Selection());
    } else {
        m_workspace.document().select({m_workspace.selection().shapes});
    }
}

QString ViewController::hint() const {
    if (QString words = m_annotations.hint(m_hover.label); !words.isEmpty()) {
        return words;
    }
    const QString separator = "  ·  ";
    const Hints own = hints(gripOf(m_hover.drag));
    if (m_keysInUse) {
        const std::optional<Grip> keyed = keyedHandle();
        return QStringList{keyed ? tr("Arrow keys: %1").arg(wordsOf(*keyed).description) : own.emptyKeys,
                           tr("Shift is fine control"), tr("Tab goes to the next handle"),
                           keyed ? tr("Esc lets go") : tr("Shift+Tab leaves the view")}
            .join(separator);
    }
    if (m_hover.label) {
        return tr("Drag to move this label") + separator + tr("The right button offers to hide it");
    }
    QStringList parts{m_press ? QString() : m_hover.dot};
    if (m_hover.drag) {
        parts << wordsOf(m_hover.drag->grip).hint;
    }
    if (m_hover.isUnderLabel) {
        parts << tr("With Alt it moves the label");
    }
    if (m_hover.click && gripOf(m_hover.click) != gripOf(m_hover.drag)) {
        parts << tr("Click to select %1")
                     .arg(labelText(m_workspace.scene().owner(m_hover.click->grip.ownerId()).displayName()));
    }
    if (m_hover.drag) {
        parts << own.snapping << tr("Shift is fine control") << tr("Esc cancels");
    } else {
        parts << own.emptyDrag << tr("The wheel zooms") << tr("F frames the selection")
              << tr("Home resets the view");
    }
    parts.removeAll(QString());
    return parts.join(separator);
}

Qt::CursorShape ViewController::cursor() const {
    if (m_press && m_press->gesture) {
        return Qt::ClosedHandCursor;
    }
    if (isDrawingPolygon()) {
        return Qt::CrossCursor;
    }
    return m_hover.drag || m_hover.label ? Qt::OpenHandCursor : Qt::ArrowCursor;
}

void ViewController::report(const Refusal& refusal) {
    if (refusal) {
        emit refused(*refusal);
    }
}

QString ViewController::labelKeyAt(QPointF pixel) const {
    const Sprite* label = labelAt(pixel, drawing());
    return label != nullptr ? label->key : QString();
}

/// A label stands just where people take hold of a shape, so there the shape comes first.
ViewController::Target ViewController::targetOf(const Pointer& pointer) const {
    Target target = targetAt(pointer.pixel);
    if (!m_workspace.scene().catalogues.isEmpty()) {
        target.dot = describeDotAt(pointer.pixel, drawing().mosaic.dots, m_workspace.scene());
    }
    if (isConfined()) {
        target.drag = target.drag && offers(*target.drag) ? target.drag : std::nullopt;
        target.click = target.drag;
    } else if (const Sprite* label = isDrawingPolygon() ? nullptr : labelAt(pointer.pixel, drawing())) {
        // The user put an annotation there, so only a handle or the observer comes before it.
        const bool isOverInside = target.drag && target.drag->grip == Grip{target.drag->grip.shape};
        target.isUnderLabel =
            target.drag && !(label->annotation && isOverInside) && !pointer.modifiers.testFlag(Qt::AltModifier);
        if (!target.isUnderLabel) {
            target.label = *label;
            target.drag.reset();
        }
    }
    return target;
}

void ViewController::updateHover() {
    const Target target = m_pointer ? targetOf(*m_pointer) : Target();
    const bool looksDifferent = isDrawingPolygon() || gripOf(target.drag) != gripOf(m_hover.drag);
    const bool readsDifferent = gripOf(target.click) != gripOf(m_hover.click) ||
                                target.isUnderLabel != m_hover.isUnderLabel || target.dot != m_hover.dot ||
                                target.label.has_value() != m_hover.label.has_value();
    m_hover = target;
    m_workspace.display().setHighlight(m_pointer ? symbolAtHover(m_pointer->pixel, gripOf(target.click))
                                                 : Symbol());
    if (looksDifferent || readsDifferent) {
        invalidate();
    }
}

void ViewController::forgetHover() {
    // What was under the pointer may have moved or gone, unless the pointer is holding it.
    if (!m_press) {
        m_hover = {};
    }
    invalidate();
}

void ViewController::invalidate() {
    dropFrame();
    emit changed();
}

} // namespace steradian::app
