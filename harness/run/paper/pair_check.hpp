#pragma once

#include "harness/inspect/rectified.hpp"
#include "harness/run/script.hpp"
#include "reports/record/record.hpp"

namespace dotproof::run {

struct SeenSheet {
  inspect::Rectified view;
  std::optional<int> paper_end;
};

/// Compares a printer with itself. `views` has the aligned capture of each sheet that could be judged.
void check_pairs(const Script& script, const std::map<std::size_t, SeenSheet>& views, reports::CaseRecord& record);

}  // namespace dotproof::run
