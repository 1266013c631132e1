#include "core/error.h"
#include "formats/colors/cube_file.h"
#include "formats/colors/palette_file.h"

using namespace gouache;

/// Each input is tried as a palette and as a table. A table that is accepted must save, and open as the same one.
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size)
{
    try {
        decodePalette({data, size}, "input");
    } catch (const Error&) {
    }
    ColorTablePtr table;
    try {
        table = decodeCube({data, size}, "input");
    } catch (const Error&) {
        return 0;
    }
    if (decodeCube(encodeCube(*table), "saved")->key != table->key)
        std::abort();
    return 0;
}
