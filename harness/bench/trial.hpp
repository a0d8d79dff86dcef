#pragma once

#include <string>
#include <vector>

#include "harness/bench/damage.hpp"
#include "harness/inspect/inspect.hpp"

namespace dotproof::bench {

/// One capture to make and judge. Its seed and its names decide all of it.
struct Trial {
  unsigned seed;
  std::string_view group;  ///< "sound", "faults", "text", "data", "bad capture", "pack, sound" or "pack, text".
  std::string_view fault;

  [[nodiscard]] const CaptureClass& kind() const { return capture_classes.at(seed % capture_classes.size()); }
  [[nodiscard]] std::string name() const;
};

struct Outcome {
  cv::Mat1b capture;
  inspect::Inspection inspection;
  Box where;
  bool is_framed = false;
  /// A sound print passed, a bad capture was inconclusive, or a fault failed with a finding on its element.
  bool is_right = false;
};

/// Every seed has a sound print and a faulty one, and some have more.
std::vector<Trial> trials_of(unsigned seed);

Outcome run_trial(const Trial& trial);

}  // namespace dotproof::bench
