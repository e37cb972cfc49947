#include "ui/help_menu.h"

#include "model/text.h"
#include "widgets/actions.h"
#include "widgets/messages.h"

#include <QDialog>
#include <QMenu>
#include <QTabWidget>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace steradian::app {
namespace {

void showManual(QWidget* window) {
    auto* dialog = window->findChild<QDialog*>("manualDialog");
    if (dialog == nullptr) {
        dialog = new QDialog(window);
        dialog->setObjectName("manualDialog");
        dialog->setWindowTitle(Text::tr("Steradian Manual"));
        dialog->resize(860, 620);
        auto* tabs = new QTabWidget;
        for (const auto& [file, title] : {std::pair("using.md", Text::tr("Using it")),
                                          std::pair("files.md", Text::tr("Files and command line")),
                                          std::pair("mathematics.md", Text::tr("Mathematics"))}) {
            auto* page = new QTextBrowser;
            page->document()->setDocumentMargin(18);
            page->setSource(QUrl(QString("qrc:/docs/") + file));
            tabs->addTab(page, title);
        }
        (new QVBoxLayout(dialog))->addWidget(tabs);
    }
    dialog->show();
    dialog->raise();
}

} // namespace

QMenu* makeHelpMenu(QWidget* window) {
    auto* menu = new QMenu(Text::tr("&Help"), window);
    menu->addAction(makeAction(menu, {"manual", Text::tr("&Manual"), {QKeySequence::HelpContents}},
                               [window] { showManual(window); }));
    menu->addAction(makeAction(menu, {"about", Text::tr("&About Steradian")}, [window] {
        showMessage(
            window, QMessageBox::Information, Text::tr("Steradian %1").arg(QCoreApplication::applicationVersion()),
            Text::tr(
                "For seeing solid angles. Section and equation numbers are those of Oleg Mazonka, \"Solid Angle "
                "of Conical Surfaces, Polyhedral Cones, and Intersecting Spherical Caps\" (2012)."));
    }));
    return menu;
}

} // namespace steradian::app
