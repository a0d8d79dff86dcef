#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>

// What these have written outlasts a power cut. They throw InputError.
namespace dotproof::run {

/// Replaces the file in one step.
void write_durably(const std::filesystem::path& file, const std::function<void(std::ostream&)>& write);

/// One file, or the names in one folder.
void make_durable(const std::filesystem::path& path);

/// The files in `folder`, and the way to it from `root`.
void make_durable(const std::filesystem::path& root, const std::filesystem::path& folder);

[[noreturn]] void fail_to_write(const std::filesystem::path& file);

}  // namespace dotproof::run
