#include "ui/dialogs/example_gallery.h"

#include "figure/theme.h"
#include "io/scene/scene_file.h"
#include "paint/picture.h"
#include "text/text.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

namespace steradian::app {
namespace {

constexpr int thumbnailSide = 124;
constexpr int pathRole = Qt::UserRole;

/// A picture, with a title and a sentence beside it.
class CardDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& /*index*/) const override {
        return {348, thumbnailSide + 10};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(theme().convex);
            painter->setBrush(tinted(theme().convex, 0.1));
            painter->drawRoundedRect(QRectF(option.rect).adjusted(1.5, 1.5, -1.5, -1.5), 6, 6);
        }
        painter->drawPixmap(option.rect.topLeft() + QPoint(5, 5), index.data(Qt::DecorationRole).value<QPixmap>());
        const QRect words = option.rect.adjusted(thumbnailSide + 14, 10, -8, -4);
        painter->setPen(theme().ink);
        painter->setFont(typeface(14, QFont::DemiBold));
        painter->drawText(words, Qt::AlignTop, index.data().toString());
        painter->setPen(theme().quiet);
        painter->setFont(typeface(13));
        painter->drawText(words.adjusted(0, 22, 0, 0), Qt::TextWordWrap,
                          index.data(Qt::AccessibleDescriptionRole).toString());
        painter->restore();
    }
};

QListWidgetItem* makeCard(const QString& path, double pixelRatio) {
    const SceneFile file = loadScene(path);
    const Snapshot snapshot = Snapshot::of(file.measured, file.view);
    // Drawn large and then shrunk, since hairlines would vanish.
    QImage picture = renderPicture(snapshot, {.size = QSize(4 * thumbnailSide, 4 * thumbnailSide),
                                              .transparent = true,
                                              .legend = false,
                                              .projections = {snapshot.shownProjections().first()},
                                              .theme = themeName()});
    picture = picture.scaledToWidth(static_cast<int>(thumbnailSide * pixelRatio), Qt::SmoothTransformation);
    picture.setDevicePixelRatio(pixelRatio);
    auto* item = new QListWidgetItem(snapshot.scene().title);
    item->setData(Qt::DecorationRole, QPixmap::fromImage(picture));
    item->setData(Qt::AccessibleDescriptionRole, snapshot.scene().description);
    item->setData(pathRole, path);
    return item;
}

/// From the simple to the special. An example that is not named here comes last.
QFileInfoList examplesInOrder() {
    const QStringList order = QString("cube-face moon-and-coin partial-eclipse camera table disc-detector "
                                      "figure-1 figure-2 figure-3 tennis-ball flower three-observatories "
                                      "window-obstacle room street aperture collimator detector-ring "
                                      "survey ligand room-matrix courtyard filter-paper beaker")
                                  .split(u' ');
    QFileInfoList files = QDir(":/examples").entryInfoList(QDir::Files);
    std::ranges::sort(files, {}, [&](const QFileInfo& file) {
        return std::ranges::find(order, file.baseName()) - order.begin();
    });
    return files;
}

} // namespace

QString chooseExample(QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Examples"));
    auto* list = new QListWidget;
    list->setObjectName("gallery");
    list->setAccessibleName(Text::tr("Examples"));
    list->setItemDelegate(new CardDelegate(list));
    list->setFlow(QListView::LeftToRight);
    list->setWrapping(true);
    list->setResizeMode(QListView::Adjust);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    for (const QFileInfo& file : examplesInOrder()) {
        list->addItem(makeCard(file.filePath(), parent->devicePixelRatioF()));
    }
    list->setCurrentRow(0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(list);
    layout->addWidget(buttons);
    dialog.resize(QSize(1100, 626).boundedTo(parent->size()));
    return dialog.exec() == QDialog::Accepted ? list->currentItem()->data(pathRole).toString() : QString();
}

} // namespace steradian::app
