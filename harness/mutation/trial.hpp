#pragma once

#include <optional>

#include "harness/suite/case.hpp"
#include "reference/interpreter/mutation.hpp"
#include "reports/record/record.hpp"

namespace dotproof::mutation {

/// Prints, captures and judges a case as a run does, on a virtual printer that has just been switched on. The evidence
/// is not kept.
reports::CaseRecord try_case(const suite::Case& each, const Model& model, std::optional<Mutation> mutation);

}  // namespace dotproof::mutation
