#include "ui/dialogs/annotation_dialogs.h"

#include "measure/dimensions.h"
#include "scene/kind.h"
#include "text/limits.h"
#include "text/text.h"
#include "widgets/projection_name.h"
#include "widgets/style.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace steradian::app {
namespace {

class AnnotationDialog : public QDialog {
public:
    AnnotationDialog(const char* name, const QString& title, QWidget* parent)
        : QDialog(parent), m_form(new QFormLayout),
          m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
        setObjectName(name);
        setWindowTitle(title);
        setMinimumWidth(440);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(m_form);
        connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }

    [[nodiscard]] QFormLayout& form() { return *m_form; }
    void setAcceptable(bool isAcceptable) { m_buttons->button(QDialogButtonBox::Ok)->setEnabled(isAcceptable); }
    /// The buttons go in last, so that Tab reaches them last.
    [[nodiscard]] bool isAccepted() {
        layout()->addWidget(m_buttons);
        return exec() == QDialog::Accepted;
    }

private:
    QFormLayout* m_form;
    QDialogButtonBox* m_buttons;
};

/// The two boxes in which an end of a dimension line is chosen.
class DimensionEndRow {
public:
    DimensionEndRow(const QString& name, const MeasuredScene& measured, const DimensionEnd& end)
        : m_thing(makeComboBox(name + "Thing")), m_place(makeComboBox(name + "Place")) {
        m_thing->addItem(labelText(measured.scene().observer.displayName()), QString());
        for (const Shape& shape : measured.scene().shapes) {
            if (shape.id == end.shape ||
                (m_thing->count() < limits::shapesOffered && shape.visible && shape.kind().traits().hasParts())) {
                m_thing->addItem(labelText(shape.displayName()), shape.id);
            }
        }
        m_thing->setCurrentIndex(m_thing->findData(end.shape));
        m_place->setAccessibleName(Text::tr("The place on it"));
        offerPlaces(measured);
        m_place->setToolTip(Text::tr("x, y and z are the solid's own, and z is along its axis"));
        m_place->setCurrentIndex(static_cast<int>(end.place));
    }

    void addTo(QFormLayout& form, const QString& text, const std::function<void()>& onChange) const {
        auto* row = new QHBoxLayout;
        QLabel* label = makeLabel(LabelRole::Plain, text);
        label->setBuddy(m_thing);
        for (QComboBox* box : {m_thing, m_place}) {
            row->addWidget(box, 1);
            QObject::connect(box, &QComboBox::currentIndexChanged, box, onChange);
        }
        form.addRow(label, row);
    }

    /// The observer is a point, and has no places. A group or an array has no sides.
    void offerPlaces(const MeasuredScene& measured) const {
        const ShapeId shape = m_thing->currentData().toString();
        QStringList places{Text::tr("its centre"), Text::tr("its nearest face")};
        if (shape.isEmpty() || solidWithSides(measured, shape)) {
            places << Text::tr("its −x side") << Text::tr("its +x side") << Text::tr("its −y side")
                   << Text::tr("its +y side") << Text::tr("its −z end") << Text::tr("its +z end");
        }
        const QSignalBlocker quiet(m_place);
        if (const int chosen = m_place->currentIndex(); m_place->count() != places.size()) {
            m_place->clear();
            m_place->addItems(places);
            m_place->setCurrentIndex(std::clamp(chosen, 0, m_place->count() - 1));
        }
        m_place->setEnabled(!shape.isEmpty());
    }

    [[nodiscard]] DimensionEnd end() const {
        const ShapeId shape = m_thing->currentData().toString();
        return shape.isEmpty() ? DimensionEnd()
                               : DimensionEnd{shape, static_cast<DimensionEnd::Place>(m_place->currentIndex())};
    }

private:
    QComboBox* m_thing;
    QComboBox* m_place;
};

} // namespace

std::optional<FreeText> askAboutText(FreeText text, const QList<Projection>& views, QWidget* parent) {
    AnnotationDialog dialog("textDialog", Text::tr("Text"), parent);
    auto* field = new QLineEdit(text.text);
    field->setObjectName("annotationText");
    field->setMaxLength(FreeText::mostCharacters);
    field->selectAll();
    dialog.form().addRow(Text::tr("&Text"), field);
    if (views.size() > 1) {
        QComboBox* box = makeComboBox("annotationView");
        for (const Projection view : views) {
            box->addItem(projectionName(view));
        }
        box->setCurrentIndex(static_cast<int>(views.indexOf(text.view)));
        QObject::connect(box, &QComboBox::currentIndexChanged, box, [&](int index) { text.view = views[index]; });
        dialog.form().addRow(Text::tr("&View"), box);
    }
    const auto check = [&] { dialog.setAcceptable(!labelText(field->text()).isEmpty()); };
    QObject::connect(field, &QLineEdit::textChanged, field, check);
    check();
    if (!dialog.isAccepted()) {
        return std::nullopt;
    }
    text.text = field->text().trimmed();
    return text;
}

std::optional<DimensionLine> askAboutDimension(const DimensionLine& line, const Snapshot& snapshot,
                                               QWidget* parent) {
    AnnotationDialog dialog("dimensionDialog", Text::tr("Dimension Line"), parent);
    const DimensionEndRow from("from", snapshot.measured, line.from);
    const DimensionEndRow to("to", snapshot.measured, line.to);
    QLabel* length = makeLabel(LabelRole::Plain);
    length->setObjectName("dimensionLength");
    const auto update = [&] {
        from.offerPlaces(snapshot.measured);
        to.offerPlaces(snapshot.measured);
        const auto ends =
            from.end() != to.end() ? spanEndsOf(snapshot.measured, {from.end(), to.end()}) : std::nullopt;
        dialog.setAcceptable(ends.has_value());
        length->setText(ends ? dimensionText(spanBetween(ends->front(), ends->back()).length,
                                             snapshot.scene().lengthUnit, snapshot.notation.digits)
                             : Text::tr("Choose two different places."));
    };
    from.addTo(dialog.form(), Text::tr("&From"), update);
    to.addTo(dialog.form(), Text::tr("&To"), update);
    dialog.form().addRow(Text::tr("Length"), length);
    update();
    if (!dialog.isAccepted()) {
        return std::nullopt;
    }
    return from.end() == line.from && to.end() == line.to ? line : DimensionLine{from.end(), to.end()};
}

} // namespace steradian::app
