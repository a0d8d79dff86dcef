#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "reference/input/yaml.hpp"
#include "reference/model/model.hpp"

namespace dotproof::suite {

/// Gives the bytes of a file that a job names, or throws InputError.
using FileReader = std::function<std::string(const std::filesystem::path&)>;

// Both throw InputError. docs/suites.md describes the parts of a job.
std::string read_job(const Yaml& node, Language language, const FileReader& read);
std::string read_hex(const Yaml& node);

}  // namespace dotproof::suite
