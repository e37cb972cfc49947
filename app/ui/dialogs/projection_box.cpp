#include "ui/dialogs/projection_box.h"

#include "text/text.h"
#include "widgets/style.h"

#include <QComboBox>
#include <QFormLayout>

namespace steradian::app {
namespace {

const QList<QList<Projection>> projectionChoices{
    {Projection::Space, Projection::Globe}, {Projection::Space}, {Projection::Globe}};

} // namespace

QComboBox* addProjectionBox(QFormLayout& form, const Snapshot& snapshot) {
    QComboBox* box = makeComboBox("projections");
    box->addItems({Text::tr("Space and the sphere, side by side"), Text::tr("Space"), Text::tr("The sphere")});
    box->setCurrentIndex(std::max(0, static_cast<int>(projectionChoices.indexOf(snapshot.shownProjections()))));
    if (snapshot.measured.space().solids().empty()) {
        box->setParent(form.parentWidget());
        box->hide();
    } else {
        form.addRow(Text::tr("&Views"), box);
    }
    return box;
}

QList<Projection> projectionsIn(const QComboBox& box) {
    return projectionChoices.at(box.currentIndex());
}

} // namespace steradian::app
