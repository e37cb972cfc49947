#include "ui/dialogs/catalogue_dialog.h"

#include "background/background.h"
#include "figure/camera.h"
#include "figure/theme.h"
#include "paint/picture.h"
#include "scene/palette.h"
#include "scene/point_table.h"
#include "scene/sky_frames.h"
#include "text/text.h"
#include "ui/dialogs/column_table.h"
#include "ui/dialogs/import_choices.h"
#include "widgets/messages.h"
#include "widgets/style.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QPushButton>

namespace steradian::app {
namespace {

constexpr QSize cataloguePictureSize(480, 300);

/// The globe, if the points lie close together, and otherwise the map of the whole sphere.
ViewState viewOfPoints(std::span<const Direction> points, Graticule graticule) {
    Vec3 sum{};
    for (const Direction& point : points) {
        sum = sum + point.vector();
    }
    const Direction middle = Direction::of(sum).value_or(northPole());
    double chord = 0;
    for (const Direction& point : points) {
        chord = std::max(chord, norm(point.vector() - middle.vector()));
    }
    ViewState view;
    view.graticule = graticule;
    if (chord > 1) {
        view.projections = {Projection::Mollweide};
    } else if (chord > 0) {
        view.viewpoint = Camera({}, {1, 1}).framing({middle, Angle::radians(2 * std::asin(chord / 2))});
    } else {
        view.viewpoint = {middle.lonLat()};
    }
    return view;
}

/// The first is grey. The others take the palette from its end, since shapes take it from the start.
Colour colourOfNextCatalogue(const Scene& scene) {
    const std::span<const NamedColour> colours = shapePalette();
    const auto count = static_cast<std::size_t>(scene.catalogues.size());
    return count == 0 ? Colour() : colours[colours.size() - 1 - (count - 1) % colours.size()].colour;
}

} // namespace

CatalogueDialog::CatalogueDialog(std::shared_ptr<const TableLayout> layout, const QString& source, Scene target,
                                 QWidget* rowsChoice, QWidget* parent)
    : QDialog(parent), m_layout(std::move(layout)),
      m_name(QFileInfo(source).suffix().isEmpty() ? QString() : QFileInfo(source).completeBaseName().simplified()),
      m_target(std::move(target)), m_picture(new QLabel), m_count(makeLabel(LabelRole::Plain)),
      m_contents(makeLabel(LabelRole::Note)), m_doubts(makeLabel(LabelRole::Aside)),
      m_error(makeLabel(LabelRole::Error)), m_unit(makeComboBox("importUnit")),
      m_frame(makeComboBox("importFrameChoice")), m_choices(new QFormLayout), m_table(new ColumnTable(*m_layout)) {
    setObjectName("catalogueDialog");
    setWindowTitle(tr("Import from %1").arg(labelText(source, 60)));
    m_name = m_name.isEmpty() ? tr("Points") : m_name;
    m_picture->setObjectName("importPicture");
    m_picture->setAccessibleName(tr("The points on the sphere"));
    m_picture->setFixedSize(cataloguePictureSize);
    m_picture->setAlignment(Qt::AlignCenter);
    m_count->setObjectName("importValue");
    m_count->setFont(typeface(20, QFont::DemiBold));
    m_contents->setObjectName("importContents");
    m_doubts->setObjectName("importDoubts");
    m_error->setObjectName("importError");
    m_unit->addItems({tr("As the table says, or else degrees"), tr("Degrees"), tr("Radians"),
                      tr("Hours, and degrees of latitude")});
    connect(m_unit, &QComboBox::activated, this, [this](int index) {
        m_options.angleUnit = index == 0 ? std::nullopt : std::optional(static_cast<WrittenUnit>(index - 1));
        readAgain();
    });
    m_frame->addItems({tr("Not known"), tr("ICRS: right ascension and declination"), tr("Galactic: l and b"),
                       tr("Ecliptic of J2000: λ and β")});
    connect(m_frame, &QComboBox::activated, this, [this](int index) {
        m_chosenFrame = index == 0 ? std::nullopt : std::optional(static_cast<SkyFrame>(index - 1));
        readAgain();
    });
    connect(m_table, &ColumnTable::columnsChosen, this, [this](const QList<Column>& columns) {
        m_options.columns = columns;
        readAgain();
    });
    layOut(rowsChoice);
    read();
}

void CatalogueDialog::layOut(QWidget* rowsChoice) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    m_ok->setText(tr("Import"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* whole = new QVBoxLayout(this);
    auto* top = new QHBoxLayout;
    auto* result = new QVBoxLayout;
    whole->addLayout(top, 1);
    top->addLayout(result);
    for (QWidget* part : std::initializer_list<QWidget*>{m_picture, m_count, m_contents, rowsChoice}) {
        result->addWidget(part);
    }
    result->addLayout(m_choices);
    m_choices->addRow(tr("&Angles"), m_unit);
    m_choices->addRow(tr("&Frame"), m_frame);
    result->addStretch();
    top->addSpacing(6);
    top->addWidget(m_table, 1);
    for (QWidget* row : std::initializer_list<QWidget*>{m_doubts, m_error, buttons}) {
        whole->addWidget(row);
    }
    resize(1080, 560);
}

std::optional<SceneFile> CatalogueDialog::ask() {
    present();
    m_ok->setFocus();
    return exec() == Accepted ? m_outcome.file : std::nullopt;
}

CatalogueDialog::Outcome CatalogueDialog::outcomeOf(const TableLayout& layout, const TableOptions& options,
                                                    std::optional<SkyFrame> frame, const QString& name,
                                                    Scene target) {
    Outcome outcome{.columns = options.columns};
    if (outcome.columns.isEmpty()) {
        std::transform(layout.headings.begin(), layout.headings.end(), std::back_inserter(outcome.columns),
                       [](const ColumnHeading& heading) { return heading.column; });
    }
    try {
        CatalogueReading reading = readCatalogue(layout, options);
        outcome.columns = reading.columns;
        outcome.assumptions = reading.assumptions;
        Catalogue& catalogue = reading.catalogue;
        outcome.mayGetFrame = !catalogue.frame && !hasCompass(reading.graticule);
        catalogue.frame = outcome.mayGetFrame ? frame : catalogue.frame;
        catalogue.name = name;
        catalogue.colour = colourOfNextCatalogue(target);
        for (const Warning& warning : addCatalogue(target, catalogue)) {
            if (warning.code != WarningCode::FrameConverted) { // That is no doubt, and the contents say it.
                outcome.assumptions.append({warning});
            }
        }
        outcome.frame = target.frame;
        Scene alone;
        addCatalogue(alone, catalogue);
        outcome.file = SceneFile{.measured = MeasuredScene(alone),
                                 .view = viewOfPoints(catalogue.pointsIn(alone), reading.graticule),
                                 .kind = FileKind::Table};
    } catch (const Problem& problem) {
        outcome.problem = problem;
    }
    return outcome;
}

void CatalogueDialog::read() {
    PictureOptions picture{
        .size = cataloguePictureSize * devicePixelRatioF(), .legend = false, .theme = themeName()};
    m_outcome = Background::await([layout = m_layout, options = m_options, frame = m_chosenFrame, name = m_name,
                                   target = m_target, picture]() mutable {
        Outcome outcome = outcomeOf(*layout, options, frame, name, target);
        if (outcome.file) {
            const Snapshot snapshot = Snapshot::of(outcome.file->measured, outcome.file->view);
            picture.projections = snapshot.shownProjections();
            outcome.picture = renderPicture(snapshot, picture);
        }
        return outcome;
    });
    m_outcome.picture.setDevicePixelRatio(devicePixelRatioF());
}

void CatalogueDialog::readAgain() {
    try {
        read();
    } catch (const Stopped&) {
        m_outcome = {.columns = m_outcome.columns,
                     .problem = Problem(ProblemCode::Stopped, tr("the reading was stopped"))};
    }
    present();
}

void CatalogueDialog::present() {
    m_table->showColumns(m_outcome.columns);
    m_choices->setRowVisible(m_frame, m_outcome.mayGetFrame);
    m_count->clear();
    m_contents->clear();
    m_picture->setText(tr("There is nothing to draw."));
    if (m_outcome.file) {
        const Catalogue& catalogue = m_outcome.file->measured.scene().catalogues.first();
        const qsizetype count = catalogue.table->pointCount();
        m_count->setText(count == 1 ? tr("1 point") : tr("%1 points").arg(countText(count)));
        m_contents->setText(contentsOf(catalogue));
        m_picture->setPixmap(QPixmap::fromImage(m_outcome.picture));
    }
    const auto advised = [](const QString& sentence, const FlagAdvice& advice) {
        return (sentence + u' ' + ImportChoices::adviceInPlaceOf(advice)).trimmed();
    };
    QStringList doubts;
    for (const Assumption& assumption : std::as_const(m_outcome.assumptions)) {
        doubts << advised(tr("Please check: %1.").arg(assumption.warning.sentence), assumption.flagAdvice);
    }
    showOrHide(*m_doubts, firstLines(doubts));
    const std::optional<Problem>& problem = m_outcome.problem;
    showOrHide(*m_error,
               problem ? advised(tr("Not read: %1.").arg(problem->finding()), problem->flagAdvice()) : QString());
    m_ok->setEnabled(m_outcome.file.has_value());
}

QString CatalogueDialog::contentsOf(const Catalogue& catalogue) const {
    QStringList titles;
    for (qsizetype column = 0; column < m_outcome.columns.size(); ++column) {
        if (m_outcome.columns[column] != Column::Skip) {
            titles << inQuotes(labelText(catalogue.table->titles().value(column)));
        }
    }
    QString frame = tr("They are in no known frame of the sky.");
    if (catalogue.frame && m_outcome.frame && catalogue.frame != m_outcome.frame) {
        frame = tr("They are converted from the %1 frame to the scene's, which is %2.")
                    .arg(nameOf(*catalogue.frame), nameOf(*m_outcome.frame));
    } else if (catalogue.frame) {
        frame = tr("They are in the %1 frame.").arg(nameOf(*catalogue.frame));
    }
    return tr("The positions are in the columns %1.").arg(QLocale(QLocale::English).createSeparatedList(titles)) +
           u' ' + frame;
}

} // namespace steradian::app
