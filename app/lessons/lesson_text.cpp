#include "lessons/lesson_text.h"

#include "text/text.h"
#include "working/equations.h"

#include <QRegularExpression>
#include <QUrl>
#include <QUrlQuery>

namespace steradian::app {
namespace {

/// An address may hold pairs of brackets, as many of Wikipedia's do.
constexpr const char* linkSyntax = R"(\[(?<words>[^\[\]\n]*)\]\((?<target>(?:[^()\n]|\([^()\n]*\))*+)\))";

const QRegularExpression& linkPattern() {
    static const QRegularExpression pattern(linkSyntax);
    return pattern;
}

const QRegularExpression& figurePattern() {
    static const QRegularExpression pattern(QString(R"(\[\[(?<key>[^\[\]]*)\]\]|!)") + linkSyntax);
    return pattern;
}

QStringList linesOfText(const QString& text) {
    static const QRegularExpression lineBreak(R"([\r\n]+)");
    QStringList lines;
    for (const QString& line : text.split(lineBreak)) {
        lines << line.trimmed();
    }
    lines.removeAll(QString());
    return lines;
}

QString escapedText(const QString& text) {
    return text.toHtmlEscaped().replace(u'\'', "&#39;");
}

/// Returns the address in ASCII, in which no host can pass for another, or nothing if a lesson may not link to it.
QString allowedAddress(const QString& typed) {
    const QUrl url(typed.trimmed(), QUrl::StrictMode);
    // https://school.example@other.example leads to the second.
    const bool isPage =
        (url.scheme() == u"https" || url.scheme() == u"http") && !url.host().isEmpty() && url.userInfo().isEmpty();
    // Some mail programs attach any file that another key names.
    const bool isMail = url.scheme() == u"mailto" && url.path().contains(u'@') && url.authority().isEmpty() &&
                        std::ranges::all_of(QUrlQuery(url).queryItems(), [](const auto& item) {
                            return item.first == u"subject" || item.first == u"body";
                        });
    return url.isValid() && (isPage || isMail) ? url.toString(QUrl::FullyEncoded) : QString();
}

/// Joins pieces of HTML, and pairs the stars between them by CommonMark's rules.
class EmphasisWriter {
public:
    void add(const QString& html) { m_pieces.append({.html = html}); }

    void addStars(qsizetype count, QChar before, QChar after) {
        const auto isOfFactor = [](QChar sign, char16_t bracket) {
            return sign.unicode() < 128 && (sign.isLetterOrNumber() || sign == u'_' || sign == bracket);
        };
        const bool multiplies = count == 1 && isOfFactor(before, u')') && isOfFactor(after, u'(');
        Piece run{.stars = count, .length = count, .closes = !multiplies && flanks(before, after)};
        const bool opens = !multiplies && flanks(after, before);
        for (qsizetype index = m_open.size() - 1; run.closes && run.stars > 0 && index >= 0;) {
            Piece& opener = m_pieces[m_open[index]];
            // This keeps the ** of *a**b**c* from closing the first star.
            if ((opens || opener.closes) && (opener.length + count) % 3 == 0 && count % 3 != 0) {
                --index;
                continue;
            }
            const QString closingTag = pair(opener, run);
            m_open.resize(opener.stars > 0 ? index + 1 : index);
            add(closingTag); // Last, since it may move the opener.
            index = m_open.size() - 1;
        }
        if (opens && run.stars > 0) {
            m_open << m_pieces.size();
        }
        m_pieces << run;
    }

    [[nodiscard]] QString html() const {
        QString whole;
        for (const Piece& piece : m_pieces) {
            whole += QString(piece.stars, u'*') + piece.html;
        }
        return whole;
    }

private:
    struct Piece {
        /// Those that have no partner yet. They stand before the HTML.
        qsizetype stars = 0;
        qsizetype length = 0;
        bool closes = false;
        QString html;
    };

    static bool flanks(QChar inside, QChar beyond) {
        const auto isSign = [](QChar sign) { return sign.isPunct() || (sign.unicode() < 128 && sign.isSymbol()); };
        return !inside.isSpace() && (!isSign(inside) || beyond.isSpace() || isSign(beyond));
    }

    /// Returns the closing tag.
    static QString pair(Piece& opener, Piece& closer) {
        const bool isBold = opener.stars >= 2 && closer.stars >= 2;
        opener.stars -= isBold ? 2 : 1;
        closer.stars -= isBold ? 2 : 1;
        opener.html.prepend(isBold ? "<b>" : "<i>");
        return isBold ? "</b>" : "</i>";
    }

    QList<Piece> m_pieces;
    QList<qsizetype> m_open;
};

QString htmlOfWords(const QString& text, bool isQuiet) {
    static const QRegularExpression stars(R"(\*+)");
    static const QRegularExpression marks(QString(R"(\*+|[_^]\{(?<script>[^{}]+)\}|(?<!!))") + linkSyntax);
    EmphasisWriter writer;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& mark : (isQuiet ? marks : stars).globalMatch(text)) {
        const qsizetype start = mark.capturedStart();
        writer.add(escapedText(text.mid(done, start - done)));
        done = mark.capturedEnd();
        if (text[start] == u'*') {
            writer.addStars(done - start, start > 0 ? text[start - 1] : u' ',
                            done < text.size() ? text[done] : u' ');
        } else if (text[start] != u'[') {
            writer.add(QString(text[start] == u'_' ? "<sub>%1</sub>" : "<sup>%1</sup>")
                           .arg(htmlOfWords(mark.captured(u"script"), isQuiet)));
        } else if (const QString address = allowedAddress(mark.captured(u"target")); !address.isEmpty()) {
            const QString words = mark.captured(u"words");
            writer.add(QString(R"(<a href="%1" rel="noopener noreferrer" target="_blank">%2</a>)")
                           .arg(escapedText(address),
                                words.trimmed().isEmpty() ? escapedText(address) : htmlOfWords(words, isQuiet)));
        } else {
            writer.add(escapedText(mark.captured()));
        }
    }
    writer.add(escapedText(text.mid(done)));
    return writer.html();
}

/// Returns those that hold the longest beginning of the name.
QString namesNear(const QString& name, const QStringList& names) {
    constexpr qsizetype mostListed = 8;
    QString part = name.left(40).remove(u' ');
    while (!part.isEmpty() && names.filter(part, Qt::CaseInsensitive).isEmpty()) {
        part.chop(1);
    }
    return labelText(names.filter(part, Qt::CaseInsensitive).mid(0, mostListed).join(", "), 200);
}

void requireKnownFigure(const QRegularExpressionMatch& figure, const LessonPictures& pictures) {
    if (figure.captured().startsWith(u'[')) {
        if (const QString key = figure.captured(u"key").trimmed(); !equationEntries().contains(key)) {
            throw Problem(ProblemCode::UnknownName,
                          Text::tr("there is no equation %1; the nearest are %2")
                              .arg(inQuotes(key), namesNear(key, equationEntries().keys())));
        }
    } else if (const QString name = figure.captured(u"target").trimmed(); !pictures.contains(name)) {
        throw Problem(ProblemCode::UnknownName,
                      Text::tr("%1 is not one of the lesson's pictures; a picture is kept in the lesson itself, "
                               "and is never read from a path or an address")
                          .arg(inQuotes(name)));
    }
}

TextParagraph paragraphOfLine(QString line, const LessonStep& step) {
    if (const QRegularExpressionMatch figure = figurePattern().match(line);
        step.isQuiet && figure.captured() == line) {
        if (const QString key = figure.captured(u"key").trimmed(); equationEntries().contains(key)) {
            return {TextParagraph::Kind::Equation, key};
        }
        if (const QString name = figure.captured(u"target").trimmed();
            line[0] == u'!' && step.pictures.contains(name)) {
            return {TextParagraph::Kind::Picture, step.pictures[name], figure.captured(u"words")};
        }
    }
    static const QRegularExpression unbreakableSpace(R"( (?=sr\b|[=−+/] )|(?<=Eq|Figure| [−+/]|cos|sin|tan) )");
    line.replace(unbreakableSpace, QChar(QChar::Nbsp));
    const QString read = step.isQuiet ? QString(line).replace(linkPattern(), R"(\1)") : line;
    return {.content = htmlOfWords(line, step.isQuiet), .isRightToLeft = read.isRightToLeft()};
}

} // namespace

void requireShowable(const QString& text, const LessonPictures& pictures) {
    for (const QString& line : linesOfText(text)) {
        if (const QRegularExpressionMatch figure = figurePattern().match(line); figure.hasMatch()) {
            requireKnownFigure(figure, pictures);
            if (figure.captured() != line) {
                throw Problem(ProblemCode::WrongType,
                              Text::tr("%1 must be a paragraph of its own").arg(inQuotes(figure.captured())));
            }
            continue;
        }
        for (const QRegularExpressionMatch& link : linkPattern().globalMatch(line)) {
            if (allowedAddress(link.captured(u"target")).isEmpty()) {
                throw Problem(ProblemCode::WrongType,
                              Text::tr("a link cannot lead to %1: it needs a plain address that begins with "
                                       "https://, http:// or mailto:. If no link is meant, put a space after the ]")
                                  .arg(inQuotes(link.captured(u"target"))));
            }
        }
    }
}

QList<TextParagraph> paragraphsOf(const QString& text, const MeasuredScene& measured, const LessonStep& step) {
    QList<TextParagraph> paragraphs;
    for (const QString& line : linesOfText(withNumbers(text, measured, step))) {
        paragraphs << paragraphOfLine(line, step);
    }
    return paragraphs;
}

QStringList lessonParagraphs(const QString& text, const MeasuredScene& measured, const LessonStep& step) {
    QStringList blocks;
    for (const auto& [kind, content, description, isRightToLeft] : paragraphsOf(text, measured, step)) {
        switch (kind) {
        case TextParagraph::Kind::Words:
            blocks << QString(R"(<p dir="%1">%2</p>)").arg(isRightToLeft ? "rtl" : "auto", content);
            break;
        case TextParagraph::Kind::Equation:
            blocks << equationHtml(content);
            break;
        case TextParagraph::Kind::Picture:
            blocks << "<figure><img alt=\"" + escapedText(description) + "\" src=\"" + content + "\"></figure>";
            break;
        }
    }
    return blocks;
}

} // namespace steradian::app
