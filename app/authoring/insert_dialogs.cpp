#include "authoring/insert_dialogs.h"

#include "figure/theme.h"
#include "lessons/lesson_text.h"
#include "text/text.h"
#include "widgets/style.h"
#include "working/equations.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QSvgRenderer>
#include <QUrl>

namespace steradian::app {
namespace {

/// Paints an item's title, and under it the equation whose key the item holds.
class EquationDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        return {1, qRound(em * equationOf(index).size().height()) + titleHeight + 12};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Equation equation = equationOf(index);
        const QRectF area = option.rect.adjusted(10, 4, -10, -8);
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, tinted(theme().convex, 0.18));
        }
        painter->setPen(theme().quiet);
        painter->drawText(area, Qt::AlignLeft | Qt::AlignTop, equation.title);
        painter->setRenderHint(QPainter::Antialiasing);
        const QSizeF size = std::min(em, area.width() / equation.size().width()) * equation.size();
        QSvgRenderer(QString(equation.svg).replace("currentColor", theme().ink.name()).toUtf8())
            .render(painter, QRectF(area.topLeft() + QPointF(0, titleHeight), size));
        painter->restore();
    }

private:
    static constexpr double em = 16;
    static constexpr int titleHeight = 20;

    static Equation equationOf(const QModelIndex& index) {
        return equationNamed(index.data(Qt::UserRole).toString());
    }
};

/// It takes the keys that go up and down from the field whose events it filters.
class EquationList : public QListWidget {
public:
    /// Lists those whose title or formula has every word.
    void showMatches(const QStringList& keys, const QString& words) {
        clear();
        for (const QString& key : keys) {
            const Equation equation = equationNamed(key);
            const QString text = equation.title + u' ' + equation.tex;
            if (std::ranges::all_of(words.split(u' '), [&](const QString& word) {
                    return text.contains(word, Qt::CaseInsensitive);
                })) {
                (new QListWidgetItem(equation.title, this))->setData(Qt::UserRole, key);
            }
        }
        setCurrentRow(0);
    }

protected:
    /// Qt's own paging sticks among rows of different heights.
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override {
        if (count() == 0 || (action != MovePageUp && action != MovePageDown)) {
            return QListWidget::moveCursor(action, modifiers);
        }
        const int rows = std::max(1, viewport()->height() / 80);
        return model()->index(std::clamp(currentRow() + (action == MovePageUp ? -rows : rows), 0, count() - 1), 0);
    }

    bool eventFilter(QObject* watched, QEvent* event) override {
        const auto* key = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent*>(event) : nullptr;
        if (key != nullptr && qobject_cast<QLineEdit*>(watched) != nullptr &&
            QList<int>{Qt::Key_Up, Qt::Key_Down, Qt::Key_PageUp, Qt::Key_PageDown}.contains(key->key())) {
            QCoreApplication::sendEvent(this, event);
            return true;
        }
        return QListWidget::eventFilter(watched, event);
    }
};

QDialogButtonBox* makeInsertButtons(QDialog& dialog) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(Text::tr("Insert"));
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

bool isShowableLink(const QString& link) {
    try {
        requireShowable(link, {});
        return true;
    } catch (const Problem&) {
        return false;
    }
}

} // namespace

QString withoutBrackets(QString text) {
    return text.replace(u'[', u'(').replace(u']', u')').simplified();
}

QString askForEquation(QWidget* parent, const QStringList& first) {
    QDialog dialog(parent);
    dialog.setObjectName("equationDialog");
    dialog.setWindowTitle(Text::tr("Insert an Equation"));
    dialog.resize(520, 440);
    auto* list = new EquationList;
    list->setAccessibleName(Text::tr("Equations"));
    list->setItemDelegate(new EquationDelegate(list));
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* search = new QLineEdit;
    search->setPlaceholderText(Text::tr("Search, such as “disc” or “Eq 9”"));
    search->setAccessibleName(Text::tr("Search"));
    search->setClearButtonEnabled(true);
    search->installEventFilter(list);
    QDialogButtonBox* buttons = makeInsertButtons(dialog);
    QStringList keys = first + equationKeys();
    keys.removeDuplicates();
    const auto update = [=] {
        list->showMatches(keys, search->text());
        buttons->button(QDialogButtonBox::Ok)->setEnabled(list->count() > 0);
    };
    QObject::connect(search, &QLineEdit::textChanged, &dialog, update);
    update();
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(search);
    layout->addWidget(list);
    layout->addWidget(makeLabel(LabelRole::Note, Text::tr("For a simple formula of your own, type it in the text, "
                                                          "with the subscript and superscript buttons.")));
    layout->addWidget(buttons);
    search->setFocus();
    return dialog.exec() == QDialog::Accepted && list->currentItem() != nullptr
               ? "[[" + list->currentItem()->data(Qt::UserRole).toString() + "]]"
               : QString();
}

QString askForLink(QWidget* parent, const QString& words) {
    QDialog dialog(parent);
    dialog.setObjectName("linkDialog");
    dialog.setWindowTitle(Text::tr("Insert a Link"));
    dialog.setMinimumWidth(420);
    auto* shown = new QLineEdit(words);
    auto* address = new QLineEdit;
    address->setPlaceholderText("https://…");
    QDialogButtonBox* buttons = makeInsertButtons(dialog);
    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("&Address"), address);
    form->addRow(Text::tr("&Words"), shown);
    form->addRow(makeLabel(LabelRole::Note, Text::tr("A link leads to a web page, or to a mailto: address.")));
    form->addRow(buttons);
    const auto link = [=] {
        const QString typed = address->text().trimmed();
        const QUrl url(typed.contains(u':') ? typed : "https://" + typed);
        const QString target = url.toString(QUrl::FullyEncoded).replace(u'(', "%28").replace(u')', "%29");
        return QString("[%1](%2)").arg(withoutBrackets(shown->text()), target);
    };
    const auto update = [=] { buttons->button(QDialogButtonBox::Ok)->setEnabled(isShowableLink(link())); };
    QObject::connect(address, &QLineEdit::textChanged, &dialog, update);
    update();
    address->setFocus();
    return dialog.exec() == QDialog::Accepted ? link() : QString();
}

} // namespace steradian::app
