#include "ui/panels/values_panel.h"

#include "background/background.h"
#include "figure/projections/view_camera.h"
#include "figure/text_width.h"
#include "figure/theme.h"
#include "measure/horizon_report.h"
#include "measure/source_means.h"
#include "measure/source_report.h"
#include "presenters/presenter.h"
#include "scene/scene_source.h"
#include "text/spaces.h"
#include "ui/commands/help_menu.h"
#include "ui/panels/counts_view.h"
#include "ui/panels/scene_description.h"
#include "ui/panels/total_label.h"
#include "ui/working/monte_carlo_view.h"
#include "ui/working/working_view.h"
#include "widgets/combo_box.h"
#include "widgets/fitted_text.h"
#include "widgets/style.h"

#include <QRegularExpression>
#include <QTabBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace steradian::app {
namespace {

constexpr int sideMargin = 14;
constexpr int headlinePixels = 36;

QLabel* makeIntroduction() {
    const QString question = ValuesPanel::tr("What is a solid angle? Which paper is cited?");
    QLabel* label = makeLabel(LabelRole::Note);
    label->setObjectName("introduction");
    label->setAccessibleName(question);
    label->setFont(typeface(12));
    label->setContentsMargins(sideMargin, 0, sideMargin, 2);
    label->setTextFormat(Qt::RichText);
    label->setText(QString(R"(<a href="using.md#what-a-solid-angle-is" style="text-decoration: none">%1</a>)")
                       .arg(question.toHtmlEscaped()));
    label->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    label->setFocusPolicy(Qt::TabFocus);
    QObject::connect(label, &QLabel::linkActivated, label,
                     [label](const QString& link) { showManual(label->window(), link); });
    return label;
}

} // namespace

ValuesPanel::ValuesPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_title(new ElidedLabel), m_headline(new ElidedLabel),
      m_share(new ElidedLabel), m_otherUnits(makeLabel(LabelRole::Note)),
      m_belowHorizon(makeLabel(LabelRole::Note)), m_total(new TotalLabel(workspace)),
      m_counts(new CountsView(workspace)), m_summary(makeLabel(LabelRole::Note)), m_measure(new ComboBox),
      m_tabs(new QTabWidget), m_working(new WorkingView(workspace)), m_introduction(makeIntroduction()) {
    setObjectName("valuesPanel");
    setMinimumWidth(leastWidth); // Any less cuts off values.
    m_title->setObjectName("title");
    m_title->setFont(typeface(17, QFont::DemiBold));
    m_headline->setObjectName("headline");
    m_headline->setFixedHeight(headlinePixels + 8);
    m_otherUnits->setFont(forNumbers(m_otherUnits->font()));
    m_share->setObjectName("share");
    m_share->setFont(typeface(17, QFont::DemiBold));

    m_tabs->setObjectName("valuesTabs");
    m_tabs->tabBar()->setAccessibleName(tr("The working, or a check by Monte Carlo"));
    m_tabs->addTab(m_working, tr("Working"));
    m_tabs->addTab(makeScroller(new MonteCarloView(workspace, MonteCarloView::Room::Scrolling)), tr("Monte Carlo"));
    m_tabs->setTabToolTip(0, tr("Sections and equations are those of Mazonka's 2012 paper"));
    m_tabs->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    m_belowHorizon->setObjectName("belowHorizon");
    m_summary->setObjectName("summary");
    m_summary->setAlignment(Qt::AlignTop);
    m_summary->setMinimumHeight(2 * m_summary->fontMetrics().lineSpacing() +
                                2); // The tabs hold still through a drag.
    m_measure->setObjectName("measure");
    m_measure->setAccessibleName(tr("Measure"));
    m_measure->setToolTip(tr("The projected solid angle counts each direction by its cosine from the observer's "
                             "normal. The view factor is that over π."));
    for (const Measure measure : {Measure::SolidAngle, Measure::Projected, Measure::ViewFactor}) {
        m_measure->addItem(traitsOf(measure).name);
    }
    connect(m_measure, &QComboBox::activated, this,
            [this](int index) { m_workspace.display().setMeasure(static_cast<Measure>(index)); });

    auto* heading = new QHBoxLayout;
    heading->addWidget(m_title, 1);
    heading->addWidget(m_measure);
    auto* top = new QVBoxLayout;
    top->setContentsMargins(sideMargin, 0, sideMargin, 0);
    top->setSpacing(0);
    top->addWidget(new SceneDescription(workspace));
    top->addLayout(heading);
    for (QWidget* part : std::initializer_list<QWidget*>{m_headline, m_share, m_otherUnits, m_belowHorizon, m_total,
                                                         m_counts, m_summary}) {
        top->addWidget(part);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 8, 0, 8);
    layout->setSpacing(4);
    layout->addLayout(top);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_introduction);
    layout->addLayout(makeUnitChoosers());
    connect(&workspace, &Workspace::changed, this, &ValuesPanel::refresh);
    connect(&workspace.document(), &Document::stalenessChanged, this, &ValuesPanel::refresh);
    connect(&workspace.document(), &Document::workingAdvanced, this, &ValuesPanel::refresh);
    connect(&Background::instance(), &Background::waitingChanged, this, &ValuesPanel::refresh);
    refresh();
}

QLayout* ValuesPanel::makeUnitChoosers() {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(sideMargin, 0, sideMargin, 0);
    const auto addChooser = [&]<typename Unit>(Unit Notation::* unit, const char* objectName, const QString& name,
                                               const QStringList& choices) {
        auto* box = new ComboBox;
        box->setObjectName(objectName);
        box->setAccessibleName(name);
        box->setToolTip(name);
        box->addItems(choices);
        row->addWidget(box);
        connect(box, &QComboBox::activated, this, [this, unit](int index) {
            Notation notation = m_workspace.notation();
            notation.*unit = static_cast<Unit>(index);
            m_workspace.display().setNotation(notation);
        });
        connect(&m_workspace, &Workspace::changed, box,
                [this, box, unit] { box->setCurrentIndex(static_cast<int>(m_workspace.notation().*unit)); });
    };
    addChooser(&Notation::solidAngleUnit, "solidAngleUnit", tr("Unit of solid angles"),
               {tr("Steradians"), tr("Multiples of π"), tr("Square degrees"), tr("Share of sphere")});
    addChooser(&Notation::angleUnit, "angleUnit", tr("Unit of angles"), {tr("Degrees"), tr("Radians")});
    return row;
}

void ValuesPanel::showMonteCarlo(bool shown) {
    m_tabs->setCurrentIndex(shown ? 1 : 0);
}

void ValuesPanel::showEquation(std::optional<int> number) {
    m_working->scrollTo(number);
}

QWidget& ValuesPanel::headline() const {
    return *m_headline;
}

void ValuesPanel::addUnderValues(QWidget* widget) {
    qobject_cast<QVBoxLayout*>(layout())->insertWidget(1, widget);
}

void ValuesPanel::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void ValuesPanel::refresh() {
    const Shape* shape = m_workspace.reportedShape();
    m_headline->setVisible(shape != nullptr);
    // Solids and descriptions need its room, and lessons explain themselves.
    m_introduction->setVisible(!m_workspace.measured().hasSight() && m_workspace.scene().description.isEmpty() &&
                               !m_workspace.isLent());
    const Measure measure = m_workspace.view().measure;
    m_measure->setVisible(shape != nullptr &&
                          (hasHorizon(m_workspace.measured(), m_workspace.view()) || isProjected(measure)));
    m_measure->setCurrentIndex(static_cast<int>(measure));
    showOrHide(*m_summary, shape != nullptr ? summaryOf(*shape) : QString());
    showOrHide(*m_belowHorizon,
               shape != nullptr ? belowHorizonSentence(m_workspace.measured(), *shape, measure) : QString());
    m_total->refresh();
    m_counts->refresh();
    const QString share = shape != nullptr ? shareOfRays(shape->id) : QString();
    m_share->setText(share);
    m_share->setVisible(!share.isEmpty());
    if (shape == nullptr) {
        showInvitation();
        return;
    }
    m_title->setText(shape->name);
    m_title->setColour(inkFor(shape->colour));

    const std::optional<Estimate> value = m_workspace.valueOf(shape->id);
    showHeadline(value ? m_workspace.reportedValueText() : tr("No value"));
    m_otherUnits->setText(value ? otherValues(shape->id) : QString());
}

void ValuesPanel::showInvitation() {
    const Scene& scene = m_workspace.scene();
    m_title->setColour(theme().ink);
    if (!scene.shapes.isEmpty()) {
        m_title->setText(tr("Nothing selected"));
        m_otherUnits->setText(tr("Click a shape to see its solid angle."));
    } else if (!scene.catalogues.isEmpty()) {
        m_title->setText(tr("No shapes yet"));
        m_otherUnits->setText(tr("Add a cone, draw a polygon or import outlines, to count the points inside."));
    } else {
        m_title->setText(tr("An empty sphere"));
        m_otherUnits->setText(tr("Add a cone or draw a polygon, with the buttons above."));
    }
}

QString ValuesPanel::summaryOf(const Shape& shape) const {
    const MeasuredScene& measured = m_workspace.measured();
    const std::optional<SceneSource>& source = measured.scene().observer.source;
    if (!source) {
        return presenterOf(shape.kind()).summary(m_workspace.snapshot(), shape);
    }
    const Measure measure = m_workspace.view().measure;
    const QString over = sourceText(measured.scene(), *source);
    QStringList lines{
        (isCoarse(measured, measure) ? tr("A first mean over %1…") : tr("The mean over %1.")).arg(over),
        leftOutSentence(measured, measure),
        tr("From the probe: %1")
            .arg(measureText(measured.pointValueOf(shape.id, measure), measure, m_workspace.notation()))};
    lines.removeAll(QString());
    return lines.join(u'\n');
}

void ValuesPanel::showHeadline(const QString& text) {
    // Long values shrink in steps, as if all digits were wide, so that the size holds still through a drag.
    static const QRegularExpression digit("[0-9]");
    const double widest =
        textWidth(forNumbers(typeface(headlinePixels, QFont::DemiBold)), QString(text).replace(digit, "0"));
    const int fitting = static_cast<int>(0.96 * headlinePixels * (width() - 2 * sideMargin) / widest);
    m_headline->setFont(forNumbers(typeface(std::clamp(fitting, 12, headlinePixels), QFont::DemiBold)));
    m_headline->setText(text);
    const bool isStale = m_workspace.document().isStale() || Background::instance().isWaiting();
    m_headline->setColour(faded(theme().ink, isStale ? 0.35 : 1));
    m_share->setColour(faded(theme().ink, isStale ? 0.35 : 1));
    m_headline->setAccessibleDescription(isStale ? tr("Out of date") : QString());
}

QString ValuesPanel::shareOfRays(const ShapeId& id) const {
    if (m_workspace.measured().source() == nullptr || isProjected(m_workspace.view().measure) ||
        m_workspace.notation().solidAngleUnit == SolidAngleUnit::PercentOfSphere) {
        return {};
    }
    const std::optional<Estimate> value = m_workspace.valueOf(id);
    return value
               ? tr("%1 of the source's rays").arg(solidAngleText(*value, {SolidAngleUnit::PercentOfSphere, {}, 4}))
               : QString();
}

QString ValuesPanel::otherValues(const ShapeId& id) const {
    const Notation& notation = m_workspace.notation();
    const Measure chosen = m_workspace.view().measure;
    QStringList others;
    const auto add = [&](const QString& prefix, Measure measure, SolidAngleUnit unit) {
        if (isProjected(measure) != isProjected(chosen) && isCoarse(m_workspace.measured(), measure)) {
            return; // Finding it too would slow a drag.
        }
        others << prefix + unbroken(measureText(m_workspace.measured().valueOf(id, measure), measure,
                                                {unit, notation.angleUnit, 4}));
    };
    using enum SolidAngleUnit;
    for (const SolidAngleUnit unit : {Steradians, MultiplesOfPi, SquareDegrees}) {
        if (!isProjected(chosen) && unit != notation.solidAngleUnit) {
            add({}, chosen, unit);
        }
    }
    if (!isProjected(chosen) && notation.solidAngleUnit != PercentOfSphere && m_share->isHidden()) {
        add({}, chosen, PercentOfSphere);
        if (m_workspace.measured().hasSight()) { // Among solids, it could be taken for a share of one of them.
            others.last() = tr("%1\u00A0of\u00A0the\u00A0sphere").arg(others.last());
        }
    }
    for (const Measure measure : {Measure::SolidAngle, Measure::Projected, Measure::ViewFactor}) {
        if (isProjected(chosen) && measure != chosen) {
            add(unbroken(traitsOf(measure).symbol + " = "), measure, notation.solidAngleUnit);
        }
    }
    // Above a horizon, a share of the whole sphere alone would be taken for a share of the sky.
    if (const std::optional<Estimate> value = m_workspace.valueOf(id);
        value && !isProjected(chosen) && m_workspace.view().graticule == Graticule::Horizontal) {
        others << tr("%1\u00A0of\u00A0a\u00A0hemisphere")
                      .arg(unbroken(solidAngleText({2 * value->value, 2 * value->error},
                                                   {PercentOfSphere, notation.angleUnit, 4})));
        add(tr("view\u00A0factor\u00A0"), Measure::ViewFactor, Steradians);
    }
    return others.join("  ·  ");
}

} // namespace steradian::app
