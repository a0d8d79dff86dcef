#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reference/symbols/symbol.hpp"

// Decoders for rows of bars that zxing and zbar do not read. They take the widths from the first bar to the last, in
// modules or as 1 for narrow and 2 for wide, and give the data with any check digits.
namespace dotproof::inspect {

/// Code 11, the 2 of 5 codes that are not interleaved, MSI, Plessey, add-ons and DataBar Limited.
std::optional<std::string> decode_widths(Symbology symbology, const std::vector<int>& units);

std::optional<std::string> decode_databar_limited(const std::vector<int>& units);

/// The values of a row of Code 128 from its start to its last data character, if its check character is right.
std::optional<std::vector<int>> code128_values(const std::vector<int>& units);

std::optional<std::string> decode_codablock_f(const std::vector<std::vector<int>>& rows);

}  // namespace dotproof::inspect
