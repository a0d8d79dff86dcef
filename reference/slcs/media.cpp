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
  const int length = std::min(args.integer("length", {1, limit}, any_count), limit);
  const int gap = args.more() ? args.integer("gap", {0, any_count.max}) : 0;
  const char media = args.more() ? args.letter("media type", "GCB") : 'G';
  const int offset = args.more() ? args.integer("offset", {-any_count.max, any_count.max}) : 0;
  printer.media().size.height = length;
  printer.context().event("setting", {{"length", std::to_string(length)},
                                      {"gap", std::to_string(gap)},
                                      {"media", std::string(1, media)},
                                      {"media_offset", std::to_string(offset)}});
}

// SLCS 2-2-5. One of the manual's examples asks for 8000 dots, and gets the whole head.
void set_width(Printer& printer, Arguments& args) {
  const int limit = printer.model().width;
  const int width = std::min(args.integer("width", {1, limit}, any_count), limit);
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
  const long long sets = args.more() ? args.integer("sets", any_count) : 1;
  const long long copies = args.more() ? args.integer("copies", any_count) : 1;
  printer.print(sets, copies);
}

}  // namespace dotproof::slcs
