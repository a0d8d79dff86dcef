#pragma once

#include "harness/run/paper/pile.hpp"
#include "harness/run/station/bench.hpp"

namespace dotproof::run {

/// Captures pages, with the operator's help, until the pile has every sheet or no more is coming. Returns why not.
std::string collect_paper(const Script& script, Bench& bench, const Evidence& evidence, Pile& pile);

}  // namespace dotproof::run
