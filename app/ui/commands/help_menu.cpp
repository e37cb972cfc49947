#include "ui/commands/help_menu.h"

#include "text/text.h"
#include "ui/dialogs/manual_dialog.h"
#include "widgets/actions.h"
#include "widgets/messages.h"

#include <QMenu>
#include <QUrl>

namespace steradian::app {

void showManual(QWidget* window, const QString& firstPage) {
    delete window->findChild<ManualDialog*>();
    auto* dialog = new ManualDialog(window);
    dialog->follow(QUrl(firstPage));
    dialog->show();
}

QMenu* makeHelpMenu(QWidget* window) {
    auto* menu = new QMenu(Text::tr("&Help"), window);
    menu->addAction(makeAction(menu, {"manual", Text::tr("&Manual"), {QKeySequence::HelpContents}},
                               [window] { showManual(window, "using.md"); }));
    menu->addAction(makeAction(menu, {"gestures", Text::tr("&Gestures and Keys"), {Qt::Key_Question}},
                               [window] { showManual(window, "gestures.md"); }));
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
