#include "reference/interpreter/image_files.hpp"
#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/printer.hpp"
#include "reference/slcs/run_lengths.hpp"

namespace dotproof::slcs {
namespace {

constexpr std::size_t raster_header = 8;

void draw_image(Printer& printer, Element image, Point origin) {
  printer.add(std::move(image), origin);
  printer.open_overlaps("whether the white dots of an image erase what lies under them");
}

void draw_rows(Printer& printer, std::string_view header, std::string_view rows, bool second_colour = false) {
  const Size size{8 * word_at(header, 4), word_at(header, 6)};
  Element image = Element::picture(Bitmap::from_rows(size, rows));
  if (second_colour) image.leave_open(image.box, "how the second colour prints on paper that has only one");
  draw_image(printer, std::move(image), {word_at(header, 0), word_at(header, 2)});
}

}  // namespace

// SLCS 2-6-1.
void store_image(Printer& printer, Arguments& args) {
  const std::string_view bytes = args.bytes();
  const std::size_t header = stored_image_header(bytes).value_or(bytes.size());
  Arguments head(bytes.substr(0, header), printer.context(), nullptr);
  const int file_bytes = head.amount("size", {1, static_cast<int>(shelf_bytes)});
  const std::string name = head.name();
  printer.will_write(name);
  Bitmap image = decode_pcx(bytes.substr(header, static_cast<std::size_t>(file_bytes)));
  printer.context().work_on(image.size());
  const std::size_t size = std::max(bytes.size() - header, image.rows().size());
  printer.store(printer.memory().images, name, std::move(image), size);
}

// SLCS 2-6-2.
void recall_image(Printer& printer, Arguments& args) {
  const Point origin = args.point();
  Element image =
      Element::picture(printer.memory().images.at(std::string(trimmed(args.data(Arguments::Data::image_name)))));
  const std::string polarity = printer.model().answer("pcx-polarity");
  if (polarity == "negative") image.ink.fill(image.ink.bounds(), Paint::toggle);
  if (polarity.empty()) image.leave_open(image.box, "whether a PCX image prints as it looks or as its negative");
  draw_image(printer, std::move(image), origin);
}

// SLCS 2-6-3.
void delete_image(Printer& printer, Arguments& args) {
  printer.remove(printer.memory().images, args.name_or_all());
}

// SLCS 2-6-5.
void draw_raster(Printer& printer, Arguments& args) {
  const std::string_view bytes = args.bytes();
  draw_rows(printer, bytes, bytes.substr(raster_header));
}

// SLCS 2-6-6.
void draw_packed_raster(Printer& printer, Arguments& args) {
  std::string_view bytes = args.bytes();
  if (bytes[0] != 'R') throw Rejection("bad-parameter", "has a compression other than R");
  const int colour = static_cast<unsigned char>(bytes[1]);
  if (colour > 1) throw Rejection("out-of-range", fmt::format("colour {} is outside 0-1", colour));
  printer.context().use("colour", std::to_string(colour), {"0", "1"});
  bytes.remove_prefix(2);
  std::string rows;
  unpack_runs(bytes.substr(raster_header), std::string::npos, &rows);
  draw_rows(printer, bytes, rows, printer.context().as_read("colour", colour, Range{0, 1}) == 1);
}

// SLCS 2-6-7.
void draw_bmp(Printer& printer, Arguments& args) {
  const std::string_view bytes = args.bytes();
  const std::size_t line_end = bytes.find_first_of("\r\n");
  const Point origin = Arguments(bytes.substr(0, line_end), printer.context(), nullptr).point();
  draw_image(
      printer,
      Element::picture(decode_bmp(bytes.substr(std::min(bytes.find_first_not_of("\r\n", line_end), bytes.size())))),
      origin);
}

}  // namespace dotproof::slcs
