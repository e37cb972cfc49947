#include "ui/dialogs/mesh_dialog.h"

#include "text/number_text.h"
#include "text/text.h"
#include "widgets/messages.h"
#include "widgets/style.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSettings>

namespace steradian::app {
namespace {

/// Along the file's own axes.
SolidBounds boundsOfMesh(const MeshReading& mesh) {
    Vec3 low = mesh.objects.front().vertices.front();
    Vec3 high = low;
    for (const MeshObject& object : mesh.objects) {
        for (const Vec3& vertex : object.vertices) {
            low = {std::min(low.x, vertex.x), std::min(low.y, vertex.y), std::min(low.z, vertex.z)};
            high = {std::max(high.x, vertex.x), std::max(high.y, vertex.y), std::max(high.z, vertex.z)};
        }
    }
    return {(low + high) / 2, (high - low) / 2, norm(high - low) / 2};
}

QString contentsOfMesh(const MeshReading& mesh) {
    qint64 triangles = 0;
    for (const MeshObject& object : mesh.objects) {
        triangles += static_cast<qint64>(object.faces.triangleCount());
    }
    const QString counts =
        Text::tr("Objects: %1. Triangles: %2.").arg(countText(std::ssize(mesh.objects)), countText(triangles));
    return mesh.unit ? counts + u' ' + Text::tr("Unit named in the file: %1.").arg(symbolOf(*mesh.unit)) : counts;
}

} // namespace

std::optional<MeshChoice> askAboutMesh(const MeshReading& mesh, const QString& source, MeshUse use,
                                       LengthUnit likelyUnit, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setObjectName("meshDialog");
    dialog.setWindowTitle(
        (use == MeshUse::Open ? Text::tr("Open %1") : Text::tr("Import %1")).arg(labelText(source, 60)));
    dialog.setMinimumWidth(440);
    auto* form = new QFormLayout(&dialog);
    form->addRow(makeLabel(LabelRole::Plain, contentsOfMesh(mesh)));
    const auto addChoice = [&](const char* name, const QString& label, const QStringList& items) {
        QComboBox* box = makeComboBox(name);
        box->addItems(items);
        form->addRow(label, box);
        return box;
    };
    QStringList units;
    for (qsizetype unit = 0; unit < lengthUnitKeys.size(); ++unit) {
        units << symbolOf(static_cast<LengthUnit>(unit));
    }
    QComboBox* unit = addChoice("meshUnit", Text::tr("Its numbers are &in"), units);
    QComboBox* up = addChoice("meshUp", Text::tr("&Up is"),
                              {Text::tr("z, as in most CAD"), Text::tr("y, as in most graphics")});
    QComboBox* place = addChoice(
        "meshPlace", Text::tr("&Place"),
        use == MeshUse::Open
            ? QStringList{Text::tr("The observer outside, facing it"), Text::tr("The observer at its origin"),
                          Text::tr("The observer on open ground in it")}
            : QStringList{Text::tr("In sight of the observer"), Text::tr("At its own coordinates")});
    // The next file is likely to come from the same program. Several objects are a site, which has its own places.
    QSettings settings;
    const int lastUnit = settings.value("mesh/unit", static_cast<int>(likelyUnit)).toInt();
    unit->setCurrentIndex(mesh.unit ? static_cast<int>(*mesh.unit) : std::clamp(lastUnit, 0, unit->count() - 1));
    up->setCurrentIndex(std::clamp(settings.value("mesh/up").toInt(), 0, 1));
    const SolidBounds bounds = boundsOfMesh(mesh);
    if (use == MeshUse::Add ? mesh.objects.size() > 1 : isFarFromOrigin(bounds)) {
        place->setCurrentIndex(
            static_cast<int>(use == MeshUse::Add ? MeshPlace::AsGiven : MeshPlace::AroundObserver));
    }
    const auto choice = [=] {
        return MeshChoice{{static_cast<LengthUnit>(unit->currentIndex()), static_cast<UpAxis>(up->currentIndex())},
                          static_cast<MeshPlace>(place->currentIndex())};
    };

    QLabel* size = makeLabel(LabelRole::Note);
    size->setObjectName("meshSize");
    const auto showSize = [=, extent = 2 * bounds.halfSize] {
        const auto text = [&](double length) {
            return lengthText(length, static_cast<LengthUnit>(unit->currentIndex()), 4);
        };
        const bool isYUp = choice().options.up == UpAxis::Y;
        size->setText(
            Text::tr("It is then %1 by %2, and %3 high.")
                .arg(text(extent.x), text(isYUp ? extent.z : extent.y), text(isYUp ? extent.y : extent.z)));
    };
    showSize();
    for (const QComboBox* box : std::initializer_list<const QComboBox*>{unit, up}) {
        QObject::connect(box, &QComboBox::currentIndexChanged, size, showSize);
    }
    form->addRow(size);
    if (!mesh.warnings.isEmpty()) {
        form->addRow(makeLabel(LabelRole::Aside, firstLines(sentencesOf(mesh.warnings))));
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(use == MeshUse::Open ? Text::tr("Open") : Text::tr("Import"));
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    form->addRow(buttons);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    settings.setValue("mesh/unit", mesh.unit ? lastUnit : unit->currentIndex());
    settings.setValue("mesh/up", up->currentIndex());
    return choice();
}

} // namespace steradian::app
