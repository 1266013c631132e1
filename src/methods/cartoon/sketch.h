#pragma once

namespace gouache::cartoon {

/// The channels of Drawing::sketch(). Those that the settings have no use for are 0.
struct Sketch {
    enum Channel { Offset = 0, Gain = 3, Response = 4, Shifts = 5, Channels = 7 };
};

} // namespace gouache::cartoon
