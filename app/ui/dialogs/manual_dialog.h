#pragma once

#include <QDialog>

class QLabel;
class QLineEdit;
class QListWidget;
class QTextBrowser;
class QTextDocument;

namespace steradian::app {

/// The manual, with a list of its pages. While there is a search, the list has the sections that were found.
class ManualDialog : public QDialog {
    Q_OBJECT

public:
    explicit ManualDialog(QWidget* parent);

    /// Follows a link such as `files.md#codes`. One that leads out of the manual does nothing.
    void follow(const QUrl& link);

private:
    struct Section {
        QString file;
        QTextDocument* page;
        /// Where its heading begins in the page.
        int position;
        QString heading;
        QString text;
    };

    void addPage(const QString& file);
    [[nodiscard]] QStringList searchWords() const;
    void fillList();
    void showSection(const Section& section);

    QLineEdit* m_search;
    QListWidget* m_list;
    QLabel* m_nothingFound;
    QTextBrowser* m_browser;
    QList<Section> m_sections;
    /// The index of the section that each row of the list leads to.
    QList<qsizetype> m_listed;
};

} // namespace steradian::app
