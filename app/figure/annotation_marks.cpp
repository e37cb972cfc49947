#include "figure/annotation_marks.h"

#include "figure/space/dimension_marks.h"
#include "figure/text_width.h"
#include "figure/theme.h"

#include <QTextLayout>

namespace steradian::app {
namespace {

double halfSideOf(QSizeF view) {
    return std::max(1.0, std::min(view.width(), view.height()) / 2);
}

QStringList wrappedLines(const QString& text, const QFont& font, double width) {
    QStringList lines;
    for (const QString& paragraph : text.split(u'\n')) {
        QTextLayout layout(labelText(paragraph, FreeText::mostCharacters), font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines << layout.text().mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

void addFreeText(Drawing& drawing, const FreeText& text, qsizetype index, bool isLit) {
    constexpr double widest = 420;
    constexpr double margin = 8;
    Glyph glyph{Glyph::Form::Caption, theme().ink, {}, isLit};
    const QFont font = glyph.font();
    const QStringList lines =
        wrappedLines(text.text, font, std::clamp(drawing.size.width() - 2 * margin, 1.0, widest));
    const double spacing = font.pixelSize() + 5;
    QSizeF block(0, spacing * static_cast<double>(lines.size()));
    for (const QString& line : lines) {
        block.setWidth(std::max(block.width(), textWidth(font, line)));
    }
    // It stays whole in a view that is smaller than the one in which it was placed.
    const auto kept = [block, view = drawing.size](QPointF pixel) {
        const QSizeF room = ((view - block) / 2 - QSizeF(margin, margin)).expandedTo({0, 0});
        return QPointF(std::clamp(pixel.x(), view.width() / 2 - room.width(), view.width() / 2 + room.width()),
                       std::clamp(pixel.y(), view.height() / 2 - room.height(), view.height() / 2 + room.height()));
    };
    const QPointF middle = kept(QRectF(QPointF(), drawing.size).center() +
                                halfSideOf(drawing.size) * QPointF(text.place.x(), -text.place.y()));
    const auto dragged = [text, middle, kept, view = drawing.size](QPointF drag) {
        return Annotation{FreeText{text.text, text.view, placeOfTextAt(kept(middle + drag), view)}};
    };
    const auto grip = std::make_shared<const AnnotationGrip>(AnnotationGrip{index, dragged});
    for (qsizetype row = 0; row < lines.size(); ++row) {
        glyph.text = lines[row];
        const QPointF down(0, spacing * (static_cast<double>(row) + 0.5) - block.height() / 2);
        drawing.sprites.push_back({.position = middle + down, .glyph = glyph, .annotation = grip});
    }
}

} // namespace

void addAnnotations(Drawing& drawing, const Snapshot& snapshot, Projection view,
                    std::optional<qsizetype> selected) {
    const QList<Annotation>& annotations = snapshot.scene().annotations;
    for (qsizetype index = 0; index < annotations.size(); ++index) {
        const auto* text = std::get_if<FreeText>(&annotations[index].content);
        if (text != nullptr && text->view == view) {
            addFreeText(drawing, *text, index, index == selected);
        }
    }
    if (drawing.solids) {
        addDimensionLines(drawing, drawing.solids->camera, snapshot, selected);
    }
}

QPointF placeOfTextAt(QPointF pixel, QSizeF view) {
    const QPointF place = (pixel - QRectF(QPointF(), view).center()) / halfSideOf(view);
    // Four decimals are finer than a pixel, and keep a file readable.
    const auto rounded = [](double share) {
        return std::round(1e4 * std::clamp(share, -FreeText::furthest, FreeText::furthest)) / 1e4;
    };
    return {rounded(place.x()), rounded(-place.y())};
}

} // namespace steradian::app
