#include "model/descriptions.h"

#include "text/overloaded.h"
#include "text/text.h"

namespace steradian::app {

QString kindName(const Shape& shape) {
    return std::visit(Overloaded{[](const ConeShape&) { return Text::tr("Cone"); },
                                 [](const SegmentShape&) { return Text::tr("Segment"); },
                                 [](const PolygonShape&) { return Text::tr("Polygon"); },
                                 [](const CurveShape&) { return Text::tr("Curve"); },
                                 [](const CombinedShape& combined) { return operationName(combined.operation); }},
                      shape.geometry);
}

QString operationName(Operation operation) {
    const QStringList names{Text::tr("Intersection"), Text::tr("Union"), Text::tr("Difference"),
                            Text::tr("Complement")};
    return names[static_cast<qsizetype>(operation)];
}

QString unionName(const Scene& scene, const Shape& intersection) {
    return scene.shape(intersection.operands[0]).name + " ∪ " + scene.shape(intersection.operands[1]).name;
}

QString overlapSentence(const Scene& scene, const Shape& intersection, const PairAngles& angles) {
    const QString first = scene.shape(intersection.operands[0]).name;
    const QString second = scene.shape(intersection.operands[1]).name;
    const QString touching = rimsTouch(angles) ? Text::tr(" Their rims touch.") : QString();
    switch (overlapOf(angles)) {
    case Overlap::Apart:
        return Text::tr("The cones are apart.") + touching;
    case Overlap::FirstInside:
        return Text::tr("%1 lies inside %2.").arg(first, second) + touching;
    case Overlap::SecondInside:
        return Text::tr("%1 lies inside %2.").arg(second, first) + touching;
    case Overlap::Identical:
        return Text::tr("The cones are the same.");
    case Overlap::Ring:
        return Text::tr("Together the cones cover the sphere, and they share a ring.") + touching;
    case Overlap::Crossing:
        break;
    }
    return Text::tr("The rims cross.");
}

QString paperCaseName(PaperCase paperCase) {
    switch (paperCase) {
    case PaperCase::RimsDoNotCross:
        return Text::tr("The rims do not cross: §4.4.1, Eq 51");
    case PaperCase::Inverted:
        return Text::tr("Inverted cone: §4.4.2, Eq 52");
    case PaperCase::CoDirected:
        return Text::tr("Co-directed cones: §4.4.3, Eq 53");
    case PaperCase::CounterDirected:
        return Text::tr("Counter-directed cones: §4.4.4, Eq 54");
    case PaperCase::NarrowCone:
        return Text::tr("Narrow cone: §4.4.5, exactly by Eq 45");
    case PaperCase::TwoHemispheres:
        return Text::tr("Two hemispheres: §4.4.6, Eq 56");
    case PaperCase::OneHemisphere:
        return Text::tr("One hemisphere: §4.4.7, Eq 57");
    case PaperCase::General:
        break;
    }
    return Text::tr("Two segments: §4.3, Eq 45");
}

} // namespace steradian::app
