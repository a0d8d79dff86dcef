#include "harness/inspect/symbols/judge_symbols.hpp"

#include <fmt/core.h>

#include "harness/inspect/symbols/decode.hpp"
#include "harness/inspect/symbols/measure.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::inspect {
namespace {

using Aspect = Setting::Aspect;

constexpr double edge_error_dots = 1.2;  // Heat and blur move a measured edge by less than this.
constexpr double module_error_dots = 0.35;
constexpr double least_pixels_per_module = 2.5;  // With fewer, a sound symbol may fail to decode.
// MaxiCode has a nominal size but none in dots, so printers round it either way, and may leave a quiet zone.
constexpr double maxicode_size_error = 0.15;
constexpr double maxicode_place_error = 0.06;

/// Readers cannot tell UPC-A from an EAN-13 that starts with 0: they are the same bars.
Decoded in_expected_terms(Decoded decoded, const Symbol& symbol, const SeenSymbol& seen) {
  const Symbology expected = symbol.symbology;
  // zxing guesses a PDF417's turn from its corners, and a truncated one has only two. Its start bar is a surer sign.
  if (expected == Symbology::pdf417 && std::abs(seen.module.value_or(0) - symbol.module) < module_error_dots)
    decoded.rotation = Rotation::none;
  if (expected == Symbology::ean13 && decoded.symbology == name_of(Symbology::upc_a)) {
    decoded.symbology = name_of(expected);
    decoded.data.insert(0, "0");
  }
  // One reader spells out DataBar's implied identifier, and the other puts brackets round those of DataBar Expanded.
  constexpr std::size_t item_digits = 14;
  if (expected == Symbology::databar && decoded.data.size() == item_digits + 2) decoded.data.erase(0, 2);
  if (expected == Symbology::databar_expanded || (expected == Symbology::gs1_128 && symbol.size_is_open))
    std::erase_if(decoded.data, [](char byte) { return byte == '(' || byte == ')' || byte == '\x1d'; });
  return decoded;
}

/// A reader may see a short row of bars in a field of modules that it cannot read.
std::optional<Decoded> read(const SeenSymbol& seen, std::string_view name) {
  std::optional<Decoded> decoded = decode_symbol(seen.image);
  for (const cv::Mat1b& image : seen.redrawn) {
    if (decoded && decoded->symbology == name) break;
    std::optional<Decoded> other = decode_symbol(image);
    if (other && (!decoded || other->symbology == name)) decoded = std::move(other);
  }
  return decoded;
}

class SymbolJudge {
 public:
  SymbolJudge(const Sheet& sheet, std::size_t index, const Symbol& symbol, const Sensitivity& sensitivity,
              Judgement& judgement)
      : element_(sheet.elements[index]),
        index_(index),
        symbol_(symbol),
        name_(name_of(symbol.symbology)),
        box_(rotated(element_.box, inverse(symbol.rotation))),
        slack_(rotated(sensitivity.slack_thirds, symbol.rotation)),
        judgement_(judgement) {}

  void judge(const std::optional<SeenSymbol>& seen, double pixels_per_dot) {
    const std::size_t before = judgement_.differences.size();
    const bool exact = element_.certainty == Certainty::exact;
    Box claimed = element_.box;
    if (!seen) {
      differ(Kind::missing, fmt::format("the {} is not there", name_));
    } else {
      const Box found = rotated(box_of(cv::Rect(seen->extent)), symbol_.rotation);
      if (!has_reader(symbol_.symbology)) {
        judgement_.not_verified(fmt::format("the data of the {}, for which there is no reader", name_));
        judge_geometry(*seen);
      } else if (const std::optional<Decoded> decoded = read(*seen, name_)) {
        judge_reading(in_expected_terms(*decoded, symbol_, *seen), found);
        if (judgement_.differences.size() == before) judge_geometry(*seen);
      } else {
        judge_undecoded(*seen, exact, pixels_per_dot);
      }
      claimed = judgement_.differences.size() == before && !exact ? found : claimed | found;
      // What another encoding leaves free of the box is blank paper.
      if (!exact) judgement_.vacated.push_back(element_.box);
    }
    if (!exact) judgement_.claimed.fill(claimed.grown(2), 255);
    if (judgement_.differences.size() > before) judgement_.condemned.push_back(claimed.grown(2));
  }

 private:
  void differ(Kind kind, std::string message, std::vector<Aspect> aspects = {}) {
    judgement_.add({kind, element_.box, index_, std::move(message), std::move(aspects)});
  }

  void judge_undecoded(const SeenSymbol& seen, bool exact, double pixels_per_dot) {
    if (exact) {
      judgement_.not_verified(fmt::format("that a reader accepts the {}; its bars were compared dot by dot", name_));
    } else if (symbol_.module == 1 && is_matrix(symbol_.symbology)) {
      judgement_.not_verified(fmt::format("the data of the {}: heat runs modules of one dot together", name_));
      judge_geometry(seen);
    } else if (symbol_.module > 0 && symbol_.module * pixels_per_dot < least_pixels_per_module) {
      judgement_.cannot_tell =
          fmt::format("the capture is too coarse to decode a {} with modules of {} dots", name_, symbol_.module);
    } else {
      differ(Kind::unreadable, fmt::format("the {} cannot be decoded", name_));
    }
  }

  void judge_reading(const Decoded& decoded, Box found) {
    judgement_.symbols.push_back({decoded.symbology, printable(decoded.data, std::string::npos), to_array(found)});
    if (decoded.symbology != name_) {
      differ(Kind::wrong_data,
             fmt::format("expected a {}, read a {} with \"{}\"", name_, decoded.symbology, printable(decoded.data)));
    } else if (decoded.data != symbol_.data && std::ranges::count(symbol_.other_data, decoded.data) == 0) {
      differ(Kind::wrong_data, fmt::format("the {} should say \"{}\", but says \"{}\"", name_, printable(symbol_.data),
                                           printable(decoded.data)));
    } else if (decoded.rotation != Rotation::none) {
      differ(Kind::rotated, fmt::format("the {} is turned {} degrees clockwise", name_, degrees(decoded.rotation)),
             {Aspect::rotation});
    } else if (decoded.error_correction.empty() && !symbol_.error_correction.empty()) {
      judgement_.not_verified(fmt::format("the error correction of the {}", name_));
    } else if (!symbol_.error_correction.empty() && decoded.error_correction != symbol_.error_correction) {
      differ(Kind::wrong_data, fmt::format("the {} has {} {} instead of {}", name_,
                                           symbol_.symbology == Symbology::qr ? "error correction level" : "mode",
                                           decoded.error_correction, symbol_.error_correction));
    }
  }

  void judge_geometry(const SeenSymbol& seen) {
    const cv::Rect2d& extent = seen.extent;
    const bool is_maxicode = symbol_.symbology == Symbology::maxicode;
    const bool has_fixed_size = !is_maxicode && !symbol_.size_is_open;
    // Where the size is open, so is whether light modules or a quiet zone come before the first ink.
    const double open_play = is_maxicode ? maxicode_place_error * box_.width : 2.0 * symbol_.module + edge_error_dots;
    const double play = has_fixed_size ? edge_error_dots : open_play;
    const cv::Point2d error{play + slack_.width / 3.0, play + slack_.height / 3.0};
    const cv::Point2d offset{extent.x - box_.x, extent.y - box_.y};
    const bool has_fixed_outline = symbol_.has_fixed_outline;
    const bool wrong_width = (element_.certainty == Certainty::exact || has_fixed_outline) &&
                             std::abs(extent.width - box_.width) > 2 * error.x;
    const bool wrong_height = has_fixed_size && (is_linear(symbol_.symbology) || has_fixed_outline) &&
                              std::abs(extent.height - box_.height) > edge_error_dots + error.y;
    const bool off_nominal = is_maxicode && std::max(std::abs(extent.width / box_.width - 1),
                                                     std::abs(extent.height / box_.height - 1)) > maxicode_size_error;
    // A symbol with play was sought by its pattern, which in another encoding gives no place to measure a shift from.
    const bool was_sought = element_.play && element_.certainty != Certainty::exact;
    const Size free = was_sought ? rotated(element_.play->range, symbol_.rotation) : Size{};
    if (seen.module && std::abs(*seen.module - symbol_.module) > module_error_dots) {
      differ(Kind::resized,
             fmt::format("the {} has modules of {:.1f} dots instead of {}", name_, *seen.module, symbol_.module),
             {Aspect::size});
    } else if (wrong_width || wrong_height || off_nominal) {
      differ(Kind::resized,
             fmt::format("the {} measures {:.0f} by {:.0f} dots instead of {} by {}", name_, extent.width,
                         extent.height, box_.width, box_.height),
             {Aspect::size});
    } else if (std::abs(offset.x) > error.x + free.width || std::abs(offset.y) > error.y + free.height) {
      const Point shift = rotated(Point{cvRound(offset.x), cvRound(offset.y)}, symbol_.rotation);
      const cv::Point2d dots(shift.x, shift.y);
      differ(Kind::shifted, fmt::format("the {} lies {} from its place", name_, describe_shift(dots)),
             aspects_of_shift(dots));
    } else if (!has_fixed_size) {
      judgement_.observe(fmt::format("the size of a {}: {:.0f} by {:.0f} dots", name_, extent.width, extent.height));
    } else if (!seen.module && !has_fixed_outline && element_.certainty != Certainty::exact) {
      judgement_.not_verified(fmt::format("the module size of the {}", name_));
    }
  }

  const Element& element_;
  std::size_t index_;
  const Symbol& symbol_;
  std::string_view name_;
  Box box_;  // Upright.
  Size slack_;
  Judgement& judgement_;
};

/// Cut off by the edge of the sheet or the paper, or drawn over, a symbol need not decode.
bool is_whole(const Sheet& sheet, const Element& element, const Rectified& view) {
  if ((element.box & sheet.bitmap.bounds()) != element.box) return false;
  if (cv::countNonZero(~view.on_paper.cut(element.box.grown(-4) | Box::at(element.box.corner(), {1, 1}))) >
      element.box.width * element.box.height / 50)
    return false;
  Bitmap changed = sheet.bitmap.cropped(element.box);
  changed.draw(element.ink, {}, Paint::toggle);
  return changed.black_dots() * 25 < element.ink.black_dots();
}

}  // namespace

void judge_symbols(const Sheet& sheet, const Rectified& view, const Sensitivity& sensitivity, Judgement& judgement) {
  for (std::size_t i = 0; i < sheet.elements.size(); ++i) {
    const Element& element = sheet.elements[i];
    if (!element.symbol || element.certainty == Certainty::open) continue;
    const Symbol& symbol = *element.symbol;
    if (element.certainty == Certainty::exact && !has_reader(symbol.symbology)) {
      judgement.not_verified(
          fmt::format("that a reader accepts the {}; it was compared dot by dot", name_of(symbol.symbology)));
      continue;
    }
    if (is_whole(sheet, element, view)) {
      SymbolJudge(sheet, i, symbol, sensitivity, judgement)
          .judge(measure_symbol(sheet, i, symbol, view), view.pixels_per_dot);
      continue;
    }
    judgement.not_verified(fmt::format("the data of a {} that is cut off or drawn over", name_of(symbol.symbology)));
    if (element.certainty != Certainty::exact) judgement.claimed.fill(element.box.grown(2), 255);
  }
}

}  // namespace dotproof::inspect
