#include "ui/values_panel.h"

#include "figure/theme.h"
#include "model/palette.h"
#include "ui/readout.h"
#include "ui/style.h"

#include <QComboBox>
#include <QScrollArea>
#include <QVBoxLayout>

namespace steradian::app {
namespace {

constexpr int sideMargin = 14;
constexpr int headlinePixels = 36;

} // namespace

/// Shows any one line of a readout.
class ValuesPanel::Row : public QWidget {
public:
    Row() {
        QFont symbolFont = typeface(15, QFont::Medium);
        symbolFont.setItalic(true);
        m_symbol->setFont(symbolFont);
        m_symbol->setFixedWidth(28);
        m_value->setFont(typeface(14));
        m_value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        m_warning->setObjectName("warning");
        setTextColour(*m_text, theme::axis);
        m_heading->setMinimumWidth(1);

        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(0, 1, 0, 1);
        layout->setSpacing(4);
        layout->addWidget(m_symbol);
        for (QLabel* label : {m_text, m_heading, m_note, m_warning}) {
            layout->addWidget(label, 1);
        }
        layout->addWidget(m_value);
    }

    void setLine(const ReadoutLine& line) {
        using enum ReadoutLine::Kind;
        const auto fill = [&](QLabel* label, ReadoutLine::Kind kind, const QString& text) {
            label->setText(line.kind == kind ? text : QString());
            label->setVisible(line.kind == kind);
        };
        fill(m_heading, Heading, line.text);
        fill(m_note, Note, line.text);
        fill(m_warning, Warning, line.text);
        fill(m_symbol, Value, line.symbol);
        fill(m_text, Value, line.text);
        fill(m_value, Value, line.value);
        m_value->setAccessibleName(line.symbol);
        if (line.kind == Value) {
            setTextColour(*m_symbol, line.colour);
        }
    }

private:
    QLabel* m_heading = makeLabel(LabelRole::Heading);
    QLabel* m_note = makeLabel(LabelRole::Note);
    QLabel* m_warning = makeLabel(LabelRole::Error);
    QLabel* m_symbol = makeLabel(LabelRole::Plain);
    QLabel* m_text = new ElidedLabel;
    QLabel* m_value = makeLabel(LabelRole::Plain);
};

ValuesPanel::ValuesPanel(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_title(new ElidedLabel), m_headline(new ElidedLabel),
      m_otherUnits(makeLabel(LabelRole::Note)), m_rowLayout(new QVBoxLayout) {
    setObjectName("valuesPanel");
    setMinimumWidth(260);
    m_title->setObjectName("title");
    m_title->setFont(typeface(17, QFont::DemiBold));
    m_headline->setObjectName("headline");
    m_headline->setFixedHeight(headlinePixels + 8);

    auto* rows = new QWidget;
    auto* column = new QVBoxLayout(rows);
    column->setContentsMargins(sideMargin, 0, sideMargin, 0);
    m_rowLayout->setSpacing(0);
    column->addLayout(m_rowLayout);
    column->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setWidget(rows);

    auto* top = new QVBoxLayout;
    top->setContentsMargins(sideMargin, 0, sideMargin, 0);
    top->setSpacing(0);
    for (QLabel* label : {m_title, m_headline, m_otherUnits}) {
        top->addWidget(label);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 12, 0, 10);
    layout->addLayout(top);
    layout->addWidget(scroller, 1);
    layout->addLayout(makeUnitChoosers());
    connect(&document, &Document::changed, this, &ValuesPanel::refresh);
    refresh();
}

QLayout* ValuesPanel::makeUnitChoosers() {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(sideMargin, 0, sideMargin, 0);
    const auto addChooser = [&]<typename Unit>(Unit Notation::* unit, const char* objectName, const QString& name,
                                               const QStringList& choices) {
        auto* box = new QComboBox;
        box->setObjectName(objectName);
        box->setAccessibleName(name);
        box->setToolTip(name);
        box->addItems(choices);
        row->addWidget(box);
        connect(box, &QComboBox::activated, this, [this, unit](int index) {
            Notation notation = m_document.notation();
            notation.*unit = static_cast<Unit>(index);
            m_document.setNotation(notation);
        });
        connect(&m_document, &Document::changed, box,
                [this, box, unit] { box->setCurrentIndex(static_cast<int>(m_document.notation().*unit)); });
    };
    addChooser(&Notation::solidAngleUnit, "solidAngleUnit", tr("Unit of solid angles"),
               {tr("Steradians"), tr("Multiples of π"), tr("Square degrees"), tr("Share of sphere")});
    addChooser(&Notation::angleUnit, "angleUnit", tr("Unit of angles"), {tr("Degrees"), tr("Radians")});
    return row;
}

void ValuesPanel::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void ValuesPanel::refresh() {
    const Shape* shape = m_document.currentShape();
    shape = shape != nullptr ? shape : explainedShape(m_document.scene(), {});
    showHeadline(shape);
    const QList<ReadoutLine> lines = shape != nullptr ? readoutOf(m_document, *shape) : QList<ReadoutLine>();
    while (m_rows.size() < lines.size()) {
        m_rows.append(new Row);
        m_rowLayout->addWidget(m_rows.last());
    }
    for (qsizetype index = 0; index < m_rows.size(); ++index) {
        m_rows[index]->setLine(lines.value(index, {ReadoutLine::Kind::Note}));
        m_rows[index]->setVisible(index < lines.size());
    }
}

void ValuesPanel::showHeadline(const Shape* shape) {
    m_headline->setVisible(shape != nullptr);
    if (shape == nullptr) {
        const bool empty = m_document.scene().shapes.isEmpty();
        m_title->setText(empty ? tr("An empty sphere") : tr("Nothing selected"));
        setTextColour(*m_title, theme::ink);
        m_otherUnits->setText(empty ? tr("Add a cone or draw a polygon, with the buttons above.")
                                    : tr("Click a shape to see its solid angle."));
        return;
    }
    m_title->setText(shape->name);
    setTextColour(*m_title, inkFor(shape->colour));

    const std::optional<Estimate>& value = m_document.measured().of(shape->id).solidAngle;
    const Notation& notation = m_document.notation();
    const QString text = value ? solidAngleText(*value, notation) : tr("No value");
    // Long values shrink in steps, as if all digits were wide, so that the size holds still through a drag.
    const int fitting = static_cast<int>((width() - 2 * sideMargin) / (0.57 * static_cast<double>(text.size())));
    m_headline->setFont(typeface(std::clamp(fitting, 12, headlinePixels), QFont::DemiBold));
    m_headline->setText(text);

    QStringList others;
    using enum SolidAngleUnit;
    for (const SolidAngleUnit unit : {Steradians, MultiplesOfPi, SquareDegrees, PercentOfSphere}) {
        if (value && unit != notation.solidAngleUnit) {
            others.append(solidAngleText(*value, {unit, notation.angleUnit, 4}).replace(u' ', QChar::Nbsp));
        }
    }
    m_otherUnits->setText(others.join("  ·  "));
}

} // namespace steradian::app
