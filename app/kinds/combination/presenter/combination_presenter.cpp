#include "kinds/combination/presenter/combination_presenter.h"

namespace steradian::app {
namespace {

class CombinationPresenter final : public DetailPresenter<MeasuredPair, MeasuredRegion> {
public:
    CombinationPresenter(Operation operation, AddCommand command) : m_command(std::move(command)) {
        m_command.add = [operation](Scene& scene, const QList<ShapeId>& selected, const VisibleArea&) {
            return addCombination(scene, operation, selected);
        };
    }

    [[nodiscard]] AddCommand addCommand() const override { return m_command; }

    /// It has no place of its own, so all that it is made from moves.
    void drag(const Drag& drag, Scene& scene, Selection& selection) const override {
        for (const ShapeId& id : scene.withIngredients({drag.grip.shape})) {
            if (const Shape& part = std::as_const(scene).shape(id); part.operands.isEmpty()) {
                Drag ofPart = drag;
                ofPart.grip = {id, Grip::Part::Inside};
                presenterOf(part.kind()).drag(ofPart, scene, selection);
            }
        }
    }

    [[nodiscard]] GripWords wordsFor(const Grip& /*grip*/, const QString& name) const override {
        return wordsForMoving(name);
    }

private:
    AddCommand m_command;
};

} // namespace

const Presenter& presenterFor(const CombinedShape& blank) {
    using enum Operation;
    static const std::array presenters{
        CombinationPresenter(Intersection, {"intersection", Text::tr("&Intersect"), Qt::Key_I,
                                            Text::tr("What lies in all of the selected shapes")}),
        CombinationPresenter(
            Union, {"union", Text::tr("U&nite"), Qt::Key_U, Text::tr("What lies in any of the selected shapes")}),
        CombinationPresenter(Difference, {"difference", Text::tr("Su&btract"), Qt::Key_D,
                                          Text::tr("The shape selected first, without the others")}),
        CombinationPresenter(Complement, {"complement", Text::tr("C&omplement"), Qt::Key_N,
                                          Text::tr("All but the selected shape")})};
    return presenters.at(static_cast<std::size_t>(blank.operation));
}

} // namespace steradian::app
