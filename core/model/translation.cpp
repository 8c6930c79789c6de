#include "core/model/translation.h"

#include "core/expr/words.h"
#include "core/model/text_file.h"

namespace switchplane {

void TranslatedModel::add(const std::string& line, Place origin) {
    if (line.empty() && (text.empty() || text.ends_with("\n\n")))
        return;
    text += line + '\n';
    origins.push_back(origin);
    if (text.size() > largestModel)
        throw TextError(origin, worded("written out in full, the model is larger than the limit of 1 MiB"));
}

} // namespace switchplane
