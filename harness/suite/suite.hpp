#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "harness/suite/case.hpp"

namespace dotproof::suite {

// All of these throw InputError.

/// `file` names the text in messages, and the files in its jobs are sought from there.
std::vector<Case> parse_suite(std::string_view text, const std::string& file);

/// The suites that were read, and the files that their jobs name, with their bytes.
using SuiteFiles = std::map<std::filesystem::path, std::string>;

/// Files, and the .yaml files under folders, in the order given. Ids must differ across all of them.
std::vector<Case> load_suites(const std::vector<std::filesystem::path>& paths, SuiteFiles* files = nullptr);

/// The suites that are compiled into the program, for every language.
std::vector<Case> built_in_suites(SuiteFiles* files = nullptr);

/// The cases that have any of the tags, each of which must be in use.
std::vector<Case> with_tags(std::vector<Case> cases, const std::vector<std::string>& tags);

}  // namespace dotproof::suite
