#include "kinds/assembly/assembly.h"

namespace steradian::app {
namespace {

KindTraits asAssembly(KindTraits traits) {
    traits.operands.needsParts = true;
    traits.isSeen = true;
    traits.isAssembly = true;
    traits.fileVersion = 3;
    return traits;
}

} // namespace

AssemblyKind::AssemblyKind(KindTraits traits) : Kind(asAssembly(std::move(traits))) {}

Measurement AssemblyKind::measure(const MeasuredScene& measured, const Shape& shape,
                                  const MeasuredScene& /*earlier*/) const {
    return measurementOfParts(std::make_shared<MeasuredAssembly>(), measured, shape);
}

} // namespace steradian::app
