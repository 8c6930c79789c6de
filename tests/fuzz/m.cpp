// Any bytes are read as a MATLAB script or refused, and nothing else happens.
#include "core/expr/error.h"
#include "core/import/reader_table.h"
#include "core/model/text_file.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes this name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace switchplane;
    try {
        static_cast<void>(readerFor("fuzz.m")->read(decodeText({data, size}), "fuzz.m"));
    } catch (const InputError&) {
        // A clear refusal is a right answer.
    }
    return 0;
}
