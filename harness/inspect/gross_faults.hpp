#pragma once

#include <optional>

#include "harness/inspect/expectation.hpp"
#include "harness/inspect/judgement.hpp"

namespace dotproof::inspect {

/// For a capture in which the expected print cannot be found. That alone proves nothing, but finding the print's
/// negative does, and so does finding its lines at quite another spacing.
std::optional<Difference> find_gross_fault(const Expectation& expected, const cv::Mat1b& capture);

/// A difference in the length of the whole print, blamed on the first element whose feed a command has set.
Difference wrong_length(const Sheet& sheet, std::string message);

}  // namespace dotproof::inspect
