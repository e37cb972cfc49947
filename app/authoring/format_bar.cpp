#include "authoring/format_bar.h"

#include "authoring/attempt.h"
#include "authoring/draft_fields.h"
#include "authoring/insert_dialogs.h"
#include "authoring/number_button.h"
#include "lessons/lesson_pictures.h"
#include "presenters/working_builder.h"
#include "widgets/style.h"

#include <QFileDialog>
#include <QHBoxLayout>
#include <QImageReader>
#include <QKeyEvent>
#include <QToolButton>

namespace steradian::app {

FormatBar::FormatBar(LessonEditor& editor) : m_editor(editor) {
    setObjectName("formatBar");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(1);
    auto* value = new NumberButton(editor, NumberUse::Value, "liveValue", tr("Live value"));
    addButton(value, tr("A number that follows the picture. Click its shape first, and then here."), Qt::Key_L);
    connect(value, &NumberButton::chosen, this, &FormatBar::insertValue);
    row->addSpacing(4);
    addTool("bold", tr("Bold"), Qt::Key_B, [this] { m_field->enclose("**", "**"); });
    addTool("italics", tr("Italics"), Qt::Key_I, [this] { m_field->enclose("*", "*"); });
    addTool("subscript", tr("Subscript"), Qt::Key_Comma, [this] { m_field->enclose("_{", "}"); });
    addTool("superscript", tr("Superscript"), Qt::Key_Period, [this] { m_field->enclose("^{", "}"); });
    addTool("link", tr("A link"), Qt::Key_K, [this] { insertLink(); });
    addTool("equation", tr("An equation"), Qt::Key_E, [this] { insertEquation(); });
    addTool("picture", tr("A picture from a file. You can also paste one into the text."), Qt::Key_P,
            [this] { choosePicture(); });
    row->addStretch();
}

void FormatBar::addButton(QAbstractButton* button, const QString& tip, Qt::Key key) {
    button->setToolTip(tip + " (" + QKeySequence(Qt::CTRL | key).toString(QKeySequence::NativeText) + u')');
    button->setFocusPolicy(Qt::TabFocus);
    layout()->addWidget(button);
    m_buttonOfKey[key] = button;
}

void FormatBar::addTool(const char* name, const QString& tip, Qt::Key key, const std::function<void()>& command) {
    auto* button = new QToolButton;
    button->setObjectName(QString("insert-") + name);
    button->setProperty("role", "editor");
    button->setIcon(icon(name));
    button->setIconSize({18, 18});
    button->setAccessibleName(tip);
    addButton(button, tip, key);
    connect(button, &QToolButton::clicked, this, command);
}

void FormatBar::serve(DraftText& field) {
    field.installEventFilter(this);
    connect(&field, &DraftText::imagePasted, this, [this, &field](const QImage& image) {
        m_field = &field;
        insertPicture(image, tr("A picture"));
    });
}

void FormatBar::turnTo(const QWidget& page) {
    if (m_field == nullptr || !page.isAncestorOf(m_field) || !m_field->isVisibleTo(&page)) {
        const QList<DraftText*> fields = page.findChildren<DraftText*>();
        m_field = fields.isEmpty() || !fields.first()->isVisibleTo(&page) ? nullptr : fields.first();
    }
    setVisible(m_field != nullptr);
}

bool FormatBar::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusIn) {
        m_field = qobject_cast<DraftText*>(watched);
    }
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key == nullptr || key->modifiers() != Qt::ControlModifier || !m_buttonOfKey.contains(key->key())) {
        return false;
    }
    event->accept();
    if (event->type() == QEvent::KeyPress) {
        m_field = qobject_cast<DraftText*>(watched);
        m_buttonOfKey[key->key()]->click();
    }
    return true;
}

void FormatBar::insertLink() {
    if (const QString link = askForLink(this, m_field->textCursor().selectedText()); !link.isEmpty()) {
        m_field->insertWords(link);
    }
}

void FormatBar::insertEquation() {
    QStringList ofShape;
    if (const Shape* shape = m_editor.workspace().reportedShape()) {
        for (const WorkingLine& line : workingOf(m_editor.shown(), *shape)) {
            if (const auto* use = std::get_if<EquationUse>(&line)) {
                ofShape << use->key;
            }
        }
    }
    if (const QString equation = askForEquation(this, ofShape); !equation.isEmpty()) {
        m_field->insertParagraph(equation);
    }
}

void FormatBar::choosePicture() {
    const QString path = QFileDialog::getOpenFileName(
        this, tr("Insert a Picture"), {}, tr("Pictures (*.png *.jpg *.jpeg *.gif *.bmp);;All files (*)"));
    if (path.isEmpty()) {
        return;
    }
    attempt(this, tr("The picture cannot be inserted."), [&] {
        QImageReader reader(path);
        reader.setAutoTransform(true); // A phone's photograph may lie on its side.
        const QImage image = reader.read();
        if (image.isNull()) {
            throw Problem(ProblemCode::UnreadableFile, path, reader.errorString());
        }
        insertPicture(image, QFileInfo(path).completeBaseName());
    });
}

void FormatBar::insertPicture(const QImage& image, const QString& description) {
    attempt(this, tr("The picture cannot be inserted."), [&] {
        const QString name = m_editor.addPicture(pictureEntryOf(image));
        m_field->insertParagraph(QString("![%1](%2)").arg(withoutBrackets(description), name));
    });
}

void FormatBar::insertValue(const OfferedNumber& number) {
    if (m_field != nullptr) {
        m_editor.forgetPicking();
        m_field->insertWords(withUnit("{{" + number.expression + "}}", number.unit));
    }
}

} // namespace steradian::app
