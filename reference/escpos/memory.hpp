#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "reference/escpos/modes.hpp"
#include "reference/interpreter/shelf.hpp"
#include "reference/interpreter/splitter.hpp"

namespace dotproof::escpos {

struct Logo {
  std::string key;
  Alignment alignment = Alignment::left;
  Source set_by;
};

/// What survives a power cycle. Whatever a job has not written here is the printer's owner's, and unknown.
struct Flash {
  Shelf<Element> images{"image"};  ///< Those of FS q, by number.
  Shelf<Element> graphics{"graphic"};
  std::array<std::optional<Logo>, 2> logos;  ///< The top one, and the bottom one.
  std::map<int, int> logo_occasions;
  std::map<int, std::string> memory_switches;  ///< Eight of '0', '1' or, where unknown, '2'.
  std::map<int, int> custom_values;
  std::map<std::pair<int, int>, std::string> interface_settings;  ///< By the function that writes them, and the item.
  std::map<int, char> user_memory;
  std::map<int, long long> counters;
  std::set<int> counters_reset;
};

struct RecordedCommand {
  Source source;
  std::string bytes;
};

/// What survives ESC @, but not a power cycle.
struct Ram {
  enum class State { printing, deselected, setup, dumping, off };

  Ram() { graphics.remove("*"); }

  State state = State::printing;
  Shelf<Element> graphics{"download"};
  std::vector<RecordedCommand> macro;
  std::size_t macro_bytes = 0;
  bool is_recording = false;
};

enum class Store { flash, ram };

}  // namespace dotproof::escpos
