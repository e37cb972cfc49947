#include "ui/dialogs/projection_box.h"

#include "text/text.h"
#include "widgets/projection_name.h"
#include "widgets/style.h"

#include <QComboBox>
#include <QFormLayout>

namespace steradian::app {

QComboBox* addProjectionBox(QFormLayout& form, const Snapshot& snapshot) {
    using enum Projection;
    const QList<Projection> shown = snapshot.shownProjections();
    QList<QList<Projection>> choices{{Globe}, {Sky}, {Mollweide}, {Fisheye}, {Nusselt}};
    if (!snapshot.measured.space().solids().empty()) {
        choices = QList<QList<Projection>>{{Space, isMap(shown.last()) ? shown.last() : Globe}, {Space}} + choices;
    }
    if (!choices.contains(shown)) {
        choices.prepend(shown);
    }
    QComboBox* box = makeComboBox("projections");
    for (const QList<Projection>& choice : std::as_const(choices)) {
        const QString first = projectionName(choice.first());
        const QString text =
            choice.size() > 1 ? Text::tr("%1 beside %2").arg(first, projectionName(choice.last())) : first;
        box->addItem(text, QVariant::fromValue(choice));
    }
    box->setCurrentIndex(static_cast<int>(choices.indexOf(shown)));
    form.addRow(Text::tr("&Views"), box);
    return box;
}

QList<Projection> projectionsIn(const QComboBox& box) {
    return box.currentData().value<QList<Projection>>();
}

} // namespace steradian::app
