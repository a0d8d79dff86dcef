#include "reference/symbols/maxicode.hpp"

#include <zint.h>

#include <cmath>
#include <numbers>

#include "reference/input/strings.hpp"
#include "reference/symbols/zint_modules.hpp"

namespace dotproof {
namespace {

constexpr double nominal_pitch_mm = 0.88;
constexpr double alternative_size = 0.97;
constexpr int columns = 30;
constexpr int rows = 33;
// In module pitches: hexagons stand on a point, so rows interlock.
constexpr double row_pitch = std::numbers::sqrt3 / 2;
constexpr double hexagon_height = 2 / std::numbers::sqrt3;
constexpr double hexagon_ink = 0.9;  // Neighbouring dark modules are printed with a gap between them.
constexpr double finder_radius = 4.5;

void draw_hexagon(Bitmap& ink, double centre_x, double centre_y, double pitch) {
  const double half_width = hexagon_ink * pitch / 2;
  for (int y = static_cast<int>(centre_y - pitch); y <= centre_y + pitch; ++y) {
    for (int x = static_cast<int>(centre_x - pitch); x <= centre_x + pitch; ++x) {
      const double across = std::abs(x + 0.5 - centre_x);
      const double along = std::abs(y + 0.5 - centre_y);
      if (across <= half_width && across / 2 + along * row_pitch <= half_width) ink.set(x, y);
    }
  }
}

/// Three dark rings and two light ones, all equally thick, around a light centre as high as a module.
void draw_finder(Bitmap& ink, double centre_x, double centre_y, double pitch) {
  const double inner = hexagon_height / 2;
  const double ring = (finder_radius - inner) / 5;
  const double reach = finder_radius * pitch;
  for (int y = static_cast<int>(centre_y - reach); y <= centre_y + reach; ++y) {
    for (int x = static_cast<int>(centre_x - reach); x <= centre_x + reach; ++x) {
      const double across = (x + 0.5 - centre_x) / pitch;
      const double along = (y + 0.5 - centre_y) / pitch;
      const double radius = std::sqrt(across * across + along * along);
      if (radius >= inner && radius < finder_radius && static_cast<int>((radius - inner) / ring) % 2 == 0)
        ink.set(x, y);
    }
  }
}

/// Mode 3 holds exactly six characters of postal code.
std::string stored_postal_code(const MaxiCodeData& data) {
  return data.mode == 3 ? (data.postal_code + "      ").substr(0, 6) : data.postal_code;
}

}  // namespace

std::string maxicode_reading(const MaxiCodeData& data) {
  if (data.mode > 3) return data.message;
  const std::string fields = join({stored_postal_code(data), data.country, data.service_class, ""}, "\x1d");
  // A message in the transport format keeps its header, with the two digits of the year, in front.
  constexpr std::string_view header =
      "[)>\x1e"
      "01\x1d";
  const std::size_t split_at = data.message.starts_with(header) ? std::min(header.size() + 2, data.message.size()) : 0;
  return data.message.substr(0, split_at) + fields + data.message.substr(split_at);
}

DrawnSymbol draw_maxicode(const MaxiCodeData& data, int dpi, Encoding encoding) {
  ZintRequest request{BARCODE_MAXICODE, data.mode};
  if (data.mode <= 3) {
    const auto three_digits = [](const std::string& field) { return field.size() == 3 && all_digits(field); };
    if (!three_digits(data.country) || !three_digits(data.service_class)) {
      throw SymbolError("the class and the country must have three digits each");
    }
    request.primary = stored_postal_code(data) + data.country + data.service_class;
  }
  const Bitmap modules = zint_modules(request, data.message).modules;

  const double pitch = nominal_pitch_mm * dpi / 25.4 * (encoding == Encoding::usual ? 1 : alternative_size);
  const auto centre_y = [pitch](int row) { return (hexagon_height / 2 + row * row_pitch) * pitch; };
  DrawnSymbol drawn;
  drawn.ink = Bitmap({static_cast<int>(std::lround(columns * pitch)),
                      static_cast<int>(std::lround(centre_y(rows - 1) + centre_y(0)))});
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      const double centre_x = (column + (row % 2 == 0 ? 0.5 : 1.0)) * pitch;
      if (modules.at(column, row)) draw_hexagon(drawn.ink, centre_x, centre_y(row), pitch);
    }
  }
  draw_finder(drawn.ink, 14.5 * pitch, centre_y(rows / 2), pitch);
  drawn.symbol.symbology = Symbology::maxicode;
  drawn.symbol.data = maxicode_reading(data);
  drawn.symbol.error_correction = std::to_string(data.mode);
  drawn.only_encoding = false;
  return drawn;
}

}  // namespace dotproof
