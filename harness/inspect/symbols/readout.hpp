#pragma once

#include "harness/inspect/symbols/decode.hpp"
#include "harness/inspect/symbols/measure.hpp"
#include "reports/record/record.hpp"

namespace dotproof::inspect {

/// Heat and blur run modules of one dot together. Anything below this is taken for one dot.
inline constexpr double resolved_module_dots = 1.5;

/// The symbol that should be there, upright.
struct WantedSymbol {
  const Symbol& symbol;
  Bitmap ink;
};

/// What could be read and measured of a symbol. Lengths are in dots.
struct Readout {
  enum class Modules {
    unknown,
    same,   ///< As the reference's, and so it has the same data.
    other,  ///< Clearly read, and unlike the reference's in a symbology that has no other encoding.
  };

  std::optional<Decoded> decoded;
  Modules modules = Modules::unknown;
  std::optional<double> module;
  std::optional<double> wide;
  std::optional<double> row_height;
  /// "bar 7 is 3.0 dots wide instead of 2"
  std::optional<std::string> wrong_bar;
  bool is_nearly_same = false;  ///< All its other bars are the reference's.
  /// Why what was decoded does not settle whether the data is right.
  std::optional<std::string> doubt;
  std::optional<reports::Grade> grade;
};

// One reader for each family.
Readout read_linear(const SeenSymbol& seen, const WantedSymbol& wanted);
Readout read_postal(const SeenSymbol& seen, const WantedSymbol& wanted);
Readout read_stacked(const SeenSymbol& seen, const WantedSymbol& wanted);
Readout read_matrix(const SeenSymbol& seen, const WantedSymbol& wanted);
Readout read_maxicode(const SeenSymbol& seen);

}  // namespace dotproof::inspect
