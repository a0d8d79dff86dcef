#pragma once

#include <string_view>

#include "reference/raster/bitmap.hpp"

namespace dotproof {

// Both take a whole file of one bit a pixel, and throw Rejection for any other. Black in the picture is a dot.
Bitmap decode_pcx(std::string_view file);
Bitmap decode_bmp(std::string_view file);

}  // namespace dotproof
