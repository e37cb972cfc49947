#include "text/formula.h"

#include "text/limits.h"
#include "text/number_text.h"
#include "text/text.h"

#include <QRegularExpression>

#include <muParser.h>

namespace steradian::app {
namespace {

const QRegularExpression& namePattern() {
    static const QRegularExpression name(R"([A-Za-z_][A-Za-z_0-9]{0,39})");
    return name;
}

/// The text as muParser takes it, and where each of its characters came from.
struct PlainText {
    /// Typeset signs are as pasted from a paper, and 2π is 2*pi.
    explicit PlainText(const QString& typed) {
        static const QRegularExpression sign(
            R"(\*\*|[×·]|−|(?<=[\d.)])(?<![A-Za-z_]\d)\s*(?:π|pi\b)|π|\s+(?=\()|[^!-~])");
        qsizetype done = 0;
        const auto copyUpTo = [&](qsizetype end) {
            for (; done < end; ++done) {
                append(typed[done], done);
            }
        };
        for (const QRegularExpressionMatch& match : sign.globalMatch(typed)) {
            copyUpTo(match.capturedStart());
            append(replacementOf(match.captured(), typed.left(done).right(1), typed.mid(match.capturedEnd(), 1)),
                   done);
            done = match.capturedEnd();
        }
        copyUpTo(typed.size());
        origins.append(typed.size());
    }

    QString text;
    QList<qsizetype> origins;

private:
    void append(const QString& characters, qsizetype origin) {
        text += characters;
        origins.insert(origins.size(), characters.size(), origin);
    }

    static QString replacementOf(const QString& sign, const QString& before, const QString& after) {
        static const QHash<QString, QString> signs{{"**", "^"}, {"×", "*"}, {"·", "*"}, {"−", "-"}};
        if (sign.endsWith(u'π') || sign.endsWith("pi")) {
            return !before.isEmpty() && QStringLiteral("0123456789.)").contains(before) ? "*pi" : "pi";
        }
        if (sign.trimmed().isEmpty()) {
            return after == u'(' ? "" : " ";
        }
        return signs.value(sign, "#");
    }
};

FormulaProblem problemAt(const QString& typed, const QString& quoted, qsizetype position) {
    static const QRegularExpression word(R"(\G\s*([\w.]+|\S))", QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch token = word.match(typed, position);
    if (!token.hasMatch()) {
        return {Text::tr("%1 stops short").arg(inQuotes(quoted)), typed.size(), 1};
    }
    static const QRegularExpression number(R"((?<![\w.])[\d.]+\s*$)");
    if (token.captured(1).front().isLetter() && typed.left(token.capturedStart(1)).contains(number)) {
        return {Text::tr("%1 is not understood in %2: it is no unit here, and a product needs its *")
                    .arg(inQuotes(token.captured(1)), inQuotes(quoted)),
                token.capturedStart(1), token.capturedLength(1)};
    }
    return {token.captured(1) == typed
                ? Text::tr("%1 is not a number or an expression").arg(inQuotes(quoted))
                : Text::tr("%1 is not understood in %2").arg(inQuotes(token.captured(1)), inQuotes(quoted)),
            token.capturedStart(1), token.capturedLength(1)};
}

FormulaProblem problemOf(const mu::ParserError& error, const QString& typed, const QString& quoted,
                         const PlainText& plain) {
    const QString token = QString::fromStdString(error.GetToken()).trimmed();
    // muParser's position is at the start of some tokens, and at the end of others.
    const qsizetype reported = std::clamp<qsizetype>(error.GetPos(), 0, plain.text.size());
    const qsizetype found =
        token.isEmpty() ? -1 : plain.text.lastIndexOf(token, std::min(reported, plain.text.size() - 1));
    const qsizetype position = plain.origins[found >= 0 ? found : reported];
    switch (error.GetCode()) {
    case mu::ecMISSING_PARENS:
        return {Text::tr("a closing bracket is missing"), typed.size(), 1};
    case mu::ecUNEXPECTED_EOF:
        return problemAt(typed, quoted, typed.size());
    case mu::ecUNEXPECTED_VAR:
    case mu::ecUNEXPECTED_FUN:
        return {Text::tr("an operator such as * is missing before %1").arg(inQuotes(token)), position,
                token.size()};
    case mu::ecTOO_MANY_PARAMS:
    case mu::ecTOO_FEW_PARAMS:
        return {Text::tr("%1 has the wrong number of arguments").arg(inQuotes(token)), position, token.size()};
    default:
        return problemAt(typed, quoted, position);
    }
}

/// muParser would take = as an assignment, and a comma outside brackets as the start of a second result.
void requireOneValue(const QString& typed, const QString& quoted) {
    int depth = 0;
    for (qsizetype index = 0; index < typed.size(); ++index) {
        depth += static_cast<int>(typed[index] == u'(') - static_cast<int>(typed[index] == u')');
        const bool compares =
            typed.mid(index + 1, 1) == u'=' || (index > 0 && QStringLiteral("<>=!").contains(typed[index - 1]));
        if ((typed[index] == u',' && depth == 0) || (typed[index] == u'=' && !compares)) {
            throw problemAt(typed, quoted, index);
        }
    }
}

/// muParser's own come from logarithms that cancel or overflow: its asinh(-1e8) is infinite.
void defineAccurateFunctions(mu::Parser& parser) {
    parser.DefineFun("asinh", +[](double x) { return std::asinh(x); });
    parser.DefineFun("acosh", +[](double x) { return std::acosh(x); });
    parser.DefineFun("atanh", +[](double x) { return std::atanh(x); });
    parser.DefineFun("log2", +[](double x) { return std::log2(x); });
}

} // namespace

struct Formula::Engine {
    mu::Parser parser;
    double t = 0;
};

Formula::Formula(const QString& text, const NamedValues& constants, Variable variable, const QString& original)
    : m_engine(std::make_shared<Engine>()) {
    requireShortEnough(text);
    if (text.trimmed().isEmpty()) {
        throw FormulaProblem(Text::tr("a number is missing"), 0, 1);
    }
    const QString& quoted = original.isEmpty() ? text : original;
    requireOneValue(text, quoted);
    const PlainText plain(text);
    mu::Parser& parser = m_engine->parser;
    try {
        parser.EnableOptimizer(false); // It turns (t − c)/r into t/r − c/r, which rounds differently.
        defineAccurateFunctions(parser);
        parser.ClearConst(); // Its own _pi has only 13 digits.
        parser.DefineConst("pi", pi);
        parser.DefineConst("e", std::numbers::e);
        parser.DefineConst("deg", pi / 180);
        for (const QRegularExpressionMatch& name : namePattern().globalMatch(plain.text)) {
            if (constants.contains(name.captured()) && (variable != Variable::T || name.captured() != u't')) {
                parser.DefineConst(name.captured().toStdString(), constants[name.captured()]);
            }
        }
        if (variable == Variable::T) {
            parser.DefineVar("t", &m_engine->t);
        }
        parser.SetExpr(plain.text.toStdString());
        parser.Eval();
    } catch (const mu::ParserError& error) {
        throw problemOf(error, text, quoted, plain);
    }
}

double Formula::operator()(double t) const {
    m_engine->t = t;
    return m_engine->parser.Eval();
}

bool Formula::isFreeName(const QString& name) {
    static const mu::funmap_type functions = mu::Parser().GetFunDef();
    return !name.isEmpty() && namePattern().match(name).captured() == name && name != u't' && name != u"pi" &&
           !functions.contains(name.toStdString());
}

void requireShortEnough(const QString& text) {
    if (text.size() > limits::expressionLength) {
        throw FormulaProblem(Text::tr("an expression is no longer than the limit of %1 characters")
                                 .arg(countText(limits::expressionLength)),
                             limits::expressionLength, 1);
    }
}

} // namespace steradian::app
