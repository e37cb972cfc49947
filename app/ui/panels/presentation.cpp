#include "ui/panels/presentation.h"

#include "figure/theme.h"
#include "lessons/lesson_view.h"
#include "text/text.h"
#include "ui/panels/shape_form_area.h"
#include "ui/panels/variables_section.h"
#include "ui/view_area.h"
#include "widgets/actions.h"

#include <QEvent>
#include <QMainWindow>
#include <QPainter>
#include <QVBoxLayout>

namespace steradian::app {

/// The reported shape's value, very large, over those of other visible shapes.
class Presentation::Values : public QWidget {
public:
    explicit Values(const Workspace& workspace) : m_workspace(workspace) {
        setObjectName("largeValues");
        connect(&workspace, &Workspace::changed, this, &Values::refresh);
        connect(&workspace.document(), &Document::stalenessChanged, this, qOverload<>(&QWidget::update));
    }

    /// `line` is the height of an ordinary row.
    void fit(int line, qsizetype mostOthers) {
        m_line = line;
        m_mostOthers = mostOthers;
        refresh();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setOpacity(m_workspace.document().isStale() ? 0.4 : 1);
        QRect area(12, 0, width() - 24, m_line);
        const auto write = [&](const QString& text, const QColor& colour, double size, Qt::Alignment side) {
            painter.setPen(colour);
            painter.setFont(typeface(std::max(1, static_cast<int>(size)), QFont::DemiBold));
            painter.drawText(area, static_cast<int>(side | Qt::AlignVCenter), text);
        };
        for (const Row& row : std::as_const(m_rows)) {
            const double fitting = area.width() / (0.6 * static_cast<double>(row.value.size()));
            if (&row == &m_rows.constFirst()) {
                const Measure measure = m_workspace.view().measure;
                write(isProjected(measure) ? traitsOf(measure).symbol + u'(' + labelText(row.name, 18) + u')'
                                           : labelText(row.name, 22),
                      row.colour, 0.72 * m_line, Qt::AlignLeft);
                area.adjust(0, m_line, 0, 3 * m_line / 2);
                write(row.value, theme().ink, std::min(1.3 * m_line, fitting), Qt::AlignLeft);
                area.setTop(area.bottom() - m_line);
            } else {
                write(row.value, theme().ink, std::min(0.6 * m_line, 0.6 * fitting), Qt::AlignRight);
                const int room = area.width() - painter.fontMetrics().horizontalAdvance(row.value) - m_line / 4;
                write(painter.fontMetrics().elidedText(labelText(row.name), Qt::ElideRight, room), row.colour,
                      painter.font().pixelSize(), Qt::AlignLeft);
            }
            area.translate(0, m_line);
        }
    }

private:
    struct Row {
        QString name;
        QString value;
        QColor colour;
    };

    void refresh() {
        const Shape* reported = m_workspace.reportedShape();
        const Measure measure = m_workspace.view().measure;
        const auto rowOf = [&](const Shape& shape) {
            return Row{shape.name, measureText(m_workspace.valueOf(shape.id), measure, m_workspace.notation()),
                       inkFor(shape.colour)};
        };
        m_rows = reported != nullptr ? QList<Row>{rowOf(*reported)} : QList<Row>();
        for (const Shape& shape : m_workspace.scene().shapes) {
            if (shape.visible && &shape != reported && m_rows.size() <= m_mostOthers) {
                m_rows << rowOf(shape);
            }
        }
        setAccessibleName(m_rows.isEmpty() ? QString() : m_rows.first().name + u' ' + m_rows.first().value);
        setFixedHeight(m_line * (static_cast<int>(m_rows.size()) + 2));
        update();
    }

    const Workspace& m_workspace;
    QList<Row> m_rows;
    int m_line = 40;
    qsizetype m_mostOthers = 0;
};

Presentation::Presentation(QMainWindow& window, ViewArea& view, LessonPlayer& player)
    : m_window(window), m_view(view), m_player(player),
      m_toggle(makeAction(
          this, {"present", tr("&Present"), {Qt::Key_F11}, {}, tr("Give the sphere the whole screen")},
          [this] { setPresenting(isHidden()); }, CommandScope::View)) {
    setObjectName("presentation");
    setAttribute(Qt::WA_StyledBackground);
    hide();
    m_toggle->setCheckable(true);
    window.installEventFilter(this);
    connect(&player, &LessonPlayer::stepChanged, this, &Presentation::fitToWindow);
    connect(&view, &ViewArea::arranged, this, &Presentation::fitToWindow);
}

void Presentation::setPresenting(bool presenting) {
    if (presenting != isHidden()) {
        return;
    }
    if (m_values == nullptr) {
        m_lesson = new LessonView(m_player, LessonView::Setting::Projector);
        m_form = new ShapeFormArea(m_player.workspace(), nullptr, &m_view.sphereView());
        m_form->setFixedHeight(112);

        connect(&m_player.workspace(), &Workspace::changed, this, &Presentation::showForm);
        m_values = new Values(m_player.workspace());
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 16, 16, 8);
        layout->addWidget(m_lesson, 1);
        layout->addWidget(new VariablesSection(m_player.workspace(), &m_view.sphereView()));
        layout->addWidget(m_form);
        layout->addWidget(m_values);
    }
    m_toggle->setChecked(presenting);
    m_view.setFocus(); // First, or hiding a focused control would pass it on as Tab does, with a frame.
    setVisible(presenting);
    if (presenting) {
        m_earlierState = m_window.windowState();
        m_hidden = m_clutter;
        m_hidden.removeIf([](const QWidget* widget) { return widget->isHidden(); });
    }
    for (QWidget* widget : std::as_const(m_hidden)) {
        widget->setVisible(!presenting);
    }
    m_window.setWindowState(presenting ? m_earlierState | Qt::WindowFullScreen : m_earlierState);
    fitToWindow();
    emit presentingChanged();
}

bool Presentation::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        fitToWindow();
    }
    return false;
}

void Presentation::showForm() {
    // A task may need a slider or a typed value. One with a plot has the plot's marker.
    const LessonStep* step = isHidden() ? nullptr : m_player.step();
    const Shape* shape = step != nullptr && step->task && !step->scene.view.showsPlot
                             ? m_player.workspace().currentShape()
                             : nullptr;
    if (m_form != nullptr) {
        m_form->showFormOf(shape, ShapeForm::Extent::Numbers);
        m_form->setVisible(shape != nullptr && m_form->hasControls());
    }
}

void Presentation::fitToWindow() {
    showForm();
    // Laid out as a view 480 pixels high would be, and magnified.
    m_view.setMagnification(isHidden() ? 1 : std::max(1.0, m_window.height() / 480.0));
    if (!isHidden()) {
        const bool inLesson = m_player.step() != nullptr;
        const bool sharesWithPanel = inLesson && (m_player.step()->equation || m_player.step()->showsMonteCarlo);
        const bool isNarrow = !inLesson && m_player.workspace().shownProjections().size() > 1;
        const int percent = inLesson && !sharesWithPanel ? 38 : 33;
        setFixedWidth(m_window.width() * (isNarrow ? 25 : percent) / 100);
        m_lesson->setVisible(inLesson);
        const bool isCramped = sharesWithPanel || (inLesson && m_player.step()->scene.view.showsPlot);
        m_lesson->setTextSize(std::min(m_window.height() / (isCramped ? 38 : 32), m_window.width() / 56));
        m_values->fit(m_window.height() / (inLesson || isNarrow ? 19 : 15), inLesson ? 0 : 8);
    }
}

} // namespace steradian::app
