#include "ui/editor_layout.h"

#include "authoring/step_panel.h"
#include "authoring/step_strip.h"
#include "ui/panels/presentation.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QMainWindow>

namespace steradian::app {

EditorLayout::EditorLayout(QMainWindow& window, LessonEditor& editor, const Places& places, Actions actions)
    : QObject(&window), m_window(window), m_editor(editor), m_places(places), m_actions(std::move(actions)) {
    connect(&editor, &LessonEditor::stateChanged, this, &EditorLayout::followEditor);
    connect(places.presentation, &Presentation::presentingChanged, this, &EditorLayout::arrange);
}

void EditorLayout::makeParts() {
    auto* strip = new StepStrip(m_editor, m_actions.ofStrip);
    connect(strip, &StepStrip::stepRequested, this, &EditorLayout::stepRequested);
    m_places.strip->setWidget(strip);
    m_bar = new PictureBar(m_editor, m_actions.ofPicture);
    m_places.overViews->insertWidget(0, m_bar);
    m_panel = new StepPanel(m_editor, m_actions.ofPanel);
    connect(m_panel, &StepPanel::turned, m_bar, &PictureBar::setTaskAtHand);
    m_places.panel->setWidget(m_panel);
    strip->show();
    m_panel->show();
}

void EditorLayout::followEditor() {
    if (m_panel == nullptr) {
        makeParts();
    }
    m_places.presentation->setPresenting(false);
    if (m_editor.isOpen()) {
        m_valuesWidth = m_valuesWidth.value_or(m_places.values->isHidden() ? 0 : m_places.values->width());
        m_places.values->hide();
    }
    arrange();
    if (!m_editor.isOpen()) {
        const int width = std::exchange(m_valuesWidth, std::nullopt).value_or(0);
        m_places.values->setVisible(width > 0);
        if (width > 0) {
            m_window.resizeDocks({m_places.values}, {width}, Qt::Horizontal);
        }
    }
}

void EditorLayout::arrange() {
    if (m_panel == nullptr) {
        return;
    }
    const bool isPresenting = m_places.presentation->isPresenting();
    const bool isShown = m_editor.isActive() && !isPresenting;
    m_bar->setVisible(m_editor.isOpen() && !isPresenting);
    m_places.strip->setVisible(isShown);
    m_places.panel->setVisible(isShown);
    if (isShown) {
        m_window.resizeDocks({m_places.panel}, {std::min(400, m_window.width() * 3 / 10)}, Qt::Horizontal);
    }
}

} // namespace steradian::app
