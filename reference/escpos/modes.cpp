#include "reference/escpos/modes.hpp"

namespace dotproof::escpos {

void use_eighth_inch(const Model& model, Spacing& spacing) {
  spacing.line = {Feed::of_dots(model.dpi).steps / 8};
  spacing.line_doubt = model.dialect == Dialect::citizen ? 3 : 1;
}

Modes::Modes(const Model& model)
    : font(model.fonts.at("A")), area_width(model.width), motion_units(model.motion_units), caption_font(font) {
  spacing.line = Feed::of_dots(model.line_spacing);
  if (model.line_spacing == 0) use_eighth_inch(model, spacing);
  spacing_of_other_mode = spacing;
  wide.on = model.dialect != Dialect::epson;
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
