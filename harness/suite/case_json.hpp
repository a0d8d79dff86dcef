#pragma once

#include "harness/suite/case.hpp"
#include "reports/record/json_value.hpp"

// A case whose stated expectations the reference has been held to, so that only what is to be sent and judged is left.
// Reading throws std::exception.
namespace dotproof::suite {

/// Its steps, its `finally` and whether it is framed, as members of `json`.
void write_steps(const Case& each, reports::Json& json);
void read_steps(const reports::Json& json, Case& each);

reports::Json json_of(const Case& each);
Case case_of(const reports::Json& json);

}  // namespace dotproof::suite
