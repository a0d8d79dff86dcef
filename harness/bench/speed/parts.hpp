#pragma once

#include <filesystem>

// Each part works in an empty folder, prints its figures beside their aims, and says whether it met them all.
namespace dotproof::bench {

/// `dotproof check` against odiff, on the same scans.
bool measure_check(const std::filesystem::path& folder);
/// The reference against a printer.
bool measure_render(const std::filesystem::path& folder);
/// Ten times the work against once.
bool measure_growth(const std::filesystem::path& folder);
/// 16 printers against one.
bool measure_printers(const std::filesystem::path& folder);
/// The memory of 10,000 cases against 1,000.
bool measure_cases(const std::filesystem::path& folder);

}  // namespace dotproof::bench
