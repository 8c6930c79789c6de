// Any bytes are read as LaTeX or refused, and nothing else happens.
#include "core/import/reader_table.h"
#include "core/model/text_file.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes this name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace switchplane;
    try {
        static_cast<void>(readerFor("fuzz.tex")->read(decodeText({data, size}), "fuzz.tex"));
    } catch (const InputError&) {
        // A clear refusal is a right answer.
    }
    return 0;
}
