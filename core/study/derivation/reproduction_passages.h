// The section on the reproduction number.
#pragma once

#include "core/study/derivation/article_writer.h"

namespace switchplane {

void writeReproduction(ArticleWriter& writer, const Model& model, const Derivation& derivation);

/// Such as "E: βSI".
[[nodiscard]] RichText labelOf(ArticleWriter& writer, const Model& model, const DerivedGain& gain);

} // namespace switchplane
