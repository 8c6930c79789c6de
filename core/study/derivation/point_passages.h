// The passages on one point: where it lies, and when it exists, is real and is stable.
#pragma once

#include "core/study/derivation/article_writer.h"

namespace switchplane {

/// Its coordinates, and what they are made of. What follows is read at the point, until the values `leave` it.
void writeLocation(ArticleWriter& writer, const Model& model, const std::string& name, const Location& location,
                   const Stated& exists);
void writeEquilibrium(ArticleWriter& writer, const Model& model, const Derivation& derivation,
                      const DerivedPoint& point);
void writeTangency(ArticleWriter& writer, const Model& model, const DerivedSliding& sliding,
                   const DerivedTangency& point);

/// G₁.
[[nodiscard]] RichText regionName(int number);

} // namespace switchplane
