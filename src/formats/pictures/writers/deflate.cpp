#include "formats/pictures/writers/deflate.h"

#include "core/memory.h"
#include "core/parallel.h"

#include <isa-l/igzip_lib.h>

namespace gouache::pictures {

std::string deflated(std::span<const uint8_t> bytes, Stream stream)
{
    const size_t room = bytes.size() + bytes.size() / 8 + 1024;
    const auto output = allocate<uint8_t>(room);
    const auto scratch = allocate<uint8_t>(ISAL_DEF_LVL3_DEFAULT);
    const auto state = allocate<isal_zstream>(1);
    isal_zstream& codec = state[0];
    isal_deflate_stateless_init(&codec);
    // At levels 1 and 2, ISA-L's output depends on the address of its state, once in some thousand runs.
    codec.level = 3;
    codec.level_buf = scratch.get();
    codec.level_buf_size = ISAL_DEF_LVL3_DEFAULT;
    codec.gzip_flag = stream == Stream::Whole ? IGZIP_ZLIB : IGZIP_DEFLATE;
    codec.flush = stream == Stream::Part ? FULL_FLUSH : NO_FLUSH;
    codec.end_of_stream = stream == Stream::Part ? 0 : 1;
    codec.next_in = const_cast<uint8_t*>(bytes.data());
    codec.avail_in = uint32_t(bytes.size());
    codec.next_out = output.get();
    codec.avail_out = uint32_t(room);
    const int result = isal_deflate_stateless(&codec);
    CV_Assert(result == COMP_OK);
    return {reinterpret_cast<const char*>(output.get()), codec.total_out};
}

Adler Adler::of(std::span<const uint8_t> bytes)
{
    return {isal_adler32(1, bytes.data(), bytes.size()), bytes.size()};
}

void Adler::append(Adler next)
{
    // Each running sum of the next part is larger by all the bytes before it (RFC 1950).
    constexpr uint64_t modulus = 65521;
    const uint64_t before = (value & 0xffff) + modulus - 1;
    const uint64_t sum = (before + (next.value & 0xffff)) % modulus;
    const uint64_t sumOfSums = ((value >> 16) + (next.value >> 16) + before * (next.length % modulus)) % modulus;
    value = uint32_t(sumOfSums << 16 | sum);
    length += next.length;
}

int bandHeight(const Export& job)
{
    constexpr size_t bandBytes = size_t(384) << 10;
    return int(std::clamp<size_t>(bandBytes / job.rowBytes(), 1, size_t(job.picture.color.rows)));
}

void packBands(const Export& job, const std::function<Band(int, int)>& pack,
               const std::function<void(const Band&)>& store)
{
    const int height = job.picture.color.rows;
    const int step = bandHeight(job);
    const int batch = step * 8 * threadCount();
    for (int start = 0; start < height; start += batch) {
        const int end = std::min(height, start + batch);
        std::vector<Band> bands(size_t(ceilDiv(end - start, step)));
        parallelBands(start, end, step, [&](int top, int bottom) {
            job.stop.throwIfRequested();
            bands[size_t((top - start) / step)] = pack(top, bottom);
        });
        for (const Band& band : bands)
            store(band);
    }
}

} // namespace gouache::pictures
