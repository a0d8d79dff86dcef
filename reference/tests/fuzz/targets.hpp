#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "reference/model/model.hpp"

namespace dotproof::fuzz {

/// Runs a parser on any bytes. It lets an exception out if the parser breaks a promise that no sanitizer can see.
using Target = std::function<void(std::string_view)>;

const std::map<std::string, Target>& targets();

/// The name of each dialect's target.
const std::map<Dialect, std::string>& job_targets();

/// The built-in models of a dialect. The first byte of an input picks one of them, and the rest is the job.
const std::vector<Model>& models_of(Dialect dialect);

}  // namespace dotproof::fuzz
