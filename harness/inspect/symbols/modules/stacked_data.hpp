#pragma once

#include <optional>
#include <string>

#include "harness/inspect/symbols/codewords/codewords.hpp"
#include "reference/symbols/symbol.hpp"

namespace dotproof::inspect {

/// What the rows of a stacked symbol say.
struct StackedData {
  std::optional<std::string> bars;   ///< Of its rows of plain bars.
  std::optional<std::string> words;  ///< Of its rows of PDF417 codewords.
  std::optional<Codewords> codewords;
  Box word_modules;  ///< Where those rows lie.

  /// All of it, with "|" before a composite component; nothing if a part could not be decoded.
  [[nodiscard]] std::optional<std::string> text(Symbology symbology) const;
};

/// `modules` has one row for each row of the symbol, and `heights` has their heights in any unit.
StackedData decode_stacked(Symbology symbology, const Bitmap& modules, const std::vector<double>& heights);

/// The rows of plain bars that carry data, as against separators, bearer bars and a composite component.
std::vector<int> rows_of_bars(const Bitmap& modules, const std::vector<double>& heights);

}  // namespace dotproof::inspect
