#include "ui/dialogs/picture_dialog.h"

#include "measure/background.h"
#include "text/limits.h"
#include "ui/dialogs/projection_box.h"
#include "widgets/style.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QSpinBox>

namespace steradian::app {
namespace {

constexpr QSize previewSize(480, 300);

QSpinBox* makeSideBox(const char* name, int pixels) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(16, limits::pixelsASide);
    box->setSuffix(PictureDialog::tr(" px"));
    box->setValue(pixels);
    box->setCorrectionMode(QAbstractSpinBox::CorrectToNearestValue);
    return box;
}

QCheckBox* makeCheckBox(const char* name, const QString& text, bool checked) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setChecked(checked);
    return box;
}

QBrush chequers() {
    QPixmap tile(16, 16);
    tile.fill(Qt::white);
    QPainter painter(&tile);
    painter.fillRect(0, 0, 8, 8, QColor(0xDDE2EA));
    painter.fillRect(8, 8, 8, 8, QColor(0xDDE2EA));
    painter.end();
    return tile;
}

} // namespace

PictureDialog::PictureDialog(Snapshot snapshot, const PictureOptions& options, QWidget* parent)
    : QDialog(parent), m_snapshot(std::move(snapshot)), m_format(makeComboBox("format")),
      m_width(makeSideBox("width", options.size.width())), m_height(makeSideBox("height", options.size.height())),
      m_transparent(makeCheckBox("transparent", tr("&Transparent background"), options.transparent)),
      m_legend(makeCheckBox("legend", tr("&Legend of values"), options.legend)), m_preview(new QLabel) {
    setWindowTitle(tr("Export Picture"));
    m_preview->setFixedSize(previewSize);
    m_preview->setAlignment(Qt::AlignCenter);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Export…"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* form = new QFormLayout(this);
    form->addRow(m_preview);
    m_format->addItems({tr("PNG: pixels, with the scene inside"),
                        tr("SVG: a vector drawing, with the scene inside"), tr("PDF: a vector drawing for print")});
    m_format->setCurrentIndex(static_cast<int>(options.format));
    form->addRow(tr("&Format"), m_format);
    m_projections = addProjectionBox(*form, m_snapshot);
    connect(m_projections, &QComboBox::currentIndexChanged, this, &PictureDialog::updatePreview);
    form->addRow(tr("&Width"), m_width);
    form->addRow(tr("&Height"), m_height);
    form->addRow(QString(), m_transparent);
    form->addRow(QString(), m_legend);
    form->addRow(buttons);
    for (const QSpinBox* box : {m_width, m_height}) {
        connect(box, &QSpinBox::valueChanged, this, &PictureDialog::updatePreview);
    }
    for (const QCheckBox* box : {m_transparent, m_legend}) {
        connect(box, &QCheckBox::toggled, this, &PictureDialog::updatePreview);
    }
    m_format->setFocus(Qt::TabFocusReason);
    setAttribute(Qt::WA_KeyboardFocusChange); // Or the focus would not show until Tab is pressed.
    updatePreview();
}

PictureOptions PictureDialog::options() const {
    return {.size = {m_width->value(), m_height->value()},
            .transparent = m_transparent->isChecked(),
            .legend = m_legend->isChecked(),
            .format = static_cast<PictureFormat>(m_format->currentIndex()),
            .projections = projectionsIn(*m_projections)};
}

void PictureDialog::updatePreview() {
    PictureOptions small = options();
    small.size = small.size.scaled(previewSize * devicePixelRatioF(), Qt::KeepAspectRatio).expandedTo({1, 1});
    QImage picture;
    try {
        picture = Background::await([snapshot = m_snapshot, small] { return renderPicture(snapshot, small); });
    } catch (const Stopped&) {
        m_preview->setText(tr("The preview was stopped."));
        return;
    }
    QPixmap preview(small.size);
    QPainter painter(&preview);
    painter.fillRect(preview.rect(), chequers());
    painter.drawImage(0, 0, picture);
    painter.end();
    preview.setDevicePixelRatio(devicePixelRatioF());
    m_preview->setPixmap(preview);
}

} // namespace steradian::app
