#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace dotproof::run {

/// In lower-case hex.
std::string sha256(std::string_view bytes);
/// Throws InputError.
std::string sha256_of_file(const std::filesystem::path& file);

}  // namespace dotproof::run
