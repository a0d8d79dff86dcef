#pragma once

#include <optional>
#include <string_view>

#include "reference/slcs/memory.hpp"

namespace dotproof::slcs {

/// The parts of DT, which follow its name.
struct FontDownload {
  struct Glyph {
    char code;
    int width;
    std::string_view rows;
  };

  char name = 0;  ///< 0 if the header is malformed; `length` is then 0 too.
  int height = 0;
  std::vector<Glyph> glyphs;
  std::size_t length = 0;
};

/// The manual's syntax has commas between decimal numbers, and its example two raw bytes; both are taken.
/// Nothing until all of it has arrived.
std::optional<FontDownload> read_font_download(std::string_view bytes);

}  // namespace dotproof::slcs
