#pragma once

#include <random>

#include "reference/tests/support.hpp"

namespace dotproof {

inline Printout in_pieces(std::string_view job, const Model& model, std::mt19937& random) {
  Interpreter interpreter(model);
  Printout printout;
  for (std::string_view rest = job; !rest.empty();) {
    const std::size_t length = std::min<std::size_t>(1 + random() % 5, rest.size());
    interpreter.feed(rest.substr(0, length));
    rest.remove_prefix(length);
    printout.append(interpreter.take());
  }
  interpreter.finish();
  printout.append(interpreter.take());
  return printout;
}

inline bool same(const Printout& a, const Printout& b) {
  const auto dots = [](const std::shared_ptr<const Sheet>& sheet) -> const Bitmap& { return sheet->bitmap; };
  return std::ranges::equal(a.sheets, b.sheets, {}, dots, dots) && a.events == b.events && a.replies == b.replies &&
         a.diagnostics == b.diagnostics;
}

}  // namespace dotproof
