#include "io/regions/ds9_shapes.h"
#include "text/progress.h"

#include <QRegularExpression>

// The region files of SAOImage DS9.

namespace steradian::app {
namespace {

constexpr const char* ds9SkyFrames = "icrs|fk5|j2000|fk4|b1950|galactic|ecliptic";
constexpr const char* ds9Areas = "circle|ellipse|box|rotbox|polygon|annulus|panda|epanda|bpanda|pie";
constexpr const char* ds9Lines = "line|vector|segment|ruler|compass|projection";

QList<QStringView> ds9WordsOf(QStringView entry) {
    const auto separates = [](QChar each) {
        return each.isSpace() || each == u',' || each == u'(' || each == u')';
    };
    QList<QStringView> words;
    for (const auto* end = entry.begin(); end != entry.end();) {
        const auto* start = std::find_if_not(end, entry.end(), separates);
        end = std::find_if(start, entry.end(), separates);
        if (start != end) {
            words << QStringView(start, end);
        }
    }
    return words;
}

/// Of the first of `stops` that is not in text. A quote after a digit is a unit, and opens none.
qsizetype ds9StopIn(QStringView line, QStringView stops) {
    QChar closing;
    for (qsizetype index = 0; index < line.size(); ++index) {
        const QChar character = line[index];
        const bool mayQuote = index > 0 && (line[index - 1] == u'=' || line[index - 1].isSpace());
        if (!closing.isNull()) {
            closing = character == closing ? QChar() : closing;
        } else if (stops.contains(character)) {
            return index;
        } else if (character == u'{') {
            closing = u'}';
        } else if (mayQuote && (character == u'"' || character == u'\'')) {
            closing = character;
        }
    }
    return line.size();
}

/// The value of the last `key=value`, without its quotes.
std::optional<QString> ds9Property(const QString& properties, QStringView key) {
    static const QRegularExpression pair(R"re(\b(\w++)\s*+=\s*+(?|\{([^}]*+)|"([^"]*+)|'([^']*+)|(\S*+)))re");
    std::optional<QString> value;
    if (!properties.contains(key, Qt::CaseInsensitive)) {
        return value;
    }
    for (const QRegularExpressionMatch& match : pair.globalMatch(properties)) {
        if (match.capturedView(1).compare(key, Qt::CaseInsensitive) == 0) {
            value = match.captured(2);
        }
    }
    return value;
}

/// Of the properties with which a comment begins. Anything else but a semicolon is free text.
qsizetype ds9PropertiesLength(QStringView comment) {
    static const QRegularExpression properties(
        R"re(^(?:\s*+(?:ruler\s*+=\s*+\w++\s++(?:degrees|arcmin|arcsec|pixels|image|physical)\b|)re"
        R"re(\w++\s*+=\s*+(?:(?:\([^)]*+\))++|(\{[^}]*+\}?|"[^"]*+"?|'[^']*+'?)|[^\s;]*+)(?:\s++(?:\d++\b|(?1)))*+|)re"
        R"re((?:background|source|dash|fixed)(?=[\s;]|$)|,))*+\s*+)re",
        QRegularExpression::CaseInsensitiveOption);
    return properties.match(comment.toString()).capturedLength();
}

/// Nothing if the properties do not say.
std::optional<bool> ds9Includes(const QString& properties) {
    static const QRegularExpression no("^(?:0|no?|false|off),?$", QRegularExpression::CaseInsensitiveOption);
    const std::optional<QString> value = ds9Property(properties, u"include");
    return value ? std::optional(!value->contains(no)) : std::nullopt;
}

/// How a shape is joined to the next.
enum class Ds9Joint { None, Or, And };

/// Takes || or && off the start of the text.
Ds9Joint takeDs9Joint(QStringView& text) {
    text = text.trimmed();
    const QChar mark = text.isEmpty() ? QChar() : text.front();
    if (mark != u'|' && mark != u'&') {
        return Ds9Joint::None;
    }
    text = text.sliced(text.size() > 1 && text[1] == mark ? 2 : 1).trimmed();
    return mark == u'|' ? Ds9Joint::Or : Ds9Joint::And;
}

/// Gathers the members of a composite. && binds before ||, and an excluded member cuts all the others.
class Ds9Composite {
public:
    Ds9Composite(bool isIncluded, QString name, qsizetype line, QString place)
        : m_isIncluded(isIncluded), m_name(std::move(name)), m_line(line), m_place(std::move(place)) {}

    void add(MaybePart member, bool isIncluded, Ds9Joint joint) {
        if (member && isIncluded) {
            (m_joinsLast ? m_terms.back() : m_terms.emplace_back()).push_back(std::move(member));
            m_joinsLast = true;
        } else if (member) {
            m_cuts.push_back(std::move(member));
        }
        m_joinsLast = m_joinsLast && joint == Ds9Joint::And;
    }

    void finish(RegionBuilder& builder) {
        const auto put = [&](MaybePart part, const QString& name, const QString& place) {
            std::invoke(m_isIncluded ? &RegionBuilder::add : &RegionBuilder::exclude, builder, std::move(part),
                        name, place);
        };
        std::vector<MaybePart> terms;
        terms.reserve(m_terms.size());
        for (std::vector<MaybePart>& factors : m_terms) {
            terms.push_back(builder.combined(Operation::Intersection, std::move(factors)));
        }
        if (m_cuts.empty()) {
            for (const MaybePart& term : terms) {
                put(term, term && !term->name.isEmpty() ? term->name : m_name, term ? term->place : m_place);
            }
        } else if (terms.empty()) {
            builder.assume(
                {RegionFinding::Topic::EmptyComposite, m_line},
                Warning{WarningCode::Skipped,
                        Text::tr("the composite on %1 has only excluded members, which cut nothing outside it, "
                                 "so it was left out")
                            .arg(m_place),
                        {{"place", m_place}}});
        } else {
            m_cuts.insert(m_cuts.begin(), builder.combined(Operation::Union, std::move(terms)));
            put(builder.combined(Operation::Difference, std::move(m_cuts)), m_name, m_place);
        }
    }

private:
    bool m_isIncluded;
    QString m_name;
    qsizetype m_line = 0;
    QString m_place;
    std::vector<std::vector<MaybePart>> m_terms;
    std::vector<MaybePart> m_cuts;
    bool m_joinsLast = false;
};

class Ds9Reader {
public:
    explicit Ds9Reader(RegionBuilder& builder) : m_builder(builder) {}

    void read(QStringView text) {
        Progress progress(readingStage, text.size());
        for (const QStringView line : text.tokenize(u'\n')) {
            progress.step(line.size() + 1);
            m_place = Text::tr("line %1").arg(++m_line);
            try {
                readLine(line.trimmed());
            } catch (const Problem& problem) {
                throw problem.within(m_place);
            }
        }
        endComposite();
    }

private:
    /// What follows a shape.
    struct Details {
        Ds9Joint joint = Ds9Joint::None;
        QString name;
        std::optional<bool> isIncluded;
    };

    void readLine(QStringView rest) {
        // DS9 writes what older readers lack as comments, whose properties need no # of their own.
        static const QRegularExpression hidden(
            QString(R"(^(?:#\s*+([-+]?)\s*+(composite|text|%1)|([-+]?)\s*+(composite))\s*+\(\s*+[-+.\d][^)]*+\))")
                .arg(ds9Lines),
            QRegularExpression::CaseInsensitiveOption);
        while (!rest.isEmpty()) {
            const QRegularExpressionMatch match = hidden.match(rest.left(1000).toString());
            if (match.hasMatch()) {
                rest = rest.sliced(match.capturedLength());
                const QString entry = match.captured(1) + match.captured(2) + match.captured(3) + match.captured(4);
                readEntry(entry.toLower(), takeDetails(rest, true));
            } else if (rest.startsWith(u'#')) {
                return;
            } else if (rest.startsWith(u"global", Qt::CaseInsensitive)) {
                const QStringView entry = rest.first(ds9StopIn(rest, u";"));
                m_includes = ds9Includes(entry.toString()).value_or(m_includes);
                rest = rest.mid(entry.size() + 1).trimmed();
            } else {
                const QStringView entry = rest.first(ds9StopIn(rest, u";#|&"));
                rest = rest.sliced(entry.size());
                const Details details = takeDetails(rest, false);
                if (!entry.isEmpty()) {
                    readEntry(entry.toString().toLower(), details);
                }
            }
        }
    }

    /// Leaves the rest at the next entry. Free text runs to the end of the line, past any semicolon.
    Details takeDetails(QStringView& rest, bool isInComment) {
        Details details{takeDs9Joint(rest)};
        if (isInComment || rest.startsWith(u'#')) {
            rest = rest.mid(rest.startsWith(u'#') ? 1 : 0);
            const QString comment = rest.first(ds9StopIn(rest, u";")).toString();
            const qsizetype length = ds9PropertiesLength(rest);
            details.name = ds9Property(comment, u"text").value_or(QString());
            details.isIncluded = ds9Includes(rest.first(length).toString());
            if (!details.isIncluded && ds9Includes(comment) == false) {
                m_builder.assume(
                    {RegionFinding::Topic::IncludeInComment, m_line},
                    Warning{WarningCode::Skipped,
                            Text::tr("on %1 \"include\" follows free text, so it is a comment and excludes "
                                     "nothing; to exclude the shape, put - before it")
                                .arg(m_place),
                            {{"place", m_place}}});
            }
            rest = rest.sliced(length).startsWith(u';') ? rest.sliced(length) : QStringView();
        }
        rest = rest.mid(rest.startsWith(u';') ? 1 : 0).trimmed();
        return details;
    }

    void readEntry(const QString& entry, Details details) {
        const bool hasMinus = entry.startsWith(u'-') || entry.startsWith(u'−') || entry.startsWith(u'!');
        const bool hasSign = hasMinus || entry.startsWith(u'+');
        if (hasSign) {
            details.isIncluded = !hasMinus && details.isIncluded.value_or(true);
        }
        QList<QStringView> words = ds9WordsOf(QStringView(entry).mid(hasSign ? 1 : 0));
        const QString type = words.isEmpty() ? entry : words.takeFirst().toString();
        if (type == "point" || words.value(0) == u"point") {
            addShape(m_builder.skip(Skipped::Point), details);
        } else if (type == "text" || isDs9Word(type, ds9Lines)) {
            addShape(m_builder.skip(type == "text" ? Skipped::Label : Skipped::Line), details);
        } else if (isDs9Word(type, ds9Areas)) {
            if (entry.count(u'(') != entry.count(u')') || entry.count(u'(') > 1) {
                throw Problem(ProblemCode::MalformedFile,
                              Text::tr("an entry is one shape, with one pair of brackets or none"));
            }
            m_builder.useFrame(isDs9Word(m_frame, ds9SkyFrames) ? frameNamed(m_frame.toUpper()) : NamedFrame());
            addShape(readDs9Shape(type, words, m_frame, m_builder), details);
        } else if (type == "composite") {
            endComposite();
            m_composite.emplace(details.isIncluded.value_or(m_includes), details.name, m_line, m_place);
        } else if (type != "tile") {
            readFrame(type, words);
        }
    }

    void readFrame(const QString& word, const QList<QStringView>& more) {
        // Which of an image's coordinate systems is meant: its numbers are degrees, in the last sky frame.
        static const QRegularExpression system("^wcs[a-z0]?$");
        if (!isDs9Word(word, ds9SkyFrames) && !isDs9Word(word, ds9PixelFrames) && !word.contains(system)) {
            throw Problem(ProblemCode::MalformedFile,
                          Text::tr("%1 is no shape or frame of DS9").arg(inQuotes(word)));
        }
        if (!more.isEmpty()) {
            throw Problem(ProblemCode::MalformedFile,
                          Text::tr("expected a new line or \";\" after the frame, but found %1")
                              .arg(inQuotes(more[0].toString())));
        }
        m_frame = word.contains(system) && isDs9Word(m_frame, ds9SkyFrames) ? m_frame : word;
    }

    void addShape(MaybePart part, const Details& details) {
        if (!m_composite && details.joint == Ds9Joint::And) {
            m_composite.emplace(m_includes, QString(), m_line, m_place);
        }
        if (m_composite) {
            if (part) {
                part = RegionPart{std::move(part->content), details.name, m_place};
            }
            m_composite->add(std::move(part), details.isIncluded.value_or(true), details.joint);
        } else if (details.isIncluded.value_or(m_includes)) {
            m_builder.add(std::move(part), details.name, m_place);
        } else {
            m_builder.exclude(std::move(part), details.name, m_place);
        }
        if (details.joint == Ds9Joint::None) {
            endComposite();
        }
    }

    void endComposite() {
        if (std::optional<Ds9Composite> composite = std::exchange(m_composite, std::nullopt)) {
            composite->finish(m_builder);
        }
    }

    RegionBuilder& m_builder;
    qsizetype m_line = 0;
    QString m_place;
    QString m_frame;
    /// The global property.
    bool m_includes = true;
    /// The one that the next shape belongs to.
    std::optional<Ds9Composite> m_composite;
};

} // namespace

bool startsAsDs9(const QString& text) {
    // With neither a frame nor brackets, a shape is taken for STC-S.
    static const QRegularExpression start(
        QString(R"(^\s*+(?:global\h++\w++\h*+=|[-+]?(?:%3)\h*+\(\h*+[-+.\d]|-(?:%3)\h|)"
                R"((?:(?:%1|%2|wcs[a-z0]?|tile\h++\d++)\h*+(?:#[^\n]*+)?[;\n]?\s*+)++)"
                R"((?:global\h|[-+]?\h*+(?:%3|%4|point|text|composite)[\h(]++[-+.\dp])))")
            .arg(ds9SkyFrames, ds9PixelFrames, ds9Areas, ds9Lines),
        QRegularExpression::CaseInsensitiveOption);
    return text.contains(start);
}

void readDs9(const QString& text, RegionBuilder& builder) {
    Ds9Reader(builder).read(text);
}

} // namespace steradian::app
