#include "harness/inspect/symbols/judge_geometry.hpp"

#include <fmt/core.h>

#include "harness/inspect/symbols/modules/modules.hpp"
#include "reference/symbols/linear.hpp"

namespace dotproof::inspect {
namespace {

constexpr double edge_error_dots = 1.2;  // Heat and blur move a measured edge by less than this.
// These are means over many edges, in which the growth of the bars cancels.
constexpr double module_error_dots = 0.35;
constexpr double wide_error_dots = 0.5;
constexpr double row_error_dots = 0.6;
// MaxiCode has a nominal size but none in dots, so printers round it either way, and may leave a quiet zone.
constexpr double maxicode_size_error = 0.15;
constexpr double maxicode_place_error = 0.06;

/// Some commands leave the height or the first light module open, and yet give the module in dots: those of Code 49
/// and Codablock, and all of ESC/POS.
bool has_fixed_module(const Element& element, const Symbol& symbol) {
  return symbol.module > 0 && (!symbol.size_is_open || symbol.symbology == Symbology::code49 ||
                               symbol.symbology == Symbology::codablock_f || element.source.command.starts_with("GS "));
}

/// How far an edge of the upright symbol may lie from its place.
cv::Point2d edge_tolerance(const Symbol& symbol, Box box, const Sensitivity& sensitivity) {
  const Size slack = rotated(sensitivity.slack_thirds, symbol.rotation);
  double play = edge_error_dots;
  // Where the size is open, so is whether light modules or a quiet zone come before the first ink.
  if (symbol.size_is_open) play += 2 * symbol.module;
  if (symbol.symbology == Symbology::maxicode) play = maxicode_place_error * box.width;
  return {play + slack.width / 3.0, play + slack.height / 3.0};
}

std::optional<std::string> wrong_modules(const Element& element, const Symbol& symbol, const Readout& readout) {
  if (!has_fixed_module(element, symbol)) return std::nullopt;
  const Bitmap ink = upright_ink(element);
  const bool two_widths = has_two_widths(symbol.symbology);
  const std::vector<int> widths = two_widths ? bar_widths(ink) : std::vector{symbol.module};
  const auto [narrow, wide] = std::ranges::minmax(widths);
  if (readout.module && std::abs(*readout.module - narrow) > module_error_dots)
    return fmt::format("{} of {:.1f} dots instead of {}", two_widths ? "narrow bars" : "modules", *readout.module,
                       narrow);
  if (readout.module && two_widths && std::abs(readout.wide.value_or(*readout.module) - wide) > wide_error_dots)
    return fmt::format("wide bars of {:.1f} dots instead of {}", readout.wide.value_or(*readout.module), wide);
  if (!readout.row_height) return std::nullopt;
  const int row = ink.height() / distinct_rows(ink, 1).height();
  if (std::abs(*readout.row_height - row) <= row_error_dots + 0.01 * row) return std::nullopt;
  return fmt::format("rows of {:.1f} dots instead of {}", *readout.row_height, row);
}

}  // namespace

std::optional<Difference> wrong_size(const Element& element, const SeenSymbol& seen, const Readout& readout,
                                     const Sensitivity& sensitivity) {
  const Symbol& symbol = element.symbol.value();
  const auto resized_by = [&symbol](const std::string& how) {
    return Difference{
        Kind::resized, {}, {}, fmt::format("the {} {}", name_of(symbol.symbology), how), {Setting::Aspect::size}};
  };
  if (const std::optional<std::string> modules = wrong_modules(element, symbol, readout))
    return resized_by("has " + *modules);
  const Box box = rotated(element.box, inverse(symbol.rotation));
  const cv::Rect2d& extent = seen.extent;
  const cv::Point2d error = edge_tolerance(symbol, box, sensitivity);
  const bool wrong_width = (element.certainty == Certainty::exact || symbol.has_fixed_outline) &&
                           std::abs(extent.width - box.width) > 2 * error.x;
  const bool wrong_height = !symbol.size_is_open && (is_linear(symbol.symbology) || symbol.has_fixed_outline) &&
                            std::abs(extent.height - box.height) > edge_error_dots + error.y;
  const bool off_nominal =
      symbol.symbology == Symbology::maxicode &&
      std::max(std::abs(extent.width / box.width - 1), std::abs(extent.height / box.height - 1)) > maxicode_size_error;
  if (!wrong_width && !wrong_height && !off_nominal) return std::nullopt;
  return resized_by(fmt::format("measures {:.0f} by {:.0f} dots instead of {} by {}", extent.width, extent.height,
                                box.width, box.height));
}

std::optional<Difference> wrong_place(const Element& element, const SeenSymbol& seen, const Sensitivity& sensitivity) {
  const Symbol& symbol = element.symbol.value();
  const Box box = rotated(element.box, inverse(symbol.rotation));
  const cv::Point2d error = edge_tolerance(symbol, box, sensitivity);
  const cv::Point2d offset{seen.extent.x - box.x, seen.extent.y - box.y};
  // A symbol with play was sought by its pattern, which in another encoding gives no place to measure a shift from.
  const bool was_sought = element.play && element.certainty != Certainty::exact;
  const Size free = was_sought ? rotated(element.play->range, symbol.rotation) : Size{};
  if (std::abs(offset.x) <= error.x + free.width && std::abs(offset.y) <= error.y + free.height) return std::nullopt;
  const Point shift = rotated(Point{cvRound(offset.x), cvRound(offset.y)}, symbol.rotation);
  const cv::Point2d dots(shift.x, shift.y);
  return Difference{Kind::shifted,
                    {},
                    {},
                    fmt::format("the {} lies {} from its place", name_of(symbol.symbology), describe_shift(dots)),
                    aspects_of_shift(dots)};
}

}  // namespace dotproof::inspect
