#pragma once

#include <map>
#include <string>
#include <vector>

#include "reference/interpreter/shelf.hpp"

namespace dotproof::slcs {

/// A command kept for later, with the place in the job where it was sent.
struct StoredCommand {
  Source source;
  std::string bytes;
};

using Template = std::vector<StoredCommand>;

struct DownloadedFont {
  int height = 0;
  std::map<char, Bitmap> glyphs;
};

/// What ^PI3 counts.
struct Wear {
  long long fed_dots = 0;
  long long printed_dots = 0;
  long long cuts = 0;
};

/// What survives @ and a power cycle.
struct Memory {
  Shelf<Template> templates{"template"};
  Shelf<Bitmap> images{"image"};
  Shelf<DownloadedFont> fonts{"font"};
  int offset = 0;
  std::optional<int> tear_off{};  ///< Until a job sets it, it is whatever the owner chose.
  int calibration_mm = 600;
  std::string method = "direct";
  std::string serial = "115200 8N1";
  Wear wear{};
};

}  // namespace dotproof::slcs
