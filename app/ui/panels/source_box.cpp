#include "ui/panels/source_box.h"

#include "document/observe_from.h"
#include "widgets/style.h"

namespace steradian::app {

SourceBox::SourceBox(Workspace& workspace, OwnerId owner) : m_workspace(workspace), m_owner(std::move(owner)) {
    setObjectName("source");
    setToolTip(tr("From a surface or a volume, each value is the mean over it."));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    connect(this, &QComboBox::activated, this, [this](int index) {
        const std::optional<SceneSource> choice = m_choices.value(index);
        if (choice == m_workspace.scene().observer.source) {
            return;
        }
        if (const Refusal refusal = observeFrom(m_workspace, choice)) {
            emit m_workspace.document().remarked(*refusal);
            refresh();
        }
    });
}

void SourceBox::addChoicesOf(const Shape& shape, QStringList& texts) {
    const bool isOwn = std::holds_alternative<ShapeId>(m_owner);
    for (const SourceKind kind : {SourceKind::Surface, SourceKind::Volume}) {
        if (canBeSource(m_workspace.measured(), shape.id, kind)) {
            const bool isSurface = kind == SourceKind::Surface;
            const QString own = isSurface ? tr("From its surface") : tr("From its volume");
            const QString named = isSurface ? tr("From %1's surface") : tr("From %1's volume");
            m_choices << SceneSource{kind, {shape.id}};
            texts << (isOwn ? own : named.arg(labelText(shape.name)));
        }
    }
}

void SourceBox::refresh() {
    constexpr qsizetype mostShapesOffered = 100;
    const Scene& scene = m_workspace.scene();
    m_choices = {std::nullopt};
    QStringList texts{tr("From a point")};
    if (const auto* id = std::get_if<ShapeId>(&m_owner)) {
        addChoicesOf(scene.shape(*id), texts);
    } else if (scene.shapes.size() <= mostShapesOffered) {
        for (const Shape& shape : scene.shapes) {
            addChoicesOf(shape, texts);
        }
    }
    const std::optional<SceneSource>& source = scene.observer.source;
    if (source && !m_choices.contains(source)) {
        // It stands beside the point, so that an arrow key gets there without choosing this solid on the way.
        m_choices.insert(1, source);
        texts.insert(1, source->shapes.size() == 1
                            ? tr("From %1").arg(labelText(scene.shape(source->shapes.first()).name))
                            : tr("From %1 solids").arg(source->shapes.size()));
    }
    setItems(*this, texts, m_choices.indexOf(source));
}

} // namespace steradian::app
