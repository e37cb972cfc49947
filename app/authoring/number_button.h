#pragma once

#include "authoring/lesson_editor.h"
#include "authoring/offered_numbers.h"

#include <QPushButton>

namespace steradian::app {

/// Opens a menu of the numbers of the window's scene, in which those of the selected shape come first. So a shape
/// is picked by clicking it, and nobody needs its id.
class NumberButton : public QPushButton {
    Q_OBJECT

public:
    NumberButton(LessonEditor& editor, NumberUse use, const QString& name, const QString& text = {});

    /// Shows the name of a number of the step's scene.
    void showNumber(const QString& expression);

signals:
    void chosen(const OfferedNumber& number);

private:
    void showWords(const QString& words);
    void fillMenu();
    void addNumbers(QMenu& list, const QList<OfferedNumber>& numbers);
    void askForFormula();

    LessonEditor& m_editor;
    NumberUse m_use;
    QString m_expression;
};

} // namespace steradian::app
