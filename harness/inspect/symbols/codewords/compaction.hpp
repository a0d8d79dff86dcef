#pragma once

#include <string>

#include "harness/inspect/symbols/codewords/codewords.hpp"

// From corrected codewords to data. Each gives nothing for what it does not know, and never guesses.
namespace dotproof::inspect {

/// The values before the check words.
std::vector<int> data_words_of(const CodeBlock& block);

/// Text, byte and numeric compaction of PDF417 and MicroPDF417. It begins in byte compaction, as MicroPDF417 does.
std::optional<std::string> expand_pdf417(const std::vector<int>& words);

// The GS1 data of a composite component, with GS after a field of variable length.
std::optional<std::string> expand_small_component(const std::vector<int>& words);  ///< CC-A.
std::optional<std::string> expand_large_component(const std::vector<int>& words);  ///< CC-B and CC-C.

}  // namespace dotproof::inspect
