#include "reference/escpos/modes.hpp"

namespace dotproof::escpos {

Modes::Modes(const Model& model)
    : font(model.fonts.at("A")),
      line_spacing(Feed::of_dots(model.line_spacing)),
      area_width(model.width),
      motion_units(model.motion_units),
      caption_font(font) {
  const int every = 8 * font.cell.width;
  for (int stop = every; stop < model.width + every; stop += every) tab_stops.push_back(stop);
}

std::vector<Setting> Modes::settings(bool for_text) const {
  std::vector<Setting> result;
  for (const auto& [mode, setting] : set_by) {
    if (for_text || mode == "alignment" || mode == "margin" || mode == "area") result.push_back(setting);
  }
  return result;
}

}  // namespace dotproof::escpos
