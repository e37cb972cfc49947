#include "ui/dialogs/import_choices.h"

#include "text/text.h"
#include "widgets/style.h"

#include <QFormLayout>

namespace steradian::app {
namespace {

/// In the order of their box, after the usual one.
constexpr std::array offeredSides{Side::Smaller, Side::Larger, Side::Left, Side::Right};

bool anyPartHasOutline(const std::vector<RegionPart>& parts) {
    return std::any_of(parts.begin(), parts.end(), [](const RegionPart& part) {
        const auto* combined = std::get_if<RegionPart::Combined>(&part.content);
        return combined != nullptr ? anyPartHasOutline(combined->operands)
                                   : std::holds_alternative<RegionPart::Outline>(part.content);
    });
}

} // namespace

ImportChoices::ImportChoices(QStringList titles, const ImportTarget& target)
    : m_titles(std::move(titles)), m_form(new QFormLayout(this)) {
    m_options.outlines.target = target;
    m_form->setContentsMargins({});
    m_unit = addChoice("importUnit", tr("&Angles"), [this](int index) {
        m_options.table.angleUnit = index == 0 ? std::nullopt : std::optional(static_cast<WrittenUnit>(index - 1));
    });
    m_parts =
        addChoice("importParts", tr("&Parts"), [this](int index) { m_options.table.parts = m_partOptions[index]; });
    m_frame = addChoice("importFrameChoice", tr("&Frame"), [this](int index) {
        m_options.outlines.frame = index == 0 ? std::nullopt : std::optional(static_cast<SkyFrame>(index - 1));
    });
    m_frame->addItems({tr("Not known"), tr("ICRS: right ascension and declination"), tr("Galactic: l and b"),
                       tr("Ecliptic of J2000: λ and β")});
    m_edges = addChoice("importEdges", tr("&Edges"),
                        [this](int index) { m_options.outlines.edges = static_cast<EdgeRule>(index); });
    m_side = addChoice("importSide", tr("&Side"), [this](int index) {
        m_options.outlines.side =
            index == 0 ? std::nullopt : std::optional(offeredSides.at(static_cast<std::size_t>(index - 1)));
    });
    m_unit->addItems({tr("As the table says, or else degrees"), tr("Degrees"), tr("Radians"),
                      tr("Hours, and degrees of latitude")});
    m_edges->addItems({tr("Great circles"), tr("Lon–lat: straight in longitude and latitude"),
                       tr("Map: lon–lat, with the longitudes as written")});
    m_side->addItems({QString(), tr("The smaller"), tr("The larger"), tr("On the left of the outline"),
                      tr("On the right of the outline")});
}

QComboBox* ImportChoices::addChoice(const char* name, const QString& label,
                                    const std::function<void(int)>& choose) {
    QComboBox* box = makeComboBox(name);
    m_form->addRow(label, box);
    m_form->setRowVisible(box, false);
    connect(box, &QComboBox::activated, this, [this, choose](int index) {
        choose(index);
        emit changed();
    });
    return box;
}

void ImportChoices::offerFor(const OutlineImport& import) {
    const auto isAngle = [](Column column) { return column >= Column::Longitude; };
    m_form->setRowVisible(m_unit, std::any_of(import.columns.begin(), import.columns.end(), isAngle));
    // After an error the others stay, so that the choice which caused it can be taken back.
    if (import.reading) {
        offerParts(*import.reading);
        offerEdgesAndSide(import.reading->regions);
        const NamedFrame::Sort sort = import.reading->regions.frames.value(0).sort;
        m_form->setRowVisible(m_frame, m_options.outlines.frame ||
                                           (m_options.outlines.target.frame && (sort == NamedFrame::Sort::Unknown ||
                                                                                sort == NamedFrame::Sort::Earth)));
    }
}

void ImportChoices::offerParts(const TableReading& reading) {
    QStringList items{reading.hasPartInEachRow ? tr("One in each row") : tr("As the table shows them")};
    m_partOptions = {std::nullopt};
    const auto offer = [&](const QString& item, const QString& option) {
        items << item;
        m_partOptions << option;
    };
    const bool mayHaveSeveral = reading.regions.parts.size() > 1 || m_options.table.parts;
    const bool hasVertexRows = reading.regions.isAmbiguous && !reading.hasPartInEachRow;
    if (hasVertexRows && (mayHaveSeveral || reading.hasBlocks || !reading.partColumns.isEmpty())) {
        offer(tr("None: it is one outline"), noParts);
    }
    if (reading.hasBlocks) {
        offer(tr("Separated by empty rows or comments"), blankParts);
    }
    for (const qsizetype column : reading.partColumns) {
        const QString number = QString::number(column + 1);
        const QString name = m_titles.value(column).isEmpty() ? number : inQuotes(labelText(m_titles[column]));
        offer((reading.hasPartInEachRow ? tr("Rows grouped by column %1") : tr("Separated by column %1")).arg(name),
              number);
    }
    setItems(*m_parts, items, std::max<qsizetype>(0, m_partOptions.indexOf(m_options.table.parts)));
    m_form->setRowVisible(m_parts, items.size() > 1);
}

void ImportChoices::offerEdgesAndSide(const RegionReading& regions) {
    const bool hasOutlines = anyPartHasOutline(regions.parts) || anyPartHasOutline(regions.excluded);
    const EdgeRule edges = m_options.outlines.edges.value_or(regions.edges);
    m_edges->setCurrentIndex(static_cast<int>(edges));
    m_form->setRowVisible(m_edges,
                          hasOutlines && (regions.graticule != Graticule::Plain || m_options.outlines.edges));
    QString usual = tr("As usual: the smaller");
    if (regions.graticule == Graticule::Horizontal) {
        usual = tr("As usual: the sky above a horizon");
    } else if (edges == EdgeRule::Map) {
        usual = tr("As usual: the inside on the map");
    }
    m_side->setItemText(0, usual);
    m_form->setRowVisible(m_side, hasOutlines);
}

QString ImportChoices::adviceInPlaceOf(const FlagAdvice& flagAdvice) {
    switch (flagAdvice.choice) {
    case FlagAdvice::Choice::MapEdges:
        return tr("If it is drawn on a plain map, choose Map under Edges.");
    case FlagAdvice::Choice::Edges:
        return tr("You can change that under Edges.");
    case FlagAdvice::Choice::Side:
        return tr("You can change that under Side.");
    case FlagAdvice::Choice::Parts:
        return tr("You can change that under Parts.");
    case FlagAdvice::Choice::ColumnsAndAngleUnit:
        return tr("You can change that above each column, and under Angles.");
    case FlagAdvice::Choice::Columns:
        return tr("You can say above each column what it holds.");
    case FlagAdvice::Choice::Hours:
        return tr("If so, choose Hours under Angles.");
    case FlagAdvice::Choice::AngleUnit:
        return tr("You can change that under Angles.");
    case FlagAdvice::Choice::None:
        break;
    }
    return {};
}

} // namespace steradian::app
