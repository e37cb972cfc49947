#include "ui/plot_commands.h"

#include "paint/picture.h"
#include "plot/plot_export.h"
#include "plot/plot_panel.h"
#include "ui/export_commands.h"
#include "widgets/actions.h"

#include <QDockWidget>
#include <QMenu>
#include <QPushButton>

namespace steradian::app {

PlotCommands::PlotCommands(Document& document, ExportCommands& exports, QDockWidget* dock)
    : QObject(dock), m_document(document), m_exports(exports), m_dock(dock),
      m_toggle(makeAction(this, {"plot", tr("&Plot"), {Qt::Key_G}, {}, tr("Plot a value against any one quantity")},
                          [this] {
                              panel();
                              m_dock->setVisible(m_dock->isHidden());
                          })) {
    m_toggle->setCheckable(true);
    connect(dock->toggleViewAction(), &QAction::toggled, m_toggle, &QAction::setChecked);
}

void PlotCommands::show(const std::optional<PlotSpec>& spec) {
    if (spec) {
        panel().setSpec(*spec);
    }
    m_dock->setVisible(spec.has_value());
}

PlotPanel& PlotCommands::panel() {
    if (m_panel == nullptr) {
        m_panel = new PlotPanel(m_document);
        m_panel->addButton(makeExportButton());
        m_dock->setWidget(m_panel);
        m_panel->show();
    }
    return *m_panel;
}

QWidget* PlotCommands::makeExportButton() {
    auto* button = new QPushButton(tr("Export"));
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    const auto addFormat = [&](const char* name, const QString& text, const QString& suffix,
                               const std::function<QByteArray(const PlotData&, SolidAngleUnit)>& content) {
        menu->addAction(makeAction(this, {name, text}, [this, suffix, content] {
            if (m_panel->spec()) {
                m_exports.exportFile(tr("Export Plot"), suffix, [&] {
                    return content(m_panel->data(), m_document.notation().solidAngleUnit);
                });
            }
        }));
    };
    addFormat("plotCsv", tr("Numbers as &CSV…"), "csv",
              [](const PlotData& data, SolidAngleUnit) { return plotAsCsv(data).toUtf8(); });
    addFormat("plotPng", tr("Picture as &PNG…"), "png",
              [](const PlotData& data, SolidAngleUnit unit) { return encodePng(plotAsImage(data, unit)); });
    addFormat("plotSvg", tr("Picture as &SVG…"), "svg", plotAsSvg);
    return button;
}

} // namespace steradian::app
