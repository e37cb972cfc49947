#include "authoring/step_page.h"

#include "authoring/draft_fields.h"
#include "authoring/tolerances.h"
#include "authoring/typed_numbers.h"
#include "lessons/lesson_label.h"
#include "lessons/lesson_widgets.h"
#include "widgets/style.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QRegularExpression>
#include <QToolButton>

namespace steradian::app {
namespace {

/// Returns the step with those of the lesson's pictures that the text names.
LessonStep stepForPreview(const LessonEditor& editor, const QString& text) {
    LessonStep step = editor.step().bare();
    const QJsonObject pictures = editor.draft().keys["pictures"].toObject();
    for (const QString& name : pictures.keys()) {
        if (text.contains(name)) {
            step.pictures[name] = pictures[name].toString();
        }
    }
    return step;
}

} // namespace

StepPage::StepPage(LessonEditor& editor, const char* name) : m_editor(editor) {
    setObjectName(name);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 2, 12, 10);
    layout->setSpacing(4);
}

QBoxLayout& StepPage::column() const {
    return *qobject_cast<QBoxLayout*>(layout());
}

void StepPage::refresh() {
    for (const std::function<void()>& show : std::as_const(m_refreshers)) {
        show();
    }
    refreshNumbers();
    showFault();
}

void StepPage::refreshNumbers() {
    for (const std::function<void()>& show : std::as_const(m_previews)) {
        show();
    }
}

QLabel* StepPage::faultLabelFor(const KeyPath& path) const {
    QLabel* nearest = nullptr;
    for (const auto& [own, label] : m_faultLabels.asKeyValueRange()) { // A path sorts before those within it.
        nearest = isWithin(path, own) ? label : nearest;
    }
    return nearest;
}

QWidget* StepPage::placeOf(const KeyPath& path) const {
    return m_fields.value(path, m_fields.value(path + "/0", faultLabelFor(path)));
}

void StepPage::showFault() {
    const DraftFault fault = m_editor.checker().faultOf(m_editor.index()).value_or(DraftFault());
    const QLabel* nearest = faultLabelFor(fault.path);
    for (QLabel* label : std::as_const(m_faultLabels)) {
        showOrHide(*label, label == nearest ? fault.reason : QString());
    }
    for (const auto& [path, field] : m_fields.asKeyValueRange()) {
        const bool isMeant = path == fault.path || (fault.path.endsWith(u"range") && isWithin(path, fault.path));
        setStyleFlag(*field, "refused", isMeant);
        field->setAccessibleDescription(isMeant ? fault.reason : QString());
    }
}

QBoxLayout& StepPage::addPart(QBoxLayout& into, const KeyPath& path) {
    auto* part = new QWidget;
    auto* layout = new QVBoxLayout(part);
    layout->setContentsMargins(0, 0, 0, 2);
    layout->setSpacing(4);
    into.addWidget(part);
    onRefresh([=, this] { part->setVisible(!m_editor.value(path).isUndefined()); });
    return *layout;
}

void StepPage::addRow(QBoxLayout& into, const QList<QWidget*>& widgets) {
    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    into.addLayout(row);
    for (QWidget* widget : widgets) {
        row->addWidget(widget);
    }
}

void StepPage::addFaultLabel(QBoxLayout& into, const KeyPath& path) {
    m_faultLabels[path] = makeLabel(LabelRole::Error);
    m_faultLabels[path]->setObjectName("fault/" + path);
    into.addWidget(m_faultLabels[path]);
}

DraftText* StepPage::addText(QBoxLayout& into, const KeyPath& path, const QString& heading, Preview preview) {
    auto* field = new DraftText("draft/" + path, heading, preview == Preview::Always ? 5 : 1);
    auto* card = new QFrame;
    card->setProperty("role", preview == Preview::Always ? "stepPreview" : "preview");
    auto* label = new LessonLabel("preview/" + path);
    auto* inCard = new QVBoxLayout(card);
    inCard->setContentsMargins(10, 8, 10, 2);
    inCard->addWidget(label);
    QLabel* cardHeading = makeLabel(LabelRole::Heading, tr("As students see it"));
    into.addWidget(makeLabel(LabelRole::Heading, heading));
    into.addWidget(field);
    addFaultLabel(into, path);
    into.addWidget(cardHeading);
    into.addWidget(card);
    m_fields[path] = field;

    connect(field, &DraftText::edited, this,
            [=, this] { m_editor.setValue(path, field->text(), tr("Typing"), LessonEditor::Input::Typed); });
    connect(
        field, &QTextEdit::cursorPositionChanged, this,
        [=, this] {
            if (field->hasFocus()) {
                emit typedAt(field->cursorRect().translated(field->mapTo(this, QPoint())));
            }
        },
        Qt::QueuedConnection);
    onRefresh([=, this] { field->showText(m_editor.value(path).toString()); });
    m_previews << [=, this] {
        static const QRegularExpression mark(R"([*{\[])");
        const QString text = m_editor.value(path).toString();
        const bool isShown = preview == Preview::Always ? !text.trimmed().isEmpty() : text.contains(mark);
        cardHeading->setVisible(isShown && preview == Preview::Always);
        card->setVisible(isShown);
        if (isShown) {
            label->showText(text, m_editor.workspace().measured(), stepForPreview(m_editor, text));
        }
    };
    return field;
}

void StepPage::addAccepted(QBoxLayout& into, const KeyPath& goal) {
    QLabel* label = makeLabel(LabelRole::Note);
    label->setObjectName("accepted/" + goal);
    into.addWidget(label);
    onRefresh([=, this] { showOrHide(*label, acceptedText(m_editor.step(), goal)); });
}

DraftLine* StepPage::makeLine(const KeyPath& path, const QString& name, Content content, int longest) {
    auto* field = new DraftLine("draft/" + path, name, longest);
    m_fields[path] = field;
    const auto typed = [=, this]() -> QJsonValue {
        if (content == Content::Amount) {
            return typedAmount(field->text(), m_editor.step(), path);
        }
        if (content == Content::Words) {
            return field->text();
        }
        const KeyPath goal = path.section(u'/', 0, -2);
        return content == Content::Tolerance ? typedTolerance(field->text(), m_editor.step(), goal)
                                             : typedRightValue(field->text(), m_editor.step(), goal);
    };
    connect(field, &QLineEdit::textEdited, this,
            [=, this] { m_editor.setValue(path, typed(), tr("Typing"), LessonEditor::Input::Typed); });
    onRefresh([=, this] {
        if (const QJsonValue value = m_editor.value(path); value != typed()) {
            field->showText(value.isDouble() ? editableText(value.toDouble(), fieldDigits) : value.toString());
        }
    });
    return field;
}

QPushButton* StepPage::makeLink(const char* name, const QString& text, const std::function<void()>& command) {
    QPushButton* button = makeLessonButton(ButtonRole::Link, name, text);
    button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(button, &QPushButton::clicked, this, command);
    return button;
}

QWidget* StepPage::makeRemoveButton(const QString& name, const QString& tip, const std::function<void()>& command) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setProperty("role", "editor");
    button->setIcon(icon("deleteStep"));
    button->setToolTip(tip);
    button->setAccessibleName(tip);
    connect(button, &QToolButton::clicked, this, command);
    return button;
}

} // namespace steradian::app
