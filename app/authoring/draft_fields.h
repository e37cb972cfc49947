#pragma once

#include <QLineEdit>
#include <QTextEdit>

// Fields that pass on each key stroke to the draft. Undo and Redo in them are the window's.

namespace steradian::app {

class DraftLine : public QLineEdit {
    Q_OBJECT

public:
    DraftLine(const QString& name, const QString& accessibleName, int longest);

    /// Leaves the cursor alone if that is the text already.
    void showText(const QString& wanted);

protected:
    bool event(QEvent* event) override;
};

/// Holds one of a step's texts as it is typed, and grows with it.
class DraftText : public QTextEdit {
    Q_OBJECT

public:
    DraftText(const QString& name, const QString& accessibleName, int leastLines);

    [[nodiscard]] QString text() const;
    /// Puts the cursor at the end of what differs, as after an undo.
    void showText(const QString& wanted);

    /// These replace what is selected, or enclose it.
    void insertWords(const QString& words);
    void insertParagraph(const QString& paragraph);
    /// Takes the marks away instead, if they are there already.
    void enclose(const QString& before, const QString& after);

signals:
    void edited();
    void imagePasted(const QImage& image);

protected:
    bool event(QEvent* event) override;
    [[nodiscard]] bool canInsertFromMimeData(const QMimeData* source) const override;
    void insertFromMimeData(const QMimeData* source) override;

private:
    void fitHeight();

    int m_leastLines;
    /// The text that the draft has heard of.
    QString m_known;
};

} // namespace steradian::app
