#include "study/shape_tallies.h"

#include "measure/parallel_tally.h"
#include "text/progress.h"

namespace steradian::app {

Tallies talliesOfShapes(const MeasuredScene& measured, Measure measure, Seed seed, std::uint64_t samples) {
    Tallies tallies;
    Progress progress(QT_TRANSLATE_NOOP("Steradian", "Sampling"), measured.scene().shapes.size());
    for (const Shape& shape : measured.scene().shapes) {
        progress.step();
        if (const std::optional<Sampling> sampling = Sampling::of(measured, shape.id, measure)) {
            tallies[shape.id] = tallyInParallel(*sampling, seed, samples);
        }
    }
    return tallies;
}

} // namespace steradian::app
