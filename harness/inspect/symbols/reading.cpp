#include "harness/inspect/symbols/reading.hpp"

#include <utility>

#include "harness/inspect/judgement.hpp"
#include "harness/inspect/symbols/grades/scale.hpp"
#include "harness/inspect/symbols/modules/modules.hpp"
#include "harness/inspect/symbols/quiet_zone.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::inspect {
namespace {

constexpr int quiet_reach_modules = 20;  // Nearly twice what any symbology asks for.

void spell_as_expected(Decoded& decoded, const Symbol& symbol) {
  const Symbology expected = symbol.symbology;
  // Readers cannot tell UPC-A from an EAN-13 that starts with 0: they are the same bars.
  if (expected == Symbology::ean13 && decoded.symbology == name_of(Symbology::upc_a)) {
    decoded.symbology = name_of(expected);
    decoded.data.insert(0, "0");
  }
  // One reader spells out DataBar's implied identifier, and the other puts brackets round those of DataBar Expanded.
  constexpr std::size_t item_digits = 14;
  if (expected == Symbology::databar && decoded.data.size() == item_digits + 2) decoded.data.erase(0, 2);
  if (has_gs1_brackets(symbol))
    std::erase_if(decoded.data, [](char byte) { return byte == '(' || byte == ')' || byte == '\x1d'; });
  // A job may put zeros before a rune's number.
  if (expected == Symbology::aztec_rune && parse_integer(decoded.data) == parse_integer(symbol.data))
    decoded.data = symbol.data;
}

/// Some rows of a symbol, as a symbol of their own.
SeenSymbol rows_between(const SeenSymbol& seen, double top, double bottom) {
  const cv::Point2d corner = seen.darkness.corner();
  const cv::Mat1b& all = seen.darkness.pixels();
  const auto row_of = [&](double y) { return std::clamp(cvRound((y - corner.y) * view_scale), 0, all.rows); };
  cv::Mat1b part(all.size(), 0);
  // A symbol that is printed too short may end above the place where it should be divided.
  const cv::Range rows(row_of(top), row_of(std::max(top, bottom)));
  if (!rows.empty()) all.rowRange(rows).copyTo(part.rowRange(rows));
  return seen_in(part, corner, seen.contrast);
}

SeenSymbol upside_down(const SeenSymbol& seen) {
  const cv::Mat1b& pixels = seen.darkness.pixels();
  const cv::Point2d far_corner = seen.darkness.corner() + cv::Point2d(pixels.cols, pixels.rows) / view_scale;
  return {{-seen.extent.br(), -seen.extent.tl()},
          turned(seen.image, Rotation::half),
          {turned(pixels, Rotation::half), -far_corner},
          seen.contrast};
}

/// The two parts are read where the reference puts them. No manual says how the second is spelt, so only the first
/// can be wrong.
Readout read_tlc39(const SeenSymbol& seen, const WantedSymbol& wanted) {
  constexpr std::size_t part_number = 6;
  std::vector<int> heights;
  distinct_rows(wanted.ink, 1, &heights);
  const Box all = wanted.ink.bounds();
  const auto part = [&wanted](Box box) {
    return wanted.ink.cropped(box).cropped(wanted.ink.cropped(box).ink_bounds());
  };
  const double split = seen.extent.br().y - heights.back() - heights.at(heights.size() - 2) / 2.0;

  Symbol linear = wanted.symbol;
  linear.symbology = Symbology::code39;
  Readout readout = read_linear(rows_between(seen, split, seen.extent.br().y + 1),
                                {linear, part({0, all.height - heights.back(), all.width, heights.back()})});
  readout.modules = Readout::Modules::unknown;
  const std::optional<Decoded> first = std::exchange(readout.decoded, std::nullopt);
  if (!first || first->symbology != name_of(Symbology::code39)) return readout;
  if (!first->data.starts_with(wanted.symbol.data.substr(0, part_number))) readout.modules = Readout::Modules::other;

  constexpr int four_columns_modules = 99;
  const Bitmap upper = part({0, 0, all.width, all.height - heights.back()});
  Symbol rows = wanted.symbol;
  rows.symbology = Symbology::micro_pdf417;
  rows.module = upper.width() / four_columns_modules;
  const std::optional<Decoded> second =
      read_stacked(rows_between(seen, seen.extent.y - 1, split), {rows, upper}).decoded;
  if (second && first->data + "," + second->data == wanted.symbol.data)
    readout.decoded = Decoded{std::string(name_of(Symbology::tlc39)), wanted.symbol.data, ""};
  if (readout.grade) readout.grade->not_measured.emplace_back("the MicroPDF417 part");
  return readout;
}

Readout read_by_family(const SeenSymbol& seen, const WantedSymbol& wanted) {
  const Symbology symbology = wanted.symbol.symbology;
  if (is_linear(symbology)) return read_linear(seen, wanted);
  if (is_postal(symbology)) return read_postal(seen, wanted);
  if (symbology == Symbology::tlc39) return read_tlc39(seen, wanted);
  if (symbology == Symbology::maxicode) return read_maxicode(seen);
  return is_matrix(symbology) ? read_matrix(seen, wanted) : read_stacked(seen, wanted);
}

}  // namespace

Readout read_symbol(const SeenSymbol& seen, const Element& element) {
  const Symbol& symbol = element.symbol.value();
  Bitmap ink = upright_ink(element);
  if (is_negative(element)) {
    ink.fill(ink.bounds(), Paint::toggle);
    ink = ink.cropped(ink.ink_bounds());
  }
  const WantedSymbol wanted{symbol, std::move(ink)};
  Readout readout = read_by_family(seen, wanted);
  // zxing and zbar read a symbol either way up, and our own readers only upright.
  if (!readout.decoded && readout.modules != Readout::Modules::same && !has_library_reader(symbol.symbology)) {
    const Readout other_way = read_by_family(upside_down(seen), wanted);
    if (other_way.decoded || other_way.modules == Readout::Modules::same) {
      readout.decoded = other_way.decoded.value_or(Decoded{std::string(name_of(symbol.symbology)), symbol.data, ""});
      readout.decoded->rotation = readout.decoded->rotation + Rotation::half;
    }
  }
  if (readout.decoded) spell_as_expected(*readout.decoded, symbol);
  return readout;
}

Box box_on_sheet(const SeenSymbol& seen, const Symbol& symbol) {
  return rotated(box_of(cv::Rect(seen.extent)), symbol.rotation);
}

reports::Reading reading_of(const SeenSymbol& seen, const Readout& readout, const Symbol& symbol,
                            const Rectified& view) {
  const Decoded decoded = readout.decoded.value_or(Decoded{std::string(name_of(symbol.symbology)), symbol.data, ""});
  const Box box = box_on_sheet(seen, symbol);
  reports::Reading reading{decoded.symbology, printable(decoded.data, std::string::npos), to_array(box),
                           readout.decoded ? "decoder" : "modules"};
  // The measures are those of the expected symbology.
  if (decoded.symbology != name_of(symbol.symbology) || decoded.rotation != Rotation::none) return reading;
  reading.height_dots = to_hundredths(seen.extent.height);
  reading.indicative_grade = readout.grade;
  if (!readout.module) return reading;
  reading.module_dots = to_hundredths(*readout.module);
  if (readout.wide) reading.ratio = to_hundredths(*readout.wide / *readout.module);
  const std::array<int, 4> quiet =
      quiet_zone(view, box, symbol.rotation, cvRound(quiet_reach_modules * *readout.module));
  const bool needs_all_sides = is_matrix(symbol.symbology) || symbol.symbology == Symbology::pdf417 ||
                               symbol.symbology == Symbology::micro_pdf417;
  reading.quiet_zone_dots = quiet;
  reading.quiet_zone_modules =
      to_hundredths((needs_all_sides ? std::ranges::min(quiet) : std::min(quiet[0], quiet[2])) / *readout.module);
  return reading;
}

}  // namespace dotproof::inspect
