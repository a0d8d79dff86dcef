#pragma once

#include <string>

#include "reference/symbols/symbol.hpp"

namespace dotproof {

/// Modes 2 and 3 carry the three shipping fields before the message; mode 4 has the message alone.
struct MaxiCodeData {
  int mode = 4;
  std::string postal_code;
  std::string country;
  std::string service_class;
  std::string message;
};

/// At the nominal size of ISO/IEC 16023, or a few percent less in the alternative encoding. Throws SymbolError.
DrawnSymbol draw_maxicode(const MaxiCodeData& data, int dpi, Encoding encoding);

/// The bytes that a reader returns for the symbol.
std::string maxicode_reading(const MaxiCodeData& data);

}  // namespace dotproof
