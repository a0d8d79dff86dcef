#pragma once

#include <fmt/core.h>

#include "harness/suite/notation.hpp"
#include "harness/tests/support.hpp"
#include "rig/virtual/firmware.hpp"
#include "rig/virtual/optics.hpp"
#include "rig/virtual/paper.hpp"

// One symbol of each kind that the reference draws, and a sheet to print it on.
namespace dotproof::specimens {

struct Specimen {
  std::string name;
  /// SLCS if it begins with B. {m} is the module, {w} the wide bar, and {d} is `digits` digits.
  std::string command;
  int digits = 6;
  bool has_fixed_module = true;
  int least_module = 1;
};

inline const std::vector<Specimen>& all() {
  const auto stored = [](int code, const std::string& data) {
    return fmt::format("GS ( k p16[{0} 67 {{m}}] {1} GS ( k p16[{0} 81 48]", code, data);
  };
  const auto composite = [&stored](const std::string& linear, int kind) {
    return stored(52,
                  fmt::format("GS ( k p16[52 80 48 48 {}] GS ( k p16[52 80 48 49 {} \"(21)A{{d}}\"]", linear, kind));
  };
  static const std::vector<Specimen> specimens{
      {"Code 39", "B10,0,0,{m},{w},40,0,0,'A{d}'", 3},
      {"LOGMARS", "B10,0,14,{m},{w},40,0,0,'L{d}'", 2},
      {"Code 93", "B10,0,4,{m},{w},40,0,0,'C{d}'", 4},
      {"Code 128, sets given", "B10,0,1,{m},{w},40,0,0,'>Bk{d}'", 4},
      {"Code 128, sets free", "B10,0,1,{m},{w},40,0,0,'{d}'", 8},
      {"GS1-128", "B10,0,9,{m},{w},40,0,0,'10{d}'", 4},
      {"ITF", "B10,0,2,{m},{w},40,0,0,'{d}'"},
      {"Codabar", "B10,0,3,{m},{w},40,0,0,'A{d}B'", 5},
      {"UPC-A", "B10,0,5,{m},{w},40,0,0,'{d}'", 11},
      {"UPC-E", "B10,0,6,{m},{w},40,0,0,'{d}1'", 5},
      {"EAN-13", "B10,0,7,{m},{w},40,0,0,'{d}'", 12},
      {"EAN-8", "B10,0,8,{m},{w},40,0,0,'{d}'", 7},
      {"EAN add-on", "B10,0,15,{m},{w},40,0,0,'{d}'", 5},
      {"Code 11", "B10,0,10,{m},{w},40,0,0,'{d}'"},
      {"Industrial 2 of 5", "B10,0,12,{m},{w},40,0,0,'{d}'", 4},
      {"Standard 2 of 5", "B10,0,13,{m},{w},40,0,0,'{d}'"},
      {"MSI", "B30,0,M,{m},{w},40,1,0,0,0,'{d}'", 4},
      {"MSI, modulo 11", "B30,0,M,{m},{w},40,3,0,0,0,'{d}'", 3},
      {"Plessey", "B30,0,P,{m},{w},40,0,0,0,'{d}'", 3},
      {"POSTNET", "B10,0,16,{m},{w},25,0,0,'{d}'", 5, false},
      {"PLANET", "B10,0,11,{m},3,25,0,0,'{d}'", 11, false},
      {"Intelligent Mail", "B30,0,I,0,0,'01234567094987{d}'", 6, false, 2},
      {"DataBar", "GS w {m} GS h 40 GS k 76 13 \"{d}\"", 13, true, 2},
      {"DataBar Limited", "GS w {m} GS h 40 GS k 77 13 \"0{d}\"", 12, true, 2},
      {"DataBar Expanded", "GS w {m} GS h 40 GS k 78 8 \"(10){d}\"", 4, true, 2},
      {"DataBar of open size", "B30,0,R,1,{m},1,40,0,0,'{d}'", 13, false},
      {"DataBar Stacked", "B30,0,R,2,{m},1,40,0,0,'{d}'", 13, false},
      {"DataBar Stacked Omnidirectional", stored(51, "GS ( k p16[51 80 48 73 \"{d}\"]"), 13, true, 2},
      {"DataBar Expanded Stacked", "B30,0,R,5,{m},1,40,4,0,'(10)AB{d}'", 6, false},
      {"Composite, EAN-13", composite("66 \"400638133393\"", 65), 3, true, 2},
      {"Composite, DataBar Limited", composite("74 \"0123456789012\"", 65), 3, true, 2},
      {"Composite, CC-C", composite("77 \"(10)1234\"", 66), 3, true, 2},
      {"Composite, wrong bars", "B30,0,R,2,{m},1,40,0,0,'{d}|(21)A12'", 13, false},
      {"TLC39", "B30,0,T,{m},{w},40,6,2,0,'{d},AB12'", 6, false},
      {"PDF417", "B20,0,P,30,2,2,0,0,1,{m},8,0,'Lot {d}'", 6, true, 2},
      {"MicroPDF417", "B20,0,B,{m},6,7,0,'Lot {d}'", 6, true, 2},
      {"Code 49", "B20,0,F,{m},{w},16,0,7,0,'LOT {d}'"},
      {"Codablock F", "B20,0,C,{m},{w},16,0,4,F,3,0,'Lot{d}'", 4},
      {"QR Code", "B20,0,Q,2,M,{m},0,'Lot {d}'"},
      {"Micro QR Code", "GS ( k p16[49 65 51 0] " + stored(49, "GS ( k p16[49 80 48 \"a{d}\"]")},
      {"Data Matrix", stored(54, "GS ( k p16[54 80 48 \"Lot {d}\"]"), 6, true, 2},
      {"Data Matrix of open size", "B20,0,D,{m},N,0,'Lot {d}'", 6, false},
      {"Data Matrix, reverse", "B20,0,D,{m},R,0,'Lot {d}'", 6, false, 2},
      {"Aztec Code", "B20,0,A,{m},0,0,0,1,1,0,'Lot {d}'"},
      {"Aztec rune", "B20,0,A,{m},0,300,0,1,1,0,'1{d}'", 2},
      {"MaxiCode", "B20,0,M,4,'LOT {d}'", 6, false, 2}};
  return specimens;
}

/// The one symbol that a command draws, with its corner at the origin and no play.
inline Element drawn_by(const std::string& command, const Choices& choices = {}) {
  static const Model labels = load_model("bixolon-xt5-40");
  static const Model receipts = [] {
    Model all_symbols = load_model("epson-tm-t20iii");
    all_symbols.width = labels.width;
    return all_symbols;
  }();
  const Printout printout = command.starts_with('B') ? render(command + "\r\nP1\r\n", labels, choices)
                                                     : render(suite::escpos_bytes(command), receipts, choices);
  BOOST_REQUIRE_MESSAGE(!printout.sheets.empty() && !printout.sheets[0]->elements.empty(), command);
  Element element = printout.sheets[0]->elements[0];
  element.move(Point{} - element.box.corner());
  element.play.reset();
  return element;
}

inline std::string command_of(const Specimen& specimen, int module, int wide, const std::string& digits) {
  return fmt::format(fmt::runtime(specimen.command), fmt::arg("m", module), fmt::arg("w", wide), fmt::arg("d", digits));
}

/// A label with room for a symbol of `room` dots, and angles in its corners as a run's frame has.
inline Sheet framed(Element symbol, Size room, Rotation rotation = Rotation::none) {
  constexpr int margin = 44;
  symbol.move({margin, margin});
  const Size size{std::max(room.width + 2 * margin, 200), std::max(room.height + 2 * margin, 140)};
  std::vector<Element> elements{std::move(symbol)};
  for (const Box box : {Box{4, 4, 40, 6},
                        {4, 4, 6, 24},
                        {size.width - 28, 4, 24, 6},
                        {size.width - 10, 4, 6, 24},
                        {4, size.height - 10, 24, 6},
                        {4, size.height - 28, 6, 24},
                        {size.width - 28, size.height - 10, 24, 6},
                        {size.width - 10, size.height - 28, 6, 24},
                        {54, 4, 16, 16},
                        {80, 8, 30, 10}})
    elements.push_back(Element::picture(Bitmap(box.size(), true), box.corner()));
  const Box turned = rotated(Box::at({}, size), rotation);
  for (Element& element : elements) {
    element.rotate(rotation);
    element.move(Point{} - turned.corner());
  }
  return Sheet::of(turned.size(), std::move(elements));
}

/// Burns and captures `printed` in place of `expected`, and inspects that.
inline inspect::Inspection inspected(const Element& expected, const Bitmap& printed, const rig::Optics& optics,
                                     std::uint64_t seed = 1, Rotation rotation = Rotation::none) {
  const Size room = (expected.box | printed.bounds()).size();
  const Bitmap dots = framed(Element::picture(printed), room, rotation).bitmap;
  inspect::Expectation expectation = inspect::Expectation::of_sheet(framed(expected, room, rotation), Language::slcs);
  for (std::size_t i = 1; i < expectation.sheet.elements.size(); ++i) expectation.anchors.push_back(i);
  return inspect::inspect_capture(expectation, rig::capture_paper(rig::burn_paper(dots, {}, seed), optics, seed));
}

}  // namespace dotproof::specimens
