// The section on one switching surface, up to its pseudo-equilibria.
#pragma once

#include "core/study/derivation/article_writer.h"

namespace switchplane {

void writeSliding(ArticleWriter& writer, const Model& model, const DerivedSliding& sliding);

} // namespace switchplane
