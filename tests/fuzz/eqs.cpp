// Any bytes are read as a model or refused, and nothing else happens.
#include "core/expr/error.h"
#include "core/model/reader.h"
#include "core/model/text_file.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes this name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace switchplane;
    try {
        static_cast<void>(readModel(decodeText({data, size}), "fuzz.eqs"));
    } catch (const InputError&) {
        // A clear refusal is a right answer.
    }
    return 0;
}
