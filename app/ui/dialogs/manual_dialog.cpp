#include "ui/dialogs/manual_dialog.h"

#include "figure/theme.h"
#include "text/files.h"
#include "widgets/style.h"

#include <QAbstractTextDocumentLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QVBoxLayout>

namespace steradian::app {
namespace {

class PageBrowser : public QTextBrowser {
public:
    QVariant loadResource(int /*type*/, const QUrl& name) override {
        constexpr double widestPicture = 700;
        const QImage picture(":/docs/" + name.path());
        if (picture.width() <= widestPicture) {
            return picture;
        }
        QImage fitted = picture.scaledToWidth(qRound(widestPicture * devicePixelRatio()), Qt::SmoothTransformation);
        fitted.setDevicePixelRatio(devicePixelRatio());
        return fitted;
    }
};

/// Qt sets Markdown with no space between its parts.
void loosen(QTextDocument& page) {
    page.setDocumentMargin(20);
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (cursor.currentTable() == nullptr && !format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setTopMargin(format.headingLevel() > 0 ? 18 : 5);
            format.setBottomMargin(6);
            cursor.setBlockFormat(format);
        }
    }
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(theme().line);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setCellPadding(5);
            format.setBottomMargin(8);
            table->setFormat(format);
        }
    }
}

/// What follows the # in a link to the heading.
QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\pL\d -])");
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

/// It is 0 unless each word is there. A word in the heading counts for more than any number in the text.
qsizetype relevanceOf(const QString& heading, const QString& text, const QStringList& words) {
    constexpr qsizetype mostMentions = 9;
    qsizetype relevance = 0;
    for (const QString& word : words) {
        if (!text.contains(word, Qt::CaseInsensitive)) {
            return 0;
        }
        relevance += heading.contains(word, Qt::CaseInsensitive)
                         ? 2 * mostMentions
                         : std::min(mostMentions, text.count(word, Qt::CaseInsensitive));
    }
    return relevance;
}

} // namespace

ManualDialog::ManualDialog(QWidget* parent)
    : QDialog(parent), m_search(new QLineEdit), m_list(new QListWidget),
      m_nothingFound(makeLabel(LabelRole::Note, tr("No section has all of these words."))),
      m_browser(new PageBrowser) {
    constexpr int listWidth = 220;
    setObjectName("manualDialog");
    setWindowTitle(tr("Steradian Manual"));
    resize(1020, 640);
    m_search->setObjectName("manualSearch");
    m_search->setPlaceholderText(tr("Search"));
    m_search->setAccessibleName(tr("Search the manual"));
    m_search->setClearButtonEnabled(true);
    m_search->setFixedWidth(listWidth);
    m_list->setObjectName("manualList");
    m_list->setAccessibleName(tr("Pages"));
    m_list->setFixedWidth(listWidth);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_browser->setObjectName("manualPage");
    m_browser->setOpenLinks(false);
    for (const char* file :
         {"using",    "recipes",    "solids",   "building",        "sources", "view-factors", "maps",
          "gestures", "figures",    "teaching", "writing-lessons", "pages",   "lesson-files", "tables",
          "regions",  "catalogues", "outlines", "python",          "files",   "mathematics"}) {
        addPage(QString(file) + ".md");
    }

    auto* side = new QVBoxLayout;
    side->addWidget(m_search);
    side->addWidget(m_nothingFound);
    side->addWidget(m_list, 1);
    auto* layout = new QHBoxLayout(this);
    layout->addLayout(side);
    layout->addWidget(m_browser, 1);

    connect(m_list, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0) {
            showSection(m_sections[m_listed[row]]);
        }
    });
    connect(m_search, &QLineEdit::textChanged, this, &ManualDialog::fillList);
    connect(m_search, &QLineEdit::returnPressed, this,
            [this] { m_list->setCurrentRow((m_list->currentRow() + 1) % std::max(1, m_list->count())); });
    connect(m_browser, &QTextBrowser::anchorClicked, this, &ManualDialog::follow);
    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, this, [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
    fillList();
}

void ManualDialog::addPage(const QString& file) {
    auto* page = new QTextDocument(m_browser); // It asks its parent for its pictures.
    page->setDefaultFont(font());
    page->setMarkdown(QString::fromUtf8(readBytes(":/docs/" + file)));
    loosen(*page);
    for (QTextBlock block = page->begin(); block.isValid(); block = block.next()) {
        if (block == page->begin() || block.blockFormat().headingLevel() > 0) {
            m_sections.append({file, page, block.position(), block.text(), {}});
        }
        m_sections.last().text += block.text() + u'\n';
    }
}

QStringList ManualDialog::searchWords() const {
    return m_search->text().simplified().split(u' ', Qt::SkipEmptyParts);
}

void ManualDialog::fillList() {
    const QStringList words = searchWords();
    QList<qsizetype> relevance;
    {
        const QSignalBlocker blocker(m_list);
        m_list->clear();
    }
    m_listed.clear();
    for (const Section& section : std::as_const(m_sections)) {
        relevance << relevanceOf(section.heading, section.text, words);
        if (words.isEmpty() ? section.position == 0 : relevance.last() > 0) {
            m_listed << relevance.size() - 1;
        }
    }
    std::ranges::stable_sort(m_listed, std::greater(), [&](qsizetype index) { return relevance[index]; });
    int current = 0;
    for (const qsizetype index : std::as_const(m_listed)) {
        const Section& section = m_sections[index];
        if (words.isEmpty() && section.page == m_browser->document()) {
            current = m_list->count();
        }
        m_list->addItem(section.position == 0 ? section.heading
                                              : tr("%1\nin %2").arg(section.heading, section.page->begin().text()));
    }
    m_nothingFound->setVisible(m_listed.isEmpty());
    m_list->setCurrentRow(current);
}

void ManualDialog::follow(const QUrl& link) {
    const auto target = std::ranges::find_if(std::as_const(m_sections), [&](const Section& section) {
        return (link.path().isEmpty() ? section.page == m_browser->document() : section.file == link.path()) &&
               (!link.hasFragment() || anchorOf(section.heading) == link.fragment());
    });
    if (target == m_sections.cend()) {
        return;
    }
    m_search->clear();
    const auto row = std::ranges::find(std::as_const(m_listed), target->page,
                                       [this](qsizetype index) { return m_sections.at(index).page; });
    m_list->setCurrentRow(static_cast<int>(row - m_listed.cbegin()));
    showSection(*target);
}

void ManualDialog::showSection(const Section& section) {
    m_browser->setDocument(section.page);
    m_browser->setAccessibleName(section.page->begin().text());
    QTextCharFormat marked;
    marked.setBackground(theme().highlight);
    QList<QTextEdit::ExtraSelection> marks;
    int first = section.position + static_cast<int>(section.text.size());
    for (const QString& word : searchWords()) {
        for (QTextCursor found = section.page->find(word); !found.isNull();
             found = section.page->find(word, found)) {
            marks.append({found, marked});
            first = found.selectionStart() >= section.position ? std::min(first, found.selectionStart()) : first;
        }
    }
    m_browser->setExtraSelections(marks);

    // Asking for the size lays out all of the page, which gives the scroll bar its whole range.
    std::ignore = section.page->size();
    const QRectF heading =
        section.page->documentLayout()->blockBoundingRect(section.page->findBlock(section.position));
    m_browser->verticalScrollBar()->setValue(section.position == 0 ? 0 : qRound(heading.top()));
    if (!marks.isEmpty()) {
        const QRectF found = section.page->documentLayout()->blockBoundingRect(section.page->findBlock(first));
        if (found.bottom() > heading.top() + m_browser->viewport()->height()) {
            m_browser->verticalScrollBar()->setValue(qRound(found.top()) - m_browser->viewport()->height() / 3);
        }
    }
}

} // namespace steradian::app
