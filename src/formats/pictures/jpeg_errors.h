#pragma once

#include <csetjmp>
#include <cstdio>

#include <jpeglib.h>

namespace gouache::pictures {

/// Makes libjpeg silent, and sends its errors to guarded().
struct JpegErrors : jpeg_error_mgr {
    JpegErrors()
    {
        jpeg_std_error(this);
        output_message = [](j_common_ptr) {};
        error_exit = [](j_common_ptr codec) {
            auto& self = *static_cast<JpegErrors*>(codec->err);
            self.format_message(codec, self.message);
            std::longjmp(self.exit, 1);
        };
    }

    std::jmp_buf exit{};
    char message[JMSG_LENGTH_MAX]{};
};

} // namespace gouache::pictures
