#pragma once

#include <optional>
#include <string>

#include "reference/slcs/printer.hpp"

namespace dotproof::slcs {

/// The manuals give a caption's side, and for B1 a size from 1 to 4, but no font, gap or alignment.
struct Caption {
  bool below = true;
  int size = 1;

  /// 0 for none; then below and above by turns, each pair a size larger.
  static std::optional<Caption> numbered(int number) {
    return number == 0 ? std::nullopt : std::optional(Caption{number % 2 == 1, (number + 1) / 2});
  }
};

struct SymbolLayout {
  Point origin;
  Rotation rotation = Rotation::none;
  std::optional<Caption> caption{};
  Point offset{};  ///< Of the upright symbol from the origin.
  /// Why its place is known only to within its own size, if it is.
  std::string open_place{};
  /// Why nothing can be said of the dots around it, if so. It may then be up to twice as large as drawn.
  std::string open_dots{};
};

void add_symbol(Printer& printer, const DrawnSymbol& drawn, SymbolLayout layout);

/// As add_symbol(), for B2 and B3. Only B1 is known to turn about its position.
void add_turnable_symbol(Printer& printer, const DrawnSymbol& drawn, SymbolLayout layout);

/// For a symbol that no published encoder makes: warns, draws nothing, and leaves an area of about `size` open.
void add_undrawn_symbol(Printer& printer, const std::string& name, Size size, SymbolLayout layout);

}  // namespace dotproof::slcs
