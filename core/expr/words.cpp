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

std::string translated(std::string_view english) {
    const Translator translator = presentTranslator;
    const std::string text(english);
    return translator == nullptr ? text : translator(text.c_str());
}

std::string qualified(const std::string& adjective, const std::string& noun) {
    return worded("{} {}", adjective, noun);
}

} // namespace switchplane
