#pragma once

#include "reference/escpos/commands.hpp"

namespace dotproof::escpos {

template <std::size_t Count>
std::size_t fixed(std::string_view /*bytes*/) {
  return Count;
}

LengthRule counted_16, counted_32, tab_stops_length, user_characters_length, column_image_length, raster_length,
    downloaded_image_length, stored_images_length, bmp_graphics_length, barcode_length, cut_length,
    real_time_status_length, real_time_request_length, user_memory_length, clock_length;

}  // namespace dotproof::escpos
