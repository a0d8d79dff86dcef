#pragma once

#include <string>
#include <vector>

#include "harness/suite/case.hpp"

namespace dotproof::learn {

/// Cases that print printable ASCII three times over, plain and bold, in each of `fonts`, or in all that the model's
/// text command has. Exact marks beside the lines show where the cells lie. Throws InputError for another font.
std::vector<suite::Case> chart_cases(const Model& model, const std::vector<std::string>& fonts);

}  // namespace dotproof::learn
