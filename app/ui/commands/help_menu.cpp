#include "ui/commands/help_menu.h"

#include "figure/theme.h"
#include "text/files.h"
#include "text/text.h"
#include "widgets/actions.h"
#include "widgets/messages.h"

#include <QDialog>
#include <QMenu>
#include <QTabWidget>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QVBoxLayout>

namespace steradian::app {
namespace {

struct ManualPage {
    QString file;
    /// It is short, since all tabs must fit in one row.
    QString tab;
};

QList<ManualPage> manualPages() {
    return {{"using.md", Text::tr("Using it")},  {"recipes.md", Text::tr("Recipes")},
            {"solids.md", Text::tr("Solids")},   {"building.md", Text::tr("Building")},
            {"sources.md", Text::tr("Sources")}, {"view-factors.md", Text::tr("Matrix")},
            {"maps.md", Text::tr("Maps")},       {"gestures.md", Text::tr("Gestures")},
            {"figures.md", Text::tr("Figures")}, {"teaching.md", Text::tr("Teaching")},
            {"tables.md", Text::tr("Tables")},   {"regions.md", Text::tr("Region files")},
            {"files.md", Text::tr("Files")},     {"mathematics.md", Text::tr("Mathematics")}};
}

/// Qt sets Markdown with no space between its parts.
void loosen(QTextDocument& page) {
    page.setDocumentMargin(20);
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (cursor.currentTable() == nullptr && !format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setTopMargin(format.headingLevel() > 0 ? 18 : 5);
            format.setBottomMargin(6);
            cursor.setBlockFormat(format);
        }
    }
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(theme().line);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setCellPadding(5);
            format.setBottomMargin(8);
            table->setFormat(format);
        }
    }
}

void showManual(QWidget* window, const QString& firstPage) {
    delete window->findChild<QDialog*>("manualDialog");
    auto* dialog = new QDialog(window);
    dialog->setObjectName("manualDialog");
    dialog->setWindowTitle(Text::tr("Steradian Manual"));
    dialog->resize(1040, 640);
    auto* tabs = new QTabWidget;
    const auto turnTo = [tabs](const QString& page) {
        if (auto* found = tabs->findChild<QTextBrowser*>(page); found != nullptr && !page.isEmpty()) {
            tabs->setCurrentWidget(found);
        }
    };
    for (const auto& [file, tab] : manualPages()) {
        const QString markdown = QString::fromUtf8(readBytes(":/docs/" + file));
        auto* page = new QTextBrowser;
        page->setObjectName(file);
        page->setAccessibleName(tab);
        page->setOpenLinks(false);
        page->setSearchPaths({":/docs"});
        page->setMarkdown(markdown);
        loosen(*page->document());
        QObject::connect(page, &QTextBrowser::anchorClicked, tabs,
                         [turnTo](const QUrl& link) { turnTo(link.path()); });
        tabs->addTab(page, tab);
    }
    turnTo(firstPage);
    (new QVBoxLayout(dialog))->addWidget(tabs);
    dialog->show();
}

} // namespace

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
