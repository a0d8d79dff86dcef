#include "reports/html/pictures.hpp"

namespace dotproof::reports {

std::string png_url(std::string_view png) {
  constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string url = "data:image/png;base64,";
  for (std::size_t at = 0; at < png.size(); at += 3) {
    const std::string_view bytes = png.substr(at, 3);
    unsigned group = 0;
    for (std::size_t i = 0; i < 3; ++i)
      group = group << 8U | (i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0U);
    for (std::size_t i = 0; i < 4; ++i) url += i <= bytes.size() ? alphabet[group >> (18 - 6 * i) & 63U] : '=';
  }
  return url;
}

void fill_in_areas(CaseRecord& record, const KeptFiles& files) {
  constexpr std::size_t width_at = 16;  // In a PNG file. The height follows.
  for (SheetRecord& sheet : record.sheets) {
    if (sheet.area[2] > 0) continue;
    const std::string png = files(sheet.expected_image).value_or("");
    for (std::size_t i = 0; i < 8 && png.size() >= width_at + 8; ++i) {
      int& side = sheet.area.at(2 + i / 4);
      side = (side & 0xffff) * 256 + static_cast<unsigned char>(png[width_at + i]);
    }
  }
}

}  // namespace dotproof::reports
