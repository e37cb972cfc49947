#include "ui/commands/export_commands.h"

#include "background/background.h"
#include "io/value_table.h"
#include "measure/total.h"
#include "paint/picture.h"
#include "presenters/working_builder.h"
#include "study/export_outline.h"
#include "text/plain_text.h"
#include "text/problem.h"
#include "ui/commands/edit_commands.h"
#include "ui/commands/file_commands.h"
#include "ui/commands/page_export.h"
#include "ui/commands/picture_settings.h"
#include "ui/dialogs/picture_dialog.h"
#include "widgets/actions.h"
#include "widgets/messages.h"

#include <QClipboard>
#include <QFileDialog>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>
#include <QScopeGuard>
#include <QToolBar>

namespace steradian::app {
namespace {

QImage awaitPicture(const Snapshot& snapshot, const PictureOptions& options) {
    return Background::await([snapshot, options] { return renderPicture(snapshot, options); });
}

QByteArray awaitPictureFile(const Snapshot& snapshot, const PictureOptions& options) {
    return Background::await([snapshot, options] { return pictureFile(snapshot, options); });
}

ExportCommands::Content inBackground(const ExportCommands::Content& content) {
    return [content](const Snapshot& snapshot) { return Background::await([=] { return content(snapshot); }); };
}

OutlineText awaitOutline(const MeasuredScene& measured, const ShapeId& id, OutlineFormat format) {
    return Background::await([=] { return exportOutline(measured, id, format); });
}

/// A sentence to a line.
QString remarksOn(const OutlineText& outline) {
    QStringList sentences;
    for (const Warning& warning : outline.warnings) {
        sentences << warning.sentence.left(1).toUpper() + warning.sentence.mid(1) + u'.';
    }
    return sentences.join(u'\n');
}

} // namespace

ExportCommands::ExportCommands(Workspace& workspace, const FileCommands& files, QWidget* window)
    : QObject(window), m_workspace(workspace), m_files(files), m_window(window) {
    const auto exportCsv = [this] {
        exportFile(tr("Export Values"), "csv", inBackground([](const Snapshot& snapshot) {
                       return forSpreadsheets(valuesAsCsv(snapshot.measured));
                   }));
    };
    const auto exportJson = [this] {
        exportFile(tr("Export Values"), "json",
                   inBackground([](const Snapshot& snapshot) { return valuesAsJson(snapshot.measured).toUtf8(); }));
    };
    m_fileActions = {makeAction(this,
                                {"export",
                                 tr("&Picture…"),
                                 {Qt::CTRL | Qt::Key_E},
                                 tr("Export"),
                                 tr("Export the view as PNG, SVG or PDF")},
                                [this] { exportPicture(); }),
                     makeAction(this,
                                {"exportWebPage",
                                 tr("&Web Page…"),
                                 {},
                                 {},
                                 tr("Write the scene or the lesson as one file for students' phones")},
                                [this] { exportWebPage(m_workspace, *this, m_window); }),
                     makeAction(this, {"exportCsv", tr("Values as &CSV…")}, exportCsv),
                     makeAction(this, {"exportJson", tr("Values as &JSON…")}, exportJson)};
    m_copyActions = {
        makeAction(this, {"copyPicture", tr("Copy P&icture"), {Qt::CTRL | Qt::SHIFT | Qt::Key_C}},
                   [this] { copyPicture(); }),
        makeAction(this, {"copyValues", tr("Copy &Values"), {QKeySequence::Copy}},
                   [this] {
                       copyText([](const Snapshot& snapshot) {
                           return valuesAsText(snapshot.measured, snapshot.notation, {}, snapshot.view.measure) +
                                  totalAsText(snapshot);
                       });
                   }),
        makeAction(this, {"copyCsv", tr("Copy Values as &CSV")},
                   [this] { copyText([](const Snapshot& snapshot) { return valuesAsCsv(snapshot.measured); }); }),
        makeAction(this, {"copyJson", tr("Copy Values as &JSON")},
                   [this] { copyText([](const Snapshot& snapshot) { return valuesAsJson(snapshot.measured); }); }),
        makeAction(this, {"copyLatex", tr("Copy Values as &LaTeX")},
                   [this] {
                       copyText([](const Snapshot& snapshot) {
                           return valuesAsLatex(snapshot.measured, snapshot.notation, {}, snapshot.view.measure);
                       });
                   }),
        makeAction(this, {"copyWorking", tr("Copy &Working as LaTeX")}, [this] { copyWorking(); })};
    makeOutlineActions();
}

void ExportCommands::makeOutlineActions() {
    auto* copyAs = new QMenu(tr("Cop&y Outline As"), m_window);
    copyAs->setObjectName(copyOutlineMenuName);
    const std::array names{"copyDs9", "copyStcs", "copyGeoJson", "copyOutlineCsv"};
    for (qsizetype format = 0; const char* name : names) {
        copyAs->addAction(makeAction(this, {name, u'&' + outlineFormatNames[format]},
                                     [this, format] { copyOutline(static_cast<OutlineFormat>(format)); }));
        ++format;
    }
    m_copyActions << copyAs->menuAction();
    m_fileActions << makeAction(this, {"exportOutline", tr("&Outline…")}, [this] { exportOutlineFile(); });
}

void ExportCommands::exportOutlineFile() {
    const Shape* shape = m_workspace.reportedShape();
    if (shape == nullptr) {
        emit done(tr("Select a shape to export its outline."));
        return;
    }
    const ShapeId id = shape->id;
    QStringList filters;
    for (qsizetype format = 0; format < outlineSuffixes.size(); ++format) {
        filters << tr("%1 files (*.%2)").arg(outlineFormatNames[format], outlineSuffixes[format]);
    }
    const auto usual =
        static_cast<qsizetype>(m_workspace.scene().frame ? OutlineFormat::Ds9 : OutlineFormat::GeoJson);
    QFileDialog dialog(m_window, tr("Export the Outline of %1").arg(labelText(shape->displayName())),
                       m_files.suggestedPath(outlineSuffixes[usual]), filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.selectNameFilter(filters[usual]);
    dialog.setDefaultSuffix(outlineSuffixes[usual]);
    connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(outlineSuffixes.value(filters.indexOf(filter)));
    });
    const QString path = dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
    // As for a picture, a name that ends in another format's suffix asks for that format.
    const qsizetype named = outlineSuffixes.indexOf(QFileInfo(path).suffix().toLower());
    const qsizetype chosen = filters.indexOf(dialog.selectedNameFilter());
    const auto format = static_cast<OutlineFormat>(named >= 0 ? named : std::max<qsizetype>(chosen, 0));
    OutlineText outline;
    const bool isWritten = write(path, [&](const Snapshot& snapshot) {
        outline = awaitOutline(snapshot.measured, id, format);
        return outline.text.toUtf8();
    });
    if (isWritten && !outline.warnings.isEmpty()) {
        showMessage(m_window, QMessageBox::Information, tr("The outline was exported."), remarksOn(outline));
    }
}

void ExportCommands::copyOutline(OutlineFormat format) {
    const Shape* shape = m_workspace.reportedShape();
    if (shape == nullptr) {
        emit done(tr("Select a shape to copy its outline."));
        return;
    }
    const QString news =
        tr("Copied the outline of %1 as %2.")
            .arg(labelText(shape->displayName()), outlineFormatNames[static_cast<qsizetype>(format)]);
    try {
        const OutlineText outline = awaitOutline(m_workspace.measured(), shape->id, format);
        QGuiApplication::clipboard()->setText(outline.text);
        emit done(news);
        if (!outline.warnings.isEmpty()) {
            showMessage(m_window, QMessageBox::Information, news, remarksOn(outline));
        }
    } catch (const Stopped&) {
        emit done(tr("Stopped. Nothing was copied."));
    } catch (const Problem& problem) {
        showMessage(m_window, QMessageBox::Critical, tr("Nothing was copied."), problem.message());
    }
}

void ExportCommands::fillFileMenu(QMenu& menu, QAction* animation, QAction* points) const {
    menu.addSeparator();
    QMenu* exports = menu.addMenu(tr("&Export"));
    exports->addActions({m_fileActions.first(), animation});
    exports->addActions(m_fileActions.sliced(1) << points);
}

void ExportCommands::fillEditMenu(QMenu& menu) const {
    menu.addSeparator();
    menu.addActions(m_copyActions);
}

void ExportCommands::fill(QToolBar& toolBar) const {
    toolBar.addAction(m_fileActions.first());
}

void ExportCommands::exportPicture() {
    const auto preview = [this](const PictureOptions& options) {
        return awaitPicture(m_workspace.fullSnapshot(), options);
    };
    PictureDialog dialog(tr("Export Picture"), rememberedOptions("picture"), preview, m_window);
    dialog.addFigureChoices(m_workspace);
    if (const std::optional<PictureOptions> options = dialog.ask()) {
        rememberOptions("picture", *options);
        exportPictureFile(dialog.windowTitle(), *options, awaitPictureFile);
    }
}

void ExportCommands::exportPictureFile(
    const QString& title, PictureOptions options,
    const std::function<QByteArray(const Snapshot&, const PictureOptions&)>& content) {
    const QString path = askPath(title, pictureSuffixes[static_cast<qsizetype>(options.format)]);
    if (const qsizetype named = pictureSuffixes.indexOf(QFileInfo(path).suffix().toLower()); named >= 0) {
        options.format = static_cast<PictureFormat>(named);
    }
    if (options.format == PictureFormat::Pdf && !options.paper) {
        options.paper = pagePaper; // At 96 to the inch, the pixels of a screen would make a poster.
    }
    write(path, [&](const Snapshot& snapshot) { return content(snapshot, options); });
}

bool ExportCommands::exportFile(const QString& title, const QString& suffix, const Content& content,
                                const QString& name) {
    return write(askPath(title, suffix, name), content);
}

QString ExportCommands::askPath(const QString& title, const QString& suffix, const QString& name) {
    const QString filter = tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix);
    return askSavePath(m_window, title, m_files.suggestedPath(suffix, name), filter, suffix);
}

bool ExportCommands::write(const QString& path, const Content& content) {
    if (path.isEmpty()) {
        return false;
    }
    try {
        QGuiApplication::setOverrideCursor(Qt::WaitCursor);
        const auto restore = qScopeGuard(QGuiApplication::restoreOverrideCursor);
        writeFromWindow(path, content(m_workspace.fullSnapshot()));
        emit done(tr("Exported %1").arg(path));
        return true;
    } catch (const Stopped&) {
        emit done(tr("Stopped. Nothing was exported."));
    } catch (const Problem& problem) {
        showMessage(m_window, QMessageBox::Critical, tr("Nothing was exported."), problem.message());
    }
    return false;
}

void ExportCommands::copyPicture() {
    try {
        PictureOptions options = rememberedOptions("picture");
        options.projections = m_workspace.shownProjections();
        const QImage picture = awaitPicture(m_workspace.fullSnapshot(), options);
        QGuiApplication::clipboard()->setImage(picture);
        emit done(tr("Copied a picture of %1 × %2 pixels. File → Export → Picture sets its size and legend.")
                      .arg(picture.width())
                      .arg(picture.height()));
    } catch (const Stopped&) {
        emit done(tr("Stopped. Nothing was copied."));
    } catch (const Problem& problem) {
        showMessage(m_window, QMessageBox::Critical, tr("Nothing was copied."), problem.message());
    }
}

void ExportCommands::copyText(const std::function<QString(const Snapshot&)>& text, const QString& news) {
    try {
        QGuiApplication::clipboard()->setText(
            Background::await([text, snapshot = m_workspace.fullSnapshot()] { return text(snapshot); }));
        emit done(news);
    } catch (const Stopped&) {
        emit done(tr("Stopped. Nothing was copied."));
    }
}

void ExportCommands::copyWorking() {
    if (const Shape* shape = m_workspace.reportedShape()) {
        copyText([shape = *shape](const Snapshot& snapshot) { return workingAsLatex(snapshot, shape); },
                 tr("Copied the working as LaTeX."));
    } else {
        emit done(tr("Select a shape to copy its working."));
    }
}

} // namespace steradian::app
