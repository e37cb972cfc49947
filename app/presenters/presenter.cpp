#include "presenters/presenter.h"

#include "kinds/assembly/presenter/assembly_presenter.h"
#include "kinds/combination/presenter/combination_presenter.h"
#include "kinds/cone/presenter/cone_presenter.h"
#include "kinds/curve/presenter/curve_presenter.h"
#include "kinds/kind_list.h"
#include "kinds/lonlat_box/presenter/lonlat_box_presenter.h"
#include "kinds/polygon/presenter/polygon_presenter.h"
#include "kinds/segment/presenter/segment_presenter.h"
#include "kinds/sky/presenter/sky_presenter.h"
#include "kinds/solid/presenter/solid_presenter.h"

namespace steradian::app {

const Presenter& presenterOf(const Kind& kind) {
    using Presenters = QHash<const Kind*, const Presenter*>;
    static const Presenters presenters =
        std::apply([](const auto&... blank) { return Presenters{{&blank.kind(), &presenterFor(blank)}...}; },
                   blankOfEachKind());
    return *presenters.value(&kind);
}

} // namespace steradian::app
