#include "kinds/all_kinds.h"

#include "kinds/kind_list.h"

namespace steradian::app {

const QList<const Kind*>& allKinds() {
    static const QList<const Kind*> kinds =
        std::apply([](const auto&... blank) { return QList<const Kind*>{&blank.kind()...}; }, blankOfEachKind());
    return kinds;
}

} // namespace steradian::app
