#include <fmt/core.h>

#include "reference/input/strings.hpp"
#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/printer.hpp"
#include "reference/symbols/maxicode.hpp"
#include "reference/symbols/qr.hpp"

namespace dotproof::slcs {
namespace {

void draw_qr_code(Printer& printer, Arguments& args, Point origin) {
  const int qr_model = args.integer("QR model", {1, 2});
  const char level = args.letter("error correction", "LMQH");
  const int module = args.integer("QR size", {1, 4}, {1, 10});
  const Rotation rotation = args.rotation();
  const std::string data = args.data();
  if (qr_model == 1) throw Rejection::unsupported("QR Code model 1");
  Element element = Element::of_symbol(draw_qr(data, level, module, printer.context().encoding()));
  if (rotation != Rotation::none) {
    element.play = {printer.new_play_group(), element.box.size(), "the point that a 2D symbol is turned about"};
  }
  printer.add(std::move(element), origin, rotation);
}

std::string take_field(std::string& text) {
  const std::size_t comma = text.find(',');
  if (comma == std::string::npos) throw SymbolError("modes 2 and 3 take 'class,country,postal code,message'");
  std::string field = text.substr(0, comma);
  text.erase(0, comma + 1);
  return field;
}

/// The manual's examples put four digits after the postal code, where its syntax has the message. They are taken
/// as the extension of a ZIP code where they can be one; the other reading is allowed too.
DrawnSymbol draw_shipping_maxicode(const Printer& printer, MaxiCodeData data) {
  data.service_class = take_field(data.message);
  data.country = take_field(data.message);
  data.postal_code = take_field(data.message);
  std::vector<std::string> readings{maxicode_reading(data)};
  const bool short_zip = data.mode == 2 && data.postal_code.size() == 5;
  if (data.message.find(',') == 4 && all_digits(data.message.substr(0, 4))) {
    MaxiCodeData extended = data;
    const std::string extension = take_field(extended.message);
    if (short_zip) extended.postal_code += extension;
    readings.push_back(maxicode_reading(extended));
    data = extended;
  } else if (short_zip && data.country == "840") {
    // ISO/IEC 16023, annex B: encoders may fill a five-digit ZIP code with zeros.
    MaxiCodeData filled = data;
    filled.postal_code += "0000";
    readings.push_back(maxicode_reading(filled));
  }
  DrawnSymbol drawn = draw_maxicode(data, printer.model().dpi, printer.context().encoding());
  std::erase(readings, drawn.symbol.data);
  drawn.symbol.other_data = readings;
  return drawn;
}

void draw_maxi_code(Printer& printer, Arguments& args, Point origin) {
  MaxiCodeData data;
  data.mode = args.letter("MaxiCode mode", "0234") - '0';
  data.message = args.data();
  if (data.mode == 0) throw Rejection::unsupported("MaxiCode mode 0");
  DrawnSymbol drawn = data.mode == 4 ? draw_maxicode(data, printer.model().dpi, printer.context().encoding())
                                     : draw_shipping_maxicode(printer, data);
  printer.add(Element::of_symbol(std::move(drawn)), origin);
}

}  // namespace

// SLCS 2-1-4.
void draw_matrix_code(Printer& printer, Arguments& args) {
  const Point origin = args.point();
  const char type = args.letter("type", "MPQDAFCB");
  if (type == 'Q') {
    draw_qr_code(printer, args, origin);
  } else if (type == 'M') {
    draw_maxi_code(printer, args, origin);
  } else {
    throw Rejection::unsupported(fmt::format("type {}", type));
  }
}

}  // namespace dotproof::slcs
