#pragma once

#include <filesystem>
#include <functional>
#include <optional>

#include "reference/model/model.hpp"
#include "reports/record/record.hpp"

namespace dotproof::run {

/// Copies a run to `out`, and there judges the paper of each case anew from its raw captures. What the printer
/// answered keeps its verdict. `model` replaces the one of its name, as a font pack may. `progress` is told of each
/// case as it was and as it is. Throws InputError.
reports::RunRecord judge_again(
    const std::filesystem::path& folder, const std::filesystem::path& out, const std::optional<Model>& model,
    const std::function<void(const reports::CaseRecord&, const reports::CaseRecord&)>& progress);

}  // namespace dotproof::run
