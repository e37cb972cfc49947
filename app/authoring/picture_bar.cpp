#include "authoring/picture_bar.h"

#include "lessons/lesson_widgets.h"
#include "widgets/style.h"

#include <QAction>
#include <QHBoxLayout>
#include <QPushButton>
#include <QStyle>

namespace steradian::app {
namespace {

QPushButton* makeBarButton(ButtonRole role, QAction* action) {
    QPushButton* button = makeLessonButton(role, (action->objectName() + "Button").toUtf8(), action->iconText());
    button->setToolTip(action->toolTip());
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

} // namespace

void setLeading(QPushButton& button, bool leads) {
    const QVariant before = button.property("role");
    styleLessonButton(button, leads ? ButtonRole::Leading : ButtonRole::Plain);
    if (button.property("role") != before) {
        button.style()->unpolish(&button);
        button.style()->polish(&button);
        button.update();
    }
}

PictureBar::PictureBar(LessonEditor& editor, const Actions& actions)
    : m_editor(editor), m_actions(actions), m_words(new ElidedLabel),
      m_keep(makeBarButton(ButtonRole::Leading, actions.keep)),
      m_restore(makeBarButton(ButtonRole::Plain, actions.restore)),
      m_endTrial(makeBarButton(ButtonRole::Plain, actions.endTrial)) {
    setObjectName("pictureBar");
    setAttribute(Qt::WA_StyledBackground);
    setFixedHeight(36); // The views must not move when a drag brings the buttons.
    setMinimumWidth(1);
    m_words->setObjectName("pictureState");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 0, 6, 0);
    row->setSpacing(5);
    row->addWidget(m_words, 1);
    for (QPushButton* button : {m_keep, m_restore, m_endTrial}) {
        row->addWidget(button);
    }
    for (const auto signal : {&LessonEditor::stateChanged, &LessonEditor::changed, &LessonEditor::shownChanged}) {
        connect(&editor, signal, this, &PictureBar::refresh);
    }
}

void PictureBar::setTaskAtHand(bool isAtHand) {
    m_isTaskAtHand = isAtHand;
    refresh();
}

void PictureBar::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

QString PictureBar::words(PictureChange change) const {
    if (!m_editor.isActive()) {
        return tr("You are trying your lesson as a student.");
    }
    if (width() < 440) {
        return change == PictureChange::None ? tr("Step %1 starts like this.").arg(m_editor.index() + 1)
                                             : tr("Changed");
    }
    const QStringList sentences{
        tr("✓ Step %1 starts with this picture."), tr("Step %1 has another shape selected."),
        tr("This view is not kept in step %1 yet."), tr("This change is not kept in step %1 yet.")};
    return sentences[static_cast<qsizetype>(change)].arg(m_editor.index() + 1);
}

void PictureBar::refresh() {
    const PictureChange change = m_editor.isActive() ? m_editor.pictureChange() : PictureChange::None;
    const bool isChanged = change != PictureChange::None;
    m_words->setText(words(change));
    setStyleFlag(*this, "changed", isChanged);
    if (!isChanged && (m_keep->hasFocus() || m_restore->hasFocus())) {
        setFocus(); // Or the button would pass it on to a field.
    }
    setLeading(*m_keep, !m_isTaskAtHand || change != PictureChange::Scene);
    m_keep->setVisible(isChanged);
    m_restore->setVisible(isChanged);
    m_endTrial->setVisible(!m_editor.isActive());
    m_actions.keep->setEnabled(isChanged);
    m_actions.restore->setEnabled(isChanged);
}

} // namespace steradian::app
