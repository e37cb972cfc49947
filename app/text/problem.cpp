#include "text/problem.h"

#include "text/text.h"

namespace steradian::app {

QString Problem::sentence() const {
    return Text::tr("Not possible: %1.").arg(joined(m_places.mid(1) << m_cause));
}

} // namespace steradian::app
