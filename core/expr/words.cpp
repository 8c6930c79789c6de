#include "core/expr/words.h"

#include <atomic>

namespace switchplane {
namespace {

std::atomic<const char*> presentCode = "";
std::atomic<Translator> presentTranslator = nullptr;

} // namespace

void setLanguage(const char* code, Translator translator) {
    presentCode = code;
    presentTranslator = translator;
}

std::string_view languageCode() {
    return presentCode.load();
}

std::string translated(const char* english) {
    const Translator translator = presentTranslator;
    return translator == nullptr ? english : translator(english);
}

} // namespace switchplane
