#pragma once

#include <string>
#include <string_view>

namespace dotproof {

/// The lines of a YAML file, made ready for the parser.
struct YamlLayout {
  /// With plain spaces where a page or a word processor has put no-break ones: in the indentation, and after a key.
  std::string text;
  int tab_line = 0;  ///< The first that is indented with a tab; 0 if none is.
  int tab_column = 0;
  /// The first on which one value in brackets has more than `most_marks` commas, quotes and the like; 0 if none has.
  /// The parser holds all of such a value before it gives any part of it, so these cannot be counted later.
  int crowded_line = 0;
};

/// `text` has LF line ends.
YamlLayout lay_out_yaml(std::string_view text, std::size_t most_marks);

}  // namespace dotproof
