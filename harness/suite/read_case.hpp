#pragma once

#include "harness/suite/case.hpp"
#include "harness/suite/job.hpp"

namespace dotproof::suite {

/// For all that one file holds, with its matrices multiplied out.
inline constexpr std::size_t max_suite_megabytes = 256;

/// Of its jobs and its texts.
std::size_t bytes_of(const Case& each);

/// Every key that a case may have.
const std::vector<std::string>& case_keys();

// All throw InputError.
/// One case whose matrix, if any, is filled in. Its id is without the suite's name.
Case read_case(const Yaml& node, Language language, const Requirements& of_suite, const FileReader& read);
/// `needs`, with what the `requires` of a suite or a case replaces.
Requirements read_requirements(const Yaml& owner, Requirements needs);
std::string read_name(const Yaml& node);

}  // namespace dotproof::suite
