#pragma once

#include "harness/run/paper/pile.hpp"
#include "harness/run/station/bench.hpp"

namespace dotproof::run {

struct Collection {
  std::string cause;          ///< Why no more paper came.
  bool device_broke = false;  ///< And some is lacking for it.
};

/// Captures pages, with the operator's help, until the pile has every sheet or no more is coming.
Collection collect_paper(const Script& script, Bench& bench, const Evidence& evidence, Pile& pile);

}  // namespace dotproof::run
