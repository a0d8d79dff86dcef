#pragma once

#include <string>

#include "reference/model/model.hpp"

namespace dotproof {

class Yaml;

/// Gives the model's fonts the glyphs of the keys `glyphs` and `learned` of its file. Throws InputError.
void read_font_pack(const Yaml& root, Model& model);

/// One font's entry under `glyphs`, as YAML text.
std::string write_glyphs(const std::string& font, const LearnedGlyphs& glyphs);

}  // namespace dotproof
