#pragma once

#include <string>
#include <vector>

namespace dotproof {

/// What may be done to a printer other than sending it bytes. All but the first two start a trouble.
enum class Action { power_cycle, all_clear, paper_out, paper_low, cover_open, head_hot, offline, jam };

/// As suites and models spell them, in the order of Action.
inline const std::vector<std::string>& action_names() {
  static const std::vector<std::string> names{"power-cycle", "all-clear", "paper-out", "paper-low",
                                              "cover-open",  "head-hot",  "offline",   "jam"};
  return names;
}

}  // namespace dotproof
