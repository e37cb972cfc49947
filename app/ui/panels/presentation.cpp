#include "ui/panels/presentation.h"

#include "figure/theme.h"
#include "lessons/lesson_view.h"
#include "ui/panels/blank_screen.h"
#include "ui/panels/large_values.h"
#include "ui/panels/shape_form_area.h"
#include "ui/panels/variables_section.h"
#include "ui/view_area.h"
#include "ui/working/monte_carlo_view.h"
#include "ui/working/working_view.h"
#include "widgets/actions.h"
#include "widgets/magnifier.h"
#include "widgets/style.h"

#include <QKeyEvent>
#include <QMainWindow>
#include <QMessageBox>
#include <QStackedWidget>
#include <QVBoxLayout>
#include <QtMath>

namespace steradian::app {

Presentation::Presentation(QMainWindow& window, ViewArea& view, QBoxLayout& underViews, LessonPlayer& player)
    : m_window(window), m_view(view), m_underViews(underViews), m_player(player),
      m_toggle(makeAction(
          this, {"present", tr("&Present"), {Qt::Key_F11}, {}, tr("Give the sphere the whole screen")},
          [this] { setPresenting(!m_isPresenting); }, CommandScope::View)),
      m_showWorking(makeAction(
          this, {"presentWorking", tr("Show the &Working"), {Qt::Key_W}},
          [this] {
              m_showMonteCarlo->setChecked(false);
              arrange();
          },
          CommandScope::View)),
      m_showMonteCarlo(makeAction(
          this, {"presentMonteCarlo", tr("Show &Monte Carlo"), {Qt::Key_M}},
          [this] {
              m_showWorking->setChecked(false);
              arrange();
          },
          CommandScope::View)),
      m_showSliders(makeAction(
          this, {"presentSliders", tr("Show the Sl&iders"), {Qt::Key_L}}, [this] { arrange(); },
          CommandScope::View)) {
    setObjectName("presentation");
    setAttribute(Qt::WA_StyledBackground);
    hide();
    m_toggle->setCheckable(true);
    for (QAction* action : partActions()) {
        action->setCheckable(true);
        action->setEnabled(false);
    }
    window.installEventFilter(this);
    connect(&player, &LessonPlayer::stepChanged, this, [this] {
        m_hasStepped = true;
        followStep();
    });
}

void Presentation::makeParts() {
    Workspace& workspace = m_player.workspace();
    m_lesson = new LessonView(m_player, LessonView::Setting::Projector);
    m_values = new LargeValues(workspace);

    auto* controls = new QWidget;
    auto* controlsLayout = new QVBoxLayout(controls);
    controlsLayout->setContentsMargins(8, 0, 0, 0);
    m_form = new ShapeFormArea(workspace, nullptr, controls);
    controlsLayout->addWidget(new VariablesSection(workspace, controls, VariablesSection::Extent::Sliders));
    controlsLayout->addWidget(m_form);
    m_sliders = new Magnifier(controls);
    m_sliders->setAccessibleName(tr("The sliders"));
    m_sliders->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    connect(&workspace, &Workspace::changed, this, &Presentation::showForm);

    m_pages = new QStackedWidget;
    m_working = new WorkingView(workspace);
    m_pages->addWidget(m_working);
    m_pages->addWidget(new MonteCarloView(workspace, MonteCarloView::Room::Fixed));
    m_explanation = new Magnifier(m_pages);
    m_explanation->setAccessibleName(tr("The working"));

    m_keys = makeLabel(LabelRole::Note);
    m_keys->setObjectName("presentingKeys");
    m_column = new QVBoxLayout(this);
    m_column->setContentsMargins(0, 12, 12, 8);
    m_column->addWidget(m_lesson, 1000);
    m_column->addWidget(m_values);
    m_column->addWidget(m_sliders);
    m_column->addStretch(1);
    m_column->addWidget(m_keys);
    m_blank = new BlankScreen(m_window, m_view);
}

void Presentation::setPresenting(bool presenting) {
    if (presenting == m_isPresenting) {
        return;
    }
    if (m_column == nullptr) {
        makeParts();
    }
    m_isPresenting = presenting;
    m_toggle->setChecked(presenting);
    m_blank->setBlank(false);
    m_view.setFocus(); // First, or hiding a focused control would pass it on as Tab does, with a frame.
    if (presenting) {
        m_earlierState = m_window.windowState();
        m_hidden = m_clutter;
        m_hidden.removeIf([](const QWidget* widget) { return widget->isHidden(); });
    }
    m_hasStepped = false;
    // One Monte Carlo view must have ended before the other begins.
    m_explanation->hide();
    for (QWidget* widget : std::as_const(m_hidden)) {
        widget->setVisible(!presenting);
    }
    showColumn();
    m_window.setWindowState(presenting ? m_earlierState | Qt::WindowFullScreen : m_earlierState);
    followStep();
    emit presentingChanged();
}

void Presentation::setStandingAside(bool isAside) {
    if (std::exchange(m_isAside, isAside) != isAside) {
        showColumn();
        arrange();
    }
}

void Presentation::showColumn() {
    const bool isShown = m_isPresenting && !m_isAside;
    for (QAction* action : partActions()) {
        action->setEnabled(isShown);
    }
    showPart(*this, isShown);
}

bool Presentation::takeBlankingKey(QKeyEvent& key) {
    if ((key.key() != Qt::Key_B && key.key() != Qt::Key_Period) ||
        key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) {
        return false;
    }
    key.accept(); // So that B is not the shortcut that adds a box.
    if (key.type() == QEvent::KeyPress && !key.isAutoRepeat()) {
        emit m_player.workspace().interrupted();
        m_blank->setBlank(true);
    }
    return true;
}

bool Presentation::eventFilter(QObject* /*watched*/, QEvent* event) {
    // A key comes as far as the window only if no field has taken it for typing.
    if (m_isPresenting && (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress)) {
        return takeBlankingKey(dynamic_cast<QKeyEvent&>(*event));
    }
    if (event->type() == QEvent::Resize) {
        arrange();
    } else if (event->type() == QEvent::ChildPolished && m_isPresenting) {
        if (auto* message = qobject_cast<QMessageBox*>(dynamic_cast<QChildEvent&>(*event).child())) {
            // Under the program's style sheet, a font would not reach the text and the buttons.
            message->setStyleSheet(
                QString("* { font-size: %1px; }").arg(qRound(fittingMagnification() * font().pixelSize())));
        }
    }
    return false;
}

double Presentation::fittingMagnification() const {
    // All is laid out as it would be in a window of 853 by 480 pixels, and magnified.
    return m_isPresenting ? std::max(1.0, std::min(m_window.height() / 480.0, m_window.width() / 853.0)) : 1;
}

void Presentation::followStep() {
    const LessonStep* step = m_player.step();
    m_showMonteCarlo->setChecked(step != nullptr && step->showsMonteCarlo);
    m_showWorking->setChecked(step == nullptr || (step->showsWorking && !step->showsMonteCarlo));
    m_showSliders->setChecked(true);
    arrange();
}

void Presentation::showForm() {
    // A task may need a typed value. One with a plot has the plot's marker, and one with variables their sliders.
    const LessonStep* step = isHidden() ? nullptr : m_player.step();
    const bool hasVariables = !m_player.workspace().scene().variables.isEmpty();
    const Shape* shape = step != nullptr && step->task && !step->scene.view.showsPlot && !hasVariables
                             ? m_player.workspace().currentShape()
                             : nullptr;
    m_form->showFormOf(shape, ShapeForm::Extent::Numbers);
    const bool hasForm = shape != nullptr && m_form->hasControls();
    m_form->setVisible(hasForm);
    if (hasForm) {
        m_form->setFixedHeight(std::min(ShapeForm::threeRows, m_form->widget()->sizeHint().height()));
    }
    showPart(*m_sliders, m_showSliders->isChecked() && (hasForm || hasVariables));
}

void Presentation::showPart(QWidget& part, bool isShown) {
    if (!isShown && part.isAncestorOf(m_window.focusWidget())) {
        m_view.setFocus(); // Or it would be passed on as Tab does, with a frame.
    }
    part.setVisible(isShown);
}

void Presentation::arrange() {
    const double magnification = fittingMagnification();
    m_view.setMagnification(magnification);
    emit magnificationChanged(magnification);
    if (m_column == nullptr) {
        return;
    }
    m_blank->setGeometry(m_window.rect());
    showForm();
    arrangeWorking(magnification);
    const bool inLesson = m_player.step() != nullptr;
    const bool isExplaining = !m_explanation->isHidden();
    const auto magnified = [&](int pixels) { return qRound(magnification * pixels); };
    setFixedWidth(magnified(inLesson || isExplaining ? 316 : 260));
    m_lesson->setVisible(inLesson);
    m_lesson->setTextSize(magnified(17));
    m_sliders->setMagnification(magnification);
    showOrHide(*m_keys, keysText());
    m_keys->setFont(typeface(magnified(12)));
    const qsizetype others = isExplaining ? 0 : 6;
    m_values->fit(magnified(inLesson || isExplaining ? 25 : 29), inLesson ? 0 : others);
}

QString Presentation::keysText() const {
    if (m_player.step() == nullptr) {
        return tr("W\u00A0working  ·  M\u00A0Monte\u00A0Carlo  ·  G\u00A0plot  ·  L\u00A0sliders");
    }
    if (m_player.index() + 1 == m_player.lesson().steps.size() && !m_player.neighbours().after) {
        return tr("The\u00A0last\u00A0step  ·  Esc\u00A0leaves");
    }
    return m_player.index() == 0 || !m_hasStepped
               ? tr("Page\u00A0Down\u00A0goes\u00A0on  ·  F9\u00A0solves  ·  Esc\u00A0leaves")
               : QString();
}

void Presentation::arrangeWorking(double magnification) {
    const LessonStep* step = m_player.step();
    const bool isMonteCarlo = m_showMonteCarlo->isChecked();
    if (step == nullptr && m_column->indexOf(m_explanation) < 0) {
        m_column->insertWidget(m_column->indexOf(m_sliders) + 1, m_explanation, 1000);
    } else if (step != nullptr && m_underViews.indexOf(m_explanation) < 0) {
        m_underViews.addWidget(m_explanation);
    }
    m_working->showWholeRows(step != nullptr ? equationsCitedBy(*step) : QList<int>());
    const int strip = qCeil(magnification * (isMonteCarlo ? 144 : m_working->stripHeight()));
    m_explanation->setSizePolicy(QSizePolicy::Ignored, step != nullptr ? QSizePolicy::Fixed : QSizePolicy::Ignored);
    m_explanation->setMinimumHeight(step != nullptr ? strip : 0);
    m_explanation->setMaximumHeight(step != nullptr ? strip : QWIDGETSIZE_MAX);
    m_explanation->setMagnification(magnification);
    m_pages->setCurrentIndex(isMonteCarlo ? 1 : 0);
    showPart(*m_explanation, !isHidden() && (isMonteCarlo || m_showWorking->isChecked()));
}

} // namespace steradian::app
