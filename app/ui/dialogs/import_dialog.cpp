#include "ui/dialogs/import_dialog.h"

#include "background/background.h"
#include "figure/theme.h"
#include "io/regions/import_frames.h"
#include "kinds/polygon/polygon.h"
#include "paint/picture.h"
#include "text/number_text.h"
#include "text/text.h"
#include "ui/dialogs/column_table.h"
#include "ui/dialogs/import_choices.h"
#include "widgets/messages.h"
#include "widgets/style.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPushButton>

namespace steradian::app {
namespace {

constexpr QSize outlinePictureSize(480, 300);

QString withControlAdvice(const QString& sentence, const FlagAdvice& flagAdvice) {
    return (sentence + u' ' + ImportChoices::adviceInPlaceOf(flagAdvice)).trimmed();
}

QString contentsOfImport(const Scene& scene, const RegionReading& regions) {
    qsizetype vertices = 0;
    for (const ShapeId& id : scene.idsOf<PolygonShape>()) {
        vertices += scene.get<PolygonShape>(id).vertices.size();
    }
    QStringList counts;
    if (regions.parts.size() > 1) {
        counts << Text::tr("%1 parts").arg(countText(std::ssize(regions.parts)));
    }
    if (!regions.excluded.empty()) {
        counts << Text::tr("%1 excluded").arg(countText(std::ssize(regions.excluded)));
    }
    if (vertices > 0) {
        counts << Text::tr("%1 vertices").arg(countText(vertices));
    }
    return counts.join(", ");
}

/// The clipboard is no file, and gives no name.
QString regionNameOf(const QString& source) {
    const QFileInfo file(source);
    return file.suffix().isEmpty() ? QString() : file.completeBaseName();
}

class ImportDialog : public QDialog {
public:
    ImportDialog(std::shared_ptr<const OutlineSource> source, const QString& name, const Notation& notation,
                 const ImportTarget& target, const std::function<QWidget*()>& makeRowsChoice, QWidget* parent)
        : QDialog(parent), m_source(std::move(source)), m_name(regionNameOf(name)), m_notation(notation),
          m_picture(new QLabel), m_value(makeLabel(LabelRole::Plain)), m_contents(makeLabel(LabelRole::Plain)),
          m_frame(makeLabel(LabelRole::Note)), m_doubts(makeLabel(LabelRole::Aside)),
          m_error(makeLabel(LabelRole::Error)) {
        setWindowTitle(Text::tr("Import from %1").arg(labelText(name, 60)));
        m_picture->setObjectName("importPicture");
        m_picture->setAccessibleName(Text::tr("The region on the sphere"));
        m_picture->setFixedSize(outlinePictureSize);
        m_picture->setAlignment(Qt::AlignCenter);
        m_value->setObjectName("importValue");
        m_value->setFont(typeface(20, QFont::DemiBold));
        m_contents->setObjectName("importContents");
        m_frame->setObjectName("importFrame");
        m_doubts->setObjectName("importDoubts");
        m_error->setObjectName("importError");
        const auto* table = std::get_if<TableLayout>(m_source.get());
        m_choices = new ImportChoices(table != nullptr ? table->titles : QStringList(), target);
        connect(m_choices, &ImportChoices::changed, this, &ImportDialog::readAgain);
        if (table != nullptr) {
            m_table = new ColumnTable(*table);
            connect(m_table, &ColumnTable::columnsChosen, this, [this](const QList<Column>& columns) {
                m_columns = columns;
                readAgain();
            });
        }
        layOut(makeRowsChoice);
        read();
    }

    [[nodiscard]] bool isInDoubt() const { return !m_import.file || !m_import.assumptions.isEmpty(); }

    /// Shows the preview. False if the user cancels.
    [[nodiscard]] bool ask() {
        present();
        const QList<QWidget*> controls = controlsIn(*m_choices);
        const auto first = std::find_if(controls.begin(), controls.end(),
                                        [&](const QWidget* control) { return control->isVisibleTo(this); });
        (first == controls.end() ? m_ok : *first)->setFocus(Qt::TabFocusReason);
        setAttribute(Qt::WA_KeyboardFocusChange);
        return exec() == Accepted;
    }

    /// The user has seen the assumptions by now.
    [[nodiscard]] std::optional<SceneFile> file() const {
        std::optional<SceneFile> file = m_import.file;
        if (file) {
            file->warnings.clear();
        }
        return file;
    }

private:
    void layOut(const std::function<QWidget*()>& makeRowsChoice) {
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        m_ok = buttons->button(QDialogButtonBox::Ok);
        m_ok->setText(Text::tr("Import"));
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

        auto* whole = new QVBoxLayout(this);
        auto* top = new QHBoxLayout;
        auto* result = new QVBoxLayout;
        auto* caption = new QHBoxLayout;
        whole->addLayout(top, 1);
        top->addLayout(result);
        result->addWidget(m_picture);
        result->addLayout(caption);
        caption->addWidget(m_value, 1);
        caption->addWidget(m_contents);
        result->addWidget(m_frame);
        if (m_table != nullptr && makeRowsChoice) {
            result->addWidget(makeRowsChoice());
        }
        result->addWidget(m_choices);
        result->addStretch();
        if (m_table != nullptr) {
            top->addSpacing(6);
            top->addWidget(m_table, 1);
            resize(1080, 560);
        } else {
            whole->setSizeConstraint(QLayout::SetFixedSize);
        }
        for (QWidget* row : std::initializer_list<QWidget*>{m_doubts, m_error, buttons}) {
            whole->addWidget(row);
        }
    }

    void read() {
        FileOptions options = m_choices->options();
        options.table.columns = m_columns;
        options.outlines.name = m_name;
        m_import = Background::await([source = m_source, options] { return importOf(*source, options); });
    }

    void readAgain() {
        try {
            read();
        } catch (const Stopped&) {
            m_import = {.columns = m_import.columns,
                        .problem = Problem(ProblemCode::Stopped, Text::tr("the reading was stopped"))};
        }
        present();
    }

    void present() {
        if (m_table != nullptr) {
            m_table->showColumns(m_import.columns);
        }
        m_choices->offerFor(m_import);
        QStringList doubts;
        for (const auto& [warning, flagAdvice, finding] : std::as_const(m_import.assumptions)) {
            doubts << withControlAdvice(Text::tr("Please check: %1.").arg(warning.sentence), flagAdvice);
        }
        m_value->clear();
        m_contents->clear();
        m_frame->hide();
        m_picture->setText(Text::tr("There is nothing to draw."));
        if (m_import.file && m_import.reading) {
            const Snapshot snapshot = Snapshot::of(m_import.file->measured, m_import.file->view, m_notation);
            m_value->setText(snapshot.valueText(wholeFileId));
            m_contents->setText(contentsOfImport(snapshot.scene(), m_import.reading->regions));
            showOrHide(*m_frame, frameSentenceOf(m_import.reading->regions, m_choices->options().outlines,
                                                 snapshot.scene().frame));
            doubts += sentencesOf(snapshot.measured.of(wholeFileId).warnings);
            draw(snapshot);
        }
        const std::optional<Problem>& problem = m_import.problem;
        showOrHide(*m_doubts, firstLines(doubts));
        showOrHide(*m_error, problem ? withControlAdvice(Text::tr("Not read: %1.").arg(problem->finding()),
                                                         problem->flagAdvice())
                                     : QString());
        m_ok->setEnabled(m_import.file.has_value());
    }

    void draw(Snapshot snapshot) {
        snapshot.view.overlays = {};
        const PictureOptions options{.size = outlinePictureSize * devicePixelRatioF(),
                                     .legend = false,
                                     .projections = snapshot.shownProjections(),
                                     .theme = themeName()};
        try {
            QImage picture = Background::await([snapshot, options] { return renderPicture(snapshot, options); });
            picture.setDevicePixelRatio(devicePixelRatioF());
            m_picture->setPixmap(QPixmap::fromImage(picture));
        } catch (const Stopped&) {
            m_picture->setText(Text::tr("The preview was stopped."));
        }
    }

    std::shared_ptr<const OutlineSource> m_source;
    QString m_name;
    Notation m_notation;
    /// Those that the user has chosen.
    QList<Column> m_columns;
    OutlineImport m_import;
    QLabel* m_picture;
    QLabel* m_value;
    QLabel* m_contents;
    QLabel* m_frame;
    QLabel* m_doubts;
    QLabel* m_error;
    ImportChoices* m_choices = nullptr;
    /// Null unless it is a table.
    ColumnTable* m_table = nullptr;
    QPushButton* m_ok = nullptr;
};

} // namespace

std::optional<SceneFile> importOutlines(const QByteArray& bytes, const QString& source, ImportPreview preview,
                                        const Notation& notation, QWidget* parent, const ImportTarget& target,
                                        const std::function<QWidget*()>& makeRowsChoice) {
    try {
        const auto parsed = Background::await(
            [bytes, source] { return std::make_shared<const OutlineSource>(outlineSourceOf(bytes, source)); });
        ImportDialog dialog(parsed, source, notation, target, makeRowsChoice, parent);
        const bool isAccepted = (preview == ImportPreview::IfInDoubt && !dialog.isInDoubt()) || dialog.ask();
        return isAccepted ? dialog.file() : std::nullopt;
    } catch (const Problem& problem) {
        showMessage(parent, QMessageBox::Warning, Text::tr("This cannot be read."),
                    problem.within(source).finding());
        return std::nullopt;
    }
}

} // namespace steradian::app
