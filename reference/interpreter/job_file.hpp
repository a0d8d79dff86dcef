#pragma once

#include <string>
#include <string_view>

#include "reference/interpreter/interpreter.hpp"

namespace dotproof {

/// As render(), for a job that a person may have saved from an editor. What that does to SLCS is undone, with a
/// warning, and offsets stay those of the file. Throws InputError, starting with `name`, where it cannot be undone.
Printout render_file(std::string_view file, const std::string& name, const Model& model, Choices choices = {});

}  // namespace dotproof
