#include <fmt/core.h>

#include <numeric>

#include "harness/inspect/symbols/bars/decoders.hpp"
#include "harness/inspect/symbols/bars/widths.hpp"
#include "harness/inspect/symbols/grades/scan_grade.hpp"
#include "harness/inspect/symbols/readout.hpp"
#include "reference/symbols/linear.hpp"

namespace dotproof::inspect {
namespace {

// Between no error and one of a whole dot. It leans to the sound print, which has many bars to be wrong about.
constexpr double bar_error_dots = 0.6;
// A bar that is misprinted may take its dot from its neighbour. Another character differs by more.
constexpr std::size_t most_misprinted = 2;

struct BarMisfits {
  std::size_t count = 0;
  std::optional<std::string> worst;
};

BarMisfits misfits_of(const Bars& bars, const std::vector<double>& due) {
  BarMisfits misfits;
  double most = 0;
  for (std::size_t i = 0; i < due.size(); ++i) {
    const double error = std::abs(bars.widths[i] - due[i]);
    if (error <= bar_error_dots) continue;
    ++misfits.count;
    if (error <= most) continue;
    most = error;
    misfits.worst = fmt::format("{} {} is {:.1f} dots wide instead of {:.0f}", i % 2 == 0 ? "bar" : "space", i / 2 + 1,
                                bars.widths[i], due[i]);
  }
  return misfits;
}

/// The reference's widths, at the size of the print.
std::vector<double> scaled_to(const Bars& bars, const std::vector<int>& expected) {
  const double scale = std::accumulate(bars.widths.begin(), bars.widths.end(), 0.0) /
                       std::accumulate(expected.begin(), expected.end(), 0);
  std::vector<double> due(expected.size());
  std::ranges::transform(expected, due.begin(), [scale](int width) { return scale * width; });
  return due;
}

void compare_bars(const Bars& bars, const WantedSymbol& wanted, Readout& readout) {
  const std::vector<int> expected = bar_widths(wanted.ink);
  if (expected.size() == bars.widths.size()) {
    const BarMisfits misfits = misfits_of(bars, scaled_to(bars, expected));
    if (misfits.count <= most_misprinted) {
      readout.wrong_bar = misfits.worst;
      readout.is_nearly_same = true;
      if (misfits.count == 0) readout.modules = Readout::Modules::same;
      return;
    }
  }
  // Another encoding must still keep to its own classes of width.
  std::vector<double> nominal(bars.widths.size());
  for (std::size_t i = 0; i < nominal.size(); ++i) nominal[i] = bars.nominal(i);
  readout.wrong_bar = misfits_of(bars, nominal).worst;
  // With modules of one dot every width is in a class, and readers forgive a character that is a module too wide.
  const Symbology symbology = wanted.symbol.symbology;
  if (!readout.wrong_bar && (symbology == Symbology::code128 || symbology == Symbology::gs1_128) &&
      !code128_values(bars.units))
    readout.wrong_bar = "a character has a bar or a space of the wrong width";
}

/// Readers and jobs spell GS1 fields in several ways, so their data is compared without separators. A lost separator
/// shows when one reader is given both symbols.
bool splits_fields_alike(const Bars& bars, const WantedSymbol& wanted) {
  const auto reading = [](const Bitmap& row) { return decode_modules(row.cropped({0, 0, row.width(), 1})); };
  const std::optional<Decoded> printed = reading(draw_bars(bars.units, 1));
  const std::optional<Decoded> expected = reading(wanted.ink);
  return printed && expected && printed->data == expected->data;
}

}  // namespace

Readout read_linear(const SeenSymbol& seen, const WantedSymbol& wanted) {
  const Symbology symbology = wanted.symbol.symbology;
  const std::string name(name_of(symbology));
  Readout readout;
  if (has_library_reader(symbology)) readout.decoded = decode_crop(seen.image);
  const std::optional<Bars> bars =
      Bars::between(find_bar_edges(seen.darkness, inspection_band(seen.extent), wanted.symbol.module == 1),
                    has_two_widths(symbology));
  if (!bars) return readout;
  readout.module = bars->module;
  readout.wide = bars->wide;
  compare_bars(*bars, wanted, readout);
  // A line that grazes the bars may be misread, which their mean over the whole height is not.
  const bool is_contradicted =
      readout.decoded && readout.modules == Readout::Modules::same && readout.decoded->data != wanted.symbol.data;
  if (const std::optional<std::string> data = decode_widths(symbology, bars->units)) {
    readout.decoded = Decoded{name, *data, ""};
  } else if (has_library_reader(symbology) &&
             (!readout.decoded || readout.decoded->symbology != name || is_contradicted)) {
    std::vector<int> sharp = bars->units;
    // Readers want wide to be about 2.5 times narrow.
    for (int& width : sharp) width = bars->two_widths ? 3 * width - 1 : width;
    if (std::optional<Decoded> redrawn = decode_modules(draw_bars(sharp, 1))) readout.decoded = std::move(redrawn);
  }
  if (readout.modules != Readout::Modules::same && has_gs1_brackets(wanted.symbol) &&
      !splits_fields_alike(*bars, wanted))
    readout.doubt = "its fields are not separated as the reference's are";
  readout.grade = grade_scans(seen.darkness, seen.contrast, seen.extent, *bars);
  return readout;
}

}  // namespace dotproof::inspect
