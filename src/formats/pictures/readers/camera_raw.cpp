#include "formats/pictures/metadata.h"
#include "formats/pictures/readers/readers.h"

#include <libraw/libraw.h>

#include <memory>

namespace gouache::pictures {
namespace {

/// Null for what LibRaw does not know as a raw file. Reads only the headers.
std::unique_ptr<LibRaw> opened(const Source& source)
{
    auto raw = std::make_unique<LibRaw>();
    raw->set_dataerror_handler(nullptr, nullptr);
    const int result = raw->open_buffer(const_cast<char*>(source.bytes.data()), source.bytes.size());
    return result == LIBRAW_SUCCESS ? std::move(raw) : nullptr;
}

void check(const Source& source, int result)
{
    if (result == LIBRAW_UNSUFFICIENT_MEMORY)
        throw std::bad_alloc();
    if (result == LIBRAW_IO_ERROR)
        source.cutOff();
    if (result == LIBRAW_DATA_ERROR)
        source.damaged();
    if (result != LIBRAW_SUCCESS)
        source.unsupported("raw");
}

} // namespace

Size sensorSize(const Source& source)
{
    const std::unique_ptr<LibRaw> raw = opened(source);
    return raw ? Size{raw->imgdata.sizes.raw_width, raw->imgdata.sizes.raw_height} : Size();
}

Raster readCameraRaw(const Source& source)
{
    const std::unique_ptr<LibRaw> raw = opened(source);
    if (!raw)
        source.unsupported("raw");
    libraw_data_t& data = raw->imgdata;
    source.checkedSize(data.sizes.raw_width, data.sizes.raw_height);
    data.params.use_camera_wb = 1;
    data.params.output_bps = 16;
    // sRGB's curve. Its primaries are the default.
    data.params.gamm[0] = 1 / 2.4;
    data.params.gamm[1] = 12.92;
    check(source, raw->unpack());
    check(source, raw->dcraw_process());

    int width = 0, height = 0, colors = 0, bits = 0;
    raw->get_mem_image_format(&width, &height, &colors, &bits);
    if (colors != 1 && colors != 3)
        source.unsupported("raw");
    Raster raster(source.checkedSize(width, height), colors == 1 ? ColorModel::Grey : ColorModel::Rgb, CV_16U, false);
    check(source, raw->copy_mem_image(raster.color.data, int(raster.color.step), 0));
    raster.damaged = raw->error_count() > 0;
    if (data.idata.xmpdata != nullptr)
        applyXmp({data.idata.xmpdata, data.idata.xmplen}, raster.metadata);
    fillCredit(raster.metadata.author, {data.other.artist, strnlen(data.other.artist, sizeof data.other.artist)});
    return raster;
}

} // namespace gouache::pictures
