#include <fmt/core.h>

#include <utility>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/pictures.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

constexpr std::string_view form = "\x02";

void start_writing(const Printer& printer, Parameters& parameters) {
  printer.context().lasts(Lasting::settings);
  parameters.require(form);
}

void set_logo(Printer& printer, Parameters& parameters, LogoPlace place) {
  start_writing(printer, parameters);
  const std::string key(parameters.take(2));
  const auto alignment = static_cast<Alignment>(parameters.listed("alignment", {'0', '2'}) - '0');
  if (!printer.at_standard_line_start()) return;
  printer.flash().logos.at(static_cast<std::size_t>(place)) = {key, alignment, printer.context().source()};
  printer.context().event("setting", {{place == LogoPlace::top ? "top_logo" : "bottom_logo", printable(key)}});
}

}  // namespace

// The top logo is printed as the paper is cut, and so heads the next receipt.
void print_logo(Printer& printer, LogoPlace place) {
  constexpr int gap_doubt = 30;
  const auto index = static_cast<std::size_t>(place);
  const std::optional<Logo>& logo = printer.flash().logos.at(index);
  Modes& modes = printer.modes();
  if (!logo || !modes.logos_enabled.at(index) || !printer.flash().graphics.holds(logo->key)) return;
  Element image = printer.flash().graphics.at(logo->key);
  image.settings.push_back({Setting::Aspect::across, logo->set_by});
  const std::string gap = "the gap between a logo and the receipt";
  if (place == LogoPlace::bottom) printer.paper().open_feed(gap_doubt, gap);
  const Alignment alignment = std::exchange(modes.alignment, logo->alignment);
  print_image(printer, std::move(image), {1, 1}, false);
  modes.alignment = alignment;
  if (place == LogoPlace::top) printer.paper().open_feed(gap_doubt, gap);
}

// FS ( E 60
void clear_logo_settings(Printer& printer, Parameters& parameters) {
  start_writing(printer, parameters);
  const int item = parameters.listed("item", {'0', '2'}) - '0';
  parameters.require("CLR");
  if (item == 2) return printer.flash().logo_occasions.clear();
  printer.flash().logos.at(item).reset();
}

// FS ( E 61
void report_logo_settings(Printer& printer, Parameters& parameters) {
  parameters.require(form);
  const int item = parameters.listed("item", {'0', '2'}) - '0';
  std::string answer = std::string("7H@") + static_cast<char>('0' + item);
  if (item == 2) {
    for (const auto& [occasion, value] : printer.flash().logo_occasions)
      answer += fmt::format("\x1f{}\x1f{}", occasion, value);
  } else if (const std::optional<Logo>& logo = printer.flash().logos.at(item)) {
    answer +=
        fmt::format("\x1f{:d}\x1f{:d}\x1f{}", logo->key[0], logo->key[1], '0' + static_cast<int>(logo->alignment));
  }
  printer.context().open_reply(answer + '\0', "the form of the report of the logo settings", {"7", {'\0'}});
}

// FS ( E 62
void set_top_logo(Printer& printer, Parameters& parameters) {
  set_logo(printer, parameters, LogoPlace::top);
  if (parameters.byte() != 0) throw Rejection::unsupported("with lines to remove after the logo");
}

// FS ( E 63
void set_bottom_logo(Printer& printer, Parameters& parameters) {
  set_logo(printer, parameters, LogoPlace::bottom);
}

// FS ( E 64. The occasions are a feed to the cut, power-on, closing the cover, a recovery and the feed button.
void set_logo_occasions(Printer& printer, Parameters& parameters) {
  start_writing(printer, parameters);
  do {
    const int occasion = parameters.one_of("occasion", {48, 64, 65, 66, 67});
    const int value = printer.flash().logo_occasions[occasion] = parameters.listed("enabled", {'0', '1'});
    printer.context().event("setting", {{fmt::format("logo_occasion_{}", occasion), value == '1' ? "on" : "off"}});
  } while (!parameters.rest().empty());
}

// FS ( E 65
void switch_logo(Printer& printer, Parameters& parameters) {
  parameters.require(form);
  const int logo = parameters.listed("logo", {'0', '1'}) - '0';
  printer.modes().logos_enabled.at(logo) = parameters.listed("disabled", {'0', '1'}) == '0';
}

}  // namespace dotproof::escpos
