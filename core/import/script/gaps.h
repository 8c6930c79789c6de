// Decides whether conditions without an `else` cover every case, as `if x > T ... elseif x <= T` does.
#pragma once

#include "core/import/script/store.h"

namespace switchplane::script {

/// Throws the complaint of a gap that the rates may reach, other than on a switching surface itself.
void requireNoGap(Store& store, const TermIds& rates);

} // namespace switchplane::script
