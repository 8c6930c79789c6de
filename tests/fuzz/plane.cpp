// Any bytes are refused, or are read as a workspace that can be saved and read again unchanged.
#include "app/document/plane_file.h"
#include "core/expr/error.h"
#include "core/model/text_file.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes this name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace switchplane;
    try {
        const std::string saved = writePlane(readPlane(decodeText({data, size}), "fuzz.plane"));
        if (writePlane(readPlane(saved, "saved.plane")) != saved)
            std::abort();
    } catch (const InputError&) {
        // A clear refusal is a right answer.
    }
    return 0;
}
