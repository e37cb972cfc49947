#include "authoring/shows_page.h"

#include "authoring/attempt.h"
#include "authoring/draft_fields.h"
#include "authoring/number_button.h"
#include "authoring/step_entries.h"
#include "background/background.h"
#include "widgets/projection_name.h"
#include "widgets/style.h"
#include "working/equations.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>

namespace steradian::app {
namespace {

QString listKeyOf(NumberUse use) {
    return use == NumberUse::Value ? "values" : "controls";
}

/// The titles of the paper's equations that the working has, by their numbers.
QMap<int, QString> paperEquations() {
    QMap<int, QString> titles;
    for (const QString& key : equationKeys()) {
        const Equation equation = equationNamed(key);
        if (const int number = equation.number.toInt(); number > 0 && !titles.contains(number)) {
            titles[number] = equation.title;
        }
    }
    return titles;
}

} // namespace

ShowsPage::ShowsPage(LessonEditor& lessonEditor) : StepPage(lessonEditor, "showsPage") {
    column().addWidget(makeLabel(LabelRole::Heading, tr("Values, in large type")));
    addEntries(NumberUse::Value);
    column().addWidget(makeLabel(LabelRole::Heading, tr("Sliders: all that students can change")));
    addEntries(NumberUse::Control);
    column().addWidget(makeLabel(LabelRole::Heading, tr("Views")));
    addViews();
    column().addWidget(makeLabel(LabelRole::Heading, tr("Under the picture")));
    addWorking();
    addPlot();
    column().addWidget(makeLabel(LabelRole::Heading, tr("Numbers")));
    addDigits();
    addAngleUnit();
}

void ShowsPage::addEntries(NumberUse use) {
    const bool isValue = use == NumberUse::Value;
    const qsizetype most = isValue ? mostValueEntries : mostControls;
    for (qsizetype index = 0; index < most; ++index) {
        addEntry(use, index);
    }
    addFaultLabel(column(), listKeyOf(use));
    auto* add = new NumberButton(editor(), use, isValue ? "addValue" : "addSlider",
                                 isValue ? tr("Add a value") : tr("Add a slider"));
    column().addWidget(add, 0, Qt::AlignLeft);
    connect(add, &NumberButton::chosen, this,
            [=, this](const OfferedNumber& number) { chooseNumber(use, most, number.expression); });
    onRefresh([=, this] { add->setVisible(editor().value(listKeyOf(use)).toArray().size() < most); });
}

void ShowsPage::addEntry(NumberUse use, qsizetype index) {
    const KeyPath path = listKeyOf(use) + u'/' + QString::number(index);
    const bool isValue = use == NumberUse::Value;
    QBoxLayout& part = addPart(column(), path);
    part.parentWidget()->setProperty("role", "entry");
    part.setContentsMargins(8, 6, 6, 8);

    auto* number = new NumberButton(editor(), use, "number/" + path);
    connect(number, &NumberButton::chosen, this,
            [=, this](const OfferedNumber& chosen) { chooseNumber(use, index, chosen.expression); });
    onRefresh([=, this] { number->showNumber(editor().value(path + (isValue ? "/value" : "/name")).toString()); });
    const QString removal = isValue ? tr("Remove the Value") : tr("Remove the Slider");
    addRow(part, {number, makeRemoveButton("remove/" + path, removal, [=, this] {
                      editor().setValue(path, QJsonValue::Undefined, removal);
                  })});

    DraftLine* unit = makeLine(path + "/unit", tr("Unit"), Content::Words, 12);
    unit->setFixedWidth(52);
    addRow(part,
           {makeLabel(LabelRole::Plain, tr("Label")), makeLine(path + "/label", tr("Label"), Content::Words, 40),
            makeLabel(LabelRole::Plain, tr("Unit")), unit});
    if (!isValue) {
        addRow(part,
               {makeLabel(LabelRole::Plain, tr("From")), makeLine(path + "/range/0", tr("From"), Content::Amount),
                makeLabel(LabelRole::Plain, tr("to")), makeLine(path + "/range/1", tr("To"), Content::Amount),
                makeLabel(LabelRole::Plain, tr("step")), makeLine(path + "/step", tr("Step"), Content::Amount)});
    }
    addFaultLabel(part, path);
}

void ShowsPage::chooseNumber(NumberUse use, qsizetype index, const QString& expression) {
    editor().forgetPicking();
    attempt(this, tr("That number cannot be used."), [&] {
        // A shape that is only in the window's picture gets its entry too, and the check asks to keep the picture.
        LessonStep step = editor().step().bare();
        LessonStep shown = step;
        shown.scene.measured = editor().workspace().measured().full();
        const QJsonObject entry = Background::await([=] {
            const auto entryIn = use == NumberUse::Value ? valueEntry : controlEntry;
            try {
                return entryIn(expression, step);
            } catch (const Problem&) {
                return entryIn(expression, shown);
            }
        });
        editor().setValue(listKeyOf(use) + u'/' + QString::number(index), entry,
                          use == NumberUse::Value ? tr("Choose a Value") : tr("Choose a Slider"));
    });
}

void ShowsPage::addDigits() {
    QComboBox* box = makeComboBox("stepDigits");
    box->setAccessibleName(tr("Significant digits"));
    for (int digits = 1; digits <= 15; ++digits) {
        box->addItem(digits == 1 ? tr("1 significant digit") : tr("%1 significant digits").arg(digits));
    }
    column().addWidget(box);
    connect(box, &QComboBox::activated, this,
            [this](int index) { editor().setValue("digits", index + 1, tr("Choose the Digits")); });
    onRefresh([=, this] { box->setCurrentIndex(editor().step().bare().digits - 1); });
}

/// It changes the window's picture, as the unit of lengths does. The window's own chooser is hidden with the
/// values.
void ShowsPage::addAngleUnit() {
    QComboBox* box = makeComboBox("stepAngleUnit");
    box->setAccessibleName(tr("Unit of angles"));
    box->addItems({tr("Angles in degrees"), tr("Angles in radians")});
    column().addWidget(box);
    connect(box, &QComboBox::activated, this, [this](int index) {
        Notation notation = editor().workspace().notation();
        notation.angleUnit = index == 0 ? AngleUnit::Degrees : AngleUnit::Radians;
        editor().workspace().display().setNotation(notation);
    });
    const auto showUnit = [=, this] {
        box->setCurrentIndex(editor().workspace().notation().angleUnit == AngleUnit::Degrees ? 0 : 1);
    };
    onRefresh(showUnit);
    connect(&editor(), &LessonEditor::shownChanged, this, showUnit);
}

void ShowsPage::addViews() {
    QComboBox* first = makeComboBox("stepView");
    QComboBox* second = makeComboBox("stepSecondView");
    first->setAccessibleName(tr("View"));
    second->setAccessibleName(tr("Second view"));
    addRow(column(), {first, second});
    const auto offered = [this] {
        using enum Projection;
        const QList ofSphere{Globe, Sky, Mollweide, Fisheye, Nusselt};
        return editor().step().scene->file.measured.space().solids().empty() ? ofSphere : QList{Space} + ofSphere;
    };
    const auto shown = [this] { return editor().step().scene->snapshot().shownProjections(); };
    const auto others = [=] {
        QList<Projection> list = offered();
        list.removeAll(shown().first());
        return list;
    };
    onRefresh([=] {
        QStringList names;
        for (const Projection projection : offered()) {
            names << projectionName(projection);
        }
        QStringList besides{tr("alone")};
        for (const Projection projection : others()) {
            besides << tr("beside %1").arg(projectionName(projection));
        }
        setItems(*first, names, offered().indexOf(shown().first()));
        setItems(*second, besides, others().indexOf(shown().last()) + 1);
    });
    const auto choose = [=, this] {
        QList views{offered().value(first->currentIndex())};
        if (const Projection beside = others().value(second->currentIndex() - 1, views.first());
            beside != views.first()) {
            views << beside;
        }
        attempt(this, tr("The views were not changed."), [&] {
            editor().changeView(tr("Choose the Views"), [&](ViewState& view) { view.projections = views; });
        });
        refresh();
    };
    connect(first, &QComboBox::activated, this, choose);
    connect(second, &QComboBox::activated, this, choose);
}

void ShowsPage::addWorking() {
    enum Choice { Nothing, MonteCarlo, Working, FirstEquation };
    const QMap<int, QString> equations = paperEquations();
    QComboBox* box = makeComboBox("stepWorking");
    box->setAccessibleName(tr("Under the picture"));
    box->addItems({tr("No working"), tr("The Monte Carlo check"), tr("The working")});
    for (const auto& [number, title] : equations.asKeyValueRange()) {
        box->addItem(tr("The working, at %1").arg(title), number);
    }
    column().addWidget(box);
    connect(box, &QComboBox::activated, this, [=, this](int choice) {
        editor().editStep(tr("Choose the Working"), [&](QJsonObject& keys) {
            const auto setIf = [&](const char* key, bool isSet, const QJsonValue& value) {
                keys.insert(QLatin1StringView(key), isSet ? value : QJsonValue(QJsonValue::Undefined));
            };
            setIf("monteCarlo", choice == MonteCarlo, true);
            setIf("working", choice == Working, true);
            setIf("equation", choice >= FirstEquation, box->itemData(choice).toInt());
        });
    });
    onRefresh([=, this] {
        const QJsonValue equation = editor().value("equation");
        const int ofWorking = std::max<int>(Working, box->findData(equation.toInt()));
        const int unlessChecked = editor().value("working").toBool(equation.isDouble()) ? ofWorking : Nothing;
        box->setCurrentIndex(editor().value("monteCarlo").toBool() ? MonteCarlo : unlessChecked);
    });
}

void ShowsPage::addPlot() {
    auto* box = new QCheckBox(tr("The plot"));
    box->setObjectName("stepPlot");
    box->setToolTip(tr("To change what is plotted, use the plot's own controls, and then keep the picture."));
    column().addWidget(box);
    connect(box, &QCheckBox::clicked, this, [this](bool isChecked) {
        attempt(this, tr("The plot was not changed."), [&] { showPlot(isChecked); });
        refresh();
    });
    onRefresh([=, this] { box->setChecked(editor().step().scene->file.view.showsPlot); });
}

void ShowsPage::showPlot(bool isShown) {
    if (isShown && !editor().workspace().view().showsPlot) {
        window()->findChild<QAction*>("plot")->trigger(); // It knows what is worth plotting.
    }
    const std::optional<PlotSpec> plot = editor().workspace().view().plot;
    if (isShown && (!plot || !plot->fits(editor().step().scene->scene()))) {
        throw Problem(
            ProblemCode::NoValue,
            tr("The step's picture has nothing of that kind to plot. Select a shape, and keep the picture."));
    }
    editor().changeView(isShown ? tr("Show the Plot") : tr("Hide the Plot"), [&](ViewState& view) {
        view.plot = plot;
        view.showsPlot = isShown;
    });
}

} // namespace steradian::app
