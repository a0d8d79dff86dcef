#pragma once

#include <optional>
#include <string>

#include "harness/run/station/bench.hpp"

namespace dotproof::cli {

/// Whether a person can see a prompt and answer it.
bool is_at_terminal();

/// Shows the prompt, and gives the line that is typed, in lower case. Nothing if none comes for ten minutes.
std::optional<std::string> prompt(const std::string& text);

/// With the person at the terminal, if there is one and the run is not `unattended`.
run::Surroundings surroundings(bool unattended);

}  // namespace dotproof::cli
