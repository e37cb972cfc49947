#include "authoring/draft_fields.h"

#include <QAbstractTextDocumentLayout>
#include <QKeyEvent>
#include <QMimeData>
#include <QRegularExpression>
#include <QSyntaxHighlighter>
#include <QtMath>

namespace steradian::app {
namespace {

bool isOverrideOfUndo(QEvent* event) {
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    return event->type() == QEvent::ShortcutOverride && key != nullptr &&
           (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
}

/// Tints the live values, equations and pictures, so that each is seen as one thing.
class InsertionTinter : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString& text) override {
        static const QRegularExpression insertion(R"(\{\{[^{}]*\}\}|^\[\[.*\]\]$|^!\[.*\)$)");
        QTextCharFormat tint;
        tint.setBackground(QColor(0, 140, 220, 50)); // It suits every theme.
        for (const QRegularExpressionMatch& match : insertion.globalMatch(text)) {
            setFormat(static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength()), tint);
        }
    }
};

} // namespace

DraftLine::DraftLine(const QString& name, const QString& accessibleName, int longest) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setMaxLength(longest);
    setMinimumWidth(40);
    // Nothing is ever left to be entered, so no command need take the focus away.
    connect(this, &QLineEdit::textEdited, this, [this] { setModified(false); });
}

void DraftLine::showText(const QString& wanted) {
    if (wanted != text()) {
        setText(wanted);
        setCursorPosition(hasFocus() ? static_cast<int>(wanted.size()) : 0);
    }
}

bool DraftLine::event(QEvent* event) {
    return !isOverrideOfUndo(event) && QLineEdit::event(event);
}

DraftText::DraftText(const QString& name, const QString& accessibleName, int leastLines)
    : m_leastLines(leastLines) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setProperty("role", "draft");
    new InsertionTinter(document());
    setAcceptRichText(false);
    setTabChangesFocus(true);
    setUndoRedoEnabled(false);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &DraftText::fitHeight);
    connect(this, &QTextEdit::textChanged, this, [this] {
        if (std::exchange(m_known, text()) != text()) { // Tinting counts as a change too.
            emit edited();
        }
    });
    fitHeight();
}

void DraftText::fitHeight() {
    const double least = m_leastLines * fontMetrics().lineSpacing() + 2 * document()->documentMargin();
    setFixedHeight(qCeil(std::max(least, document()->size().height())) + 2);
}

QString DraftText::text() const {
    // The plain text would lose its unbreakable spaces.
    return document()->toRawText().replace(QChar::ParagraphSeparator, u'\n').replace(QChar::LineSeparator, u'\n');
}

void DraftText::showText(const QString& wanted) {
    const QString before = text();
    if (wanted == before) {
        return;
    }
    const auto sameAtEnd = std::mismatch(wanted.rbegin(), wanted.rend(), before.rbegin(), before.rend());
    {
        const QSignalBlocker quiet(this);
        setPlainText(wanted);
    }
    m_known = text();
    QTextCursor cursor(document());
    cursor.movePosition(QTextCursor::End);
    if (hasFocus()) {
        cursor.setPosition(std::min(cursor.position(), static_cast<int>(wanted.rend() - sameAtEnd.first)));
    }
    setTextCursor(cursor);
}

void DraftText::insertWords(const QString& words) {
    QTextCursor cursor = textCursor();
    cursor.insertText(words);
    setTextCursor(cursor);
    setFocus();
}

void DraftText::insertParagraph(const QString& paragraph) {
    QTextCursor start = textCursor();
    start.setPosition(start.selectionStart());
    insertWords((start.atBlockStart() ? "" : "\n") + paragraph + u'\n');
}

void DraftText::enclose(const QString& before, const QString& after) {
    const QString whole = text();
    QTextCursor cursor = textCursor();
    qsizetype start = cursor.selectionStart();
    // A mark holds within one paragraph, and only next to a word.
    qsizetype end = std::min<qsizetype>(cursor.selectionEnd(), (whole + u'\n').indexOf(u'\n', start));
    while (start < end && whole[start].isSpace()) {
        ++start;
    }
    while (start < end && whole[end - 1].isSpace()) {
        --end;
    }
    const QString inner = whole.mid(start, end - start);
    const QString head = whole.left(start);
    const bool isHalfOfBold = before == u"*" && head.endsWith(u"**") && !head.endsWith(u"***");
    const bool isEnclosed = head.endsWith(before) && whole.mid(end).startsWith(after) && !isHalfOfBold;
    const auto select = [&](qsizetype from, qsizetype to) {
        cursor.setPosition(static_cast<int>(from));
        cursor.setPosition(static_cast<int>(to), QTextCursor::KeepAnchor);
    };
    if (inner.isEmpty() && !isEnclosed && whole.mid(end).startsWith(after) && !head.endsWith(u' ') &&
        head.contains(before)) {
        select(end + after.size(), end + after.size()); // The marked words have been typed, and plain ones follow.
    } else {
        isEnclosed ? select(start - before.size(), end + after.size()) : select(start, end);
        cursor.insertText(isEnclosed ? inner : before + inner + after);
        start += isEnclosed ? -before.size() : before.size();
        select(start, start + inner.size());
    }
    setTextCursor(cursor);
    setFocus();
}

bool DraftText::event(QEvent* event) {
    return !isOverrideOfUndo(event) && QTextEdit::event(event);
}

bool DraftText::canInsertFromMimeData(const QMimeData* source) const {
    return source->hasImage() || QTextEdit::canInsertFromMimeData(source);
}

void DraftText::insertFromMimeData(const QMimeData* source) {
    // A word processor offers a picture of its text too.
    if (source->hasImage() && (!source->hasText() || source->hasUrls())) {
        emit imagePasted(qvariant_cast<QImage>(source->imageData()));
    } else {
        QTextEdit::insertFromMimeData(source);
    }
}

} // namespace steradian::app
