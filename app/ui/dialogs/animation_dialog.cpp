#include "ui/dialogs/animation_dialog.h"

#include "background/background.h"
#include "paint/animation.h"
#include "text/problem.h"
#include "text/progress.h"
#include "text/text.h"
#include "ui/dialogs/projection_box.h"
#include "ui/dialogs/theme_box.h"
#include "widgets/messages.h"
#include "widgets/style.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFile>
#include <QFormLayout>
#include <QFutureWatcher>
#include <QProgressDialog>
#include <QPushButton>
#include <QSpinBox>
#include <QtConcurrentRun>

namespace steradian::app {
namespace {

enum class AnimationFormat { Gif, NumberedPngs };

/// Fills in the animation's size and length.
std::optional<AnimationFormat> askHow(Animation& animation, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Export Animation"));
    auto* form = new QFormLayout(&dialog);
    const Sweep& sweep = animation.sweep;
    const QString suffix = unitSuffix(animation.start.scene(), sweep.quantity, sweep.unit);
    form->addRow(
        makeLabel(LabelRole::Note, Text::tr("%1 goes from %2 to %3, as in the plot.")
                                       .arg(quantityName(animation.start.scene(), sweep.quantity),
                                            editableText(sweep.from) + suffix, editableText(sweep.to) + suffix)));
    QComboBox* format = makeComboBox("format");
    format->addItems({Text::tr("One GIF"), Text::tr("Numbered PNGs")});
    form->addRow(Text::tr("&Format"), format);
    const QComboBox* projections = addProjectionBox(*form, animation.start);
    const auto addNumber = [&](const char* name, const QString& label, int least, int usual, int most) {
        auto* box = new QSpinBox;
        box->setObjectName(name);
        box->setRange(least, most);
        box->setValue(usual);
        form->addRow(label, box);
        return box;
    };
    const QSpinBox* width = addNumber("width", Text::tr("&Width in pixels"), 16, 960, 4096);
    const QSpinBox* height = addNumber("height", Text::tr("&Height in pixels"), 16, 540, 4096);
    const QSpinBox* frames = addNumber("frames", Text::tr("F&rames"), 2, 91, 999);
    const QSpinBox* rate = addNumber("rate", Text::tr("Frames a &second"), 1, 20, 50);
    const QComboBox* colours = addThemeBox(*form, ThemeName::Light);
    auto* legend = new QCheckBox(Text::tr("&Legend of values"));
    legend->setChecked(true);
    form->addRow(QString(), legend);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(Text::tr("Export…"));
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    form->addRow(buttons);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    animation.picture = {{width->value(), height->value()}, false, legend->isChecked()};
    animation.picture.projections = projectionsIn(*projections);
    animation.picture.theme = themeIn(*colours);
    animation.sweep.count = frames->value();
    animation.framesASecond = rate->value();
    return static_cast<AnimationFormat>(format->currentIndex());
}

bool mayReplaceFrames(const QString& path, qsizetype count, QWidget* parent) {
    for (qsizetype step = 0; step < count; ++step) {
        if (QFile::exists(framePath(path, step))) {
            return ask(parent, Text::tr("Replace the frames that are there?"),
                       Text::tr("%1 exists already.").arg(framePath(path, step)),
                       {QMessageBox::Cancel, QMessageBox::Yes}) == QMessageBox::Yes;
        }
    }
    return true;
}

} // namespace

QString exportAnimation(const Snapshot& snapshot, const Sweep& sweep, const QString& suggestion, QWidget* parent) {
    Animation animation{snapshot, sweep};
    const std::optional<AnimationFormat> format = askHow(animation, parent);
    const bool isGif = format == AnimationFormat::Gif;
    const QString suffix = isGif ? "gif" : "png";
    const QString path =
        format ? askSavePath(parent, Text::tr("Export Animation"), suggestion + suffix, "*." + suffix, suffix)
               : QString();
    if (path.isEmpty() || (!isGif && !mayReplaceFrames(path, animation.sweep.count, parent))) {
        return {};
    }
    QProgressDialog progress(Text::tr("Drawing the frames…"), Text::tr("Cancel"), 0,
                             static_cast<int>(animation.sweep.count) + 1, parent);
    progress.setWindowTitle(Text::tr("Export Animation"));
    progress.setMinimumWidth(360);
    QString failure;
    bool isComplete = false;
    Job drawing;
    QFutureWatcher<void> job;
    QObject::connect(&job, &QFutureWatcherBase::progressValueChanged, &progress, &QProgressDialog::setValue);
    QObject::connect(&job, &QFutureWatcherBase::finished, &progress, &QDialog::accept);
    job.setFuture(QtConcurrent::run(&Background::pool(), [&](QPromise<void>& promise) {
        try {
            const bool hasEnded = drawing.run([&] {
                (isGif ? writeGif : writeNumberedPngs)(animation, path, [&](qsizetype done) {
                    promise.setProgressValue(static_cast<int>(done));
                    const bool goesOn = !promise.isCanceled();
                    isComplete = goesOn && done == animation.sweep.count;
                    return goesOn;
                });
                return true;
            });
            isComplete = isComplete && hasEnded;
        } catch (const Problem& problem) {
            failure = problem.message();
        }
    }));
    progress.exec();
    job.cancel();
    drawing.stop();
    job.waitForFinished();
    if (!failure.isEmpty()) {
        showMessage(parent, QMessageBox::Critical, Text::tr("Nothing was exported."), failure);
    }
    const QString written = isGif ? path : framePath(path, 0) + "…";
    return isComplete && failure.isEmpty() ? written : QString();
}

} // namespace steradian::app
