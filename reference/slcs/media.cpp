#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/printer.hpp"

namespace dotproof::slcs {
namespace {

constexpr Range any_count{1, 65535};

}  // namespace

// SLCS 2-2-2.
void set_margin(Printer& printer, Arguments& args) {
  printer.pen().margin = args.point();
  printer.pen().margin_set_by = printer.context().source();
}

// SLCS 2-2-4. Real programs leave out the gap.
void set_length(Printer& printer, Arguments& args) {
  const int limit = printer.model().max_length;
  constexpr int manuals_limit = 2432;
  const int length = std::min(args.amount("length", {1, limit}, {std::min(limit, manuals_limit)}, any_count), limit);
  const int gap = args.more() ? args.amount("gap", {0, any_count.max}) : 0;
  const char media = args.has("media type") ? args.letter("media type", "GCB") : 'G';
  const bool has_offset = args.has("offset");
  const int offset = has_offset ? args.amount("offset", {-any_count.max, any_count.max}) : 0;
  printer.media().size.height = length;
  printer.media().gap = gap;
  if (has_offset) printer.media().offset = offset;
  printer.context().event("setting", {{"length", std::to_string(length)},
                                      {"gap", std::to_string(gap)},
                                      {"media", std::string(1, media)},
                                      {"media_offset", std::to_string(offset)}});
}

// SLCS 2-2-5. One of the manual's examples asks for 8000 dots, and gets the whole head.
void set_width(Printer& printer, Arguments& args) {
  const int limit = printer.model().width;
  const int width = std::min(args.amount("width", {1, limit}, {limit}, any_count), limit);
  printer.media().size.width = width;
  printer.context().event("setting", {{"width", std::to_string(width)}});
}

// SLCS 2-3-3.
void set_orientation(Printer& printer, Arguments& args) {
  const bool turned = args.letter("direction", "TB") == 'B';
  printer.media().turned_by = turned ? std::optional(printer.context().source()) : std::nullopt;
}

// SLCS 2-2-6.
void clear_buffer(Printer& printer, Arguments& /*args*/) {
  printer.clear();
}

// SLCS 2-1-9. Printing also clears the buffer: the examples rely on it.
void print_labels(Printer& printer, Arguments& args) {
  const long long sets = args.more() ? args.amount("sets", any_count, {1}) : 1;
  const long long copies = args.has("copies") ? args.amount("copies", any_count, {1}) : 1;
  printer.print(sets, copies);
}

}  // namespace dotproof::slcs
