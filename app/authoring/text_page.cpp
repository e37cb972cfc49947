#include "authoring/text_page.h"

#include "authoring/draft_fields.h"
#include "widgets/style.h"

#include <QBoxLayout>

namespace steradian::app {

TextPage::TextPage(LessonEditor& lessonEditor) : StepPage(lessonEditor, "textPage") {
    column().addWidget(makeLabel(LabelRole::Heading, tr("Title of the step")));
    column().addWidget(makeLine("title", tr("Title of the step"), Content::Words, 80));
    addFaultLabel(column(), "title");
    addText(column(), "text", tr("Text"), Preview::Always)
        ->setPlaceholderText(tr("What should students notice in the picture? About 45 words fit well."));
    addFaultLabel(column(), {});
}

} // namespace steradian::app
