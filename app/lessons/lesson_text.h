#pragma once

#include "lessons/lesson.h"

// A lesson's texts, as they are shown. Every step takes {{expressions}}, **bold** and *italics*. A quiet one also
// takes x_{sub}, x^{super}, [links](https://…), and paragraphs that are only [[equation]] or ![a picture](name).
// All else stays text. These functions may be called from any thread.

namespace steradian::app {

struct TextParagraph {
    enum class Kind { Words, Equation, Picture };

    Kind kind = Kind::Words;
    /// Words as HTML with no tags but b, i, sub, sup and a; an equation's key; or a picture's entry.
    QString content;
    /// Of a picture, as plain text.
    QString description;
    bool isRightToLeft = false;
};

/// Throws a Problem if a text of a quiet step has a link, an equation or a picture that cannot be shown.
void requireShowable(const QString& text, const LessonPictures& pictures);

/// Returns the paragraphs with the present value of each expression. What `requireShowable` refuses stays text.
[[nodiscard]] QList<TextParagraph> paragraphsOf(const QString& text, const MeasuredScene& measured,
                                                const LessonStep& step);

/// Returns the same for a web page: a <p>, a <figure> or an `equationHtml` for each paragraph.
[[nodiscard]] QStringList lessonParagraphs(const QString& text, const MeasuredScene& measured,
                                           const LessonStep& step);

} // namespace steradian::app
